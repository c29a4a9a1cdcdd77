//! The functions that give a range or an array, and those that tell where one is.

use crate::engine::fault::Doubt;
use crate::engine::interpret::convert::{Outcome, finite};
use crate::engine::interpret::interpreter::Interpreter;
use crate::engine::interpret::operand::{Operand, given, number_or};
use crate::formula::{CellError, Expr, Formula, Function, Pos, Rect, Value, column_name};
use crate::sheet::Area;

impl Interpreter<'_> {
    pub(super) fn place(&mut self, function: Function, args: &[Operand]) -> Outcome<Operand> {
        let number = |number: u32| Ok(Value::from(f64::from(number)).into());
        match function {
            Function::Index => index(args),
            Function::Offset => self.offset(args).map(Operand::Area),
            Function::Indirect => self.indirect(args).map(Operand::Area),
            Function::Address => address(args, self.cells.last()).map(Operand::Value),
            Function::Rows => number(args[0].size()?.0),
            Function::Columns => number(args[0].size()?.1),
            Function::Sequence => self.sequence(args),
            Function::Span => args[1..].iter().try_fold(args[0].clone(), |all, end| {
                let (all, end) = (all.area()?, end.area()?);
                let rect = (all.sheet == end.sheet).then(|| all.rect.union(end.rect));
                let rect = rect.ok_or(CellError::Value)?;
                Ok(Operand::Area(Area { rect, ..all }))
            }),
            Function::Transpose => match self.spread(args[0].clone(), 0)? {
                Operand::Array(array) => {
                    let turned = |pos: Pos| Ok(array.get(Pos::new(pos.col, pos.row)).clone());
                    self.build((array.columns, array.rows), array.columns, &mut |_, pos| {
                        turned(pos)
                    })
                }
                one => Ok(one),
            },
            _ => {
                let rect = args.first().map_or(Ok(self.at.into()), Operand::area)?.rect;
                let (first, size) = match function {
                    Function::Row => (rect.top + 1, (rect.height(), 1)),
                    _ => (rect.left + 1, (1, rect.width())),
                };
                if !self.arrays || size == (1, 1) {
                    return number(first);
                }
                self.build(size, size.0, &mut |_, pos| {
                    Ok(f64::from(first + pos.row + pos.col).into())
                })
            }
        }
    }

    fn offset(&mut self, args: &[Operand]) -> Outcome<Area> {
        let (area, last) = (args[0].area()?, self.cells.last());
        let moved = |first: u32, length: u32, arg: usize, last: u32| {
            let first = f64::from(first) + args[arg].number()?.trunc();
            let length = number_or(given(args, arg + 2), length.into())?.trunc();
            match first >= 0.0 && length != 0.0 && first + length - 1.0 <= last.into() {
                // Excel counts back, though its manual forbids it, and other programs refuse.
                true if length < 0.0 => Err(Doubt::Arguments(Function::Offset).into()),
                true => Outcome::Ok((first as u32, (first + length - 1.0) as u32)),
                false => Err(CellError::Ref.into()),
            }
        };
        let (top, bottom) = moved(area.rect.top, area.rect.height(), 1, last.row)?;
        let (left, right) = moved(area.rect.left, area.rect.width(), 2, last.col)?;
        let rect = Rect::new(Pos::new(top, left), Pos::new(bottom, right));
        Ok(Area { rect, ..area })
    }

    fn indirect(&mut self, args: &[Operand]) -> Outcome<Area> {
        let (text, unsure) = (args[0].text()?, Doubt::Arguments(Function::Indirect));
        if !args.get(1).map_or(Ok(true), Operand::truth)? || text.contains('[') {
            return Err(unsure.into());
        }
        let formula = Formula::parse_stored(&text, self.at.pos).map_err(|_| CellError::Ref)?;
        match self.cells.bound(&formula).expr() {
            Expr::Ref(range) if !text.starts_with('=') => Ok(Area {
                sheet: range.sheet_from(self.at.sheet),
                rect: range.rect(self.at.pos).ok_or(CellError::Ref)?,
            }),
            // The workbook may have it among the names that the engine cannot use.
            Expr::Name(_) | Expr::Literal(Value::Error(CellError::Unsure)) => Err(unsure.into()),
            _ => Err(CellError::Ref.into()),
        }
    }

    fn sequence(&mut self, args: &[Operand]) -> Outcome<Operand> {
        let [rows, columns, start, step] = [0, 1, 2, 3].map(|i| number_or(given(args, i), 1.0));
        let (size, start, step) = ((rows? as u32, columns? as u32), start?, step?);
        // For an empty array Excel has an error of its own, which a file holds as this one.
        if size.0.min(size.1) == 0 || size.0.max(size.1) > 1 << 20 {
            return Err(CellError::Value.into());
        }
        self.build(size, size.0, &mut |_, pos| {
            finite(start + step * (f64::from(pos.row) * f64::from(size.1) + f64::from(pos.col)))
        })
    }
}

/// An index of 0 stands for all the rows, or all the columns.
fn index(args: &[Operand]) -> Outcome<Operand> {
    let (rows, _) = args[0].size()?;
    let (mut row, mut col) = (args[1].number()?, number_or(args.get(2), 0.0)?);
    if args.len() == 2 && rows == 1 {
        (row, col) = (0.0, row);
    }
    if row.min(col) <= -1.0 {
        return Err(CellError::Value.into());
    }
    args[0].part((row as u32).checked_sub(1), (col as u32).checked_sub(1))
}

fn address(args: &[Operand], last: Pos) -> Outcome<Value> {
    let index = |arg: &Operand, last: u32| {
        let index = (arg.number()? as u32)
            .checked_sub(1)
            .filter(|&index| index <= last);
        Outcome::Ok(index.ok_or(CellError::Value)?)
    };
    let (row, col) = (
        index(&args[0], last.row)? + 1,
        column_name(index(&args[1], last.col)?),
    );
    let pins = given(args, 2).map_or(Ok(0), |kind| index(kind, 3))?;
    let [before_col, before_row] = [["$", "$"], ["", "$"], ["$", ""], ["", ""]][pins as usize];
    Ok(format!("{before_col}{col}{before_row}{row}").into())
}

//! Functions of whole ranges.

use super::{
    Criterion, Halt, Interpreter, MOST_IN_RANGE, Operand, Outcome, caught, resolve, to_number,
};
use crate::engine::fault::Unsafe;
use crate::formula::{CellError, Expr, Function, Pos, Rect, Reference, Value};

impl Interpreter<'_> {
    /// Visits each argument, or each filled cell of it, saying whether it stands in a range.
    pub(super) fn each_value(
        &mut self,
        args: &[Expr],
        visit: &mut dyn FnMut(Value, bool) -> Outcome<()>,
    ) -> Outcome<()> {
        for arg in args {
            match self.operand(arg) {
                Ok(Operand::Area(area)) if area.rect.cells() == 1 => {
                    match caught(self.single(area, super::hint(arg)))? {
                        Value::Blank => {}
                        value => visit(value, true)?,
                    }
                }
                Ok(Operand::Area(area)) => {
                    let mut cells = self.range(area)?.into_iter();
                    cells.try_for_each(|(_, value)| visit(value, true))?;
                }
                Ok(Operand::Value(value)) => visit(value, false)?,
                Err(halt) => visit(caught(Err(halt))?, false)?,
            }
        }
        Ok(())
    }

    pub(super) fn aggregate(&mut self, function: Function, args: &[Expr]) -> Outcome<Value> {
        let mut total: Option<f64> = None;
        self.each_value(args, &mut |value, in_range| {
            let passed_over = in_range && matches!(value, Value::Text(_) | Value::Bool(_));
            let number = match function {
                Function::CountA => 1.0,
                _ if passed_over => return Ok(()),
                Function::Count => f64::from(to_number(&value).is_ok()),
                _ => to_number(&value)?,
            };
            total = Some(total.map_or(number, |total| match function {
                Function::Min => total.min(number),
                Function::Max => total.max(number),
                Function::Product => total * number,
                _ => total + number,
            }));
            Ok(())
        })?;
        match (function, total.unwrap_or(0.0)) {
            (Function::Min | Function::Max, extreme) => Ok(extreme.into()),
            (_, total) => self.total(total),
        }
    }

    /// SUMIF or COUNTIF. The range to add has the size of the range that is tested.
    pub(super) fn conditional(&mut self, function: Function, args: &[Expr]) -> Outcome<Value> {
        let tested = self.area(&args[0])?;
        let criterion = Criterion::new(caught(self.value(&args[1]))?);
        let cells = self.range(tested)?;
        if function == Function::CountIf {
            let blanks = (tested.rect.cells() - cells.len() as u64) as f64;
            let filled = cells.iter().filter(|(_, value)| criterion.holds(value));
            let blanks = blanks * f64::from(criterion.holds(&Value::Blank));
            return Ok((filled.count() as f64 + blanks).into());
        }
        let mut added = args.get(2).map_or(Ok(tested), |arg| self.area(arg))?;
        let Rect { top, left, .. } = added.rect;
        added.rect.bottom = top + tested.rect.height() - 1;
        added.rect.right = left + tested.rect.width() - 1;
        let mut sum = 0.0;
        for (pos, value) in self.range(added)? {
            let (row, col) = (pos.row - top, pos.col - left);
            let beside = Pos::new(tested.rect.top + row, tested.rect.left + col);
            let found = cells.binary_search_by_key(&beside, |(pos, _)| *pos);
            if criterion.holds(found.map_or(&Value::Blank, |index| &cells[index].1)) {
                sum += addend(value)?;
            }
        }
        self.total(sum)
    }

    /// Evaluates the arguments once for each element of their ranges.
    pub(super) fn sum_product(&mut self, args: &[Expr]) -> Outcome<Value> {
        let shapes = args.iter().map(|arg| self.shape(arg));
        let shapes = shapes.collect::<Outcome<Vec<_>>>()?;
        if shapes.iter().any(|(whole, _)| *whole != shapes[0].0) {
            return Err(CellError::Value.into());
        }
        let used = shapes
            .iter()
            .fold(shapes[0].1, |all, (_, used)| all.union(*used));
        if used.cells() > MOST_IN_RANGE {
            return Err(Halt::TooLarge);
        }
        let outer = self.element;
        let sum = used.positions().try_fold(0.0, |sum, element| {
            self.element = Some(element);
            let mut factors = args.iter().map(|arg| addend(self.value(arg)?));
            let product = factors.try_fold(1.0, |product, factor| factor.map(|f| product * f));
            product.map(|product| sum + product)
        });
        self.element = outer;
        self.total(sum?)
    }

    /// The elements of an array expression, from A1, and those to evaluate: a whole column or row
    /// counts only as far as it is filled.
    fn shape(&mut self, expr: &Expr) -> Outcome<(Rect, Rect)> {
        let mut ranges = Vec::new();
        spread_ranges(expr, &mut ranges);
        let (mut whole, mut used) = (Rect::from(Pos::default()), Rect::from(Pos::default()));
        for reference in ranges {
            let area = resolve(reference, self.at)?;
            let element = |pos: Pos| Pos::new(pos.row - area.rect.top, pos.col - area.rect.left);
            let all = Rect::from(element(area.rect.last()));
            whole = whole.union(all);
            let filled = self
                .range(area)?
                .into_iter()
                .map(|(pos, _)| element(pos).into());
            used = match all.bottom == Rect::ALL.bottom || all.right == Rect::ALL.right {
                true => filled.fold(used, Rect::union),
                false => used.union(all),
            };
        }
        Ok((whole, used))
    }

    fn total(&mut self, total: f64) -> Outcome<Value> {
        self.guarded(total, || Unsafe::Result(total))
    }
}

fn addend(value: Value) -> Outcome<f64> {
    match value {
        Value::Error(error) => Err(error.into()),
        other => Ok(other.as_number().unwrap_or(0.0)),
    }
}

/// The ranges that stand where one value is expected.
fn spread_ranges<'a>(expr: &'a Expr, found: &mut Vec<&'a Reference>) {
    expr.descend(&mut |part| match part {
        Expr::Ref(reference) if reference.last.is_some() => {
            found.push(reference);
            false
        }
        Expr::Call(function, args) => {
            let single = (0..args.len()).filter(|&index| !takes_range(*function, index));
            single.for_each(|index| spread_ranges(&args[index], found));
            false
        }
        _ => true,
    });
}

/// Whether `function` takes a whole range as its argument `index`, not one value of it.
pub(crate) fn takes_range(function: Function, index: usize) -> bool {
    use Function::*;
    match function {
        Min | Max | Sum | SumProduct | Product | Count | CountA | And | Or | Rows | Columns
        | Concat => true,
        SumIf | CountIf => index != 1,
        Index => index == 0,
        Match => index == 1,
        TextJoin => index >= 2,
        _ => false,
    }
}

//! Goes through a formula's tree, and hands each function its arguments.

use super::array::Array;
use super::compare::compare;
use super::convert::{Halt, Outcome, caught, finite};
use super::criterion::{Criterion, Rule};
use super::functions::{self, chosen, measure_of};
use super::interpreter::Interpreter;
use super::operand::{Operand, within};
use super::ranges::listing::Entry;
use super::ranges::read::{Reading, SHORT};
use super::ranges::summary::Measure;
use super::row_by_row::{RowByRow, resolve};
use super::substitutions::Substitutions;
use crate::engine::fault::Doubt;
use crate::formula::{CellError, Expr, Function, Op, Pos, Rect, Value};
use crate::sheet::Address;

/// The most values in the results that are remembered.
const MOST_HELD: usize = 4_000_000;

impl Interpreter<'_> {
    /// What a cell with this formula holds.
    pub(crate) fn result(&mut self, expr: &Expr) -> Outcome<Value> {
        match self.value(expr) {
            Ok(Value::Blank) => Ok(Value::Number(0.0)),
            Err(Halt::Cycle) => Ok(Value::Error(CellError::Cycle)),
            Err(Halt::Unsure(doubt)) => {
                self.doubt = doubt;
                Ok(Value::Error(CellError::Unsure))
            }
            other => other,
        }
    }

    pub(crate) fn value(&mut self, expr: &Expr) -> Outcome<Value> {
        let operand = self.operand(expr)?;
        self.single(operand, hint(expr))
    }

    /// What stands where one value belongs: a value, or an array of them.
    #[inline]
    pub(super) fn elements(&mut self, expr: &Expr) -> Outcome<Operand> {
        match expr {
            Expr::Literal(Value::Number(number)) => Ok(Value::Number(*number).into()),
            Expr::Ref(own) if let (Some(pos), None) = (own.cell(self.at.pos), own.last) => {
                let sheet = own.sheet_from(self.at.sheet);
                self.read(Address { sheet, pos }, hint(expr))
                    .map(Operand::Value)
            }
            _ => match self.operand(expr)? {
                area @ Operand::Area(_) => self.spread(area, hint(expr)),
                other => Ok(other),
            },
        }
    }

    /// An error is a value here, since some functions look at one.
    fn operand(&mut self, expr: &Expr) -> Outcome<Operand> {
        let operand = match expr {
            Expr::Literal(Value::Blank) => Ok(Operand::Omitted),
            Expr::Literal(Value::Error(CellError::Unsure)) => Err(Doubt::Elsewhere.into()),
            Expr::Literal(value) => Ok(value.clone().into()),
            Expr::Ref(own) => resolve(own, self.at)
                .map(Operand::Area)
                .ok_or(CellError::Ref.into()),
            Expr::Name(_) | Expr::Unknown(..) => Err(CellError::Name.into()),
            Expr::Local(name) => {
                let named = self
                    .locals
                    .iter()
                    .rfind(|(own, _)| own.eq_ignore_ascii_case(name));
                named
                    .map(|(_, operand)| operand.clone())
                    .ok_or(CellError::Name.into())
            }
            Expr::Array(rows) => {
                Ok(Array::new((rows.len() as u32, rows[0].len() as u32), rows.concat()).into())
            }
            Expr::Paren(inner) => self.operand(inner),
            Expr::Braces(inner, cells) => self.array_formula(inner, *cells),
            Expr::Call(Function::SumProduct | Function::Concat | Function::TextJoin, _) => {
                self.remembered(expr)
            }
            _ if self.arrays => self.remembered(expr),
            _ => self.compound(expr),
        };
        operand.or_else(|halt| caught(Err(halt)).map(Operand::Value))
    }

    fn compound(&mut self, expr: &Expr) -> Outcome<Operand> {
        let (inner, divisor) = match expr {
            Expr::Chain(first, rest) => return self.chain(first, rest),
            _ if let Some(all) = Substitutions::of(expr) => return self.substitutions(all),
            Expr::Call(function, args) => return self.call(*function, args),
            Expr::Negate(inner) => (inner, -1.0),
            Expr::Percent(inner) => (inner, 100.0),
            other => return self.operand(other),
        };
        let args = [self.elements(inner)?];
        self.for_each_element(
            &args,
            |_| true,
            |_, args| Ok(finite(args[0].number()? / divisor)?.into()),
        )
    }

    /// A part that reads the same cells as it did for another cell has the same result.
    fn remembered(&mut self, expr: &Expr) -> Outcome<Operand> {
        let (at, in_let, mut areas) = (self.at, !self.locals.is_empty(), Vec::new());
        let mut closed = !self.cells.memo().forgets;
        expr.walk(&mut |node| match node {
            Expr::Ref(own) => closed &= resolve(own, at).map(|area| areas.push(area)).is_some(),
            Expr::Call(Function::Row | Function::Column, args) => closed &= !args.is_empty(),
            Expr::Local(_) => closed &= !in_let,
            _ => {}
        });
        let key = (hint(expr), at.sheet, areas);
        if let Some((result, notes)) = self.cells.memo().results.get(&key).filter(|_| closed) {
            let result = result.clone();
            self.notes.add(*notes);
            return Ok(result);
        }
        let (earlier, start) = (std::mem::take(&mut self.notes), self.cells.memo().work);
        let result = self
            .compound(expr)
            .or_else(|halt| caught(Err(halt)).map(Operand::Value));
        let notes = std::mem::replace(&mut self.notes, earlier);
        self.notes.add(notes);
        let (result, memo) = (result?, self.cells.memo());
        if closed && !notes.intersected && memo.work - start > 8 * SHORT {
            let room = |value: &Value| 1 + value.as_text().map_or(0, |text| text.len() / 16);
            let held = 8 + match &result {
                Operand::Array(array) => array.held.iter().map(room).sum(),
                other => room(other.held()),
            };
            if memo.held + held > MOST_HELD {
                (memo.results, memo.held) = Default::default();
            }
            memo.held += held;
            memo.results.insert(key, (result.clone(), notes));
        }
        Ok(result)
    }

    /// The element that falls to this cell, of the array that fills `cells`.
    fn array_formula(&mut self, expr: &Expr, cells: Option<Rect>) -> Outcome<Operand> {
        (self.arrays, self.braced) = (true, true);
        let (own, whole) = (self.at.pos, self.operand(expr)?);
        let first = cells
            .filter(|cells| cells.contains(own))
            .map_or(own, Rect::first);
        let (rows, columns) = whole.size()?;
        let row = if rows == 1 { 0 } else { own.row - first.row };
        let col = if columns == 1 { 0 } else { own.col - first.col };
        let element = whole.part(Some(row), Some(col));
        Ok(element.map_err(|_| CellError::NotAvailable)?)
    }

    fn chain(&mut self, first: &Expr, rest: &[(Op, Expr)]) -> Outcome<Operand> {
        if let [(Op::Join, second)] = rest {
            let args = [self.elements(first)?, self.elements(second)?];
            return functions::apply(self, Function::Concatenate, &args);
        }
        if let Some((Op::Join, _)) = rest.first() {
            let all = [first]
                .into_iter()
                .chain(rest.iter().map(|(_, operand)| operand));
            let args = all.map(|operand| self.elements(operand));
            let args = args.collect::<Outcome<Vec<_>>>()?;
            return functions::apply(self, Function::Concatenate, &args);
        }
        let mut left = self.elements(first)?;
        for (op, operand) in rest {
            let both = [left, self.elements(operand)?];
            let operate = |this: &mut Self, both: &[Operand]| {
                Ok(caught(this.operate(*op, &both[0], &both[1]))?.into())
            };
            left = match both {
                [Operand::Value(_), Operand::Value(_)] => operate(self, &both),
                _ => self.for_each_element(&both, |_| true, operate),
            }?;
        }
        Ok(left)
    }

    fn operate(&mut self, op: Op, left: &Operand, right: &Operand) -> Outcome<Value> {
        let (a, b) = (left.value()?, right.value()?);
        match op.is_comparison() {
            true => Ok(Value::Bool(op.holds(compare(a, b)))),
            false => self.arithmetic(op, left.number()?, right.number()?),
        }
    }

    fn call(&mut self, function: Function, args: &[Expr]) -> Outcome<Operand> {
        match function {
            Function::If | Function::Choose | Function::IfError | Function::IfNa => {
                return self.choose(function, args);
            }
            Function::Let => {
                let outer = self.locals.len();
                let result = self.let_names(args);
                self.locals.truncate(outer);
                return result;
            }
            _ => {}
        }
        let is_product = function == Function::SumProduct;
        let of_array = self.arrays && matches!(args, [arg] if !matches!(arg, Expr::Ref(_)));
        if let Some(measure) = measure_of(function).filter(|_| is_product || of_array)
            && let Some(total) = self.row_by_row(function, measure, args)?
        {
            return Ok(total.into());
        }
        // Few calls have more than three arguments, and so need room of their own for them.
        let mut given = |index: usize| self.argument(function, index, &args[index]);
        let given: &[Operand] = match args.len() {
            1 => &[given(0)?],
            2 => &[given(0)?, given(1)?],
            3 => &[given(0)?, given(1)?, given(2)?],
            count => &(0..count).map(given).collect::<Outcome<Vec<_>>>()?,
        };
        functions::apply(self, function, given)
    }

    fn argument(&mut self, function: Function, index: usize, arg: &Expr) -> Outcome<Operand> {
        use Function::*;
        let (outer, whole) = (self.arrays, function.takes_range(index));
        if !outer && !whole {
            return self.elements(arg);
        }
        // These work on arrays even in a formula that has no braces.
        self.arrays |= matches!(function, SumProduct | Index | Lookup | XLookup | XMatch);
        let operand = self.operand(arg);
        self.arrays = outer;
        match operand? {
            operand if whole => Ok(operand),
            Operand::Area(area) if area.rect.cells() > 1 && functions::is_strict(function) => {
                Err(Doubt::Array(function).into())
            }
            operand => self.spread(operand, hint(arg)),
        }
    }

    /// What is not chosen is not evaluated, unless the choice is made for each element of an array.
    fn choose(&mut self, function: Function, args: &[Expr]) -> Outcome<Operand> {
        let first = self.elements(&args[0])?;
        if !matches!(first, Operand::Array(_)) {
            return match chosen(function, first.held(), args.len())? {
                Some(0) => Ok(first),
                Some(index) => self.operand(&args[index]),
                None => Ok(Value::Bool(false).into()),
            };
        }
        // Without braces Excel takes one cell of a range here, where other programs take all.
        let is_range = |node: &Expr| match node {
            Expr::Ref(reference) => reference.last.is_some(),
            other => matches!(other, Expr::Call(Function::Indirect | Function::Offset, _)),
        };
        if self.arrays && !self.braced && args[0].has(is_range) {
            return Err(Doubt::Array(function).into());
        }
        // `IF({1,0},B1:B9,A1:A9)` sets two ranges side by side.
        let outer = std::mem::replace(&mut self.arrays, true);
        let others = args[1..].iter().map(|arg| self.elements(arg));
        let all: Outcome<Vec<_>> = [Ok(first)].into_iter().chain(others).collect();
        self.arrays = outer;
        functions::apply(self, function, &all?)
    }

    fn let_names(&mut self, args: &[Expr]) -> Outcome<Operand> {
        for pair in args.chunks(2) {
            match pair {
                [Expr::Local(name), value] => {
                    let value = self.operand(value)?;
                    self.locals.push((name.clone(), value));
                }
                [last] => return self.operand(last),
                _ => break,
            }
        }
        Err(CellError::Value.into())
    }

    /// The total from a listing of the array's rows. `None` if it has to be worked out whole.
    fn row_by_row(
        &mut self,
        function: Function,
        measure: Measure,
        args: &[Expr],
    ) -> Outcome<Option<Value>> {
        let adding = matches!(function, Function::Sum | Function::SumProduct);
        let Some(rows) = RowByRow::of(args, self.at, adding) else {
            return Ok(None);
        };
        let (ranges, cells) = (&rows.ranges[..], &rows.cells[..]);
        let reading = Reading {
            formula: hint(&args[0]),
            ranges,
            cells,
        };
        if !self.is_familiar(&reading) {
            return Ok(None);
        }
        let (outer, notes) = (std::mem::replace(&mut self.arrays, true), self.notes);
        let test = rows
            .condition
            .as_ref()
            .map(|found| Ok((found.op, self.elements(found.operand)?)));
        let listed = test.transpose().and_then(|test| {
            let test = test.map(|(op, operand)| Outcome::Ok((op, operand.value()?.clone())));
            let test = test
                .transpose()?
                .map(|(op, value)| Criterion::new(Rule::Operator, op, value));
            let stretch = self.listed(&reading, &mut |this, part| {
                this.entries(function, &rows, part)
            })?;
            Ok((stretch, test))
        });
        self.arrays = outer;
        let (stretch, test) = match listed {
            Err(Halt::Error(_)) => {
                self.notes = notes;
                return Ok(None);
            }
            other => other?,
        };
        // An error spoils the total even in a row that fails the test.
        let all = self.summary(&stretch, measure, None);
        let summary = match (all.error, test) {
            (None, Some(test)) => self.summary(&stretch, measure, Some(&test)),
            _ => all,
        };
        self.conclude(function, &summary).map(Some)
    }

    /// Fails if an argument does not have a value for each cell, and on a step outside the safe
    /// range, which is a fault only of the cells that take it.
    fn entries(&mut self, function: Function, rows: &RowByRow, part: Rect) -> Outcome<Vec<Entry>> {
        // These copies do not last, so they must not be remembered by their addresses.
        let forgets = std::mem::replace(&mut self.cells.memo().forgets, true);
        let earlier = self.notes.unsafe_step.take();
        let args: Outcome<Vec<_>> = rows
            .narrowed(part)
            .iter()
            .map(|arg| self.elements(arg))
            .collect();
        self.cells.memo().forgets = forgets;
        let is_unsafe = std::mem::replace(&mut self.notes.unsafe_step, earlier).is_some();
        let (mut args, size) = (args?, Ok((part.height(), part.width())));
        let fits =
            |index: usize| part.cells() == 1 || rows.is_tested(index) || args[index].size() == size;
        if is_unsafe || !(0..args.len()).all(fits) {
            return Err(CellError::Value.into());
        }
        if function == Function::SumProduct {
            args = vec![self.products(&args)?];
        }
        let tested = rows
            .condition
            .as_ref()
            .map(|found| self.array(within(found.range, part)));
        let tested = tested.transpose()?.unwrap_or(Operand::Omitted);
        let element = |operand: &Operand, pos| match operand {
            Operand::Array(array) => array.get(pos).clone(),
            one => one.held().clone(),
        };
        let adds = measure_of(function) == Some(Measure::Sum) && function != Function::Average;
        let idle = |value: &Value| *value == Value::Blank || (adds && *value == 0.0.into());
        let mut height = match &args[0] {
            Operand::Array(array) => array.rows_until(idle),
            _ => part.height(),
        };
        if let Operand::Array(array) = &tested {
            height = height.max(array.held_rows());
        }
        let own = Rect::new(Pos::default(), Pos::new(height - 1, part.width() - 1));
        self.spend(own.cells())?;
        let first = within(rows.ranges[0], part).rect.first();
        let entries = own.positions().map(|pos| {
            let tested = element(&tested, pos);
            let failed = matches!(tested, Value::Error(_));
            let value = if failed {
                tested.clone()
            } else {
                element(&args[0], pos)
            };
            let pos = Pos::new(first.row + pos.row, first.col + pos.col);
            Entry { pos, tested, value }
        });
        Ok(entries.filter(|entry| !idle(&entry.value)).collect())
    }
}

pub(crate) fn hint(expr: &Expr) -> usize {
    std::ptr::from_ref(expr).addr() / size_of::<Expr>()
}

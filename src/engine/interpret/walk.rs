//! Goes through a formula's tree, and hands each function its arguments.

use super::compare::compare;
use super::interpreter::Interpreter;
use super::operand::{Halt, Operand, Outcome, caught, finite, to_number, to_text, to_truth};
use super::text::{joined, limited};
use super::totals::addend;
use crate::engine::error::MOST_IN_RANGE;
use crate::formula::{CellError, Expr, Function, Op, Pos, Rect, Reference, Value};
use crate::sheet::{Address, Area};

impl Interpreter<'_> {
    /// What a cell with this formula holds.
    pub(crate) fn result(&mut self, expr: &Expr) -> Outcome<Value> {
        match self.value(expr) {
            Ok(Value::Blank) => Ok(Value::Number(0.0)),
            Err(Halt::Error(error)) => Ok(Value::Error(error)),
            Err(Halt::Cycle) => Ok(Value::Error(CellError::Cycle)),
            other => other,
        }
    }

    pub(crate) fn value(&mut self, expr: &Expr) -> Outcome<Value> {
        match expr {
            Expr::Literal(Value::Error(error)) => Err((*error).into()),
            Expr::Literal(value) => Ok(value.clone()),
            Expr::Ref(reference) => self.single(resolve(reference, self.at)?, hint(expr)),
            Expr::Name(_) | Expr::Unknown(..) => Err(CellError::Name.into()),
            Expr::Negate(inner) => finite(-self.number(inner)?),
            Expr::Percent(inner) => finite(self.number(inner)? / 100.0),
            Expr::Paren(inner) => self.value(inner),
            Expr::Chain(first, rest) => self.chain(first, rest),
            Expr::Call(function, args) => match self.call(*function, args)? {
                Operand::Value(value) => Ok(value),
                Operand::Area(area) => self.single(area, hint(expr)),
            },
        }
    }

    fn number(&mut self, expr: &Expr) -> Outcome<f64> {
        to_number(&self.value(expr)?)
    }

    /// A range where the expression stands for one, else its value.
    fn operand(&mut self, expr: &Expr) -> Outcome<Operand> {
        match expr.bare() {
            Expr::Ref(reference) => resolve(reference, self.at).map(Operand::Area),
            Expr::Call(function, args) => self.call(*function, args),
            other => self.value(other).map(Operand::Value),
        }
    }

    fn chain(&mut self, first: &Expr, rest: &[(Op, Expr)]) -> Outcome<Value> {
        if let Some((Op::Join, _)) = rest.first() {
            let mut text = to_text(self.value(first)?)?.to_string();
            for (_, operand) in rest {
                joined(&mut text, &to_text(self.value(operand)?)?)?;
            }
            return limited(&text);
        }
        let mut left = self.value(first)?;
        for (op, operand) in rest {
            let right = self.value(operand)?;
            left = match op.is_comparison() {
                true => Value::Bool(op.holds(compare(&left, &right))),
                false => self.arithmetic(*op, to_number(&left)?, to_number(&right)?)?,
            };
        }
        Ok(left)
    }

    /// What IF, CHOOSE and IFERROR do not choose is not evaluated.
    fn call(&mut self, function: Function, args: &[Expr]) -> Outcome<Operand> {
        use Function::*;
        let value = match function {
            If if to_truth(&self.value(&args[0])?)? => return self.operand(&args[1]),
            If if args.len() == 3 => return self.operand(&args[2]),
            If => Ok(crate::formula::Value::Bool(false)),
            Choose => {
                let index = self.number(&args[0])? as usize;
                let chosen = args.get(index).filter(|_| index > 0);
                return self.operand(chosen.ok_or(CellError::Value)?);
            }
            IfError => match self.value(&args[0]) {
                Err(Halt::Error(_)) => self.value(&args[1]),
                other => other,
            },
            SumProduct => self.sum_product(args),
            Index => return super::lookup::index(&self.arguments(function, args)?),
            _ => {
                let args = &self.arguments(function, args)?;
                match function {
                    Quotient | Mod => self.divide(function, args),
                    Int | Trunc | Round | RoundDown | RoundUp | Abs | Sign | Power | Fact
                    | Sqrt | Exp | Ln | Log10 => self.numeric(function, args),
                    Min | Max | Sum | Product | Count | CountA => self.aggregate(function, args),
                    SumIf | CountIf => self.conditional(function, args),
                    And | Or | Not | True | False | IsNumber | IsText | IsBlank | IsError
                    | IsEven | IsOdd | N => self.logical(function, args),
                    Match => self.find_match(args),
                    Row | Column | Rows | Columns => self.position(function, args),
                    _ => self.textual(function, args),
                }
            }
        };
        value.map(Operand::Value)
    }

    /// An error is handed on as a value, since some functions look at one.
    fn arguments(&mut self, function: Function, args: &[Expr]) -> Outcome<Vec<Operand>> {
        let is_place = matches!(function, Function::Row | Function::Column);
        let argument = |(index, arg)| {
            let operand = match is_place || takes_range(function, index) {
                true => self.operand(arg),
                false => self.value(arg).map(Operand::Value),
            };
            operand.or_else(|halt| caught(Err(halt)).map(Operand::Value))
        };
        args.iter().enumerate().map(argument).collect()
    }

    /// Evaluates the arguments once for each element of their ranges.
    fn sum_product(&mut self, args: &[Expr]) -> Outcome<Value> {
        let shapes = args.iter().map(|arg| self.shape(arg));
        let shapes = shapes.collect::<Outcome<Vec<_>>>()?;
        if shapes.iter().any(|(whole, _)| *whole != shapes[0].0) {
            return Err(CellError::Value.into());
        }
        let used = shapes.iter().map(|(_, used)| *used);
        let used = used.fold(shapes[0].1, Rect::union);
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
            let filled = self.range(area)?.into_iter();
            let filled = filled.map(|(pos, _)| element(pos).into());
            used = match all.bottom == Rect::ALL.bottom || all.right == Rect::ALL.right {
                true => filled.fold(used, Rect::union),
                false => used.union(all),
            };
        }
        Ok((whole, used))
    }
}

fn resolve(reference: &Reference, at: Address) -> Outcome<Area> {
    let rect = reference.rect(at.pos).ok_or(CellError::Ref)?;
    let sheet = reference.sheet_from(at.sheet);
    Ok(Area { sheet, rect })
}

pub(crate) fn hint(expr: &Expr) -> usize {
    std::ptr::from_ref(expr).addr() / size_of::<Expr>()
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

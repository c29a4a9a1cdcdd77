//! Lays out an operation's operands: an input is read along a row, and anything else is worked out
//! in stages of its own.

use dashu_base::{EstimatedLog2, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::fixed::Fixed;
use super::layout::{Allowed, Grid, Number, Short, Size};
use super::limits::{Limit, MAX_INPUT_DIGITS};
use super::names::Names;
use super::need::{Most, Need};
use super::plan::{Laid, PlanError, lasting_name, name};
use super::value::Value;
use super::{estimate, whole};
use crate::expr::{self, Expr, Kind};
use crate::sheet::{Radix, Trouble};
use crate::words::{Message, message};

/// One part of the expression, as its method sees it.
#[derive(Clone, Copy)]
pub(super) struct Operation<'a> {
    pub(super) expr: &'a Expr,
    pub(super) operands: &'a [&'a Expr],
    /// Whether it is made of integers by operations that give integers, whatever is retyped.
    pub(super) of_integers: bool,
    /// The heading of its stage, if that is not its own text.
    pub(super) title: Option<&'a Message>,
    pub(super) names: &'a Names,
    /// Lays out any other part, so that no method has to know the others.
    pub(super) lay: &'a dyn Fn(&mut Grid, &Expr) -> Laid<Value>,
}

enum Operand {
    Worked(Value),
    /// It is read once the operation's stage is open.
    Input(Allowed),
}

impl Operation<'_> {
    pub(super) fn open_stage(self, grid: &mut Grid) {
        let own = || Message::verbatim(name(self.expr));
        grid.open_stage(self.title.cloned().unwrap_or_else(own));
    }

    /// What arithmetic asks of an operand.
    pub(super) fn usual(self) -> Need {
        if self.of_integers {
            Need::INTEGER
        } else {
            Need::OPERAND
        }
    }

    /// Works out the compound operands, then opens the operation's stage with those that are inputs.
    pub(super) fn values<const N: usize>(
        self,
        grid: &mut Grid,
        needs: [Need; N],
    ) -> Laid<[Value; N]> {
        let values = self.list(grid, needs)?;
        Ok(std::array::from_fn(|index| values[index]))
    }

    /// Like [`Self::values`], for as many operands as there are `needs`, or all of them.
    pub(super) fn list(
        self,
        grid: &mut Grid,
        needs: impl IntoIterator<Item = Need>,
    ) -> Laid<Vec<Value>> {
        let mut ready = Vec::new();
        for (operand, need) in self.operands.iter().zip(needs) {
            ready.push(self.prepare(grid, operand, need)?);
        }
        self.open_stage(grid);
        let values = ready
            .iter()
            .zip(self.operands)
            .map(|(ready, operand)| match ready {
                Operand::Worked(value) => *value,
                Operand::Input(allowed) => input(grid, operand, allowed).into(),
            });
        let values = values.collect();
        grid.check().map(|()| values)
    }

    /// Like [`Self::values`], where each need is for an integer.
    pub(super) fn integers<const N: usize>(
        self,
        grid: &mut Grid,
        needs: [Need; N],
    ) -> Laid<[Number; N]> {
        Ok(self.values(grid, needs)?.map(|value| value.top.number))
    }

    /// Like [`Self::values`], for operands that count rows. Each is put in one cell.
    pub(super) fn counts<const N: usize>(self, grid: &mut Grid) -> Laid<[Short; N]> {
        let mut counts = [Short::constant(0); N];
        for (count, operand) in counts.iter_mut().zip(self.operands) {
            *count = self.count(grid, operand)?;
        }
        self.open_stage(grid);
        Ok(counts)
    }

    /// An operand from 0 to what it is now, in one cell.
    pub(super) fn count(self, grid: &mut Grid, operand: &Expr) -> Laid<Short> {
        let most = u64::try_from(self.now(grid, operand, Need::COUNT)?).ok();
        let most = most.filter(|&most| Radix::safe_for(most).is_some());
        let most = most.ok_or(PlanError::TooMuchWork(Limit::Cells))?;
        self.in_cell(grid, operand, most, None)
    }

    /// An operand from 0 to `most`, in one cell. `in_words` says its range in other words.
    pub(super) fn in_cell(
        self,
        grid: &mut Grid,
        operand: &Expr,
        most: u64,
        in_words: Option<Message>,
    ) -> Laid<Short> {
        if literal(operand, Need::COUNT).is_some() {
            return Ok(grid.input_in_cell(operand, most, in_words));
        }
        let number = self.integer(grid, operand, false, Some(most.into()))?;
        let short = grid.gather(number, message!(row_in_one_cell));
        if short.most <= most {
            return Ok(short);
        }
        let detail = keep_within(grid, operand, range(0, most));
        grid.require(format!("{short}<={most}"), Trouble::TooLarge, detail);
        Ok(grid.short(
            message!(label_as_far_as_the_grid_goes),
            format!("MIN({short},{most})"),
            most,
        ))
    }

    fn prepare(self, grid: &mut Grid, operand: &Expr, need: Need) -> Laid<Operand> {
        let restricted = need.integer && need != Need::INTEGER;
        let now = restricted
            .then(|| self.now(grid, operand, need))
            .transpose()?;
        let most = match need.most {
            Most::Any => None,
            Most::Now => now,
            Most::Of(most) => Some(most.into()),
        };
        Ok(match literal(operand, need) {
            Some(literal) if literal.exponent.unsigned_abs() > MAX_INPUT_DIGITS => {
                return Err(PlanError::TooMuchWork(Limit::InputDigits));
            }
            Some(literal) => {
                let need = need.unless_fixed(grid.request.holds_fixed(operand));
                Operand::Input(need.allowed(literal, most, grid.request.room_for(operand)))
            }
            None if need.integer => {
                Operand::Worked(self.integer(grid, operand, need.negative, most)?.into())
            }
            None => Operand::Worked((self.lay)(grid, operand)?),
        })
    }

    /// An integer operand's magnitude as typed. If that does not meet `need`, `direct` says why.
    fn now(self, grid: &Grid, operand: &Expr, need: Need) -> Laid<UBig> {
        let now = estimate::integer(operand, grid.watcher)?;
        if (!need.negative && now < IBig::ZERO) || (need.nonzero && now.is_zero()) {
            estimate::integer(self.expr, grid.watcher)?;
            return Err(PlanError::no_grid(self.expr));
        }
        Ok(now.unsigned_abs())
    }

    /// Works out an operand whose value is whole, though its parts need not be.
    pub(super) fn integer(
        self,
        grid: &mut Grid,
        operand: &Expr,
        negative: bool,
        most: Option<UBig>,
    ) -> Laid<Number> {
        let outer = std::mem::replace(&mut grid.precision.exact, true);
        let value = (self.lay)(grid, operand);
        grid.precision.exact = outer;
        let mut number = whole::integer(grid, value?, operand)?;
        if !negative {
            number = not_negative(grid, number, operand);
        }
        let (size, range) = match most.as_ref().map(|most| (u64::try_from(most), most)) {
            None => return Ok(number),
            Some((Ok(most), _)) => (
                Size::up_to(most),
                range(if negative { -i128::from(most) } else { 0 }, most),
            ),
            Some((_, most)) => {
                let log10 = f64::from(most.log2_bounds().1) * std::f64::consts::LOG10_2;
                (Size::from_log10(log10), message!(need_as_at_first))
            }
        };
        let detail = keep_within(grid, operand, range);
        Ok(grid.narrow(number, size, detail))
    }
}

/// A number is its own operand. The name of an input stands for that input, so that each operation
/// reads it with the range that it needs.
pub(super) fn operands_of(expr: &Expr) -> Vec<&Expr> {
    let operands = expr
        .literal()
        .map_or_else(|| expr.children(), |_| vec![expr]);
    let read = |operand: &'_ Expr| operand.resolved().literal().is_some();
    operands
        .into_iter()
        .map(|operand| {
            if read(operand) {
                operand.resolved()
            } else {
                operand
            }
        })
        .collect()
}

/// The operand as typed, if it can be read straight from its input: `3.0!` cannot.
fn literal(operand: &Expr, need: Need) -> Option<&expr::Number> {
    operand
        .literal()
        .filter(|literal| !need.integer || literal.exponent >= 0)
}

/// A number that the planner made up, such as the counter of a sum, cannot be retyped.
fn input(grid: &mut Grid, operand: &Expr, allowed: &Allowed) -> Fixed {
    if let Some((counter, row)) = &grid.counter
        && std::ptr::eq(&counter.value, operand)
    {
        return Fixed::exact(*row, 0);
    }
    if let Kind::Number(literal) = &operand.kind
        && let Ok(count) = literal.digits.parse()
    {
        let count = Fixed::integer(grid, count);
        return if literal.negative {
            count.negated(grid)
        } else {
            count
        };
    }
    Fixed::exact(grid.input(operand, allowed), allowed.places as i64)
}

pub(super) fn range(least: i128, most: impl ToString) -> Message {
    message!(
        need_between,
        least = least.to_string(),
        most = most.to_string()
    )
}

/// Says beside each input of `part` that it has to stay in `range`, and gives the words for `status`.
pub(super) fn keep_within(grid: &mut Grid, part: &Expr, range: Message) -> Message {
    let (name, range) = (&lasting_name(part, grid.request), &range);
    grid.add_proviso(part, message!(need_while_within, name, range));
    message!(need_within, name, range)
}

/// Has `status` report it if `number`, which has the sign of `part`, is below 0.
pub(super) fn not_negative(grid: &mut Grid, number: Number, part: &Expr) -> Number {
    if number.sign.is_some() {
        let detail = message!(need_not_negative, name = lasting_name(part, grid.request));
        grid.require(
            format!("NOT({})", number.negative()),
            Trouble::OutOfRange,
            detail,
        );
    }
    number.abs()
}

//! What can go on paper, and why the rest cannot.

use dashu_base::Signed;

use crate::direct::{self, USUAL_PLACES};
use crate::expr::{Expr, Form, Function, Kind, Operator};
use crate::methods::plan::{Laid, PlanError, name};
use crate::methods::{Request, estimate};
use crate::sheet::{Operation, Radix};
use crate::watch::Watcher;
use crate::words::{Message, Remedy, Setting, message};

/// The most squares that a number of the problem may take, with the zeros that are added to it.
const MOST_SQUARES: u64 = 120;
const MOST_ADDENDS: usize = 100;
/// What is suggested for a quotient that never ends.
const SUGGESTED_PLACES: i64 = 2;

pub(super) struct Problem<'a> {
    pub(super) operation: Operation,
    pub(super) operands: Vec<Operand<'a>>,
    /// The places of the answer, unless it is written whole.
    pub(super) digits: Option<u64>,
    /// The places to which a quotient or a root is worked.
    pub(super) places: u64,
    /// Whether the answer is a whole number by definition, as that of `div` or `isqrt`.
    pub(super) is_whole: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Operand<'a> {
    pub(super) literal: &'a Expr,
    /// The digits before the point that there is room for.
    pub(super) whole: u64,
    pub(super) places: u64,
    /// The fewest digits, from the first that is not 0, of a number of the same length.
    pub(super) least: u64,
}

impl<'a> Problem<'a> {
    pub(super) fn of(expr: &'a Expr, request: &Request, watcher: &dyn Watcher) -> Laid<Self> {
        let (operation, parts, is_whole) = operation(expr.resolved())?;
        let operands = parts.into_iter().map(|part| Operand::of(part, request));
        let operands = operands.collect::<Laid<Vec<_>>>()?;
        refuse_notation(request)?;
        let mut problem = Self {
            operation,
            operands,
            digits: request.style.digits,
            places: 0,
            is_whole,
        };
        // Asked before any value, which for 1e999999 would take long.
        (problem.fits(problem.largest_radix())).map_err(PlanError::NotOnPaper)?;
        if direct::exact(expr, watcher)?.is_some_and(|value| value.is_negative()) {
            let [a, b] = [0, 1].map(|index| name(problem.operands[index].literal));
            return Err(refusal(message!(paper_negative_difference, a, b)));
        }
        if matches!(operation, Operation::Divide | Operation::Root) && !is_whole {
            let digits = match problem.digits {
                Some(digits) => digits,
                None => usual_places(expr, operation, watcher)?,
            };
            // Rounding looks at one more place.
            (problem.digits, problem.places) =
                (Some(digits), digits + u64::from(request.style.round));
        }
        Ok(problem)
    }

    /// A column's total, a digit times a digit, and a trial's leading digits must all be safe.
    pub(super) fn largest_radix(&self) -> Radix {
        let decimals = match self.operation {
            Operation::Add | Operation::Subtract => 10,
            Operation::Multiply => 7,
            Operation::Divide => 6,
            Operation::Root => 5,
        };
        Radix::new(decimals).unwrap_or(Radix::TEN)
    }

    pub(super) fn fits(&self, radix: Radix) -> Result<(), Message> {
        let use_radix = |radix: Radix| Remedy::Set(Setting::Radix, radix.to_string());
        let (largest, leave_out) = (self.largest_radix(), Remedy::LeaveOut(Setting::Paper));
        if radix > largest {
            let (radix, safe) = (radix.to_string(), largest.to_string());
            let unsafe_radix = message!(paper_unsafe_radix, radix, safe);
            return Err((unsafe_radix.with_remedy(use_radix(largest))).with_remedy(leave_out));
        }
        let fits = |radix: &Radix| self.squares(*radix) <= MOST_SQUARES;
        if fits(&radix) {
            return Ok(());
        }
        let too_long = message!(paper_too_long, most = MOST_SQUARES);
        let larger = (1..=largest.decimals()).flat_map(Radix::new).find(fits);
        let remedies = larger.map(use_radix).into_iter().chain([leave_out]);
        Err(remedies.fold(too_long, Message::with_remedy))
    }

    /// Of the longest number of the problem.
    fn squares(&self, radix: Radix) -> u64 {
        let cells = |digits: u64| digits.div_ceil(radix.decimals().into());
        let own = |operand: &Operand| cells(operand.whole) + cells(operand.places);
        let (first, last) = (self.operands[0], self.operands[self.operands.len() - 1]);
        let worked = match self.operation {
            Operation::Divide => cells(first.whole + last.places) + cells(self.places),
            Operation::Root => cells(first.whole) + 2 * cells(self.places),
            _ => 0,
        };
        self.operands.iter().map(own).fold(worked, u64::max)
    }
}

impl<'a> Operand<'a> {
    fn of(part: &'a Expr, request: &Request) -> Laid<Self> {
        let (literal, part) = (part.resolved(), name(part));
        let number = match (literal.literal(), &literal.kind) {
            (Some(number), _) if number.negative => Err(message!(paper_negative, part)),
            (Some(number), _) if number.form == Form::Decimal => Ok(number),
            (Some(_), _) => Err(message!(paper_not_decimal, part)),
            (None, Kind::Negate(_)) => Err(message!(paper_negative, part)),
            (None, _) => Err(message!(paper_not_a_number, part)),
        };
        let number = number.map_err(refusal)?;
        let typed = (number.digits.len() as i64 + number.exponent).max(0) as u64;
        let places = (-number.exponent).max(0) as u64;
        let whole = typed.max(request.room_for(literal).into()).max(1);
        Ok(Self {
            literal,
            whole,
            places,
            least: if whole == typed { whole + places } else { 1 },
        })
    }
}

/// The operation, its operands, and whether its answer is a whole number by definition.
fn operation(expr: &Expr) -> Laid<(Operation, Vec<&Expr>, bool)> {
    let operation = match &expr.kind {
        Kind::Binary(Operator::Add, ..) => return Ok((Operation::Add, addends(expr)?, false)),
        Kind::Binary(Operator::Subtract, ..) => Operation::Subtract,
        Kind::Binary(Operator::Multiply, ..) => Operation::Multiply,
        Kind::Binary(Operator::Divide | Operator::Div, ..) | Kind::Call(Function::Quotient, _) => {
            Operation::Divide
        }
        Kind::Call(Function::Sqrt | Function::Isqrt, _) => Operation::Root,
        _ => return Err(refusal(message!(paper_no_method, part = name(expr)))),
    };
    let has_places = matches!(
        expr.kind,
        Kind::Binary(Operator::Divide, ..) | Kind::Call(Function::Sqrt, _)
    );
    Ok((operation, expr.children(), !has_places))
}

fn addends(sum: &Expr) -> Laid<Vec<&Expr>> {
    let (mut addends, mut waiting) = (Vec::new(), vec![sum]);
    while let Some(part) = waiting.pop() {
        match &part.resolved().kind {
            Kind::Binary(Operator::Add, left, right) => waiting.extend([&**right, &**left]),
            _ => addends.push(part),
        }
        if addends.len() > MOST_ADDENDS {
            return Err(refusal(message!(paper_too_many, most = MOST_ADDENDS)));
        }
    }
    Ok(addends)
}

/// A root has as many places as on any grid. A division must be told where to stop.
fn usual_places(expr: &Expr, operation: Operation, watcher: &dyn Watcher) -> Laid<u64> {
    let ending = estimate::ending(expr, watcher)?;
    if operation == Operation::Root {
        return Ok(ending.map_or(USUAL_PLACES, |places| places as u64));
    }
    let places = ending.unwrap_or(SUGGESTED_PLACES).to_string();
    let remedy = Remedy::Set(Setting::Digits, places);
    Err(PlanError::NotOnPaper(
        message!(paper_needs_digits).with_remedy(remedy),
    ))
}

fn refuse_notation(request: &Request) -> Laid<()> {
    let style = request.style;
    let notations = [
        (Setting::Sig, style.sig.is_some()),
        (Setting::Fraction, style.fraction),
        (Setting::Repeating, style.repeating),
        (Setting::Base, style.base.is_some_and(|base| base != 10)),
    ];
    let Some((setting, _)) = notations.into_iter().find(|(_, is_set)| *is_set) else {
        return Ok(());
    };
    let reason = message!(paper_plain_decimals, setting);
    Err(refusal(reason.with_remedy(Remedy::LeaveOut(setting))))
}

fn refusal(reason: Message) -> PlanError {
    PlanError::NotOnPaper(reason.with_remedy(Remedy::LeaveOut(Setting::Paper)))
}

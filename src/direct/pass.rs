//! One evaluation of an expression, at one precision.

use std::collections::HashMap;

use dashu_base::{BitTest, Sign};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::ball::Ball;
use super::error::{DirectError, Problem};
use super::may::Cascade;
use super::share::Share;
use super::{EXTRA_DIGITS, MAX_BITS, MAX_TERMS, bits_for, constants};
use crate::expr::{Constant, Expr, Kind, Number, Operator};

/// Anything below 2 to this power is only known to be that small.
pub(super) const NEGLIGIBLE: i64 = -(1 << 31);

#[derive(Clone, Debug)]
pub(super) enum Value {
    Exact(RBig),
    Near(Ball),
}

impl Value {
    pub(super) fn integer(value: impl Into<IBig>) -> Self {
        Self::Exact(RBig::from(value.into()))
    }

    pub(super) fn as_integer(&self) -> Option<&IBig> {
        match self {
            Self::Exact(value) if value.is_int() => Some(value.numerator()),
            _ => None,
        }
    }

    pub(super) fn as_natural(&self) -> Option<&UBig> {
        self.as_integer()?.as_ubig()
    }

    pub(super) fn is(&self, integer: i8) -> bool {
        self.as_integer() == Some(&integer.into())
    }

    /// Zero counts as positive.
    pub(super) fn sign(&self) -> Result<Sign, Problem> {
        match self {
            Self::Exact(value) => Ok(value.sign()),
            Self::Near(ball) => ball.sign().ok_or(Problem::Vague),
        }
    }

    pub(super) fn times(self, sign: Sign) -> Self {
        match (self, sign) {
            (value, Sign::Positive) => value,
            (Self::Exact(value), _) => Self::Exact(-value),
            (Self::Near(ball), _) => Self::Near(-ball),
        }
    }
}

/// Where long fractions may be rounded to save time. If that leaves any doubt, the pass is repeated.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Thrift {
    Nowhere,
    InSums,
    Everywhere,
}

/// What a pass came across.
#[derive(Default)]
pub(super) struct Findings {
    /// A rational value was too long to keep exact.
    pub(super) rounded: bool,
    /// A value that could not be told from a boundary was taken to lie on it.
    pub(super) assumed: bool,
    /// An error bound was used that is observed, and not proved.
    pub(super) observed: bool,
    /// The bits that the longest, largest or smallest number spans: cancelling may cost as many.
    pub(super) span: usize,
}

pub(super) struct Pass {
    pub(super) bits: usize,
    pub(super) thrift: Thrift,
    /// More precision has been tried in vain, so assumptions are allowed.
    pub(super) settling: bool,
    pub(super) findings: Findings,
    pub(super) cascade: Cascade,
    constants: HashMap<Constant, Ball>,
    counters: Vec<(String, IBig)>,
    /// The numbers of terms in the enclosing sums, multiplied.
    terms: u64,
}

impl Pass {
    pub(super) fn new(bits: usize, thrift: Thrift) -> Self {
        Self {
            bits,
            thrift,
            settling: false,
            findings: Findings::default(),
            cascade: Cascade::default(),
            constants: HashMap::new(),
            counters: Vec::new(),
            terms: 1,
        }
    }

    pub(super) fn run(&mut self, expr: &Expr, share: Share) -> Result<Value, DirectError> {
        self.findings = Findings::default();
        self.constants.clear();
        self.counters.clear();
        self.terms = 1;
        share.begin().map_err(Problem::from)?;
        self.value(expr, share)
    }

    fn value(&mut self, expr: &Expr, share: Share) -> Result<Value, DirectError> {
        let value = match &expr.kind {
            Kind::Number(number) => Ok(literal(number)),
            Kind::Input(input) => Ok(literal(&input.value)),
            Kind::Constant(constant) => self.constant(*constant, share).map(Value::Near),
            Kind::Variable(name) => self.counter(name),
            Kind::Negate(operand) => Ok(self.value(operand, share)?.times(Sign::Negative)),
            Kind::Binary(Operator::Mod, left, modulus)
                if matches!(left.kind, Kind::Binary(Operator::Power, ..)) =>
            {
                let mut operands = left.children();
                operands.push(modulus);
                let (values, share) = self.operands(&operands, share)?;
                self.power_mod(&values[0], &values[1], &values[2], share)
            }
            Kind::Binary(operator, left, right) => {
                let (values, share) = self.operands(&[left, right], share)?;
                self.binary(*operator, &values[0], &values[1], share)
            }
            Kind::Call(function, _) => {
                let (values, share) = self.operands(&expr.children(), share)?;
                self.call(*function, &values, share)
            }
            Kind::Sum {
                variable,
                from,
                to,
                term,
            } => Ok(self.sum(expr, variable, [from, to], term, share)?),
        };
        let checked = value.and_then(|value| self.checked(value));
        checked.map_err(|problem| problem.at(&expr.span))
    }

    /// The values of the operands, and the share that is left for their operation.
    fn operands<'a>(
        &mut self,
        operands: &[&Expr],
        share: Share<'a>,
    ) -> Result<(Vec<Value>, Share<'a>), DirectError> {
        let is_work = |expr: &Expr| {
            !matches!(
                expr.kind,
                Kind::Number(_) | Kind::Input(_) | Kind::Variable(_)
            )
        };
        let parts = operands.iter().filter(|operand| is_work(operand)).count() + 1;
        let (mut values, mut done) = (Vec::new(), 0);
        for operand in operands {
            values.push(self.value(operand, share.part(done, parts))?);
            done += usize::from(is_work(operand));
        }
        let rest = share.part(done, parts);
        rest.begin().map_err(Problem::from)?;
        Ok((values, rest))
    }

    fn counter(&self, name: &str) -> Result<Value, Problem> {
        let counter = self.counters.iter().rfind(|(known, _)| known == name);
        let (_, value) = counter.ok_or(Problem::SumBounds)?;
        Ok(Value::integer(value.clone()))
    }

    pub(super) fn constant(&mut self, constant: Constant, share: Share) -> Result<Ball, Problem> {
        if let Some(known) = self.constants.get(&constant) {
            return Ok(known.clone());
        }
        let value = constants::constant(constant, self.bits, share)?;
        self.constants.insert(constant, value.clone());
        Ok(value)
    }

    fn sum(
        &mut self,
        sum: &Expr,
        variable: &str,
        bounds: [&Expr; 2],
        term: &Expr,
        share: Share,
    ) -> Result<Value, DirectError> {
        let (bounds, _) = self.operands(&bounds, share.between(0.0, 0.0))?;
        let (Some(from), Some(to)) = (bounds[0].as_integer(), bounds[1].as_integer()) else {
            return Err(Problem::SumBounds.at(&sum.span));
        };
        if to < from {
            return Ok(Value::integer(0));
        }
        let around = self.terms;
        let count = u64::try_from(to - from + 1).unwrap_or(u64::MAX);
        self.terms = around.saturating_mul(count);
        if self.terms > MAX_TERMS {
            return Err(Problem::TooManyTerms.at(&sum.span));
        }
        self.counters.push((variable.to_owned(), from.clone()));
        let total = self.next_terms(term, count, share)?;
        self.counters.pop();
        self.terms = around;
        Ok(total)
    }

    /// Adds by halves, so that fractions meet others of their own length.
    fn next_terms(&mut self, term: &Expr, count: u64, share: Share) -> Result<Value, DirectError> {
        if count == 1 {
            let value = self.value(term, share)?;
            if let Some((_, counter)) = self.counters.last_mut() {
                *counter += 1;
            }
            return Ok(value);
        }
        share.begin().map_err(Problem::from)?;
        let first = self.next_terms(term, count / 2, share.part(0, 2))?;
        let second = self.next_terms(term, count - count / 2, share.part(1, 2))?;
        let total = self.binary(Operator::Add, &first, &second, share);
        total.map_err(|problem| problem.at(&term.span))
    }

    pub(super) fn is_thrifty(&self) -> bool {
        match self.thrift {
            Thrift::Nowhere => false,
            Thrift::InSums => !self.counters.is_empty(),
            Thrift::Everywhere => true,
        }
    }

    /// Holds a value to the limits of size.
    pub(super) fn checked(&mut self, value: Value) -> Result<Value, Problem> {
        let limit = MAX_BITS as i64;
        let span = match &value {
            Value::Exact(exact) if length(exact) <= MAX_BITS => length(exact) as i64,
            Value::Exact(exact) if exact.is_int() => return Err(Problem::TooLarge),
            Value::Exact(_) => {
                self.findings.rounded = true;
                return self.checked(Value::Near(self.ball(&value)));
            }
            Value::Near(ball) if ball.bottom() >= limit => return Err(Problem::TooLarge),
            Value::Near(ball) if ball.top() > limit + 2 => return Err(Problem::Vague),
            Value::Near(ball) if ball.top() < NEGLIGIBLE => {
                return Ok(Value::Near(Ball::error(NEGLIGIBLE)));
            }
            Value::Near(ball) => ball.bottom().abs(),
        };
        if span <= limit {
            self.findings.span = self.findings.span.max(span as usize);
        }
        Ok(value)
    }

    pub(super) fn ball(&self, value: &Value) -> Ball {
        match value {
            Value::Exact(value) => Ball::rational(value, self.bits),
            Value::Near(ball) => ball.with_bits(self.bits),
        }
    }

    /// Asks to take `ball` as lying on the boundary that it holds.
    pub(super) fn assume(&mut self, ball: &Ball) -> Result<(), Problem> {
        if !self.settling || ball.blur() > -(bits_for(EXTRA_DIGITS) as i64) {
            return Err(Problem::Vague);
        }
        self.findings.assumed = true;
        Ok(())
    }
}

/// The bits of the numerator or the denominator, whichever is longer.
pub(super) fn length(value: &RBig) -> usize {
    value
        .numerator()
        .bit_len()
        .max(value.denominator().bit_len())
}

pub(super) fn power_of_ten(exponent: u64) -> UBig {
    UBig::from(5u8).pow(exponent as usize) << exponent as usize
}

fn literal(number: &Number) -> Value {
    let digits: IBig = number.digits.parse().unwrap_or_default();
    let digits = if number.negative { -digits } else { digits };
    let scale = power_of_ten(number.exponent.unsigned_abs());
    if number.exponent < 0 {
        Value::Exact(RBig::from_parts(digits, scale))
    } else {
        Value::integer(digits * scale)
    }
}

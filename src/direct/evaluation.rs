//! One evaluation of an expression, at one precision.

use std::collections::{HashMap, HashSet};
use std::mem::replace;

use dashu_base::{BitTest, Sign};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::ball::Ball;
use super::check_digits::iban_number;
use super::error::{DirectError, Outcome, Problem};
use super::may::Cascade;
use super::progress::Portion;
use super::value::Value;
use super::{EXTRA_DIGITS, MAX_BITS, MAX_TERMS, bits_for, constants};
use crate::expr::{Constant, Definition, Expr, Function, Kind, Number, Operator};
use crate::words::Certainty;

/// The first run is cheap, so that what has no value is refused at once.
pub(super) const FIRST_BITS: usize = 256;
/// Anything below 2 to this power is only known to be that small.
pub(super) const NEGLIGIBLE: i64 = -(1 << 31);

/// Where long fractions may be rounded to save time. If that leaves a doubt, all is done again.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Thrift {
    Nowhere,
    InSums,
    Everywhere,
}

pub(super) struct Evaluation {
    pub(super) bits: usize,
    thrift: Thrift,
    /// More precision has been tried in vain, so assumptions are allowed.
    pub(super) settling: bool,
    /// A rational value was too long to keep exact.
    pub(super) rounded: bool,
    /// That of the least certain step.
    pub(super) certainty: Certainty,
    /// The bits that the longest, largest or smallest number spans: cancelling may cost as many.
    span: usize,
    pub(super) cascade: Cascade,
    constants: HashMap<Constant, Ball>,
    names: HashMap<String, Value>,
    /// Each `mod` by its node's address, until a counter moves. One `mod` may look at another
    /// twice, which would double the time at every level of nesting.
    remainders: HashMap<usize, Value>,
    counters: Vec<Counter>,
}

struct Counter {
    name: String,
    value: IBig,
    /// The terms of its sum, times those of the sums around it.
    terms: u64,
}

impl Evaluation {
    pub(super) fn new(bits: usize, thrift: Thrift) -> Self {
        Self {
            bits,
            thrift,
            settling: false,
            rounded: false,
            certainty: Certainty::Proved,
            span: 0,
            cascade: Cascade::default(),
            constants: HashMap::new(),
            counters: Vec::new(),
            names: HashMap::new(),
            remainders: HashMap::new(),
        }
    }

    pub(super) fn run(&mut self, expr: &Expr, portion: Portion) -> Result<Value, DirectError> {
        (self.rounded, self.certainty) = (false, Certainty::Proved);
        self.constants.clear();
        self.counters.clear();
        self.names.clear();
        self.remainders.clear();
        self.span = 0;
        portion.begin()?;
        self.value(expr, portion)
    }

    pub(super) fn value(&mut self, expr: &Expr, portion: Portion) -> Result<Value, DirectError> {
        let value = match &expr.kind {
            Kind::Number(number) => Ok(literal(number)),
            Kind::Input(input) => Ok(literal(&input.value)),
            Kind::Constant(constant) => self.constant(*constant, portion).map(Value::Near),
            Kind::Variable(name) => self.counter(name),
            Kind::Negate(operand) => Ok(self.value(operand, portion)?.times(Sign::Negative)),
            Kind::Name(definition) => return self.named(definition, portion),
            Kind::Script {
                definitions,
                answer,
            } => {
                // Those in use wait until they are wanted, since `mod` may never need to form them.
                let used: HashSet<_> = expr.nodes().filter_map(used_name).collect();
                for definition in definitions.iter().filter(|own| !used.contains(&*own.name)) {
                    self.named(definition, portion.between(0.0, 0.0))?;
                }
                return self.value(answer, portion);
            }
            Kind::Binary(Operator::Mod, dividend, divisor) => {
                let place = std::ptr::from_ref(expr).addr();
                if !self.remainders.contains_key(&place) {
                    let value = self.remainder(expr, [dividend, divisor], portion)?;
                    self.remainders.insert(place, value);
                }
                Ok(self.remainders[&place].clone())
            }
            Kind::Call(Function::Isiban, code) => {
                let code = code[0].resolved().literal().and_then(Number::characters);
                let number = iban_number(code.unwrap_or_default());
                self.call(Function::Isiban, &[number.into()], portion)
            }
            Kind::Binary(operator, ..) => {
                let (values, portion) = self.operands(&expr.children(), portion)?;
                self.binary(*operator, &values[0], &values[1], portion)
            }
            Kind::Call(function, _) => {
                let (values, portion) = self.operands(&expr.children(), portion)?;
                self.call(*function, &values, portion)
            }
            Kind::Sum { variable, .. } => Ok(self.sum(expr, variable, portion)?),
        };
        let checked = value.and_then(|value| self.checked(value));
        checked.map_err(|problem| problem.at(&expr.span))
    }

    /// The values of the operands, and the portion that is left for their operation.
    fn operands<'a>(
        &mut self,
        operands: &[&Expr],
        portion: Portion<'a>,
    ) -> Result<(Vec<Value>, Portion<'a>), DirectError> {
        let is_work = |x: &Expr| x.literal().is_none() && !matches!(x.kind, Kind::Variable(_));
        let parts = operands.iter().filter(|operand| is_work(operand)).count() + 1;
        let (mut values, mut done) = (Vec::new(), 0);
        for operand in operands {
            values.push(self.value(operand, portion.part(done, parts))?);
            done += usize::from(is_work(operand));
        }
        let rest = portion.part(done, parts);
        rest.begin()?;
        Ok((values, rest))
    }

    fn counter(&self, name: &str) -> Outcome<Value> {
        let counter = self.counters.iter().rfind(|counter| counter.name == name);
        Ok(counter.ok_or(Problem::SumBounds)?.value.clone().into())
    }

    pub(super) fn constant(&mut self, constant: Constant, portion: Portion) -> Outcome<Ball> {
        if let Some(known) = self.constants.get(&constant) {
            return Ok(known.clone());
        }
        let value = constants::constant(constant, self.bits, portion)?;
        self.constants.insert(constant, value.clone());
        Ok(value)
    }

    fn named(&mut self, definition: &Definition, portion: Portion) -> Result<Value, DirectError> {
        if let Some(known) = self.names.get(&definition.name) {
            return Ok(known.clone());
        }
        // A name is worked out once, however many terms the sum has that first uses it.
        let counters = std::mem::take(&mut self.counters);
        let value = self.value(&definition.value, portion)?;
        self.counters = counters;
        self.names.insert(definition.name.clone(), value.clone());
        Ok(value)
    }

    fn sum(&mut self, sum: &Expr, variable: &str, portion: Portion) -> Result<Value, DirectError> {
        let total = match self.start_counting(sum, variable, portion)? {
            0 => Value::from(0),
            count => self.next_terms(sum.children()[2], count, portion)?,
        };
        self.stop_counting();
        Ok(total)
    }

    /// Sets the counter of `sum` to its first value, and gives the number of its terms.
    pub(super) fn start_counting(
        &mut self,
        sum: &Expr,
        name: &str,
        portion: Portion,
    ) -> Result<u64, DirectError> {
        let (bounds, _) = self.operands(&sum.children()[..2], portion.between(0.0, 0.0))?;
        let (Some(from), Some(to)) = (bounds[0].as_integer(), bounds[1].as_integer()) else {
            return Err(Problem::SumBounds.at(&sum.span));
        };
        let count = u64::try_from((to - from + 1u8).max(IBig::ZERO)).unwrap_or(u64::MAX);
        let terms = count.saturating_mul(self.counters.last().map_or(1, |around| around.terms));
        if terms > MAX_TERMS {
            return Err(Problem::TooManyTerms.at(&sum.span));
        }
        let (name, value) = (name.to_owned(), from.clone());
        self.counters.push(Counter { name, value, terms });
        Ok(count)
    }

    pub(super) fn count_on(&mut self) {
        if let Some(counter) = self.counters.last_mut() {
            counter.value += 1;
        }
        self.remainders.clear();
    }

    pub(super) fn stop_counting(&mut self) {
        self.counters.pop();
        self.remainders.clear();
    }

    /// Adds by halves, so that fractions meet others of their own length.
    fn next_terms(
        &mut self,
        term: &Expr,
        count: u64,
        portion: Portion,
    ) -> Result<Value, DirectError> {
        if count == 1 {
            let value = self.value(term, portion)?;
            self.count_on();
            return Ok(value);
        }
        portion.begin()?;
        let first = self.next_terms(term, count / 2, portion.part(0, 2))?;
        let second = self.next_terms(term, count - count / 2, portion.part(1, 2))?;
        let total = self.binary(Operator::Add, &first, &second, portion);
        total.map_err(|problem| problem.at(&term.span))
    }

    pub(super) fn is_thrifty(&self) -> bool {
        match self.thrift {
            Thrift::Nowhere => false,
            Thrift::InSums => !self.counters.is_empty(),
            Thrift::Everywhere => true,
        }
    }

    /// Whether the last run rounded something that the next will keep exact.
    pub(super) fn stop_thrift(&mut self) -> bool {
        self.rounded && replace(&mut self.thrift, Thrift::Nowhere) != Thrift::Nowhere
    }

    /// Doubles the precision, and at last allows assumptions. False when nothing is left to try.
    pub(super) fn persist(&mut self) -> bool {
        let enough = bits_for(EXTRA_DIGITS) + FIRST_BITS + 2 * self.span;
        if self.bits < enough {
            self.bits = (2 * self.bits).min(enough);
            return true;
        }
        !replace(&mut self.settling, true)
    }

    pub(super) fn doubt(&mut self, certainty: Certainty) {
        self.certainty = self.certainty.max(certainty);
    }

    /// Holds a value to the limits of size.
    pub(super) fn checked(&mut self, value: Value) -> Outcome<Value> {
        let limit = MAX_BITS as i64;
        let span = match &value {
            Value::Exact(exact) if length(exact) <= MAX_BITS => length(exact) as i64,
            Value::Exact(exact) if exact.is_int() => return Err(Problem::TooLarge),
            Value::Exact(_) => {
                self.rounded = true;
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
            self.span = self.span.max(span as usize);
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
    pub(super) fn assume(&mut self, ball: &Ball) -> Outcome<()> {
        if !self.settling || ball.blur() > -(bits_for(EXTRA_DIGITS) as i64) {
            return Err(Problem::Vague);
        }
        self.doubt(Certainty::Unproved);
        Ok(())
    }
}

/// The bits of the numerator or the denominator, whichever is longer.
pub(super) fn length(value: &RBig) -> usize {
    usize::max(value.numerator().bit_len(), value.denominator().bit_len())
}

pub(super) fn power_of_ten(exponent: u64) -> UBig {
    UBig::from(5u8).pow(exponent as usize) << exponent as usize
}

fn used_name(expr: &Expr) -> Option<&str> {
    match &expr.kind {
        Kind::Name(definition) => Some(&definition.name),
        _ => None,
    }
}

fn literal(number: &Number) -> Value {
    let digits: IBig = number.digits.parse().unwrap_or_default();
    let digits = if number.negative { -digits } else { digits };
    let scale = power_of_ten(number.exponent.unsigned_abs());
    if number.exponent < 0 {
        Value::Exact(RBig::from_parts(digits, scale))
    } else {
        Value::from(digits * scale)
    }
}

//! What a run of values comes to. The summaries of two runs make that of both.

use std::collections::HashMap;
use std::ops::Range;

use crate::engine::interpret::compare::compare;
use crate::formula::{CellError, Pos, Value};

/// Blocks of fewer values are gone through one by one.
const SMALLEST: usize = 16;
/// Whole numbers are exact below this.
const EXACT: f64 = (1u64 << 53) as f64;

/// How values are put together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Measure {
    Sum,
    Squares,
    Product,
    Min,
    Max,
    Gcd,
    Lcm,
    /// Counts the numbers.
    Numbers,
    /// Counts all values.
    Values,
    /// Counts the numbers and logical values, and adds up those that are true.
    Truths,
    /// Finds the first or the last value in sorted order.
    Least,
    Greatest,
}

#[derive(Clone, Default)]
pub(crate) struct Summary {
    /// How many values took part, and where the first and the last of them are.
    pub(crate) count: u64,
    pub(crate) ends: Option<(Pos, Pos)>,
    pub(crate) number: f64,
    /// What `Least` or `Greatest` found.
    pub(crate) extreme: Value,
    /// The first in reading order.
    pub(crate) error: Option<(Pos, CellError)>,
    /// The magnitudes of the terms that are not whole, added up.
    fractions: f64,
}

impl Summary {
    /// Adds a value as it counts within a range, where text and logical values are passed over.
    #[inline]
    pub(crate) fn push(&mut self, measure: Measure, pos: Pos, value: &Value) {
        use Measure::*;
        let mut one = Self::default();
        let mut fail = |error| {
            one.error = Some((pos, error));
            0.0
        };
        one.number = match (measure, value) {
            (_, Value::Blank) => return,
            (Values, _) | (Numbers, Value::Number(_)) => 1.0,
            (Numbers, _) => return,
            (Least | Greatest, _) => {
                one.extreme = value.clone();
                0.0
            }
            (_, Value::Error(error)) => fail(*error),
            (Gcd | Lcm, Value::Number(n)) if (0.0..EXACT).contains(n) => n.trunc(),
            (Gcd | Lcm, Value::Number(_)) => fail(CellError::Num),
            (Gcd | Lcm, _) => fail(CellError::Value),
            (Truths, Value::Number(n)) => f64::from(*n != 0.0),
            (Truths, Value::Bool(truth)) => f64::from(*truth),
            (Squares, Value::Number(n)) => n * n,
            (_, Value::Number(n)) => *n,
            _ => return,
        };
        let is_whole = one.number as i64 as f64 == one.number;
        one.fractions = if is_whole { 0.0 } else { one.number.abs() };
        (one.count, one.ends) = (1, Some((pos, pos)));
        self.add(measure, &one);
    }

    #[inline]
    pub(crate) fn add(&mut self, measure: Measure, other: &Self) {
        let (Some(own), Some(more)) = (self.ends, other.ends) else {
            if self.ends.is_none() {
                self.clone_from(other);
            }
            return;
        };
        let (a, b) = (self.number, other.number);
        self.number = match measure {
            Measure::Product => a * b,
            Measure::Min => a.min(b),
            Measure::Max => a.max(b),
            Measure::Gcd => gcd(a, b),
            Measure::Lcm if a == 0.0 || b == 0.0 => 0.0,
            Measure::Lcm if a.max(b) >= EXACT => f64::INFINITY,
            Measure::Lcm => a / gcd(a, b) * b,
            _ => a + b,
        };
        let better = match measure {
            Measure::Least => compare(&other.extreme, &self.extreme).is_lt(),
            Measure::Greatest => compare(&other.extreme, &self.extreme).is_gt(),
            _ => false,
        };
        if better {
            self.extreme = other.extreme.clone();
        }
        if other
            .error
            .is_some_and(|(at, _)| self.error.is_none_or(|(own, _)| at < own))
        {
            self.error = other.error;
        }
        self.ends = Some((own.0.min(more.0), own.1.max(more.1)));
        self.count += other.count;
        self.fractions += other.fractions;
    }

    /// Whether fractions have cancelled so far that the order of adding shows in the result.
    pub(super) fn has_cancelled(&self, measure: Measure) -> bool {
        measure == Measure::Sum && self.number.abs() < self.fractions * 1e-3
    }
}

fn gcd(a: f64, b: f64) -> f64 {
    let (mut a, mut b) = (a as u64, b as u64);
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a as f64
}

/// `span` in blocks, each of which begins at a multiple of its length, and the loose ends before
/// and after them. The lengths are `smallest` times a power of `step`.
pub(super) fn blocks(
    span: Range<usize>,
    smallest: usize,
    step: usize,
) -> impl Iterator<Item = Range<usize>> {
    let mut start = span.start;
    std::iter::from_fn(move || {
        let fits = |length: usize| start.is_multiple_of(length) && length <= span.end - start;
        let lengths = std::iter::successors(Some(smallest), |length| length.checked_mul(step));
        let end = match lengths.take_while(|&length| fits(length)).last() {
            Some(length) => start + length,
            None => span.end.min((start + 1).next_multiple_of(smallest)),
        };
        (start < end).then(|| std::mem::replace(&mut start, end)..end)
    })
}

/// The summaries of blocks of one list, each worked out when first needed.
#[derive(Default)]
pub(super) struct Blocks(HashMap<(Measure, Range<usize>), Summary>);

impl Blocks {
    /// Adds `span` to `all`, where `value` gives the list. `work` counts values and blocks.
    pub(super) fn add<'a>(
        &mut self,
        all: &mut Summary,
        (measure, span): (Measure, Range<usize>),
        value: &impl Fn(usize) -> (Pos, &'a Value),
        work: &mut u64,
    ) {
        let push = |into: &mut Summary, block: Range<usize>, work: &mut u64| {
            *work += block.len() as u64;
            block
                .map(value)
                .for_each(|(pos, value)| into.push(measure, pos, value));
        };
        for block in blocks(span, SMALLEST, 2) {
            *work += 1;
            if block.len() < SMALLEST {
                push(all, block, work);
                continue;
            }
            if let Some(known) = self.0.get(&(measure, block.clone())) {
                all.add(measure, known);
                continue;
            }
            let (mut own, middle) = (Summary::default(), block.start + block.len() / 2);
            for half in [block.start..middle, middle..block.end] {
                self.add(&mut own, (measure, half), value, work);
            }
            all.add(measure, &own);
            self.0.insert((measure, block), own);
        }
    }
}

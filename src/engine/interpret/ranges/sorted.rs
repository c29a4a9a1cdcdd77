//! A block of a listing in the order of its values, in which a condition holds for a few runs.

use std::cmp::Ordering;
use std::ops::Range;

use super::summary::Blocks;
use crate::engine::interpret::compare::{compare, folded, rank};
use crate::engine::interpret::criterion::Criterion;
use crate::formula::{Value, text_number};

pub(super) struct Sorted {
    /// Each value, with its index in the listing. Equal ones are in reading order.
    pub(super) order: Vec<(Value, usize)>,
    /// Where each kind of value lies in that order.
    kinds: Vec<Range<usize>>,
    pub(super) blocks: Blocks,
}

impl Sorted {
    /// With `as_numbers`, a text that spells a number is taken for that number.
    pub(super) fn new<'a>(
        values: impl Iterator<Item = (&'a Value, usize)>,
        as_numbers: bool,
    ) -> Self {
        let spelled = |value: &Value| text_number(value.as_text().filter(|_| as_numbers)?);
        let key = |value| spelled(value).map_or_else(|| Value::clone(value), Value::Number);
        let mut order: Vec<_> = values.map(|(value, index)| (key(value), index)).collect();
        // To 15 digits, numbers are not quite in a total order.
        order.sort_by(|(a, _), (b, _)| match (a, b) {
            (Value::Number(a), Value::Number(b)) => a.total_cmp(b),
            _ => rank(a).cmp(&rank(b)).then_with(|| compare(a, b)),
        });
        let mut start = 0;
        let kinds = order.chunk_by(|a, b| rank(&a.0) == rank(&b.0)).map(|kind| {
            start += kind.len();
            start - kind.len()..start
        });
        Self {
            kinds: kinds.collect(),
            order,
            blocks: Blocks::default(),
        }
    }

    /// Where `test` holds. Within one kind it is the same for all values below its operand, for
    /// all equal to it and for all above; wildcards are tried on the texts that begin as they do.
    pub(super) fn passing(&self, test: &Criterion, work: &mut u64) -> Vec<Range<usize>> {
        let mut runs = Vec::new();
        for kind in &self.kinds {
            let values = &self.order[kind.clone()];
            let prefix = test.prefix().filter(|_| values[0].0.as_text().is_some());
            let side = |value: &Value| match (prefix, value) {
                (Some(prefix), Value::Text(text)) => folded(text)
                    .take(folded(prefix).count())
                    .cmp(folded(prefix)),
                _ => compare(value, &test.operand),
            };
            let [low, high] = [Ordering::is_lt, Ordering::is_le].map(|before| {
                kind.start + values.partition_point(|(value, _)| before(side(value)))
            });
            *work += 2 * u64::from(values.len().ilog2());
            let mut keep = |run: Range<usize>| {
                if !run.is_empty() && test.holds(&self.order[run.start].0) {
                    runs.push(run);
                }
            };
            keep(kind.start..low);
            if prefix.is_some() {
                *work += (high - low) as u64;
                (low..high).for_each(|index| keep(index..index + 1));
            } else {
                keep(low..high);
            }
            keep(high..kind.end);
        }
        runs
    }
}

//! The range that an input may be retyped within.

use std::sync::Arc;

use super::{Cell, Number, Size};
use crate::expr::Input;
use crate::words::{Message, message};

/// An input, and what the grid has asked of it so far.
pub(super) struct Demands {
    pub(super) input: Arc<Input>,
    /// Each range that it has been read with, and the cell in which that reading starts.
    pub(super) readings: Vec<(Allowed, Cell)>,
    /// Its value along a row, once it has been converted from another base.
    pub(super) converted: Option<Number>,
    /// A further condition on its range.
    pub(super) proviso: Option<Message>,
}

impl Demands {
    pub(super) fn on(input: &Arc<Input>) -> Self {
        Self {
            input: input.clone(),
            readings: Vec::new(),
            converted: None,
            proviso: None,
        }
    }

    pub(super) fn has_range_of(&self, other: &Self) -> bool {
        let [own, others] =
            [self, other].map(|demands| demands.readings.iter().map(|(allowed, _)| allowed));
        self.proviso.is_none() && other.proviso.is_none() && own.eq(others)
    }

    /// The range, to stand beside the input.
    pub(super) fn range(&self) -> Message {
        let mut ranges: Vec<_> = self.readings.iter().map(|(a, _)| a.describe()).collect();
        ranges.dedup();
        let range = Message::joined(ranges, message!(allowed_and));
        match &self.proviso {
            Some(clause) => message!(allowed_with_proviso, range, clause),
            None => range,
        }
    }
}

/// The values that an input may be given.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Allowed {
    pub(crate) negative: bool,
    /// The most digits before the point.
    pub(crate) digits: u64,
    /// The most places after the point. The number is read times 10^`places`.
    pub(crate) places: u64,
    /// The largest magnitude, as read, if that is less than all nines.
    pub(crate) most: Option<String>,
    /// The base of its digits, unless that is ten.
    pub(crate) base: Option<u32>,
    /// A code may have hyphens.
    pub(crate) is_code: bool,
    /// The range in other words, where the grid has conditions of its own.
    pub(crate) in_words: Option<Message>,
}

impl Allowed {
    /// Either sign, and at most so many digits.
    pub(crate) fn digits(digits: u64) -> Self {
        Self {
            negative: true,
            digits,
            ..Self::default()
        }
    }

    /// From 0 to `most`.
    pub(crate) fn up_to(most: impl ToString) -> Self {
        let most = most.to_string();
        Self {
            digits: most.len() as u64,
            most: Some(most),
            ..Self::default()
        }
    }

    /// The most digits in all.
    pub(super) fn length(&self) -> u64 {
        self.digits.saturating_add(self.places).max(1)
    }

    pub(super) fn size(&self) -> Size {
        let Some(most) = &self.most else {
            return Size::digits(self.length());
        };
        let (leading, rest) = most.split_at(most.len().min(12));
        let leading = leading.parse().map_or(Size::digits(12), |leading: u64| {
            Size::up_to(leading + u64::from(!rest.is_empty()))
        });
        let size = leading.shifted(rest.len() as i64);
        size.min(Size::digits(self.length()))
    }

    pub(crate) fn describe(&self) -> Message {
        let (digits, places) = (self.digits, self.places);
        let sign = match self.negative {
            true => message!(allowed_either_sign),
            false => message!(allowed_not_negative),
        };
        if let Some(base) = self.base.filter(|_| !self.is_code) {
            return message!(allowed_in_base, digits, base);
        }
        match (&self.in_words, &self.most) {
            (Some(words), _) => words.clone(),
            (_, None) if self.is_code => message!(allowed_code, digits),
            _ if places > 0 => message!(allowed_decimal, digits, places, sign),
            (_, None) => message!(allowed_digits, digits, sign),
            (_, Some(_)) if digits > 30 => message!(allowed_no_larger, sign),
            (_, Some(most)) if self.negative => message!(allowed_either_way, most),
            (_, Some(most)) => message!(allowed_up_to, most),
        }
    }
}

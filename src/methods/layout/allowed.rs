//! The range that an input may be retyped within.

use super::Size;

/// A cell holds 32,767 characters.
pub(crate) const MAX_INPUT_DIGITS: u64 = 32_000;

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
    /// The range in other words, where the grid has conditions of its own.
    pub(crate) wording: Option<String>,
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

    pub(crate) fn describe(&self) -> String {
        let plural = |count| if count == 1 { "" } else { "s" };
        let (digits, places) = (self.digits, self.places);
        let sign = if self.negative {
            "of either sign"
        } else {
            "not negative"
        };
        let length = format!("up to {digits} digit{}", plural(digits));
        match (&self.wording, &self.most) {
            (Some(wording), _) => wording.clone(),
            _ if places > 0 => {
                format!("a number with {length} before the point and {places} after it, {sign}")
            }
            (_, None) => format!("a whole number of {length}, {sign}"),
            (_, Some(_)) if digits > 30 => {
                format!("a whole number no larger than the original one, {sign}")
            }
            (_, Some(most)) if self.negative => format!("a whole number from -{most} to {most}"),
            (_, Some(most)) => format!("a whole number from 0 to {most}"),
        }
    }
}

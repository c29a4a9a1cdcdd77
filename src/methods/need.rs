//! What an operation asks of an operand, and so what an input may be retyped as.
//!
//! Where the grid grows with an operand's length, any number with no more digits is allowed. Where
//! it grows with the operand's value, as for an exponent, that value is the limit.

use dashu_int::UBig;

use super::layout::Allowed;
use crate::expr;
use crate::words::message;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Need {
    /// The operand must be a whole number.
    pub(super) integer: bool,
    pub(super) nonzero: bool,
    pub(super) negative: bool,
    /// An input has room for so many digits before the point, if it was typed with fewer.
    pub(super) digits: u64,
    /// And for so many places, if it was typed with a point or is `fractional`.
    pub(super) places: u64,
    pub(super) fractional: bool,
    pub(super) most: Most,
}

/// The largest magnitude.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Most {
    /// Only the number of digits counts.
    Any,
    /// What the operand is now.
    Now,
    Of(u64),
}

impl Need {
    pub(super) const TYPED: Self = Self {
        integer: false,
        nonzero: false,
        negative: true,
        digits: 1,
        places: 0,
        fractional: false,
        most: Most::Any,
    };
    pub(super) const INTEGER: Self = Self {
        integer: true,
        ..Self::TYPED
    };
    pub(super) const DIVISOR: Self = Self {
        nonzero: true,
        ..Self::INTEGER
    };
    pub(super) const NO_LARGER: Self = Self {
        most: Most::Now,
        ..Self::INTEGER
    };
    pub(super) const NATURAL: Self = Self::INTEGER.signed(false);
    pub(super) const COUNT: Self = Self::NO_LARGER.signed(false);
    /// Four digits make a safe multiplier or divisor at every radix.
    pub(super) const OPERAND: Self = Self {
        digits: 4,
        places: 4,
        ..Self::TYPED
    };
    pub(super) const ARGUMENT: Self = Self {
        digits: 8,
        places: 8,
        fractional: true,
        ..Self::TYPED
    };
    pub(super) const NOT_NEGATIVE: Self = Self::ARGUMENT.signed(false);

    pub(super) const fn signed(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    pub(super) fn up_to(self, most: u64) -> Self {
        let most = Most::Of(most);
        Self { most, ..self }
    }

    /// Without the room to retype an operand of arithmetic, if that `is_fixed`.
    pub(super) fn unless_fixed(self, is_fixed: bool) -> Self {
        match is_fixed && self == Self::OPERAND {
            true => Self::TYPED,
            false => self,
        }
    }

    /// The range of an input that was typed as `literal`. `room` is the digits that a user asked for.
    pub(super) fn allowed(self, literal: &expr::Number, most: Option<UBig>, room: u32) -> Allowed {
        let typed = (literal.digits.len() as i64 + literal.exponent).max(0) as u64;
        let places = match (-literal.exponent).max(0) as u64 {
            0 if !self.fractional => 0,
            places => places.max(self.places),
        };
        let allowed = Allowed {
            negative: self.negative || literal.negative,
            places,
            ..Allowed::digits(typed.max(self.digits).max(room.into()))
        };
        let Some(most) = most.map(|most| most.to_string()) else {
            return allowed;
        };
        let least = if allowed.negative {
            &format!("-{most}")
        } else {
            "0"
        };
        let in_words = message!(need_number_between, least, places, most = &most);
        Allowed {
            digits: most.len() as u64,
            most: Some(most + &"0".repeat(places as usize)),
            in_words: (places > 0).then_some(in_words),
            ..allowed
        }
    }
}

//! A number as it was typed: in decimal, in another base, or as a code.

use dashu_int::UBig;

use super::cursor::fold;
use crate::words::Numeral;

/// A literal with its own minus sign, worth ±`digits` × 10^`exponent`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Number {
    /// As it reads back, in ASCII and without grouping: `-2.50`, `1e30`, `0xFF`, `"007"`.
    pub(crate) text: String,
    /// Set only for a decimal, and never for zero.
    pub(crate) negative: bool,
    /// In decimal, without the point and without leading zeros: `250` for `2.50`.
    pub(crate) digits: String,
    pub(crate) exponent: i64,
    pub(crate) form: Form,
}

/// Letters are capitals, and leading zeros are kept.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Form {
    Decimal,
    InBase {
        base: u32,
        digits: String,
    },
    /// Without its spaces and hyphens. One with letters has no value, and `digits` is 0.
    Code(String),
}

/// The bases that a prefix such as `0x` stands for.
pub(crate) const PREFIXES: [(char, u32); 3] = [('x', 16), ('o', 8), ('b', 2)];

impl Number {
    pub(super) fn decimal(whole: &str, places: &str, exponent: Option<i64>) -> Self {
        let numeral = Numeral {
            whole: if whole.is_empty() { "0" } else { whole }.to_owned(),
            rest: places.to_owned(),
            exponent,
            ..Numeral::default()
        };
        Self {
            text: numeral.grouped(None),
            negative: false,
            digits: Numeral::scaled(false, &[whole, places].concat(), 0).whole,
            exponent: exponent.unwrap_or(0) - places.len() as i64,
            form: Form::Decimal,
        }
    }

    /// `None` unless all of `digits` are digits of `base`, which is from 2 to 36.
    pub(super) fn in_base(digits: &str, base: u32) -> Option<Self> {
        let digits = digits.to_ascii_uppercase();
        let value = UBig::from_str_radix(&digits, base).ok()?;
        let text = match PREFIXES.iter().find(|(_, known)| *known == base) {
            Some((letter, _)) => format!("0{letter}{digits}"),
            None => format!("decimal(\"{digits}\", {base})"),
        };
        Some(Self {
            text,
            form: Form::InBase { base, digits },
            ..Self::decimal(&value.to_string(), "", None)
        })
    }

    /// `None` unless `typed` is digits and letters, with only spaces and hyphens between them.
    pub(crate) fn code(typed: &str) -> Option<Self> {
        let typed: String = typed.chars().map(fold).collect();
        let is_own = |c: char| c.is_ascii_alphanumeric();
        let is_gap = |c: char| c == '-' || (c.is_whitespace() && !c.is_control());
        let typed = typed.trim();
        let has_ends = typed.starts_with(is_own) && typed.ends_with(is_own);
        let code = typed.replace(is_gap, "").to_ascii_uppercase();
        (has_ends && code.chars().all(is_own)).then(|| Self {
            text: format!("\"{code}\""),
            form: Form::Code(code.clone()),
            ..Self::decimal(if is_digits(&code) { &code } else { "" }, "", None)
        })
    }

    /// The characters of a code, or of a number that was typed as digits alone.
    pub(crate) fn characters(&self) -> Option<&str> {
        match &self.form {
            _ if self.column().is_some() => None,
            Form::Code(code) => Some(code),
            _ => is_digits(&self.text).then_some(&self.text),
        }
    }

    pub(crate) fn has_letters(&self) -> bool {
        matches!(&self.form, Form::Code(code) if !is_digits(code))
    }

    /// Written out in decimal with no exponent: `1000` for `1e3`, `-0.50` for `-.50`.
    pub(crate) fn plain(&self) -> String {
        if self.exponent == 0 && !self.negative {
            return self.digits.clone();
        }
        let zeros = "0".repeat(self.exponent.max(0) as usize);
        let places = (-self.exponent).max(0) as usize;
        Numeral::scaled(self.negative, &(self.digits.clone() + &zeros), places).to_string()
    }

    /// What its input cell holds.
    pub(crate) fn typed(&self) -> String {
        match &self.form {
            Form::Decimal => self.plain(),
            Form::InBase { digits, .. } | Form::Code(digits) => digits.clone(),
        }
    }

    /// What an input cell that held this number stands for, now that it holds `text`.
    pub(crate) fn retyped(&self, text: &str) -> Option<Self> {
        match self.form {
            Form::Decimal => {
                let text: String = text.chars().map(fold).filter(|&c| c != ',').collect();
                let numeral = Numeral::parse(&text).filter(Numeral::is_decimal)?;
                Some(Self::decimal(&numeral.whole, &numeral.rest, None).signed(numeral.negative))
            }
            Form::InBase { base, .. } => Self::code(text)?.read_in_base(base),
            Form::Code(_) => Self::code(text),
        }
    }

    /// Its characters as digits of `base`, with or without that base's prefix.
    pub(super) fn read_in_base(&self, base: u32) -> Option<Self> {
        let digits = self.characters()?.to_ascii_lowercase();
        let prefix = PREFIXES.iter().find(|(_, known)| *known == base);
        let bare = prefix.and_then(|(letter, _)| digits.strip_prefix(&format!("0{letter}")));
        Self::in_base(bare.unwrap_or(&digits), base)
    }

    pub(super) fn signed(self, negative: bool) -> Self {
        if negative { self.negated() } else { self }
    }

    /// For a decimal.
    pub(crate) fn negated(mut self) -> Self {
        self.negative = !self.negative && self.digits != "0";
        self.text = match self.text.strip_prefix('-') {
            Some(rest) => rest.to_owned(),
            None => format!("-{}", self.text),
        };
        self
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|digit| digit.is_ascii_digit())
}

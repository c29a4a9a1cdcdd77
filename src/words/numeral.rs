//! A number as it is written: its sign, digits, point and groups, and where it first goes wrong.

use std::fmt;

use super::message::{Message, message};

/// `-12.5`, `1.2e-3`, `22/7`, `0.58(3)` or `FF`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Numeral {
    pub(crate) negative: bool,
    /// The digits before the point, in ASCII. Those past 9 are capital letters.
    pub(crate) whole: String,
    /// The places, or a fraction's denominator.
    pub(crate) rest: String,
    /// How many of the last places repeat for ever.
    pub(crate) period: usize,
    /// A fraction's bar stands where the point would.
    pub(crate) is_fraction: bool,
    pub(crate) exponent: Option<i64>,
}

/// Which digit of a numeral, counted from 1 on the left of its part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Position {
    Digit(usize),
    Place(usize),
    Denominator(usize),
}

/// The first thing in which a numeral differs from the true one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slip {
    Sign,
    Exponent,
    /// How many digits each has before its point.
    Length {
        given: usize,
        truth: usize,
    },
    At(Position),
}

impl Numeral {
    /// Reads a numeral as it is written, with any spaces.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let packed = text.replace(char::is_whitespace, "");
        let unsigned = packed.strip_prefix('-').unwrap_or(&packed);
        let (number, exponent) = match unsigned.split_once('e') {
            Some((number, exponent)) => (number, Some(exponent.parse().ok()?)),
            None => (unsigned, None),
        };
        let (whole, rest) = number.split_once(['.', '/']).unwrap_or((number, ""));
        let bracketed = rest.strip_suffix(')').and_then(|rest| rest.split_once('('));
        let (once, repeated) = bracketed.unwrap_or((rest, ""));
        let rest = [once, repeated].concat();
        let is_digit = |digit: u8| digit.is_ascii_digit() || digit.is_ascii_uppercase();
        let is_number = !whole.is_empty() && whole.bytes().chain(rest.bytes()).all(is_digit);
        is_number.then(|| Self {
            negative: packed.starts_with('-'),
            whole: whole.to_owned(),
            rest,
            period: repeated.len(),
            is_fraction: number.contains('/'),
            exponent,
        })
    }

    /// `digits` with the point `places` from their right, and no needless zero or sign in front:
    /// `00250` and 2 give 2.50.
    pub(crate) fn scaled(negative: bool, digits: &str, places: usize) -> Self {
        let (whole, rest) = digits.split_at(digits.len().saturating_sub(places));
        let whole = whole.trim_start_matches('0');
        Self {
            negative: negative && digits.bytes().any(|digit| digit != b'0'),
            whole: if whole.is_empty() { "0" } else { whole }.to_owned(),
            rest: "0".repeat(places - rest.len()) + rest,
            ..Self::default()
        }
    }

    /// Whether it has only decimal digits and perhaps a point.
    pub(crate) fn is_decimal(&self) -> bool {
        let is_plain = !self.is_fraction && self.exponent.is_none() && self.period == 0;
        is_plain && self.digits().all(|digit| digit.is_ascii_digit())
    }

    /// Every digit, without the point.
    pub(crate) fn digits(&self) -> impl Iterator<Item = u8> {
        self.whole.bytes().chain(self.rest.bytes())
    }

    /// A decimal with exactly `places` places: cut toward zero, or filled up with zeros.
    pub(crate) fn to_places(&self, places: usize) -> Self {
        let kept = &self.rest[..places.min(self.rest.len())];
        let digits = [&self.whole, kept, &"0".repeat(places - kept.len())].concat();
        Self::scaled(self.negative, &digits, places)
    }

    /// With zeros in front, up to `length` digits before the point.
    pub(crate) fn padded(mut self, length: usize) -> Self {
        let zeros = "0".repeat(length.saturating_sub(self.whole.len()));
        self.whole.insert_str(0, &zeros);
        self
    }

    /// Where the digit that is `index`-th in [`Self::digits`] stands.
    pub(crate) fn position(&self, index: usize) -> Position {
        match index.checked_sub(self.whole.len()) {
            None => Position::Digit(index + 1),
            Some(after) if self.is_fraction => Position::Denominator(after + 1),
            Some(after) => Position::Place(after + 1),
        }
    }

    /// The index of each digit that is not that of `truth`, which must be as long before its point.
    pub(crate) fn wrong_digits<'a>(&'a self, truth: &'a Self) -> impl Iterator<Item = usize> {
        let true_digits = truth.digits().chain(std::iter::repeat(b'0'));
        let pairs = self.digits().zip(true_digits).enumerate();
        pairs.filter_map(|(index, (given, truth))| (given != truth).then_some(index))
    }

    /// `None` if the two are written alike.
    pub(crate) fn first_slip(&self, truth: &Self) -> Option<Slip> {
        let (given, length) = (self.whole.len(), truth.whole.len());
        if self.negative != truth.negative {
            return Some(Slip::Sign);
        }
        if self.exponent != truth.exponent {
            return Some(Slip::Exponent);
        }
        if given != length {
            let truth = length;
            return Some(Slip::Length { given, truth });
        }
        let shared = match self.is_fraction == truth.is_fraction {
            true => given + self.rest.len().min(truth.rest.len()),
            false => given,
        };
        let wrong = self.wrong_digits(truth).next().filter(|&at| at < shared);
        let index = wrong.or((self != truth).then_some(shared))?;
        Some(Slip::At(truth.position(index)))
    }

    /// With a space after every `group` digits, counted outward from the point.
    pub(crate) fn grouped(&self, group: Option<u64>) -> String {
        let group = group.map_or(usize::MAX, |n| n.try_into().unwrap_or(usize::MAX).max(1));
        let mut text = String::with_capacity(self.whole.len() + self.rest.len() + 2);
        text.extend(self.negative.then_some('-'));
        push_groups(&mut text, &self.whole, self.whole.len() % group, group);
        if self.is_fraction {
            text.push('/');
            push_groups(&mut text, &self.rest, self.rest.len() % group, group);
        } else if !self.rest.is_empty() {
            text.push('.');
            let (start, once) = (text.len(), self.rest.len() - self.period);
            push_groups(&mut text, &self.rest, 0, group);
            if self.period > 0 {
                text.insert(start + once + once / group, '(');
                text.push(')');
            }
        }
        text.extend(self.exponent.map(|exponent| format!("e{exponent}")));
        text
    }
}

/// The first group has `first` digits, or a full `group` if that is 0.
fn push_groups(text: &mut String, digits: &str, first: usize, group: usize) {
    let (head, mut rest) =
        digits.split_at(if first == 0 { group } else { first }.min(digits.len()));
    text.push_str(head);
    while !rest.is_empty() {
        let (next, after) = rest.split_at(group.min(rest.len()));
        text.extend([" ", next]);
        rest = after;
    }
}

impl fmt::Display for Numeral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.grouped(None))
    }
}

impl From<Position> for Message {
    fn from(position: Position) -> Self {
        match position {
            Position::Digit(number) => message!(position_digit, number),
            Position::Place(number) => message!(position_place, number),
            Position::Denominator(number) => message!(position_denominator, number),
        }
    }
}

impl From<Slip> for Message {
    fn from(slip: Slip) -> Self {
        match slip {
            Slip::Sign => message!(slip_sign),
            Slip::Exponent => message!(slip_exponent),
            Slip::Length { given, truth } => message!(slip_length, given, truth),
            Slip::At(position) => message!(slip_at, position = Self::from(position)),
        }
    }
}

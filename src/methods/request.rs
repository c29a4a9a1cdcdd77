//! What a grid is asked for with, besides its expression.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::layout::MAX_INPUT_DIGITS;
use super::{OptionError, Radix};
use crate::direct::{MAX_DIGITS, Style};
use crate::expr::{self, Constant, Kind};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Request {
    pub(crate) style: Style,
    /// Without one the planner picks the radix.
    pub(crate) radix: Option<Radix>,
    pub(crate) method: Option<Method>,
    /// Inputs may be retyped with up to this many digits.
    pub(crate) room: Option<u32>,
    /// Guard places beyond the planner's own, for a value that was too close to call.
    pub(crate) guard: u32,
}

impl Request {
    /// Sets an option by its name on the command line, from its value as typed.
    pub(crate) fn set(&mut self, name: &str, typed: &str) -> Result<(), OptionError> {
        let style = &mut self.style;
        match name {
            "digits" => style.digits = Some(number(name, typed, 0..=MAX_DIGITS)?),
            "sig" => style.sig = Some(number(name, typed, 1..=MAX_DIGITS)?),
            "base" => style.base = Some(number(name, typed, 2..=36)?),
            "group" => style.group = Some(number(name, typed, 1..=MAX_DIGITS)?),
            "room" => self.room = Some(number(name, typed, 1..=MAX_INPUT_DIGITS)?),
            "radix" => self.radix = Some(typed.parse()?),
            "method" => self.method = Some(typed.parse()?),
            "fraction" => {
                let wrong = |_| OptionError::Fraction(typed.to_owned());
                style.fraction = typed.trim().parse().map_err(wrong)?;
            }
            _ => return Err(OptionError::Unknown(name.to_owned())),
        }
        Ok(())
    }

    /// The options that a book's recipe records. One that cannot be read counts as not set.
    pub(crate) fn recorded(recipe: &[(String, String)]) -> Self {
        recipe
            .iter()
            .fold(Self::default(), |request, (name, typed)| {
                let mut changed = request.clone();
                changed.set(name, typed).map_or(request, |()| changed)
            })
    }

    /// The options that are set, by their names on the command line. The radix is left out, since
    /// a book records the one that it really has.
    pub(crate) fn options(&self) -> Vec<(String, String)> {
        let style = &self.style;
        let options = [
            ("digits", style.digits.map(|n| n.to_string())),
            ("sig", style.sig.map(|n| n.to_string())),
            ("fraction", style.fraction.then(|| "true".to_owned())),
            ("base", style.base.map(|n| n.to_string())),
            ("group", style.group.map(|n| n.to_string())),
            ("method", self.method.map(|method| method.to_string())),
            ("room", self.room.map(|n| n.to_string())),
        ];
        let set = |(name, value): (&str, Option<String>)| Some((name.to_owned(), value?));
        options.into_iter().filter_map(set).collect()
    }
}

/// Reads a number as an expression does, so `1e6` and `1,000,000` are both a million.
fn number<T: TryFrom<u64>>(
    name: &str,
    typed: &str,
    range: RangeInclusive<u64>,
) -> Result<T, OptionError> {
    let number = match expr::parse(typed).map(|tree| tree.kind) {
        Ok(Kind::Number(number)) if number.exponent.abs() < 20 => number.plain().parse().ok(),
        _ => None,
    };
    let number = number.filter(|number| range.contains(number));
    let number = number.and_then(|number| T::try_from(number).ok());
    number.ok_or_else(|| OptionError::Number {
        name: name.to_owned(),
        typed: typed.to_owned(),
        least: *range.start(),
        most: *range.end(),
    })
}

/// A way to compute a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Method {
    Series,
    Horner,
    Grouped,
    Wheeler,
    Machin,
}

impl Method {
    pub(crate) const ALL: [Self; 5] = [
        Self::Series,
        Self::Horner,
        Self::Grouped,
        Self::Wheeler,
        Self::Machin,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Series => "series",
            Self::Horner => "horner",
            Self::Grouped => "grouped",
            Self::Wheeler => "wheeler",
            Self::Machin => "machin",
        }
    }

    /// What it computes.
    pub(crate) fn constant(self) -> Constant {
        match self {
            Self::Machin => Constant::Pi,
            _ => Constant::E,
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Method {
    type Err = OptionError;

    fn from_str(text: &str) -> Result<Self, OptionError> {
        let named = |method: &Self| method.name().eq_ignore_ascii_case(text.trim());
        let method = Self::ALL.into_iter().find(named);
        method.ok_or_else(|| OptionError::Method(text.to_owned()))
    }
}

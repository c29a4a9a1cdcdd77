//! What a grid is asked for with, besides its expression.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::layout::MAX_INPUT_DIGITS;
use super::{OptionError, Radix};
use crate::direct::MAX_DIGITS;
use crate::expr::{self, Constant, Kind};
use crate::sheet::Recipe;
use crate::words::{Language, Style};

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
    /// Of the labels, the sheets' names and the reasons in `status`.
    pub(crate) language: Language,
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

    /// The options that a book's recipe records. Those that will not do count as not set.
    pub(crate) fn recorded(recipe: &Recipe) -> Self {
        let style = Some(recipe.style).filter(|style| style.check().is_ok());
        Self {
            style: style.unwrap_or_default(),
            radix: recipe.radix,
            method: recipe.method.as_ref().and_then(|name| name.parse().ok()),
            room: recipe
                .room
                .filter(|&room| (1..=MAX_INPUT_DIGITS).contains(&room.into())),
            ..Self::default()
        }
    }

    /// What a book of `expression`, made with these options, records.
    pub(crate) fn recipe(&self, expression: Option<String>) -> Recipe {
        Recipe {
            expression,
            style: self.style,
            radix: self.radix,
            method: self.method.map(|method| method.to_string()),
            room: self.room,
            ..Recipe::default()
        }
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

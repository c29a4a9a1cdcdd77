//! What a grid is asked for with, besides its expression.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::limits::MAX_INPUT_DIGITS;
use crate::direct::MAX_DIGITS;
use crate::expr::{self, Constant, Expr, Kind};
use crate::sheet::{NoRadix, Radix, Recipe, Room};
use crate::words::{Language, Message, Setting, Style, message};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Request {
    pub(crate) style: Style,
    /// Without one the planner picks the radix.
    pub(crate) radix: Option<Radix>,
    pub(crate) method: Option<Method>,
    /// Inputs may be retyped with up to this many digits.
    pub(crate) room: Option<Room>,
    /// One operation is laid out as a pupil writes it.
    pub(crate) paper: bool,
    /// For the row of a table: the inputs that are its columns. No other can be retyped there.
    pub(crate) in_row: Option<Vec<usize>>,
    /// Guard places beyond the planner's own, for a value that was too close to call.
    pub(crate) guard: u32,
    /// Of the labels, the sheets' names and the reasons in `status`.
    pub(crate) language: Language,
}

/// A setting whose value, as typed, cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum OptionError {
    Radix(#[from] NoRadix),
    Method(String),
    Number(Setting, String, RangeInclusive<u64>),
    Switch(Setting, String),
    /// The setting is not one of [`Request::SETTINGS`].
    Foreign(Setting),
}

impl OptionError {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Radix(error) => error.message(),
            Self::Method(typed) => message!(option_no_method, typed),
            Self::Number(setting, typed, range) => {
                let (least, most) = (range.start(), range.end());
                message!(option_no_number, setting, typed, least, most)
            }
            Self::Switch(setting, typed) => message!(option_no_switch, setting, typed),
            Self::Foreign(setting) => message!(option_foreign, setting),
        }
    }
}

impl Request {
    pub(crate) const SETTINGS: [Setting; 11] = {
        use Setting::*;
        [
            Digits, Sig, Round, Fraction, Repeating, Base, Group, Radix, Method, Room, Paper,
        ]
    };

    /// Sets one of [`Self::SETTINGS`] from its value as typed.
    pub(crate) fn set(&mut self, setting: Setting, typed: &str) -> Result<(), OptionError> {
        let style = &mut self.style;
        let switch = || {
            let wrong = |_| OptionError::Switch(setting, typed.to_owned());
            typed.trim().parse().map_err(wrong)
        };
        match setting {
            Setting::Digits => style.digits = Some(number(setting, typed, 0..=MAX_DIGITS)?),
            Setting::Sig => style.sig = Some(number(setting, typed, 1..=MAX_DIGITS)?),
            Setting::Base => style.base = Some(number(setting, typed, 2..=36)?),
            Setting::Group => style.group = Some(number(setting, typed, 1..=MAX_DIGITS)?),
            Setting::Room => self.room = Some(room(typed)?),
            Setting::Radix => self.radix = Some(typed.parse()?),
            Setting::Method => self.method = Some(typed.parse()?),
            Setting::Paper => self.paper = switch()?,
            Setting::Round => style.round = switch()?,
            Setting::Fraction => style.fraction = switch()?,
            Setting::Repeating => style.repeating = switch()?,
            _ => return Err(OptionError::Foreign(setting)),
        }
        Ok(())
    }

    /// The options that a book's recipe records. Those that will not do count as not set.
    pub(crate) fn recorded(recipe: &Recipe) -> Self {
        let style = Some(recipe.style).filter(|style| style.check().is_ok());
        Self {
            style: style.unwrap_or_default(),
            paper: recipe.paper,
            radix: recipe.radix,
            method: recipe.method.as_ref().and_then(|name| name.parse().ok()),
            room: (recipe.room.as_ref()).and_then(|own| room(&own.to_string()).ok()),
            ..Self::default()
        }
    }

    /// The digits that were asked for the literal `operand`, or 0.
    pub(super) fn room_for(&self, operand: &Expr) -> u32 {
        match (&self.room, &operand.kind) {
            (Some(room), Kind::Input(input)) => room.of(input.index),
            _ => 0,
        }
    }

    /// Whether the literal `operand` keeps its value, and so needs no room beyond its own.
    pub(super) fn holds_fixed(&self, operand: &Expr) -> bool {
        matches!((&self.in_row, &operand.kind), (Some(fed), Kind::Input(input)) if !fed.contains(&input.index))
    }

    /// What a book of `expression`, made with these options, records.
    pub(crate) fn recipe(&self, expression: Option<String>) -> Recipe {
        Recipe {
            expression,
            style: self.style,
            paper: self.paper,
            radix: self.radix,
            method: self.method.map(|method| method.to_string()),
            room: self.room.clone(),
            ..Recipe::default()
        }
    }
}

/// One length, or a list of them. What can be one length is: `1,000` is a thousand.
fn room(typed: &str) -> Result<Room, OptionError> {
    let length = |typed| number(Setting::Room, typed, 1..=MAX_INPUT_DIGITS);
    let list = |_| {
        typed
            .split([',', '\u{ff0c}', '\u{3001}'])
            .map(length)
            .collect()
    };
    length(typed)
        .map(|all| vec![all])
        .or_else(list)
        .map(Room::new)
}

/// Reads a number as an expression does, so `1e6` and `1,000,000` are both a million.
fn number<T: TryFrom<u64>>(
    setting: Setting,
    typed: &str,
    range: RangeInclusive<u64>,
) -> Result<T, OptionError> {
    let number = match expr::parse(typed).map(|tree| tree.kind) {
        Ok(Kind::Number(number)) if number.exponent.abs() < 20 => number.plain().parse().ok(),
        _ => None,
    };
    let number = number.filter(|number| range.contains(number));
    let number = number.and_then(|number| T::try_from(number).ok());
    number.ok_or_else(|| OptionError::Number(setting, typed.to_owned(), range))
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

//! Sentences, counts and times as the window writes them.

use std::fmt;

use crate::words::{Message, Numeral, Variable, message};

/// A message from the core as a sentence of its own.
pub(crate) fn sentence(text: &str) -> String {
    let first = text.split(' ').next().unwrap_or_default();
    let is_word = first.len() > 1 && first.chars().all(|c| c.is_ascii_lowercase());
    match is_word || first == "a" {
        true => text[..1].to_uppercase() + &text[1..],
        false => text.to_owned(),
    }
}

/// Written `1,234,567`.
#[derive(Clone, Copy)]
pub(crate) struct Count(u64);

pub(crate) fn count(number: impl TryInto<u64>) -> Count {
    Count(number.try_into().unwrap_or(0))
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let numeral = Numeral::scaled(false, &self.0.to_string(), 0);
        f.write_str(&numeral.grouped(Some(3)).replace(' ', ","))
    }
}

/// One that needs no comma stays a number, which picks its plural.
impl From<Count> for Variable {
    fn from(count: Count) -> Self {
        match count.0 {
            ..1000 => count.0.into(),
            _ => count.to_string().into(),
        }
    }
}

/// A time to two or three figures, in the unit that suits it.
pub(crate) fn duration(seconds: f64) -> Message {
    let rounded = |amount: f64| match amount {
        ..1.0 => ((amount * 100.0).round() / 100.0).to_string(),
        ..10.0 => ((amount * 10.0).round() / 10.0).to_string(),
        _ => amount.round().to_string(),
    };
    match seconds {
        ..1.0 => message!(ui_milliseconds, amount = rounded(seconds * 1e3)),
        ..60.0 => message!(ui_seconds, amount = rounded(seconds)),
        ..3600.0 => message!(ui_minutes, amount = rounded(seconds / 60.0)),
        _ => message!(ui_hours, amount = rounded(seconds / 3600.0)),
    }
}

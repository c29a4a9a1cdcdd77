//! What users read: messages in each language, the remedies that go with them, and numerals.

pub(crate) mod ids;
mod language;
mod message;
mod numeral;
mod provenance;
mod remedy;
mod style;
#[cfg(test)]
mod tests;

pub(crate) use language::Language;
pub(crate) use message::{Message, Variable, Voice, message};
pub(crate) use numeral::{Numeral, Position, Slip};
pub use provenance::{Certainty, Origin};
pub(crate) use remedy::{Remedy, Setting};
pub(crate) use style::Style;

/// `text`, with its middle left out if it has more than `most` characters.
pub(crate) fn shortened(text: &str, most: usize) -> String {
    let length = text.chars().count();
    if length <= most {
        return text.to_owned();
    }
    let head: String = text.chars().take(most / 2).collect();
    let tail: String = text.chars().skip(length - (most - 1) / 2).collect();
    format!("{head}…{tail}")
}

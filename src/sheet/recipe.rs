//! How a book was made. A workbook records it as pairs of texts, such as `expression`, `100!`.

use serde::{Deserialize, Serialize};

use super::radix::Radix;
use super::room::Room;
use crate::words::{Setting, Style};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "Pairs", into = "Pairs")]
pub(crate) struct Recipe {
    /// What the book computes, or is meant to.
    pub(crate) expression: Option<String>,
    pub(crate) style: Style,
    pub(crate) radix: Option<Radix>,
    /// The method's name.
    pub(crate) method: Option<String>,
    pub(crate) room: Option<Room>,
    pub(crate) paper: bool,
    /// Someone has changed its cells since.
    pub(crate) edited: bool,
    /// Whatever else is recorded, such as how many terms a series has. Nothing depends on it.
    pub(crate) facts: Pairs,
}

type Pairs = Vec<(String, String)>;

const EXPRESSION: &str = "expression";
const EDITED: &str = "edited";

impl Recipe {
    /// True for a book that Ketagrid neither made nor edited.
    pub(crate) fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// A value that cannot be read counts as not set.
impl From<Pairs> for Recipe {
    fn from(mut pairs: Pairs) -> Self {
        let mut take = |key: &str| {
            let index = pairs.iter().position(|(own, _)| own == key)?;
            Some(pairs.remove(index).1)
        };
        fn read<T: std::str::FromStr>(text: Option<String>) -> Option<T> {
            text?.trim().parse().ok()
        }
        Self {
            expression: take(EXPRESSION),
            style: Style {
                digits: read(take(Setting::Digits.key())),
                sig: read(take(Setting::Sig.key())),
                fraction: read(take(Setting::Fraction.key())).unwrap_or(false),
                repeating: read(take(Setting::Repeating.key())).unwrap_or(false),
                round: read(take(Setting::Round.key())).unwrap_or(false),
                base: read(take(Setting::Base.key())),
                group: read(take(Setting::Group.key())),
            },
            radix: read(take(Setting::Radix.key())),
            method: take(Setting::Method.key()),
            room: read(take(Setting::Room.key())),
            paper: read(take(Setting::Paper.key())).unwrap_or(false),
            edited: take(EDITED).is_some(),
            facts: pairs,
        }
    }
}

impl From<Recipe> for Pairs {
    fn from(recipe: Recipe) -> Self {
        fn text(value: Option<impl ToString>) -> Option<String> {
            value.map(|value| value.to_string())
        }
        let (style, switch) = (recipe.style, |on: bool| text(on.then_some(true)));
        let known = [
            (EXPRESSION, recipe.expression),
            (Setting::Radix.key(), text(recipe.radix)),
            (Setting::Digits.key(), text(style.digits)),
            (Setting::Sig.key(), text(style.sig)),
            (Setting::Fraction.key(), switch(style.fraction)),
            (Setting::Repeating.key(), switch(style.repeating)),
            (Setting::Round.key(), switch(style.round)),
            (Setting::Base.key(), text(style.base)),
            (Setting::Group.key(), text(style.group)),
            (Setting::Method.key(), recipe.method),
            (Setting::Room.key(), text(recipe.room)),
            (Setting::Paper.key(), switch(recipe.paper)),
            (EDITED, switch(recipe.edited)),
        ];
        let set = |(key, value): (&str, Option<String>)| Some((key.to_owned(), value?));
        known
            .into_iter()
            .filter_map(set)
            .chain(recipe.facts)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pairs_of_format_1_are_read_and_written_alike() {
        let stored = r#"[["expression","e"],["radix","10^8"],["digits","30"],["method","horner"],["edited","true"],["terms","31"]]"#;
        let recipe: Recipe = serde_json::from_str(stored).unwrap();
        assert_eq!(
            (recipe.radix, recipe.style),
            (Some(Radix::USUAL), Style::places(30))
        );
        assert!(recipe.edited);
        assert_eq!(serde_json::to_string(&recipe).unwrap(), stored);
    }
}

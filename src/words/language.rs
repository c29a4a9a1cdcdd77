//! The languages: one for each Fluent file in `assets/locales/`.

use std::sync::{Mutex, PoisonError};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use serde::{Deserialize, Serialize};

/// The code and the text of each file, English first.
pub(super) const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

/// For each file, in the order of the ids: where a message starts, where its id ends, and where it does.
const PLACES: &[&[[u32; 3]]] = include!(concat!(env!("OUT_DIR"), "/message_places.rs"));

/// Stored settings know these two by name, and any other by its code.
const STORED: [(&str, &str); 2] = [("en", "English"), ("ja", "Japanese")];

/// A place in [`FILES`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Language(usize);

impl TryFrom<String> for Language {
    type Error = String;

    fn try_from(stored: String) -> Result<Self, String> {
        (Self::all().find(|&language| String::from(language) == stored)).ok_or(stored)
    }
}

impl From<Language> for String {
    fn from(language: Language) -> Self {
        let named = STORED.iter().find(|(code, _)| *code == language.code());
        named.map_or(language.code(), |(_, name)| name).into()
    }
}

impl Language {
    pub(crate) const ENGLISH: Self = Self(0);

    /// English comes first.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..FILES.len()).map(Self)
    }

    /// The language of a code or a locale: `ja`, `ja-JP`, `ja_JP.UTF-8`.
    pub(crate) fn of(locale: &str) -> Option<Self> {
        let code = locale.trim().split(['-', '_', '.']).next()?;
        Self::all().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    #[cfg(test)]
    pub(crate) fn japanese() -> Self {
        Self::of("ja").unwrap()
    }

    /// `en`, `ja`.
    pub(crate) fn code(self) -> &'static str {
        FILES[self.0].0
    }

    /// What the language calls itself.
    pub(crate) fn name(self) -> String {
        self.format("language_name", &FluentArgs::new())
    }

    /// A message that a file lacks is given in English.
    pub(super) fn format(self, id: &str, variables: &FluentArgs) -> String {
        let mut languages = [self, Self::ENGLISH].into_iter();
        let text = languages.find_map(|language| language.format_own(id, variables));
        text.unwrap_or_else(|| id.to_owned())
    }

    /// Each message is parsed when it is first wanted, so none can refer to another. A test holds
    /// every file to be sound.
    fn format_own(self, id: &str, variables: &FluentArgs) -> Option<String> {
        static BUNDLES: [Mutex<Option<FluentBundle<FluentResource>>>; FILES.len()] =
            [const { Mutex::new(None) }; FILES.len()];
        let mut bundle = (BUNDLES[self.0].lock()).unwrap_or_else(PoisonError::into_inner);
        let bundle = bundle.get_or_insert_with(|| {
            let locale = self.code().parse().unwrap_or_default();
            let mut bundle = FluentBundle::new_concurrent(vec![locale]);
            // The marks that isolate a variable's direction would end up in cells and formulas.
            bundle.set_use_isolating(false);
            bundle
        });
        if !bundle.has_message(id) {
            let resource = FluentResource::try_new(self.source(id)?.to_owned());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(sound_part, _)| sound_part));
        }
        let pattern = bundle.get_message(id)?.value()?;
        let text = bundle.format_pattern(pattern, Some(variables), &mut Vec::new());
        Some(text.into_owned())
    }

    /// The lines of the file from this message up to the next.
    pub(super) fn source(self, id: &str) -> Option<&'static str> {
        let (text, places) = (FILES[self.0].1, PLACES[self.0]);
        let part = |from: u32, to: u32| &text[from as usize..to as usize];
        let found = places.binary_search_by_key(&id, |&[start, end, _]| part(start, end));
        let [start, _, end] = places[found.ok()?];
        Some(part(start, end))
    }
}

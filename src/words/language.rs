//! The languages: one for each Fluent file in `assets/locales/`.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use serde::{Deserialize, Serialize};

/// The code and the text of each file, English first.
pub(super) const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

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
        let found = [self, Self::ENGLISH].into_iter().find_map(|language| {
            let bundle = language.bundle();
            Some((bundle, bundle.get_message(id)?.value()?))
        });
        found.map_or(id.to_owned(), |(bundle, pattern)| {
            let text = bundle.format_pattern(pattern, Some(variables), &mut Vec::new());
            text.into_owned()
        })
    }

    /// A file is parsed when its first message is wanted. A test holds every file to be sound.
    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; FILES.len()] =
            [const { OnceLock::new() }; FILES.len()];
        BUNDLES[self.0].get_or_init(|| {
            let (code, text) = FILES[self.0];
            let mut bundle = FluentBundle::new_concurrent(vec![code.parse().unwrap_or_default()]);
            // The marks that isolate a variable's direction would end up in cells and formulas.
            bundle.set_use_isolating(false);
            let resource = FluentResource::try_new(text.to_owned());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(sound_part, _)| sound_part));
            bundle
        })
    }
}

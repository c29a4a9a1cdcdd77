//! The two languages of the interface and the lesson notes.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Language {
    #[default]
    English,
    Japanese,
}

impl Language {
    pub(crate) fn pick<T>(self, english: T, japanese: T) -> T {
        match self {
            Self::English => english,
            Self::Japanese => japanese,
        }
    }
}

/// A text in both languages. An empty Japanese text falls back on the English.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Bilingual {
    pub(crate) en: String,
    pub(crate) ja: String,
}

impl Bilingual {
    pub(crate) fn new(en: impl Into<String>, ja: impl Into<String>) -> Self {
        Self {
            en: en.into(),
            ja: ja.into(),
        }
    }

    /// What `text` gives for each language.
    pub(crate) fn of(text: impl Fn(Language) -> String) -> Self {
        Self::new(text(Language::English), text(Language::Japanese))
    }

    pub(crate) fn get(&self, language: Language) -> &str {
        match language {
            Language::Japanese if !self.ja.is_empty() => &self.ja,
            _ => &self.en,
        }
    }
}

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

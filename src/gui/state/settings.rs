//! What the window remembers between runs.

use std::ops::RangeInclusive;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::files::FileName;
use crate::words::Language;

/// Raised when a field changes its meaning. Adding a field needs no new version.
const VERSION: u64 = 1;
const RECENT_FILES: usize = 8;
const ZOOMS: RangeInclusive<f32> = 0.6..=3.0;
/// Cells a second.
pub(crate) const SPEEDS: RangeInclusive<f32> = 0.25..=500.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Settings {
    pub(crate) language: Language,
    pub(crate) theme: Theme,
    pub(crate) zoom: f32,
    pub(crate) speed: f32,
    pub(crate) arrows: bool,
    pub(crate) minimap: bool,
    pub(crate) side_panel: bool,
    /// Cells show their formulas. Like `presenting`, it is not remembered.
    pub(crate) formulas: bool,
    pub(crate) presenting: bool,
    /// Newest first.
    pub(crate) recent: Vec<FileName>,
    /// Fields that a later release wrote, kept for it.
    unknown: Map<String, Value>,
}

/// A change to one setting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Choice {
    Language(Language),
    Theme(Theme),
    Zoom(f32),
    Speed(f32),
    Arrows(bool),
    Minimap(bool),
    SidePanel(bool),
    Formulas(bool),
    Presenting(bool),
}

impl Settings {
    pub(crate) fn choose(&mut self, choice: Choice) {
        match choice {
            Choice::Language(language) => self.language = language,
            Choice::Theme(theme) => self.theme = theme,
            Choice::Zoom(zoom) => self.zoom = within(zoom, ZOOMS),
            Choice::Speed(speed) => self.speed = within(speed, SPEEDS),
            Choice::Arrows(on) => self.arrows = on,
            Choice::Minimap(on) => self.minimap = on,
            Choice::SidePanel(on) => self.side_panel = on,
            Choice::Formulas(on) => self.formulas = on,
            Choice::Presenting(on) => self.presenting = on,
        }
    }

    pub(crate) fn new(language: Language) -> Self {
        Self::read("", language)
    }

    /// Reads what it can of `text`. A field that is missing or unreadable gets its default, and so
    /// do all fields of a later format version.
    pub(crate) fn read(text: &str, language: Language) -> Self {
        let mut fields: Map<String, Value> = serde_json::from_str(text).unwrap_or_default();
        if take(&mut fields, "version", VERSION) > VERSION {
            fields.clear();
        }
        let recent: Vec<String> = take(&mut fields, "recent", Vec::new());
        Self {
            language: take(&mut fields, "language", language),
            theme: take(&mut fields, "theme", Theme::System),
            zoom: within(take(&mut fields, "zoom", 1.0), ZOOMS),
            speed: within(take(&mut fields, "speed", 1.0), SPEEDS),
            arrows: take(&mut fields, "arrows", true),
            minimap: take(&mut fields, "minimap", true),
            side_panel: take(&mut fields, "side_panel", true),
            formulas: false,
            presenting: false,
            recent: recent.into_iter().map(FileName::from).collect(),
            unknown: fields,
        }
    }

    pub(crate) fn write(&self) -> String {
        let mut fields = json!({
            "version": VERSION,
            "language": self.language,
            "theme": self.theme,
            "zoom": self.zoom,
            "speed": self.speed,
            "arrows": self.arrows,
            "minimap": self.minimap,
            "side_panel": self.side_panel,
            "recent": self.recent.iter().filter_map(|name| name.to_str()).collect::<Vec<_>>(),
        });
        for (name, value) in &self.unknown {
            fields[name] = value.clone();
        }
        fields.to_string()
    }

    pub(crate) fn remember(&mut self, name: FileName) {
        self.recent.retain(|other| *other != name);
        self.recent.insert(0, name);
        self.recent.truncate(RECENT_FILES);
    }
}

fn within(value: f32, range: RangeInclusive<f32>) -> f32 {
    value.clamp(*range.start(), *range.end())
}

fn take<T: DeserializeOwned>(fields: &mut Map<String, Value>, name: &str, default: T) -> T {
    let value = fields.remove(name).map(serde_json::from_value);
    value.and_then(Result::ok).unwrap_or(default)
}

#[cfg(test)]
mod tests {
    use super::*;

    const ENGLISH: Language = Language::ENGLISH;

    #[test]
    fn settings_come_back_as_they_were_written() {
        let mut settings = Settings::new(Language::japanese());
        (settings.theme, settings.zoom, settings.arrows) = (Theme::Dark, 1.5, false);
        for name in ["a.xlsx", "b.toml", "a.xlsx"] {
            settings.remember(name.into());
        }
        assert_eq!(settings.recent.len(), 2);
        assert_eq!(Settings::read(&settings.write(), ENGLISH), settings);
    }

    #[test]
    fn settings_of_format_1_open_whole() {
        let stored = r#"{"version":1,"language":"Japanese","theme":"Dark","zoom":1.5,"speed":4.0,"arrows":false,"minimap":false,"side_panel":false,"recent":["/home/class/rsa.xlsx"]}"#;
        let settings = Settings::read(stored, ENGLISH);
        assert_eq!(
            (settings.language, settings.theme),
            (Language::japanese(), Theme::Dark)
        );
        assert_eq!((settings.zoom, settings.speed), (1.5, 4.0));
        assert!(!settings.arrows && !settings.minimap && !settings.side_panel);
        assert_eq!(settings.recent, [FileName::from("/home/class/rsa.xlsx")]);
        assert_eq!(Settings::read(&settings.write(), ENGLISH), settings);
        let english = Settings::read(&stored.replace("Japanese", "English"), Language::japanese());
        assert_eq!(english.language, ENGLISH);
    }

    #[test]
    fn a_bad_field_costs_only_itself_and_unknown_ones_are_kept() {
        let text = r#"{"version":1,"theme":"Sepia","zoom":99,"minimap":false,"sound":"on"}"#;
        let settings = Settings::read(text, ENGLISH);
        assert_eq!((settings.theme, settings.zoom), (Theme::System, 3.0));
        assert!(!settings.minimap && settings.arrows);
        assert!(settings.write().contains(r#""sound":"on""#));
    }

    #[test]
    fn rubbish_and_later_versions_give_the_defaults() {
        for text in ["", "[1", "7", r#"{"version":2,"zoom":2}"#] {
            assert_eq!(Settings::read(text, ENGLISH), Settings::new(ENGLISH));
        }
    }
}

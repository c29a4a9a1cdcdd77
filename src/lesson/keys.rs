//! The keys of a lesson file.

use std::collections::{BTreeMap, HashMap};

use serde::Deserialize;
use toml::{Spanned, Value};

use super::error::{Mistake, mistake};
use super::level::Level;
use crate::expr;
use crate::methods::Request;
use crate::sheet::Role;
use crate::words::{Language, Message, Setting, Voice, message};

/// The newest format that can be read.
const FORMAT: i64 = 1;

/// Read before the rest, since a newer format may have keys that this one lacks.
#[derive(Deserialize)]
struct Version {
    format: Option<Spanned<i64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct File {
    #[serde(rename = "format")]
    _format: Option<i64>,
    pub(super) title: Option<Words>,
    pub(super) notes: Option<Words>,
    pub(super) order: Option<i64>,
    #[serde(default)]
    pub(super) level: Level,
    pub(super) result: Option<Spanned<Value>>,
    expression: Option<Spanned<String>>,
    digits: Typed,
    sig: Typed,
    round: Typed,
    fraction: Typed,
    repeating: Typed,
    base: Typed,
    group: Typed,
    radix: Typed,
    method: Typed,
    room: Typed,
    paper: Typed,
    pub(super) sheet: Option<SheetKeys>,
    pub(super) answer: Option<AnswerKeys>,
    #[serde(default)]
    pub(super) names: BTreeMap<String, Spanned<String>>,
    #[serde(default)]
    pub(super) stage: Vec<StageKeys>,
    #[serde(default)]
    pub(super) fill: Vec<FillKeys>,
    /// For each language, what to put in place of the texts of the fills.
    #[serde(default)]
    pub(super) translate: HashMap<Code, BTreeMap<String, Spanned<String>>>,
}

type Typed = Option<Spanned<Value>>;

#[derive(Clone, Deserialize)]
#[serde(untagged)]
#[serde(expecting = "expected a text in quotes, or one under .en and one under .ja")]
pub(super) enum Words {
    One(String),
    ByLanguage(HashMap<Code, String>),
}

impl From<&Words> for Message {
    /// English is the fallback, so without it any other text takes its place.
    fn from(words: &Words) -> Self {
        match words {
            Words::One(text) => Self::verbatim(text.trim()),
            Words::ByLanguage(texts) => Self::each(|language| {
                let own = [language, Language::ENGLISH].map(|wanted| texts.get(&Code(wanted)));
                let text = own.into_iter().flatten().chain(texts.values()).next();
                text.map_or("", |text| text.trim()).to_owned()
            }),
        }
    }
}

/// A language, as a key: `en`, `ja`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Code(pub(super) Language);

impl TryFrom<String> for Code {
    type Error = String;

    /// The error is worded as the parser's own are, so that it gets the same advice.
    fn try_from(code: String) -> Result<Self, String> {
        let known: String = Language::all()
            .map(|own| format!(" `{}`", own.code()))
            .collect();
        let language = Language::all().find(|language| language.code() == code);
        language
            .map(Self)
            .ok_or(format!("unknown language `{code}`{known}"))
    }
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SheetKeys {
    pub(super) name: Option<Spanned<String>>,
    pub(super) freeze: Option<Spanned<String>>,
    #[serde(default)]
    pub(super) widths: BTreeMap<String, Spanned<u8>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct AnswerKeys {
    pub(super) row: Spanned<String>,
    #[serde(default)]
    pub(super) cells_after_point: u32,
    /// A cell that says `OK`, or what is wrong.
    pub(super) status: Option<Spanned<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct StageKeys {
    pub(super) rows: Spanned<String>,
    pub(super) label: Words,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct FillKeys {
    pub(super) range: Spanned<String>,
    pub(super) every: Option<Spanned<u32>>,
    pub(super) formula: Option<Spanned<String>>,
    /// The cell for which the formula is written, if not the first.
    pub(super) at: Option<Spanned<String>>,
    pub(super) value: Option<Spanned<Value>>,
    pub(super) values: Option<Spanned<Vec<Spanned<Value>>>>,
    pub(super) count_from: Option<i32>,
    #[serde(default)]
    pub(super) role: Role,
    #[serde(default)]
    pub(super) pad: u8,
}

impl File {
    pub(super) fn parse(text: &str) -> Result<Self, Mistake> {
        let of_toml = |error| Mistake::of_toml(&error, text);
        if let Some(stated) = toml::from_str::<Version>(text).map_err(of_toml)?.format {
            let (format, known, span) = (*stated.get_ref(), FORMAT, stated.span());
            match format {
                1..=FORMAT => {}
                ..1 => return Err(mistake(message!(lesson_no_format, format, known), span)),
                _ => return Err(mistake(message!(lesson_newer, format, known), span)),
            }
        }
        let file: Self = toml::from_str(text).map_err(of_toml)?;
        let describes_fills = file.sheet.is_some()
            || file.answer.is_some()
            || !(file.names.is_empty() && file.stage.is_empty() && file.translate.is_empty());
        match (&file.fill[..], &file.expression) {
            ([], _) if describes_fills => Err(mistake(message!(lesson_no_fills), None)),
            ([], None) => Err(mistake(message!(lesson_empty), None)),
            _ => Ok(file),
        }
    }

    pub(super) fn expression(&self, text: &str) -> Result<Option<String>, Mistake> {
        let Some(typed) = &self.expression else {
            return Ok(None);
        };
        let Err(error) = expr::parse(typed.get_ref()) else {
            return Ok(Some(typed.get_ref().clone()));
        };
        // With an escape in the string, its bytes no longer match the file's.
        let (whole, inner) = (typed.span(), error.span());
        let start = text[whole.clone()].find(typed.get_ref().as_str());
        let start = start.map(|start| whole.start + start);
        let span = start.map_or(whole, |start| start + inner.start..start + inner.end);
        Err(mistake(error.message(), span))
    }

    pub(super) fn request(&self, text: &str) -> Result<Request, Mistake> {
        let settings = [
            (Setting::Digits, &self.digits),
            (Setting::Sig, &self.sig),
            (Setting::Fraction, &self.fraction),
            (Setting::Base, &self.base),
            (Setting::Round, &self.round),
            (Setting::Repeating, &self.repeating),
            (Setting::Group, &self.group),
            (Setting::Radix, &self.radix),
            (Setting::Method, &self.method),
            (Setting::Room, &self.room),
            (Setting::Paper, &self.paper),
        ];
        let mut request = Request::default();
        for (setting, typed) in settings {
            if let Some(typed) = typed {
                let refused = |why: Message| {
                    mistake(
                        Message::each(|language| why.text_for(language, &Keys)),
                        typed.span(),
                    )
                };
                let set = request.set(setting, &as_typed(typed, text));
                set.map_err(|error| refused(error.message()))?;
                (request.style.check()).map_err(|error| refused(error.message()))?;
            }
        }
        Ok(request)
    }
}

/// A lesson speaks of a setting by its key.
struct Keys;

impl Voice for Keys {
    fn name(&self, setting: Setting) -> Message {
        Message::verbatim(setting.key())
    }
}

/// A string's content, or any other value as it stands in the file: `1e8` and `"1e8"` are one.
pub(super) fn as_typed(value: &Spanned<Value>, text: &str) -> String {
    match value.get_ref() {
        Value::String(content) => content.clone(),
        _ => text.get(value.span()).unwrap_or("").replace('_', ""),
    }
}

//! The keys of a lesson file.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::{Spanned, Value};

use super::error::{Mistake, Problem};
use super::{FORMAT, Lesson, laid};
use crate::expr;
use crate::methods::Request;
use crate::sheet::Role;
use crate::words::Message;

/// Lessons that state no place in the list come last.
const LAST: i64 = 1000;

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
    title: Option<Words>,
    notes: Option<Words>,
    order: Option<i64>,
    result: Option<Spanned<Value>>,
    expression: Option<Spanned<String>>,
    digits: Setting,
    sig: Setting,
    fraction: Setting,
    base: Setting,
    group: Setting,
    radix: Setting,
    method: Setting,
    room: Setting,
    pub(super) sheet: Option<SheetKeys>,
    pub(super) answer: Option<AnswerKeys>,
    #[serde(default)]
    pub(super) names: BTreeMap<String, Spanned<String>>,
    #[serde(default)]
    pub(super) stage: Vec<StageKeys>,
    #[serde(default)]
    pub(super) fill: Vec<FillKeys>,
}

type Setting = Option<Spanned<Value>>;

#[derive(Clone, Deserialize)]
#[serde(untagged, deny_unknown_fields)]
#[serde(expecting = "expected a text in quotes, or one under .en and one under .ja")]
pub(super) enum Words {
    One(String),
    Both {
        en: Option<String>,
        ja: Option<String>,
    },
}

impl From<Words> for Message {
    fn from(words: Words) -> Self {
        let (en, ja) = match words {
            Words::One(text) => (text, String::new()),
            Words::Both { en, ja } => (
                en.or(ja.clone()).unwrap_or_default(),
                ja.unwrap_or_default(),
            ),
        };
        Self::pair(en.trim(), ja.trim())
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

pub(super) fn read(name: &str, text: &str) -> Result<Lesson, Mistake> {
    let mistake = |error| Mistake::of_toml(&error, text);
    if let Some(format) = toml::from_str::<Version>(text).map_err(mistake)?.format {
        match *format.get_ref() {
            1..=FORMAT => {}
            newer if newer > FORMAT => return Err(Problem::Newer(newer).at(format.span())),
            other => return Err(Problem::NoSuchFormat(other).at(format.span())),
        }
    }
    let file: File = toml::from_str(text).map_err(mistake)?;
    let words = |words: &Option<Words>| words.clone().map(Message::from);
    let mut lesson = Lesson {
        name: name.to_owned(),
        title: words(&file.title).unwrap_or_else(|| Message::pair(name, "")),
        notes: words(&file.notes).unwrap_or_default(),
        expression: file.expression(text)?,
        request: file.request(text)?,
        laid: None,
        result: file.result.as_ref().map(|result| as_typed(result, text)),
        text: text.to_owned(),
        order: file.order.unwrap_or(LAST),
    };
    let describes_fills = file.sheet.is_some()
        || file.answer.is_some()
        || !(file.names.is_empty() && file.stage.is_empty());
    if !file.fill.is_empty() {
        let book = laid::book(&file, &lesson)?;
        lesson.request = Request::recorded(&book.recipe);
        lesson.laid = Some(book);
    } else if describes_fills {
        return Err(Problem::NoFills.at(None));
    } else if lesson.expression.is_none() {
        return Err(Problem::Empty.at(None));
    }
    Ok(lesson)
}

impl File {
    fn expression(&self, text: &str) -> Result<Option<String>, Mistake> {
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
        Err(Problem::Expression(error).at(span))
    }

    fn request(&self, text: &str) -> Result<Request, Mistake> {
        let settings = [
            ("digits", &self.digits),
            ("sig", &self.sig),
            ("fraction", &self.fraction),
            ("base", &self.base),
            ("group", &self.group),
            ("radix", &self.radix),
            ("method", &self.method),
            ("room", &self.room),
        ];
        let mut request = Request::default();
        for (name, setting) in settings {
            if let Some(setting) = setting {
                let set = request.set(name, &as_typed(setting, text));
                set.map_err(|error| Problem::Option(error).at(setting.span()))?;
                request
                    .style
                    .check()
                    .map_err(|_| Problem::Notations.at(setting.span()))?;
            }
        }
        Ok(request)
    }
}

/// A string's content, or any other value as it stands in the file: `1e8` and `"1e8"` are one.
fn as_typed(value: &Spanned<Value>, text: &str) -> String {
    match value.get_ref() {
        Value::String(content) => content.clone(),
        _ => text.get(value.span()).unwrap_or("").replace('_', ""),
    }
}

//! A text for a person, in no language yet.

use std::collections::BTreeMap;
use std::fmt;

use fluent_bundle::{FluentArgs, FluentValue};
use serde::{Deserialize, Serialize};

use super::language::Language;
use super::remedy::{Remedy, Setting};

/// The message with this id in `assets/locales/`: `message!(wrote, path = name, formulas)`.
/// A variable without a value takes that of the local of its name.
macro_rules! message {
    ($id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        let _ = $crate::words::ids::$id { $($name: ()),* };
        $crate::words::Message::by_id(
            stringify!($id),
            vec![$((
                stringify!($name),
                $crate::words::Variable::from($crate::words::message!(@value $name $($value)?)),
            )),*],
        )
    }};
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use message;

/// It is stored as its text in each language, and displays in English.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(from = "Translations", into = "Translations")]
pub(crate) struct Message(Words);

/// Texts by language code. One that is missing or empty falls back on the English.
type Translations = BTreeMap<String, String>;

#[derive(Clone, Debug, Default)]
enum Words {
    #[default]
    None,
    Id(&'static str, Vec<(&'static str, Variable)>),
    Verbatim(String),
    Written(Translations),
    Joined(Vec<Message>),
    /// A cause, and the remedies to choose from.
    Remedied(Box<Message>, Vec<Remedy>),
}

/// The value of a message's variable.
#[derive(Clone, Debug)]
pub(crate) enum Variable {
    /// It can pick a plural.
    Count(i64),
    Text(String),
    Message(Message),
    Setting(Setting),
}

impl Message {
    /// For [`message!`].
    pub(crate) const fn by_id(id: &'static str, variables: Vec<(&'static str, Variable)>) -> Self {
        Self(Words::Id(id, variables))
    }

    /// Text that is the same in every language: an expression, a formula, a file's name.
    pub(crate) fn verbatim(text: impl Into<String>) -> Self {
        Self(Words::Verbatim(text.into()))
    }

    /// What `text` gives for each language, worked out now.
    pub(crate) fn each(text: impl Fn(Language) -> String) -> Self {
        let texts = Language::all().map(|language| (language.code().to_owned(), text(language)));
        Self(Words::Written(texts.collect()))
    }

    /// `parts` one after another, with `separator` between those that are not empty.
    pub(crate) fn joined(parts: impl IntoIterator<Item = Self>, separator: Self) -> Self {
        let parts = parts.into_iter().filter(|part| !part.is_empty());
        let parts = parts.flat_map(|part| [separator.clone(), part]).skip(1);
        Self(Words::Joined(parts.collect()))
    }

    /// This cause, with one more way to put it right.
    pub(crate) fn with_remedy(self, remedy: Remedy) -> Self {
        Self(match self.0 {
            Words::Remedied(cause, others) => {
                Words::Remedied(cause, [others, vec![remedy]].concat())
            }
            cause => Words::Remedied(Box::new(Self(cause)), vec![remedy]),
        })
    }

    /// Its own remedies, and those of the messages within it.
    pub(crate) fn remedies(&self) -> Vec<Remedy> {
        let within = |(_, variable): &(_, Variable)| match variable {
            Variable::Message(message) => message.remedies(),
            _ => Vec::new(),
        };
        match &self.0 {
            Words::Id(_, variables) => variables.iter().flat_map(within).collect(),
            Words::Joined(parts) => parts.iter().flat_map(Self::remedies).collect(),
            Words::Remedied(cause, own) => [cause.remedies(), own.clone()].concat(),
            Words::None | Words::Verbatim(_) | Words::Written(_) => Vec::new(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        match &self.0 {
            Words::None => true,
            Words::Verbatim(text) => text.is_empty(),
            Words::Written(texts) => texts.values().all(String::is_empty),
            Words::Joined(parts) => parts.is_empty(),
            Words::Id(..) | Words::Remedied(..) => false,
        }
    }

    /// The whole text, with settings named in plain words.
    pub(crate) fn text(&self, language: Language) -> String {
        self.text_for(language, &Plainly)
    }

    pub(crate) fn text_for(&self, language: Language, voice: &dyn Voice) -> String {
        match &self.0 {
            Words::None => String::new(),
            Words::Verbatim(text) => text.clone(),
            Words::Id(id, variables) => {
                let value = |variable: &'_ Variable| match variable {
                    Variable::Count(count) => FluentValue::from(*count),
                    Variable::Text(text) => text.clone().into(),
                    Variable::Message(message) => message.text_for(language, voice).into(),
                    Variable::Setting(setting) => voice.name(*setting).text(language).into(),
                };
                let values = variables.iter().map(|(name, own)| (*name, value(own)));
                language.format(id, &FluentArgs::from_iter(values))
            }
            Words::Written(texts) => {
                let own = texts.get(language.code()).filter(|text| !text.is_empty());
                let text = own.or_else(|| texts.get(Language::ENGLISH.code()));
                text.cloned().unwrap_or_default()
            }
            Words::Joined(parts) => parts.iter().map(|p| p.text_for(language, voice)).collect(),
            Words::Remedied(cause, remedies) => {
                let spoken = remedies.iter().filter(|remedy| voice.spells_out(remedy));
                let remedy = Self::joined(spoken.map(Self::from), message!(remedy_or));
                let cause = Self::clone(cause);
                let whole = match remedy.is_empty() {
                    true => cause,
                    false => message!(cause_and_remedy, cause, remedy),
                };
                whole.text_for(language, voice)
            }
        }
    }
}

/// How a front end speaks of its settings.
pub(crate) trait Voice {
    fn name(&self, setting: Setting) -> Message {
        setting.into()
    }

    /// False for a remedy that is offered some other way, such as by a button.
    fn spells_out(&self, _: &Remedy) -> bool {
        true
    }
}

struct Plainly;

impl Voice for Plainly {}

impl From<Setting> for Message {
    fn from(setting: Setting) -> Self {
        Self::by_id(setting.id(), Vec::new())
    }
}

impl From<&Remedy> for Message {
    fn from(remedy: &Remedy) -> Self {
        match remedy {
            Remedy::Set(setting, value) => message!(remedy_set, setting = *setting, value),
            Remedy::TurnOn(setting) => message!(remedy_turn_on, setting = *setting),
            Remedy::LeaveOut(setting) => message!(remedy_leave_out, setting = *setting),
        }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Language::ENGLISH))
    }
}

/// Messages are equal when they read alike in every language.
impl PartialEq for Message {
    fn eq(&self, other: &Self) -> bool {
        Language::all().all(|language| self.text(language) == other.text(language))
    }
}

impl Eq for Message {}

impl From<Translations> for Message {
    fn from(texts: Translations) -> Self {
        Self(Words::Written(texts))
    }
}

impl From<Message> for Translations {
    fn from(message: Message) -> Self {
        let english = message.text(Language::ENGLISH);
        let own = |language: Language| match message.text(language) {
            text if text == english && language != Language::ENGLISH => String::new(),
            text => text,
        };
        let texts = Language::all().map(|language| (language.code().to_owned(), own(language)));
        texts.collect()
    }
}

macro_rules! counts {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Variable {
            /// Fluent's numbers are floats, so a longer one goes as text and keeps every digit.
            fn from(count: $integer) -> Self {
                let exact = i64::try_from(count).ok().filter(|n| n.unsigned_abs() < 1 << 53);
                exact.map_or_else(|| Self::Text(count.to_string()), Self::Count)
            }
        }
    )*};
}
counts!(u8, u16, u32, u64, usize, i32, i64);

impl From<String> for Variable {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Variable {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Message> for Variable {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl From<Setting> for Variable {
    fn from(setting: Setting) -> Self {
        Self::Setting(setting)
    }
}

impl<T: Clone + Into<Variable>> From<&T> for Variable {
    fn from(value: &T) -> Self {
        value.clone().into()
    }
}

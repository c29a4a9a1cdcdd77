//! Lessons: commented TOML files that hold an expression with options, or fills laid by hand.
//!
//! The files in `sheets/` are built in. docs/lessons.md describes the format.

mod answer_sheet;
mod encoding;
mod error;
mod fills;
mod keys;
mod level;
#[cfg(test)]
mod tests;
mod translation;

use std::io::Read;
use std::sync::LazyLock;

pub(crate) use encoding::decode;
pub(crate) use error::LessonError;

use crate::methods::Request;
use crate::sheet::Book;
use crate::words::{Language, Message, message};
use error::{Mistake, mistake};
use keys::File;
use level::Level;

pub(crate) const EXTENSION: &str = "toml";
/// Lessons that state no place in the list come last.
const LAST: i64 = 1000;
const MAX_BYTES: u64 = 4_000_000;

/// The name and the text of each file in `sheets/`.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

#[derive(Clone, Debug)]
pub(crate) struct Lesson {
    /// The file's name without `.toml`.
    pub(crate) name: String,
    pub(crate) title: Message,
    pub(crate) notes: Message,
    /// What is computed; for fills laid by hand, what they are meant to compute.
    pub(crate) expression: Option<String>,
    pub(crate) request: Request,
    /// The fills laid by hand, in English. Without them the planner lays the expression out.
    pub(crate) laid: Option<Book>,
    in_other_languages: Vec<(Language, Book)>,
    /// What the answer must be; `...` stands for digits left out.
    pub(crate) result: Option<String>,
    /// The file, decoded.
    pub(crate) text: String,
    pub(crate) level: Level,
    order: i64,
}

impl Lesson {
    /// The built-in lessons, in teaching order.
    pub(crate) fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
            // A test holds every built-in file to be sound.
            let parsed = FILES
                .iter()
                .flat_map(|(name, text)| Lesson::parse(name, text));
            let mut all: Vec<_> = parsed.collect();
            all.sort_by_key(|lesson| lesson.order);
            all
        });
        &ALL
    }

    /// The built-in lesson of this name, in any letter case.
    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        let is_it = |known: &str| known.eq_ignore_ascii_case(name.trim());
        // An expression should not have to wait for the lessons to be read.
        Self::names().find(|known| is_it(known))?;
        Self::all().iter().find(|lesson| is_it(&lesson.name))
    }

    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        FILES.iter().map(|(name, _)| *name)
    }

    pub(crate) fn read(name: &str, file: impl Read) -> Result<Self, LessonError> {
        let mut bytes = Vec::new();
        let read = file.take(MAX_BYTES + 1).read_to_end(&mut bytes);
        let failed = |cause: String| mistake(message!(lesson_unreadable, cause), None).in_text("");
        read.map_err(|error| failed(error.to_string()))?;
        Self::from_bytes(name, &bytes)
    }

    pub(crate) fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, LessonError> {
        if bytes.len() as u64 > MAX_BYTES {
            return Err(mistake(message!(lesson_too_long, most = MAX_BYTES), None).in_text(""));
        }
        Self::parse(name, &decode(bytes)?)
    }

    fn parse(name: &str, text: &str) -> Result<Self, LessonError> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        Self::of_text(name, &text).map_err(|mistake| mistake.in_text(&text))
    }

    fn of_text(name: &str, text: &str) -> Result<Self, Mistake> {
        let file = File::parse(text)?;
        let title = (file.title.as_ref()).map_or(Message::verbatim(name), Message::from);
        let notes = file.notes.as_ref().map(Message::from).unwrap_or_default();
        let (expression, request) = (file.expression(text)?, file.request(text)?);
        let empty = Book {
            title: title.clone(),
            notes: notes.clone(),
            recipe: request.recipe(expression.clone()),
            ..Book::default()
        };
        let lay = |language| Ok((language, fills::lay(&file, empty.clone(), language)?));
        let languages = Language::all().filter(|_| !file.fill.is_empty());
        let mut books = languages
            .map(lay)
            .collect::<Result<Vec<_>, Mistake>>()?
            .into_iter();
        let laid = books.next().map(|(_, english)| english);
        Ok(Self {
            name: name.to_owned(),
            title,
            notes,
            expression,
            request: (laid.as_ref()).map_or(request, |book| Request::recorded(&book.recipe)),
            laid,
            in_other_languages: books.collect(),
            result: (file.result.as_ref()).map(|result| keys::as_typed(result, text)),
            text: text.to_owned(),
            level: file.level,
            order: file.order.unwrap_or(LAST),
        })
    }

    /// The fills laid by hand, with their labels and their sheets' names in `language`.
    pub(crate) fn book(&self, language: Language) -> Option<&Book> {
        let own = self
            .in_other_languages
            .iter()
            .find(|(own, _)| *own == language);
        own.map(|(_, book)| book).or(self.laid.as_ref())
    }

    /// Whether `answer` is the result that the lesson must give. Spaces do not count.
    pub(crate) fn accepts(&self, answer: &str) -> bool {
        let Some(result) = &self.result else {
            return true;
        };
        let packed = |text: &str| text.split_whitespace().collect::<String>();
        let (result, answer) = (packed(result).replace('…', "..."), packed(answer));
        match result.split_once("...") {
            None => result == answer,
            Some((head, tail)) => answer.strip_prefix(head).is_some_and(|a| a.ends_with(tail)),
        }
    }
}

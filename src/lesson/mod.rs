//! Lessons: commented TOML files that hold an expression with options, or fills laid by hand.
//!
//! The files in `sheets/` are built in. docs/lessons.md describes the format.

mod encoding;
mod error;
mod file;
mod front;
mod laid;
#[cfg(test)]
mod tests;

use std::io::Read;
use std::sync::LazyLock;

pub(crate) use encoding::decode;
pub(crate) use error::LessonError;

use crate::methods::Request;
use crate::sheet::Book;
use crate::words::Message;
use error::Problem;

pub(crate) const EXTENSION: &str = "toml";
/// The newest format that can be read.
const FORMAT: i64 = 1;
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
    /// The fills laid by hand. Without them the planner lays the expression out.
    pub(crate) laid: Option<Book>,
    /// What the answer must be; `...` stands for digits left out.
    pub(crate) result: Option<String>,
    /// The file, decoded.
    pub(crate) text: String,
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
        read.map_err(|error| Problem::Unreadable(error.to_string()))?;
        Self::from_bytes(name, &bytes)
    }

    pub(crate) fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, LessonError> {
        if bytes.len() as u64 > MAX_BYTES {
            return Err(Problem::TooLong.into());
        }
        Self::parse(name, &decode(bytes)?)
    }

    fn parse(name: &str, text: &str) -> Result<Self, LessonError> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        file::read(name, &text).map_err(|mistake| mistake.in_text(&text))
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

//! What a user names: an expression, a built-in lesson, or the contents of a file.

use std::io::{Read, Seek};
use std::sync::Arc;

use super::error::DocumentError;
use crate::expr;
use crate::lesson::{self, Lesson};
use crate::sheet::Book;
use crate::watch::Watcher;
use crate::xlsx::{self, Saved};

#[derive(Clone, Debug)]
pub(crate) enum Source {
    Expression(String),
    Lesson(Arc<Lesson>),
    /// With what its file held besides the book.
    Workbook(Arc<Book>, Arc<Saved>),
    /// A book that is in no file, such as an empty sheet.
    Book(Arc<Book>),
}

impl Source {
    /// A built-in lesson's name, else an expression.
    pub(crate) fn of(what: &str) -> Result<Self, DocumentError> {
        if let Some(lesson) = Lesson::named(what) {
            return Ok(lesson.into());
        }
        let typed = what.trim().to_lowercase();
        match near_lesson(&typed).filter(|_| expr::parse(what).is_err()) {
            Some(near) => Err(DocumentError::NearLesson { typed, near }),
            None => Ok(Self::Expression(what.to_owned())),
        }
    }

    /// Whether `what` is a built-in lesson's name or a sound expression.
    pub(crate) fn is_known(what: &str) -> bool {
        Lesson::named(what).is_some() || expr::parse(what).is_ok()
    }

    /// Whether `name` ends as that of a lesson or a workbook does.
    pub(crate) fn is_file_name(name: &str) -> bool {
        lesson_stem(name).is_some() || xlsx::is_workbook(name)
    }

    /// A lesson or a workbook, by the extension of the file's `name`.
    pub(crate) fn read(
        name: &str,
        file: impl Read + Seek,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        if xlsx::is_workbook(name) {
            let opened = xlsx::read(name, file, watcher);
            let opened = opened.map_err(|error| DocumentError::Read(name.into(), error))?;
            return Ok(Self::Workbook(opened.book.into(), opened.saved.into()));
        }
        let stem = lesson_stem(name).ok_or_else(|| DocumentError::UnknownFile(name.into()))?;
        let lesson = Lesson::read(stem, file).map_err(|e| DocumentError::Lesson(name.into(), e))?;
        Ok(Self::Lesson(Arc::new(lesson)))
    }
}

impl From<&Lesson> for Source {
    fn from(lesson: &Lesson) -> Self {
        Self::Lesson(Arc::new(lesson.clone()))
    }
}

/// The lesson that a word is a slip for, or a part of.
fn near_lesson(typed: &str) -> Option<&'static str> {
    let is_word = |c: char| c.is_ascii_alphabetic() || matches!(c, '-' | '_' | ' ');
    typed.chars().all(is_word).then_some(())?;
    let whole = || Lesson::names().find(|name| typed.len() > 4 && name.contains(typed));
    expr::nearest(typed, Lesson::names()).or_else(whole)
}

/// `rsa` for `class/rsa.toml`.
fn lesson_stem(name: &str) -> Option<&str> {
    let (stem, extension) = name.rsplit(['/', '\\']).next()?.rsplit_once('.')?;
    extension
        .eq_ignore_ascii_case(lesson::EXTENSION)
        .then_some(stem)
}

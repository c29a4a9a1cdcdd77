//! What a user names: a file, a built-in lesson or an expression.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::DocumentError;
use crate::expr;
use crate::lesson::{self, Lesson};
use crate::sheet::Book;
use crate::xlsx::is_workbook;

#[derive(Clone, Debug)]
pub(crate) enum Source {
    Expression(String),
    Lesson(Arc<Lesson>),
    Workbook(PathBuf),
    /// A book that is in no file, such as an empty sheet.
    Book(Arc<Book>),
}

impl Source {
    /// Reads WHAT: a path with a known extension, else a lesson's name, else an expression.
    pub(crate) fn of(what: &str) -> Result<Self, DocumentError> {
        let path = Path::new(what);
        if is_lesson(path) || is_workbook(path) {
            return Self::file(path);
        }
        if let Some(lesson) = Lesson::named(what) {
            return Ok(lesson.into());
        }
        if expr::parse(what).is_err() {
            if path.is_file() {
                return Self::file(path);
            }
            let typed = what.trim().to_lowercase();
            if let Some(near) = near_lesson(&typed) {
                return Err(DocumentError::NearLesson { typed, near });
            }
        }
        Ok(Self::Expression(what.to_owned()))
    }

    /// A lesson or a workbook, by the extension of `path`.
    pub(crate) fn file(path: &Path) -> Result<Self, DocumentError> {
        let path = path.to_owned();
        if is_workbook(&path) {
            Ok(Self::Workbook(path))
        } else if is_lesson(&path) {
            let lesson = Lesson::load(&path).map_err(|e| DocumentError::Lesson(path, e))?;
            Ok(Self::Lesson(Arc::new(lesson)))
        } else {
            Err(DocumentError::UnknownFile(path))
        }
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

fn is_lesson(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case(lesson::EXTENSION)
}

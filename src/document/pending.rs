//! Stands in for the workbook reader until that is on main.

use std::path::Path;

use crate::engine::Values;
use crate::language::Language;
use crate::sheet::{Area, Book};
use crate::watch::{Cancelled, Watcher};

pub(crate) struct Evidence;
pub(crate) struct Opened {
    pub(crate) book: Book,
    pub(crate) evidence: Evidence,
}
#[derive(Debug, thiserror::Error)]
#[error("workbooks cannot be read yet")]
pub(crate) enum ReadError {
    Missing,
    Cancelled(Cancelled),
}
pub(crate) type RowError = ReadError;
impl ReadError {
    pub(crate) fn message(&self, _: Language) -> String {
        self.to_string()
    }
}
pub(crate) fn is_workbook(path: &Path) -> bool {
    path.extension().is_some_and(|e| e == "xlsx")
}
pub(crate) fn read(_: &Path, _: &dyn Watcher) -> Result<Opened, ReadError> {
    Err(ReadError::Missing)
}
pub(crate) fn row_number(_: &Values, _: Area, _: Option<u32>) -> Result<String, RowError> {
    Err(ReadError::Missing)
}
pub(crate) fn named_text(values: &Values, name: &str) -> Option<String> {
    let cells = values.window(values.book().named(name)?);
    Some(cells.iter().map(ToString::to_string).collect())
}

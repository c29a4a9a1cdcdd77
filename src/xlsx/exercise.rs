//! Exercises that mark themselves.
//!
//! The working grid is left blank but for a worked example of each formula. A hidden key holds the
//! full grid, live like the original, and a hidden sheet of marks compares the two cell by cell.
//! All of it is plain formulas and names, so the book itself says that it is an exercise.

use crate::sheet::{Area, Book};

/// The names of three ranges of one size.
pub(super) const WORKING: &str = "exercise_working";
pub(super) const KEY: &str = "exercise_key";
pub(super) const MARKS: &str = "exercise_marks";
/// The name of the hidden rows that repeat the marks under the grid, in the workbook alone.
pub(super) const HINTS: &str = "ketagrid_hints";

/// Where the parts of an exercise are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Exercise {
    pub(crate) working: Area,
    pub(crate) key: Area,
    /// The sheet that has a formula at the place of each key cell to be filled in.
    pub(crate) marks: usize,
}

impl Exercise {
    pub(crate) fn of(book: &Book) -> Option<Self> {
        Some(Self {
            working: book.named(WORKING)?,
            key: book.named(KEY)?,
            marks: book.named(MARKS)?.sheet,
        })
    }

    /// Whether `book` began as an exercise, though it may have lost a part since.
    pub(crate) fn was(book: &Book) -> bool {
        book.definition(WORKING).is_some()
    }
}

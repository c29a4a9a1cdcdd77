//! Changing a book by hand, as in a spreadsheet: selecting, typing, filling, copying and pasting.

mod cells;
mod clipboard;
mod edit;
mod selection;

pub(crate) use cells::{Pattern, refusal};
pub(crate) use clipboard::Copied;
pub(crate) use edit::Edit;
pub(crate) use selection::{Direction, Selection, Stride};

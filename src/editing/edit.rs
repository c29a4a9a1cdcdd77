//! One step of editing, which can be undone as a whole.

use super::cells::{self, Pattern};
use super::clipboard::{self, Copied};
use super::selection::{Direction, Selection};
use crate::formula::{Pos, Rect, Value};
use crate::sheet::{Address, Area, Role, Sheet};
use crate::words::Message;

/// A change to the selected cells.
#[derive(Clone, Debug)]
pub(crate) enum Edit {
    /// Types into one cell: `at`, or else the active one.
    Enter {
        at: Option<Address>,
        text: String,
    },
    /// Types into the active cell, and copies that over the selection.
    EnterAll(String),
    Clear,
    Fill(Direction),
    /// Drags the fill handle to a cell.
    Stretch(Pos),
    Paste(String),
    Role(Role),
}

impl Edit {
    /// The cells that it acts on.
    pub(crate) fn target(&self, selection: Selection) -> Selection {
        match self {
            Self::Enter { at, .. } => at.unwrap_or(selection.active).into(),
            _ => selection,
        }
    }

    /// Gives the cells to select, if it has reached beyond its `target`.
    pub(crate) fn apply(
        self,
        sheet: &mut Sheet,
        target: Selection,
        copied: Option<&Copied>,
    ) -> Result<Option<Area>, Message> {
        let (rect, mut covered): (_, Option<Rect>) = (target.rect(), None);
        match self {
            Self::Enter { text, .. } | Self::EnterAll(text) => {
                cells::enter(sheet, target.active.pos, rect, &text)?;
            }
            Self::Clear => cells::change(sheet, rect, |fill| fill.content = Value::Blank.into()),
            Self::Role(role) => cells::change(sheet, rect, |fill| fill.role = role),
            Self::Fill(direction) => cells::fill(sheet, rect, direction),
            Self::Stretch(to) => Pattern::of(sheet, rect)
                .repeat(sheet, *covered.insert(Pattern::stretched(rect, to))),
            Self::Paste(text) => covered = Some(clipboard::paste(sheet, rect, &text, copied)?),
        }
        Ok(covered.map(|rect| target.on_sheet(rect)))
    }
}

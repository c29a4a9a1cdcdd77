//! A calculation that has been carried out, and what a reader must be told about its answer.

use std::sync::Arc;

use super::error::{DocumentError, NoGrid};
use super::options::Options;
use crate::audit;
use crate::direct::EXTRA_DIGITS;
use crate::engine::Values;
use crate::expr;
use crate::lesson::Lesson;
use crate::sheet::{Book, Content, Sheet, Status};
use crate::words::{Certainty, Message, Origin, message};
use crate::xlsx::Saved;

/// Cloning it copies no cells.
#[derive(Clone)]
pub(crate) struct Document {
    pub(crate) lesson: Option<Arc<Lesson>>,
    /// What is computed, with the numbers now in the input cells. For a sheet that the planner did
    /// not lay, it is what the sheet is meant to compute.
    pub(crate) expression: Option<String>,
    /// The options in force: those given, over those of the lesson or workbook.
    pub(crate) options: Options,
    pub(crate) grid: Result<Arc<Values>, NoGrid>,
    /// As it is printed. `None` if the sheet names no answer, or withholds it.
    pub(crate) answer: Option<String>,
    pub(crate) status: Status,
    pub(crate) basis: Basis,
    /// How the expression was read, wherever something else may have been meant.
    pub(super) readings: Vec<Message>,
    /// The book of an opened workbook before any edit, and what its file held besides.
    pub(super) opened: Option<(Arc<Book>, Arc<Saved>)>,
}

/// Where an answer comes from, and so how far it can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    /// The planner's grid: every digit is true.
    Planned,
    /// A hand-laid, edited or foreign sheet: whatever its formulas give.
    Sheet,
    Direct(Certainty),
}

impl Basis {
    pub(crate) fn origin(self) -> Origin {
        match self {
            Self::Planned | Self::Sheet => Origin::Grid,
            Self::Direct(_) => Origin::Direct,
        }
    }

    pub(crate) fn is_grid(self) -> bool {
        self.origin() == Origin::Grid
    }
}

impl Document {
    /// With no grid and no answer yet.
    pub(super) fn blank(expression: Option<String>, options: Options, basis: Basis) -> Self {
        Self {
            lesson: None,
            expression,
            options,
            grid: Err(NoGrid::NotWanted),
            answer: None,
            status: Status::Ok,
            basis,
            readings: Vec::new(),
            opened: None,
        }
    }

    /// The evaluated grid, or the reason that there is none.
    pub(crate) fn values(&self) -> Result<&Arc<Values>, DocumentError> {
        let grid = self.grid.as_ref();
        grid.map_err(|reason| DocumentError::NoGrid(reason.clone()))
    }

    /// What is wrong with the sheet on its own showing: its status, then its faulty cells.
    pub(crate) fn faults(&self) -> Vec<Message> {
        let Ok(values) = &self.grid else {
            return Vec::new();
        };
        let status = self.status.reason();
        let status = status.map(|reason| message!(document_status, reason));
        let cells = values.faults().iter().map(|fault| {
            let place = values.book().label(fault.cell);
            message!(
                document_at,
                place,
                what = audit::advise(values, fault).message
            )
        });
        status.into_iter().chain(cells).collect()
    }

    /// What a reader must be told: where the expression may have been meant otherwise, and whether
    /// the answer is less than proved or does not wholly come from a grid's formulas.
    pub(crate) fn caveats(&self) -> Vec<Message> {
        let origin = match (self.basis, &self.grid) {
            (Basis::Sheet, Ok(values)) if has_stored(values.book()) => {
                Some(message!(caveat_stored))
            }
            (Basis::Planned | Basis::Sheet, _) | (_, Err(NoGrid::NotWanted)) => None,
            (_, Err(reason)) => Some(message!(caveat_no_grid, reason = reason.message())),
            (_, Ok(_)) => Some(message!(caveat_too_close)),
        };
        let mut caveats = self.readings.clone();
        caveats.extend(doubt(self.own_certainty()).into_iter().chain(origin));
        caveats
    }

    /// How sure the digits are, if the formulas are right.
    pub(crate) fn own_certainty(&self) -> Certainty {
        match (self.basis, &self.grid) {
            (Basis::Direct(certainty), _) => certainty,
            (_, Ok(values)) if says_probable(values) => Certainty::Probable,
            _ => Certainty::Proved,
        }
    }

    /// How sure the digits are. Nothing vouches for the formulas of a person's sheet.
    pub(crate) fn certainty(&self) -> Certainty {
        match self.basis {
            Basis::Sheet => Certainty::Unproved,
            _ => self.own_certainty(),
        }
    }
}

/// How the expression `text` was read, wherever something else may have been meant.
pub(crate) fn readings(text: &str) -> Vec<Message> {
    expr::read(text).map_or(Vec::new(), |reading| reading.notes)
}

/// Why one of `direct`'s answers is less than proved.
pub(crate) fn doubt(certainty: Certainty) -> Option<Message> {
    match certainty {
        Certainty::Proved => None,
        Certainty::Observed => Some(message!(caveat_observed)),
        Certainty::Probable => Some(message!(caveat_probable)),
        Certainty::Unproved => Some(message!(caveat_unproved, digits = EXTRA_DIGITS)),
    }
}

fn says_probable(values: &Values) -> bool {
    let cell = values.book().interface().certainty;
    cell.is_some_and(|cell| !values.get(cell).to_string().is_empty())
}

fn has_stored(book: &Book) -> bool {
    let mut fills = book.sheets.iter().flat_map(Sheet::fills);
    fills.any(|fill| matches!(fill.content, Content::Stored { .. }))
}

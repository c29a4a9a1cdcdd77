//! The one entry point under both front ends: from what a user names to its grid and its answer.
//!
//! A [`Source`] is laid out as a [`Draft`], which costs little and shows the grid's size. Evaluating
//! the draft gives a [`Document`].

mod answer;
mod draft;
mod error;
mod fit;
mod source;
#[cfg(test)]
mod tests;
mod verify;

use std::sync::Arc;

pub(crate) use answer::{locate, sheet_named};
pub(crate) use draft::{Draft, NoGrid};
pub(crate) use error::DocumentError;
pub(crate) use source::Source;

use crate::engine::{Settings, Values};
use crate::lesson::Lesson;
use crate::methods::{Radix, Request};
use crate::sheet::{Book, Content, Sheet, Status};
use crate::watch::Watcher;
use crate::words::{Certainty, Language, Message, Origin};
use crate::xlsx::Evidence;

/// What computes the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Engine {
    Grid,
    Direct,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    /// What is set here overrides a lesson's own options.
    pub(crate) request: Request,
    /// Without one: the grid up to its usual work limit, and `direct` past that.
    pub(crate) engine: Option<Engine>,
    pub(crate) settings: Settings,
    /// A range to read the answer from, in place of the one that the sheet names.
    pub(crate) answer: Option<String>,
}

/// A calculation that has been carried out. Cloning it copies no cells.
#[derive(Clone)]
pub(crate) struct Document {
    pub(crate) lesson: Option<Arc<Lesson>>,
    /// What is computed, with the numbers now in the input cells. For a sheet that the planner did
    /// not lay, it is what the sheet is meant to compute.
    pub(crate) expression: Option<String>,
    /// The options in force: those given, over those of the lesson or workbook.
    pub(crate) options: Options,
    pub(crate) grid: Result<Arc<Values>, NoGrid>,
    /// As `calc` prints it. `None` if the sheet names no answer, or withholds it.
    pub(crate) answer: Option<String>,
    pub(crate) status: Status,
    pub(crate) basis: Basis,
    /// What the file held besides its book, if the source is a workbook.
    pub(crate) evidence: Option<Arc<Evidence>>,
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

    pub(crate) fn certainty(self) -> Certainty {
        match self {
            Self::Planned => Certainty::Proved,
            Self::Sheet => Certainty::Unproved,
            Self::Direct(certainty) => certainty,
        }
    }

    pub(crate) fn is_grid(self) -> bool {
        self.origin() == Origin::Grid
    }
}

impl Document {
    pub(crate) fn open(
        source: &Source,
        options: &Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        Draft::new(source, options, watcher)?.evaluate(watcher)
    }

    /// This document with `book`, an edited copy of its own, in place of it.
    pub(crate) fn edited(
        &self,
        mut book: Arc<Book>,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        if !book.recipe.edited {
            Arc::make_mut(&mut book).recipe.edited = true;
        }
        let values = self.values()?;
        let values = values.reevaluate(book, &self.options.settings, watcher)?;
        let edited = Self {
            basis: Basis::Sheet,
            ..self.clone()
        };
        edited.reading(values)
    }

    /// The evaluated grid, or the reason that there is none.
    pub(crate) fn values(&self) -> Result<&Arc<Values>, DocumentError> {
        let grid = self.grid.as_ref();
        grid.map_err(|reason| DocumentError::NoGrid(reason.clone()))
    }

    /// The radix that the grid records.
    pub(crate) fn radix(&self) -> Option<Radix> {
        self.grid.as_ref().ok()?.book().recipe.radix
    }

    /// What is wrong with the sheet on its own showing: its status, then its faulty cells.
    pub(crate) fn faults(&self, language: Language) -> Vec<String> {
        let Ok(values) = &self.grid else {
            return Vec::new();
        };
        let status = self.status.reason().into_iter().map(|trouble| {
            let label = language.pick("the sheet's status", "シートの status");
            format!("{label}: {trouble}")
        });
        let cells = values.faults().iter().map(|fault| {
            let cell = values.book().label(fault.cell);
            format!("{cell}: {}", fault.message().text(language))
        });
        status.chain(cells).collect()
    }

    /// What a reader must be told about an answer that does not wholly come from a grid's formulas.
    pub(crate) fn caveat(&self) -> Option<Message> {
        self.caveat_in(Language::English)?;
        Some(Message::each(|language| {
            self.caveat_in(language).unwrap_or_default()
        }))
    }

    fn caveat_in(&self, language: Language) -> Option<String> {
        let (english, japanese) = match (self.basis, &self.grid) {
            (Basis::Sheet, Ok(values)) if has_stored(values.book()) => (
                "the sheet has formulas that Ketagrid cannot evaluate, so their stored values were \
                 used; `ketagrid check` lists them",
                "Ketagrid が計算できない数式があるため、保存されていた値を使いました。\
                 ketagrid check で一覧できます",
            ),
            (Basis::Planned | Basis::Sheet, _)
            | (Basis::Direct(Certainty::Proved | Certainty::Observed), Err(NoGrid::NotWanted)) => {
                return None;
            }
            (Basis::Direct(Certainty::Proved | Certainty::Observed), Err(reason)) => {
                let reason = reason.message().text(language);
                return Some(language.pick(
                    format!("computed by the direct engine, without a grid: {reason}"),
                    format!("グリッドを使わず direct エンジンで計算しました。{reason}"),
                ));
            }
            (Basis::Direct(Certainty::Proved | Certainty::Observed), Ok(_)) => (
                "the grid is too close to call, so the digits come from the direct engine",
                "グリッドでは最後の桁を決められないため、direct エンジンで計算しました",
            ),
            (Basis::Direct(Certainty::Unproved), _) => (
                "the last digit is unproved: 2,000 extra digits cannot tell the value from the \
                 boundary printed, which comes from the direct engine",
                "最後の桁は証明できていません。2,000桁余分に計算しても、表示した境界の値\
                 （direct エンジンによる）と区別がつきません",
            ),
        };
        Some(language.pick(english, japanese).to_owned())
    }
}

fn has_stored(book: &Book) -> bool {
    let mut fills = book.sheets.iter().flat_map(Sheet::fills);
    fills.any(|fill| matches!(fill.content, Content::Stored { .. }))
}

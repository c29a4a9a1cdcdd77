//! Watching a sheet being worked: how far it has come, and the quiz.

use super::order::{Pass, is_worked, worked_extent};
use crate::expr::fold;
use crate::formula::{Pos, Rect, Value, text_number};
use crate::sheet::{Fill, Sheet};

/// Scrubbing stops only at the start of a pass with more cells, as ordering them takes time.
const SCRUBBED_CELLS: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    Cell,
    Row,
    CellBack,
    RowBack,
    /// To a fraction of the way down the sheet.
    Seek(f64),
}

pub(crate) struct Playback {
    pub(crate) sheet: usize,
    /// Around all the work.
    extent: Rect,
    pass: Pass,
    /// How many cells of `pass` are filled in.
    steps: usize,
    /// The cell filled in last, if the last step went forward.
    pub(crate) latest: Option<Pos>,
    /// The cell that comes next; `None` when all is done.
    pub(crate) upcoming: Option<Pos>,
    /// Counts the moves, so that the window can tell when to start an animation.
    pub(crate) moves: u64,
    pub(crate) playing: bool,
    /// The part of a step that is due.
    due: f32,
    pub(crate) quiz: Option<Quiz>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Quiz {
    pub(crate) right: u32,
    pub(crate) asked: u32,
    pub(crate) verdict: Option<Verdict>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    /// The cell just left, with its value.
    Right(Pos, Value),
    Revealed(Pos, Value),
    /// A guess at the cell now asked.
    Wrong(String),
}

impl Quiz {
    /// Marks a guess at `cell`, or `None` for giving up. Only a first try counts for the score.
    /// Says whether the quiz goes on to the next cell.
    pub(crate) fn mark(&mut self, cell: Pos, guess: Option<&str>, value: Value) -> bool {
        let is_right = |guess: &str| {
            let typed: String = guess
                .chars()
                .map(fold)
                .filter(|c| !c.is_whitespace())
                .collect();
            match value.as_number() {
                Some(number) => text_number(&typed) == Some(number),
                None => guess.trim().eq_ignore_ascii_case(&value.to_string()),
            }
        };
        let right = guess.is_some_and(is_right);
        if !matches!(self.verdict, Some(Verdict::Wrong(_))) {
            self.asked += 1;
            self.right += u32::from(right);
        }
        self.verdict = Some(match guess {
            _ if right => Verdict::Right(cell, value),
            Some(guess) => Verdict::Wrong(guess.trim().into()),
            None => Verdict::Revealed(cell, value),
        });
        right || guess.is_none()
    }
}

impl Playback {
    /// Starts with the work done down to `row`. `None` if the sheet has none from there on.
    pub(crate) fn new(index: usize, sheet: &Sheet, row: u32) -> Option<Self> {
        let mut pass = Pass::from(sheet, row)?;
        Some(Self {
            sheet: index,
            upcoming: pass.cell(sheet, 0),
            extent: worked_extent(sheet, 0, Rect::ALL.bottom)?,
            pass,
            steps: 0,
            latest: None,
            moves: 0,
            playing: false,
            due: 1.0,
            quiz: None,
        })
    }

    /// Whether the cell `pos` of `fill` is still to come.
    pub(crate) fn hides(&self, sheet: &Sheet, fill: &Fill, pos: Pos) -> bool {
        pos.row >= self.pass.rect.top
            && is_worked(sheet, fill)
            && !self.is_done()
            && !self.pass.is_within(pos, self.steps)
    }

    /// The first row that is not finished.
    pub(crate) fn row(&self) -> u32 {
        self.pass.rect.top
    }

    /// How far down the sheet the work has come, from 0 to 1.
    pub(crate) fn position(&self) -> f64 {
        let rect = self.pass.rect;
        let within = f64::from(rect.height()) * self.steps as f64 / self.pass.len as f64;
        (f64::from(rect.top - self.extent.top) + within) / f64::from(self.extent.height())
    }

    fn is_done(&self) -> bool {
        self.steps == self.pass.len
    }

    pub(crate) fn step(&mut self, sheet: &Sheet, step: Step) {
        self.moves += 1;
        self.latest = None;
        match step {
            Step::Cell => {
                self.latest = self.upcoming;
                self.steps = self.pass.len.min(self.steps + 1);
                if self.is_done() {
                    self.enter(self.pass.next(sheet));
                }
            }
            Step::Row => {
                if !self.enter(self.pass.next(sheet)) {
                    self.steps = self.pass.len;
                }
            }
            Step::CellBack if self.steps > 0 => self.steps -= 1,
            Step::CellBack => {
                if self.enter(self.pass.previous(sheet)) {
                    self.steps = self.pass.len - 1;
                }
            }
            Step::RowBack if self.steps > 0 => self.steps = 0,
            Step::RowBack => _ = self.enter(self.pass.previous(sheet)),
            Step::Seek(fraction) => self.seek(sheet, fraction),
        }
        self.upcoming = match self.is_done() {
            true => None,
            false => self.pass.cell(sheet, self.steps),
        };
    }

    /// How many cells fall due in `seconds` more of playing at `speed` cells a second.
    pub(crate) fn cells_due(&mut self, seconds: f32, speed: f32) -> u32 {
        self.due += seconds * speed;
        let cells = self.due.floor();
        self.due -= cells;
        cells as u32
    }

    fn enter(&mut self, pass: Option<Pass>) -> bool {
        let entered = pass.map(|pass| (self.pass, self.steps) = (pass, 0));
        entered.is_some()
    }

    fn seek(&mut self, sheet: &Sheet, fraction: f64) {
        let rows = f64::from(self.extent.height()) * fraction.clamp(0.0, 1.0);
        let row = f64::from(self.extent.top) + rows;
        self.enter(Pass::from(sheet, self.extent.bottom.min(row as u32)));
        let rect = self.pass.rect;
        let within = (row - f64::from(rect.top)) / f64::from(rect.height());
        if fraction >= 1.0 {
            self.steps = self.pass.len;
        } else if self.pass.len <= SCRUBBED_CELLS {
            self.steps = (self.pass.len - 1).min((within * self.pass.len as f64) as usize);
        }
    }
}

//! Watching a sheet being worked: how far it has come.

use super::order::{RowGroup, is_asked, is_worked, worked_extent};
use super::quiz::Quiz;
use crate::formula::{Pos, Rect, Value};
use crate::sheet::{Fill, Sheet};

/// Scrubbing stops only at the start of a group with more cells, as ordering them takes time.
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

#[derive(Clone, Debug)]
pub(crate) enum Control {
    PlayOrPause,
    Step(Step),
    /// So many seconds have passed while playing.
    Tick(f32),
    /// Shows every cell again.
    Finish,
    Quiz(bool),
    /// A guess at the next cell, or `None` to reveal it, with the value that it holds.
    Guess(Option<String>, Value),
}

pub(crate) struct Playback {
    pub(crate) sheet: usize,
    /// Around all the work.
    extent: Rect,
    group: RowGroup,
    /// How many cells of `group` are filled in.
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

impl Playback {
    /// Starts with the work done down to `row`. `None` if the sheet has none from there on.
    pub(crate) fn new(index: usize, sheet: &Sheet, row: u32) -> Option<Self> {
        let mut group = RowGroup::from(sheet, row)?;
        Some(Self {
            sheet: index,
            upcoming: group.cell(sheet, 0),
            extent: worked_extent(sheet, 0, Rect::ALL.bottom)?,
            group,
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
        // Bookkeeping is never stepped through. It appears once the working has passed it.
        let is_aside = pos.row > self.group.rect.bottom
            && fill.formula().is_some()
            && sheet.bookkeeping.contains(pos.row);
        pos.row >= self.group.rect.top
            && (is_aside || is_worked(sheet, fill))
            && !self.is_done()
            && !self.group.is_within(pos, self.steps)
    }

    /// The first row that is not finished.
    pub(crate) fn row(&self) -> u32 {
        self.group.rect.top
    }

    /// How far down the sheet the work has come, from 0 to 1.
    pub(crate) fn position(&self) -> f64 {
        let rect = self.group.rect;
        let within = f64::from(rect.height()) * self.steps as f64 / self.group.len as f64;
        (f64::from(rect.top - self.extent.top) + within) / f64::from(self.extent.height())
    }

    fn is_done(&self) -> bool {
        self.steps == self.group.len
    }

    /// Plays at `speed` cells a second. Gives the cell to look at, unless nothing has happened.
    pub(crate) fn obey(&mut self, sheet: &Sheet, control: Control, speed: f32) -> Option<Pos> {
        let (moves, is_tick) = (self.moves, matches!(control, Control::Tick(_)));
        let is_back = matches!(control, Control::Step(Step::CellBack));
        if self.is_done() && matches!(control, Control::PlayOrPause | Control::Quiz(true)) {
            self.step(sheet, Step::Seek(0.0));
        }
        match control {
            Control::PlayOrPause => (self.playing, self.quiz) = (!self.playing, None),
            Control::Quiz(on) => (self.playing, self.quiz) = (false, on.then(Quiz::default)),
            Control::Step(step) => {
                self.playing = false;
                self.step(sheet, step);
                self.quiz.iter_mut().for_each(|quiz| quiz.verdict = None);
            }
            Control::Tick(seconds) => {
                self.due += seconds * speed;
                (0..self.due as u32).for_each(|_| self.step(sheet, Step::Cell));
                self.due = self.due.fract();
            }
            Control::Guess(guess, value) => {
                if let (Some(quiz), Some(cell)) = (&mut self.quiz, self.upcoming)
                    && quiz.mark(cell, guess.as_deref(), value)
                {
                    self.step(sheet, Step::Cell);
                }
            }
            Control::Finish => {}
        }
        self.pass_copies(sheet, is_back);
        self.playing &= !self.is_done();
        let focus = self.latest.filter(|_| self.quiz.is_none());
        (focus.or(self.upcoming)).filter(|_| !is_tick || self.moves != moves)
    }

    /// Takes a quiz on, or back, to a cell that it asks for.
    fn pass_copies(&mut self, sheet: &Sheet, mut is_back: bool) {
        while let Some(pos) =
            (self.upcoming).filter(|&pos| self.quiz.is_some() && !is_asked(sheet, pos))
        {
            self.step(sheet, if is_back { Step::CellBack } else { Step::Cell });
            is_back &= self.upcoming != Some(pos);
        }
    }

    fn step(&mut self, sheet: &Sheet, step: Step) {
        self.moves += 1;
        self.latest = None;
        match step {
            Step::Cell => {
                self.latest = self.upcoming;
                self.steps = self.group.len.min(self.steps + 1);
                if self.is_done() {
                    self.enter(self.group.next(sheet));
                }
            }
            Step::Row => {
                if !self.enter(self.group.next(sheet)) {
                    self.steps = self.group.len;
                }
            }
            Step::CellBack if self.steps > 0 => self.steps -= 1,
            Step::CellBack => {
                if self.enter(self.group.previous(sheet)) {
                    self.steps = self.group.len - 1;
                }
            }
            Step::RowBack if self.steps > 0 => self.steps = 0,
            Step::RowBack => _ = self.enter(self.group.previous(sheet)),
            Step::Seek(fraction) => self.seek(sheet, fraction),
        }
        self.upcoming = match self.is_done() {
            true => None,
            false => self.group.cell(sheet, self.steps),
        };
    }

    fn enter(&mut self, group: Option<RowGroup>) -> bool {
        let entered = group.map(|group| (self.group, self.steps) = (group, 0));
        entered.is_some()
    }

    fn seek(&mut self, sheet: &Sheet, fraction: f64) {
        let rows = f64::from(self.extent.height()) * fraction.clamp(0.0, 1.0);
        let row = f64::from(self.extent.top) + rows;
        self.enter(RowGroup::from(sheet, self.extent.bottom.min(row as u32)));
        let rect = self.group.rect;
        let within = (row - f64::from(rect.top)) / f64::from(rect.height());
        if fraction >= 1.0 {
            self.steps = self.group.len;
        } else if self.group.len <= SCRUBBED_CELLS {
            self.steps = (self.group.len - 1).min((within * self.group.len as f64) as usize);
        }
    }
}

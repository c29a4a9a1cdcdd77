//! Watching a sheet being worked: playing, stepping and the quiz.

use super::order::is_asked;
use super::pencil::Pencil;
use super::quiz::Quiz;
use super::rows::Rows;
use super::step::Step;
use crate::engine::Values;
use crate::explain::{Stroke, Worked};
use crate::formula::{Pos, Value};
use crate::sheet::{Drawing, Fill, Sheet};

#[derive(Clone, Debug)]
pub(crate) enum Control {
    PlayOrPause,
    Step(Step),
    /// So many seconds have passed while playing.
    Tick(f32),
    /// Shows every cell again.
    Finish,
    Quiz(bool),
    /// A guess at the next cell, or `None` to reveal it, with the value that it holds. On paper
    /// it is a guess at the next stroke's question, and the value is not looked at.
    Guess(Option<String>, Value),
}

enum Order {
    Rows(Rows),
    Paper(Pencil),
}

pub(crate) struct Playback {
    pub(crate) sheet: usize,
    order: Order,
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
        let mut rows = Rows::new(sheet, row)?;
        Some(Self::start(index, rows.upcoming(sheet), Order::Rows(rows)))
    }

    /// Follows the pencil, from the start. `None` unless the book is a sum on paper that a pupil
    /// could have written.
    pub(crate) fn on_paper(values: &Values) -> Option<Self> {
        let pencil = Pencil::new(Worked::of(values)?)?;
        let upcoming = pencil.next().map(|stroke| stroke.cell);
        Some(Self::start(
            values.book().working,
            upcoming,
            Order::Paper(pencil),
        ))
    }

    fn start(sheet: usize, upcoming: Option<Pos>, order: Order) -> Self {
        Self {
            sheet,
            order,
            upcoming,
            latest: None,
            moves: 0,
            playing: false,
            due: 1.0,
            quiz: None,
        }
    }

    /// Whether the cell `pos` of `fill` is still to come.
    pub(crate) fn hides(&self, sheet: &Sheet, fill: &Fill, pos: Pos) -> bool {
        match &self.order {
            Order::Rows(rows) => rows.hides(sheet, fill, pos),
            Order::Paper(pencil) => pencil.hides(pos),
        }
    }

    /// The first row that is not finished; on paper, the pencil's.
    pub(crate) fn row(&self) -> u32 {
        match &self.order {
            Order::Rows(rows) => rows.row(),
            Order::Paper(_) => self.upcoming.map_or(0, |pos| pos.row),
        }
    }

    /// How far the work has come, from 0 to 1.
    pub(crate) fn position(&self) -> f64 {
        match &self.order {
            Order::Rows(rows) => rows.position(),
            Order::Paper(pencil) => pencil.position(),
        }
    }

    fn pencil(&self) -> Option<&Pencil> {
        match &self.order {
            Order::Rows(_) => None,
            Order::Paper(pencil) => Some(pencil),
        }
    }

    /// The sum on paper in `values`, as far as it has been written.
    pub(crate) fn drawing(&self, values: &Values) -> Option<Drawing> {
        Some(self.pencil()?.drawing(&Worked::of(values)?))
    }

    pub(crate) fn last_stroke(&self) -> Option<&Stroke> {
        self.pencil()?.made().last()
    }

    /// The last stroke that had a question.
    pub(crate) fn last_answered(&self) -> Option<&Stroke> {
        (self.pencil()?.made().iter()).rfind(|stroke| stroke.question.is_some())
    }

    pub(crate) fn next_stroke(&self) -> Option<&Stroke> {
        self.pencil()?.next()
    }

    fn is_done(&self) -> bool {
        self.upcoming.is_none()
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
                let value = self.pencil().and_then(Pencil::answer).unwrap_or(value);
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
        while self.quiz.is_some() && self.upcoming.is_some_and(|pos| !self.asks(sheet, pos)) {
            let before = self.position();
            self.step(sheet, if is_back { Step::CellBack } else { Step::Cell });
            is_back &= self.position() < before;
        }
    }

    fn asks(&self, sheet: &Sheet, pos: Pos) -> bool {
        match self.pencil() {
            Some(pencil) => pencil.answer().is_some(),
            None => is_asked(sheet, pos),
        }
    }

    fn step(&mut self, sheet: &Sheet, step: Step) {
        self.moves += 1;
        self.latest = self.upcoming.filter(|_| step == Step::Cell);
        self.upcoming = match &mut self.order {
            Order::Rows(rows) => {
                rows.step(sheet, step);
                rows.upcoming(sheet)
            }
            Order::Paper(pencil) => {
                pencil.step(step);
                pencil.next().map(|stroke| stroke.cell)
            }
        };
    }
}

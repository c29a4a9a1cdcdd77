//! Marks a worksheet from its names alone, so that it may have been saved by any program.

use super::decimal::Decimal;
use super::pattern;
use super::problem::{Answer, Problem};
use super::request::MOST_PROBLEMS;
use super::rules::{self, Rule};
use super::written::Row;
use crate::engine::Values;
use crate::sheet::{Address, Area, Book};
use crate::words::{Message, message, shortened};

/// Each is followed by the problem's number, from 1. All five are promised.
pub(super) const PROBLEM: &str = "problem_";
pub(super) const RESULT: &str = "result_";
pub(super) const REMAINDER: &str = "remainder_";
/// The cell for the pupil's name.
pub(super) const PUPIL: &str = "pupil";
/// Only the teacher's key has this name.
pub(super) const KEY: &str = "practice_key";

/// A longer row is not one of a worksheet's.
const MOST_CELLS: u64 = 100;

/// One pupil's sheet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Marks {
    /// Empty if the name was left blank.
    pub(crate) pupil: String,
    pub(crate) problems: Vec<Mark>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mark {
    pub(crate) number: u32,
    pub(crate) outcome: Outcome,
    /// `None` if the outcome is that it is lost.
    pub(crate) work: Option<Work>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Work {
    pub(crate) problem: Problem,
    pub(crate) answer: Answer,
    /// The first cell of the result row.
    pub(crate) cell: Address,
    /// The result as it was read, or else as it was typed.
    pub(crate) written: String,
    /// Empty if none was written.
    pub(crate) remainder: String,
    number: Option<Decimal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Right,
    Wrong(Option<Rule>),
    Blank,
    /// The problem or its result row has been deleted or spoilt.
    Lost,
}

impl Outcome {
    /// As `check` prints it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong(_) => "wrong",
            Self::Blank => "blank",
            Self::Lost => "lost",
        }
    }

    pub(crate) fn rule(self) -> Option<Rule> {
        match self {
            Self::Wrong(rule) => rule,
            _ => None,
        }
    }
}

pub(crate) fn is_key(book: &Book) -> bool {
    book.definition(KEY).is_some()
}

impl Marks {
    /// `None` if the book is no worksheet.
    pub(crate) fn of(values: &Values) -> Option<Self> {
        let book = values.book();
        let is_set = |number: &u32| {
            let is_defined = |name| book.definition(&format!("{name}{number}")).is_some();
            is_defined(PROBLEM) && is_defined(RESULT)
        };
        let numbers = 1..=(1..=MOST_PROBLEMS).rfind(is_set)?;
        let mut problems = Vec::from_iter(numbers.map(|number| Mark::of(values, number)));
        problems.iter().find(|mark| mark.work.is_some())?;
        name_the_rules(&mut problems);
        let pupil = book.named(PUPIL).map(|area| values.get(area.first()));
        let pupil = shortened(pupil.unwrap_or_default().to_string().trim(), 60);
        Some(Self { pupil, problems })
    }

    /// The problems that are right, and those that were set.
    pub(crate) fn score(&self) -> (u64, u64) {
        let right = self.count(Outcome::Right);
        (right as u64, self.problems.len() as u64)
    }

    pub(crate) fn count(&self, outcome: Outcome) -> usize {
        let marks = self.problems.iter();
        marks.filter(|mark| mark.outcome == outcome).count()
    }
}

impl Mark {
    fn of(values: &Values, number: u32) -> Self {
        let work = Work::read(values, number);
        Self {
            number,
            outcome: work.as_ref().map_or(Outcome::Lost, Work::outcome),
            work,
        }
    }

    /// What a teacher is told of it.
    pub(crate) fn message(&self) -> Message {
        let number = self.number;
        let Some(work) = &self.work else {
            return message!(practice_lost, number);
        };
        let (problem, answer) = (work.problem.printed(), Message::from(work.answer));
        let (result, remainder) = (&work.written, &work.remainder);
        let written = match remainder.is_empty() {
            true => Message::verbatim(result),
            false => message!(practice_with_remainder, result, remainder),
        };
        let wrong = message!(
            practice_wrong,
            number,
            problem = &problem,
            answer = &answer,
            written
        );
        match self.outcome {
            Outcome::Right => message!(practice_right, number, problem, answer),
            Outcome::Blank | Outcome::Lost => message!(practice_blank, number, problem, answer),
            Outcome::Wrong(None) => wrong,
            Outcome::Wrong(Some(rule)) => {
                message!(
                    practice_by_rule,
                    wrong,
                    how = rule.description(),
                    rule = rule.name()
                )
            }
        }
    }
}

impl Work {
    fn read(values: &Values, number: u32) -> Option<Self> {
        let named = |name: &str| {
            let area = values.book().named(&format!("{name}{number}"));
            area.filter(|area| area.rect.cells() <= MOST_CELLS)
        };
        let row = |area: Area| Row::new(&values.window(area));
        let problem = pattern::problem(values.get(named(PROBLEM)?.first()).as_text()?)?;
        let area = named(RESULT)?;
        let (result, apart) = (row(area), named(REMAINDER).map(|area| row(area).text()));
        let (number, beside) = result.result(&problem).unzip();
        let remainder = beside.flatten().map(|remainder| remainder.to_string());
        Some(Self {
            answer: problem.answer()?,
            problem,
            cell: area.first(),
            written: number.map_or_else(|| shortened(&result.text(), 40), |n| n.to_string()),
            remainder: shortened(&remainder.or(apart).unwrap_or_default(), 40),
            number,
        })
    }

    fn has_right_result(&self) -> bool {
        (self.number).is_some_and(|number| number.is_same(self.answer.result))
    }

    /// Like the rest of the working a remainder may be left out, but it may not be wrong.
    fn outcome(&self) -> Outcome {
        let left = Decimal::new(self.answer.remainder, 0);
        let has_right_remainder = self.remainder.is_empty()
            || Decimal::parse(&self.remainder).is_some_and(|written| written.is_same(left));
        match self.has_right_result() && has_right_remainder {
            true => Outcome::Right,
            false if self.written.is_empty() => Outcome::Blank,
            false => Outcome::Wrong(None),
        }
    }
}

fn name_the_rules(marks: &mut [Mark]) {
    let (mut right, mut wrong, mut outcomes) = (Vec::new(), Vec::new(), Vec::new());
    for Mark { outcome, work, .. } in marks {
        let Some(work) = work.as_ref() else { continue };
        match work.number.map(|number| (&work.problem, number)) {
            Some(result) if work.has_right_result() => right.push(result),
            Some(result) => {
                wrong.push(result);
                outcomes.push(outcome);
            }
            None => {}
        }
    }
    for (outcome, rule) in outcomes.into_iter().zip(rules::explain(&wrong, &right)) {
        *outcome = Outcome::Wrong(rule);
    }
}

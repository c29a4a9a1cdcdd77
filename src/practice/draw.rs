//! Draws problems that fit a pattern, and deals them out to the class.
//!
//! Every draw is of a fixed width, never of a `usize`, so a seed gives the same on any machine.

use std::collections::HashSet;

use fastrand::Rng;

use super::decimal::Decimal;
use super::error::PracticeError;
use super::pattern::{Blank, Pattern};
use super::problem::Problem;
use super::request::{Carries, Request};
use crate::sheet::Operation;
use crate::watch::{Progress, Watcher};

/// A pattern with no more problems than this has them all listed, so a refusal can count them.
const LISTED: u64 = 100_000;
/// Drawing stops after trying so many problems in a row with nothing new among them.
const PATIENCE: u64 = 300_000;
/// Once one sheet is full, it stops after trying so many in all. Sheets then share problems.
const MOST_TRIES: u64 = 5_000_000;
/// How often each blank is drawn again, on average, between two problems without carries.
const SWEEPS: usize = 8;

/// The problems of each pupil's sheet.
pub(super) fn deal(
    pattern: &Pattern,
    request: &Request,
    watcher: &dyn Watcher,
) -> Result<Vec<Vec<Problem>>, PracticeError> {
    let mut drawer = Drawer::new(pattern, request);
    drawer.refuse_the_impossible()?;
    let (count, pupils) = (request.count as usize, request.pupils.count());
    let listed = drawer.list();
    let is_all = listed.is_some();
    let pool = match listed {
        Some(pool) => pool,
        None => drawer.sample(count, count * pupils, watcher)?,
    };
    if pool.len() < count {
        let (found, wanted) = (pool.len(), request.count);
        return Err(PracticeError::TooFew {
            found,
            wanted,
            is_all,
        });
    }
    Ok(sheets(&pool, count, pupils, &mut drawer.rng))
}

/// Nobody shares a problem while the pool lasts. After that each sheet is a new choice from it.
fn sheets(pool: &[Problem], count: usize, pupils: usize, rng: &mut Rng) -> Vec<Vec<Problem>> {
    let mut sheets = Vec::from_iter(pool.chunks_exact(count).take(pupils).map(<[_]>::to_vec));
    let mut order: Vec<&Problem> = pool.iter().collect();
    while sheets.len() < pupils {
        let mut choice = || {
            shuffle(&mut order, count, rng);
            Vec::from_iter(order[..count].iter().copied().cloned())
        };
        let new = (0..100).map(|_| choice()).find(|new| !sheets.contains(new));
        sheets.push(new.unwrap_or_else(choice));
    }
    sheets
}

/// Brings a random choice of `first` items to the front.
fn shuffle<T>(items: &mut [T], first: usize, rng: &mut Rng) {
    for index in 0..first {
        items.swap(index, rng.u64(index as u64..items.len() as u64) as usize);
    }
}

struct Drawer<'a> {
    pattern: &'a Pattern,
    request: &'a Request,
    blanks: Vec<Blank>,
    /// What the blanks hold now. At first it is the problem least likely to carry or be negative.
    digits: Vec<u8>,
    rng: Rng,
    tries: u64,
}

impl<'a> Drawer<'a> {
    fn new(pattern: &'a Pattern, request: &'a Request) -> Self {
        let takes_away = matches!(pattern.operation, Operation::Subtract | Operation::Divide);
        Self {
            pattern,
            request,
            blanks: pattern.blanks(),
            digits: pattern.extreme_digits(|number| takes_away && number == 0),
            rng: Rng::with_seed(request.seed),
            tries: 0,
        }
    }

    fn refuse_the_impossible(&self) -> Result<(), PracticeError> {
        let (easiest, carries) = (self.pattern.filled(&self.digits), self.request.carries);
        let largest = self.pattern.extreme(|_| true);
        Err(match self.pattern.operation {
            Operation::Root if carries != Carries::Any => PracticeError::RootCarries,
            Operation::Subtract if easiest.answer().is_none() => PracticeError::Negative,
            Operation::Divide if largest.whole(1) == 0 => PracticeError::ByZero,
            Operation::Divide if easiest.whole(0) < easiest.whole(1) => PracticeError::NoQuotient,
            _ if self.walks() && easiest.has_carries() => PracticeError::AlwaysCarries,
            _ => return Ok(()),
        })
    }

    /// Decimals and roots have no remainder to write.
    fn must_come_out(&self, problem: &Problem) -> bool {
        self.request.exact || problem.has_point() || problem.operation == Operation::Root
    }

    fn suits(&self, problem: &Problem) -> bool {
        problem.answer().is_some_and(|answer| {
            (answer.remainder == 0 || !self.must_come_out(problem))
                && (answer.result.units > 0 || problem.operation != Operation::Divide)
                && match self.request.carries {
                    Carries::None => !problem.has_carries(),
                    Carries::Some => problem.has_carries(),
                    Carries::Any => true,
                }
        })
    }

    /// Every problem that suits, in a random order; `None` if there are too many to try.
    fn list(&mut self) -> Option<Vec<Problem>> {
        let choices = |blank: &Blank| blank.digits.len() as u64;
        let all = (self.blanks.iter().map(choices)).try_fold(1, u64::checked_mul);
        let numbered = |mut index: u64| {
            let digit = |blank: &Blank| {
                let digit = blank.digits.start() + (index % choices(blank)) as u8;
                index /= choices(blank);
                digit
            };
            (self.pattern).filled(&Vec::from_iter(self.blanks.iter().map(digit)))
        };
        let all = (0..all.filter(|&all| all <= LISTED)?).map(numbered);
        let mut pool = Vec::from_iter(all.filter(|problem| self.suits(problem)));
        let size = pool.len();
        shuffle(&mut pool, size, &mut self.rng);
        Some(pool)
    }

    /// Up to `wanted` different problems. It tries harder for the first `needed`.
    fn sample(
        &mut self,
        needed: usize,
        wanted: usize,
        watcher: &dyn Watcher,
    ) -> Result<Vec<Problem>, PracticeError> {
        let (mut pool, mut seen, mut last_found) = (Vec::new(), HashSet::new(), 0);
        while pool.len() < wanted
            && self.tries - last_found < PATIENCE
            && (pool.len() < needed || self.tries < MOST_TRIES)
        {
            let drawn = if self.walks() {
                self.walk()
            } else {
                self.toss()
            };
            if self.suits(&drawn) && seen.insert(drawn.numbers.clone()) {
                watcher.update(Progress::of(pool.len() as u64, wanted as u64))?;
                pool.push(drawn);
                last_found = self.tries;
            }
        }
        Ok(pool)
    }

    /// Draws every blank. A dividend or a square that must come out is rounded down until it does.
    fn toss(&mut self) -> Problem {
        self.tries += 1;
        for (digit, blank) in self.digits.iter_mut().zip(&self.blanks) {
            *digit = self.rng.u8(blank.digits.clone());
        }
        let mut problem = self.pattern.filled(&self.digits);
        if let Some(answer) = problem.answer().filter(|_| self.must_come_out(&problem)) {
            let Decimal { units, places } = problem.numbers[0];
            let rounded = Decimal::new(units.saturating_sub(answer.remainder), places);
            if self.pattern.begins_with(rounded) {
                problem.numbers[0] = rounded;
            }
        }
        problem
    }

    /// Long problems without carries are too rare to hit by chance, so they are walked to.
    fn walks(&self) -> bool {
        self.request.carries == Carries::None && self.pattern.operation != Operation::Divide
    }

    /// Changes one digit after another, and takes back each change that makes a carry.
    fn walk(&mut self) -> Problem {
        for _ in 0..SWEEPS * self.blanks.len() {
            self.tries += 1;
            let at = self.rng.u64(0..self.blanks.len() as u64) as usize;
            let before = self.digits[at];
            self.digits[at] = self.rng.u8(self.blanks[at].digits.clone());
            if self.pattern.filled(&self.digits).has_carries() {
                self.digits[at] = before;
            }
        }
        self.pattern.filled(&self.digits)
    }
}

//! Finds the row that has room for every record.
//!
//! Mostly that is the one planned for the largest value of each column. It is not for
//! `([a]-[b])!`, so records that do not fit are tried as the model in their turn.

use super::samples::Samples;
use crate::engine::OneRow;
use crate::expr::Holds;
use crate::methods::{Fed, PlanError, Request, Row, RowError};
use crate::sheet::{Room, Status};
use crate::table::Calculation;
use crate::watch::{Progress, Watcher};

/// The most records that are tried as the model.
const MOST_TRIES: usize = 16;
/// A wide row is tried on fewer samples, so as to evaluate about so many cells.
const MOST_CELLS: usize = 500_000;

struct Fit<'a> {
    row: Row,
    /// The samples that are not OK in it, and their share of those that were tried.
    misfits: Vec<&'a Vec<String>>,
    share: f64,
    longest_answer: usize,
}

struct Fitter<'a> {
    calculation: &'a Calculation,
    samples: &'a Samples,
    /// For each column of the expression, the digits that were asked for, or 0.
    asked: Vec<usize>,
    watcher: &'a dyn Watcher,
}

/// The row, and how many characters its answers are likely to have.
pub(super) fn row(
    calculation: &Calculation,
    samples: &Samples,
    watcher: &dyn Watcher,
) -> Result<(Row, usize), RowError> {
    let asked = asked(calculation, &samples.largest())?;
    let fitter = Fitter {
        calculation,
        samples,
        asked,
        watcher,
    };
    let first = match fitter.plan(&samples.largest(), false) {
        Ok(fit) => fitter.roomier(fit)?,
        Err(error @ RowError::Plan(_)) => fitter.first_with_a_value()?.ok_or(error)?,
        Err(error) => return Err(error),
    };
    let fit = fitter.improved(first)?;
    Ok((fit.row, fit.longest_answer))
}

/// A list of lengths has one for each column, or as in any expression one for each input.
fn asked(calculation: &Calculation, values: &[String]) -> Result<Vec<usize>, PlanError> {
    let columns = &calculation.template.columns;
    let Some(room) = &calculation.options.request.room else {
        return Ok(vec![0; columns.len()]);
    };
    let (lengths, inputs) = (
        room.lengths().len(),
        calculation.template.binding(values).inputs.len(),
    );
    if ![1, columns.len(), inputs].contains(&lengths) {
        return Err(PlanError::WrongRoom { lengths, inputs });
    }
    let place = |index: usize| {
        if lengths == columns.len() {
            index
        } else {
            columns[index].input
        }
    };
    Ok((0..columns.len())
        .map(|index| room.of(place(index)) as usize)
        .collect())
}

/// How many digits the column `index` of the expression has room for before the point.
pub(super) fn room(calculation: &Calculation, index: usize) -> usize {
    let asked = calculation
        .options
        .request
        .room
        .as_ref()
        .map_or(0, Room::longest);
    calculation.survey.columns[index].whole.max(asked as usize)
}

impl<'a> Fitter<'a> {
    fn digits(&self, column: usize) -> usize {
        self.calculation.survey.columns[column]
            .whole
            .max(self.asked[column])
            .max(1)
    }

    /// The row for the record `model`. One that `is_short` gets the room of the longest values.
    fn plan(&self, model: &[String], is_short: bool) -> Result<Fit<'a>, RowError> {
        let Calculation {
            template,
            survey,
            options,
            ..
        } = self.calculation;
        let padded = |(column, value): (usize, &String)| {
            let places = survey.columns[column].places;
            match (template.columns[column].holds, value.split_once('.')) {
                (Holds::Iban, _) => value.clone(),
                (Holds::Code | Holds::Digits(_), _) => format!("{value:0>0$}", self.digits(column)),
                (Holds::Number, Some((whole, own))) => format!("{whole}.{own:0<places$}"),
                (Holds::Number, None) if places > 0 => format!("{value}.{}", "0".repeat(places)),
                (Holds::Number, None) => value.clone(),
            }
        };
        let binding = template.binding(&Vec::from_iter(model.iter().enumerate().map(padded)));
        let (mut lengths, mut fed) = (vec![0; binding.inputs.len()], Vec::new());
        for (index, (column, surveyed)) in template.columns.iter().zip(&survey.columns).enumerate()
        {
            let digits = if is_short {
                self.digits(index)
            } else {
                self.asked[index]
            };
            lengths[column.input] = digits.try_into().unwrap_or(u32::MAX);
            fed.push(Fed {
                input: column.input,
                field: surveyed.index,
            });
        }
        let request = Request {
            room: Some(Room::new(lengths)),
            ..options.request.clone()
        };
        self.tried(Row::plan(
            &binding,
            &fed,
            survey.width,
            &request,
            self.watcher,
        )?)
    }

    fn tried(&self, row: Row) -> Result<Fit<'a>, RowError> {
        let (mut cells, mut tried) = (OneRow::new(row.width()), 0.0);
        let (mut misfits, mut longest_answer) = (Vec::new(), 0usize);
        for record in self.samples.records().take(MOST_CELLS / row.width()) {
            self.watcher.update(Progress::default())?;
            for (column, value) in self.calculation.survey.columns.iter().zip(record) {
                cells.values[column.index] = value.as_str().into();
            }
            row.evaluate(&mut cells);
            let text = |col: usize| cells.values[col].as_text().unwrap_or_default();
            misfits.extend((text(row.status()) != Status::OK).then_some(record));
            (tried, longest_answer) = (tried + 1.0, longest_answer.max(text(row.answer()).len()));
        }
        let share = misfits.len() as f64 / f64::max(tried, 1.0);
        Ok(Fit {
            row,
            misfits,
            share,
            longest_answer,
        })
    }

    /// `None` if the model has no row.
    fn attempt(&self, model: &[String], is_short: bool) -> Result<Option<Fit<'a>>, RowError> {
        match self.plan(model, is_short) {
            Err(error @ RowError::Cancelled(_)) => Err(error),
            planned => Ok(planned.ok()),
        }
    }

    /// Some grids grow with a value and not with its length. Those get room for all nines too, if
    /// that was asked for or costs little.
    fn roomier(&self, fit: Fit<'a>) -> Result<Fit<'a>, RowError> {
        let (mut nines, columns) = (self.samples.largest(), &self.calculation.template.columns);
        for (column, value) in nines.iter_mut().enumerate() {
            if columns[column].holds == Holds::Number {
                *value = "9".repeat(self.digits(column));
            }
        }
        if nines == self.samples.largest() {
            return Ok(fit);
        }
        let is_asked = self.asked.iter().any(|&digits| digits > 0);
        let will_do = |wider: &Fit| {
            wider.share <= fit.share
                && (is_asked || 2 * wider.row.cells.len() <= 3 * fit.row.cells.len())
        };
        Ok(self.attempt(&nines, false)?.filter(will_do).unwrap_or(fit))
    }

    fn first_with_a_value(&self) -> Result<Option<Fit<'a>>, RowError> {
        let records = self.samples.records().take(4 * MOST_TRIES);
        let mut fits = records.map(|record| self.attempt(record, true).transpose());
        fits.find_map(|fit| fit).transpose()
    }

    fn improved(&self, mut best: Fit<'a>) -> Result<Fit<'a>, RowError> {
        let mut tried = Vec::new();
        for _ in 0..MOST_TRIES {
            let untried: Vec<_> = best
                .misfits
                .iter()
                .filter(|own| !tried.contains(*own))
                .collect();
            // In a sorted table the one in the middle halves what is left.
            let Some(&&model) = untried.get(untried.len() / 2) else {
                break;
            };
            tried.push(model);
            let fit = self.attempt(model, true)?;
            best = fit.filter(|fit| fit.share < best.share).unwrap_or(best);
        }
        Ok(best)
    }
}

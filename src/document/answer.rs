//! Reads the answer, the status and the inputs off an evaluated book.

use std::sync::Arc;

use super::error::DocumentError;
use super::evaluated::{Basis, Document};
use crate::audit;
use crate::engine::Values;
use crate::expr::{self, Binding, Form};
use crate::methods::Request;
use crate::sheet::{Address, Area, Book, Radix, Status};
use crate::watch::Watcher;
use crate::words::{Numeral, Setting, Style};

impl Document {
    /// This document with `book`, an edited copy of its own, in place of it.
    pub(crate) fn edited(
        &self,
        book: Arc<Book>,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let (before, mut edited) = (self.values()?, self.clone());
        edited.basis = Basis::Sheet;
        if book.recipe.paper {
            // A root that ended is cut at the same place once it no longer does.
            edited.options.request.style.digits = book.recipe.style.digits;
        }
        edited.reading(before.reevaluate(book, &self.options.settings, watcher)?)
    }

    /// This document with `values` as its grid.
    pub(super) fn reading(mut self, values: Values) -> Result<Self, DocumentError> {
        let status = values.book().interface().status;
        self.status =
            Status::read(&status.map_or(String::new(), |cell| values.get(cell).to_string()));
        self.answer = match &self.options.answer {
            Some(range) => Some(self.range_text(&values, range)?),
            None => self.own_answer(&values),
        };
        if self.basis == Basis::Sheet || self.options.answer.is_some() {
            (self.basis, self.readings) = (Basis::Sheet, Vec::new());
            let style = &self.options.request.style;
            self.answer = self.answer.map(|answer| restyled(answer, style));
            self.expression = with_inputs(&values).filter(|_| self.options.answer.is_none());
        }
        self.grid = Ok(Arc::new(values));
        Ok(self)
    }

    /// Every digit in the answer's row, with leading zeros and guard digits and without the point.
    /// `None` if there is no such row, or if one of its cells holds no digit.
    pub(crate) fn row_digits(&self) -> Option<String> {
        let values = self.grid.as_ref().ok()?;
        let row = values.book().digits?;
        let digits = audit::Row::read(values, row.area, None).ok()?.padded();
        let room = row.area.rect.cells() * u64::from(row.digits_per_cell);
        (digits.len() as u64 == room).then_some(digits)
    }

    /// A lesson laid by hand gives its row even when its status withholds the answer, since the
    /// wrong digits are what it is there to show.
    fn own_answer(&self, values: &Values) -> Option<String> {
        let by_hand = self.lesson.as_ref().is_some_and(|l| l.laid.is_some());
        let named = values.book().interface().answer;
        named.and_then(|area| text_of(values, area)).or_else(|| {
            let row = values.book().digits.filter(|_| by_hand)?;
            audit::row_number(values, row.area, None).ok()
        })
    }

    fn range_text(&self, values: &Values, range: &str) -> Result<String, DocumentError> {
        let area = locate(values.book(), range)?;
        if area.rect.width() == 1 {
            let text = text_of(values, area);
            return text.ok_or_else(|| audit::RowError::Empty(range.to_owned()).into());
        }
        let decimals = self.options.request.radix.map(Radix::decimals);
        Ok(audit::row_number(values, area, decimals)?)
    }
}

/// The range that a user means by `text`: `C5`, `A1:K9`, `Sheet!A1` or a name.
pub(crate) fn locate(book: &Book, text: &str) -> Result<Area, DocumentError> {
    let folded = || book.locate(&text.chars().map(expr::fold).collect::<String>());
    book.locate(text).or_else(folded).ok_or_else(|| {
        let sheet = text
            .rsplit_once('!')
            .map(|(name, _)| name.trim_matches('\''));
        match sheet.map(|name| sheet_named(book, name)) {
            Some(Err(error)) => error,
            _ => DocumentError::Range(text.to_owned()),
        }
    })
}

pub(crate) fn sheet_named(book: &Book, name: &str) -> Result<usize, DocumentError> {
    book.sheet_meant(name).ok_or_else(|| DocumentError::Sheet {
        typed: name.to_owned(),
        known: book.sheets.iter().map(|sheet| sheet.name.clone()).collect(),
    })
}

/// Refuses options that would need a book, made with `own`, to be laid out again.
pub(super) fn allows(own: &Request, asked: &Request) -> Result<(), DocumentError> {
    let (was, now) = (own.style, asked.style);
    // Only plain cut decimals can be shortened: 0.15 rounded from 0.149 would give 0.2.
    let is_shortened = now.digits.is_some() && now.digits != was.digits;
    let changes = [
        (
            Setting::Digits,
            is_shortened && (was.round || was.base.is_some()),
        ),
        (Setting::Round, now.round && (!was.round || is_shortened)),
        (Setting::Repeating, now.repeating && !was.repeating),
        (Setting::Sig, now.sig.is_some() && now.sig != was.sig),
        (Setting::Fraction, now.fraction && !was.fraction),
        (Setting::Base, now.base.is_some() && now.base != was.base),
        (Setting::Paper, own.paper != asked.paper),
        (Setting::Radix, own.radix != asked.radix),
        (Setting::Method, own.method != asked.method),
        (Setting::Room, own.room != asked.room),
        (Setting::Digits, now.digits > was.digits),
    ];
    let changed = changes.into_iter().find(|(_, changed)| *changed);
    changed.map_or(Ok(()), |(option, _)| Err(DocumentError::Fixed(option)))
}

/// The text of a range, read downward; `None` if it is empty.
fn text_of(values: &Values, area: Area) -> Option<String> {
    audit::text_of(values, area).filter(|text| !text.is_empty())
}

/// A sheet's answer, cut to fewer places and grouped if `style` says so.
fn restyled(answer: String, style: &Style) -> String {
    let Some(mut numeral) = Numeral::parse(&answer) else {
        return answer;
    };
    let places = style.digits.map(|places| places as usize);
    match places.filter(|&places| numeral.is_decimal() && places <= numeral.rest.len()) {
        Some(places) => numeral = numeral.to_places(places),
        None if style.group.is_none() => return answer,
        None => {}
    }
    numeral.grouped(style.group)
}

/// The expression that the book records, with its numbers as they now stand in `input_1` and the
/// rest. `None` if one of those holds no number.
fn with_inputs(values: &Values) -> Option<String> {
    let book = values.book();
    let cells = book.interface().inputs();
    let bound = |text: String| Some((expr::bind(&expr::parse(&text).ok()?), text));
    let recorded = book.recipe.expression.clone()?;
    // A workbook made before mixed numbers were read has `1 1/2` for 11/2, with two inputs.
    let joined = bound(with_digits_joined(&recorded));
    let fits = |(binding, _): &(Binding, String)| binding.inputs.len() == cells.len();
    let recorded = bound(recorded);
    let (binding, text) = match recorded.as_ref().is_some_and(fits) {
        true => recorded,
        false => joined.filter(fits).or(recorded),
    }?;
    let typed = |(&cell, input): (&Address, &Arc<expr::Input>)| {
        let text = values.get(cell).to_string();
        match input.value.form {
            Form::Decimal => expr::parse(&text).ok()?.literal().cloned(),
            _ => input.value.retyped(&text),
        }
    };
    let typed: Vec<_> = Option::from_iter(cells.iter().zip(&binding.inputs).map(typed))?;
    let retyped = |input: &expr::Input| {
        let now = typed.get(input.index);
        now.filter(|now| now.typed() != input.value.typed())
            .cloned()
    };
    if binding.inputs.iter().all(|input| retyped(input).is_none()) {
        return Some(text);
    }
    let now = binding.with_values(|input| retyped(input).unwrap_or_else(|| input.value.clone()));
    Some(now.to_string())
}

fn with_digits_joined(text: &str) -> String {
    let mut joined = String::new();
    for word in text.split_whitespace() {
        let is_run = joined.ends_with(char::is_numeric) && word.starts_with(char::is_numeric);
        joined.extend([if is_run || joined.is_empty() { "" } else { " " }, word]);
    }
    joined
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::{Options, Source};

    #[test]
    fn a_book_that_took_a_mixed_number_for_a_fraction_is_still_sound() {
        let open = |source| Document::open(&source, &Options::default(), &()).unwrap();
        let made = open(Source::Expression("11/2".into()));
        let mut book = Book::clone(made.values().unwrap().book());
        book.recipe.expression = Some("1 1/2".into());
        let opened = open(Source::Book(book.into()));
        assert_eq!(opened.expression.as_deref(), Some("11/2"));
        assert_eq!(opened.verify(&()).unwrap(), None);
    }
}

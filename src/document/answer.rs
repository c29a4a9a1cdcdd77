//! Reads the answer, the status and the inputs off an evaluated book.

use std::sync::Arc;

use super::{Basis, Document, DocumentError};
use crate::audit;
use crate::engine::Values;
use crate::expr::{self, Kind};
use crate::methods::{Radix, Request};
use crate::sheet::{Area, Book};
use crate::words::{Numeral, Style};

impl Document {
    /// This document with `values` as its grid.
    pub(super) fn reading(mut self, values: Values) -> Result<Self, DocumentError> {
        self.status =
            crate::sheet::Status::read(&named_text(&values, "status").unwrap_or_default());
        self.answer = match &self.options.answer {
            Some(range) => Some(self.range_text(&values, range)?),
            None => self.own_answer(&values),
        };
        if self.basis == Basis::Sheet || self.options.answer.is_some() {
            self.basis = Basis::Sheet;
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
        named_text(values, "answer").or_else(|| {
            let row = values.book().digits.filter(|_| by_hand)?;
            audit::row_number(values, row.area, None).ok()
        })
    }

    fn range_text(&self, values: &Values, range: &str) -> Result<String, DocumentError> {
        let area = locate(values.book(), range)?;
        if area.rect.width() == 1 {
            let text = audit::text_of(values, area).filter(|text| !text.is_empty());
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
    let changes = [
        (
            "sig",
            own.style.sig != asked.style.sig && asked.style.sig.is_some(),
        ),
        ("fraction", asked.style.fraction && !own.style.fraction),
        (
            "base",
            own.style.base != asked.style.base && asked.style.base.is_some(),
        ),
        ("radix", own.radix != asked.radix),
        ("method", own.method != asked.method),
        ("room", own.room != asked.room),
        ("digits", asked.style.digits > own.style.digits),
    ];
    let changed = changes.into_iter().find(|(_, changed)| *changed);
    changed.map_or(Ok(()), |(option, _)| Err(DocumentError::Fixed(option)))
}

/// The text of a named range, read downward; `None` if it is empty.
fn named_text(values: &Values, name: &str) -> Option<String> {
    audit::named_text(values, name).filter(|text| !text.is_empty())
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
    let text = book.recipe.expression.as_ref()?;
    let tree = expr::parse(text).ok()?;
    let literals = tree
        .nodes()
        .filter(|node| matches!(node.kind, Kind::Number(_)));
    let (mut current, mut copied) = (String::new(), 0);
    for (number, literal) in (1..).zip(literals) {
        let Some(input) = book.named(&format!("input_{number}")) else {
            continue;
        };
        let typed = expr::parse(&values.get(input.first()).to_string()).ok()?;
        let Kind::Number(typed) = typed.kind else {
            return None;
        };
        if !matches!(&literal.kind, Kind::Number(own) if own.plain() == typed.plain()) {
            current += text.get(copied..literal.span.start)?;
            current += &match typed.negative {
                true => format!("({})", typed.plain()),
                false => typed.plain(),
            };
            copied = literal.span.end;
        }
    }
    Some(current + text.get(copied..)?)
}

//! How the table's own columns are written: long numbers as text, dates as dates.

use rust_xlsxwriter::ExcelDateTime;
use unicode_width::UnicodeWidthStr;

use crate::expr::Holds;
use crate::formula::Value;
use crate::table::{Calculation, Field, Kind, Record};
use crate::xlsx::Notation;

/// A spreadsheet shows a number of more digits with an exponent.
const NUMBER_DIGITS: usize = 11;

pub(super) struct Fields(pub(super) Vec<Column>);

/// What all the values of a column have in common, so far.
pub(super) struct Column {
    /// Those of the expression's columns that are this one.
    pub(super) uses: Vec<usize>,
    /// The most places, if all are short numbers with no zeros in front.
    places: Option<u8>,
    are_dates: bool,
    /// The characters of the widest.
    pub(super) width: usize,
}

impl Fields {
    pub(super) fn new(calculation: &Calculation) -> Self {
        let Calculation {
            template, survey, ..
        } = calculation;
        // A workbook's texts are texts on purpose.
        let is_typed = calculation.table.separator().is_none();
        let column = |index: usize| {
            let all = 0..survey.columns.len();
            let uses: Vec<_> = all
                .filter(|&own| survey.columns[own].index == index)
                .collect();
            let is_short = |&own: &usize| {
                let digits = super::fit::room(calculation, own) + survey.columns[own].places;
                template.columns[own].holds == Holds::Number && digits <= NUMBER_DIGITS
            };
            Column {
                places: (uses.iter().all(is_short) && !(is_typed && uses.is_empty())).then_some(0),
                are_dates: !is_typed && uses.is_empty(),
                uses,
                width: 0,
            }
        };
        Self((0..survey.width).map(column).collect())
    }

    pub(super) fn weigh(&mut self, calculation: &Calculation, record: &Record) {
        let mut value = String::new();
        for (column, field) in self.0.iter_mut().zip(record.fields()) {
            if field.text.len() > column.width {
                column.width = column.width.max(field.text.width());
            }
            if field.is_empty() || (column.places.is_none() && !column.are_dates) {
                continue;
            }
            let places = match column.uses.first() {
                Some(&own) if calculation.value(record, own, &mut value).is_err() => continue,
                Some(_) => short_places(&value),
                // 1.234 may be a thousand and more.
                None => short_places(field.text).filter(|&places| places != 3),
            };
            column.places = column.places.zip(places).map(|(a, b)| a.max(b));
            column.are_dates = column.are_dates && days(field.text).is_some();
        }
    }
}

/// The places of `text`, if it is a number that a cell shows just as it is.
fn short_places(text: &str) -> Option<u8> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, places) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let is_plain = (whole.bytes().chain(places.bytes())).all(|byte| byte.is_ascii_digit())
        && (whole == "0" || !whole.starts_with('0'))
        && !whole.is_empty()
        && !unsigned.ends_with('.');
    let is_short = whole.len() + places.len() <= NUMBER_DIGITS;
    (is_plain && is_short)
        .then_some(places.len() as u8)
        .filter(|&own| own <= Notation::MOST_PLACES)
}

/// The days of `2024-02-29`, `2024/2/29` or `29.02.2024`. `01/02/2024` could be either of two.
fn days(text: &str) -> Option<f64> {
    let gap = text.chars().find(|c| !c.is_ascii_digit())?;
    let (year, month, day) = match (gap, &text.split(gap).collect::<Vec<_>>()[..]) {
        ('-' | '/', &[year, month, day]) | ('.', &[day, month, year]) => (year, month, day),
        _ => return None,
    };
    let is_written_so = year.len() == 4 && month.len() <= 2 && day.len() <= 2;
    let date = ExcelDateTime::from_ymd(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?);
    // Spreadsheets disagree on the days before March 1900.
    Some(date.ok()?.to_excel()).filter(|&days| is_written_so && days > 60.0)
}

pub(super) fn as_text(text: &str) -> (Value, Notation) {
    (text.into(), Notation::Text)
}

impl Column {
    /// How what is typed into it later is kept.
    pub(super) fn notation(&self) -> Notation {
        match self.places {
            _ if self.uses.is_empty() => Notation::General,
            Some(0) => Notation::Places(0),
            // A fixed number of places would hide those that are typed after them.
            Some(_) => Notation::General,
            None => Notation::Text,
        }
    }

    /// A field that no formula reads.
    pub(super) fn kept(&self, field: Field) -> (Value, Notation) {
        let number = |number: f64, notation| (number.into(), notation);
        match (field.kind, self.places) {
            _ if field.text.is_empty() => (Value::Blank, Notation::General),
            (Kind::Date(days), _) if days < 1.0 => number(days, Notation::Time),
            (Kind::Date(days), _) if days.fract() > 0.0 => number(days, Notation::DateAndTime),
            (Kind::Date(days), _) => number(days, Notation::Date),
            (Kind::Number(own) | Kind::Scientific(own), _) => {
                let is_whole = field.text.bytes().all(|byte| byte.is_ascii_digit());
                match is_whole && short_places(field.text).is_none() {
                    true => as_text(field.text),
                    false => number(own, Notation::General),
                }
            }
            (_, Some(places)) if let Ok(own) = field.text.parse() => {
                number(own, Notation::Places(places))
            }
            _ if let Some(days) = days(field.text).filter(|_| self.are_dates) => {
                number(days, Notation::Date)
            }
            _ => as_text(field.text),
        }
    }

    /// A field that the formulas read, whose plain `value` is known. It keeps the spaces and
    /// hyphens that they pass over.
    pub(super) fn read(&self, field: Field, holds: Holds, value: &str) -> (Value, Notation) {
        if let (Some(places), Ok(number)) = (self.places, value.parse::<f64>()) {
            return ((number + 0.0).into(), Notation::Places(places));
        }
        let is_code = matches!(holds, Holds::Code | Holds::Iban);
        let figures = field
            .bare()
            .bytes()
            .filter(|&byte| byte != b' ' && !(is_code && byte == b'-'));
        let is_same = figures
            .map(|byte| byte.to_ascii_uppercase())
            .eq(value.bytes());
        as_text(if is_same { field.bare() } else { value })
    }
}

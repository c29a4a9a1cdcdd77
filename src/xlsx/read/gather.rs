//! Recovers fills from cells that arrive in reading order.
//!
//! Equal neighbours in a row make a run, and equal runs at a steady distance make a fill. So memory
//! follows the number of fills, and each formula is parsed about once a row.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use super::ReadError;
use super::limits::{MAX_CELLS, MAX_FILLS};
use crate::formula::{CellError, Formula, FormulaError, Pos, Rect, Value, quote_sheet};
use crate::sheet::{Book, Content, Fill, Region, Role, Sheet};
use crate::watch::{Progress, Watcher};
use crate::words::message;
use crate::xlsx::formula_key;
use crate::xlsx::limits::{EXCEL_COLUMNS, EXCEL_ROWS};
use crate::xlsx::saved::StoredValues;

/// Rows further apart than this are not taken for one fill.
const MAX_PERIOD: u32 = 64;
const CELLS_PER_UPDATE: u64 = 4096;

#[derive(Clone)]
pub(super) enum Parsed {
    /// Which of the gatherer's formulas it is.
    Formula(usize),
    Unreadable(Arc<str>),
}

/// A cell's content, in a form that is quick to compare and to hash.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Token {
    Formula(usize),
    Number(u64),
    Text(Arc<str>),
    Bool(bool),
    Error(CellError),
}

pub(super) struct Gatherer<'a> {
    watcher: &'a dyn Watcher,
    progress: Progress,
    formulas: Vec<Formula>,
    numbers_by_key: HashMap<String, usize>,
    book: Book,
    stored: Vec<StoredValues>,
    /// The cells that are not empty, and the fills of finished sheets.
    cells: u64,
    earlier_fills: u64,
    /// The rest is about the sheet in hand.
    last: Option<Pos>,
    run: Option<(Rect, Token)>,
    /// The fills that may still grow downward, by their columns and content.
    open: HashMap<(u32, u32, Token), Region>,
    closed: Vec<Fill>,
}

impl<'a> Gatherer<'a> {
    pub(super) fn new(watcher: &'a dyn Watcher) -> Self {
        Self {
            watcher,
            progress: Progress::default(),
            formulas: Vec::new(),
            numbers_by_key: HashMap::new(),
            book: Book::default(),
            stored: Vec::new(),
            cells: 0,
            earlier_fills: 0,
            last: None,
            run: None,
            open: HashMap::new(),
            closed: Vec::new(),
        }
    }

    /// Begins the next sheet.
    pub(super) fn begin(&mut self, name: &str, hidden: bool) {
        self.end_sheet();
        let mut sheet = Sheet::new(name);
        sheet.hidden = hidden;
        self.book.sheets.push(sheet);
        self.stored.push(StoredValues::default());
        (self.last, self.progress) = (None, Progress::default());
    }

    /// Says about how many cells the sheet has, for the progress bar.
    pub(super) fn expect(&mut self, cells: u64) {
        self.progress.total = cells;
    }

    /// `text` is the formula in `at`, without its `=`.
    pub(super) fn parse(&mut self, text: &str, at: Pos) -> Result<Parsed, ReadError> {
        if let Some((_, Token::Formula(neighbour))) = self.run
            && self.formulas[neighbour].print(at)[1..] == *text
        {
            return Ok(Parsed::Formula(neighbour));
        }
        let formula = match Formula::parse(text, at) {
            Ok(formula) => formula,
            Err(FormulaError::TooDeep) => return Err(ReadError::TooDeep(self.label(at))),
            Err(_) => return Ok(Parsed::Unreadable(format!("={text}").into())),
        };
        let number = self.numbers_by_key.entry(formula_key(&formula));
        Ok(Parsed::Formula(*number.or_insert_with(|| {
            self.formulas.push(formula);
            self.formulas.len() - 1
        })))
    }

    fn label(&self, pos: Pos) -> String {
        let name = self.book.sheets.last().map_or("", |sheet| &sheet.name);
        format!("{}!{pos}", quote_sheet(name))
    }

    /// `value` is the cell's own, or the one stored with its formula.
    pub(super) fn cell(
        &mut self,
        pos: Pos,
        formula: Option<Parsed>,
        value: Value,
    ) -> Result<(), ReadError> {
        self.admit(pos)?;
        let token = match (formula, value) {
            (Some(Parsed::Formula(number)), value) => {
                if let Some(results) = self.stored.last_mut() {
                    results.push(pos, value);
                }
                Token::Formula(number)
            }
            (Some(Parsed::Unreadable(formula)), value) => {
                self.closed.push(standing_in(pos, formula, value));
                return self.count();
            }
            (None, Value::Blank) => return Ok(()),
            (None, Value::Number(number)) => Token::Number(number.to_bits()),
            (None, Value::Text(text)) => Token::Text(text),
            (None, Value::Bool(truth)) => Token::Bool(truth),
            (None, Value::Error(error)) => Token::Error(error),
        };
        match &mut self.run {
            Some((run, own)) if (run.top, run.right + 1) == (pos.row, pos.col) && *own == token => {
                run.right = pos.col;
            }
            _ => {
                self.end_run();
                self.run = Some((pos.into(), token));
            }
        }
        self.count()
    }

    fn admit(&mut self, pos: Pos) -> Result<(), ReadError> {
        if pos.row >= EXCEL_ROWS || pos.col >= EXCEL_COLUMNS {
            return Err(ReadError::Damaged(message!(read_past_last_cell)));
        }
        if self.last.replace(pos) >= Some(pos) {
            return Err(ReadError::Damaged(message!(
                read_out_of_order,
                cell = self.label(pos)
            )));
        }
        self.progress.done += 1;
        if self.progress.done.is_multiple_of(CELLS_PER_UPDATE) {
            self.watcher.update(self.progress)?;
        }
        Ok(())
    }

    fn count(&mut self) -> Result<(), ReadError> {
        self.cells += 1;
        let fills = self.earlier_fills + (self.open.len() + self.closed.len()) as u64;
        within_limits(self.cells, fills + u64::from(self.run.is_some()))
    }

    fn end_run(&mut self) {
        let Some((run, token)) = self.run.take() else {
            return;
        };
        match self.open.entry((run.left, run.right, token)) {
            Entry::Vacant(place) => drop(place.insert(run.into())),
            Entry::Occupied(mut place) => {
                let (finished, growing) = extended(*place.get(), run);
                place.insert(growing);
                for region in finished.into_iter().flatten() {
                    self.closed
                        .push(fill(region, &place.key().2, &self.formulas));
                }
            }
        }
    }

    fn end_sheet(&mut self) {
        self.end_run();
        let mut fills = std::mem::take(&mut self.closed);
        let open = self.open.drain();
        fills.extend(open.map(|((_, _, token), region)| fill(region, &token, &self.formulas)));
        fills.sort_unstable_by_key(|fill| fill.region.rect().first());
        self.earlier_fills += fills.len() as u64;
        if let Some(sheet) = self.book.sheets.last_mut() {
            sheet.replace_fills(fills);
        }
    }

    /// The book, and the stored values of each sheet.
    pub(super) fn finish(mut self) -> (Book, Vec<StoredValues>) {
        self.end_sheet();
        (self.book, self.stored)
    }
}

pub(super) fn within_limits(cells: u64, fills: u64) -> Result<(), ReadError> {
    match (cells > MAX_CELLS, fills > MAX_FILLS) {
        (true, _) => Err(ReadError::TooManyCells),
        (_, true) => Err(ReadError::TooManyFills),
        _ => Ok(()),
    }
}

/// Adds the row `run` under `region`. Gives what can grow no more, and what still can.
fn extended(region: Region, run: Rect) -> ([Option<Region>; 2], Region) {
    let (rect, gap) = (region.rect(), run.top - region.rect().bottom);
    let row = |row| Region::from(Rect::new(Pos::new(row, run.left), Pos::new(row, run.right)));
    match region.row_count() {
        1 if gap <= MAX_PERIOD => ([None, None], Region::new(rect.union(run), gap)),
        2.. if gap == region.period() => ([None, None], Region::new(rect.union(run), gap)),
        // Any two rows are a steady distance apart, so the second may rather begin the next fill.
        2 if region.period() > 2 => {
            let ([second, _], growing) = extended(row(rect.bottom), run);
            ([Some(row(rect.top)), second], growing)
        }
        _ => ([Some(region), None], run.into()),
    }
}

fn fill(region: Region, token: &Token, formulas: &[Formula]) -> Fill {
    let content = match token {
        Token::Formula(number) => formulas[*number].clone().into(),
        Token::Number(bits) => f64::from_bits(*bits).into(),
        Token::Text(text) => Content::Value(Value::Text(text.clone())),
        Token::Bool(truth) => Content::Value(Value::Bool(*truth)),
        Token::Error(error) => Content::Value(Value::Error(*error)),
    };
    Fill::new(region, content, Role::Plain)
}

/// A formula that the engine cannot evaluate. Without a stored value it is an error, so that
/// nothing is computed from a guess.
pub(super) fn standing_in(pos: Pos, formula: Arc<str>, stored: Value) -> Fill {
    let value = match stored {
        Value::Blank => Value::Error(CellError::Name),
        value => value,
    };
    Fill::new(pos, Content::Stored { formula, value }, Role::Plain)
}

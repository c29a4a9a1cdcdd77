//! Recovers fills from cells that arrive in reading order.
//!
//! Equal neighbours in a row make a run, and equal runs at a steady distance make a fill. So memory
//! follows the number of fills, and each formula is parsed about once a row.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::ReadError;
use super::error::Held;
use super::limits::MAX_SHEETS;
use super::look::{Look, ShownCell};
use crate::formula::{CellError, Formula, FormulaError, Pos, Rect, Value, quote_sheet};
use crate::sheet::{Book, Content, Fill, Region, Role, Sheet, Unevaluated};
use crate::watch::{Progress, Watcher};
use crate::words::{message, shortened};
use crate::xlsx::formula_key;
use crate::xlsx::limits::{EXCEL_COLUMNS, EXCEL_ROWS};
use crate::xlsx::saved::StoredValues;

/// Rows further apart than this are not taken for one fill.
const MAX_PERIOD: u32 = 64;
const TICKS_PER_UPDATE: u64 = 4096;

#[derive(Clone)]
pub(super) enum Parsed {
    /// Which of the gatherer's formulas it is.
    Formula(usize),
    Unreadable(Arc<Unevaluated>),
    /// Only values are wanted.
    Skipped,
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
    ticks: u64,
    formulas: Vec<Formula>,
    numbers_by_key: HashMap<String, usize>,
    book: Book,
    stored: Vec<StoredValues>,
    held: Held,
    earlier_fills: u64,
    /// Each sheet's cells, where only values are wanted. No fills are made then.
    shown: Option<Vec<Vec<ShownCell>>>,
    /// That of the next cell.
    pub(super) look: Look,
    /// The rest is about the sheet in hand.
    last: Option<Pos>,
    run: Option<(Rect, Token)>,
    /// The fills that may still grow downward, by their columns and content.
    open: HashMap<(u32, u32, Token), Region>,
    closed: Vec<Fill>,
    /// The latest array formulas of several cells, by their first column. They share no column.
    arrays: BTreeMap<u32, Rect>,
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
            ticks: 0,
            held: Held::default(),
            earlier_fills: 0,
            shown: None,
            look: Look::Plain,
            last: None,
            run: None,
            open: HashMap::new(),
            closed: Vec::new(),
            arrays: BTreeMap::new(),
        }
    }

    pub(super) fn of_values(watcher: &'a dyn Watcher) -> Self {
        Self {
            shown: Some(Vec::new()),
            ..Self::new(watcher)
        }
    }

    pub(super) fn wants_values(&self) -> bool {
        self.shown.is_some()
    }

    /// Begins the next sheet.
    pub(super) fn begin(&mut self, name: &str, hidden: bool) -> Result<(), ReadError> {
        if self.book.sheets.len() == MAX_SHEETS {
            return Err(ReadError::TooManySheets);
        }
        self.end_sheet();
        self.arrays.clear();
        let mut sheet = Sheet::new(name);
        sheet.hidden = hidden;
        self.book.sheets.push(sheet);
        self.shown
            .iter_mut()
            .for_each(|sheets| sheets.push(Vec::new()));
        self.stored.push(StoredValues::default());
        (self.last, self.progress) = (None, Progress::default());
        Ok(())
    }

    /// Says about how many cells the sheet has, for the progress bar.
    pub(super) fn expect(&mut self, cells: u64) {
        self.progress.total = cells;
    }

    /// `text` is the formula in `at`, without its `=`.
    pub(super) fn parse(&mut self, text: &str, at: Pos) -> Result<Parsed, ReadError> {
        if self.wants_values() {
            return Ok(Parsed::Skipped);
        }
        if let Some((_, Token::Formula(neighbour))) = self.run
            && self.formulas[neighbour].print(at).strip_prefix('=') == Some(text)
        {
            return Ok(Parsed::Formula(neighbour));
        }
        match self.formula(text, at)? {
            Some(formula) => self.numbered(formula, text),
            None => self.unreadable(format!("={text}")),
        }
    }

    /// `text` is the array formula of `cells`, of which the first comes next.
    pub(super) fn parse_array(&mut self, text: &str, cells: Rect) -> Result<Parsed, ReadError> {
        if self.wants_values() {
            return Ok(Parsed::Skipped);
        }
        self.must_exist(cells.last())?;
        let Some(formula) = self.formula(text, cells.first())? else {
            return self.unreadable(format!("{{={text}}}"));
        };
        let formula = formula.braced(cells);
        if cells.cells() > 1 {
            let near = self
                .arrays
                .range(..=cells.right)
                .rev()
                .map(|(_, other)| *other);
            let met: Vec<Rect> = near.take_while(|other| other.right >= cells.left).collect();
            if met.iter().any(|other| other.bottom >= cells.top) {
                let cell = self.label(cells.first());
                return Err(ReadError::Damaged(message!(read_arrays_overlap, cell)));
            }
            for ended in met {
                self.arrays.remove(&ended.left);
            }
            self.arrays.insert(cells.left, cells);
            // The file need not list the other cells.
            self.closed
                .push(Fill::new(cells, formula.clone(), Role::Plain));
            self.count(cells.cells())?;
        }
        self.numbered(formula, text)
    }

    fn formula(&self, text: &str, at: Pos) -> Result<Option<Formula>, ReadError> {
        // Its tree would be built before it could be counted.
        Held {
            formula_bytes: text.len() as u64,
            ..Held::default()
        }
        .check()?;
        match Formula::parse_stored(text, at) {
            Err(FormulaError::TooDeep) => Err(ReadError::TooDeep(self.label(at))),
            parsed => Ok(parsed.ok()),
        }
    }

    fn numbered(&mut self, formula: Formula, text: &str) -> Result<Parsed, ReadError> {
        let number = *self
            .numbers_by_key
            .entry(formula_key(&formula))
            .or_insert_with(|| {
                self.held.formula_bytes += text.len() as u64;
                self.formulas.push(formula);
                self.formulas.len() - 1
            });
        self.held.check().map(|()| Parsed::Formula(number))
    }

    /// A table's column, a link to another file, and the like.
    pub(super) fn unreadable(&mut self, text: String) -> Result<Parsed, ReadError> {
        self.held.text_bytes += text.len() as u64;
        let what = message!(unsupported_notation, text = shortened(&text, 80));
        self.held.check()?;
        Ok(Parsed::Unreadable(Arc::new(Unevaluated {
            parsed: Err(text),
            why: message!(unsupported_formula, what),
            portable: false,
        })))
    }

    pub(super) fn label(&self, pos: Pos) -> String {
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
        self.must_exist(pos)?;
        if self.last.replace(pos) >= Some(pos) {
            return Err(ReadError::Damaged(message!(
                read_out_of_order,
                cell = self.label(pos)
            )));
        }
        self.progress.done += 1;
        self.tick()?;
        if self.wants_values() {
            return self.show(pos, formula.is_some(), value);
        }
        let array = self.arrays.range(..=pos.col).next_back();
        if array.is_some_and(|(_, cells)| cells.contains(pos)) {
            self.store(pos, value);
            return self.held.check();
        }
        let token = match (formula, value) {
            (Some(Parsed::Formula(number)), value) => {
                self.store(pos, value);
                Token::Formula(number)
            }
            (Some(Parsed::Unreadable(formula)), value) => {
                self.held.text_bytes += value.as_text().map_or(0, str::len) as u64;
                self.closed.push(Fill::new(
                    pos,
                    Content::stored(&formula, value),
                    Role::Plain,
                ));
                return self.count(1);
            }
            (None, Value::Blank) | (Some(Parsed::Skipped), _) => return Ok(()),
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
        self.count(1)
    }

    fn show(&mut self, pos: Pos, has_formula: bool, value: Value) -> Result<(), ReadError> {
        let look = match &value {
            Value::Blank if has_formula => Look::Unsaved,
            Value::Blank => return Ok(()),
            Value::Text(text) if Arc::strong_count(text) == 1 => {
                self.held.text_bytes += text.len() as u64;
                Look::Plain
            }
            _ => self.look,
        };
        if let Some(cells) = self.shown.as_mut().and_then(|sheets| sheets.last_mut()) {
            cells.push(ShownCell { pos, value, look });
        }
        self.count(1)
    }

    fn must_exist(&self, pos: Pos) -> Result<(), ReadError> {
        match pos.row < EXCEL_ROWS && pos.col < EXCEL_COLUMNS {
            true => Ok(()),
            false => Err(ReadError::Damaged(message!(read_past_last_cell))),
        }
    }

    /// Lets the watcher know now and then, and stop the reading.
    pub(super) fn tick(&mut self) -> Result<(), ReadError> {
        self.ticks += 1;
        if self.ticks.is_multiple_of(TICKS_PER_UPDATE) {
            self.watcher.update(self.progress)?;
        }
        Ok(())
    }

    fn store(&mut self, pos: Pos, value: Value) {
        self.held.text_bytes += value.as_text().map_or(0, str::len) as u64;
        if let Some(stored) = self.stored.last_mut() {
            stored.push(pos, value);
        }
    }

    fn count(&mut self, cells: u64) -> Result<(), ReadError> {
        let own = self.open.len() + self.closed.len() + usize::from(self.run.is_some());
        self.held.fills = self.earlier_fills + own as u64;
        self.held.cells += cells;
        self.held.check()
    }

    fn end_run(&mut self) {
        let Some((run, token)) = self.run.take() else {
            return;
        };
        // A text from the table of shared ones takes no more room.
        let own_bytes = match &token {
            Token::Text(text) if Arc::strong_count(text) == 1 => text.len() as u64,
            _ => 0,
        };
        match self.open.entry((run.left, run.right, token)) {
            Entry::Vacant(place) => {
                self.held.text_bytes += own_bytes;
                place.insert(run.into());
            }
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

    /// Each sheet, which has no fills, with its cells.
    pub(super) fn finish_values(self) -> impl Iterator<Item = (Sheet, Vec<ShownCell>)> + use<'a> {
        (self.book.sheets.into_iter()).zip(self.shown.unwrap_or_default())
    }

    /// The book, and the stored values of each sheet.
    pub(super) fn finish(mut self) -> (Book, Vec<StoredValues>) {
        self.end_sheet();
        (self.book, self.stored)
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

//! Lays a book out from top to bottom, with formulas written as a teacher types them.
//!
//! On the working grid, column A names each row, B holds the row's own value (a multiplier, a sign),
//! C is a second such column or the left edge, and digits start in D. Row 1 numbers the digits.
//!
//! Laying out never fails on the spot. The first limit that is passed is remembered, after which
//! nothing more is laid; loops call [`Grid::check`] to stop early.

mod allowed;
mod cell;
mod front;
mod inputs;
mod number;
mod reading;
mod status;
mod writing;

use std::fmt::Display;

pub(crate) use allowed::{Allowed, MAX_INPUT_DIGITS};
pub(crate) use cell::{Cell, Cells, Page};
pub(crate) use number::{Number, Short, Size};
pub(crate) use status::Trouble;

use super::fixed::Precision;
use super::{Limit, PlanError, Radix, Request};
use crate::expr::Expr;
use crate::formula::{Formula, MAX_COLUMNS, MAX_ROWS, Rect};
use crate::sheet::{Content, DigitRow, Fill, Region, Role, Sheet, Stage};
use crate::watch::{Progress, Watcher};
use crate::words::Message;

/// The most cells that a grid may evaluate.
pub(crate) const MAX_WORK: f64 = 1e12;
/// The most fills in a book, which keeps planning within a few seconds.
pub(crate) const MAX_FILLS: usize = 300_000;

/// The column of row labels.
pub(crate) const LABEL: u32 = 0;
/// The column for a row's own value.
pub(crate) const SIDE: u32 = 1;
/// The column for a second value, or for the zero at a row's left edge.
pub(crate) const SPARE: u32 = 2;

/// How much the row operations lay out besides their result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Detail {
    Bare,
    /// With casting-out checks.
    Checked,
    /// With checks, with the operands copied in, and as on paper where the radix allows.
    Shown,
}

/// A book in the making.
pub(crate) struct Grid<'a> {
    pub(crate) radix: Radix,
    pub(crate) request: &'a Request,
    pub(crate) watcher: &'a dyn Watcher,
    /// A few lines on how the grid works.
    pub(crate) notes: Message,
    /// Set by writing a number out, unless it is set already.
    pub(crate) digits: Option<DigitRow>,
    /// The column of the first digit. It may be changed until the first row is laid.
    pub(crate) first_column: u32,
    pub(crate) precision: Precision,
    /// The whole expression.
    pub(crate) expr: &'a Expr,
    detail: Detail,
    /// One for each [`Page`].
    sheets: [Sheet; 5],
    /// The first free row of each.
    next_rows: [u32; 5],
    /// The most digits in a row.
    widest: u32,
    inputs: Vec<inputs::Input<'a>>,
    /// The most characters that the answer can have.
    answer_length: u64,
    facts: Vec<(String, String)>,
    work: f64,
    fills: usize,
    problem: Option<PlanError>,
}

impl<'a> Grid<'a> {
    pub(crate) fn new(
        expr: &'a Expr,
        request: &'a Request,
        radix: Radix,
        watcher: &'a dyn Watcher,
    ) -> Self {
        Self {
            radix,
            request,
            watcher,
            notes: Message::default(),
            digits: None,
            first_column: SPARE + 1,
            precision: Precision::default(),
            expr,
            detail: Detail::Checked,
            sheets: Page::ALL.map(|page| Sheet::new(page.name())),
            next_rows: [1; 5],
            widest: 0,
            inputs: inputs::of(expr),
            answer_length: 0,
            facts: Vec::new(),
            work: 0.0,
            fills: 0,
            problem: None,
        }
    }

    pub(crate) fn detail(&self) -> Detail {
        self.detail
    }

    pub(crate) fn with_detail<T>(&mut self, detail: Detail, lay: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.detail, detail);
        let result = lay(self);
        self.detail = outer;
        result
    }

    /// Adds a pair such as `terms`, `450` to the book's recipe.
    pub(crate) fn record(&mut self, name: &str, value: impl Display) {
        self.facts.push((name.to_owned(), value.to_string()));
    }

    /// How many fills have been laid.
    pub(crate) fn fills(&self) -> usize {
        self.fills
    }

    /// Fails if a limit has been passed or planning is cancelled.
    pub(crate) fn check(&self) -> Result<(), PlanError> {
        self.watcher.update(Progress::of(self.fills as u64, 0))?;
        self.problem.clone().map_or(Ok(()), Err)
    }

    /// Refuses at once what is about to take at least so many more cells and fills.
    pub(crate) fn expect(&mut self, cells: f64, fills: f64) -> Result<(), PlanError> {
        if self.work + cells > MAX_WORK {
            self.refuse(Limit::Cells);
        } else if self.fills as f64 + fills > MAX_FILLS as f64 {
            self.refuse(Limit::Fills);
        }
        self.check()
    }

    /// Lays one step of a loop, and refuses at once if `left` more like it would be too many fills.
    pub(crate) fn step<T>(
        &mut self,
        left: u64,
        lay: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, PlanError> {
        let before = self.fills;
        let laid = lay(self);
        self.expect(0.0, (self.fills - before) as f64 * left as f64)?;
        Ok(laid)
    }

    fn refuse(&mut self, limit: Limit) {
        self.problem.get_or_insert(PlanError::TooMuchWork(limit));
    }

    /// Takes cells that the engine will skip as zero off the estimate of work.
    pub(crate) fn discount(&mut self, cells: f64) {
        self.work -= cells;
    }

    /// Declares that rows will be multiplied or divided by numbers up to `most`. If that is unsafe,
    /// the planner starts again at a lower radix, or refuses a forced one.
    pub(crate) fn need_short(&mut self, most: u64) {
        match Radix::safe_for(most) {
            None => self.refuse(Limit::Cells),
            Some(safe) if safe < self.radix => {
                self.problem.get_or_insert(PlanError::UnsafeRadix {
                    radix: self.radix,
                    short: most,
                    safe,
                });
            }
            Some(_) => {}
        }
    }

    /// How many cells a number of this size takes.
    pub(crate) fn width(&mut self, size: Size) -> u32 {
        let width = size.decimals().div_ceil(self.radix.decimals().into());
        if width > u64::from(MAX_COLUMNS / 4) {
            self.refuse(Limit::Cells);
            return 1;
        }
        width.max(1) as u32
    }

    /// Opens a stage under a heading. It runs to the next one.
    pub(crate) fn stage(&mut self, english: impl Into<String>, japanese: impl Into<String>) {
        let label = Message::pair(english, japanese);
        self.close_stage();
        let gap = u32::from(self.next_rows[Page::Working as usize] > 1);
        let heading = self.reserve(Page::Working, gap + 1).down(gap);
        self.text(heading, &label.to_string(), Role::Heading);
        let (top, bottom) = (heading.row, heading.row);
        let stages = &mut self.sheets[Page::Working as usize].stages;
        stages.push(Stage { label, top, bottom });
    }

    fn close_stage(&mut self) {
        let working = Page::Working as usize;
        if let Some(stage) = self.sheets[working].stages.last_mut() {
            stage.bottom = self.next_rows[working] - 1;
        }
    }

    /// Takes the next `rows` rows of a sheet, and gives the first one's cell in column A.
    pub(crate) fn reserve(&mut self, page: Page, rows: u32) -> Cell {
        let top = self.next_rows[page as usize];
        match top.checked_add(rows).filter(|&end| end < MAX_ROWS / 2) {
            Some(end) => self.next_rows[page as usize] = end,
            None => self.refuse(Limit::Cells),
        }
        page.cell(top, LABEL)
    }

    /// Takes the next row of the working grid, labels it, and gives its `width` digit cells.
    pub(crate) fn row(&mut self, label: &str, width: u32) -> Cells {
        let [row] = self.block([label], width, 1);
        row
    }

    /// Takes `repeats` runs of one row for each label, and gives each line's digit cells.
    pub(crate) fn block<const N: usize>(
        &mut self,
        labels: [&str; N],
        width: u32,
        repeats: u64,
    ) -> [Cells; N] {
        let period = N as u32;
        if repeats > u64::from(MAX_ROWS / 2 / period) || width > MAX_COLUMNS / 2 {
            self.refuse(Limit::Cells);
        }
        let repeats = if self.problem.is_some() { 1 } else { repeats };
        let repeats = repeats as u32;
        self.widest = self.widest.max(width);
        let top = self.reserve(Page::Working, period * repeats);
        std::array::from_fn(|line| {
            let cells = Cells {
                first: top.down(line as u32).in_column(self.first_column),
                width,
                period,
                repeats,
            };
            self.text(cells.column(LABEL), labels[line], Role::Label);
            cells
        })
    }

    /// A row of its own for one value, which may be negative.
    pub(crate) fn value(&mut self, label: &str, formula: impl Display) -> Cell {
        let cell = self.row(label, 1).column(SIDE).first;
        self.fill(cell, formula, Role::Plain);
        cell.fixed()
    }

    /// A row of its own for one value, which must be a whole number from 0 to `most`.
    pub(crate) fn short(&mut self, label: &str, formula: impl Display, most: u64) -> Short {
        Short::at(self.value(label, formula), most)
    }

    /// Puts the formula `sign` beside the single row `row`, which is labelled `label`.
    pub(crate) fn sign_beside(&mut self, row: Cells, label: &str, sign: impl Display) -> Cell {
        self.text(row.column(LABEL), &format!("sign; {label}"), Role::Label);
        self.fill(row.column(SIDE), sign, Role::Plain);
        row.first.in_column(SIDE)
    }

    /// The number above a column of digits, 1 for the first: `D$1`.
    pub(crate) fn ruler(&self) -> Cell {
        Page::Working.cell(0, self.first_column).per_column()
    }

    /// Copies a formula, written for the first cell, over `cells`. A bare number is a constant.
    pub(crate) fn fill(&mut self, cells: impl Into<Cells>, formula: impl Display, role: Role) {
        self.fill_padded(cells.into(), &formula.to_string(), role, 0);
    }

    /// Like [`Self::fill`], for digits, which are shown with their leading zeros.
    pub(crate) fn fill_digits(&mut self, cells: Cells, formula: impl Display, role: Role) {
        let pad = self.radix.decimals() as u8;
        self.fill_padded(cells, &formula.to_string(), role, pad);
    }

    fn fill_padded(&mut self, cells: Cells, formula: &str, role: Role, pad: u8) {
        if self.problem.is_some() {
            return;
        }
        let content = match formula.parse::<i64>() {
            Ok(constant) => Content::from(constant as f64),
            Err(_) => {
                self.work += f64::from(cells.width) * f64::from(cells.repeats);
                let text = formula.replace(&format!("{}!", cells.first.page.name()), "");
                let parsed = Formula::parse(&text, cells.first.pos());
                let parsed = parsed.unwrap_or_else(|error| unreachable!("{text}: {error}"));
                parsed.into()
            }
        };
        self.put(cells, content, role, pad);
    }

    pub(crate) fn text(&mut self, cells: impl Into<Cells>, text: &str, role: Role) {
        if !text.is_empty() {
            self.put(cells.into(), text.into(), role, 0);
        }
    }

    /// Numbers the rows of `cells`, from `start` upward.
    pub(crate) fn count(&mut self, cells: Cells, start: u64) {
        self.count_by(cells, start, 1);
    }

    /// Numbers the rows of `cells` from `start`, in steps of `step`.
    pub(crate) fn count_by(&mut self, cells: Cells, start: u64, step: i64) {
        self.fill(cells.take(1), start, Role::Plain);
        self.fill(
            cells.skip(1),
            format!("{}{step:+}", cells.first),
            Role::Plain,
        );
    }

    fn put(&mut self, cells: Cells, content: Content, role: Role, pad: u8) {
        if self.fills >= MAX_FILLS {
            self.refuse(Limit::Fills);
        }
        if self.problem.is_some() || cells.width == 0 || cells.repeats == 0 {
            return;
        }
        self.fills += 1;
        let last = cells.bottom().right(cells.width - 1);
        let region = Region::new(Rect::new(cells.first.pos(), last.pos()), cells.period);
        self.sheet(cells.first.page)
            .put(Fill::new(region, content, role).padded(pad));
    }

    pub(crate) fn sheet(&mut self, page: Page) -> &mut Sheet {
        &mut self.sheets[page as usize]
    }

    /// Writes the frozen first row of a sheet, and gives each column its width in characters.
    fn head_columns(&mut self, page: Page, columns: &[(&str, u16)]) {
        for (col, &(heading, width)) in (0..).zip(columns) {
            self.text(page.cell(0, col), heading, Role::Label);
            self.sheet(page).widths.insert(col, width);
        }
        self.sheet(page).frozen.row = 1;
    }
}

//! A book in the making: its rows, its fills, and the limits on both.

use std::fmt::Display;
use std::sync::Arc;

use super::allowed::Demands;
use super::aside::Aside;
use super::cell::{SHEET_MARK, SHEETS, sheet_number};
use super::{Bound, Cell, Cells, LABEL, Number, SIDE, SPARE, Short, Size};
use crate::expr::{Binding, Constant, Definition, Expr};
use crate::formula::{Formula, MAX_COLUMNS, MAX_ROWS, quote_sheet};
use crate::methods::limits::{Limit, MAX_FILLS, MAX_WORK};
use crate::methods::{PlanError, Request};
use crate::sheet::SheetName::{self, Working};
use crate::sheet::{Content, DigitRow, Fill, Radix, Role, Sheet, Stage};
use crate::watch::{Progress, Watcher};
use crate::words::{Message, message};

/// How much the row operations lay out besides their result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Detail {
    Bare,
    /// With casting-out checks.
    Checked,
    /// With checks, with the operands copied in, and as on paper where the radix allows.
    Shown,
}

/// How many places a grid works with, and whether they were enough.
#[derive(Debug, Default)]
pub(crate) struct Precision {
    /// The places to which constants and functions are worked out. They fill whole cells.
    pub(crate) places: i64,
    /// How many more it would have taken to meet every demand so far.
    pub(crate) shortfall: i64,
    /// Whether a rational value is kept as a fraction however long that grows.
    pub(crate) exact: bool,
    /// The constants that are on the grid already, each with its error.
    pub(crate) constants: Vec<(Constant, Number, Bound)>,
}

/// What a block that is copied down requires in every copy.
pub(super) struct Copying {
    /// Holds how many rows a copy lies below the first.
    pub(super) rows_down: Cell,
    /// Formulas that give `OK` or a message, each with the trouble that it looks for.
    pub(super) verdicts: Vec<(String, String)>,
}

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
    /// The name that stands for a sum's counter in the block being laid, and the counter's row.
    pub(crate) counter: Option<(Arc<Definition>, Number)>,
    /// Set while a block is being laid that will be copied down.
    pub(super) copying: Option<Copying>,
    /// The whole expression.
    pub(crate) expr: &'a Expr,
    pub(super) binding: &'a Binding,
    detail: Detail,
    pub(super) aside: Aside,
    /// One for each of [`SHEETS`], with its first free row.
    pub(super) sheets: [(Sheet, u32); SHEETS.len()],
    /// The most digits in a row.
    pub(super) widest: u32,
    pub(super) inputs: Vec<Demands>,
    /// The most characters that the answer can have.
    pub(super) answer_length: u64,
    pub(super) facts: Vec<(String, String)>,
    pub(super) work: f64,
    pub(super) fills: usize,
    /// Holds 1 while the answer rests on a number that is only probably prime.
    pub(super) doubt: Option<Cell>,
    /// Names, each with a formula for what the first worksheet shows beside it.
    pub(super) shown: Vec<(String, String)>,
    pub(super) problem: Option<PlanError>,
}

impl<'a> Grid<'a> {
    pub(crate) fn of(
        binding: &'a Binding,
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
            counter: None,
            copying: None,
            expr: &binding.tree,
            binding,
            detail: Detail::Checked,
            aside: Aside::default(),
            sheets: SHEETS.map(|name| (Sheet::new(name.message().text(request.language)), 1)),
            widest: 0,
            inputs: binding.inputs.iter().map(Demands::on).collect(),
            answer_length: 0,
            facts: Vec::new(),
            work: 0.0,
            fills: 0,
            doubt: None,
            shown: Vec::new(),
            problem: None,
        }
    }

    /// `words` in the book's language.
    pub(crate) fn say(&self, words: &Message) -> String {
        words.text(self.request.language)
    }

    /// The row of a table is repeated for every record, so it has nothing but its result.
    pub(crate) fn detail(&self) -> Detail {
        match self.request.in_row {
            Some(_) => Detail::Bare,
            None => self.detail,
        }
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

    pub(crate) fn refuse(&mut self, limit: Limit) {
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

    /// Opens a stage under a heading. It runs to the next one. A block that is copied down has none.
    pub(crate) fn open_stage(&mut self, label: Message) {
        if self.copying.is_some() {
            return;
        }
        self.close_stage();
        let gap = u32::from(self.next_row(Working) > 1);
        let heading = self.reserve(Working, gap + 1).down(gap);
        self.text(heading, label.clone(), Role::Heading);
        let (top, bottom) = (heading.row, heading.row);
        let stage = Stage { label, top, bottom };
        self.sheet(Working).stages.push(stage);
    }

    pub(super) fn close_stage(&mut self) {
        let bottom = self.next_row(Working) - 1;
        if let Some(stage) = self.sheets[sheet_number(Working)].0.stages.last_mut() {
            stage.bottom = bottom;
            self.aside.take_in_heading(stage);
        }
    }

    pub(super) fn next_row(&self, sheet: SheetName) -> u32 {
        self.sheets[sheet_number(sheet)].1
    }

    /// Takes the next `rows` rows of a sheet, and gives the first one's cell in column A.
    pub(crate) fn reserve(&mut self, sheet: SheetName, rows: u32) -> Cell {
        let top = self.next_row(sheet);
        match top.checked_add(rows).filter(|&end| end < MAX_ROWS / 2) {
            Some(end) => self.sheets[sheet_number(sheet)].1 = end,
            None => self.refuse(Limit::Cells),
        }
        Cell::new(sheet, top, LABEL)
    }

    /// Takes the next row of the working grid, labels it, and gives its `width` digit cells.
    pub(crate) fn row(&mut self, label: Message, width: u32) -> Cells {
        self.block([label], width, 1)[0]
    }

    /// Takes `repeats` runs of one row for each label, and gives each line's digit cells.
    pub(crate) fn block<const N: usize>(
        &mut self,
        labels: [Message; N],
        width: u32,
        repeats: u64,
    ) -> [Cells; N] {
        let period = N as u32;
        if repeats > u64::from(MAX_ROWS / 2 / period) || width > MAX_COLUMNS / 2 {
            self.refuse(Limit::Cells);
        }
        let repeats = if self.problem.is_some() { 1 } else { repeats } as u32;
        self.widest = self.widest.max(width);
        let top = self.reserve(Working, period * repeats);
        let mut first = top.in_column(self.first_column);
        labels.map(|label| {
            let cells = Cells {
                first,
                width,
                period,
                repeats,
            };
            self.text(cells.column(LABEL), label, Role::Label);
            first = first.down(1);
            cells
        })
    }

    /// A table with a column for each of `headings`. Gives each column's cell in the headings' row.
    pub(crate) fn table<const N: usize>(&mut self, headings: [Message; N]) -> [Cell; N] {
        let mut cell = self.row(Message::default(), N as u32).first;
        headings.map(|heading| {
            self.text(cell, heading, Role::Label);
            cell = cell.right(1);
            cell.left(1)
        })
    }

    /// A row of its own for one value, which may be negative.
    pub(crate) fn value(&mut self, label: Message, formula: impl Display) -> Cell {
        let cell = self.row(label, 1).column(SIDE).first;
        self.fill(cell, formula, Role::Plain);
        cell.fixed()
    }

    /// A row of bookkeeping for a sign, 1 or −1.
    pub(crate) fn sign_row(&mut self, label: Message, formula: impl Display) -> Cell {
        self.aside(|grid| grid.value(label, formula))
    }

    /// A row of its own for one value, which must be a whole number from 0 to `most`.
    pub(crate) fn short(&mut self, label: Message, formula: impl Display, most: u64) -> Short {
        Short::at(self.value(label, formula), most)
    }

    /// Puts the formula `sign` beside the single row `row`, which is labelled `label`.
    pub(crate) fn sign_beside(&mut self, row: Cells, label: Message, sign: impl Display) -> Cell {
        let label = message!(row_with_sign, label);
        self.text(row.column(LABEL), label, Role::Label);
        self.fill(row.column(SIDE), sign, Role::Plain);
        row.first.in_column(SIDE)
    }

    /// The number above a column of digits, 1 for the first: `D$1`.
    pub(crate) fn ruler(&self) -> Cell {
        Cell::new(Working, 0, self.first_column).per_column()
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
                let text = self.with_sheet_names(formula, cells.first.sheet);
                let parsed = Formula::parse(&text, cells.first.pos());
                let parsed = parsed.unwrap_or_else(|error| unreachable!("{text}: {error}"));
                parsed.into()
            }
        };
        self.put(cells, content, role, pad);
    }

    /// `formula` as it is written on the sheet `own`.
    fn with_sheet_names(&self, formula: &str, own: SheetName) -> String {
        let mut parts = formula.split(SHEET_MARK);
        let mut text = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let number = usize::from(part.as_bytes()[0] - b'0');
            if SHEETS[number] != own {
                text.extend([&*quote_sheet(&self.sheets[number].0.name), "!"]);
            }
            text += &part[1..];
        }
        text
    }

    pub(crate) fn text(&mut self, cells: impl Into<Cells>, label: Message, role: Role) {
        if !label.is_empty() {
            self.put(cells.into(), self.say(&label).into(), role, 0);
        }
    }

    /// Numbers the rows of `cells`, from `start` upward.
    pub(crate) fn count(&mut self, cells: Cells, start: u64) {
        self.count_by(cells, start, 1);
    }

    /// Numbers the rows of `cells` from `start`, in steps of `step`.
    pub(crate) fn count_by(&mut self, cells: Cells, start: u64, step: i64) {
        self.fill(cells.take(1), start, Role::Plain);
        let next = format!("{}{step:+}", cells.first);
        self.fill(cells.skip(1), next, Role::Plain);
    }

    pub(super) fn put(&mut self, cells: Cells, content: Content, role: Role, pad: u8) {
        if cells.width > 0 && cells.repeats > 0 && self.admits(1) {
            self.sheet(cells.first.sheet)
                .put(Fill::new(cells.region(), content, role).padded(pad));
        }
    }

    /// Lays many `fills` at once, on cells that are still empty.
    pub(super) fn put_all(&mut self, sheet: SheetName, fills: Vec<Fill>) {
        if self.admits(fills.len()) {
            self.sheet(sheet).add_all(fills);
        }
    }

    /// Counts so many more fills, unless a limit has been passed.
    fn admits(&mut self, fills: usize) -> bool {
        if self.fills + fills > MAX_FILLS {
            self.refuse(Limit::Fills);
        }
        self.fills += if self.problem.is_none() { fills } else { 0 };
        self.problem.is_none()
    }

    pub(crate) fn sheet(&mut self, sheet: SheetName) -> &mut Sheet {
        &mut self.sheets[sheet_number(sheet)].0
    }

    /// Writes the frozen first row of a sheet, and gives each column its width in characters.
    pub(super) fn head_columns(&mut self, sheet: SheetName, columns: Vec<(Message, u16)>) {
        for (col, (heading, width)) in (0..).zip(columns) {
            self.text(Cell::new(sheet, 0, col), heading, Role::Label);
            self.sheet(sheet).widths.insert(col, width);
        }
        self.sheet(sheet).frozen.row = 1;
    }
}

//! Planned grids and their evaluation, for the benchmarks.

use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::Arc;

use crate::engine::{self, Settings, Values};
use crate::formula::{Formula, Pos, Rect};
use crate::methods::{Request, plan};
use crate::sheet::{Address, Area, Book, Fill, Role, Sheet};
use crate::words::Style;
use crate::{direct, expr, xlsx};

/// A grid that is laid out.
pub struct Grid(pub(crate) Arc<Book>, expr::Expr, Style);

/// A grid with its values.
pub struct Evaluated(pub(crate) Values);

impl Grid {
    /// Panics unless `expression` has a grid.
    pub fn new(expression: &str, places: Option<u64>) -> Self {
        let mut request = Request::default();
        request.style.digits = places;
        let expr = expr::parse(expression).expect("an expression");
        let book = plan(&expr, &request, &()).expect("a grid").book;
        Self(Arc::new(book), expr, request.style)
    }

    /// The answer as the direct engine has it.
    pub fn truth(&self) -> String {
        direct::answer(&self.1, &self.2, &()).expect("a value").text
    }

    /// How many cells hold a formula.
    pub fn formulas(&self) -> u64 {
        self.0.formulas()
    }

    /// Panics if the grid has a fault.
    pub fn evaluate(&self, threads: usize, keep_all: bool) -> Evaluated {
        let settings = Settings {
            threads: NonZeroUsize::new(threads),
            keep_all,
            ..Settings::default()
        };
        let values = engine::evaluate(self.0.clone(), &settings, &()).expect("values");
        assert_eq!(values.faults(), []);
        Evaluated(values)
    }
}

impl Evaluated {
    /// What the cells named `answer` hold.
    pub fn answer(&self) -> String {
        let area = self.0.book().interface().answer.expect("an answer");
        self.0.window(area).iter().map(|v| v.to_string()).collect()
    }

    /// Those skipped as zero do not count.
    pub fn cells_evaluated(&self) -> u64 {
        self.0.stats().evaluated
    }

    /// Reads a rectangle of the working grid, and gives the sum of its numbers.
    pub fn read(&self, top: usize, left: usize, rows: u32, columns: u32) -> f64 {
        let first = Pos::new(top as u32, left as u32);
        let last = Pos::new(first.row + rows - 1, first.col + columns - 1);
        let (sheet, rect) = (self.0.book().working, Rect::new(first, last));
        let cells = self.0.window(Area { sheet, rect });
        cells.iter().filter_map(|cell| cell.as_number()).sum()
    }

    /// Writes the workbook, over any file at `path`.
    pub fn export(&self, path: &Path) {
        let file = std::fs::File::create(path).expect("a file");
        xlsx::write(&self.0, file, &xlsx::WriteOptions::default(), &()).expect("a workbook");
    }
}

/// Formulas for D2 of a [`Table`], in which `#` is the last row.
pub const FILLED_DOWN: &[&str] = &[
    "=SUM(A$1:A2)",
    "=MAX(A$1:A2)",
    "=A2/SUM(A:A)",
    "=COUNTIF(A:A,A2)",
    "=MATCH(A2,A:A,0)",
    "=SUM(B2:B$#)",
    "=MAX(D$1:D1)+1",
    "=MAX(D3:D$#,0)+1",
    "=AVERAGE(A$1:A2)+GCD(A$1:A2)+COUNTA(A:C)+AND(A2:A$#)",
    "=SUM(OFFSET(A$1,0,0,ROW()))",
    "=COUNTIF(A$1:A2,A2)",
    "=COUNTIF(A:A,\">\"&A2)",
    "=COUNTIF(C:C,C2&\"*\")",
    "=SUMIF(C:C,C2,B:B)",
    "=SUMIF(A$1:A2,\">500\",B$1:B2)",
    "=VLOOKUP(B2+0.1,B:C,2)",
    "=XLOOKUP(C2,C:C,A:A)",
    "=SUMPRODUCT(A$1:A2,B$1:B2)",
    "=A2/SUMPRODUCT(A:A*B:B)",
    "=SUMPRODUCT((C$1:C$#=C2)*B$1:B$#)",
    "{=MAX(IF(A$1:A2>500,B$1:B2))}",
    "=MATCH(A2*2,INDEX(A$1:A$#*2,0),0)",
];

/// Typed values, with a formula filled down column D: numbers in no order in A, rising ones in B,
/// and names in C. Each number of A, and each name, stands there about twice.
pub struct Table(Arc<Book>);

impl Table {
    /// Panics unless `formula` can be read.
    pub fn new(formula: &str, rows: u32) -> Self {
        let mut fills = Vec::new();
        for row in 0..rows {
            let number = u64::from(row) * 7919 % u64::from(rows / 2) + 1;
            let [a, b, c] = [0, 1, 2].map(|col| Pos::new(row, col));
            fills.push(Fill::new(a, number as f64, Role::Plain));
            fills.push(Fill::new(b, f64::from(row) / 4.0, Role::Plain));
            fills.push(Fill::new(c, format!("n{number:05}"), Role::Plain));
        }
        let cells = Rect::new(Pos::new(1, 3), Pos::new(rows - 2, 3));
        let formula = Formula::parse(&formula.replace('#', &rows.to_string()), cells.first());
        fills.push(Fill::new(cells, formula.expect("a formula"), Role::Plain));
        Self(Book::of_sheet(Sheet::of_fills("Table", fills)).into())
    }

    /// Panics if a cell has a fault.
    pub fn evaluate(&self) -> Evaluated {
        let values = engine::evaluate(self.0.clone(), &Settings::default(), &()).expect("values");
        assert_eq!(values.faults(), []);
        Evaluated(values)
    }

    /// Panics unless each cell has the value that it gets alone, with nothing kept from others.
    pub fn check(&self) {
        let (Evaluated(values), sheet) = (self.evaluate(), &self.0.sheets[0]);
        let fill = sheet.fill_at(Pos::new(1, 3)).expect("a fill");
        let formula = fill.formula().expect("a formula");
        let step = fill.region.row_count().div_ceil(150) as usize;
        for pos in fill.region.positions().step_by(step) {
            let cell = Address { sheet: 0, pos };
            assert_eq!(
                values.get(cell),
                values.compute(formula, cell),
                "{}",
                formula.print(pos)
            );
        }
    }
}

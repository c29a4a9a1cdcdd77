//! Planned grids and their evaluation, for the benchmarks.

use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::Arc;

use crate::engine::{self, Settings, Values};
use crate::formula::{Pos, Rect};
use crate::methods::{Request, plan};
use crate::sheet::{Area, Book};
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

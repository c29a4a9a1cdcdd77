//! The blank form of a pattern: the sum on paper, with only the problem written in.
//!
//! Its shape comes from the pattern alone, so it tells nothing of any problem's answer.

use super::decimal::{Decimal, length, ten_to};
use super::error::PracticeError;
use super::pattern::Pattern;
use super::problem::Problem;
use crate::expr;
use crate::formula::{Pos, Rect, Value};
use crate::methods::{self, Request};
use crate::sheet::{Content, Line, LineKind, Operation, Page};
use crate::words::Style;

#[derive(Clone, Debug)]
pub(super) struct Form {
    pub(super) page: Page,
    /// The operator, or the bracket's sign.
    signs: Vec<(Pos, Value)>,
    /// Beside the quotient, with one square between them for the word.
    pub(super) remainder: Option<Rect>,
}

impl Form {
    /// It begins in B1, which leaves A1 for the problem's number.
    pub(super) fn new(pattern: &Pattern, exact: bool) -> Result<Self, PracticeError> {
        let is_division = pattern.operation == Operation::Divide;
        let problem = pattern.extreme(|number| !is_division || number == 0);
        // Room on the left for the zeros of a divisor such as 0.03.
        let mut form = Self::of_whole_numbers(&problem)?.moved(Pos::new(0, 20));
        form.place_the_points(&problem);
        let area = form.page.area;
        if is_division && !exact && !problem.has_point() {
            let (row, left) = (form.result().top, area.right + 2);
            let right = left + length(problem.whole(1)) - 1;
            form.remainder = Some(Rect::new(Pos::new(row, left), Pos::new(row, right)));
        }
        Ok(form.mapped(|pos| Pos::new(pos.row - area.top, pos.col + 1 - area.left)))
    }

    /// Decimals are worked as whole numbers are, so they have the page of those.
    fn of_whole_numbers(problem: &Problem) -> Result<Self, PracticeError> {
        let nines = |index: usize| {
            let digits = match (problem.operation, index) {
                (Operation::Divide, 1) => length(problem.whole(1)),
                _ => written_length(problem.numbers[index]) + problem.zeros(index),
            };
            Decimal::new(ten_to(digits) - 1, 0)
        };
        let largest = Problem {
            operation: problem.operation,
            numbers: (0..problem.numbers.len()).map(nines).collect(),
        };
        let mut request = Request {
            paper: true,
            ..Request::default()
        };
        if problem.operation == Operation::Root {
            request.style = Style::places(0);
        }
        let tree =
            expr::parse(&largest.to_string()).map_err(|e| PracticeError::NoForm(e.message()))?;
        let plan = methods::plan(&tree, &request, &());
        let mut book = plan.map_err(|e| PracticeError::NoForm(e.message()))?.book;
        let page = book.page.take().ok_or(PracticeError::TooLong)?;
        let sign = |pos| match &book.sheets[book.working].fill_at(pos)?.content {
            Content::Value(sign @ Value::Text(text)) if !text.is_empty() => {
                Some((pos, sign.clone()))
            }
            _ => None,
        };
        Ok(Self {
            signs: page.area.positions().filter_map(sign).collect(),
            page,
            remainder: None,
        })
    }

    /// Cuts each given line to its number as it is written. A pupil fills in the zeros after it.
    fn place_the_points(&mut self, problem: &Problem) {
        let lines = self.page.lines.iter_mut();
        let given = lines.filter(|line| line.kind == LineKind::Given);
        for (index, (line, number)) in given.zip(&problem.numbers).enumerate() {
            let right = line.cells.right - problem.zeros(index);
            line.cells = line
                .cells
                .in_columns(right + 1 - written_length(*number), right);
            line.point = (number.places > 0).then(|| right - number.places);
            self.page.area = self.page.area.union(line.cells);
        }
    }

    pub(super) fn moved(&self, by: Pos) -> Self {
        self.mapped(|pos| Pos::new(pos.row + by.row, pos.col + by.col))
    }

    fn mapped(&self, to: impl Fn(Pos) -> Pos) -> Self {
        let moved = |rect: Rect| Rect::new(to(rect.first()), to(rect.last()));
        let sign = |(pos, sign): &(Pos, Value)| (to(*pos), sign.clone());
        Self {
            // Only a page from a spoilt record cannot be moved.
            page: (self.page.clone().moved(moved)).unwrap_or_else(|| self.page.clone()),
            signs: self.signs.iter().map(sign).collect(),
            remainder: self.remainder.map(moved),
        }
    }

    /// Its rows and columns, with its number before it and an empty row below.
    pub(super) fn size(&self) -> Pos {
        let right = self.remainder.unwrap_or(self.page.area).right;
        Pos::new(self.page.area.bottom + 2, right + 1)
    }

    pub(super) fn lines(&self, kind: LineKind) -> impl Iterator<Item = Rect> {
        self.page.lines_of(kind).map(|line| line.cells)
    }

    pub(super) fn result(&self) -> Rect {
        (self.lines(LineKind::Result).next()).unwrap_or(self.page.area)
    }

    /// The column that the point of a sum or a difference follows. Other points are for the pupil.
    pub(super) fn guide(&self) -> Option<u32> {
        let in_columns = matches!(self.page.operation, Operation::Add | Operation::Subtract);
        let point = self.page.lines.iter().find_map(|line| line.point);
        point.filter(|_| in_columns)
    }

    /// The signs, and the digits of `problem`.
    pub(super) fn printed(&self, problem: &Problem) -> Vec<(Pos, Value)> {
        let digits = |(line, number): (&Line, &Decimal)| {
            let digits = Vec::from_iter(number.to_string().chars().filter_map(|c| c.to_digit(10)));
            (line.cells.positions()).zip(digits.into_iter().map(|digit| f64::from(digit).into()))
        };
        let given = self.page.lines_of(LineKind::Given).zip(&problem.numbers);
        given.flat_map(digits).chain(self.signs.clone()).collect()
    }
}

/// 0.05 takes three squares.
fn written_length(number: Decimal) -> u32 {
    length(number.units).max(number.places + 1)
}

//! The conditional formats that tell a pupil whether a square is right.
//!
//! Each rule works its line out from the problem's own numbers, so no answer stands in the file.
//! Nothing in them is larger than the result or the dividend, and those are in the safe range.

use super::decimal::{digit, length, ten_to};
use super::form::Form;
use super::problem::Problem;
use crate::formula::{Pos, Rect, column_name};
use crate::sheet::{LineKind, Operation};
use crate::xlsx::{Hint, Tone};

/// For each line, the first rule that holds gives a square its look.
pub(super) fn hints(form: &Form, problem: &Problem) -> Vec<Hint> {
    let numbers = Vec::from_iter(problem.wholes().map(|number| number.to_string()));
    let (a, b) = (&numbers[0], &numbers[numbers.len() - 1]);
    let result = match problem.operation {
        Operation::Add => numbers.join("+"),
        Operation::Subtract => format!("{a}-{b}"),
        Operation::Multiply => format!("{a}*{b}"),
        Operation::Divide => format!("INT({a}/{b})"),
        Operation::Root => format!("ROUND(SQRT({a}),0)"),
    };
    let mut hints = Hints {
        units: form.result().right,
        list: Vec::new(),
    };
    hints.result(form.result(), problem, &result);
    let (small, working) = (form.lines(LineKind::Small), form.lines(LineKind::Working));
    match problem.operation {
        Operation::Add => small.for_each(|cells| hints.carries(cells, &numbers)),
        Operation::Subtract => small.for_each(|cells| hints.borrows(cells, a, b)),
        Operation::Multiply => hints.partial_products(working, problem),
        Operation::Divide => hints.division(working, problem),
        Operation::Root => hints.root(working, problem, &result),
    }
    if let Some(cells) = form.remainder {
        let left = format!("{a}-{result}*{b}");
        let by_digit = is_digit_of(cells, cells.right, &left);
        hints.judge(cells, [reads(cells, &left), by_digit]);
    }
    hints.list
}

struct Hints {
    /// The column of the result's last digit.
    units: u32,
    list: Vec<Hint>,
}

impl Hints {
    fn add(&mut self, cells: Rect, tone: Tone, holds: &str) {
        let rule = format!("AND(TRIM({})<>\"\",{holds})", cells.first());
        self.list.push(Hint { cells, tone, rule });
    }

    /// A square is right in any of these `ways`, and else wrong.
    fn judge(&mut self, cells: Rect, ways: impl IntoIterator<Item = String>) {
        let mut ways = Vec::from_iter(ways);
        ways.dedup();
        self.add(cells, Tone::Right, &format!("OR({})", ways.join(",")));
        self.add(cells, Tone::Wrong, "TRUE");
    }

    /// A row that reads as the result is right however it is spread over the squares.
    fn result(&mut self, cells: Rect, problem: &Problem, result: &str) {
        let (row, places) = (joined(cells), problem.places());
        let is_right = match places {
            0 => reads(cells, result),
            _ => reads(cells, &format!("({result})/10^{places}")),
        };
        if problem.has_point() {
            let figures = format!("IFERROR(VALUE(SUBSTITUTE({row},\".\",\"\"))={result},FALSE)");
            let claims_a_point = match problem.operation {
                Operation::Add | Operation::Subtract => format!("ISNUMBER(FIND(\".\",{row}))"),
                _ => "TRUE".into(),
            };
            let holds = format!("{figures},{claims_a_point},NOT({is_right})");
            self.add(cells, Tone::Point, &holds);
        }
        let by_digit = match problem.operation {
            Operation::Root => is_digit_over_a_pair(cells, result),
            _ => is_digit_of(cells, self.units, result),
        };
        self.judge(cells, [is_right, by_digit]);
    }

    /// The carry into a column is what the sum has there and beyond, less what the addends have.
    fn carries(&mut self, cells: Rect, addends: &[String]) {
        let last = fixed(cells, self.units);
        let power = format!("10^(COLUMNS({}:{last})-1)", cells.first());
        let own = addends
            .iter()
            .map(|addend| format!("-INT({addend}/{power})"));
        let (sum, own) = (addends.join("+"), String::from_iter(own));
        let carry = format!("INT(({sum})/{power}){own}");
        self.judge(cells, [format!("{}=({carry})&\"\"", typed(cells))]);
    }

    /// Above a digit may stand what it ends as (14, or 9), what it is once it has lent, or the ten
    /// that it borrows, written as 10 or as 1.
    fn borrows(&mut self, cells: Rect, a: &str, b: &str) {
        let digit = |number: &str| digit_of(cells, self.units, number);
        let ends_as = format!("({}+{})", digit(&format!("{a}-{b}")), digit(b));
        let (typed, own) = (typed(cells), digit(a));
        let ways = [
            format!("{typed}={ends_as}&\"\""),
            format!("{typed}=RIGHT({ends_as},1)"),
            format!("AND({ends_as}>VALUE({own}),OR({typed}=\"10\",{typed}=\"1\"))"),
        ];
        self.judge(cells, ways);
    }

    /// The row for a zero of the multiplier may be written or left out.
    fn partial_products(&mut self, lines: impl Iterator<Item = Rect>, problem: &Problem) {
        let (a, b) = (problem.whole(0), problem.whole(1));
        let mut not_zero = (0..length(b)).filter(|&column| digit(b, column) > 0);
        for (row, cells) in (0..).zip(lines) {
            let cells = cells.in_columns(cells.left, self.units);
            let partial = |column| format!("{a}*{}", digit(b, column) * ten_to(column));
            let ways = [row].into_iter().chain(not_zero.next()).map(partial);
            let units = self.units;
            self.judge(cells, ways.map(|way| is_digit_of(cells, units, &way)));
        }
    }

    fn division(&mut self, lines: impl Iterator<Item = Rect>, problem: &Problem) {
        let (a, b) = (problem.whole(0), problem.whole(1));
        let part = |column: u32| {
            let next = column + 1;
            format!("(INT({a}/10^{column})-INT(INT({a}/10^{next})/{b})*{b}*10)")
        };
        self.steps(lines, problem, |column, next| {
            let left = match next {
                Some(next) => format!("{}*10^{next}", part(next)),
                None => format!("{a}-INT({a}/{b})*{b}"),
            };
            [format!("INT({}/{b})*{b}*10^{column}", part(column)), left]
        });
    }

    /// Under the bracket, what is taken away and what is left. Beside it, the factor and the digit.
    fn root(&mut self, lines: impl Iterator<Item = Rect>, problem: &Problem, root: &str) {
        let (a, units) = (problem.whole(0), self.units);
        let so_far = |column: u32| format!("INT({root}/10^{column})");
        let (under, beside): (Vec<_>, Vec<_>) = lines.partition(|cells| cells.right == units);
        self.steps(under.into_iter(), problem, |column, next| {
            let (now, before) = (so_far(column), so_far(column + 1));
            let left = next.map_or("0".into(), |next| {
                format!("INT({a}/100^{next})*100^{next}-{now}^2*100^{column}")
            });
            [format!("({now}^2-100*{before}^2)*100^{column}"), left]
        });
        self.steps(beside.into_iter(), problem, |column, _| {
            let (now, before) = (so_far(column), so_far(column + 1));
            ['+', '-'].map(|sign| format!("({now}{sign}10*{before})*10^{column}"))
        });
    }

    /// Two lines for each digit of the result, which for a zero may be written or left out. `pair`
    /// gives them with zeros to their right, from the digit's column and that of the next step.
    fn steps(
        &mut self,
        lines: impl Iterator<Item = Rect>,
        problem: &Problem,
        pair: impl Fn(u32, Option<u32>) -> [String; 2],
    ) {
        let result = problem.answer().map_or(0, |answer| answer.result.units);
        let ways = [0, 1].map(|least| {
            let columns = (0..length(result)).rev();
            let columns = Vec::from_iter(columns.filter(|&at| digit(result, at) >= least));
            let step = |at: usize| pair(columns[at], columns.get(at + 1).copied());
            Vec::from_iter((0..columns.len()).flat_map(step))
        });
        for (row, cells) in lines.enumerate() {
            let line = |way: &Vec<String>| {
                is_digit_of(cells, cells.right, way.get(row).map_or("0", String::as_str))
            };
            self.judge(cells, ways.iter().map(line));
        }
    }
}

/// The cell of the same row in a column that stays as the rule is applied along the line.
fn fixed(cells: Rect, col: u32) -> String {
    format!("${}{}", column_name(col), cells.top + 1)
}

/// What the square holds, with full-width digits made plain and without a point.
fn typed(cells: Rect) -> String {
    format!("SUBSTITUTE(TRIM(ASC({})),\".\",\"\")", cells.first())
}

fn joined(cells: Rect) -> String {
    let each = cells.positions().map(|Pos { col, .. }| fixed(cells, col));
    let all = Vec::from_iter(each).join("&");
    format!("SUBSTITUTE(ASC({all}),\" \",\"\")")
}

fn reads(cells: Rect, number: &str) -> String {
    format!("IFERROR(VALUE({})={number},FALSE)", joined(cells))
}

/// Which square of its line this is, from 1.
fn place(cells: Rect) -> String {
    format!("COLUMNS({}:{})", fixed(cells, cells.left), cells.first())
}

/// The digit that falls in this square when `number` ends in the column `units`.
fn digit_of(cells: Rect, units: u32, number: &str) -> String {
    let zeros = "0".repeat((units + 1 - cells.left) as usize);
    format!("MID(TEXT({number},\"{zeros}\"),{},1)", place(cells))
}

fn is_digit_of(cells: Rect, units: u32, number: &str) -> String {
    format!("{}={}", typed(cells), digit_of(cells, units, number))
}

/// A root's digit stands over either digit of its pair.
fn is_digit_over_a_pair(cells: Rect, root: &str) -> String {
    let (width, typed) = (cells.width(), typed(cells));
    let zeros = "0".repeat(width.div_ceil(2) as usize);
    let pair = format!("INT(({}+{})/2)", place(cells), 1 + width % 2);
    format!("{typed}=MID(TEXT({root},\"{zeros}\"),{pair},1)")
}

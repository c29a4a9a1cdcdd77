//! One operation, laid out as a pupil writes it.
//!
//! The page has a sheet to itself. The inputs, the status and the answer are those of any grid,
//! and what a pupil keeps in their head lies on the working grid, which is hidden. There the row
//! operations also check the page's result, digit for digit.

mod addition;
mod division;
mod multiplication;
mod pen;
mod problem;
mod root;
mod steps;
mod subtraction;

use super::answer::Aim;
use super::fixed::Fixed;
use super::layout::{Detail, Grid};
use super::plan::{Laid, Plan, PlanError};
use super::request::Request;
use crate::expr::{self, Binding, Expr};
use crate::sheet::{Area, Book, Operation, Page, Radix};
use crate::watch::Watcher;
use crate::words::{Message, message};
use pen::Pen;
use problem::Problem;

/// The radixes at which `expr` goes on paper, from the least; or why it does at none.
pub(crate) fn paper_radixes(expr: &Expr, request: &Request) -> Result<Vec<Radix>, Message> {
    let binding = expr::bind(expr);
    let problem = Problem::of(&binding.tree, request, &()).map_err(|error| error.message())?;
    let largest = problem.largest_radix();
    problem.fits(largest)?;
    let all = (1..=largest.decimals()).flat_map(Radix::new);
    Ok(all.filter(|&radix| problem.fits(radix).is_ok()).collect())
}

pub(super) fn plan(binding: &Binding, request: &Request, watcher: &dyn Watcher) -> Laid<Plan> {
    let problem = Problem::of(&binding.tree, request, watcher)?;
    let radix = request.radix.unwrap_or(Radix::TEN);
    problem.fits(radix).map_err(PlanError::NotOnPaper)?;
    let mut request = request.clone();
    request.style.digits = problem.digits;

    let mut grid = Grid::of(binding, &request, radix, watcher);
    let mut pen = Pen::new(&mut grid, problem.operation);
    let result = match problem.operation {
        Operation::Add => addition::lay(&mut pen, &problem),
        Operation::Subtract => subtraction::lay(&mut pen, &problem),
        Operation::Multiply => multiplication::lay(&mut pen, &problem),
        Operation::Divide => division::lay(&mut pen, &problem),
        Operation::Root => root::lay(&mut pen, &problem),
    };
    let (page, trials) = pen.put_down();
    grid.with_detail(Detail::Bare, |grid| answer(grid, &problem, result))?;
    grid.notes = notes(problem.operation, radix);
    let mut plan = grid.finish()?;
    bring_forward(&mut plan.book, page);
    if let Some(rect) = trials {
        let sheet = plan.book.working + 1;
        (plan.book).define(Page::TRIALS, Area { sheet, rect });
    }
    Ok(plan)
}

fn answer(grid: &mut Grid, problem: &Problem, result: Fixed) -> Laid<()> {
    let aim = match problem.digits {
        _ if result.places == 0 => Aim::Integer,
        Some(places) => Aim::Places(places as i64),
        None => Aim::Usual(Some(result.places)),
    };
    aim.write(grid, grid.expr, result.into())
}

/// Makes the page, which is the last sheet, the working grid, and hides those that serve it.
fn bring_forward(book: &mut Book, page: Page) {
    book.sheets[book.working..].rotate_right(1);
    (book.sheets[book.working + 1..].iter_mut()).for_each(|sheet| sheet.hidden = true);
    book.digits.iter_mut().for_each(|row| row.area.sheet += 1);
    book.page = Some(page);
}

fn notes(operation: Operation, radix: Radix) -> Message {
    let method = match operation {
        Operation::Add => message!(paper_notes_add),
        Operation::Subtract => message!(paper_notes_subtract),
        Operation::Multiply => message!(paper_notes_multiply),
        Operation::Divide => message!(paper_notes_divide),
        Operation::Root => message!(paper_notes_root),
    };
    let (digits, radix) = (radix.decimals(), radix.value());
    let larger = (digits > 1).then(|| message!(paper_notes_radix, digits, radix));
    let all = [Some(method), larger, Some(message!(paper_notes_live))];
    Message::joined(all.into_iter().flatten(), Message::verbatim("\n\n"))
}

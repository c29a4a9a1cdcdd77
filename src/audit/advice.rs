//! What to say of one of the engine's faults, given the cell that it is in.

use std::time::Duration;

use super::exact;
use super::finding::{Finding, Kind};
use crate::engine::{Fault, FaultKind, Unsafe, Values};
use crate::formula::{CellError, Expr, Formula, Function, Op, Value};
use crate::sheet::{Book, Content, Fill};
use crate::watch::Impatient;
use crate::words::{Certainty, Message, Style, message, shortened};
use crate::xlsx::radix_decimals;
use crate::{direct, expr};

/// From here a spreadsheet's 15 digits are too few for a whole number.
const TOO_LONG: f64 = 1e15;
/// The true value is an extra, and a mistyped `9^9999999` is not worth waiting for.
const PATIENCE: Duration = Duration::from_millis(500);

pub(crate) fn advise(values: &Values, fault: &Fault) -> Finding {
    let plain = |message| Finding::at(fault.cell, Kind::from(fault), message);
    let Some(fill) = values.book().fill_at(fault.cell) else {
        return plain(fault.message());
    };
    let (cause, lost) = match (&fault.kind, &fill.content) {
        (FaultKind::Error(error), Content::Value(_)) => {
            return plain(message!(advice_typed_error, error = error.text()));
        }
        (FaultKind::Error(error), Content::Formula(own)) if spells_out(own, *error) => {
            return plain(message!(advice_own_error, error = error.text()));
        }
        (FaultKind::Error(CellError::Num), _) => (fault.message(), false),
        (FaultKind::Unsafe(step), _) if !works_in_a_radix(values.book(), fill, *step) => {
            (step.sum(), largest(*step) >= TOO_LONG)
        }
        _ => return plain(fault.message()),
    };
    let exact = exact::expression(values, fault.cell);
    let truth = exact.as_deref().and_then(true_value);
    // 10^20 is long, but loses nothing.
    let is_kept = |truth: &String| {
        let figures = truth.trim_start_matches('-').trim_end_matches('0').len();
        let value = values.get(fault.cell);
        *truth == value.to_string() || (figures <= 15 && truth.parse().ok() == value.as_number())
    };
    let lost = lost && !truth.as_ref().is_some_and(is_kept);
    let what: Message = if lost {
        message!(advice_lost, cause)
    } else {
        cause
    };
    let Some((exact, truth)) = exact.zip(truth) else {
        return plain(what);
    };
    let (expression, truth) = (shortened(&exact, 80), brief(&truth));
    Finding {
        exact: Some(exact),
        ..plain(message!(advice_true_value, what, expression, truth))
    }
}

/// Whether the formula gives `error` on purpose. `#REF!` is what deleted cells leave behind.
fn spells_out(formula: &Formula, error: CellError) -> bool {
    let mut found = false;
    formula.expr().walk(&mut |part| match part {
        Expr::Literal(value) => found |= *value == Value::Error(error),
        Expr::Call(function, _) => {
            found |= function.name() == "NA" && error == CellError::NotAvailable
        }
        _ => {}
    });
    found && error != CellError::Ref
}

/// Whether the cell is one digit of a long number, so that a smaller radix would mend it: in our
/// own grids, and in a copied formula that divides by a power of ten or along a row.
fn works_in_a_radix(book: &Book, fill: &Fill, step: Unsafe) -> bool {
    let (mut radix, mut divides, mut grows) = (false, false, false);
    if let Some(formula) = fill.formula() {
        formula.expr().descend(&mut |part| {
            let is_radix = radix_decimals(part).is_some();
            radix |= is_radix;
            divides |= matches!(part, Expr::Call(Function::Mod | Function::Quotient, _));
            grows |= matches!(part, Expr::Call(Function::Power | Function::Fact, _));
            !is_radix
        });
    }
    grows |= matches!(step, Unsafe::Operator(_, Op::Power, ..));
    let is_copied =
        (radix && fill.region.cells() > 1) || (divides && fill.region.rect().width() > 1);
    !grows && (is_copied || (book.recipe.radix.is_some() && (radix || divides)))
}

fn largest(step: Unsafe) -> f64 {
    match step {
        Unsafe::Operator(a, _, b, result) => a.abs().max(b.abs()).max(result.abs()),
        Unsafe::Result(n) | Unsafe::Dividend(_, n, _) | Unsafe::ModQuotient(n, _) => n.abs(),
    }
}

/// Cut so that the point stays in sight.
fn brief(truth: &str) -> String {
    match truth.split_once('.') {
        Some((whole, places)) if places.len() > 20 => {
            format!("{}.{}…", shortened(whole, 60), &places[..20])
        }
        _ => shortened(truth, 100),
    }
}

fn true_value(expression: &str) -> Option<String> {
    let (tree, patience) = (expr::parse(expression).ok()?, Impatient::new(&(), PATIENCE));
    let answer = direct::answer(&tree, &Style::default(), &patience).ok()?;
    (answer.certainty == Certainty::Proved).then_some(answer.text)
}

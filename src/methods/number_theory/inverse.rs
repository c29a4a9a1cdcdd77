//! The inverse of a mod m, by the extended Euclid table.
//!
//! Each row has a remainder r and a t with r ≡ a × t (mod m). The first two are m with 0, and a
//! with 1. Each later row is the last but one, less q times the last. The last r that is not 0 is
//! the greatest common divisor, and if that is 1 its t is the inverse.
//!
//! ```text
//! r   240   11    9    2    1    0
//! q              21    1    4    2
//! t     0    1  −21   22 −109  240     so 11 × (240 − 109) ≡ 1
//! ```
//!
//! The signs of t alternate and |t| ≤ m. Long numbers go to [`euclid`](super::euclid).

use super::euclid::{divide_unless_done, most_steps, until_zero};
use crate::methods::estimate;
use crate::methods::integer::division::with_sign_of_divisor;
use crate::methods::layout::{Cell, Detail, Grid, Number, SIDE, Short};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::{Laid, lasting_name};
use crate::methods::rows::{ONE_CELL, ONE_CELL_FACTOR};
use crate::sheet::{Role, Trouble};
use crate::words::{Message, message};

/// What a table finds for |a| and |m|.
struct Found {
    /// From 0 to |m| − 1.
    inverse: Number,
    /// Shows the greatest common divisor.
    common: Cell,
    /// The condition that this is 1.
    coprime: String,
    /// The condition that a × `inverse` leaves 1.
    leaves_one: String,
}

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    estimate::integer(operation.expr, grid.watcher)?;
    let [a, m] = operation.integers(grid, [Need::INTEGER, Need::DIVISOR])?;
    let names = [0, 1].map(|index| lasting_name(operation.operands[index], grid.request));
    inverse_if(grid, a, m, names, "TRUE")
}

/// It has the sign of `m`. While the formula `needed` holds, `status` minds a common factor, and
/// calls the two numbers by their `names`.
pub(crate) fn inverse_if(
    grid: &mut Grid,
    a: Number,
    m: Number,
    names: [String; 2],
    needed: &str,
) -> Laid<Number> {
    grid.require(m.nonzero(), Trouble::DivisionByZero, Message::default());
    let found = grid.with_detail(grid.detail().min(Detail::Checked), |grid| {
        match m.size.most() <= ONE_CELL {
            true => Ok(in_cells(grid, a.abs(), m.abs())),
            false => along_rows(grid, a.abs(), m.abs()),
        }
    })?;
    let (coprime, [a_name, m_name]) = (&found.coprime, &names);
    let exists = match needed {
        "TRUE" => coprime.clone(),
        _ => format!("OR(NOT({needed}),{coprime})"),
    };
    grid.require_showing(exists, Trouble::OutOfRange, found.common, |factor| {
        message!(why_no_inverse, a = a_name, m = m_name, factor)
    });
    // Everything leaves 0 when it is divided by 1.
    let sound = format!("OR(NOT({coprime}),{},{})", m.is_one(), found.leaves_one);
    grid.require(sound, Trouble::CheckFailed, message!(why_inverse_fails));
    Ok(with_sign_of_divisor(grid, found.inverse.signed(a.sign), m))
}

/// The table as it is written by hand, with a cell for each number. Rows past the end stay empty.
fn in_cells(grid: &mut Grid, a: Number, m: Number) -> Found {
    let modulus = grid.gather(m, Message::verbatim("|m|"));
    let modulus = grid.short(
        message!(row_modulus),
        format!("MAX(1,{modulus})"),
        modulus.most,
    );
    let reduced = match a.size.most() <= ONE_CELL {
        true => a,
        false => remainder(grid, a, m),
    };
    let reduced = grid.gather(reduced, Message::verbatim("|a|"));

    grid.open_stage(message!(stage_extended_euclid));
    let headings = [
        message!(column_q),
        message!(column_r),
        Message::verbatim("t"),
    ];
    let [q, r, t] = grid.table(headings).map(|cell| cell.down(3));
    let starts = [
        ("m", modulus.to_string()),
        ("a mod m", format!("MOD({reduced},{modulus})")),
    ];
    for (times, (label, formula)) in (0..).zip(starts) {
        let row = grid.row(Message::verbatim(label), 3);
        grid.fill(row.column(r.col), formula, Role::Remainder);
        grid.fill(row.column(t.col), times, Role::Plain);
    }
    let [rows] = grid.block([message!(row_step)], 3, most_steps(a.size.min(m.size)) + 1);
    grid.count(rows.column(SIDE), 1);
    let quotient = format!("IF(N({0})=0,\"\",QUOTIENT({1},{0}))", r.up(1), r.up(2));
    grid.fill(rows.column(q.col), quotient, Role::Digit);
    for (cell, role) in [(r, Role::Remainder), (t, Role::Plain)] {
        let next = format!("IF({q}=\"\",\"\",{}-{q}*{})", cell.up(2), cell.up(1));
        grid.fill(rows.column(cell.col), next, role);
    }

    let [rs, ts] = [r, t].map(|cell| cell.up(2).and_below(rows.repeats + 2).range());
    let last = format!("COUNTIF({rs},\">0\")");
    let common = grid.value(message!(row_last_nonzero), format!("INDEX({rs},{last})"));
    let times = grid.value(message!(row_its_t), format!("INDEX({ts},{last})"));
    let positive = format!("IF({times}<0,{times}+{modulus},{times})");
    let x = grid.short(message!(row_t_or_plus_m), positive, modulus.most);
    let inverse = grid.spread(x, message!(row_inverse));
    let leaves_one = if modulus.most <= ONE_CELL_FACTOR {
        let product = format!("MOD({}*{x},{modulus})", r.up(1));
        format!("{}=1", grid.value(message!(row_check_inverse), product))
    } else {
        let reduced = grid.spread(
            Short::at(r.up(1), modulus.most),
            Message::verbatim("a mod m"),
        );
        multiply_back(grid, reduced, inverse, m)
    };
    let coprime = format!("{common}=1");
    Found {
        inverse,
        common,
        coprime,
        leaves_one,
    }
}

/// The first step is a long division, after which no r is longer than a. With the signs known, each
/// |t| is the last but one plus q times the last. A × |t of B| + B × |t of A| is always m.
fn along_rows(grid: &mut Grid, a: Number, m: Number) -> Laid<Found> {
    let reduced = remainder(grid, a, m);
    grid.open_stage(message!(stage_euclid_first));
    let (q, left) = divide_unless_done(grid, m, reduced);
    let [zero, one] = [0, 1].map(|start| grid.constant(start, message!(row_first_t, start)));
    let (common, times) = until_zero(grid, [reduced, left], Some(([one, q], m.size)))?;

    grid.open_stage(message!(stage_read_inverse));
    let common = grid.select(&reduced.nonzero(), common, m, message!(row_gcd_or_m));
    let times = grid.select(
        &reduced.nonzero(),
        times.unwrap_or(zero),
        zero,
        message!(row_t_or_zero),
    );
    let plus_m = grid.difference(m, times, Message::verbatim("m − |t|"));
    let inverse = grid.select(
        &times.negative(),
        plus_m,
        times.abs(),
        message!(row_inverse_or_plus_m),
    );
    let trimmed = grid.as_text(common);
    Ok(Found {
        inverse,
        common: grid.value(message!(row_last_nonzero), trimmed),
        coprime: common.is_one(),
        leaves_one: multiply_back(grid, reduced, inverse, m),
    })
}

fn remainder(grid: &mut Grid, a: Number, m: Number) -> Number {
    let divisor = grid.nonzero_divisor(m);
    grid.divide_by(a, divisor, a.size).1
}

fn multiply_back(grid: &mut Grid, a: Number, inverse: Number, m: Number) -> String {
    grid.open_stage(message!(row_check_inverse));
    let product = grid.multiply(a, inverse, message!(row_product));
    remainder(grid, product, m).is_one()
}

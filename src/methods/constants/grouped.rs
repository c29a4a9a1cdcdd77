//! e as Wada's PC-2 program computed it: Horner's steps n, n − 1, …, m are taken at once as
//! Q ← (c + Q)/d, with d = n(n − 1)…m as large as is safe and c = 1 + n + n(n − 1) + … < d.
//!
//! What is cut off after step m is divided by (m − 1)! before the end, so early rows need few
//! digits. Rows come in blocks of one width, each wide enough to lose less than one unit of the last
//! place. The terms after 1/N! are one more unit.

use super::horner;
use super::terms::{cells, count_terms, last_term, within};
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Cell, Cells, Grid, SIDE, SPARE};
use crate::sheet::{Radix, Role};
use crate::words::message;

/// How many times the rows widen. More would save few cells, and take more fills.
const WIDTHS: u32 = 12;

/// Rows with the same formulas.
struct Block {
    /// The first n.
    top: u64,
    /// Steps in each row.
    group: u64,
    rows: u64,
    cells: u32,
}

pub(super) fn lay(grid: &mut Grid) -> Fixed {
    let terms = count_terms(grid);
    grid.need_short(terms);
    let blocks = blocks(terms, cells(grid), grid.radix);
    grid.open_stage(message!(stage_grouped));
    horner::start(grid, blocks[0].cells);
    let mut above: Option<Cells> = None;
    for block in &blocks {
        if let Some(above) = above {
            let new = Cells::from(above.bottom());
            let new = new.columns(above.first.col + above.width, block.cells - above.width);
            grid.fill_digits(new, 0, Role::Digit);
        }
        let [quotients, remainders] = horner::divisions(grid, block.cells, block.rows);
        let n = quotients.column(SPARE);
        grid.count_by(n, block.top, -(block.group as i64));
        let (c, d) = group_formulas(n.first, block.group);
        grid.fill(quotients.column(SIDE), d, Role::Plain);
        grid.fill(remainders.left_edge(), c, Role::Remainder);
        above = Some(quotients);
    }
    let e = horner::two_plus(grid, above.as_slice());
    within(grid, e, blocks.len() as u64 + 1)
}

/// The radix at which `places` take the fewest cells: a lower one leaves room for larger groups.
pub(in crate::methods) fn best_radix(places: u64) -> Radix {
    // Beyond this there is no grid at any radix.
    let places = places.min(5_000_000);
    let terms = last_term(places);
    let work = |radix: &Radix| -> u64 {
        let cells = places.div_ceil(radix.decimals().into()) as u32;
        let blocks = blocks(terms, cells, *radix);
        blocks.iter().map(|b| b.rows * u64::from(b.cells)).sum()
    };
    let radices = (1..=Radix::LARGEST.decimals()).rev().filter_map(Radix::new);
    let safe = radices.filter(|radix| terms <= radix.short_limit());
    safe.min_by_key(work).unwrap_or(Radix::USUAL)
}

fn blocks(terms: u64, full: u32, radix: Radix) -> Vec<Block> {
    let widening = full.div_ceil(WIDTHS).max(1);
    let mut blocks: Vec<Block> = Vec::new();
    // The logarithm of n!, less a margin for rounding.
    let mut damping = (2..=terms).map(|n| (n as f64).log10()).sum::<f64>() - 0.01;
    let mut n = terms;
    while n >= 2 {
        let (mut group, mut product) = (1, n);
        while n - group >= 2 && product.saturating_mul(n - group) <= radix.short_limit() {
            product *= n - group;
            group += 1;
        }
        damping -= (product as f64).log10();
        let spare = (damping / f64::from(radix.decimals())) as u32;
        let cells = full.saturating_sub(spare / widening * widening).max(1);
        match blocks.last_mut() {
            Some(block) if (block.group, block.cells) == (group, cells) => block.rows += 1,
            _ => blocks.push(Block {
                top: n,
                group,
                rows: 1,
                cells,
            }),
        }
        n -= group;
    }
    blocks
}

/// Formulas for c and d, for `group` steps from the number in the cell `n`.
fn group_formulas(n: Cell, group: u64) -> (String, String) {
    let factor = |step| match step {
        0 => n.to_string(),
        _ => format!("({n}-{step})"),
    };
    let c = (0..group - 1)
        .rev()
        .fold("1".to_owned(), |inner, step| match step + 2 == group {
            true => format!("1+{}", factor(step)),
            false => format!("1+{}*({inner})", factor(step)),
        });
    let d: Vec<_> = (0..group).map(factor).collect();
    (c, d.join("*"))
}

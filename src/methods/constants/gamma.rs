//! Euler's constant by the Euler–Maclaurin formula, with N a power of ten:
//! γ = 1 + 1/2 + … + 1/(N − 1) + 1/2N − ln N + Σ B(2k) / (2k N^2k).
//!
//! ln N is a multiple of ln 10, and a term is ±T(k) / (16^k − 4^k) with the point moved. The series
//! diverges, but its error is below the first term left out, and the terms fall until 2k is 2πN.
//! Each of the N quotients and each term is less than one unit of the last place too small.

use super::machin;
use super::terms::{below, cells, once, places, record_terms, whole_number, within};
use crate::expr::Constant;
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Bound, Detail, Grid, Number, SIDE, Size};
use crate::methods::tangent::{divisors, log10_bernoulli, tangent_numbers, tangent_size};
use crate::methods::{Limit, PlanError};
use crate::sheet::Role;
use crate::words::{Message, message};

/// With N = 10^7 no sum of reciprocals is within the limit of work for places that need it.
const MOST_ZEROS: u32 = 6;

/// N = 10^`zeros`, and so many terms of the series.
#[derive(Clone, Copy)]
struct Split {
    zeros: u32,
    terms: u64,
}

impl Split {
    /// The fewest terms that leave out less than one unit of the last place, if any do.
    fn new(zeros: u32, places: u64) -> Option<Self> {
        let split = |terms| Self { zeros, terms };
        let mut splits = (1..3 * 10u64.pow(zeros)).map(split);
        splits.find(|split| split.log10_term(split.terms + 1) < -(places as f64))
    }

    fn n(self) -> u64 {
        10u64.pow(self.zeros)
    }

    /// The places by which dividing by N^2k moves the point.
    fn moved(self, k: u64) -> i64 {
        2 * k as i64 * i64::from(self.zeros)
    }

    /// A bound on the k-th term.
    fn log10_term(self, k: u64) -> f64 {
        log10_bernoulli(k) - (2.0 * k as f64).log10() - self.moved(k) as f64
    }

    /// In proportion to the cells: a larger N takes more reciprocals, and a smaller triangle.
    fn work(self, places: u64) -> f64 {
        let triangle = (self.terms as f64).powi(2) * tangent_size(self.terms).log10();
        2.0 * self.n() as f64 * places as f64 + triangle
    }
}

pub(super) fn lay(grid: &mut Grid) -> Result<Fixed, PlanError> {
    let places = places(grid);
    let splits = (1..=MOST_ZEROS).filter_map(|zeros| Split::new(zeros, places));
    let split = splits.min_by(|a, b| a.work(places).total_cmp(&b.work(places)));
    let split = split.ok_or(PlanError::TooMuchWork(Limit::Cells))?;
    grid.expect(split.work(places) / f64::from(grid.radix.decimals()), 0.0)?;
    record_terms(grid, Constant::Gamma, split.terms);
    grid.with_detail(Detail::Bare, |grid| {
        let harmonic = harmonic(grid, split.n());
        let sum = add_series(grid, harmonic, split)?;
        let ln10 = once(grid, Constant::Ln10, |grid| Ok(machin::ln10(grid)))?;
        grid.open_stage(message!(stage_take_away_ln, n = split.n()));
        let logarithm = ln10.times_short(grid, split.zeros.into());
        let gamma = grid.difference(sum, logarithm.number, Message::verbatim("gamma"));
        let gamma = within(grid, gamma, split.n() + split.terms + 1);
        let error = gamma.error + logarithm.error;
        Ok(Fixed { error, ..gamma }.at_most(grid, Bound::of(0.58)))
    })
}

/// 1 + 1/2 + … + 1/(N − 1) + 1/2N, which is below 15. Its first cell leaves room for that.
fn harmonic(grid: &mut Grid, n: u64) -> Number {
    grid.need_short(2 * n);
    let heading = format!("1 + 1/2 + … + 1/{} + 1/{}", n - 1, 2 * n);
    grid.open_stage(Message::verbatim(heading));
    let size = below(grid, 15);
    let width = grid.width(size);
    let one = grid.row(message!(row_one), width);
    let tens = one.columns(one.first.col, width - cells(grid) - 1);
    grid.fill(tens, 0, Role::Digit);
    let rest = one.columns(one.first.col + tens.width, cells(grid) + 1);
    whole_number(grid, rest, 1);
    let labels = [message!(row_reciprocal), message!(row_remainder)];
    let lines = grid.block(labels, width, n);
    let divisors = lines[0].column(SIDE);
    grid.count(divisors.take(n as u32 - 1), 1);
    grid.fill(divisors.bottom(), 2 * n, Role::Plain);
    grid.fill_dividing(lines, one.first.per_column(), divisors.first.per_row());
    let sums = grid.row(message!(row_summation), width);
    let total = grid.total(lines[0], message!(row_reciprocal));
    grid.fill(sums, total, Role::Sum);
    grid.carry(sums.first, width, size, message!(row_harmonic_sum))
}

fn add_series(grid: &mut Grid, mut sum: Number, split: Split) -> Result<Number, PlanError> {
    let tangents = tangent_numbers(grid, split.terms)?;
    let divisors = divisors(grid, split.terms);
    let (places, size) = (grid.precision.places, sum.size);
    for k in 1..=split.terms {
        let (adds, moved) = (k % 2 == 1, split.moved(k));
        let sign = if adds { "+" } else { "−" };
        let heading = format!("{sign} T({k}) / (16^{k} − 4^{k}) / 10^{moved}");
        grid.open_stage(Message::verbatim(heading));
        let (tangent, divisor) = (tangents.at(grid, k), divisors.at(grid, k));
        let dividend = grid.shift(tangent, places - moved);
        let divisor = grid.nonzero_divisor(divisor);
        let most = Size::from_log10(split.log10_term(k) + places as f64);
        let (term, _) = grid.divide_by(dividend, divisor, most);
        sum = match adds {
            true => grid.add(sum, term, message!(row_sum_so_far)),
            false => grid.difference(sum, term, message!(row_sum_so_far)),
        };
        sum = grid.bounded(sum, size);
        grid.check()?;
    }
    Ok(sum)
}

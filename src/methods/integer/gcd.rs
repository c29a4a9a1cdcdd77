//! Euclid's algorithm: divide, then divide the divisor by the remainder. The last remainder that
//! is not 0 is the greatest common divisor.
//!
//! Each remainder is at least the sum of the next two, so the k-th is at most b/φ^(k − 1). That
//! gives the width of each step and the number of steps that any input can need (Lamé).

use crate::methods::layout::{Detail, Grid, Number, Size};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::sheet::Role;
use crate::words::message;

/// A little under log₁₀ φ.
pub(crate) const LOG10_GOLDEN_RATIO: f64 = 0.208_987_64;

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [a, b] = operation.integers(grid, [Need::INTEGER; 2])?;
    gcd(grid, a, b)
}

/// lcm(a, b) = a × (b ÷ gcd(a, b)), for each number in turn.
pub(crate) fn lcm(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let numbers = operation.list(grid, std::iter::repeat(Need::INTEGER))?;
    let first = numbers[0].top.number.abs();
    numbers[1..]
        .iter()
        .zip(2..)
        .try_fold(first, |so_far, (next, count): (_, u32)| {
            let next = next.top.number.abs();
            let common = gcd(grid, so_far, next)?;
            grid.open_stage(message!(stage_lcm, count));
            let rest = divide_unless_done(grid, next, common).0;
            Ok(grid.multiply(so_far, rest, message!(label_lcm_so_far)))
        })
}

pub(crate) fn gcd(grid: &mut Grid, a: Number, b: Number) -> Laid<Number> {
    let (a, b) = if a.size < b.size { (b, a) } else { (a, b) };
    let start = b.size.log10();
    let steps = (start / LOG10_GOLDEN_RATIO) as u64 + 2;
    grid.with_detail(grid.detail().min(Detail::Checked), |grid| {
        let (mut dividend, mut divisor, mut last) = (a.abs(), b.abs(), a.abs());
        for step in 1..=steps {
            let left = steps - step;
            grid.step(left.saturating_sub(1), |grid| {
                grid.open_stage(message!(stage_euclid, step));
                last = grid.select(
                    &divisor.nonzero(),
                    divisor,
                    last,
                    message!(label_gcd_so_far),
                );
                if left > 0 {
                    let size = Size::from_log10(start - (step - 1) as f64 * LOG10_GOLDEN_RATIO);
                    let remainder = divide_unless_done(grid, dividend, divisor).1;
                    (dividend, divisor) = (divisor, grid.bounded(remainder, size));
                }
            })?;
        }
        Ok(last)
    })
}

/// The quotient and the remainder. Once the divisor is 0 the work is done, and dividing by 1 keeps
/// every later remainder 0.
pub(crate) fn divide_unless_done(
    grid: &mut Grid,
    dividend: Number,
    divisor: Number,
) -> (Number, Number) {
    let row = grid.copy(divisor, divisor.width, message!(label_divisor_or_one));
    let units = format!("IF({},{},1)", divisor.nonzero(), divisor.last());
    grid.fill_digits(row.last().into(), units, Role::Digit);
    let divisor = grid.nonzero_divisor(row);
    grid.divide_by(dividend, divisor, dividend.size)
}

//! The Bernoulli number B(n), as a fraction in lowest terms.
//!
//! For n = 2k, B(n) = (−1)^(k−1) n T(k) / (16^k − 4^k). Its reduced denominator D is the product of
//! the primes p for which p − 1 divides n (von Staudt and Clausen), so no gcd is needed, and
//! n T(k) D must divide exactly: a check on every row of the triangle that T(k) comes from.

use crate::methods::fixed::{Fixed, is_zero};
use crate::methods::integer::factorial::running_product;
use crate::methods::layout::{Bound, Cell, Detail, Grid, Number, SIDE, SPARE, Short, Size};
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::methods::tangent::{divisors, log10_bernoulli, tangent_numbers};
use crate::methods::value::Value;
use crate::sheet::{Role, Trouble};
use crate::words::{Message, message};

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let [n] = operation.counts(grid)?;
    let count = (n.most / 2).max(1);
    let k = grid.short(
        Message::verbatim("k = n/2"),
        format!("MAX(1,QUOTIENT({n},2))"),
        count,
    );
    let tangents = tangent_numbers(grid, count)?;
    let divisors = divisors(grid, count);
    let denominator = denominator(grid, n)?;

    grid.open_stage(message!(stage_numerator));
    let most = log10_bernoulli(count).max(0.0);
    let top = grid.with_detail(Detail::Checked, |grid| {
        let tangent = tangents.look_up(grid, k, Message::verbatim("T(k)"));
        let divisor = divisors.look_up(grid, k, Message::verbatim("16^k − 4^k"));
        let size = Size::from_log10(most + denominator.size.log10());
        numerator(grid, [n, k], [tangent, denominator, divisor], size)
    });
    Ok(Value {
        most: Bound::from_log10(most),
        ..Value::new(Fixed::exact(top, 0), Some(denominator))
    })
}

fn numerator(grid: &mut Grid, [n, k]: [Short; 2], numbers: [Number; 3], size: Size) -> Number {
    let [tangent, denominator, divisor] = numbers;
    let even = grid.short(Message::verbatim("2k"), format!("2*{k}"), 2 * k.most);
    let product = grid.scale(tangent, even, Message::verbatim("2k × T(k)"));
    let product = grid.multiply(product, denominator, message!(label_times_denominator));
    let divisor = grid.nonzero_divisor(divisor);
    let (quotient, remainder) = grid.divide_by(product, divisor, size);
    let exact = format!("OR({n}<>{even},{})", is_zero(remainder));
    grid.require(exact, Trouble::CheckFailed, message!(need_whole_numerator));

    // B(0) = 1 and B(1) = −1/2, and the other odd ones are 0.
    let other = grid.short(message!(label_zero_or_odd), format!("IF({n}<2,1,0)"), 1);
    let other = grid.spread(other, message!(row_along_a_row));
    let top = grid.select(
        &format!("{n}={even}"),
        quotient,
        other,
        message!(label_bernoulli_numerator),
    );
    let sign = format!("IF(OR({n}=1,MOD({k},2)=0),-1,1)");
    top.signed(Some(grid.sign_row(message!(row_its_sign), sign)))
}

fn denominator(grid: &mut Grid, n: Short) -> Laid<Number> {
    grid.open_stage(message!(stage_primes));
    let factors = factors(grid, n);
    grid.open_stage(message!(stage_denominator));
    let label = message!(label_with_b, row = message!(row_product), b = "p − 1");
    let column = factors
        .fixed()
        .to(factors.down(n.most.max(2) as u32 - 1).fixed());
    let factor = |d: Cell| format!("INDEX({column},{d})");
    running_product(grid, label, denominator_size(n.most), n, n.most + 1, factor)
}

/// A row for each p from 2, with its remainders by 2, 3, 4, … up to its root. Gives the first cell
/// of a column that holds p where it belongs to the denominator, and 1 elsewhere.
fn factors(grid: &mut Grid, n: Short) -> Cell {
    let rows = n.most.max(2);
    let [trials] = grid.block(
        [message!(label_trial_division)],
        (rows + 1).isqrt() as u32,
        rows,
    );
    grid.count(trials.column(SIDE), 2);
    let (p, trial) = (trials.side(), format!("({}+1)", grid.ruler()));
    grid.fill(
        trials,
        format!("IF({trial}<{p},MOD({p},{trial}),1)"),
        Role::Remainder,
    );
    let prime = format!("MIN({})>0", trials.first.to(trials.end()));
    let counted = format!("OR({n}=1,MOD({n},2)=0)");
    let factor = format!("IF(AND({prime},MOD({n},{p}-1)=0,{counted}),{p},1)");
    grid.fill(trials.column(SPARE), factor, Role::Plain);
    trials.first.in_column(SPARE)
}

/// The largest denominator for any n up to `most`.
fn denominator_size(most: u64) -> Size {
    let mut logarithms = vec![0.0; most as usize + 1];
    for p in (2..=most + 1).filter(|&p| crate::direct::is_prime(p)) {
        for logarithm in logarithms.iter_mut().step_by(p as usize - 1).skip(1) {
            *logarithm += (p as f64).log10();
        }
    }
    Size::from_log10(logarithms.into_iter().fold(0.0, f64::max))
}

//! perm(n, r) = n(n − 1)…(n − r + 1), and comb(n, k) = comb(n, k − 1) × (n − k + 1) ÷ k.
//!
//! Every such division is exact. comb(n, r) = comb(n, n − r), so it takes at most n/2 steps, and
//! no smaller n or r gives more than the step count does.

use super::factorial::{count_up, log10_factorial, running_product, start_at};
use crate::methods::estimate;
use crate::methods::layout::{Detail, Grid, Number, SIDE, Short, Size};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::sheet::Role;
use crate::words::{Message, message};

pub(crate) fn perm(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    lay(grid, operation, false)
}

pub(crate) fn comb(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    lay(grid, operation, true)
}

fn lay(grid: &mut Grid, operation: Operation, unordered: bool) -> Laid<Number> {
    if estimate::integer(operation.operands[0], grid.watcher)? > grid.radix.short_limit().into() {
        let r = operation.count(grid, operation.operands[1])?;
        let [n] = operation.integers(grid, [Need::COUNT])?;
        return grid.with_detail(Detail::Checked, |grid| long(grid, n, r, unordered));
    }
    let [n, r] = operation.counts(grid)?;
    if unordered {
        combinations(grid, n, r)
    } else {
        permutations(grid, n, r)
    }
}

fn log10_permutations(n: u64, r: u64) -> f64 {
    log10_factorial(n).1 - log10_factorial(n.saturating_sub(r)).0
}

fn permutations(grid: &mut Grid, n: Short, r: Short) -> Laid<Number> {
    let size = Size::from_log10(log10_permutations(n.most, r.most));
    // Step n + 1 multiplies by 0.
    let steps = grid.short(
        message!(label_steps),
        format!("MIN({r},{n}+1)"),
        r.most.min(n.most + 1),
    );
    let label = message!(label_with_b, row = "perm(n, k)", b = "k");
    running_product(grid, label, size, steps, n.most, |k| format!("{n}-{k}+1"))
}

fn combinations(grid: &mut Grid, n: Short, r: Short) -> Laid<Number> {
    let most = r.most.min(n.most / 2);
    let size = Size::from_log10(log10_permutations(n.most, most) - log10_factorial(most).0);
    let width = grid.width(size.times(Size::up_to(most)));
    grid.expect(4.0 * f64::from(width) * most as f64, 0.0)?;
    let steps = grid.short(
        message!(label_steps),
        format!("MAX(0,MIN({r},{n}-{r}))"),
        most,
    );
    let start = grid.row(Message::verbatim("comb(n, 0)"), width);
    start_at(grid, start, format!("IF({r}>{n},0,1)"));
    grid.row(Message::verbatim("k"), 1);
    let labels = [
        message!(label_carry_by_multiplier),
        message!(row_product),
        message!(label_with_b, row = "comb(n, k)", b = message!(row_divisor)),
        message!(label_with_b, row = message!(row_remainder), b = "k"),
    ];
    let [carries, products, quotients, remainders] = grid.block(labels, width, most.max(1));
    let (k, advanced) = count_up(grid, remainders, steps);
    let [multiplier, divisor] =
        [(carries, format!("{n}-{k}+1")), (quotients, k.to_string())].map(|(line, value)| {
            let formula = format!("IF({advanced},{value},1)");
            grid.fill(line.column(SIDE), formula, Role::Plain);
            line.side()
        });
    let times = format!("{}*{multiplier}", start.first);
    grid.fill_carrying([carries, products], times, 0);
    grid.fill_dividing([quotients, remainders], products.first, divisor);
    Ok(grid.bounded(Number::along(quotients, size), size))
}

/// The same steps for an n that is too long to multiply by in one pass.
fn long(grid: &mut Grid, n: Number, r: Short, unordered: bool) -> Laid<Number> {
    let one = grid.constant(1, message!(row_one));
    let (mut result, mut factor) = (one, n);
    for k in 1..=r.most {
        grid.open_stage(message!(stage_factor, k));
        grid.step(r.most - k, |grid| {
            if k > 1 {
                let less = grid.short(
                    message!(label_not_yet_zero),
                    format!("IF({},1,0)", factor.nonzero()),
                    1,
                );
                let less = grid.spread(less, message!(row_take_away));
                factor = grid.difference(factor, less, Message::verbatim("n − k + 1"));
            }
            let needed = format!("{k}<={r}");
            let multiplier = grid.select(&needed, factor, one, message!(label_multiplier_or_one));
            result = grid.multiply(result, multiplier, message!(row_product));
            if unordered {
                let divisor = grid.short(message!(row_divisor), format!("IF({needed},{k},1)"), k);
                result = grid
                    .divide_short(result, divisor, Message::verbatim("comb(n, k)"))
                    .0;
            }
        })?;
    }
    Ok(result)
}

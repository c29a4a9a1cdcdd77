//! perm(n, r) = n(n − 1)…(n − r + 1), and comb(n, k) = comb(n, k − 1) × (n − k + 1) ÷ k.
//!
//! Every such division is exact. comb(n, r) = comb(n, n − r), so it takes at most n/2 steps, and
//! no smaller n or r gives more than the step count does.

use super::factorial::{count_up, log10_factorial, running_product, start_at};
use super::operand::{self, Need};
use crate::expr::{Expr, Function};
use crate::methods::PlanError;
use crate::methods::layout::{Detail, Grid, Number, SIDE, Short, Size};
use crate::sheet::Role;

pub(super) fn lay(
    grid: &mut Grid,
    expr: &Expr,
    function: Function,
    n: &Expr,
    r: &Expr,
) -> Result<Number, PlanError> {
    let unordered = function == Function::Comb;
    if operand::value(n, grid.watcher)? > grid.radix.short_limit().into() {
        let r = operand::count(grid, expr, r)?;
        let [n] = operand::operands(grid, expr, [(n, Need::Count)])?;
        return grid.with_detail(Detail::Checked, |grid| long(grid, n, r, unordered));
    }
    let [n, r] = operand::counts(grid, expr, [n, r])?;
    if unordered {
        combinations(grid, n, r)
    } else {
        permutations(grid, n, r)
    }
}

fn log10_permutations(n: u64, r: u64) -> f64 {
    log10_factorial(n).1 - log10_factorial(n.saturating_sub(r)).0
}

fn permutations(grid: &mut Grid, n: Short, r: Short) -> Result<Number, PlanError> {
    let size = Size::from_log10(log10_permutations(n.most, r.most));
    // Step n + 1 multiplies by 0.
    let steps = grid.short("steps", format!("MIN({r},{n}+1)"), r.most.min(n.most + 1));
    let labels = ["multiplier; carry", "k; perm(n, k)"];
    running_product(grid, labels, size, steps, n.most, |k| format!("{n}-{k}+1"))
}

fn combinations(grid: &mut Grid, n: Short, r: Short) -> Result<Number, PlanError> {
    let most = r.most.min(n.most / 2);
    let size = Size::from_log10(log10_permutations(n.most, most) - log10_factorial(most).0);
    let width = grid.width(size.times(Size::up_to(most)));
    grid.expect(4.0 * f64::from(width) * most as f64, 0.0)?;
    let steps = grid.short("steps", format!("MAX(0,MIN({r},{n}-{r}))"), most);
    let start = grid.row("comb(n, 0)", width);
    start_at(grid, start, format!("IF({r}>{n},0,1)"));
    grid.row("k", 1);
    let labels = [
        "multiplier; carry",
        "product",
        "divisor; comb(n, k)",
        "k; remainder",
    ];
    let [carries, products, quotients, remainders] = grid.block(labels, width, most.max(1));
    let (k, advanced) = count_up(grid, remainders, steps);
    let [multiplier, divisor] =
        [(carries, format!("{n}-{k}+1")), (quotients, k.to_string())].map(|(line, value)| {
            let formula = format!("IF({advanced},{value},1)");
            grid.fill(line.column(SIDE), formula, Role::Plain);
            line.first.in_column(SIDE).per_row()
        });
    let times = format!("{}*{multiplier}", start.first);
    grid.fill_carrying([carries, products], times, 0);
    grid.fill_dividing([quotients, remainders], products.first, divisor);
    Ok(grid.bounded(Number::along(quotients, size), size))
}

/// The same steps for an n that is too long to multiply by in one pass.
fn long(grid: &mut Grid, n: Number, r: Short, unordered: bool) -> Result<Number, PlanError> {
    let one = grid.constant(1, "one");
    let (mut result, mut factor) = (one, n);
    for k in 1..=r.most {
        grid.stage(format!("Factor {k}"), format!("{k} 番目の因数"));
        grid.step(r.most - k, |grid| {
            if k > 1 {
                let less = grid.short("not yet 0?", format!("IF({},1,0)", factor.nonzero()), 1);
                let less = grid.spread(less, "take away");
                factor = grid.difference(factor, less, "n − k + 1");
            }
            let needed = format!("{k}<={r}");
            let multiplier = grid.select(&needed, factor, one, "needed?; multiplier");
            result = grid.multiply(result, multiplier, "product");
            if unordered {
                let divisor = grid.short("divisor", format!("IF({needed},{k},1)"), k);
                result = grid.divide_short(result, divisor, "comb(n, k)").0;
            }
        })?;
    }
    Ok(result)
}

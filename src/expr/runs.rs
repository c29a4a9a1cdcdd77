//! Long runs and lists of operands, as trees that are shallow enough to walk by recursion.

use super::MAX_DEPTH;
use super::error::{ExprError, Problem};
use super::tree::{Expr, Kind};
use super::vocabulary::{Function, Operator};

/// Longer runs of one kind of operator are bracketed in parts.
const RUN: usize = 32;

/// Joins a run of operands from the left.
pub(super) fn join(first: Expr, mut rest: Vec<(Operator, Expr)>) -> Result<Expr, ExprError> {
    use Operator::*;
    let regroups = rest
        .iter()
        .all(|(operator, _)| matches!(operator, Add | Subtract | Multiply));
    while regroups && rest.len() > RUN {
        rest = bracket(rest);
    }
    if rest.len() > MAX_DEPTH {
        return Err(Problem::TooDeep.at(rest[MAX_DEPTH].1.span.clone()));
    }
    let joined = rest.into_iter().fold(first, |left, (operator, right)| {
        Expr::binary(operator, left, right)
    });
    shallow(joined)
}

/// Brackets every [`RUN`] operands: `- a + b - c` becomes `- (a - b + c)`.
fn bracket(run: Vec<(Operator, Expr)>) -> Vec<(Operator, Expr)> {
    let mut run = run.into_iter();
    let mut groups = Vec::new();
    while let Some((leading, first)) = run.next() {
        let group = run
            .by_ref()
            .take(RUN - 1)
            .fold(first, |left, (operator, right)| {
                let operator = match (leading, operator) {
                    (Operator::Subtract, Operator::Subtract) => Operator::Add,
                    (Operator::Subtract, _) => Operator::Subtract,
                    _ => operator,
                };
                Expr::binary(operator, left, right)
            });
        groups.push((leading, group));
    }
    groups
}

pub(super) fn shallow(expr: Expr) -> Result<Expr, ExprError> {
    if expr.depth() > MAX_DEPTH {
        return Err(Problem::TooDeep.at(expr.span));
    }
    Ok(expr)
}

impl Expr {
    /// A list's call as operations on two at a time: `sum(a, b, c)` is `a + b + c`, and
    /// `max(a, b, c)` is `max(max(a, b), c)`. Anything else is itself.
    pub(crate) fn in_pairs(&self) -> Self {
        use Function::*;
        let Kind::Call(function @ (Total | Product | Min | Max | Lcm | Gcd), all) = &self.kind
        else {
            return self.clone();
        };
        let pair = |left, right| match function {
            Total => Self::binary(Operator::Add, left, right),
            Product => Self::binary(Operator::Multiply, left, right),
            _ => Self {
                kind: Kind::Call(*function, vec![left, right]),
                span: self.span.clone(),
            },
        };
        // Alone, a number's lcm is its magnitude.
        let mut all = match (function, &all[..]) {
            (Lcm, [only]) => vec![only.clone(), Self::integer(1)],
            _ => all.clone(),
        };
        while all.len() > 1 {
            let runs = all.chunks(RUN);
            all = runs
                .filter_map(|run| run.iter().cloned().reduce(pair))
                .collect();
        }
        all.remove(0)
    }
}

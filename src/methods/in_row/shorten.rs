//! Shorter formulas with the same value, once some operands are known: `x*1+0` is `x`.

use super::steps::Steps;
use crate::formula::{Expr, Family, Function, Op, Value};

pub(super) fn number(value: f64) -> Expr {
    Expr::Literal(value.into())
}

pub(super) fn text(value: &str) -> Expr {
    Expr::Literal(value.into())
}

/// `term`, or `blank` where that stands for an empty cell.
pub(super) fn filled(term: Expr, blank: Expr) -> Expr {
    match term {
        Expr::Literal(Value::Blank) => blank,
        other => other,
    }
}

/// Operands with the operator before each. That of the first is ignored.
fn chained(operands: Vec<(Op, Expr)>) -> Option<Expr> {
    let mut operands = operands.into_iter();
    let ((_, first), rest) = (operands.next()?, Vec::from_iter(operands));
    Some(match rest.is_empty() {
        true => first,
        false => Expr::Chain(first.into(), rest),
    })
}

impl Steps {
    /// The operators of `rest` are all of one precedence.
    pub(super) fn chain(&self, first: Expr, rest: Vec<(Op, Expr)>) -> Expr {
        let lead = match rest[0].0 {
            Op::Subtract => Op::Add,
            Op::Divide => Op::Multiply,
            op => op,
        };
        let is_text = self.is_text(&first) || rest.iter().any(|(_, own)| self.is_text(own));
        let blank = match lead == Op::Join || (lead.is_comparison() && is_text) {
            true => text(""),
            false => number(0.0),
        };
        let all = [(lead, first)].into_iter().chain(rest);
        let mut all: Vec<_> = all
            .map(|(op, own)| (op, filled(own, blank.clone())))
            .collect();
        let neutral = match lead {
            Op::Join => Some(text("")),
            // Arithmetic may be there to turn a text into a number.
            _ if is_text => None,
            Op::Add => Some(number(0.0)),
            Op::Multiply if all.contains(&(Op::Multiply, number(0.0))) => return number(0.0),
            Op::Multiply => Some(number(1.0)),
            _ => None,
        };
        if let Some(neutral) = &neutral {
            all.retain(|(_, own)| own != neutral);
            let needs_it = match &all[..] {
                [] => true,
                [(Op::Join, only)] => !self.is_text(only),
                [(op, _), ..] => *op != lead,
            };
            if needs_it {
                let at = if lead == Op::Join { all.len() } else { 0 };
                all.insert(at, (lead, neutral.clone()));
            }
        }
        if let [(_, a), (op, b)] = &all[..]
            && op.is_comparison()
            && let Some(truth) =
                (self.span(a).zip(self.span(b))).and_then(|(a, b)| a.decides(*op, b))
        {
            return Expr::Literal(Value::Bool(truth));
        }
        self.settled(chained(all).unwrap_or(blank))
    }

    pub(super) fn call(&self, function: Function, args: Vec<Expr>) -> Expr {
        let blank = |index| match index == 0 && function.family() == Family::Text {
            true => text(""),
            false => number(0.0),
        };
        let args = args.into_iter().enumerate();
        let mut args: Vec<_> = args.map(|(index, own)| filled(own, blank(index))).collect();
        let within = |a: &Expr, b: &Expr| {
            let spans = self.span(a).zip(self.span(b));
            spans.is_some_and(|(a, b)| a.least >= 0 && a.most < b.least)
        };
        match (function, &args[..]) {
            (Function::If, [_, yes, no]) if yes == no => return args.remove(1),
            (Function::If, [Expr::Chain(a, rest), yes, no])
                if **a == *yes && rest[..] == [(Op::NotEqual, no.clone())] =>
            {
                return args.remove(1);
            }
            (Function::Mod, [a, b]) if within(a, b) => return args.remove(0),
            (Function::And | Function::Or, _) => return logical(function, args),
            (Function::Min | Function::Max, [a, b]) if !self.is_run(a) && !self.is_run(b) => {
                let op = match function {
                    Function::Min => Op::LessOrEqual,
                    _ => Op::GreaterOrEqual,
                };
                let spans = self.span(a).zip(self.span(b));
                let wins = spans.map_or([None; 2], |(a, b)| [a.decides(op, b), b.decides(op, a)]);
                if let Some(index) = wins.iter().position(|&own| own == Some(true)) {
                    return args.remove(index);
                }
            }
            _ => {}
        }
        self.settled(Expr::Call(function, args))
    }

    /// `expr`, or its value if it can have only one.
    fn settled(&self, expr: Expr) -> Expr {
        let only = self.span(&expr).filter(|span| span.least == span.most);
        only.map_or(expr, |span| number(span.least as f64))
    }
}

fn logical(function: Function, mut args: Vec<Expr>) -> Expr {
    let [decisive, neutral] =
        [Function::Or, Function::And].map(|own| Expr::Literal(Value::Bool(function == own)));
    if args.contains(&decisive) {
        return decisive;
    }
    args.retain(|own| *own != neutral);
    match &args[..] {
        [] => neutral,
        [Expr::Chain(_, rest)] if rest[0].0.is_comparison() => args.remove(0),
        _ => Expr::Call(function, args),
    }
}

//! The tree of an expression. Spellings are resolved: `MOD(a;b)` and `a mod b` are one node.

use std::ops::Range;
use std::sync::Arc;

use super::vocabulary::{Constant, Function, Operator};
use crate::words::Numeral;

/// Byte offsets into the text that was parsed.
pub(crate) type Span = Range<usize>;

/// Two expressions are equal when their trees are, wherever they stand in the text.
#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    /// As parsed, any number. Once bound, only one that the planner has made up.
    Number(Number),
    Input(Arc<Input>),
    Constant(Constant),
    /// The counter of an enclosing sum.
    Variable(String),
    Negate(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    /// The parser has checked the number of arguments. It nests a longer `gcd` in pairs.
    Call(Function, Vec<Expr>),
    /// `sum(variable=from..to, term)`, both ends included.
    Sum {
        variable: String,
        from: Box<Expr>,
        to: Box<Expr>,
        term: Box<Expr>,
    },
}

/// A number that a user gave, and may retype in the workbook.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Input {
    /// Its place among the expression's inputs, from 0.
    pub(crate) index: usize,
    /// What the workbook calls it.
    pub(crate) name: String,
    pub(crate) value: Number,
}

/// A literal with its own minus sign, worth ±`digits` × 10^`exponent`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Number {
    /// As typed, in ASCII and without grouping: `-2.50`, `1e30`.
    pub(crate) text: String,
    /// Never set for zero.
    pub(crate) negative: bool,
    /// Without the point and without leading zeros: `250` for `2.50`.
    pub(crate) digits: String,
    pub(crate) exponent: i64,
}

impl PartialEq for Expr {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

/// An expression that stands in no text.
impl From<Kind> for Expr {
    fn from(kind: Kind) -> Self {
        Self { kind, span: 0..0 }
    }
}

impl Expr {
    pub(crate) fn integer(value: i64) -> Self {
        let digits = value.unsigned_abs().to_string();
        Kind::Number(Number {
            text: value.to_string(),
            negative: value < 0,
            digits,
            exponent: 0,
        })
        .into()
    }

    pub(crate) fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self {
            span: left.span.start..right.span.end.max(left.span.end),
            kind: Kind::Binary(operator, Box::new(left), Box::new(right)),
        }
    }

    /// The number that it is, whether an input or not.
    pub(crate) fn literal(&self) -> Option<&Number> {
        match &self.kind {
            Kind::Number(number) => Some(number),
            Kind::Input(input) => Some(&input.value),
            _ => None,
        }
    }

    /// A copy in which `replace`, asked in the order of the text, has put other parts for some.
    pub(crate) fn replaced(&self, replace: &mut dyn FnMut(&Self) -> Option<Kind>) -> Self {
        let kind = replace(self).unwrap_or_else(|| {
            let mut part = |part: &Self| Box::new(part.replaced(replace));
            match &self.kind {
                Kind::Negate(operand) => Kind::Negate(part(operand)),
                Kind::Binary(operator, a, b) => Kind::Binary(*operator, part(a), part(b)),
                Kind::Call(function, all) => {
                    Kind::Call(*function, all.iter().map(|a| *part(a)).collect())
                }
                Kind::Sum {
                    variable,
                    from,
                    to,
                    term,
                } => Kind::Sum {
                    variable: variable.clone(),
                    from: part(from),
                    to: part(to),
                    term: part(term),
                },
                leaf => leaf.clone(),
            }
        });
        let span = self.span.clone();
        Self { kind, span }
    }

    /// The operands, left to right.
    pub(crate) fn children(&self) -> Vec<&Self> {
        match &self.kind {
            Kind::Number(_) | Kind::Input(_) | Kind::Constant(_) | Kind::Variable(_) => Vec::new(),
            Kind::Negate(operand) => vec![operand],
            Kind::Binary(_, left, right) => vec![left, right],
            Kind::Call(_, arguments) => arguments.iter().collect(),
            Kind::Sum { from, to, term, .. } => vec![from, to, term],
        }
    }

    /// Every node, each before its operands, so that literals come in the order of the text.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            waiting.extend(node.children().into_iter().rev());
            Some(node)
        })
    }

    /// Levels of operations above the deepest number.
    pub(crate) fn depth(&self) -> usize {
        let below = self.children().into_iter().map(|child| child.depth() + 1);
        below.max().unwrap_or(0)
    }
}

impl Number {
    /// Written out with no exponent: `1000` for `1e3`, `-0.50` for `-.50`.
    pub(crate) fn plain(&self) -> String {
        let zeros = "0".repeat(self.exponent.max(0) as usize);
        let places = (-self.exponent).max(0) as usize;
        Numeral::scaled(self.negative, &(self.digits.clone() + &zeros), places).to_string()
    }

    pub(crate) fn negated(mut self) -> Self {
        self.negative = !self.negative && self.digits != "0";
        self.text = match self.text.strip_prefix('-') {
            Some(rest) => rest.to_owned(),
            None => format!("-{}", self.text),
        };
        self
    }
}

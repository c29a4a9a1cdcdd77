//! The syntax tree of a formula.

use std::sync::Arc;

use super::{Function, Rect, Reference, Value};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    /// A constant; `Value::Blank` is an argument that was left out.
    Literal(Value),
    Ref(Reference),
    /// A workbook-level name, as typed.
    Name(Arc<str>),
    /// A name that LET has given, in the formula itself.
    Local(Arc<str>),
    /// `{1,2;3,4}`: rows of one length, none empty.
    Array(Vec<Vec<Value>>),
    /// An array formula, which is always the whole of a formula. If it fills several cells, it
    /// holds them, and its references are all absolute.
    Braces(Box<Expr>, Option<Rect>),
    Negate(Box<Expr>),
    Percent(Box<Expr>),
    /// Parentheses are kept, so that a formula prints as it was typed.
    Paren(Box<Expr>),
    /// Operators of one precedence, applied left to right. Flat, so that a long sum is not deep.
    Chain(Box<Expr>, Vec<(Op, Expr)>),
    /// The parser has checked the number of arguments.
    Call(Function, Vec<Expr>),
    /// A call of a function that the engine does not have, with the prefix that a file gave it.
    Unknown(Arc<str>, Vec<Expr>),
}

impl Expr {
    /// Visits this part and then every part within it, left to right.
    pub(crate) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        self.descend(&mut |expr| {
            visit(expr);
            true
        });
    }

    /// Like [`Self::walk`], but enters a part only if `visit` returns true for it.
    pub(crate) fn descend<'a>(&'a self, visit: &mut impl FnMut(&'a Self) -> bool) {
        if !visit(self) {
            return;
        }
        match self {
            Self::Literal(_) | Self::Ref(_) | Self::Name(_) | Self::Local(_) | Self::Array(_) => {}
            Self::Braces(inner, _) => inner.descend(visit),
            Self::Negate(inner) | Self::Percent(inner) | Self::Paren(inner) => inner.descend(visit),
            Self::Chain(first, rest) => {
                first.descend(visit);
                rest.iter().for_each(|(_, operand)| operand.descend(visit));
            }
            Self::Call(_, args) | Self::Unknown(_, args) => {
                args.iter().for_each(|arg| arg.descend(visit));
            }
        }
    }

    /// Whether `test` holds for this part or for one within it.
    pub(crate) fn has(&self, test: impl Fn(&Self) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |expr| found = found || test(expr));
        found
    }

    /// A copy in which each part that `replace` answers for is replaced, outermost first.
    pub(crate) fn rewrite(&self, replace: &mut impl FnMut(&Self) -> Option<Self>) -> Self {
        if let Some(replacement) = replace(self) {
            return replacement;
        }
        let mut copy = |inner: &Self| inner.rewrite(replace);
        match self {
            Self::Literal(_) | Self::Ref(_) | Self::Name(_) | Self::Local(_) | Self::Array(_) => {
                self.clone()
            }
            Self::Braces(inner, cells) => Self::Braces(copy(inner).into(), *cells),
            Self::Negate(inner) => Self::Negate(copy(inner).into()),
            Self::Percent(inner) => Self::Percent(copy(inner).into()),
            Self::Paren(inner) => Self::Paren(copy(inner).into()),
            Self::Chain(first, rest) => Self::Chain(
                copy(first).into(),
                rest.iter().map(|(op, expr)| (*op, copy(expr))).collect(),
            ),
            Self::Call(function, args) => Self::Call(*function, args.iter().map(copy).collect()),
            Self::Unknown(name, args) => {
                Self::Unknown(name.clone(), args.iter().map(copy).collect())
            }
        }
    }

    /// This part without the parentheses around it.
    pub(crate) fn bare(&self) -> &Self {
        match self {
            Self::Paren(inner) => inner.bare(),
            _ => self,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Join,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Op {
    /// Two-character symbols come first, so that the first match is the longest.
    pub(crate) const ALL: [Self; 12] = [
        Self::NotEqual,
        Self::LessOrEqual,
        Self::GreaterOrEqual,
        Self::Equal,
        Self::Less,
        Self::Greater,
        Self::Join,
        Self::Add,
        Self::Subtract,
        Self::Multiply,
        Self::Divide,
        Self::Power,
    ];

    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Equal => "=",
            Self::NotEqual => "<>",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
            Self::Join => "&",
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Power => "^",
        }
    }

    /// A higher number binds tighter.
    pub(crate) fn precedence(self) -> u8 {
        match self {
            Self::Power => 4,
            Self::Multiply | Self::Divide => 3,
            Self::Add | Self::Subtract => 2,
            Self::Join => 1,
            _ => 0,
        }
    }

    pub(crate) fn is_comparison(self) -> bool {
        self.precedence() == 0
    }

    /// Whether this comparison holds between two things that stand in `order`.
    pub(crate) fn holds(self, order: std::cmp::Ordering) -> bool {
        match self {
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
            _ => order.is_eq(),
        }
    }
}

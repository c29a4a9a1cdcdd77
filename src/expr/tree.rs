//! The tree of an expression. Spellings are resolved: `MOD(a;b)` and `a mod b` are one node.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::number::Number;
use super::vocabulary::{Constant, Function, Operator};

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
    /// A use of a name. It is a leaf: its value stands in the tree once, under the script.
    Name(Arc<Definition>),
    /// `p=61; q=53; p*q`. Only ever the root.
    Script {
        definitions: Vec<Arc<Definition>>,
        answer: Box<Expr>,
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

/// A name, and what it stands for.
#[derive(Debug)]
pub(crate) struct Definition {
    /// In lower case, and no other definition's.
    pub(crate) name: String,
    pub(crate) value: Expr,
    depth: usize,
}

impl Definition {
    pub(crate) fn new(name: String, value: Expr) -> Arc<Self> {
        let depth = value.depth();
        Arc::new(Self { name, value, depth })
    }
}

/// Values are left to the script to compare, once each, where every use would take exponential time.
impl PartialEq for Definition {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// An answer that is to be written in another base, as by `dec2hex(n, places)`.
pub(crate) struct Conversion<'a> {
    pub(crate) value: &'a Expr,
    pub(crate) base: Cow<'a, Expr>,
    /// Zeros in front bring the digits up to this many.
    pub(crate) length: Option<&'a Expr>,
    /// More digits than `length` are an error.
    pub(crate) must_fit: bool,
}

impl PartialEq for Expr {
    fn eq(&self, other: &Self) -> bool {
        let is_script = matches!(self.kind, Kind::Script { .. });
        self.kind == other.kind && (!is_script || self.children() == other.children())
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
        let magnitude = Number::decimal(&value.unsigned_abs().to_string(), "", None);
        Kind::Number(magnitude.signed(value < 0)).into()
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
                Kind::Script {
                    definitions,
                    answer,
                } => replaced_script(definitions, answer, replace),
                leaf => leaf.clone(),
            }
        });
        let span = self.span.clone();
        Self { kind, span }
    }

    /// The operands, left to right.
    pub(crate) fn children(&self) -> Vec<&Self> {
        match &self.kind {
            Kind::Number(_)
            | Kind::Input(_)
            | Kind::Constant(_)
            | Kind::Variable(_)
            | Kind::Name(_) => Vec::new(),
            Kind::Negate(operand) => vec![operand],
            Kind::Binary(_, left, right) => vec![left, right],
            Kind::Call(_, arguments) => arguments.iter().collect(),
            Kind::Sum { from, to, term, .. } => vec![from, to, term],
            Kind::Script {
                definitions,
                answer,
            } => {
                let values = definitions.iter().map(|definition| &definition.value);
                values.chain([&**answer]).collect()
            }
        }
    }

    /// Every node, each before its operands, so that literals come in the order of the text.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            match &node.kind {
                Kind::Binary(_, left, right) => waiting.extend([&**right, left]),
                _ => waiting.extend(node.children().into_iter().rev()),
            }
            Some(node)
        })
    }

    /// What it stands for, if it is a name or a script.
    pub(crate) fn resolved(&self) -> &Self {
        match &self.kind {
            Kind::Name(definition) => definition.value.resolved(),
            Kind::Script { answer, .. } => answer.resolved(),
            _ => self,
        }
    }

    /// A copy with each name's value in its place, unless that has more than `most` nodes.
    pub(crate) fn without_names(&self, most: usize) -> Option<Self> {
        fn expanded(expr: &Expr, left: &mut usize) -> Expr {
            expr.resolved().replaced(&mut |node| {
                *left = left.saturating_sub(1);
                matches!(node.kind, Kind::Name(_) if *left > 0).then(|| expanded(node, left).kind)
            })
        }
        let mut left = most;
        let expr = expanded(self, &mut left);
        (left > 0 || !matches!(self.kind, Kind::Script { .. })).then_some(expr)
    }

    /// What it asks for, if it is a call such as `dec2hex(n)`. Only a whole answer can be one.
    pub(crate) fn written_in_base(&self) -> Option<Conversion<'_>> {
        let Kind::Call(function, arguments) = &self.resolved().kind else {
            return None;
        };
        let own = |base| (Cow::Owned(Self::integer(base)), arguments.get(1));
        let (base, length) = match function {
            Function::Dec2hex => own(16),
            Function::Dec2oct => own(8),
            Function::Dec2bin => own(2),
            Function::Base => (Cow::Borrowed(&arguments[1]), arguments.get(2)),
            _ => return None,
        };
        Some(Conversion {
            value: &arguments[0],
            base,
            length,
            must_fit: *function != Function::Base,
        })
    }

    /// Levels of operations and names above the deepest number.
    pub(crate) fn depth(&self) -> usize {
        if let Kind::Name(definition) = &self.kind {
            return definition.depth + 1;
        }
        let below = self.children().into_iter().map(|child| child.depth() + 1);
        below.max().unwrap_or(0)
    }
}

/// Each use of a name that `replace` leaves alone is pointed at the name's new definition.
fn replaced_script(
    old: &[Arc<Definition>],
    answer: &Expr,
    replace: &mut dyn FnMut(&Expr) -> Option<Kind>,
) -> Kind {
    let mut definitions = Vec::new();
    let mut part = |part: &Expr, new: &[Arc<Definition>]| {
        part.replaced(&mut |node| {
            replace(node).or_else(|| match &node.kind {
                Kind::Name(used) => new.iter().find(|own| *own == used).cloned().map(Kind::Name),
                _ => None,
            })
        })
    };
    for definition in old {
        let value = part(&definition.value, &definitions);
        definitions.push(Definition::new(definition.name.clone(), value));
    }
    Kind::Script {
        answer: Box::new(part(answer, &definitions)),
        definitions,
    }
}

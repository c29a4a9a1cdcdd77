//! The names of constants and functions, in every spelling.

use std::ops::RangeInclusive;

use super::{Constant, Function, Operator};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Meaning {
    Constant(Constant),
    Function(Function),
    /// An operator written as a call, as in a spreadsheet.
    Operator(Operator),
    Sum,
}

const NAMES: &[(&str, Meaning)] = &[
    ("e", Meaning::Constant(Constant::E)),
    ("pi", Meaning::Constant(Constant::Pi)),
    ("ln2", Meaning::Constant(Constant::Ln2)),
    ("ln10", Meaning::Constant(Constant::Ln10)),
    ("gamma", Meaning::Constant(Constant::Gamma)),
    ("fact", Meaning::Function(Function::Factorial)),
    ("factorial", Meaning::Function(Function::Factorial)),
    ("quotient", Meaning::Function(Function::Quotient)),
    ("abs", Meaning::Function(Function::Abs)),
    ("isqrt", Meaning::Function(Function::Isqrt)),
    ("gcd", Meaning::Function(Function::Gcd)),
    ("fib", Meaning::Function(Function::Fib)),
    ("perm", Meaning::Function(Function::Perm)),
    ("permut", Meaning::Function(Function::Perm)),
    ("comb", Meaning::Function(Function::Comb)),
    ("combin", Meaning::Function(Function::Comb)),
    ("powmod", Meaning::Function(Function::Powmod)),
    ("digitsum", Meaning::Function(Function::Digitsum)),
    ("parasitic", Meaning::Function(Function::Parasitic)),
    ("trunc", Meaning::Function(Function::Trunc)),
    ("sqrt", Meaning::Function(Function::Sqrt)),
    ("cbrt", Meaning::Function(Function::Cbrt)),
    ("root", Meaning::Function(Function::Root)),
    ("exp", Meaning::Function(Function::Exp)),
    ("exp10", Meaning::Function(Function::Exp10)),
    ("ln", Meaning::Function(Function::Ln)),
    ("log10", Meaning::Function(Function::Log10)),
    ("sin", Meaning::Function(Function::Sin)),
    ("cos", Meaning::Function(Function::Cos)),
    ("tan", Meaning::Function(Function::Tan)),
    ("atan", Meaning::Function(Function::Atan)),
    ("asin", Meaning::Function(Function::Asin)),
    ("acos", Meaning::Function(Function::Acos)),
    ("bernoulli", Meaning::Function(Function::Bernoulli)),
    ("may", Meaning::Function(Function::May)),
    ("mod", Meaning::Operator(Operator::Mod)),
    ("div", Meaning::Operator(Operator::Div)),
    ("power", Meaning::Operator(Operator::Power)),
    ("sum", Meaning::Sum),
];

/// Names from elsewhere that no edit distance would connect with ours.
const RELATIVES: &[(&str, &str)] = &[
    ("fibonacci", "fib"),
    ("binomial", "comb"),
    ("choose", "comb"),
    ("ncr", "comb"),
    ("npr", "perm"),
    ("pow", "power"),
    ("modpow", "powmod"),
    ("int", "trunc"),
    ("arctan", "atan"),
    ("arcsin", "asin"),
    ("arccos", "acos"),
];

pub(super) fn meaning(name: &str) -> Option<Meaning> {
    let entry = NAMES.iter().find(|(known, _)| *known == name);
    entry.map(|&(_, meaning)| meaning)
}

pub(super) fn suggestion(name: &str) -> Option<&'static str> {
    let relative = RELATIVES.iter().find(|(foreign, _)| *foreign == name);
    let relative = relative.map(|&(_, ours)| ours);
    relative.or_else(|| nearest(name, NAMES.iter().map(|&(known, _)| known)))
}

/// The known name that `typed` is most likely a slip for.
pub(crate) fn nearest<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let length = typed.chars().count();
    if !(2..=40).contains(&length) {
        return None;
    }
    known
        .into_iter()
        .map(|name| (strsim::osa_distance(typed, name), name))
        .filter(|&(distance, _)| distance <= (length / 3).max(1))
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, name)| name)
}

impl Meaning {
    fn name(self) -> &'static str {
        let entry = NAMES.iter().find(|(_, meaning)| *meaning == self);
        entry.map_or("", |&(name, _)| name)
    }

    /// How many arguments it takes, and a call that shows them.
    pub(super) fn usage(self) -> (RangeInclusive<usize>, String) {
        use Function::*;
        let (count, arguments) = match self {
            Self::Constant(_) => return (0..=0, self.name().to_owned()),
            Self::Sum => (2..=2, "k=0..20, 1/k!"),
            Self::Operator(_) | Self::Function(Quotient) => (2..=2, "a, b"),
            Self::Function(Gcd) => (2..=usize::MAX, "a, b"),
            Self::Function(Perm | Comb) => (2..=2, "n, r"),
            Self::Function(Root) => (2..=2, "x, n"),
            Self::Function(Powmod) => (3..=3, "a, b, m"),
            Self::Function(Parasitic) => (1..=2, "n, last_digit"),
            Self::Function(Factorial | Isqrt | Fib | Digitsum | Bernoulli | May) => (1..=1, "n"),
            Self::Function(_) => (1..=1, "x"),
        };
        (count, format!("{}({arguments})", self.name()))
    }
}

impl Constant {
    pub(crate) fn name(self) -> &'static str {
        Meaning::Constant(self).name()
    }
}

impl Function {
    pub(crate) fn name(self) -> &'static str {
        Meaning::Function(self).name()
    }
}

//! Every word, in its FORTH32 spelling first and then its plain ones.

use crate::expr::{Constant, Function, Operator};

#[derive(Clone, Copy)]
pub(super) enum Word {
    /// Takes so many entries, and puts back those with these indices, counted from the deepest.
    Shuffle(usize, &'static [usize]),
    Pick,
    Remove,
    Insert,
    Clear,
    Binary(Operator),
    /// The second operand is a count.
    ByCount(Operator),
    /// Takes so many entries.
    Call(Function, usize),
    /// The index is a count.
    RootByCount,
    Negate,
    Invert,
    Square,
    Constant(Constant),
    /// A constant with places of its own.
    LongConstant(Constant),
    /// Takes so many entries, and asks how the first compares with the second or with zero.
    Compare(usize, std::cmp::Ordering),
    SetPlaces,
    Declare,
    /// Takes a count first, which in FORTH32 sizes the variable's storage.
    DeclareSized,
    Store,
    Fetch,
    Print,
    /// Like `Print`, but a count is printed as an integer.
    PrintPlain,
    PrintGroups,
    PrintStack,
    PrintExpression,
    List,
}

/// One kind of word: its name in English and in Japanese, and the words with their spellings.
type Group = ([&'static str; 2], &'static [(&'static str, Word)]);

const GROUPS: &[Group] = {
    use self::{Constant as C, Function as F, Operator as O, Word::*};
    use std::cmp::Ordering::*;
    &[
        (
            ["stack", "スタック"],
            &[
                ("gdup dup", Shuffle(1, &[0, 0])),
                ("gswap swap", Shuffle(2, &[1, 0])),
                ("gdrop drop", Shuffle(1, &[])),
                ("gover over", Shuffle(2, &[0, 1, 0])),
                ("gnip nip", Shuffle(2, &[1])),
                ("grot rot", Shuffle(3, &[1, 2, 0])),
                ("gmrot -rot", Shuffle(3, &[2, 0, 1])),
                ("g2dup 2dup", Shuffle(2, &[0, 1, 0, 1])),
                ("gpick pick", Pick),
                ("gnip.n", Remove),
                ("gins.n", Insert),
                ("clear", Clear),
            ],
        ),
        (
            ["arithmetic", "四則"],
            &[
                ("g+ +", Binary(O::Add)),
                ("g- -", Binary(O::Subtract)),
                ("g* *", Binary(O::Multiply)),
                ("g/ /", Binary(O::Divide)),
                ("gmod mod", Binary(O::Mod)),
                ("div", Binary(O::Div)),
                ("quotient", Call(F::Quotient, 2)),
                ("gabs abs", Call(F::Abs, 1)),
                ("gnegate negate neg", Negate),
                ("ginv inv", Invert),
                ("g->gint trunc", Call(F::Trunc, 1)),
                ("gnumintmul", ByCount(O::Multiply)),
                ("gnumintdiv", ByCount(O::Divide)),
            ],
        ),
        (
            ["compare", "比較"],
            &[
                ("g=? =", Compare(2, Equal)),
                ("g>? >", Compare(2, Greater)),
                ("g<? <", Compare(2, Less)),
                ("&0=? 0=", Compare(1, Equal)),
                ("&0>? 0>", Compare(1, Greater)),
                ("&0<? 0<", Compare(1, Less)),
            ],
        ),
        (
            ["functions", "関数"],
            &[
                ("gexp exp", Call(F::Exp, 1)),
                ("gexp10 exp10", Call(F::Exp10, 1)),
                ("gln ln", Call(F::Ln, 1)),
                ("glog10 log10", Call(F::Log10, 1)),
                ("gsin sin", Call(F::Sin, 1)),
                ("gcos cos", Call(F::Cos, 1)),
                ("gtan tan", Call(F::Tan, 1)),
                ("gatan atan", Call(F::Atan, 1)),
                ("asin", Call(F::Asin, 1)),
                ("acos", Call(F::Acos, 1)),
                ("g2** square", Square),
                ("gsqrt sqrt", Call(F::Sqrt, 1)),
                ("gcbrt cbrt", Call(F::Cbrt, 1)),
                ("g**", ByCount(O::Power)),
                ("^ **", Binary(O::Power)),
                ("gnthroot", RootByCount),
                ("root", Call(F::Root, 2)),
            ],
        ),
        (
            ["whole numbers", "整数"],
            &[
                ("gn! ! fact", Call(F::Factorial, 1)),
                ("gpermu perm", Call(F::Perm, 2)),
                ("gcombi comb", Call(F::Comb, 2)),
                ("isqrt", Call(F::Isqrt, 1)),
                ("gcd", Call(F::Gcd, 2)),
                ("fib", Call(F::Fib, 1)),
                ("powmod", Call(F::Powmod, 3)),
                ("digitsum", Call(F::Digitsum, 1)),
                ("parasitic", Call(F::Parasitic, 1)),
                ("bernoulli", Call(F::Bernoulli, 1)),
                ("may", Call(F::May, 1)),
            ],
        ),
        (
            ["constants", "定数"],
            &[
                ("&pi pi", Constant(C::Pi)),
                ("&e e", Constant(C::E)),
                ("&ln2 ln2", Constant(C::Ln2)),
                ("&ln10 ln10", Constant(C::Ln10)),
                ("gamma", Constant(C::Gamma)),
                ("&pi>", LongConstant(C::Pi)),
                ("&e>", LongConstant(C::E)),
                ("&ln2>", LongConstant(C::Ln2)),
                ("&ln10>", LongConstant(C::Ln10)),
            ],
        ),
        (
            ["variables", "変数"],
            &[
                ("gnumvariable", DeclareSized),
                ("variable", Declare),
                ("gnum! store", Store),
                ("gnum@ @", Fetch),
            ],
        ),
        (
            ["printing", "表示"],
            &[
                ("g.", Print),
                (".", PrintPlain),
                ("g.r", PrintGroups),
                ("g.s .s", PrintStack),
                ("expression", PrintExpression),
                ("set-gdigits digits", SetPlaces),
                ("words help", List),
            ],
        ),
    ]
};

fn entries() -> impl Iterator<Item = (&'static str, Word)> {
    let words = GROUPS.iter().flat_map(|(_, words)| *words);
    words.flat_map(|&(spellings, word)| spellings.split(' ').map(move |name| (name, word)))
}

pub(super) fn find(name: &str) -> Option<Word> {
    entries().find_map(|(known, word)| (known == name).then_some(word))
}

pub(super) fn spellings() -> impl Iterator<Item = &'static str> {
    entries().map(|(name, _)| name)
}

/// Each kind of word by its English and Japanese name, with the spellings of each of its words.
pub(crate) fn words() -> impl Iterator<Item = ([&'static str; 2], Vec<&'static str>)> {
    let names = |words: &[(&'static str, Word)]| words.iter().map(|&(names, _)| names).collect();
    GROUPS
        .iter()
        .map(move |&(kind, words)| (kind, names(words)))
}

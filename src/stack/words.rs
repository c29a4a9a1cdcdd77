//! Every word, in its FORTH32 spelling first and then its plain ones.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::sync::LazyLock;

use crate::expr::{Constant, DECLARATIONS, Declaration, Operator, Topic};
use crate::words::{Language, Message, message};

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
    /// A function or a constant of the table.
    Declared(&'static Declaration),
    /// The index is a count.
    RootByCount,
    Negate,
    Invert,
    Square,
    /// A constant with places of its own.
    LongConstant(Constant),
    /// Takes so many entries, and asks how the first compares with the second or with zero.
    Compare(usize, Ordering),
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

/// Spellings parted by spaces, and their word.
type Spelled = (&'static str, Word);

const MOVES: &[Spelled] = &[
    ("gdup dup", Word::Shuffle(1, &[0, 0])),
    ("gswap swap", Word::Shuffle(2, &[1, 0])),
    ("gdrop drop", Word::Shuffle(1, &[])),
    ("gover over", Word::Shuffle(2, &[0, 1, 0])),
    ("gnip nip", Word::Shuffle(2, &[1])),
    ("grot rot", Word::Shuffle(3, &[1, 2, 0])),
    ("gmrot -rot", Word::Shuffle(3, &[2, 0, 1])),
    ("g2dup 2dup", Word::Shuffle(2, &[0, 1, 0, 1])),
    ("gpick pick", Word::Pick),
    ("gnip.n", Word::Remove),
    ("gins.n", Word::Insert),
    ("clear", Word::Clear),
];
const COMPARISONS: &[Spelled] = &[
    ("g=? =", Word::Compare(2, Equal)),
    ("g>? >", Word::Compare(2, Greater)),
    ("g<? <", Word::Compare(2, Less)),
    ("&0=? 0=", Word::Compare(1, Equal)),
    ("&0>? 0>", Word::Compare(1, Greater)),
    ("&0<? 0<", Word::Compare(1, Less)),
];
const VARIABLES: &[Spelled] = &[
    ("gnumvariable", Word::DeclareSized),
    ("variable", Word::Declare),
    ("gnum! store", Word::Store),
    ("gnum@ @", Word::Fetch),
];
const PRINTING: &[Spelled] = &[
    ("g.", Word::Print),
    (".", Word::PrintPlain),
    ("g.r", Word::PrintGroups),
    ("g.s .s", Word::PrintStack),
    ("expression", Word::PrintExpression),
    ("set-gdigits digits", Word::SetPlaces),
    ("words help", Word::List),
];

/// The stack's own words on a topic, and then those of the table of functions.
fn on_topic(topic: Topic) -> Vec<Spelled> {
    let own: &[Spelled] = match topic {
        Topic::Arithmetic => &[
            ("g+ +", Word::Binary(Operator::Add)),
            ("g- -", Word::Binary(Operator::Subtract)),
            ("g* *", Word::Binary(Operator::Multiply)),
            ("g/ /", Word::Binary(Operator::Divide)),
            ("gnegate negate neg", Word::Negate),
            ("ginv inv", Word::Invert),
            ("gnumintmul", Word::ByCount(Operator::Multiply)),
            ("gnumintdiv", Word::ByCount(Operator::Divide)),
        ],
        Topic::Functions => &[
            ("g2** square", Word::Square),
            ("g**", Word::ByCount(Operator::Power)),
            ("gnthroot", Word::RootByCount),
        ],
        Topic::Constants => &[
            ("&pi>", Word::LongConstant(Constant::Pi)),
            ("&e>", Word::LongConstant(Constant::E)),
            ("&ln2>", Word::LongConstant(Constant::Ln2)),
            ("&ln10>", Word::LongConstant(Constant::Ln10)),
        ],
        _ => &[],
    };
    let rows = DECLARATIONS.iter();
    let rows = rows.filter(|row| row.topic == topic && !row.stack_words.is_empty());
    let declared = rows.map(|row| (row.stack_words, Word::Declared(row)));
    own.iter().copied().chain(declared).collect()
}

/// The words under each heading.
static LISTED: LazyLock<Vec<(Message, Vec<Spelled>)>> = LazyLock::new(|| {
    let mut listed = vec![(message!(topic_stack), MOVES.to_vec())];
    listed.extend(Topic::ALL.iter().map(|&own| (own.into(), on_topic(own))));
    listed.push((message!(topic_compare), COMPARISONS.to_vec()));
    listed.push((message!(topic_variables), VARIABLES.to_vec()));
    listed.push((message!(topic_printing), PRINTING.to_vec()));
    listed
});

/// Each spelling, with its word.
pub(super) fn spellings() -> impl Iterator<Item = Spelled> {
    let words = LISTED.iter().flat_map(|(_, words)| words);
    words.flat_map(|&(spellings, word)| spellings.split(' ').map(move |name| (name, word)))
}

pub(super) fn find(name: &str) -> Option<Word> {
    spellings().find_map(|(known, word)| (known == name).then_some(word))
}

/// Each heading, with the spellings of each of its words.
pub(crate) fn topics() -> impl Iterator<Item = (Message, Vec<&'static str>)> {
    let names = |words: &[Spelled]| words.iter().map(|&(names, _)| names).collect();
    LISTED
        .iter()
        .map(move |(heading, words)| (heading.clone(), names(words)))
}

// SHIM
pub(crate) fn words() -> impl Iterator<Item = ([String; 2], Vec<&'static str>)> {
    topics().map(|(m, words)| {
        (
            ["en", "ja"].map(|l| m.text(Language::of(l).unwrap())),
            words,
        )
    })
}

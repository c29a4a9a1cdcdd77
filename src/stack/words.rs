//! Every word, in its FORTH32 spelling first and then its plain ones.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::sync::LazyLock;

use crate::expr::{self, DECLARATIONS, Declaration, Function, Meaning, Operator, Topic};
use crate::words::{Message, message};
use Word::*;

#[derive(Clone, Copy)]
pub(super) enum Word {
    /// Takes so many entries, and puts back those with these indices, counted from the deepest.
    Shuffle(usize, &'static [usize]),
    Pick,
    Remove,
    Insert,
    Clear,
    Binary(Operator),
    /// The word's last operand is a count.
    ByCount(&'static Word),
    /// A function of the table, with its usual number of arguments.
    Call(&'static Declaration),
    /// The same with its optional argument too, or with a count for the one that repeats.
    FullCall(&'static Declaration),
    Constant(expr::Constant),
    Negate,
    Invert,
    Square,
    /// A constant with places of its own.
    LongConstant(expr::Constant),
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
];
const COMPARISONS: &[Spelled] = &[
    ("g=? =", Compare(2, Equal)),
    ("g>? >", Compare(2, Greater)),
    ("g<? <", Compare(2, Less)),
    ("&0=? 0=", Compare(1, Equal)),
    ("&0>? 0>", Compare(1, Greater)),
    ("&0<? 0<", Compare(1, Less)),
];
const VARIABLES: &[Spelled] = &[
    ("gnumvariable", DeclareSized),
    ("variable", Declare),
    ("gnum! store", Store),
    ("gnum@ @", Fetch),
];
const PRINTING: &[Spelled] = &[
    ("g.", Print),
    (".", PrintPlain),
    ("g.r", PrintGroups),
    ("g.s .s", PrintStack),
    ("expression", PrintExpression),
    ("set-gdigits digits", SetPlaces),
    ("words help", List),
];

const ROOT: Word = Call(&DECLARATIONS[Function::Root as usize]);

/// The stack's own words on a topic, and then those of the table of functions.
fn on_topic(topic: Topic) -> Vec<Spelled> {
    let own: &[Spelled] = match topic {
        Topic::Arithmetic => &[
            ("g+ +", Binary(Operator::Add)),
            ("g- -", Binary(Operator::Subtract)),
            ("g* *", Binary(Operator::Multiply)),
            ("g/ /", Binary(Operator::Divide)),
            ("gnegate negate neg", Negate),
            ("ginv inv", Invert),
            ("gnumintmul", ByCount(&Binary(Operator::Multiply))),
            ("gnumintdiv", ByCount(&Binary(Operator::Divide))),
        ],
        Topic::Functions => &[
            ("g2** square", Square),
            ("g**", ByCount(&Binary(Operator::Power))),
            ("gnthroot", ByCount(&ROOT)),
        ],
        Topic::Constants => &[
            ("&pi>", LongConstant(expr::Constant::Pi)),
            ("&e>", LongConstant(expr::Constant::E)),
            ("&ln2>", LongConstant(expr::Constant::Ln2)),
            ("&ln10>", LongConstant(expr::Constant::Ln10)),
        ],
        _ => &[],
    };
    let rows = DECLARATIONS.iter().filter(|row| row.topic == topic);
    let declared = rows.flat_map(
        |row| match (row.meaning, row.stack_words.rsplit_once(' ')) {
            (Meaning::Sum, _) => Vec::new(),
            (Meaning::Constant(constant), _) => vec![(row.stack_words, Constant(constant))],
            (Meaning::Operator(operator), _) => vec![(row.stack_words, Binary(operator))],
            (_, Some((usual, full))) if full.ends_with(".n") => {
                vec![(usual, Call(row)), (full, FullCall(row))]
            }
            _ => vec![(row.stack_words, Call(row))],
        },
    );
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

//! What can be wrong with a lesson file, and on which line.

use std::ops::Range;

use super::laid::{MAX_ENTRIES, MAX_PERIOD, MAX_PIECES};
use super::{FORMAT, MAX_BYTES};
use crate::expr::{self, ExprError};
use crate::formula::FormulaError;
use crate::methods::OptionError;

#[derive(Clone, Debug, thiserror::Error)]
#[error("{}{problem}", line.map_or(String::new(), |line| format!("line {line}: ")))]
pub(crate) struct LessonError {
    /// Counted from 1.
    pub(crate) line: Option<usize>,
    /// That line's text, and the offending bytes in it.
    pub(crate) excerpt: Option<(String, Range<usize>)>,
    problem: Box<Problem>,
}

#[derive(Clone, Debug, thiserror::Error)]
pub(super) enum Problem {
    #[error("cannot be read ({0}); check the path")]
    Unreadable(String),
    #[error("is larger than the limit of {MAX_BYTES} bytes for a lesson; split it")]
    TooLong,
    #[error("this is not text in UTF-8, UTF-16 or Shift_JIS; save the file as UTF-8")]
    Encoding,
    #[error("{0}")]
    Toml(String),
    #[error("`{0}` has no meaning here; did you mean `{1}`?")]
    Misspelt(String, String),
    #[error("`{0}` belongs to the whole lesson; move it above the first line in [brackets]")]
    Misplaced(String),
    #[error("a full-width or typographic {0} stands here; type the plain one")]
    Typographic(&'static str),
    #[error(
        "the lesson is in format {0}, and this Ketagrid reads up to format {FORMAT}; \
         install a newer Ketagrid"
    )]
    Newer(i64),
    #[error("there is no format {0}; write format = {FORMAT}")]
    NoSuchFormat(i64),
    #[error("has nothing to compute; add a line such as expression = \"20!\", or a [[fill]]")]
    Empty,
    #[error("[answer], [names], [sheet] and [[stage]] describe fills; add a [[fill]] or drop them")]
    NoFills,
    #[error(transparent)]
    Expression(ExprError),
    #[error(transparent)]
    Option(OptionError),
    #[error("digits, sig, fraction and base exclude each other; keep one of them")]
    Notations,
    #[error(transparent)]
    Formula(FormulaError),
    #[error("Ketagrid has no function {0}; check its spelling")]
    Function(String),
    #[error("`{0}` has no meaning here; give it a range under [names], or put text in quotes")]
    UnknownName(String),
    #[error("`{0}` is no range; write it like \"C3:L72\" or \"A1\"")]
    Range(String),
    #[error("`{0}` is no cell; write it like \"C3\"")]
    Cell(String),
    #[error("`{0}` is no column; write its letters, like C")]
    Column(String),
    #[error("`{0}` is no run of rows; write it like \"3:164\"")]
    Rows(String),
    #[error("`{0}` cannot be a name; use letters, digits and _, and nothing that reads as a cell")]
    Name(String),
    #[error(
        "`{0}` cannot name the sheet; use 1 to 31 characters, none of []:*?/\\', and not Answer"
    )]
    SheetName(String),
    #[error("a fill takes exactly one of formula, value, values and count_from")]
    Content,
    #[error("a cell holds a finite number, a text, true or false")]
    Value,
    #[error("the range has {cells} cells, but there are {values} values; make them agree")]
    Count { cells: u64, values: usize },
    #[error("`every` is a number of rows from 1 to {MAX_PERIOD}")]
    Period,
    #[error(
        "the lesson passes the limit of {MAX_ENTRIES} fills or {MAX_PIECES} separate values; \
         fill with a formula such as =A2+1"
    )]
    TooMany,
    #[error(
        "the answer is one row of cells, like \"C72:L72\", with no more after the point than it has"
    )]
    AnswerRow,
    #[error("an answer row needs its radix; add a line such as radix = \"1e8\" at the top")]
    NoRadix,
}

/// A problem, and the bytes of the file that it is about.
pub(super) struct Mistake {
    problem: Box<Problem>,
    span: Option<Range<usize>>,
}

impl Problem {
    pub(super) fn at(self, span: impl Into<Option<Range<usize>>>) -> Mistake {
        Mistake {
            problem: Box::new(self),
            span: span.into(),
        }
    }
}

impl Mistake {
    /// The TOML parser's error about `text`, in better words where its cause is a usual one.
    pub(super) fn of_toml(error: &toml::de::Error, text: &str) -> Self {
        let message = error.message().trim();
        let found = error.span().and_then(|span| text.get(span));
        let usual = unknown_word(message).or_else(|| typographic(found?));
        let problem = usual.unwrap_or_else(|| Problem::Toml(message.to_owned()));
        problem.at(error.span())
    }

    pub(super) fn in_text(self, text: &str) -> LessonError {
        let place = self.span.map(|span| {
            let start = text.floor_char_boundary(span.start);
            let begin = text[..start].rfind('\n').map_or(0, |newline| newline + 1);
            let line = text[begin..].lines().next().unwrap_or("");
            let within = |byte: usize| line.floor_char_boundary(byte.max(start) - begin);
            let number = text[..begin].matches('\n').count() + 1;
            (number, (line.to_owned(), within(start)..within(span.end)))
        });
        let (line, excerpt) = place.unzip();
        LessonError {
            line,
            excerpt,
            problem: self.problem,
        }
    }
}

impl From<Problem> for LessonError {
    fn from(problem: Problem) -> Self {
        problem.at(None).in_text("")
    }
}

/// The parser quotes the word that it found in backticks, and then each that it would have taken.
fn unknown_word(message: &str) -> Option<Problem> {
    let rest = message.strip_prefix("unknown ")?;
    let mut words = rest.split('`').skip(1).step_by(2);
    let typed = words.next()?.to_owned();
    if ["expression", "result", "radix", "digits", "title", "notes"].contains(&&*typed) {
        return Some(Problem::Misplaced(typed));
    }
    let near = expr::nearest(&typed.chars().map(expr::fold).collect::<String>(), words)?;
    Some(Problem::Misspelt(typed, near.to_owned()))
}

/// What a word processor or a Japanese keyboard puts in place of a plain sign.
fn typographic(found: &str) -> Option<Problem> {
    Some(Problem::Typographic(match found.chars().next()? {
        '\u{a0}' | '\u{3000}' => "space",
        '“' | '”' | '‘' | '’' | '＂' => "quote",
        '！'..='～' => "character",
        _ => return None,
    }))
}

impl LessonError {
    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::verbatim(self.to_string())
    }
}

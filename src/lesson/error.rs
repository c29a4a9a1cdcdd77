//! What can be wrong with a lesson file, and on which line.

use std::ops::Range;

use crate::expr;
use crate::words::{Message, message};

/// How the parser ends its complaint where one belongs.
const WHOLE_NUMBERS: [&str; 4] = [
    "expected u8",
    "expected u32",
    "expected i32",
    "expected i64",
];

#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) struct LessonError {
    /// Counted from 1.
    pub(crate) line: Option<usize>,
    /// That line's text, and the offending bytes in it.
    pub(crate) excerpt: Option<(String, Range<usize>)>,
    problem: Message,
}

impl LessonError {
    pub(crate) fn message(&self) -> Message {
        let problem = self.problem.clone();
        match self.line {
            Some(line) => message!(lesson_on_line, line, problem),
            None => problem,
        }
    }
}

/// A problem, and the bytes of the file that it is about.
pub(super) struct Mistake {
    problem: Message,
    span: Option<Range<usize>>,
}

pub(super) fn mistake(problem: Message, span: impl Into<Option<Range<usize>>>) -> Mistake {
    let span = span.into();
    Mistake { problem, span }
}

impl Mistake {
    /// The TOML parser's error about `text`, in better words where its cause is a usual one.
    pub(super) fn of_toml(error: &toml::de::Error, text: &str) -> Self {
        let detail = error.message().trim();
        let found = error.span().and_then(|span| text.get(span));
        let before = error.span().and_then(|span| text.get(..span.end));
        let is_fenced = before.is_some_and(|before| {
            before
                .lines()
                .last()
                .is_some_and(|line| line.starts_with("```"))
        });
        let usual = about_a_word(detail).or_else(|| typographic(found?));
        let problem = usual.unwrap_or_else(|| match detail {
            "duplicate key" => message!(lesson_twice),
            _ if is_fenced => message!(lesson_fence),
            _ if WHOLE_NUMBERS.iter().any(|kind| detail.ends_with(kind)) => {
                message!(lesson_whole_number)
            }
            _ if detail.contains("must be quoted") => message!(lesson_unquoted),
            _ => message!(lesson_syntax, detail),
        });
        mistake(problem, error.span())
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

/// The parser quotes the word that it found in backticks, and then each that it would have taken.
fn about_a_word(detail: &str) -> Option<Message> {
    let words: Vec<&str> = detail.split('`').skip(1).step_by(2).collect();
    let (&typed, known) = words.split_first()?;
    if detail.starts_with("missing field") {
        return Some(message!(lesson_missing_key, key = typed));
    }
    detail.starts_with("unknown ").then_some(())?;
    if ["expression", "result", "radix", "digits", "title", "notes"].contains(&typed) {
        return Some(message!(lesson_misplaced, typed));
    }
    let folded: String = typed.chars().map(expr::fold).collect();
    Some(match expr::nearest(&folded, known.iter().copied()) {
        Some(near) => message!(lesson_misspelt, typed, near),
        None => message!(lesson_unknown_word, typed, known = known.join(", ")),
    })
}

/// What a word processor or a Japanese keyboard puts in place of a plain sign.
fn typographic(found: &str) -> Option<Message> {
    Some(match found.chars().next()? {
        '\u{a0}' | '\u{3000}' => message!(lesson_wide_space),
        '“' | '”' | '‘' | '’' | '＂' => message!(lesson_wide_quote),
        '！'..='～' => message!(lesson_wide_character),
        _ => return None,
    })
}

//! Splits a line into words.

use crate::expr::{Span, fold};

/// Each word in lower-case ASCII where it can be, with its place. Comments are left out: they run
/// from `\` to the end, and from `(` to `)`. A space between double quotes parts nothing.
pub(super) fn split(line: &str) -> Vec<(String, Span)> {
    let (mut words, mut start, mut in_comment) = (Vec::<(String, Span)>::new(), 0, false);
    let mut in_quotes = false;
    for spaced in line.split_inclusive(|c| fold(c).is_whitespace()) {
        let typed = spaced.trim_end_matches(|c| fold(c).is_whitespace());
        let word: String = typed.chars().map(fold).collect();
        if let Some((open, span)) = words.last_mut().filter(|_| in_quotes) {
            in_quotes = word.matches('"').count().is_multiple_of(2);
            open.extend([" ", &word]);
            span.end = start + typed.len();
            start += spaced.len();
            continue;
        }
        match word.as_str() {
            _ if in_comment => in_comment = !word.ends_with(')'),
            "(" => in_comment = true,
            "\\" => break,
            "" => {}
            _ => {
                in_quotes = word.matches('"').count() % 2 == 1;
                words.push((word, start..start + typed.len()));
            }
        }
        start += spaced.len();
    }
    words
}

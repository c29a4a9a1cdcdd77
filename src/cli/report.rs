//! What goes to standard error: failures, with a pointer to the place, and notes.

use std::fmt::Display;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::Exit;
use crate::document::DocumentError;
use crate::expr::Span;
use crate::words::Language;

/// Characters shown on each side of a mistake, and of the mistake itself.
const CONTEXT: usize = 32;

/// The command line speaks of a setting by its flag.
pub(super) struct Flags;

impl crate::words::Voice for Flags {
    fn name(&self, setting: crate::words::Setting) -> crate::words::Message {
        crate::words::Message::verbatim(format!("--{}", setting.key()))
    }
}

/// Why a command stopped.
#[derive(Debug)]
pub(super) enum Failure {
    Document(Box<DocumentError>),
    Message(String),
    /// Standard output cannot be written.
    Output(io::Error),
}

impl Failure {
    pub(super) fn new(message: impl Display) -> Self {
        Self::Message(message.to_string())
    }

    /// Tells the user, and gives the exit status.
    pub(super) fn print_in(&self, language: Language) -> Exit {
        let message = match self {
            // The reader has all that it wanted, as after `| head`.
            Self::Output(error) if is_closed(error) => return Exit::Done,
            Self::Output(error) => format!("cannot write the output: {error}"),
            Self::Document(error) if error.is_cancelled() => return Exit::Interrupted,
            Self::Document(error) => match error.excerpt() {
                Some((text, span)) if !text.trim().is_empty() => {
                    format!(
                        "{}\n{}",
                        error.message().text(language),
                        pointing(text, span)
                    )
                }
                _ => error.message().text(language),
            },
            Self::Message(message) => message.clone(),
        };
        note(format!("{}: {message}", language.pick("error", "エラー")));
        Exit::Refused
    }
}

impl From<DocumentError> for Failure {
    fn from(error: DocumentError) -> Self {
        Self::Document(Box::new(error))
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

fn is_closed(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::BrokenPipe
}

/// For a write after which the exit status still matters, even if nobody reads the output.
pub(super) fn unless_closed(written: io::Result<()>) -> io::Result<()> {
    written.or_else(|error| {
        if is_closed(&error) {
            Ok(())
        } else {
            Err(error)
        }
    })
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub(super) fn note(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub(super) fn warn(message: impl Display, language: Language) {
    note(format!("{}: {message}", language.pick("warning", "警告")));
}

/// Text from a file, which must not move the cursor or break a line.
pub(super) fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// The part of `text` around `span`, over a line that marks the place.
pub(super) fn pointing(text: &str, span: Span) -> String {
    let start = text.floor_char_boundary(span.start);
    let end = text.floor_char_boundary(span.end.max(start));
    let mut before = text[..start].chars().rev();
    let near: Vec<char> = before.by_ref().take(CONTEXT).collect();
    let before: String = before
        .next()
        .map(|_| '…')
        .into_iter()
        .chain(near.into_iter().rev())
        .collect();
    let marked = crate::words::shortened(&text[start..end], 2 * CONTEXT);
    let mut after = text[end..].trim_end().chars();
    let near: String = after.by_ref().take(CONTEXT).collect();
    let after = near + after.next().map_or("", |_| "…");
    let [before, marked, after] = [before, marked, after].map(|part| printable(&part));
    let (indent, marks) = (
        " ".repeat(before.width()),
        "^".repeat(marked.width().max(1)),
    );
    format!("  {before}{marked}{after}\n  {indent}{marks}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_marks_stand_under_the_place() {
        assert_eq!(pointing("1+sqr(2)", 2..5), "  1+sqr(2)\n    ^^^");
        assert_eq!(pointing("1+", 2..2), "  1+\n    ^");
        assert_eq!(pointing("１＋？", 6..9), "  １＋？\n      ^^");
        let long = format!("{0}?{0}", "1".repeat(1000));
        let (ones, indent) = ("1".repeat(CONTEXT), " ".repeat(CONTEXT + 1));
        assert_eq!(
            pointing(&long, 1000..1001),
            format!("  …{ones}?{ones}…\n  {indent}^")
        );
    }
}

//! What the program says: in the language that was asked for, and mostly on standard error.

use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, Write};
use std::sync::OnceLock;

use unicode_width::UnicodeWidthStr;

use crate::expr::Span;
use crate::words::{Language, Message, Setting, Voice, message, shortened};

/// Characters shown on each side of a mistake, and of the mistake itself.
const CONTEXT: usize = 32;

/// What `--lang` gave. It is set before the other arguments are read, since their help is in it.
pub(super) static CHOSEN: OnceLock<Language> = OnceLock::new();

pub(super) fn language() -> Language {
    CHOSEN.get().copied().unwrap_or_default()
}

/// The command line speaks of a setting by its flag.
struct Flags;

impl Voice for Flags {
    fn name(&self, setting: Setting) -> Message {
        Message::verbatim(format!("--{}", setting.key().replace('_', "-")))
    }
}

thread_local! {
    static WORDLESS: Cell<bool> = const { Cell::new(false) };
}

/// Does `work` with every [`text`] empty.
pub(super) fn wordless<T>(work: impl FnOnce() -> T) -> T {
    WORDLESS.set(true);
    let outcome = work();
    WORDLESS.set(false);
    outcome
}

pub(super) fn text(message: Message) -> String {
    match WORDLESS.get() {
        true => String::new(),
        false => message.text_for(language(), &Flags),
    }
}

/// A text for clap, which keeps it for as long as the program runs.
pub(super) fn help(message: Message) -> &'static str {
    text(message).leak()
}

pub(super) fn examples(calls: &[impl Display]) -> String {
    let lines = calls.iter().map(|call| format!("\n  ketagrid {call}"));
    text(message!(help_examples)) + &lines.collect::<String>()
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub(super) fn line(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub(super) fn note(what: Message) {
    line(printable(&text(message!(cli_note, what))));
}

pub(super) fn warn(what: Message) {
    line(printable(&text(message!(cli_warning, what))));
}

/// `place` is a text, and the bytes of it that are at fault.
pub(super) fn error(what: Message, place: Option<(&str, Span)>) {
    line(printable(&text(message!(cli_error, what))));
    if let Some((text, span)) = place.filter(|(text, _)| !text.trim().is_empty()) {
        line(pointing(text, span));
    }
}

/// Text from a file, which must not move the cursor or break a line.
pub(super) fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// The part of `text` around `span`, over a line that marks the place.
fn pointing(text: &str, span: Span) -> String {
    let start = text.floor_char_boundary(span.start);
    let end = text.floor_char_boundary(span.end.max(start));
    let near = text[..start].char_indices().rev().nth(CONTEXT - 1);
    let near = near.map_or(0, |(index, _)| index);
    let before = if near > 0 { "…" } else { "" }.to_owned() + &text[near..start];
    let marked = shortened(&text[start..end], 2 * CONTEXT);
    let mut after = text[end..].trim_end().chars();
    let near: String = after.by_ref().take(CONTEXT).collect();
    let after = near + after.next().map_or("", |_| "…");
    let [before, marked, after] = [before, marked, after].map(|part| printable(&part));
    let (indent, marks) = (" ".repeat(before.width()), marked.width().max(1));
    let marks = "^".repeat(marks);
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

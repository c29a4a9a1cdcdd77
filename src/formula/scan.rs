//! Recognises the words of a formula. Each function takes the text that is left and returns what
//! it found at the start with the text after it.

use super::place::{column_index, row_index};
use super::{Coord, Corner, Pos};

fn in_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '.' | '\\')
}

fn run(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    let is_plain = |byte: &u8| byte.is_ascii() && belongs(char::from(*byte));
    let plain = text.bytes().take_while(is_plain).count();
    let rest = match text.as_bytes().get(plain) {
        Some(0x80..) => text[plain..].trim_start_matches(belongs),
        _ => &text[plain..],
    };
    text.split_at(text.len() - rest.len())
}

/// A name, of a function, a range or a sheet.
pub(super) fn word(text: &str) -> (&str, &str) {
    run(text, in_word)
}

/// What a file puts before a function that is newer than Excel 2007, and the function's name.
pub(super) fn prefix(name: &str) -> (&str, &str) {
    let bare = name.strip_prefix("_xlfn.").unwrap_or(name);
    let bare = bare.strip_prefix("_xlws.").unwrap_or(bare);
    name.split_at(name.len() - bare.len())
}

pub(super) fn number(text: &str) -> (&str, &str) {
    let (_, mut rest) = run(text, |c| c.is_ascii_digit() || c == '.');
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        let unsigned = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        let (digits, after) = run(unsigned, |c| c.is_ascii_digit());
        if !digits.is_empty() {
            rest = after;
        }
    }
    text.split_at(text.len() - rest.len())
}

/// Text between two `quote`s, within which a doubled one stands for itself.
pub(super) fn quoted(text: &str, quote: char) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix(quote)?;
    let mut inside = String::new();
    loop {
        let (part, after) = rest.split_once(quote)?;
        inside.push_str(part);
        match after.strip_prefix(quote) {
            Some(more) => rest = more,
            None => return Some((inside, after)),
        }
        inside.push(quote);
    }
}

/// `Sheet1!` or `'My sheet'!`.
pub(super) fn sheet(text: &str) -> Option<(String, &str)> {
    if let Some((name, rest)) = quoted(text, '\'') {
        return Some((name, rest.strip_prefix('!')?));
    }
    let (name, rest) = word(text);
    let rest = rest.strip_prefix('!').filter(|_| !name.is_empty())?;
    Some((name.to_owned(), rest))
}

/// `C5`, `C5:D9`, `C:D` or `5:9`, with any `$`.
pub(super) fn corners(text: &str, at: Pos) -> Option<((Corner, Option<Corner>), &str)> {
    let whole = |corner: Corner| (corner.row == Coord::Whole, corner.col == Coord::Whole);
    let (first, rest) = corner(text, at)?;
    match rest.strip_prefix(':').and_then(|text| corner(text, at)) {
        Some((last, rest)) if whole(first) == whole(last) => Some(((first, Some(last)), rest)),
        _ => (whole(first) == (false, false)).then_some(((first, None), rest)),
    }
}

fn corner(text: &str, at: Pos) -> Option<(Corner, &str)> {
    let (col, rest) = coord(text, at.col, |c| c.is_ascii_alphabetic(), column_index)?;
    let (row, rest) = coord(rest, at.row, |c| c.is_ascii_digit(), row_index)?;
    let ends = !rest.starts_with(|c| in_word(c) || c == '(');
    (ends && rest.len() < text.len()).then_some((Corner { row, col }, rest))
}

fn coord(
    text: &str,
    own: u32,
    belongs: impl Fn(char) -> bool,
    index: impl Fn(&str) -> Option<u32>,
) -> Option<(Coord, &str)> {
    let pinned = text.strip_prefix('$');
    let (written, rest) = run(pinned.unwrap_or(text), belongs);
    if written.is_empty() {
        return Some((Coord::Whole, text));
    }
    let index = index(written)?;
    Some(match pinned {
        Some(_) => (Coord::Absolute(index), rest),
        None => (Coord::Relative(index as i32 - own as i32), rest),
    })
}

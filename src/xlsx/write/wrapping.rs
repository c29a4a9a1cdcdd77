//! How tall a row must be for a text that wraps, erring on the tall side. LibreOffice does not fit
//! a row to a formula's result when it opens a file.

use unicode_width::UnicodeWidthChar;

/// In points: the tallest row that Excel allows.
pub(super) const MOST_HEIGHT: f64 = 409.0;
/// The size of the type by whose digits a column's width is measured.
pub(super) const USUAL_POINTS: f64 = 11.0;

/// In points, for type of so many `points` in a column of `width` digits.
pub(super) fn height_of_words(text: &str, width: usize, points: f64) -> f64 {
    let leading = if text.chars().any(is_wide) {
        1.55
    } else {
        1.35
    };
    lines(text, room(width, points), span) * points * leading
}

/// The same in a fixed pitch.
pub(super) fn height_of_digits(text: &str, width: usize, points: f64) -> f64 {
    lines(text, room(width, points), |word| 1.3 * word.len() as f64) * points * 1.25
}

fn room(width: usize, points: f64) -> f64 {
    (width - 2) as f64 * USUAL_POINTS / points
}

fn is_wide(character: char) -> bool {
    character.width() == Some(2)
}

/// About how many digits would be as wide as `text`.
pub(super) fn span(text: &str) -> f64 {
    let one = |character: char| match character {
        _ if is_wide(character) => 2.15,
        'a'..='z' => 0.97,
        ' ' | '.' | ',' | ':' | ';' => 0.55,
        _ => 1.1,
    };
    text.chars().map(one).sum()
}

/// How many lines `text` takes when it breaks at spaces, and within a word that no line holds.
fn lines(text: &str, room: f64, span: impl Fn(&str) -> f64) -> f64 {
    let of_paragraph = |paragraph: &str| {
        let (mut full, mut used) = (0.0, 0.0);
        for word in paragraph.split_inclusive(|c| c == ' ' || is_wide(c)) {
            let length = span(word);
            if used > 0.0 && used + length > room {
                (full, used) = (full + 1.0, 0.0);
            }
            used += length;
            let spilt = (used / room).ceil() - 1.0;
            (full, used) = (full + spilt, used - spilt * room);
        }
        full + 1.0
    };
    text.split('\n').map(of_paragraph).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_at_spaces_and_within_long_words() {
        let count = |text| lines(text, 10.0, |word| word.chars().count() as f64);
        assert_eq!(count(""), 1.0);
        assert_eq!(count("1234567890"), 1.0);
        assert_eq!(count("123456 123456 123456"), 3.0);
        assert_eq!(count("1 123456789012345678901\n1"), 5.0);
        assert_eq!(count("一二三四五六七八九十百"), 2.0);
    }
}

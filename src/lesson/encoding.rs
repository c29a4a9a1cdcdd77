//! Text as editors save it: UTF-8, UTF-16 or Shift_JIS, with or without a byte-order mark.

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};

use super::error::{LessonError, mistake};
use crate::words::message;

pub(crate) fn decode(bytes: &[u8]) -> Result<String, LessonError> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if !malformed && !text.contains('\0') {
        return Ok(text.into_owned());
    }
    let bad = text.find(['\0', char::REPLACEMENT_CHARACTER]).unwrap_or(0);
    Err(mistake(message!(lesson_encoding), bad..bad).in_text(&text))
}

fn unmarked(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_err() && is_japanese(bytes) => SHIFT_JIS,
        _ => UTF_8,
    }
}

/// Western and Chinese code pages can pass for Shift_JIS, but then give rare kanji and half-width
/// kana. Japanese has full-width kana or signs, or else only the common kanji.
fn is_japanese(bytes: &[u8]) -> bool {
    let Some(text) = SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes) else {
        return false;
    };
    let kana_or_sign = |c: char| matches!(c, '\u{3000}'..='\u{30FF}' | '\u{FF01}'..='\u{FF5E}');
    let common_kanji = |c: char| {
        let mut buffer = [0; 4];
        let (code, _, _) = SHIFT_JIS.encode(c.encode_utf8(&mut buffer));
        matches!(*code, [0x88..=0x98, _])
    };
    let wide: Vec<char> = text.chars().filter(|c| !c.is_ascii()).collect();
    // A curly quote before a letter reads as one common kanji, but never as two in a row.
    let word = text
        .split(|c: char| c.is_ascii())
        .any(|run| run.chars().count() > 1);
    wide.iter().copied().any(kana_or_sign) || (word && wide.into_iter().all(common_kanji))
}

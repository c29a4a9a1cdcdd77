//! Text as editors save it: UTF-8, UTF-16 or Shift_JIS, with or without a byte-order mark.

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};

use super::error::{LessonError, mistake};
use crate::delimited::is_japanese;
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

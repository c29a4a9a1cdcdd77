//! Which encoding a text is in.

use std::io::{BufRead, BufReader, Read};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::read::TextError;

const BLOCK: u64 = 1 << 16;
/// So many bytes of lines that are not ASCII settle the matter.
const ENOUGH: usize = 1 << 17;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Guess {
    pub(crate) encoding: &'static Encoding,
    /// If not, letters may come out wrong, and the user should be told.
    pub(crate) is_sure: bool,
}

/// Reads to the end if it must, since a file's only accent may be in its last line.
pub(crate) fn guess_encoding(bytes: impl Read) -> Result<Guess, TextError> {
    let mut bytes = BufReader::new(bytes);
    let (mut block, mut telling) = (Vec::new(), Vec::new());
    read_lines(&mut bytes, &mut block)?;
    if let Some(encoding) = by_first_bytes(&block)? {
        return Ok(Guess {
            encoding,
            is_sure: true,
        });
    }
    while !block.is_empty() && telling.len() < ENOUGH {
        if !block.is_ascii() {
            let lines = block.split_inclusive(|&byte| byte == b'\n');
            telling.extend(lines.filter(|line| !line.is_ascii()).flatten());
        }
        read_lines(&mut bytes, &mut block)?;
    }
    Ok(by_letters(&telling))
}

/// The next block, to the end of a line unless that is very long.
pub(super) fn read_lines(bytes: &mut impl BufRead, block: &mut Vec<u8>) -> std::io::Result<()> {
    block.clear();
    bytes.take(BLOCK).read_to_end(block)?;
    bytes.take(BLOCK).read_until(b'\n', block).map(drop)
}

/// In UTF-16 each digit and separator has a zero byte, always on the same side.
fn by_first_bytes(start: &[u8]) -> Result<Option<&'static Encoding>, TextError> {
    if let Some((encoding, _)) = Encoding::for_bom(start) {
        return Ok(Some(encoding));
    }
    let zeros = |side| {
        start
            .iter()
            .skip(side)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let (even, odd) = (zeros(0), zeros(1));
    let is_control = |byte: &&u8| matches!(byte, 0..=8 | 14..=25);
    match start.iter().filter(is_control).count() {
        controls if controls <= 1 + start.len() / 50 => Ok(None),
        _ if odd > start.len() / 16 && odd > 8 * even => Ok(Some(UTF_16LE)),
        _ if even > start.len() / 16 && even > 8 * odd => Ok(Some(UTF_16BE)),
        _ => Err(TextError::NotText),
    }
}

fn by_letters(bytes: &[u8]) -> Guess {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    if sound >= 2 * broken {
        return Guess {
            encoding: UTF_8,
            is_sure: broken == 0,
        };
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let detected = detector.guess(None, Utf8Detection::Deny);
    // A few letters are too little for the detector, which then picks any code page.
    let encoding = if is_japanese(bytes) {
        SHIFT_JIS
    } else {
        detected
    };
    let is_sure = encoding == detected && [SHIFT_JIS, WINDOWS_1252].contains(&encoding);
    Guess { encoding, is_sure }
}

/// Western and Chinese code pages can pass for Shift_JIS, but then give rare kanji and half-width
/// kana. Japanese has full-width kana or signs, or else only the common kanji.
pub(crate) fn is_japanese(bytes: &[u8]) -> bool {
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

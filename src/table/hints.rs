//! What a user says about a file that could be read in more than one way.

use encoding_rs::{Encoding, SHIFT_JIS};

use super::error::TableError;
use super::value::Mark;
use crate::delimited::NO_SEPARATOR;
use crate::words::{Remedy, Setting};

/// What is left unset is found out from the file.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Hints {
    pub(crate) sheet: Option<String>,
    pub(crate) header: Header,
    pub(crate) decimal: Option<Mark>,
    pub(crate) encoding: Option<&'static Encoding>,
    pub(crate) separator: Option<u8>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Header {
    #[default]
    Find,
    /// Counted from 1.
    Row(u64),
    None,
}

/// The likeliest to part fields, and not to stand in one, comes first.
pub(super) const SEPARATORS: [(&str, u8); 4] = [
    ("tab", b'\t'),
    ("semicolon", b';'),
    ("bar", b'|'),
    ("comma", b','),
];

impl Hints {
    /// Sets one from its value as typed.
    pub(crate) fn set(&mut self, setting: Setting, typed: &str) -> Result<(), TableError> {
        let word = typed.trim().to_lowercase();
        let wrong = |like| TableError::Hint(setting, typed.to_owned(), like);
        match setting {
            Setting::Sheet => self.sheet = Some(typed.to_owned()),
            Setting::NoHeader => self.header = Header::None,
            Setting::HeaderRow => {
                let row = word.parse().ok().filter(|&row| row > 0);
                self.header = Header::Row(row.ok_or_else(|| wrong("1, 2, 3"))?);
            }
            Setting::Decimal => {
                self.decimal = Some(match &*word {
                    "." | "point" | "dot" | "period" => Mark::Point,
                    "," | "comma" => Mark::Comma,
                    _ => return Err(wrong("point, comma")),
                });
            }
            Setting::Encoding => {
                let like = "utf-8, utf-16, shift_jis, windows-1252";
                self.encoding = Some(encoding(&word).ok_or_else(|| wrong(like))?);
            }
            Setting::Separator => {
                let like = "comma, semicolon, tab, bar, none";
                self.separator = Some(separator(typed, &word).ok_or_else(|| wrong(like))?);
            }
            _ => return Err(wrong("")),
        }
        Ok(())
    }

    /// `None` if `remedy` is not about reading a table.
    pub(crate) fn remedied(mut self, remedy: &Remedy) -> Option<Self> {
        match remedy {
            Remedy::Set(setting, typed) => self.set(*setting, typed).ok()?,
            Remedy::TurnOn(Setting::NoHeader) => self.header = Header::None,
            Remedy::LeaveOut(Setting::HeaderRow) => self.header = Header::Find,
            Remedy::LeaveOut(Setting::Decimal) => self.decimal = None,
            Remedy::LeaveOut(Setting::Encoding) => self.encoding = None,
            _ => return None,
        }
        Some(self)
    }
}

/// By its name on the web, in Python or in Windows.
fn encoding(word: &str) -> Option<&'static Encoding> {
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let packed = word.trim_end_matches("-sig").replace(['-', '_'], "");
    match &*packed {
        "cp932" | "shiftjis" => Some(SHIFT_JIS),
        _ => known(word)
            .or_else(|| known(&packed))
            .or_else(|| known(&packed.replace("utf", "utf-"))),
    }
}

fn separator(typed: &str, word: &str) -> Option<u8> {
    let named = SEPARATORS.iter().find(|(name, _)| *name == word);
    match (typed.as_bytes(), word) {
        (_, "none") => Some(NO_SEPARATOR),
        (_, "\\t") => Some(b'\t'),
        (&[sign], _) if !sign.is_ascii_alphanumeric() && !b"\"\r\n".contains(&sign) => Some(sign),
        _ => named.map(|&(_, sign)| sign),
    }
}

//! What a cell's number format says about its value.

use std::collections::HashMap;
use std::io::Read;

use super::ReadError;
use super::xml::Xml;
use crate::formula::{Pos, Value};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Look {
    #[default]
    Plain,
    /// With zeros in front, up to so many digits.
    Padded(u8),
    Scientific,
    /// A date or a time, in days from 1899-12-30.
    Date,
    /// A formula that was saved without its value.
    Unsaved,
}

#[derive(Clone, Debug)]
pub(crate) struct ShownCell {
    pub(crate) pos: Pos,
    pub(crate) value: Value,
    pub(crate) look: Look,
}

impl Look {
    /// The formats that a workbook need not spell out. Those from 27 on are East Asian dates.
    fn built_in(id: u32) -> Self {
        match id {
            11 | 48 => Self::Scientific,
            14..=22 | 27..=36 | 45..=47 | 50..=58 => Self::Date,
            _ => Self::Plain,
        }
    }

    fn of_code(code: &str) -> Self {
        let (mut signs, mut rest) = (String::new(), code.chars());
        while let Some(c) = rest.next().filter(|&c| c != ';') {
            match c {
                '"' => _ = rest.find(|&c| c == '"'),
                '[' => _ = rest.find(|&c| c == ']'),
                '\\' | '_' | '*' => _ = rest.next(),
                '-' | ' ' => {}
                c => signs.push(c.to_ascii_lowercase()),
            }
        }
        match signs.contains(['0', '#']) {
            true if signs.contains('e') => Self::Scientific,
            true if signs.bytes().all(|sign| sign == b'0') => Self::padded(&signs),
            false if signs.contains(['y', 'm', 'd', 'h']) && !signs.contains("standard") => {
                Self::Date
            }
            _ if signs.contains("ss") => Self::Date,
            _ => Self::Plain,
        }
    }

    /// For a file that stores each cell's text beside its value.
    pub(super) fn of_text(kind: &str, shown: &str) -> Self {
        let digits = shown.replace(['-', ' '], "");
        match kind {
            "date" | "time" => Self::Date,
            "float" if shown.contains("E+") => Self::Scientific,
            "float" if digits.bytes().all(|digit| digit.is_ascii_digit()) => Self::padded(&digits),
            _ => Self::Plain,
        }
    }

    fn padded(digits: &str) -> Self {
        let length = u8::try_from(digits.len())
            .ok()
            .filter(|&length| length > 1 && digits.starts_with('0'));
        length.map_or(Self::Plain, Self::Padded)
    }
}

/// The look of each cell style in an .xlsx file's part of styles.
pub(super) fn of_styles(mut xml: Xml<impl Read>) -> Result<Vec<Look>, ReadError> {
    let (mut own, mut looks, mut is_for_cells) = (HashMap::new(), Vec::new(), false);
    while let Some(tag) = xml.element()? {
        let id = tag.number("numFmtId").unwrap_or(0);
        if xml.depth() == 2 {
            is_for_cells = tag.is("cellXfs");
        } else if tag.is("numFmt") && xml.depth() == 3 {
            own.insert(id, Look::of_code(&tag.text("formatCode")));
        } else if tag.is("xf") && is_for_cells {
            looks.push(own.get(&id).copied().unwrap_or(Look::built_in(id)));
        }
    }
    Ok(looks)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_tells_dates_and_padding_from_plain_numbers() {
        for (code, look) in [
            ("General", Look::Plain),
            ("0", Look::Plain),
            ("#,##0.00 \"days\";[Red]-0", Look::Plain),
            ("0.0\\ \\m", Look::Plain),
            ("000000", Look::Padded(6)),
            ("000\\-0000", Look::Padded(7)),
            ("0.00E+00", Look::Scientific),
            ("[$-411]ggge\"年\"m\"月\"", Look::Date),
            ("DD.MM.YYYY", Look::Date),
            ("mm:ss.0", Look::Date),
        ] {
            assert_eq!(Look::of_code(code), look, "{code}");
        }
    }
}

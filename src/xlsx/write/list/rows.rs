//! The XML of a list's rows.

use std::fmt::Write;

use super::frame::{List, ListColumn, Notation};
use crate::formula::{Pos, Value, column_name};
use crate::sheet::Status;
use crate::xlsx::TooLarge;
use crate::xlsx::limits::value_fits;
use crate::xlsx::write::cells::result;
use crate::xlsx::write::wrapping::{MOST_HEIGHT, USUAL_POINTS, height_of_words};

pub(super) struct Rows {
    /// Each with the number of its format in the workbook.
    styles: Vec<(Notation, String)>,
    columns: Vec<Column>,
    /// The last row that was written, counted from 1.
    row: u32,
    xml: String,
}

struct Column {
    letters: String,
    notation: Notation,
    width: usize,
    /// The formula as the first row has it, and as the others share it.
    formula: Option<[String; 2]>,
}

impl Rows {
    /// Parts the worksheet of the frame into what comes before the rows, and what comes after.
    pub(super) fn part(xml: &str, list: &List) -> Option<(String, Self, String)> {
        let (start, rest) = xml.split_once("<row r=\"2\"")?;
        let (samples, end) = rest.split_at(rest.find("</sheetData>")?);
        let (before, size) = start.split_once("<dimension ref=\"")?;
        let start = format!(
            "{before}<dimension ref=\"{}\"{}",
            list.rect(),
            size.split_once('"')?.1
        );
        let numbers = samples
            .split(" s=\"")
            .skip(1)
            .map(|own| own.split('"').next());
        let styles = list
            .notations()
            .into_iter()
            .zip(numbers.flatten().map(String::from));
        let column = |(col, own): (u32, &ListColumn)| {
            let letters = column_name(col);
            let formula = own.formula.as_ref().map(|formula| {
                let cells = format!("{letters}2:{letters}{}", list.rows + 1);
                let mut first = format!("<f t=\"shared\" ref=\"{cells}\" si=\"{col}\">");
                escape(&formula.stored_text(Pos::new(1, col)), &mut first);
                [first + "</f>", format!("<f t=\"shared\" si=\"{col}\"></f>")]
            });
            Column {
                letters,
                notation: own.notation,
                width: own.width,
                formula,
            }
        };
        let rows = Self {
            styles: styles.collect(),
            columns: (0..).zip(&list.columns).map(column).collect(),
            row: 1,
            xml: String::new(),
        };
        Some((start, rows, end.to_owned()))
    }

    pub(super) fn next(
        &mut self,
        values: &[Value],
        notations: &[Notation],
    ) -> Result<&str, TooLarge> {
        self.row += 1;
        let (xml, row) = (&mut self.xml, self.row.to_string());
        xml.clear();
        xml.extend(["<row r=\"", &row]);
        // Not a custom height, so that a spreadsheet may fit the row again when it is retyped.
        if let Some(height) = height(&self.columns, values) {
            xml.extend(["\" ht=\"", &height.to_string()]);
        }
        xml.push_str("\">");
        for (index, (column, value)) in self.columns.iter().zip(values).enumerate() {
            if *value == Value::Blank {
                continue;
            }
            value_fits(value, || format!("{}{row}", column.letters))?;
            let notation = notations.get(index).unwrap_or(&column.notation);
            let style = self.styles.iter().find(|(own, _)| own == notation);
            let style = style.map_or("0", |(_, number)| number);
            xml.extend(["<c r=\"", &column.letters, &row, "\" s=\"", style]);
            let formula = column
                .formula
                .as_ref()
                .map(|own| &*own[usize::from(self.row > 2)]);
            cell(value, formula, xml);
        }
        xml.push_str("</row>");
        Ok(xml)
    }
}

/// In points, if the row has a status to spell out.
fn height(columns: &[Column], values: &[Value]) -> Option<f64> {
    let needed = |(column, value): (&Column, &Value)| {
        let text = (column.notation == Notation::Status).then(|| value.as_text())??;
        let is_short = matches!(text, "" | Status::OK);
        (!is_short).then(|| height_of_words(text, column.width, USUAL_POINTS))
    };
    let most = columns
        .iter()
        .zip(values)
        .filter_map(needed)
        .reduce(f64::max)?;
    Some(most.ceil().min(MOST_HEIGHT))
}

/// Writes the rest of a cell's opening tag, its content and its end.
fn cell(value: &Value, formula: Option<&str>, xml: &mut String) {
    let kind = match value {
        Value::Text(_) if formula.is_none() => "\" t=\"inlineStr\"><is>",
        Value::Text(_) => "\" t=\"str\">",
        Value::Bool(_) => "\" t=\"b\">",
        Value::Error(_) => "\" t=\"e\">",
        _ => "\">",
    };
    xml.extend([kind, formula.unwrap_or_default()]);
    match value {
        Value::Text(text) => {
            let [open, close] = formula.map_or(["<t", "</t></is>"], |_| ["<v", "</v>"]);
            let is_spaced = text.trim_ascii().len() < text.len();
            xml.extend([
                open,
                if is_spaced {
                    " xml:space=\"preserve\">"
                } else {
                    ">"
                },
            ]);
            escape(text, xml);
            xml.push_str(close);
        }
        Value::Bool(truth) => xml.push_str(if *truth { "<v>1</v>" } else { "<v>0</v>" }),
        other => xml.extend(["<v>", &result(other), "</v>"]),
    }
    xml.push_str("</c>");
}

/// XML has no control characters, so a workbook writes them as `_x000D_`, and guards what looks so.
fn escape(text: &str, xml: &mut String) {
    let is_plain = |byte: u8| byte >= b' ' && !matches!(byte, b'&' | b'<' | b'>' | b'_' | 0xEF);
    if text.bytes().all(is_plain) {
        return xml.push_str(text);
    }
    for (at, character) in text.char_indices() {
        match character {
            '&' => xml.push_str("&amp;"),
            '<' => xml.push_str("&lt;"),
            '>' => xml.push_str("&gt;"),
            '_' if is_escape(&text.as_bytes()[at..]) => xml.push_str("_x005F_"),
            '\t' | '\n' => xml.push(character),
            '\0'..'\u{20}' | '\u{fffe}' | '\u{ffff}' => {
                // Writing to a `String` cannot fail.
                let _ = write!(xml, "_x{:04X}_", character as u32);
            }
            _ => xml.push(character),
        }
    }
}

fn is_escape(text: &[u8]) -> bool {
    matches!(text.get(..7), Some([b'_', b'x', code @ .., b'_']) if code.iter().all(u8::is_ascii_hexdigit))
}

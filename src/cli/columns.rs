//! Cells as text: in columns under their letters, or as CSV.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::formula::{Rect, column_name};

const GAP: &str = "  ";

pub(super) struct Entry {
    pub(super) text: String,
    pub(super) is_number: bool,
    /// Prose, which may run on over the empty cells to its right.
    pub(super) runs_on: bool,
}

/// Prints the columns of `rect` that fit in `room` characters, and gives the cells printed.
pub(super) fn print(
    rect: Rect,
    entries: &[Entry],
    room: usize,
    out: &mut dyn Write,
) -> io::Result<Rect> {
    let rows = || entries.chunks(rect.width() as usize);
    let letters: Vec<String> = (rect.left..=rect.right).map(column_name).collect();
    let mut widths: Vec<usize> = letters.iter().map(String::len).collect();
    for row in rows() {
        let measured = widths.iter_mut().zip(&row[..prose_at(row)]);
        measured.for_each(|(width, entry)| *width = entry.text.width().max(*width));
    }
    let margin = (rect.bottom + 1).to_string().len();
    let ends = widths.iter().scan(margin, |end, width| {
        *end += GAP.len() + width;
        Some(*end)
    });
    let fitting = ends.take_while(|&end| end <= room).count().max(1);
    widths.truncate(fitting);

    let heading = letters.into_iter().enumerate().map(|(col, text)| Entry {
        text,
        is_number: rows().any(|row| row[col].is_number),
        runs_on: false,
    });
    let heading: Vec<_> = heading.collect();
    writeln!(out, "{}", line(" ".repeat(margin), &heading, &widths))?;
    for (number, row) in (rect.top + 1..).zip(rows()) {
        writeln!(out, "{}", line(format!("{number:margin$}"), row, &widths))?;
    }
    let right = rect.left + fitting as u32 - 1;
    Ok(Rect { right, ..rect })
}

/// Where the row's last text stands, if that is prose; else past its end.
fn prose_at(row: &[Entry]) -> usize {
    let last = row.iter().rposition(|entry| !entry.text.is_empty());
    last.filter(|&last| row[last].runs_on).unwrap_or(row.len())
}

fn line(mut line: String, row: &[Entry], widths: &[usize]) -> String {
    for (entry, width) in row.iter().zip(widths) {
        let padding = " ".repeat(width.saturating_sub(entry.text.width()));
        line.extend(match entry.is_number {
            true => [GAP, &padding, &entry.text],
            false => [GAP, &entry.text, &padding],
        });
    }
    line.trim_end().to_owned()
}

pub(super) fn csv<'a>(
    rows: impl Iterator<Item = &'a [String]>,
    out: &mut dyn Write,
) -> io::Result<()> {
    // Going through memory keeps a closed pipe an error of its own kind.
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row)?;
    }
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}

//! A sum on paper, in text. Each column is as wide as its widest number, with one space after it,
//! where a point goes.

use std::collections::{BTreeMap, BTreeSet};

use unicode_width::UnicodeWidthStr;

use super::say;
use crate::formula::Rect;
use crate::sheet::{Drawing, Square};
use crate::xlsx::csv_text;

/// For each column in which something is written, where it starts and where it ends.
struct Columns(BTreeMap<u32, (usize, usize)>);

impl Columns {
    fn of(drawing: &Drawing) -> Self {
        let mut widths = BTreeMap::new();
        for square in &drawing.squares {
            let width = widths.entry(square.pos.col).or_insert(0);
            *width = say::printable(&square.text).width().max(*width);
        }
        let mut next = 0;
        let place = |(col, width)| {
            let start = next;
            next += width + 1;
            (col, (start, start + width))
        };
        Self(widths.into_iter().map(place).collect())
    }

    fn span(&self, cells: Rect) -> Option<(usize, usize)> {
        let mut within = self
            .0
            .range(cells.left..=cells.right)
            .map(|(_, span)| *span);
        let first = within.next()?;
        Some((first.0, within.next_back().unwrap_or(first).1))
    }
}

pub(super) fn text(drawing: &Drawing) -> String {
    let (columns, mut lines) = (Columns::of(drawing), Vec::new());
    for &row in &drawing.rows {
        let bracket = drawing.bracket.filter(|cells| cells.top == row);
        if let Some((start, end)) = bracket.and_then(|cells| columns.span(cells)) {
            lines.push(format!("{:start$}┌{}", "", "─".repeat(end - start - 1)));
        }
        let mut line = String::new();
        for square in in_row(drawing, row) {
            let text = say::printable(&square.text);
            pad(&mut line, columns.0[&square.pos.col].1 - text.width());
            line += &text;
            line.extend(square.point.then_some('.'));
        }
        lines.push(line);
        let rules = drawing.rules.iter().filter(|rule| rule.top == row);
        let mut ruled = String::new();
        for (start, end) in BTreeSet::from_iter(rules.filter_map(|&rule| columns.span(rule))) {
            pad(&mut ruled, start);
            ruled += &"─".repeat(end - start);
        }
        lines.extend(Some(ruled).filter(|ruled| !ruled.is_empty()));
    }
    lines.into_iter().map(|line| line + "\n").collect()
}

/// A field for each square, row by row.
pub(super) fn fields(drawing: &Drawing) -> Vec<Vec<String>> {
    let columns = Columns::of(drawing);
    let field = |square: &Square| match square.kind {
        Some(_) if square.point => format!("{}.", square.text),
        Some(_) => square.text.clone(),
        None => csv_text(&square.text).into_owned(),
    };
    let row = |&row: &u32| {
        let at = |col: &u32| in_row(drawing, row).find(|square| square.pos.col == *col);
        let fields = columns.0.keys().map(|col| at(col).map(field));
        fields.map(Option::unwrap_or_default).collect()
    };
    drawing.rows.iter().map(row).collect()
}

fn in_row(drawing: &Drawing, row: u32) -> impl Iterator<Item = &Square> {
    let first = (drawing.squares).partition_point(|square| square.pos.row < row);
    (drawing.squares[first..].iter()).take_while(move |square| square.pos.row == row)
}

fn pad(line: &mut String, width: usize) {
    let spaces = width.saturating_sub(line.width());
    line.extend(std::iter::repeat_n(' ', spaces));
}

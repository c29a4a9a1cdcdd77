//! Which of a file's first rows is its header, and which column a name means.

use std::cmp::Reverse;

use super::record::{Field, Kind, Record};
use crate::expr::{fold, same_name};
use crate::formula::Pos;

/// The place of the header among `rows`. `None` if the first full row seems to be a record.
pub(super) fn find(rows: &[Record], names: &[&str]) -> Option<usize> {
    let guessed = guess(rows);
    // `[B]` is no reason to take a record that holds a "b" for the header.
    let width = rows.iter().map(Record::len).max().unwrap_or(0);
    let is_word = |name: &&str| by_letter(name).is_none_or(|index| index >= width);
    let words: Vec<&str> = names.iter().copied().filter(is_word).collect();
    let rank = |&at: &usize| {
        (
            named(&rows[at], &words),
            Some(at) == guessed,
            filled(&rows[at]) > 1,
            Reverse(at),
        )
    };
    let best = (0..rows.len()).max_by_key(rank);
    best.filter(|&at| named(&rows[at], &words) > 0).or(guessed)
}

/// How many of `names` stand in `row`.
pub(super) fn named(row: &Record, names: &[&str]) -> usize {
    let has = |name: &&&str| row.fields().any(|field| same_name(field.bare(), name));
    names.iter().filter(has).count()
}

/// 0 for `A`.
pub(super) fn by_letter(name: &str) -> Option<usize> {
    let letters: String = name.trim().chars().map(fold).collect();
    letters
        .bytes()
        .all(|letter| letter.is_ascii_lowercase())
        .then_some(())?;
    Pos::parse(&(letters.to_ascii_uppercase() + "1")).map(|pos| pos.col as usize)
}

/// Titles fill fewer cells than records do, and a header has words where records have numbers.
fn guess(rows: &[Record]) -> Option<usize> {
    let usual = commonest(rows.iter().map(filled));
    let is_comment = |row: &Record| row.field(0).text.starts_with("# ");
    let full = rows
        .iter()
        .position(|row| filled(row) >= usual && !is_comment(row))?;
    // A header may leave a column without a name.
    let above = full
        .checked_sub(1)
        .filter(|&above| filled(&rows[above]) + 1 >= usual);
    [full]
        .into_iter()
        .chain(above)
        .find(|&at| !rows[at].fields().any(is_data))
}

fn filled(row: &Record) -> usize {
    row.fields().filter(|field| !field.is_empty()).count()
}

/// The greater of two that are as common.
pub(super) fn commonest(counts: impl Iterator<Item = usize> + Clone) -> usize {
    let rank = |&own: &usize| (counts.clone().filter(|&other| other == own).count(), own);
    counts.clone().max_by_key(rank).unwrap_or(0)
}

pub(super) fn is_data(field: Field) -> bool {
    let count =
        |wanted: fn(char) -> bool| field.text.chars().map(fold).filter(|&c| wanted(c)).count();
    field.kind != Kind::Text || count(|c| c.is_ascii_digit()) > count(char::is_alphabetic)
}

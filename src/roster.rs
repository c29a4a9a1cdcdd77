//! Finds the pupils' names in a roster: a plain list, or a table with numbers and much else.

use std::collections::HashSet;

use crate::expr::fold;
use crate::practice::{MOST_PUPILS, PracticeError};
use crate::table::{Header, Hints, Table, TableError};
use crate::watch::Watcher;
use crate::words::{Language, Message, message, shortened};

/// The headings stand within so many rows of the top.
const TOP_ROWS: usize = 12;
const LONGEST_NAME: usize = 200;

type Row = Vec<String>;

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum RosterError {
    NoNames,
    TooLong,
    Table(#[from] TableError),
}

impl RosterError {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::NoNames => message!(practice_no_names),
            Self::TooLong => PracticeError::Pupils.message(),
            Self::Table(error) => error.message(),
        }
    }
}

/// How to open a roster. A plain list has no headings, so they are looked for here.
pub(crate) fn hints() -> Hints {
    Hints {
        header: Header::None,
        ..Hints::default()
    }
}

/// In the roster's order. Two pupils may have one name.
pub(crate) fn names(table: &Table, watcher: &dyn Watcher) -> Result<Vec<String>, RosterError> {
    let (mut records, mut rows) = (table.records(watcher), Vec::<Row>::new());
    while let Some(record) = records.next()? {
        let row = Vec::from_iter((0..record.len()).map(|at| tidy(record.field(at).text)));
        rows.extend(row.iter().any(|field| !field.is_empty()).then_some(row));
        if rows.len() > MOST_PUPILS as usize + TOP_ROWS {
            return Err(RosterError::TooLong);
        }
    }
    let (first, columns) = by_headings(&rows).unwrap_or_else(|| by_contents(&rows));
    let name = |row: &Row| {
        let parts = Vec::from_iter(columns.iter().map(|&col| field(row, col)));
        shortened(parts.join(" ").trim(), LONGEST_NAME)
    };
    // A long roster may repeat its headings on each page.
    let heading = first.checked_sub(1).map(|row| name(&rows[row]));
    let is_a_name =
        |name: &String| name.contains(char::is_alphanumeric) && Some(name) != heading.as_ref();
    let names = Vec::from_iter(rows[first..].iter().map(name).filter(is_a_name));
    // A column that was never filled in leaves only its heading.
    let headings = headings(message!(roster_whole_name));
    match names.iter().all(|name| headings.contains(&bare(name))) {
        true => Err(RosterError::NoNames),
        false => Ok(names),
    }
}

/// On one line, without what cannot be seen at its ends.
fn tidy(text: &str) -> String {
    let text = text.replace(['\u{feff}', '\u{200b}'], "");
    let is_space = |c: char| c.is_control() || matches!(c, ' ' | '\u{a0}');
    let words = text.trim().split(is_space).filter(|word| !word.is_empty());
    Vec::from_iter(words).join(" ")
}

fn field(row: &Row, col: usize) -> &str {
    row.get(col).map_or("", String::as_str)
}

fn has_letters(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

/// A heading without its case, its spaces and any remark in brackets.
fn bare(heading: &str) -> String {
    let letters = heading.chars().map(fold).take_while(|&c| c != '(');
    letters.filter(|c| c.is_alphanumeric()).collect()
}

/// The bare words of a `list`, in every language.
fn headings(list: Message) -> Vec<String> {
    let lists = Vec::from_iter(Language::all().map(|language| list.text(language)));
    lists.join(",").split(',').map(bare).collect()
}

/// The first row of names and the columns that make up a name, if any heading is known.
fn by_headings(rows: &[Row]) -> Option<(usize, Vec<usize>)> {
    let whole = headings(message!(roster_whole_name));
    let parts = [message!(roster_family_name), message!(roster_given_name)].map(headings);
    let in_row = |(index, row): (usize, &Row)| {
        let below = &rows[index + 1..];
        let find = |headings: &Vec<String>| {
            let headed = |word: &String| row.iter().position(|own| bare(own) == *word);
            // A column that is headed "Student" may hold their numbers.
            let has_names = |&col: &usize| {
                below.is_empty() || below.iter().any(|row| has_letters(field(row, col)))
            };
            headings.iter().filter_map(headed).find(has_names)
        };
        let (own, mut columns) = (find(&whole), Vec::from_iter(parts.iter().filter_map(find)));
        // Beside "Surname" alone, "Name" is the given name.
        if columns.len() == 2 && own.is_some() {
            columns.clear();
        }
        columns.extend(own);
        columns.sort_unstable();
        (!columns.is_empty()).then_some((index + 1, columns))
    };
    // A title block may have "Name:" for the teacher's, so the fullest row of headings is taken.
    let found = rows.iter().enumerate().take(TOP_ROWS).filter_map(in_row);
    let filled = |row: &Row| row.iter().filter(|field| !field.is_empty()).count();
    found.min_by_key(|(first, _)| std::cmp::Reverse(filled(&rows[first - 1])))
}

/// The same, from what the columns hold.
fn by_contents(rows: &[Row]) -> (usize, Vec<usize>) {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let is_number = |text: &str| text.starts_with(char::is_numeric) && !has_letters(text);
    let mostly = |rows: &[Row], col, test: &dyn Fn(&str) -> bool| {
        2 * rows.iter().filter(|row| test(field(row, col))).count() >= rows.len()
    };
    // Where the pupils are numbered, the rows above the first number are a title or headings.
    let numbered = (0..width).find(|&col| mostly(rows, col, &is_number));
    let first = numbered.and_then(|col| rows.iter().position(|row| is_number(field(row, col))));
    let (first, rows) = (first.unwrap_or(0), &rows[first.unwrap_or(0)..]);
    let is_code = |text: &str| text.contains(|c: char| c == '@' || c.is_numeric());
    let may_be_names = |&col: &usize| {
        let different: HashSet<&str> = rows.iter().map(|row| field(row, col)).collect();
        // In a short list two values may be two names, unless they are as short as F and M.
        let is_repeated = rows.len() > 4 || different.iter().all(|own| own.chars().count() == 1);
        let is_category = different.len() <= 2 && is_repeated && !different.contains("");
        rows.iter().any(|row| has_letters(field(row, col)))
            && !is_category
            && !mostly(rows, col, &is_code)
    };
    let mut columns = Vec::from_iter((0..width).filter(may_be_names).take(2));
    let has_space = |row: &Row| field(row, columns[0]).contains(char::is_whitespace);
    if columns.len() == 2 && rows.iter().all(has_space) {
        columns.pop();
    }
    if columns.is_empty() {
        let has_any = |&col: &usize| mostly(rows, col, &has_letters);
        columns.push((0..width).find(has_any).or(numbered).unwrap_or(0));
    }
    (first, columns)
}

#[cfg(test)]
mod tests;

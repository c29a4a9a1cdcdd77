//! The columns of the first worksheet, and the notes that explain them.

use unicode_width::UnicodeWidthStr;

use super::fields::Fields;
use crate::methods::{Row, RowCell};
use crate::sheet::{Interface, Recipe, Role};
use crate::table::Calculation;
use crate::words::{Message, message, shortened};
use crate::xlsx::{List, ListColumn, Notation};

/// In characters. A header needs a few more than its own, for the button of its filter.
const WIDEST: usize = 60;
const BUTTON: usize = 4;
const STATUS_WIDTH: usize = 52;
const WORKING_WIDTH: usize = 16;

pub(super) fn name(calculation: &Calculation) -> String {
    message!(sheet_table).text(calculation.options.request.language)
}

pub(super) fn expression(calculation: &Calculation) -> String {
    shortened(&calculation.template.to_string(), 200)
}

/// `longest` is the characters of the longest answer.
pub(super) fn of(
    calculation: &Calculation,
    fields: &Fields,
    row: &Row,
    longest: usize,
    rows: u32,
) -> List {
    let own = calculation
        .titles()
        .into_iter()
        .zip(&fields.0)
        .map(|(title, field)| {
            let room = field
                .uses
                .iter()
                .map(|&own| super::fit::room(calculation, own))
                .max();
            let width =
                (field.width.max(room.unwrap_or(0)) * 9 / 8 + 2).max(title.width() + BUTTON);
            ListColumn {
                width: width.min(WIDEST),
                title,
                role: if field.uses.is_empty() {
                    Role::Plain
                } else {
                    Role::Input
                },
                notation: field.notation(),
                formula: None,
            }
        });
    let computed = row
        .cells
        .iter()
        .enumerate()
        .map(|(index, cell)| computed(cell, index, row.shown, longest));
    let request = &calculation.options.request;
    List {
        name: name(calculation),
        columns: own.chain(computed).collect(),
        rows,
        status: row.status(),
        shown: row.fields + row.shown,
        // With columns in it, the expression is none that could be computed on its own.
        recipe: Recipe {
            radix: row.radix,
            facts: vec![("table".to_owned(), calculation.text.clone())],
            ..request.recipe(None)
        },
    }
}

/// The column `index` of those after the record.
fn computed(cell: &RowCell, index: usize, shown: usize, longest: usize) -> ListColumn {
    let answer_width = (longest * 9 / 8 + 3).clamp(Interface::ANSWER.len() + BUTTON + 1, 255);
    let (title, width, role, notation) = match index {
        0 => (
            Interface::ANSWER.into(),
            answer_width,
            Role::Answer,
            Notation::Answer,
        ),
        1 => (
            Interface::STATUS.into(),
            STATUS_WIDTH,
            Role::Check,
            Notation::Status,
        ),
        _ if index < shown => (
            Interface::CERTAINTY.into(),
            STATUS_WIDTH,
            Role::Check,
            Notation::Status,
        ),
        _ => {
            let title = format!("{}. {}", index - shown + 1, cell.label);
            let width = (title.width() + BUTTON).clamp(WORKING_WIDTH, 2 * WORKING_WIDTH);
            // The green of an answer is kept for the answer itself.
            let role = if cell.role == Role::Answer {
                Role::Digit
            } else {
                cell.role
            };
            (title, width, role, Notation::Padded(cell.pad))
        }
    };
    ListColumn {
        title,
        width,
        role,
        notation,
        formula: cell.formula.clone(),
    }
}

/// A paragraph each.
pub(super) fn notes(calculation: &Calculation, row: &Row, spare: u32) -> Vec<Message> {
    let (sheet, expression) = (name(calculation), expression(calculation));
    let columns = calculation.template.columns.iter().zip(&row.ranges);
    let ranges =
        columns.map(|(column, range)| message!(list_notes_range, name = &column.name, range));
    let first = [message!(list_notes_rows, sheet, expression)].into_iter();
    let last = [
        message!(list_notes_more, spare),
        message!(list_notes_working),
    ];
    first.chain(ranges).chain(last).collect()
}

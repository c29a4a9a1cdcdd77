//! Where a person may have meant something else: how it was read, and how to write the other.

use std::mem::discriminant;

use crate::words::{Message, message, shortened};

/// The most characters of the expression that a note repeats.
const QUOTED: usize = 60;

/// Most hold what was typed.
#[derive(Debug)]
pub(super) enum Note {
    /// Holds the digits as they were joined.
    UnevenSpaces(String),
    LineBreaks(String),
    OneNumberInList(String),
    /// A whole part, a numerator and a denominator, of which the first two were joined.
    NotMixed([String; 3]),
    /// The same, read as a mixed number where its parts might belong to their neighbours.
    Mixed([String; 3]),
    Repeating(String),
    CommaGroups(String),
    CommaParts(String),
    Bracketed(String),
    Hyphens(String),
    /// Holds the two groupings, ours first.
    ExcelGroups(String, String),
    /// The call, our value, and Excel's.
    ExcelNegative(String, i64, i64),
    ModuloOne,
}

/// The first note of each kind, since a pasted column could give thousands.
#[derive(Default)]
pub(super) struct Notes(Vec<Note>);

impl Notes {
    pub(super) fn add(&mut self, note: Note) {
        if self
            .0
            .iter()
            .all(|known| discriminant(known) != discriminant(&note))
        {
            self.0.push(note);
        }
    }

    pub(super) fn extend(&mut self, note: Option<Note>) {
        note.into_iter().for_each(|note| self.add(note));
    }

    pub(super) fn messages(&self) -> Vec<Message> {
        self.0.iter().map(Message::from).collect()
    }
}

impl From<&Note> for Message {
    fn from(note: &Note) -> Self {
        let short = |text: &String| shortened(text, QUOTED);
        match note {
            Note::UnevenSpaces(read) => message!(note_uneven_spaces, read = short(read)),
            Note::LineBreaks(read) => message!(note_line_breaks, read = short(read)),
            Note::OneNumberInList(read) => message!(note_one_number, read = short(read)),
            Note::NotMixed(parts) => {
                let [whole, above, below] = parts.each_ref().map(short);
                message!(note_not_mixed, whole, above, below)
            }
            Note::Mixed(parts) => {
                let [whole, above, below] = parts.each_ref().map(short);
                message!(note_mixed, whole, above, below)
            }
            Note::Repeating(typed) => message!(note_repeating, typed = short(typed)),
            Note::CommaGroups(typed) => message!(note_comma_groups, typed = short(typed)),
            Note::CommaParts(typed) => message!(note_comma_parts, typed = short(typed)),
            Note::Bracketed(typed) => message!(note_bracketed, typed = short(typed)),
            Note::Hyphens(typed) => message!(note_hyphens, typed = short(typed)),
            Note::ExcelGroups(ours, its) => {
                message!(note_excel_groups, ours = short(ours), its = short(its))
            }
            Note::ExcelNegative(call, ours, its) => {
                message!(note_excel_negative, call, ours, its, all = ours - its)
            }
            Note::ModuloOne => message!(note_modulo_one),
        }
    }
}

//! "6 + 7 = 13. Write 3, carry 1."

use super::pencil::{Pencil, squares, then, what_is};
use crate::formula::{Pos, Rect};
use crate::sheet::LineKind;
use crate::words::{Message, message};

pub(super) fn tell(pencil: &mut Pencil) -> Option<()> {
    let carries = pencil.line(LineKind::Small, 0)?.cells.top;
    add_columns(pencil, LineKind::Given, Some(carries), None)?;
    pencil.point(message!(pupil_point_down));
    Some(())
}

/// Adds the lines of one kind into the result. The carries go into the row `carries`, or else are
/// kept in the head. `opening` is said first.
pub(super) fn add_columns(
    pencil: &mut Pencil,
    addends: LineKind,
    carries: Option<u32>,
    mut opening: Option<Message>,
) -> Option<()> {
    let addends = pencil.page.lines_of(addends).map(|line| line.cells);
    let (addends, result, mut carry) = (addends.reduce(Rect::union)?, pencil.result.cells, 0);
    for col in (result.left..=result.right).rev() {
        let (cell, digits) = (Pos::new(result.top, col), addends.in_columns(col, col));
        let digits = pencil.digits(digits);
        let terms = digits.iter().map(|&(_, digit)| digit);
        let terms = Vec::from_iter((carry > 0).then_some(carry).into_iter().chain(terms));
        if terms.is_empty() || pencil.digit(cell).is_none() {
            continue;
        }
        let carried_in = carries.filter(|_| carry > 0).map(|row| Pos::new(row, col));
        let total = terms
            .iter()
            .fold(0u64, |sum, term| sum.saturating_add(*term));
        let digit = total % pencil.radix;
        carry = total / pencil.radix;
        let sum = Vec::from_iter(terms.iter().map(u64::to_string)).join(" + ");
        let written = pencil.as_written(cell, digit);
        let sentence = match (terms.len(), digits.len(), carry) {
            (1, 0, 0) => message!(pupil_write_carry, digit = written),
            (1, _, 0) => message!(pupil_write_down, digit = written),
            _ => then(
                message!(pupil_fact, sum = &sum, total),
                write_and_carry(written, carry),
            ),
        };
        let sentence = opening
            .take()
            .into_iter()
            .rfold(sentence, |rest, first| then(first, rest));
        let carried_out = (carries.zip(col.checked_sub(1))).filter(|_| carry > 0);
        let stroke = (pencil.say(cell, sentence).writing([(cell, digit)]))
            .writing(carried_out.map(|(row, col)| (Pos::new(row, col), carry)))
            .reading(squares(&digits).chain(carried_in));
        if terms.len() > 1 {
            stroke.asking(what_is(sum), total);
        }
    }
    Some(())
}

pub(super) fn write_and_carry(digit: String, carry: u64) -> Message {
    match carry {
        0 => message!(pupil_write, digit),
        _ => message!(pupil_write_and_carry, digit, carry),
    }
}

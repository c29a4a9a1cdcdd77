//! "7 × 8 = 56. Write 6, carry 5."

use dashu_int::UBig;

use super::addition::{add_columns, write_and_carry};
use super::pencil::{Pencil, squares, then, what_is};
use crate::formula::{Pos, Rect};
use crate::sheet::{Line, LineKind};
use crate::words::message;

pub(super) fn tell(pencil: &mut Pencil) -> Option<()> {
    let (a, b) = (
        pencil.line(LineKind::Given, 0)?,
        pencil.line(LineKind::Given, 1)?,
    );
    let mut digits = pencil.digits(a.cells);
    let zeros = digits.iter().take_while(|&&(_, digit)| digit == 0).count();
    digits.drain(..zeros.min(digits.len().checked_sub(1)?));
    let partials = Vec::from_iter(pencil.page.lines_of(LineKind::Working).copied());
    if partials.is_empty() {
        multiply(pencil, &digits, b.cells.last(), pencil.result.cells, false)?;
    } else {
        for (place, line) in partials.iter().enumerate() {
            if pencil.digit(line.cells.last()).is_some() {
                let by = Pos::new(b.cells.top, line.cells.right);
                multiply(pencil, &digits, by, line.cells, place > 0)?;
            }
        }
        let is_written = |line: &&Line| pencil.digit(line.cells.last()).is_some();
        let several = partials.iter().filter(is_written).count() > 1;
        add_columns(
            pencil,
            LineKind::Working,
            None,
            several.then(|| message!(pupil_add_lines)),
        )?;
    }
    place_point(pencil, a, b);
    Some(())
}

/// Writes `digits` times the digit in `by` into `line`.
fn multiply(
    pencil: &mut Pencil,
    digits: &[(Pos, u64)],
    by: Pos,
    line: Rect,
    is_shifted: bool,
) -> Option<()> {
    let (factor, radix) = (pencil.digit(by)?, pencil.radix);
    let mut opening = is_shifted.then(|| message!(pupil_next_line, factor));
    if factor == 0 {
        let stroke = pencil.say(line.last(), message!(pupil_times_zero));
        (stroke.writing([(line.last(), 0)])).reading(squares(digits).chain([by]));
        return Some(());
    }
    let (mut carry, cols) = (0, (line.left..=line.right).rev());
    for ((index, &(pos, digit)), col) in digits.iter().enumerate().rev().zip(cols) {
        let (cell, product) = (Pos::new(line.top, col), digit.checked_mul(factor)?);
        let (total, sum) = (product.checked_add(carry)?, format!("{digit} × {factor}"));
        let (fact, question) = match carry {
            0 => (message!(pupil_fact, sum = &sum, total), what_is(sum)),
            _ => (
                message!(pupil_fact_with_carry, sum = &sum, product, carry, total),
                what_is(format!("{sum} + {carry}")),
            ),
        };
        // The last total is written whole.
        let written = if index == 0 { total } else { total % radix };
        carry = (total - written) / radix;
        let shown = match written < radix {
            true => pencil.as_written(cell, written),
            false => written.to_string(),
        };
        let mut sentence = then(fact, write_and_carry(shown, carry));
        if let Some(opening) = opening.take() {
            sentence = then(opening, sentence);
        }
        let writes = pencil.placed(&UBig::from(written), cell);
        (pencil.say(cell, sentence).writing(writes))
            .reading([pos, by])
            .asking(question, total);
    }
    Some(())
}

fn place_point(pencil: &mut Pencil, a: Line, b: Line) {
    let (first, second, zeros) = (pencil.places(a), pencil.places(b), pencil.missing_zeros());
    let places = first + second;
    let mut sentence = message!(pupil_point_product, first, second, places);
    if !zeros.is_empty() {
        sentence = then(sentence, message!(pupil_zeros_in_front));
    }
    let fraction = |line: Line| {
        let after_point = move |pos: &Pos| line.point.is_some_and(|point| pos.col > point);
        line.cells.positions().filter(after_point)
    };
    if let Some(stroke) = pencil.point(sentence) {
        (stroke
            .writing(zeros)
            .reading(fraction(a).chain(fraction(b))))
        .asking(message!(pupil_ask_places), places);
    }
}

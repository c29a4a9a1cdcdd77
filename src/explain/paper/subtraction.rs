//! "4 is less than 6, so borrow 1 from the 7. 14 − 6 = 8."

use super::pencil::{Pencil, then, what_is};
use crate::formula::{Pos, Rect};
use crate::sheet::LineKind;
use crate::words::message;

pub(super) fn tell(pencil: &mut Pencil) -> Option<()> {
    let row = |kind, index| Some(pencil.line(kind, index)?.cells.top);
    let (upper, lower) = (row(LineKind::Given, 0)?, row(LineKind::Given, 1)?);
    let (rewritten, result) = (row(LineKind::Small, 0)?, pencil.result.cells);
    // Each upper digit as it now stands, and where.
    let standing = |pos| (pos, pencil.digit(pos).unwrap_or(0));
    let mut digits = Vec::from_iter(result.in_rows(upper, upper).positions().map(standing));
    for (index, cell) in Vec::from_iter(result.positions().enumerate())
        .into_iter()
        .rev()
    {
        let below = Pos::new(lower, cell.col);
        let taken = pencil.digit(below);
        if let Some(taken) = taken.filter(|&taken| taken > digits[index].1) {
            borrow(pencil, &mut digits[..=index], rewritten, (below, taken))?;
        }
        let (above, digit) = digits[index];
        let left = digit - taken.unwrap_or(0);
        let is_written = pencil.digit(cell).is_some();
        let written = pencil.as_written(cell, left);
        let writes = is_written.then_some((cell, left));
        let Some(taken) = taken else {
            if is_written {
                let sentence = message!(pupil_write_down, digit = written);
                pencil.say(cell, sentence).writing(writes).reading([above]);
            }
            continue;
        };
        let sum = format!("{digit} − {taken}");
        let sentence = then(
            message!(pupil_fact, sum = &sum, total = left),
            match is_written {
                true => message!(pupil_write, digit = written),
                false => message!(pupil_no_leading_zero),
            },
        );
        (pencil.say(cell, sentence).writing(writes))
            .reading([above, below])
            .asking(what_is(sum), left);
    }
    pencil.point(message!(pupil_point_down));
    Some(())
}

/// The last of `digits` borrows from the nearest that is not 0, across the zeros between.
fn borrow(
    pencil: &mut Pencil,
    digits: &mut [(Pos, u64)],
    rewritten: u32,
    (below, taken): (Pos, u64),
) -> Option<()> {
    let (last, radix) = (digits.len() - 1, pencil.radix);
    let first = digits[..last].iter().rposition(|&(_, digit)| digit > 0)?;
    let ((from, lender), (own, digit)) = (digits[first], digits[last]);
    let (lowered, raised, nine) = (lender - 1, digit + radix, radix - 1);
    let changed = Rect::new(from, own).in_rows(rewritten, rewritten);
    for (index, pos) in (first..).zip(changed.positions()) {
        digits[index] = match index {
            _ if index == first => (pos, lowered),
            _ if index == last => (pos, raised),
            _ => (pos, nine),
        };
    }
    let sentence = match last - first - 1 {
        0 => message!(pupil_borrow, digit, taken, lender, lowered, raised),
        zeros => message!(
            pupil_borrow_across,
            digit,
            taken,
            lender,
            lowered,
            raised,
            zeros,
            nine
        ),
    };
    (pencil.say(changed.last(), sentence))
        .writing(digits[first..].iter().copied())
        .reading([from, own, below])
        .asking(message!(pupil_ask_borrow, digit, taken), raised);
    Some(())
}

//! Divide, multiply, subtract, bring down: for a quotient, and for a square root.

use dashu_int::UBig;

use super::pencil::{Pencil, squares, then, what_is};
use crate::formula::Pos;
use crate::sheet::{Line, LineKind};
use crate::words::{Numeral, message};

/// The work under the bracket, as far as it has come.
struct Bracket {
    given: Line,
    /// The squares that each step brings down.
    stride: u32,
    /// What is being divided, and the row in which that stands.
    current: UBig,
    row: u32,
    /// How many squares of `given` have been taken.
    taken: u32,
    /// The result so far.
    result: UBig,
}

pub(super) fn tell_quotient(pencil: &mut Pencil) -> Option<()> {
    let by = pencil.line(LineKind::Given, 1)?.cells;
    let (divisor, read) = (pencil.number(by), pencil.digits(by));
    let (text, mut work) = (divisor.to_string(), Bracket::new(pencil, 1)?);
    (!divisor.is_zero()).then_some(())?;
    if let places @ 1.. = pencil.page.points_moved {
        let sentence = message!(pupil_move_points, places, divisor = &text);
        (pencil.say(by.last(), sentence).reading(squares(&read)))
            .asking(message!(pupil_ask_move), places);
    }
    for (step, cell) in work.steps(pencil).into_iter().enumerate() {
        work.bring_down(pencil, work.stride);
        let digit = u64::try_from(&work.current / &divisor).ok()?;
        if digit == 0 && pencil.digit(cell).is_none() {
            continue;
        }
        let current = work.current.to_string();
        let trial = pencil
            .worked
            .trial(step)
            .filter(|&trial| trial.checked_sub(1) == Some(digit));
        let sentence = match (trial, digit) {
            (_, 0) => message!(pupil_goes_not, divisor = &text, current = &current),
            (Some(trial), _) => {
                let product = (&divisor * trial).to_string();
                message!(
                    pupil_trial,
                    trial,
                    divisor = &text,
                    product,
                    current = &current,
                    digit
                )
            }
            (None, _) => message!(pupil_goes, divisor = &text, current = &current, digit),
        };
        let reads = squares(&read).chain(work.standing(pencil));
        (pencil
            .say(cell, sentence)
            .writing([(cell, digit)])
            .reading(reads))
        .asking(message!(pupil_ask_goes, divisor = &text, current), digit);
        work.take_away(pencil, cell, (&divisor, digit), squares(&read).collect());
    }
    work.close(pencil);
    Some(())
}

pub(super) fn tell_root(pencil: &mut Pencil) -> Option<()> {
    let mut work = Bracket::new(pencil, 2)?;
    // Beside the bracket, each step's factor ends one column further right.
    for (col, cell) in (pencil.page.area.left + 1..).zip(work.steps(pencil)) {
        work.bring_down(pencil, work.stride);
        let Some(digit) = pencil.digit(cell).filter(|&digit| digit < pencil.radix) else {
            continue;
        };
        let (twice, current) = (&work.result * 2u8, work.current.to_string());
        let factor = &twice * pencil.radix + digit;
        let is_largest = (&factor + 1u8) * (digit + 1) > work.current;
        (is_largest && &factor * digit <= work.current).then_some(())?;
        let (sentence, question) = match twice.is_zero() {
            true => (
                message!(pupil_root_first, current = &current, digit),
                message!(pupil_ask_root_first, current),
            ),
            false => {
                double(pencil, &work, Pos::new(work.row, col - 1));
                let twice = twice.to_string();
                (
                    message!(pupil_root_next, twice = &twice, current = &current, digit),
                    message!(pupil_ask_root_next, twice, current),
                )
            }
        };
        let (end, reads) = (Pos::new(work.row, col), work.standing(pencil));
        let mut beside = Vec::new();
        if work.has_lines(pencil, digit) {
            beside.extend([work.row, work.row + 1].map(|row| (Pos::new(row, col), digit)));
        }
        (pencil
            .say(cell, sentence)
            .writing([(cell, digit)])
            .writing(beside))
        .reading(reads)
        .asking(question, digit);
        let read = squares(&pencil.placed(&factor, end)).collect();
        work.take_away(pencil, cell, (&factor, digit), read);
    }
    work.close(pencil);
    Some(())
}

/// Writes twice the root so far, to end in `end`.
fn double(pencil: &mut Pencil, work: &Bracket, end: Pos) {
    let (root, twice) = (work.result.to_string(), &work.result * 2u8);
    let (writes, twice) = (pencil.placed(&twice, end), twice.to_string());
    let mut read = pencil.digits(pencil.result.cells);
    read.retain(|(pos, _)| pos.col + work.stride <= work.end().col);
    let sentence = message!(pupil_double, root = &root, twice = &twice);
    (pencil
        .say(end, sentence)
        .writing(writes)
        .reading(squares(&read)))
    .asking(what_is(format!("{root} × 2")), twice);
}

impl Bracket {
    fn new(pencil: &Pencil, stride: u32) -> Option<Self> {
        let given = pencil.line(LineKind::Given, 0)?;
        let result = pencil.result.cells;
        (result.left == given.cells.left && result.right <= given.cells.right).then_some(Self {
            given,
            stride,
            current: UBig::ZERO,
            row: given.cells.top,
            taken: 0,
            result: UBig::ZERO,
        })
    }

    /// The square of each digit of the result.
    fn steps(&self, pencil: &Pencil) -> Vec<Pos> {
        let (cells, stride) = (pencil.result.cells.positions(), self.stride as usize);
        cells.skip(stride - 1).step_by(stride).collect()
    }

    /// The square in which the current number ends.
    fn end(&self) -> Pos {
        Pos::new(
            self.row,
            self.given.cells.left + self.taken.saturating_sub(1),
        )
    }

    fn standing(&self, pencil: &Pencil) -> Vec<Pos> {
        squares(&pencil.placed(&self.current, self.end())).collect()
    }

    /// Takes `count` more squares. Until something has been subtracted, they stand there already.
    fn bring_down(&mut self, pencil: &mut Pencil, count: u32) {
        let left = self.given.cells.left + self.taken;
        let cells = self.given.cells.in_columns(left, left + count - 1);
        let (digits, radix) = (pencil.digits(cells), UBig::from(pencil.radix));
        self.current = &self.current * radix.pow(count as usize) + pencil.number(cells);
        self.taken += count;
        if self.row > self.given.cells.top {
            let brought = digits
                .iter()
                .map(|&(pos, digit)| pencil.as_written(pos, digit));
            let (brought, current) = (String::from_iter(brought), self.current.to_string());
            let mut writes = pencil.placed(&self.current, self.end());
            writes.retain(|(pos, _)| pos.col >= left);
            let sentence = message!(pupil_bring_down, brought, current);
            (pencil.say(self.end(), sentence).writing(writes)).reading(squares(&digits));
        }
    }

    /// A 0 takes no lines, unless it ends a result that has no other digit.
    fn has_lines(&self, pencil: &Pencil, digit: u64) -> bool {
        digit > 0 || (self.result.is_zero() && self.end().col == pencil.result.cells.right)
    }

    /// Multiplies and subtracts, for the digit that has been written in `cell`.
    fn take_away(&mut self, pencil: &mut Pencil, cell: Pos, by: (&UBig, u64), read: Vec<Pos>) {
        let (factor, digit) = by;
        if self.has_lines(pencil, digit) {
            let below = |rows| Pos::new(self.row + rows, self.end().col);
            let (product, sum) = (factor * digit, format!("{factor} × {digit}"));
            let (writes, total) = (pencil.placed(&product, below(1)), product.to_string());
            let subtracted = Vec::from_iter(squares(&writes).chain(self.standing(pencil)));
            let sentence = message!(pupil_multiply, sum = &sum, total = &total);
            (pencil.say(below(1), sentence).writing(writes))
                .reading(read.into_iter().chain([cell]))
                .asking(what_is(sum), total);

            let (left, sum) = (
                &self.current - &product,
                format!("{} − {product}", self.current),
            );
            let (writes, total) = (pencil.placed(&left, below(2)), left.to_string());
            let sentence = message!(pupil_subtract, sum = &sum, total = &total);
            (pencil
                .say(below(2), sentence)
                .writing(writes)
                .reading(subtracted))
            .asking(what_is(sum), total);
            (self.current, self.row) = (left, self.row + 2);
        }
        self.result = &self.result * pencil.radix + digit;
        if pencil.result.point == Some(cell.col) {
            pencil.point(message!(pupil_point_above));
        }
    }

    /// Brings down what no step took, and reads the result off.
    fn close(mut self, pencil: &mut Pencil) {
        if let rest @ 1.. = self.given.cells.width() - self.taken {
            self.bring_down(pencil, rest);
        }
        let scaled = |number: &UBig, places: u32| {
            Numeral::scaled(false, &number.to_string(), places as usize).to_string()
        };
        let result = scaled(&self.result, pencil.places(pencil.result));
        let places = pencil.places(self.given) + pencil.page.points_moved;
        let sentence = match (self.current.is_zero(), scaled(&self.current, places)) {
            (true, _) => message!(pupil_nothing_left, result),
            (false, remainder) if places == 0 => message!(pupil_remainder, result, remainder),
            (false, remainder) => then(
                message!(pupil_remainder_point),
                message!(pupil_remainder, result, remainder),
            ),
        };
        let (read, left) = (pencil.digits(pencil.result.cells), self.standing(pencil));
        (pencil.say(self.end(), sentence)).reading(squares(&read).chain(left));
    }
}

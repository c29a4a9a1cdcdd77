//! Check digits: a code's digits, each times a weight that is counted from the right, are added up.
//!
//! ```text
//! digit    4  9  1  2  3  4  5     the total is 54,
//! weight   3  1  3  1  3  1  3     so GS1's check digit is 6
//! ```
//!
//! Zeros in front of a code change nothing, so a shorter one is padded with them. An IBAN is instead
//! read as one long number, whose remainder by 97 is carried through it nine digits at a time.

use super::layout::{Allowed, Cell, Cells, FIGURES, Grid, Number, Size, replaced};
use super::need::Need;
use super::operand::Operation;
use super::plan::{Laid, PlanError};
use super::rows::ONE_CELL;
use crate::expr::{Expr, Form, Kind};
use crate::sheet::Role;
use crate::words::{Message, message};

/// The most characters in an IBAN.
const LONGEST_IBAN: u64 = 34;
/// With a remainder's two in front, so many digits keep MOD's quotient safe.
const DIGITS_AT_ONCE: u64 = 9;

pub(super) fn luhn(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let total = luhn_total(grid, operation, [2, 1])?;
    Ok(to_next_ten(grid, total))
}

pub(super) fn is_luhn(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let total = luhn_total(grid, operation, [1, 2])?;
    Ok(verdict(
        grid,
        format!("MOD({total},10)=0"),
        message!(row_ends_in_zero),
    ))
}

pub(super) fn gs1(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let (digits, _) = digits(grid, operation)?;
    let total = weighted_total(grid, digits, &[3, 1]);
    Ok(to_next_ten(grid, total))
}

pub(super) fn is_gs1(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let (digits, _) = digits(grid, operation)?;
    let total = weighted_total(grid, digits, &[1, 3]);
    Ok(verdict(
        grid,
        format!("MOD({total},10)=0"),
        message!(row_ends_in_zero),
    ))
}

pub(super) fn weight_sum(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let (digits, weights) = digits(grid, operation)?;
    let heaviest = weights.iter().map(|weight| weight.size.most()).max();
    let most = heaviest
        .unwrap_or(0)
        .saturating_mul(9 * u64::from(digits.width));
    if most > ONE_CELL {
        return Ok(by_long_weights(grid, digits, &weights));
    }
    let in_cell = |weight: &Number| {
        let magnitude = grid.gather(*weight, message!(row_in_one_cell));
        format!("{}*{magnitude}", weight.sign())
    };
    let weights: Vec<_> = weights.iter().map(in_cell).collect();
    let total = weighted_total(grid, digits, &weights);
    let sign = grid.value(message!(row_its_sign), format!("IF({total}<0,-1,1)"));
    let magnitude = grid.short(message!(row_without_sign), format!("ABS({total})"), most);
    Ok(grid.spread(magnitude, message!(row_sum)).signed(Some(sign)))
}

/// The digits that share a weight are added first, so that each weight takes one long product.
fn by_long_weights(grid: &mut Grid, digits: Cells, weights: &[Number]) -> Number {
    let numbers: Vec<_> = (1..=weights.len()).collect();
    let which = in_rotation(grid, message!(row_which_weight), digits.width, &numbers);
    let mut total = grid.constant(0, message!(row_from_zero));
    for (number, &weight) in numbers.iter().zip(weights) {
        let formula = format!("SUMIF({},{number},{})", span(which), span(digits));
        let sum = grid.short(
            message!(row_digits_of_weight, number),
            formula,
            9 * u64::from(digits.width),
        );
        let sum = grid.spread(sum, message!(row_along_a_row));
        let product = grid.multiply(weight, sum, message!(row_product));
        total = grid.add(total, product, message!(row_sum_so_far));
    }
    total
}

/// Opens the operation's stage. Gives a row with one decimal digit of the code in each cell, and
/// the operands after the code.
fn digits(grid: &mut Grid, operation: Operation) -> Laid<(Cells, Vec<Number>)> {
    let typed = typed_code(operation.operands[0]);
    let skipped = usize::from(typed.is_some());
    let needs = std::iter::once(Need::NATURAL).chain(std::iter::repeat(Need::INTEGER));
    let operands = &operation.operands[skipped..];
    let values = Operation {
        operands,
        ..operation
    }
    .list(grid, needs.skip(skipped))?;
    let mut numbers: Vec<_> = values.iter().map(|value| value.top.number).collect();
    let (text, count) = match typed {
        Some(code) => {
            let room = grid.request.room_for(operation.operands[0]);
            let digits = u64::max(code.len() as u64, room.into());
            let allowed = Allowed {
                is_code: true,
                digits,
                ..Allowed::default()
            };
            let code = grid.input_as_text(operation.operands[0], &allowed);
            let code = grid.value(message!(row_code), code);
            (
                format!("REPT(\"0\",MAX(0,{digits}-LEN({code})))&{code}"),
                digits,
            )
        }
        None => {
            let number = numbers.remove(0);
            let number = grid.bounded(number, number.size);
            (grid.padded_text(number).to_string(), number.size.decimals())
        }
    };
    grid.check()?;
    let code = grid.value(message!(row_code_padded), format!("RIGHT({text},{count})"));
    let row = grid.row(message!(row_digit), count as u32);
    grid.fill(
        row,
        format!("VALUE(MID({code},{},1))", grid.ruler()),
        Role::Digit,
    );
    Ok((row, numbers))
}

/// The characters of an input that was typed as a code.
fn typed_code(operand: &Expr) -> Option<&str> {
    match &operand.kind {
        Kind::Input(input) => match &input.value.form {
            Form::Code(code) => Some(code),
            _ => None,
        },
        _ => None,
    }
}

/// A row in which `values` follow each other from the right, again and again.
fn in_rotation(grid: &mut Grid, label: Message, width: u32, values: &[impl ToString]) -> Cells {
    let row = grid.row(label, width);
    for (place, value) in (0..width).zip(values.iter().cycle()) {
        grid.fill(row.end().left(place), value.to_string(), Role::Plain);
    }
    row
}

fn span(row: Cells) -> String {
    row.first.to(row.end())
}

fn weighted_total(grid: &mut Grid, digits: Cells, weights: &[impl ToString]) -> Cell {
    let weights = in_rotation(grid, message!(row_weight), digits.width, weights);
    let total = format!("SUMPRODUCT({},{})", span(digits), span(weights));
    grid.value(message!(row_weighted_total), total)
}

/// Taking 9 from a doubled digit above 9 is the same as adding its two digits.
fn luhn_total(grid: &mut Grid, operation: Operation, weights: [u8; 2]) -> Laid<Cell> {
    let (digits, _) = digits(grid, operation)?;
    let weights = in_rotation(grid, message!(row_weight), digits.width, &weights);
    let products = grid.row(message!(row_luhn_product), digits.width);
    let product = format!("{}*{}", digits.first, weights.first);
    grid.fill(
        products,
        format!("IF({product}>9,{product}-9,{product})"),
        Role::Sum,
    );
    Ok(grid.value(message!(row_sum), format!("SUM({})", span(products))))
}

fn to_next_ten(grid: &mut Grid, total: Cell) -> Number {
    one_digit(
        grid,
        format!("MOD(10-MOD({total},10),10)"),
        9,
        message!(row_check_digit),
    )
}

fn verdict(grid: &mut Grid, condition: String, label: Message) -> Number {
    one_digit(grid, format!("IF({condition},1,0)"), 1, label)
}

fn one_digit(grid: &mut Grid, formula: String, most: u64, label: Message) -> Number {
    let row = grid.row(label, 1);
    grid.fill(row, formula, Role::Digit);
    Number::along(row, Size::up_to(most))
}

pub(super) fn is_iban(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let input = operation.operands[0].resolved();
    let typed = typed_code(input).ok_or_else(|| PlanError::no_grid(operation.expr))?;
    let digits = LONGEST_IBAN.max(typed.len() as u64);
    let allowed = Allowed {
        is_code: true,
        base: Some(FIGURES.len() as u32),
        digits,
        in_words: Some(message!(allowed_iban, most = digits)),
        ..Allowed::default()
    };
    operation.open_stage(grid);
    let code = grid.input_as_text(input, &allowed);
    let code = grid.value(message!(row_code), code);
    let (numerals, letters) = FIGURES.split_at(10);
    let is_among = |at, all| format!("ISNUMBER(FIND(MID({code},{at},1),\"{all}\"))");
    let starts = [(1, letters), (2, letters), (3, numerals), (4, numerals)];
    let starts = starts.map(|(at, all)| is_among(at, all)).join(",");
    let shape = format!("IF(AND({starts},LEN({code})>4,LEN({code})<={LONGEST_IBAN}),1,0)");
    let shape = grid.value(message!(row_iban_shape), shape);
    let moved = format!("MID({code},5,{})&LEFT({code},4)", LONGEST_IBAN - 4);
    let moved = grid.value(message!(row_iban_moved), moved).to_string();
    let worths = letters.chars().zip(10..);
    let number = worths.fold(moved, |text, (letter, worth)| replaced(text, letter, worth));
    let number = grid.value(message!(row_iban_number), number);

    let width = (2 * LONGEST_IBAN).div_ceil(DIGITS_AT_ONCE) as u32;
    let labels = [message!(row_iban_next), message!(row_iban_remainder)];
    let [parts, remainders] = grid.block(labels, width, 1);
    let start = format!("{}*{DIGITS_AT_ONCE}-{}", grid.ruler(), DIGITS_AT_ONCE - 1);
    let left = remainders.first.left(1);
    grid.fill(
        parts,
        format!("VALUE({left}&MID({number},{start},{DIGITS_AT_ONCE}))"),
        Role::Sum,
    );
    grid.fill(remainders.left_edge(), 0, Role::Plain);
    grid.fill(
        remainders,
        format!("MOD({},97)", parts.first),
        Role::Remainder,
    );
    let valid = format!("AND({shape}=1,{}=1)", remainders.end());
    Ok(verdict(grid, valid, message!(row_iban_valid)))
}

//! The sheet that turns what was typed into digits, a row for each input.
//!
//! Whatever is typed, the grid only ever sees digits within the allowed range: anything else counts
//! as 0 and is reported by `status`.

use std::fmt::Display;

use super::status::quoted;
use super::{Allowed, Cell, Cells, FIGURES, Grid};
use crate::expr::PREFIXES;
use crate::methods::limits::{Limit, MAX_INPUT_DIGITS};
use crate::sheet::SheetName::Reading;
use crate::sheet::{Interface, Role, Trouble};
use crate::words::{Message, message};

const TYPED: u32 = 1;
const PLAIN: u32 = 2;
pub(super) const SIGN: u32 = 3;
const UNSIGNED: u32 = 4;
pub(super) const DIGITS: u32 = 5;
const OTHERS: u32 = 6;
const FULL: u32 = 7;
pub(super) const VERDICT: u32 = 8;
pub(super) const AS_USED: u32 = 9;
const LARGEST: u32 = 11;
const NUMBERED: u32 = 12;
/// Stands in a message for what each row of a list has of its own.
pub(super) const OWN_NAME: &str = "\0";

/// What a pasted or Japanese text has in place of a plain character: spaces that do not break, are
/// thin or are full-width, and other forms of the minus sign, the point, the comma and the apostrophe.
const LOOKALIKES: [(&str, &str); 5] = [
    (" \u{a0}\u{202f}\u{2009}\u{3000}", ""),
    ("\u{ff0d}\u{2212}\u{30fc}", "-"),
    ("\u{ff0e}", "."),
    ("\u{ff0c}", ","),
    ("\u{2019}", "'"),
];
/// How far the full-width form of a digit or letter lies from the plain one.
const FULL_WIDTH: u32 = 0xFEE0;
/// The digits that a number cell keeps.
const KEPT_DIGITS: u64 = 15;

impl Grid<'_> {
    /// Lays the row that reads the formula `input`, and gives its first cell.
    pub(super) fn lay_reading(&mut self, name: &str, input: &str, allowed: &Allowed) -> Cell {
        let row = self.reserve(Reading, 1);
        self.text(row, Message::verbatim(name), Role::Label);
        self.fill_reading(row.into(), name, input, allowed);
        let trouble = self.say(&message!(why_not_in_range, name));
        self.lay_check(&row.in_column(VERDICT).to_string(), trouble);
        row
    }

    /// Like [`Self::lay_reading`], for `count` inputs with no names of their own, from the one with
    /// this `index`, which stands in `input`.
    pub(super) fn lay_readings(
        &mut self,
        index: usize,
        count: u32,
        input: Cell,
        allowed: &Allowed,
    ) -> Cell {
        let rows = self.reserve(Reading, count).and_below(count);
        self.count(rows.column(NUMBERED), index as u64 + 1);
        let stem = Interface::input_name(0);
        let stem = stem.trim_end_matches(char::is_numeric);
        self.fill(
            rows,
            format!("\"{stem}\"&{}", rows.first.in_column(NUMBERED)),
            Role::Label,
        );
        self.fill_reading(rows, OWN_NAME, &input.to_string(), allowed);
        self.lay_checks(
            rows.column(VERDICT),
            self.say(&message!(why_listed_not_in_range)),
        );
        rows.first
    }

    fn fill_reading(&mut self, rows: Cells, name: &str, input: &str, allowed: &Allowed) {
        if allowed.length() > MAX_INPUT_DIGITS {
            self.refuse(Limit::InputDigits);
        }
        if self.problem.is_some() {
            return;
        }
        let row = rows.first;
        let length = match allowed.base {
            Some(_) => allowed.digits,
            None => u64::from(self.width(allowed.size())) * u64::from(self.radix.decimals()),
        };
        // A table may hold decimals in number cells, which some languages write with a comma.
        let in_row = self.request.in_row.is_some();
        let text = match in_row && allowed.places > 0 {
            true => format!(
                "IF(ISNUMBER({input}),{},{input})",
                replaced(input, ',', '.')
            ),
            false => input.to_owned(),
        };
        for (col, formula) in steps(row, &text, allowed, length) {
            self.fill(rows.column(col), formula, Role::Plain);
        }
        if let Some(most) = &allowed.most {
            let zeros = "0".repeat((length as usize).saturating_sub(most.len()));
            let largest = Message::verbatim(zeros + most);
            self.text(rows.column(LARGEST), largest, Role::Plain);
        }
        let rounded = match in_row {
            true => lost(row, name, input),
            false => too_long_for_a_number_cell(name, input, allowed),
        };
        let faults = [rounded]
            .into_iter()
            .chain(faults(row, name, allowed, length))
            .rev();
        let first_fault = faults.fold("\"OK\"".to_owned(), |rest, (fault, trouble, why)| {
            let text = quoted(trouble, why, self.request.language);
            format!("IF({fault},{text},{rest})")
        });
        let first_fault = first_fault.replace(OWN_NAME, &format!("\"&{row}&\""));
        self.fill(rows.column(VERDICT), first_fault, Role::Check);
    }

    pub(super) fn head_reading(&mut self) {
        let columns = vec![
            (message!(column_input), 10),
            (message!(column_as_typed), 20),
            (message!(column_plain), 20),
            (message!(column_sign), 6),
            (message!(column_without_sign), 20),
            (message!(column_digits), 20),
            (message!(column_not_digits), 10),
            (message!(column_full_length), 20),
            (message!(column_verdict), 12),
            (message!(column_as_used), 20),
            (message!(column_as_number), 14),
            (message!(column_largest), 20),
            (message!(column_place_in_list), 10),
        ];
        if self.next_row(Reading) > 1 {
            self.head_columns(Reading, columns);
        }
    }
}

/// The formula of each column on the way to `length` digits.
fn steps(row: Cell, input: &str, allowed: &Allowed, length: u64) -> [(u32, String); 8] {
    let [typed, plain, sign, unsigned, digits, full, verdict] =
        [TYPED, PLAIN, SIGN, UNSIGNED, DIGITS, FULL, VERDICT].map(|col| row.in_column(col));
    let figures = &FIGURES[..allowed.base.unwrap_or(10) as usize];
    let text = match allowed.base {
        Some(_) => format!("UPPER({input})"),
        None => format!("{input}&\"\""),
    };
    let text = LOOKALIKES.iter().fold(text, |text, (all, plain)| {
        all.chars()
            .fold(text, |text, other| replaced(text, other, plain))
    });
    // ASC would do this, but only where the spreadsheet's language is an East Asian one.
    let narrow = figures.chars().fold(typed.to_string(), |text, figure| {
        let wide = char::from_u32(figure as u32 + FULL_WIDTH).unwrap_or(figure);
        replaced(text, wide, figure)
    });
    let narrow = format!("MID({narrow},IF(LEFT({typed},1)=\"'\",2,1),LEN({typed}))");
    let rest = format!("MID({plain},IF({sign}<0,2,1),LEN({plain}))");
    let others = figures.chars().fold(digits.to_string(), |text, figure| {
        replaced(text, figure, "")
    });
    // Padding first and cutting afterwards could pass the length of a cell.
    let padded = format!("REPT(\"0\",MAX(0,{length}-LEN({digits})))&RIGHT({digits},{length})");
    let zero = format!("REPT(\"0\",{length})");
    [
        (TYPED, format!("IFERROR({text},\"\")")),
        (PLAIN, narrow),
        (SIGN, format!("IF(LEFT({plain},1)=\"-\",-1,1)")),
        (UNSIGNED, rest),
        (DIGITS, digits_alone(unsigned, allowed)),
        (OTHERS, format!("LEN({others})")),
        (FULL, padded),
        (AS_USED, format!("IF({verdict}=\"OK\",{full},{zero})")),
    ]
}

/// A formula for `text` with `new` in place of each `old`.
pub(crate) fn replaced(text: impl Display, old: char, new: impl Display) -> String {
    format!("SUBSTITUTE({text},\"{old}\",\"{new}\")")
}

/// A condition that rules an input out, and what `status` then says.
type Fault = (String, Trouble, Message);

fn too_long_for_a_number_cell(name: &str, input: &str, allowed: &Allowed) -> Fault {
    let huge = format!("IF(ISNUMBER({input}),ABS({input})>=1E{KEPT_DIGITS},FALSE)");
    let as_text = message!(why_type_as_text, name, digits = KEPT_DIGITS);
    match allowed.length() > KEPT_DIGITS {
        true => (huge, Trouble::NotANumber, as_text),
        false => (
            huge,
            Trouble::TooLarge,
            message!(why_must_be, name, range = allowed.describe()),
        ),
    }
}

/// What is pasted into a table may have been rounded on its way: a number that fills its cell, or
/// a text such as 3.40123E+16.
fn lost(row: Cell, name: &str, input: &str) -> Fault {
    let full = format!("IF(ISNUMBER({input}),LEN(ABS({input}))>{KEPT_DIGITS},FALSE)");
    let shortened = format!("ISNUMBER(FIND(\"E+\",UPPER({})))", row.in_column(PLAIN));
    (
        format!("OR({full},{shortened})"),
        Trouble::NotANumber,
        message!(why_digits_lost, name),
    )
}

/// The first that holds is reported.
fn faults(row: Cell, name: &str, allowed: &Allowed, length: u64) -> Vec<Fault> {
    let [sign, unsigned, digits, others, full, largest] =
        [SIGN, UNSIGNED, DIGITS, OTHERS, FULL, LARGEST].map(|col| row.in_column(col));
    let range = message!(why_must_be, name, range = allowed.describe());
    let fault = |condition, trouble| (condition, trouble, range.clone());
    let comma = format!("ISNUMBER(FIND(\",\",{unsigned}))");
    let mut faults = vec![(comma, Trouble::NotANumber, message!(why_comma, name))];
    let empty = match allowed.places {
        0 => digits.to_string(),
        _ => format!("SUBSTITUTE({unsigned},\".\",\"\")"),
    };
    let no_number = format!("OR({others}>0,LEN({empty})=0)");
    faults.push(fault(no_number, Trouble::NotANumber));
    if !allowed.negative {
        faults.push(fault(format!("{sign}<0"), Trouble::OutOfRange));
    }
    if let places @ 1.. = allowed.places {
        let more = format!("LEN({unsigned})-FIND(\".\",{unsigned}&\".\")>{places}");
        faults.push(fault(more, Trouble::TooLarge));
    }
    let length = length.min(allowed.length());
    let excess = format!("LEFT({digits},MAX(0,LEN({digits})-{length}))");
    let mut too_large = format!("LEN(SUBSTITUTE({excess},\"0\",\"\"))>0");
    if allowed.most.is_some() {
        // Texts of equal length compare as their numbers do.
        too_large = format!("OR({too_large},{full}>{largest})");
    }
    faults.push(fault(too_large, Trouble::TooLarge));
    faults
}

/// `unsigned` without a code's hyphens, a base's prefix, or the point, which leaves it times
/// 10^places. A second point stays in, to be found as no digit.
fn digits_alone(unsigned: Cell, allowed: &Allowed) -> String {
    let unsigned = match PREFIXES
        .iter()
        .find(|(_, base)| allowed.base == Some(*base))
    {
        _ if allowed.is_code => replaced(unsigned, '-', ""),
        Some((letter, _)) => {
            let prefix = format!("0{}", letter.to_ascii_uppercase());
            format!("MID({unsigned},IF(LEFT({unsigned},2)=\"{prefix}\",3,1),LEN({unsigned}))")
        }
        None => unsigned.to_string(),
    };
    let places @ 1.. = allowed.places else {
        return unsigned;
    };
    let point = format!("FIND(\".\",{unsigned}&\".\")");
    let fraction = format!("MID({unsigned},{point}+1,LEN({unsigned}))");
    let zeros = format!("REPT(\"0\",MAX(0,{places}-LEN({fraction})))");
    format!("LEFT({unsigned},{point}-1)&{fraction}&{zeros}")
}

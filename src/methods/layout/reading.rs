//! The sheet that turns what was typed into digits, a row for each input.
//!
//! Whatever is typed, the grid only ever sees digits within the allowed range: anything else counts
//! as 0 and is reported by `status`.

use super::{Allowed, Cell, Grid, MAX_INPUT_DIGITS, Page, Trouble};
use crate::methods::Limit;
use crate::sheet::Role;

const COLUMNS: [(&str, u16); 11] = [
    ("input", 10),
    ("as typed", 20),
    ("sign", 6),
    ("without sign", 20),
    ("digits", 20),
    ("not digits", 10),
    ("at full length", 20),
    ("verdict", 12),
    ("as used", 20),
    ("as a number", 14),
    ("largest", 20),
];
const TYPED: u32 = 1;
pub(super) const SIGN: u32 = 2;
const UNSIGNED: u32 = 3;
const DIGITS: u32 = 4;
const OTHERS: u32 = 5;
const FULL: u32 = 6;
const VERDICT: u32 = 7;
pub(super) const AS_USED: u32 = 8;
const LARGEST: u32 = 10;

/// The digits that a number cell keeps.
const KEPT_DIGITS: u64 = 15;

impl Grid<'_> {
    /// Lays the row that reads the formula `source`, and gives its first cell.
    pub(super) fn lay_reading(&mut self, name: &str, source: &str, allowed: &Allowed) -> Cell {
        if allowed.length() > MAX_INPUT_DIGITS {
            self.refuse(Limit::InputDigits);
        }
        let row = self.reserve(Page::Reading, 1);
        if self.problem.is_some() {
            return row;
        }
        let length = u64::from(self.width(allowed.size())) * u64::from(self.radix.decimals());
        self.text(row, name, Role::Label);
        for (col, formula) in steps(row, source, allowed.places, length) {
            self.fill(row.in_column(col), formula, Role::Plain);
        }
        if let Some(most) = &allowed.most {
            let zeros = "0".repeat((length as usize).saturating_sub(most.len()));
            self.text(row.in_column(LARGEST), &(zeros + most), Role::Plain);
        }
        let faults = faults(row, name, source, allowed, length).into_iter().rev();
        let first_fault = faults.fold("\"OK\"".to_owned(), |rest, (fault, message)| {
            format!("IF({fault},{message},{rest})")
        });
        let verdict = row.in_column(VERDICT);
        self.fill(verdict, first_fault, Role::Check);
        self.require_ok(&verdict.to_string(), &format!("{name} is not in its range"));
        row
    }

    pub(super) fn head_reading(&mut self) {
        if self.next_rows[Page::Reading as usize] > 1 {
            self.head_columns(Page::Reading, &COLUMNS);
        }
    }
}

/// The formula of each column on the way to `length` digits.
fn steps(row: Cell, source: &str, places: u64, length: u64) -> [(u32, String); 7] {
    let [typed, sign, unsigned, digits, full, verdict] =
        [TYPED, SIGN, UNSIGNED, DIGITS, FULL, VERDICT].map(|col| row.in_column(col));
    let others = (0..10).fold(digits.to_string(), |text, digit| {
        format!("SUBSTITUTE({text},\"{digit}\",\"\")")
    });
    // Padding first and cutting afterwards could pass the length of a cell.
    let padded = format!("REPT(\"0\",MAX(0,{length}-LEN({digits})))&RIGHT({digits},{length})");
    let zero = format!("REPT(\"0\",{length})");
    [
        (
            TYPED,
            format!("IFERROR(SUBSTITUTE({source}&\"\",\" \",\"\"),\"\")"),
        ),
        (SIGN, format!("IF(LEFT({typed},1)=\"-\",-1,1)")),
        (
            UNSIGNED,
            format!("MID({typed},IF({sign}<0,2,1),LEN({typed}))"),
        ),
        (DIGITS, without_point(unsigned, places)),
        (OTHERS, format!("LEN({others})")),
        (FULL, padded),
        (AS_USED, format!("IF({verdict}=\"OK\",{full},{zero})")),
    ]
}

/// Each condition that rules an input out, with its message. The first that holds is reported.
fn faults(
    row: Cell,
    name: &str,
    source: &str,
    allowed: &Allowed,
    length: u64,
) -> Vec<(String, String)> {
    let [sign, unsigned, digits, others, full, largest] =
        [SIGN, UNSIGNED, DIGITS, OTHERS, FULL, LARGEST].map(|col| row.in_column(col));
    let range = format!("{name} must be {}", allowed.describe());
    let too_large = Trouble::TooLarge.quoted(&range);
    let mut faults = Vec::new();
    let huge = format!("IF(ISNUMBER({source}),ABS({source})>=1E{KEPT_DIGITS},FALSE)");
    if allowed.length() > KEPT_DIGITS {
        let advice = format!("a number cell keeps {KEPT_DIGITS} digits, so type {name} as text");
        faults.push((huge, Trouble::NotANumber.quoted(&advice)));
    } else {
        faults.push((huge, too_large.clone()));
    }
    let no_number = format!("OR({others}>0,LEN(SUBSTITUTE({unsigned},\".\",\"\"))=0)");
    faults.push((no_number, Trouble::NotANumber.quoted(&range)));
    if !allowed.negative {
        faults.push((format!("{sign}<0"), Trouble::OutOfRange.quoted(&range)));
    }
    if allowed.places > 0 {
        let places = format!("LEN({unsigned})-FIND(\".\",{unsigned}&\".\")");
        faults.push((format!("{places}>{}", allowed.places), too_large.clone()));
    }
    let length = length.min(allowed.length());
    let excess = format!("LEFT({digits},MAX(0,LEN({digits})-{length}))");
    let too_long = format!("LEN(SUBSTITUTE({excess},\"0\",\"\"))>0");
    faults.push(match allowed.most {
        // Texts of equal length compare as their numbers do.
        Some(_) => (format!("OR({too_long},{full}>{largest})"), too_large),
        None => (too_long, too_large),
    });
    faults
}

/// The digits of `unsigned` times 10^`places`. A second point stays in, to be found as no digit.
fn without_point(unsigned: Cell, places: u64) -> String {
    if places == 0 {
        return unsigned.to_string();
    }
    let point = format!("FIND(\".\",{unsigned}&\".\")");
    let fraction = format!("MID({unsigned},{point}+1,LEN({unsigned}))");
    let zeros = format!("REPT(\"0\",MAX(0,{places}-LEN({fraction})))");
    format!("LEFT({unsigned},{point}-1)&{fraction}&{zeros}")
}

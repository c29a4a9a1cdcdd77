//! Casting out nines, at any radix.
//!
//! The modulus M is the largest piece: 9 at radix 10, 9999 at radix 10^8. It divides R − 1, so a
//! number leaves the same remainder as the sum of its digits, and M² is within the safe range.
//!
//! ```text
//! 456 × 78 = 35568     digit sums 15, 15 and 27
//! mod 9                6, 6 and 0
//! 6 × 6 = 36           which leaves 0 too
//! ```

use crate::formula::column_name;
use crate::methods::layout::{Cell, Cells, Detail, Grid, Number, SIDE, SPARE, Short};
use crate::sheet::{Radix, Role, Trouble};
use crate::words::message;

/// What a remainder can be taken of.
#[derive(Clone, Copy)]
pub(super) enum Term {
    Long(Number),
    Short(Short),
}

impl Grid<'_> {
    /// Checks |`a`| × |`b`| + |`plus`| = |`all`|.
    pub(super) fn cast_out_product(&mut self, a: Number, b: Term, plus: Option<Term>, all: Number) {
        let terms = [Some(Term::Long(a)), Some(b), plus, Some(Term::Long(all))];
        let terms: Vec<_> = terms.into_iter().flatten().collect();
        let law = plus.map_or("# × # = #", |_| "# × # + # = #");
        self.cast_out(&terms, law, |residues, modulus| {
            let (a, b, all) = (residues[0], residues[1], residues[terms.len() - 1]);
            let plus = plus.map_or(String::new(), |_| format!("+{}", residues[2]));
            format!("MOD({a}*{b}{plus},{modulus})={all}")
        });
    }

    /// Checks `a` + `b` = `sum`, signs included.
    pub(super) fn cast_out_sum(&mut self, a: Number, b: Number, sum: Number) {
        let numbers = [a, b, sum];
        let [x, y, z] = numbers.map(|number| number.sign.map_or("#", |_| "±#"));
        let law = format!("{x} + {y} = {z}").replace("+ ±", "± ");
        self.cast_out(&numbers.map(Term::Long), &law, |residues, modulus| {
            let [a, b, sum] = [0, 1, 2].map(|index| match numbers[index].sign {
                Some(sign) => format!("IF({sign}<0,{modulus}-{0},{0})", residues[index]),
                None => residues[index].to_string(),
            });
            format!("MOD({a}+{b},{modulus})=MOD({sum},{modulus})")
        });
    }

    /// Puts the remainder of each of `rows` beside it, for [`Self::cast_out_total`].
    pub(crate) fn residues_beside(&mut self, rows: Cells) {
        if self.sums_safely(rows.width) {
            let (digits, modulus) = (rows.first.to(rows.end()), self.radix.piece() - 1);
            self.fill(
                rows.column(SPARE),
                format!("MOD(SUM({digits}),{modulus})"),
                Role::Check,
            );
        }
    }

    /// Checks a `total` by the formula that adds up those `residues`, which goes beside its `sums`.
    pub(crate) fn cast_out_total(&mut self, sums: Cells, residues: String, total: Number) {
        if self.sums_safely(sums.width) {
            let cell = sums.first.in_column(SPARE);
            self.fill(cell, residues, Role::Check);
            let terms = [Term::Short(Short::at(cell, u64::MAX)), Term::Long(total)];
            self.cast_out(&terms, "# = #", |residues, _| {
                format!("{}={}", residues[0], residues[1])
            });
        }
    }

    /// Lays a row with the remainder of each term, and whether they satisfy `condition`. The label
    /// is `law`, with the terms' columns for its `#` signs.
    fn cast_out(&mut self, terms: &[Term], law: &str, condition: impl Fn(&[Cell], u64) -> String) {
        if self.detail() == Detail::Bare {
            return;
        }
        let modulus = self.radix.piece() - 1;
        let sums: Vec<_> = terms.iter().map(|&t| self.digit_sum(t, modulus)).collect();
        let columns = (self.first_column..).take(terms.len()).map(column_name);
        let law = columns.fold(law.to_owned(), |law, name| law.replacen('#', &name, 1));
        let label = message!(row_check, modulus, law);
        let row = self.aside(|grid| grid.row(label, terms.len() as u32));
        let residues: Vec<_> = (0..row.width).map(|i| row.first.right(i)).collect();
        for (&cell, sum) in residues.iter().zip(sums) {
            self.fill(cell, format!("MOD({sum},{modulus})"), Role::Check);
        }
        let verdict = row.first.in_column(SIDE);
        let condition = condition(&residues, modulus);
        let wrong = self.say(&message!(row_wrong));
        let formula = format!("IF({condition},\"OK\",\"{wrong}\")");
        self.fill(verdict, formula, Role::Check);
        let detail = |row: &str| message!(why_casting_out, modulus, row);
        self.require_in_row(
            format!("{verdict}=\"OK\""),
            Trouble::CheckFailed,
            verdict,
            detail,
        );
    }

    /// Whether the sum of so many digits is a safe dividend for the modulus.
    fn sums_safely(&self, width: u32) -> bool {
        let safe = 10u64
            .pow(Radix::SAFE_DIGITS)
            .min((self.radix.piece() - 1) * 10u64.pow(12));
        u64::from(width) * self.radix.value() <= safe
    }

    /// A formula for a safe dividend that leaves the same remainder as `term`.
    fn digit_sum(&mut self, term: Term, modulus: u64) -> String {
        let number = match term {
            Term::Short(short) => return short.to_string(),
            Term::Long(number) if number.width == 1 => return number.range(),
            Term::Long(number) => number,
        };
        if self.sums_safely(number.width) {
            return format!("SUM({})", number.range());
        }
        let row = self.aside(|grid| grid.row(message!(row_each_remainder), number.width));
        self.fill(row, format!("MOD({},{modulus})", number.first), Role::Check);
        format!("SUM({})", row.first.to(row.end()))
    }
}

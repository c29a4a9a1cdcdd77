//! The exact total of a column of answers.
//!
//! Each row cuts its answer into digits at radix 10^7, all with its sign. A sheet has about 10^6
//! rows, so a column of digits adds up within the safe range. A small grid then carries the sums
//! that are positive and those that are negative, and subtracts.
//!
//! ```text
//! at radix 100     12.34 →  12  34
//!                 −5.67  →  −5 −67
//! column sums                7 −33     7.00 − 0.33 = 6.67
//! ```

use std::sync::Arc;

use super::error::RowError;
use super::{Row, RowCell};
use crate::engine::{self, Settings, Values};
use crate::expr::{Binding, Kind};
use crate::formula::{EXCEL_LAST, Formula, Pos, Value, column_name, quote_sheet};
use crate::methods::Request;
use crate::methods::layout::{Cell, Grid, Number, Short, Size};
use crate::sheet::{Book, Fill, Radix, Role, Trouble};
use crate::watch::Watcher;
use crate::words::{Language, Message, message};

const DECIMALS: u32 = 7;

pub(crate) struct Total {
    /// Its `answer` is the total. It reads the sheet of the records, which is not among its own.
    pub(crate) book: Book,
    /// Each column that is added up, the cell for that, and its sum over the rows so far.
    sums: Vec<(usize, Pos, f64)>,
    /// The cell that counts the records under the last row of formulas.
    unfilled: Pos,
}

impl Total {
    /// Adds the columns that it needs to `row`, which is on `sheet` and reads the column `field`.
    pub(crate) fn plan(
        row: &mut Row,
        (sheet, field): (&str, usize),
        title: &str,
        request: &Request,
        watcher: &dyn Watcher,
    ) -> Result<Self, RowError> {
        let style = request.style;
        let is_plain = !style.fraction
            && !style.repeating
            && style.sig.is_none()
            && style.base.is_none_or(|base| base == 10);
        let (digits, radix) = (row.digits.filter(|_| is_plain), Radix::new(DECIMALS));
        let (digits, radix) = digits.zip(radix).ok_or(RowError::NoTotal)?;
        let decimals = |cells: u32| cells * u32::from(digits.digits_per_cell);
        let whole = decimals(digits.area.rect.width() - digits.fraction_cells).div_ceil(DECIMALS);
        let places = style
            .digits
            .map_or(decimals(digits.fraction_cells), |own| own as u32);
        let fraction = places.div_ceil(DECIMALS);
        let (flag, columns) = row.add_digits(whole, fraction, request.language)?;

        let tree = Kind::Variable(title.to_owned()).into();
        let binding = Binding {
            inputs: Vec::new(),
            tree,
        };
        let mut grid = Grid::of(&binding, request, radix, watcher);
        let column =
            |col: usize| format!("{}!{1}:{1}", quote_sheet(sheet), column_name(col as u32));
        grid.open_stage(message!(total_stage));
        let bad = grid.value(message!(total_not_ok), format!("SUM({})", column(flag)));
        grid.require_showing(format!("{bad}=0"), Trouble::NotANumber, bad, |count| {
            message!(total_why_not_ok, count)
        });
        let header = format!("{}!{}1", quote_sheet(sheet), column_name(field as u32));
        let typed = format!("COUNTA({})-COUNTA({header})", column(field));
        let more = format!(
            "IF({bad}>0,0,{typed}-COUNTIF({},\"OK\"))",
            column(row.status())
        );
        let unfilled = grid.value(message!(total_unfilled), more);
        grid.require(
            format!("{unfilled}=0"),
            Trouble::TooLarge,
            message!(total_why_unfilled),
        );

        let width = whole + fraction + 1;
        let line = grid.row(message!(row_column_sums), width);
        grid.fill(line.first, 0, Role::Sum);
        let mut sums = vec![(flag, bad.pos(), 0.0)];
        for (index, col) in (1..).zip(columns) {
            let cell = line.first.right(index);
            grid.fill(cell, format!("SUM({})", column(col)), Role::Sum);
            sums.push((col, cell.pos(), 0.0));
        }
        let trim = style.digits.is_none().then_some(Short::constant(0));
        let number = grid.signed_sum(line.first, width);
        grid.write_decimal(number, (fraction * DECIMALS).into(), places.into(), trim);
        Ok(Self {
            book: grid.finish()?.book,
            sums,
            unfilled: unfilled.pos(),
        })
    }

    /// Adds the values of one more row to the sums of the columns.
    pub(crate) fn add(&mut self, row: &[Value]) {
        for (col, _, sum) in &mut self.sums {
            *sum += row[*col].as_number().unwrap_or(0.0);
        }
    }

    /// The values of the book. The rows are gone by now, so their sums stand in for them.
    pub(crate) fn evaluate(&self, watcher: &dyn Watcher) -> Result<Values, RowError> {
        let mut book = self.book.clone();
        let sums = self.sums.iter().map(|&(_, pos, sum)| (pos, sum));
        for (pos, sum) in sums.chain([(self.unfilled, 0.0)]) {
            book.sheets[self.book.working].put(Fill::new(pos, sum, Role::Sum));
        }
        Ok(engine::evaluate(
            Arc::new(book),
            &Settings::default(),
            watcher,
        )?)
    }
}

impl Grid<'_> {
    /// The number whose `width` column sums, of either sign, begin at `first`.
    fn signed_sum(&mut self, first: Cell, width: u32) -> Number {
        let size = Size::digits((width * DECIMALS).into());
        let parts = [
            ("", message!(total_positive), message!(row_all_added)),
            ("-", message!(total_negative), message!(row_all_subtracted)),
        ];
        let [added, subtracted] = parts.map(|(sign, label, carried)| {
            let line = self.row(label, width);
            self.fill(line, format!("MAX(0,{sign}{first})"), Role::Sum);
            self.carry(line.first, width, size, carried)
        });
        self.subtract(added, subtracted, message!(row_sum))
    }
}

impl Row {
    /// Gives the column that is 1 for a record that is not OK, and those of the answer's digits.
    fn add_digits(
        &mut self,
        whole: u32,
        fraction: u32,
        language: Language,
    ) -> Result<(usize, Vec<usize>), RowError> {
        if self.width() + (whole + fraction) as usize + 2 > EXCEL_LAST.col as usize + 1 {
            return Err(RowError::TooWide);
        }
        let cell = |col: usize| Pos::new(0, col as u32);
        let (answer, status) = (cell(self.answer()), cell(self.status()));
        let mut add = |label: Message, formula: String, role| {
            let col = self.width();
            let formula = Formula::parse(&formula, cell(col)).map_err(|_| RowError::NoLayout)?;
            let (label, formula) = (label.text(language), Some(formula));
            self.cells.push(RowCell {
                label,
                formula,
                role,
                pad: 0,
            });
            self.order.push(col);
            Ok::<_, RowError>(col)
        };
        let is_bad = format!("IF(OR({status}=\"\",{status}=\"OK\"),0,1)");
        let flag = add(message!(total_not_ok), is_bad, Role::Check)?;
        let bare = format!("SUBSTITUTE(SUBSTITUTE({answer},\"-\",\"\"),\" \",\"\")");
        let before = format!(
            "REPT(\"0\",{}-FIND(\".\",{bare}&\".\"))",
            whole * DECIMALS + 1
        );
        let after = format!("REPT(\"0\",{})", fraction * DECIMALS);
        let padded = format!("{before}&SUBSTITUTE({bare},\".\",\"\")&{after}");
        let padded = cell(add(message!(column_full_length), padded, Role::Plain)?);
        let digits = (0..whole + fraction).map(|index| {
            let digit = format!("VALUE(MID({padded},{},{DECIMALS}))", index * DECIMALS + 1);
            let signed = format!("IF(LEFT({answer},1)=\"-\",-1,1)*{digit}");
            add(message!(total_digit), signed, Role::Sum)
        });
        Ok((flag, digits.collect::<Result<_, _>>()?))
    }
}

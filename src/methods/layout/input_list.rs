//! A list of inputs with one range, read by formulas that are copied down the list.

use std::sync::Arc;

use super::inputs::input_cell;
use super::reading::{AS_USED, OWN_NAME, SIGN};
use super::{Allowed, Cells, Grid, LABEL, SIDE};
use crate::expr::Input;
use crate::formula::Pos;
use crate::sheet::SheetName::{Reading, Working};
use crate::sheet::{Fill, Role};
use crate::words::{Message, message};

/// So many inputs may have a word of their own, such as "third". The others' labels are alike.
const WORDED: usize = 20;

impl Grid<'_> {
    /// Whether nothing has read `input` yet.
    pub(crate) fn is_unread(&self, input: &Input) -> bool {
        self.inputs[input.index].readings.is_empty()
    }

    /// Lays `inputs`, which have no names, one under another in rows of `width`, times 10^`allowed.places`. Each has its
    /// sign in column B, or the opposite sign if it is paired with `true`.
    pub(crate) fn input_list(
        &mut self,
        inputs: &[(&Arc<Input>, bool)],
        allowed: &Allowed,
        width: u32,
    ) -> Cells {
        let reading = self.reserve(Reading, 0);
        for run in inputs.chunk_by(|(a, _), (b, _)| a.index + 1 == b.index) {
            let first = run[0].0.index;
            let top = self.lay_readings(first, run.len() as u32, input_cell(first), allowed);
            for (down, (input, _)) in (0..).zip(run) {
                self.inputs[input.index]
                    .readings
                    .push((allowed.clone(), top.down(down)));
            }
        }
        let [rows] = self.block([Message::default()], width, inputs.len() as u64);
        let numbered = self.say(&message!(row_input, number = OWN_NAME));
        let labels = (rows.first.row..).zip(inputs).map(|(row, (input, _))| {
            let label = match input.index + 1 {
                ..=WORDED => self.say(&self.input_label(input)),
                number => numbered.replace(OWN_NAME, &number.to_string()),
            };
            Fill::new(Pos::new(row, LABEL), label, Role::Label)
        });
        self.put_all(Working, labels.collect());
        let mut done = 0;
        for run in inputs.chunk_by(|(_, a), (_, b)| a == b) {
            let (minus, sign) = (
                if run[0].1 { "-" } else { "" },
                reading.down(done).in_column(SIGN),
            );
            let signs = rows.skip(done).take(run.len() as u32).column(SIDE);
            self.fill(signs, format!("{minus}{sign}"), Role::Plain);
            done += run.len() as u32;
        }
        let own = self.width(allowed.size());
        let digits = self.after_zeros(rows, own);
        self.fill_from_text(digits, reading.in_column(AS_USED).per_row());
        rows
    }

    /// Fills all but the last `width` columns of `rows` with 0, and gives those.
    pub(crate) fn after_zeros(&mut self, rows: Cells, width: u32) -> Cells {
        let zeros = rows.width.saturating_sub(width);
        self.fill_digits(rows.columns(rows.first.col, zeros), 0, Role::Digit);
        rows.columns(rows.first.col + zeros, rows.width - zeros)
    }
}

//! Writes a column of figures in any base as part of the answer, one character to a snippet.

use super::writing::{DIGIT, PADDED, SNIPPET};
use super::{Cell, Cells, Grid, Short};
use crate::sheet::Role;

/// The figures of every base up to 36, in order.
pub(crate) const FIGURES: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// So many places come once, and so many then repeat: none, if the number ends.
#[derive(Clone, Copy)]
pub(crate) struct Period {
    pub(crate) once: Short,
    pub(crate) length: Short,
}

impl Grid<'_> {
    /// Adds a whole number, whose `figures` run upward from the units, with zeros in front up to
    /// `length`. Gives the condition that it is no longer than that.
    pub(crate) fn write_padded(&mut self, figures: Cells, base: u64, length: Short) -> String {
        let count = figures.repeats;
        // An empty row, since a 0 is shown if the figure above is.
        self.next_snippet();
        let (snippets, [number, digit, figure]) =
            self.spell(figures, base, |number| format!("{count}-{number}"));
        let after = format!("{count}-{number}");
        let spaced = self.group().map_or(figure.to_string(), |group| {
            format!("{figure}&IF(AND({after}>0,MOD({after},{group})=0),\" \",\"\")")
        });
        let shown = format!(
            "OR(LEN({})>0,{digit}>0,{after}<MAX(1,{length}))",
            snippets.first.up(1)
        );
        self.fill(snippets, format!("IF({shown},{spaced},\"\")"), Role::Plain);
        let [numbers, digits] = [SNIPPET, DIGIT].map(|col| snippets.column(col).range());
        format!("AND({length}>0,SUMIF({numbers},\"<=\"&({count}-{length}),{digits})=0)")
    }

    /// Adds the point and the places in `figures`: all of them, or as far as the end of `period`.
    pub(crate) fn write_figures(&mut self, figures: Cells, base: u64, period: Option<Period>) {
        let shown = period.map(|Period { once, length }| format!("{once}+{length}"));
        match &shown {
            Some(shown) => self.write_text(format!("IF({shown}>0,\".\",\"\")"), 1),
            None => self.write_text("\".\"", 1),
        }
        let (snippets, [place, _, figure]) =
            self.spell(figures, base, |place| format!("{place}-1"));
        let space = self.group().map_or(String::new(), |group| {
            format!("IF(AND({place}>1,MOD({place}-1,{group})=0),\" \",\"\")&")
        });
        let Some((Period { once, length }, shown)) = period.zip(shown) else {
            return self.fill(snippets, format!("{space}{figure}"), Role::Plain);
        };
        let bracket = format!("IF({place}={once}+1,\"(\",\"\")");
        let text = format!("IF({place}>{shown},\"\",{space}{bracket}&{figure})");
        self.fill(snippets, text, Role::Plain);
        self.write_text(format!("IF({length}>0,\")\",\"\")"), 2);
    }

    /// Takes a row for each of `figures`. `skipped` gives a formula for how many of those lie above
    /// a snippet's own. Gives the snippets, and the first one's number, value and character.
    fn spell(
        &mut self,
        figures: Cells,
        base: u64,
        skipped: impl Fn(Cell) -> String,
    ) -> (Cells, [Cell; 3]) {
        let snippets = self.snippets(figures.repeats, 1);
        let cells @ [number, digit, _] =
            [SNIPPET, DIGIT, PADDED].map(|col| snippets.first.in_column(col));
        self.fill(
            snippets.column(DIGIT),
            figures.after(skipped(number)),
            Role::Digit,
        );
        let figure = format!("MID(\"{}\",{digit}+1,1)", &FIGURES[..base as usize]);
        self.fill(snippets.column(PADDED), figure, Role::Plain);
        (snippets, cells)
    }
}

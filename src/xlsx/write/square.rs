//! How one square of a sum on paper looks.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use crate::formula::Pos;
use crate::sheet::{LineKind, Page};

/// The faint lines of squared paper.
pub(super) const FAINT: u32 = 0xC9_DCEB;
pub(super) const INK: u32 = 0x00_0000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct SquareLook {
    /// `None` for a sign, or a square that is never written in.
    pub(super) kind: Option<LineKind>,
    /// Leading zeros bring it up to so many digits.
    pub(super) pad: u8,
    /// Several digits share the square, and stand to its right.
    pub(super) wide: bool,
    pub(super) point: bool,
    pub(super) ruled: bool,
    /// The bracket's bar runs over it.
    pub(super) barred: bool,
    pub(super) bracket: bool,
    /// It lies along the top of the page, and along its left.
    pub(super) edges: [bool; 2],
}

impl SquareLook {
    /// All that does not depend on the numbers: no leading zeros, and no rule that is fitted.
    pub(super) fn of(page: &Page, pos: Pos) -> Self {
        let (line, bracket) = (page.line_at(pos), page.bracket.map(|bracket| bracket.0));
        let barred = |pos| bracket.is_some_and(|cells| cells.contains(pos));
        let mut fixed = page.rules.iter().filter(|rule| !rule.fitted);
        Self {
            kind: line.map(|line| line.kind),
            pad: 1,
            wide: page.digits_per_cell > 1,
            point: line.is_some_and(|line| line.point == Some(pos.col)),
            ruled: fixed.any(|rule| rule.under.contains(pos))
                || barred(Pos::new(pos.row + 1, pos.col)),
            barred: barred(pos),
            bracket: bracket.is_some_and(|cells| cells.first() == pos),
            edges: [pos.row == page.area.top, pos.col == page.area.left],
        }
    }

    /// The point is a character of the format, so that the cell holds a plain digit.
    pub(super) fn number_format(self) -> String {
        let digits = "0".repeat(self.pad.max(1).into());
        match (self.point, self.wide) {
            (true, false) => format!("_.{digits}\".\""),
            (true, true) => format!("{digits}\".\""),
            (false, false) => digits,
            (false, true) => format!("{digits}_."),
        }
    }

    /// For a square that is `side` points high. Of two neighbours only one draws the line between
    /// them, or a faint line might win over a rule.
    pub(super) fn format(self, side: f64) -> Format {
        let is_small = self.kind == Some(LineKind::Small);
        let size = (side * if is_small { 0.36 } else { 0.62 }).round();
        let across = match self.bracket || (self.wide && self.kind.is_some()) {
            true => FormatAlign::Right,
            false => FormatAlign::Center,
        };
        let down = match is_small {
            true => FormatAlign::Bottom,
            false => FormatAlign::VerticalCenter,
        };
        let colour = |is_inked| if is_inked { INK } else { FAINT };
        let mut format = (Format::new().set_font_size(size))
            .set_num_format(self.number_format())
            .set_align(across)
            .set_align(down)
            .set_border_right(FormatBorder::Thin)
            .set_border_right_color(FAINT)
            .set_border_bottom(FormatBorder::Thin)
            .set_border_bottom_color(colour(self.ruled));
        if self.barred || self.edges[0] {
            format = format.set_border_top(FormatBorder::Thin);
            format = format.set_border_top_color(colour(self.barred));
        }
        if self.edges[1] {
            format = format.set_border_left(FormatBorder::Thin);
            format = format.set_border_left_color(FAINT);
        }
        format
    }
}

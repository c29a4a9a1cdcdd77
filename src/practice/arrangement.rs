//! Where the problems go on the printed pages.

use crate::formula::Pos;
use crate::xlsx::PupilSheet;

/// A digit in pencil needs the first, in millimetres. Past the last the page only looks empty.
const SIDES: [f64; 2] = [7.0, 11.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Arrangement {
    across: u32,
    down: u32,
    /// The rows and columns from one problem to the next.
    stride: Pos,
    /// Of a square, in millimetres.
    pub(super) side: f64,
    pub(super) pages: u32,
}

impl Arrangement {
    /// The fewest pages with squares that can be written in, and then the largest squares.
    /// `size` is the rows and columns of one problem, with the space that it needs around it.
    pub(super) fn new(count: u32, size: Pos) -> Self {
        let [width, height] = PupilSheet::ROOM;
        let of = |across: u32, down: u32| {
            let wide = width / f64::from(across * size.col);
            let side = wide.min(height / f64::from(down * size.row)).min(SIDES[1]);
            let share = |room: f64, parts: u32| (room / side + 1e-9) as u32 / parts;
            // Spare room is shared out, but a few problems are not spread down a whole page.
            let rows = share(height, down).min(size.row + 2);
            Self {
                across,
                down,
                stride: Pos::new(rows, share(width, across)),
                side,
                pages: count.div_ceil(across * down),
            }
        };
        let choices = (1..=count.min(8))
            .flat_map(|across| (1..=count.div_ceil(across)).map(move |down| of(across, down)));
        let spare = |own: &Self| own.pages * own.per_page() - count;
        // Within a millimetre, full rows are better than large squares.
        let rank = |own: &Self| (own.pages, -(own.side as i32), spare(own), own.down);
        let writable = choices.filter(|own| own.side >= SIDES[0]);
        writable.min_by_key(rank).unwrap_or(of(1, 1))
    }

    pub(super) fn per_page(&self) -> u32 {
        self.across * self.down
    }

    pub(super) fn columns(&self) -> u32 {
        self.across * self.stride.col
    }

    /// The first cell of a problem's room. `index` counts from 0.
    pub(super) fn corner(&self, index: u32) -> Pos {
        let row = PupilSheet::HEAD_ROWS + index / self.across * self.stride.row;
        Pos::new(row, index % self.across * self.stride.col)
    }

    /// The first row of each page but the first.
    pub(super) fn breaks(&self) -> Vec<u32> {
        let first_row = |page| self.corner(page * self.per_page()).row;
        (1..self.pages).map(first_row).collect()
    }
}

//! What becomes of cells and formulas when a person moves them, and when two formulas are the same.

use crate::formula::{
    Coord, Corner, Expr, Formula, MAX_COLUMNS, MAX_ROWS, Pos, Rect, Reference, SheetRef,
};

/// A text that the copies of one formula share, and no other formula has.
pub(crate) fn formula_key(formula: &Formula) -> String {
    // From here no relative reference of a workbook falls off the grid.
    let middle = Pos::new(MAX_ROWS / 2, MAX_COLUMNS / 2);
    match formula
        .array_cells(middle)
        .filter(|cells| cells.cells() > 1)
    {
        Some(cells) => format!("{cells}{}", formula.print(middle)),
        None => formula.print(middle),
    }
}

/// A text that formulas share if they differ only in the cells that they read.
pub(super) fn formula_shape(formula: &Formula) -> String {
    let bare = &mut |part: &Expr| matches!(part, Expr::Ref(_)).then(String::new);
    formula.print_with(Pos::default(), bare)
}

/// A move down and to the right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Shift {
    rows: i32,
    cols: i32,
}

impl Shift {
    /// The move that takes `from` to `to`; `None` if they differ in size.
    pub(crate) fn between(from: Rect, to: Rect) -> Option<Self> {
        let same = (from.height(), from.width()) == (to.height(), to.width());
        same.then(|| Self {
            rows: to.top as i32 - from.top as i32,
            cols: to.left as i32 - from.left as i32,
        })
    }

    pub(crate) fn pos(self, pos: Pos) -> Pos {
        Pos::new(
            pos.row.saturating_add_signed(self.rows),
            pos.col.saturating_add_signed(self.cols),
        )
    }

    pub(crate) fn rect(self, rect: Rect) -> Rect {
        Rect::new(self.pos(rect.first()), self.pos(rect.last()))
    }

    /// `formula` once its own cells have made this move. `elsewhere` gives the present name and the
    /// move of another sheet; where it gives `None`, so does this.
    pub(crate) fn formula(
        self,
        formula: &Formula,
        elsewhere: impl Fn(&str) -> Option<(String, Self)>,
    ) -> Option<Formula> {
        let mut known = true;
        let moved = formula.expr().rewrite(&mut |expr| {
            let Expr::Ref(reference) = expr else {
                return None;
            };
            let (sheet, target) = match &reference.sheet {
                SheetRef::Named(name) => {
                    let found = elsewhere(name);
                    known &= found.is_some();
                    found.map(|(name, shift)| (SheetRef::Named(name.into()), shift))?
                }
                own => (own.clone(), self),
            };
            let corner = |Corner { row, col }| Corner {
                row: coord(row, self.rows, target.rows),
                col: coord(col, self.cols, target.cols),
            };
            let (first, last) = (corner(reference.first), reference.last.map(corner));
            Some(Expr::Ref(Reference { sheet, first, last }))
        });
        known.then(|| Formula::new(moved))
    }
}

fn coord(coord: Coord, own: i32, target: i32) -> Coord {
    match coord {
        Coord::Relative(offset) => Coord::Relative(offset.saturating_add(target - own)),
        Coord::Absolute(index) => Coord::Absolute(index.saturating_add_signed(target)),
        Coord::Whole => Coord::Whole,
    }
}

//! What a cell reads and what reads it, worked out from the fills without looking at any cell.

use crate::formula::{Coord, Expr, Formula, Rect, Reference};
use crate::sheet::{Address, Area, Book, Fill, Region};

/// The ranges that the formula in `cell` names, left to right, each once.
pub(crate) fn precedents(book: &Book, cell: Address) -> Vec<Area> {
    let Some(formula) = book.fill_at(cell).and_then(Fill::formula) else {
        return Vec::new();
    };
    let mut areas = Vec::new();
    for reference in references(book, formula) {
        let area = book
            .resolve(reference, cell)
            .filter(|area| !areas.contains(area));
        areas.extend(area);
    }
    areas
}

/// The cells whose formulas name `cell`: regions, each with the number of its sheet.
pub(crate) fn dependents(book: &Book, cell: Address) -> Vec<(usize, Region)> {
    let mut found = Vec::new();
    for (sheet, fills) in book.sheets.iter().enumerate() {
        for (fill, formula) in fills.fills().filter_map(|f| Some((f, f.formula()?))) {
            let pos = fill.region.rect().first();
            let own = found.len();
            for reference in references(book, formula) {
                let target = book.resolve(reference, Address { sheet, pos });
                let readers = target
                    .filter(|target| target.sheet == cell.sheet)
                    .and_then(|_| fill.region.clip(readers(reference, cell)?));
                let readers = readers.map(|region| (sheet, region));
                found.extend(readers.filter(|readers| !found[own..].contains(readers)));
            }
        }
    }
    found
}

/// The references of a formula, and those behind the names that it uses.
fn references<'a>(book: &'a Book, formula: &'a Formula) -> Vec<&'a Reference> {
    let (mut found, mut formulas, mut next) = (Vec::new(), vec![formula], 0);
    while let Some(&formula) = formulas.get(next) {
        formula.expr().walk(&mut |part| match part {
            Expr::Ref(reference) => found.push(reference),
            Expr::Name(name) => {
                let definition = book.definition(name);
                formulas.extend(definition.filter(|new| !formulas.contains(new)));
            }
            _ => {}
        });
        next += 1;
    }
    found
}

/// Where a formula must stand for `reference` to take in `cell`.
fn readers(reference: &Reference, cell: Address) -> Option<Rect> {
    let [first, last] = reference.corners();
    let (top, bottom) = reach(first.row, last.row, cell.pos.row, Rect::ALL.bottom)?;
    let (left, right) = reach(first.col, last.col, cell.pos.col, Rect::ALL.right)?;
    Some(Rect {
        top,
        left,
        bottom,
        right,
    })
}

/// Along one axis, the first and last place from which the ends `a` and `b` enclose `target`.
fn reach(a: Coord, b: Coord, target: u32, last: u32) -> Option<(u32, u32)> {
    use Coord::{Absolute, Relative, Whole};
    let landing = |offset: i32| i64::from(target) - i64::from(offset);
    let end = i64::from(last);
    let (from, to) = match (a, b) {
        (Whole, _) | (_, Whole) => (0, end),
        (Relative(a), Relative(b)) => (landing(a.max(b)), landing(a.min(b))),
        (Absolute(a), Absolute(b)) => (a.min(b)..=a.max(b))
            .contains(&target)
            .then_some((0, end))?,
        (Absolute(fixed), Relative(offset)) | (Relative(offset), Absolute(fixed)) => {
            let from = if fixed < target { landing(offset) } else { 0 };
            (from, if fixed > target { landing(offset) } else { end })
        }
    };
    let (from, to) = (from.max(0), to.min(end));
    (from <= to).then_some((from as u32, to as u32))
}

//! Brings values into a program. Each function fails on anything but safe natural numbers.

use super::program::{Leaf, Program};
use crate::engine::block::Block;
use crate::engine::buffer::all_natural;
use crate::engine::interpret::Interpreter;
use crate::engine::shortcut;
use crate::engine::store::Reader;
use crate::engine::tiles::Tile;
use crate::formula::{Expr, Function, Pos, Rect, Reference, Value};
use crate::sheet::Address;

#[derive(Clone, Copy)]
pub(super) struct Loader<'a> {
    pub(super) block: &'a Block,
    pub(super) program: &'a Program,
}

impl Loader<'_> {
    /// A leaf's value in one period, for the columns from `left` on.
    pub(super) fn leaf(
        self,
        reader: &mut Reader,
        leaf: &Leaf,
        period: u32,
        left: u32,
        into: &mut [f64],
    ) -> Option<()> {
        let (block, sheet) = (self.block, self.block.sheet);
        let row = block.top + period * block.period;
        let at = |col| Address {
            sheet,
            pos: Pos::new(row, col),
        };
        match &leaf.expr {
            Expr::Ref(cell) if cell.last.is_none() => {
                let count = if leaf.across { into.len() } else { 1 };
                let (read, rest) = into.split_at_mut(count);
                self.cells(reader, meant(cell, at(left))?, read)?;
                rest.fill(read[0]);
            }
            expr if !leaf.across => into.fill(self.evaluated(reader, expr, at(left))?),
            // A total that was moved to a hidden sheet is read so.
            Expr::Call(Function::Sum, args)
                if let [Expr::Ref(cell @ Reference { last: None, .. })] = &args[..]
                    && self.cells(reader, meant(cell, at(left))?, into).is_some() => {}
            expr => {
                for (lane, col) in into.iter_mut().zip(left..) {
                    *lane = self.evaluated(reader, expr, at(col))?;
                }
            }
        }
        Some(())
    }

    /// Cells in the row that `line` has, or would have, in `period`.
    pub(super) fn beside(
        self,
        reader: &mut Reader,
        line: usize,
        period: i64,
        left: i64,
        into: &mut [f64],
    ) -> Option<()> {
        let top = i64::from(self.block.regions[line].rect().top);
        let row = u32::try_from(top + period * i64::from(self.block.period)).ok()?;
        let (sheet, pos) = (self.block.sheet, Pos::new(row, u32::try_from(left).ok()?));
        self.cells(reader, Address { sheet, pos }, into)
    }

    /// The cells from `first` to the right.
    fn cells(self, reader: &mut Reader, first: Address, into: &mut [f64]) -> Option<()> {
        if first.pos.col as usize + into.len() > Rect::ALL.width() as usize {
            return None;
        }
        let (mut cell, mut rest) = (first, into);
        while !rest.is_empty() {
            let hint = (cell.pos.col ^ (cell.pos.row % self.block.period * 8)) as usize;
            let id = reader.find(cell, hint);
            let tile = id.map(|id| reader.store.tile(id));
            let right = tile.map_or(cell.pos.col, |tile| tile.region.rect().right);
            let count = rest.len().min((right - cell.pos.col) as usize + 1);
            let (span, after) = rest.split_at_mut(count);
            match id.zip(tile.map(Tile::constant)) {
                None => span.fill(self.natural(&Value::Blank)?),
                Some((_, Some(value))) => span.fill(self.natural(value)?),
                Some((id, None)) => {
                    let last = Pos::new(cell.pos.row, cell.pos.col + count as u32 - 1);
                    let region = Rect::new(cell.pos, last).into();
                    reader.with_buffer(id, region, |buffer| {
                        span.copy_from_slice(&buffer.cells[buffer.start(region)..][..count]);
                    })?;
                    all_natural(span).then_some(())?;
                }
            }
            cell.pos.col += count as u32;
            rest = after;
        }
        Some(())
    }

    fn evaluated(self, reader: &mut Reader, expr: &Expr, at: Address) -> Option<f64> {
        if let Some(value) = shortcut::value(reader, expr, at) {
            return value.as_number().filter(|&number| number >= 0.0);
        }
        let mut interpreter = Interpreter::new(reader, at);
        let value = interpreter.value(expr).ok()?;
        let sound = interpreter.notes.unsafe_step.is_none() && !interpreter.notes.intersected;
        self.natural(&value).filter(|_| sound)
    }

    fn natural(self, value: &Value) -> Option<f64> {
        match *value {
            Value::Number(number) => all_natural(&[number]).then_some(number + 0.0),
            Value::Blank => self.program.blank_is_zero.then_some(0.0),
            _ => None,
        }
    }
}

/// The cell that `reference` means in the cell `at`.
fn meant(reference: &Reference, at: Address) -> Option<Address> {
    let (sheet, pos) = (reference.sheet_from(at.sheet), reference.cell(at.pos)?);
    Some(Address { sheet, pos })
}

//! Evaluates cell by cell, each after those that it reads, without recursion.

use super::buffer::Buffer;
use super::error::EngineError;
use super::fault::{FaultKind, Faults};
use super::interpret::{Halt, Interpreter, Memo};
use super::shortcut;
use super::store::{Reader, Store};
use super::usage::{REPORT_EVERY, Usage};
use crate::formula::{CellError, Pos, Value};
use crate::sheet::{Address, Area, Region};

/// Once the shortcut has given up on so many cells in a row, the rest of their tile is not tried.
const PATIENCE: u32 = 64;

/// Evaluates the tiles `lines`, whatever they read of each other. Gives one buffer for each.
pub(super) fn evaluate(
    store: &Store,
    lines: &[usize],
    mut evaluator: CellByCell,
    memo: &mut Memo,
) -> Result<Vec<Buffer>, EngineError> {
    let regions = lines.iter().map(|&id| store.tile(id).region);
    for region in regions.clone() {
        evaluator.usage.keep_cells(region.cells())?;
    }
    let mut reader = Reader::working(store, lines, regions.clone().map(Buffer::new).collect());
    let all: Vec<_> = regions.enumerate().collect();
    std::mem::swap(&mut reader.memo, memo);
    evaluator.settle(&mut reader, &all)?;
    *memo = reader.memo;
    Ok(reader.work)
}

/// `buffer` of the tile `id`, with the cells held at `indices` evaluated anew.
pub(super) fn again(
    store: &Store,
    id: usize,
    mut buffer: Buffer,
    indices: &[usize],
    mut evaluator: CellByCell,
) -> Result<Buffer, EngineError> {
    indices.iter().for_each(|&index| buffer.forget(index));
    let (lines, all) = ([id], [(0, buffer.region)]);
    let mut reader = Reader::working(store, &lines, vec![buffer]);
    evaluator.settle_pending(&mut reader, &all)?;
    Ok(reader.work.remove(0))
}

/// A cell whose formula has been started.
struct Frame {
    line: usize,
    cell: Address,
    /// Where the cell is held in its line's buffer.
    index: usize,
    /// What is left of the cells that it needs.
    waiting: Option<Area>,
}

pub(super) struct CellByCell<'a> {
    usage: &'a Usage<'a>,
    faults: &'a mut Faults,
    stack: Vec<Frame>,
    unreported: u64,
    /// Whether each cell is first tried by the shortcut.
    pub(super) shortcut: bool,
}

impl<'a> CellByCell<'a> {
    pub(super) fn new(usage: &'a Usage<'a>, faults: &'a mut Faults) -> Self {
        Self {
            usage,
            faults,
            stack: Vec::new(),
            unreported: 0,
            shortcut: true,
        }
    }

    /// Evaluates whole rows of the reader's lines. What else they read must have its value.
    pub(super) fn settle(
        &mut self,
        reader: &mut Reader,
        rows: &[(usize, Region)],
    ) -> Result<(), EngineError> {
        for &(line, region) in rows {
            reader.work[line].mark_pending(region);
        }
        self.settle_pending(reader, rows)
    }

    fn settle_pending(
        &mut self,
        reader: &mut Reader,
        rows: &[(usize, Region)],
    ) -> Result<(), EngineError> {
        for &(line, region) in rows {
            let first = reader.work[line].start(region);
            let tile = reader.tile_of(line);
            let (sheet, expr) = (tile.sheet, tile.expr().filter(|_| self.shortcut));
            let mut patience = PATIENCE;
            for (index, pos) in (first..).zip(region.positions()) {
                if !reader.work[line].is_pending(index) {
                    continue;
                }
                let cell = Address { sheet, pos };
                let tried = expr.filter(|_| patience > 0);
                let Some(value) = tried.and_then(|expr| shortcut::value(reader, expr, cell)) else {
                    patience = patience.saturating_sub(1);
                    self.push(reader, line, pos, index);
                    self.drain(reader)?;
                    continue;
                };
                patience = PATIENCE;
                self.set(reader, line, index, value)?;
            }
        }
        self.report(reader)
    }

    fn push(&mut self, reader: &mut Reader, line: usize, pos: Pos, index: usize) {
        reader.work[line].mark_busy(index);
        let sheet = reader.tile_of(line).sheet;
        self.stack.push(Frame {
            line,
            cell: Address { sheet, pos },
            index,
            waiting: None,
        });
    }

    fn drain(&mut self, reader: &mut Reader) -> Result<(), EngineError> {
        while let Some(frame) = self.stack.last_mut() {
            let Some(area) = frame.waiting else {
                self.attempt(reader)?;
                continue;
            };
            let Some((line, pos, index)) = first_blocked(reader, area) else {
                frame.waiting = None;
                continue;
            };
            if reader.work[line].is_pending(index) {
                frame.waiting = Some(from(area, pos));
                self.push(reader, line, pos, index);
                continue;
            }
            if reader.work[line].is_busy(index) {
                let needed = area.at(pos);
                let cells = self.stack.iter().rev().map(|frame| frame.cell);
                let cycle = cells.take_while(|&cell| cell != needed);
                let first = cycle.fold(needed, Ord::min);
                self.faults.add(first, FaultKind::Cycle);
            }
            self.finish(reader, Value::Error(CellError::Cycle))?;
        }
        Ok(())
    }

    /// Evaluates the cell on top of the stack, or notes what it has to wait for.
    fn attempt(&mut self, reader: &mut Reader) -> Result<(), EngineError> {
        let Some(frame) = self.stack.last_mut() else {
            return Ok(());
        };
        let Some(expr) = reader.tile_of(frame.line).expr() else {
            return self.finish(reader, Value::Blank);
        };
        let mut interpreter = Interpreter::new(reader, frame.cell);
        let value = match interpreter.result(expr) {
            Ok(value) => value,
            Err(Halt::Waiting(area)) => {
                frame.waiting = Some(area);
                return Ok(());
            }
            Err(_) => return Err(EngineError::RangeTooLarge),
        };
        match value {
            _ if let Some(doubt) = interpreter.doubt => {
                self.faults.add(frame.cell, FaultKind::Unsure(doubt));
            }
            Value::Error(error) if !interpreter.inherited(error) => {
                self.faults.add(frame.cell, FaultKind::Error(error));
            }
            _ => {}
        }
        let in_cycle = value == Value::Error(CellError::Cycle);
        if let Some(step) = interpreter.notes.unsafe_step.filter(|_| !in_cycle) {
            self.faults.add(frame.cell, FaultKind::Unsafe(step));
        }
        self.finish(reader, value)
    }

    fn finish(&mut self, reader: &mut Reader, value: Value) -> Result<(), EngineError> {
        let frame = self.stack.pop();
        frame.map_or(Ok(()), |own| self.set(reader, own.line, own.index, value))
    }

    #[inline(always)]
    fn set(
        &mut self,
        reader: &mut Reader,
        line: usize,
        index: usize,
        value: Value,
    ) -> Result<(), EngineError> {
        if let Value::Text(text) = &value {
            self.usage.keep(text.len() as u64 + 32)?;
        }
        match value {
            Value::Number(number) => reader.work[line].cells[index] = number,
            other => reader.work[line].set(index, other),
        }
        // A hidden total is no cell of the book, and does not count.
        self.unreported += u64::from(!reader.tile_of(line).hidden);
        match self.unreported + reader.memo.work >= REPORT_EVERY {
            true => self.report(reader),
            false => Ok(()),
        }
    }

    fn report(&mut self, reader: &mut Reader) -> Result<(), EngineError> {
        let cells = std::mem::take(&mut self.unreported);
        self.usage.add_work(std::mem::take(&mut reader.memo.work));
        self.usage.advance(cells, cells)
    }
}

/// The first cell in `area` that has no value yet or is in a cycle: its line, place and index.
fn first_blocked(reader: &mut Reader, area: Area) -> Option<(usize, Pos, usize)> {
    let single = (area.rect.cells() == 1).then(|| reader.find(area.first(), 0));
    let blocked = |(id, region): (usize, Region)| {
        let line = reader.line(id)?;
        let buffer = &reader.work[line];
        let blocked = |pos| {
            Some((
                line,
                pos,
                buffer.index(pos).filter(|&i| buffer.is_blocked(i))?,
            ))
        };
        region.positions().find_map(blocked)
    };
    if let Some(id) = single {
        return blocked((id?, area.rect.into()));
    }
    let met = reader.store.tiles.computed(area.sheet, area.rect.into());
    met.filter_map(blocked).min_by_key(|&(_, pos, _)| pos)
}

/// `area` without most of what comes before `pos`.
fn from(mut area: Area, pos: Pos) -> Area {
    area.rect.top = pos.row;
    if area.rect.height() == 1 {
        area.rect.left = pos.col;
    }
    area
}

//! Gives each register of a program its place in memory, and says how each leaf gets there.

use super::links::{Link, Rows};
use super::memory::{Memory, Place};
use super::one_by_one::{Node, link};
use crate::engine::vector::kernels;
use crate::engine::vector::load::Loader;
use crate::engine::vector::program::{Kind, Operand, PAD, Program, Step, Uniform, register_length};
use crate::formula::{Expr, Pos, Rect};

/// A row is taken so many columns at a time, so that the registers stay in the nearest cache.
const STRETCH: usize = 256;

/// A step with its registers turned into places. Unless it waits for the cell before, its inputs
/// all lie before its outputs.
pub(super) struct Placed {
    pub(super) kind: Kind,
    pub(super) uniform: Uniform,
    pub(super) inputs: [Place; 5],
    pub(super) output: Place,
}

/// A leaf with one value for each period.
pub(super) struct PerRow {
    /// Without a formula of whole numbers the interpreter gives it.
    pub(super) formula: Option<Node>,
    /// Its number in the program.
    pub(super) leaf: usize,
    pub(super) place: Place,
}

#[derive(Default)]
pub(super) struct Placing {
    /// How many columns are taken at a time.
    pub(super) lanes: usize,
    pub(super) per_row: Vec<PerRow>,
    /// The steps that read those alone.
    pub(super) setup: Vec<Placed>,
    /// The leaves that differ by column and by period.
    pub(super) cells: Vec<(Place, Link)>,
    /// The steps that run along the whole row first, and those that wait for the cell before.
    pub(super) whole: Vec<Placed>,
    pub(super) chained: Vec<Placed>,
    /// What those read beyond the row's first cell.
    pub(super) edges: Vec<(Place, Link)>,
    /// Each line, with where its row ends up.
    pub(super) results: Vec<(usize, Place)>,
}

impl Placing {
    /// For a program in the columns of `rect`. What is the same in every period is loaded now.
    pub(super) fn new(
        program: &Program,
        rect: Rect,
        rows: &mut Rows,
        memory: &mut Memory,
    ) -> Option<Self> {
        let (width, waits) = (rect.width() as usize, waiting(program));
        let lanes = match waits.contains(&true) {
            true => width,
            false => width.min(STRETCH),
        };
        let mut own = Self {
            lanes,
            ..Self::default()
        };
        let length = register_length(lanes);
        memory.make_room(program.registers * length);
        let place = |register| Place::in_registers(register * length + PAD);
        let mut places = Vec::from_iter((0..program.registers).map(place));
        let constants = own.load(program, rect, rows, memory, &mut places)?;

        let placed = |step: &Step, places: &[Place]| Placed {
            kind: step.kind,
            uniform: step.uniform,
            inputs: step.inputs.map(|input| {
                let upstream = if program.leftward { 1 } else { -1 };
                places[input.register].moved(upstream * input.behind as isize)
            }),
            output: places[step.output],
        };
        for step in &program.setup {
            match constants[step.inputs[0].register] {
                Some(input) => {
                    let [number, _] = kernels::run_one(step.kind, [input; 5])?;
                    places[step.output] = memory.constant(number, lanes)?;
                }
                None => own.setup.push(placed(step, &places)),
            }
        }
        for step in &program.steps {
            match waits[step.output] {
                true => own.chained.push(placed(step, &places)),
                false => own.whole.push(placed(step, &places)),
            }
        }
        for Operand {
            register, behind, ..
        } in program.earlier()
        {
            let row = rows.block.regions[program.line_of(register)].rect().top;
            let first = match program.leftward {
                true => width as isize,
                false => -(behind as isize),
            };
            let left = i64::from(rect.left) + first as i64;
            let cells = Link::new(rows.block.sheet, row.into(), true, left, behind as u32)?;
            own.edges.push((places[register].moved(first), cells));
        }
        let result = |&(line, register): &(usize, usize)| (line, places[register]);
        own.results = program.results.iter().map(result).collect();
        Some(own)
    }

    /// Sorts the leaves. Gives, for each register, the constant that it holds.
    fn load(
        &mut self,
        program: &Program,
        rect: Rect,
        rows: &mut Rows,
        memory: &mut Memory,
        places: &mut [Place],
    ) -> Option<Vec<Option<f64>>> {
        let (block, mut constants) = (rows.block, vec![None; program.registers]);
        let (loader, first) = (Loader { block, program }, Pos::new(block.top, rect.left));
        for (index, (register, leaf)) in program.leaves.iter().enumerate() {
            let mut load = |into: &mut [f64]| {
                loader.leaf(&mut rows.reader, leaf, rows.period, rect.left, into)
            };
            let place = &mut places[*register];
            match (&leaf.expr, leaf.across, leaf.down) {
                (_, false, false) => {
                    let mut number = [0.0];
                    load(&mut number)?;
                    constants[*register] = Some(number[0]);
                    *place = memory.constant(number[0], self.lanes)?;
                }
                (_, true, false) => {
                    let mut numbers = vec![0.0; rect.width() as usize];
                    load(&mut numbers)?;
                    *place = memory.row(&numbers)?;
                }
                (expr, false, true) => self.per_row.push(PerRow {
                    formula: Node::new(expr, block.sheet, first.into()),
                    leaf: index,
                    place: *place,
                }),
                (Expr::Ref(cell), ..) if cell.last.is_none() => {
                    let cells = link(cell, block.sheet, first, rect.width())?;
                    self.cells.push((*place, cells));
                }
                _ => return None,
            }
        }
        Some(constants)
    }
}

/// For each register, whether it waits for the cell before.
fn waiting(program: &Program) -> Vec<bool> {
    let mut waits = vec![false; program.registers];
    for step in &program.steps {
        let must_wait = |input: &Operand| input.behind > 0 || waits[input.register];
        let chained = step.inputs.iter().any(must_wait);
        waits[step.outputs()].fill(chained);
    }
    waits
}

//! Turns the formulas of some lines into one program, in which nothing is computed twice.

use super::program::{Kind, Leaf, Operand, Program, REACH, Step, Uniform};
use crate::engine::block::Block;
use crate::engine::store::Store;
use crate::formula::{Coord, Corner, Expr, Function, Op, Reference, SheetRef};

/// Longer programs are left to the interpreter, as sharing steps takes quadratic time.
const MOST_REGISTERS: usize = 512;

/// `lines` must cover the same columns. They read each other in registers, up to `most_back`
/// periods back, and all else through leaves. `None` if a formula is not integer arithmetic.
pub(super) fn compile(
    store: &Store,
    block: &Block,
    lines: &[usize],
    most_back: usize,
) -> Option<Program> {
    let columns = |&line: &usize| block.regions[line].rect().in_rows(0, 0);
    if lines.iter().any(|line| columns(line) != columns(&lines[0])) {
        return None;
    }
    let mut compiler = Compiler {
        store,
        block,
        lines,
        most_back,
        states: vec![State::Waiting; lines.len()],
        leftward: None,
        // Until a line has its register, its place in `lines` stands in for it.
        program: Program {
            registers: lines.len(),
            blank_is_zero: true,
            ..Program::default()
        },
    };
    let registers = (0..lines.len()).map(|place| compiler.line(place));
    let registers: Vec<_> = registers.collect::<Option<_>>()?;
    let mut program = compiler.program;
    for input in program.steps.iter_mut().flat_map(|step| &mut step.inputs) {
        input.register = *registers.get(input.register).unwrap_or(&input.register);
    }
    program.results = lines.iter().copied().zip(registers).collect();
    program.leftward = compiler.leftward.unwrap_or(false);
    Some(program)
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Waiting,
    Started,
    In(usize),
}

/// a × b + c, not yet computed, so that a division can take it in.
#[derive(Clone, Copy)]
struct Term(Operand, Option<Operand>, Option<Operand>);

impl From<Operand> for Term {
    fn from(operand: Operand) -> Self {
        Self(operand, None, None)
    }
}

struct Compiler<'a> {
    store: &'a Store,
    block: &'a Block,
    lines: &'a [usize],
    most_back: usize,
    states: Vec<State>,
    leftward: Option<bool>,
    program: Program,
}

impl Compiler<'_> {
    fn line(&mut self, place: usize) -> Option<usize> {
        let nested = self.states.iter().filter(|&&state| state == State::Started);
        match self.states[place] {
            State::In(register) => return Some(register),
            State::Waiting if nested.count() < 16 => self.states[place] = State::Started,
            _ => return None,
        }
        let line = self.lines[place];
        let expr = self.store.tile(self.block.lines[line]).expr()?;
        let mut result = self.operand(&moved_up(expr, self.block.offset(line) as i32))?;
        // Each line needs a register of its own, to hold what lies beyond its edges.
        let mut outputs = self.program.steps.iter().flat_map(Step::outputs);
        let computed = outputs.any(|output| output == result.register);
        if !computed || self.states.contains(&State::In(result.register)) {
            let (one, zero) = (self.constant(1.0), self.constant(0.0));
            result = self.new_step(Kind::MulAdd, [result, one, zero, result, result]);
        }
        self.states[place] = State::In(result.register);
        Some(result.register)
    }

    fn operand(&mut self, expr: &Expr) -> Option<Operand> {
        self.term(expr).map(|term| self.computed(term))
    }

    fn term(&mut self, expr: &Expr) -> Option<Term> {
        if self.program.registers > MOST_REGISTERS {
            return None;
        }
        let expr = expr.bare();
        let (across, down) = varies(expr);
        let arithmetic = across.then(|| self.arithmetic(expr)).flatten();
        arithmetic.or_else(|| (!(across && down)).then(|| self.leaf(expr.clone()).into()))
    }

    fn arithmetic(&mut self, expr: &Expr) -> Option<Term> {
        let result = match expr {
            Expr::Ref(reference) if reference.last.is_none() => self.cell(reference)?,
            Expr::Chain(first, rest) => return self.chain(first, rest),
            Expr::Call(Function::Quotient, args) => self.divide(&args[0], &args[1])?,
            Expr::Call(Function::Mod, args) => {
                (self.divide(&args[0], &args[1])?.register + 1).into()
            }
            Expr::Call(Function::Int, args) => match args[0].bare() {
                Expr::Chain(dividend, rest) if matches!(rest[..], [(Op::Divide, _)]) => {
                    self.divide(dividend, &rest[0].1)?
                }
                _ => return None,
            },
            Expr::Call(Function::Min, args) => self.extreme(Kind::Min, args)?,
            Expr::Call(Function::Max, args) => self.extreme(Kind::Max, args)?,
            Expr::Call(Function::If, args) if args.len() == 3 => {
                let (op, a, b) = self.condition(args[0].bare())?;
                let (then, otherwise) = (self.operand(&args[1])?, self.operand(&args[2])?);
                self.step(Kind::Select(op), &[a, b, then, otherwise])
            }
            _ => return None,
        };
        Some(result.into())
    }

    fn chain(&mut self, first: &Expr, rest: &[(Op, Expr)]) -> Option<Term> {
        let mut terms = vec![self.term(first)?];
        for (op, operand) in rest {
            let term = self.term(operand)?;
            if *op == Op::Add {
                terms.push(term);
                continue;
            }
            let left = self.sum(std::mem::take(&mut terms))?;
            let (a, b) = (self.computed(left), self.computed(term));
            terms.push(match op {
                Op::Multiply => Term(a, Some(b), None),
                Op::Subtract => self.step(Kind::Subtract, &[a, b]).into(),
                _ => return None,
            });
        }
        self.sum(terms)
    }

    /// Natural numbers may be added in any order. Products go last, each fused with the sum so far.
    fn sum(&mut self, mut terms: Vec<Term>) -> Option<Term> {
        let is_product = |term: &Term| matches!(term, Term(_, Some(_), None));
        terms.sort_by_key(is_product);
        terms.into_iter().reduce(|sum, term| {
            let sum = Some(self.computed(sum));
            match is_product(&term) {
                true => Term(term.0, term.1, sum),
                false => Term(self.computed(term), None, sum),
            }
        })
    }

    /// The quotient. The remainder is in the register after it.
    fn divide(&mut self, dividend: &Expr, divisor: &Expr) -> Option<Operand> {
        let (dividend, divisor) = (self.term(dividend)?, self.operand(divisor)?);
        let [a, b, c] = self.spelled_out(dividend);
        let inverse = self.step(Kind::Reciprocal, &[divisor]);
        let [a, b] = if self.is_uniform(a) { [b, a] } else { [a, b] };
        Some(self.step(Kind::DivMod, &[a, b, c, divisor, inverse]))
    }

    fn is_uniform(&self, operand: Operand) -> bool {
        let mut leaves = self.program.leaves.iter();
        leaves.any(|(register, leaf)| *register == operand.register && !leaf.across && !leaf.down)
    }

    fn extreme(&mut self, kind: Kind, args: &[Expr]) -> Option<Operand> {
        self.program.blank_is_zero = false;
        let operands: Option<Vec<_>> = args.iter().map(|arg| self.operand(arg)).collect();
        operands?
            .into_iter()
            .reduce(|a, b| self.step(kind, &[a, b]))
    }

    fn condition(&mut self, expr: &Expr) -> Option<(Op, Operand, Operand)> {
        let value = match expr {
            _ if !varies(expr).0 => {
                let [one, zero] = [1.0, 0.0].map(|number: f64| Expr::Literal(number.into()));
                self.leaf(Expr::Call(Function::If, vec![expr.clone(), one, zero]))
            }
            Expr::Chain(first, rest) if rest.len() == 1 && rest[0].0.is_comparison() => {
                return Some((rest[0].0, self.operand(first)?, self.operand(&rest[0].1)?));
            }
            _ => self.operand(expr)?,
        };
        Some((Op::NotEqual, value, self.constant(0.0)))
    }

    /// A reference whose column is relative.
    fn cell(&mut self, reference: &Reference) -> Option<Operand> {
        let Some((place, back, side)) = self.own_line(reference) else {
            return Some(self.leaf(Expr::Ref(reference.clone())));
        };
        if side != 0 && *self.leftward.get_or_insert(side > 0) != (side > 0) {
            return None;
        }
        Some(match (back, side.unsigned_abs() as usize) {
            (0, 0) => self.line(place)?.into(),
            (back, behind) => Operand {
                register: place,
                back,
                behind,
            },
        })
    }

    /// Which of our lines is meant, how many periods back, and how many columns to the right.
    fn own_line(&self, reference: &Reference) -> Option<(usize, usize, i32)> {
        let Corner { row, col } = reference.first;
        let (Coord::Relative(row), Coord::Relative(side)) = (row, col) else {
            return None;
        };
        let (block, period) = (self.block, self.block.period as i32);
        let at_offset = |&line: &usize| block.offset(line) as i32 == row.rem_euclid(period);
        let back = usize::try_from(-row.div_euclid(period)).ok()?;
        let near = back <= self.most_back && side.unsigned_abs() as usize <= REACH;
        let own = near && reference.sheet_from(block.sheet) == block.sheet;
        let place = self.lines.iter().position(at_offset)?;
        own.then_some((place, back, side))
    }

    fn computed(&mut self, term: Term) -> Operand {
        if let Term(operand, None, None) = term {
            return operand;
        }
        let inputs = self.spelled_out(term);
        self.step(Kind::MulAdd, &inputs)
    }

    fn spelled_out(&mut self, Term(a, b, c): Term) -> [Operand; 3] {
        let b = b.unwrap_or_else(|| self.constant(1.0));
        [a, b, c.unwrap_or_else(|| self.constant(0.0))]
    }

    fn constant(&mut self, number: f64) -> Operand {
        self.leaf(Expr::Literal(number.into()))
    }

    fn leaf(&mut self, expr: Expr) -> Operand {
        let program = &mut self.program;
        if let Some((register, _)) = program.leaves.iter().find(|(_, leaf)| leaf.expr == expr) {
            return (*register).into();
        }
        let (across, down) = varies(&expr);
        let register = program.registers;
        program.leaves.push((register, Leaf { expr, across, down }));
        program.registers += 1;
        register.into()
    }

    fn step(&mut self, kind: Kind, used: &[Operand]) -> Operand {
        let inputs = std::array::from_fn(|index| *used.get(index).unwrap_or(&used[0]));
        let same = |step: &&Step| (step.kind, step.inputs) == (kind, inputs);
        let known = self.program.all_steps().find(same).map(|step| step.output);
        known.map_or_else(|| self.new_step(kind, inputs), Operand::from)
    }

    fn new_step(&mut self, kind: Kind, inputs: [Operand; 5]) -> Operand {
        let uniform = match kind {
            Kind::DivMod if self.is_uniform(inputs[3]) => Uniform::Divisor,
            Kind::DivMod if self.is_uniform(inputs[1]) => Uniform::Factor,
            _ => Uniform::None,
        };
        let program = &mut self.program;
        let step = Step {
            kind,
            uniform,
            inputs,
            output: program.registers,
        };
        program.registers = step.outputs().end;
        let per_row =
            |(register, leaf): &(usize, Leaf)| *register == inputs[0].register && !leaf.across;
        match kind == Kind::Reciprocal && program.leaves.iter().any(per_row) {
            true => program.setup.push(step),
            false => program.steps.push(step),
        }
        step.output.into()
    }
}

/// Whether `expr` may differ from column to column, and from row to row.
fn varies(expr: &Expr) -> (bool, bool) {
    let (mut across, mut down) = (false, false);
    expr.walk(&mut |node| match node {
        Expr::Ref(reference) => reference.corners().into_iter().for_each(|corner| {
            across |= corner.col.is_relative();
            down |= corner.row.is_relative();
        }),
        Expr::Braces(_, Some(_)) => (across, down) = (true, true),
        Expr::Call(Function::Column, args) => across |= args.is_empty(),
        _ => {}
    });
    (across, down)
}

/// The formula that gives, `rows` further up, what `expr` gives in its own row.
pub(super) fn moved_up(expr: &Expr, rows: i32) -> Expr {
    let moved = |Corner { row, col }| match row {
        Coord::Relative(offset) => Corner {
            row: Coord::Relative(offset + rows),
            col,
        },
        _ => Corner { row, col },
    };
    expr.rewrite(&mut |node| match node {
        Expr::Ref(reference) => Some(Expr::Ref(Reference {
            sheet: reference.sheet.clone(),
            first: moved(reference.first),
            last: reference.last.map(moved),
        })),
        Expr::Call(Function::Row, args) if args.is_empty() => {
            let own = Reference::to(SheetRef::Own, Coord::Relative(rows), Coord::Absolute(0));
            Some(Expr::Call(Function::Row, vec![Expr::Ref(own)]))
        }
        _ => None,
    })
}

//! A straight-line program over registers, each of which holds one number for each lane.

use crate::formula::{Expr, Op};

/// The furthest, in periods or in columns, that a program reads its own results.
pub(super) const REACH: usize = 4;
/// Room before lane 0 for what lies within reach, and a whole cache line.
pub(super) const PAD: usize = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Operand {
    pub(super) register: usize,
    /// How many periods earlier the value was computed.
    pub(super) back: usize,
    /// How many columns earlier, in the direction of the flow.
    pub(super) behind: usize,
}

impl From<usize> for Operand {
    fn from(register: usize) -> Self {
        Self {
            register,
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// a × b + c.
    MulAdd,
    /// a − b.
    Subtract,
    Min,
    Max,
    /// c if a and b compare so, else d.
    Select(Op),
    /// 1 / a.
    Reciprocal,
    /// The quotient and the remainder of a × b + c divided by d, whose reciprocal is e.
    DivMod,
}

/// Which inputs of a division are the same in every cell, and so are loaded only once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Uniform {
    None,
    /// b, as the radix is in a short division.
    Factor,
    /// d and e, as the radix is in a carry.
    Divisor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Step {
    pub(super) kind: Kind,
    pub(super) uniform: Uniform,
    /// The first stands in for those that a kind does not use.
    pub(super) inputs: [Operand; 5],
    /// A remainder goes to the register after this one.
    pub(super) output: usize,
}

impl Step {
    pub(super) fn outputs(&self) -> std::ops::Range<usize> {
        self.output..self.output + 1 + usize::from(self.kind == Kind::DivMod)
    }
}

/// Some of a formula that is read or evaluated outside the program.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Leaf {
    /// As it would read in the first row of a period.
    pub(super) expr: Expr,
    /// Whether it may differ from column to column, and from period to period.
    pub(super) across: bool,
    pub(super) down: bool,
}

#[derive(Debug, Default)]
pub(super) struct Program {
    pub(super) registers: usize,
    /// Each with its register.
    pub(super) leaves: Vec<(usize, Leaf)>,
    /// Steps that read only what is the same along a row.
    pub(super) setup: Vec<Step>,
    pub(super) steps: Vec<Step>,
    /// Each line, with the register that ends up holding it.
    pub(super) results: Vec<(usize, usize)>,
    /// Whether each cell reads its neighbours on the right, as carries do, not those on the left.
    pub(super) leftward: bool,
    /// MIN and MAX pass over a blank, where arithmetic takes it for 0.
    pub(super) blank_is_zero: bool,
}

impl Program {
    pub(super) fn all_steps(&self) -> impl Iterator<Item = &Step> {
        self.setup.iter().chain(&self.steps)
    }

    /// Every use of a result from an earlier period or column, once each.
    pub(super) fn earlier(&self) -> Vec<Operand> {
        let mut found = Vec::new();
        for input in self.steps.iter().flat_map(|step| step.inputs) {
            if input.back + input.behind > 0 && !found.contains(&input) {
                found.push(input);
            }
        }
        found
    }

    pub(super) fn line_of(&self, register: usize) -> usize {
        let found = self.results.iter().find(|(_, own)| *own == register);
        found.map_or(0, |(line, _)| *line)
    }

    pub(super) fn register_of(&self, line: usize) -> usize {
        let found = self.results.iter().find(|(own, _)| *own == line);
        found.map_or(0, |(_, register)| *register)
    }

    /// Whether every step gives 0, and trips no guard, wherever the earlier results are all 0.
    pub(super) fn keeps_zero(&self) -> bool {
        let mut zero = vec![false; self.registers];
        for (register, leaf) in &self.leaves {
            zero[*register] = leaf.expr == Expr::Literal(0.0.into());
        }
        self.steps.iter().all(|step| {
            let is_zero = |i: Operand| i.back + i.behind > 0 || zero[i.register];
            let [a, b, c, d, _] = step.inputs.map(is_zero);
            let keeps = match step.kind {
                Kind::MulAdd | Kind::DivMod => (a || b) && c,
                Kind::Subtract | Kind::Max => a && b,
                Kind::Min => a || b,
                Kind::Select(_) => c && d,
                Kind::Reciprocal => false,
            };
            zero[step.outputs()].fill(keeps);
            keeps
        })
    }
}

/// How many numbers a register of `lanes` takes, with [`PAD`] more on each side.
pub(super) fn register_length(lanes: usize) -> usize {
    lanes.next_multiple_of(PAD) + 2 * PAD
}

/// Zeros for `count` registers, one after another. Lane 0 of each starts a cache line.
pub(super) fn registers(memory: &mut Vec<f64>, count: usize, lanes: usize) -> &mut [f64] {
    let length = count * register_length(lanes);
    memory.clear();
    memory.resize(length + PAD, 0.0);
    let skipped = memory.as_ptr().align_offset(PAD * size_of::<f64>());
    &mut memory[skipped.min(PAD)..][..length]
}

/// The slots of one register, by where they start.
#[derive(Clone, Copy, Default)]
pub(super) struct Slots {
    pub(super) first: usize,
    /// From one phase to the next; 0 if there is only one slot.
    pub(super) stride: usize,
}

impl Slots {
    /// Where lane 0 is.
    #[inline(always)]
    pub(super) fn at(self, phase: usize) -> usize {
        self.first + phase * self.stride + PAD
    }
}

//! MATCH and the lookups.

use crate::engine::fault::Doubt;
use crate::engine::interpret::convert::Outcome;
use crate::engine::interpret::criterion::{Criterion, Rule};
use crate::engine::interpret::interpreter::Interpreter;
use crate::engine::interpret::operand::{Operand, given, number_or};
use crate::engine::interpret::ranges::summary::Measure;
use crate::formula::{CellError, Function, Op, Pos, Value};

/// How a value is looked for.
#[derive(Clone, Copy)]
enum Search {
    /// The first that is equal, or from the end the last.
    Equal { rule: Rule, from_end: bool },
    /// The same or, failing that, the nearest on the side that `op` passes.
    Nearest { op: Op, from_end: bool },
    /// By halving: the last that `op` passes, in a list in which those come first.
    InOrder(Op),
}

const EXACT: Search = Search::Equal {
    rule: Rule::Wildcards,
    from_end: false,
};
const RISING: Search = Search::InOrder(Op::LessOrEqual);

impl Interpreter<'_> {
    pub(super) fn look_up(&mut self, function: Function, args: &[Operand]) -> Outcome<Operand> {
        let (wanted, list) = (args[0].value()?, &args[1]);
        let (rows, columns) = list.size()?;
        let position = |index: u32| Value::from(f64::from(index + 1)).into();
        match function {
            Function::Match => {
                let search = match number_or(args.get(2), 1.0)? {
                    0.0 => EXACT,
                    ..0.0 => Search::InOrder(Op::GreaterOrEqual),
                    _ => RISING,
                };
                self.find(wanted, list, search).map(position)
            }
            Function::XMatch => self.find_by_modes(function, args, 2).map(position),
            Function::XLookup => {
                let (results, along_row) = (args[2].size()?, rows == 1 && columns > 1);
                if (along_row && results.1 != columns) || (!along_row && results.0 != rows) {
                    return Err(CellError::Value.into());
                }
                match (self.find_by_modes(function, args, 4), given(args, 3)) {
                    (Err(halt), Some(otherwise)) if halt == CellError::NotAvailable.into() => {
                        Ok(otherwise.clone())
                    }
                    (index, _) => line(&args[2], index?, along_row),
                }
            }
            Function::Lookup => {
                let along_row = columns > rows;
                let index = self.find(wanted, &line(list, 0, !along_row)?, RISING)?;
                let results = match args.get(2) {
                    Some(results) => results.clone(),
                    None => line(list, rows.min(columns) - 1, !along_row)?,
                };
                // Excel goes on past the end of results that are too short.
                let result = line(&results, index, results.size()?.0 == 1);
                let result = result.map_err(|_| Doubt::Arguments(function))?;
                Ok(self.single(result, 0)?.into())
            }
            _ => {
                let (along_row, offset) = (function == Function::HLookup, args[2].number()?);
                let in_order = args.get(3).map_or(Ok(true), Operand::truth)?;
                let search = if in_order { RISING } else { EXACT };
                let index = self.find(wanted, &line(list, 0, !along_row)?, search)?;
                let offset = (offset as u32).checked_sub(1).ok_or(CellError::Value)?;
                let result = match along_row {
                    true => list.part(Some(offset), Some(index)),
                    false => list.part(Some(index), Some(offset)),
                };
                Ok(self.single(result?, 0)?.into())
            }
        }
    }

    /// For XMATCH and XLOOKUP, whose two modes begin at the argument `first`.
    fn find_by_modes(
        &mut self,
        function: Function,
        args: &[Operand],
        first: usize,
    ) -> Outcome<u32> {
        let (wanted, (rows, columns)) = (args[0].value()?, args[1].size()?);
        let matching = number_or(given(args, first), 0.0)? as i64;
        let searching = number_or(given(args, first + 1), 1.0)? as i64;
        if rows.min(columns) > 1
            || !(-1..=3).contains(&matching)
            || !(1..=2).contains(&searching.abs())
        {
            return Err(CellError::Value.into());
        }
        // These two look for an empty cell too, and for regular expressions.
        if *wanted == Value::Blank || matching == 3 {
            return Err(Doubt::Arguments(function).into());
        }
        let search = |from_end| match matching {
            -1 => Search::Nearest {
                op: Op::LessOrEqual,
                from_end,
            },
            1 => Search::Nearest {
                op: Op::GreaterOrEqual,
                from_end,
            },
            0 => Search::Equal {
                rule: Rule::Lookup,
                from_end,
            },
            _ => Search::Equal {
                rule: Rule::Wildcards,
                from_end,
            },
        };
        if searching.abs() == 2 {
            // Halving finds the same, if the list is in order and has the value only once.
            let op = if searching > 0 {
                Op::LessOrEqual
            } else {
                Op::GreaterOrEqual
            };
            let halved = self.find(wanted, &args[1], Search::InOrder(op));
            let ends = [false, true].map(|from_end| self.find(wanted, &args[1], search(from_end)));
            if halved == Err(Doubt::Unsorted.into()) || ends[0] != ends[1] {
                return Err(Doubt::Unsorted.into());
            }
        }
        self.find(wanted, &args[1], search(searching == -1))
    }

    /// How many values of one row or column come before the one that is found.
    fn find(&mut self, wanted: &Value, list: &Operand, search: Search) -> Outcome<u32> {
        let (rows, columns) = list.size()?;
        if rows.min(columns) > 1 {
            return Err(CellError::NotAvailable.into());
        }
        let (stretch, first) = self.stretch(list)?;
        let mut passing = |measure, rule, op, operand: &Value| {
            let test = Criterion::new(rule, op, operand.clone());
            self.summary(&stretch, measure, Some(&test))
        };
        let index = |pos: Pos| pos.row - first.row + pos.col - first.col;
        let (found, from_end) = match search {
            Search::Equal { rule, from_end } => {
                (passing(Measure::Values, rule, Op::Equal, wanted), from_end)
            }
            Search::Nearest { op, from_end } => {
                let side = if op == Op::LessOrEqual {
                    Measure::Greatest
                } else {
                    Measure::Least
                };
                let nearest = passing(side, Rule::Lookup, op, wanted).extreme;
                (
                    passing(Measure::Values, Rule::Lookup, Op::Equal, &nearest),
                    from_end,
                )
            }
            // Wherever the halving looks, it ends in one place if no value that fails comes before
            // one that passes, and those that are equal stand together at the turn.
            Search::InOrder(op) => {
                let failing = if op == Op::LessOrEqual {
                    Op::Greater
                } else {
                    Op::Less
                };
                let [pass, fail, equal] = [op, failing, Op::Equal]
                    .map(|op| passing(Measure::Values, Rule::Lookup, op, wanted));
                let (_, turn) = pass.ends.ok_or(CellError::NotAvailable)?;
                let together = |(from, to): (Pos, Pos)| {
                    let listed = u64::from(index(to) - index(from) + 1);
                    to == turn && listed == equal.count
                };
                if fail.ends.is_some_and(|(first, _)| first < turn)
                    || !equal.ends.is_none_or(together)
                {
                    return Err(Doubt::Unsorted.into());
                }
                (pass, true)
            }
        };
        let (first, last) = found.ends.ok_or(CellError::NotAvailable)?;
        Ok(index(if from_end { last } else { first }))
    }
}

/// A column of `table`, or a row.
fn line(table: &Operand, index: u32, is_column: bool) -> Outcome<Operand> {
    match is_column {
        true => table.part(None, Some(index)),
        false => table.part(Some(index), None),
    }
}

//! Walks the bound expression, and has each operation laid out in a stage or a few.

use std::collections::HashSet;

use super::dispatch::{Way, way};
use super::estimate;
use super::layout::Grid;
use super::names::{self, Named, Names};
use super::operand::{Operation, operands_of};
use super::plan::{Laid, PlanError, name};
use super::real::column;
use super::value::Value;
use super::whole::is_kept_exact;
use crate::expr::{Definition, Expr, Kind, Operator};
use crate::sheet::SheetName;
use crate::watch::Watcher;
use crate::words::{Message, message};

/// A named power with more digits is only formed where more than its remainder is wanted.
const LONGEST_NAMED_POWER: i64 = 2000;

pub(super) struct Stages<'a> {
    names: Names,
    watcher: &'a dyn Watcher,
}

impl<'a> Stages<'a> {
    pub(super) fn of(expr: &Expr, watcher: &'a dyn Watcher) -> Laid<Self> {
        let names = Names::default();
        let mut stages = Self { names, watcher };
        for definition in expr.definitions() {
            let (value, names) = (&definition.value, &stages.names);
            let (is_integer, has_power) =
                (stages.is_integer(value)?, names.has_power(value, |_| true));
            let is_short =
                || estimate::exponent(value, watcher).is_ok_and(|e| e < Some(LONGEST_NAMED_POWER));
            let is_open = names.is_open(value) && (!is_integer || has_power && !is_short());
            let named = Named {
                is_integer,
                is_open,
                has_power: is_open && has_power,
                ..Named::default()
            };
            stages.names.insert(definition, named);
        }
        Ok(stages)
    }

    /// Whether `expr` is made of integers by operations that give integers.
    pub(super) fn is_integer(&self, expr: &Expr) -> Laid<bool> {
        self.is_integer_within(expr, false)
    }

    /// Under `mod` a negative power is that of the inverse, and so an integer too.
    fn is_integer_within(&self, expr: &Expr, under_mod: bool) -> Laid<bool> {
        let under_mod = under_mod && self.names.is_open(expr);
        Ok(match &expr.kind {
            Kind::Number(_) | Kind::Input(_) => expr.literal().is_some_and(|n| n.exponent >= 0),
            Kind::Name(definition) => self.names.of(definition).is_integer,
            Kind::Binary(Operator::Mod, dividend, divisor) => {
                self.is_integer_within(dividend, true)? && self.is_integer(divisor)?
            }
            Kind::Binary(Operator::Power, base, exponent) => {
                self.is_integer_within(base, under_mod)?
                    && self.is_integer(exponent)?
                    && (under_mod || estimate::integer(exponent, self.watcher)? >= 0.into())
            }
            _ if matches!(way(expr).0, Way::Real(_) | Way::NoGrid) => false,
            _ => {
                let mut all = true;
                for part in expr.children() {
                    all &= self.is_integer_within(part, under_mod)?;
                }
                all
            }
        })
    }

    pub(super) fn lay(&self, grid: &mut Grid, expr: &Expr) -> Laid<Value> {
        self.titled(grid, expr, None)
    }

    fn titled(&self, grid: &mut Grid, expr: &Expr, title: Option<&Message>) -> Laid<Value> {
        match &expr.kind {
            Kind::Name(definition) => return self.named(grid, definition),
            Kind::Script { answer, .. } => return self.script(grid, expr, answer),
            _ => {}
        }
        let of_integers = self.is_integer(expr)?;
        let (operands, taken) = column::addends(expr).unzip();
        let operation = Operation {
            expr,
            operands: &operands.unwrap_or_else(|| operands_of(expr)),
            of_integers,
            title,
            names: &self.names,
            lay: &|grid, part| self.lay(grid, part),
        };
        let value = match way(expr) {
            _ if let Some(taken) = taken => column::run(grid, operation, &taken)?,
            (Way::Integer(method), _) => method(grid, operation)?.into(),
            (Way::Either(method, _), _) if of_integers => method(grid, operation)?.into(),
            (Way::Real(method) | Way::Any(method) | Way::Either(_, method), _) => {
                method(grid, operation)?
            }
            (Way::NoGrid, reason) => return Err(PlanError::NoGrid(reason)),
        };
        grid.check()?;
        // A denominator is only worth keeping over a numerator that is exact.
        if value.bottom.is_some() && !value.is_exact() && !is_kept_exact(grid, expr)? {
            return Ok(value.fixed(grid).into());
        }
        Ok(value)
    }

    /// Names are laid in their order. An input waits for the operations that read it, and an open
    /// power for one that needs it whole.
    fn script(&self, grid: &mut Grid, script: &Expr, answer: &Expr) -> Laid<Value> {
        let uses = script.nodes().filter_map(|node| match &node.kind {
            Kind::Name(definition) => Some(&definition.name),
            _ => None,
        });
        let used: HashSet<_> = uses.collect();
        for definition in script.definitions() {
            // An earlier layout, with too few places, may have left a value.
            self.names.of(definition).value.set(None);
        }
        for definition in script.definitions() {
            let waits = definition.value.resolved().literal().is_some()
                || self.names.of(definition).has_power;
            if !(waits && used.contains(&definition.name)) {
                self.named(grid, definition)?;
            }
        }
        self.lay(grid, answer)
    }

    fn named(&self, grid: &mut Grid, definition: &Definition) -> Laid<Value> {
        let (own, known) = (&definition.name, &self.names.of(definition).value);
        if let Some(value) = known.get() {
            return Ok(value);
        }
        if let Kind::Input(_) = definition.value.kind {
            return self.lay(grid, &definition.value);
        }
        let title = Message::verbatim(format!("{own} = {}", name(&definition.value)));
        let value = self.titled(grid, &definition.value, Some(&title))?;
        let stage = grid.sheet(SheetName::Working).stages.last();
        if stage.is_none_or(|stage| stage.label != title) {
            grid.open_stage(message!(stage_value_of, name = own));
        }
        let value = names::label(grid, own, value);
        known.set(Some(value));
        Ok(value)
    }
}

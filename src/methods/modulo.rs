//! `mod`, which reaches into sums and products of powers.
//!
//! The remainder of a sum or a product is that of the sum or product of the remainders. So where all
//! is made of integers, each part is reduced as soon as it is made and no number grows long:
//! (7^5 + 1) mod 10 = (7^5 mod 10 + 1) mod 10. There a negative power is one of the inverse.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use super::integer::division::{self, with_sign_of_divisor};
use super::integer::power::{self, Modulus, exponent_need};
use super::layout::{Detail, Grid, Number};
use super::limits::{Limit, MAX_FILLS};
use super::names::{Names, at};
use super::need::Need;
use super::operand::{Operation, operands_of};
use super::plan::{Laid, PlanError, lasting_name, name};
use super::real::{arithmetic, column, lists, sum};
use super::value::Value;
use super::whole;
use crate::direct;
use crate::expr::{Expr, Function, Kind, Operator};
use crate::sheet::Trouble;
use crate::watch::Watcher;
use crate::words::{Message, message};

pub(super) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let (dividend, names) = (operation.operands[0], operation.names);
    if !names.has_power(dividend, |_| true) {
        return match operation.of_integers {
            true => division::modulo(grid, operation).map(Value::from),
            false => arithmetic::modulo(grid, operation),
        };
    }
    let fractions = match operation.of_integers {
        true => Vec::new(),
        false => Search::new(names, grid.watcher).first_of(operation.operands)?,
    };
    if fractions.is_empty() {
        return in_remainders(grid, operation).map(Value::from);
    }
    let value = arithmetic::modulo(grid, operation)?;
    let may_be_negative = |exponent: &Expr| {
        let typed = exponent.resolved().literal();
        typed.is_none_or(|typed| typed.negative || typed.exponent < 0)
    };
    if names.has_power(dividend, may_be_negative) {
        for part in fractions.iter().filter(|part| !part.inputs().is_empty()) {
            keep_fractional(grid, operation, part)?;
        }
    }
    Ok(value)
}

/// 2.5^-1 mod 3 is 0.4, but 2^-1 mod 3 is the inverse 2. So `part` may not be retyped as an integer.
fn keep_fractional(grid: &mut Grid, operation: Operation, part: &Expr) -> Laid<()> {
    // Retyped limits could leave out the term that has the fraction.
    if matches!(part.kind, Kind::Sum { .. }) {
        return Err(PlanError::no_grid(operation.expr));
    }
    let name = &lasting_name(part, grid.request);
    let title = Some(&message!(stage_is_whole, name));
    let operands = &[part];
    let [value] = Operation {
        operands,
        title,
        ..operation
    }
    .values(grid, [Need::ARGUMENT])?;
    let (_, is_whole) = whole::cut(grid, value, part, false);
    grid.add_proviso(part, message!(need_while_fractional, name));
    let detail = message!(need_fractional, name);
    grid.require(format!("NOT({is_whole})"), Trouble::OutOfRange, detail);
    Ok(())
}

fn in_remainders(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let (dividend, modulus) = (operation.operands[0], operation.operands[1]);
    if let Kind::Binary(Operator::Power, base, _) = &dividend.kind
        && !operation.names.is_open(base)
    {
        let operands = &[operands_of(dividend), vec![modulus]].concat();
        return power::modular(
            grid,
            Operation {
                operands,
                ..operation
            },
        );
    }
    let (operands, title) = (&[modulus], Some(&message!(stage_modulus)));
    let [number] = Operation {
        operands,
        title,
        ..operation
    }
    .integers(grid, [Need::DIVISOR])?;
    grid.with_detail(Detail::Checked, |grid| {
        let remainders = Remainders {
            whole: operation,
            modulus: Modulus::new(grid, number),
            named: RefCell::default(),
        };
        let remainder = remainders.of(grid, dividend)?.top.number;
        Ok(with_sign_of_divisor(grid, remainder, number))
    })
}

struct Remainders<'a> {
    whole: Operation<'a>,
    modulus: Modulus,
    named: RefCell<HashMap<String, Value>>,
}

impl Remainders<'_> {
    /// The remainder of an open part, with either sign. Any other is laid out whole.
    fn of(&self, grid: &mut Grid, part: &Expr) -> Laid<Value> {
        let whole = self.whole;
        if !whole.names.is_open(part) {
            return Ok(whole.integer(grid, part, true, None)?.into());
        }
        if let Kind::Name(definition) = &part.kind {
            let known = self.named.borrow().get(&definition.name).copied();
            let value = known.map_or_else(|| self.of(grid, &definition.value), Ok)?;
            self.named
                .borrow_mut()
                .insert(definition.name.clone(), value);
            return Ok(value);
        }
        let operands = &operands_of(part);
        // An exponent and a sum's limits count in full, and so does a base made of fractions.
        let in_full = match &part.kind {
            Kind::Binary(Operator::Power, base, _) => {
                let is_plain = whole.of_integers
                    || Search::new(whole.names, grid.watcher)
                        .within(base)?
                        .is_empty();
                &operands[usize::from(is_plain)..]
            }
            Kind::Sum { .. } => &operands[..2],
            _ => &[],
        };
        let lay = &|grid: &mut Grid, operand: &Expr| match in_full
            .iter()
            .any(|own| std::ptr::eq(*own, operand))
        {
            true => (whole.lay)(grid, operand),
            false => self.of(grid, operand),
        };
        let text = Expr::binary(
            Operator::Mod,
            part.clone(),
            whole.expr.children()[1].clone(),
        );
        let title = Some(&Message::verbatim(name(&text)));
        let operation = Operation {
            expr: part,
            operands,
            of_integers: true,
            title,
            lay,
            ..whole
        };
        let value = match &part.kind {
            Kind::Binary(Operator::Power, ..) => {
                return self.power(grid, operation).map(Value::from);
            }
            Kind::Binary(Operator::Add, ..) => arithmetic::add(grid, operation),
            Kind::Binary(Operator::Subtract, ..) => arithmetic::subtract(grid, operation),
            Kind::Binary(Operator::Multiply, ..) => arithmetic::multiply(grid, operation),
            Kind::Call(Function::Total, _) => column::total(grid, operation),
            Kind::Call(Function::Product, _) => lists::product(grid, operation),
            Kind::Negate(_) => arithmetic::negate(grid, operation),
            Kind::Sum { .. } => sum::term_by_term(grid, operation),
            _ => Err(PlanError::no_grid(part)),
        }?;
        Ok(self.modulus.reduce(grid, value.top.number).into())
    }

    fn power(&self, grid: &mut Grid, operation: Operation) -> Laid<Number> {
        let need = exponent_need(grid, operation.operands[1], self.whole.expr)?;
        let [base, exponent] = operation.integers(grid, [Need::INTEGER, need])?;
        let names = [operation.operands[0], self.whole.operands[1]]
            .map(|part| lasting_name(part, grid.request));
        self.modulus.signed_power(grid, base, exponent, names)
    }
}

/// Looks, as `direct` does, for what keeps a remainder from being one of integers.
struct Search<'a> {
    names: &'a Names,
    watcher: &'a dyn Watcher,
    /// The names in which nothing was found.
    clear: HashSet<String>,
    terms: usize,
}

impl<'a> Search<'a> {
    fn new(names: &'a Names, watcher: &'a dyn Watcher) -> Self {
        Self {
            names,
            watcher,
            clear: HashSet::new(),
            terms: 0,
        }
    }

    /// What is found in the dividend, or else the modulus if that is no integer.
    fn first_of(&mut self, operands: &[&Expr]) -> Laid<Vec<Expr>> {
        self.within(operands[0])
            .and_then(|found| self.or_whole(found, operands[1]))
    }

    /// Nothing if `part` is made of integers. Else some parts that are none, which together are why.
    fn within(&mut self, part: &Expr) -> Laid<Vec<Expr>> {
        let mut found = Vec::new();
        match &part.kind {
            _ if !self.names.is_open(part) => return self.or_whole(found, part),
            Kind::Name(definition) if self.clear.contains(&definition.name) => {}
            Kind::Name(definition) => {
                found = self.within(&definition.value)?;
                self.clear
                    .extend(found.is_empty().then(|| definition.name.clone()));
            }
            Kind::Binary(Operator::Power, base, exponent) => {
                found = self.within(base)?;
                // Fractions may still add up to an integer.
                if !found.is_empty() && self.names.is_open(base) {
                    let whole = self.or_whole(Vec::new(), base)?;
                    found = if whole.is_empty() {
                        whole
                    } else {
                        [found, whole].concat()
                    };
                }
                return self.or_whole(found, exponent);
            }
            Kind::Sum {
                variable,
                from,
                to,
                term,
            } => {
                for k in sum::count(from, self.watcher)?..=sum::count(to, self.watcher)? {
                    self.terms += 1;
                    if self.terms > MAX_FILLS {
                        return Err(PlanError::TooMuchWork(Limit::Fills));
                    }
                    if !self
                        .within(&at(term, variable, &Expr::integer(k)))?
                        .is_empty()
                    {
                        return Ok(vec![part.clone()]);
                    }
                }
            }
            _ => {
                for operand in part.children() {
                    found = self.within(operand)?;
                    if !found.is_empty() {
                        break;
                    }
                }
            }
        }
        Ok(found)
    }

    /// `found`, or if that is empty, `part` unless its whole value is an integer.
    fn or_whole(&self, found: Vec<Expr>, part: &Expr) -> Laid<Vec<Expr>> {
        if !found.is_empty()
            || direct::exact(part, self.watcher)?.is_some_and(|value| value.is_int())
        {
            return Ok(found);
        }
        let is_input = part.resolved().literal().is_some();
        Ok(vec![if is_input { part.resolved() } else { part }.clone()])
    }
}

//! What is known of each name in `p=61; n=p*p; …`, and the rows that carry its label.

use std::cell::Cell;
use std::collections::HashMap;

use super::layout::{Detail, Grid, Number};
use super::value::Value;
use crate::expr::{Definition, Expr, Function, Kind, Operator};
use crate::words::{Message, message};

/// The first sheet shows a named integer of up to so many cells. A longer one would only be in the way.
const MOST_SHOWN_CELLS: u32 = 200;

#[derive(Default)]
pub(super) struct Named {
    pub(super) is_integer: bool,
    /// `mod` works from its definition, since its value is no integer or too long to form.
    pub(super) is_open: bool,
    /// It is open, and `mod` would reach a power in it.
    pub(super) has_power: bool,
    /// Set once it is on the grid.
    pub(super) value: Cell<Option<Value>>,
}

pub(super) struct Names {
    defined: HashMap<String, Named>,
    /// Stands for the counter of a sum that is copied down.
    counter: Named,
}

impl Default for Names {
    fn default() -> Self {
        let counter = Named {
            is_integer: true,
            ..Named::default()
        };
        let defined = HashMap::new();
        Self { defined, counter }
    }
}

impl Names {
    pub(super) fn insert(&mut self, definition: &Definition, named: Named) {
        self.defined.insert(definition.name.clone(), named);
    }

    /// The parser has seen to it that each name is defined before it is used.
    pub(super) fn of(&self, definition: &Definition) -> &Named {
        self.defined.get(&definition.name).unwrap_or(&self.counter)
    }

    /// Whether a remainder of `part` is worked out from the remainders of its operands.
    pub(super) fn is_open(&self, part: &Expr) -> bool {
        use Operator::*;
        match &part.kind {
            Kind::Name(definition) => self.of(definition).is_open,
            Kind::Negate(_) | Kind::Sum { .. } => true,
            Kind::Binary(operator, ..) => matches!(operator, Add | Subtract | Multiply | Power),
            Kind::Call(function, _) => matches!(function, Function::Total | Function::Product),
            _ => false,
        }
    }

    /// Whether `mod` would reach a power in `part` whose exponent `counts`. Any in a name does.
    pub(super) fn has_power(&self, part: &Expr, counts: fn(&Expr) -> bool) -> bool {
        match &part.kind {
            _ if !self.is_open(part) => false,
            Kind::Name(definition) => self.of(definition).has_power,
            Kind::Binary(Operator::Power, base, by) => counts(by) || self.has_power(base, counts),
            // The counter never falls below the first limit.
            Kind::Sum {
                variable,
                from,
                term,
                ..
            } => self.has_power(&at(term, variable, from), counts),
            _ => part
                .children()
                .iter()
                .any(|part| self.has_power(part, counts)),
        }
    }
}

/// `term` with `value` in place of the counter `variable`.
pub(super) fn at(term: &Expr, variable: &str, value: &Expr) -> Expr {
    let counter = Kind::Variable(variable.to_owned());
    term.replaced(&mut |node| (node.kind == counter).then(|| value.kind.clone()))
}

/// Copies `value` into rows that bear its `name`, for every use to read.
pub(super) fn label(grid: &mut Grid, name: &str, mut value: Value) -> Value {
    let mut copy = |number: Number, label| {
        grid.with_detail(Detail::Shown, |grid| grid.copy(number, number.width, label))
    };
    let mut label = match value.bottom {
        Some(_) => message!(label_numerator_of, name),
        None => Message::verbatim(name),
    };
    if value.top.places != 0 {
        label = message!(label_scaled, label, places = value.top.places);
    }
    value.top.number = copy(value.top.number, label);
    value.bottom = value
        .bottom
        .map(|bottom| copy(bottom, message!(label_denominator_of, name)));
    let is_integer = value.is_exact() && value.bottom.is_none() && value.top.places == 0;
    if is_integer && value.top.number.width <= MOST_SHOWN_CELLS {
        let text = grid.as_text(value.top.number);
        grid.show(name, text);
    }
    value
}

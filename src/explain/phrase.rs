//! A part of a formula, in words.

use std::cmp::Ordering;

use super::reader::{Reader, operand};
use crate::formula::{Expr, Formula, Function, Op, Value};
use crate::sheet::{Address, Role};
use crate::words::{Message, message};

/// A longer run of operands is shown by its ends.
const OPERANDS_SHOWN: usize = 8;

impl Reader<'_> {
    pub(super) fn phrase(&self, part: &Expr) -> String {
        match part {
            Expr::Ref(_) | Expr::Name(_) => match self.single_cell(part) {
                Some(cell) => self.cell_phrase(cell),
                None => self.printed(part).replace('$', ""),
            },
            Expr::Paren(inner) => format!("({})", self.phrase(inner)),
            Expr::Negate(inner) => format!("−{}", self.term(inner)),
            Expr::Chain(first, rest) => self.chain(first, rest),
            Expr::Call(function, arguments) => self.call(part, *function, arguments),
            _ => self.with_numbers(part),
        }
    }

    /// A phrase among others. One with words of its own goes in brackets, after its number.
    fn term(&self, part: &Expr) -> String {
        if let Some(carry) = self.carry(part) {
            return carry;
        }
        let phrase = self.phrase(part);
        match part {
            Expr::Call(function, _) if phrase.contains(' ') => match self.evaluate(part) {
                Some(number @ Value::Number(_)) if *function != Function::If => {
                    format!("{} ({phrase})", operand(&number))
                }
                _ => format!("({phrase})"),
            },
            _ => phrase,
        }
    }

    /// A carry that has no cell of its own: the quotient, by a power of ten, of something in the
    /// next column.
    fn carry(&self, part: &Expr) -> Option<String> {
        let Expr::Call(Function::Quotient, arguments) = part else {
            return None;
        };
        let [dividend, Expr::Literal(radix)] = &arguments[..] else {
            return None;
        };
        let is_next =
            |cell: Address| cell.sheet == self.cell.sheet && cell.pos.col == self.cell.pos.col + 1;
        if radix.to_string().trim_end_matches('0') != "1" || !self.reads(dividend, is_next) {
            return None;
        }
        let carry = self.evaluate(part)?.to_string();
        let dividend = self.with_numbers(dividend);
        let dividend = dividend.replace('*', " × ").replace('+', " + ");
        Some(self.say(message!(explain_carry, carry, dividend)))
    }

    /// A sheet made elsewhere has no roles, but a MOD just to the left is a remainder all the same.
    fn role(&self, cell: Address) -> Role {
        let Some(fill) = self.values.book().fill_at(cell) else {
            return Role::Plain;
        };
        match (fill.role, fill.formula().map(Formula::expr)) {
            (Role::Plain, Some(Expr::Call(Function::Mod, _)))
                if cell.pos.col + 1 == self.cell.pos.col =>
            {
                Role::Remainder
            }
            (role, _) => role,
        }
    }

    /// Texts, and what travels between cells, are named with where they come from.
    fn cell_phrase(&self, cell: Address) -> String {
        let (value, role) = (operand(&self.get(cell)), self.role(cell));
        let label = self.values.book().label(cell);
        if value.starts_with('"') {
            return format!("{label} ({value})");
        }
        if !matches!(role, Role::Carry | Role::Remainder | Role::Sum) {
            return value;
        }
        let own = self.cell.pos;
        let near = cell.sheet == self.cell.sheet && cell.pos.col.abs_diff(own.col) <= 1;
        let place = match (cell.pos.col.cmp(&own.col), cell.pos.row.cmp(&own.row)) {
            _ if !near => Message::verbatim(label),
            (Ordering::Less, _) => message!(explain_left),
            (Ordering::Greater, _) => message!(explain_right),
            (_, Ordering::Less) => message!(explain_above),
            _ => message!(explain_below),
        };
        self.say(message!(explain_from, role = role.name(), value, place))
    }

    fn chain(&self, first: &Expr, rest: &[(Op, Expr)]) -> String {
        let mut operands = vec![first];
        operands.extend(rest.iter().map(|(_, operand)| operand));
        // As on paper: the remainder leads its sum, and is then multiplied by the radix.
        let only = |op| rest.iter().all(|(other, _)| *other == op);
        if only(Op::Add) || only(Op::Multiply) {
            let is_remainder = |cell| self.role(cell) == Role::Remainder;
            operands.sort_by_cached_key(|operand| !self.reads(operand, is_remainder));
        }
        let mut text = self.term(operands[0]);
        for (index, ((op, _), operand)) in rest.iter().zip(&operands[1..]).enumerate() {
            let sign = self.sign(*op);
            if rest.len() < OPERANDS_SHOWN || index < 2 || index + 1 == rest.len() {
                text += &format!(" {sign} {}", self.term(operand));
            } else if index == 2 {
                text += &format!(" {sign} …");
            }
        }
        text
    }

    /// Whether `part` reads a single cell for which `wanted` holds.
    fn reads(&self, part: &Expr, wanted: impl Fn(Address) -> bool) -> bool {
        let mut found = false;
        part.walk(&mut |inner| found |= self.single_cell(inner).is_some_and(&wanted));
        found
    }

    fn sign(&self, op: Op) -> String {
        let sign = match op {
            Op::Multiply => "×",
            Op::Divide => "÷",
            Op::Subtract => "−",
            Op::NotEqual => "≠",
            Op::LessOrEqual => "≤",
            Op::GreaterOrEqual => "≥",
            Op::Join => return self.say(message!(explain_join)),
            _ => op.symbol(),
        };
        sign.to_owned()
    }

    fn call(&self, whole: &Expr, function: Function, arguments: &[Expr]) -> String {
        if let Some((_, branch)) = self.branch(whole) {
            return self.phrase(branch);
        }
        let worded = self.wording(function, arguments);
        worded.map_or_else(|| self.with_numbers(whole), |words| self.say(words))
    }

    fn wording(&self, function: Function, arguments: &[Expr]) -> Option<Message> {
        use Function::*;
        let terms = || {
            arguments
                .iter()
                .map(|part| Message::verbatim(self.term(part)))
        };
        let all = || Message::joined(terms(), message!(explain_list));
        let [a, b, c] = [0, 1, 2].map(|index| move || self.term(&arguments[index]));
        Some(match (function, arguments.len()) {
            (Quotient, _) => message!(explain_quotient, a = a(), b = b()),
            (Mod, _) => message!(explain_mod, a = a(), b = b()),
            (Int, _) => message!(explain_int, a = a()),
            (Abs, _) => message!(explain_abs, a = a()),
            (Sign, _) => message!(explain_sign, a = a()),
            (Power, _) => message!(explain_power, a = a(), b = b()),
            (Fact, _) => message!(explain_fact, a = a()),
            (Sqrt, _) => message!(explain_sqrt, a = a()),
            (Min, _) => message!(explain_min, all = all()),
            (Max, _) => message!(explain_max, all = all()),
            (Sum, _) => message!(explain_sum, all = all()),
            (Product, _) => message!(explain_product, all = all()),
            (SumIf, 3) => message!(explain_sumif, a = a(), b = b(), c = c()),
            (SumProduct, 2..) => message!(explain_sumproduct, all = all()),
            (Count, _) => message!(explain_count, all = all()),
            (If, 3) => message!(explain_if, a = a(), b = b(), c = c()),
            (IfError, _) => message!(explain_iferror, a = a(), b = b()),
            (And, _) => message!(explain_and, all = all()),
            (Or, _) => message!(explain_or, all = all()),
            (Index, 2) => message!(explain_index, a = a(), b = b()),
            (Index, 3) => message!(explain_index_table, a = a(), b = b(), c = c()),
            (Len, _) => message!(explain_len, a = a()),
            (Left, 2) => message!(explain_first, a = a(), b = b()),
            (Right, 2) => message!(explain_last, a = a(), b = b()),
            (Mid, _) => message!(explain_mid, a = a(), b = b(), c = c()),
            (Rept, _) => message!(explain_rept, a = a(), b = b()),
            (Text, _) => message!(explain_text, a = a(), b = b()),
            (Value, _) => message!(explain_value, a = a()),
            _ => return None,
        })
    }
}

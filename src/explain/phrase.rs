//! A part of a formula, in words.

use std::cmp::Ordering;

use super::{Reader, operand};
use crate::formula::{Expr, Formula, Function, Op, Value};
use crate::sheet::{Address, Role};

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
        let carry = self.evaluate(part)?;
        let dividend = self
            .with_numbers(dividend)
            .replace('*', " × ")
            .replace('+', " + ");
        Some(self.language.pick(
            format!("carry {carry} from the right (out of {dividend})"),
            format!("右からの繰り上がり {carry}（{dividend} から）"),
        ))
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
        let (own, name) = (self.cell.pos, role.name().text(self.language));
        let near = cell.sheet == self.cell.sheet && cell.pos.col.abs_diff(own.col) <= 1;
        let (english, japanese) = match (cell.pos.col.cmp(&own.col), cell.pos.row.cmp(&own.row)) {
            _ if !near => (label.as_str(), label.as_str()),
            (Ordering::Less, _) => ("the left", "左"),
            (Ordering::Greater, _) => ("the right", "右"),
            (_, Ordering::Less) => ("above", "上"),
            _ => ("below", "下"),
        };
        self.language.pick(
            format!("{name} {value} from {english}"),
            format!("{japanese}からの{name} {value}"),
        )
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

    fn sign(&self, op: Op) -> &'static str {
        match op {
            Op::Multiply => "×",
            Op::Divide => "÷",
            Op::Subtract => "−",
            Op::NotEqual => "≠",
            Op::LessOrEqual => "≤",
            Op::GreaterOrEqual => "≥",
            Op::Join => self.language.pick("followed by", "に続けて"),
            _ => op.symbol(),
        }
    }

    fn call(&self, whole: &Expr, function: Function, arguments: &[Expr]) -> String {
        if let Some((_, branch)) = self.branch(whole) {
            return self.phrase(branch);
        }
        let Some((english, japanese)) = wording(function, arguments.len()) else {
            return self.with_numbers(whole);
        };
        let phrases: Vec<_> = arguments.iter().map(|part| self.term(part)).collect();
        // Odd pieces stood between braces.
        let pieces = self.language.pick(english, japanese).split(['{', '}']);
        let worded = pieces
            .enumerate()
            .map(|(index, piece)| match (index % 2, piece) {
                (0, _) => piece.to_owned(),
                (_, "all") => phrases.join(self.language.pick(" and ", "、")),
                (_, number) => {
                    let phrase = number.parse().ok().and_then(|n: usize| phrases.get(n));
                    phrase.cloned().unwrap_or_default()
                }
            });
        worded.collect()
    }
}

/// `{0}` stands for the first argument, and `{all}` for the list of them.
fn wording(function: Function, arguments: usize) -> Option<(&'static str, &'static str)> {
    use Function::*;
    Some(match (function, arguments) {
        (Quotient, _) => ("the quotient of {0} by {1}", "{0} を {1} で割った商"),
        (Mod, _) => ("the remainder of {0} by {1}", "{0} を {1} で割った余り"),
        (Int, _) => ("{0} rounded down", "{0} の切り捨て"),
        (Abs, _) => ("{0} without its sign", "{0} の絶対値"),
        (Sign, _) => ("the sign of {0}", "{0} の符号"),
        (Power, _) => ("{0} to the power {1}", "{0} の {1} 乗"),
        (Fact, _) => ("the factorial of {0}", "{0} の階乗"),
        (Sqrt, _) => ("the square root of {0}", "{0} の平方根"),
        (Min, _) => ("the smallest of {all}", "{all} の最小値"),
        (Max, _) => ("the largest of {all}", "{all} の最大値"),
        (Sum, _) => ("the total of {all}", "{all} の合計"),
        (Product, _) => ("the product of {all}", "{all} の積"),
        (SumIf, 3) => (
            "the total of {2} in the rows where {0} is {1}",
            "{0} が {1} である行の {2} の合計",
        ),
        (SumProduct, 2..) => (
            "the total of {all} multiplied cell by cell",
            "{all} をセルごとに掛けた合計",
        ),
        (Count, _) => ("the count of numbers in {all}", "{all} にある数の個数"),
        (If, 3) => ("{1} if {0}, else {2}", "{0} なら {1}、そうでなければ {2}"),
        (IfError, _) => ("{0}, or {1} if that is an error", "{0}（エラーなら {1}）"),
        (And, _) => ("{all}", "{all} がすべて成り立つ"),
        (Or, _) => ("one of {all}", "{all} のどれかが成り立つ"),
        (Index, 2) => ("cell number {1} of {0}", "{0} の {1} 番目"),
        (Index, 3) => ("row {1}, column {2} of {0}", "{0} の {1} 行 {2} 列目"),
        (Len, _) => ("the length of {0}", "{0} の文字数"),
        (Left, 2) => ("the first {1} characters of {0}", "{0} の先頭 {1} 文字"),
        (Right, 2) => ("the last {1} characters of {0}", "{0} の末尾 {1} 文字"),
        (Mid, _) => (
            "{2} characters of {0} from place {1}",
            "{0} の {1} 文字目からの {2} 文字",
        ),
        (Rept, _) => ("{0} repeated {1} times", "{0} の {1} 回の繰り返し"),
        (Text, _) => ("{0} written as {1}", "{0} を {1} の形で書いたもの"),
        (Value, _) => ("{0} read as a number", "{0} を数として読んだもの"),
        _ => return None,
    })
}

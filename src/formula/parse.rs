//! Reads a formula in Excel's notation. Loosest first:
//!
//! ```text
//! formula = ["="] chain(0)
//! chain(n) = chain(n+1) { operator(n) chain(n+1) }    0: = <> < <= > >=   1: &   2: + -   3: * /   4: ^
//! chain(5) = { "-" | "+" } atom ["%"]
//! atom    = number | "text" | #error | [sheet "!"] reference | name | name "(" arguments ")" | "(" chain(0) ")"
//! ```
//!
//! So `-2^2` is 4 and `2^3^2` is 64, as in a spreadsheet. Arguments are parted by `,` or `;`.

use super::{CellError, Expr, Function, Op, Pos, Reference, SheetRef, Value, scan};
use crate::words::{Message, message};

/// Excel nests 64 calls; the rest is room for parentheses. It bounds all recursion on the tree.
const MAX_DEPTH: usize = 100;

/// Why a formula cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum FormulaError {
    /// Holds what should follow.
    Unfinished(Message),
    /// The character, its place counted from 1, and what should stand there.
    Unexpected(char, usize, Message),
    Number(String),
    /// Holds how many were given.
    Arguments(Function, usize),
    TooDeep,
}

impl FormulaError {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Unfinished(expected) => message!(formula_unfinished, expected),
            Self::Unexpected(found, at, expected) => {
                message!(formula_unexpected, found = found.to_string(), at, expected)
            }
            Self::Number(number) => message!(formula_number, number),
            Self::Arguments(function, given) => {
                let (name, (least, most)) = (function.name(), function.arguments().into_inner());
                match least == most {
                    true => message!(formula_arguments, name, least, given),
                    false => message!(formula_arguments_between, name, least, most, given),
                }
            }
            Self::TooDeep => message!(formula_too_deep, most = MAX_DEPTH),
        }
    }
}

type Parsed = Result<Expr, FormulaError>;

pub(super) fn parse(text: &str, at: Pos) -> Parsed {
    let mut parser = Parser {
        text,
        rest: text,
        at,
        depth: 0,
    };
    parser.eat("=");
    let expr = parser.chain(0)?;
    match parser.rest.trim_start() {
        "" => Ok(expr),
        _ => Err(parser.expected(message!(formula_an_operator))),
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    at: Pos,
    depth: usize,
}

impl Parser<'_> {
    fn eat(&mut self, symbol: &str) -> bool {
        self.rest = self.rest.trim_start();
        let after = self.rest.strip_prefix(symbol);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn expected(&self, expected: Message) -> FormulaError {
        let rest = self.rest.trim_start();
        let at = self.text.chars().count() - rest.chars().count() + 1;
        match rest.chars().next() {
            None => FormulaError::Unfinished(expected),
            Some(found) => FormulaError::Unexpected(found, at, expected),
        }
    }

    fn operator(&mut self) -> Option<Op> {
        self.rest = self.rest.trim_start();
        if self.rest.starts_with([',', ')']) {
            return None;
        }
        let mut all = Op::ALL.into_iter();
        all.find(|op| self.rest.starts_with(op.symbol()))
    }

    /// Operands joined by operators of precedence `lowest` or tighter.
    fn chain(&mut self, lowest: u8) -> Parsed {
        let mut expr = self.operand()?;
        while let Some(level) = self.operator().map(Op::precedence).filter(|&p| p >= lowest) {
            let mut rest = Vec::with_capacity(1);
            while let Some(op) = self.operator().filter(|op| op.precedence() == level) {
                self.eat(op.symbol());
                rest.push((op, self.chain(level + 1)?));
            }
            expr = Expr::Chain(expr.into(), rest);
        }
        Ok(expr)
    }

    fn operand(&mut self) -> Parsed {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(FormulaError::TooDeep);
        }
        while self.eat("+") {}
        let mut expr = if self.eat("-") {
            Expr::Negate(self.operand()?.into())
        } else {
            self.atom()?
        };
        if self.eat("%") {
            // One sign an operand keeps the tree within twice the depth limit.
            expr = Expr::Percent(expr.into());
        }
        self.depth -= 1;
        Ok(expr)
    }

    fn atom(&mut self) -> Parsed {
        if self.eat("(") {
            let inner = self.chain(0)?;
            return match self.eat(")") {
                true => Ok(Expr::Paren(inner.into())),
                false => Err(self.expected(Message::verbatim("`)`"))),
            };
        }
        if let Some(reference) = self.reference(SheetRef::Own) {
            return Ok(reference);
        }
        if let Some((name, rest)) = scan::sheet(self.rest) {
            self.rest = rest;
            let reference = self.reference(SheetRef::Named(name.into()));
            let found = reference.or_else(|| self.error());
            return found.ok_or_else(|| self.expected(message!(formula_a_cell)));
        }
        match self.rest.chars().next() {
            Some('"') => self.text(),
            Some('0'..='9' | '.') => self.number(),
            Some(c) if begins_name(c) => self.name(),
            _ => self
                .error()
                .ok_or_else(|| self.expected(message!(formula_an_operand))),
        }
    }

    fn reference(&mut self, sheet: SheetRef) -> Option<Expr> {
        let ((first, last), rest) = scan::corners(self.rest, self.at)?;
        if rest.starts_with('!') {
            return None;
        }
        self.rest = rest;
        Some(Expr::Ref(Reference { sheet, first, last }))
    }

    fn error(&mut self) -> Option<Expr> {
        let mut all = CellError::WRITTEN.into_iter();
        let error = all.find(|error| self.eat(error.text()))?;
        Some(Expr::Literal(Value::Error(error)))
    }

    fn text(&mut self) -> Parsed {
        let unclosed = || FormulaError::Unfinished(message!(formula_closing_quote));
        let (text, rest) = scan::quoted(self.rest, '"').ok_or_else(unclosed)?;
        self.rest = rest;
        Ok(Expr::Literal(text.into()))
    }

    fn number(&mut self) -> Parsed {
        let (written, rest) = scan::number(self.rest);
        self.rest = rest;
        match written.parse::<f64>() {
            Ok(number) if number.is_finite() => Ok(Expr::Literal(number.into())),
            _ => Err(FormulaError::Number(written.to_owned())),
        }
    }

    fn name(&mut self) -> Parsed {
        let (name, rest) = scan::word(self.rest);
        self.rest = rest;
        if self.eat("(") {
            // Files mark the functions newer than Excel 2007 with this prefix.
            let bare = name
                .strip_prefix("_xlfn.")
                .filter(|bare| bare.starts_with(begins_name));
            return call(bare.unwrap_or(name), self.arguments()?);
        }
        Ok(match Function::named(name) {
            Some(Function::True) => Expr::Literal(Value::Bool(true)),
            Some(Function::False) => Expr::Literal(Value::Bool(false)),
            _ => Expr::Name(name.into()),
        })
    }

    fn arguments(&mut self) -> Result<Vec<Expr>, FormulaError> {
        let mut args = Vec::new();
        if self.eat(")") {
            return Ok(args);
        }
        loop {
            args.push(match self.rest.trim_start().starts_with([',', ';', ')']) {
                true => Expr::Literal(Value::Blank),
                false => self.chain(0)?,
            });
            if self.eat(")") {
                return Ok(args);
            }
            if !self.eat(",") && !self.eat(";") {
                return Err(self.expected(message!(formula_comma_or_bracket)));
            }
        }
    }
}

fn begins_name(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '_' | '\\')
}

fn call(name: &str, args: Vec<Expr>) -> Parsed {
    match Function::named(name) {
        None => Ok(Expr::Unknown(name.to_ascii_uppercase().into(), args)),
        Some(known) if known.arguments().contains(&args.len()) => Ok(Expr::Call(known, args)),
        Some(known) => Err(FormulaError::Arguments(known, args.len())),
    }
}

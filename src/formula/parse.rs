//! Reads a formula in Excel's notation. Loosest first:
//!
//! ```text
//! formula = ["="] chain(0) | "{=" chain(0) "}"
//! chain(n) = chain(n+1) { operator(n) chain(n+1) }    0: = <> < <= > >=   1: &   2: + -   3: * /   4: ^
//! chain(5) = { "-" | "+" } atom { ":" atom } ["%"]
//! atom    = number | "text" | #error | [sheet "!"] reference | name | name "(" arguments ")" | "(" chain(0) ")"
//!         | "{" row { ";" row } "}"
//! row     = constant { "," constant }
//! ```
//!
//! So `-2^2` is 4 and `2^3^2` is 64, as in a spreadsheet. Arguments are parted by `,` or `;`.

use std::sync::Arc;

use super::print::LOCAL;
use super::{
    CellError, Coord, EXCEL_LAST, Expr, Function, Op, Pos, Reference, SheetRef, Value, scan,
};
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
    /// The rows of an array differ in length.
    Ragged,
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
            Self::Ragged => message!(formula_ragged),
            Self::TooDeep => message!(formula_too_deep, most = MAX_DEPTH),
        }
    }
}

type Parsed = Result<Expr, FormulaError>;

/// The tree, and whether it stood in braces. No reference goes past the cell `last`.
pub(super) fn parse(text: &str, at: Pos, last: Pos) -> Result<(Expr, bool), FormulaError> {
    let mut parser = Parser {
        text,
        rest: text,
        at,
        last,
        depth: 0,
        locals: Vec::new(),
    };
    let braced = !parser.eat("=") && parser.eat("{=");
    let expr = parser.chain(0)?;
    match (!braced || parser.eat("}")) && parser.rest.trim_start().is_empty() {
        true => Ok((expr, braced)),
        false => Err(parser.expected(message!(formula_an_operator))),
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    at: Pos,
    /// The last cell that can be referred to.
    last: Pos,
    depth: usize,
    /// The names that the LETs around this point have given.
    locals: Vec<Arc<str>>,
}

impl Parser<'_> {
    /// Most formulas have no spaces, and one byte shows it.
    #[inline(always)]
    fn skip_spaces(&mut self) {
        if !matches!(self.rest.as_bytes(), [b'!'..=b'~', ..]) {
            self.rest = self.rest.trim_start();
        }
    }

    #[inline(always)]
    fn eat(&mut self, symbol: &str) -> bool {
        self.skip_spaces();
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
        self.skip_spaces();
        if self.rest.is_empty() || self.rest.starts_with([',', ')']) {
            return None;
        }
        let mut all = Op::ALL.into_iter();
        let first = self.rest.as_bytes()[0];
        all.find(|op| op.symbol().as_bytes()[0] == first && self.rest.starts_with(op.symbol()))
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
            self.span()?
        };
        if self.eat("%") {
            // One sign an operand keeps the tree within twice the depth limit.
            expr = Expr::Percent(expr.into());
        }
        self.depth -= 1;
        Ok(expr)
    }

    /// The range between places that are worked out, as in `A1:INDEX(A:A,5)`.
    fn span(&mut self) -> Parsed {
        let first = self.atom()?;
        // `Jan:Mar!A1` is a run of sheets, which the engine does not have.
        let colon = self.rest.strip_prefix(':');
        if colon.is_none_or(|end| matches!(first, Expr::Name(_)) && scan::sheet(end).is_some()) {
            return Ok(first);
        }
        let mut ends = vec![first];
        while self.rest.starts_with(':') && self.eat(":") {
            // No file has a space there, and without it the text would mean one plain range.
            if self.rest.starts_with(char::is_whitespace) {
                return Err(self.expected(message!(formula_a_cell)));
            }
            ends.push(self.atom()?);
        }
        call(Function::Span.name(), ends)
    }

    fn array(&mut self) -> Parsed {
        let (mut rows, mut row) = (Vec::<Vec<Value>>::new(), Vec::new());
        loop {
            row.push(self.constant()?);
            if self.eat(",") {
                continue;
            }
            let ends = self.eat("}");
            if !ends && !self.eat(";") {
                return Err(self.expected(Message::verbatim("`}`")));
            }
            if rows.first().is_some_and(|first| first.len() != row.len()) {
                return Err(FormulaError::Ragged);
            }
            rows.push(std::mem::take(&mut row));
            if ends {
                return Ok(Expr::Array(rows));
            }
        }
    }

    fn constant(&mut self) -> Result<Value, FormulaError> {
        let start = self.rest;
        match self.operand()? {
            Expr::Literal(value) => return Ok(value),
            Expr::Negate(inner) if let Expr::Literal(Value::Number(number)) = *inner => {
                return Ok(Value::Number(0.0 - number));
            }
            _ => self.rest = start,
        }
        Err(self.expected(message!(formula_a_constant)))
    }

    /// A name that LET has given, or with `new` one that it gives here.
    fn local(&mut self, new: bool) -> Option<Arc<str>> {
        let (word, rest) = scan::word(self.rest.trim_start());
        let name = word.strip_prefix(LOCAL).unwrap_or(word);
        let given = self
            .locals
            .iter()
            .rfind(|local| local.eq_ignore_ascii_case(name));
        let local = match new {
            _ if !name.starts_with(begins_name) || rest.starts_with(['(', '!', '$']) => None,
            true => rest
                .trim_start()
                .starts_with([',', ';'])
                .then(|| name.into()),
            // A function that the engine does not have, such as LAMBDA, may have given it.
            false => given.cloned().or((name != word).then(|| word.into())),
        }?;
        self.rest = rest;
        Some(local)
    }

    fn atom(&mut self) -> Parsed {
        if self.eat("{") {
            return self.array();
        }
        let may_be_local = !self.locals.is_empty() || self.rest.starts_with(LOCAL);
        if may_be_local && let Some(name) = self.local(false) {
            return Ok(Expr::Local(name));
        }
        if self.eat("(") {
            let inner = self.chain(0)?;
            return match self.eat(")") {
                true => Ok(Expr::Paren(inner.into())),
                false => Err(self.expected(Message::verbatim("`)`"))),
            };
        }
        if self.rest.starts_with('"') {
            return self.text();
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
            Some('0'..='9' | '.') => self.number(),
            Some(c) if begins_name(c) => self.name(),
            _ => self
                .error()
                .ok_or_else(|| self.expected(message!(formula_an_operand))),
        }
    }

    fn reference(&mut self, sheet: SheetRef) -> Option<Expr> {
        let ((first, last), rest) = scan::corners(self.rest, self.at)?;
        let (written, at) = (&self.rest[..self.rest.len() - rest.len()], self.at);
        let past = |end: Pos| {
            let beyond = |coord: Coord, own, end| coord.index(own, 0) > i64::from(end);
            let mut corners = [first].into_iter().chain(last);
            corners.any(|c| beyond(c.row, at.row, end.row) || beyond(c.col, at.col, end.col))
        };
        // Grids go on past XFD, but `total1`, in small letters, is meant as a name.
        let is_word = || written.chars().all(char::is_alphanumeric) && sheet == SheetRef::Own;
        let is_name = || is_word() && written.contains(char::is_lowercase);
        let is_name = past(EXCEL_LAST) && at.col <= EXCEL_LAST.col && is_name();
        if rest.starts_with('!') || past(self.last) || is_name {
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
            let (outer, bare) = (self.locals.len(), scan::prefix(name).1);
            let args = self.arguments(bare.eq_ignore_ascii_case(Function::Let.name()))?;
            self.locals.truncate(outer);
            return call(name, args);
        }
        Ok(match Function::named(name) {
            Some(Function::True) => Expr::Literal(Value::Bool(true)),
            Some(Function::False) => Expr::Literal(Value::Bool(false)),
            _ => Expr::Name(name.into()),
        })
    }

    /// With `naming`, they are names and their values by turns, as in LET.
    fn arguments(&mut self, naming: bool) -> Result<Vec<Expr>, FormulaError> {
        let mut args = Vec::new();
        if self.eat(")") {
            return Ok(args);
        }
        loop {
            let name = (naming && args.len() % 2 == 0).then(|| self.local(true));
            self.skip_spaces();
            args.push(match name.flatten() {
                Some(name) => Expr::Local(name),
                None if self.rest.starts_with([',', ';', ')']) => Expr::Literal(Value::Blank),
                None => self.chain(0)?,
            });
            if let [.., Expr::Local(name), _] = &args[..]
                && naming
                && args.len() % 2 == 0
            {
                self.locals.push(name.clone());
            }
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
    let (prefix, name) = scan::prefix(name);
    let unknown = || format!("{prefix}{}", name.to_ascii_uppercase());
    match Function::named(name) {
        None => Ok(Expr::Unknown(unknown().into(), args)),
        Some(known) if known.arguments().contains(&args.len()) => Ok(Expr::Call(known, args)),
        Some(known) => Err(FormulaError::Arguments(known, args.len())),
    }
}

//! Tokens to a tree.
//!
//! ```text
//! text    = ["="] {name "=" sum ";"} [name "="] sum
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "x" | "/" | "div" | "mod") signed}
//! signed  = ("-" | "+" | "√") signed | power
//! power   = atom ["!"] ["^" signed]
//! atom    = number | mixed number | repeating decimal | code
//!         | constant | counter | name | "[" column "]" | "(" sum ")"
//!         | function "(" sum {("," | ";" | line break) sum} ")"
//!         | "sum" "(" counter "=" sum ".." sum ("," | ";") sum ")"
//! ```

use std::sync::Arc;

use super::arguments::{Argument, Domain};
use super::call::{call, check_places};
use super::digits::Literal;
use super::error::{ExprError, Problem};
use super::lex::{Token, tokens};
use super::note::{Note, Notes};
use super::number::Form;
use super::runs::{join, shallow};
use super::tree::{Definition, Expr, Kind, Span};
use super::vocabulary::{Declaration, Function, Meaning, Operator, nearest, suggestion};
use super::{MAX_DEPTH, MAX_NAME_LENGTH, MAX_NAMES, doubts};
use crate::words::Message;

type Parsed = Result<Expr, ExprError>;

const SAMPLE_SUM: &str = "sum(k=0..20, 1/k!)";

pub(crate) struct Reading {
    pub(crate) expr: Expr,
    /// Where something else may have been meant: how it was read, and how to write the other.
    pub(crate) notes: Vec<Message>,
}

pub(crate) fn parse(text: &str) -> Parsed {
    read(text).map(|reading| reading.expr)
}

pub(crate) fn read(text: &str) -> Result<Reading, ExprError> {
    read_in(text, false)
}

pub(super) fn read_with_columns(text: &str) -> Result<Reading, ExprError> {
    read_in(text, true)
}

fn read_in(text: &str, has_table: bool) -> Result<Reading, ExprError> {
    let mut parser = Parser::default();
    parser.tokens = tokens(text, &mut parser.notes)?;
    let is_column = |(token, _): &&(Token, Span)| matches!(token, Token::Literal(Literal::Number(number)) if number.column().is_some());
    if let Some((_, span)) = parser.tokens.iter().find(is_column).filter(|_| !has_table) {
        return Err(Problem::NoTable.at(span.clone()));
    }
    parser.tokens.reverse();
    parser.is_formula = parser.eat(&Token::Sign('='));
    if *parser.peek() == Token::End {
        return Err(Problem::Empty.at(0..0));
    }
    let expr = shallow(parser.script(text)?)?;
    check_places(&expr)?;
    if expr.nodes().any(doubts::is_inverse_modulo_one) {
        parser.notes.add(Note::ModuloOne);
    }
    let notes = parser.notes.messages();
    Ok(Reading { expr, notes })
}

#[derive(Default)]
struct Parser {
    /// In reverse, so that the next one is last. `End` is never removed.
    tokens: Vec<(Token, Span)>,
    /// Where the token last taken ends.
    end: usize,
    nesting: usize,
    counters: Vec<String>,
    definitions: Vec<Arc<Definition>>,
    /// The text begins with `=`, so it may have come from a spreadsheet.
    is_formula: bool,
    notes: Notes,
}

impl Parser {
    fn peek(&self) -> &Token {
        self.tokens.last().map_or(&Token::End, |(token, _)| token)
    }

    fn here(&self) -> Span {
        self.tokens.last().map_or(0..0, |(_, span)| span.clone())
    }

    fn take(&mut self) -> Token {
        self.end = self.here().end;
        let next = self.tokens.pop_if(|(token, _)| *token != Token::End);
        next.map_or(Token::End, |(token, _)| token)
    }

    fn eat(&mut self, wanted: &Token) -> bool {
        let found = self.peek() == wanted;
        if found {
            self.take();
        }
        found
    }

    fn node(&self, start: usize, kind: Kind) -> Expr {
        Expr {
            kind,
            span: start..self.end,
        }
    }

    /// The error for a token that follows a complete operand.
    fn unexpected(&self) -> ExprError {
        let problem = match self.peek() {
            Token::Sign(')') => Problem::Unopened,
            Token::Sign(',') => Problem::Comma,
            Token::Sign(';' | '=') | Token::Through => Problem::StraySeparator,
            _ => Problem::MissingOperator,
        };
        problem.at(self.here())
    }

    fn close(&mut self, opening: Span) -> Result<(), ExprError> {
        match self.peek() {
            Token::End => Err(Problem::Unclosed.at(opening)),
            Token::Sign(')') => {
                self.take();
                Ok(())
            }
            _ => Err(self.unexpected()),
        }
    }

    /// Whether `name =` comes next.
    fn is_at_definition(&self) -> bool {
        matches!(
            self.tokens[..],
            [.., (Token::Sign('='), _), (Token::Name(_), _)]
        )
    }

    fn script(&mut self, text: &str) -> Parsed {
        let start = self.here().start;
        let mut last = None;
        while self.is_at_definition() {
            last = Some(self.definition()?);
            if !self.eat(&Token::Sign(';')) && *self.peek() != Token::End {
                let is_new_line = text[self.end..self.here().start].contains('\n');
                let is_comma = *self.peek() == Token::Sign(',');
                return Err(match is_new_line || is_comma || self.is_at_definition() {
                    true => Problem::MissingSemicolon.at(self.here()),
                    false => self.unexpected(),
                });
            }
        }
        let answer = match last.filter(|_| *self.peek() == Token::End) {
            Some(name) => name,
            None => self.sum()?,
        };
        while !self.definitions.is_empty() && self.eat(&Token::Sign(';')) {}
        if *self.peek() != Token::End {
            return Err(self.unexpected());
        }
        self.definitions
            .retain(|own| own.value.bare_column().is_none());
        if self.definitions.is_empty() {
            return Ok(answer);
        }
        let (definitions, answer) = (std::mem::take(&mut self.definitions), Box::new(answer));
        Ok(self.node(
            start,
            Kind::Script {
                definitions,
                answer,
            },
        ))
    }

    /// Reads `name = value`, and gives a use of the name.
    fn definition(&mut self) -> Parsed {
        let span = self.here();
        let (Token::Name(name), _) = (self.take(), self.take()) else {
            return Err(Problem::MissingOperand.at(span));
        };
        if name.len() > MAX_NAME_LENGTH || self.definitions.len() == MAX_NAMES {
            return Err(Problem::NameLimits.at(span));
        }
        if self.definition_of(&name).is_some() || is_operator(&name) {
            return Err(Problem::NameTaken(name).at(span));
        }
        let definition = Definition::new(name, shallow(self.sum()?)?);
        self.definitions.push(definition.clone());
        Ok(self.node(span.start, use_of(&definition)))
    }

    fn sum(&mut self) -> Parsed {
        self.run(&[Operator::Add, Operator::Subtract], Self::product)
    }

    fn product(&mut self) -> Parsed {
        use Operator::*;
        self.run(&[Multiply, Divide, Div, Mod], Self::signed)
    }

    fn run(&mut self, operators: &[Operator], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let first = operand(self)?;
        let mut rest = Vec::new();
        while let Token::Operator(operator) = *self.peek()
            && operators.contains(&operator)
        {
            self.take();
            rest.push((operator, operand(self)?));
        }
        if rest.is_empty() {
            Ok(first)
        } else {
            join(first, rest)
        }
    }

    fn signed(&mut self) -> Parsed {
        if self.nesting > MAX_DEPTH {
            return Err(Problem::TooDeep.at(self.here()));
        }
        self.nesting += 1;
        let expr = match self.peek() {
            Token::Operator(Operator::Add | Operator::Subtract) | Token::Sign('√') => {
                self.prefixed()
            }
            _ => self.power(),
        };
        self.nesting -= 1;
        expr
    }

    fn prefixed(&mut self) -> Parsed {
        let start = self.here().start;
        let prefix = self.take();
        let bare = matches!(self.peek(), Token::Literal(Literal::Number(n)) if n.form == Form::Decimal && !n.text.starts_with(['-', '[']));
        let operand = self.signed()?;
        if prefix == Token::Operator(Operator::Subtract) && self.is_formula {
            self.notes.extend(doubts::negated_power(&operand));
        }
        let kind = match (prefix, operand.kind) {
            (Token::Operator(Operator::Add), kind) => kind,
            (Token::Operator(_), Kind::Number(number)) if bare => Kind::Number(number.negated()),
            (Token::Operator(_), kind) => Kind::Negate(Box::new(Expr { kind, ..operand })),
            (_, kind) => Kind::Call(Function::Sqrt, vec![Expr { kind, ..operand }]),
        };
        Ok(self.node(start, kind))
    }

    fn power(&mut self) -> Parsed {
        let start = self.here().start;
        let mut base = self.atom()?;
        if self.eat(&Token::Sign('!')) {
            if *self.peek() == Token::Sign('!') {
                return Err(Problem::DoubleFactorial.at(start..self.here().end));
            }
            base = self.node(start, Kind::Call(Function::Factorial, vec![base]));
        }
        if self.eat(&Token::Operator(Operator::Power)) {
            let exponent = self.signed()?;
            if self.is_formula {
                self.notes.extend(doubts::tower(&base, &exponent));
            }
            return Ok(Expr::binary(Operator::Power, base, exponent));
        }
        Ok(base)
    }

    fn atom(&mut self) -> Parsed {
        let span = self.here();
        let kind = match self.take() {
            Token::Literal(Literal::Number(number)) => Kind::Number(number),
            Token::Literal(Literal::Fraction(front, terms)) => {
                let part = |number| self.node(span.start, Kind::Number(number));
                let [above, below] = terms.map(part);
                let fraction = Expr::binary(Operator::Divide, above, below);
                match front {
                    Some(front) => Expr::binary(Operator::Add, part(front), fraction).kind,
                    None => fraction.kind,
                }
            }
            Token::Name(name) => self.named(name, span.clone())?,
            Token::Sign('(') => {
                let inner = self.sum()?;
                self.close(span.clone())?;
                inner.kind
            }
            _ => return Err(Problem::MissingOperand.at(span)),
        };
        Ok(self.node(span.start, kind))
    }

    fn named(&mut self, name: String, span: Span) -> Result<Kind, ExprError> {
        let (opening, is_call) = (self.here(), *self.peek() == Token::Sign('('));
        // A name hides a constant, but a function only where it is not called.
        let declared = Declaration::named(&name);
        let is_function = is_call && declared.is_some_and(|row| !row.arguments.is_empty());
        if !is_function && self.counters.contains(&name) {
            return Ok(Kind::Variable(name));
        }
        if let Some(definition) = self.definition_of(&name).filter(|_| !is_function) {
            return Ok(use_of(definition));
        }
        let declared = declared.ok_or_else(|| self.unknown(&name).at(span.clone()))?;
        if !self.eat(&Token::Sign('(')) {
            return match declared.meaning {
                Meaning::Constant(constant) => Ok(Kind::Constant(constant)),
                _ => Err(Problem::Usage(declared.usage()).at(span)),
            };
        }
        if declared.meaning == Meaning::Function(Function::Total) && self.is_at_definition() {
            return self.summation(span.start, opening);
        }
        let needs_quotes = |first: &Argument| matches!(first.domain, Domain::Digits | Domain::Iban);
        if let Token::Name(word) = self.peek()
            && declared.arguments.first().is_some_and(needs_quotes)
            && self.definition_of(word).is_none()
        {
            return Err(Problem::NeedsQuotes(declared.name()).at(self.here()));
        }
        let arguments = self.arguments()?;
        self.close(opening)?;
        let call = call(declared, arguments, span.start..self.end)?;
        self.notes.extend(doubts::excel_negative(declared, &call));
        Ok(call.kind)
    }

    fn definition_of(&self, name: &str) -> Option<&Arc<Definition>> {
        self.definitions.iter().find(|known| known.name == name)
    }

    fn unknown(&self, name: &str) -> Problem {
        let own = self.definitions.iter().map(|known| known.name.as_str());
        let near = nearest(name, own).or_else(|| suggestion(name));
        let short = name.chars().take(MAX_NAME_LENGTH).collect();
        let ahead = |pair: &[(Token, Span)]| matches!(pair, [(Token::Sign('='), _), (Token::Name(later), _)] if later == name);
        match name {
            "log" => Problem::Log,
            _ if self.tokens.windows(2).any(ahead) => Problem::DefinedLater(short),
            _ => Problem::Unknown(short, near.map(str::to_owned)),
        }
    }

    fn arguments(&mut self) -> Result<Vec<Expr>, ExprError> {
        if *self.peek() == Token::Sign(')') {
            return Ok(Vec::new());
        }
        let mut arguments = vec![self.sum()?];
        let mut separator = None;
        while let Token::Sign(sign @ (',' | ';' | '\n')) = *self.peek() {
            if sign != '\n' && *separator.get_or_insert(sign) != sign {
                return Err(Problem::MixedSeparators.at(self.here()));
            }
            self.take();
            arguments.push(self.sum()?);
        }
        Ok(arguments)
    }

    fn summation(&mut self, start: usize, opening: Span) -> Result<Kind, ExprError> {
        let misshapen =
            |parser: &Self| Problem::Usage(SAMPLE_SUM.into()).at(start..parser.here().end);
        let span = self.here();
        let (Token::Name(variable), true) = (self.take(), self.eat(&Token::Sign('='))) else {
            return Err(misshapen(self));
        };
        let is_constant = Declaration::named(&variable).is_some_and(|row| row.arguments.is_empty());
        let is_own = self.counters.contains(&variable) || self.definition_of(&variable).is_some();
        if is_constant || is_own || is_operator(&variable) {
            return Err(Problem::Counter(variable).at(span));
        }
        let from = Box::new(self.sum()?);
        if !self.eat(&Token::Through) {
            return Err(misshapen(self));
        }
        let to = Box::new(self.sum()?);
        if !(self.eat(&Token::Sign(',')) || self.eat(&Token::Sign(';'))) {
            return Err(misshapen(self));
        }
        self.counters.push(variable.clone());
        let term = Box::new(self.sum()?);
        self.counters.pop();
        self.close(opening)?;
        Ok(Kind::Sum {
            variable,
            from,
            to,
            term,
        })
    }
}

/// A name for a column is that column, since each use may read it in a way of its own.
fn use_of(definition: &Arc<Definition>) -> Kind {
    match definition.value.bare_column() {
        Some(_) => definition.value.kind.clone(),
        None => Kind::Name(definition.clone()),
    }
}

fn is_operator(name: &str) -> bool {
    matches!(name, "mod" | "div")
}

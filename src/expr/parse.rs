//! Tokens to a tree.
//!
//! ```text
//! text    = ["="] sum
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/" | "div" | "mod") signed}
//! signed  = ("-" | "+" | "√") signed | power
//! power   = atom ["!"] ["^" signed]
//! atom    = number | constant | counter | "(" sum ")"
//!         | function "(" sum {("," | ";") sum} ")"
//!         | "sum" "(" counter "=" sum ".." sum ("," | ";") sum ")"
//! ```

use super::error::{ExprError, Problem};
use super::lex::{Token, tokens};
use super::vocabulary::{Declaration, Meaning, suggestion};
use super::{Expr, Function, Kind, MAX_DEPTH, Operator, Span};

type Parsed = Result<Expr, ExprError>;

/// Longer runs of one kind of operator are bracketed in parts, to keep the tree shallow.
const RUN: usize = 32;
const SAMPLE_SUM: &str = "sum(k=0..20, 1/k!)";

pub(crate) fn parse(text: &str) -> Parsed {
    let mut tokens = tokens(text)?;
    tokens.reverse();
    let mut parser = Parser {
        tokens,
        end: 0,
        nesting: 0,
        counters: Vec::new(),
    };
    parser.eat(&Token::Sign('='));
    if *parser.peek() == Token::End {
        return Err(Problem::Empty.at(0..0));
    }
    let expr = parser.sum()?;
    match parser.peek() {
        Token::End => shallow(expr),
        _ => Err(parser.unexpected()),
    }
}

struct Parser {
    /// In reverse, so that the next one is last. `End` is never removed.
    tokens: Vec<(Token, Span)>,
    /// Where the token last taken ends.
    end: usize,
    nesting: usize,
    counters: Vec<String>,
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
        let bare = matches!(self.peek(), Token::Number(_));
        let operand = self.signed()?;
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
            return Ok(Expr::binary(Operator::Power, base, self.signed()?));
        }
        Ok(base)
    }

    fn atom(&mut self) -> Parsed {
        let span = self.here();
        let kind = match self.take() {
            Token::Number(number) => Kind::Number(number),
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
        if self.counters.contains(&name) {
            return Ok(Kind::Variable(name));
        }
        let declared = Declaration::named(&name).ok_or_else(|| unknown(&name).at(span.clone()))?;
        let opening = self.here();
        if !self.eat(&Token::Sign('(')) {
            return match declared.meaning {
                Meaning::Constant(constant) => Ok(Kind::Constant(constant)),
                _ => Err(Problem::Usage(declared.usage()).at(span)),
            };
        }
        if declared.meaning == Meaning::Sum {
            return self.summation(span.start, opening);
        }
        let arguments = self.arguments()?;
        self.close(opening)?;
        call(declared, arguments, span.start..self.end)
    }

    fn arguments(&mut self) -> Result<Vec<Expr>, ExprError> {
        if *self.peek() == Token::Sign(')') {
            return Ok(Vec::new());
        }
        let mut arguments = vec![self.sum()?];
        let mut separator = None;
        while let Token::Sign(sign @ (',' | ';')) = *self.peek() {
            if *separator.get_or_insert(sign) != sign {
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
        if Declaration::named(&variable).is_some() || self.counters.contains(&variable) {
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

fn unknown(name: &str) -> Problem {
    match name {
        "log" => Problem::Log,
        _ => Problem::Unknown(name.chars().take(40).collect(), suggestion(name)),
    }
}

fn call(declared: &Declaration, mut arguments: Vec<Expr>, span: Span) -> Result<Kind, ExprError> {
    let (usage, given) = (declared.usage(), arguments.len());
    if !declared.accepts(given) {
        return Err(Problem::Arguments { usage, given }.at(span));
    }
    if given > MAX_DEPTH {
        return Err(Problem::TooDeep.at(span));
    }
    Ok(match declared.meaning {
        Meaning::Constant(constant) => Kind::Constant(constant),
        Meaning::Operator(operator) => {
            Expr::binary(operator, arguments.remove(0), arguments.remove(0)).kind
        }
        Meaning::Function(Function::Gcd) => {
            let first = arguments.remove(0);
            let pair = |left, right| Expr {
                kind: Kind::Call(Function::Gcd, vec![left, right]),
                span: span.clone(),
            };
            shallow(arguments.into_iter().fold(first, pair))?.kind
        }
        Meaning::Function(function) => Kind::Call(function, arguments),
        Meaning::Sum => return Err(Problem::Usage(usage).at(span)),
    })
}

/// Joins a run of operands from the left.
fn join(first: Expr, mut rest: Vec<(Operator, Expr)>) -> Parsed {
    use Operator::*;
    let regroups = rest
        .iter()
        .all(|(operator, _)| matches!(operator, Add | Subtract | Multiply));
    while regroups && rest.len() > RUN {
        rest = bracket(rest);
    }
    if rest.len() > MAX_DEPTH {
        return Err(Problem::TooDeep.at(rest[MAX_DEPTH].1.span.clone()));
    }
    let joined = rest.into_iter().fold(first, |left, (operator, right)| {
        Expr::binary(operator, left, right)
    });
    shallow(joined)
}

/// Brackets every [`RUN`] operands: `- a + b - c` becomes `- (a - b + c)`.
fn bracket(run: Vec<(Operator, Expr)>) -> Vec<(Operator, Expr)> {
    let mut run = run.into_iter();
    let mut groups = Vec::new();
    while let Some((leading, first)) = run.next() {
        let group = run
            .by_ref()
            .take(RUN - 1)
            .fold(first, |left, (operator, right)| {
                let operator = match (leading, operator) {
                    (Operator::Subtract, Operator::Subtract) => Operator::Add,
                    (Operator::Subtract, _) => Operator::Subtract,
                    _ => operator,
                };
                Expr::binary(operator, left, right)
            });
        groups.push((leading, group));
    }
    groups
}

fn shallow(expr: Expr) -> Parsed {
    if expr.depth() > MAX_DEPTH {
        return Err(Problem::TooDeep.at(expr.span));
    }
    Ok(expr)
}

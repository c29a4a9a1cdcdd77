//! Text to tokens, forgiving of width, case and digit grouping.

use std::collections::HashSet;

use super::arguments::{Arity, Domain};
use super::column::Holds;
use super::cursor::{Cursor, fold, is_break};
use super::digits::{Literal, Place, Reader, fraction_sign};
use super::error::{ExprError, Problem};
use super::note::{Note, Notes};
use super::number::{Form, Number};
use super::tree::Span;
use super::vocabulary::{Declaration, Function, Meaning, Operator};
use super::{MAX_DEPTH, MAX_TOKENS};

/// Hyphenated numbers with this many digits in all look like a code or a date.
const CODE_DIGITS: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Literal(Literal),
    Name(String),
    Operator(Operator),
    /// One of `( ) ! , ; = √`, or the line break that parts two numbers of a list.
    Sign(char),
    /// `..`
    Through,
    End,
}

impl From<Number> for Token {
    fn from(number: Number) -> Self {
        Self::Literal(Literal::Number(number))
    }
}

/// The last token is always [`Token::End`].
pub(super) fn tokens(text: &str, notes: &mut Notes) -> Result<Vec<(Token, Span)>, ExprError> {
    let mut lexer = Lexer {
        cursor: Cursor { text, at: 0 },
        tokens: Vec::new(),
        places: Vec::new(),
        names: HashSet::new(),
        notes,
    };
    loop {
        let gap = lexer.cursor.take_while(char::is_whitespace);
        let start = lexer.cursor.at;
        let Some(first) = lexer.cursor.peek(0) else {
            break;
        };
        let parts = gap.contains(is_break) && lexer.place().is_list();
        if parts && lexer.is_after_operand() && lexer.cursor.is_at_operand() {
            lexer.tokens.push((Token::Sign('\n'), start..start));
        }
        let Some(token) = lexer.token(first)? else {
            continue;
        };
        if lexer.tokens.len() >= MAX_TOKENS {
            return Err(Problem::TooLong.at(start..lexer.cursor.at));
        }
        lexer.tokens.push((token, start..lexer.cursor.at));
    }
    lexer.note_hyphens();
    let end = lexer.tokens.last().map_or(0, |(_, span)| span.end);
    lexer.tokens.push((Token::End, end..end));
    Ok(lexer.tokens)
}

struct Lexer<'a> {
    cursor: Cursor<'a>,
    tokens: Vec<(Token, Span)>,
    /// One for each open parenthesis.
    places: Vec<Place>,
    /// Those met so far.
    names: HashSet<String>,
    notes: &'a mut Notes,
}

impl Lexer<'_> {
    fn place(&self) -> Place {
        self.places.last().copied().unwrap_or(Place::Open)
    }

    fn is_after_operand(&self) -> bool {
        let last = self.tokens.last().map(|(token, _)| token);
        matches!(
            last,
            Some(Token::Literal(_) | Token::Name(_) | Token::Sign(')' | '!'))
        )
    }

    /// `None` for the apostrophe with which a spreadsheet marks a number as text.
    fn token(&mut self, first: char) -> Result<Option<Token>, ExprError> {
        if let Some(code) = self.unquoted_code() {
            return Ok(Some(code.into()));
        }
        let is_point = first == '.' && self.cursor.digit_at(1);
        if first.is_ascii_digit() || is_point || fraction_sign(first).is_some() {
            let (place, cursor, notes) = (self.place(), &mut self.cursor, &mut *self.notes);
            let literal = Reader {
                cursor,
                place,
                notes,
            }
            .literal()?;
            return Ok(Some(Token::Literal(literal)));
        }
        if first.is_ascii_alphabetic() {
            return Ok(Some(self.word()));
        }
        let start = self.cursor.at;
        self.cursor.advance();
        Ok(Some(match first {
            '+' => Token::Operator(Operator::Add),
            '-' => Token::Operator(Operator::Subtract),
            '*' if self.cursor.eat('*') => Token::Operator(Operator::Power),
            '*' => Token::Operator(Operator::Multiply),
            '/' => Token::Operator(Operator::Divide),
            '^' => Token::Operator(Operator::Power),
            '.' if self.cursor.eat('.') => Token::Through,
            'π' => Token::Name("pi".into()),
            'γ' => Token::Name("gamma".into()),
            '"' => self.quoted(start)?.into(),
            '\'' if !self.is_after_operand() => return Ok(self.single_quoted().map(Token::from)),
            '[' => self.column(start)?.into(),
            '(' => self.open(start)?,
            ')' => {
                self.places.pop();
                Token::Sign(first)
            }
            '!' | ',' | ';' | '=' | '√' => Token::Sign(first),
            '%' => return Err(Problem::Percent.at(start..self.cursor.at)),
            _ => return Err(Problem::Character(first).at(start..self.cursor.at)),
        }))
    }

    /// After an operand, `div`, `mod` and `x` are operators, even in `7mod2` and `3x4`.
    fn word(&mut self) -> Token {
        let mut ahead = self.cursor;
        let letters = ahead.take_while(|c| c.is_ascii_alphabetic());
        let operator = match letters.as_str() {
            "div" => Some(Operator::Div),
            "mod" => Some(Operator::Mod),
            "x" => self.is_times(ahead).then_some(Operator::Multiply),
            _ => None,
        };
        if let Some(operator) = operator.filter(|_| self.is_after_operand()) {
            self.cursor = ahead;
            return Token::Operator(operator);
        }
        let name = self.cursor.word();
        self.names.insert(name.clone());
        Token::Name(name)
    }

    /// Not where algebra may be meant: in `2x-1`, or in `2x(3)` once x is a name.
    fn is_times(&self, after: Cursor) -> bool {
        let is_name = self.names.contains("x") || self.names.contains(&{ self.cursor }.word());
        let (operand, before) = (after.past_spaces(), self.cursor.behind());
        let is_apart = before.is_some_and(char::is_whitespace) && operand.at > after.at;
        let has_sign = matches!(operand.peek(0), Some('+' | '-'));
        match (is_name, has_sign) {
            (true, true) => false,
            (false, false) => operand.is_at_operand(),
            _ => operand.is_at_operand() && is_apart,
        }
    }

    fn open(&mut self, start: usize) -> Result<Token, ExprError> {
        if self.places.len() > MAX_DEPTH {
            return Err(Problem::TooDeep.at(start..self.cursor.at));
        }
        let place = match self.tokens.last() {
            Some((Token::Name(name), _)) => match Declaration::named(name) {
                Some(declared) if is_list(declared) => self.list(declared),
                _ => Place::Call,
            },
            _ => Place::Open,
        };
        // Accountants bracket what is negative.
        let mut ahead = self.cursor;
        ahead.take_while(|c| c.is_ascii_digit() || c == ',' || c == '.');
        if self.place() == Place::Column && place == Place::Open && ahead.eat(')') {
            let typed = ahead.text[start..ahead.at].to_owned();
            self.notes.add(Note::Bracketed(typed));
        }
        self.places.push(place);
        Ok(Token::Sign('('))
    }

    /// Looks through a list's own level for how its numbers are parted.
    fn list(&self, declared: &Declaration) -> Place {
        if self.cursor.is_at_definition() {
            return Place::Call;
        }
        let (mut depth, mut last, mut gap) = (0, '(', None);
        let (mut has_signs, mut spaced, mut broken) = (false, false, false);
        for c in self.cursor.rest() {
            if c.is_whitespace() {
                gap = gap.max(Some(is_break(c)));
                continue;
            }
            if depth == 0 && c == ')' {
                break;
            }
            if depth == 0 {
                has_signs |= matches!(c, ',' | ';');
                spaced |= last == ',' && gap.is_some();
                broken |= gap == Some(true) && (last.is_ascii_digit() || last == ')') && c != ',';
            }
            depth += i32::from(c == '(') - i32::from(c == ')');
            (last, gap) = (c, None);
        }
        // Between gcd's commas, a line break has always joined the lines of one long number.
        match (
            has_signs && declared.meaning == Meaning::Function(Function::Gcd),
            broken,
        ) {
            (true, _) => Place::Call,
            (false, true) => Place::Column,
            (false, false) => Place::List { spaced },
        }
    }

    /// A code, or a signed decimal, which a spreadsheet also takes in quotes.
    fn quoted(&mut self, start: usize) -> Result<Number, ExprError> {
        let inside = self.cursor.take_while(|c| c != '"');
        let is_closed = self.cursor.eat('"');
        let span = start..self.cursor.at;
        if !is_closed {
            return Err(Problem::Unquoted.at(span));
        }
        let number =
            Number::code(&inside).or_else(|| match &tokens(&inside, self.notes).ok()?[..] {
                [(Token::Literal(Literal::Number(number)), _), _] => Some(number.clone()),
                [
                    (Token::Operator(Operator::Subtract), _),
                    (Token::Literal(Literal::Number(number)), _),
                    _,
                ] => (number.form == Form::Decimal).then(|| number.clone().negated()),
                _ => None,
            });
        let number = number.filter(|_| !inside.contains('['));
        number.ok_or(Problem::Quoted.at(span))
    }

    /// `[Code]`, or as Excel writes it, `[@Code]` and `[@[Code]]`. Brackets in a name come in
    /// pairs, or after an apostrophe.
    fn column(&mut self, start: usize) -> Result<Number, ExprError> {
        let is_doubled = self.cursor.eat('@') && self.cursor.eat('[');
        let (mut name, mut depth) = (String::new(), 1);
        while depth > 0 {
            let is_special = matches!(self.cursor.peek(1), Some('[' | ']' | '@'));
            let is_plain = is_special && self.cursor.eat('\'');
            let Some(c) = self.cursor.text[self.cursor.at..].chars().next() else {
                break;
            };
            self.cursor.advance();
            if !is_plain {
                depth += i32::from(fold(c) == '[') - i32::from(fold(c) == ']');
            }
            name.extend((depth > 0).then_some(c));
        }
        if depth > 0 || name.trim().is_empty() || (is_doubled && !self.cursor.eat(']')) {
            return Err(Problem::UnnamedColumn.at(start..self.cursor.at));
        }
        Ok(Number::of_column(name.trim(), Holds::Number))
    }

    /// A code in single quotes, which is how it can be typed inside a shell's double quotes.
    fn single_quoted(&mut self) -> Option<Number> {
        let mut ahead = self.cursor;
        let inside = ahead.take_while(|c| c.is_ascii_alphanumeric() || c == ' ' || c == '-');
        let is_closed = ahead.eat('\'') && !ahead.digit_at(0) && !inside.ends_with(' ');
        let code = Number::code(&inside).filter(|_| is_closed)?;
        self.cursor = ahead;
        Some(code)
    }

    /// A whole first argument that can only be a code needs no quotes: `luhn(4000-1234)`.
    fn unquoted_code(&mut self) -> Option<Number> {
        let [.., (Token::Name(name), _), (Token::Sign('('), _)] = &self.tokens[..] else {
            return None;
        };
        let domain = Declaration::named(name)?.arguments.first()?.domain;
        let mut ahead = self.cursor;
        let typed = ahead.take_while(|c| c.is_ascii_alphanumeric() || c == ' ' || c == '-');
        let (typed, is_digit) = (typed.trim_end(), |c: char| c.is_ascii_digit());
        let fits = match domain {
            Domain::Code => typed.chars().all(|c| !c.is_alphabetic()),
            // A1 would be a cell, and ab a name.
            Domain::Digits => typed.starts_with(is_digit) && !typed.contains('-'),
            Domain::Iban => typed.len() >= CODE_DIGITS && typed[2..4].chars().all(is_digit),
            _ => false,
        };
        let is_subtraction = typed.contains(" -") || typed.contains("- ");
        let is_whole = matches!(ahead.peek(0), Some(',' | ';' | ')'));
        let is_code = fits && is_whole && !is_subtraction && !self.names.contains(typed);
        let code = is_code.then(|| Number::code(typed))??;
        self.cursor = ahead;
        Some(code)
    }

    /// Notes the first run of numbers, joined by tight hyphens, that looks like a code.
    fn note_hyphens(&mut self) {
        let digits = |token: &Token| match token {
            Token::Literal(Literal::Number(number)) if !number.text.starts_with('"') => number
                .characters()
                .map(|digits| (digits.len(), digits.starts_with('0'))),
            _ => None,
        };
        let is_hyphen = |token: &Token| *token == Token::Operator(Operator::Subtract);
        let is_link = |(a, before): &(Token, Span), (b, after): &(Token, Span)| {
            let is_pair = |a, b| digits(a).is_some() && is_hyphen(b);
            before.end == after.start && (is_pair(a, b) || is_pair(b, a))
        };
        let code = self.tokens.chunk_by(is_link).find_map(|run| {
            let groups: Vec<_> = run.iter().filter_map(|(token, _)| digits(token)).collect();
            let has_zeros = groups.iter().any(|&(length, zero)| zero && length > 1);
            let length: usize = groups.iter().map(|(length, _)| length).sum();
            let is_code =
                (groups.len() > 1 && has_zeros) || (groups.len() > 2 && length >= CODE_DIGITS);
            let span = run[0].1.start..run[run.len() - 1].1.end;
            let is_bare = !is_hyphen(&run[0].0) && !is_hyphen(&run[run.len() - 1].0);
            (is_code && is_bare).then(|| self.cursor.text[span].to_owned())
        });
        self.notes.extend(code.map(Note::Hyphens));
    }
}

/// Whether all of its arguments are alike, so that a pasted column can give them.
fn is_list(declared: &Declaration) -> bool {
    declared.arity == Arity::LastRepeats && declared.arguments[0].domain != Domain::Code
}

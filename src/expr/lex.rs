//! Text to tokens, forgiving of width, case and digit grouping.

use super::error::{ExprError, Problem};
use super::{MAX_EXPONENT, MAX_TOKENS, Number, Operator, Span};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(Number),
    Name(String),
    Operator(Operator),
    /// One of `( ) ! , ; = √`.
    Sign(char),
    /// `..`
    Through,
    End,
}

/// The last token is always [`Token::End`].
pub(super) fn tokens(text: &str) -> Result<Vec<(Token, Span)>, ExprError> {
    let mut lexer = Lexer {
        text,
        at: 0,
        tokens: Vec::new(),
        calls: Vec::new(),
    };
    loop {
        lexer.take_while(char::is_whitespace);
        let start = lexer.at;
        let Some(first) = lexer.peek(0) else { break };
        let token = lexer.token(first)?;
        if lexer.tokens.len() == MAX_TOKENS {
            return Err(Problem::TooLong.at(start..lexer.at));
        }
        lexer.tokens.push((token, start..lexer.at));
    }
    let end = lexer.tokens.last().map_or(0, |(_, span)| span.end);
    lexer.tokens.push((Token::End, end..end));
    Ok(lexer.tokens)
}

/// The lower-case ASCII that a character stands for, where there is one.
pub(crate) fn fold(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - 0xFEE0) as u8).to_ascii_lowercase(),
        '×' | '·' | '⋅' | '∗' => '*',
        '÷' | '∕' => '/',
        '−' | '–' | '‐' | '\u{30fc}' => '-',
        '\u{3001}' => ',',
        '\u{3002}' => '.',
        '\u{feff}' | '\u{200b}' => ' ',
        _ => c.to_ascii_lowercase(),
    }
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<(Token, Span)>,
    /// For each open parenthesis, whether it belongs to a call.
    calls: Vec<bool>,
}

impl Lexer<'_> {
    fn rest(&self) -> impl Iterator<Item = char> {
        self.text[self.at..].chars().map(fold)
    }

    fn peek(&self, ahead: usize) -> Option<char> {
        self.rest().nth(ahead)
    }

    fn digit_at(&self, ahead: usize) -> bool {
        self.peek(ahead).is_some_and(|c| c.is_ascii_digit())
    }

    fn advance(&mut self) {
        self.at += self.text[self.at..]
            .chars()
            .next()
            .map_or(0, char::len_utf8);
    }

    fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek(0) == Some(wanted);
        if found {
            self.advance();
        }
        found
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let mut taken = String::new();
        while let Some(c) = self.peek(0).filter(|&c| wanted(c)) {
            taken.push(c);
            self.advance();
        }
        taken
    }

    fn token(&mut self, first: char) -> Result<Token, ExprError> {
        if first.is_ascii_digit() || (first == '.' && self.digit_at(1)) {
            return self.number().map(Token::Number);
        }
        if first.is_ascii_alphabetic() {
            return Ok(self.word());
        }
        let start = self.at;
        self.advance();
        Ok(match first {
            '+' => Token::Operator(Operator::Add),
            '-' => Token::Operator(Operator::Subtract),
            '*' if self.eat('*') => Token::Operator(Operator::Power),
            '*' => Token::Operator(Operator::Multiply),
            '/' => Token::Operator(Operator::Divide),
            '^' => Token::Operator(Operator::Power),
            '.' if self.eat('.') => Token::Through,
            'π' => Token::Name("pi".into()),
            'γ' => Token::Name("gamma".into()),
            '(' => {
                let call = matches!(self.tokens.last(), Some((Token::Name(_), _)));
                self.calls.push(call);
                Token::Sign(first)
            }
            ')' => {
                self.calls.pop();
                Token::Sign(first)
            }
            '!' | ',' | ';' | '=' | '√' => Token::Sign(first),
            '%' => return Err(Problem::Percent.at(start..self.at)),
            _ => return Err(Problem::Character(first).at(start..self.at)),
        })
    }

    /// After an operand, `div` and `mod` are operators, even in `7mod2`.
    fn word(&mut self) -> Token {
        let start = self.at;
        let letters = self.take_while(|c| c.is_ascii_alphabetic());
        let after_operand = matches!(
            self.tokens.last(),
            Some((
                Token::Number(_) | Token::Name(_) | Token::Sign(')' | '!'),
                _
            ))
        );
        match letters.as_str() {
            "div" if after_operand => Token::Operator(Operator::Div),
            "mod" if after_operand => Token::Operator(Operator::Mod),
            _ => {
                self.at = start;
                Token::Name(self.take_while(|c| c.is_ascii_alphanumeric() || c == '_'))
            }
        }
    }

    fn number(&mut self) -> Result<Number, ExprError> {
        let start = self.at;
        let mut whole = self.grouped_digits();
        self.thousands(&mut whole, start)?;
        let fraction = if self.point() {
            self.grouped_digits()
        } else {
            String::new()
        };
        if self.point() {
            self.take_while(|c| c.is_ascii_digit());
            return Err(Problem::SecondPoint.at(start..self.at));
        }
        let exponent = self.exponent(start)?;
        let joined = format!("{whole}{fraction}");
        let digits = joined.trim_start_matches('0');
        let mut text = if whole.is_empty() { "0".into() } else { whole };
        if !fraction.is_empty() {
            text = format!("{text}.{fraction}");
        }
        if let Some(exponent) = exponent {
            text = format!("{text}e{exponent}");
        }
        Ok(Number {
            text,
            negative: false,
            digits: if digits.is_empty() { "0" } else { digits }.into(),
            exponent: exponent.unwrap_or(0) - fraction.len() as i64,
        })
    }

    /// Takes a decimal point, but not the start of `..`.
    fn point(&mut self) -> bool {
        self.peek(1) != Some('.') && self.eat('.')
    }

    fn grouped_digits(&mut self) -> String {
        let mut digits = self.take_while(|c| c.is_ascii_digit());
        while !digits.is_empty() {
            let end = self.at;
            self.take_while(|c| c.is_whitespace() || c == '_');
            if !self.digit_at(0) {
                self.at = end;
                break;
            }
            digits += &self.take_while(|c| c.is_ascii_digit());
        }
        digits
    }

    /// Outside a call, commas may group the whole part in threes.
    fn thousands(&mut self, whole: &mut String, start: usize) -> Result<(), ExprError> {
        let leads_well = whole.len() <= 3 && !whole.starts_with('0');
        while self.calls.last() != Some(&true) && self.eat(',') {
            // A long number may be broken into lines after a comma.
            self.take_while(|c| c == '\r' || c == '\n');
            let group = self.take_while(|c| c.is_ascii_digit());
            if !leads_well || group.len() != 3 {
                return Err(Problem::Comma.at(start..self.at));
            }
            *whole += &group;
        }
        Ok(())
    }

    fn exponent(&mut self, start: usize) -> Result<Option<i64>, ExprError> {
        let signed = matches!(self.peek(1), Some('+' | '-'));
        if !(self.digit_at(1 + usize::from(signed)) && self.eat('e')) {
            return Ok(None);
        }
        let sign = self.take_while(|c| c == '+' || c == '-');
        let digits = self.take_while(|c| c.is_ascii_digit());
        match (sign + &digits).parse::<i64>() {
            Ok(exponent) if (-MAX_EXPONENT..=MAX_EXPONENT).contains(&exponent) && !self.point() => {
                Ok(Some(exponent))
            }
            _ => Err(Problem::Exponent.at(start..self.at)),
        }
    }
}

//! Steps through a text, seeing each character as the lower-case ASCII that it stands for.

/// The lower-case ASCII that a character stands for, where there is one.
#[inline]
pub(crate) fn fold(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - 0xFEE0) as u8).to_ascii_lowercase(),
        '×' | '·' | '⋅' | '∗' => '*',
        '÷' | '∕' => '/',
        '−' | '–' | '‐' | '‑' | '\u{30fc}' => '-',
        '\u{3001}' => ',',
        '\u{3002}' => '.',
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        '\u{feff}' | '\u{200b}' => ' ',
        _ => c.to_ascii_lowercase(),
    }
}

/// What parts the cells of a pasted range.
pub(super) fn is_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\t')
}

/// A copy looks ahead without moving the original.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub(super) text: &'a str,
    pub(super) at: usize,
}

impl Cursor<'_> {
    pub(super) fn rest(&self) -> impl Iterator<Item = char> {
        self.text[self.at..].chars().map(fold)
    }

    pub(super) fn peek(&self, ahead: usize) -> Option<char> {
        self.rest().nth(ahead)
    }

    /// The character before this place.
    pub(super) fn behind(&self) -> Option<char> {
        self.text[..self.at].chars().next_back().map(fold)
    }

    pub(super) fn digit_at(&self, ahead: usize) -> bool {
        self.peek(ahead).is_some_and(|c| c.is_ascii_digit())
    }

    pub(super) fn advance(&mut self) {
        let next = self.text[self.at..].chars().next();
        self.at += next.map_or(0, char::len_utf8);
    }

    pub(super) fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek(0) == Some(wanted);
        if found {
            self.advance();
        }
        found
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let mut taken = String::new();
        while let Some(c) = self.peek(0).filter(|&c| wanted(c)) {
            taken.push(c);
            self.advance();
        }
        taken
    }

    pub(super) fn digits(&mut self) -> String {
        let rest = &self.text[self.at..];
        let plain = &rest[..rest.bytes().take_while(u8::is_ascii_digit).count()];
        self.at += plain.len();
        plain.to_owned() + &self.take_while(|c| c.is_ascii_digit())
    }

    pub(super) fn word(&mut self) -> String {
        self.take_while(|c| c.is_ascii_alphanumeric() || c == '_')
    }

    pub(super) fn past_spaces(mut self) -> Self {
        self.take_while(char::is_whitespace);
        self
    }

    /// Whether `name =` comes next.
    pub(super) fn is_at_definition(&self) -> bool {
        let mut ahead = self.past_spaces();
        let is_name = ahead.peek(0).is_some_and(|c| c.is_ascii_alphabetic());
        is_name && !ahead.word().is_empty() && ahead.past_spaces().eat('=')
    }

    /// Whether a number, a name or a bracket begins here, perhaps with a sign tight before it.
    pub(super) fn is_at_operand(&self) -> bool {
        let first = self.peek(usize::from(matches!(self.peek(0), Some('+' | '-'))));
        first.is_some_and(|c| c.is_alphanumeric() || ".([\"'√".contains(c))
    }
}

//! Reads one number: its groups and commas, its places, and the forms `1 1/2`, `0.1(6)` and `0xFF`.

use super::MAX_EXPONENT;
use super::cursor::{Cursor, is_break};
use super::error::{ExprError, Problem};
use super::note::{Note, Notes};
use super::number::{Number, PREFIXES};

/// Shorter groups, as in `10 20`, are more often numbers of their own.
const LEAST_GROUP: usize = 3;

/// The fractions that a word processor puts in for what was typed, and their kin.
const FRACTION_SIGNS: &str =
    "½1/2 ⅓1/3 ⅔2/3 ¼1/4 ¾3/4 ⅕1/5 ⅖2/5 ⅗3/5 ⅘4/5 ⅙1/6 ⅚5/6 ⅛1/8 ⅜3/8 ⅝5/8 ⅞7/8";

/// The numerator and the denominator of a sign such as `½`.
pub(super) fn fraction_sign(sign: char) -> Option<(&'static str, &'static str)> {
    let mut known = (!sign.is_ascii()).then(|| FRACTION_SIGNS.split(' '))?;
    known.find_map(|each| each.strip_prefix(sign)?.split_once('/'))
}

/// Where a number stands, which settles what a comma or a line break in it means.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// Commas group digits.
    Open,
    /// Commas part arguments.
    Call,
    /// Commas, line breaks and tabs part numbers. Some commas may have a space after them.
    List { spaced: bool },
    /// A list that is parted by line breaks or tabs, so that a comma may group digits again.
    Column,
}

impl Place {
    pub(super) fn is_list(self) -> bool {
        matches!(self, Self::List { .. } | Self::Column)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Literal {
    Number(Number),
    /// What stands in front, unless it is 0, and then a numerator and a denominator.
    Fraction(Option<Number>, Box<[Number; 2]>),
}

/// Digits with gaps between them.
#[derive(Default)]
struct Groups {
    digits: String,
    lengths: Vec<usize>,
    /// What stands before each group but the first.
    gaps: Vec<Gap>,
}

#[derive(Clone, Copy, PartialEq)]
enum Gap {
    Underscore,
    Space,
    Spaces,
    Break,
}

impl Groups {
    /// Whether the gaps are surely for reading: `12 345 678`, `1234 5678 90`, `1_0`.
    fn is_even(&self, are_places: bool) -> bool {
        let ([first, middle @ .., last], gaps) = (&self.lengths[..], &self.gaps) else {
            return true;
        };
        let all = |size: &usize| *size >= LEAST_GROUP && middle.iter().all(|each| each == size);
        let from_right = all(last) && first <= last && !are_places;
        let from_left = all(first) && last <= first && (are_places || !middle.is_empty());
        let is_spaced = gaps
            .iter()
            .all(|gap| matches!(gap, Gap::Space | Gap::Underscore));
        gaps.iter().all(|gap| *gap == Gap::Underscore) || (is_spaced && (from_right || from_left))
    }

    /// The note for a number `read` with these groups in it, if they call for one.
    fn doubt(&self, are_places: bool, read: &str) -> Option<Note> {
        (!self.is_even(are_places)).then(|| match self.gaps.contains(&Gap::Break) {
            true => Note::LineBreaks(read.to_owned()),
            false => Note::UnevenSpaces(read.to_owned()),
        })
    }

    fn pop(&mut self) -> String {
        self.gaps.pop();
        let length = self.lengths.pop().unwrap_or(0);
        self.digits.split_off(self.digits.len() - length)
    }
}

pub(super) struct Reader<'a, 'b> {
    pub(super) cursor: &'b mut Cursor<'a>,
    pub(super) place: Place,
    pub(super) notes: &'b mut Notes,
}

impl Reader<'_, '_> {
    /// The cursor stands at a digit, at a point before one, or at a fraction's sign.
    pub(super) fn literal(&mut self) -> Result<Literal, ExprError> {
        let start = *self.cursor;
        if let Some(base) = self.prefix() {
            return self.in_base(base, start.at).map(Literal::Number);
        }
        let mut whole = self.decimal_groups();
        if let Some(mixed) = self.mixed(&mut whole, start) {
            return Ok(mixed);
        }
        let digits = self.commas(&whole.digits, start.at)?;
        let mut ahead = *self.cursor;
        ahead.eat(' ');
        if let Some((above, below)) = ahead.peek(0).and_then(fraction_sign) {
            ahead.advance();
            *self.cursor = ahead;
            self.notes.extend(whole.doubt(false, &digits));
            return Ok(fraction(Number::decimal(&digits, "", None), above, below));
        }
        let has_point = self.point();
        let places = match has_point {
            true => self.decimal_groups(),
            false => Groups::default(),
        };
        let period = has_point.then(|| self.period(&places, start.at)).flatten();
        if self.point() {
            self.cursor.digits();
            return Err(Problem::SecondPoint.at(start.at..self.cursor.at));
        }
        let exponent = match period {
            None => self.exponent(start.at)?,
            Some(_) => None,
        };
        let number = Number::decimal(&digits, &places.digits, exponent);
        let is_alone = start.behind() == Some('(') && self.cursor.peek(0) == Some(')');
        if self.place.is_list() && is_alone && whole.gaps.contains(&Gap::Space) {
            self.notes.add(Note::OneNumberInList(number.text.clone()));
        } else {
            self.notes.extend(whole.doubt(false, &number.text));
            self.notes.extend(places.doubt(true, &number.text));
        }
        let Some(period) = period else {
            return Ok(Literal::Number(number));
        };
        // 0.58(3) is 0.58 + 3/900: a 9 for each place that repeats, and a 0 for each before them.
        let below = "9".repeat(period.len()) + &"0".repeat(places.digits.len());
        Ok(fraction(number, &period, &below))
    }

    fn typed(&self, start: usize) -> String {
        self.cursor.text[start..self.cursor.at].to_owned()
    }

    /// Takes `0x`, `0o` or `0b`, if a digit or a letter follows.
    fn prefix(&mut self) -> Option<u32> {
        let mut ahead = *self.cursor;
        let is_zero = ahead.eat('0');
        let &(_, base) = PREFIXES
            .iter()
            .find(|(letter, _)| is_zero && ahead.eat(*letter))?;
        ahead.peek(0).filter(char::is_ascii_alphanumeric)?;
        *self.cursor = ahead;
        Some(base)
    }

    fn in_base(&mut self, base: u32, start: usize) -> Result<Number, ExprError> {
        let groups = self.groups(|cursor| {
            let word = cursor.take_while(|c| c.is_ascii_alphanumeric());
            word.chars().all(|c| c.is_digit(base)).then_some(word)
        });
        let is_whole = self.cursor.word().is_empty() && !self.point();
        let number = Number::in_base(&groups.digits, base).filter(|_| is_whole);
        let number = number.ok_or_else(|| Problem::DigitsOfBase(base).at(start..self.cursor.at))?;
        // Bytes are written in pairs of hexadecimal digits.
        let are_bytes = base == 16 && groups.lengths.iter().all(|&length| length == 2);
        let doubt = groups.doubt(false, &number.text);
        if let Some(note) = doubt.filter(|note| !are_bytes || matches!(note, Note::LineBreaks(_))) {
            self.notes.add(note);
        }
        Ok(number)
    }

    fn decimal_groups(&mut self) -> Groups {
        self.groups(|cursor| Some(cursor.digits()))
    }

    /// Takes as many groups as `group` finds.
    fn groups(&mut self, group: impl Fn(&mut Cursor) -> Option<String>) -> Groups {
        let (mut groups, mut ahead, mut before) = (Groups::default(), *self.cursor, None);
        while let Some(digits) = group(&mut ahead).filter(|digits| !digits.is_empty()) {
            *self.cursor = ahead;
            groups.digits += &digits;
            groups.lengths.push(digits.len());
            groups.gaps.extend(before);
            before = Some(match ahead.take_while(|c| c.is_whitespace() || c == '_') {
                gap if gap.contains(is_break) && self.place.is_list() => break,
                gap if gap.contains(is_break) => Gap::Break,
                gap if gap.contains('_') => Gap::Underscore,
                gap if gap.chars().count() == 1 => Gap::Space,
                _ => Gap::Spaces,
            });
        }
        groups
    }

    /// Reads on if the last group of `whole` is the numerator of a proper fraction, as in `1 1/2`.
    fn mixed(&mut self, whole: &mut Groups, start: Cursor) -> Option<Literal> {
        // The groups of a numerator are counted from its right.
        let (back, looks_grouped) = (*self.cursor, whole.is_even(false));
        let is_even = looks_grouped && whole.lengths.last() == whole.lengths.iter().max();
        let is_spaced = matches!(whole.gaps.last(), Some(Gap::Space | Gap::Spaces));
        if !is_spaced || !back.text[back.at..].starts_with(['/', '／']) {
            return None;
        }
        self.cursor.advance();
        let below = self.decimal_groups();
        let ends = !self.point() && self.exponent(start.at) == Ok(None);
        let end = std::mem::replace(self.cursor, back);
        let (front, above) = whole
            .digits
            .split_at(whole.digits.len() - whole.lengths.last()?);
        if below.lengths.len() != 1 || !ends || above.starts_with('0') {
            return None;
        }
        let significant = below.digits.trim_start_matches('0');
        let is_proper = (above.len(), above) < (significant.len(), significant);
        let parts = [front, above, &below.digits].map(str::to_owned);
        if is_even || !is_proper {
            // 12 345/678 could be either, but 12 345/5 and 1 234 567/890 are surely grouped.
            if !looks_grouped || (is_proper && whole.lengths.len() == 2) {
                self.notes.add(Note::NotMixed(parts));
                whole.gaps.fill(Gap::Underscore);
            }
            return None;
        }
        let above = whole.pop();
        *self.cursor = end;
        self.notes.extend(whole.doubt(false, &whole.digits));
        let is_gripped = matches!(end.past_spaces().peek(0), Some('^' | '!'));
        if looks_grouped || is_gripped || matches!(start.behind(), Some('/' | '^')) {
            self.notes.add(Note::Mixed(parts));
        }
        let front = Number::decimal(&whole.digits, "", None);
        Some(fraction(front, &above, &below.digits))
    }

    /// `lead`, and the groups of three or of four that commas join to it where they may.
    fn commas(&mut self, lead: &str, start: usize) -> Result<String, ExprError> {
        let (mut ahead, mut groups) = (*self.cursor, Vec::new());
        let is_open = self.place == Place::Open;
        // A longer run in a list is a row of numbers, and each of them would look at all the rest.
        let in_run = !is_open && Cursor { at: start, ..ahead }.behind() == Some(',');
        let mut next = ahead;
        if next.eat(',') && next.is_at_definition() {
            return Ok(lead.to_owned());
        }
        while !in_run && (is_open || ahead.digit_at(1)) && ahead.eat(',') {
            // A long number may be broken into lines after a comma.
            ahead.take_while(|c| c == '\r' || c == '\n');
            groups.push(ahead.digits());
        }
        let Some(size) = groups.first().map(String::len) else {
            return Ok(lead.to_owned());
        };
        let leads_well = lead.len() <= size && !lead.starts_with('0');
        let is_grouped = matches!(size, 3 | 4) && groups.iter().all(|each| each.len() == size);
        let typed = ahead.text[start..ahead.at].to_owned();
        let has_zeros = groups.iter().any(|group| group.starts_with('0'));
        match (self.place, leads_well && is_grouped) {
            (Place::Open, false) => return Err(Problem::Comma.at(start..ahead.at)),
            (Place::Open | Place::Column, true) => {
                // 3,1416 may have a decimal comma, where 1,0000 or 1,2345.6 will not.
                let may_be_point = size == 4 && groups.len() == 1 && !typed.ends_with('0');
                if !is_open || (may_be_point && ahead.peek(0) != Some('.')) {
                    self.notes.add(Note::CommaGroups(typed));
                }
                *self.cursor = ahead;
                return Ok(lead.to_owned() + &groups.concat());
            }
            (Place::Column, false) | (Place::List { spaced: true }, true) => {
                self.notes.add(Note::CommaParts(typed));
            }
            (_, true) if has_zeros => self.notes.add(Note::CommaParts(typed)),
            _ => {}
        }
        Ok(lead.to_owned())
    }

    /// Takes a decimal point, but not the start of `..`.
    fn point(&mut self) -> bool {
        self.cursor.peek(1) != Some('.') && self.cursor.eat('.')
    }

    /// Takes the bracketed places of a repeating decimal.
    fn period(&mut self, places: &Groups, start: usize) -> Option<String> {
        let mut ahead = *self.cursor;
        let is_apart = ahead.eat(' ');
        if !(ahead.eat('(') && ahead.digit_at(0)) {
            return None;
        }
        let period = ahead.take_while(|c| c.is_ascii_digit() || c.is_whitespace());
        if !ahead.eat(')') {
            return None;
        }
        *self.cursor = ahead;
        // Grouped places have a space before the bracket when a group ends there.
        if is_apart && places.lengths.last().is_none_or(|&last| last < LEAST_GROUP) {
            self.notes.add(Note::Repeating(self.typed(start)));
        }
        Some(period.replace(char::is_whitespace, ""))
    }

    fn exponent(&mut self, start: usize) -> Result<Option<i64>, ExprError> {
        let signed = matches!(self.cursor.peek(1), Some('+' | '-'));
        if !(self.cursor.digit_at(1 + usize::from(signed)) && self.cursor.eat('e')) {
            return Ok(None);
        }
        let sign = self.cursor.take_while(|c| c == '+' || c == '-');
        match (sign + &self.cursor.digits()).parse::<i64>() {
            Ok(exponent) if (-MAX_EXPONENT..=MAX_EXPONENT).contains(&exponent) && !self.point() => {
                Ok(Some(exponent))
            }
            _ => Err(Problem::Exponent.at(start..self.cursor.at)),
        }
    }
}

fn fraction(front: Number, above: &str, below: &str) -> Literal {
    let terms = [above, below].map(|digits| Number::decimal(digits, "", None));
    Literal::Fraction((front.digits != "0").then_some(front), terms.into())
}

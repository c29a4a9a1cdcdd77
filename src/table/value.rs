//! A field as people write it, made a plain value: `(1.234,50 €)` is `-1234.50`.

use super::record::{Field, KEPT_DIGITS, Kind};
use crate::expr::{Holds, PREFIXES, fold};

const CURRENCY_SIGNS: &str = "$€£¥￥円";
/// From so many digits on, a spreadsheet shows a number with an exponent and saves what it shows.
const SHORTENED_DIGITS: i64 = 12;
/// No spreadsheet writes a greater one.
const MAX_EXPONENT: i64 = 400;

/// What stands between a number's whole part and its places. The other one may group digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Point,
    Comma,
}

impl Mark {
    pub(super) const BOTH: [Self; 2] = [Self::Point, Self::Comma];

    pub(super) fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }

    pub(crate) fn name(self) -> &'static str {
        ["point", "comma"][self as usize]
    }

    fn sign(self) -> char {
        ['.', ','][self as usize]
    }
}

/// Why a record gives a column no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    Empty,
    NotANumber,
    NotACode,
    NotInBase(u32),
    /// A spreadsheet has rounded it.
    Lost,
    Date,
    /// It is a number only with the decimal mark that the rest of its column does not have.
    OtherMark,
    Unsaved,
    /// The record has more fields than the header, so any of them may be out of place.
    TooManyFields,
}

/// Puts the value into `value`, in ASCII and with its leading zeros.
pub(super) fn read(field: Field, holds: Holds, mark: Mark, value: &mut String) -> Result<(), Flaw> {
    value.clear();
    let text = field.bare();
    let base = match holds {
        Holds::Number | Holds::Code => 10,
        Holds::Iban => 36,
        Holds::Digits(base) => base,
    };
    let mark = match field.kind {
        Kind::Date(_) => return Err(Flaw::Date),
        Kind::Unsaved => return Err(Flaw::Unsaved),
        Kind::Text if text.is_empty() => return Err(Flaw::Empty),
        Kind::Text => mark,
        // Where E is a digit, what was typed is gone.
        Kind::Scientific(_) if base > 14 => return Err(Flaw::Lost),
        _ if text.contains('E') => return Err(Flaw::Lost),
        Kind::Number(_) | Kind::Scientific(_) => Mark::Point,
    };
    if base >= 10 && is_digits(text) {
        value.push_str(text);
        return Ok(());
    }
    let text: String = text.chars().map(fold).collect();
    *value = match holds {
        Holds::Number => {
            decimal(&text, mark).map_err(|flaw| match decimal(&text, mark.other()) {
                Ok(_) if flaw != Flaw::Lost => Flaw::OtherMark,
                Err(Flaw::Lost) => Flaw::Lost,
                _ => flaw,
            })?
        }
        Holds::Digits(_) => code(without_prefix(&text, base), base, Flaw::NotInBase(base))?,
        Holds::Code | Holds::Iban => code(&text, base, Flaw::NotACode)?,
    };
    Ok(())
}

pub(super) fn is_digits(text: &str) -> bool {
    text.bytes().all(|digit| digit.is_ascii_digit())
}

fn without_prefix(text: &str, base: u32) -> &str {
    let letter = PREFIXES.iter().find(|(_, own)| *own == base);
    let rest = letter.and_then(|&(letter, _)| text.strip_prefix('0')?.strip_prefix(letter));
    rest.unwrap_or(text)
}

fn code(text: &str, base: u32, flaw: Flaw) -> Result<String, Flaw> {
    let is_own = |c: char| c.is_digit(base);
    // Colons part the bytes of an address.
    let is_gap = |c: char| c == '-' || is_space(c) || (c == ':' && base == 16);
    let figures = text.replace(is_gap, "");
    if text.starts_with(is_own) && text.ends_with(is_own) && figures.chars().all(is_own) {
        return Ok(figures.to_ascii_uppercase());
    }
    // A program that took the code for a number may have written `4,901,234` or `4901234.0`.
    let readings = Mark::BOTH.map(|mark| decimal(text, mark));
    if text.contains('e') && readings != [Err(Flaw::NotANumber), Err(Flaw::NotANumber)] {
        return Err(Flaw::Lost);
    }
    let ([Ok(number), Err(_)] | [Err(_), Ok(number)]) = readings else {
        return Err(flaw);
    };
    match number.split_once('.').unwrap_or((&number, "")) {
        (whole, "0") if whole.len() > KEPT_DIGITS => Err(Flaw::Lost),
        (whole, "" | "0" | "00") if whole.chars().all(is_own) => Ok(whole.to_owned()),
        _ => Err(flaw),
    }
}

fn is_space(c: char) -> bool {
    c.is_whitespace() && !c.is_control()
}

fn decimal(text: &str, mark: Mark) -> Result<String, Flaw> {
    let (sign, text) = signed(text);
    let (number, exponent) = text
        .split_once('e')
        .map_or((text, None), |(a, b)| (a, Some(b)));
    let (whole, places) = number.split_once(mark.sign()).unwrap_or((number, ""));
    let (whole, places) = (
        ungrouped(whole, mark).ok_or(Flaw::NotANumber)?,
        places.replace(is_space, ""),
    );
    if !is_digits(&places) || whole.len() + places.len() == 0 {
        return Err(Flaw::NotANumber);
    }
    let (whole, places) = match exponent {
        Some(exponent) => shifted(
            &whole,
            &places,
            exponent.parse().map_err(|_| Flaw::NotANumber)?,
        )?,
        None => (whole, places),
    };
    let whole = if whole.is_empty() { "0" } else { &whole };
    Ok([
        sign,
        whole,
        if places.is_empty() { "" } else { "." },
        &places,
    ]
    .concat())
}

/// The sign, in any of the ways that accountants write it, and the rest without its currency.
fn signed(text: &str) -> (&'static str, &str) {
    let is_trimming = |c: char| is_space(c) || CURRENCY_SIGNS.contains(c);
    let text = text.trim_matches(is_trimming);
    let negative = (text.strip_prefix(['-', '▲', '△']))
        .or_else(|| text.strip_suffix('-'))
        .or_else(|| text.strip_prefix('(')?.strip_suffix(')'));
    let unsigned = negative.or(text.strip_prefix('+')).unwrap_or(text);
    (
        if negative.is_some() { "-" } else { "" },
        unsigned.trim_matches(is_trimming),
    )
}

/// Signs group thousands, or lakhs as in 12,34,567. Spaces may also group a code from its left.
fn ungrouped(whole: &str, mark: Mark) -> Option<String> {
    let Some(gap) = whole.chars().find(|c| !c.is_ascii_digit()) else {
        return Some(whole.to_owned());
    };
    let groups: Vec<&str> = whole
        .split(|c| c == gap || (is_space(gap) && is_space(c)))
        .collect();
    let [first, middle @ .., last] = &groups[..] else {
        return None;
    };
    let all = |size: usize| middle.iter().all(|group| group.len() == size);
    let is_even = match gap {
        _ if is_space(gap) => {
            let size = middle.first().unwrap_or(last).len();
            size >= 3 && all(size) && first.len() <= size && last.len() <= size
        }
        _ if gap == mark.other().sign() || gap == '\'' => {
            let leads = first.len() <= 3 && !first.starts_with('0');
            leads && last.len() == 3 && (all(3) || (all(2) && first.len() <= 2))
        }
        _ => false,
    };
    let is_sound = |group: &&str| !group.is_empty() && is_digits(group);
    (is_even && groups.iter().all(is_sound)).then(|| groups.concat())
}

/// The whole part and the places once the point has moved, unless digits have been cut off.
fn shifted(whole: &str, places: &str, exponent: i16) -> Result<(String, String), Flaw> {
    let digits = [whole, places].concat();
    let (point, written) = (
        whole.len() as i64 + i64::from(exponent),
        digits.len() as i64,
    );
    let is_cut = point > written && point >= SHORTENED_DIGITS;
    if is_cut || point > KEPT_DIGITS as i64 || digits.trim_matches('0').len() > KEPT_DIGITS {
        return Err(Flaw::Lost);
    }
    if point < -MAX_EXPONENT {
        return Err(Flaw::NotANumber);
    }
    let zeros = |count: i64| "0".repeat(count.max(0) as usize);
    let mut whole = zeros(-point) + &digits + &zeros(point - written);
    let places = whole.split_off(point.max(0) as usize);
    Ok((whole.trim_start_matches('0').to_owned(), places))
}

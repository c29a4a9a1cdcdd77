//! The digit formats of TEXT: `00000000`, `#,##0.00`, `0%`, `000-0000`, `0;(0);"nil"`.

use crate::engine::interpret::rounding::rounded;
use crate::formula::{Value, text_number};

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    /// `0`, `#` or `?`.
    Digit(char),
    Point,
    Comma,
    Percent,
    Literal(char),
}

/// Whether TEXT can use `format`. Dates, times, fractions, exponents and colours it cannot.
pub(crate) fn is_digit_format(format: &str) -> bool {
    formatted(&0.0.into(), format).is_some()
}

pub(super) fn formatted(value: &Value, format: &str) -> Option<String> {
    let number = match value {
        Value::Number(number) => Some(*number),
        Value::Text(text) => text_number(text),
        Value::Blank => Some(0.0),
        _ => None,
    };
    let general = format == "@" || format.eq_ignore_ascii_case("General");
    let number = match (number, value) {
        (_, Value::Number(number)) if general => return Some(in_general(*number)),
        (Some(number), _) if !general => number,
        _ => return Some(value.to_string()),
    };
    let is_natural = (0.0..1e15).contains(&number) && number as u64 as f64 == number;
    if is_natural && let Some(text) = with_zeros_in_front(number as u64, format) {
        return Some(text);
    }
    let sections = sections(format)?;
    let own = match number {
        0.0 => sections.get(2),
        ..0.0 => sections.get(1),
        _ => None,
    };
    let (text, is_zero) = laid_out(number.abs(), own.unwrap_or(&sections[0]))?;
    let minus = number < 0.0 && own.is_none() && !is_zero;
    Some(if minus { format!("-{text}") } else { text })
}

/// `None` unless `format` is a few zeros, as for a digit of a long number.
pub(crate) fn with_zeros_in_front(mut number: u64, format: &str) -> Option<String> {
    let mut digits = [b'0'; 20];
    let is_plain = !format.is_empty() && digits.starts_with(format.as_bytes());
    let mut first = is_plain.then_some(digits.len())?;
    while number > 0 {
        first -= 1;
        digits[first] += (number % 10) as u8;
        number /= 10;
    }
    String::from_utf8(digits[first.min(digits.len() - format.len())..].into()).ok()
}

/// The General format has eleven characters for a number, besides its sign.
fn in_general(number: f64) -> String {
    const ROOM: usize = 11;
    let (size, sign) = (number.abs(), if number < 0.0 { "-" } else { "" });
    let places = (ROOM - 1).saturating_sub(format!("{:.0}", size.trunc()).len());
    let short = rounded(size, places as f64, f64::round);
    // A small number is written out only if that loses none of its digits.
    let fits = short < 1e11 && (size >= 1e-4 || short == size);
    if fits {
        return format!("{sign}{short}");
    }
    let scientific = format!("{size:.5e}");
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    let mantissa = mantissa.trim_end_matches('0').trim_end_matches('.');
    format!("{sign}{mantissa}E{:+03}", exponent.parse().unwrap_or(0))
}

/// The marks for positive numbers and, if given, for negative ones and for zero.
fn sections(format: &str) -> Option<Vec<Vec<Mark>>> {
    let (mut sections, mut marks) = (Vec::new(), Vec::new());
    let mut chars = format.chars();
    while let Some(next) = chars.next() {
        match next {
            '0' | '#' | '?' => marks.push(Mark::Digit(next)),
            '.' if !marks.contains(&Mark::Point) => marks.push(Mark::Point),
            ',' => marks.push(Mark::Comma),
            '%' => marks.push(Mark::Percent),
            ';' => sections.push(std::mem::take(&mut marks)),
            '"' => marks.extend(chars.by_ref().take_while(|&c| c != '"').map(Mark::Literal)),
            '\\' => marks.push(Mark::Literal(chars.next()?)),
            '_' => marks.push(chars.next().map(|_| Mark::Literal(' '))?),
            '/' | '*' | '[' | '@' | 'a'..='z' | 'A'..='Z' => return None,
            _ => marks.push(Mark::Literal(next)),
        }
    }
    sections.push(marks);
    Some(sections)
}

/// The text, and whether all its digits are 0.
fn laid_out(number: f64, marks: &[Mark]) -> Option<(String, bool)> {
    let is_digit = |mark: &Mark| matches!(mark, Mark::Digit(_));
    let count = |marks: &[Mark], kind| marks.iter().filter(|&&mark| mark == kind).count() as i32;
    let point = marks.iter().position(|&mark| mark == Mark::Point);
    let (before, after) = marks.split_at(point.unwrap_or(marks.len()));
    let end = marks
        .iter()
        .rposition(is_digit)
        .map_or(marks.len(), |last| last + 1);
    let scale = 2 * count(marks, Mark::Percent) - 3 * count(&marks[end..], Mark::Comma);
    let places = after.iter().filter(|mark| is_digit(mark)).count();
    let number = rounded(number * 10f64.powi(scale), places as f64, f64::round);
    let (whole, fraction) = decimal_digits(number)?;
    let grouped = count(&before[..end.min(before.len())], Mark::Comma) > 0;
    let mut text = whole_part(&whole, before, grouped);
    if !before.iter().any(is_digit) && point.is_some() {
        text += &whole;
    }
    let mut digits = fraction.chars();
    text.extend(after.iter().filter_map(|&mark| match mark {
        Mark::Digit(kind) => digits.next().or(padding(kind)),
        other => literal(other),
    }));
    Some((text, number == 0.0))
}

/// The 15 significant digits before and after the point, without zeros at the outer ends.
fn decimal_digits(number: f64) -> Option<(String, String)> {
    let scientific = format!("{number:.14e}");
    let (mantissa, exponent) = scientific.split_once('e')?;
    let point = exponent.parse::<i32>().ok()? + 1;
    let zeros = |count: i32| "0".repeat(count.max(0) as usize);
    let all = zeros(-point) + &mantissa.replace('.', "") + &zeros(point - 15);
    let (whole, fraction) = all.split_at(point.max(0) as usize);
    let (whole, fraction) = (
        whole.trim_start_matches('0'),
        fraction.trim_end_matches('0'),
    );
    Some((whole.into(), fraction.into()))
}

/// Digits fill the marks from the right, and the first mark takes all that are left.
fn whole_part(digits: &str, marks: &[Mark], grouped: bool) -> String {
    let first = marks.iter().position(|mark| matches!(mark, Mark::Digit(_)));
    let (mut digits, mut written) = (digits.chars().rev(), 0);
    let mut reversed = Vec::new();
    for (index, &mark) in marks.iter().enumerate().rev() {
        let Mark::Digit(kind) = mark else {
            reversed.extend(literal(mark));
            continue;
        };
        let own = digits.next().or(padding(kind));
        let extra = if first == Some(index) { usize::MAX } else { 0 };
        for digit in own.into_iter().chain(digits.by_ref().take(extra)) {
            if grouped && written > 0 && written % 3 == 0 && digit != ' ' {
                reversed.push(',');
            }
            reversed.push(digit);
            written += 1;
        }
    }
    reversed.into_iter().rev().collect()
}

fn padding(kind: char) -> Option<char> {
    match kind {
        '0' => Some('0'),
        '?' => Some(' '),
        _ => None,
    }
}

fn literal(mark: Mark) -> Option<char> {
    match mark {
        Mark::Point => Some('.'),
        Mark::Percent => Some('%'),
        Mark::Literal(char) => Some(char),
        Mark::Digit(_) | Mark::Comma => None,
    }
}

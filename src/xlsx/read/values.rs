//! The values of cells, as files spell them.

use std::borrow::Cow;

use crate::formula::{CellError, Value};

pub(super) fn number(number: f64) -> Value {
    match number.is_finite() {
        true => (number + 0.0).into(),
        false => Value::Error(CellError::Num),
    }
}

/// The errors that the engine does not tell apart count as `#VALUE!`.
pub(super) fn error(text: &str) -> Value {
    let known = CellError::WRITTEN.into_iter().find(|e| e.text() == text);
    Value::Error(known.unwrap_or(CellError::Value))
}

/// A date is a number of days to a formula. `2024-02-29T06:00:00` is 45351.25, counted from the
/// usual day 0, 1899-12-30. A time without a date is a fraction of a day.
pub(super) fn days(iso: &str) -> Option<f64> {
    let iso = iso.trim().trim_end_matches('Z');
    let alone = if iso.contains(':') {
        ("", iso)
    } else {
        (iso, "")
    };
    let (date, time) = iso.split_once('T').unwrap_or(alone);
    let mut seconds = 0.0;
    for (part, unit) in time.split_terminator(':').zip([3600.0, 60.0, 1.0]) {
        seconds += part.parse::<f64>().ok()? * unit;
    }
    let whole = if date.is_empty() {
        0
    } else {
        whole_days(date)?
    };
    Some(whole as f64 + seconds / DAY)
}

const DAY: f64 = 86_400.0;
/// 1904-01-01 in the usual count of days.
pub(super) const DAYS_TO_1904: f64 = 1462.0;

/// One of Excel's dates in the usual count. A time of day stays as it is.
pub(super) fn usual_days(days: f64, from_1904: bool) -> Value {
    number(match from_1904 {
        true if days >= 1.0 => days + DAYS_TO_1904,
        false if (1.0..60.0).contains(&days) => days + 1.0,
        _ => days,
    })
}

fn whole_days(date: &str) -> Option<i64> {
    let mut parts = date
        .rsplitn(3, '-')
        .map(|part| part.parse::<i32>().ok().map(i64::from));
    let (day, month, year) = (parts.next()??, parts.next()??, parts.next()??);
    // With years that begin in March the leap day comes last, and five months have 153 days.
    let (year, month) = (year - i64::from(month < 3), (month + 9) % 12);
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    Some(365 * year + leap_days + (153 * month + 2) / 5 + day - 693_900)
}

/// A time in an .ods file, such as `PT36H00M00S`, in days.
pub(super) fn duration(iso: &str) -> Option<f64> {
    let (sign, unsigned) = iso
        .strip_prefix('-')
        .map_or((1.0, iso), |rest| (-1.0, rest));
    let mut seconds = 0.0;
    for part in unsigned
        .strip_prefix('P')?
        .split_inclusive(['D', 'T', 'H', 'M', 'S'])
    {
        let units = [('D', DAY), ('H', 3600.0), ('M', 60.0), ('S', 1.0)];
        match units
            .iter()
            .find_map(|&(letter, unit)| Some((part.strip_suffix(letter)?, unit)))
        {
            Some((count, unit)) => seconds += count.parse::<f64>().ok()? * unit,
            None => (part == "T").then_some(())?,
        }
    }
    Some(sign * seconds / DAY)
}

/// An .xlsx file spells a character that XML cannot hold by its UTF-16 code, as in `_x000D_`.
pub(super) fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains("_x") {
        return text.into();
    }
    let (mut units, mut rest) = (Vec::new(), text);
    while let Some(next) = rest.chars().next() {
        let hex = rest
            .get(..7)
            .and_then(|code| code.strip_prefix("_x")?.strip_suffix('_'));
        let hex = hex.filter(|hex| hex.bytes().all(|digit| digit.is_ascii_hexdigit()));
        let code = hex.and_then(|hex| u16::from_str_radix(hex, 16).ok());
        match code {
            Some(unit) => units.push(unit),
            None => units.extend_from_slice(next.encode_utf16(&mut [0; 2])),
        }
        rest = &rest[code.map_or(next.len_utf8(), |_| 7)..];
    }
    String::from_utf16_lossy(&units).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_and_times_are_days() {
        for (iso, number) in [
            ("1899-12-30", 0.0),
            ("1800-01-01", -36_522.0),
            ("1904-01-01", 1462.0),
            ("2024-02-29T06:00:00", 45_351.25),
            ("2000-03-01T00:00:00.000Z", 36_586.0),
            ("18:00:00", 0.75),
        ] {
            assert_eq!(days(iso), Some(number), "{iso}");
        }
        for (iso, number) in [
            ("PT36H00M00S", 1.5),
            ("-PT06H", -0.25),
            ("P2DT0H22M30.0S", 2.015625),
        ] {
            assert_eq!(duration(iso), Some(number), "{iso}");
        }
        assert_eq!(
            [days("soon"), duration("P1Y"), duration("12:00")],
            [None; 3]
        );
    }

    #[test]
    fn an_escape_is_one_character_and_can_itself_be_escaped() {
        let text = "a_x000D_é_xD83D__xDCF7_ _x005F_x000D_ _xlfn.X_x+00D_";
        assert_eq!(unescaped(text), "a\ré📷 _x000D_ _xlfn.X_x+00D_");
    }
}

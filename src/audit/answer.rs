//! Holds an answer against the true value, and names the first wrong digit.

use super::{Finding, Kind, Row};
use crate::formula::Pos;
use crate::sheet::{Address, DigitRow};
use crate::words::{Message, shortened};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Verdict {
    /// The number that was read, without guard digits.
    pub(crate) answer: String,
    /// The row as it was understood, with the places that must be right.
    pub(crate) row: DigitRow,
    /// What is right about it, or the finding.
    pub(crate) outcome: Result<Message, Finding>,
}

/// The row with its point in one place, beside the true digits cut to match.
struct Aligned {
    fraction_cells: usize,
    given: String,
    truth: String,
    /// The first digit that differs.
    wrong: Option<usize>,
}

/// `truth` is the value of `expression`: a whole number, or one with [`Row::room`] places. A row has
/// no sign, so only the magnitude counts. `places` must be right; by default, all but the guard.
pub(crate) fn compare_row(
    row: &Row,
    expression: &str,
    truth: &str,
    places: Option<usize>,
) -> Verdict {
    let truth = truth.trim_start_matches('-');
    let (whole, fraction) = truth.split_once('.').unwrap_or((truth, ""));
    let whole = whole.trim_start_matches('0');
    let aligned = |cells| Aligned::new(row, whole, fraction, cells);
    let best = points(row, whole, fraction).into_iter().rev().map(aligned);
    let best = best
        .max_by_key(Aligned::agreeing)
        .unwrap_or_else(|| aligned(0));

    let held = best.fraction_cells * row.decimals;
    let point = best.given.len() - held;
    let asked = places.or(row.known.map(|known| known.places as usize));
    let asked = asked.filter(|_| !fraction.is_empty());
    let needed = asked.unwrap_or(held - guard(row, &best, held));
    let finding = |cell, message| Finding {
        cell: Some(cell),
        kind: Kind::WrongAnswer,
        message,
    };
    let name = shortened(expression.trim(), 40);
    let right = best.wrong.map_or(held, |wrong| wrong.saturating_sub(point));
    let outcome = match best.wrong {
        Some(wrong) if wrong < point + needed => Err(finding(
            cell_of(row, &best, wrong),
            wrong_digit(row, &best, wrong, &name),
        )),
        _ if needed > held => Err(finding(
            cell_of(row, &best, best.given.len() - 1),
            Message::pair(
                format!("the row ends after {held} places of {name}, and {needed} are asked for"),
                format!(
                    "この行は {name} の小数 {held} 桁で終わっていますが、{needed} 桁が必要です"
                ),
            ),
        )),
        None if held == 0 => Ok(all_right(&name)),
        wrong => Ok(right_places(
            &name,
            right,
            wrong.map(|at| cell_of(row, &best, at).pos),
        )),
    };
    let shown = if outcome.is_ok() { right } else { held };
    let answer = row.text(best.fraction_cells, shown);
    let row = DigitRow {
        area: row.area,
        digits_per_cell: row.decimals as u8,
        fraction_cells: best.fraction_cells as u32,
        places: needed.min(held) as u64,
    };
    Verdict {
        answer,
        row,
        outcome,
    }
}

/// Cut-off divisions and terms left out spoil the last digit of a value that does not end: one
/// cell, or two decimals at a small radix, and never more than half of the places.
fn guard(row: &Row, aligned: &Aligned, held: usize) -> usize {
    let guard = row.decimals.max(2).min(held / 2);
    let mut last = aligned.truth.bytes().rev().take(guard);
    if last.all(|digit| digit == b'0') {
        0
    } else {
        guard
    }
}

/// How many cells might follow the point, the likeliest first.
fn points(row: &Row, whole: &str, fraction: &str) -> Vec<usize> {
    let cells = row.digits.len();
    if let Some(known) = row.known {
        return vec![known.fraction_cells as usize];
    }
    let needed = whole.len().div_ceil(row.decimals);
    let empty = row.digits.iter().take_while(|&&digit| digit == 0).count();
    let zeros = (fraction.len() - fraction.trim_start_matches('0').len()) / row.decimals;
    let lined_up = match needed {
        0 => empty.saturating_sub(zeros),
        _ => empty + needed,
    };
    let wholes = [needed.max(1), needed, lined_up, 1].into_iter();
    let points = wholes.filter_map(|whole| cells.checked_sub(whole));
    points.filter(|_| !fraction.is_empty()).collect()
}

impl Aligned {
    fn new(row: &Row, whole: &str, fraction: &str, fraction_cells: usize) -> Self {
        let places = fraction.chars().chain(std::iter::repeat('0'));
        let truth: String = (whole.chars())
            .chain(places.take(fraction_cells * row.decimals))
            .collect();
        let given = row.padded();
        let length = given.len().max(truth.len());
        let [given, truth] = [given, truth].map(|text| "0".repeat(length - text.len()) + &text);
        Self {
            fraction_cells,
            wrong: given.bytes().zip(truth.bytes()).position(|(a, b)| a != b),
            given,
            truth,
        }
    }

    fn leading_zeros(&self) -> usize {
        self.truth.len() - self.truth.trim_start_matches('0').len()
    }

    /// How many significant digits agree.
    fn agreeing(&self) -> usize {
        (self.wrong.unwrap_or(self.given.len())).saturating_sub(self.leading_zeros())
    }
}

/// Which cell holds the digit `index`. Whatever is too long for the row falls to the first.
fn cell_index(row: &Row, aligned: &Aligned, index: usize) -> usize {
    let from_right = (aligned.given.len() - 1 - index) / row.decimals;
    (row.digits.len() - 1).saturating_sub(from_right)
}

fn cell_of(row: &Row, aligned: &Aligned, index: usize) -> Address {
    let Pos { row: top, col } = row.area.rect.first();
    (row.area).at(Pos::new(top, col + cell_index(row, aligned, index) as u32))
}

fn wrong_digit(row: &Row, aligned: &Aligned, wrong: usize, name: &str) -> Message {
    let (room, length) = (row.padded().len(), aligned.truth.len());
    if length > room {
        let lost = shortened(&aligned.truth[..length - room], 20);
        return Message::pair(
            format!(
                "{name} needs {length} digits and the row has room for {room}, so the leading \
                 {lost} is lost; add cells on the left"
            ),
            format!(
                "{name} には {length} 桁必要ですが、この行には {room} 桁しか入らず、先頭の {lost} が\
                 失われています。左にセルを足してください"
            ),
        );
    }
    let index = cell_index(row, aligned, wrong);
    let end = length - (row.digits.len() - 1 - index) * row.decimals;
    let start = if index == 0 { 0 } else { end - row.decimals };
    let (given, truth) = (&aligned.given[start..end], &aligned.truth[start..end]);
    let (english, japanese) =
        match wrong.checked_sub(length - aligned.fraction_cells * row.decimals) {
            Some(place) => (
                format!("place {}", place + 1),
                format!("小数第{}位", place + 1),
            ),
            None => {
                let digit = aligned.agreeing() + 1;
                (format!("digit {digit}"), format!("上から{digit}桁目"))
            }
        };
    Message::pair(
        format!("the cell holds {given} for {truth}: {name} goes wrong at {english}"),
        format!("このセルは {truth} のはずが {given} です。{name} の{japanese}から違います"),
    )
}

fn all_right(name: &str) -> Message {
    Message::pair(
        format!("the answer is {name}, to the last digit"),
        format!("答えは最後の桁まで {name} と一致します"),
    )
}

fn right_places(name: &str, places: usize, spoilt: Option<Pos>) -> Message {
    let (english, japanese) = spoilt.map_or_else(Default::default, |cell| {
        (
            format!("; the next, in {cell}, is wrong, and is taken for a guard digit"),
            format!("。その次（{cell}）からは違いますが、保護桁とみなします"),
        )
    });
    Message::pair(
        format!("the answer is {name} to {places} places{english}"),
        format!("答えは小数第{places}位まで {name} と一致します{japanese}"),
    )
}

/// For an answer that stands as text in `cell`. Spaces do not count.
pub(crate) fn compare_text(
    cell: Address,
    answer: &str,
    expression: &str,
    truth: &str,
) -> Result<Message, Finding> {
    let [given, truth] = [answer, truth].map(|text| text.replace(char::is_whitespace, ""));
    let name = shortened(expression.trim(), 40);
    if given == truth {
        return Ok(all_right(&name));
    }
    let pairs = given.chars().zip(truth.chars());
    let at = pairs.take_while(|(a, b)| a == b).count() + 1;
    let [given, truth] = [given, truth].map(|text| shortened(&text, 40));
    Err(Finding {
        cell: Some(cell),
        kind: Kind::WrongAnswer,
        message: Message::pair(
            format!(
                "the answer is \"{given}\", but {name} is {truth}; they part at character {at}"
            ),
            format!("答えは「{given}」ですが、{name} は {truth} です。{at} 文字目から違います"),
        ),
    })
}

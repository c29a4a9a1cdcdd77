//! Names a row of a sheet as its answer, working out the radix and the point from the true value.

use super::both;
use crate::direct::{self, Style};
use crate::engine::Values;
use crate::expr;
use crate::formula::Value;
use crate::language::Bilingual;
use crate::methods::Radix;
use crate::sheet::{Area, Book, DigitRow};
use crate::watch::Watcher;

const WIDEST: u32 = 16_384;

/// The book of `values`, saying that `area` should hold the value of `expression`.
pub(super) fn expecting(
    values: &Values,
    area: Area,
    expression: &str,
    watcher: &dyn Watcher,
) -> Result<Book, Bilingual> {
    let not_digits = || {
        Bilingual::new(
            format!(
                "{} is not one row of digits. Select the cells of the answer, from its first digit to its last.",
                area.rect
            ),
            format!(
                "{} は桁の並んだ1行ではありません。答えの最初の桁から最後の桁までを選んでください。",
                area.rect
            ),
        )
    };
    if area.rect.height() > 1 || area.rect.width() > WIDEST {
        return Err(not_digits());
    }
    let cells: Vec<u64> = values
        .window(area)
        .iter()
        .map(digit)
        .collect::<Option<_>>()
        .ok_or_else(not_digits)?;
    let tree = expr::parse(expression).map_err(|error| both(|language| error.message(language)))?;
    let style = Style::places(cells.len() as u64 * u64::from(Radix::LARGEST.decimals()));
    let truth = direct::answer(&tree, &style, watcher)
        .map_err(|error| both(|language| error.message(language)))?
        .text;
    let (whole, places) = truth
        .trim_start_matches('-')
        .split_once('.')
        .unwrap_or_default();
    let (radix, fraction_cells) = best_fit(&cells, whole, places).ok_or_else(not_digits)?;
    let (decimals, needed) = (
        u64::from(radix.decimals()),
        places.trim_end_matches('0').len() as u64,
    );
    // Unless the value ends within the row, its last cell holds guard digits.
    let kept = u64::from(
        fraction_cells
            - u32::from(fraction_cells > 1 && needed > u64::from(fraction_cells) * decimals),
    );
    let places = kept * decimals;
    let recipe = [
        ("expression", expression.to_owned()),
        ("radix", radix.to_string()),
        ("digits", places.to_string()),
    ];
    Ok(Book {
        digits: Some(DigitRow {
            area,
            digits_per_cell: decimals as u8,
            fraction_cells,
            places,
        }),
        recipe: recipe.map(|(key, value)| (key.to_owned(), value)).into(),
        ..Book::clone(values.book())
    })
}

fn digit(value: &Value) -> Option<u64> {
    let number = value
        .as_number()
        .or((*value == Value::Blank).then_some(0.0))?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as u64)
}

/// The radix, and the cells after the point, with which most cells agree with the true digits.
fn best_fit(cells: &[u64], whole: &str, places: &str) -> Option<(Radix, u32)> {
    let is_integer = places.bytes().all(|digit| digit == b'0');
    let zeros = cells.iter().take_while(|&&cell| cell == 0).count().min(8);
    let radixes = (1..)
        .map_while(Radix::new)
        .filter(|radix| cells.iter().all(|&cell| cell < radix.value()));
    let fits = radixes.flat_map(|radix| {
        let least = whole
            .len()
            .div_ceil(radix.decimals() as usize)
            .min(cells.len());
        let before_point = if is_integer {
            cells.len()..=cells.len()
        } else {
            least..=cells.len().min(least + zeros)
        };
        before_point.map(move |before| (radix, before))
    });
    let disagreeing = |&(radix, before): &(Radix, usize)| {
        let (size, length) = (
            radix.decimals() as usize,
            radix.decimals() as usize * before,
        );
        let kept = &whole[whole.len().saturating_sub(length)..];
        let truth = ["0".repeat(length - kept.len()).as_str(), kept, places].concat();
        let differs =
            |(index, cell): &(usize, &u64)| truth[index * size..][..size].parse() != Ok(**cell);
        cells.iter().enumerate().filter(differs).count()
    };
    fits.min_by_key(disagreeing)
        .map(|(radix, before)| (radix, (cells.len() - before) as u32))
}

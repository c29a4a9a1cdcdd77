//! The places of a number in any base, one at a time: multiply what is left by the base, and the
//! whole part is the next figure.
//!
//! ```text
//! 7/12    place        1    2    3
//!         figure       5    8    3
//!         remainder   10    4    4     a remainder comes again, so 0.58(3)
//! ```
//!
//! For a fraction what is left is a remainder, and the figures are exact. For a decimal it is a row
//! of places, whose error grows with every step, so guard digits must be left at the end.

use super::fixed::{Fixed, all, any, is_zero};
use super::layout::{Bound, Cells, Detail, Grid, Number, Period, SIDE, Short, Size};
use super::limits::Limit;
use super::plan::Laid;
use super::rows::ONE_CELL;
use super::value::Value;
use super::whole;
use crate::expr::Expr;
use crate::sheet::{Role, Room, Trouble};
use crate::words::{Message, message};

/// A repeating number has room for at least so many places: all denominators up to 100.
const USUAL_ROOM: u64 = 100;
/// With `--room` it has those of any denominator that long, up to this many digits.
const MOST_ROOM: u32 = 5;
/// The most characters in all the remainders that are compared as text.
const MOST_TEXT: u64 = 200_000_000;

/// Writes `value` to so many places in `base`.
pub(super) fn in_base(grid: &mut Grid, value: Value, base: u64, places: u64) -> Laid<()> {
    let (mut whole, mut figures, half_or_more) = match value.is_exact() && value.bottom.is_some() {
        true => {
            let division = divide(grid, value, base, places, false)?;
            let half = grid.request.style.round.then(|| {
                let twice = grid.scale(
                    division.last,
                    Short::constant(2),
                    message!(row_twice_remainder),
                );
                format!("{}>=0", grid.compare(twice, division.denominator))
            });
            (division.whole, division.figures, half)
        }
        false => multiply(grid, value, base, places)?,
    };
    if let Some(half_or_more) = half_or_more {
        (whole, figures) = round(grid, whole, figures, base, &half_or_more);
    }
    write(grid, whole, figures, base, None)
}

/// Writes `value`, which is that of `expr`, with the places that repeat in brackets. As it is typed
/// it takes `needed` places.
pub(super) fn repeating(grid: &mut Grid, expr: &Expr, value: Value, needed: u64) -> Laid<()> {
    let base = grid.request.style.base.unwrap_or(10).into();
    let room = grid.request.room.as_ref().map_or(0, Room::longest);
    let room = 10u64.pow(room.min(MOST_ROOM));
    let places = needed.max(room).max(USUAL_ROOM);
    let value = whole::exactly(grid, value, expr)?;
    let division = divide(grid, value, base, places, true)?;
    let period = period(grid, &division);
    grid.add_proviso(expr, message!(allowed_repeats_within, places));
    write(grid, division.whole, division.figures, base, Some(period))
}

struct Division {
    /// It has the value's sign.
    whole: Number,
    denominator: Number,
    figures: Cells,
    /// One more than the figures: the first is that of the whole part.
    remainders: Cells,
    last: Number,
}

/// A table with a row for each place. Long remainders are worked out above it, and with `compared`
/// stand in it as text.
fn divide(grid: &mut Grid, value: Value, base: u64, places: u64, compared: bool) -> Laid<Division> {
    let (top, bottom) = value.whole_numbers(grid);
    let denominator = bottom.unwrap_or_else(|| grid.constant(1, message!(row_one)));
    let divisor = grid.nonzero_divisor(denominator);
    let (whole, left) = grid.divide_by(top, divisor, top.size);
    let size = denominator.size;
    grid.open_stage(message!(stage_place_by_place, base));
    let table = |grid: &mut Grid, first: Message| {
        grid.table([first, message!(column_figure), message!(row_remainder)]);
        let start = grid.row(message!(row_after_whole_part), 3);
        let [rows] = grid.block([message!(row_place)], 3, places);
        let remainders = start.end().and_below(rows.repeats + 1);
        grid.count(remainders.column(SIDE), 0);
        (
            rows.column(rows.first.col),
            rows.column(rows.first.col + 1),
            remainders,
        )
    };
    let (figures, remainders, last) = if size.most() <= ONE_CELL {
        let by = grid.gather(denominator, message!(row_divisor));
        let by = grid.short(message!(row_never_zero), format!("MAX(1,{by})"), by.most);
        let left = grid.gather(left, message!(row_remainder));
        let (products, figures, remainders) = table(grid, message!(column_remainder_times, base));
        let product = products.first;
        grid.fill(remainders.first, left, Role::Remainder);
        grid.fill(products, format!("{}*{base}", remainders.first), Role::Sum);
        grid.fill(figures, format!("QUOTIENT({product},{by})"), Role::Digit);
        grid.fill(
            remainders.skip(1),
            format!("MOD({product},{by})"),
            Role::Remainder,
        );
        let last = Short::at(remainders.bottom(), by.most);
        (
            figures,
            remainders,
            grid.spread(last, message!(row_last_remainder)),
        )
    } else {
        if compared && places.saturating_mul(size.decimals()) > MOST_TEXT {
            grid.refuse(Limit::Cells);
        }
        let width = grid.width(size);
        let hand_on = |grid: &mut Grid, left: Number| {
            let left = grid.copy(left, width, message!(row_remainder));
            (
                Number { size, ..left },
                compared.then(|| grid.padded_text(left)),
            )
        };
        let (left, text) = hand_on(grid, left);
        let carried = 1 + text.map_or(0, |text| text.row - left.first.row);
        let mut last = left;
        let mut worked = None;
        if places > 0 {
            let ((figure, next), copies) = grid.copy_down(places, carried, |grid| {
                let product = grid.scale(
                    left,
                    Short::constant(base),
                    message!(row_times, factor = base),
                );
                let (figure, left) = grid.divide_by(product, divisor, Size::up_to(base - 1));
                (
                    grid.gather(figure, message!(column_figure)),
                    hand_on(grid, left).0,
                )
            });
            last.first = copies.of(next.first).bottom();
            worked = figure.cell().map(|figure| copies.of(figure));
        }
        grid.open_stage(message!(stage_gather_figures));
        let (_, figures, remainders) = table(grid, Message::default());
        if let Some(worked) = worked {
            grid.fill(
                figures,
                worked.after(format!("{}-1", figures.side())),
                Role::Digit,
            );
            if let Some(first) = text {
                let texts = Cells {
                    first,
                    repeats: remainders.repeats,
                    ..worked
                };
                grid.fill(remainders, texts.after(remainders.side()), Role::Remainder);
            }
        }
        (figures, remainders, last)
    };
    grid.check()?;
    let whole = whole.signed(top.sign);
    Ok(Division {
        whole,
        denominator,
        figures,
        remainders,
        last,
    })
}

/// The last remainder lies in the cycle if any does, so it comes at even distances, which are the
/// period. A remainder differs from the one a period later exactly while the cycle has not begun.
fn period(grid: &mut Grid, division: &Division) -> Period {
    let (remainders, places) = (division.remainders, u64::from(division.figures.repeats));
    let (remainder, place) = (remainders.first, remainders.side());
    let [same, differs] = [1, 2].map(|index| remainders.column(remainder.col + index));
    grid.text(same.first.up(1), message!(column_same_as_last), Role::Label);
    grid.text(
        differs.first.up(1),
        message!(column_before_cycle),
        Role::Label,
    );
    let last = remainders.bottom().fixed();
    grid.fill(same, format!("IF({remainder}={last},1,0)"), Role::Check);

    grid.open_stage(message!(stage_find_period));
    let (ends, flags) = (is_zero(division.last), same.range());
    let first = grid.value(message!(row_first_comes), format!("MATCH(1,{flags},0)-1"));
    let again = grid.value(message!(row_comes_again), format!("SUM({flags})-1"));
    let detail = message!(why_period_too_long, places);
    grid.require(format!("OR({ends},{again}>0)"), Trouble::TooLarge, detail);
    let length = format!("IF(OR({ends},{again}=0),0,QUOTIENT({places}-{first},{again}))");
    let length = grid.short(message!(row_period), length, places);
    let later = remainders.after(format!("{place}+{length}"));
    let formula = format!("IF({place}+{length}>{places},0,IF({remainder}={later},0,1))");
    grid.fill(differs, formula, Role::Check);
    let once = format!("IF({ends},{first},SUM({}))", differs.range());
    Period {
        once: grid.short(message!(row_places_once), once, places),
        length,
    }
}

/// The whole part, the figures, and for rounding the condition that a half or more is left.
fn multiply(
    grid: &mut Grid,
    value: Value,
    base: u64,
    places: u64,
) -> Laid<(Number, Cells, Option<String>)> {
    let working = grid.precision.places;
    let (mut x, _) = value.divided(grid, working);
    if !x.is_exact() {
        x = x.cut(grid, working + grid.whole_cells(1));
    }
    let x = x.at(grid, grid.whole_cells(x.places.max(1)));
    let (whole, fraction) = (x.whole_part(grid), x.fraction_part(grid));
    let size = Size::digits(x.places as u64);
    let width = grid.width(size);
    grid.open_stage(message!(stage_place_by_place, base));
    let start = grid.copy(fraction.number, width, message!(row_after_whole_part));
    let labels = [
        message!(row_carry_is_figure),
        message!(row_times_base_rest, base),
    ];
    let lines = grid.block(labels, width, places);
    grid.fill_carrying(lines, format!("{}*{base}", start.first), 0);
    let figures = lines[0].column(SIDE);
    grid.fill(figures, lines[0].first, Role::Digit);
    grid.check()?;

    let left = match places {
        0 => Number { size, ..start },
        _ => Number::along(lines[1], size),
    };
    let half_or_more = format!("{}>={}", left.first.fixed(), grid.radix.value() / 2);
    let rounds = grid.request.style.round;
    if !x.is_exact() {
        grid.open_stage(message!(stage_digits_true));
        let grown = x.error * Bound::from_log10(places as f64 * (base as f64).log10());
        let mut left = Fixed::within(left, x.places, grown).known_to(grid, grid.guard_digits());
        if rounds {
            let half = Fixed::exact(grid.constant(5, message!(row_five_tenths)), 1);
            left = left.plus(grid, half, message!(row_plus_half));
        }
        // A value that is so near 0 shows as 0, on whichever side it lies.
        let tiny = all([
            format!("NOT({})", shows(whole, figures)),
            format!("NOT({half_or_more})"),
        ]);
        let sure = any([x.exactness(), (!rounds).then_some(tiny)]);
        left.prove_places(grid, 0, false, sure, message!(need_last_digit));
    }
    Ok((whole, figures, rounds.then_some(half_or_more)))
}

/// Adds 1 to the last place while `condition` holds. The carry runs up the column.
fn round(
    grid: &mut Grid,
    whole: Number,
    figures: Cells,
    base: u64,
    condition: &str,
) -> (Number, Cells) {
    grid.open_stage(message!(stage_round_last_place));
    let headings = [
        message!(column_figure),
        message!(row_carry),
        message!(column_rounded),
    ];
    let [figure, carry, rounded] = grid.table(headings).map(|cell| cell.down(1));
    let [rows] = grid.block([message!(row_place)], 3, figures.repeats.into());
    grid.count(rows.column(SIDE), 1);
    let entering = grid.row(message!(row_half_or_more), 3).column(carry.col);
    grid.fill(entering, format!("IF({condition},1,0)"), Role::Carry);
    let own = figures.after(format!("{}-1", rows.side()));
    grid.fill(rows.column(figure.col), own, Role::Digit);
    let x = format!("{figure}+{}", carry.down(1));
    grid.fill(
        rows.column(carry.col),
        format!("QUOTIENT({x},{base})"),
        Role::Carry,
    );
    grid.fill(
        rows.column(rounded.col),
        format!("MOD({x},{base})"),
        Role::Digit,
    );
    let whole = grid.add_short(whole, Short::at(carry, 1), message!(row_whole_part));
    (whole, rows.column(rounded.col))
}

/// A condition: some figure is not 0.
fn shows(whole: Number, figures: Cells) -> String {
    match figures.repeats {
        0 => whole.nonzero(),
        _ => format!("OR({},MAX({})>0)", whole.nonzero(), figures.range()),
    }
}

fn write(
    grid: &mut Grid,
    whole: Number,
    figures: Cells,
    base: u64,
    period: Option<Period>,
) -> Laid<()> {
    if let Some(sign) = whole.sign {
        let negative = format!("AND({sign}<0,{})", shows(whole, figures));
        grid.write_text(format!("IF({negative},\"-\",\"\")"), 1);
    }
    if base == 10 {
        grid.write_integer(whole.abs());
        // No one row holds the answer's digits.
        grid.digits = None;
    } else {
        grid.open_stage(message!(stage_whole_in_base, base));
        grid.with_detail(Detail::Shown, |grid| grid.write_in_base(whole.abs(), base));
    }
    grid.check()?;
    if figures.repeats > 0 {
        grid.write_figures(figures, base, period);
    }
    Ok(())
}

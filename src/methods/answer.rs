//! Writes a value as the answer, in the style that was asked for.

use super::fixed::Fixed;
use super::integer::gcd::gcd;
use super::layout::{Detail, Grid, Number, Short};
use super::plan::{Laid, PlanError};
use super::real::domain::{keep_from_zero, lowest_exponent};
use super::value::Value;
use super::{estimate, expansion, whole};
use crate::direct;
use crate::expr::{Expr, Function, Kind};
use crate::watch::Watcher;
use crate::words::{Numeral, Style, message};

const USUAL_PLACES: i64 = direct::USUAL_PLACES as i64;
/// A fraction that is retyped into a decimal that ends is written whole up to so many places.
const LONGEST_ENDING: i64 = 400;

/// What is to be written, with what `direct` says about the size of it.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    Fraction,
    /// The value of an integer expression, or any value in another base.
    Integer,
    Places(i64),
    /// So many digits of a value that now has this power of ten.
    Significant(i64, Option<i64>),
    /// A decimal that ends is written whole; this one does so after so many places, if at all.
    Usual(Option<i64>),
    /// So many places in a base other than ten.
    PlacesInBase(u64, u64),
    /// The places that repeat stand in brackets. As the value is typed there are so many in all.
    Repeating(u64),
}

impl Aim {
    /// Fails if the expression has no value, or none in this style.
    pub(super) fn of(expr: &Expr, style: &Style, watcher: &dyn Watcher) -> Laid<Self> {
        let is_usual = style.digits.is_none() && style.sig.is_none() && !style.is_exact();
        if is_usual && let Some(value) = direct::exact(expr, watcher)? {
            let places = direct::ending_places(value.denominator());
            return Ok(Self::Usual(places.map(|places| places as i64)));
        }
        let exponent = estimate::exponent(expr, watcher)?;
        if style.repeating {
            let numeral = Numeral::parse(&direct::answer(expr, style, watcher)?.text);
            return Ok(Self::Repeating(
                numeral.map_or(0, |own| own.rest.len() as u64),
            ));
        }
        if let (Some(base), Some(places)) = (style.base.filter(|&base| base != 10), style.digits) {
            return Ok(Self::PlacesInBase(places, base.into()));
        }
        let in_base = style.base.is_some() && style.digits.is_none();
        if style.fraction || in_base {
            direct::answer(expr, style, watcher)?;
            return Ok(if in_base {
                Self::Integer
            } else {
                Self::Fraction
            });
        }
        Ok(match (style.sig, style.digits) {
            (Some(sig), _) => Self::Significant(sig as i64, exponent),
            (_, Some(places)) => Self::Places(places as i64),
            _ => Self::Usual(None),
        })
    }

    /// Whether the answer shows that the value is exact.
    pub(super) fn is_exact(self) -> bool {
        matches!(
            self,
            Self::Fraction | Self::Integer | Self::Repeating(_) | Self::Usual(Some(_))
        )
    }

    /// The working places to try first, without the guard digits.
    pub(super) fn first_places(self, expr: &Expr) -> i64 {
        let shown = match self {
            Self::Fraction | Self::Integer | Self::Repeating(_) => 0,
            Self::PlacesInBase(places, base) => (places as f64 * (base as f64).log10()) as i64 + 1,
            Self::Places(shown) | Self::Significant(shown, _) => shown,
            Self::Usual(_) => USUAL_PLACES,
        };
        match expr.kind {
            Kind::Constant(_) => shown + 1,
            _ => shown + 10,
        }
    }

    pub(super) fn write(self, grid: &mut Grid, expr: &Expr, value: Value) -> Laid<()> {
        if value.bottom.is_some() {
            grid.open_stage(message!(stage_divide_out));
        } else if !value.is_exact() {
            grid.open_stage(message!(stage_digits_true));
        }
        match self {
            Self::Fraction => fraction(grid, expr, value)?,
            Self::Integer => {
                let number = whole::integer(grid, value, expr)?;
                integer(grid, number);
            }
            Self::Places(places) => {
                let (digits, _) = proved(grid, value, places, places);
                decimal(grid, digits, places, None);
            }
            Self::Significant(sig, exponent) => significant(grid, expr, value, sig, exponent),
            Self::Usual(Some(_)) if value.top.exactness().is_none() => {
                return Err(PlanError::no_grid(expr));
            }
            Self::Usual(ending) => usual(grid, value, ending),
            Self::PlacesInBase(places, base) => expansion::in_base(grid, value, base, places)?,
            Self::Repeating(places) => expansion::repeating(grid, expr, value, places)?,
        }
        Ok(())
    }
}

fn integer(grid: &mut Grid, number: Number) {
    let style = grid.request.style;
    if let Some(base) = style.base.filter(|&base| base != 10) {
        grid.open_stage(message!(stage_in_base, base));
        grid.with_detail(Detail::Shown, |grid| {
            grid.write_in_base(number, base.into())
        });
    } else if let Some(sig) = style.sig {
        grid.open_stage(message!(stage_significant));
        let number = raised(grid, number, sig as i64);
        grid.write_significant(number, 0, sig);
    } else {
        grid.write_decimal(number, 0, style.digits.unwrap_or(0), None);
    }
}

fn fraction(grid: &mut Grid, expr: &Expr, value: Value) -> Laid<()> {
    let (top, bottom) = whole::exactly(grid, value, expr)?.whole_numbers(grid);
    let Some(bottom) = bottom else {
        grid.write_integer(top);
        return Ok(());
    };
    // A Bernoulli number is laid out in lowest terms.
    let (top, bottom) = match expr.kind {
        Kind::Call(Function::Bernoulli, _) => (top, bottom),
        _ => lowest_terms(grid, top, bottom)?,
    };
    grid.write_integer(top);
    grid.write_denominator(bottom);
    Ok(())
}

fn lowest_terms(grid: &mut Grid, top: Number, bottom: Number) -> Laid<(Number, Number)> {
    let common = gcd(grid, top, bottom)?;
    grid.open_stage(message!(stage_lowest_terms));
    let common = grid.nonzero_divisor(common);
    let (numerator, _) = grid.divide_by(top, common, top.size);
    let (denominator, _) = grid.divide_by(bottom, common, bottom.size);
    Ok((numerator.signed(top.sign), denominator))
}

/// `value` divided out to `longest` places or more, of which `shown` are proved, and the condition
/// that it is exact and ends within `longest` places.
fn proved(grid: &mut Grid, value: Value, shown: i64, longest: i64) -> (Fixed, Option<String>) {
    let round = grid.request.style.round;
    let guard = if value.is_exact() {
        0
    } else {
        2 * grid.guard_digits()
    };
    let places = grid.whole_cells(longest + guard + i64::from(round));
    let (mut digits, _) = value.divided(grid, places);
    if !value.is_exact() {
        digits = digits.cut(grid, places + grid.whole_cells(1));
    }
    let ends = digits.exact_and(digits.ends_by(grid, longest));
    if round {
        // Half of the last place is added, and then cutting rounds. A decimal that ends needs none.
        let five = ends
            .as_ref()
            .map_or("5".to_owned(), |ends| format!("IF({ends},0,5)"));
        let five = grid.short(message!(label_five), five, 5);
        let half = Fixed::exact(grid.spread(five, message!(row_along_a_row)), shown + 1);
        let raised = digits
            .rough()
            .abs()
            .plus(grid, half, message!(label_half_added));
        digits = raised.signed(digits.number.sign);
    }
    if !value.is_exact() {
        // What is cut from an exact value leaves its other digits true.
        digits.prove_places(
            grid,
            shown,
            true,
            value.top.exactness(),
            message!(need_last_digit),
        );
    }
    // With a half added, the digits after those are no longer the value's.
    (
        if round {
            digits.cut(grid, longest)
        } else {
            digits
        },
        ends,
    )
}

fn usual(grid: &mut Grid, value: Value, ending: Option<i64>) {
    let now = ending.unwrap_or(USUAL_PLACES);
    let longest = match (value.is_exact(), value.bottom) {
        (true, None) => {
            let places = value.top.places.max(0);
            decimal(grid, value.top, places, Some(Short::constant(0)));
            return mark_places(grid, now);
        }
        // Each 2 or 5 in the denominator adds a place at most.
        (true, Some(bottom)) => {
            let most = value.top.places + (bottom.size.log10() * std::f64::consts::LOG2_10) as i64;
            most.min(LONGEST_ENDING)
        }
        (false, _) => 0,
    };
    let longest = longest.max(now).max(USUAL_PLACES);
    let value = value.with(value.top.known_to(grid, longest + 1));
    let (mut digits, ends) = proved(grid, value, USUAL_PLACES, longest);
    let Some(ends) = ends else {
        return decimal(grid, digits, USUAL_PLACES, None);
    };
    let fewest = format!("IF({ends},0,{USUAL_PLACES})");
    let fewest = grid.short(message!(label_fewest_places), fewest, USUAL_PLACES as u64);
    if longest > USUAL_PLACES {
        let short = digits.rough().cut(grid, USUAL_PLACES).rough();
        digits = Fixed::select(
            grid,
            &format!("{fewest}=0"),
            digits.rough(),
            short,
            message!(label_digits_ending),
        );
    }
    decimal(grid, digits, longest, Some(fewest));
    mark_places(grid, now);
}

fn mark_places(grid: &mut Grid, places: i64) {
    if let Some(row) = &mut grid.digits {
        row.places = row.places.min(places as u64);
    }
}

fn decimal(grid: &mut Grid, digits: Fixed, places: i64, fewest: Option<Short>) {
    let digits = digits.rough().at(grid, digits.places.max(0));
    grid.write_decimal(digits.number, digits.places as u64, places as u64, fewest);
}

fn significant(grid: &mut Grid, expr: &Expr, value: Value, sig: i64, exponent: Option<i64>) {
    // So many places hold that many digits of any exact value.
    let mut places = sig + value.least().places() + i64::from(grid.request.style.round);
    let (exact, lowest) = (value.top.exactness(), lowest_exponent(exponent, expr));
    let needed = sig + grid.guard_digits() - lowest;
    if !value.is_exact() {
        places = places.max(needed + 2);
    }
    let (mut digits, _) = value.divided(grid, grid.whole_cells(places));
    digits.number = raised(grid, digits.number, sig);
    if !value.is_exact() {
        keep_from_zero(grid, expr, lowest);
        digits.known_to(grid, needed).prove_significant(
            grid,
            sig,
            exact,
            message!(need_last_digit),
        );
    }
    grid.write_significant(digits.number, digits.places, sig as u64);
}

/// For rounding, `number` with half of its `sig`-th digit added, so that cutting there rounds.
fn raised(grid: &mut Grid, number: Number, sig: i64) -> Number {
    if !grid.request.style.round {
        return number;
    }
    let (length, five) = (grid.length(number), grid.constant(5, message!(label_five)));
    let by = format!("{length}-{}", sig + 1);
    let half = grid.shift_live(five, by, number.size, message!(row_shifted));
    grid.add(number.abs(), half, message!(label_half_added))
        .signed(number.sign)
}

//! A number with a point and an error, and the conditions under which it is exact.

use crate::methods::layout::{Bound, Cell, Grid, Number, Size};
use crate::words::{Message, message};

const ALWAYS: &str = "TRUE";

/// `number` ÷ 10^`places`, which is within `error` of the value that it stands for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fixed {
    pub(crate) number: Number,
    /// Negative where a large value's last digits are not known.
    pub(crate) places: i64,
    pub(crate) error: Bound,
    /// A cell that holds 1 if, for the inputs as they are, there is no error after all.
    pub(crate) flag: Option<Cell>,
}

impl Fixed {
    pub(crate) fn exact(number: Number, places: i64) -> Self {
        Self::within(number, places, Bound::ZERO)
    }

    pub(crate) fn within(number: Number, places: i64, error: Bound) -> Self {
        Self {
            number,
            places,
            error,
            flag: None,
        }
    }

    pub(crate) fn integer(grid: &mut Grid, value: u64) -> Self {
        let label = Message::verbatim(value.to_string());
        Self::exact(grid.constant(value, label), 0)
    }

    /// Whether it is exact for every input.
    pub(crate) fn is_exact(self) -> bool {
        self.error.is_zero()
    }

    /// The condition under which it is exact, if there is one.
    pub(crate) fn exactness(self) -> Option<String> {
        match self.is_exact() {
            true => Some(ALWAYS.to_owned()),
            false => self.flag.map(|flag| format!("{flag}=1")),
        }
    }

    /// The condition that it is exact and `condition` holds.
    pub(crate) fn exact_and(self, condition: impl Into<String>) -> Option<String> {
        Some(all([self.exactness()?, condition.into()]))
    }

    /// The condition that it is exactly 0.
    pub(crate) fn exactly_zero(self) -> Option<String> {
        self.exact_and(is_zero(self.number))
    }

    /// Marks it as exact while `condition` holds.
    pub(crate) fn flagged(self, grid: &mut Grid, condition: Option<String>) -> Self {
        let condition = condition.filter(|_| !self.is_exact());
        let flag = condition
            .map(|condition| format!("IF({condition},1,0)"))
            .map(|formula| grid.aside(|grid| grid.value(message!(row_is_exact), formula)));
        Self { flag, ..self }
    }

    /// Without its flag, so that no rows are spent on following it.
    pub(crate) fn rough(self) -> Self {
        Self { flag: None, ..self }
    }

    /// A bound on the value in the row.
    pub(crate) fn magnitude(self) -> Bound {
        Bound::from_log10(self.number.size.log10() - self.places as f64)
    }

    pub(crate) fn signed(self, sign: Option<Cell>) -> Self {
        self.with(self.number.signed(sign))
    }

    pub(crate) fn abs(self) -> Self {
        self.signed(None)
    }

    pub(crate) fn negated(self, grid: &mut Grid) -> Self {
        self.with(grid.negate(self.number))
    }

    pub(super) fn with(self, number: Number) -> Self {
        Self { number, ..self }
    }

    /// Times 10^`exponent`. Only the point moves.
    pub(crate) fn times_ten_to(mut self, exponent: i64) -> Self {
        self.places -= exponent;
        self.error = self.error * Bound::ten_to(exponent);
        self
    }

    /// Drops leading zeros. The caller has proved `most` of the true or of the computed value.
    pub(crate) fn at_most(self, grid: &mut Grid, most: Bound) -> Self {
        self.with(grid.bounded(self.number, size(most + self.error, self.places)))
    }

    /// Like [`Self::at_most`], with `status` reporting `detail` if the value is much larger.
    pub(crate) fn narrow(self, grid: &mut Grid, most: Bound, detail: Message) -> Self {
        let size = size(most + self.error, self.places);
        self.with(grid.narrow(self.number, size, detail))
    }

    /// With zeros added, or cut toward zero, to have so many places.
    pub(crate) fn at(self, grid: &mut Grid, places: i64) -> Self {
        let mut shifted = self.with(grid.shift(self.number, places - self.places));
        shifted.places = places;
        if places >= self.places {
            return shifted;
        }
        let error = self.error + Bound::unit(places);
        let exact = self.exact_and(self.ends_by(grid, places));
        Self { error, ..shifted }.flagged(grid, exact)
    }

    /// Cut to so many places, if it has more.
    pub(crate) fn cut(self, grid: &mut Grid, places: i64) -> Self {
        self.at(grid, places.min(self.places))
    }

    /// A condition: every digit after so many places is 0.
    pub(crate) fn ends_by(self, grid: &Grid, places: i64) -> String {
        let (number, per_cell) = (self.number, i64::from(grid.radix.decimals()));
        let dropped = (self.places - places).max(0);
        let (cells, rest) = (dropped / per_cell, dropped % per_cell);
        if cells >= i64::from(number.width) {
            return is_zero(number);
        }
        let whole = (cells > 0).then(|| is_zero(number.tail(cells as u32)));
        let part = (rest > 0).then(|| {
            let digit = number.last().left(cells as u32).fixed();
            format!("MOD({digit},{})=0", 10u64.pow(rest as u32))
        });
        all(whole.into_iter().chain(part))
    }

    /// The digits before the point, with the sign.
    pub(crate) fn whole_part(self, grid: &mut Grid) -> Number {
        grid.shift(self.number, -self.places)
    }

    /// The magnitude less its whole part. The places must fill whole cells.
    pub(crate) fn fraction_part(self, grid: &mut Grid) -> Self {
        let size = Size::digits(self.places as u64);
        self.with(grid.bounded(self.number.abs(), size))
    }

    /// `yes` where `condition` holds, else `no`.
    pub(crate) fn select(
        grid: &mut Grid,
        condition: &str,
        yes: Self,
        no: Self,
        label: Message,
    ) -> Self {
        let places = yes.places.max(no.places);
        let (yes, no) = (yes.at(grid, places), no.at(grid, places));
        let number = grid.select(condition, yes.number, no.number, label);
        let exact = match (yes.exactness(), no.exactness()) {
            (Some(yes), Some(no)) => Some(format!("IF({condition},{yes},{no})")),
            (Some(yes), None) => Some(all([condition.to_owned(), yes])),
            (None, Some(no)) => Some(all([format!("NOT({condition})"), no])),
            (None, None) => None,
        };
        Self::within(number, places, yes.error.max(no.error)).flagged(grid, exact)
    }

    /// Exactly `value` while `condition` holds: a function's value at a special argument.
    pub(crate) fn or_exactly(self, grid: &mut Grid, value: u64, condition: Option<String>) -> Self {
        let Some(condition) = condition else {
            return self;
        };
        let value = Self::integer(grid, value);
        Self::select(grid, &condition, value, self, message!(row_special_case))
    }
}

/// The size of a row that holds up to `most` with so many places.
pub(crate) fn size(most: Bound, places: i64) -> Size {
    Size::from_log10(most.log10() + places as f64)
}

/// A condition: every digit is 0.
pub(crate) fn is_zero(number: Number) -> String {
    number.largest_digit() + "=0"
}

/// A condition: all of `conditions` hold.
pub(crate) fn all(conditions: impl IntoIterator<Item = String>) -> String {
    let open: Vec<_> = conditions.into_iter().filter(|c| c != ALWAYS).collect();
    match open.as_slice() {
        [] => ALWAYS.to_owned(),
        [one] => one.clone(),
        _ => format!("AND({})", open.join(",")),
    }
}

/// A condition: one of `conditions` holds. There is none if all of them are `None`.
pub(crate) fn any<const N: usize>(conditions: [Option<String>; N]) -> Option<String> {
    let mut given: Vec<_> = conditions.into_iter().flatten().collect();
    match given.len() {
        0 | 1 => given.pop(),
        _ => Some(format!("OR({})", given.join(","))),
    }
}

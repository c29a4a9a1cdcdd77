//! How many places a grid works with, and whether they were enough.

use super::Fixed;
use crate::methods::layout::{Bound, Grid};

impl Grid<'_> {
    /// `places`, rounded up to whole cells.
    pub(crate) fn whole_cells(&self, places: i64) -> i64 {
        let per_cell = i64::from(self.radix.decimals());
        (places + per_cell - 1).div_euclid(per_cell) * per_cell
    }

    /// The places worth keeping beside `error`: cutting there adds at most a hundredth to it.
    pub(crate) fn useful_places(&self, error: Bound) -> i64 {
        self.whole_cells(error.places() + 3)
    }

    /// The places to which a function of `argument` is worth working out.
    pub(crate) fn places_for(&self, argument: Fixed) -> i64 {
        let useful = self.useful_places(argument.error);
        useful.min(self.precision.places).max(self.whole_cells(1))
    }
}

impl Fixed {
    /// Demands an error of at most one unit of the last of `places`. If it is larger, this layout
    /// will be thrown away; it goes on as if the demand were met, to find any others.
    pub(crate) fn known_to(self, grid: &mut Grid, places: i64) -> Self {
        let shortfall = &mut grid.precision.shortfall;
        *shortfall = (places - self.error.places()).max(*shortfall);
        let error = self.error.min(Bound::unit(places));
        Self { error, ..self }
    }
}

//! A whole sheet in a few thousand samples, for the minimap and the lessons' cards.

use crate::engine::Values;
use crate::formula::{Pos, Rect, Value};
use crate::sheet::{Address, Role, Sheet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spot {
    Empty,
    Zero(Role),
    Filled(Role),
    Changed,
}

pub(crate) struct Overview {
    /// Columns, then rows.
    pub(crate) size: [usize; 2],
    pub(crate) spots: Vec<Spot>,
}

impl Overview {
    /// With at most as many rows and columns as `most` says.
    pub(crate) fn sampled(
        values: &Values,
        before: Option<&Values>,
        index: usize,
        most: Pos,
    ) -> Self {
        let sheet = &values.book().sheets[index];
        let extent = sheet.extent().unwrap_or(Pos::default().into());
        let (width, height) = (extent.width().min(most.col), extent.height().min(most.row));
        let spread =
            |i: u32, of: u32, over: u32| (u64::from(i) * u64::from(over) / u64::from(of)) as u32;
        let spot = |sample: Pos| {
            let [top, next] = [0, 1].map(|i| spread(sample.row + i, height, extent.height()));
            let col = spread(sample.col, width, extent.width());
            // Rows that alternate would beat against the samples, so a band looks one row further.
            let bottom = next - u32::from(height == extent.height());
            let (pos, role) = telling(sheet, Rect::new(Pos::new(top, col), Pos::new(bottom, col)))?;
            let cell = Address { sheet: index, pos };
            Some(match values.peek(cell) {
                value if before.is_some_and(|old| old.is_whole() && old.peek(cell) != value) => {
                    Spot::Changed
                }
                Value::Number(0.0) => Spot::Zero(role),
                Value::Number(_) | Value::Error(_) => Spot::Filled(role),
                _ => Spot::Empty,
            })
        };
        let samples = Rect::new(Pos::default(), Pos::new(height - 1, width - 1)).positions();
        Self {
            size: [width as usize, height as usize],
            spots: Vec::from_iter(samples.map(|sample| spot(sample).unwrap_or(Spot::Empty))),
        }
    }
}

/// The cell of `band` that says most about it.
fn telling(sheet: &Sheet, band: Rect) -> Option<(Pos, Role)> {
    const FIRST: [Role; 4] = [Role::Answer, Role::Input, Role::Digit, Role::Sum];
    let rank = |role| FIRST.iter().take_while(|&&other| other != role).count();
    let fills = sheet.fills_in(band).take(16);
    let fill = fills.min_by_key(|fill| rank(fill.role))?;
    Some((fill.region.clip(band)?.rect().first(), fill.role))
}

//! What a part of a formula stands for: a value, a range or an array.

use std::borrow::Cow;
use std::rc::Rc;

use super::array::Array;
use super::convert::{Outcome, to_number, to_text, to_truth};
use crate::formula::{CellError, Pos, Rect, Value};
use crate::sheet::Area;

/// An argument is a range or an array only where its function takes one.
#[derive(Clone)]
pub(super) enum Operand {
    Value(Value),
    /// An argument that was left out, which unlike an empty cell may stand for a default.
    Omitted,
    Area(Area),
    Array(Rc<Array>),
}

impl Operand {
    /// The value, even if it is an error.
    pub(super) fn held(&self) -> &Value {
        match self {
            Self::Value(value) => value,
            Self::Omitted => &Value::Blank,
            Self::Area(_) | Self::Array(_) => &Value::Error(CellError::Value),
        }
    }

    pub(super) fn value(&self) -> Outcome<&Value> {
        match self.held() {
            Value::Error(error) => Err((*error).into()),
            value => Ok(value),
        }
    }

    #[inline]
    pub(super) fn number(&self) -> Outcome<f64> {
        to_number(self.held())
    }

    #[inline]
    pub(super) fn text(&self) -> Outcome<Cow<'_, str>> {
        to_text(self.held())
    }

    pub(super) fn truth(&self) -> Outcome<bool> {
        to_truth(self.held())
    }

    pub(super) fn area(&self) -> Outcome<Area> {
        match self {
            Self::Area(area) => Ok(*area),
            _ => self.value().and(Err(CellError::Value.into())),
        }
    }

    /// Its rows and columns. A value has one of each, and an error none.
    pub(super) fn size(&self) -> Outcome<(u32, u32)> {
        match self {
            Self::Area(area) => Ok((area.rect.height(), area.rect.width())),
            Self::Array(array) => Ok((array.rows, array.columns)),
            _ => self.value().and(Ok((1, 1))),
        }
    }

    /// One row, one column, or where they cross; `None` stands for all. They count from 0.
    pub(super) fn part(&self, row: Option<u32>, col: Option<u32>) -> Outcome<Self> {
        let (rows, columns) = self.size()?;
        let first = Pos::new(row.unwrap_or(0), col.unwrap_or(0));
        let last = Pos::new(row.unwrap_or(rows - 1), col.unwrap_or(columns - 1));
        if last.row >= rows || last.col >= columns {
            return Err(CellError::Ref.into());
        }
        let rect = Rect::new(first, last);
        Ok(match self {
            _ if (rect.height(), rect.width()) == (rows, columns) => self.clone(),
            Self::Area(area) => Self::Area(within(*area, rect)),
            Self::Array(array) if first == last => array.get(first).clone().into(),
            Self::Array(array) => array.part(rect).into(),
            other => other.clone(),
        })
    }
}

impl From<Value> for Operand {
    fn from(value: Value) -> Self {
        Self::Value(value)
    }
}

impl From<Array> for Operand {
    fn from(array: Array) -> Self {
        Self::Array(array.into())
    }
}

/// The cells of `area` that `rect` means, if it counts from the first of them.
pub(super) fn within(area: Area, rect: Rect) -> Area {
    let moved = |pos: Pos| Pos::new(area.rect.top + pos.row, area.rect.left + pos.col);
    let rect = Rect::new(moved(rect.first()), moved(rect.last()));
    Area { rect, ..area }
}

/// The argument `index`, unless it is missing or was left out.
pub(super) fn given(args: &[Operand], index: usize) -> Option<&Operand> {
    args.get(index)
        .filter(|arg| !matches!(arg, Operand::Omitted))
}

/// An argument that may be missing.
pub(super) fn number_or(arg: Option<&Operand>, default: f64) -> Outcome<f64> {
    arg.map_or(Ok(default), Operand::number)
}

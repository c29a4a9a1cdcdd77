//! Handles for the numbers on a grid, each with a bound that holds for every allowed input.

use std::fmt;

use super::{Cell, Cells};
use crate::formula::Rect;

/// A bound on a magnitude: it is less than 10 to this power.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) struct Size(f64);

impl Size {
    /// Any number of at most `digits` decimal digits.
    pub(crate) fn digits(digits: u64) -> Self {
        Self(digits.max(1) as f64)
    }

    /// Any number up to `most`.
    pub(crate) fn up_to(most: u64) -> Self {
        let most = most.max(1);
        let digits = Self::digits((most.ilog10() + 1).into());
        Self::from_log10((most as f64 + 0.5).log10()).min(digits)
    }

    /// Any number up to 10^`log10`, with a margin for the rounding of `log10` itself.
    pub(crate) fn from_log10(log10: f64) -> Self {
        Self(log10.max(0.0) * (1.0 + 1e-12) + 1e-9)
    }

    pub(crate) fn log10(self) -> f64 {
        self.0
    }

    /// The most decimal digits.
    pub(crate) fn decimals(self) -> u64 {
        self.0.ceil() as u64
    }

    /// The largest such number, or `u64::MAX` if that has more than 15 digits.
    pub(crate) fn most(self) -> u64 {
        match self.0 {
            15.0.. => u64::MAX,
            digits if digits.fract() == 0.0 => 10u64.pow(digits as u32) - 1,
            log10 => 10f64.powf(log10).ceil() as u64 - 1,
        }
    }

    /// The most figures in `base`.
    pub(crate) fn figures(self, base: u64) -> u64 {
        match self.most() {
            u64::MAX => (self.0 / (base as f64).log10()) as u64 + 1,
            most => u64::from(most.ilog(base)) + 1,
        }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        let (large, small) = (self.max(other).0, self.min(other).0);
        Self::from_log10(large + (1.0 + 10f64.powf(small - large)).log10())
    }

    pub(crate) fn times(self, other: Self) -> Self {
        match self.most().checked_mul(other.most()) {
            Some(most) if most < 10u64.pow(15) => Self::up_to(most),
            _ => Self(self.0 + other.0),
        }
    }

    pub(crate) fn power(self, exponent: f64) -> Self {
        match self.most() {
            u64::MAX => Self::from_log10(self.0 * exponent),
            1 => self,
            most => Self::from_log10((most as f64).log10() * exponent),
        }
    }

    /// Times 10^`decimals`, which may be negative.
    pub(crate) fn shifted(self, decimals: i64) -> Self {
        Self(self.0 + decimals as f64).max(Self::up_to(1))
    }

    pub(crate) fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    pub(crate) fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }
}

/// An integer along a row: sign and magnitude, most significant digit on the left.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number {
    /// The leftmost digit.
    pub(crate) first: Cell,
    pub(crate) width: u32,
    pub(crate) size: Size,
    /// The cell that holds 1 or −1, unless the number is never negative. Zero may have either sign.
    pub(crate) sign: Option<Cell>,
}

impl Number {
    /// The last row of `cells`, as a number that is never negative.
    pub(crate) fn along(cells: Cells, size: Size) -> Self {
        Self {
            first: cells.bottom(),
            width: cells.width,
            size,
            sign: None,
        }
    }

    pub(crate) fn signed(self, sign: Option<Cell>) -> Self {
        Self { sign, ..self }
    }

    pub(crate) fn abs(self) -> Self {
        self.signed(None)
    }

    /// A formula for the sign.
    pub(crate) fn sign(self) -> String {
        let cell = self.sign.map(|cell| cell.fixed().to_string());
        cell.unwrap_or_else(|| "1".to_owned())
    }

    /// The units digit.
    pub(crate) fn last(self) -> Cell {
        self.first.right(self.width - 1)
    }

    pub(crate) fn rect(self) -> Rect {
        Rect::new(self.first.pos(), self.last().pos())
    }

    /// All the digits, as a fixed range.
    pub(crate) fn range(self) -> String {
        match self.width {
            1 => self.first.fixed().to_string(),
            _ => self.first.fixed().to(self.last().fixed()),
        }
    }

    /// A formula for the digit that is `index`-th from the left, counted from 1.
    pub(crate) fn digit(self, index: impl fmt::Display) -> String {
        match self.width {
            1 => self.range(),
            _ => format!("INDEX({},{index})", self.range()),
        }
    }

    /// A formula for the largest digit, which is 0 only if the number is.
    pub(crate) fn largest_digit(self) -> String {
        match self.width {
            1 => self.range(),
            _ => format!("MAX({})", self.range()),
        }
    }

    /// A condition: the number is not zero.
    pub(crate) fn nonzero(self) -> String {
        self.largest_digit() + ">0"
    }

    /// A condition: the magnitude is 1.
    pub(crate) fn is_one(self) -> String {
        let (units, width) = (self.last().fixed(), self.width - 1);
        match width {
            0 => format!("{units}=1"),
            _ => format!(
                "AND({units}=1,{}=0)",
                Self { width, ..self }.largest_digit()
            ),
        }
    }

    /// A condition: the number is below zero.
    pub(crate) fn negative(self) -> String {
        format!("AND({}<0,{})", self.sign(), self.nonzero())
    }

    /// The last `width` digits.
    pub(crate) fn tail(mut self, width: u32) -> Self {
        self.first.col += self.width.saturating_sub(width);
        self.width = width.min(self.width);
        self
    }
}

/// A whole number from 0 to `most` that fits one cell: a multiplier, a count or a flag.
/// It prints as a fixed reference, or as the constant that it is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Short {
    cell: Option<Cell>,
    pub(crate) most: u64,
}

impl Short {
    pub(crate) fn constant(most: u64) -> Self {
        Self { cell: None, most }
    }

    pub(crate) fn at(cell: Cell, most: u64) -> Self {
        let cell = Some(cell.fixed());
        Self { cell, most }
    }

    /// Where it stands, unless it is a constant.
    pub(crate) fn cell(self) -> Option<Cell> {
        self.cell
    }

    pub(crate) fn size(self) -> Size {
        Size::up_to(self.most)
    }
}

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.cell {
            Some(cell) => cell.fmt(f),
            None => self.most.fmt(f),
        }
    }
}

//! Cell positions and rectangles, and their A1 notation.

use std::fmt;

/// Rows in a grid. Far more than Excel has, as a grid need not be exported.
pub(crate) const MAX_ROWS: u32 = 1 << 30;
/// Columns in a grid; the letters go on past XFD, up to five of them.
pub(crate) const MAX_COLUMNS: u32 = 12_000_000;

/// The last cell of a sheet in Excel.
pub(crate) const EXCEL_LAST: Pos = Pos::new((1 << 20) - 1, (1 << 14) - 1);

/// A cell's position, counted from 0. Positions sort in reading order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Pos {
    pub(crate) row: u32,
    pub(crate) col: u32,
}

impl Pos {
    pub(crate) const fn new(row: u32, col: u32) -> Self {
        Self { row, col }
    }

    /// Reads `C5`, `c5` or `$C$5`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let text = text.strip_prefix('$').unwrap_or(text);
        let (letters, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic())?);
        let digits = rest.strip_prefix('$').unwrap_or(rest);
        Some(Self::new(row_index(digits)?, column_index(letters)?))
    }
}

impl fmt::Display for Pos {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", column_name(self.col), self.row + 1)
    }
}

/// A rectangle of cells, with all four edges inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rect {
    pub(crate) top: u32,
    pub(crate) left: u32,
    pub(crate) bottom: u32,
    pub(crate) right: u32,
}

impl Rect {
    pub(crate) const ALL: Self = Self {
        top: 0,
        left: 0,
        bottom: MAX_ROWS - 1,
        right: MAX_COLUMNS - 1,
    };

    /// The rectangle between any two opposite corners.
    pub(crate) fn new(a: Pos, b: Pos) -> Self {
        Self {
            top: a.row.min(b.row),
            left: a.col.min(b.col),
            bottom: a.row.max(b.row),
            right: a.col.max(b.col),
        }
    }

    /// Reads `A1:K9` or a single cell.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (first, last) = text.split_once(':').unwrap_or((text, text));
        Some(Self::new(Pos::parse(first)?, Pos::parse(last)?))
    }

    pub(crate) fn first(self) -> Pos {
        Pos::new(self.top, self.left)
    }

    pub(crate) fn last(self) -> Pos {
        Pos::new(self.bottom, self.right)
    }

    pub(crate) fn height(self) -> u32 {
        self.bottom - self.top + 1
    }

    pub(crate) fn width(self) -> u32 {
        self.right - self.left + 1
    }

    pub(crate) fn cells(self) -> u64 {
        u64::from(self.height()) * u64::from(self.width())
    }

    pub(crate) fn contains(self, pos: Pos) -> bool {
        (self.top..=self.bottom).contains(&pos.row) && (self.left..=self.right).contains(&pos.col)
    }

    pub(crate) fn intersection(self, other: Self) -> Option<Self> {
        let both = Self {
            top: self.top.max(other.top),
            left: self.left.max(other.left),
            bottom: self.bottom.min(other.bottom),
            right: self.right.min(other.right),
        };
        (both.top <= both.bottom && both.left <= both.right).then_some(both)
    }

    /// The smallest rectangle that holds both.
    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            top: self.top.min(other.top),
            left: self.left.min(other.left),
            bottom: self.bottom.max(other.bottom),
            right: self.right.max(other.right),
        }
    }

    /// The same columns, in other rows.
    pub(crate) fn in_rows(self, top: u32, bottom: u32) -> Self {
        Self::new(Pos::new(top, self.left), Pos::new(bottom, self.right))
    }

    pub(crate) fn in_columns(self, left: u32, right: u32) -> Self {
        Self::new(Pos::new(self.top, left), Pos::new(self.bottom, right))
    }

    /// Every cell, in reading order.
    pub(crate) fn positions(self) -> impl Iterator<Item = Pos> {
        (self.top..=self.bottom)
            .flat_map(move |row| (self.left..=self.right).map(move |col| Pos::new(row, col)))
    }
}

impl From<Pos> for Rect {
    fn from(pos: Pos) -> Self {
        Self::new(pos, pos)
    }
}

impl fmt::Display for Rect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.cells() {
            1 => write!(f, "{}", self.first()),
            _ => write!(f, "{}:{}", self.first(), self.last()),
        }
    }
}

/// `A` for 0, `AA` for 26.
pub(crate) fn column_name(col: u32) -> String {
    let mut name = String::new();
    push_column(col, &mut name);
    name
}

pub(super) fn push_column(col: u32, out: &mut String) {
    if col >= 26 {
        push_column(col / 26 - 1, out);
    }
    out.push(char::from(b'A' + (col % 26) as u8));
}

pub(super) fn column_index(letters: &str) -> Option<u32> {
    if !(1..=5).contains(&letters.len()) {
        return None;
    }
    let number = letters.bytes().try_fold(0, |number, letter| {
        let place = letter.to_ascii_uppercase().wrapping_sub(b'A');
        (place < 26).then(|| number * 26 + u32::from(place) + 1)
    })?;
    (number <= MAX_COLUMNS).then(|| number - 1)
}

pub(super) fn row_index(digits: &str) -> Option<u32> {
    let number: u32 = digits.parse().ok().filter(|_| !digits.starts_with('+'))?;
    (1..=MAX_ROWS).contains(&number).then(|| number - 1)
}

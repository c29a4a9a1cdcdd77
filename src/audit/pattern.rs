//! Finds the cells that break a fill, in a sheet whose fills are known only from its cells.
//!
//! All the copies of one formula make a pattern. A cell is odd if it lies in a small gap of the
//! pattern, if it is the one corner missing from a rectangle, if it is the result typed where the
//! pattern would go on, or if its formula is the pattern's with a zero more or less in the radix.
//! The pattern must be well in the majority, so that a sheet's own design is not taken for a slip.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::finding::touches;
use crate::engine::Values;
use crate::formula::{Expr, Formula, Pos, Rect, SheetRef, Value, text_number};
use crate::sheet::{Address, Content, Fill, Region, RegionIndex, Role, Sheet};
use crate::watch::{Cancelled, Progress, Watcher};
use crate::xlsx::{formula_key, radix_decimals};

/// The widest gap, in columns or in row periods.
const GAP: u32 = 8;
/// A pattern has at least so many cells for each that breaks it.
const MAJORITY: u64 = 3;

/// One step: in row periods, and in columns.
type Step = (i64, i64);
const LEFT: Step = (0, -1);
const RIGHT: Step = (0, 1);
const UP: Step = (-1, 0);
const DOWN: Step = (1, 0);

/// What the odd cells should hold.
pub(super) fn breaks(
    values: &Values,
    index: usize,
    watcher: &dyn Watcher,
) -> Result<Vec<Fill>, Cancelled> {
    let sheet = &values.book().sheets[index];
    let mut copies: BTreeMap<String, (&Formula, Vec<Region>)> = BTreeMap::new();
    for (fill, formula) in sheet.fills().filter_map(|f| Some((f, f.formula()?))) {
        let entry = copies.entry(formula_key(formula));
        entry.or_insert((formula, Vec::new())).1.push(fill.region);
    }
    let pattern = |(key, (formula, regions))| (key, Pattern::new(sheet, formula, regions));
    let patterns: Patterns = copies.into_iter().map(pattern).collect();
    let mut expected = miscounted_zeros(&patterns);
    for pattern in patterns.values().filter(|p| p.cells >= MAJORITY) {
        watcher.update(Progress::default())?;
        let mut odd = pattern.gaps();
        odd.extend(pattern.corner(odd.len()));
        odd.retain(|&pos| pattern.is_odd(pos, &patterns));
        let ends = pattern.typed_ends().into_iter();
        odd.extend(ends.filter(|&pos| {
            let cell = Address { sheet: index, pos };
            is_copied(&values.get(cell), &values.compute(pattern.formula, cell))
        }));
        if odd.len() as u64 * MAJORITY <= pattern.cells {
            expected.extend(odd.into_iter().map(|pos| pattern.over(pos.into())));
        }
    }
    Ok(expected)
}

type Patterns<'a> = BTreeMap<String, Pattern<'a>>;

struct Pattern<'a> {
    sheet: &'a Sheet,
    formula: &'a Formula,
    regions: Vec<Region>,
    index: RegionIndex,
    bounds: Rect,
    cells: u64,
    /// How many rows it has cells in, and the usual distance between them.
    rows: usize,
    period: u32,
}

impl<'a> Pattern<'a> {
    fn new(sheet: &'a Sheet, formula: &'a Formula, regions: Vec<Region>) -> Self {
        let mut rows: Vec<u32> = regions.iter().flat_map(|region| region.rows()).collect();
        rows.sort_unstable();
        rows.dedup();
        let mut distances = BTreeMap::new();
        for pair in rows.windows(2) {
            *distances.entry(pair[1] - pair[0]).or_insert(0) += 1;
        }
        let usual = distances.into_iter().rev().max_by_key(|&(_, times)| times);
        let rects = regions.iter().map(|region| region.rect());
        Self {
            sheet,
            formula,
            index: RegionIndex::new(regions.iter().copied().enumerate()),
            bounds: rects.fold(regions[0].rect(), Rect::union),
            cells: regions.iter().map(|region| region.cells()).sum(),
            rows: rows.len(),
            period: usual.map_or(1, |(distance, _)| distance),
            regions,
        }
    }

    fn over(&self, region: Region) -> Fill {
        Fill::new(region, self.formula.clone(), Role::Plain)
    }

    fn has(&self, pos: Pos) -> bool {
        let mut near = self.index.near(pos.into());
        self.bounds.contains(pos) && near.any(|id| self.regions[id].contains(pos))
    }

    fn go(&self, from: Pos, (down, right): Step, steps: u32) -> Option<Pos> {
        let row = i64::from(from.row) + down * i64::from(steps) * i64::from(self.period);
        let col = i64::from(from.col) + right * i64::from(steps);
        Some(Pos::new(row.try_into().ok()?, col.try_into().ok()?))
    }

    /// How many steps away the nearest cell of the pattern is, if it is within a gap's width.
    fn distance(&self, from: Pos, step: Step) -> Option<u32> {
        (1..=GAP + 1).find(|&steps| self.go(from, step, steps).is_some_and(|pos| self.has(pos)))
    }

    /// The cells that have the pattern on both sides, across or down.
    fn gaps(&self) -> BTreeSet<Pos> {
        let mut gaps = BTreeSet::new();
        for region in self.regions.iter().filter(|_| self.regions.len() > 1) {
            for step in [RIGHT, DOWN] {
                for from in edge(*region, step).positions() {
                    let between = 1..self.distance(from, step).unwrap_or(1);
                    gaps.extend(between.filter_map(|steps| self.go(from, step, steps)));
                }
            }
        }
        gaps
    }

    /// The corner without which, and the `gaps`, the pattern would be a full rectangle.
    fn corner(&self, gaps: usize) -> Option<Pos> {
        let (rect, whole) = (self.bounds, Region::new(self.bounds, self.period));
        let others = [
            Pos::new(rect.top, rect.right),
            Pos::new(rect.bottom, rect.left),
        ];
        let mut corners = [rect.first(), rect.last()].into_iter().chain(others);
        let large = whole.row_count().min(rect.width()) >= 4;
        let lacks_one = whole.cells() == self.cells + gaps as u64 + 1;
        corners.find(|&pos| large && lacks_one && !self.has(pos) && self.content(pos).is_some())
    }

    fn content(&self, pos: Pos) -> Option<&Content> {
        let content = self.sheet.fill_at(pos).map(|fill| &fill.content);
        content.filter(|content| **content != Value::Blank.into())
    }

    /// Whether a gap or a corner looks like a slip.
    fn is_odd(&self, pos: Pos, patterns: &Patterns) -> bool {
        let [left, right, up, down] = [LEFT, RIGHT, UP, DOWN].map(|step| self.distance(pos, step));
        let width = |a: Option<u32>, b: Option<u32>| Some(a? + b? - 1);
        let (across, along) = (width(left, right), width(up, down));
        let gap = across.into_iter().chain(along).min().unwrap_or(1);
        let content = self.content(pos);
        if left.or(right).is_some() && up.or(down).is_some() {
            return content.is_some() || gap == 1 || (across.is_some() && along.is_some());
        }
        // A whole row or column differs, or the pattern is a single line. That may be by design.
        if across.is_none() && self.period > 1 && self.rows < 6 {
            return false;
        }
        let operands = self.operands(pos);
        let usable = |&cell: &Pos| self.content(cell).is_some_and(|c| !is_words(c));
        // Where the formula would have nothing to work on, the sheet begins something new.
        let workable = operands.iter().all(usable);
        match content {
            // A column of numbers between two blocks is most likely the second one's input.
            Some(content) if is_number(content) => {
                gap <= 2 && workable && (along.is_some() || self.rows < 3)
            }
            Some(Content::Formula(other)) => {
                let rare = patterns.get(&formula_key(other)).is_some_and(|other| {
                    let lines = along.map_or(other.bounds.width() as usize, |_| other.rows);
                    lines == 1 && other.cells * MAJORITY <= self.cells
                });
                gap == 1 && rare && (!reads_a_range(other) || reads_a_range(self.formula))
            }
            _ => gap == 1 && workable && !operands.is_empty(),
        }
    }

    /// Numbers just past an end, where the formula would have other formulas to work on. A number
    /// that the pattern reads is a starting value.
    fn typed_ends(&self) -> Vec<Pos> {
        let computed = |&cell: &Pos| self.sheet.fill_at(cell).and_then(Fill::formula).is_some();
        let mut ends = Vec::new();
        for (region, step) in
            (self.regions.iter()).flat_map(|r| [LEFT, RIGHT, UP, DOWN].map(|s| (*r, s)))
        {
            let length = if step.0 == 0 {
                region.rect().width()
            } else {
                region.row_count()
            };
            let edge = edge(region, step);
            let (first, last) = (edge.rect().first(), edge.rect().last());
            let beyond = self.go(first, step, 1).zip(self.go(last, step, 1));
            let Some((first, last)) = beyond.filter(|_| u64::from(length) >= MAJORITY) else {
                continue;
            };
            let beyond = Region::new(Rect::new(first, last), edge.period());
            let typed = self
                .sheet
                .fills_in(beyond.rect())
                .filter(|f| is_number(&f.content));
            let typed = typed.filter_map(|fill| fill.region.intersection(beyond));
            ends.extend(typed.flat_map(Region::positions).filter(|&pos| {
                let operands = self.operands(pos);
                let fresh = operands.iter().any(|&cell| !self.has(cell));
                fresh && operands.iter().all(computed) && !self.reads(pos)
            }));
        }
        ends
    }

    /// The single cells of this sheet that the formula would read in `pos`, and that move with it.
    fn operands(&self, pos: Pos) -> Vec<Pos> {
        let references = self.formula.references().into_iter();
        let near = references.filter(|r| r.sheet == SheetRef::Own && r.last.is_none());
        let moving = near.filter(|r| r.first.row.is_relative() && r.first.col.is_relative());
        moving.filter_map(|r| Some(r.rect(pos)?.first())).collect()
    }

    fn reads(&self, pos: Pos) -> bool {
        let mirrored = |operand: Pos| {
            let row = (2 * pos.row).checked_sub(operand.row)?;
            Some(Pos::new(row, (2 * pos.col).checked_sub(operand.col)?))
        };
        let mut readers = self.operands(pos).into_iter().filter_map(mirrored);
        readers.any(|reader| self.has(reader))
    }
}

/// The cells of `region` on the side that `step` leads out of.
fn edge(region: Region, step: Step) -> Region {
    let mut rect = region.rect();
    match step {
        LEFT => rect.right = rect.left,
        RIGHT => rect.left = rect.right,
        UP => rect.bottom = rect.top,
        _ => rect.top = rect.bottom,
    }
    Region::new(rect, region.period())
}

fn is_number(content: &Content) -> bool {
    match content {
        Content::Value(Value::Text(text)) => text_number(text).is_some(),
        other => matches!(other, Content::Value(Value::Number(_))),
    }
}

/// Whether `typed` looks like an attempt at `result`. Small numbers agree too often by chance.
fn is_copied(typed: &Value, result: &Value) -> bool {
    let [typed, result] = [typed, result].map(|value| value.to_string());
    (typed == result && typed.len() > 1)
        || (typed.len() > 3 && typed.len().abs_diff(result.len()) <= 1)
}

fn is_words(content: &Content) -> bool {
    matches!(content, Content::Value(_)) && !is_number(content)
}

/// As a subtotal does.
fn reads_a_range(formula: &Formula) -> bool {
    formula.references().iter().any(|r| r.last.is_some())
}

/// A few cells beside a pattern, with its formula but for one zero in a long power of ten.
fn miscounted_zeros(patterns: &Patterns) -> Vec<Fill> {
    let mut families: HashMap<String, Vec<(&Pattern, Vec<u8>)>> = HashMap::new();
    for pattern in patterns.values() {
        let mut zeros = Vec::new();
        let without = pattern.formula.expr().rewrite(&mut |part| {
            zeros.push(radix_decimals(part).filter(|&zeros| zeros >= 4)?);
            Some(Expr::Literal(Value::Blank))
        });
        if !zeros.is_empty() {
            let family = families.entry(formula_key(&Formula::new(without)));
            family.or_default().push((pattern, zeros));
        }
    }
    let mut expected = Vec::new();
    for family in families.values() {
        let Some((usual, radices)) = family.iter().max_by_key(|(pattern, _)| pattern.cells) else {
            continue;
        };
        for (odd, own) in family {
            let by_one = own.iter().zip(radices).all(|(a, b)| a.abs_diff(*b) <= 1);
            let beside = touches(odd.bounds, usual.bounds, usual.period);
            if own != radices && by_one && beside && odd.cells * MAJORITY <= usual.cells {
                expected.extend(odd.regions.iter().map(|region| usual.over(*region)));
            }
        }
    }
    expected
}

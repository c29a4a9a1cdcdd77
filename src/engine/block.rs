//! A block: tiles whose rows repeat together, and which read no later period of their own.

use super::graph::{Graph, in_order};
use super::tiles::Tiles;
use crate::sheet::Region;

/// The most periods that a line may look back.
pub(super) const MOST_BACK: i64 = 64;

#[derive(Clone, Debug)]
pub(super) struct Block {
    /// The tiles, in rising order. Each has one row in each period.
    pub(super) lines: Vec<usize>,
    /// One for each line.
    pub(super) regions: Vec<Region>,
    pub(super) sheet: usize,
    /// The first row of the first period.
    pub(super) top: u32,
    pub(super) period: u32,
    /// How many periods there are.
    pub(super) count: u32,
    /// For each line, how many periods later it is still read.
    pub(super) lags: Vec<u32>,
    /// The lines of one period, in groups that need each other, in the order to evaluate them.
    pub(super) groups: Vec<Vec<usize>>,
}

impl Block {
    pub(super) fn new(lines: &[usize], tiles: &Tiles, graph: &Graph) -> Option<Self> {
        let first = &tiles.list[lines[0]];
        let regions: Vec<_> = lines.iter().map(|&id| tiles.list[id].region).collect();
        let tops = regions.iter().map(|region| region.rect().top);
        let (top, count) = (tops.clone().min()?, first.region.row_count());
        let span = tops.max()? - top + 1;
        let own = first.region.period();
        let period = if count == 1 { span } else { own };
        let fits = |&id: &usize| {
            let tile = &tiles.list[id];
            let frame = (tile.sheet, tile.region.period(), tile.region.row_count());
            frame == (first.sheet, first.region.period(), count)
        };
        if span > period || !lines.iter().all(fits) {
            return None;
        }
        let (mut lags, mut links) = (vec![0; lines.len()], Vec::new());
        for (line, &id) in lines.iter().enumerate() {
            for read in &graph.reads[id] {
                let Ok(source) = lines.binary_search(&read.source) else {
                    continue;
                };
                let apart =
                    i64::from(regions[source].rect().top) - i64::from(regions[line].rect().top);
                let (furthest, nearest) = match count {
                    1 => (0, 0),
                    _ => periods_back(read.rows?, apart, period.into()),
                };
                if nearest < 0 || furthest > MOST_BACK {
                    return None;
                }
                lags[source] = lags[source].max(furthest.max(0) as u32);
                links.extend((nearest == 0).then_some((line, source)));
            }
        }
        Some(Self {
            groups: in_order(lines.len(), links),
            lines: lines.to_vec(),
            regions,
            sheet: first.sheet,
            top,
            period,
            count,
            lags,
        })
    }

    /// How far below the top of its period a line is.
    pub(super) fn offset(&self, line: usize) -> u32 {
        self.regions[line].rect().top - self.top
    }

    /// A line's cells in one period.
    pub(super) fn row(&self, line: usize, period: u32) -> Region {
        let (region, row) = (self.regions[line], self.regions[line].row(period));
        region.rect().in_rows(row, row).into()
    }

    /// The period that holds `row`, which must not be above the block.
    pub(super) fn period_of(&self, row: u32) -> u32 {
        (row - self.top) / self.period
    }
}

/// The most and the fewest periods back at which `rows` meet a line that is `apart` rows below.
fn periods_back((first, last): (i32, i32), apart: i64, period: i64) -> (i64, i64) {
    let furthest = (apart - i64::from(first)).div_euclid(period);
    (furthest, -(i64::from(last) - apart).div_euclid(period))
}

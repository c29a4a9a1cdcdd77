//! Blocks too large to keep: what is kept of them, and how the rest is computed again.

use std::num::NonZeroUsize;

use super::block::{Block, MOST_BACK};
use super::buffer::Buffer;
use super::fault::Faults;
use super::store::{Replay, Store, covers};
use super::tiles::is_stage;
use super::usage::Usage;
use super::vector::{self, Job, Path, Wanted};
use crate::formula::Rect;
use crate::sheet::Region;

/// The most checkpoints in a block, and the fewest periods between two.
const CHECKPOINTS: u32 = 32;
const CLOSEST: u32 = 256;
/// One period of a stage may have many thousands of cells. No line looks further back than this.
const CLOSEST_IN_STAGE: u32 = MOST_BACK as u32;
/// A line this narrow is kept whole, unless it is one of the thousands in a stage.
const NARROW: u32 = 4;
/// More regions than this, read from one line, are kept as one.
const MOST_REGIONS: usize = 32;

/// How many periods apart the checkpoints are.
fn interval(block: &Block) -> u32 {
    let closest = match is_stage(block.period) {
        true => CLOSEST_IN_STAGE,
        false => CLOSEST,
    };
    block.count.div_ceil(CHECKPOINTS).max(closest)
}

/// What to keep of a line: the regions that other tiles `read`, and its checkpoints, which are
/// the rows that the periods after each checkpoint look back to.
pub(super) fn to_keep(block: &Block, line: usize, read: Vec<Region>) -> Vec<Region> {
    let (region, interval) = (block.regions[line], interval(block));
    let mut kept = Vec::new();
    for read in read {
        if !kept.iter().any(|&other| covers(other, read)) {
            kept.push(read);
        }
        if kept.len() > MOST_REGIONS {
            let around = kept.drain(..).map(Region::rect).reduce(Rect::union);
            kept.extend(around.and_then(|rect| region.clip(rect)));
        }
    }
    let cells: u64 = kept.iter().map(|region| region.cells()).sum();
    let is_narrow = region.rect().width() <= NARROW && !is_stage(block.period);
    if is_narrow || cells >= region.cells() / 2 {
        return vec![region];
    }
    for back in (1..=block.lags[line]).filter(|_| interval < block.count) {
        let (top, rect) = (region.row(interval - back), region.rect());
        kept.push(Region::new(Rect { top, ..rect }, interval * block.period));
    }
    kept
}

pub(super) struct Checkpointed {
    pub(super) block: Block,
    /// The path that got through the whole block, and so gets through any stretch of it.
    pub(super) path: Path,
    pub(super) threads: Option<NonZeroUsize>,
}

impl Replay for Checkpointed {
    fn lines(&self) -> &[usize] {
        &self.block.lines
    }

    fn buffers(&self, store: &Store, rect: Rect) -> Vec<(usize, Buffer)> {
        let block = &self.block;
        let mut wanted = Wanted::default();
        for (line, region) in block.regions.iter().enumerate() {
            let buffer = region.clip(rect).map(|region| (line, Buffer::new(region)));
            wanted.buffers.extend(buffer);
        }
        let [first, last] = [rect.top, rect.bottom].map(|row| block.period_of(row.max(block.top)));
        let job = Job {
            store,
            block,
            periods: first - first % interval(block)..block.count.min(last + 1),
            threads: self.threads,
            usage: &Usage::new(&(), 0),
        };
        if vector::evaluate(&job, self.path, &mut wanted, &mut Faults::default()).is_err() {
            return Vec::new();
        }
        let numbered = |(line, buffer): (usize, Buffer)| (block.lines[line], buffer);
        wanted.buffers.into_iter().map(numbered).collect()
    }
}

//! A lesson's grid in small, for its card.

use super::overview::{Overview, Spot};
use super::paper::Paper;
use crate::document::{Document, Options};
use crate::formula::Pos;
use crate::lesson::Lesson;
use crate::watch::Watcher;

/// The most rows and columns of a picture.
const SAMPLES: Pos = Pos::new(36, 24);

pub(crate) enum Picture {
    /// Row by row, without the labels, the gaps and the bookkeeping.
    Spots(Vec<Vec<Spot>>),
    Sum(Paper),
}

impl Picture {
    pub(crate) fn of(lesson: &Lesson, watcher: &dyn Watcher) -> Option<Self> {
        let document = Document::open(&lesson.into(), &Options::default(), watcher).ok()?;
        let values = document.grid.ok()?;
        if let Some(paper) = Paper::of(&values) {
            return Some(Self::Sum(paper));
        }
        let book = values.book();
        let overview = Overview::sampled(&values, None, book.working, SAMPLES);
        let (sheet, [width, height]) = (&book.sheets[book.working], overview.size);
        let is_whole = sheet.extent()?.height() as usize == height;
        let is_coloured = |spot: &Spot| matches!(spot, Spot::Zero(role) | Spot::Filled(role) if role.tint().is_some());
        let rows = (0..).zip(overview.spots.chunks(width));
        let rows = rows.filter(|&(row, _)| !(is_whole && sheet.bookkeeping.contains(row)));
        let rows = rows.map(|(_, spots)| spots);
        let rows = Vec::from_iter(rows.filter(|spots| spots.iter().any(is_coloured)));
        let used = (0..width).filter(|&col| rows.iter().any(|spots| is_coloured(&spots[col])));
        let used = Vec::from_iter(used);
        let cut = |spots: &&[Spot]| used.iter().map(|&col| spots[col]).collect();
        Some(Self::Spots(rows.iter().map(cut).collect()))
    }
}

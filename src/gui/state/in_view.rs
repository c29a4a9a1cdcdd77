//! The values of the cells in view. Those of a huge grid are recomputed off the window's thread.

use std::sync::Arc;
use std::time::Duration;

use super::job::Runner;
use super::memo::Memo;
use super::session::Session;
use crate::engine::Values;
use crate::formula::{Pos, Rect, Value};
use crate::sheet::Area;

/// Rows and columns fetched beyond each edge of the view, so that scrolling seldom has to wait.
const MARGIN: Pos = Pos::new(60, 16);

struct Patch {
    rect: Rect,
    now: Vec<Value>,
    before: Option<Vec<Value>>,
}

/// The serial number of what is shown, the sheet, and whether changes light up.
type Key = (u64, usize, bool);

#[derive(Default)]
pub(crate) struct ValuesInView {
    fetched: Memo<(Key, Vec<Rect>), Arc<[Patch]>>,
    current: Arc<[Patch]>,
}

impl ValuesInView {
    pub(crate) fn want(&mut self, runner: &Runner, session: &Session, rects: Vec<Rect>) {
        let (values, before) = (session.shown.values.clone(), session.before.clone());
        let sheet = session.selection.active.sheet;
        if values.is_whole() && before.as_ref().is_none_or(|before| before.is_whole()) {
            self.current = fetch(&values, before.as_deref(), sheet, &rects);
            return;
        }
        let key = (session.shown.serial, sheet, before.is_some());
        self.fetched.collect(Duration::ZERO);
        let latest = self.fetched.latest().filter(|((own, _), _)| *own == key);
        self.current = latest.map_or(Arc::default(), |(_, patches)| patches.clone());
        let covered = |rect: &Rect| self.current.iter().any(|p| p.rect.union(*rect) == p.rect);
        if !rects.iter().all(covered) {
            let frozen = session.sheet().frozen;
            let rects = Vec::from_iter(rects.into_iter().map(|rect| widened(rect, frozen)));
            self.fetched.ask(runner, (key, rects.clone()), move |_| {
                fetch(&values, before.as_deref(), sheet, &rects)
            });
        }
    }

    /// A cell's value, if it has come, and whether the last edit changed it.
    pub(crate) fn get(&self, pos: Pos) -> Option<(&Value, bool)> {
        let patch = self.current.iter().find(|patch| patch.rect.contains(pos))?;
        let rect = patch.rect;
        let index = ((pos.row - rect.top) * rect.width() + pos.col - rect.left) as usize;
        let value = &patch.now[index];
        let changed = patch.before.iter().any(|before| before[index] != *value);
        Some((value, changed))
    }
}

fn fetch(values: &Values, before: Option<&Values>, sheet: usize, rects: &[Rect]) -> Arc<[Patch]> {
    let patch = |&rect: &Rect| Patch {
        rect,
        now: values.window(Area { sheet, rect }),
        before: before.map(|before| before.window(Area { sheet, rect })),
    };
    rects.iter().map(patch).collect()
}

/// Frozen rows and columns never scroll, and need no margin.
fn widened(rect: Rect, frozen: Pos) -> Rect {
    let rows = MARGIN.row * u32::from(rect.bottom >= frozen.row);
    let columns = MARGIN.col * u32::from(rect.right >= frozen.col);
    Rect {
        top: rect.top.saturating_sub(rows),
        left: rect.left.saturating_sub(columns),
        bottom: Rect::ALL.bottom.min(rect.bottom + rows),
        right: Rect::ALL.right.min(rect.right + columns),
    }
}

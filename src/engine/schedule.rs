//! Evaluates a book.

use std::sync::Arc;
use std::time::Instant;

use super::fault::{FaultKind, Faults};
use super::meter::Meter;
use super::pieces::{Piece, Pieces, Source};
use super::store::Store;
use super::{EngineError, Settings, Stats, Values, plain};
use crate::formula::Value;
use crate::sheet::{Address, Book};
use crate::watch::Watcher;

pub(super) fn evaluate(
    book: Arc<Book>,
    _before: Option<&Values>,
    _settings: &Settings,
    watcher: &dyn Watcher,
) -> Result<Values, EngineError> {
    let start = Instant::now();
    let cells = book.formulas();
    let (meter, mut faults) = (Meter::new(watcher, cells), Faults::default());
    let mut store = Store::new(Pieces::new(Piece::of_book(&book)));
    let mut lines = Vec::new();
    for (id, piece) in store.pieces.list.iter().enumerate() {
        let (sheet, pos) = (piece.sheet, piece.region.rect().first());
        match piece.source {
            Source::Formula(_) => lines.push(id),
            Source::Constant(Value::Error(error)) => {
                faults.add(Address { sheet, pos }, FaultKind::Error(error))
            }
            Source::Constant(_) => {}
        }
    }
    for (&id, part) in lines
        .iter()
        .zip(plain::evaluate(&store, &lines, &meter, &mut faults)?)
    {
        store.kept[id].parts.push(Arc::new(part));
    }
    let stats = Stats {
        cells,
        evaluated: meter.counts().1,
        seconds: start.elapsed().as_secs_f64(),
    };
    Ok(Values {
        book,
        store,
        faults: faults.sorted(),
        stats,
    })
}

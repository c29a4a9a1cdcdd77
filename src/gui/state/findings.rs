//! What is wrong with a sheet: the engine's faults, and for a workbook the whole audit.

use crate::document::Document;
use crate::engine::{Fault, FaultKind, Values};
use crate::language::Bilingual;
use crate::sheet::Address;
use crate::watch::{Cancelled, Watcher};

#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub(crate) cell: Option<Address>,
    pub(crate) kind: Bilingual,
    pub(crate) message: Bilingual,
}

type Score = Option<(u64, u64)>;

pub(super) fn of(
    _document: &Document,
    values: &Values,
    _watcher: &dyn Watcher,
) -> Result<(Vec<Finding>, Score), Cancelled> {
    Ok((values.faults().iter().map(fault).collect(), None))
}

fn fault(fault: &Fault) -> Finding {
    let kind = match fault.kind {
        FaultKind::Unsafe(_) => Bilingual::new("outside the safe range", "安全な範囲の外"),
        FaultKind::Cycle => Bilingual::new("cycle", "循環参照"),
        FaultKind::Error(_) => Bilingual::new("error", "エラー"),
    };
    Finding {
        cell: Some(fault.cell),
        kind,
        message: super::both(|language| fault.message(language)),
    }
}

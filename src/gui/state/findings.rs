//! What is wrong with a sheet: the engine's faults, the first wrong digit, and for a workbook the
//! whole audit.

use super::{Mark, Reading};
use crate::audit::{self, Finding, Kind};
use crate::engine::{Fault, FaultKind, Values};
use crate::watch::{Cancelled, Watcher};
use crate::words::Message;
use crate::xlsx::Evidence;

/// An exercise's right cells, and how many it has.
pub(super) type Score = Option<(u64, u64)>;

/// In reading order. `evidence` is what a workbook's file held.
pub(super) fn of(
    values: &Values,
    evidence: Option<Evidence>,
    reading: Option<&Reading>,
    watcher: &dyn Watcher,
) -> Result<(Vec<Finding>, Score), Cancelled> {
    let (mut findings, score) = match evidence {
        Some(evidence) => audit::audit(values, &evidence, watcher)
            .map(|report| (report.findings, report.score))?,
        None => (values.faults().iter().map(fault).collect(), None),
    };
    findings.extend(
        reading
            .filter(|_| score.is_none())
            .and_then(first_wrong_digit),
    );
    findings.sort_by_key(|finding| finding.cell);
    Ok((findings, score))
}

fn fault(fault: &Fault) -> Finding {
    let kind = match fault.kind {
        FaultKind::Unsafe(_) => Kind::Unsafe,
        FaultKind::Cycle => Kind::Cycle,
        FaultKind::Error(_) => Kind::Error,
    };
    Finding {
        cell: Some(fault.cell),
        kind,
        message: fault.message(),
    }
}

fn first_wrong_digit(reading: &Reading) -> Option<Finding> {
    let index = (0..reading.sure).find(|&index| reading.mark(index) == Mark::Wrong)?;
    let (own, truth) = (char::from(reading.digits[index]), reading.truth_at(index)?);
    let [en, ja] = [
        crate::words::Language::English,
        crate::words::Language::Japanese,
    ]
    .map(|l| reading.position(index).text(l));
    let message = match reading.cell_of(index) {
        Some(_) => Message::pair(
            format!("the answer goes wrong at {en}: it has {own} for {truth}"),
            format!("答えは{ja}から違います。{truth} のはずが {own} です"),
        ),
        None => Message::pair(
            format!("the answer's row has no room for the leading {truth}"),
            format!("答えの行には先頭の {truth} の入る場所がありません"),
        ),
    };
    let cell = (index..reading.sure).find_map(|index| reading.cell_of(index))?;
    Some(Finding {
        cell: Some(cell),
        kind: Kind::WrongAnswer,
        message,
    })
}

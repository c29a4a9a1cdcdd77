//! What is wrong with a sheet: the engine's faults, the first wrong digit, and for a workbook the
//! whole audit.

use super::digits::AnswerDigits;
use crate::audit::{self, Report};
use crate::engine::Values;
use crate::watch::{Cancelled, Watcher};
use crate::xlsx::Saved;

/// `saved` is what a workbook's file held.
pub(crate) fn findings(
    values: &Values,
    saved: Option<&Saved>,
    digits: Option<&AnswerDigits>,
    watcher: &dyn Watcher,
) -> Result<Report, Cancelled> {
    let fault = |fault| audit::advise(values, fault);
    let mut report = Report::default();
    match saved {
        Some(saved) => report = audit::audit(values, saved, watcher)?,
        None => report.findings.extend(values.faults().iter().map(fault)),
    }
    let wrong = digits.filter(|_| report.score.is_none());
    report
        .findings
        .extend(wrong.and_then(AnswerDigits::first_wrong));
    report.findings.sort_by_key(|finding| finding.cell);
    Ok(report)
}

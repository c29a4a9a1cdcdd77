//! Prints each figure beside its target.

use std::fmt::Display;
use std::process::ExitCode;

#[derive(Default)]
pub struct Report {
    missed: Vec<String>,
}

impl Report {
    /// A figure that has no target.
    pub fn note(&mut self, label: &str, figure: impl Display) {
        println!("  {label:<66} {figure}");
    }

    pub fn at_least(&mut self, label: &str, figure: f64, target: f64) {
        self.judge(
            label,
            figure,
            figure >= target,
            &format!("at least {target}"),
        );
    }

    pub fn at_most(&mut self, label: &str, figure: f64, target: f64) {
        self.judge(
            label,
            figure,
            figure <= target,
            &format!("at most {target}"),
        );
    }

    /// `megabytes` is `None` where the system does not tell.
    pub fn memory(&mut self, label: &str, megabytes: Option<f64>, target: f64) {
        match megabytes {
            Some(megabytes) => self.at_most(label, megabytes, target),
            None => self.note(label, "not measured on this system"),
        }
    }

    fn judge(&mut self, label: &str, figure: f64, met: bool, target: &str) {
        let verdict = if met { "" } else { "  MISSED" };
        self.note(label, format!("{figure:<9.2} {target}{verdict}"));
        self.missed.extend((!met).then(|| label.to_owned()));
    }

    pub fn finish(self) -> ExitCode {
        if self.missed.is_empty() {
            return ExitCode::SUCCESS;
        }
        println!("\nMissed: {}", self.missed.join("; "));
        ExitCode::FAILURE
    }
}

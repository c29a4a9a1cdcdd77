//! Prints each figure beside its target. Only a clear miss fails the run.

use std::fmt::Display;
use std::process::ExitCode;

/// A figure may miss its target by this factor through the wandering of a shared core alone.
const NOISE: f64 = 1.25;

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
        let verdict = self.verdict(label, target / figure);
        self.note(label, format!("{figure:<9.2} at least {target}{verdict}"));
    }

    pub fn at_most(&mut self, label: &str, figure: f64, target: f64) {
        let verdict = self.verdict(label, figure / target);
        self.note(label, format!("{figure:<9.2} at most {target}{verdict}"));
    }

    /// `megabytes` is `None` where the system does not tell.
    pub fn memory(&mut self, label: &str, megabytes: Option<f64>, target: f64) {
        match megabytes {
            Some(megabytes) => self.at_most(label, megabytes, target),
            None => self.note(label, "not measured on this system"),
        }
    }

    /// What to print beside a figure that is `worse` times as bad as its target.
    pub fn verdict(&mut self, label: &str, worse: f64) -> &'static str {
        match worse {
            ..=1.0 => "",
            ..=NOISE => "  missed, within the noise",
            _ => {
                self.missed.push(label.to_owned());
                "  MISSED"
            }
        }
    }

    pub fn finish(self) -> ExitCode {
        if self.missed.is_empty() {
            return ExitCode::SUCCESS;
        }
        println!("\nMissed: {}", self.missed.join("; "));
        ExitCode::FAILURE
    }
}

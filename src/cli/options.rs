//! The options that every command with a WHAT takes.

use std::num::NonZeroUsize;

use clap::builder::PossibleValuesParser;
use clap::{Args, ValueEnum, ValueHint};

use super::progress::Meter;
use super::{Failure, input};
use crate::document::{Draft, Engine, Options};
use crate::engine::Settings;
use crate::methods::{Method, Request};

/// What to compute, and how.
#[derive(Args)]
pub(super) struct Job {
    /// An expression such as "70!" or e, a lesson's name, a .toml lesson or a workbook; - reads an
    /// expression from standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub(super) what: String,
    #[command(flatten)]
    pub(super) how: How,
    /// Compare the grid's digits with the direct engine's
    #[arg(long, help_heading = "Computing")]
    pub(super) verify: bool,
    /// Print the grid's size and the time taken, as a line of JSON on standard error
    #[arg(long, help_heading = "Computing")]
    pub(super) stats: bool,
}

#[derive(Args, Default)]
pub(super) struct How {
    /// Exactly N places, cut toward zero [default: all of a terminating decimal, else 50]
    #[arg(
        long,
        value_name = "N",
        group = "notation",
        help_heading = "The answer"
    )]
    digits: Option<String>,
    /// N significant digits, cut toward zero, as -1.234e-5
    #[arg(
        long,
        value_name = "N",
        group = "notation",
        help_heading = "The answer"
    )]
    sig: Option<String>,
    /// A reduced fraction p/q
    #[arg(long, group = "notation", help_heading = "The answer")]
    fraction: bool,
    /// An integer in base B, from 2 to 36
    #[arg(
        long,
        value_name = "B",
        group = "notation",
        help_heading = "The answer"
    )]
    base: Option<String>,
    /// A space every N digits
    #[arg(long, value_name = "N", help_heading = "The answer")]
    group: Option<String>,
    /// The radix of a cell: a power of ten up to 10^10, written 1e8, 10^8 or 100000000
    #[arg(long, value_name = "R", help_heading = "Computing")]
    radix: Option<String>,
    /// How to compute e (series by default) or pi (machin)
    #[arg(long, value_name = "M", ignore_case = true, help_heading = "Computing")]
    #[arg(value_parser = PossibleValuesParser::new(Method::ALL.map(Method::name)))]
    method: Option<String>,
    /// Leave room to retype the inputs of + - * div mod with up to N digits
    #[arg(long, value_name = "N", help_heading = "Computing")]
    room: Option<String>,
    /// Force an engine [default: the grid up to 10^10 cells, then direct]
    #[arg(long, ignore_case = true, help_heading = "Computing")]
    engine: Option<EngineName>,
    /// Use N threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = threads, help_heading = "Computing")]
    threads: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, ValueEnum)]
enum EngineName {
    Grid,
    Direct,
}

const MAX_THREADS: usize = 1024;

fn threads(text: &str) -> Result<NonZeroUsize, String> {
    let count = text.trim().parse().ok();
    let count = count.filter(|count: &NonZeroUsize| count.get() <= MAX_THREADS);
    count.ok_or_else(|| format!("give a whole number from 1 to {MAX_THREADS}"))
}

impl How {
    pub(super) fn options(&self) -> Result<Options, Failure> {
        let settings = [
            ("digits", self.digits.as_deref()),
            ("sig", self.sig.as_deref()),
            ("fraction", self.fraction.then_some("true")),
            ("base", self.base.as_deref()),
            ("group", self.group.as_deref()),
            ("radix", self.radix.as_deref()),
            ("method", self.method.as_deref()),
            ("room", self.room.as_deref()),
        ];
        let mut request = Request::default();
        for (name, text) in settings {
            let set = text.map_or(Ok(()), |text| request.set(name, text.trim()));
            set.map_err(Failure::new)?;
        }
        Ok(Options {
            request,
            engine: self.engine.map(|name| match name {
                EngineName::Grid => Engine::Grid,
                EngineName::Direct => Engine::Direct,
            }),
            settings: Settings {
                threads: self.threads,
                ..Settings::default()
            },
            answer: None,
        })
    }
}

impl Job {
    /// `answer` is a range to read the answer from.
    pub(super) fn draft(&self, answer: Option<String>) -> Result<Draft, Failure> {
        let options = Options {
            answer,
            ..self.how.options()?
        };
        let source = input::source(&self.what)?;
        Ok(Draft::new(&source, &options, &Meter::new("laying out"))?)
    }
}

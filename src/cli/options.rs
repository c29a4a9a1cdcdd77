//! The options that every command with a WHAT takes.

use std::num::NonZeroUsize;

use clap::builder::PossibleValuesParser;
use clap::{Args, ValueEnum, ValueHint};

use super::exit::Failure;
use super::input;
use super::progress::Meter;
use super::say::{self, help};
use crate::document::{Draft, Engine, Options};
use crate::engine::Settings;
use crate::methods::{Method, Request};
use crate::words::{Setting, message};

#[derive(Args)]
pub(super) struct Job {
    #[arg(help = help(message!(help_what)))]
    #[arg(value_hint = ValueHint::FilePath)]
    pub(super) what: String,
    #[command(flatten)]
    how: How,
    #[command(flatten)]
    pub(super) checks: Checks,
}

#[derive(Args, Clone, Copy, Default)]
pub(super) struct Checks {
    #[arg(help = help(message!(help_verify)))]
    #[arg(long, help_heading = of_computing())]
    pub(super) verify: bool,
    #[arg(help = help(message!(help_stats)))]
    #[arg(long, help_heading = of_computing())]
    pub(super) stats: bool,
}

#[derive(Args, Default)]
pub(super) struct How {
    #[arg(help = help(message!(help_digits)))]
    #[arg(long, value_name = "N", help_heading = of_answer())]
    digits: Option<String>,
    #[arg(help = help(message!(help_sig)))]
    #[arg(long, value_name = "N", help_heading = of_answer())]
    sig: Option<String>,
    #[arg(help = help(message!(help_round)))]
    #[arg(long, help_heading = of_answer())]
    round: bool,
    #[arg(help = help(message!(help_fraction)))]
    #[arg(long, help_heading = of_answer())]
    fraction: bool,
    #[arg(help = help(message!(help_repeating)))]
    #[arg(long, help_heading = of_answer())]
    repeating: bool,
    #[arg(help = help(message!(help_base)))]
    #[arg(long, value_name = "B", help_heading = of_answer())]
    base: Option<String>,
    #[arg(help = help(message!(help_group)))]
    #[arg(long, value_name = "N", help_heading = of_answer())]
    group: Option<String>,
    #[arg(help = help(message!(help_paper)))]
    #[arg(long, help_heading = of_computing())]
    paper: bool,
    #[arg(help = help(message!(help_radix)))]
    #[arg(long, value_name = "R", help_heading = of_computing())]
    radix: Option<String>,
    #[arg(help = help(message!(help_method)))]
    #[arg(long, value_name = "M", ignore_case = true, help_heading = of_computing())]
    #[arg(value_parser = PossibleValuesParser::new(Method::ALL.map(Method::name)))]
    method: Option<String>,
    #[arg(help = help(message!(help_room)))]
    #[arg(long, value_name = "N", help_heading = of_computing())]
    room: Option<String>,
    #[arg(help = help(message!(help_engine)))]
    #[arg(long, ignore_case = true, help_heading = of_computing())]
    engine: Option<EngineName>,
    #[arg(help = help(message!(help_threads)))]
    #[arg(long, value_name = "N", value_parser = threads, help_heading = of_computing())]
    threads: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, ValueEnum)]
enum EngineName {
    Grid,
    Direct,
}

fn of_answer() -> &'static str {
    help(message!(help_heading_answer))
}

fn of_computing() -> &'static str {
    help(message!(help_heading_computing))
}

const MAX_THREADS: usize = 1024;

fn threads(text: &str) -> Result<NonZeroUsize, String> {
    let count = text.trim().parse().ok();
    let count = count.filter(|count: &NonZeroUsize| count.get() <= MAX_THREADS);
    count.ok_or_else(|| say::text(message!(cli_threads, most = MAX_THREADS)))
}

/// Reads each setting that was typed.
pub(super) fn request(settings: &[(Setting, Option<&str>)]) -> Result<Request, Failure> {
    let mut request = Request {
        language: say::language(),
        ..Request::default()
    };
    for &(setting, text) in settings {
        let set = text.map_or(Ok(()), |text| request.set(setting, text.trim()));
        set.map_err(|error| error.message())?;
    }
    request.style.check().map_err(|error| error.message())?;
    Ok(request)
}

impl How {
    pub(super) fn options(&self) -> Result<Options, Failure> {
        let settings = [
            (Setting::Digits, self.digits.as_deref()),
            (Setting::Sig, self.sig.as_deref()),
            (Setting::Fraction, self.fraction.then_some("true")),
            (Setting::Repeating, self.repeating.then_some("true")),
            (Setting::Round, self.round.then_some("true")),
            (Setting::Base, self.base.as_deref()),
            (Setting::Group, self.group.as_deref()),
            (Setting::Paper, self.paper.then_some("true")),
            (Setting::Radix, self.radix.as_deref()),
            (Setting::Method, self.method.as_deref()),
            (Setting::Room, self.room.as_deref()),
        ];
        Ok(Options {
            request: request(&settings)?,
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
        let meter = Meter::new(message!(progress_laying_out));
        Ok(Draft::new(&source, &options, &meter)?)
    }
}

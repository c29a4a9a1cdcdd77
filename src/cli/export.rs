//! `export`: the workbook.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};

use super::exit::{Failure, Outcome};
use super::options::{Checks, Job};
use super::progress::Meter;
use super::say::{self, examples, help};
use super::{compute, input};
use crate::document::Draft;
use crate::files::{self, Target};
use crate::words::message;
use crate::xlsx::{MANY_FORMULAS, WriteOptions, not_kept};

const EXAMPLES: &[&str] = &[
    "export \"100!\" -o factorial.xlsx",
    "export \"123456 mod 97\" --room 40,2 -o checker.xlsx",
    "export long-multiplication --exercise -o homework.xlsx",
];

#[derive(Args)]
#[command(about = help(message!(help_export)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[command(flatten)]
    job: Job,
    #[arg(help = help(message!(help_export_output)))]
    #[arg(short, long, value_name = "FILE.xlsx", value_hint = ValueHint::FilePath)]
    output: PathBuf,
    #[arg(help = help(message!(help_export_force)))]
    #[arg(long)]
    force: bool,
    #[arg(help = help(message!(help_export_large)))]
    #[arg(long)]
    large: bool,
    #[arg(help = help(message!(help_export_exercise)))]
    #[arg(long)]
    exercise: bool,
}

pub(super) fn run(arguments: Arguments, out: &mut dyn Write) -> Outcome {
    let (job, path) = (&arguments.job, &arguments.output);
    let target = target(path, arguments.force)?;
    if files::is_same(input::bare(&job.what).as_ref(), path) {
        return Err(message!(cli_same_file, name = path.display().to_string()).into());
    }
    let options = WriteOptions {
        exercise: arguments.exercise,
        large: arguments.large,
        ..WriteOptions::default()
    };
    save(job.draft(None)?, target, options, job.checks, out)
}

/// The workbook to write, if its name will do.
pub(super) fn target(path: &Path, replace: bool) -> Result<Target<'_>, Failure> {
    match path.extension() {
        Some(extension) if extension.eq_ignore_ascii_case("xlsx") => Ok(Target { path, replace }),
        _ => Err(message!(cli_not_xlsx, name = path.display().to_string()).into()),
    }
}

pub(super) fn save(
    draft: Draft,
    target: Target,
    mut options: WriteOptions,
    checks: Checks,
    out: &mut dyn Write,
) -> Outcome {
    options.language = say::language();
    draft.can_export(&options, &Meter::new(message!(progress_sizing)))?;
    target.probe("xlsx")?;
    let formulas = draft.book()?.formulas();
    if formulas > MANY_FORMULAS {
        say::warn(message!(cli_slow_workbook, formulas));
    }
    let (document, exit) = compute::grid(draft, checks)?;
    let meter = Meter::cancelling(message!(progress_writing));
    let written = target.export(&document, &options, &meter)?;
    drop(meter);
    not_kept(document.values()?.book())
        .into_iter()
        .for_each(say::warn);
    let (path, formulas) = (target.path.display().to_string(), written.formulas);
    let formulas = message!(cli_formulas, formulas);
    writeln!(out, "{}", say::text(message!(cli_wrote, path, formulas)))?;
    Ok(exit)
}

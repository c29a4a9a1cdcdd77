//! `export`: the workbook.

use std::fs;
use std::io::Write;
use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::options::Job;
use super::progress::Meter;
use super::{Failure, Outcome, calc, input, report};
use crate::words::Language;
use crate::xlsx::{MANY_FORMULAS, WriteOptions};

const EXAMPLES: &str = "\
Examples:
  ketagrid export \"100!\" -o factorial.xlsx
  ketagrid export \"123456 mod 97\" --room 40 -o checker.xlsx
  ketagrid export long-multiplication --exercise -o homework.xlsx";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// The workbook to write
    #[arg(short, long, value_name = "FILE.xlsx", value_hint = ValueHint::FilePath)]
    output: PathBuf,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
    /// Allow more than 10 million formulas
    #[arg(long)]
    large: bool,
    /// Leave the working blank after its first row, for a student to fill in
    #[arg(long)]
    exercise: bool,
    #[command(flatten)]
    job: Job,
}

pub(super) fn run(arguments: Arguments, language: Language, out: &mut dyn Write) -> Outcome {
    arguments.check_name()?;
    let (job, path) = (&arguments.job, &arguments.output);
    let options = WriteOptions {
        exercise: arguments.exercise,
        large: arguments.large,
        language,
    };
    let draft = job.draft(None)?;
    draft.can_export(&options, &Meter::new("sizing"))?;
    let target = crate::files::Target {
        path,
        replace: arguments.force,
    };
    target
        .probe("xlsx")
        .map_err(|error| Failure::new(error.message().text_for(language, &report::Flags)))?;
    let formulas = draft.book()?.formulas();
    if formulas > MANY_FORMULAS {
        let warning = language.pick(
            format!(
                "with {formulas} formulas, the workbook will be slow to open and to recalculate"
            ),
            format!("数式が {formulas} 個あるため、ブックを開くのにも再計算にも時間がかかります"),
        );
        report::warn(warning, language);
    }
    let (document, exit) = calc::grid(draft, job, language)?;
    let formulas = target
        .export(&document, &options, &Meter::cancelling("writing"))
        .map_err(|error| Failure::new(error.message().text_for(language, &report::Flags)))?
        .formulas;
    let path = path.display();
    let done = language.pick(
        format!("wrote {path} ({formulas} formulas)"),
        format!("{path} を書き出しました（数式 {formulas} 個）"),
    );
    writeln!(out, "{done}")?;
    Ok(exit)
}

impl Arguments {
    fn check_name(&self) -> Result<(), Failure> {
        let (output, name) = (&self.output, self.output.display());
        if !output
            .extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case("xlsx"))
        {
            return Err(Failure::new(format!(
                "{name} would not open as a workbook; give a file name that ends in .xlsx"
            )));
        }
        match (
            fs::canonicalize(output),
            fs::canonicalize(input::bare(&self.job.what)),
        ) {
            (Ok(written), Ok(read)) if written == read => Err(Failure::new(format!(
                "{name} is the file being read, which is never changed; choose another name"
            ))),
            _ => Ok(()),
        }
    }
}

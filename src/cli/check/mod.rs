//! `check`: recalculates and audits workbooks.

mod class;
mod files;
mod print;

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::exit::{self, Exit, Failure, Outcome};
use super::progress::Meter;
use super::say::{self, examples, help};
use super::{input, options};
use crate::audit::Kind;
use crate::document::{Checker, readings};
use crate::files::Target;
use crate::words::{Setting, message};
use print::{Format, Printer};

const EXAMPLES: &[&str] = &[
    "check homework.xlsx",
    "check factorial.ods --answer C72:L72 --expect \"70!\"",
    "check handed-in -o marks.csv",
];

#[derive(Args)]
#[command(about = help(message!(help_check)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[arg(help = help(message!(help_check_files)))]
    #[arg(required = true, value_name = "FILE", value_hint = ValueHint::AnyPath)]
    files: Vec<PathBuf>,
    #[arg(help = help(message!(help_check_answer)))]
    #[arg(long, value_name = "RANGE")]
    answer: Option<String>,
    #[arg(help = help(message!(help_check_expect)))]
    #[arg(long, value_name = "EXPRESSION")]
    expect: Option<String>,
    #[arg(help = help(message!(help_check_radix)))]
    #[arg(long, value_name = "R", requires = "answer")]
    radix: Option<String>,
    #[arg(help = help(message!(help_check_digits)))]
    #[arg(long, value_name = "N", requires = "expect")]
    digits: Option<String>,
    #[arg(help = help(message!(help_check_format)))]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    #[arg(help = help(message!(help_check_json)))]
    #[arg(long, conflicts_with = "format")]
    json: bool,
    #[arg(help = help(message!(help_check_output)))]
    #[arg(short, long, value_name = "FILE.csv", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    #[arg(help = help(message!(help_export_force)))]
    #[arg(long, requires = "output")]
    force: bool,
}

pub(super) fn run(arguments: Arguments, out: &mut dyn Write) -> Outcome {
    let mut checker = arguments.checker()?;
    let replace = arguments.force;
    let target = (arguments.output.as_deref()).map(|path| Target { path, replace });
    target.map(|target| target.probe("csv")).transpose()?;
    let mut csv = Printer::new(Format::Csv);
    let given = files::expanded(&arguments.files);
    let files = files::workbooks(&given)?;
    let is_one_file = files.len() == 1;
    let several = !is_one_file || given.iter().any(|path| path.is_dir());
    let usual = if several { Format::Table } else { Format::Text };
    let format = arguments.json.then_some(Format::Json).or(arguments.format);
    let mut printer = Printer::new(format.unwrap_or(usual));
    let mut exit = Exit::Done;
    for path in files {
        let opened = crate::files::open(&path, &Meter::new(message!(progress_reading)));
        let checked = checker.check(opened, &Meter::new(message!(progress_checking)));
        let place = path.display().to_string();
        if checked.is_key() {
            if is_one_file {
                say::note(message!(
                    document_at,
                    place,
                    what = message!(practice_is_key)
                ));
            }
            continue;
        }
        for finding in &checked.report.findings {
            exit = exit.max(Exit::Fault);
            if finding.kind == Kind::Unreadable {
                exit = Exit::Refused;
                say::error(
                    message!(document_at, place = &place, what = &finding.message),
                    None,
                );
            }
        }
        if target.is_some() {
            csv.add(&place, &checked, out)?;
        }
        exit::unless_closed(
            printer
                .add(&place, &checked, out)
                .and_then(|()| out.flush()),
        )?;
    }
    exit::unless_closed(printer.finish(out))?;
    if let Some(target) = target {
        // Without a byte-order mark Excel takes the file for the system's own code page.
        let mut bytes = Vec::from("\u{feff}");
        csv.finish(&mut bytes)?;
        target.write(&bytes)?;
    }
    Ok(exit)
}

impl Arguments {
    fn checker(&self) -> Result<Checker, Failure> {
        let settings = [
            (Setting::Radix, self.radix.as_deref()),
            (Setting::Digits, self.digits.as_deref()),
        ];
        let request = options::request(&settings)?;
        let mut checker = Checker::default();
        (checker.answer, checker.radix) = (self.answer.clone(), request.radix);
        checker.places = request.style.digits.map(|places| places as usize);
        if let Some(expected) = &self.expect {
            readings(input::bare(expected))
                .into_iter()
                .for_each(say::note);
            checker.expect(
                input::bare(expected),
                &Meter::new(message!(progress_computing)),
            )?;
        }
        Ok(checker)
    }
}

//! `table`: one calculation down a whole column.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use serde_json::json;

use super::exit::{self, Exit, Failure, Outcome};
use super::input;
use super::options::{Checks, How};
use super::progress::Meter;
use super::say::{self, examples, help};
use crate::document::Engine;
use crate::files::{self, Target};
use crate::platform::Instant;
use crate::table::{
    self, Calculation, CsvOptions, Hints, Table, TableError, Tally, WorkbookOptions,
};
use crate::words::{Message, Remedy, Setting, message};
use crate::xlsx::MANY_FORMULAS;

const EXAMPLES: &[&str] = &[
    "table pallets.xlsx \"gs1([Code])\" -o checked.xlsx",
    "table accounts.csv \"isiban([IBAN])\"",
    "table accounts.csv \"[Betrag]\" --total",
    "table ids.txt \"hex2dec([A])\" --no-header -o ids.csv",
];

#[derive(Args)]
#[command(about = help(message!(help_table)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[arg(value_hint = ValueHint::FilePath, help = help(message!(help_table_file)))]
    file: PathBuf,
    #[arg(help = help(message!(help_table_expression)))]
    expression: String,
    #[arg(help = help(message!(help_table_output)))]
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    #[arg(long, help = help(message!(help_export_force)))]
    force: bool,
    #[arg(long, help = help(message!(help_table_total)))]
    total: bool,
    #[arg(long, value_name = "N", help = help(message!(help_table_spare)))]
    spare: Option<u32>,
    #[arg(long, help = help(message!(help_export_large)))]
    large: bool,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    how: How,
    #[command(flatten)]
    checks: Checks,
}

#[derive(Args)]
struct Reading {
    #[arg(help = help(message!(help_table_sheet)))]
    #[arg(long, value_name = "NAME", help_heading = of_reading())]
    sheet: Option<String>,
    #[arg(help = help(message!(help_table_header_row)))]
    #[arg(long, value_name = "N", help_heading = of_reading())]
    header_row: Option<String>,
    #[arg(help = help(message!(help_table_no_header)))]
    #[arg(long, conflicts_with = "header_row", help_heading = of_reading())]
    no_header: bool,
    #[arg(help = help(message!(help_table_decimal)))]
    #[arg(long, value_name = "MARK", help_heading = of_reading())]
    decimal: Option<String>,
    #[arg(help = help(message!(help_table_encoding)))]
    #[arg(long, value_name = "NAME", help_heading = of_reading())]
    encoding: Option<String>,
    #[arg(help = help(message!(help_table_separator)))]
    #[arg(long, value_name = "SIGN", help_heading = of_reading())]
    separator: Option<String>,
}

fn of_reading() -> &'static str {
    help(message!(help_heading_reading))
}

impl Reading {
    fn hints(&self) -> Result<Hints, TableError> {
        let mut hints = Hints::default();
        for (setting, typed) in [
            (Setting::Sheet, self.sheet.as_deref()),
            (Setting::HeaderRow, self.header_row.as_deref()),
            (Setting::NoHeader, self.no_header.then_some("")),
            (Setting::Decimal, self.decimal.as_deref()),
            (Setting::Encoding, self.encoding.as_deref()),
            (Setting::Separator, self.separator.as_deref()),
        ] {
            typed.map_or(Ok(()), |typed| hints.set(setting, typed))?;
        }
        Ok(hints)
    }
}

/// Where the answers go.
enum Output<'a> {
    Printed,
    Total,
    /// With its separator.
    Text(Target<'a>, u8),
    Workbook(Target<'a>),
}

pub(super) fn run(arguments: Arguments, out: &mut dyn Write) -> Outcome {
    let (began, output) = (Instant::now(), arguments.output()?);
    let is_workbook = matches!(output, Output::Workbook(_));
    if arguments.spare.is_some() && !is_workbook {
        return Err(message!(cli_spare_to_text).into());
    }
    let calculation = arguments.calculation()?;
    calculation.notes().for_each(say::note);
    let tally = match output {
        Output::Printed => print(&calculation, out)?,
        Output::Total => total(&calculation, out)?,
        Output::Text(target, separator) => save_text(&calculation, target, separator, out)?,
        Output::Workbook(target) => arguments.save_workbook(&calculation, target, out)?,
    };
    sum_up(&tally);
    if arguments.checks.stats {
        say::line(json!({
            "engine": if is_workbook || calculation.uses_grid() { "grid" } else { "direct" },
            "records": tally.records,
            "not_ok": tally.bad,
            "seconds": began.elapsed().as_secs_f64(),
        }));
    }
    Ok(if tally.bad > 0 {
        Exit::Fault
    } else {
        Exit::Done
    })
}

impl Arguments {
    /// Refuses a file that could not be written, before any work is done.
    fn output(&self) -> Result<Output<'_>, Failure> {
        let Some(path) = self.output.as_deref().filter(|&path| path != "-") else {
            return Ok(if self.total {
                Output::Total
            } else {
                Output::Printed
            });
        };
        let name = path.display().to_string();
        if files::is_same(&self.file, path) {
            return Err(message!(cli_same_file, name).into());
        }
        let target = Target {
            path,
            replace: self.force,
        };
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let (extension, output) = match extension.to_str() {
            Some("csv" | "tsv") if self.total => return Err(message!(cli_total_to_text).into()),
            Some("csv") => ("csv", Output::Text(target, b',')),
            Some("tsv") => ("tsv", Output::Text(target, b'\t')),
            Some("xlsx") => ("xlsx", Output::Workbook(target)),
            _ => return Err(message!(cli_not_a_table_name, name).into()),
        };
        target.probe(extension)?;
        Ok(output)
    }

    fn save_workbook(
        &self,
        calculation: &Calculation,
        target: Target,
        out: &mut dyn Write,
    ) -> Result<Tally, Failure> {
        if calculation.options.engine == Some(Engine::Direct) {
            return Err(message!(no_grid_direct)
                .with_remedy(Remedy::LeaveOut(Setting::Engine))
                .into());
        }
        let spare = self.spare.unwrap_or(WorkbookOptions::default().spare);
        let options = WorkbookOptions {
            spare,
            total: self.total,
            large: self.large,
            most_formulas: None,
        };
        let meter = Meter::cancelling(message!(progress_writing));
        let written =
            target.table(|file| table::write_workbook(calculation, &options, file, &meter))?;
        drop(meter);
        written.note.into_iter().for_each(say::note);
        if written.formulas > MANY_FORMULAS {
            say::warn(message!(cli_slow_workbook, formulas = written.formulas));
        }
        say_wrote(target, &written.tally, out)?;
        Ok(written.tally)
    }

    fn calculation(&self) -> Result<Calculation, Failure> {
        let (text, options) = (input::bare(&self.expression), self.how.options()?);
        if self.checks.verify && options.engine == Some(Engine::Direct) {
            return Err(message!(no_grid_direct)
                .with_remedy(Remedy::LeaveOut(Setting::Engine))
                .into());
        }
        let (hints, template) = (self.reading.hints()?, Calculation::template(text)?);
        let names: Vec<&str> = template
            .columns
            .iter()
            .map(|column| &*column.name)
            .collect();
        let meter = Meter::new(message!(progress_reading));
        let table = match self.file == Path::new("-") {
            true => from_standard_input(&hints, &names, &meter)?,
            false => files::open_table(&self.file, &hints, &names, &meter)?,
        };
        let mut calculation = Calculation::new(&table, text, options, &meter)?;
        calculation.verifies = self.checks.verify;
        Ok(calculation)
    }
}

fn from_standard_input(hints: &Hints, names: &[&str], meter: &Meter) -> Result<Table, TableError> {
    input::prompt();
    let name = say::text(message!(cli_standard_input));
    files::spooled_table(&name, io::stdin().lock(), hints, names, meter)
}

fn csv_options(separator: u8, is_file: bool) -> CsvOptions<'static> {
    CsvOptions {
        separator,
        is_file,
        say: &|status: &Message| say::text(status.clone()),
    }
}

fn print(calculation: &Calculation, out: &mut dyn Write) -> Result<Tally, Failure> {
    let options = csv_options(b',', false);
    // A bar would be drawn across the records.
    let written = match io::stdout().is_terminal() {
        true => table::write_csv(calculation, &options, out, &()),
        false => table::write_csv(
            calculation,
            &options,
            out,
            &Meter::new(message!(progress_computing)),
        ),
    };
    Ok(written?.tally)
}

fn total(calculation: &Calculation, out: &mut dyn Write) -> Result<Tally, Failure> {
    let totalled = table::total(
        calculation,
        &Meter::new(message!(progress_computing)),
        |_, _| {},
    )?;
    match totalled.text {
        Some(text) => {
            exit::unless_closed(writeln!(out, "{text}").and_then(|()| out.flush()))?;
            totalled.note.into_iter().for_each(say::note);
        }
        None => say::error(message!(table_total_refused), None),
    }
    Ok(totalled.tally)
}

fn save_text(
    calculation: &Calculation,
    target: Target,
    separator: u8,
    out: &mut dyn Write,
) -> Result<Tally, Failure> {
    let (options, meter) = (
        csv_options(separator, true),
        Meter::cancelling(message!(progress_computing)),
    );
    let written = target.table(|file| table::write_csv(calculation, &options, file, &meter))?;
    drop(meter);
    let path = target.path.display().to_string();
    if written.has_long_numbers {
        say::warn(message!(table_would_round, path = &path));
    }
    say_wrote(target, &written.tally, out)?;
    Ok(written.tally)
}

fn say_wrote(target: Target, tally: &Tally, out: &mut dyn Write) -> Result<(), Failure> {
    let (path, records) = (
        target.path.display().to_string(),
        message!(cli_records, records = tally.records),
    );
    let line = say::text(message!(cli_wrote, path, formulas = records));
    Ok(exit::unless_closed(
        writeln!(out, "{line}").and_then(|()| out.flush()),
    )?)
}

fn sum_up(tally: &Tally) {
    if tally.records == 0 {
        say::note(message!(table_no_records));
    }
    if tally.bad > 0 {
        say::warn(tally.summary());
    }
    for (row, status) in &tally.first {
        say::line(format!(
            "  {}",
            say::printable(&say::text(message!(table_in_row, row, status)))
        ));
    }
}

//! `stack`: the stack calculator, on words, on standard input, or at a prompt.

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use clap::{Args, Parser, ValueHint};
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

use super::arguments::{self, Command};
use super::progress::Meter;
use super::{Exit, Failure, Outcome, export, input, report};
use crate::direct::{Answer, EXTRA_DIGITS};
use crate::stack::{Machine, StackError};
use crate::words::{Language, shortened};

/// The most characters of the top entry that are shown unasked.
const GLANCE: usize = 200;

const EXAMPLES: &str = "\
Examples:
  ketagrid stack \"&pi g.\"
  ketagrid stack \"100 digits 2 sqrt .\"
  ketagrid stack \"1 5 sqrt + 2 /\" -o golden.xlsx
  ketagrid stack words";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// Numbers and operations, in that order; without any, standard input is read
    words: Vec<String>,
    /// At the end, export the top of the stack as a workbook
    #[arg(short, long, value_name = "FILE.xlsx", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    /// Replace the workbook if it exists
    #[arg(long, requires = "output")]
    force: bool,
}

struct Session<'a> {
    machine: Machine,
    language: Language,
    out: &'a mut dyn Write,
    refused: bool,
    unproved: bool,
}

pub(super) fn run(arguments: Arguments, language: Language, out: &mut dyn Write) -> Outcome {
    let mut session = Session {
        machine: Machine::default(),
        language,
        out,
        refused: false,
        unproved: false,
    };
    match input::bare(&arguments.words.join(" ")) {
        "" if arguments.words.is_empty() && io::stdin().is_terminal() => session.converse()?,
        "" if arguments.words.is_empty() => session.read(&input::standard_input()?)?,
        "-" => session.read(&input::standard_input()?)?,
        words => session.read(words)?,
    }
    match arguments.output {
        _ if session.refused => Ok(Exit::Refused),
        Some(path) => session.export(path, arguments.force),
        None if session.unproved => Ok(Exit::Unproved),
        None => Ok(Exit::Done),
    }
}

impl Session<'_> {
    fn read(&mut self, text: &str) -> io::Result<()> {
        for line in text.lines().take_while(|line| !is_farewell(line)) {
            self.line(line, Meter::new("computing"))?;
        }
        Ok(())
    }

    fn converse(&mut self) -> Result<(), Failure> {
        let mut editor = DefaultEditor::new().map_err(Failure::new)?;
        report::note(self.language.pick(
            "Numbers first, then the operation, as in: 2 sqrt    'words' lists the words; 'bye' leaves.",
            "2 sqrt のように数を先に、演算をあとに書きます。words で一覧、bye で終了します。",
        ));
        loop {
            let line = match editor.readline(&format!("[{}] ", self.machine.entries().len())) {
                Ok(line) if !is_farewell(&line) => line,
                Ok(_) | Err(ReadlineError::Eof) => break,
                Err(ReadlineError::Interrupted) => continue,
                Err(error) => return Err(Failure::new(error)),
            };
            editor.add_history_entry(&line).map_err(Failure::new)?;
            if self.line(&line, Meter::cancelling("computing"))? == Some(0) {
                self.glance()?;
            }
        }
        // Mistakes at the prompt have been seen and put right.
        (self.refused, self.unproved) = (false, false);
        Ok(())
    }

    /// Gives the number of lines printed, unless the line was refused.
    fn line(&mut self, line: &str, meter: Meter) -> io::Result<Option<usize>> {
        let printed = self.machine.run(line, &meter);
        drop(meter);
        match printed {
            Ok(printed) => {
                printed.iter().try_for_each(|answer| self.print(answer))?;
                Ok(Some(printed.len()))
            }
            Err(error) => {
                self.refuse(line, &error);
                Ok(None)
            }
        }
    }

    fn glance(&mut self) -> io::Result<()> {
        if self.machine.entries().is_empty() {
            return Ok(());
        }
        // Printing takes the entry off, so a copy of the machine does it.
        let printed = self
            .machine
            .clone()
            .run(".", &Meter::cancelling("computing"));
        printed.into_iter().flatten().try_for_each(|top| {
            let text = shortened(&top.text, GLANCE);
            self.print(&Answer { text, ..top })
        })
    }

    fn print(&mut self, answer: &Answer) -> io::Result<()> {
        writeln!(self.out, "{}", answer.text)?;
        self.out.flush()?;
        if answer.certainty == crate::words::Certainty::Unproved {
            self.unproved = true;
            report::note(self.language.pick(
                format!("note: the last digit is unproved: {EXTRA_DIGITS} extra digits cannot tell the value from this one"),
                format!("注: {EXTRA_DIGITS} 桁余分に計算してもこの値と区別できないため、最後の桁は証明されていません"),
            ));
        }
        Ok(())
    }

    fn refuse(&mut self, line: &str, error: &StackError) {
        let (message, place) = (
            error.message().text(self.language),
            report::pointing(line, error.span()),
        );
        Failure::new(format!("{message}\n{place}")).print_in(self.language);
        self.refused = true;
    }

    /// Does what `export` does for the top entry's expression, with its places.
    fn export(self, path: PathBuf, force: bool) -> Outcome {
        let empty = self.language.pick(
            "the stack is empty, so there is nothing to export; leave the number on it, without . or g.",
            "スタックが空なので書き出せません。. や g. を使わず、数を残してください",
        );
        let top = self.machine.entries().last().ok_or(Failure::new(empty))?;
        let mut output = OsString::from("--output=");
        output.push(path);
        let mut words = vec!["ketagrid".into(), "export".into(), output];
        words.extend(force.then(|| "--force".into()));
        words.push(format!("--digits={}", self.machine.places_of(top)).into());
        // The equals sign keeps it from being read as a flag or as a lesson's name.
        words.push(format!("={}", top.expr).into());
        match arguments::Arguments::try_parse_from(words)
            .map_err(Failure::new)?
            .command
        {
            Some(Command::Export(arguments)) => export::run(arguments, self.language, self.out),
            _ => unreachable!("the command is export"),
        }
    }
}

fn is_farewell(line: &str) -> bool {
    ["bye", "quit", "exit"].contains(&line.trim().to_ascii_lowercase().as_str())
}

//! `stack`: the stack calculator, on words, on standard input, or at a prompt.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use clap::{Args, ValueHint};
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

use super::exit::{Exit, Failure, Outcome};
use super::options::{self, Checks};
use super::progress::Meter;
use super::say::{self, examples, help};
use super::{export, input};
use crate::direct::Answer;
use crate::document::{self, Draft, Options, Source};
use crate::stack::Machine;
use crate::words::{Style, message, shortened};
use crate::xlsx::WriteOptions;

/// The most characters of the top entry that are shown unasked.
const GLANCE: usize = 200;

const EXAMPLES: &[&str] = &[
    "stack \"&pi g.\"",
    "stack \"100 digits 2 sqrt .\"",
    "stack \"1 5 sqrt + 2 /\" -o golden.xlsx",
    "stack words",
];

#[derive(Args)]
#[command(about = help(message!(help_stack)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[arg(help = help(message!(help_stack_words)))]
    words: Vec<String>,
    #[arg(help = help(message!(help_stack_output)))]
    #[arg(short, long, value_name = "FILE.xlsx", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    #[arg(help = help(message!(help_stack_force)))]
    #[arg(long, requires = "output")]
    force: bool,
}

struct Session<'a> {
    machine: Machine,
    out: &'a mut dyn Write,
    refused: bool,
    unproved: bool,
}

pub(super) fn run(arguments: Arguments, out: &mut dyn Write) -> Outcome {
    let mut session = Session {
        machine: Machine::default(),
        out,
        refused: false,
        unproved: false,
    };
    session.machine.language = say::language();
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
            self.line(line, Meter::new(message!(progress_computing)))?;
        }
        Ok(())
    }

    fn converse(&mut self) -> Result<(), Failure> {
        let mut editor = DefaultEditor::new().map_err(Failure::foreign)?;
        say::line(say::text(message!(cli_stack_welcome)));
        loop {
            let line = match editor.readline(&format!("[{}] ", self.machine.entries().len())) {
                Ok(line) if !is_farewell(&line) => line,
                Ok(_) | Err(ReadlineError::Eof) => break,
                Err(ReadlineError::Interrupted) => continue,
                Err(error) => return Err(Failure::foreign(error)),
            };
            editor.add_history_entry(&line).map_err(Failure::foreign)?;
            if self.line(&line, Meter::cancelling(message!(progress_computing)))? == Some(0) {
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
                self.machine.notes().iter().cloned().for_each(say::note);
                printed.iter().try_for_each(|answer| self.print(answer))?;
                Ok(Some(printed.len()))
            }
            Err(error) => {
                say::error(error.message(), Some((line, error.span())));
                self.refused = true;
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
            .run(".", &Meter::cancelling(message!(progress_computing)));
        printed.into_iter().flatten().try_for_each(|top| {
            let text = shortened(&top.text, GLANCE);
            self.print(&Answer { text, ..top })
        })
    }

    fn print(&mut self, answer: &Answer) -> io::Result<()> {
        writeln!(self.out, "{}", answer.text)?;
        self.out.flush()?;
        self.unproved |= answer.certainty.is_doubtful();
        document::doubt(answer.certainty)
            .into_iter()
            .for_each(say::note);
        Ok(())
    }

    /// Does what `export` does for the top entry's expression, with its places.
    fn export(self, path: PathBuf, force: bool) -> Outcome {
        let top = self
            .machine
            .entries()
            .last()
            .ok_or(message!(cli_stack_empty))?;
        document::doubt(top.certainty)
            .into_iter()
            .for_each(say::note);
        let target = export::target(&path, force)?;
        let mut request = options::request(&[])?;
        request.style = Style::places(self.machine.places_of(top));
        let (source, options) = (
            Source::Expression(top.expr.to_string()),
            Options {
                request,
                ..Options::default()
            },
        );
        let draft = Draft::new(
            &source,
            &options,
            &Meter::new(message!(progress_laying_out)),
        )?;
        export::save(
            draft,
            target,
            WriteOptions::default(),
            Checks::default(),
            self.out,
        )
    }
}

fn is_farewell(line: &str) -> bool {
    ["bye", "quit", "exit"].contains(&line.trim().to_ascii_lowercase().as_str())
}

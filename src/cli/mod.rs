//! The command line: a thin front end over `document`. docs/commands.md describes it.

mod arguments;
mod calc;
mod check;
mod columns;
mod compute;
mod exit;
mod explain;
mod export;
mod input;
mod lessons;
mod options;
mod paper;
mod practice;
mod progress;
mod say;
mod show;
mod stack;
mod table;
mod usage;
mod window;

use std::io::{self, BufWriter, Write};
use std::panic;
use std::process::ExitCode;

use clap::CommandFactory;

use crate::platform;
use arguments::{Arguments, Command};
use exit::{Exit, Failure, Outcome};

/// Runs the program with the arguments that it was started with.
pub fn main() -> ExitCode {
    let command = arguments::parse(std::env::args_os()).command;
    let outcome = match command.unwrap_or(Command::Gui(window::Arguments::default())) {
        // A window must stay on the main thread.
        Command::Gui(arguments) => window::run(arguments),
        command => with_large_stack(command),
    };
    ExitCode::from(outcome.unwrap_or_else(|failure| failure.print()) as u8)
}

fn with_large_stack(command: Command) -> Outcome {
    let joined = platform::spawn(|| run(command))
        .map_err(Failure::foreign)?
        .join();
    joined.unwrap_or_else(|payload| panic::resume_unwind(payload))
}

fn run(command: Command) -> Outcome {
    progress::handle_ctrl_c();
    let out = &mut BufWriter::new(io::stdout());
    let exit = match command {
        Command::Calc(arguments) => calc::run(arguments, out),
        Command::Show(arguments) => show::run(arguments, out),
        Command::Explain(arguments) => explain::run(arguments, out),
        Command::Export(arguments) => export::run(arguments, out),
        Command::Table(arguments) => table::run(arguments, out),
        Command::Stack(arguments) => stack::run(arguments, out),
        Command::Check(arguments) => check::run(arguments, out),
        Command::Practice(arguments) => practice::run(arguments, out),
        Command::Lessons(arguments) => lessons::run(arguments, out),
        Command::Completions { shell } => completions(shell, out),
        Command::Gui(arguments) => window::run(arguments),
    }?;
    exit::unless_closed(out.flush())?;
    Ok(exit)
}

fn completions(shell: clap_complete::Shell, out: &mut dyn Write) -> Outcome {
    // The generator panics if a write fails, which one to memory cannot.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "ketagrid", &mut script);
    out.write_all(&script)?;
    Ok(Exit::Done)
}

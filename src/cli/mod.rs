//! The command line: a thin front end over `document`. docs/commands.md describes it.

mod arguments;
mod calc;
mod check;
mod explain;
mod export;
mod input;
mod lessons;
mod options;
mod progress;
mod report;
mod show;
mod stack;
mod table;
mod window;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::{panic, thread};

use clap::CommandFactory;

use crate::words::Language;
use arguments::{Arguments, Command};
use report::Failure;

/// Deeply nested expressions need more than the megabyte that Windows gives a main thread.
const STACK_BYTES: usize = 16 << 20;

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Done = 0,
    Fault = 1,
    /// Bad input, or a limit.
    Refused = 2,
    Unproved = 3,
    /// What shells report for Ctrl-C.
    Interrupted = 130,
}

type Outcome = Result<Exit, Failure>;

/// Runs the program with the arguments that it was started with.
pub fn main() -> ExitCode {
    let Arguments { command, lang } = arguments::parse(std::env::args_os());
    let language = lang.map(Language::from);
    let outcome = match command.unwrap_or(Command::Gui(window::Arguments::default())) {
        // A window must stay on the main thread.
        Command::Gui(arguments) => window::run(arguments, language),
        command => with_large_stack(move || run(command, language.unwrap_or_default())),
    };
    let exit = outcome.unwrap_or_else(|failure| failure.print_in(language.unwrap_or_default()));
    ExitCode::from(exit as u8)
}

fn with_large_stack(work: impl FnOnce() -> Outcome + Send + 'static) -> Outcome {
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(work);
    let joined = worker.map_err(Failure::new)?.join();
    joined.unwrap_or_else(|payload| panic::resume_unwind(payload))
}

fn run(command: Command, language: Language) -> Outcome {
    progress::handle_ctrl_c();
    let out = &mut BufWriter::new(io::stdout());
    let exit = match command {
        Command::Calc(arguments) => calc::run(arguments, language, out),
        Command::Show(arguments) => show::run(arguments, language, out),
        Command::Explain(arguments) => explain::run(arguments, language, out),
        Command::Export(arguments) => export::run(arguments, language, out),
        Command::Stack(arguments) => stack::run(arguments, language, out),
        Command::Check(arguments) => check::run(arguments, language, out),
        Command::Lessons(arguments) => lessons::run(arguments, language, out),
        Command::Completions { shell } => completions(shell, out),
        Command::Gui(arguments) => window::run(arguments, Some(language)),
    }?;
    report::unless_closed(out.flush())?;
    Ok(exit)
}

fn completions(shell: clap_complete::Shell, out: &mut dyn Write) -> Outcome {
    // The generator panics if a write fails, which one to memory cannot.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "ketagrid", &mut script);
    out.write_all(&script)?;
    Ok(Exit::Done)
}

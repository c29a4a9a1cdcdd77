//! The commands, and reading the arguments so that a leading minus is no flag.

use std::ffi::OsString;
use std::path::Path;

use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{CommandFactory, Parser, Subcommand, ValueEnum};

use super::{calc, check, explain, export, lessons, show, stack, window};
use crate::expr;
use crate::lesson::Lesson;
use crate::words::Language;

const EXAMPLES: &str = "\
Examples:
  ketagrid                                  open the window
  ketagrid calc \"100!\"                      all 158 digits
  ketagrid calc e --digits 1000             1,000 true places
  ketagrid show long-division               the working of a lesson
  ketagrid explain classic-napier D9        why a cell holds its number
  ketagrid export \"2^521-1\" -o prime.xlsx   a live workbook of plain formulas
  ketagrid check homework.xlsx              find the cell that is wrong

Exit status: 0 done, 1 a fault was found, 2 bad input or a limit, 3 the last digit is unproved.";

/// Exact long arithmetic in spreadsheet cells
#[derive(Parser)]
#[command(name = "ketagrid", version, after_help = EXAMPLES, max_term_width = 100)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub(super) command: Option<Command>,
    /// The language of explanations, notes and messages
    #[arg(long, global = true, value_name = "LANGUAGE", display_order = 100)]
    pub(super) lang: Option<Lang>,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Print the answer
    Calc(calc::Arguments),
    /// Print the working grid
    Show(show::Arguments),
    /// Say why a cell holds its number
    Explain(explain::Arguments),
    /// Write a live .xlsx workbook
    Export(export::Arguments),
    /// Recalculate workbooks, find the cells that are wrong, and mark exercises
    Check(check::Arguments),
    /// Run the stack calculator
    Stack(stack::Arguments),
    /// List the lessons, or print the notes of one
    Lessons(lessons::Arguments),
    /// Open the window, as with no command at all
    Gui(window::Arguments),
    /// Print a script that completes commands in a shell
    #[command(after_help = "Example:\n  source <(ketagrid completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Lang {
    En,
    Ja,
}

impl From<Lang> for Language {
    fn from(lang: Lang) -> Self {
        match lang {
            Lang::En => Self::English,
            Lang::Ja => Self::Japanese,
        }
    }
}

/// Ends the program after `--help`, `--version` or a mistake.
pub(super) fn parse(typed: impl Iterator<Item = OsString>) -> Arguments {
    let mut words: Vec<OsString> = typed.collect();
    let mut command = Arguments::command();
    command.build();
    // A file dropped on the program's icon arrives as its only argument.
    if let [_, file] = &words[..]
        && Path::new(file).is_file()
        && Path::new(file).extension().is_some()
    {
        words.insert(1, "gui".into());
    }
    for word in words.iter_mut().skip(1).take_while(|word| *word != "--") {
        if let Some(text) = word.to_str().filter(|text| is_negated(text, &command)) {
            *word = format!(" {text}").into();
        }
    }
    Arguments::try_parse_from(words).unwrap_or_else(|error| with_tip(error).exit())
}

/// Whether `word` begins with a minus sign and is not meant as a flag. Such a word gets a space in
/// front, which hides the sign from the parser and means nothing in an expression.
fn is_negated(word: &str, command: &clap::Command) -> bool {
    let commands = command.get_subcommands().chain([command]);
    let mut flags = commands
        .flat_map(|c| c.get_arguments())
        .filter_map(|a| a.get_short());
    match word.strip_prefix('-').and_then(|rest| rest.chars().next()) {
        None => false,
        _ if is_file_name(word) => false,
        Some('-') => expr::parse(word).is_ok(),
        Some(first) => !flags.any(|flag| flag == first),
    }
}

fn is_file_name(word: &str) -> bool {
    let extension = word.rsplit_once('.').map_or("", |(_, extension)| extension);
    extension.len() > 2 && extension.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// Adds the remedy for the two usual slips: a missing command, and missing quotes.
fn with_tip(mut error: clap::Error) -> clap::Error {
    let word = |kind| {
        error
            .get(kind)
            .map(|word| word.to_string().trim().to_owned())
    };
    let (command, argument) = (
        word(ContextKind::InvalidSubcommand),
        word(ContextKind::InvalidArg),
    );
    let tip = match (error.kind(), command, argument) {
        (ErrorKind::InvalidSubcommand, Some(what), _)
            if expr::parse(&what).is_ok() || Lesson::named(&what).is_some() =>
        {
            error.remove(ContextKind::SuggestedSubcommand);
            format!("put a command first: ketagrid calc \"{what}\"")
        }
        (ErrorKind::UnknownArgument, _, Some(word)) if !word.starts_with('-') => {
            "put an expression or a path with spaces in quotes: \"17 mod 5\"".to_owned()
        }
        _ => return error,
    };
    let tips = ContextValue::StyledStrs(vec![StyledStr::from(tip)]);
    error.insert(ContextKind::Suggested, tips);
    error
}

//! The commands, and reading the arguments so that a leading minus is no flag.

use std::cell::LazyCell;
use std::ffi::OsString;
use std::ops::Deref;
use std::path::Path;

use clap::builder::PossibleValuesParser;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use super::say::{self, help};
use super::{calc, check, explain, export, lessons, practice, show, stack, table, usage, window};
use crate::expr;
use crate::words::{Language, message};

#[derive(Parser)]
#[command(name = "ketagrid", version, max_term_width = 100)]
#[command(about = help(message!(help_about)), after_help = overview())]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub(super) command: Option<Command>,
    #[arg(long, global = true, value_name = "LANGUAGE", display_order = 100)]
    #[arg(help = help(message!(help_lang)))]
    #[arg(value_parser = PossibleValuesParser::new(Language::all().map(Language::code)))]
    lang: Option<String>,
}

#[derive(Subcommand)]
#[command(defer = true)]
pub(super) enum Command {
    Calc(calc::Arguments),
    Show(show::Arguments),
    Explain(explain::Arguments),
    Export(export::Arguments),
    Table(table::Arguments),
    Check(check::Arguments),
    Practice(practice::Arguments),
    Stack(stack::Arguments),
    Lessons(lessons::Arguments),
    Gui(window::Arguments),
    #[command(about = help(message!(help_completions)))]
    #[command(after_help = say::examples(&["completions bash > ketagrid.bash"]))]
    Completions {
        #[arg(help = help(message!(help_shell)))]
        shell: clap_complete::Shell,
    },
}

fn overview() -> String {
    let calls = [
        ("", message!(help_try_window)),
        ("calc \"100!\"", message!(help_try_factorial)),
        ("calc e --digits 1000", message!(help_try_e)),
        ("show long-division", message!(help_try_show)),
        ("explain classic-napier D9", message!(help_try_explain)),
        (
            "export \"2^521-1\" -o prime.xlsx",
            message!(help_try_export),
        ),
        ("check homework.xlsx", message!(help_try_check)),
    ];
    let calls = calls.map(|(call, gives)| format!("{call:33}{}", say::text(gives)));
    format!(
        "{}\n\n{}",
        say::examples(&calls),
        say::text(message!(help_exit_status))
    )
}

/// What `--lang` names. It is looked for first, since the other options' help is in that language.
fn language(words: &[OsString]) -> Option<Language> {
    let mut words = words
        .iter()
        .take_while(|word| *word != "--")
        .flat_map(|word| word.to_str());
    let rest = words.find_map(|word| word.strip_prefix("--lang"))?;
    Language::of(rest.strip_prefix('=').or_else(|| words.next())?)
}

/// Ends the program after `--help`, `--version` or a mistake.
pub(super) fn parse(typed: impl Iterator<Item = OsString>) -> Arguments {
    let mut words: Vec<OsString> = typed.collect();
    if let Some(language) = language(&words) {
        say::CHOSEN.get_or_init(|| language);
    }
    let built = || {
        let mut command = Arguments::command();
        command.build();
        command
    };
    let with_all_flags = LazyCell::new(|| say::wordless(built));
    // A file dropped on the program's icon arrives as its only argument.
    if let [_, file] = &words[..]
        && Path::new(file).is_file()
        && Path::new(file).extension().is_some()
    {
        words.insert(1, "gui".into());
    }
    for word in words.iter_mut().skip(1).take_while(|word| *word != "--") {
        if let Some(text) = word
            .to_str()
            .filter(|text| is_negated(text, &with_all_flags))
        {
            *word = format!(" {text}").into();
        }
    }
    // Wording all the help takes as long as a small sum, so it waits until there is something to say.
    let matches = say::wordless(|| Arguments::command().try_get_matches_from(&words))
        .or_else(|_| usage::worded(built()).try_get_matches_from(&words));
    let arguments = matches.and_then(|matches| Arguments::from_arg_matches(&matches));
    arguments.unwrap_or_else(|error| usage::exit(&error))
}

/// Whether `word` begins with a minus sign and is not meant as a flag. Such a word gets a space in
/// front, which hides the sign from the parser and means nothing in an expression.
fn is_negated(word: &str, command: &impl Deref<Target = clap::Command>) -> bool {
    let is_flag = |letter: char| {
        let commands = command.get_subcommands().chain([&**command]);
        let mut arguments = commands.flat_map(|own| own.get_arguments());
        arguments.any(|own| own.get_short() == Some(letter))
    };
    match word.strip_prefix('-').and_then(|rest| rest.chars().next()) {
        None => false,
        _ if is_file_name(word) => false,
        Some('-') => expr::parse(word).is_ok(),
        Some(first) => !is_flag(first),
    }
}

fn is_file_name(word: &str) -> bool {
    let extension = word.rsplit_once('.').map_or("", |(_, extension)| extension);
    extension.len() > 2 && extension.bytes().all(|byte| byte.is_ascii_alphabetic())
}

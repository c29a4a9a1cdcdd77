//! `lessons`: the list, or one lesson's notes or file.

use std::io::Write;

use clap::Args;

use super::{Exit, Failure, Outcome, input, report};
use crate::document::Source;
use crate::lesson::Lesson;
use crate::words::Language;

const EXAMPLES: &str = "\
Examples:
  ketagrid lessons
  ketagrid lessons classic-napier --lang ja
  ketagrid lessons rsa --toml > my-rsa.toml";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// Print the teaching notes of this lesson: a name, or a .toml file
    name: Option<String>,
    /// Print the lesson's file, as a start for your own
    #[arg(long, requires = "name")]
    toml: bool,
}

pub(super) fn run(arguments: Arguments, language: Language, out: &mut dyn Write) -> Outcome {
    let Some(name) = arguments.name else {
        let width = Lesson::names().map(str::len).max().unwrap_or(0);
        for lesson in Lesson::all() {
            writeln!(
                out,
                "{:width$}  {}",
                lesson.name,
                lesson.title.text(language)
            )?;
        }
        return Ok(Exit::Done);
    };
    let Source::Lesson(lesson) = input::source(&name)? else {
        return Err(Failure::new(format!(
            "there is no lesson '{name}'; see: ketagrid lessons"
        )));
    };
    if arguments.toml {
        out.write_all(lesson.text.as_bytes())?;
    } else {
        let page = format!(
            "{}\n\n{}",
            lesson.title.text(language),
            lesson.notes.text(language)
        );
        for line in page.trim_end().lines() {
            writeln!(out, "{}", report::printable(line))?;
        }
    }
    Ok(Exit::Done)
}

//! `lessons`: the list, or one lesson's notes or file.

use std::io::Write;

use clap::Args;

use super::exit::{Exit, Outcome};
use super::input;
use super::say::{self, examples, help};
use crate::document::Source;
use crate::lesson::Lesson;
use crate::words::message;

const EXAMPLES: &[&str] = &[
    "lessons",
    "lessons classic-napier --lang ja",
    "lessons rsa --toml > my-rsa.toml",
];

#[derive(Args)]
#[command(about = help(message!(help_lessons)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[arg(help = help(message!(help_lessons_name)))]
    name: Option<String>,
    #[arg(help = help(message!(help_lessons_toml)))]
    #[arg(long, requires = "name")]
    toml: bool,
}

pub(super) fn run(arguments: Arguments, out: &mut dyn Write) -> Outcome {
    let language = say::language();
    let Some(name) = arguments.name else {
        let width = Lesson::names().map(str::len).max().unwrap_or(0);
        for lesson in Lesson::all() {
            let (name, title) = (&lesson.name, lesson.title.text(language));
            writeln!(out, "{name:width$}  {title}")?;
        }
        return Ok(Exit::Done);
    };
    let Source::Lesson(lesson) = input::source(&name)? else {
        return Err(message!(cli_no_lesson, name).into());
    };
    if arguments.toml {
        out.write_all(lesson.text.as_bytes())?;
    } else {
        let page = [&lesson.title, &lesson.notes].map(|part| part.text(language));
        for line in page.join("\n\n").trim_end().lines() {
            writeln!(out, "{}", say::printable(line))?;
        }
    }
    Ok(Exit::Done)
}

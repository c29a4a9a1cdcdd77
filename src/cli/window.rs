//! `gui`: hands over to the window.

use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::exit::{Exit, Outcome};
use super::input;
use super::options::How;
use super::say::{self, examples, help};
use crate::files;
#[cfg(feature = "gui")]
use crate::gui::run as open;
use crate::words::message;

const EXAMPLES: &[&str] = &[
    "gui long-division",
    "gui pi --digits 200",
    "gui homework.xlsx --screenshot homework.png",
];

#[derive(Args, Default)]
#[command(about = help(message!(help_gui)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[arg(help = help(message!(help_gui_what)))]
    #[arg(value_hint = ValueHint::FilePath)]
    what: Option<String>,
    #[arg(help = help(message!(help_gui_screenshot)))]
    #[arg(long, value_name = "FILE.png", value_hint = ValueHint::FilePath)]
    screenshot: Option<PathBuf>,
    #[command(flatten)]
    how: How,
}

pub(super) fn run(arguments: Arguments) -> Outcome {
    let language = say::CHOSEN.get().copied();
    let options = arguments.how.options()?;
    let what = arguments.what.as_deref().map(input::bare);
    // The window reads a file itself, so that it can show progress and remember where it was.
    let file = what.filter(|what| files::is_file(what)).map(PathBuf::from);
    let source = what
        .filter(|_| file.is_none())
        .map(input::source)
        .transpose()?;
    open(file, source, options, language, arguments.screenshot)?;
    Ok(Exit::Done)
}

#[cfg(not(feature = "gui"))]
fn open<F, S, O, L, P>(_: F, _: S, _: O, _: L, _: P) -> Result<(), crate::words::Message> {
    Err(message!(cli_no_window))
}

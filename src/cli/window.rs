//! `gui`: hands over to the window.

use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::options::How;
use super::{Failure, Outcome, input};
use crate::words::Language;

const EXAMPLES: &str = "\
Examples:
  ketagrid gui long-division
  ketagrid gui pi --digits 200
  ketagrid gui homework.xlsx --screenshot homework.png";

#[derive(Args, Default)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// An expression, a lesson's name, a .toml lesson or a workbook [default: the Napier grid]
    #[arg(value_hint = ValueHint::FilePath)]
    what: Option<String>,
    /// Save a picture of the window once the grid is computed, and exit
    #[arg(long, value_name = "FILE.png", value_hint = ValueHint::FilePath)]
    screenshot: Option<PathBuf>,
    #[command(flatten)]
    how: How,
}

pub(super) fn run(arguments: Arguments, language: Option<Language>) -> Outcome {
    let options = arguments.how.options()?;
    let what = arguments.what.as_deref().map(input::bare);
    // The window reads a file itself, so that it can show progress and remember where it was.
    let file = what
        .filter(|what| crate::files::is_file(what))
        .map(PathBuf::from);
    let source = what
        .filter(|_| file.is_none())
        .map(input::source)
        .transpose()?;
    cfg_select! {
        feature = "gui" => {
            let closed = crate::gui::run(file, source, options, language, arguments.screenshot);
            closed.map(|()| super::Exit::Done).map_err(Failure::new)
        }
        _ => {
            drop((file, source, options, language));
            Err(Failure::new(
                "this build has no window; use `ketagrid calc`, or install with the default features",
            ))
        }
    }
}

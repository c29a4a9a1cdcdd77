//! `gui`: hands over to the window.

use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::options::How;
use super::{Failure, Outcome, input};
use crate::language::Language;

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
    let source = arguments.what.as_deref().map(input::source).transpose()?;
    cfg_select! {
        feature = "gui" => {
            let closed = crate::gui::run(source, options, language, arguments.screenshot);
            closed.map(|()| super::Exit::Done).map_err(Failure::new)
        }
        _ => {
            drop((source, options, language));
            Err(Failure::new(
                "this build has no window; use `ketagrid calc`, or install with the default features",
            ))
        }
    }
}

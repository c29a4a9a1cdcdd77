//! The classroom window.
//!
//! `state` holds what the window knows, and runs commands. `panels` and `grid` paint it and send it
//! commands through a `scene`. `app` joins the two for one frame, and `native` puts that on screen.

mod actions;
mod app;
mod console;
mod grid;
mod look;
mod native;
mod panels;
mod scene;
mod screenshot;
mod state;
#[cfg(test)]
mod tests;

use std::io;
use std::path::PathBuf;

pub(crate) use app::App;
pub(crate) use state::{Command, Edit, Settings, Source};

use crate::document::{self, Options};
use crate::words::Language;

#[derive(Debug, thiserror::Error)]
pub(crate) enum WindowError {
    #[error(
        "there is no display to open a window on; `ketagrid calc e --digits 100` and `ketagrid show napier` work without one"
    )]
    NoDisplay,
    #[error(
        "the window could not be drawn ({0}); update the graphics driver, or use `ketagrid calc`"
    )]
    NoRenderer(String),
    #[error("{0}")]
    NothingToShow(String),
    #[error("cannot write {}: {source}; choose a folder that exists and can be written to", .path.display())]
    Screenshot { path: PathBuf, source: io::Error },
}

/// Opens the window on `file`, else on `source`, else on the Napier grid. Call it on the main thread.
pub(crate) fn run(
    file: Option<PathBuf>,
    source: Option<document::Source>,
    options: Options,
    language: Option<Language>,
    screenshot: Option<PathBuf>,
) -> Result<(), WindowError> {
    if screenshot.is_none() && console::hand_over() {
        return Ok(());
    }
    let source = match file {
        Some(path) => Source::File(path, options),
        None => Source::Document(source.unwrap_or_else(state::napier), options),
    };
    native::run(&native::Launch {
        source,
        language,
        screenshot,
    })
    .inspect_err(|error| {
        if console::is_detached() {
            rfd::MessageDialog::new()
                .set_title("Ketagrid")
                .set_description(error.to_string())
                .show();
        }
    })
}

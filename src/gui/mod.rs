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

pub(crate) use app::App;
pub(crate) use native::{Disk, run};
pub(crate) use state::{Command, Opening, Settings};

//! The classroom window.
//!
//! `state` holds what the window knows, and runs commands. `panels` and `grid` paint it and send it
//! commands through a `scene`. `app` joins the two for one frame, and `native` or `web` shows that.

mod actions;
mod app;
#[cfg(not(target_arch = "wasm32"))]
mod console;
mod grid;
mod look;
#[cfg(not(target_arch = "wasm32"))]
mod native;
mod panels;
mod scene;
#[cfg(not(target_arch = "wasm32"))]
mod screenshot;
mod state;
#[cfg(test)]
mod tests;
#[cfg(target_arch = "wasm32")]
mod web;

pub(crate) use app::App;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use native::{Disk, run};
pub(crate) use state::{Command, Opening, Settings};

//! Exact long arithmetic in spreadsheet cells.
//!
//! A [`Calculation`] lays an expression out as a grid of plain formulas, with one long digit in each
//! cell, and evaluates it. Its [`Answer`] has the digits, and exports the grid as a live workbook.
//!
//! ```
//! use ketagrid::Calculation;
//!
//! let answer = Calculation::new("25!").run()?;
//! assert_eq!(answer.text(), "15511210043330985984000000");
//! # let folder = tempfile::tempdir()?;
//! # let folder = folder.path();
//! answer.export(folder.join("factorial.xlsx"))?;
//!
//! let e = Calculation::new("e").digits(20).run()?;
//! assert_eq!(e.text(), "2.71828182845904523536");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Parts of the core serve only one front end. The default build still finds what nothing uses.
#![cfg_attr(
    any(not(feature = "gui"), target_arch = "wasm32"),
    allow(dead_code, unused_imports)
)]

#[cfg(not(target_arch = "wasm32"))]
mod api;
mod audit;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod delimited;
mod direct;
mod document;
mod editing;
mod engine;
mod explain;
mod expr;
#[cfg(not(target_arch = "wasm32"))]
mod files;
mod formula;
#[cfg(feature = "gui")]
mod gui;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod internals;
mod lesson;
mod methods;
#[cfg_attr(target_arch = "wasm32", path = "platform/browser.rs")]
mod platform;
mod playback;
mod practice;
mod review;
mod roster;
#[cfg(test)]
mod seeded;
mod sheet;
mod stack;
mod table;
mod watch;
mod words;
mod xlsx;

#[cfg(not(target_arch = "wasm32"))]
pub use api::{Answer, Calculation, Error};
pub use watch::{Cancelled, Progress, Watcher};
pub use words::{Certainty, Origin};

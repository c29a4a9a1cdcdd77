//! The parts of the window, one a file. Each owns what only it needs to remember.

mod answer;
pub(super) mod chaos;
mod convergence;
mod digits;
pub(super) mod entry;
mod findings;
mod formula_bar;
pub(super) mod gallery;
mod legend;
pub(super) mod methods;
mod plots;
pub(super) mod questions;
mod quiz;
mod side;
pub(super) mod stack;
pub(super) mod status;
pub(super) mod top_bar;
mod transport;
mod why;
pub(super) mod workbench;

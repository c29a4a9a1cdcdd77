//! Tests of the program as its users run it. One binary, so that linking is quick.

mod answers;
mod check;
mod docs;
mod grids;
mod lessons;
mod paper;
mod practice;
mod printing;
mod process;
mod program;
mod refusals;
mod released;
mod saved;
mod shape;
mod stack;
mod typed;
#[cfg(feature = "gui")]
mod window;

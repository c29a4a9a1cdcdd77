//! What the program, the benchmarks and the fuzz targets need of the crate's private code.
//! Nothing here is promised to stay.

pub mod direct;
pub mod engine;
pub mod fuzz;
pub mod list;
#[cfg(feature = "gui")]
pub mod window;
pub mod workbook;

pub use crate::cli::main;

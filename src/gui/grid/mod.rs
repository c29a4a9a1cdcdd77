//! The grid of cells. Only what is in view is looked at, so a frame costs the same at any size.

mod axis;
mod cells;
mod editor;
mod headers;
mod keys;
mod minimap;
mod overlay;
mod paper;
mod pointer;
mod screen_reader;
mod scroll;
mod scroll_bars;
mod touch;
mod view;
mod widget;
mod widths;

pub(super) use editor::{Editor, Place, grid_id, half_width, source_text};
pub(super) use widget::Grid;

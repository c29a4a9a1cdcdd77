//! The window in a browser. The page around it is in `assets/web`.

mod clipboard;
mod dom;
mod files;
mod page;

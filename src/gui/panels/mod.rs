//! The parts of the window, one a file. Each owns what only it needs to remember.

mod answer;
mod bridge;
mod chaos;
mod completion;
mod convergence;
mod dialogs;
mod digits;
mod expression_box;
mod findings;
mod formula_bar;
mod grid_page;
mod lessons;
mod methods;
mod notices;
mod pictures;
mod player;
mod plots;
mod practice;
mod presenter;
mod quiz;
mod remedies;
mod sheet_tabs;
mod side_panel;
mod stack;
mod table;
mod top_bar;
mod why;
mod window;

pub(super) use window::Panels;

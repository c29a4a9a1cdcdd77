//! What the window knows and does, apart from all painting. Panels read the [`State`] and send it
//! [`Command`]s; nothing here knows egui or a disk.

mod address;
mod bridge;
mod calculator;
mod chaos;
mod command;
mod compute;
mod dispatch;
mod export;
mod files;
mod folds;
mod form;
mod in_view;
mod job;
mod link;
mod memo;
mod model;
mod on_grid;
mod opening;
mod overview;
mod pages;
mod paper;
mod picture;
mod practice;
mod race;
mod session;
mod settings;
mod shown;
mod table;
mod tasks;
#[cfg(test)]
mod tests;

pub(crate) use chaos::{Span, portrait};
pub(crate) use command::{Command, Page, Question};
pub(crate) use files::{
    Chosen, Contents, FileName, Files, Purpose, Written, short_name, write_table,
};
pub(crate) use form::{Form, Mistake, Notation};
pub(crate) use in_view::ValuesInView;
pub(crate) use job::{Pace, Runner};
pub(crate) use memo::Memo;
pub(crate) use model::{Effect, Notice, State};
pub(crate) use opening::Opening;
pub(crate) use overview::{Overview, Spot};
pub(crate) use paper::Paper;
pub(crate) use picture::Picture;
pub(crate) use practice::{Marked, Order};
pub(crate) use race::{E_METHODS, Lap, MACHINES, RACE_PLACES};
pub(crate) use session::Session;
pub(crate) use settings::{Choice, SPEEDS, Settings, Theme};
pub(crate) use table::{Query, Tabled};
pub(crate) use tasks::Work;

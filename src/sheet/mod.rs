//! Sheets as fills, so that a billion cells take a few hundred bytes to describe.

mod address;
mod book;
mod bookkeeping;
mod drawing;
mod fill;
mod index;
mod interface;
mod names;
mod page;
mod radix;
mod recipe;
mod region;
mod room;
mod sheet_name;
mod worksheet;

pub(crate) use address::{Address, Area};
pub(crate) use book::{Book, DigitRow};
pub(crate) use bookkeeping::{Bookkeeping, Run};
pub(crate) use drawing::{Drawing, Square};
pub(crate) use fill::{Content, Fill, Role, Unevaluated};
pub(crate) use index::RegionIndex;
pub(crate) use interface::{Interface, Status, Trouble};
pub(crate) use page::{Bracket, Line, LineKind, Operation, Page, Rule};
pub(crate) use radix::{NoRadix, Radix};
pub(crate) use recipe::Recipe;
pub(crate) use region::Region;
pub(crate) use room::Room;
pub(crate) use sheet_name::SheetName;
pub(crate) use worksheet::{Sheet, Stage};

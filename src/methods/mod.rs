//! Turns an expression into a book of fills.
//!
//! `layout` lays rows and the first worksheet, `rows` has the row operations, each method is a file
//! composed of those, and `planner` picks the method and the radix.

mod constants;
mod error;
mod fixed;
mod functions;
mod integer;
mod layout;
mod planner;
mod radix;
mod real;
mod request;
mod rows;
mod tangent;
#[cfg(test)]
mod tests;

pub(crate) use crate::sheet::Radix;
pub(crate) use error::{Limit, OptionError, PlanError};
pub(crate) use layout::MAX_WORK;
pub(crate) use planner::{Plan, plan};
pub(crate) use request::{Method, Request};

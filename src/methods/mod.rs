//! Turns an expression into a book of fills.
//!
//! `layout` lays rows and the first worksheet, `rows` has the row operations, each method is a file
//! composed of those, and `planner` picks the method and the radix.

mod constants;
mod fixed;
mod functions;
mod integer;
mod layout;
mod limits;
mod plan;
mod planner;
mod radix;
mod real;
mod request;
mod rows;
mod tangent;
#[cfg(test)]
mod tests;

pub(crate) use crate::sheet::Radix; // SHIM
pub(crate) use limits::{Limit, MAX_WORK};
pub(crate) use plan::{Plan, PlanError};
pub(crate) use planner::plan;
pub(crate) use request::{Method, OptionError, Request};

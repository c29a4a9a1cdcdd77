//! Turns an expression into a book of fills.
//!
//! `planner` binds the inputs and picks the radix, `stages` walks the tree, and `dispatch`
//! names each operation's method.
//! A method, in `integer` or `real`, asks `operand` for its values and is composed of the row
//! operations in `rows`, which `layout` places. `answer` writes the result out. `paper` lays
//! one operation out as a pupil writes it, between the same inputs and answer.

mod answer;
mod check_digits;
mod constants;
mod conversion;
mod dispatch;
mod estimate;
mod expansion;
mod fixed;
mod functions;
mod in_row;
mod integer;
mod layout;
mod limits;
mod modulo;
mod names;
mod need;
mod number_theory;
mod operand;
mod paper;
mod plan;
mod planner;
mod real;
mod request;
mod rows;
mod stages;
mod tangent;
#[cfg(test)]
mod tests;
mod value;
mod whole;

pub(crate) use in_row::{Fed, Row, RowCell, RowError, Total};
pub(crate) use limits::{Limit, MAX_WORK};
pub(crate) use paper::paper_radixes;
pub(crate) use plan::{Plan, PlanError};
pub(crate) use planner::plan;
pub(crate) use request::{Method, Request};

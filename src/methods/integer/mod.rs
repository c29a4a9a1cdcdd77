//! Methods that take integers and give one.

pub(super) mod choose;
pub(super) mod digits;
pub(super) mod division;
pub(super) mod factorial;
pub(super) mod fibonacci;
pub(super) mod gcd;
pub(super) mod power;
mod power_table;

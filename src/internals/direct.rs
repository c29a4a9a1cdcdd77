//! Values that need no grid, for the benchmarks.

use crate::direct::{self, may};
use crate::expr;
use crate::methods::{Request, plan};

/// Every parameter of May's equation, from a(1) on.
pub fn may_table(places: u64) -> Vec<String> {
    let table = may::table(may::LAST, places, &()).expect("a table");
    table.into_iter().map(|line| line.text).collect()
}

/// Whether neither the planner nor `direct` takes `text`.
pub fn is_refused(text: &str) -> bool {
    expr::parse(text).map_or(true, |expr| {
        plan(&expr, &Request::default(), &()).is_err() && direct::exact(&expr, &()).is_err()
    })
}

//! Refusals, for the benchmarks.

use crate::methods::{Request, plan};
use crate::{direct, expr};

/// Whether neither the planner nor `direct` takes `text`.
pub fn is_refused(text: &str) -> bool {
    expr::parse(text).map_or(true, |expr| {
        plan(&expr, &Request::default(), &()).is_err() && direct::exact(&expr, &()).is_err()
    })
}

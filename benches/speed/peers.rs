//! The other programs that speeds are compared with.

use std::path::Path;
use std::process::Command;
use std::thread;

use ironcalc::base::Model;

use crate::measure::best_of;
use crate::program::output;

/// Loads a workbook into IronCalc, which recurses along each chain of cells and so gets a deep stack.
pub fn with_ironcalc<T: Send>(path: &Path, work: impl FnOnce(Model) -> T + Send) -> T {
    let load = || ironcalc::import::load_from_xlsx(path.to_str().unwrap(), "en", "UTC", "en");
    thread::scope(|scope| {
        let deep = thread::Builder::new().stack_size(1 << 30);
        let peer = deep.spawn_scoped(scope, || work(load().unwrap()));
        peer.unwrap().join().unwrap()
    })
}

/// How long IronCalc takes to recalculate a workbook that it has loaded.
pub fn ironcalc_seconds(path: &Path) -> f64 {
    with_ironcalc(path, |mut model| best_of(2, || model.evaluate()))
}

/// What PARI/GP prints for `expression` with a few more digits than `places`, if it is installed.
pub fn pari(expression: &str, places: u64) -> Option<String> {
    let mut gp = Command::new("gp");
    gp.args(["--quiet", "--fast", "--stacksize", "200M"]);
    let digits = places + 20;
    output(
        gp,
        &format!("default(realprecision, {digits}); print({expression})\n"),
    )
}

//! Time, peak memory, and the plain loop that speeds are compared with.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

pub const JOB_FLAG: &str = "--job";

/// The shortest of `runs` times, in seconds. Dropping the result is not timed.
pub fn best_of<T>(runs: usize, mut work: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let start = Instant::now();
        let _result = black_box(work());
        start.elapsed().as_secs_f64()
    };
    (0..runs).map(time).fold(f64::INFINITY, f64::min)
}

/// The time of `first` ÷ that of `second`, as the median of so many pairs of runs. Taking turns
/// gives both the same conditions on a machine whose speed wanders.
pub fn time_ratio<A, B>(
    pairs: usize,
    mut first: impl FnMut() -> A,
    mut second: impl FnMut() -> B,
) -> f64 {
    let ratio = |_| best_of(1, &mut first) / best_of(1, &mut second);
    let mut ratios: Vec<_> = (0..pairs).map(ratio).collect();
    ratios.sort_by(f64::total_cmp);
    ratios[pairs / 2]
}

/// The peak resident memory of a fresh process that does one of the jobs. Only Linux tells.
pub fn peak_megabytes(job: &str, argument: &str) -> Option<f64> {
    let mut command = Command::new(env::current_exe().expect("this program"));
    let output = command
        .args([JOB_FLAG, job, argument])
        .output()
        .expect("a process");
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let printed = String::from_utf8_lossy(&output.stdout);
    megabytes(printed.lines().next()?)
}

/// Reads what [`print_peak`] printed.
pub fn megabytes(line: &str) -> Option<f64> {
    let kibibytes: f64 = line.trim().parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

pub fn run_job(job: impl FnOnce()) {
    job();
    print_peak();
}

/// The first figure that a job prints is the one that counts.
pub fn print_peak() {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    println!("{}", peak.unwrap_or_default().trim_end_matches("kB"));
}

/// The rows and the width of the Napier grid for so many places, at radix 10^8.
pub fn napier_size(places: usize) -> (usize, usize) {
    let (mut terms, mut log10) = (1, 0.0);
    while log10 < places as f64 {
        terms += 1;
        log10 += (terms as f64).log10();
    }
    (terms, places / 8 + 1)
}

/// The last row of the Napier grid: one row updated in place, a digit at a time, nothing skipped.
pub fn plain_napier(terms: usize, width: usize) -> Vec<u64> {
    const RADIX: u64 = 100_000_000;
    let mut row = vec![0; black_box(width)];
    row[0] = 1;
    for n in 1..=black_box(terms) as u64 {
        let mut remainder = 0;
        for digit in &mut row {
            let x = *digit + RADIX * remainder;
            (*digit, remainder) = (x / n, x % n);
        }
    }
    row
}

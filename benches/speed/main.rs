//! Speed and memory, as ratios within one run. `cargo bench -- engine` runs one part.

mod csv;
mod direct;
mod engine;
mod functions;
mod grids;
mod integers;
mod limit;
mod list;
mod measure;
mod peers;
mod program;
mod ranges;
mod report;
#[cfg(feature = "gui")]
mod window;
mod workbook;

use std::env;
use std::process::ExitCode;

use report::Report;

type Part = (&'static str, fn(&mut Report));
/// Work whose memory is measured, in a process of its own. It takes one argument.
type Job = (&'static str, fn(&str));

#[rustfmt::skip]
const PARTS: &[Part] = &[
    ("grids", grids::run),
    ("engine", engine::run),
    ("ranges", ranges::run),
    ("functions", functions::run),
    #[cfg(feature = "gui")]
    ("window", window::run),
    ("integers", integers::run),
    ("direct", direct::run),
    ("million", engine::million),
    ("export", workbook::export),
    ("check", workbook::check),
    ("csv", csv::run),
    ("list", list::run),
];

#[rustfmt::skip]
const JOBS: &[Job] = &[
    ("evaluate", engine::evaluate_job),
    ("jump", engine::jump_job),
    ("export", workbook::export_job),
    ("check", workbook::check_job),
    ("list", list::job),
    ("ironcalc", workbook::ironcalc_job),
];

fn main() -> ExitCode {
    if env::var_os(program::AS_PROGRAM).is_some() {
        let exit = ketagrid::internals::main();
        measure::print_peak();
        return exit;
    }
    let args: Vec<String> = env::args().skip(1).collect();
    if let [flag, name, argument] = &args[..]
        && flag == measure::JOB_FLAG
    {
        let (_, job) = JOBS.iter().find(|(job, _)| job == name).expect("a job");
        measure::run_job(|| job(argument));
        return ExitCode::SUCCESS;
    }
    // `cargo test --all-targets` starts this too, without the flag.
    if !args.iter().any(|arg| arg == "--bench") {
        return ExitCode::SUCCESS;
    }
    let names: Vec<_> = args.iter().filter(|arg| !arg.starts_with('-')).collect();
    let mut report = Report::default();
    for (name, run) in PARTS {
        if names.is_empty() || names.iter().any(|wanted| wanted == name) {
            println!("\n{name}");
            run(&mut report);
        }
    }
    report.finish()
}

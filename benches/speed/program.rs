//! The whole `calc` process, as a user starts it.

use std::env;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::measure::megabytes;

/// With this in its environment the benchmark acts as the program, and then prints its peak memory.
pub const AS_PROGRAM: &str = "KETAGRID_BENCH_AS_PROGRAM";

pub struct Calc<'a> {
    expression: &'a str,
    options: String,
}

impl<'a> Calc<'a> {
    pub fn new(expression: &'a str, places: Option<u64>, options: &str) -> Self {
        let places = places.map_or(String::new(), |places| format!("--digits {places}"));
        let options = format!("calc - {options} {places}");
        Self {
            expression,
            options,
        }
    }

    pub fn answer(&self) -> String {
        self.last_line(Path::new(env!("CARGO_BIN_EXE_ketagrid")))
    }

    pub fn megabytes(&self) -> Option<f64> {
        megabytes(&self.last_line(&env::current_exe().expect("this program")))
    }

    fn last_line(&self, program: &Path) -> String {
        let mut command = Command::new(program);
        command
            .args(self.options.split_whitespace())
            .env(AS_PROGRAM, "1");
        let printed = output(command, self.expression).expect("a process");
        printed.lines().last().unwrap_or_default().to_owned()
    }
}

/// What `command` prints when it is given `input`. `None` if it cannot be started.
pub fn output(mut command: Command, input: &str) -> Option<String> {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .ok()?;
    let mut stdin = child.stdin.take().expect("a pipe");
    stdin.write_all(input.as_bytes()).expect("an open pipe");
    drop(stdin);
    let output = child.wait_with_output().expect("an end");
    assert!(output.status.success(), "{command:?} failed");
    Some(String::from_utf8(output.stdout).expect("text"))
}

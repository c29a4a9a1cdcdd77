//! The whole process, as a user starts it.

use std::env;
use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::measure::megabytes;

/// With this in its environment the benchmark acts as the program, and then prints its peak memory.
pub const AS_PROGRAM: &str = "KETAGRID_BENCH_AS_PROGRAM";

pub struct Program<'a> {
    input: &'a str,
    arguments: Vec<OsString>,
}

impl<'a> Program<'a> {
    pub fn calc(expression: &'a str, places: Option<u64>, options: &str) -> Self {
        let places = places.map_or(String::new(), |places| format!("--digits {places}"));
        let line = format!("calc - {options} {places}");
        Self {
            input: expression,
            arguments: line.split_whitespace().map(Into::into).collect(),
        }
    }

    pub fn table(from: &Path, expression: &str, to: &Path) -> Self {
        let (from, to) = (from.into(), to.into());
        Self {
            input: "",
            arguments: vec![
                "table".into(),
                from,
                expression.into(),
                "--force".into(),
                "-o".into(),
                to,
            ],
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
        command.args(&self.arguments).env(AS_PROGRAM, "1");
        let printed = output(command, self.input).expect("a process");
        printed.lines().last().unwrap_or_default().to_owned()
    }
}

/// What `command` prints when it is given `input`. `None` if it cannot be started.
pub fn output(mut command: Command, input: &str) -> Option<String> {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .ok()?;
    let mut stdin = child.stdin.take().expect("a pipe");
    stdin.write_all(input.as_bytes()).expect("an open pipe");
    drop(stdin);
    let output = child.wait_with_output().expect("an end");
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?} failed: {said}");
    Some(String::from_utf8(output.stdout).expect("text"))
}

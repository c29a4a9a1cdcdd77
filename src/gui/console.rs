//! Leaves the console behind on Windows.
//!
//! Ketagrid is a console program, since `calc` must print. A double click therefore opens a console
//! as well. So the program starts itself again without one and ends, and the console closes.

use std::env;
use std::io::{self, IsTerminal};
use std::process::{Command, Stdio};

/// Set for the process that has no console.
const DETACHED: &str = "KETAGRID_DETACHED";

pub(super) fn is_detached() -> bool {
    env::var_os(DETACHED).is_some()
}

/// A pipe means a script, which waits for our exit status and has no console to be rid of. And
/// after `gui -` the input has been read, so a second process would find none.
fn should_leave() -> bool {
    let reads_input = env::args_os().any(|argument| argument == "-");
    cfg!(windows) && !is_detached() && io::stdin().is_terminal() && !reads_input
}

/// Says whether another process now shows the window.
pub(super) fn hand_over() -> bool {
    let (true, Ok(program)) = (should_leave(), env::current_exe()) else {
        return false;
    };
    let mut command = Command::new(program);
    command.args(env::args_os().skip(1)).env(DETACHED, "1");
    command
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    #[cfg(windows)]
    {
        const DETACHED_PROCESS: u32 = 0x8;
        std::os::windows::process::CommandExt::creation_flags(&mut command, DETACHED_PROCESS);
    }
    command.spawn().is_ok()
}

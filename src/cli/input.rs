//! WHAT, from an argument or from standard input.

use std::io::{self, IsTerminal, Read};

use super::exit::Failure;
use super::progress::Meter;
use super::say;
use crate::document::Source;
use crate::words::message;
use crate::{files, lesson};

/// Room for two numbers of ten million digits, grouped and in UTF-16.
const MAX_BYTES: u64 = 64_000_000;

pub(super) fn source(what: &str) -> Result<Source, Failure> {
    match bare(what) {
        "-" => Ok(Source::Expression(standard_input()?)),
        what if files::is_file(what) => {
            let meter = Meter::new(message!(progress_reading));
            Ok(files::open(what.as_ref(), &meter)?)
        }
        what => Ok(Source::of(what)?),
    }
}

/// Without the single quotes that the Windows command prompt passes on.
pub(super) fn bare(what: &str) -> &str {
    let what = what.trim();
    let inside = what
        .strip_prefix('\'')
        .and_then(|rest| rest.strip_suffix('\''));
    inside.unwrap_or(what)
}

/// Tells someone at a terminal that the program waits for them.
pub(super) fn prompt() {
    if io::stdin().is_terminal() {
        let keys = match cfg!(windows) {
            true => "Ctrl-Z, Enter",
            false => "Ctrl-D",
        };
        say::line(say::text(message!(cli_type_input, keys)));
    }
}

/// All of standard input, in any encoding that a lesson may have.
pub(super) fn standard_input() -> Result<String, Failure> {
    prompt();
    let mut bytes = Vec::new();
    let read = io::stdin().take(MAX_BYTES + 1).read_to_end(&mut bytes);
    read.map_err(|error| message!(cli_input_unreadable, cause = error.to_string()))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(message!(cli_input_too_long, most = MAX_BYTES).into());
    }
    let text = lesson::decode(&bytes);
    text.map_err(|error| message!(cli_input_unreadable, cause = error.message()).into())
}

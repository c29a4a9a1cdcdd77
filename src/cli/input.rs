//! WHAT, from an argument or from standard input.

use std::io::{self, IsTerminal, Read};

use super::{Failure, report};
use crate::document::Source;
use crate::lesson;

/// Room for two numbers of ten million digits, grouped and in UTF-16.
const MAX_BYTES: u64 = 64_000_000;

pub(super) fn source(what: &str) -> Result<Source, Failure> {
    match bare(what) {
        "-" => Ok(Source::Expression(standard_input()?)),
        what if crate::files::is_file(what) => Ok(crate::files::open(
            what.as_ref(),
            &super::progress::Meter::new("reading"),
        )?),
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

/// All of standard input, in any encoding that a lesson may have.
pub(super) fn standard_input() -> Result<String, Failure> {
    if io::stdin().is_terminal() {
        let keys = if cfg!(windows) {
            "Ctrl-Z and Enter"
        } else {
            "Ctrl-D"
        };
        report::note(format!("Type or paste, then press {keys} on a new line."));
    }
    let mut bytes = Vec::new();
    let read = io::stdin().take(MAX_BYTES + 1).read_to_end(&mut bytes);
    read.map_err(|error| Failure::new(format!("cannot read standard input: {error}")))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(Failure::new(format!(
            "standard input is longer than the limit of {MAX_BYTES} bytes; work it out in parts"
        )));
    }
    lesson::decode(&bytes).map_err(|error| Failure::new(format!("standard input: {error}")))
}

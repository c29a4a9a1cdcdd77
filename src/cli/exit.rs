//! How a command ends: its exit status, or why it stopped.

use std::fmt::Display;
use std::io;

use super::say;
use crate::document::DocumentError;
use crate::files::SaveError;
use crate::table::TableError;
use crate::watch::Cancelled;
use crate::words::{Message, message};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Exit {
    Done = 0,
    Fault = 1,
    /// Bad input, or a limit.
    Refused = 2,
    Unproved = 3,
    /// What shells report for Ctrl-C.
    Interrupted = 130,
}

pub(super) type Outcome = Result<Exit, Failure>;

#[derive(Debug)]
pub(super) enum Failure {
    Document(Box<DocumentError>),
    Refused(Message),
    /// Standard output cannot be written.
    Output(io::Error),
}

impl Failure {
    /// An error of the system or of a library, in its own words.
    pub(super) fn foreign(error: impl Display) -> Self {
        Self::Refused(Message::verbatim(error.to_string()))
    }

    /// Tells the user, and gives the exit status.
    pub(super) fn print(self) -> Exit {
        match self {
            // The reader has all that it wanted, as after `| head`.
            Self::Output(error) if is_closed(&error) => return Exit::Done,
            Self::Output(error) => {
                say::error(message!(cli_no_output, cause = error.to_string()), None)
            }
            Self::Document(error) if error.is_cancelled() => return Exit::Interrupted,
            Self::Document(error) => say::error(error.message(), error.excerpt()),
            Self::Refused(message) => say::error(message, None),
        }
        Exit::Refused
    }
}

impl From<Message> for Failure {
    fn from(message: Message) -> Self {
        Self::Refused(message)
    }
}

impl From<DocumentError> for Failure {
    fn from(error: DocumentError) -> Self {
        Self::Document(Box::new(error))
    }
}

impl From<SaveError> for Failure {
    fn from(error: SaveError) -> Self {
        match error {
            SaveError::Document(error) => (*error).into(),
            SaveError::Table(error) => (*error).into(),
            other => other.message().into(),
        }
    }
}

impl From<TableError> for Failure {
    fn from(error: TableError) -> Self {
        match error {
            _ if error.is_cancelled() => DocumentError::from(Cancelled).into(),
            TableError::Document(error) => Self::Document(error),
            TableError::Output(cause) => Self::Output(cause.into()),
            other => other.message().into(),
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

fn is_closed(error: &io::Error) -> bool {
    const PIPE_NOT_CONNECTED: i32 = 233;
    error.kind() == io::ErrorKind::BrokenPipe
        || (cfg!(windows) && error.raw_os_error() == Some(PIPE_NOT_CONNECTED))
}

/// For a write after which the exit status still matters, even if nobody reads the output.
pub(super) fn unless_closed(written: io::Result<()>) -> io::Result<()> {
    match written {
        Err(error) if is_closed(&error) => Ok(()),
        written => written,
    }
}

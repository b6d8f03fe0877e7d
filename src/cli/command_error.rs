//! Why a command stopped early.

use std::io;

use crate::error::Error;

pub(crate) type CommandResult = Result<(), CommandError>;

pub(super) enum CommandError {
    Refused(Error),
    Output(io::Error),
}

impl From<Error> for CommandError {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<io::Error> for CommandError {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

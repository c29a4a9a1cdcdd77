//! What would put an error right, as data: the command line names a flag, and the window offers a
//! button.

/// Something that a user chooses besides what to compute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Setting {
    Digits,
    Sig,
    Fraction,
    Repeating,
    Round,
    Base,
    Group,
    Radix,
    Method,
    Room,
    Engine,
    Verify,
    /// The range to read a sheet's answer from.
    Answer,
    /// The expression that a sheet should compute.
    Expect,
    /// Writing a workbook of more than ten million formulas.
    Large,
    /// Replacing a file.
    Force,
}

impl Setting {
    /// Its key in lesson files and in a workbook's record.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Digits => "digits",
            Self::Sig => "sig",
            Self::Fraction => "fraction",
            Self::Repeating => "repeating",
            Self::Round => "round",
            Self::Base => "base",
            Self::Group => "group",
            Self::Radix => "radix",
            Self::Method => "method",
            Self::Room => "room",
            Self::Engine => "engine",
            Self::Verify => "verify",
            Self::Answer => "answer",
            Self::Expect => "expect",
            Self::Large => "large",
            Self::Force => "force",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    /// Holds the value as it would be typed.
    Set(Setting, String),
    TurnOn(Setting),
    LeaveOut(Setting),
}

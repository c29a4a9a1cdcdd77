//! What would put an error right, as data: the command line names a flag, and the window offers a
//! button.

use super::ids;

/// Each setting, with the id of its name in plain words.
macro_rules! settings {
    ($($(#[$doc:meta])* $setting:ident $id:ident,)*) => {
        /// Something that a user chooses besides what to compute.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Setting { $($(#[$doc])* $setting,)* }

        impl Setting {
            pub(super) fn id(self) -> &'static str {
                $(let _ = ids::$id {};)*
                match self { $(Self::$setting => stringify!($id),)* }
            }
        }
    };
}

settings! {
    Digits setting_digits,
    Sig setting_sig,
    Fraction setting_fraction,
    Repeating setting_repeating,
    Round setting_round,
    Base setting_base,
    Group setting_group,
    Radix setting_radix,
    Method setting_method,
    Room setting_room,
    /// Laying one operation out as a pupil writes it.
    Paper setting_paper,
    /// How a table's file is read.
    Sheet setting_sheet,
    HeaderRow setting_header_row,
    NoHeader setting_no_header,
    Decimal setting_decimal,
    Encoding setting_encoding,
    Separator setting_separator,
    Engine setting_engine,
    Verify setting_verify,
    /// The range to read a sheet's answer from.
    Answer setting_answer,
    /// The expression that a sheet should compute.
    Expect setting_expect,
    /// Writing a workbook of more than ten million formulas.
    Large setting_large,
    /// Replacing a file.
    Force setting_force,
}

impl Setting {
    /// Its key in lesson files and in a workbook's record, and its flag.
    pub(crate) fn key(self) -> &'static str {
        self.id().trim_start_matches("setting_")
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    /// Holds the value as it would be typed.
    Set(Setting, String),
    TurnOn(Setting),
    LeaveOut(Setting),
}

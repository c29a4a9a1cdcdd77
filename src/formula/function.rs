//! The functions that the engine has, with the number of arguments that each takes.

use std::ops::RangeInclusive;

macro_rules! functions {
    ($($variant:ident $name:literal $arguments:expr,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Function {
            $($variant,)*
        }

        impl Function {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant,)*];

            pub(crate) fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            pub(super) fn arguments(self) -> RangeInclusive<usize> {
                match self {
                    $(Self::$variant => $arguments,)*
                }
            }
        }
    };
}

functions! {
    Quotient "QUOTIENT" 2..=2,
    Mod "MOD" 2..=2,
    Int "INT" 1..=1,
    Trunc "TRUNC" 1..=2,
    Round "ROUND" 2..=2,
    RoundDown "ROUNDDOWN" 2..=2,
    RoundUp "ROUNDUP" 2..=2,
    Abs "ABS" 1..=1,
    Sign "SIGN" 1..=1,
    Power "POWER" 2..=2,
    Fact "FACT" 1..=1,
    Sqrt "SQRT" 1..=1,
    Exp "EXP" 1..=1,
    Ln "LN" 1..=1,
    Log10 "LOG10" 1..=1,
    Min "MIN" 1..=255,
    Max "MAX" 1..=255,
    Sum "SUM" 1..=255,
    SumIf "SUMIF" 2..=3,
    SumProduct "SUMPRODUCT" 1..=255,
    Product "PRODUCT" 1..=255,
    Count "COUNT" 1..=255,
    CountA "COUNTA" 1..=255,
    CountIf "COUNTIF" 2..=2,
    If "IF" 2..=3,
    IfError "IFERROR" 2..=2,
    Choose "CHOOSE" 2..=255,
    And "AND" 1..=255,
    Or "OR" 1..=255,
    Not "NOT" 1..=1,
    True "TRUE" 0..=0,
    False "FALSE" 0..=0,
    IsNumber "ISNUMBER" 1..=1,
    IsText "ISTEXT" 1..=1,
    IsBlank "ISBLANK" 1..=1,
    IsError "ISERROR" 1..=1,
    IsEven "ISEVEN" 1..=1,
    IsOdd "ISODD" 1..=1,
    N "N" 1..=1,
    Index "INDEX" 2..=3,
    Match "MATCH" 2..=3,
    Row "ROW" 0..=1,
    Column "COLUMN" 0..=1,
    Rows "ROWS" 1..=1,
    Columns "COLUMNS" 1..=1,
    Len "LEN" 1..=1,
    Left "LEFT" 1..=2,
    Right "RIGHT" 1..=2,
    Mid "MID" 3..=3,
    Rept "REPT" 2..=2,
    Text "TEXT" 2..=2,
    Value "VALUE" 1..=1,
    Trim "TRIM" 1..=1,
    Upper "UPPER" 1..=1,
    Lower "LOWER" 1..=1,
    Exact "EXACT" 2..=2,
    Find "FIND" 2..=3,
    Char "CHAR" 1..=1,
    Code "CODE" 1..=1,
    Substitute "SUBSTITUTE" 3..=4,
    Concatenate "CONCATENATE" 1..=255,
    Concat "CONCAT" 1..=254,
    TextJoin "TEXTJOIN" 3..=254,
}

impl Function {
    pub(super) fn named(name: &str) -> Option<Self> {
        let mut all = Self::ALL.iter().copied();
        all.find(|function| function.name().eq_ignore_ascii_case(name))
    }
}

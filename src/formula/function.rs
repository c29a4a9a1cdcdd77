//! The functions that the engine has, with the number of arguments that each takes.

use std::ops::RangeInclusive;

macro_rules! functions {
    ($($family:ident { $($variant:ident $name:literal $least:literal..=$most:literal $($newer:ident)?,)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Function {
            $($($variant,)*)*
        }

        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Family {
            $($family,)*
        }

        impl Function {
            #[cfg(test)]
            pub(crate) const ALL: &[Self] = &[$($(Self::$variant,)*)*];

            pub(crate) fn name(self) -> &'static str {
                match self {
                    $($(Self::$variant => $name,)*)*
                }
            }

            pub(super) fn named(name: &str) -> Option<Self> {
                match name {
                    $($($name => Some(Self::$variant),)*)*
                    _ if !name.bytes().any(|byte| byte.is_ascii_lowercase()) => None,
                    _ => Self::named(&name.to_ascii_uppercase()),
                }
            }

            pub(crate) fn family(self) -> Family {
                match self {
                    $($(Self::$variant)|* => Family::$family,)*
                }
            }

            /// Whether Excel 2007 has it. Ketagrid's own workbooks use no other.
            pub(crate) fn is_2007(self) -> bool {
                match self {
                    $($(Self::$variant => stringify!($($newer)?).is_empty(),)*)*
                }
            }

            pub(super) fn arguments(self) -> RangeInclusive<usize> {
                match self {
                    $($(Self::$variant => $least..=$most,)*)*
                }
            }
        }
    };
}

// `Span` is the colon of `A1:INDEX(A:A,5)`.
functions! {
    Numbers {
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
        FactDouble "FACTDOUBLE" 1..=1,
        Combin "COMBIN" 2..=2,
        Permut "PERMUT" 2..=2,
        Sqrt "SQRT" 1..=1,
        Exp "EXP" 1..=1,
        Ln "LN" 1..=1,
        Log "LOG" 1..=2,
        Log10 "LOG10" 1..=1,
        Pi "PI" 0..=0,
        Sin "SIN" 1..=1,
        Cos "COS" 1..=1,
        Tan "TAN" 1..=1,
        Asin "ASIN" 1..=1,
        Acos "ACOS" 1..=1,
        Atan "ATAN" 1..=1,
    }
    Multiples {
        Floor "FLOOR" 2..=2,
        FloorMath "FLOOR.MATH" 1..=3 newer,
        FloorPrecise "FLOOR.PRECISE" 1..=2 newer,
        Ceiling "CEILING" 2..=2,
        CeilingMath "CEILING.MATH" 1..=3 newer,
        CeilingPrecise "CEILING.PRECISE" 1..=2 newer,
        IsoCeiling "ISO.CEILING" 1..=2 newer,
        MRound "MROUND" 2..=2,
        Even "EVEN" 1..=1,
        Odd "ODD" 1..=1,
    }
    Bases {
        Base "BASE" 2..=3 newer,
        Decimal "DECIMAL" 2..=2 newer,
        DecToBin "DEC2BIN" 1..=2,
        DecToOct "DEC2OCT" 1..=2,
        DecToHex "DEC2HEX" 1..=2,
        BinToDec "BIN2DEC" 1..=1,
        BinToOct "BIN2OCT" 1..=2,
        BinToHex "BIN2HEX" 1..=2,
        OctToDec "OCT2DEC" 1..=1,
        OctToBin "OCT2BIN" 1..=2,
        OctToHex "OCT2HEX" 1..=2,
        HexToDec "HEX2DEC" 1..=1,
        HexToBin "HEX2BIN" 1..=2,
        HexToOct "HEX2OCT" 1..=2,
    }
    Bits {
        BitAnd "BITAND" 2..=2 newer,
        BitOr "BITOR" 2..=2 newer,
        BitXor "BITXOR" 2..=2 newer,
        BitLShift "BITLSHIFT" 2..=2 newer,
        BitRShift "BITRSHIFT" 2..=2 newer,
    }
    Totals {
        Min "MIN" 1..=255,
        Max "MAX" 1..=255,
        Sum "SUM" 1..=255,
        SumSq "SUMSQ" 1..=255,
        SumIf "SUMIF" 2..=3,
        SumProduct "SUMPRODUCT" 1..=255,
        Product "PRODUCT" 1..=255,
        Average "AVERAGE" 1..=255,
        Gcd "GCD" 1..=255,
        Lcm "LCM" 1..=255,
        Count "COUNT" 1..=255,
        CountA "COUNTA" 1..=255,
        CountBlank "COUNTBLANK" 1..=1,
        CountIf "COUNTIF" 2..=2,
        And "AND" 1..=255,
        Or "OR" 1..=255,
        Xor "XOR" 1..=254 newer,
    }
    Logic {
        If "IF" 2..=3,
        Ifs "IFS" 2..=254 newer,
        IfError "IFERROR" 2..=2,
        IfNa "IFNA" 2..=2 newer,
        Choose "CHOOSE" 2..=255,
        Switch "SWITCH" 3..=254 newer,
        Let "LET" 3..=253 newer,
        Not "NOT" 1..=1,
        True "TRUE" 0..=0,
        False "FALSE" 0..=0,
        Na "NA" 0..=0,
        N "N" 1..=1,
        T "T" 1..=1,
        IsNumber "ISNUMBER" 1..=1,
        IsText "ISTEXT" 1..=1,
        IsNonText "ISNONTEXT" 1..=1,
        IsLogical "ISLOGICAL" 1..=1,
        IsBlank "ISBLANK" 1..=1,
        IsError "ISERROR" 1..=1,
        IsErr "ISERR" 1..=1,
        IsNa "ISNA" 1..=1,
        IsEven "ISEVEN" 1..=1,
        IsOdd "ISODD" 1..=1,
    }
    Lookups {
        Match "MATCH" 2..=3,
        XMatch "XMATCH" 2..=4 newer,
        Lookup "LOOKUP" 2..=3,
        VLookup "VLOOKUP" 3..=4,
        HLookup "HLOOKUP" 3..=4,
        XLookup "XLOOKUP" 3..=6 newer,
    }
    Places {
        Index "INDEX" 2..=3,
        Offset "OFFSET" 3..=5,
        Indirect "INDIRECT" 1..=2,
        Address "ADDRESS" 2..=3,
        Row "ROW" 0..=1,
        Column "COLUMN" 0..=1,
        Rows "ROWS" 1..=1,
        Columns "COLUMNS" 1..=1,
        Sequence "SEQUENCE" 1..=4 newer,
        Transpose "TRANSPOSE" 1..=1,
        Span ":" 2..=255,
    }
    Text {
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
        Search "SEARCH" 2..=3,
        Char "CHAR" 1..=1,
        Code "CODE" 1..=1,
        Unichar "UNICHAR" 1..=1 newer,
        Unicode "UNICODE" 1..=1 newer,
        Substitute "SUBSTITUTE" 3..=4,
        Replace "REPLACE" 4..=4,
        Concatenate "CONCATENATE" 1..=255,
        Concat "CONCAT" 1..=254 newer,
        TextJoin "TEXTJOIN" 3..=254 newer,
    }
}

impl Function {
    /// Whether it takes a whole range as its argument `index`, not one value of it.
    pub(crate) fn takes_range(self, index: usize) -> bool {
        use Function::*;
        match self {
            SumIf | CountIf => index != 1,
            Index | Offset => index == 0,
            Match | XMatch | VLookup | HLookup => index == 1,
            Lookup | XLookup => matches!(index, 1 | 2),
            TextJoin => index >= 2,
            Row | Column | Rows | Columns | Transpose | Span | Concat => true,
            _ => self.family() == Family::Totals,
        }
    }
}

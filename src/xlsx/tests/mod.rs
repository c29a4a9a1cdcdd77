//! The engine's functions against LibreOffice's.

mod exported_again;
pub(crate) mod files;
mod outline;
pub(crate) mod recalc;

use super::csv_text;
use crate::formula::Pos;
use crate::sheet::{Book, Content, Fill, Role, Sheet};
use recalc::{Program, recalculate};

/// Column A. Column B counts in tens beside it.
const OPERANDS: [&str; 11] = [
    "7", "-7.5", "0", "2.5", "0.1", "'12", "ab c", "", "3", "=1/0", "=\"\"",
];

const OF_ONE: &str = r##"x -x x% INT(x) TRUNC(x) ABS(x) SIGN(x) FACT(x) SQRT(x) N(x) x/3&""
    ISNUMBER(x) ISTEXT(x) ISBLANK(x) ISERROR(x) IFERROR(x,9) NOT(x+0) IF(x+0,1,2) ISEVEN(x+0)
    ISODD(x+0) LEN(x) LEFT(x) RIGHT(x) VALUE(x) TRIM(x) UPPER(x) ROW(x) COLUMN(x) COUNT(x)
    TEXT(x,"000") TEXT(x,"0.00") TEXT(x*1000,"#,##0") TEXT(x,"#") TEXT(x,"0%") CHOOSE(x,1,2,3)
    SUMIF(A1:A9,N(IFERROR(x,0)),B1:B9) SUMIF(A1:A9,">"&N(IFERROR(x,0)),B1:B9)
    SUMIF(A1:A9,"<="&IFERROR(x,0))
    MATCH(x,A1:A9,0) MATCH(x*10,B:B) INDEX(B1:B11,x) SUM(B:B)+x SUMPRODUCT((B1:B11>x)*B1:B11)
    MID("abcdefgh",x,2) MID("abcdefgh",2,x) SUBSTITUTE("a1a2a3a","a","-",x)"##;

const OF_TWO: &str = r#"x+y x-y x*y x/y (x+1)^y POWER(x+1,y) x&y x=y x<y x>=y QUOTIENT(x,y)
    MOD(x*10,y*10) TRUNC(x,y) ROUND(x,y) ROUNDDOWN(x,y) ROUNDUP(x,y) MIN(x,y) MAX(x,y) SUM(x,y)
    PRODUCT(x,y) SUMPRODUCT(x,y) AND(x,y) OR(x,y) LEFT(x,y) RIGHT(x,y) REPT(x,y) EXACT(x,y)
    SUBSTITUTE(x,y,"_") CONCATENATE(x,y) CONCAT(x,y) TEXTJOIN("-",TRUE,x,y)
    TEXTJOIN("-",FALSE,x,y)"#;

/// The two programs name some errors differently, so any error counts as one. `+0`, `+1`, `*10`,
/// N and an inner IFERROR step round the cases in docs/spreadsheets.md where the engine follows Excel.
#[test]
#[ignore = "needs LibreOffice"]
fn functions_agree_on_fractions_text_blanks_and_errors() {
    let mut sheet = Sheet::new("Functions");
    let mut put = |row: usize, col: usize, text: &str| {
        let at = Pos::new(row as u32, col as u32);
        sheet.put(Fill::new(
            at,
            Content::typed(text, at).unwrap(),
            Role::Plain,
        ));
    };
    let count = OPERANDS.len();
    for (row, operand) in OPERANDS.into_iter().enumerate() {
        put(row, 0, operand);
        put(row, 1, &(10 * (row + 1)).to_string());
    }
    let of_one = OF_ONE.split_whitespace().map(|call| (call, count));
    let of_two = OF_TWO.split_whitespace().map(|call| (call, count * count));
    for (col, (call, cases)) in (2..).zip(of_one.chain(of_two)) {
        for case in 0..cases {
            let [x, y] = [case % count, case / count].map(|row| format!("A{}", row + 1));
            let call = call.replace('x', &x).replace('y', &y);
            put(case, col, &format!("=IFERROR({call},\"error\")"));
        }
    }
    recalculate(Program::LibreOffice, &Book::of_sheet(sheet), &[&[]]);
}

#[test]
fn text_that_looks_like_a_formula_stays_text_in_a_csv() {
    for text in ["=1+1", "+1", "-a", "@SUM(1)", " =1", "\t1", "＝1"] {
        assert_eq!(csv_text(text), format!("'{text}"));
    }
    assert_eq!(csv_text("a=b"), "a=b");
}

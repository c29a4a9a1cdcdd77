use crate::engine::tests::{at, evaluated, sheet};
use crate::formula::Formula;

#[test]
fn formulas_give_what_a_spreadsheet_gives() {
    let values = evaluated(sheet(&[
        ("A1", "3"),
        ("A2", "'12"),
        ("A4", "0.5"),
        ("A5", "term"),
        ("B1:B5", "=ROW()*10"),
        ("C1", "=1/0"),
    ]));
    for (formula, expected) in [
        ("-2^2&2^3^2", "464"),
        ("QUOTIENT(-7,2)&MOD(-7,2)&MOD(7,-2)", "-31-1"),
        ("QUOTIENT(571209999999999,57121)", "9999999999"),
        ("MOD(5.5,2)+MOD(0.3,0.1)", "1.5"),
        ("0.1+0.2=0.3", "TRUE"),
        ("INT(4.35*100)&INT(-0.5)&TRUNC(-0.5)", "435-10"),
        ("ROUND(1.005,2)&ROUND(-25,-1)&ROUNDUP(0.11,1)", "1.01-300.2"),
        ("FACT(5.9)+50%+A2+A3", "132.5"),
        ("A5+1", "#VALUE!"),
        ("SQRT(-1)", "#NUM!"),
        ("SUM(A:A)+SUM(\"2\",TRUE)", "6.5"),
        ("COUNT(A1:C5)&COUNTA(A1:C5)&MIN(A3,7)", "7107"),
        ("SUM(A1:C1)", "#DIV/0!"),
        ("SUMIF(A1:A5,\">0\",B1:B5)", "50"),
        ("SUMIF(A1:A5,\"T?r*\",B1)+SUMIF(A1:A5,12,B1:B5)", "70"),
        ("COUNTIF(A1:A5,\"<>term\")&COUNTIF(A1:A5,\"\")", "41"),
        ("SUMPRODUCT(A1:A5,B1:B5)", "50"),
        ("SUMPRODUCT((B:B>20)*ROW(B:B))", "12"),
        ("SUMPRODUCT(--MID(\"1234\",ROW(A1:A4),1))", "10"),
        ("SUMPRODUCT(A1:A4,B1:B5)", "#VALUE!"),
        ("B1:B5+1", "21"),
        ("IF(A3,C1,\"no\")&IFERROR(C1,\"!\")&IF(0,1)", "no!FALSE"),
        ("AND(A1:A5)&OR(A3,0)&ISEVEN(-2.9)", "TRUEFALSETRUE"),
        (
            "(\"a\"=\"A\")&(9<\"1\")&(A3=\"\")&(A3=0)",
            "TRUETRUETRUETRUE",
        ),
        (
            "INDEX(A1:B5,4,2)+SUM(INDEX(A1:B5,0,2))+INDEX(A1:B1,2)",
            "200",
        ),
        ("INDEX(B1:B5,6)", "#REF!"),
        ("MATCH(35,B1:B5)&MATCH(\"TERM\",A:A,0)", "35"),
        ("MATCH(5,B1:B5)", "#N/A"),
        (
            "LEFT(\"桁あふれ\",2)&RIGHT(12345,2)&MID(\"abc\",3,9)",
            "桁あ45c",
        ),
        ("LEN(REPT(\"9\",32767))", "32767"),
        ("REPT(\"9\",32767)&1", "#VALUE!"),
        (
            "TRIM(\" a  b \")&SUBSTITUTE(\"0.0.0\",\"0\",\"x\",2)",
            "a b0.x.0",
        ),
        ("FIND(\"b\",\"abab\",3)&CODE(\"é\")&CHAR(65)", "4233A"),
        ("TEXTJOIN(\"-\",FALSE,A1:A4)&CONCAT(A1:A3)", "3-12--0.5312"),
        (
            "TEXT(42,\"00000\")&TEXT(-1234567.891,\" #,##0.00\")",
            "00042- 1,234,567.89",
        ),
        (
            "TEXT(1234567,\"000-0000\")&TEXT(0.256,\" 0.#%\")",
            "123-4567 25.6%",
        ),
        ("TEXT(-5,\"0;(0)\")&TEXT(0,\"#\")&TEXT(-0.1,\"0\")", "(5)0"),
        ("VALUE(\" 1,234 \")+N(A5)", "1234"),
        ("nothing+1", "#NAME?"),
        ("Elsewhere!A1", "#REF!"),
    ] {
        let parsed = Formula::parse(formula, at("E2").pos).unwrap();
        let value = values.compute(&parsed, at("E2"));
        assert_eq!(value.to_string(), expected, "{formula}");
    }
}

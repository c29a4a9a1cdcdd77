use crate::engine::tests::{at, evaluated, sheet};
use crate::engine::{FaultKind, Values};
use crate::formula::{Expr, Formula, Function, Rect};
use crate::sheet::{Area, Fill, Role};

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
        ("MOD(5.5,2)+MOD(0.3,0.1)", "1.6"),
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

/// The cells that `tests/data/formulas.tsv` reads.
fn table() -> Values {
    evaluated(sheet(&[
        ("A1", "'90417258"),
        ("A2", "3"),
        ("A4", "=\"\""),
        ("A5", "pear"),
        ("B1:B5", "=ROW()*10"),
        (
            "C1:C5",
            "=MID(\"apple pear  fig   plum  Pear  \",6*ROW()-5,4)",
        ),
        ("D1:D5", "=MOD(ROW()*3,5)"),
        ("E1:H1", "=COLUMN()-4"),
        ("E2:H2", "=E1^2"),
    ]))
}

fn computed(values: &Values, formula: &str) -> String {
    let parsed = Formula::parse(formula, at("J9").pos).expect(formula);
    values.compute(&parsed, at("J9")).to_string()
}

const RECORDED: &str = include_str!("../../../tests/data/formulas.tsv");

fn assert_give<'a>(cases: impl IntoIterator<Item = (&'a str, &'a str)>) {
    let (values, mut wrong) = (table(), Vec::new());
    for (formula, expected) in cases {
        let found = computed(&values, formula);
        // The programs name some errors differently.
        if found != expected
            && !(expected == "error" && found.starts_with('#') && found != "#UNSURE!")
        {
            wrong.push(format!("{formula} gives {found}, not {expected}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn formulas_give_what_libreoffice_gave() {
    let lines = RECORDED.lines().filter(|line| !line.starts_with("# "));
    assert_give(lines.map(|line| line.split_once('\t').expect(line)));
}

/// LibreOffice 7.4 has none of these four, so their values follow Excel's manual.
#[test]
fn the_newest_functions_follow_the_manual() {
    assert_give([
        ("LET(x,7,x*x)", "49"),
        ("LET(x,2,y,x+1,LET(x,10,x*y)+x)", "32"),
        ("LET(r,B1:B5,SUM(r)&INDEX(r,2)&ROWS(r))", "150205"),
        ("LET(x,1/0,5)", "5"),
        (
            "{=LET(n,LEN(A1),d,--MID(A1,SEQUENCE(n),1),SUM(d*d))}",
            "240",
        ),
        (
            "CONCAT(MID(A1,SEQUENCE(LEN(A1),,LEN(A1),-1),1))",
            "85271409",
        ),
        (
            "TEXTJOIN(\" \",,SEQUENCE(2,3,0,5))&ROWS(SEQUENCE(2,3))",
            "0 5 10 15 20 252",
        ),
        ("SEQUENCE(0)", "#VALUE!"),
        (
            "XLOOKUP(\"PEAR\",C1:C5,B1:B5)&XLOOKUP(\"pear\",C1:C5,B1:B5,,0,-1)",
            "2050",
        ),
        (
            "XLOOKUP(\"p*m\",C1:C5,B1:B5,\"no\")&XLOOKUP(\"p*m\",C1:C5,B1:B5,,2)",
            "no40",
        ),
        (
            "XLOOKUP(2.5,D1:D5,B1:B5,,-1)&XLOOKUP(2.5,D1:D5,B1:B5,,1)",
            "4010",
        ),
        (
            "SUM(XLOOKUP(3,E1:H1,E1:H2))&SUM(XLOOKUP(20,B1:B5,B1:D5))",
            "1221",
        ),
        ("XLOOKUP(9,D1:D5,B1:B5)", "#N/A"),
        ("XLOOKUP(1,D1:D5,B1:B4)", "#VALUE!"),
        (
            "XMATCH(4,D1:D5)&XMATCH(35,B1:B5,1,2)&XMATCH(\"g\",C1:C5,1)",
            "342",
        ),
    ]);
}

#[test]
fn every_function_has_a_case() {
    let mut used = Vec::new();
    for line in RECORDED.lines().filter(|line| !line.starts_with("# ")) {
        let formula = Formula::parse(line.split_once('\t').unwrap().0, at("J9").pos);
        formula.unwrap().expr().walk(&mut |node| {
            if let Expr::Call(function, _) = node {
                used.push(*function);
            }
        });
    }
    used.extend([
        Function::Let,
        Function::Sequence,
        Function::XLookup,
        Function::XMatch,
    ]);
    for function in Function::ALL {
        assert!(used.contains(function), "{function:?} has no case");
    }
}

/// Seen in workbooks that Excel saved, or following from them.
#[test]
fn where_programs_differ_excel_is_followed() {
    assert_give([
        (
            "COUNTIF(B:B,\"<>20\")&\" \"&COUNTIF(3:3,\"<>30\")",
            "1048575 16383",
        ),
        ("COUNTIF(A:A,\"\")&\" \"&COUNTBLANK(A:B)", "1048573 2097144"),
        (
            "SUMPRODUCT(--(B:B=\"\"))&\" \"&SUMPRODUCT(--ISBLANK(2:2))",
            "1048571 16376",
        ),
        (
            "ROWS(A:A)&\" \"&COLUMNS(1:1)&\" \"&ROW(INDEX(A:A,1048576))",
            "1048576 16384 1048576",
        ),
        ("INDEX(A:A,1048577)", "#REF!"),
        ("PERMUT(1E15,1E14)", "#NUM!"),
        ("OFFSET(A:A,1,0)", "#REF!"),
        (
            "COUNTIF(A1:A5,\"<=\")&COUNTIF(A1:A5,\">\")&COUNTIF(A1:A5,\">=\")",
            "000",
        ),
        (
            "COUNTIF(A1:A5,\"<>\")&COUNTIF(A1:A5,\"=\")&COUNTIF(A1:A5,\"\")",
            "412",
        ),
        ("SUMIF(A1:A5,\"<>\",B1:B5)", "120"),
        ("QUOTIENT(TRUE,1)", "#VALUE!"),
        ("ISODD(TRUE)", "#VALUE!"),
        ("ISEVEN(1=1)", "#VALUE!"),
        ("DEC2BIN(TRUE)", "#VALUE!"),
        ("GCD(4,TRUE)", "#VALUE!"),
        ("SUM(LEN(SUBSTITUTE(A1,{1,3},\"\")))", "15"),
        ("LCM(C1:C2)", "#VALUE!"),
        ("MATCH(\"3\",A1:A5,0)", "#N/A"),
        ("MOD(5,1E-10)*1E11", "9.99998178390134"),
        (
            "TEXT(1/3,\"General\")&\" \"&TEXT(-200/3,\"@\")",
            "0.333333333 -66.66666667",
        ),
        (
            "TEXT(123456789012,\"General\")&\" \"&TEXT(12345678901,\"General\")",
            "1.23457E+11 12345678901",
        ),
        (
            "TEXT(1/3000000,\"General\")&\" \"&TEXT(0.00001,\"General\")",
            "3.33333E-07 0.00001",
        ),
        ("155^23/187-INT(155^23/187)", "0"),
        (
            "(INT(2^60)-2^60)&(TRUNC(3^40)-3^40)&(ROUND(3^40,-1)-3^40)&(QUOTIENT(3^40,1)-3^40)",
            "0000",
        ),
        (
            "(INT(2^51+0.5)-2^51)&(FLOOR(3^40,1)-3^40)&(ROUNDUP(2^51+0.5,0)-2^51)",
            "001",
        ),
        ("SUM(ROW(B1:B5))&SUM(B8:B10+1)", "11"),
    ]);
}

#[test]
fn what_excel_gives_is_not_guessed() {
    for formula in [
        "MATCH(2,D1:D5)",
        "VLOOKUP(2,D1:D5,1)",
        "XMATCH(2,D1:D5,0,2)",
        "LOOKUP(50,B1:B5,C1:C2)",
        "\"1/2\"+0",
        "VALUE(\"2024-03-01\")",
        "\"$5\"*2",
        "ISNUMBER(--\"１２\")",
        "COUNTIF(B1:B5,\">9:30\")",
        "COUNTIF(A1:A5,\"1234567890123456789\")",
        "TEXT(1,LOWER(\"YYYY\"))",
        "CODE(\"あ\")",
        "INDIRECT(\"R1C1\",FALSE)",
        "SUM(OFFSET(B5,0,0,-2))",
        "SUM('Jan:Mar'!A1)",
        "SUMPRODUCT(IF(B1:B5>20,1,0))",
        "SUMPRODUCT(QUOTIENT(B1:B5,7))",
        "SUM(INDEX(B1:B5,{1,2}))",
        "SUM(SEQUENCE(1000000,1000))",
        "SUMPRODUCT(LEN(REPT(\"9\",SEQUENCE(1000000,1,32767,0))))",
    ] {
        let mut cells = sheet(&[("B1:B5", "=ROW()*10"), ("D1:D5", "=MOD(ROW()*3,5)")]);
        let readers = [
            ("J9", &*format!("=IFERROR({formula},0)")),
            ("J10", "=COUNT(J1:J9)"),
        ];
        sheet(&readers)
            .fills()
            .for_each(|fill| cells.put(fill.clone()));
        let values = evaluated(cells);
        assert_eq!(values.get(at("J10")).to_string(), "#UNSURE!", "{formula}");
        let [fault] = values.faults() else {
            panic!("{formula}: {:?}", values.faults());
        };
        assert!(fault.cell == at("J9") && matches!(fault.kind, FaultKind::Unsure(_)));
    }
    let plain_text = ["12a", "-", "1-", "a1", "1 2", "marks"].map(|text| format!("\"{text}\"+0"));
    assert_give(plain_text.iter().map(|formula| (&**formula, "#VALUE!")));
}

#[test]
fn each_cell_of_an_array_formula_has_its_own_element() {
    let mut cells = sheet(&[("A1:A3", "=ROW()")]);
    let rect = Rect::parse("C1:L12").unwrap();
    let formula = Formula::parse("A1:A3*{1,10}", rect.first()).unwrap();
    cells.put(Fill::new(rect, formula.braced(rect), Role::Plain));
    let rect = Rect::parse("C2:E4").unwrap();
    let found = evaluated(cells).window(Area { sheet: 0, rect });
    let found: Vec<_> = found.iter().map(ToString::to_string).collect();
    assert_eq!(found.join(" "), "2 20 #N/A 3 30 #N/A #N/A #N/A #N/A");
}

#[test]
fn a_cell_that_is_reached_by_a_worked_out_reference_comes_first() {
    let values = evaluated(sheet(&[
        ("A1", "=INDIRECT(\"C\"&2+1)+SUM(C1:INDEX(C:C,2))"),
        ("B1:Z40", "=OFFSET(A1,1,1)+1"),
        ("A50", "=SUM(OFFSET(A49,0,0,2))"),
    ]));
    assert_eq!(values.get(at("A1")), (38.0 + 40.0 + 39.0).into());
    assert_eq!(values.get(at("A50")).to_string(), "#CYCLE!");
}

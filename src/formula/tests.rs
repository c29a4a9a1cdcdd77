use super::*;

fn pos(text: &str) -> Pos {
    Pos::parse(text).unwrap()
}

#[test]
fn formulas_print_as_they_were_typed() {
    for text in [
        "=MOD(QUOTIENT(M2*$A3,10000000000)+L2*$A3,10000000000)",
        "=SUMIF($A$3:$A164,\">0\",B:B)+SUM(3:$4)",
        "=-2^2%&\"say \"\"hi\"\"\"<>'Q1'!A1",
        "=IF(input_1,,#N/A)*(Working!$B$2-0.5)/1E300",
        "='It''s'!A1:B2+LOG10(XFE7)+VLOOKUP(1,A:B,2,FALSE)",
        "{=SUM(A1:INDEX(A:A,3)*{1,-2.5;\"a\",TRUE;#N/A,0})}",
        "=LET(x,1,total1,x+1,x*total1)",
    ] {
        let formula = Formula::parse(text, pos("L3")).unwrap();
        assert_eq!(formula.print(pos("L3")), text);
    }
}

#[test]
fn copies_of_a_formula_are_equal_and_move_their_references() {
    let c5 = Formula::parse("quotient( c3 + 1e8*B6 ; $A5 )", pos("C5")).unwrap();
    let d7 = Formula::parse("=QUOTIENT(D5+100000000*C8,$A7)", pos("D7")).unwrap();
    assert_eq!(c5, d7);
    assert_eq!(c5.print(pos("A1")), "=QUOTIENT(#REF!+100000000*#REF!,$A1)");
}

#[test]
fn a_sheet_may_be_named_like_a_cell() {
    let formula = Formula::parse("=Q1!B2", pos("A1")).unwrap();
    assert_eq!(formula.references()[0].sheet, SheetRef::Named("Q1".into()));
}

#[test]
fn an_unknown_function_prints_as_a_name_that_reads_back() {
    for (text, printed) in [
        ("=_xlfn._xlws.sort(1)", "=_xlfn._xlws.SORT(1)"),
        ("=_xlfn..nc()", "=_xlfn..NC()"),
        ("=ǰx()", "=ǰX()"),
    ] {
        let formula = Formula::parse(text, pos("A1")).unwrap();
        assert_eq!(formula.print(pos("A1")), printed);
        assert_eq!(Formula::parse(printed, pos("A1")), Ok(formula));
    }
}

#[test]
fn mistakes_are_named() {
    let deep = "(".repeat(100_000);
    for (text, message) in [
        ("=1+", "ends too soon"),
        ("=SUM(1 2)", "`2` at character 8"),
        ("=\"open", "closing"),
        ("=MOD(1)", "MOD takes 2 arguments, but has 1"),
        ("=1.2.3", "not a number"),
        ("=1e999", "not a number"),
        ("={1,A2}", "`A` at character 5"),
        ("={1,2;3}", "rows of an array"),
        ("=SUM(Jan:Mar!A1)", "`:` at character 9"),
        (&deep, "nested more than 100"),
    ] {
        let error = Formula::parse(text, pos("A1")).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn column_letters_go_on_past_excel() {
    for (col, name) in [(0, "A"), (26, "AA"), (16_383, "XFD"), (18_278, "AAAA")] {
        assert_eq!(column_name(col), name);
        assert_eq!(pos(&format!("{name}1")).col, col);
    }
    for text in ["A0", "1", "A", "A+1", "ZZZZZZ1", "A99999999999"] {
        assert_eq!(Pos::parse(text), None, "{text}");
    }
}

#[test]
fn numbers_and_text_convert_as_in_a_spreadsheet() {
    assert_eq!(number_text(0.1 + 0.2), "0.3");
    assert_eq!(number_text(-1.5e25), "-1.5E+25");
    assert_eq!(text_number(" 1,234.5 "), Some(1234.5));
    assert_eq!(text_number("50%"), Some(0.5));
    for text in ["", "1,5", "inf", "NaN", "1 2"] {
        assert_eq!(text_number(text), None, "{text}");
    }
}

#[test]
fn a_file_gets_back_its_prefixes() {
    for (stored, shown) in [
        ("_xlfn.LET(_xlpm.x,7,_xlpm.x*x2)", "=LET(x,7,x*X2)"),
        (
            "_xlfn.FLOOR.MATH(ISO.CEILING(1))",
            "=FLOOR.MATH(ISO.CEILING(1))",
        ),
        (
            "_xlfn.LAMBDA(_xlpm.n,_xlpm.n)",
            "=_xlfn.LAMBDA(_xlpm.n,_xlpm.n)",
        ),
    ] {
        let formula = Formula::parse_stored(stored, pos("A1")).unwrap();
        assert_eq!(formula.print(pos("A1")), shown);
        assert_eq!(formula.stored_text(pos("A1")), stored.replace("x2", "X2"));
        assert_eq!(Formula::parse(shown, pos("A1")), Ok(formula));
    }
    let sort = Formula::parse("_xlfn._xlws.SORT(A1:A3)", pos("B1")).unwrap();
    assert_eq!(sort.unknown_function(), Some("SORT"));
}

#[test]
fn what_lies_past_excels_last_cell_is_a_name() {
    let is_name = |formula: Result<Formula, _>| matches!(formula.unwrap().expr(), Expr::Name(_));
    for (text, in_a_file, typed) in [
        ("XFD1048576", false, false),
        ("xfd1", false, false),
        ("XFE1", true, false),
        ("A1048577", true, false),
        ("TOTAL1", true, false),
        ("total1", true, true),
    ] {
        assert_eq!(
            is_name(Formula::parse_stored(text, pos("B2"))),
            in_a_file,
            "{text}"
        );
        assert_eq!(is_name(Formula::parse(text, pos("B2"))), typed, "{text}");
    }
}

#[test]
fn an_array_formula_of_several_cells_reads_alike_in_all() {
    let formula = Formula::parse("A1:A3*2", pos("C1")).unwrap();
    assert_eq!(formula.array_cells(pos("C1")), None);
    let (one, cells) = (formula.braced(pos("C1").into()), Rect::parse("C1:C3"));
    assert_eq!(one.print(pos("C2")), "{=A2:A4*2}");
    assert_eq!(one.array_cells(pos("C2")), Rect::parse("C2"));
    let several = formula.braced(cells.unwrap());
    assert_eq!(several.stored_text(pos("C2")), "$A$1:$A$3*2");
    assert_eq!(several.array_cells(pos("C2")), cells);
}

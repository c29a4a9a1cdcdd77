use std::fs;

use super::limits::*;
use super::*;
use crate::formula::{Pos, Value};
use crate::sheet::{Content, Role};
use crate::xlsx::recalc::read_file;
use crate::xlsx::tests::files::*;

#[test]
fn fills_are_recovered_with_their_row_period() {
    let book = read_file(&fixture("samples/napier.xlsx")).unwrap().book;
    let fill = |cell| book.fill_at(book.locate(cell).unwrap().first()).unwrap();
    let shape = |cell| {
        (
            fill(cell).region.rect().to_string(),
            fill(cell).region.period(),
        )
    };
    assert_eq!(shape("F21"), ("C5:R163".into(), 2));
    assert_eq!(shape("F22"), ("C6:R164".into(), 2));
    assert_eq!(shape("F168"), ("B168:R168".into(), 1));
    assert_eq!((fill("F21").role, fill("F21").pad), (Role::Digit, 8));
    assert_eq!(fill("F22").role, Role::Remainder);
}

#[test]
fn every_format_gives_the_same_fills() {
    let fills = |name| {
        let book = read_file(&fixture(name)).unwrap().book;
        book.sheets[0].fills().cloned().collect::<Vec<_>>()
    };
    assert_eq!(
        fills("samples/factorial-shared.xlsx"),
        fills("samples/factorial.xlsx")
    );
    assert_eq!(
        fills("samples/factorial.ods"),
        fills("samples/factorial.xlsx")
    );
}

#[test]
fn two_far_apart_cells_are_two_fills() {
    let cell = "<table:table-cell office:value-type=\"float\" office:value=\"2\"/>";
    let open = ods(&format!(
        "<table:table-row>{cell}</table:table-row>\
         <table:table-row table:number-rows-repeated=\"1048574\"><table:table-cell/></table:table-row>\
         <table:table-row><table:table-cell table:number-columns-repeated=\"16383\"/>\
         <table:table-cell table:formula=\"of:=SUM([.A:.A])*3\"/></table:table-row>"
    ));
    let cells =
        "<row><c r=\"A1\"><v>2</v></c></row><row><c r=\"XFD1048576\"><f>SUM(A:A)*3</f></c></row>";
    for opened in [open.unwrap(), xlsx(cells, "").unwrap()] {
        assert_eq!(opened.book.sheets[0].fills().count(), 2);
        assert_eq!(value(&opened, "XFD1048576"), 6.0.into());
    }
}

#[test]
fn a_sheets_own_name_comes_before_the_workbooks() {
    let names = "<definedName name=\"Radix\" localSheetId=\"0\">10+90</definedName>\
                 <definedName name=\"radix\">7</definedName>\
                 <definedName name=\"n\">e!$A$1</definedName>";
    let opened = xlsx(
        "<c r=\"A1\"><v>3</v></c><c r=\"B1\"><f>n*RADIX</f></c>",
        names,
    )
    .unwrap();
    assert_eq!(value(&opened, "B1"), 300.0.into());
}

/// A1 is 6, and B1 is `formula` in Excel's tokens, stored as 42.
fn xlsb(formula: &[u8]) -> Result<Opened, ReadError> {
    let record = |kind: u16, body: &[u8]| match kind {
        0..0x80 => [&[kind as u8, body.len() as u8], body].concat(),
        _ => [
            &[kind as u8 | 0x80, (kind >> 7) as u8, body.len() as u8],
            body,
        ]
        .concat(),
    };
    let wide = |text: &str| {
        let units = text.encode_utf16().flat_map(u16::to_le_bytes);
        [text.len() as u8, 0, 0, 0]
            .into_iter()
            .chain(units)
            .collect::<Vec<u8>>()
    };
    let cell =
        |col: u8, value: f64| [&[col, 0, 0, 0, 0, 0, 0, 0][..], &value.to_le_bytes()].concat();
    let workbook = [
        record(0x9C, &[vec![0; 8], wide("rId1"), wide("S")].concat()),
        record(0x90, &[]),
        record(0x9D, &[]),
        record(0x84, &[]),
    ];
    let length = [0, 0, formula.len() as u8, 0, 0, 0];
    let sheet = [
        record(0x94, &[0; 16]),
        record(0x91, &[]),
        record(0, &[0; 4]),
        record(5, &cell(0, 6.0)),
        record(9, &[&cell(1, 42.0)[..], &length, formula, &[0; 4]].concat()),
        record(0x92, &[]),
    ];
    let links = "<Relationships><Relationship Id=\"rId1\" Target=\"worksheets/sheet1.bin\"/></Relationships>";
    let parts = [
        ("xl/workbook.bin", &workbook.concat()[..]),
        ("xl/_rels/workbook.bin.rels", links.as_bytes()),
        ("xl/worksheets/sheet1.bin", &sheet.concat()),
    ];
    read_bytes("book.xlsb", &zipped(&parts))
}

#[test]
fn binary_formats_open_where_their_formulas_can_be_read() {
    let times_seven = [0x44, 0, 0, 0, 0, 0, 0xC0, 0x1E, 7, 0, 0x05];
    for opened in [xlsb(&times_seven), read_file(&fixture("times-seven.xls"))] {
        let opened = opened.unwrap();
        let cell = opened.book.sheets[0].fill_at(Pos::new(0, 1)).unwrap();
        assert_eq!(cell.content.print(Pos::new(0, 1)), "=A1*7");
        assert_eq!(value(&opened, "B1"), 42.0.into());
        assert!(opened.saved.stored(0).eq([(Pos::new(0, 1), 42.0.into())]));
    }
    assert_eq!(xlsb(&[0xFF]).unwrap_err(), ReadError::Binary);
    assert_eq!(
        read_file(&fixture("samples/factorial.xls")).unwrap_err(),
        ReadError::Binary
    );
}

#[test]
fn a_file_that_will_not_do_is_refused_with_its_cause() {
    use ReadError::*;
    let bytes = |name| fs::read(fixture(name)).unwrap();
    let (whole, open) = (bytes("samples/napier.xlsx"), bytes("samples/factorial.ods"));
    for (name, content, error) in [
        ("a.xlsx", &[][..], Empty),
        ("a.xlsx", &whole[..whole.len() / 2], CutOff),
        ("a.xlsx", &open, Misnamed("ods")),
        ("a.xls", &whole, Misnamed("xlsx")),
        ("a.xlsx", &bytes("samples/factorial.xls"), Misnamed("xls")),
        ("a.xlsx", b"n,n!\n1,1\n", NoWorkbook),
        ("a.xlsx", &zipped(&[("word/document.xml", b"")]), NoWorkbook),
        ("~$a.xlsx", b"\x07teacher", LockFile),
        ("a.txt", &whole, Extension),
        ("a.xlsx", &bytes("password.xlsx"), Password),
        ("a.ods", &bytes("password.ods"), Password),
    ] {
        assert_eq!(read_bytes(name, content).unwrap_err(), error);
    }
    assert!(read_bytes("A.XLSM", &whole).is_ok());
    let twice = "<c r=\"A1\"><v>1</v></c>".repeat(2);
    assert!(matches!(xlsx(&twice, ""), Err(Damaged(_))));
}

/// A package whose one part has `packed` bytes, and claims to unpack to `bytes`.
fn claiming(part: &str, packed: usize, bytes: u64) -> ReadError {
    let mut zip = zipped(&[(part, &vec![0; packed])]);
    let entry = zip
        .windows(4)
        .position(|mark| mark == b"PK\x01\x02")
        .unwrap();
    zip[entry + 24..][..4].copy_from_slice(&(bytes as u32).to_le_bytes());
    read_bytes("a.xlsx", &zip).unwrap_err()
}

#[test]
fn each_limit_is_met_and_then_passed() {
    use ReadError::*;
    let (sheet, texts) = ("xl/worksheets/sheet1.xml", "xl/sharedStrings.xml");
    for (part, packed, limit, error) in [
        (sheet, 7_000_000, MAX_BYTES, TooManyBytes),
        (texts, 7_000_000, MAX_PART_BYTES, PartTooLarge),
        (sheet, 1000, MAX_PART_BYTES, PartTooLarge),
    ] {
        assert!(matches!(claiming(part, packed, limit), Damaged(_)));
        assert_eq!(claiming(part, packed, limit + 1), error);
    }

    let nested = |levels: usize| {
        let formula = format!("{}1{}", "(".repeat(levels - 1), ")".repeat(levels - 1));
        xlsx(&format!("<c r=\"A1\"><f>{formula}</f></c>"), "").map(drop)
    };
    assert_eq!(
        (nested(100), nested(101)),
        (Ok(()), Err(TooDeep("'e'!A1".into())))
    );

    let ones = |rows: u64, columns: u64| {
        format!(
            "<table:table-row table:number-rows-repeated=\"{rows}\"><table:table-cell \
             table:number-columns-repeated=\"{columns}\" office:value-type=\"float\" \
             office:value=\"1\"/></table:table-row>"
        )
    };
    let full = ones(MAX_CELLS / 1000, 1000);
    assert!(ods(&full).is_ok());
    assert_eq!(ods(&(ones(1, 1) + &full)).unwrap_err(), TooManyCells);
}

#[test]
fn separate_values_are_limited() {
    let mut gatherer = Gatherer::new(&());
    gatherer.begin("S", false).unwrap();
    let mut add = |n: u32| gatherer.cell(Pos::new(n, 0), None, f64::from(n).into());
    assert_eq!((0..MAX_FILLS as u32).try_for_each(&mut add), Ok(()));
    assert_eq!(add(MAX_FILLS as u32), Err(ReadError::TooManyFills));
}

const VERSION_1: &str = "workbook-v1.xlsx";

/// This file stands for the workbooks that people have. It must never be made anew.
#[test]
fn a_version_1_workbook_opens_with_its_roles_and_notes() {
    let opened = read_file(&fixture(VERSION_1)).unwrap();
    assert_eq!(
        value(&opened, "answer"),
        "15511210043330985984000000".into()
    );
    let book = &opened.book;
    let input = book
        .fill_at(book.named("input_1").unwrap().first())
        .unwrap();
    assert_eq!(
        (input.role, &input.content),
        (Role::Input, &Content::from(25.0))
    );
    assert!(
        book.sheets[book.working]
            .fills()
            .any(|fill| fill.role == Role::Carry)
    );
    assert_eq!(book.recipe.expression.as_deref(), Some("25!"));
    assert!(
        !book.notes.is_empty()
            && book.notes.text(crate::words::Language::japanese()) != book.notes.to_string()
            && book.digits.is_some()
    );
    assert!(opened.saved.original(book.working).is_some());
}

#[test]
fn a_newer_format_is_refused_and_a_spoilt_record_is_passed_over() {
    let in_record = |from: &'static str, to: &'static str| {
        changed(VERSION_1, move |_, xml| {
            match xml.contains(crate::xlsx::record::MARK) {
                true => xml.replace(from, to),
                false => xml,
            }
        })
    };
    let newer = in_record("<v>1</v>", "<v>2</v>").unwrap_err().to_string();
    assert!(
        newer.contains("format version 2") && newer.contains("newer Ketagrid"),
        "{newer}"
    );
    let spoilt = in_record("sheets", "").unwrap();
    assert!(spoilt.book.recipe.is_empty());
    assert_eq!(value(&spoilt, "status"), "OK".into());
}

fn ods_cell(attributes: &str) -> String {
    format!("<table:table-row><table:table-cell {attributes}/></table:table-row>")
}

#[test]
fn times_and_dates_are_numbers_from_the_files_own_day_0() {
    let time = ods_cell("office:value-type=\"time\" office:time-value=\"PT18H00M00S\"");
    let date = ods_cell("office:value-type=\"date\" office:date-value=\"1904-01-03T12:00:00\"");
    let from_1904 = "<table:null-date table:date-value=\"1904-01-01\"/>";
    for (settings, days) in [("", 1464.5), (from_1904, 2.5)] {
        let opened = ods_with(settings, &format!("{time}{date}")).unwrap();
        assert_eq!(
            [value(&opened, "A1"), value(&opened, "A2")],
            [0.75.into(), days.into()]
        );
    }
    let cell = "<c r=\"A1\" t=\"d\"><v>1904-01-03T12:00:00</v></c>";
    for (settings, days) in [("", 1464.5), ("<workbookPr date1904=\"1\"/>", 2.5)] {
        assert_eq!(value(&xlsx(cell, settings).unwrap(), "A1"), days.into());
    }
}

#[test]
fn an_escaped_character_is_read_wherever_it_stands() {
    let cells = "<c r=\"A1\" t=\"inlineStr\"><is><r><t>a_x000D_</t></r><r><t>漢</t></r>\
                 <rPh><t>かん</t></rPh></is></c><c r=\"B1\"><f>\"_x000D_\"&amp;ending</f></c>";
    let opened = xlsx(
        cells,
        "<definedName name=\"ending\">\"_x000A_\"</definedName>",
    )
    .unwrap();
    assert_eq!(
        [value(&opened, "A1"), value(&opened, "B1")],
        ["a\r漢".into(), "\r\n".into()]
    );
}

#[test]
fn a_zip_whose_two_times_for_a_part_disagree_is_read() {
    for name in ["factorial.xlsx", "factorial.ods"] {
        let mut bytes = fs::read(fixture(&format!("samples/{name}"))).unwrap();
        let headers = (0..bytes.len()).filter(|&at| bytes[at..].starts_with(b"PK\x03\x04"));
        for header in headers.collect::<Vec<_>>() {
            bytes[header + 10] ^= 1;
        }
        assert_eq!(read_bytes(name, &bytes).unwrap().book.formulas(), 700);
    }
}

#[test]
fn parts_are_found_however_they_are_spelt_and_cells_without_their_addresses() {
    let link = |id, kind, target| {
        format!(
            "<Relationship Id=\"{id}\" Type=\"http://purl.oclc.org/{kind}\" Target=\"{target}\"/>"
        )
    };
    let links = link("a", "worksheet", "/XL/x/../One.xml") + &link("b", "sharedStrings", "T.xml");
    let main = "<x:workbook><x:sheet name=\"S\" d3p1:id=\"a\"/></x:workbook>";
    let sheet = "<x:row r=\"2\"/><x:row><x:c/><x:c t=\"s\"><x:v> 1 </x:v></x:c></x:row>";
    let zip = zipped(&[
        (
            "_rels/.rels",
            link("m", "officeDocument", "xl/Main.xml").as_bytes(),
        ),
        ("xl\\main.xml", main.as_bytes()),
        ("xl/_rels/main.xml.rels", links.as_bytes()),
        (
            "xl/t.xml",
            b"<sst><si/><si><t xml:space=\"preserve\"> a&amp;b</t></si></sst>",
        ),
        ("xl/one.xml", sheet.as_bytes()),
    ]);
    assert_eq!(
        value(&read_bytes("a.xlsx", &zip).unwrap(), "B3"),
        " a&b".into()
    );
}

#[test]
fn an_array_formula_fills_its_range_in_both_formats() {
    let open = ods(&ods_cell(
        "table:formula=\"of:={1;2|3;4}*2\" table:number-matrix-rows-spanned=\"2\" \
         table:number-matrix-columns-spanned=\"2\"",
    ));
    let formula = array("A1:B2", "{1,2;3,4}*2");
    for opened in [
        open.unwrap(),
        xlsx(&cells(&[("A1", &formula, "2")]), "").unwrap(),
    ] {
        assert_eq!(
            (opened.book.formulas(), value(&opened, "A2")),
            (4, 6.0.into())
        );
    }
    let crossing = cells(&[
        ("B1", &array("B1:B3", "1"), "1"),
        ("A2", &array("A2:C2", "1"), "1"),
    ]);
    assert!(
        xlsx(&crossing, "")
            .unwrap_err()
            .to_string()
            .contains("overlap")
    );
}

#[test]
fn sheets_names_texts_and_formulas_are_limited() {
    let mut gatherer = Gatherer::new(&());
    assert_eq!(
        (0..MAX_SHEETS).try_for_each(|_| gatherer.begin("S", false)),
        Ok(())
    );
    assert_eq!(gatherer.begin("S", false), Err(ReadError::TooManySheets));

    let named = |count| xlsx("", &"<definedName name=\"n\"/>".repeat(count)).map(drop);
    assert_eq!(
        (named(MAX_NAMES), named(MAX_NAMES + 1)),
        (Ok(()), Err(ReadError::TooManyNames))
    );

    let mut gatherer = Gatherer::new(&());
    gatherer.begin("S", false).unwrap();
    let quoted = |n: u64| format!("\"{n:08}{}\"", "x".repeat(9_990));
    let mut add = |n| gatherer.parse(&quoted(n), Pos::default()).map(drop);
    assert_eq!(
        (0..MAX_FORMULA_BYTES / 10_000).try_for_each(&mut add),
        Ok(())
    );
    assert_eq!(add(0), Ok(()), "a copy costs nothing");
    assert_eq!(add(99_999_999), Err(ReadError::TooMuchFormula));

    let mut gatherer = Gatherer::new(&());
    gatherer.begin("S", false).unwrap();
    let (formula, text) = (
        gatherer.parse("B1", Pos::default()).ok(),
        Value::from("x".repeat(10_000)),
    );
    let mut add = |n: u64| gatherer.cell(Pos::new(n as u32, 0), formula.clone(), text.clone());
    assert_eq!((0..MAX_TEXT_BYTES / 10_000).try_for_each(&mut add), Ok(()));
    assert_eq!(add(MAX_TEXT_BYTES / 10_000), Err(ReadError::TooMuchText));
}

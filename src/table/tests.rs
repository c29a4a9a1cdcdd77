use std::io::Cursor;

use proptest::prelude::*;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use super::*;
use crate::direct::{self, Quick};
use crate::document::{Engine, Options};
use crate::expr::Holds;
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::{Remedy, Setting, Style};

type Given<'a> = &'a [(Setting, &'a str)];

fn calculation(
    bytes: impl AsRef<[u8]>,
    text: &str,
    given: Given,
) -> Result<Calculation, TableError> {
    let (mut hints, mut options) = (Hints::default(), Options::default());
    for &(setting, typed) in given {
        if options.request.set(setting, typed).is_err() {
            hints.set(setting, typed)?;
        }
    }
    let columns = Calculation::template(text)?.columns;
    let names: Vec<&str> = columns.iter().map(|column| &*column.name).collect();
    let table = Table::open(
        "t",
        Cursor::new(bytes.as_ref().to_vec()),
        &hints,
        &names,
        &(),
    )?;
    Calculation::new(&table, text, options, &())
}

/// Each record's answer, or the first words of its status.
fn listed(calculation: &Calculation) -> String {
    let mut all = Vec::new();
    let take = |_: &Record, answer: &Answer| {
        let status = answer.trouble.as_ref().map(ToString::to_string);
        all.push(status.map_or(answer.text.clone(), |text| {
            text.split(':').next().unwrap().into()
        }));
        Ok(())
    };
    calculation.answers(&(), take).unwrap();
    all.join("|")
}

fn answers(bytes: impl AsRef<[u8]>, text: &str) -> String {
    listed(&calculation(bytes, text, &[]).unwrap())
}

fn refusal(bytes: impl AsRef<[u8]>, text: &str) -> crate::words::Message {
    calculation(bytes, text, &[]).err().unwrap().message()
}

fn csv(calculation: &Calculation) -> String {
    let (mut out, say) = (Vec::new(), &ToString::to_string);
    let options = CsvOptions {
        separator: b',',
        is_file: false,
        say,
    };
    write_csv(calculation, &options, &mut out, &()).unwrap();
    String::from_utf8(out).unwrap()
}

fn sum(bytes: &str, text: &str, given: Given) -> Option<String> {
    total(&calculation(bytes, text, given).unwrap(), &(), |_, _| {})
        .unwrap()
        .text
}

#[test]
fn a_file_as_it_is_really_saved_gives_what_a_clean_one_does() {
    for file in [
        "Name,Sum\na,1234.5\nb,-7\n",
        "Name,Sum\ra,1234.5\rb,-7",
        "\u{feff}Report;\r\n\r\nName; SUM \r\na;1.234,5\r\n;\r\nb;7-\r\n;\r\n",
        "sep=|\nName|Sum\na|1'234.50\nb|(7)\n",
        "# Source: bank, 2024\nName\tSum\na\t1\u{a0}234,5 €\nb\t−7\n",
        "Name, Sum\n\"a\nb\", \"1,234.5\"\n \"c, \"\"d\"\"\", '-7\n",
        "Sum\n1234,5\n-7\n",
        "Sum\n\nName,Sum,\na,=\"1234.5\",\nb,\"=\"\"-7\"\"\",\n",
        "Name,Ｓｕｍ\na,１，２３４．５\nb,▲７\n",
        "Details,\nName,Sum\n5\" pipe,1.2345E+3\nb,-$7\n\u{1a}",
        "Name, first;Sum\na, b;1234,5\nc, d;-7,0\n",
    ] {
        assert_eq!(answers(file, "[sum]"), "1234.5|-7", "{file:?}");
    }
}

#[test]
fn every_usual_encoding_is_found() {
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let (german, japanese) = ("Größe\tn\n1\t2\n", "品名,金額\nりんご,１\n");
    let files: [(Vec<u8>, _); 5] = [
        (encoding_rs::WINDOWS_1252.encode(german).0.into(), "[GRÖßE]"),
        (encoding_rs::SHIFT_JIS.encode(japanese).0.into(), "[金額]"),
        (
            utf16(&format!("\u{feff}{japanese}"), u16::to_le_bytes),
            "[金額]",
        ),
        (utf16(german, u16::to_le_bytes), "[größe]"),
        (utf16(german, u16::to_be_bytes), "[größe]"),
    ];
    for (bytes, column) in files {
        assert_eq!(answers(bytes, column), "1", "{column}");
    }
    let late = [
        "a,b\n".as_bytes(),
        &b"1,x\n".repeat(40_000),
        b"2,M\xFCller \xE0 Z\xFCrich\n",
    ]
    .concat();
    assert!(csv(&calculation(late, "[a]", &[]).unwrap()).ends_with("2,Müller à Zürich,2,OK\n"));
}

#[test]
fn what_is_ambiguous_names_its_option() {
    use Setting::*;
    for (file, text, setting, typed, expected) in [
        ("a;b\n1.234;x\n", "[a]", Decimal, "comma", "1234"),
        ("a,b\n\"1,234\",x\n", "[a]", Decimal, "comma", "1.234"),
        (
            "a;b\n1.5;x\n2,5;y\n",
            "[a]",
            Decimal,
            "point",
            "1.5|not a number",
        ),
        ("7,x\n8,y\n", "[A]", NoHeader, "", "7|8"),
        ("BEEF\nFF\n", "hex2dec([A])", NoHeader, "", "48879|255"),
        ("2023,2024\n1,2\n", "[B]", HeaderRow, "1", "2"),
    ] {
        let names = |remedy: &Remedy| matches!(remedy, Remedy::Set(own, _) | Remedy::TurnOn(own) if *own == setting);
        assert!(refusal(file, text).remedies().iter().any(names), "{file:?}");
        assert_eq!(
            listed(&calculation(file, text, &[(setting, typed)]).unwrap()),
            expected
        );
    }
    let bare = |given| calculation("1,5\n2,25\n", "[A]", given);
    assert!(matches!(
        bare(&[(NoHeader, "")]),
        Err(TableError::OneColumnOrTwo(1, _))
    ));
    assert_eq!(
        listed(&bare(&[(NoHeader, ""), (Decimal, ",")]).unwrap()),
        "1.5|2.25"
    );
    assert_eq!(
        listed(&bare(&[(NoHeader, ""), (Separator, ",")]).unwrap()),
        "1|2"
    );
    // The rest of a column settles it, and so does a file with commas.
    assert_eq!(answers("a;b\n1.234;x\n0,5;y\n", "[a]"), "1234|0.5");
    assert_eq!(answers("a,b\n1.234,x\n", "[a]"), "1.234");
}

#[test]
fn a_column_goes_by_its_header_and_then_by_its_letter() {
    let file = "Id,Net,A,Net \nb,2,3,4\n";
    assert_eq!(answers(file, "[B]*10+[a]"), "23");
    for text in ["[Gross]", "[net]", "[E]", "2+2"] {
        assert!(
            refusal(file, text)
                .to_string()
                .contains("[Id], [Net], [A], [Net]"),
            "{text}"
        );
    }
}

#[test]
fn lost_digits_are_never_used_and_stop_no_other_record() {
    let file = "n,x\n3.40123E+16\n\"1,23457E+11\"\n1E+15\n,x\nabc\n1,234.5,x\n1.5e3\n0012\n";
    let lost = "digits lost|digits lost|digits lost|empty";
    let wide = "more fields than the header has";
    assert_eq!(
        answers(file, "[n]"),
        format!("{lost}|not a number|{wide}|1500|12")
    );
    assert_eq!(
        answers(file, "gs1([n])"),
        format!("{lost}|not a code|{wide}|digits lost|3")
    );
    assert_eq!(
        answers("id\n1E5\n1.00E+05\n0xff\nAA:BB\nG\n", "hex2dec([id])"),
        "485|digits lost|255|43707|not a number"
    );
    assert_eq!(
        answers("a,b\n1,0\n1,4\n", "[a]/[b]"),
        "division by zero has no value; use a divisor other than 0|0.25"
    );
}

#[test]
fn a_bad_record_is_named_by_the_row_that_a_spreadsheet_shows() {
    let file = "title\r\n\r\na,b\r\n\"x\r\ny\",1\r\n\r\nz,?\r\nw,?";
    let tally = calculation(file, "[b]", &[])
        .unwrap()
        .answers(&(), |_, _| Ok(()))
        .unwrap();
    let rows: Vec<u64> = tally.first.iter().map(|(row, _)| *row).collect();
    assert_eq!((tally.records, tally.bad, rows), (3, 2, vec![6, 7]));
    assert!(
        refusal("a,b\n1,2\n3,\"4\n5,6\n", "[a]")
            .to_string()
            .contains("row 3")
    );
    assert!(
        refusal([0u8, 0, 1, 2, 0, 0, 3, 4], "[a]")
            .to_string()
            .contains("neither")
    );
}

#[test]
fn records_come_out_as_they_came_but_cannot_be_run() {
    let file = "=Name;Sum\n@a,b;-0,30\n-1+2;=\"007\"\nc\n";
    let expected = "'=Name,Sum,answer,status\n\"'@a,b\",\"-0,30\",-0.3,OK\n'-1+2,007,7,OK\nc,,,empty: [Sum] has no value\n";
    assert_eq!(csv(&calculation(file, "[sum]", &[]).unwrap()), expected);
}

#[test]
fn a_workbook_is_read_as_its_cells_show() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Read me").unwrap();
    let sheet = workbook.add_worksheet();
    let format = |code| Format::new().set_num_format(code);
    let day = ExcelDateTime::from_ymd(2024, 2, 29).unwrap();
    sheet.write_row(1, 1, ["Code", "Day"]).unwrap();
    sheet
        .write_with_format(2, 1, 42, &format("000000"))
        .unwrap();
    sheet
        .write_with_format(2, 2, &day, &format("d.m.yy"))
        .unwrap();
    sheet.write(3, 1, 3.401_234_500_000_01e16).unwrap();
    sheet
        .write_with_format(4, 1, 12_000, &format("0.00E+00"))
        .unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    let text = csv(&calculation(&bytes, "[code]+1", &[]).unwrap());
    assert!(text.starts_with(",Code,Day,answer,status\n,000042,2024-02-29,43,OK\n,3.40123450000001E+16,,,\"digits lost"), "{text}");
    assert_eq!(
        answers(&bytes, "hex2dec([B])"),
        "66|digits lost|digits lost"
    );
    assert_eq!(answers(&bytes, "[Day]"), "not a number|empty|empty");

    workbook
        .add_worksheet()
        .set_name("More")
        .unwrap()
        .write_column(0, 0, ["Code", "5"])
        .unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    assert!(
        refusal(&bytes, "[Code]")
            .to_string()
            .contains("Sheet2, More")
    );
    assert_eq!(
        listed(&calculation(&bytes, "[Code]", &[(Setting::Sheet, "more")]).unwrap()),
        "5"
    );
}

#[test]
fn a_total_is_exact_in_every_notation() {
    use Setting::*;
    let file = "a,n\nx,1\ny,-7\nz,99999999999999999999\n";
    for (text, given, expected) in [
        ("[n]*0.01", &[][..], "999999999999999999.93"),
        ("[n]/6", &[(Fraction, "true")], "33333333333333333331/2"),
        ("[n]/12", &[(Repeating, "true")], "8333333333333333332.75"),
        ("[n] mod 10 / 3", &[(Digits, "2")], "4.33"),
        ("[n] mod 10 * 111", &[(Sig, "2")], "1430"),
        ("[n] mod 16", &[(Base, "16")], "19"),
        ("[n] mod 10 * 1000", &[(Group, "3")], "13 000"),
    ] {
        assert_eq!(sum(file, text, given).as_deref(), Some(expected), "{text}");
    }
    assert_eq!(sum("n\n1\nx\n", "[n]", &[]), None);
    assert_eq!(sum("a,n\nx,1\ny,2\nTotal:,3\n", "[n]", &[]).unwrap(), "3");
    assert_eq!(sum("a,n\nShell,1\nTotal,3\n", "[n]", &[]).unwrap(), "4");
}

#[test]
fn the_grid_gives_the_same_answers() {
    let file =
        "iban,code,n\nDE07 1664 2785 5203 5072 20,4000-1234,-2.5\nGB98TEST97860341931818,007,12\n";
    for text in [
        "isiban([iban])",
        "luhn([code])*[n]",
        "hex2dec([code]) mod 97",
        "[n]^2/0",
    ] {
        let mut own = calculation(file, text, &[]).unwrap();
        let direct = listed(&own);
        (own.options.engine, own.verifies) = (Some(Engine::Grid), true);
        assert_eq!(listed(&own), direct, "{text}");
    }
}

#[test]
fn a_slow_record_can_be_cancelled() {
    struct Impatient(std::sync::atomic::AtomicU8);
    impl Watcher for Impatient {
        fn update(&self, _: Progress) -> Result<(), Cancelled> {
            let calls = self.0.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
            (calls < 3).then_some(()).ok_or(Cancelled)
        }
    }
    let slow = calculation("n\n500000\n", "[n]!", &[]).unwrap();
    assert!(
        slow.answers(&Impatient(0.into()), |_, _| Ok(()))
            .unwrap_err()
            .is_cancelled()
    );
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn the_quick_way_agrees_with_direct(
        a in "-?[0-9]{1,45}(\\.[0-9]{1,3})?",
        b in "-?[0-9]{1,3}",
        iban in "[A-Z]{2}[0-9]{2}[0-9A-Z]{0,32}",
    ) {
        let code = a.replace(['-', '.'], "");
        for text in [
            "[a] mod [b]", "[a] div [b]", "-[a]*[b]-0.50+[b]", "[a]*[b] mod 1e3", "luhn([a]*2)", "gs1([c])",
            "isluhn([c])+2*isgs1([c])", "isiban([i])", "decimal([i], 36) mod -97",
        ] {
            let template = Calculation::template(text).unwrap();
            let value = |column: &crate::expr::Column| match (&*column.name, column.holds) {
                ("i", _) => iban.clone(),
                (_, Holds::Code) => code.clone(),
                ("a", _) => a.clone(),
                _ => b.clone(),
            };
            let values: Vec<String> = template.columns.iter().map(value).collect();
            let (style, mut quick) = (Style::default(), String::new());
            let truth = direct::answer(&template.with(&values), &style, &()).ok().map(|answer| answer.text);
            match Quick::new(&template, &style).unwrap().write(&values, &mut quick) {
                true => prop_assert_eq!(Some(quick), truth, "{}", text),
                false => prop_assert!(truth.is_none() || a.contains('.'), "{}", text),
            }
        }
    }

    #[test]
    fn no_text_makes_it_panic(file in "(n|[0-9]{1,4}|[-+.,;'\" eE()=x\t\r\n]|\n|１|é){0,40}") {
        for text in ["[n]", "luhn([A])", "bin2dec([n])", "isiban([A])"] {
            if let Ok(own) = calculation(format!("n\n{file}"), text, &[(Setting::Digits, "0")]) {
                prop_assert_eq!(listed(&own).split_terminator('|').count() as u64, own.survey.records);
            }
        }
    }
}

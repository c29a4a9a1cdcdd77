use std::io::Cursor;

use super::RosterError;
use crate::table::Table;

fn read(name: &str, bytes: impl Into<Vec<u8>>) -> Result<Vec<String>, RosterError> {
    let table = Table::open(name, Cursor::new(bytes.into()), &super::hints(), &[], &())?;
    super::names(&table, &())
}

#[test]
fn the_names_are_found_in_rosters_of_every_shape() {
    for roster in [
        "Ann Lee\nBo Chan\nAnn Lee",
        "\u{feff}Name\r\n Ann  Lee \r\n\r\nBo\u{a0}Chan\r\nAnn Lee\r\n",
        "```\nName\n-----\nAnn Lee\nBo Chan\nAnn Lee\n```\n",
        "1,Ann Lee\n2,Bo Chan\n3,Ann Lee\n",
        "Nr;Wer\n1;Ann Lee\n2;Bo Chan\n3;Ann Lee\n",
        "Class 3B,,\nName:,Ms Ito,\nStudent,Student Name,Email\n11,Ann Lee,a@b\n12,Bo Chan,b@b\n13,Ann Lee,c@b\n,,3\n",
        "ID\tFirst name\tLast name\nS1\tAnn\tLee\nS2\tBo\tChan\nS3\tAnn\tLee\n",
        "Name,Surname\nAnn,Lee\nBo,Chan\nAnn,Lee\n",
        "3B,S01,Ann Lee,F\n3B,S02,Bo Chan,M\n3B,S03,Ann Lee,F\n",
        "Ann,Lee\nBo,Chan\nAnn,Lee\n",
    ] {
        let names = read("class.csv", roster).unwrap();
        assert_eq!(names, ["Ann Lee", "Bo Chan", "Ann Lee"], "{roster}");
    }
    assert_eq!(read("class.txt", "101\n102\n").unwrap(), ["101", "102"]);
    for blank in ["No.,Name\n", "Name,Class\n,3A\n,3A\n,3A\n"] {
        let names = read("a.csv", blank);
        assert!(matches!(names, Err(RosterError::NoNames)), "{names:?}");
    }
    assert!(matches!(
        read("a.csv", "Ann\n".repeat(2000)),
        Err(RosterError::TooLong)
    ));
}

#[test]
fn a_japanese_roster_is_read_in_any_encoding_and_from_a_workbook() {
    let names = ["佐藤　花子", "髙橋　太郎"];
    let roster = "3年1組 名簿,,\r\n出席番号,ふりがな,氏　名\r\n1,さとう はなこ,佐藤　花子\r\n2,たかはし たろう,髙橋　太郎\r\n";
    let utf16 = "\u{feff}".encode_utf16().chain(roster.encode_utf16());
    let utf16 = Vec::from_iter(utf16.flat_map(u16::to_le_bytes));
    for bytes in [
        roster.as_bytes(),
        &utf16,
        &encoding_rs::SHIFT_JIS.encode(roster).0,
    ] {
        assert_eq!(read("class.csv", bytes).unwrap(), names);
    }
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, line) in (0..).zip(roster.lines()) {
        sheet.write_row(row, 1, line.split(',')).unwrap();
    }
    assert_eq!(
        read("class.xlsx", workbook.save_to_buffer().unwrap()).unwrap(),
        names
    );
}

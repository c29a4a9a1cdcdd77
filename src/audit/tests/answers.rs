//! A row of digits held to its true value.

use super::*;

fn verdict(cells: &[&str], decimals: Option<u32>, truth: &str, places: Option<usize>) -> String {
    let mut book = sheet(&[]);
    for (col, text) in (0..).zip(cells) {
        book = typed(book, &[(&Pos::new(0, col).to_string(), text)]);
    }
    let rect = Rect::new(Pos::default(), Pos::new(0, cells.len() as u32 - 1));
    let row = Row::read(
        &evaluated(book),
        crate::sheet::Area { sheet: 0, rect },
        decimals,
    );
    match row.map(|row| compare_row(&row, "x", truth, places)) {
        Err(error) => error.to_string(),
        Ok(Verdict {
            answer,
            outcome: Ok(_),
            ..
        }) => format!("right {answer}"),
        Ok(Verdict {
            outcome: Err(finding),
            ..
        }) => {
            format!("{} {}", finding.cell.unwrap().pos, finding.message)
        }
    }
}

#[test]
fn a_row_is_read_as_one_number() {
    let (e, seventh) = ("2.71828182845904523536", "0.14285714285714285714");
    for (cells, decimals, truth, places, begins) in [
        (
            &["", "12", "'0045", "6789"][..],
            None,
            "1200456789",
            None,
            "right 1200456789",
        ),
        (&["12", "45"], Some(4), "120045", None, "right 120045"),
        (
            &["12", "=MOD(45,10^4)"],
            None,
            "-120045",
            None,
            "right 120045",
        ),
        (
            &["12", "45", "7"],
            None,
            "124607",
            None,
            "B1 the cell holds 45 for 46: x goes wrong at digit 4",
        ),
        (
            &["2", "7182", "8182", "8400"],
            None,
            e,
            None,
            "right 2.7182818284",
        ),
        (
            &["2", "7182", "8182", "8400"],
            None,
            e,
            Some(11),
            "D1 the cell holds 8400 for 8459",
        ),
        (
            &["2", "7182", "8182"],
            None,
            e,
            Some(9),
            "C1 the row ends after 8 places",
        ),
        (
            &["0", "0", "2", "7182", "8082", "8459"],
            None,
            e,
            None,
            "E1 the cell holds 8082 for 8182: x goes wrong at place 6",
        ),
        (&["1428", "5714"], None, seventh, None, "right 0.14285714"),
        (
            &["0", "1250", "0007"],
            None,
            "0.125000000000",
            None,
            "C1 the cell holds 0007 for 0000",
        ),
        (
            &["1", "-2"],
            None,
            "8",
            None,
            "B1 holds -2, which is no digit",
        ),
        (
            &["1", "123"],
            Some(2),
            "223",
            None,
            "B1 holds 123, too much",
        ),
        (&["", ""], None, "0", None, "A1:B1 is empty"),
    ] {
        let verdict = verdict(cells, decimals, truth, places);
        assert!(verdict.starts_with(begins), "{cells:?}: {verdict}");
    }
}

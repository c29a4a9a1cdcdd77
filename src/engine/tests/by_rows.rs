//! Holds the row path to the interpreter, on sheets whose rows each need the one before.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::fast_paths::{assert_same, plain, run};
use super::*;
use crate::formula::column_name;
use crate::seeded::for_all;

/// Saved carries, steered by a guess at the side, then a row picked by INDEX and one of signs.
fn steered(width: u32, steps: u32) -> Sheet {
    let [last, edge] = [2, 3].map(|more| column_name(width + more));
    let line = |from: &str, to: &str, top: u32| format!("{from}{top}:{to}{}/4", 5 + 4 * steps);
    let x = "(D3+E2)*100+D$1*$B7";
    let picked = format!("=IF(OR(D$1=$C7,D7=0),0,INDEX($D7:${last}7,MOD(D$1+$B7,{width})+1))");
    sheet(&[
        (&format!("D1:{last}1"), "=MOD(COLUMN()*7919,9973)"),
        (&format!("D2:{last}3"), "=MOD(ROW()*COLUMN()*613,10000)"),
        ("C2", "0"),
        (&line("C", "C", 6), "=C2+1"),
        (&line("C", "C", 7), "=MOD((D3+E2)*10000+E3+F2,100000)"),
        (
            &line("B", "B", 7),
            "=IF(C7<90000,MIN(QUOTIENT(C7,700),99),0)",
        ),
        (
            &line("B", "B", 6),
            "=MOD(INDEX($D$1:$F$1,MOD(C6,3)+1),10^MOD(C6,3))",
        ),
        (&line(&edge, &edge, 6), "=$B6+$B7+ABS(D5)+MOD(D4,2)"),
        (&line("D", &last, 6), &format!("=QUOTIENT({x},10000)")),
        (&line("D", &last, 7), &format!("=MOD({x},10000)")),
        (&line("D", &last, 8), &picked),
        (
            &line("D", &last, 9),
            "=IF(D8>D7+5000,1,IF(D8+5000<D7,-1,E9))",
        ),
        (
            &line(&edge, &edge, 9),
            &format!("=LEN(MAX($D8:${last}8))-INDEX(B6:B7,2)"),
        ),
    ])
}

fn agrees_after_edits(width: u32, steps: u32, edits: &[(Index, Index, &str)], forgetting: bool) {
    let mut sheet = steered(width, steps);
    let all = sheet.extent().unwrap();
    for (row, col, typed) in edits {
        let [row, col] = [(row, all.height()), (col, all.width())]
            .map(|(pick, count)| pick.index(count as usize) as u32);
        put(&mut sheet, &Pos::new(row, col + 1).to_string(), typed);
    }
    let (fast, plain) = (run(&sheet, None, forgetting), plain(&sheet));
    assert_same(&fast, &plain, all.in_rows(all.bottom - 3, all.bottom));
    assert_same(&fast, &plain, all);
}

fn edits() -> impl Strategy<Value = Vec<(Index, Index, &'static str)>> {
    let typed = select(&["", "7", "-3", "0.5", "text", "=1/0", "99999999999999"][..]);
    proptest::collection::vec((any::<Index>(), any::<Index>(), typed), 0..3)
}

#[test]
fn rows_that_a_guess_steers_agree_with_the_interpreter() {
    for_all(
        60,
        (3..40u32, 1..60u32, edits()),
        |(width, steps, edits)| {
            agrees_after_edits(width, steps, &edits, false);
        },
    );
}

#[test]
fn long_rows_agree_across_their_stretches() {
    for_all(6, (250..530u32, edits()), |(width, edits)| {
        agrees_after_edits(width, 12, &edits, false);
    });
}

#[test]
fn steered_rows_are_computed_again_from_checkpoints() {
    for_all(4, (8..12u32, edits()), |(width, edits)| {
        agrees_after_edits(width, 600, &edits, true);
    });
}

/// In a block of one period even a fixed cell may be the block's own, and is not there at the start.
#[test]
fn a_fixed_cell_within_the_block_is_read_once_it_has_its_value() {
    for factor in ["=MOD(D2,7)+2", "=D2/8", "=E3"] {
        let sheet = sheet(&[
            ("D2:BZ2", "=IF(COLUMN()=0,D4,COLUMN())"),
            ("B3", factor),
            ("D3:BZ3", "=MOD(D2*$B$3+D$2,$B$3+9)"),
            ("D4:BZ4", "=D3+SUM($D3:$BZ3)"),
        ]);
        let all = sheet.extent().unwrap();
        assert_same(&run(&sheet, None, false), &plain(&sheet), all);
    }
}

#[test]
fn a_tall_narrow_block_agrees_with_the_interpreter() {
    #[rustfmt::skip]
    const FORMULAS: &[&str] = &[
        "=C2+1", "=MIN(C2+A4,$A$9)", "=IF(A4>A2,A4,-1)", "=INDEX($A$1:$A$300,MOD(C2+7,300)+1)",
        "=SUM(A4:B4)+C2", "=MAX($A$1:$B$1)+C2", "=C2*3", "=A4/4", "=C4+1", "=C6+1", "=MOD(D3,9)",
    ];
    let typed = select(&["", "7", "-3", "0.5", "text", "=1/0", "99999999999999"][..]);
    let edits = proptest::collection::vec((select(&["A", "C"][..]), 1..300, typed), 0..3);
    for_all(300, (select(FORMULAS), edits), |(formula, edits)| {
        let mut sheet = sheet(&[
            ("A1:B300", "=MOD(ROW()*37,101)"),
            ("C2:D2", "1"),
            ("C4:C298/2", formula),
            ("D3:D297/2", "=C2+A3"),
        ]);
        for (col, row, typed) in edits {
            put(&mut sheet, &format!("{col}{row}"), typed);
        }
        let (fast, plain) = (run(&sheet, None, false), plain(&sheet));
        assert_same(&fast, &plain, sheet.extent().unwrap());
        assert_eq!(fast.stats().evaluated, plain.stats().evaluated);
    });
}

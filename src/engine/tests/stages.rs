//! Stages that are copied down, held to the interpreter before and after an edit.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::fast_paths::{assert_same, plain, run};
use super::*;
use crate::engine::tiles::Tile;
use crate::seeded::for_all;

/// The columns of a row, and its formula. `{a}` is the row above, `{p}` its own row a period
/// earlier, `{t}` the row three above, and `{r}` its own.
const ROWS: [(&str, &str, &str); 8] = [
    ("D", "P", "=MOD(D{a}*7+D{p}+$B{a},1000)"),
    ("D", "P", "=QUOTIENT(D{a}*977+E{r},1000)"),
    ("D", "F", "=IF(D{a}>D{t},1,IF(D{a}<D{t},-1,E{r}))"),
    ("D", "P", "=INDEX($D{t}:$P{t},MOD($B{p}+D$1,13)+1)+1"),
    ("B", "B", "=MOD(SUM($D{a}:$P{a})+B{p},97)"),
    ("B", "B", "=MAX($B{t}:$B{a})+LEN(D{t})"),
    ("B", "B", "=MOD(B{p}+3,11)"),
    ("C", "C", "=IF(MOD(D{t},2)=0,\"OK\",\"wrong\")"),
];

fn stage(rows: &[(&str, &str, &str)], count: usize) -> Sheet {
    let (period, mut sheet) = (rows.len(), sheet(&[("D1:P1", "=COLUMN()")]));
    put(
        &mut sheet,
        &format!("B2:P{}", period + 1),
        "=MOD(ROW()*COLUMN(),89)",
    );
    for (row, (left, right, formula)) in (period + 2..).zip(rows) {
        let places = [("{a}", 1), ("{p}", period), ("{t}", 3), ("{r}", 0)];
        let formula = places.iter().fold(formula.to_string(), |text, (mark, up)| {
            text.replace(mark, &(row - up).to_string())
        });
        let last = row + (count - 1) * period;
        put(
            &mut sheet,
            &format!("{left}{row}:{right}{last}/{period}"),
            &formula,
        );
    }
    sheet
}

#[test]
fn a_copied_stage_agrees_with_the_interpreter() {
    let typed = select(&["5", "-3", "0.5", "x", "=1/0", "=10^15"][..]);
    let edit = (any::<[Index; 2]>(), typed);
    let cases = (
        vec(select(&ROWS[..]), 13..24),
        2..140usize,
        any::<bool>(),
        edit,
    );
    for_all(24, cases, |(rows, count, forgets, ([row, col], typed))| {
        let mut sheet = stage(&rows, count);
        let (all, most_kept) = (sheet.extent().unwrap(), if forgets { 0 } else { u64::MAX });
        let run = |sheet: &Sheet, before| {
            Values::new(
                book(sheet.clone()),
                before,
                Settings::default(),
                most_kept,
                &(),
            )
            .unwrap()
        };
        let values = run(&sheet, None);
        assert_same(&values, &plain(&sheet), all);
        let [row, col] = [row.index(all.height() as usize), 1 + col.index(15)];
        put(
            &mut sheet,
            &Pos::new(row as u32, col as u32).to_string(),
            typed,
        );
        assert_same(&run(&sheet, Some(&values)), &plain(&sheet), all);
    });
}

#[test]
fn a_stage_is_one_block_and_an_edit_leaves_two() {
    let mut rows = [ROWS[0], ROWS[1], ROWS[4], ROWS[0], ROWS[0]].repeat(20);
    rows[99] = ROWS[7];
    let blocks = |sheet: &Sheet| {
        let (tiles, graph) = align::into_blocks(Tile::of_book(&book(sheet.clone())));
        let graph = graph.unwrap();
        let all = graph.groups.iter();
        let all = all.filter_map(|group| block::Block::new(group, &tiles, &graph));
        let copied = all.filter(|block| block.period == 100 && block.count > 1);
        Vec::from_iter(copied.map(|block| (block.lines.len(), block.count)))
    };
    let mut sheet = stage(&rows, 50);
    assert_eq!(blocks(&sheet), [(100, 50)]);
    put(&mut sheet, "E2102", "5");
    assert_eq!(blocks(&sheet), [(100, 20), (100, 29)]);
}

#[test]
fn totals_by_label_over_a_stage_agree_with_the_interpreter() {
    let rows = [ROWS[0], ROWS[1], ROWS[4], ROWS[3]].repeat(4);
    let condition = select(&["\"add\"", "\"<>add\"", "-1", "\"none\"", "--1"][..]);
    let typed = select(&["add", "-1", "0.5", "=1/0", "=10^14", "=D400"][..]);
    let edits = vec((select(&["A", "D", "E"][..]), 18..330, typed), 0..3);
    let cases = (condition, edits, any::<bool>());
    for_all(60, cases, |(condition, edits, forgets)| {
        let mut sheet = stage(&rows, 20);
        put(&mut sheet, "A18:A322/16", "add");
        put(&mut sheet, "A19:A323/16", "-1");
        put(&mut sheet, "A21:A325/16", "=IF(D21>40,1,-1)");
        for (cells, col) in [("D400", "D"), ("E401:G401", "E")] {
            let total = format!("=SUMIF($A$18:$A$337,{condition},{col}$18:{col}$337)");
            put(&mut sheet, cells, &total);
        }
        let mut tiles = Tile::of_book(&book(sheet.clone()));
        totals::hide(&mut tiles, 1);
        assert_eq!(tiles.iter().filter(|tile| tile.hidden).count(), 2);
        for (col, row, typed) in edits {
            put(&mut sheet, &format!("{col}{row}"), typed);
        }
        let all = sheet.extent().unwrap();
        assert_same(&run(&sheet, None, forgets), &plain(&sheet), all);
    });
}

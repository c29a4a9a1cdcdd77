use encoding_rs::{SHIFT_JIS, WINDOWS_1252};

use super::fills::{MAX_ENTRIES, MAX_VALUES};
use super::*;
use crate::expr;

const SMALL: &str = "title.en = \"Ten\"\ntitle.ja = \"十の階乗\"\nexpression = \"10!\"\n";

fn read(text: &str) -> Result<Lesson, LessonError> {
    Lesson::from_bytes("mine", text.as_bytes())
}

fn fill(keys: &str) -> String {
    format!("[[fill]]\n{}\n", keys.replace("; ", "\n"))
}

#[test]
fn every_built_in_file_is_complete() {
    for (name, text) in FILES {
        let lesson = Lesson::parse(name, text).unwrap_or_else(|error| panic!("{name}: {error}"));
        for words in [&lesson.title, &lesson.notes] {
            assert!(
                !words.to_string().is_empty()
                    && !words.text(Language::japanese()).is_ascii()
                    && words.text(Language::japanese()) != words.to_string(),
                "{name} needs both languages"
            );
        }
        assert!(lesson.result.is_some(), "{name} needs a result");
        assert!(
            expr::parse(name).is_err(),
            "{name} would hide an expression"
        );
    }
    assert_eq!(Lesson::all().len(), FILES.len());
}

#[test]
fn every_encoding_gives_the_same_lesson() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let (marked, windows) = (format!("\u{feff}{SMALL}"), SMALL.replace('\n', "\r\n"));
    let files: [Vec<u8>; 8] = [
        marked.clone().into(),
        windows.clone().into(),
        SMALL.replace('\n', "\r").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        SHIFT_JIS.encode(&windows).0.into(),
    ];
    for bytes in files {
        let lesson = Lesson::from_bytes("mine", &bytes).unwrap();
        assert_eq!(lesson.title.to_string(), "Ten");
        assert_eq!(lesson.title.text(Language::japanese()), "十の階乗");
        assert_eq!(lesson.expression.unwrap(), "10!");
    }
}

#[test]
fn a_western_code_page_is_refused_and_not_read_as_japanese() {
    for title in ["Napier’s number", "Fakultät", "Études à deux"] {
        let text = format!("expression = \"e\"\ntitle = \"{title}\"\n");
        let error = Lesson::from_bytes("mine", &WINDOWS_1252.encode(&text).0).unwrap_err();
        assert_eq!(error.line, Some(2));
        assert!(
            error.to_string().contains("save the file as UTF-8"),
            "{error}"
        );
    }
}

#[test]
fn a_mistake_is_reported_with_its_line() {
    let answer = |keys| format!("{keys}\n{}", fill("range = 'A1'; value = 1"));
    for (text, line, words) in [
        ("title = 'x'\nexpression = 10!".into(), 2, "quote"),
        (
            "expression = 'e'\ndigit = 5".into(),
            2,
            "did you mean `digits`?",
        ),
        (
            "\nexpression = '2+sqr(2)'".into(),
            2,
            "did you mean 'sqrt'?",
        ),
        ("expression = 'e'\nradix = 7".into(), 2, "power of ten"),
        (
            "expression = 'e'\ndigits = -5".into(),
            2,
            "from 0 to 10000000",
        ),
        (
            "expression = 'e'\ndigits = 5\nsig = 5".into(),
            3,
            "digits and sig cannot be used together",
        ),
        (
            "format = 2\nnovelty = true".into(),
            1,
            "install a newer Ketagrid",
        ),
        ("format =\u{a0}1".into(), 1, "typographic space"),
        (
            "format = 1\n\u{3000}title = 'x'".into(),
            2,
            "typographic space",
        ),
        ("expression = “5!”".into(), 1, "typographic quote"),
        ("digits = １０".into(), 1, "typographic character"),
        (fill("range = 'A1'; radix = 10"), 3, "move it above"),
        ("format = 0".into(), 1, "write format = 1"),
        (fill("range = 'A0'; value = 1"), 2, "is no range"),
        (fill("range = 'A1'"), 2, "exactly one of"),
        (
            fill("range = 'A1'; formula = '=MOD(A2'"),
            3,
            "ends too soon",
        ),
        (
            fill("range = 'A1'; formula = '=MODULO(A2,3)'"),
            3,
            "no function MODULO",
        ),
        (fill("range = 'A1'; formula = '=radix'"), 3, "under [names]"),
        (fill("range = 'A1:A3'; values = [1, 2]"), 3, "3 cells"),
        (fill("range = 'A1'; value = nan"), 3, "finite number"),
        (
            fill("range = 'A1'; value = 1; role = 'cary'"),
            4,
            "did you mean `carry`?",
        ),
        (answer("[answer]\nrow = 'A1:B1'"), 2, "needs its radix"),
        (answer("radix = 10\n[answer]\nrow = 'A1:B2'"), 3, "one row"),
        (answer("[names]\nB2 = 'A1'"), 2, "cannot be a name"),
        (answer("[sheet]\nname = 'a/b'"), 2, "cannot name the sheet"),
        (answer("[translate.jp]\na = 'b'"), 1, "`jp` has no meaning"),
        (answer("[translate.ja]\ncary = '繰り上がり'"), 2, "no cell"),
        (fill("value = 1"), 1, "`range` is missing"),
        ("digits = 1\ndigits = 2".into(), 2, "stands twice"),
        ("```toml\nexpression = 'e'\n```".into(), 1, "copied along"),
        ("format = '1'".into(), 1, "without quotes"),
    ] {
        let error = read(&text).unwrap_err();
        assert_eq!(error.line, Some(line), "{error}");
        assert!(error.to_string().contains(words), "{error}");
        assert!(error.message().text(Language::japanese()).contains("行目"));
    }
    assert!(
        read("")
            .unwrap_err()
            .to_string()
            .contains("nothing to compute")
    );
}

#[test]
fn each_limit_is_met_and_then_passed() {
    let padded = |length| format!("{SMALL}#{}", " ".repeat(length as usize - SMALL.len() - 1));
    let counted = |cells| fill(&format!("range = 'A1:A{cells}'; count_from = 1"));
    let every = |rows| fill(&format!("range = 'A1:A999'; value = 1; every = {rows}"));
    let fills = |count| fill("range = 'A1'; value = 1").repeat(count);
    for (inside, outside, words) in [
        (padded(MAX_BYTES), padded(MAX_BYTES + 1), "4000000 bytes"),
        (
            counted(MAX_VALUES),
            counted(MAX_VALUES + 1),
            "100000 separate values",
        ),
        (every(100), every(101), "1 to 100"),
        (fills(MAX_ENTRIES), fills(MAX_ENTRIES + 1), "2000 fills"),
    ] {
        read(&inside).unwrap();
        let message = read(&outside).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_result_may_leave_out_its_middle() {
    let lesson = read("expression = '20!'\nresult = '243 29...0000'").unwrap();
    assert!(lesson.accepts("2432902008176640000"));
    assert!(!lesson.accepts("2432902008176640001"));
    assert!(!lesson.accepts("24329"));
}

#[test]
fn a_translation_reaches_formulas_and_changes_no_result() {
    let text = [
        "radix = 10\n[sheet]\nname = 'Mine'\n[answer]\nrow = 'A1:B1'\n".to_owned(),
        fill("range = 'A1'; formula = '=COUNTIF(Mine!A2:A4,\"odd\")'"),
        fill("range = 'B1'; formula = '=LEN(Answer!A1)'"),
        fill("range = 'A2:A4'; values = ['odd', 'even', 'odd']"),
        "[translate.ja]\nMine = '自作'\nodd = '奇数'".into(),
    ];
    let lesson = read(&text.concat()).unwrap();
    for (language, word) in [(Language::ENGLISH, "odd"), (Language::japanese(), "奇数")] {
        let values = crate::xlsx::recalc::evaluated(lesson.book(language).unwrap().clone());
        let at = |cell| values.get(values.book().locate(cell).unwrap().first());
        assert_eq!([at("answer"), at("Mine!A2")], ["24".into(), word.into()]);
    }
}

#[test]
fn a_lesson_may_round_or_show_its_repeating_places() {
    let style = |keys| {
        read(&format!("expression = '2/3'\n{keys}"))
            .unwrap()
            .request
            .style
    };
    assert!(style("digits = 3\nround = true").round && style("repeating = true").repeating);
}

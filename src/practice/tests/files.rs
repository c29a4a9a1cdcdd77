use crate::practice::Pupils;
use crate::practice::file_names::file_names;

#[test]
fn every_pupil_gets_a_file_of_their_own_that_windows_takes() {
    let long = "あ".repeat(100);
    let (names, files): (Vec<&str>, Vec<&str>) = [
        ("Ann", "Ann"),
        ("ann", "ann (2)"),
        ("Ann (2)", "Ann (2) (2)"),
        ("Key", "Key (2)"),
        ("../a\\b:c?", "_a_b_c_"),
        ("con", "_con"),
        ("LPT1.x", "_LPT1.x"),
        ("Connor Jr. ", "Connor Jr"),
        ("~$x", "$x"),
        ("???", "pupil-10"),
        (&long, &long[..90]),
    ]
    .into_iter()
    .unzip();
    let pupils = Pupils::Named(names.into_iter().map(Into::into).collect());
    let files = Vec::from_iter(files.iter().map(|stem| format!("{stem}.xlsx")));
    assert_eq!(file_names(&pupils), files);
}

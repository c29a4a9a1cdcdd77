//! True digits made with mpmath, for the tests of this module and of the grid.

use crate::words::Style;

pub(crate) struct Case {
    pub(crate) text: &'static str,
    /// Either `digits` or `sig` is set.
    pub(crate) style: Style,
    pub(crate) value: &'static str,
}

pub(crate) fn cases() -> impl Iterator<Item = Case> {
    let lines = include_str!("../../../tests/data/reference.tsv").lines();
    lines.filter(|line| !line.starts_with('#')).map(|line| {
        let fields: Vec<_> = line.split('\t').collect();
        let count = |option| (fields[1] == option).then(|| fields[2].parse().unwrap());
        Case {
            text: fields[0],
            style: Style {
                digits: count("digits"),
                sig: count("sig"),
                ..Style::default()
            },
            value: fields[3],
        }
    })
}

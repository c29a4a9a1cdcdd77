//! A class's marks: pupils by problems, and which rules are common.

use super::marking::{Mark, Marks, Outcome, PROBLEM, PUPIL};
use super::rules::Rule;
use crate::words::{Message, message};
use crate::xlsx::csv_text;

#[derive(Clone, Debug, Default)]
pub(crate) struct Class {
    /// Each sheet with its file's name.
    pub(crate) sheets: Vec<(String, Marks)>,
}

/// How often a rule was followed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tally {
    pub(crate) rule: Rule,
    /// What stands for the rule in the table of the class.
    pub(crate) letter: char,
    /// The places in [`Class::sheets`] of those who follow it.
    pub(crate) pupils: Vec<usize>,
    pub(crate) problems: usize,
}

impl Class {
    pub(crate) const RIGHT: char = '✓';
    pub(crate) const WRONG: char = '×';
    pub(crate) const BLANK: char = '-';
    pub(crate) const LOST: char = '?';

    /// The most problems on any sheet.
    pub(crate) fn problems(&self) -> usize {
        let counts = self.sheets.iter().map(|(_, marks)| marks.problems.len());
        counts.max().unwrap_or(0)
    }

    /// The rules that anyone follows, with that of the most pupils first.
    pub(crate) fn common_rules(&self) -> Vec<Tally> {
        let tally = |rule| {
            let count = |(_, marks): &(String, Marks)| marks.count(Outcome::Wrong(Some(rule)));
            let counts = Vec::from_iter(self.sheets.iter().map(count));
            Tally {
                rule,
                letter: Self::WRONG,
                pupils: (0..counts.len()).filter(|&at| counts[at] > 0).collect(),
                problems: counts.iter().sum(),
            }
        };
        let mut tallies = Vec::from(Rule::ALL.map(tally));
        tallies.retain(|tally| tally.problems > 0);
        tallies.sort_by_key(|tally| std::cmp::Reverse((tally.pupils.len(), tally.problems)));
        for (tally, letter) in tallies.iter_mut().zip('A'..) {
            tally.letter = letter;
        }
        tallies
    }

    /// What stands for `mark` in the table.
    pub(crate) fn sign(mark: &Mark, common: &[Tally]) -> char {
        match mark.outcome {
            Outcome::Right => Self::RIGHT,
            Outcome::Blank => Self::BLANK,
            Outcome::Lost => Self::LOST,
            Outcome::Wrong(rule) => {
                let tally = common.iter().find(|tally| Some(tally.rule) == rule);
                tally.map_or(Self::WRONG, |tally| tally.letter)
            }
        }
    }

    /// What the signs other than letters mean.
    pub(crate) fn legend(&self) -> Message {
        let signs = [Self::RIGHT, Self::WRONG, Self::BLANK, Self::LOST];
        let [right, wrong, blank, lost] = signs.map(String::from);
        let legend = message!(class_legend, right, wrong, blank);
        let mut sheets = self.sheets.iter();
        match sheets.any(|(_, marks)| marks.count(Outcome::Lost) > 0) {
            true => message!(class_legend_lost, legend, lost),
            false => legend,
        }
    }
}

impl Tally {
    pub(crate) fn extent(&self) -> Message {
        message!(
            class_extent,
            pupils = self.pupils.len(),
            problems = self.problems
        )
    }
}

impl Marks {
    /// The name of the sheet's `file`, and the pupil's own where that does not show it.
    pub(crate) fn label(&self, file: &str) -> String {
        let letters = |text: &str| {
            text.to_lowercase()
                .replace(|c: char| !c.is_alphanumeric(), "")
        };
        match letters(file).contains(&letters(&self.pupil)) {
            true => file.to_owned(),
            false => format!("{file} ({})", self.pupil),
        }
    }
}

/// The columns that a class adds to a CSV file.
impl Class {
    pub(crate) fn csv_header(&self, common: &[Tally]) -> Vec<String> {
        let problems = (1..=self.problems()).map(|number| format!("{PROBLEM}{number}"));
        let rules = common.iter().map(|tally| tally.rule.name().to_owned());
        [PUPIL.into()]
            .into_iter()
            .chain(problems)
            .chain(rules)
            .collect()
    }

    /// Each problem's outcome or rule, and then how often each of the `common` rules was followed.
    pub(crate) fn csv_row(&self, marks: &Marks, common: &[Tally]) -> Vec<String> {
        let word = |mark: &Mark| mark.outcome.rule().map_or(mark.outcome.name(), Rule::name);
        let problem = |index: usize| marks.problems.get(index).map_or("", word).to_owned();
        let count = |tally: &Tally| marks.count(Outcome::Wrong(Some(tally.rule))).to_string();
        let row = [csv_text(&marks.pupil).into()].into_iter();
        let row = row.chain((0..self.problems()).map(problem));
        row.chain(common.iter().map(count)).collect()
    }

    /// A whole file, with the byte-order mark that Excel needs.
    pub(crate) fn csv(&self) -> csv::Result<Vec<u8>> {
        let (common, mut bytes) = (self.common_rules(), Vec::from("\u{feff}"));
        let mut writer = csv::Writer::from_writer(&mut bytes);
        let header = ["file", "score", "out_of"].map(String::from);
        writer.write_record(header.into_iter().chain(self.csv_header(&common)))?;
        for (file, marks) in &self.sheets {
            let (right, of) = marks.score();
            let first = [csv_text(file).into(), right.to_string(), of.to_string()];
            writer.write_record(first.into_iter().chain(self.csv_row(marks, &common)))?;
        }
        writer.flush()?;
        drop(writer);
        Ok(bytes)
    }
}

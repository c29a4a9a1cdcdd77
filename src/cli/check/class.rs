//! Worksheets as `check` prints them: one pupil's marks, and the class.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::print::aligned;
use crate::cli::say::{self, printable};
use crate::practice::{Class, Mark, Marks, Rule};
use crate::words::message;

/// Pupils by problems, and under that the rules, the commonest first.
pub(super) fn table(class: &Class, out: &mut dyn Write) -> io::Result<()> {
    let (common, problems) = (class.common_rules(), class.problems());
    let row = |first: String, score: String, entry: &dyn Fn(usize) -> String| {
        let entries = (0..problems).map(entry);
        Vec::from_iter(
            [first, score]
                .into_iter()
                .chain(entries)
                .chain([String::new()]),
        )
    };
    let headings = [message!(cli_check_file), message!(cli_check_score)];
    let [file, score] = headings.map(say::text);
    let mut rows = vec![row(file, score, &|index| (index + 1).to_string())];
    for (file, marks) in &class.sheets {
        let (right, of) = marks.score();
        let sign = |index| {
            marks
                .problems
                .get(index)
                .map(|mark| Class::sign(mark, &common))
        };
        let sign = |index| String::from_iter(sign(index));
        rows.push(row(
            printable(&marks.label(file)),
            format!("{right}/{of}"),
            &sign,
        ));
    }
    aligned(&rows, out)?;
    writeln!(out, "\n{}", say::text(class.legend()))?;
    for tally in common {
        let (rule, how) = (tally.rule.name(), tally.rule.description());
        let line = message!(class_rule, rule, extent = tally.extent(), how);
        writeln!(out, "{} {}", tally.letter, say::text(line))?;
    }
    Ok(())
}

pub(super) fn problems(marks: &Marks) -> Value {
    let problem = |mark: &Mark| {
        let work = mark.work.as_ref();
        json!({
            "number": mark.number,
            "problem": work.map(|work| work.problem.to_string()),
            "answer": work.map(|work| work.answer.result.to_string()),
            "written": work.map(|work| &work.written).filter(|text| !text.is_empty()),
            "outcome": mark.outcome.name(),
            "rule": mark.outcome.rule().map(Rule::name),
        })
    };
    marks.problems.iter().map(problem).collect()
}

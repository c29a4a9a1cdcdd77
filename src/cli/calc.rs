//! `calc`: the answer.

use std::io::Write;

use clap::Args;

use super::compute;
use super::exit::{self, Exit, Outcome};
use super::options::Job;
use super::say::{self, examples, help};
use crate::document::{Basis, DocumentError};
use crate::expr::{DECLARATIONS, Topic};
use crate::words::message;

const EXAMPLES: &[&str] = &[
    "calc \"70!\"",
    "calc \"13^271 mod 162653\"",
    "calc pi --digits 100 --group 5",
    "calc 268435457800737937 --base 16",
    "calc homework.xlsx --answer C72:L72",
];

#[derive(Args)]
#[command(about = help(message!(help_calc)), after_help = functions() + &examples(EXAMPLES))]
pub(super) struct Arguments {
    #[command(flatten)]
    job: Job,
    #[arg(long, value_name = "RANGE", help = help(message!(help_calc_answer)))]
    #[arg(help_heading = help(message!(help_heading_answer)))]
    answer: Option<String>,
}

/// Each topic's functions, with their lines of help.
fn functions() -> String {
    let width = DECLARATIONS
        .iter()
        .map(|row| row.usage().chars().count())
        .max();
    let (mut text, width) = (String::new(), width.unwrap_or(0));
    for &topic in Topic::ALL {
        text += &format!("{}:\n", say::text(topic.into()));
        for row in DECLARATIONS.iter().filter(|row| row.topic == topic) {
            text += &format!("  {:width$}  {}\n", row.usage(), say::text(row.help()));
        }
        text += "\n";
    }
    text
}

pub(super) fn run(Arguments { job, answer }: Arguments, out: &mut dyn Write) -> Outcome {
    let needs_grid = job.checks.verify || answer.is_some();
    let document = compute::evaluate(job.draft(answer)?, needs_grid, job.checks)?;
    if document.answer.is_none() && document.status.reason().is_none() {
        return Err(DocumentError::NoAnswer.into());
    }
    let mut faults = compute::faults(&document, job.checks)?;
    // The planner promises true digits, so a grid of its own that is at fault gives none.
    let withheld = document.basis == Basis::Planned && !faults.is_empty();
    if let Some(answer) = document.answer.as_ref().filter(|_| !withheld) {
        exit::unless_closed(writeln!(out, "{answer}").and_then(|()| out.flush()))?;
    }
    faults.extend(document.missed_result());
    let exit = match faults.is_empty() {
        false => Exit::Fault,
        true if document.own_certainty().is_doubtful() => Exit::Unproved,
        true => Exit::Done,
    };
    faults.into_iter().for_each(say::warn);
    document.caveats().into_iter().for_each(say::note);
    // The program ends here, which frees a large grid sooner than taking it apart would.
    std::mem::forget(document);
    Ok(exit)
}

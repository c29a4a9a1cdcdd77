//! `practice`: a worksheet for each pupil, and the key.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum, ValueHint};

use super::exit::{Exit, Failure, Outcome};
use super::input;
use super::progress::Meter;
use super::say::{self, examples, help, printable};
use crate::expr::fold;
use crate::files;
use crate::practice::{self, Carries, PracticeError, Pupils, Request, Set};
use crate::roster::{self, RosterError};
use crate::words::{Setting, message, shortened};

const EXAMPLES: &[&str] = &[
    "practice \"###*##\" -o week-3",
    "practice \"#00#-###\" --names class.csv --carries some -o week-4",
    "practice \"#### div ##\" --exact --copies 30 --count 6 -o week-5",
];

#[derive(Args)]
#[command(about = help(message!(help_practice)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[arg(help = help(message!(help_practice_pattern)))]
    pattern: String,
    #[arg(help = help(message!(help_practice_output)))]
    #[arg(short, long, value_name = "FOLDER", value_hint = ValueHint::DirPath)]
    output: PathBuf,
    #[arg(help = help(message!(help_practice_count)))]
    #[arg(long, value_name = "N", value_parser = whole, default_value_t = Request::USUAL_COUNT.into())]
    count: u64,
    #[arg(help = help(message!(help_practice_copies)))]
    #[arg(long, value_name = "N", value_parser = whole, default_value_t = 1)]
    copies: u64,
    #[arg(help = help(message!(help_practice_names)))]
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with = "copies")]
    names: Option<PathBuf>,
    #[arg(help = help(message!(help_practice_sheet)))]
    #[arg(long, value_name = "NAME", requires = "names")]
    sheet: Option<String>,
    #[arg(help = help(message!(help_practice_encoding)))]
    #[arg(long, value_name = "NAME", requires = "names")]
    encoding: Option<String>,
    #[arg(help = help(message!(help_practice_seed)))]
    #[arg(long, value_name = "N", value_parser = whole)]
    seed: Option<u64>,
    #[arg(help = help(message!(help_practice_exact)))]
    #[arg(long)]
    exact: bool,
    #[arg(help = help(message!(help_practice_carries)))]
    #[arg(long, value_name = "WHICH", ignore_case = true, default_value = "any")]
    carries: Which,
    #[arg(help = help(message!(help_practice_no_hints)))]
    #[arg(long)]
    no_hints: bool,
    #[arg(help = help(message!(help_practice_force)))]
    #[arg(long)]
    force: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Which {
    None,
    Some,
    Any,
}

fn whole(typed: &str) -> Result<u64, String> {
    let plain: String = typed.chars().map(fold).collect();
    (plain.trim().parse()).map_err(|_| say::text(message!(practice_not_whole)))
}

impl From<PracticeError> for Failure {
    fn from(error: PracticeError) -> Self {
        error.message().into()
    }
}

pub(super) fn run(arguments: Arguments, out: &mut dyn Write) -> Outcome {
    let (folder, request) = (&arguments.output, arguments.request()?);
    let set = Set::draw(request, &Meter::new(message!(progress_drawing)))?;
    let meter = Meter::new(message!(progress_writing));
    files::save_set(folder, &set, arguments.force, say::language(), &meter)?;
    drop(meter);
    let (folder, seed) = (folder.display().to_string(), set.request.seed.to_string());
    let wrote = message!(practice_wrote, summary = set.summary(), folder, seed);
    writeln!(out, "{}", printable(&say::text(wrote)))?;
    if let Pupils::Named(names) = &set.request.pupils {
        let names = shortened(&names.join(", "), 70);
        let pupils = say::text(message!(practice_names_read, names));
        writeln!(out, "{}", printable(&pupils))?;
    }
    Ok(Exit::Done)
}

impl Arguments {
    fn request(&self) -> Result<Request, Failure> {
        let any_seed = || practice::short_seed(RandomState::new().hash_one(()));
        let capped = |number: u64| number.try_into().unwrap_or(u32::MAX);
        Ok(Request {
            count: capped(self.count),
            pupils: match &self.names {
                Some(path) => Pupils::Named(self.roster(path).map_err(|error| error.message())?),
                None => Pupils::Copies(capped(self.copies)),
            },
            exact: self.exact,
            carries: match self.carries {
                Which::None => Carries::None,
                Which::Some => Carries::Some,
                Which::Any => Carries::Any,
            },
            hints: !self.no_hints,
            ..Request::new(
                input::bare(&self.pattern),
                self.seed.unwrap_or_else(any_seed),
            )
        })
    }

    fn roster(&self, path: &Path) -> Result<Vec<String>, RosterError> {
        let (mut hints, meter) = (roster::hints(), Meter::new(message!(progress_reading)));
        for (setting, typed) in [
            (Setting::Sheet, &self.sheet),
            (Setting::Encoding, &self.encoding),
        ] {
            typed
                .iter()
                .try_for_each(|typed| hints.set(setting, typed))?;
        }
        let table = files::open_table(path, &hints, &[], &meter)?;
        table.notes.iter().cloned().for_each(say::note);
        roster::names(&table, &meter)
    }
}

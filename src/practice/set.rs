//! A class's worksheets and their key, as files.

use super::arrangement::Arrangement;
use super::draw::deal;
use super::error::PracticeError;
use super::file_names::{KEY_FILE, file_names};
use super::form::Form;
use super::hints::hints;
use super::marking::{KEY, PROBLEM, PUPIL, REMAINDER, RESULT};
use super::pattern::Pattern;
use super::problem::Problem;
use super::request::{Carries, MOST_PROBLEMS, MOST_PUPILS, Pupils, Request};
use crate::sheet::Operation;
use crate::watch::{Progress, Watcher};
use crate::words::{Language, Message, message};
use crate::xlsx::{Key, KeyEntry, PupilSheet, Sum};

#[derive(Clone, Debug)]
pub(crate) struct Set {
    pub(crate) request: Request,
    /// Each pupil's problems.
    pub(crate) sheets: Vec<Vec<Problem>>,
    /// The name of each pupil's file, and last that of the key.
    pub(crate) files: Vec<String>,
    form: Form,
    arrangement: Arrangement,
}

impl Set {
    pub(crate) fn draw(request: Request, watcher: &dyn Watcher) -> Result<Self, PracticeError> {
        let pattern = Pattern::parse(&request.pattern)?;
        if !(1..=MOST_PROBLEMS).contains(&request.count) {
            return Err(PracticeError::Count);
        }
        if !(1..=MOST_PUPILS as usize).contains(&request.pupils.count()) {
            return Err(PracticeError::Pupils);
        }
        let sheets = deal(&pattern, &request, watcher)?;
        let form = Form::new(&pattern, request.exact)?;
        Ok(Self {
            sheets,
            files: [file_names(&request.pupils), vec![KEY_FILE.into()]].concat(),
            arrangement: Arrangement::new(request.count, form.size()),
            form,
            request,
        })
    }

    /// How much it comes to, in a few words.
    pub(crate) fn summary(&self) -> Message {
        let (sheets, count) = (self.sheets.len(), self.request.count);
        message!(
            practice_summary,
            sheets,
            count,
            pages = self.arrangement.pages
        )
    }

    /// The part of a pupil's sheet that prints on its first page, without the hints.
    pub(crate) fn first_page(&self, pupil: usize, language: Language) -> PupilSheet {
        let count = self.arrangement.per_page().min(self.request.count);
        self.worksheet(
            pupil,
            &self.sheets[pupil][..count as usize],
            false,
            language,
        )
    }

    /// The contents of each of [`Self::files`], one at a time.
    pub(crate) fn workbooks(
        &self,
        language: Language,
        watcher: &dyn Watcher,
    ) -> impl Iterator<Item = Result<Vec<u8>, PracticeError>> {
        (0..self.files.len()).map(move |index| {
            watcher.update(Progress::of(index as u64, self.files.len() as u64))?;
            Ok(match self.sheets.get(index) {
                Some(all) => (self.worksheet(index, all, self.request.hints, language)).write()?,
                None => self.key(language).write()?,
            })
        })
    }

    fn name(&self, pupil: usize) -> &str {
        match &self.request.pupils {
            Pupils::Named(names) => &names[pupil],
            Pupils::Copies(_) => "",
        }
    }

    fn title(&self) -> Message {
        match self.form.page.operation {
            Operation::Add => message!(worksheet_addition),
            Operation::Subtract => message!(worksheet_subtraction),
            Operation::Multiply => message!(worksheet_multiplication),
            Operation::Divide => message!(worksheet_division),
            Operation::Root => message!(worksheet_roots),
        }
    }

    fn worksheet(
        &self,
        pupil: usize,
        problems: &[Problem],
        has_hints: bool,
        language: Language,
    ) -> PupilSheet {
        let sum = |(number, problem): (u32, &Problem)| {
            let form = self.form.moved(self.arrangement.corner(number - 1));
            let remainder = (form.remainder).map(|cells| (format!("{REMAINDER}{number}"), cells));
            Sum {
                expression: (format!("{PROBLEM}{number}"), problem.to_string()),
                result: (format!("{RESULT}{number}"), form.result()),
                remainder,
                printed: form.printed(problem),
                guide: form.guide(),
                hints: match has_hints {
                    true => hints(&form, problem),
                    false => Vec::new(),
                },
                page: form.page,
            }
        };
        PupilSheet {
            language,
            title: self.title(),
            number: pupil + 1,
            pupil: (PUPIL.into(), self.name(pupil).into()),
            asks_for_points: problems[0].has_point(),
            side: self.arrangement.side,
            columns: self.arrangement.columns(),
            breaks: self.arrangement.breaks(),
            sums: (1..).zip(problems).map(sum).collect(),
        }
    }

    fn key(&self, language: Language) -> Key {
        let solved = |problem: &Problem| {
            let answer = problem.answer().map(Message::from).unwrap_or_default();
            (problem.printed(), answer.text(language))
        };
        let entry = |(pupil, problems): (usize, &Vec<Problem>)| KeyEntry {
            pupil: self.name(pupil).into(),
            file: self.files[pupil].clone(),
            problems: problems.iter().map(solved).collect(),
        };
        Key {
            language,
            name: KEY,
            title: message!(key_title, title = self.title()),
            recipe: self.recipe(),
            entries: self.sheets.iter().enumerate().map(entry).collect(),
        }
    }

    /// All that it takes to draw the same problems again.
    fn recipe(&self) -> Message {
        let Request {
            pattern,
            count,
            seed,
            ..
        } = &self.request;
        let parts = [
            message!(
                key_recipe,
                pattern = pattern.trim(),
                count,
                seed = seed.to_string()
            ),
            match self.request.exact {
                true => message!(key_exact),
                false => Message::default(),
            },
            match self.request.carries {
                Carries::None => message!(key_no_carries),
                Carries::Some => message!(key_some_carries),
                Carries::Any => Message::default(),
            },
        ];
        Message::joined(parts, Message::verbatim(" · "))
    }
}

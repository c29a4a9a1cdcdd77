//! Which sums open on paper, and the way from radix 10 on paper up to the ordinary grid.

use std::sync::Arc;

use super::command::Command;
use super::model::State;
use super::opening::Opening;
use crate::direct;
use crate::document::{Options, Source};
use crate::expr::{self, Expr, Function, Kind, Operator};
use crate::lesson::Lesson;
use crate::methods::{Request, paper_radixes};
use crate::sheet::Radix;
use crate::words::Style;

/// A small sum has no longer number, no more numbers, and no more places than this.
const SMALL: u64 = 10;
/// To which a quotient or a root that does not end is worked, unless places are asked for.
const FEW_PLACES: u64 = 4;

/// How an expression goes on paper.
pub(super) struct OnPaper {
    request: Request,
    pub(super) radixes: Vec<Radix>,
    /// A pupil would be set it, and no digit of its answer is lost on paper.
    is_small: bool,
}

impl OnPaper {
    pub(super) fn of(tree: &Expr, asked: &Request) -> Option<Self> {
        let mut request = asked.clone();
        let needs_places = asked.style.digits.is_none()
            && matches!(
                tree.kind,
                Kind::Binary(Operator::Divide, ..) | Kind::Call(Function::Sqrt, _)
            );
        request.paper = true;
        if needs_places {
            request.style.digits = Some(FEW_PLACES);
        }
        let radixes = paper_radixes(tree, &request).ok()?;
        let mut places = asked.style.digits.unwrap_or(0);
        if needs_places {
            let usual = direct::answer(tree, &Style::default(), &()).ok()?.text;
            places = usual
                .split_once('.')
                .map_or(0, |(_, rest)| rest.len() as u64);
            request.style.digits = Some(if places <= SMALL { places } else { FEW_PLACES });
        }
        let numbers = Vec::from_iter(tree.nodes().filter_map(Expr::literal));
        let lengths = numbers.iter().map(|number| number.plain().len() as u64);
        let sizes = lengths.chain([places, numbers.len() as u64]);
        Some(Self {
            is_small: sizes.max() <= Some(SMALL),
            request,
            radixes,
        })
    }

    /// Whether it opens on paper without being asked to. An option of the grid's asks for the grid.
    pub(super) fn is_usual(&self, options: &Options) -> bool {
        let request = &options.request;
        self.is_small
            && (request.radix, request.method, options.engine) == (None, None, None)
            && (request.room.is_none() && options.answer.is_none())
    }
}

/// The options that the typed `text` is laid out with. What cannot go on paper goes on the
/// ordinary grid, and `asked` then no longer asks for paper.
pub(super) fn for_typed(text: &str, asked: &mut Options) -> Options {
    let on_paper = expr::parse(text).ok();
    let on_paper = on_paper.and_then(|tree| OnPaper::of(&tree, &asked.request));
    let radix = asked.request.radix.unwrap_or(Radix::TEN);
    match on_paper {
        Some(own)
            if own.radixes.contains(&radix) && (asked.request.paper || own.is_usual(asked)) =>
        {
            let (request, others) = (own.request, asked.clone());
            return Options { request, ..others };
        }
        // The radix was that of an earlier sum on paper.
        None if asked.request.paper => asked.request.radix = None,
        _ => {}
    }
    asked.request.paper = false;
    asked.clone()
}

impl State {
    /// Lays what is shown out on paper at `radix`, or without one on the ordinary grid.
    pub(super) fn cross(&mut self, radix: Option<Radix>) {
        let Some(shown) = self.session.as_ref().map(|session| &session.shown) else {
            return;
        };
        let set = |request: &mut Request| {
            request.paper = radix.is_some();
            request.radix = radix.filter(|&radix| radix != Radix::TEN);
        };
        let opening = match shown.opening.clone() {
            Opening::Document(Source::Lesson(mut lesson), mut options) => {
                let mut request = options.over(&lesson.request).request;
                set(&mut request);
                // A lesson on the grid gets back the radix that its notes speak of.
                let own = Lesson::named(&lesson.name).filter(|own| !own.request.paper);
                if let (None, Some(own)) = (radix, own) {
                    request.radix = own.request.radix;
                }
                (Arc::make_mut(&mut lesson).request, options.request) =
                    (request, Request::default());
                Opening::Document(Source::Lesson(lesson), options)
            }
            Opening::Typed(text, mut options)
            | Opening::Document(Source::Expression(text), mut options) => {
                set(&mut options.request);
                match radix.is_some() && !shown.radixes.is_empty() {
                    true => Opening::Typed(text, options),
                    // On paper this is refused, with the reason.
                    false => Opening::Document(Source::Expression(text), options),
                }
            }
            _ => return,
        };
        self.run(Command::Open(opening));
    }
}

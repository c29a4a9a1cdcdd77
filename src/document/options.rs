//! How a source is to be computed.

use crate::engine::Settings;
use crate::expr::{Expr, Kind};
use crate::methods::{Method, Request};
use crate::sheet::Recipe;
use crate::words::{Remedy, Setting, Style};

/// What computes the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Engine {
    Grid,
    Direct,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    /// What is set here overrides a lesson's own options.
    pub(crate) request: Request,
    /// Without one: the grid up to its usual work limit, and `direct` past that.
    pub(crate) engine: Option<Engine>,
    pub(crate) settings: Settings,
    /// A range to read the answer from, in place of the one that the sheet names.
    pub(crate) answer: Option<String>,
}

impl From<Request> for Options {
    fn from(request: Request) -> Self {
        Self {
            request,
            ..Self::default()
        }
    }
}

impl Options {
    /// These options, with what they leave unset taken from a lesson's or a workbook's `own`.
    pub(crate) fn over(&self, own: &Request) -> Self {
        let mut merged = self.clone();
        let (request, given) = (&mut merged.request, self.request.style);
        // The notations exclude each other, so one that is given replaces them all.
        let notation = |style: Style| Style {
            round: false,
            ..style.ungrouped()
        };
        if [Style::default(), notation(own.style)].contains(&notation(given)) {
            request.style = own.style;
            request.style.round |= given.round;
        }
        request.style.group = given.group.or(own.style.group);
        request.paper |= own.paper;
        request.radix = request.radix.or(own.radix);
        request.method = request.method.or(own.method);
        request.room = request.room.take().or_else(|| own.room.clone());
        merged
    }

    /// Whether `remedy` is a change to these options, and not to an export or a check.
    pub(crate) fn takes(remedy: &Remedy) -> bool {
        Self::default().remedied(remedy).is_some()
    }

    pub(crate) fn remedied(mut self, remedy: &Remedy) -> Option<Self> {
        let request = &mut self.request;
        match remedy {
            Remedy::Set(Setting::Engine, name) if name == "grid" => {
                self.engine = Some(Engine::Grid)
            }
            Remedy::Set(Setting::Engine, _) => self.engine = Some(Engine::Direct),
            Remedy::Set(setting, value) => {
                if matches!(setting, Setting::Digits | Setting::Sig) {
                    (request.style.digits, request.style.sig) = (None, None);
                }
                request.set(*setting, value).ok()?;
            }
            Remedy::TurnOn(setting) => request.set(*setting, "true").ok()?,
            Remedy::LeaveOut(Setting::Engine) => self.engine = None,
            Remedy::LeaveOut(setting) if Request::SETTINGS.contains(setting) => {
                let mut pairs = Vec::from(request.recipe(None));
                pairs.retain(|(key, _)| key != setting.key());
                *request = Request::recorded(&Recipe::from(pairs));
            }
            Remedy::LeaveOut(_) => return None,
        }
        Some(self)
    }
}

/// The methods that compute a constant in `tree`.
pub(crate) fn methods_for(tree: &Expr) -> impl Iterator<Item = Method> {
    let has = move |constant| {
        tree.nodes()
            .any(|node| node.kind == Kind::Constant(constant))
    };
    (Method::ALL.into_iter()).filter(move |method| has(method.constant()))
}

//! A calculation in a page's address, after the `#`: `70!`, `long-division`, `e&digits=5000`.
//!
//! First comes an expression or a lesson's name, which is never taken for a file. Then come options
//! by their names on the command line. `+` is a plus, and `%26` an `&`.

use super::bridge::OnPaper;
use super::opening::Opening;
use crate::document::{Document, Engine, Options, Source};
use crate::lesson::Lesson;
use crate::methods::Request;
use crate::words::{Language, Message, Setting, message, shortened};

/// Beside letters and digits, what a mail program leaves whole within a link.
const PLAIN: &[u8] = b"-._~!*()+,/:;=";

pub(super) struct Link {
    pub(super) opening: Opening,
    pub(super) language: Option<Language>,
    pub(super) verify: bool,
}

impl Link {
    pub(super) fn read(text: &str) -> Result<Self, Message> {
        let mut parts = text.split('&').map(decoded);
        let what = parts.next().unwrap_or_default();
        let (mut options, mut language, mut verify) = (Options::default(), None, false);
        let mut names_paper = false;
        for part in parts.filter(|part| !part.is_empty()) {
            let (name, value) = part.split_once('=').unwrap_or((&part, "true"));
            let name = name.trim_start_matches('-').to_lowercase();
            let refusal = || message!(link_no_value, name = &name, value = shortened(value, 40));
            let setting = Request::SETTINGS.into_iter().find(|s| s.key() == name);
            names_paper |= setting == Some(Setting::Paper);
            match (setting, &*name, &*value.to_lowercase()) {
                (Some(setting), ..) => {
                    (options.request.set(setting, value)).map_err(|e| e.message())?
                }
                (_, "engine", "grid") => options.engine = Some(Engine::Grid),
                (_, "engine", "direct") => options.engine = Some(Engine::Direct),
                (_, "lang", _) => language = Some(Language::of(value).ok_or_else(refusal)?),
                (_, "answer", _) => options.answer = Some(value.to_owned()),
                (_, "verify", "true" | "false") => verify = value.eq_ignore_ascii_case("true"),
                (_, "engine" | "verify", _) => return Err(refusal()),
                // The page has one thread, and always shows a grid's size and time.
                (_, "threads" | "stats", _) => {}
                _ => {
                    let known = Request::SETTINGS.map(Setting::key).join(", ");
                    return Err(message!(link_no_option, name = shortened(&name, 40), known));
                }
            }
        }
        let opening = match what.trim() {
            "" => Opening::napier(options),
            what if names_paper => Opening::Document(Source::of(what)?, options),
            what => Opening::named(Source::of(what)?, options),
        };
        Ok(Self {
            opening,
            language,
            verify,
        })
    }

    /// What gives `document` again, unless only its file can.
    pub(super) fn write(
        opening: &Opening,
        document: &Document,
        on_paper: Option<&OnPaper>,
    ) -> Option<String> {
        let (source, options) = match opening {
            Opening::Document(source, _) => (Some(source), &document.options),
            Opening::Typed(_, asked) if !asked.request.paper => (None, asked),
            Opening::Typed(..) => (None, &document.options),
            _ => return None,
        };
        let pairs = |request: &Request| Vec::<(String, String)>::from(request.recipe(None));
        let request = &options.request;
        let built_in = document.lesson.as_ref().and_then(|lesson| {
            let named = Lesson::named(&lesson.name)?;
            let own = (&named.title, &named.notes, &named.expression);
            (own == (&lesson.title, &lesson.notes, &lesson.expression)).then_some(named)
        });
        let (what, mut parts) = match (built_in, source) {
            (Some(named), _) if pairs(&named.request) == pairs(request) => {
                (&named.name, Vec::new())
            }
            // A link can change a lesson's option, but not leave one out.
            (Some(named), _) if options.over(&named.request).request == *request => {
                (&named.name, pairs(request))
            }
            (_, Some(Source::Lesson(lesson))) if lesson.laid.is_some() => return None,
            (_, Some(Source::Workbook(..) | Source::Book(_))) => return None,
            (_, Some(_)) if !request.paper && on_paper.is_some_and(|own| own.is_usual(options)) => {
                let off = (Setting::Paper.key().into(), "false".into());
                (
                    document.expression.as_ref()?,
                    [pairs(request), vec![off]].concat(),
                )
            }
            _ => (document.expression.as_ref()?, pairs(request)),
        };
        let engine = options.engine.map(|engine| match engine {
            Engine::Grid => "grid".to_owned(),
            Engine::Direct => "direct".to_owned(),
        });
        let others = [
            (Setting::Engine, engine),
            (Setting::Answer, options.answer.clone()),
        ];
        parts.extend(
            others
                .into_iter()
                .filter_map(|(s, value)| Some((s.key().into(), value?))),
        );
        let parts = parts.iter().map(|(name, value)| match &**value {
            "true" => format!("&{name}"),
            _ => format!("&{name}={}", encoded(value)),
        });
        Some(encoded(what) + &String::from_iter(parts))
    }
}

fn encoded(text: &str) -> String {
    let written = |byte: u8| match byte.is_ascii_alphanumeric() || PLAIN.contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    text.bytes().map(written).collect()
}

/// `link` with no stop at its end, which a mail program would take for the sentence's: 70 for 70!.
pub(super) fn guarded(link: &str) -> String {
    match link.as_bytes().last() {
        Some(&last) if !last.is_ascii_alphanumeric() => {
            format!("{}%{last:02X}", &link[..link.len() - 1])
        }
        _ => link.to_owned(),
    }
}

/// A `%` without two hexadecimal digits stands for itself.
fn decoded(text: &str) -> String {
    let mut parts = text.split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        let code = part.get(..2).filter(|code| !code.starts_with('+'));
        match code.and_then(|code| u8::from_str_radix(code, 16).ok()) {
            Some(byte) => bytes.extend([byte].into_iter().chain(part.bytes().skip(2))),
            None => bytes.extend([b'%'].into_iter().chain(part.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_comes_back_from_a_link() {
        crate::seeded::for_all(300, "[ -~é２√]{0,20}", |text: String| {
            let link = guarded(&encoded(&text));
            assert!(!link.contains(['&', '#', ' ', '<', '"']) && !link.ends_with(['!', ')', '.']));
            assert_eq!(decoded(&link), text);
        });
        assert_eq!(decoded("7%+2 %5e%2 %２ 1+1%"), "7%+2 ^%2 %２ 1+1%");
    }
}

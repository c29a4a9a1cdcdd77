//! Why there is no document, or why it cannot do what was asked.

use super::NoGrid;
use super::fit::Fit;
use crate::audit::RowError;
use crate::engine::EngineError;
use crate::expr::{ExprError, Span};
use crate::lesson::LessonError;
use crate::methods::PlanError;
use crate::watch::Cancelled;
use crate::words::Language;
use crate::xlsx::{ReadError, WriteError};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message().text(Language::English))]
pub(crate) enum DocumentError {
    /// Each holds the text of the expression.
    Expression(String, ExprError),
    Plan(String, PlanError),
    Lesson(String, LessonError),
    NearLesson {
        typed: String,
        near: &'static str,
    },
    UnknownFile(String),
    Read(String, ReadError),
    Write(#[from] WriteError),
    /// An export is refused for its size, and fewer places would fit.
    TooLarge(Box<DocumentError>, Fit),
    Engine(#[from] EngineError),
    NoGrid(NoGrid),
    /// This option would change a sheet that is laid out already.
    Fixed(&'static str),
    /// A planned grid failed one of its own checks. Holds what it says.
    Faulty(String),
    NoAnswer,
    NoExpression,
    AnswerRow(#[from] RowError),
    Range(String),
    Sheet {
        typed: String,
        known: Vec<String>,
    },
    Cancelled(#[from] Cancelled),
}

impl DocumentError {
    pub(crate) fn is_cancelled(&self) -> bool {
        match self {
            Self::Plan(_, error) => error.is_cancelled(),
            Self::Cancelled(_)
            | Self::Read(_, ReadError::Cancelled(_))
            | Self::Engine(EngineError::Cancelled(_))
            | Self::Write(
                WriteError::Cancelled(_) | WriteError::Engine(EngineError::Cancelled(_)),
            ) => true,
            _ => false,
        }
    }

    /// The bytes at fault in the text of the expression.
    pub(crate) fn span(&self) -> Option<Span> {
        match self {
            Self::Expression(_, error) => Some(error.span()),
            Self::Plan(_, PlanError::Invalid(error)) => error.span(),
            _ => None,
        }
    }

    /// The expression or the line of a lesson that is at fault, and the place in it.
    pub(crate) fn excerpt(&self) -> Option<(&str, Span)> {
        match self {
            Self::Expression(text, _) | Self::Plan(text, _) => Some((text, self.span()?)),
            Self::Lesson(_, error) => error.excerpt.as_ref().map(|(l, span)| (&**l, span.clone())),
            _ => None,
        }
    }

    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(&self, language: Language) -> String {
        match self {
            Self::Expression(_, error) => error.message().text(language),
            Self::Plan(_, error) => error.message().text(language),
            Self::Lesson(path, error) => format!("{path}: {}", error.message().text(language)),
            Self::Read(path, error) => format!("{}: {}", path, error.message().text(language)),
            Self::Write(error) => error.message().text(language),
            Self::Engine(error) => error.to_string(),
            Self::AnswerRow(error) => error.message().text(language),
            Self::NoGrid(NoGrid::Unplanned(reason @ PlanError::NoGrid(_))) => {
                let remedy = language.pick(
                    "; use calc without --engine grid or --verify",
                    "。direct エンジン専用なので、--engine grid や --verify を付けずに calc を使ってください",
                );
                reason.message().text(language) + remedy
            }
            Self::NoGrid(reason) => reason.message().text(language),
            Self::TooLarge(error, fit) => {
                let stop = language.pick(". ", "。");
                [error.message().text(language), fit.message().text(language)].join(stop)
            }
            Self::NearLesson { typed, near } => language.pick(
                format!("'{typed}' is neither a lesson nor an expression; did you mean '{near}'?"),
                format!("「{typed}」はレッスンでも式でもありません。「{near}」ではありませんか"),
            ),
            Self::UnknownFile(path) => {
                language.pick(
                    format!("{path} is neither a lesson nor a workbook; open a .toml, .xlsx, .xlsm or .ods file"),
                    format!("{path} はレッスンでもブックでもありません。.toml、.xlsx、.xlsm、.ods のファイルを開いてください"),
                )
            }
            Self::Fixed(option) => language.pick(
                format!("this sheet is laid out already, and --{option} cannot change it that way; leave the option out, or give an expression"),
                format!("このシートは作成済みなので、--{option} でそのように変えることはできません。指定を外すか、式を入力してください"),
            ),
            Self::Faulty(fault) => language.pick(
                format!("the grid gives no answer ({fault}); this is a bug in Ketagrid"),
                format!("グリッドから答えが得られません（{fault}）。Ketagrid の不具合です"),
            ),
            Self::NoAnswer => language.pick(
                "the sheet gives no answer; name the row that holds its digits with --answer RANGE, such as --answer C72:L72".into(),
                "このシートには答えがありません。--answer C72:L72 のように、答えの行を指定してください".into(),
            ),
            Self::NoExpression => language.pick(
                "the sheet does not say what it computes; compare it with: ketagrid check FILE --answer RANGE --expect EXPRESSION".into(),
                "このシートには何を計算するかが書かれていません。ketagrid check FILE --answer RANGE --expect EXPRESSION で確かめてください".into(),
            ),
            Self::Range(text) => language.pick(
                format!("'{text}' is no cell or range; write it like C5, A1:K9 or Sheet!A1"),
                format!("「{text}」はセルでも範囲でもありません。C5、A1:K9、Sheet!A1 のように書いてください"),
            ),
            Self::Sheet { typed, known } => {
                let known = known.join(", ");
                language.pick(
                    format!("there is no sheet '{typed}'; choose one of {known}"),
                    format!("「{typed}」というシートはありません。{known} から選んでください"),
                )
            }
            Self::Cancelled(_) => language.pick("cancelled", "中止しました").to_owned(),
        }
    }
}

//! Why a workbook was not written.

use std::io;

use rust_xlsxwriter::XlsxError;

use crate::engine::EngineError;
use crate::formula::FormulaError;
use crate::watch::Cancelled;
use crate::words::Language;
use crate::xlsx::TooLarge;

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message().text(Language::English))]
pub(crate) enum WriteError {
    TooLarge(#[from] TooLarge),
    /// It has this many formulas, which only `large` allows.
    NeedsLarge(u64),
    /// The writer that was given has failed.
    Output(io::ErrorKind),
    /// The rows wait in the system's folder for temporary files.
    Scratch,
    /// No cell of the working grid can be left blank for an exercise.
    NoWorking,
    /// The exercise's key would follow the student's cells.
    Entangled,
    Score(#[from] FormulaError),
    Refused(#[from] XlsxError),
    Engine(EngineError),
    Cancelled(#[from] Cancelled),
}

impl From<EngineError> for WriteError {
    fn from(error: EngineError) -> Self {
        match error {
            EngineError::Cancelled(cancelled) => cancelled.into(),
            other => Self::Engine(other),
        }
    }
}

impl WriteError {
    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(&self, language: Language) -> String {
        match (self, language) {
            (Self::TooLarge(error), _) => error.message().text(language),
            (_, Language::English) => self.english(),
            (_, Language::Japanese) => self.japanese(),
        }
    }

    fn english(&self) -> String {
        match self {
            Self::NeedsLarge(formulas) => format!(
                "the workbook would hold {formulas} formulas, and past 10 million few spreadsheet \
                 programs open one; ask for fewer digits, or add --large"
            ),
            Self::Output(cause) => format!("the workbook cannot be written: {cause}"),
            Self::Scratch => format!(
                "cannot write temporary files in {}; make room there, or ask for fewer digits",
                std::env::temp_dir().display()
            ),
            Self::NoWorking => {
                "there is no working to leave blank; choose a longer calculation for the exercise"
                    .into()
            }
            Self::Entangled => {
                "the working grid reads its own results back from another sheet, so it cannot mark \
                 itself; make an exercise of one part of the calculation"
                    .into()
            }
            Self::Score(error) => format!("the exercise cannot be scored: {error}"),
            Self::Refused(error) => {
                format!("Excel would refuse this workbook, so correct this first: {error}")
            }
            Self::TooLarge(error) => error.to_string(),
            Self::Engine(error) => error.to_string(),
            Self::Cancelled(error) => error.to_string(),
        }
    }

    fn japanese(&self) -> String {
        match self {
            Self::NeedsLarge(formulas) => format!(
                "数式が {formulas} 個になります。1000万個を超えるブックを開ける表計算ソフトは\
                 ほとんどありません。桁数を減らすか、--large を付けてください"
            ),
            Self::Output(cause) => format!("ブックを書き込めません（{cause}）"),
            Self::Scratch => format!(
                "{} に一時ファイルを書けません。空きを作るか、桁数を減らしてください",
                std::env::temp_dir().display()
            ),
            Self::NoWorking => {
                "空欄にできる途中計算がありません。もっと長い計算を選んでください".into()
            }
            Self::Entangled => {
                "計算シートが別のシートを通して自分の結果を読むため、自動採点できません。\
                 計算の一部だけを練習問題にしてください"
                    .into()
            }
            Self::Score(error) => format!("練習問題の採点式を作れません：{error}"),
            Self::Refused(error) => format!("Excel で開けないブックになります：{error}"),
            Self::Cancelled(_) => "中止しました".into(),
            Self::TooLarge(_) | Self::Engine(_) => self.english(),
        }
    }
}

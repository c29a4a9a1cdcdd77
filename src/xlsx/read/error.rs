//! Why a workbook cannot be read. No message names the file, which the caller knows.

use std::fmt::Display;
use std::io;

use super::{MAX_BYTES, MAX_CELLS, MAX_FILLS, MAX_PART_BYTES};
use crate::watch::Cancelled;
use crate::words::{Language, shortened};
use crate::xlsx::record::VERSION;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message().text(Language::English))]
pub(crate) enum ReadError {
    Missing,
    Io(io::ErrorKind),
    Extension,
    LockFile,
    Empty,
    CutOff,
    Password,
    /// It is a workbook in the format of this extension.
    Misnamed(&'static str),
    NoWorkbook,
    NoSheets,
    /// What the library that read it said.
    Damaged(String),
    /// An .xls or .xlsb file whose formulas cannot all be read.
    Binary,
    /// The format version that the workbook states.
    Newer(String),
    TooManyBytes,
    PartTooLarge,
    TooManyCells,
    TooManyFills,
    /// The cell whose formula is nested too deeply.
    TooDeep(String),
    Cancelled(#[from] Cancelled),
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::Missing,
            kind => Self::Io(kind),
        }
    }
}

pub(super) fn damaged(cause: impl Display) -> ReadError {
    ReadError::Damaged(shortened(&cause.to_string(), 120))
}

const MILLION: u64 = 1_000_000;

impl ReadError {
    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(&self, language: Language) -> String {
        match language {
            Language::English => self.english(),
            Language::Japanese => self.japanese(),
        }
    }

    fn english(&self) -> String {
        let smaller = "save a copy with only the sheets that matter";
        match self {
            Self::Missing => "there is no such file; check its name and folder".into(),
            Self::Io(kind) => format!("the file cannot be opened ({kind}); check that you may read it"),
            Self::Extension => "the name does not end in .xlsx, .xlsm, .ods, .xls or .xlsb; save the workbook in one of those formats".into(),
            Self::LockFile => "this is the lock file of an open workbook; give the file whose name has no ~$".into(),
            Self::Empty => "the file is empty (0 bytes); save or download it again".into(),
            Self::CutOff => "the file is cut off: its end is missing; save or download it again".into(),
            Self::Password => "the workbook is protected by a password; save a copy without one".into(),
            Self::Misnamed(real) => format!("the file is misnamed: it is really in the .{real} format; change its extension to .{real}"),
            Self::NoWorkbook => "the file is misnamed: it is not a workbook; open it in the program that made it and save it as .xlsx".into(),
            Self::NoSheets => "the workbook has no worksheet; save it again with one".into(),
            Self::Damaged(cause) => format!("the workbook is damaged ({cause}); open it in a spreadsheet program and save it again"),
            Self::Binary => "some formulas in this binary format, such as QUOTIENT, cannot be read; open the workbook and save it as .xlsx".into(),
            Self::Newer(version) => format!("the workbook is in Ketagrid's format version {version}, and this program reads version {VERSION}; install a newer Ketagrid"),
            Self::TooManyBytes => format!("the workbook unpacks to more than the limit of {} MB; {smaller}", MAX_BYTES / MILLION),
            Self::PartTooLarge => format!("the workbook's texts, styles or padding unpack to more than the limit of {} MB; {smaller}", MAX_PART_BYTES / MILLION),
            Self::TooManyCells => format!("the workbook has more than the limit of {} million cells; {smaller}", MAX_CELLS / MILLION),
            Self::TooManyFills => format!("the workbook has more than the limit of {} million separate values and formulas; {smaller}", MAX_FILLS / MILLION),
            Self::TooDeep(cell) => format!("the formula in {cell} is nested past the limit of 100 levels; spread it over several cells"),
            Self::Cancelled(cancelled) => cancelled.to_string(),
        }
    }

    fn japanese(&self) -> String {
        let smaller = "必要なシートだけを別のファイルに保存してください";
        match self {
            Self::Missing => "ファイルが見つかりません。名前とフォルダーを確かめてください".into(),
            Self::Io(kind) => format!("ファイルを開けません（{kind}）。読み取りの権限を確かめてください"),
            Self::Extension => "拡張子が .xlsx、.xlsm、.ods、.xls、.xlsb のどれでもありません。いずれかの形式で保存してください".into(),
            Self::LockFile => "これは開いているブックのロックファイルです。名前に ~$ のないファイルを指定してください".into(),
            Self::Empty => "ファイルが空（0 バイト）です。保存かダウンロードをやり直してください".into(),
            Self::CutOff => "ファイルが途中で切れています。保存かダウンロードをやり直してください".into(),
            Self::Password => "ブックにパスワードがかかっています。パスワードなしで保存し直してください".into(),
            Self::Misnamed(real) => format!("拡張子が中身と違います。実際は .{real} 形式なので、拡張子を .{real} に変えてください"),
            Self::NoWorkbook => "拡張子が中身と違い、ブックではありません。作成したソフトで開いて .xlsx で保存してください".into(),
            Self::NoSheets => "ブックにワークシートがありません。シートを入れて保存し直してください".into(),
            Self::Damaged(cause) => format!("ブックが壊れています（{cause}）。表計算ソフトで開いて保存し直してください"),
            Self::Binary => "この形式では QUOTIENT などの数式を読めません。ブックを開いて .xlsx で保存してください".into(),
            Self::Newer(version) => format!("このブックは Ketagrid の形式バージョン {version} ですが、読めるのは {VERSION} までです。新しい Ketagrid を入れてください"),
            Self::TooManyBytes => format!("展開後の大きさが上限の {} MB を超えます。{smaller}", MAX_BYTES / MILLION),
            Self::PartTooLarge => format!("文字列や書式の大きさが上限の {} MB を超えます。{smaller}", MAX_PART_BYTES / MILLION),
            Self::TooManyCells => format!("セルの数が上限の {} 万個を超えています。{smaller}", MAX_CELLS / 10_000),
            Self::TooManyFills => format!("別々の値と数式の数が上限の {} 万個を超えています。{smaller}", MAX_FILLS / 10_000),
            Self::TooDeep(cell) => format!("{cell} の数式の入れ子が上限の 100 段を超えています。複数のセルに分けてください"),
            Self::Cancelled(_) => "中止しました".into(),
        }
    }
}

//! The table as delimited text, with each record's answer and status.

use std::io::{self, Write};

use super::answers::{Answer, Tally};
use super::calculation::Calculation;
use super::error::TableError;
use super::record::Record;
use crate::delimited::Writer;
use crate::sheet::{Interface, Status};
use crate::watch::Watcher;
use crate::words::Message;

pub(crate) struct CsvOptions<'a> {
    pub(crate) separator: u8,
    /// Without a byte-order mark, Excel does not open a file as UTF-8.
    pub(crate) is_file: bool,
    /// Words a status.
    pub(crate) say: &'a dyn Fn(&Message) -> String,
}

pub(crate) struct WrittenCsv {
    pub(crate) tally: Tally,
    /// A spreadsheet would round some of its numbers on opening it.
    pub(crate) has_long_numbers: bool,
}

pub(crate) fn write_csv(
    calculation: &Calculation,
    options: &CsvOptions,
    mut out: impl Write,
    watcher: &dyn Watcher,
) -> Result<WrittenCsv, TableError> {
    if options.is_file {
        out.write_all("\u{feff}".as_bytes())?;
    }
    let mut writer = Writer::new(out, options.separator);
    if !calculation.table.header.is_empty() {
        let titles = calculation.titles();
        for title in titles
            .iter()
            .map(String::as_str)
            .chain([Interface::ANSWER, Interface::STATUS])
        {
            writer.text(title)?;
        }
        writer.end_record()?;
    }
    let mut line = |record: &Record, answer: &Answer| -> io::Result<()> {
        for index in 0..calculation.survey.width {
            writer.text(record.field(index).text)?;
        }
        writer.number(&answer.text)?;
        match &answer.trouble {
            None => writer.text(Status::OK)?,
            Some(trouble) => writer.text(&(options.say)(trouble))?,
        }
        writer.end_record()
    };
    let tally = calculation.answers(watcher, |record, answer| Ok(line(record, answer)?))?;
    writer.flush()?;
    Ok(WrittenCsv {
        tally,
        has_long_numbers: writer.has_long_numbers,
    })
}

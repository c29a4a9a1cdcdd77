//! A set of worksheets as one file, for a browser, which cannot fill a folder.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use super::error::PracticeError;
use super::set::Set;
use crate::watch::Watcher;
use crate::words::Language;
use crate::xlsx::WriteError;

impl Set {
    pub(crate) fn zipped(
        &self,
        language: Language,
        watcher: &dyn Watcher,
    ) -> Result<Vec<u8>, PracticeError> {
        let failed = |error: std::io::Error| WriteError::Output(error.kind());
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Stored)
            .last_modified_time(DateTime::default());
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in self.files.iter().zip(self.workbooks(language, watcher)) {
            zip.start_file(name, options)
                .map_err(|e| failed(e.into()))?;
            zip.write_all(&bytes?).map_err(failed)?;
        }
        Ok(zip.finish().map_err(|e| failed(e.into()))?.into_inner())
    }
}

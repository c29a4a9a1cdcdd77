//! Files in a browser: one that is chosen or dropped is read whole, and one that is written is
//! downloaded.

use std::io::Cursor;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, HtmlInputElement, Url};

use super::dom::{append, document, window};
use crate::document::{DocumentError, Source};
use crate::gui::state::{
    Chosen, Contents, FileName, Files, Purpose, Written, short_name, write_table,
};
use crate::table::{Hints, Table, TableError};
use crate::watch::Watcher;
use crate::words::{Language, Message, message};

const MOST_MEGABYTES: u32 = 40;
const INPUT: &str = "file";
/// How long the browser may take to begin a download, in milliseconds.
const DOWNLOAD_TIME: i32 = 120_000;

#[derive(Clone, Default)]
pub(super) struct BrowserFiles(Arc<Mutex<Held>>);

#[derive(Default)]
struct Held {
    /// Those that were last taken in.
    files: Vec<(FileName, Arc<[u8]>)>,
    /// The last table, which may be read again in another way.
    table: Option<(FileName, Arc<[u8]>)>,
    /// What the browser's dialog was last opened for.
    purpose: Option<Purpose>,
}

impl BrowserFiles {
    /// The hidden element that shows the browser's dialog.
    pub(super) fn input() -> Result<HtmlInputElement, JsValue> {
        let input = append::<HtmlInputElement>("input")?;
        input.set_type("file");
        input.set_id(INPUT);
        input.set_hidden(true);
        Ok(input)
    }

    fn held(&self) -> MutexGuard<'_, Held> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// What the files that the dialog has just given are for.
    pub(super) fn take_purpose(&self) -> Purpose {
        self.held().purpose.take().unwrap_or(Purpose::Open)
    }

    /// They can then be read by their names.
    pub(super) async fn take_in(&self, files: Vec<File>) -> Result<(), Message> {
        let (mut taken, mut size) = (Vec::new(), 0.0);
        for file in files {
            let (name, most) = (file.name(), MOST_MEGABYTES);
            size += file.size();
            if size > f64::from(most) * 1e6 {
                return Err(message!(page_file_too_large, name, most));
            }
            let buffer = JsFuture::from(file.array_buffer()).await;
            let buffer = buffer.map_err(|_| message!(page_file_unreadable, name = &name))?;
            taken.push((name.into(), Uint8Array::new(&buffer).to_vec().into()));
        }
        self.held().files = taken;
        Ok(())
    }

    fn contents(&self, name: &FileName) -> Cursor<Arc<[u8]>> {
        let held = self.held();
        let file = held
            .files
            .iter()
            .chain(&held.table)
            .find(|(own, _)| own == name);
        Cursor::new(file.map(|(_, bytes)| bytes.clone()).unwrap_or_default())
    }
}

impl Files for BrowserFiles {
    /// A file to open comes later, by way of the input's `change`. A download needs no dialog.
    fn choose(&self, purpose: Purpose, name: &str, _: Option<FileName>, _: Language) -> Chosen {
        if !purpose.reads() {
            return Chosen::File(name.into());
        }
        self.held().purpose = Some(purpose);
        if let Some(input) = document().get_element_by_id(INPUT) {
            let input = input.unchecked_into::<HtmlInputElement>();
            input.set_accept(&format!(".{}", purpose.extensions().join(",.")));
            input.set_multiple(purpose.is_folder());
            input.click();
        }
        Chosen::Nothing
    }

    fn read(&self, name: &FileName, watcher: &dyn Watcher) -> Result<Source, DocumentError> {
        Source::read(&short_name(name), self.contents(name), watcher)
    }

    fn open_table(
        &self,
        name: &FileName,
        hints: &Hints,
        headers: &[&str],
        watcher: &dyn Watcher,
    ) -> Result<Table, TableError> {
        let contents = self.contents(name);
        self.held().table = Some((name.clone(), contents.get_ref().clone()));
        Table::open(&short_name(name), contents, hints, headers, watcher)
    }

    fn workbooks_in(&self, _: &FileName) -> Vec<FileName> {
        let held = self.held();
        held.files.iter().map(|(name, _)| name.clone()).collect()
    }

    fn write(
        &self,
        name: FileName,
        _: bool,
        contents: Contents,
        watcher: &dyn Watcher,
    ) -> Result<Written, Message> {
        let bytes = match contents {
            Contents::Text(text) => text.into_bytes(),
            Contents::Csv(bytes) => bytes,
            Contents::Worksheets(set, language) => {
                (set.zipped(language, watcher)).map_err(|error| error.message())?
            }
            Contents::Table(_, calculation, workbook) => {
                let mut out = Cursor::new(Vec::new());
                write_table(calculation, workbook, &mut out, watcher).map_err(|e| e.message())?;
                out.into_inner()
            }
            Contents::Workbook(document, options) => {
                let mut out = Cursor::new(Vec::new());
                document.export(&mut out, &options, watcher)?;
                out.into_inner()
            }
        };
        download(&short_name(&name), &bytes).map_err(|_| message!(page_no_download))?;
        Ok(Written::Done(name))
    }

    fn lasting_name(&self, _: &FileName) -> Option<FileName> {
        None
    }
}

fn download(name: &str, bytes: &[u8]) -> Result<(), JsValue> {
    let (parts, options) = (Array::of1(&Uint8Array::from(bytes)), BlobPropertyBag::new());
    // Without a type, some browsers add .txt or .zip to the name.
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &options)?;
    let (url, link) = (
        Url::create_object_url_with_blob(&blob)?,
        append::<HtmlAnchorElement>("a")?,
    );
    link.set_href(&url);
    link.set_download(name);
    link.click();
    link.remove();
    let free = Closure::once_into_js(move || _ = Url::revoke_object_url(&url));
    window().set_timeout_with_callback_and_timeout_and_arguments_0(
        free.unchecked_ref(),
        DOWNLOAD_TIME,
    )?;
    Ok(())
}

//! The copying and pasting that eframe leaves undone in a browser.

use js_sys::{Function, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlElement;

use super::dom::{append, document, window};

/// A page from a server without HTTPS, as on many a school's network, has only this older way.
pub(super) fn copy_if_insecure(text: &str) -> Result<(), JsValue> {
    if window().is_secure_context() {
        return Ok(());
    }
    let method = |of: &JsValue, name: &str| Reflect::get(of, &name.into())?.dyn_into::<Function>();
    let (focused, area) = (
        document().active_element(),
        append::<HtmlElement>("textarea")?,
    );
    area.set_text_content(Some(text));
    area.focus()?;
    method(&area, "select")?.call0(&area)?;
    method(&document(), "execCommand")?.call1(&document(), &"copy".into())?;
    area.remove();
    focused.map_or(Ok(()), |e| e.unchecked_into::<HtmlElement>().focus())
}

/// For Paste in a menu. `None` if the browser or its user does not allow it.
pub(super) async fn read() -> Option<String> {
    let clipboard = window()
        .is_secure_context()
        .then(|| window().navigator().clipboard())?;
    let text = JsFuture::from(clipboard.read_text()).await.ok()?;
    Some(text.as_string()?.replace("\r\n", "\n"))
}

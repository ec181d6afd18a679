//! Prints a document from a hidden frame, which needs no pop-up and leaves the host page's own printing alone.

use std::cell::RefCell;

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{CssStyleSheet, HtmlIFrameElement};

use crate::views::Document;

thread_local! {
    /// Kept until the next print: some browsers read the frame after `print` has returned.
    static FRAME: RefCell<Option<HtmlIFrameElement>> = const { RefCell::new(None) };
}

/// Fails where the page is sandboxed, as its frames are then closed to it.
pub fn print(document: &Document) -> Result<(), JsValue> {
    let page = gloo::utils::document();
    let frame: HtmlIFrameElement = page.create_element("iframe")?.unchecked_into();
    frame.set_title(&document.title);
    frame.set_attribute("aria-hidden", "true")?;
    frame.set_tab_index(-1);
    // Firefox prints nothing from a frame that is not displayed.
    frame.style().set_css_text("position:fixed;width:0;height:0;border:0;visibility:hidden");
    page.body().ok_or(JsValue::NULL)?.append_child(&frame)?;
    FRAME.replace(Some(frame.clone())).inspect(|earlier| earlier.remove());

    let (inner, window) = frame.content_document().zip(frame.content_window()).ok_or(JsValue::NULL)?;
    // A blank frame is in quirks mode until it is given a doctype.
    let call = |name: &str, argument: &Array| {
        Reflect::get(&inner, &name.into())?.unchecked_into::<Function>().apply(&inner, argument)
    };
    call("write", &Array::of1(&"<!doctype html><html lang=\"en\"><body>".into()))?;
    call("close", &Array::new())?;
    inner.set_title(&document.title);
    inner.body().ok_or(JsValue::NULL)?.set_inner_html(&document.body);
    // The frame inherits the page's policy, which may forbid a style element. A sheet must be made by its own window.
    let constructor: Function = Reflect::get(&window, &"CSSStyleSheet".into())?.unchecked_into();
    let sheet: CssStyleSheet = Reflect::construct(&constructor, &Array::new())?.unchecked_into();
    sheet.replace_sync(document.style)?;
    Reflect::set(&inner, &"adoptedStyleSheets".into(), &Array::of1(&sheet))?;
    window.print()
}

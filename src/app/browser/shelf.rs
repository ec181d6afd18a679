//! Sites and preferences in `localStorage`, which may be blocked, full, or in use by another tab.
//!
//! An entry is overwritten only while it is exactly as this tab last saw it. Otherwise the tab starts a new one.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use web_sys::Storage;

use crate::app::state::{Draft, Units, stored};

const SITE_PREFIX: &str = "rf-boundary.site.";
const PREFERENCES: &str = "rf-boundary.preferences";
/// In `sessionStorage`: the entry that this tab last wrote.
const OWN_ENTRY: &str = "rf-boundary.entry";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Blocked,
    Full,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub units: Units,
    pub dark: Option<bool>,
}

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub key: String,
    pub text: Rc<str>,
    /// `None` if the entry cannot be read.
    pub saved_ms: Option<f64>,
}

fn local() -> Option<Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

fn session() -> Option<Storage> {
    gloo::utils::window().session_storage().ok().flatten()
}

pub fn is_blocked() -> bool {
    local().is_none_or(|storage| storage.get_item(PREFERENCES).is_err())
}

pub fn preferences() -> Preferences {
    let read = || serde_json::from_str(&local()?.get_item(PREFERENCES).ok()??).ok();
    read().unwrap_or_default()
}

pub fn keep_preferences(preferences: Preferences) {
    if let (Some(storage), Ok(text)) = (local(), serde_json::to_string(&preferences)) {
        // Losing a preference is not worth a notice.
        storage.set_item(PREFERENCES, &text).ok();
    }
}

/// Unreadable ones first, then the newest.
pub fn entries() -> Vec<Entry> {
    let Some(storage) = local() else { return Vec::new() };
    let entry = |index| {
        let key = storage.key(index).ok()?.filter(|key| key.starts_with(SITE_PREFIX))?;
        let text = storage.get_item(&key).ok()??;
        Some(Entry { saved_ms: stored::saved_ms(&text).ok(), key, text: text.into() })
    };
    let mut entries: Vec<_> = (0..storage.length().unwrap_or(0)).filter_map(entry).collect();
    entries.sort_by_key(|entry| std::cmp::Reverse(entry.saved_ms.map_or(u64::MAX, |ms| ms as u64)));
    entries
}

pub fn own_key() -> Option<String> {
    session()?.get_item(OWN_ENTRY).ok()?
}

pub fn is_intact(entry: &Entry) -> bool {
    local().and_then(|storage| storage.get_item(&entry.key).ok()?).is_some_and(|text| *text == *entry.text)
}

pub fn write(draft: &Draft, over: Option<&Entry>) -> Result<Entry, Trouble> {
    let storage = local().filter(|_| !is_blocked()).ok_or(Trouble::Blocked)?;
    let now_ms = js_sys::Date::now();
    let key = match over.filter(|entry| is_intact(entry)) {
        Some(entry) => entry.key.clone(),
        None => format!("{SITE_PREFIX}{:x}-{:x}", now_ms as u64, (js_sys::Math::random() * 1e12) as u64),
    };
    let text = stored::write(draft, now_ms);
    storage.set_item(&key, &text).map_err(|_| Trouble::Full)?;
    if let Some(session) = session() {
        session.set_item(OWN_ENTRY, &key).ok();
    }
    Ok(Entry { key, text: text.into(), saved_ms: Some(now_ms) })
}

pub fn remove(key: &str) {
    if let Some(storage) = local() {
        storage.remove_item(key).ok();
    }
}

//! Keeps the open site in storage, and gives it back on the next visit.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::Callback;

use super::shelf::{self, Entry, Trouble};
use crate::app::state::{Draft, Notice, Origin, State, stored};
use crate::views::Theme;

const PAUSE_MS: u32 = 300;
const HEAVY_PAUSE_MS: u32 = 2_000;

#[derive(Clone, Default)]
pub struct Autosave(Rc<RefCell<Inner>>);

#[derive(Default)]
struct Inner {
    draft: Option<Rc<Draft>>,
    unsaved: bool,
    /// The entry holds this tab's own work, rather than a site that it has only looked at.
    owned: bool,
    /// For each lineage, its entry as last seen.
    entries: Vec<(u32, Entry)>,
    /// The entry that the next draft is being opened from.
    opening: Option<Entry>,
    timer: Option<Timeout>,
    on_outcome: Callback<Option<Trouble>>,
}

impl PartialEq for Autosave {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Autosave {
    /// Starts from this tab's own entry after a reload, and otherwise from the newest.
    pub fn restore(&self, on_outcome: Callback<Option<Trouble>>) -> State {
        let mut inner = self.0.borrow_mut();
        let (entries, own_key) = (shelf::entries(), shelf::own_key());
        let own = entries.iter().find(|entry| Some(&entry.key) == own_key.as_ref());
        let last = own.or(entries.iter().find(|entry| entry.saved_ms.is_some()));
        let draft = last.and_then(|entry| stored::read(&entry.text).ok());
        let unreadable =
            entries.iter().any(|entry| entry.saved_ms.is_none()) || last.is_some() && draft.is_none();
        if let (Some(entry), Some(draft)) = (last, &draft) {
            inner.entries.push((draft.lineage, entry.clone()));
            inner.owned = own.is_some();
        }
        let mut state = draft.map_or_else(State::default, State::new);
        let preferences = shelf::preferences();
        state.units = preferences.units;
        state.theme = preferences.dark.map(|dark| if dark { Theme::Dark } else { Theme::Light });
        state.notice = unreadable.then(|| {
            Notice::Failed(
                "A stored site could not be read. It has been kept: download it under Open.".to_owned(),
            )
        });
        (inner.draft, inner.on_outcome) = (Some(state.draft.clone()), on_outcome);
        state
    }

    /// Saves `draft` at the next pause.
    pub fn track(&self, draft: &Rc<Draft>) {
        let last = self.0.borrow().draft.clone();
        match last {
            Some(last) if Rc::ptr_eq(&last, draft) => return,
            Some(last) if last.lineage != draft.lineage => drop(self.flush()),
            _ => {}
        }
        let mut inner = self.0.borrow_mut();
        if let Some(entry) = inner.opening.take() {
            inner.entries.retain(|(lineage, held)| *lineage != draft.lineage && held.key != entry.key);
            inner.entries.push((draft.lineage, entry));
        }
        let weak = Rc::downgrade(&self.0);
        let pause_ms = if draft.is_heavy() { HEAVY_PAUSE_MS } else { PAUSE_MS };
        inner.timer = Some(Timeout::new(pause_ms, move || {
            weak.upgrade().map(|inner| Self(inner).flush());
        }));
        (inner.draft, inner.unsaved) = (Some(draft.clone()), true);
    }

    /// Saves now. False if there is work that could not be saved.
    pub fn flush(&self) -> bool {
        let mut inner = self.0.borrow_mut();
        let Some(draft) = inner.draft.clone() else { return true };
        let held = inner.entries.iter().position(|(lineage, _)| *lineage == draft.lineage);
        let entry = held.map(|index| &inner.entries[index].1);
        if !inner.unsaved && (!inner.owned || entry.is_some_and(shelf::is_intact)) {
            return true;
        }
        let outcome = shelf::write(&draft, entry).map(|entry| {
            inner.entries.retain(|(lineage, _)| *lineage != draft.lineage);
            inner.entries.push((draft.lineage, entry));
            (inner.unsaved, inner.owned) = (false, true);
        });
        let on_outcome = inner.on_outcome.clone();
        drop(inner);
        on_outcome.emit(outcome.err());
        outcome.is_ok() || draft.origin == Origin::Preset
    }

    /// Another tab has written to storage. If it took this tab's entry, this tab's work moves to a new one.
    pub fn defend(&self) {
        let inner = self.0.borrow();
        let taken = inner.owned && !inner.unsaved;
        drop(inner);
        if taken {
            self.flush();
        }
    }

    /// The next draft comes from this entry, and should be saved back to it.
    pub fn expect(&self, entry: Entry) {
        self.0.borrow_mut().opening = Some(entry);
    }

    pub fn is_open(&self, key: &str) -> bool {
        let inner = self.0.borrow();
        let lineage = inner.draft.as_ref().map(|draft| draft.lineage);
        inner.entries.iter().any(|(of, entry)| Some(*of) == lineage && entry.key == key)
    }
}

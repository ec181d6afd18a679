//! The one modal dialog, and what can be in it.

mod import;
mod open;
mod pattern;
mod save;

use yew::prelude::*;

use super::View;
use super::widgets::{button, group, hint, icon, maybe, text};
use crate::app::state::{Action, Dialog};
pub(super) use pattern::pattern_facts;

impl View<'_> {
    pub fn dialog(&self) -> Html {
        let content = self.state.dialog.as_ref().map(|dialog| {
            let (title, body, actions) = match dialog {
                Dialog::Open => ("Open", self.open(), Html::default()),
                Dialog::Save => ("Save and share", self.save(), Html::default()),
                Dialog::Pattern(files, choice) => {
                    ("Is this the right antenna?", self.pattern_choice(files, *choice), self.accept("Use this pattern", None))
                }
                Dialog::Import(listing) => {
                    ("Import an antenna list", self.import(listing), self.accept("Import", import::obstacle(&listing.import)))
                }
                Dialog::Link(draft) => {
                    let message = format!(
                        "The link holds the site “{}”. Your present work could not be saved in this browser, so it \
                         would be gone once this tab is closed. Undo brings it back until then.",
                        draft.outline().name
                    );
                    ("Open the link?", text("p", "", message), self.accept("Open the link", None))
                }
            };
            html! {
                <>
                    <div class="sheet-head">
                        <h2 id="sheet-title">{title}</h2>
                        {self.tool("close", "Close", icon::CLOSE, Some(Action::Dialog(None)))}
                    </div>
                    <div class="sheet-notice" role="status">{self.notice()}</div>
                    <div class="sheet-body stack">{body}</div>
                    {actions}
                </>
            }
        });
        let label = content.is_some().then_some("sheet-title");
        // Escape closes it natively, and the state has to follow. A late event may find it open again.
        let onclose = content.is_some().then(|| {
            maybe(&self.send, |event: Event| {
                let open = event.target_unchecked_into::<web_sys::Element>().has_attribute("open");
                (!open).then_some(Action::Dialog(None))
            })
        });
        html! { <dialog class="sheet" aria-labelledby={label} {onclose}>{content}</dialog> }
    }

    fn accept(&self, label: &'static str, obstacle: Option<&'static str>) -> Html {
        let accept =
            button("primary", "accept", label.into(), obstacle.is_none().then(|| self.on(Action::Accept)));
        group(
            "div",
            "sheet-foot row",
            [
                hint(obstacle.unwrap_or_default()),
                self.button("", "cancel", "Cancel", Action::Dialog(None)),
                accept,
            ],
        )
    }
}

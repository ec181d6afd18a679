//! The page's skeleton: toolbar, banners, the two panes and the footer.

use yew::prelude::*;

use super::View;
use super::widgets::{button, group, icon, picture, text, when, wrap};
use crate::app::browser::listeners;
use crate::app::browser::shelf::Trouble;
use crate::app::state::{Action, Checked, Dialog, Notice, Paper, Units};
use crate::engine::{DISCLAIMER, VERSION};
use crate::views::Theme;

impl View<'_> {
    pub fn frame(&self, root: NodeRef) -> Html {
        let (state, standalone) = (self.state, self.options.standalone);
        let refused = matches!(state.checked, Checked::Refused(_));
        let editable = !self.options.compact;
        let status = match (&self.outcome.assessment, self.outcome.progress) {
            (Some(_), _) => "ready",
            (None, Some(_)) => "working",
            (None, None) => "invalid",
        };
        // The standalone page takes drops on its whole window instead.
        let takes_drops = editable && !standalone;
        let send = self.send.clone();
        let ondrop = takes_drops.then_some(move |event: DragEvent| listeners::take_drop(&event, &send));
        let ondragover = takes_drops.then_some(|event: DragEvent| listeners::allow_drop(&event));
        let has_form = editable && !refused;
        let panes = match (has_form, state.layout.editing) {
            (false, _) => "panes",
            (true, false) => "panes with-form",
            (true, true) => "panes with-form editing",
        };
        let output =
            [self.answer(), when(has_form, || self.pane_switch()), when(!refused, || self.results())];
        html! {
            <div class={classes!("rfb", standalone.then_some("standalone"), (!editable).then_some("compact"))} ref={root}
                data-theme={if self.theme == Theme::Dark { "dark" } else { "light" }}
                data-state={status} data-revision={state.revision.to_string()}
                data-answers={if self.outcome.answers.is_some() { "ready" } else { "waiting" }} {ondrop} {ondragover}>
                {when(editable, || self.toolbar())}
                {group(if standalone { "main" } else { "div" }, "", [
                    self.banners(),
                    group("div", panes, [
                        group("div", "output", output),
                        when(has_form, || self.form()),
                    ]),
                    html! { <div class="toast" role="status">{when(state.dialog.is_none(), || self.order_banner().unwrap_or_else(|| self.notice()))}</div> },
                ])}
                {self.footer()}
                {when(editable, || self.dialog())}
            </div>
        }
    }

    pub fn notice(&self) -> Html {
        let (class, message) = match &self.state.notice {
            Some(Notice::Done(message)) => ("banner", message),
            Some(Notice::Failed(message)) => ("banner failed", message),
            None => return Html::default(),
        };
        let dismiss = self.tool("dismiss", "Dismiss", icon::CLOSE, Some(Action::Notice(None)));
        group("div", class, [text("p", "", message.as_str()), dismiss])
    }

    fn toolbar(&self) -> Html {
        let (state, standalone) = (self.state, self.options.standalone);
        let (label, path, other) = match self.theme {
            Theme::Light => ("Dark theme", icon::MOON, Theme::Dark),
            Theme::Dark => ("Light theme", icon::SUN, Theme::Light),
        };
        let unit = |label, feet| {
            self.toggle(label, state.units.feet == feet, Action::Units(Units { feet, ..state.units }))
        };
        let brand =
            [picture(icon::MAST), "rf-boundary".into(), text("small", "", "Antenna compliance boundaries")];
        let tools = [
            self.tool("open-dialog", "Open", icon::OPEN, Some(Action::Dialog(Some(Dialog::Open)))),
            self.tool("save-dialog", "Save", icon::SAVE, Some(Action::Dialog(Some(Dialog::Save)))),
            self.tool("undo", "Undo", icon::UNDO, state.history.can_undo().then_some(Action::Undo)),
            self.tool("redo", "Redo", icon::REDO, state.history.can_redo().then_some(Action::Redo)),
            self.segments("segments", "Unit of length", vec![unit("m", false), unit("ft", true)]),
        ];
        let parts = [
            group(if standalone { "h1" } else { "p" }, "brand", brand),
            group("div", "tools", tools),
            self.tool("report", "Report", icon::PRINT, self.order(Paper::Report, true)),
            self.tool("theme", label, path, Some(Action::Theme(other))),
        ];
        group(if standalone { "header" } else { "div" }, "toolbar", parts)
    }

    fn pane_switch(&self) -> Html {
        let pane = |label, editing| {
            self.toggle(label, self.state.layout.editing == editing, Action::Editing(editing))
        };
        self.segments("segments pane-switch", "Show", vec![pane("Results", false), pane("Edit inputs", true)])
    }

    fn banners(&self) -> Html {
        let trouble = self.trouble.map(|trouble| {
            let cause = match trouble {
                Trouble::Blocked => "Autosave is off: this browser blocks storage.",
                Trouble::Full => "Autosave failed: the browser's storage is full. Deleting old sites under Open makes room.",
            };
            let message = text("p", "", format!("{cause} Download the site to keep it."));
            group("div", "banner caution", [message, self.button("", "", "Save…", Action::Dialog(Some(Dialog::Save)))])
        });
        let update = self.options.on_update.clone().map(|apply| {
            let autosave = self.autosave.clone();
            let reload = apply.reform(move |_| {
                autosave.flush();
                String::new()
            });
            group(
                "div",
                "banner",
                [
                    text("p", "", "A new version is ready."),
                    button("primary", "update", "Reload".into(), Some(reload)),
                ],
            )
        });
        html! { <div class="banners" role="status">{trouble.unwrap_or_default()}{update.unwrap_or_default()}</div> }
    }

    fn footer(&self) -> Html {
        let offline = self.options.offline_file.clone().map(|href| {
            html! { <a class="button quiet" {href} download="rf-boundary.html">{"Download this calculator as one file"}</a> }
        });
        let about = text(
            "p",
            "",
            format!("{DISCLAIMER} rf-boundary {VERSION} runs on your device and sends nothing anywhere."),
        );
        wrap(
            if self.options.standalone { "footer" } else { "div" },
            "footer",
            html! { <>{about}{offline}</> },
        )
    }
}

//! Runs the engine on the current model, and tells the host page what came of it.

use std::rc::Rc;

use yew::prelude::*;

use super::Options;
use crate::app::pacing::use_job;
use crate::app::state::{Checked, State};
use crate::engine::{Answers, Assessment, Model, Warning};
use crate::formats::{self, result};

/// A model and its boundaries.
pub type Assessed = (Model, Rc<Assessment>);

pub struct Outcome {
    /// For the site as it is now.
    pub assessment: Option<Rc<Assessment>>,
    pub answers: Option<Rc<Answers>>,
    /// The latest finished calculations. While newer ones run they hold the layout, faded out; bad input clears them.
    pub latest: Option<Assessed>,
    pub latest_answers: Option<(Assessed, Rc<Answers>)>,
    /// From 0 to 1, while the boundary is being calculated.
    pub progress: Option<f64>,
    pub answers_progress: f64,
}

impl Outcome {
    pub fn warnings(&self) -> &[Warning] {
        self.latest.as_ref().map_or(&[], |(_, assessment)| &assessment.warnings)
    }

    /// With its answers, for export.
    pub fn complete(&self) -> Option<impl Fn() -> Assessment + use<>> {
        let (assessment, answers) = (self.assessment.clone()?, self.answers.clone()?);
        Some(move || Assessment { answers: Answers::clone(&answers), ..Assessment::clone(&assessment) })
    }
}

/// The last value that was there, until `forget`.
#[hook]
fn use_latest<T: Clone + 'static>(value: Option<T>, forget: bool) -> Option<T> {
    let latest = use_mut_ref(|| None);
    if forget || value.is_some() {
        latest.replace(value);
    }
    latest.borrow().clone()
}

#[hook]
pub fn use_outcome(state: &State, options: &Options) -> Outcome {
    let model = state.model().cloned();
    // A small site is worth a short wait, to be drawn with no interim state; a large one would not finish anyway.
    let first_slice_ms = if state.draft.band_count() <= 4 { 40.0 } else { 4.0 };
    let assessing = use_job(model.clone(), first_slice_ms, |model| model.as_ref().map(Model::assess));
    let assessment = assessing.done();
    let assessed = model.zip(assessment.clone());
    let model = assessed.as_ref().map(|(model, _)| model.clone());
    let answering = use_job(model, 1.0, |model| model.as_ref().map(Model::answer));

    let failed = matches!(state.checked, Checked::Invalid(_) | Checked::Refused(_));
    let latest_answers = use_latest(assessed.clone().zip(answering.done()), failed);
    let latest = use_latest(assessed, failed);
    let outcome = Outcome {
        progress: (!failed && assessment.is_none()).then(|| assessing.share()),
        assessment,
        answers: answering.done(),
        answers_progress: answering.share(),
        latest,
        latest_answers,
    };

    let (complete, on_result, on_error) =
        (outcome.complete(), options.on_result.clone(), options.on_error.clone());
    use_effect_with((state.checked.clone(), complete.is_some()), move |(checked, _)| {
        match (checked, complete, on_result, on_error) {
            (Checked::Valid(model), Some(complete), Some(tell), _) => {
                tell.emit(result::write(model.site(), &complete()))
            }
            (Checked::Invalid(problems), .., Some(tell)) => {
                tell.emit(formats::Error::from(problems.to_vec()).to_string())
            }
            (Checked::Refused(message), .., Some(tell)) => tell.emit(message.to_string()),
            _ => {}
        }
    });
    outcome
}

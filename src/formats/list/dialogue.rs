//! What an import has to say to the user: questions, errors and notes.

use super::{Choice, Choices, Import, Question};
use crate::engine::Warning;

/// Each is also an option of the command line.
pub const QUESTION_IDS: [&str; 14] = [
    "sheet",
    "similar-columns",
    "decimal",
    "gain-unit",
    "power-unit",
    "length-unit",
    "percent",
    "height",
    "mounting-column",
    "size",
    "tilt",
    "negative-tilt",
    "radiated-power",
    "blank-name",
];

/// Enough to show what is wrong with a list that is wrong throughout.
const MOST_ERRORS: usize = 100;

pub struct Dialogue<'a> {
    choices: &'a Choices,
    pub import: Import,
}

impl<'a> Dialogue<'a> {
    pub fn new(choices: &'a Choices) -> Self {
        Self { choices, import: Import::default() }
    }

    /// The id of the user's choice. Until there is one, the first stands in, so that later questions are found too.
    pub fn ask<'c>(&mut self, id: &'static str, text: &str, choices: &[(&'c str, &str)]) -> &'c str {
        debug_assert!(QUESTION_IDS.contains(&id));
        let answer = self.choices.get(id);
        let chosen =
            choices.iter().map(|choice| choice.0).find(|c| answer.is_some_and(|a| a.eq_ignore_ascii_case(c)));
        if !self.import.questions.iter().any(|question| question.id == id) {
            let choices =
                choices.iter().map(|&(id, label)| Choice { id: id.into(), label: label.into() }).collect();
            self.import.questions.push(Question {
                id,
                text: text.into(),
                choices,
                chosen: chosen.map(Into::into),
            });
        }
        chosen.unwrap_or(choices[0].0)
    }

    pub fn error(&mut self, message: String) {
        let errors = &mut self.import.errors;
        if errors.len() == MOST_ERRORS {
            errors.push("Further errors are not shown.".into());
        } else if errors.len() < MOST_ERRORS && !errors.contains(&message) {
            errors.push(message);
        }
    }

    pub fn note(&mut self, code: &str, message: String) {
        let note = Warning::new(code, message);
        if !self.import.notes.contains(&note) {
            self.import.notes.push(note);
        }
    }

    pub fn is_settled(&self) -> bool {
        self.import.errors.is_empty() && self.is_answered()
    }

    pub fn is_answered(&self) -> bool {
        self.import.questions.iter().all(|question| question.chosen.is_some())
    }
}

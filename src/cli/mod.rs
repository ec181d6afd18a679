//! The command line: arguments and files in, text out.

mod date;
mod input;
mod options;
mod readable;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use crate::engine::{self, Assessment, Model};
use crate::formats::{Error, list, result, results_csv, site_file};
use crate::views::{self, Unit};
use input::Input;
use options::{Command, Options};

const BAD_INPUT: u8 = 2;

pub fn run(arguments: impl Iterator<Item = OsString>) -> ExitCode {
    let (text, options) = match options::parse(arguments).and_then(|options| Ok((output(&options)?, options)))
    {
        Ok(done) => done,
        Err(error) => {
            complain(&error.to_string());
            return ExitCode::from(BAD_INPUT);
        }
    };
    let written = match &options.output {
        Some(path) => std::fs::write(path, text),
        None => io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()),
    };
    match written {
        // A reader such as `head` has all it wants.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            complain(&format!("the output cannot be written: {error}"));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

/// Unlike `eprintln!`, this does not panic if standard error is closed.
fn complain(message: &str) {
    _ = writeln!(io::stderr(), "rf-boundary: {}", readable::printable(message));
}

fn output(options: &Options) -> Result<String, Error> {
    let unit = if options.feet { Unit::Feet } else { Unit::Metres };
    Ok(match options.command {
        Command::Help => include_str!("help.txt").to_owned(),
        Command::Version => format!("rf-boundary {}\n", engine::VERSION),
        Command::Template => list::TEMPLATE.to_owned(),
        Command::Pattern if options.json => result::write_patterns(&input::patterns(&options.input)?),
        Command::Pattern => readable::patterns(&input::patterns(&options.input)?),
        Command::Convert => {
            let (model, input) = model(options)?;
            input.notes.iter().for_each(|note| complain(&note.message));
            site_file::write(model.site())
        }
        Command::Assess => {
            let (model, input) = model(options)?;
            let (site, assessment) = (model.site(), assessment(&model, &input));
            if options.json {
                result::write(site, &assessment)
            } else if options.csv {
                results_csv::write(site, &assessment)
            } else {
                readable::assessment(site, &assessment, &input.columns, unit)
            }
        }
        Command::Report => {
            let (model, input) = model(options)?;
            let write = if options.sign { views::sign } else { views::report };
            let date = options.date.clone().unwrap_or_else(date::today);
            write(&model, &assessment(&model, &input), unit, &date).html()
        }
    })
}

fn model(options: &Options) -> Result<(Model, Input), Error> {
    let mut input = input::site(options)?;
    let model = Model::new(std::mem::take(&mut input.site));
    Ok((model.map_err(|problems| Error::from(problems).within(options.input.display()))?, input))
}

fn assessment(model: &Model, input: &Input) -> Assessment {
    let mut assessment = Assessment { answers: model.answer().finish(), ..model.assess().finish() };
    assessment.warnings.extend_from_slice(&input.notes);
    assessment
}

//! The arguments.

use std::ffi::OsString;
use std::path::PathBuf;

use lexopt::{Arg, ValueExt};

use crate::engine::{LimitSet, Method};
use crate::formats::list::{Choices, QUESTION_IDS};
use crate::formats::{Error, nearest, number, quoted, site_file};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Command {
    #[default]
    Help,
    Version,
    Assess,
    Report,
    Convert,
    Pattern,
    Template,
}

/// Each command, and the options that only it takes.
const COMMANDS: [(&str, Command, &[&str]); 6] = [
    ("assess", Command::Assess, &["json", "csv", "feet"]),
    ("report", Command::Report, &["sign", "date", "feet"]),
    ("convert", Command::Convert, &[]),
    ("pattern", Command::Pattern, &["json"]),
    ("template", Command::Template, &[]),
    ("help", Command::Help, &[]),
];

/// Taken by every command that reads a site.
const SITE_OPTIONS: [&str; 4] = ["limits", "method", "floor", "pattern"];

#[derive(Default)]
pub struct Options {
    pub command: Command,
    pub input: PathBuf,
    pub output: Option<PathBuf>,
    pub json: bool,
    pub csv: bool,
    pub sign: bool,
    pub feet: bool,
    pub date: Option<String>,
    pub limits: Option<LimitSet>,
    pub method: Option<Method>,
    pub floor_z_m: Option<f64>,
    pub patterns: Vec<PathBuf>,
    pub choices: Choices,
}

impl From<lexopt::Error> for Error {
    fn from(error: lexopt::Error) -> Self {
        usage(&format!("{error}."))
    }
}

fn usage(fault: &str) -> Error {
    Error::new(format!("{fault} See rf-boundary --help."))
}

pub fn parse(arguments: impl Iterator<Item = OsString>) -> Result<Options, Error> {
    let mut parser = lexopt::Parser::from_args(arguments);
    let (mut options, mut words, mut given) = (Options::default(), Vec::new(), Vec::new());
    while let Some(argument) = parser.next()? {
        match argument {
            Arg::Short('h') | Arg::Long("help") => return Ok(Options::default()),
            Arg::Short('V') | Arg::Long("version") => {
                return Ok(Options { command: Command::Version, ..Options::default() });
            }
            Arg::Short('o') | Arg::Long("output") => options.output = Some(parser.value()?.into()),
            Arg::Short(_) => return Err(argument.unexpected().into()),
            Arg::Value(word) => words.push(word),
            Arg::Long(name) => {
                let name = name.to_owned();
                options.set(&name, &mut parser).map_err(|error| error.within(format_args!("--{name}")))?;
                given.push(name);
            }
        }
    }
    let name = words
        .first()
        .ok_or_else(|| usage("Give a command, as in: rf-boundary assess site.json."))?
        .to_string_lossy();
    let Some(&(_, command, own)) = COMMANDS.iter().find(|command| command.0 == name) else {
        let suggestion = nearest(&name, COMMANDS.map(|command| command.0)).unwrap_or_default();
        return Err(usage(&format!("{} is not a command. Did you mean \"{suggestion}\"?", quoted(&name))));
    };
    let reads_site = matches!(command, Command::Assess | Command::Report | Command::Convert);
    let applies = |option: &str| {
        own.contains(&option)
            || reads_site && (SITE_OPTIONS.contains(&option) || QUESTION_IDS.contains(&option))
    };
    if let Some(option) = given.iter().find(|option| !applies(option)) {
        return Err(usage(&format!("--{option} does not apply to {name}.")));
    }
    if options.json && options.csv {
        return Err(usage("Give either --json or --csv."));
    }
    options.input = match (command, &words[1..]) {
        (Command::Help, _) | (Command::Template, []) => PathBuf::new(),
        (Command::Template, _) => return Err(usage("template takes no file; write to one with --output.")),
        (_, [input]) => input.into(),
        _ => return Err(usage(&format!("{name} takes one file."))),
    };
    let output = options.output.as_ref().and_then(|path| path.canonicalize().ok());
    let is_output = |path: &PathBuf| output.is_some() && path.canonicalize().ok() == output;
    if is_output(&options.input) || options.patterns.iter().any(is_output) {
        return Err(Error::new(
            "--output names a file that is being read, which would be lost. Give another.",
        ));
    }
    Ok(Options { command, ..options })
}

impl Options {
    fn set(&mut self, name: &str, parser: &mut lexopt::Parser) -> Result<(), Error> {
        match name {
            "json" => self.json = true,
            "csv" => self.csv = true,
            "sign" => self.sign = true,
            "feet" => self.feet = true,
            "date" => self.date = Some(super::date::checked(parser.value()?.string()?)?),
            "limits" => self.limits = Some(site_file::limit_set(&parser.value()?.string()?)?),
            "method" => self.method = Some(site_file::method(&parser.value()?.string()?)?),
            "floor" => {
                let height = number::parse(&parser.value()?.string()?);
                self.floor_z_m = Some(height.map_err(|error| Error::new(error.to_string()))?);
            }
            "pattern" => self.patterns.push(parser.value()?.into()),
            _ if QUESTION_IDS.contains(&name) => {
                _ = self.choices.insert(name.to_owned(), parser.value()?.string()?)
            }
            _ => {
                let own = COMMANDS.iter().flat_map(|command| command.2).copied();
                let known = own.chain(SITE_OPTIONS).chain(QUESTION_IDS).chain(["output", "help", "version"]);
                return Err(usage(&format!(
                    "unknown option. Did you mean --{}?",
                    nearest(name, known).unwrap_or_default()
                )));
            }
        }
        Ok(())
    }
}

//! Files to a site.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::options::Options;
use crate::engine::{Limits, Pattern, Site, Warning};
use crate::formats::list::{self, Column, Import};
use crate::formats::pattern_file::{self, PatternFile};
use crate::formats::{self, Error, Kind, MOST_FILE_BYTES, quoted, site_file};

pub struct Input {
    pub site: Site,
    /// From an antenna list.
    pub columns: Vec<Column>,
    pub notes: Vec<Warning>,
}

/// Reads one byte past the limit: enough for a reader to refuse a file, however large or endless.
fn bytes(path: &Path) -> Result<Vec<u8>, Error> {
    let source: io::Result<Box<dyn Read>> = if path == "-" {
        Ok(Box::new(io::stdin()))
    } else {
        File::open(path).map(|file| Box::new(file) as _)
    };
    let mut bytes = Vec::new();
    let read = source.and_then(|source| source.take(MOST_FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|error| Error::new(format!("cannot be read: {error}")))
}

pub fn patterns(path: &Path) -> Result<Vec<PatternFile>, Error> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    bytes(path)
        .and_then(|bytes| pattern_file::read(&bytes, &name))
        .map_err(|error| error.within(path.display()))
}

pub fn site(options: &Options) -> Result<Input, Error> {
    let supplied =
        options.patterns.iter().map(|path| patterns(path)).collect::<Result<Vec<_>, _>>()?.concat();
    let read = |bytes: Vec<u8>| match formats::kind(&bytes) {
        Kind::Site => {
            let site = site_file::read_with(&bytes, &mut |name| one_pattern(name, &supplied, options))?;
            Ok(Input { site: overridden(site, options), columns: Vec::new(), notes: Vec::new() })
        }
        Kind::List => from_list(&bytes, supplied.clone(), options),
        Kind::Pattern => {
            Err(Error::new("this is a pattern file, not a site. Show it with \"rf-boundary pattern\"."))
        }
    };
    bytes(&options.input).and_then(read).map_err(|error| error.within(options.input.display()))
}

fn overridden(site: Site, options: &Options) -> Site {
    Site {
        limits: options.limits.map_or(site.limits, Limits::Set),
        method: options.method.unwrap_or(site.method),
        floor_z_m: options.floor_z_m.or(site.floor_z_m),
        ..site
    }
}

/// The patterns that `FILE` or `FILE#NAME` stands for, from the input's folder. `None` if there is no such file.
fn beside(name: &str, options: &Options) -> Option<Result<Vec<PatternFile>, Error>> {
    let folder = options.input.parent().unwrap_or(Path::new(""));
    let mut readings =
        [(name, None)].into_iter().chain(name.rsplit_once('#').map(|(path, inner)| (path, Some(inner))));
    let (path, inner) = readings.find_map(|(path, inner)| {
        let paths = [folder.join(path), folder.join(path.replace('\\', "/"))];
        Some((paths.into_iter().find(|path| path.is_file())?, inner))
    })?;
    Some(patterns(&path).map(|mut files| {
        files.retain(|file| inner.is_none_or(|inner| file.pattern.name == inner));
        files
    }))
}

fn one_pattern(name: &str, supplied: &[PatternFile], options: &Options) -> Result<Pattern, Error> {
    let named = |file: &&PatternFile| file.file_name == name || file.pattern.name == name;
    let mut files: Vec<_> = supplied.iter().filter(named).cloned().collect();
    if files.is_empty() {
        let reason = || {
            format!("{} is neither embedded nor a file, looking from the site file's folder.", quoted(name))
        };
        files = beside(name, options).ok_or_else(|| Error::new(reason()))??;
    }
    match <[_; 1]>::try_from(files) {
        Ok([file]) => Ok(file.pattern),
        Err(files) => Err(Error::new(format!(
            "{} stands for {} patterns. Choose one as FILE#NAME; \"rf-boundary pattern FILE\" lists the names.",
            quoted(name),
            files.len()
        ))),
    }
}

fn from_list(bytes: &[u8], mut patterns: Vec<PatternFile>, options: &Options) -> Result<Input, Error> {
    let (table, base) = (list::open(bytes)?, overridden(Site::default(), options));
    let mut import = table.import(&options.choices, &base, &patterns);
    if !import.missing_patterns.is_empty() {
        for name in &import.missing_patterns {
            let files = beside(name, options).transpose()?.unwrap_or_default();
            patterns.extend(files.into_iter().map(|file| PatternFile { file_name: name.clone(), ..file }));
        }
        import = table.import(&options.choices, &base, &patterns);
    }
    match import {
        // The list's frequency ranges were read against its own limits.
        Import { site: Some(site), .. }
            if options.limits.is_some() && site.limits.set() != options.limits =>
        {
            Err(Error::new("the list gives its own limits, which differ from --limits."))
        }
        Import { site: Some(site), columns, notes, .. } => {
            Ok(Input { site: Site { limits: site.limits, ..overridden(site, options) }, columns, notes })
        }
        Import { questions, errors, .. } => {
            let open = questions.iter().filter(|question| question.chosen.is_none()).map(|question| {
                let choices = question
                    .choices
                    .iter()
                    .map(|choice| format!("\n  --{} {}\t{}", question.id, choice.id, choice.label));
                format!("{} Answer with an option:{}", question.text, choices.collect::<String>())
            });
            Err(Error::listing(&open.chain(errors).collect::<Vec<_>>()))
        }
    }
}

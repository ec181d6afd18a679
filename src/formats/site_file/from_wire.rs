//! The file's types to the engine's.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::wire::{self, Given};
use crate::engine::{
    Antenna, Band, Both, Cut, Datasheet, Level, LimitSet, Limits, MOST_ANTENNAS, MOST_BANDS, MOST_POINTS,
    Method, Pattern, Place, Point, Radiation, Site, Space, Warning,
};
use crate::formats::error::{Error, nearest, quoted};
use crate::formats::pattern_file::MOST_SAMPLES;

type Patterns<'a> = dyn FnMut(&str) -> Result<Rc<Pattern>, Error> + 'a;

pub fn site(file: wire::Site, fetch: &mut dyn FnMut(&str) -> Result<Pattern, Error>) -> Result<Site, Error> {
    let bands = file.antennas.iter().map(|antenna| antenna.bands.len()).sum();
    for (key, count, most) in [
        ("antennas", file.antennas.len(), MOST_ANTENNAS),
        ("bands", bands, MOST_BANDS),
        ("patterns", file.patterns.len(), MOST_BANDS),
        ("points", file.points.len(), MOST_POINTS),
    ] {
        if count > most {
            return Err(Error::new(format!(
                "{key}: a site may have up to {most} {key}; this one has {count}."
            )));
        }
    }
    let mut loaded = BTreeMap::new();
    for (name, embedded) in file.patterns {
        loaded.insert(name.clone(), Rc::new(pattern(&name, embedded)?));
    }
    let mut patterns = |name: &str| {
        if !loaded.contains_key(name) {
            loaded.insert(name.to_owned(), Rc::new(fetch(name)?));
        }
        Ok(loaded[name].clone())
    };
    let antennas = file.antennas.into_iter().enumerate().map(|(a, given)| antenna(a, given, &mut patterns));
    let points = file.points.into_iter().enumerate().map(|(p, wire::Point { name, x_m, y_m, z_m })| Point {
        name: name.0.unwrap_or_else(|| format!("P{}", p + 1)),
        x_m,
        y_m,
        z_m,
    });
    Ok(Site {
        name: file.name,
        author: file.author,
        limits: limits(file.limits.0, file.custom_limits.0)?,
        method: method(&file.method).map_err(|error| error.within("method"))?,
        reflection_factor: file.reflection_factor,
        max_attenuation_db: file.max_attenuation_db,
        floor_z_m: file.floor_z_m.0,
        antennas: antennas.collect::<Result<_, _>>()?,
        points: points.collect(),
    })
}

pub fn limit_set(id: &str) -> Result<LimitSet, Error> {
    LimitSet::from_id(id).ok_or_else(|| unknown(id, &LimitSet::ALL.map(LimitSet::id)))
}

pub fn method(id: &str) -> Result<Method, Error> {
    Method::from_id(id).ok_or_else(|| unknown(id, &Method::ALL.map(Method::id)))
}

fn unknown(id: &str, known: &[&str]) -> Error {
    let suggestion = nearest(id, known.iter().copied()).unwrap_or_default();
    Error::new(format!("{} is not one of {}. Did you mean \"{suggestion}\"?", quoted(id), known.join(", ")))
}

fn limits(id: Option<String>, custom: Option<wire::CustomLimits>) -> Result<Limits, Error> {
    let set = id.map(|id| limit_set(&id).map_err(|error| error.within("limits"))).transpose()?;
    let Some(custom) = custom else {
        return Ok(Limits::Set(set.unwrap_or_default()));
    };
    let level = |key, level: wire::Level| match (level.e_v_m.0, level.power_density_w_m2.0) {
        (Some(field), None) => Ok(Level::FieldVM(field)),
        (None, Some(density)) => Ok(Level::DensityWM2(density)),
        _ => {
            Err(Error::new(format!("custom_limits.{key}: give either \"e_v_m\" or \"power_density_w_m2\".")))
        }
    };
    match (custom.percent.0, custom.public.0, custom.occupational.0) {
        (Some(percent), None, None) => Ok(Limits::Share { set: set.unwrap_or_default(), percent }),
        (None, Some(_), Some(_)) if set.is_some() => {
            Err(Error::new("custom_limits: flat levels replace the set, so remove \"limits\"."))
        }
        (None, Some(public), Some(workers)) => Ok(Limits::Flat(Both {
            public: level("public", public)?,
            occupational: level("occupational", workers)?,
        })),
        _ => Err(Error::new(
            "custom_limits: give either \"percent\", or both \"public\" and \"occupational\".",
        )),
    }
}

fn antenna(a: usize, given: wire::Antenna, patterns: &mut Patterns) -> Result<Antenna, Error> {
    let bands =
        given.bands.into_iter().enumerate().map(|(b, given)| band(Place::Band(a, b), given, patterns));
    let space = given.space.0.unwrap_or_default();
    Ok(Antenna {
        name: given.name.0.unwrap_or_else(|| format!("A{}", a + 1)),
        height_m: given.height_m,
        width_m: given.width_m,
        depth_m: given.depth_m,
        x_m: given.x_m,
        y_m: given.y_m,
        z_m: given.z_m,
        azimuth_deg: given.azimuth_deg,
        mechanical_tilt_deg: given.mechanical_tilt_deg,
        bands: bands.collect::<Result<_, _>>()?,
        space: Space {
            front_m: space.front_m.0,
            rear_m: space.rear_m.0,
            side_m: space.side_m.0,
            up_m: space.up_m.0,
            down_m: space.down_m.0,
        },
    })
}

fn band(place: Place, given: wire::Band, patterns: &mut Patterns) -> Result<Band, Error> {
    let sheet = [
        ("gain_dbi", given.gain_dbi.0),
        ("h_beamwidth_deg", given.h_beamwidth_deg.0),
        ("v_beamwidth_deg", given.v_beamwidth_deg.0),
        ("electrical_tilt_deg", given.electrical_tilt_deg.0),
        ("front_to_back_db", given.front_to_back_db.0),
    ];
    let radiation = if let Given(Some(name)) = given.pattern {
        if let Some((key, _)) = sheet.iter().find(|(_, value)| value.is_some()) {
            let reason = "the pattern already holds this. Remove either this key or \"pattern\".";
            return Err(Error::new(reason).within(place.field(key)));
        }
        Radiation::Pattern(patterns(&name).map_err(|error| error.within(place.field("pattern")))?)
    } else {
        let [gain, horizontal, vertical, ..] = sheet.map(|(key, value)| {
            let reason = "missing. A band needs either \"pattern\", or the gain and both beamwidths.";
            value.ok_or_else(|| Error::new(reason).within(place.field(key)))
        });
        let plain = Datasheet::new(gain?, horizontal?, vertical?);
        Radiation::Datasheet(Datasheet {
            electrical_tilt_deg: given.electrical_tilt_deg.0.unwrap_or(plain.electrical_tilt_deg),
            front_to_back_db: given.front_to_back_db.0.unwrap_or(plain.front_to_back_db),
            ..plain
        })
    };
    Ok(Band {
        frequency_mhz: given.frequency_mhz,
        power_w: given.power_w,
        transmitters: given.transmitters,
        cable_loss_db: given.cable_loss_db,
        connector_loss_db: given.connector_loss_db,
        duty_factor: given.duty_factor,
        power_reduction_factor: given.power_reduction_factor,
        radiation,
    })
}

pub fn pattern(name: &str, given: wire::Pattern) -> Result<Pattern, Error> {
    let cut = |key, wire::Cut { angles_deg, loss_db }| {
        let fault =
            |reason: &str| Error::new(reason).within(format_args!("patterns[{}].{key}", quoted(name)));
        if angles_deg.len() != loss_db.len() {
            return Err(fault("\"angles_deg\" and \"loss_db\" must be equally long."));
        }
        // Mirroring and turning a file's cut can multiply its samples.
        if angles_deg.len() > 8 * MOST_SAMPLES {
            return Err(fault(&format!("a cut may have up to {} samples.", 8 * MOST_SAMPLES)));
        }
        if loss_db.iter().any(|loss| !(0.0..=1000.0).contains(loss)) {
            return Err(fault("a loss is counted down from the peak gain, from 0 to 1000 dB."));
        }
        Cut::new(angles_deg.into_iter().zip(loss_db)).ok_or_else(|| fault("the cut has no samples."))
    };
    Ok(Pattern {
        name: name.to_owned(),
        frequency_mhz: given.frequency_mhz.0,
        gain_dbi: given.gain_dbi,
        horizontal: cut("horizontal", given.horizontal)?,
        vertical: cut("vertical", given.vertical)?,
        warnings: given.warnings.into_iter().map(|given| Warning::new(&given.code, given.message)).collect(),
    })
}

//! The part of a band's field that does not depend on power or position. Built on first use, and shared.

use std::cell::OnceCell;
use std::rc::Rc;

use super::aperture::Aperture;
use super::array::Array;
use super::envelope::Envelope;
use super::tables::Tables;
use crate::engine::pattern::Cut;
use crate::engine::site::{Antenna, Band, Datasheet, Method, Radiation, Site};
use crate::engine::units::wavelength_m;

/// Covers a peak between a pattern's samples, and the slight focusing of an array at the end of its near field.
const FAR_FIELD_MARGIN_DB: f64 = 0.3;
/// The same, and the error of reading the near-field table between its rows.
const NEAR_FIELD_MARGIN_DB: f64 = 0.4;

pub struct Shape {
    radiation: Radiation,
    max_attenuation_db: f64,
    /// Wavelength and body height, where the near-field method is asked for.
    near: Option<(f64, f64)>,
    built: OnceCell<Built>,
}

pub struct Built {
    pub envelope: Envelope,
    pub tables: Tables,
    /// `None` under the far-field method.
    pub aperture: Option<Aperture>,
    /// Why the near-field method was asked for and not used.
    pub unfit: Option<&'static str>,
}

impl Shape {
    /// One of `known` if it fits the band; otherwise a new one.
    pub fn find<'a>(
        site: &Site,
        antenna: &Antenna,
        band: &Band,
        mut known: impl Iterator<Item = &'a Rc<Self>>,
    ) -> Rc<Self> {
        let radiation = match &band.radiation {
            Radiation::Datasheet(sheet) => Radiation::Datasheet(Datasheet { gain_dbi: 0.0, ..*sheet }),
            pattern => pattern.clone(),
        };
        let near =
            (site.method == Method::NearField).then(|| (wavelength_m(band.frequency_mhz), antenna.height_m));
        let max_attenuation_db = site.max_attenuation_db;
        let same_radiation = |other: &Radiation| match (other, &radiation) {
            (Radiation::Pattern(a), Radiation::Pattern(b)) if Rc::ptr_eq(a, b) => true,
            _ => *other == radiation,
        };
        let found = known.find(|s| {
            s.near == near && s.max_attenuation_db == max_attenuation_db && same_radiation(&s.radiation)
        });
        found
            .cloned()
            .unwrap_or_else(|| Rc::new(Self { radiation, max_attenuation_db, near, built: OnceCell::new() }))
    }

    /// Tells shapes apart without building them, to sort bands of equal frequency and power.
    pub fn sort_key(&self) -> [f64; 4] {
        let moment = |cut: &Cut| cut.samples().iter().map(|(angle, loss)| angle * angle * loss).sum();
        match &self.radiation {
            Radiation::Datasheet(s) => {
                [s.h_beamwidth_deg, s.v_beamwidth_deg, s.electrical_tilt_deg, s.front_to_back_db]
            }
            Radiation::Pattern(pattern) => [0.0, 0.0, moment(&pattern.horizontal), moment(&pattern.vertical)],
        }
    }

    pub fn is_built(&self) -> bool {
        self.built.get().is_some()
    }

    #[inline(always)]
    pub fn built(&self) -> &Built {
        self.built.get_or_init(|| self.build())
    }

    fn build(&self) -> Built {
        let envelope = Envelope::new(&self.radiation, self.max_attenuation_db);
        let array = self.near.map(|(wavelength_m, height_m)| Array::fit(&envelope, wavelength_m, height_m));
        Built {
            tables: Tables::new(&envelope),
            aperture: array.and_then(Result::ok).map(|array| Aperture::new(&array, &envelope)),
            unfit: array.and_then(Result::err),
            envelope,
        }
    }
}

impl Built {
    pub fn method(&self) -> Method {
        if self.aperture.is_some() { Method::NearField } else { Method::FarField }
    }

    pub fn margin_db(&self) -> f64 {
        if self.aperture.is_some() { NEAR_FIELD_MARGIN_DB } else { FAR_FIELD_MARGIN_DB }
    }
}

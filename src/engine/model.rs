//! A checked site, and the questions that can be put to it.

use std::cell::OnceCell;
use std::rc::Rc;

use super::assessment::{Answers, AntennaResult, Assessment, BandResult, Exposure, Floor, PowerFit};
use super::boundary::Boundary;
use super::check::check;
use super::contours::{Contours, contours};
use super::field::Scene;
use super::job::{Job, Pace};
use super::map::{Map, Sheet, map};
use super::plausibility::{self, antenna_label, band_label};
use super::population::{Both, Population};
use super::problem::{Place, Problem, Warning};
use super::sar::SarScreening;
use super::search::Found;
use super::site::{Method, Site};
use super::{published, search};

/// Everything about a site, in one call.
pub fn assess(site: &Site) -> Result<Assessment, Vec<Problem>> {
    let model = Model::new(site.clone())?;
    Ok(Assessment { answers: model.answer().finish(), ..model.assess().finish() })
}

/// Cheap to clone, and equal only to its clones.
#[derive(Clone)]
pub struct Model(Rc<Parts>);

struct Parts {
    site: Site,
    scene: Scene,
    /// For each of the scene's emitters. The floor's searches start from these.
    boundaries: Vec<Both<OnceCell<Found>>>,
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl std::fmt::Debug for Model {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Model").field(&self.site().name).finish()
    }
}

impl Model {
    pub fn new(site: Site) -> Result<Self, Vec<Problem>> {
        Self::build(site, None)
    }

    /// As [`Self::new`], reusing this model's tables where they still fit.
    pub fn revise(&self, site: Site) -> Result<Self, Vec<Problem>> {
        Self::build(site, Some(self.scene()))
    }

    fn build(site: Site, earlier: Option<&Scene>) -> Result<Self, Vec<Problem>> {
        let problems = check(&site);
        if !problems.is_empty() {
            return Err(problems);
        }
        let scene = Scene::new(&site, earlier);
        let boundaries = vec![Both::default(); scene.emitters.len()];
        Ok(Self(Rc::new(Parts { site, scene, boundaries })))
    }

    pub fn site(&self) -> &Site {
        &self.0.site
    }

    fn scene(&self) -> &Scene {
        &self.0.scene
    }

    async fn boundary(&self, emitter: usize, population: Population, pace: &Pace) -> Found {
        let known = &self.0.boundaries[emitter][population];
        if let Some(&found) = known.get() {
            return found;
        }
        let found = search::boundary(self.scene(), emitter, population, pace).await;
        *known.get_or_init(|| found)
    }

    async fn floor(&self, floor_z_m: f64, population: Population, pace: &Pace) -> Floor {
        let mut boundaries = Vec::new();
        for emitter in 0..self.scene().emitters.len() {
            boundaries.push(self.boundary(emitter, population, pace).await.boundary);
        }
        search::floor(self.site(), self.scene(), &boundaries, floor_z_m, population, pace).await
    }

    /// Exposure at a point of the site frame.
    pub fn probe(&self, point: [f64; 3]) -> Exposure {
        self.scene().exposure(point)
    }

    /// The ratios of [`Self::probe`] alone: the plain evaluation that tests and benchmarks compare against.
    pub fn reference_ratio(&self, point: [f64; 3]) -> Both<f64> {
        self.scene().ratio(point)
    }

    pub fn map(&self, sheet: Sheet) -> Job<Map> {
        let model = self.clone();
        Job::new(async move |pace| map(model.scene(), sheet, &pace).await)
    }

    /// The limit contours within an antenna's boundaries. A published boundary has none.
    pub fn contours(&self, antenna: usize, boundary: Both<Boundary>) -> Job<Both<Contours>> {
        let model = self.clone();
        Job::new(async move |pace| {
            let mut both = Both::default();
            if let Some(own) =
                model.scene().position(antenna).filter(|_| model.site().method != Method::Published)
            {
                model.scene().prepare(&pace).await;
                for population in Population::ALL {
                    both[population] =
                        contours(model.scene(), own, &boundary[population], population, &pace).await;
                }
            }
            both
        })
    }

    /// The barrier, the mounting height and the most power, as far as the site asks for them.
    pub fn answer(&self) -> Job<Answers> {
        let model = self.clone();
        Job::new(async move |pace| {
            let (site, scene, mut answers) = (model.site(), model.scene(), Answers::default());
            scene.prepare(&pace).await;
            if let Some(z) = site.floor_z_m {
                let public = model.floor(z, Population::Public, &pace).await;
                let occupational = model.floor(z, Population::Occupational, &pace).await;
                answers.floor = Some(Both { public, occupational });
            }
            for (antenna, _) in
                site.antennas.iter().enumerate().filter(|(_, antenna)| !antenna.space.is_unlimited())
            {
                let mut most = Both::default();
                for population in Population::ALL {
                    most[population] = search::most_power(site, scene, antenna, population, &pace).await;
                }
                answers.power.push(PowerFit { antenna, most });
            }
            answers
        })
    }

    /// Boundaries, points and warnings.
    pub fn assess(&self) -> Job<Assessment> {
        let model = self.clone();
        Job::new(async move |pace| {
            let (site, scene) = (model.site(), model.scene());
            let mut warnings = plausibility::warnings(site);
            scene.prepare(&pace).await;
            // An antenna takes about as long as this many points.
            const POINTS_PER_ANTENNA: usize = 10_000;
            let searching = site.antennas.len() * POINTS_PER_ANTENNA;
            let mut antennas = Vec::new();
            for antenna in 0..site.antennas.len() {
                pace.report(antenna * POINTS_PER_ANTENNA, searching + site.points.len());
                antennas.push(model.assess_antenna(antenna, &mut warnings, &pace).await);
            }
            let (mut points, effort) = (Vec::new(), 4 * scene.sources().count());
            for point in &site.points {
                pace.report(searching + points.len(), searching + site.points.len());
                points.push(scene.exposure([point.x_m, point.y_m, point.z_m]));
                pace.spend(effort).await;
            }
            warnings.extend(point_warnings(site, &points));
            Assessment { antennas, points, warnings, answers: Answers::default() }
        })
    }

    async fn assess_antenna(&self, index: usize, warnings: &mut Vec<Warning>, pace: &Pace) -> AntennaResult {
        let (site, scene) = (self.site(), self.scene());
        let (antenna, own) =
            (&site.antennas[index], scene.position(index).expect("every antenna is in the scene"));
        let mut boundary = Both::default();
        for population in Population::ALL {
            let found = self.boundary(own, population, pace).await;
            boundary[population] = found.boundary;
            if !found.tight {
                let label = antenna_label(antenna, index);
                let message = format!(
                    "{label}: the search stopped early. The boundary is safe, but may be larger than needed."
                );
                warnings.push(Warning::new("boundary-not-tight", message));
            }
        }

        let mut sources: Vec<_> = scene.emitters[own].sources.iter().collect();
        sources.sort_by_key(|source| source.band);
        let mut bands = Vec::new();
        for (source, band) in sources.into_iter().zip(&antenna.bands) {
            let shape = source.shape();
            if let Some(reason) = shape.unfit {
                let label = band_label(antenna, index, band);
                let message = format!(
                    "{label}: the near-field method does not apply, as {reason}. The far-field result is given."
                );
                warnings
                    .push(Warning::new("near-field-not-applicable", message).at(Place::Site.field("method")));
            }
            bands.push(BandResult {
                method: shape.method(),
                input_power_w: band.input_power_w(),
                eirp_w: band.eirp_w(),
                limit: source.limit,
                r_min_m: Both::from_fn(|population| source.r_min_m(population)),
                margin_db: shape.margin_db(),
            });
        }

        let near = bands.iter().any(|band| band.method == Method::NearField);
        let mut method = if near { Method::NearField } else { Method::FarField };
        let as_printed = site.method == Method::Published;
        let published = published::row_for(site).ok().filter(|row| as_printed || row.antenna().is_some());
        if let Some(row) = published.filter(|_| as_printed) {
            warnings.extend(published::warnings(row, &boundary));
            (method, boundary) = (Method::Published, row.boundary);
        }
        AntennaResult {
            method,
            boundary,
            bands,
            published,
            sar: SarScreening::new(antenna, boundary.public.front_m),
        }
    }
}

fn point_warnings(site: &Site, points: &[Exposure]) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let mut reactive =
        site.points.iter().zip(points).enumerate().filter(|(_, (_, exposure))| exposure.reactive);
    if let Some((index, (point, _))) = reactive.next() {
        let others = match reactive.count() {
            0 => "is".to_owned(),
            more => format!("and {more} more are"),
        };
        let message = format!(
            "Point \"{}\" {others} within a quarter wavelength of an antenna, where no method here is valid. Keep out, \
             whatever the figures say.",
            point.name
        );
        warnings.push(Warning::new("point-too-close", message).at(Place::Point(index).field("x_m")));
    }
    let asks_more = !points.is_empty()
        || site.floor_z_m.is_some()
        || site.antennas.iter().any(|a| !a.space.is_unlimited());
    if site.method == Method::Published && asks_more {
        let message = "Table 2 gives only the boundary. Points, the floor and the most power come from the far-field method.";
        warnings.push(Warning::new("published-boundary-only", message));
    }
    warnings
}

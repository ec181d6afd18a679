//! What a column can hold, and the headers that people give it.

use super::units::Measure::{self, *};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Antenna,
    Frequency,
    Power,
    TotalPower,
    Eirp,
    Erp,
    Gain,
    HBeamwidth,
    VBeamwidth,
    Height,
    /// Either the body's or the mounting height.
    AnyHeight,
    Width,
    Depth,
    Transmitters,
    CableLoss,
    ConnectorLoss,
    Duty,
    Reduction,
    ElectricalTilt,
    FrontToBack,
    Pattern,
    X,
    Y,
    Z,
    Azimuth,
    MechanicalTilt,
    /// Either mechanical or electrical.
    AnyTilt,
    SpaceFront,
    SpaceRear,
    SpaceSide,
    SpaceUp,
    SpaceDown,
    Site,
    Author,
    Limits,
    LimitPercent,
    PublicLimit,
    OccupationalLimit,
    Method,
    Reflection,
    MaxAttenuation,
    Floor,
    Point,
}

pub struct Spec {
    pub key: Key,
    /// As the engine's problems name it.
    pub site_key: &'static str,
    pub label: &'static str,
    pub measure: Measure,
    /// Headers without spaces, punctuation or unit. One that ends in `?` gives way to one that does not.
    pub headers: &'static str,
}

const fn spec(
    key: Key,
    site_key: &'static str,
    label: &'static str,
    measure: Measure,
    headers: &'static str,
) -> Spec {
    Spec { key, site_key, label, measure, headers }
}

/// In the order of [`Key`].
#[rustfmt::skip]
pub static SPECS: [Spec; 43] = [
    spec(Key::Antenna, "name", "Antenna name", Text, "antenna antennaname antennaid antennano antennanumber ant antid antenne antena name? sector? sectorid? sectorname?"),
    spec(Key::Frequency, "frequency_mhz", "Frequency", Frequency, "frequency freq f txfrequency txfreq centrefrequency centerfrequency carrierfrequency dlfrequency dlfreq frequenz frequence frecuencia frequencyrange? frequencyband? band?"),
    spec(Key::Power, "power_w", "Power of one transmitter", Power, "power pwr txpower txpwr transmitpower transmitterpower outputpower rfpower pout powerpertransmitter powerpertx powerpertrx powerpercarrier powerperport carrierpower leistung sendeleistung puissance potencia"),
    spec(Key::TotalPower, "power_w", "Power of all transmitters", Power, "totalpower powertotal totaltxpower"),
    spec(Key::Eirp, "power_w", "EIRP", Power, "eirp powereirp eirppower maxeirp pire"),
    spec(Key::Erp, "power_w", "ERP", Power, "erp powererp erppower maxerp"),
    spec(Key::Gain, "gain_dbi", "Gain", Gain, "gain antennagain antgain maxgain peakgain gewinn ganancia"),
    spec(Key::HBeamwidth, "h_beamwidth_deg", "Horizontal beamwidth", Angle, "hbeamwidth horizontalbeamwidth horbeamwidth horizbeamwidth azimuthbeamwidth azbeamwidth beamwidthh beamwidthhorizontal hbw bwh hhpbw hpbwh horizontalhpbw horizontalbw horizbw horbw azbw azhpbw hpbwaz hwidth"),
    spec(Key::VBeamwidth, "v_beamwidth_deg", "Vertical beamwidth", Angle, "vbeamwidth verticalbeamwidth verbeamwidth vertbeamwidth elevationbeamwidth elbeamwidth beamwidthv beamwidthvertical vbw bwv vhpbw hpbwv verticalhpbw verticalbw vertbw verbw elbw elhpbw hpbwel vwidth"),
    spec(Key::Height, "height_m", "Height of the body", Length, "length antennalength bodyheight bodylength panelheight panellength länge longueur"),
    spec(Key::AnyHeight, "height_m", "Height", Length, "height antennaheight antheight höhe hauteur altura"),
    spec(Key::Width, "width_m", "Width of the body", Length, "width antennawidth bodywidth panelwidth breite largeur"),
    spec(Key::Depth, "depth_m", "Depth of the body", Length, "depth antennadepth bodydepth paneldepth thickness tiefe profondeur"),
    spec(Key::Transmitters, "transmitters", "Number of transmitters", Count, "transmitters transmitter numberoftransmitters nooftransmitters numtransmitters transmittercount tx txs txcount numtx ntx nooftx numberoftx trx trxs trxcount nooftrx numberoftrx numberoftrxs carriers carriercount numberofcarriers noofcarriers channels numberofchannels"),
    spec(Key::CableLoss, "cable_loss_db", "Cable loss", Decibels, "cableloss cablelosses feederloss feederlosses lineloss loss? losses?"),
    spec(Key::ConnectorLoss, "connector_loss_db", "Connector loss", Decibels, "connectorloss connectorlosses connloss"),
    spec(Key::Duty, "duty_factor", "Duty factor", Fraction, "dutyfactor duty dutycycle"),
    spec(Key::Reduction, "power_reduction_factor", "Power reduction factor", Fraction, "powerreductionfactor reductionfactor prf"),
    spec(Key::ElectricalTilt, "electrical_tilt_deg", "Electrical downtilt", Angle, "electricaltilt electricaldowntilt electilt elecdowntilt electrtilt eltilt etilt edt edowntilt ret tiltelectrical tiltelec downtiltelectrical"),
    spec(Key::FrontToBack, "front_to_back_db", "Front-to-back ratio", Decibels, "fronttoback fronttobackratio frontback frontbackratio fb fbr fbratio"),
    spec(Key::Pattern, "pattern", "Pattern", Text, "pattern patternfile patternname antennapattern msi msifile"),
    spec(Key::X, "x_m", "Position east", Length, "x east easting positionx xposition xoffset"),
    spec(Key::Y, "y_m", "Position north", Length, "y north northing positiony yposition yoffset"),
    spec(Key::Z, "z_m", "Mounting height of the centre", Length, "z positionz zposition mountingheight mountheight installationheight heightagl antennaheightagl agl heightaboveground heightabovegroundlevel heightaboveroof centreheight centerheight centreline centerline radcenter radcentre radiationcenter radiationcentre"),
    spec(Key::Azimuth, "azimuth_deg", "Azimuth", Angle, "azimuth azimut az azi azim bearing direction orientation heading antennaazimuth"),
    spec(Key::MechanicalTilt, "mechanical_tilt_deg", "Mechanical downtilt", Angle, "mechanicaltilt mechanicaldowntilt mechtilt mechdowntilt mtilt mdt mdowntilt tiltmechanical tiltmech downtiltmechanical"),
    spec(Key::AnyTilt, "", "Downtilt", Angle, "tilt? downtilt?"),
    spec(Key::SpaceFront, "space.front_m", "Space in front", Length, "spacefront"),
    spec(Key::SpaceRear, "space.rear_m", "Space behind", Length, "spacerear"),
    spec(Key::SpaceSide, "space.side_m", "Space to the side", Length, "spaceside"),
    spec(Key::SpaceUp, "space.up_m", "Space above", Length, "spaceup"),
    spec(Key::SpaceDown, "space.down_m", "Space below", Length, "spacedown"),
    spec(Key::Site, "name", "Site name", Text, "site sitename siteid?"),
    spec(Key::Author, "author", "Author", Text, "author"),
    spec(Key::Limits, "limits", "Limit set", Text, "limits limitset"),
    spec(Key::LimitPercent, "custom_limits.percent", "Percentage of the limit set", Percent, "limitpercent customlimitspercent"),
    spec(Key::PublicLimit, "custom_limits.public", "Flat public limit", Level, "publiclimit"),
    spec(Key::OccupationalLimit, "custom_limits.occupational", "Flat limit for workers", Level, "occupationallimit workerslimit"),
    spec(Key::Method, "method", "Method", Text, "method"),
    spec(Key::Reflection, "reflection_factor", "Reflection factor", Count, "reflectionfactor reflection groundreflection"),
    spec(Key::MaxAttenuation, "max_attenuation_db", "Most attenuation", Decibels, "maxattenuation maximumattenuation"),
    spec(Key::Floor, "floor_z_m", "Floor height", Length, "floorz floorheight"),
    spec(Key::Point, "name", "Point name", Text, "point pointname"),
];

/// Words that make an unknown header worth a question: all the groups, and of each any word or stem. The first that
/// fits stands. They cover what a list needs, and what would shrink or turn a boundary if it were left unused.
pub const HINTS: [(Key, &str); 14] = [
    (Key::Eirp, "eirp"),
    (Key::Erp, "erp"),
    (Key::TotalPower, "total w|kw|dbm|dbw"),
    (Key::Power, "w|kw|dbm|dbw power|pwr|p|tx|output"),
    (Key::Frequency, "freq*|mhz|ghz|band"),
    (Key::Gain, "gain|dbi|dbd"),
    (Key::HBeamwidth, "beam*|bw|hpbw h|hor*|az*"),
    (Key::VBeamwidth, "beam*|bw|hpbw v|ver*|el|elev*"),
    (Key::Transmitters, "transmitters|trx*|ports|carriers|mimo|qty|quantity"),
    (Key::Transmitters, "tx|port|carrier no|num*|count"),
    (Key::Azimuth, "azimut*|bearing"),
    (Key::MechanicalTilt, "tilt|downtilt mech*"),
    (Key::ElectricalTilt, "tilt|downtilt elec*"),
    (Key::Reflection, "reflect*"),
];

pub const POWERS: [Key; 4] = [Key::Power, Key::TotalPower, Key::Eirp, Key::Erp];

impl Key {
    pub fn spec(self) -> &'static Spec {
        &SPECS[self as usize]
    }

    /// Whether a value, in the site file's unit, is of a size that this column could hold. It settles `1,800` MHz.
    pub fn could_be(self, value: f64) -> bool {
        let (least, most) = match (self, self.spec().measure) {
            (Self::Height | Self::AnyHeight | Self::Width | Self::Depth, _) => (0.005, 900.0),
            (_, Frequency) => crate::engine::FREQUENCY_RANGE_MHZ,
            (_, Gain | Decibels | Angle | Fraction) => (0.0, 360.0),
            (_, Power) => (0.0, 1e9),
            _ => (0.0, f64::INFINITY),
        };
        (least..=most).contains(&value.abs())
    }
}

#[test]
fn specs_are_in_the_order_of_their_keys_and_share_no_header() {
    assert!(SPECS.iter().enumerate().all(|(k, spec)| spec.key as usize == k));
    let headers: Vec<_> =
        SPECS.iter().flat_map(|spec| spec.headers.split(' ')).map(|h| h.trim_end_matches('?')).collect();
    assert_eq!(headers.len(), headers.iter().collect::<std::collections::BTreeSet<_>>().len());
}

//! What must be said beside every result.

/// After sections 1 to 3 of the Flexi document.
pub const SAFETY_NOTICES: [&str; 3] = [
    "Keep the public outside the public boundary.",
    "Never step inside your boundary while the antenna is live: radio-frequency energy heats the body and can cause serious harm.",
    "Before installation or maintenance, switch off every transmitter in the area.",
];

pub const DISCLAIMER: &str =
    "This is a calculation from the inputs given, not a certification or a measurement.";

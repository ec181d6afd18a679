//! Power density around an antenna, in three forms of one model: exact at a point (`reference`),
//! fast on many points (`batch`), and bounded over a cell (`bounds`). docs/method.md states the model.

mod aperture;
mod batch;
mod bounds;
mod curve;
mod datasheet;
mod envelope;
mod feed;
mod lobes;
mod order;
mod reference;
mod scene;
mod shape;
mod tables;

pub(super) use batch::Batch;
pub(super) use bounds::{Cell, View};
pub(super) use envelope::Envelope;
pub(super) use feed::uniform_length_m;
pub(super) use scene::{Emitter, Scene};

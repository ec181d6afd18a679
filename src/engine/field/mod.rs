//! Power density around an antenna, in three forms of one model: exact at a point (`reference`),
//! fast on many points (`batch`), and bounded over a cell (`bounds`). docs/method.md states the model.

mod aperture;
mod array;
mod batch;
mod bounds;
mod cell;
mod curve;
mod datasheet;
mod envelope;
mod feed;
mod four;
mod lobes;
mod order;
mod reference;
mod scene;
mod shape;
mod tables;
mod view;

pub(super) use batch::Batch;
pub(super) use cell::Cell;
pub(super) use envelope::Envelope;
pub(super) use feed::uniform_length_m;
pub(super) use scene::{Emitter, Scene};
pub(super) use view::View;

//! What all the formats share, with no knowledge of any game.
//!
//! A file is a header and *sections*, which offsets and counts in other records point at. A table
//! that several owners index into (vertices, effects) is the same thing one level down, counted
//! in rows instead of bytes. So one [`Reader`], one [`Writer`] and one [`Space`] of notes serve
//! both.

mod arrange;
mod layout;
mod model;
mod named;
mod names;
mod reader;
mod record;
mod section;
mod stored;
mod stream;
mod varying;
mod writer;

pub(crate) use layout::{Irregularity, Layout, Noted, Quirk, Space, Span, Stray};
pub(crate) use model::{Model, impl_format, read_model, write_model};
pub(crate) use named::{coded, flags};
pub(crate) use names::{Games, Meaning, Named, Names};
pub(crate) use reader::{Budget, Reader, Row, outside_file};
pub(crate) use record::{apply, first_of, record};
pub(crate) use section::{Number, Section, Vacant, lower_case, sections};
pub(crate) use stored::{Derived, Stored, Unknown, decode, decode_all, encode, stored_as, to_binrw};
pub(crate) use varying::{First, Narrow, Part, at};
pub(crate) use writer::Writer;

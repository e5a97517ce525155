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
pub(crate) use model::{Model, Sectioned, impl_format, read_model, write_model};
pub(crate) use named::{coded, flags};
pub(crate) use names::{Games, Meaning, Named, Names};
pub(crate) use reader::{Budget, Reader, Row, Table, outside_file};
pub(crate) use record::{apply, first_of, record};
pub(crate) use section::{Number, Section, Vacant, lower_case, sections};
pub(crate) use stored::{Derived, Packed, Stored, Unknown, decode, decode_all, encode, parse, stored_as};
pub(crate) use stream::{Sink, Source};
pub(crate) use varying::{First, Narrow, Only, Part};
pub(crate) use writer::{Rows, Writer};

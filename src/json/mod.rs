//! Files as JSON, and back to the same bytes. `docs/json.md` describes the shape.
//!
//! The models also implement `Serialize` and `Deserialize` in this shape, for self-describing formats. A single record
//! or value implements `Serialize`; it does not know its game, so its names are the common ones and its encoding is guessed.
//!
//! ```
//! use candlekeep::json::{self, DumpOptions};
//! use candlekeep::{Area, Format};
//!
//! let bytes = std::fs::read("fixtures/keep.are")?;
//! let text = Area::from_bytes(&bytes)?.to_json(DumpOptions::default());
//! assert_eq!(json::build(&text)?.to_bytes()?, bytes);
//! # Ok::<(), candlekeep::Error>(())
//! ```

#[cfg(feature = "archive")]
mod habit;
mod line;
mod parse;
mod print;
mod serialize;

#[cfg(feature = "archive")]
pub(crate) use habit::Habit;
#[cfg(feature = "cli")]
pub(crate) use habit::LineBreaks;
pub(crate) use parse::{deserialize, parse};
pub(crate) use print::{inline, pretty};
pub(crate) use serialize::impl_serde;

use std::io::{self, Read, Write};

use encoding_rs::Encoding;

use crate::aurora::Gff;
use crate::aurora::gff::json::nasher;
use crate::error::error;
use crate::limits::{self, MAX_EXPANDED_SIZE};
use crate::tree::{Detail, Document, Node};
use crate::{Format, Resource, Result, disk, signature, text};

/// How to [`dump`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DumpOptions {
    /// Whether to include the layout and leftover bytes, which are no content but make the file
    /// build to the very same bytes. The default is `true`.
    pub layout: bool,
    /// The encoding of the file's text. If this is `None`, the default, it is that of the file's game, or
    /// else a guess. If some of the text would not survive it, it is Windows-1252.
    pub encoding: Option<&'static Encoding>,
}

impl Default for DumpOptions {
    fn default() -> Self {
        Self { layout: true, encoding: None }
    }
}

impl DumpOptions {
    fn tree(self, resource: &impl Document) -> Node<'_> {
        resource.to_tree(self.encoding, if self.layout { Detail::Layout } else { Detail::Content })
    }
}

/// The file as JSON text, ending with a line break.
pub fn dump(resource: &Resource, options: DumpOptions) -> String {
    resource.to_json(options)
}

/// Gives each model its `to_json`.
macro_rules! dumped {
    ($($model:ident in $module:ident = $facts:tt,)*) => { dumped!(Resource, Gff $(, crate::infinity::$module::$model)*); };
    ($($type:ty),*) => {$(
        impl $type {
            /// The file as JSON text, as from [`json::dump`](dump).
            pub fn to_json(&self, options: DumpOptions) -> String {
                pretty(&options.tree(self)) + "\n"
            }
        }
    )*};
}
crate::formats::with_formats!(dumped);

/// As [`dump`], into a stream, without holding the text in memory.
///
/// # Errors
///
/// If writing fails.
pub fn dump_to(resource: &Resource, options: DumpOptions, mut output: impl Write) -> io::Result<()> {
    print::write(&options.tree(resource), &mut output)
}

/// A GFF file as the very text that `nasher` writes. It builds the same content but for what that tool drops: floats have
/// four decimals, and `Mod_ID`, an area's `Version` and the order of fields are left out. Text is taken as Windows-1252,
/// unless an `encoding` is given.
///
/// # Errors
///
/// If it is no GFF file, or has what that JSON cannot hold: a vector, or one label twice in a struct.
pub fn dump_nasher(resource: &Resource, encoding: Option<&'static Encoding>) -> Result<String> {
    match resource {
        Resource::Gff(gff) => nasher::text(gff, encoding, true),
        other => Err(error!(WrongFormat, "nasher keeps only GFF files, and this is {}", other.kind())),
    }
}

/// The file that JSON describes. The JSON may be UTF-8 or UTF-16, with or without a byte-order mark.
///
/// # Errors
///
/// If it is not JSON, has an unknown field or a wrong value, or describes something that the format
/// cannot store. The error gives the line and the field.
pub fn build(json: impl AsRef<[u8]>) -> Result<Resource> {
    build_with_bytes(json.as_ref(), None).map(|(resource, _)| resource)
}

/// Only writing it shows that it can be written, so the bytes come for free. `encoding` is for a GFF that names none.
pub(crate) fn build_with_bytes(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<(Resource, Vec<u8>)> {
    limits::enforce(bytes.len() as u64, MAX_EXPANDED_SIZE)?;
    if bytes.is_empty() || Resource::recognizes(bytes) {
        return Err(signature::wrong_format(bytes, "JSON"));
    }
    let text = text::decode_file(bytes).map_err(|at| {
        let line = 1 + bytes[..at].iter().filter(|&&byte| byte == b'\n').count();
        error!(Malformed, "the text is neither UTF-8 nor UTF-16; save it as UTF-8").on_line(line)
    })?;
    let mut root = parse(&text)?;
    crate::field::give_area_ids(&mut root);
    let is_gff = Gff::claims(&root);
    if let Some(encoding) = encoding.filter(|_| is_gff && root.get("__encoding").is_none()) {
        root.give("__encoding", Node::symbol(encoding.name()));
    }
    let built = Resource::from_tree(root).and_then(|resource| resource.to_bytes().map(|bytes| (resource, bytes)));
    built.map_err(|error| match line::line_of(&text, error.field().unwrap_or_default(), is_gff) {
        Some(line) => error.on_line(line),
        None => error,
    })
}

/// As [`build`], from a file.
///
/// # Errors
///
/// As [`build`], or if the file cannot be read.
pub fn build_file(path: impl AsRef<std::path::Path>) -> Result<Resource> {
    let path = path.as_ref();
    build(disk::read(path, MAX_EXPANDED_SIZE).map_err(disk::with_nearest)?).map_err(|error| error.in_file(path))
}

/// As [`build`], from a stream.
///
/// # Errors
///
/// As [`build`], or if reading fails.
pub fn build_from(reader: impl Read) -> Result<Resource> {
    build(disk::read_stream(reader, 0, MAX_EXPANDED_SIZE)?)
}

//! A GFF file in the shape of the JSON that `nwn_gff` and `nasher` keep in git.
//!
//! Those tools pass over keys that start with `__`, so what their shape cannot hold goes there.

pub(super) mod dump;
pub(super) mod layout;
pub(super) mod load;
pub(crate) mod nasher;
mod scalar;

pub(super) const DATA_TYPE: &str = "__data_type";
const STRUCT_ID: &str = "__struct_id";
/// The encoding of all text. Without it: Windows-1252, and each language's own code page.
const ENCODING: &str = "__encoding";
const LAYOUT: &str = "__layout";
/// In a field whose key cannot be its label: the label's 16 bytes.
const LABEL: &str = "__label";
/// In a field: the bytes of a value that JSON cannot show. They count while the value is unchanged.
const BYTES: &str = "__bytes";
/// In a struct whose order of fields the layout cannot tell from its labels: its keys, in that order.
const ORDER: &str = "__order";
/// The start of the key of a field whose label is taken, or starts with `__`.
const SPARE_KEY: &str = "__field_";

//! The header of a GFF file, its six tables, and their rows.

use crate::Text;
use crate::binary::Number::U32;
use crate::binary::{Derived, Section, record, sections};

pub(super) const VERSION: [u8; 4] = *b"V3.2";

/// What BioWare's tools write as the `data` of a struct with no fields.
pub(super) const NO_FIELDS: u32 = u32::MAX;

record! {
    pub(super) struct Header[56] {
        pub(super) file_type: Text<4>,
        pub(super) version: [u8; 4] = VERSION,
        _sections: Derived<48>,
    }
}

record! {
    pub(super) struct StructRow[12] {
        pub(super) id: u32,
        /// The index of its only field, or else an offset into the field indices.
        pub(super) data: u32,
        pub(super) field_count: u32,
    }
}

record! {
    pub(super) struct FieldRow[12] {
        pub(super) kind: u32,
        pub(super) label: u32,
        /// The value if it fits; or else a struct's index, or an offset into the data or the list indices.
        pub(super) data: u32,
    }
}

sections! {
    STRUCTS = ("structs", U32(0x08), U32(0x0c)),
    FIELDS = ("fields", U32(0x10), U32(0x14)),
    LABELS = ("labels", U32(0x18), U32(0x1c)),
    DATA = ("data", U32(0x20), U32(0x24)),
    FIELD_INDICES = ("field_indices", U32(0x28), U32(0x2c)),
    LIST_INDICES = ("list_indices", U32(0x30), U32(0x34)),
}

/// Each table, with the bytes that its indices and its count are measured in.
pub(super) const TABLES: [(Section, usize); 6] =
    [(STRUCTS, 12), (FIELDS, 12), (LABELS, 16), (DATA, 1), (FIELD_INDICES, 1), (LIST_INDICES, 1)];

/// The row of each label, by all 16 bytes of it.
pub(super) type LabelRows = std::collections::HashMap<u128, u32, crate::hash::Folding>;

/// A section's position in [`TABLES`].
#[inline(always)]
pub(super) const fn position(table: Section) -> usize {
    (table.group - STRUCTS.group) as usize
}

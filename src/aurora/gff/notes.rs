//! What the reader notes about the six tables, so that the writer can fill them the same way.
//!
//! Both walk the tree depth first. A file has a row for every field, so a span for each would cost
//! as much as the tree. The notes are therefore *runs*: stretches of a table that the walk uses up
//! from front to back. A table in BioWare's order is one run.

use crate::binary::Stray;

#[derive(Clone, Debug, Default)]
pub(super) struct TableNotes {
    /// `(start, length)`, in the table's unit.
    pub(super) runs: Vec<(u32, u32)>,
    pub(super) strays: Vec<Stray>,
}

/// Numbers that differ from what the writer would put, by the position in the walk of the field or
/// struct that they belong to.
pub(super) type Quirks = Vec<(u32, u32)>;

/// The padding of a negative number whose high bits follow its sign. No real padding has this bit.
pub(super) const EXTENDS_SIGN: u32 = 1;

#[derive(Clone, Debug, Default)]
pub(super) struct Notes {
    pub(super) tables: [TableNotes; 6],
    /// The unused high bits of a small number; the error in a localized string's stated size.
    pub(super) padding: Quirks,
    /// The row of a label that the table has more than once.
    pub(super) aliases: Quirks,
    /// The `data` of a struct with no fields.
    pub(super) empty_structs: Quirks,
    /// Whether following the notes could change the content.
    pub(super) doubtful: bool,
}

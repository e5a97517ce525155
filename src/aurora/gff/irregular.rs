//! What `check` asks about a file's tables.

use super::Gff;
use super::sections::{STRUCTS, TABLES, position};
use crate::binary::Layout;

impl Gff {
    /// Whether the file that was read had a struct with two parents.
    pub(crate) fn has_shared_structs(&self) -> bool {
        let mut runs =
            self.notes.as_ref().map(|notes| notes.tables[position(STRUCTS)].runs.clone()).unwrap_or_default();
        runs.sort_unstable();
        runs.windows(2).any(|pair| pair[0].0.saturating_add(pair[0].1) > pair[1].0)
    }

    /// Each table with bytes that nothing points at, and how many.
    pub(crate) fn stray_sizes(&self) -> impl Iterator<Item = (&'static str, usize)> {
        let tables = self.notes.iter().flat_map(|notes| TABLES.iter().zip(&notes.tables));
        let sizes = tables
            .map(|((section, _), table)| (section.field, table.strays.iter().map(|stray| stray.bytes.len()).sum()));
        sizes.filter(|&(_, size)| size > 0)
    }

    /// Has the file written afresh, in BioWare's order.
    pub(crate) fn forget_layout(&mut self) {
        (self.notes, self._layout) = (None, Layout::default());
    }
}

//! Where a creature keeps its offsets and counts.

use super::{Creature, Variant};
use crate::binary::Number::{Implied, U16, U32};
use crate::binary::Vacant::Marked;
use crate::binary::{Section, Stored, sections};

/// The index in a slot that holds nothing.
pub(super) const EMPTY_SLOT: u16 = 0xffff;

/// Where Torment's Enhanced Edition keeps the number of slots, the selected weapon included.
pub(super) const SLOT_COUNT: usize = 0x7c;

sections! {
    OVERLAYS = ("overlays", U32(0x294), U32(0x298)),

    // Counted from `table_start`.
    KNOWN_SPELLS = ("known_spells", U32(0x00), U32(0x04)),
    SPELL_LEVELS = ("spell_levels", U32(0x08), U32(0x0c)),
    MEMORIZED = ("memorized", U32(0x10), U32(0x14)),
    SPELL_TABLES = ("spell_tables", Implied, Implied),
    SLOTS = ("inventory", U32(0x18), Implied),
    ITEMS = ("inventory", U32(0x1c), U32(0x20)),
    EFFECTS = ("effects", U32(0x24), U32(0x28)),

    // Ranges of the table of memorized spells, and of items.
    LEVEL_SPELLS = ("memorized", U32(0x08), U32(0x0c)),
    SLOT_ITEMS = ("inventory", U16(0), Implied, Marked(EMPTY_SLOT)),
    UNSLOTTED_ITEMS = ("unslotted_items", Implied, Implied),
}

/// Where the table of offsets and counts starts. It has the same end in every version.
#[inline]
pub(super) fn table_start(variant: Variant) -> usize {
    Creature::size(variant) - 0x34
}

/// The size of the slots' section: an index for each, then the selected weapon and ability.
#[inline]
pub(super) fn slots_size(variant: Variant) -> usize {
    2 * (variant.slots().len() + 2)
}

/// The pointers of the spell tables of Icewind Dale II: seven classes, the domain, and three more.
pub(super) static SPELL_TABLE_SECTIONS: [Section; 75] = {
    let (mut sections, mut index) = ([SPELL_TABLES; 75], 0);
    while index < 75 {
        let (offset, count) = match index {
            0..63 => (0x3ba + 4 * index, 0x4b6 + 4 * index),
            63..72 => (0x5b2 + 4 * (index - 63), 0x5d6 + 4 * (index - 63)),
            _ => (0x5fa + 8 * (index - 72), 0x5fe + 8 * (index - 72)),
        };
        sections[index as usize] = SPELL_TABLES.sibling(SPELL_TABLES.field, U32(offset), U32(count));
        index += 1;
    }
    sections
};

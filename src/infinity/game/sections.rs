//! Where a saved game keeps its offsets and counts.

use crate::binary::Number::{Implied, U32};
use crate::binary::Vacant::{AfterPrevious, Marked};
use crate::binary::sections;

sections! {
    PARTY = ("party", U32(0x20), U32(0x24)),
    PARTY_CREATURES = ("creature", U32(0x04), U32(0x08), Marked(0)),
    PARTY_INVENTORY = ("party_inventory", U32(0x28), U32(0x2c), Marked(0)),
    NPCS = ("npcs", U32(0x30), U32(0x34)),
    NPC_CREATURES = ("creature", U32(0x04), U32(0x08), Marked(0)),
    MAZE = ("maze", U32(0x54), Implied, Marked(0)),
    VARIABLES = ("variables", U32(0x38), U32(0x3c)),
    KILL_VARIABLES = ("kill_variables", U32(0x64), U32(0x68)),
    JOURNAL = ("journal", U32(0x50), U32(0x4c)),
    BESTIARY = ("bestiary", U32(0x6c), Implied, Marked(0)),
    FAMILIARS = ("familiars", U32(0x68), Implied, Marked(0)),
    FAMILIAR_TABLE = ("familiars.by_level", U32(0x48), Implied, AfterPrevious),
    FAMILIARS_END = ("familiars", Implied, Implied, AfterPrevious),
    STORED_LOCATIONS = ("stored_locations", U32(0x6c), U32(0x70)),
    POCKET_PLANE_LOCATIONS = ("pocket_plane_locations", U32(0x78), U32(0x7c)),
}

/// Where the familiar block has the 81 counts whose sum is the length of its table.
pub(super) const FAMILIAR_COUNTS: usize = 0x4c;

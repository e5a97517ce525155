//! Where an item keeps its offsets and counts.

use crate::binary::Number::{Implied, U16, U32};
use crate::binary::sections;

sections! {
    ABILITIES = ("abilities", U32(0x64), U16(0x68)),
    EFFECTS = ("effects", U32(0x6a), Implied),

    // Ranges of the effect table.
    EQUIPPED_EFFECTS = ("equipped_effects", U16(0x6e), U16(0x70)),
    ABILITY_EFFECTS = ("effects", U16(0x20), U16(0x1e)),
}

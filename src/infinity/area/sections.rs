//! Where an area keeps its offsets and counts.

use super::Variant;
use crate::binary::Number::{Implied, U16, U32};
use crate::binary::Vacant::Marked;
use crate::binary::{Section, sections};

sections! {
    ACTORS = ("actors", U32(0x54), U16(0x58)),
    CREATURES = ("creature", U32(0x88), U32(0x8c), Marked(0)),
    REGIONS = ("regions", U32(0x5c), U16(0x5a)),
    SPAWN_POINTS = ("spawn_points", U32(0x60), U32(0x64)),
    ENTRANCES = ("entrances", U32(0x68), U32(0x6c)),
    CONTAINERS = ("containers", U32(0x70), U16(0x74)),
    ITEMS = ("items", U32(0x78), U16(0x76)),
    AMBIENTS = ("ambients", U32(0x84), U16(0x82)),
    VARIABLES = ("variables", U32(0x88), U16(0x8c)),
    DOORS = ("doors", U32(0xa8), U32(0xa4)),
    TILED_OBJECTS = ("tiled_objects", U32(0xb8), U32(0xb4)),
    VERTICES = ("vertices", U32(0x7c), U16(0x80)),
    EXPLORED = ("explored", U32(0xa0), U32(0x9c)),
    ANIMATIONS = ("animations", U32(0xb0), U32(0xac)),
    SONGS = ("songs", U32(0xbc), Implied, Marked(0)),
    REST = ("rest", U32(0xc0), Implied, Marked(0)),
    MAP_NOTES = ("map_notes", U32(0xc4), U32(0xc8)),
    PROJECTILE_TRAPS = ("projectile_traps", U32(0xcc), U32(0xd0)),
    TRAP_EFFECTS = ("effects", U32(0x08), U16(0x0c)),

    // Ranges of the table of items, and of vertices.
    CONTAINER_ITEMS = ("items", U32(0x40), U32(0x44)),
    REGION_VERTICES = ("outline", U32(0x2c), U16(0x2a)),
    CONTAINER_VERTICES = ("outline", U32(0x50), U16(0x54)),
    DOOR_VERTICES = ("open_outline", U32(0x2c), U16(0x30)),
    TILED_VERTICES = ("open_cells", U32(0x2c), U16(0x30)),
}

pub(super) const DOOR_RANGES: [Section; 4] = [
    DOOR_VERTICES,
    DOOR_VERTICES.sibling("closed_outline", U32(0x34), U16(0x32)),
    DOOR_VERTICES.sibling("open_cells", U32(0x48), U16(0x4c)),
    DOOR_VERTICES.sibling("closed_cells", U32(0x50), U16(0x4e)),
];

pub(super) const TILED_RANGES: [Section; 2] =
    [TILED_VERTICES, TILED_VERTICES.sibling("closed_cells", U32(0x34), U16(0x32))];

/// Torment has this in place of the offset of the map notes, and the real one after it.
pub(super) const TORMENT_MARK: u32 = u32::MAX;
pub(super) const TORMENT_MAP_NOTES: Section = MAP_NOTES.sibling("map_notes", U32(0xc8), U32(0xcc));

/// How much later the header's offsets and counts come than the table above says.
#[inline]
pub(super) fn shift(variant: Variant) -> usize {
    if variant == Variant::V9_1 { 16 } else { 0 }
}

//! Fixtures patched to have the irregularities of real files.

use super::bytes::{put, put_u16, put_u32, row, u16_at, u32_at};
use super::fixture;

pub fn patched(name: &str, patch: impl FnOnce(&mut Vec<u8>)) -> Vec<u8> {
    let mut bytes = fixture(name);
    patch(&mut bytes);
    bytes
}

pub fn actor_row(area: &[u8], index: usize) -> usize {
    row(area, 0x54, 0x110, index)
}

pub fn container_row(area: &[u8], index: usize) -> usize {
    row(area, 0x70, 0xc0, index)
}

/// Where a V1.0 creature has the item index of a slot.
pub fn slot_index(creature: &[u8], slot: usize) -> usize {
    row(creature, 0x2b8, 2, slot)
}

/// Where a saved game has the offset of the familiars' table.
pub fn familiar_pointer(game: &[u8]) -> usize {
    u32_at(game, 0x68) + 0x48
}

pub fn with_trailing_bytes(name: &str) -> Vec<u8> {
    patched(name, |bytes| bytes.extend(b"left over"))
}

/// The keep, whose empty table of animations starts far past the end.
pub fn stale_offset() -> Vec<u8> {
    patched("keep.are", |bytes| put_u32(bytes, 0xb0, 0x9_0000))
}

/// The keep, whose second container claims the items of the first as well as its own.
pub fn shared_items() -> Vec<u8> {
    patched("keep.are", |bytes| {
        let second = container_row(bytes, 1);
        put_u32(bytes, second + 0x40, 0);
        put_u32(bytes, second + 0x44, 5);
    })
}

/// The keep, whose spawn point claims 17,746 creatures.
pub fn count_above_capacity() -> Vec<u8> {
    patched("keep.are", |bytes| {
        let count = u32_at(bytes, 0x60) + 0x74;
        put_u16(bytes, count, 17_746);
    })
}

/// The sword, whose ability claims three effects where the file ends after one.
pub fn effects_past_the_end() -> Vec<u8> {
    patched("sword.itm", |bytes| {
        let count = u32_at(bytes, 0x64) + 0x1e;
        put_u16(bytes, count, 3);
    })
}

/// A creature whose empty slot `pack_2` points past the items.
pub fn dangling_slot() -> Vec<u8> {
    patched("creature-v1.0.cre", |bytes| {
        let slot = slot_index(bytes, 22);
        assert_eq!(u16_at(bytes, slot), 0xffff);
        put_u16(bytes, slot, 200);
    })
}

/// The saved game, whose second member has a creature of an unknown version.
pub fn damaged_member() -> Vec<u8> {
    patched("save/BALDUR.GAM", |bytes| {
        let creature = u32_at(bytes, row(bytes, 0x20, 0x160, 1) + 4);
        put(bytes, creature, b"CRE V7.7");
    })
}

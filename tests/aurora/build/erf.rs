//! ERF archives.

use super::gff::{NONE, counted};
use super::{padded, words};

pub const TXT: u16 = 10;
pub const ARE: u16 = 2012;
pub const TWO_DA: u16 = 2017;
pub const GIT: u16 = 2023;
pub const GFF: u16 = 2037;
pub const GIC: u16 = 2046;

/// A member's resref, type and bytes.
pub type Member<'a> = (&'a str, u16, &'a [u8]);

/// An archive with an English description, and `spare` bytes for each member after the keys.
pub fn erf(tag: &str, spare: usize, members: &[Member]) -> Vec<u8> {
    let name_size = if tag.ends_with("V1.1") { 32 } else { 16 };
    let description = [words(&[0]), counted(b"A keep on the border.")].concat();
    let keys_at = 160 + description.len();
    let entries_at = keys_at + members.len() * (name_size + 8 + spare);
    let header = [1, description.len(), members.len(), 160, keys_at, entries_at, 103, 45, NONE as usize];

    let mut file = padded(&[tag.as_bytes(), &words(&header.map(|number| number as u32))].concat(), 160);
    file.extend(description);
    for ((name, resource_type, _), id) in members.iter().zip(0..) {
        file.extend(padded(name.as_bytes(), name_size));
        file.extend(words(&[id, (*resource_type).into()]));
    }
    file.resize(entries_at, 0);
    let mut offset = entries_at + 8 * members.len();
    for (_, _, bytes) in members {
        file.extend(words(&[offset as u32, bytes.len() as u32]));
        offset += bytes.len();
    }
    file.extend(members.iter().flat_map(|(_, _, bytes)| *bytes));
    file
}

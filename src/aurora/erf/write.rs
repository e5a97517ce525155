//! Writes the sections of an ERF, in the order that the toolset does.

use super::contents::{Contents, Entry, Key};
use super::sections::{DATA, DESCRIPTIONS, ENTRIES, KEYS};
use crate::Result;
use crate::binary::Writer;

pub(super) fn write(erf: &Contents, writer: &mut Writer) -> Result<()> {
    let header = writer.header(&erf.header, ())?;
    writer.bytes(DESCRIPTIONS, header, &erf.descriptions)?;
    let keys: Vec<Key> = erf.members.iter().map(|(key, _)| key.clone()).collect();
    writer.list(KEYS, header, &keys, erf.version)?;
    let entries = writer.list(ENTRIES, header, &vec![Entry::default(); keys.len()], ())?;
    entries.each(&erf.members, |(_, bytes), entry| writer.bytes(DATA, entry, bytes).map(drop))
}

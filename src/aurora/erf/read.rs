//! Loads a whole ERF.

use super::contents::{Contents, Entry, Header, Key};
use super::sections::{DATA, DESCRIPTIONS, ENTRIES, KEYS};
use crate::Result;
use crate::binary::{Budget, Layout, Reader, Row, Space};

pub(super) fn read(file: Row<'_>, budget: &Budget) -> Result<Contents> {
    let version = Header::version_of(file.bytes)?;
    let mut reader = Reader::new(file, 1, 4, budget);
    let header = reader.header(())?;
    let descriptions = reader.rows(DESCRIPTIONS, file, 1)?.bytes.to_vec();
    let keys: Vec<Key> = reader.list(KEYS, file, version)?;
    let entries = reader.table::<Entry, _>(ENTRIES, file, ())?;
    let members = keys.into_iter().zip(entries.rows()).map(|(key, entry)| match reader.rows(DATA, entry, 1) {
        Ok(data) => Ok((key, data.bytes.to_vec())),
        Err(error) => Err(error.in_field(format_args!("members[{}]", key.file_name()))),
    });
    let members = members.collect::<Result<_>>()?;
    let layout = Layout::new([reader.finish(), Space::default(), Space::default()]);
    Ok(Contents { header, version, descriptions, members, layout })
}

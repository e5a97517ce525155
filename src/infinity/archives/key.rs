//! KEY: the index that says which BIF holds each of a game's resources.

use crate::ResRef;
use crate::binary::Number::U32;
use crate::binary::{Budget, Derived, Number, Reader, Row, record, sections};
use crate::{Result, signature, text};

pub(super) const TAG: &[u8; 8] = b"KEY V1  ";

sections! {
    BIFS = ("bifs", U32(0x10), U32(0x08)),
    BIF_NAMES = ("name", U32(0x04), Number::U16(0x08)),
    RESOURCES = ("resources", U32(0x14), U32(0x0c)),
}

record! {
    struct Header[24] {
        tag: [u8; 8],
        _sections: Derived<16>,
    }
}

record! {
    struct BifEntry[12] {
        size: u32,
        _name_section: Derived<6>,
        /// One bit for each folder that may hold it. Installers get them wrong, so all are tried.
        locations: u16,
    }
}

record! {
    pub(super) struct Resource[14] {
        pub(super) resref: ResRef,
        pub(super) resource_type: u16,
        /// The BIF's position in the top 12 bits, and the resource's number in it below them.
        pub(super) locator: u32,
    }
}

impl Resource {
    pub(super) fn bif(&self) -> usize {
        (self.locator >> 20) as usize
    }

    fn name(&self) -> (u64, u16) {
        (u64::from_be_bytes(self.resref.folded()), self.resource_type)
    }
}

#[derive(Debug)]
pub(super) struct Key {
    /// Paths as the game spells them: `data\AREA070C.bif`.
    pub(super) bifs: Vec<String>,
    /// One of each name, in the order of the BIF files, so that a walk opens each once.
    pub(super) resources: Vec<Resource>,
    /// The name and the position of each resource, sorted.
    by_name: Vec<((u64, u16), u32)>,
}

impl Key {
    pub(super) fn from_bytes(bytes: &[u8]) -> Result<Self> {
        signature::expect(bytes, &[TAG])?;
        let (file, budget) = (Row::file(bytes), Budget::new(bytes.len())?);
        let mut reader = Reader::new(file, 1, GROUPS.len(), &budget);
        reader.header::<Header, _>(())?;
        let mut bifs = Vec::new();
        reader.table::<BifEntry, _>(BIFS, file, ())?.each(|_, row| {
            bifs.push(text::decode_guessing(text::until_nul(reader.rows(BIF_NAMES, row, 1)?.bytes)).into_owned());
            Ok(())
        })?;

        let mut resources: Vec<Resource> = reader.list(RESOURCES, file, ())?;
        // Of two entries with one name the game takes the later, which is how patches work.
        resources.reverse();
        resources.sort_by_cached_key(Resource::name);
        resources.dedup_by_key(|resource| resource.name());
        resources.sort_by_key(|resource| resource.locator);
        let mut by_name: Vec<((u64, u16), u32)> = resources.iter().map(Resource::name).zip(0..).collect();
        by_name.sort_unstable();
        Ok(Self { bifs, resources, by_name })
    }

    pub(super) fn position(&self, resref: ResRef, resource_type: u16) -> Option<usize> {
        let wanted = Resource { resref, resource_type, locator: 0 }.name();
        let found = self.by_name.binary_search_by_key(&wanted, |(name, _)| *name).ok()?;
        Some(self.by_name[found].1 as usize)
    }
}

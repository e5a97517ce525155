//! KEY: the index that says which BIF holds each of a game's resources.

use binrw::BinRead;

use crate::archive::Source;
use crate::binary::{Budget, parse};
use crate::{ResRef, Result, Text, signature, text};

pub(super) const TAG: &[u8; 8] = b"KEY V1  ";

#[derive(BinRead)]
struct Header {
    #[br(pad_before = 8)]
    bif_count: u32,
    resource_count: u32,
    bifs: u32,
    resources: u32,
}

/// It ends with a bit for each folder that may hold it. Installers get those wrong, so all are tried.
#[derive(BinRead)]
struct BifEntry {
    #[br(pad_before = 4)]
    name: u32,
    name_size: u16,
}

#[derive(BinRead, Debug)]
pub(super) struct Resource {
    #[br(map = |bytes| ResRef(Text(bytes)))]
    pub(super) resref: ResRef,
    pub(super) resource_type: u16,
    /// The BIF's position in the top 12 bits, and the resource's number in it below them.
    pub(super) locator: u32,
}

const HEADER_SIZE: u64 = 24;
const BIF_SIZE: u64 = 12;
const RESOURCE_SIZE: u64 = 14;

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
    pub(super) fn from_bytes(bytes: Vec<u8>) -> Result<Self> {
        signature::expect(&bytes, &[TAG])?;
        let (budget, file) = (Budget::new(bytes.len())?, Source::in_memory(bytes));
        let header: Header = parse(&file.range("header", 0, HEADER_SIZE)?)?;
        let name = |(index, bif): (usize, &BifEntry)| {
            budget.spend(bif.name_size.into())?;
            let name = file.range("name", bif.name.into(), bif.name_size.into());
            let name = name.map_err(|error| error.in_element(index).in_field("bifs"))?;
            Ok(text::decode_guessing(text::until_nul(&name)).into_owned())
        };
        let bifs = file.table("bifs", header.bifs.into(), header.bif_count, BIF_SIZE)?;
        let bifs = bifs.iter().enumerate().map(name).collect::<Result<_>>()?;

        let mut resources: Vec<Resource> =
            file.table("resources", header.resources.into(), header.resource_count, RESOURCE_SIZE)?;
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

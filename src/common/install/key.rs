//! KEY: the index that says which BIF holds each of a game's resources.

use binrw::BinRead;

use crate::archive::Source;
use crate::binary::{Budget, parse};
use crate::common::Engine;
use crate::{Result, Text, signature, text};

pub(super) const TAG: &[u8; 8] = b"KEY V1  ";

#[derive(BinRead)]
struct Header {
    #[br(pad_before = 8)]
    bif_count: u32,
    resource_count: u32,
    bifs: u32,
    resources: u32,
}

#[derive(BinRead)]
struct BifEntry {
    #[br(pad_before = 4)]
    name: u32,
    name_size: u16,
}

#[derive(BinRead)]
struct Entry<const N: usize> {
    resref: [u8; N],
    resource_type: u16,
    locator: u32,
}

const HEADER_SIZE: u64 = 24;
const BIF_SIZE: u64 = 12;

#[derive(Debug)]
pub(super) struct Resource {
    pub(super) resref: Text<16>,
    pub(super) resource_type: u16,
    /// Which of the game's keys it is from.
    pub(super) key: u16,
    /// The BIF's position in the top 12 bits, and the resource's number in it below them.
    pub(super) locator: u32,
}

impl Resource {
    /// The key, and the position of the BIF in it.
    pub(super) fn bif(&self) -> (usize, usize) {
        (self.key.into(), (self.locator >> 20) as usize)
    }

    fn name(&self) -> ([u8; 16], u16) {
        folded(self.resref, self.resource_type)
    }
}

fn folded(resref: Text<16>, resource_type: u16) -> ([u8; 16], u16) {
    let mut folded = [0; 16];
    folded.iter_mut().zip(resref.as_bytes()).for_each(|(to, from)| *to = from.to_ascii_uppercase());
    (folded, resource_type)
}

/// Both engines have the same signature, but Aurora's header goes on with a date and 32 zeroes.
pub(super) fn engine_of(start: &[u8]) -> Engine {
    let is_long = parse::<Header>(start).is_ok_and(|header| header.bifs.min(header.resources) >= 64);
    if is_long && start.get(32..64).is_some_and(|spare| spare == [0; 32]) { Engine::Aurora } else { Engine::Infinity }
}

/// The paths of the BIF files as the game spells them (`data\AREA070C.bif`), and the resources.
pub(super) fn read(bytes: Vec<u8>, key: u16) -> Result<(Vec<String>, Vec<Resource>)> {
    signature::expect(&bytes, &[TAG])?;
    let (engine, budget, file) = (engine_of(&bytes), Budget::new(bytes.len())?, Source::in_memory(bytes));
    let header: Header = parse(&file.range("header", 0, HEADER_SIZE)?)?;
    let name = |(index, bif): (usize, &BifEntry)| {
        budget.spend(bif.name_size.into())?;
        let name = file.range("name", bif.name.into(), bif.name_size.into());
        let name = name.map_err(|error| error.in_element(index).in_field("bifs"))?;
        Ok(text::decode_guessing(text::until_nul(&name)).into_owned())
    };
    let bifs = file.table("bifs", header.bifs.into(), header.bif_count, BIF_SIZE)?;
    let bifs = bifs.iter().enumerate().map(name).collect::<Result<_>>()?;
    let resources = if engine == Engine::Aurora { resources::<16> } else { resources::<8> };
    Ok((bifs, resources(&file, &header, key)?))
}

fn resources<const N: usize>(file: &Source, header: &Header, key: u16) -> Result<Vec<Resource>> {
    let entries = file.table("resources", header.resources.into(), header.resource_count, N as u64 + 6)?;
    let resource = |Entry { resref, resource_type, locator }: Entry<N>| Resource {
        resref: Text::new(text::until_nul(&resref)).unwrap_or_default(),
        resource_type,
        key,
        locator,
    };
    // Of two entries with one name the game takes the later, which is how patches work.
    Ok(entries.into_iter().rev().map(resource).collect())
}

/// The resources of all of a game's keys.
#[derive(Debug)]
pub(super) struct Index {
    /// One of each name, in the order of the BIF files, so that a walk opens each once.
    pub(super) resources: Vec<Resource>,
    /// Their positions, sorted by name.
    by_name: Vec<u32>,
}

impl Index {
    /// Of two resources with one name, the first counts.
    pub(super) fn new(mut resources: Vec<Resource>) -> Self {
        resources.sort_by_cached_key(Resource::name);
        resources.dedup_by_key(|resource| resource.name());
        let mut ranked: Vec<(Resource, usize)> = resources.into_iter().zip(0..).collect();
        ranked.sort_unstable_by_key(|(resource, rank)| (std::cmp::Reverse(resource.key), resource.locator, *rank));
        let mut by_name = vec![0; ranked.len()];
        ranked.iter().zip(0..).for_each(|((_, rank), position)| by_name[*rank] = position);
        Self { resources: ranked.into_iter().map(|(resource, _)| resource).collect(), by_name }
    }

    pub(super) fn position(&self, resref: Text<16>, resource_type: u16) -> Option<usize> {
        let name = |position: &u32| self.resources[*position as usize].name();
        Some(self.by_name[self.by_name.binary_search_by_key(&folded(resref, resource_type), name).ok()?] as usize)
    }
}

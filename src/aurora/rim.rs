//! RIM: the archives that hold the modules of Knights of the Old Republic.

use std::path::{Path, PathBuf};

use binrw::BinRead;

use crate::archive::{Archive, ArchiveMember, NameIndex, Source, Storage};
use crate::binary::parse;
use crate::common::Engine;
use crate::{Result, Text, signature};

const TAG: &[u8; 8] = b"RIM V1.0";
const HEADER_SIZE: u32 = 120;
const ENTRY_SIZE: u64 = 32;

/// A module of Knights of the Old Republic, which is read piecemeal and never changed.
#[derive(Debug)]
pub struct Rim {
    path: Option<PathBuf>,
    source: Source,
    entries: Vec<Entry>,
    names: NameIndex,
}

#[derive(BinRead)]
struct Header {
    #[br(pad_before = 12)]
    count: u32,
    /// The game's own files may leave it 0.
    #[br(map = |offset: u32| if offset == 0 { HEADER_SIZE } else { offset })]
    entries: u32,
}

#[derive(BinRead, Debug)]
struct Entry {
    #[br(map = Text)]
    resref: Text<16>,
    #[br(pad_after = 6)]
    resource_type: u16,
    offset: u32,
    size: u32,
}

impl Rim {
    /// Whether a file that starts with these bytes is a RIM.
    pub fn recognizes(start: &[u8]) -> bool {
        start.starts_with(TAG)
    }

    /// Opens a RIM on disk.
    ///
    /// # Errors
    ///
    /// If it cannot be read, is no RIM, or its index is damaged.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::at(path.as_ref(), Source::open(path.as_ref())?)
    }

    /// Reads a RIM from memory.
    ///
    /// # Errors
    ///
    /// As [`open`](Self::open).
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::index(Source::in_memory(bytes.to_vec()))
    }

    pub(crate) fn at(path: &Path, source: Source) -> Result<Self> {
        Ok(Self { path: Some(path.to_owned()), ..Self::index(source).map_err(|error| error.in_file(path))? })
    }

    fn index(source: Source) -> Result<Self> {
        signature::expect(&source.start()?, &[TAG])?;
        let header: Header = parse(&source.range("header", 0, HEADER_SIZE.into())?)?;
        let entries = source.table("members", header.entries.into(), header.count, ENTRY_SIZE)?;
        Ok(Self { path: None, source, entries, names: NameIndex::default() })
    }
}

impl Storage for Rim {
    fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    fn count(&self) -> usize {
        self.entries.len()
    }

    fn member(&self, position: usize) -> Option<ArchiveMember> {
        let Entry { resref, resource_type, size, .. } = *self.entries.get(position)?;
        Some(ArchiveMember::new(position, Engine::Aurora.types().file_name(resref, resource_type), Some(size.into())))
    }

    fn copies_of(&self, name: &str) -> Vec<usize> {
        self.names.positions(self, name)
    }

    fn bytes(&self, position: usize, most: u64) -> Result<Vec<u8>> {
        self.source.part(self.entries[position].offset.into(), self.entries[position].size.into(), most)
    }
}

impl Archive for Rim {}

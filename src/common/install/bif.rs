//! BIF: the archives that hold a game's own resources.

use std::path::{Path, PathBuf};

use binrw::BinRead;

use crate::archive::zlib::{Deflated, split_counted};
use crate::archive::{Archive, ArchiveMember, Source, Storage};
use crate::binary::{decode, parse};
use crate::common::Engine;
use crate::error::error;
use crate::limits::MAX_EXPANDED_SIZE;
use crate::{Result, signature};

const PLAIN: &[u8; 8] = b"BIFFV1  ";
/// One zlib stream, often in a file called `.cbf`.
const WHOLE: &[u8; 8] = b"BIF V1.0";
/// Many small zlib streams.
const BLOCKS: &[u8; 8] = b"BIFCV1.0";

/// A BIF archive, plain or in either compressed form. A plain one is read piecemeal; a compressed
/// one is inflated once, when it is opened.
///
/// Names are in the game's KEY, so on its own a member is called by its number: `12.ITM`. An
/// [`Install`](crate::infinity::Install) gives the real names. A tileset is its bare tiles, until it is
/// [given a header](crate::infinity::with_tis_header).
#[derive(Debug)]
pub struct Bif {
    path: Option<PathBuf>,
    engine: Engine,
    source: Source,
    files: Vec<FileEntry>,
    tilesets: Vec<TilesetEntry>,
}

#[derive(BinRead)]
struct Header {
    #[br(pad_before = 8)]
    files: u32,
    tilesets: u32,
    entries: u32,
}

#[derive(BinRead, Debug)]
struct FileEntry {
    locator: u32,
    offset: u32,
    size: u32,
    #[br(pad_after = 2)]
    resource_type: u16,
}

#[derive(BinRead, Debug)]
struct TilesetEntry {
    locator: u32,
    offset: u32,
    tiles: u32,
    tile_size: u32,
    #[br(pad_after = 2)]
    resource_type: u16,
}

const HEADER_SIZE: u64 = 20;
const FILE_SIZE: u64 = 16;
const TILESET_SIZE: u64 = 20;

const TILESET: u16 = 0x3eb;
/// The bits of a locator that number a tileset. Aurora has none, and numbers its files with these too.
const TILESET_BITS: u32 = 0x3f << 14;

impl Bif {
    /// Whether a file that starts with these bytes is a BIF.
    pub fn recognizes(start: &[u8]) -> bool {
        [PLAIN, WHOLE, BLOCKS].iter().any(|tag| start.starts_with(*tag))
    }

    /// Opens a BIF on disk.
    ///
    /// # Errors
    ///
    /// If it cannot be read, is no BIF, or its index or compressed data is damaged.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::at(path, Source::open(path)?, None)
    }

    pub(crate) fn at(path: &Path, source: Source, engine: Option<Engine>) -> Result<Self> {
        let bif = Self::index(source).map_err(|error| error.in_file(path))?;
        Ok(Self { path: Some(path.to_owned()), engine: engine.unwrap_or(bif.engine), ..bif })
    }

    /// Reads a BIF from memory.
    ///
    /// # Errors
    ///
    /// As [`open`](Self::open).
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::index(Source::in_memory(bytes.to_vec()))
    }

    fn index(mut source: Source) -> Result<Self> {
        if signature::expect(&source.start()?, &[PLAIN, WHOLE, BLOCKS])? != 0 {
            source = Source::in_memory(inflate(&source.all(MAX_EXPANDED_SIZE)?)?);
            signature::expect(&source.start()?, &[PLAIN])?;
        }
        let header: Header = parse(&source.range("header", 0, HEADER_SIZE)?)?;
        let files: Vec<FileEntry> = source.table("files", header.entries.into(), header.files, FILE_SIZE)?;
        let after_files = u64::from(header.entries) + u64::from(header.files) * FILE_SIZE;
        let tilesets = source.table("tilesets", after_files, header.tilesets, TILESET_SIZE)?;
        // On its own, only the types of its files can tell.
        let known =
            |engine: Engine| files.iter().filter(|file| engine.types().extension(file.resource_type).is_some()).count();
        let engine = if known(Engine::Aurora) > known(Engine::Infinity) { Engine::Aurora } else { Engine::Infinity };
        Ok(Self { path: None, engine, source, files, tilesets })
    }

    /// The part of a locator that numbers a file.
    fn number(&self, locator: u32) -> u32 {
        locator & if self.engine == Engine::Aurora { 0xf_ffff } else { 0x3fff }
    }

    /// The number, type, offset and size of the member at `position`.
    fn entry(&self, position: usize) -> Option<(u32, u16, u64, u64)> {
        if let Some(file) = self.files.get(position) {
            return Some((self.number(file.locator), file.resource_type, file.offset.into(), file.size.into()));
        }
        let tileset = self.tilesets.get(position - self.files.len())?;
        let size = u64::from(tileset.tiles) * u64::from(tileset.tile_size);
        Some((tileset.locator & TILESET_BITS, tileset.resource_type, tileset.offset.into(), size))
    }

    /// The first `most` bytes of the resource that a KEY locates.
    pub(super) fn resource(&self, locator: u32, resource_type: u16, most: u64) -> Result<Vec<u8>> {
        // A tileset's locator has a file number too, usually 0, which must not lead to another kind of file.
        let is_wanted = |file: &FileEntry| {
            self.number(file.locator ^ locator) == 0 && (resource_type != TILESET || file.resource_type == TILESET)
        };
        let is_file = |position: &usize| self.files.get(*position).is_some_and(is_wanted);
        // Files are nearly always stored in the order of their numbers.
        let file = || std::iter::once(self.number(locator) as usize).chain(0..self.files.len()).find(is_file);
        let tileset = self.tilesets.iter().position(|tileset| (tileset.locator ^ locator) & TILESET_BITS == 0);
        let position = tileset.filter(|_| resource_type == TILESET).map(|nth| self.files.len() + nth).or_else(file);
        // The same error for each member that it lacks, so that a damaged archive is reported once.
        let position = position.ok_or_else(|| error!(NotFound, "it lacks resources that the KEY says are in it"));
        let bytes = position.and_then(|position| self.bytes(position, most));
        bytes.map_err(|error| match error.kind() {
            crate::ErrorKind::OutOfBounds => {
                self.failed(error!(OutOfBounds, "it is cut short or damaged: resources lie past its end"))
            }
            _ => self.failed(error),
        })
    }

    pub(super) fn memory(&self) -> usize {
        self.source.memory()
    }
}

fn inflate(file: &[u8]) -> Result<Vec<u8>> {
    let (mut rest, mut plain) = (&file[PLAIN.len()..], Vec::new());
    if file.starts_with(WHOLE) {
        split_counted(&mut rest).map_err(|error| error.in_field("name"))?;
        Deflated::split(&mut rest)?.inflate_onto(&mut plain, MAX_EXPANDED_SIZE)?;
        return Ok(plain);
    }
    let size = decode::<u32, _>(rest, ()).map_err(|error| error.in_field("header"))? as usize;
    crate::limits::enforce(size as u64, MAX_EXPANDED_SIZE)?;
    rest = &rest[4..];
    while plain.len() < size {
        let at = file.len() - rest.len();
        Deflated::split(&mut rest)
            .and_then(|block| block.inflate_onto(&mut plain, size))
            .map_err(|error| error.at(at))?;
    }
    Ok(plain)
}

impl Storage for Bif {
    fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    fn count(&self) -> usize {
        self.files.len() + self.tilesets.len()
    }

    fn member(&self, position: usize) -> Option<ArchiveMember> {
        let (number, resource_type, _, size) = self.entry(position)?;
        Some(ArchiveMember::new(position, self.engine.types().file_name(number, resource_type), Some(size)))
    }

    fn bytes(&self, position: usize, most: u64) -> Result<Vec<u8>> {
        self.entry(position).map_or(Ok(Vec::new()), |(_, _, offset, size)| self.source.part(offset, size, most))
    }
}

impl Archive for Bif {}

//! An archive that is read piecemeal.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use crate::binary::{Row, Section, Stored, decode_all, outside_file};
use crate::{Result, disk, limits, signature};

/// Bytes on disk or in memory, of which every range is checked before it is read.
#[derive(Debug)]
pub(crate) struct Source {
    size: u64,
    bytes: Bytes,
}

#[derive(Debug)]
enum Bytes {
    /// It stays open, so that it is the same file after another has been saved over it.
    /// The number is where the bytes start in it.
    File(Mutex<File>, u64),
    #[cfg(feature = "archive")]
    Memory(Vec<u8>),
}

impl Source {
    pub(crate) fn open(path: &Path) -> Result<Self> {
        let file = File::open(path).map_err(disk::failed(path))?;
        let size = file.metadata().map_err(disk::failed(path))?.len();
        Ok(Self { size, bytes: Bytes::File(Mutex::new(file), 0) })
    }

    /// A file that is stored, as it is, inside another.
    #[cfg(feature = "archive")]
    pub(crate) fn window(path: &Path, start: u64, size: u64) -> Result<Self> {
        let mut whole = Self::open(path)?;
        whole.part(start, size, 0).map_err(|error| error.in_file(path))?;
        if let Bytes::File(_, offset) = &mut whole.bytes {
            *offset = start;
        }
        Ok(Self { size, ..whole })
    }

    #[cfg(feature = "archive")]
    pub(crate) fn in_memory(bytes: Vec<u8>) -> Self {
        Self { size: bytes.len() as u64, bytes: Bytes::Memory(bytes) }
    }

    /// How many bytes it keeps in memory.
    #[cfg(feature = "archive")]
    pub(crate) fn memory(&self) -> usize {
        if let Bytes::Memory(bytes) = &self.bytes { bytes.len() } else { 0 }
    }

    /// Enough of the start to tell the kind of file.
    pub(crate) fn start(&self) -> Result<Vec<u8>> {
        self.head(signature::TELLING_SIZE)
    }

    pub(crate) fn head(&self, most: u64) -> Result<Vec<u8>> {
        self.part(0, self.size, most)
    }

    pub(crate) fn all(&self, limit: usize) -> Result<Vec<u8>> {
        limits::enforce(self.size, limit)?;
        self.head(u64::MAX)
    }

    /// The range that holds `field`.
    pub(crate) fn range(&self, field: &str, start: u64, size: u64) -> Result<Vec<u8>> {
        self.part(start, size, u64::MAX).map_err(|error| error.in_field(field))
    }

    /// The records that `header` points at.
    pub(crate) fn list<T: Stored<C>, C: Copy>(&self, section: Section, header: &[u8], context: C) -> Result<Vec<T>> {
        let header = Row::file(header);
        let size = u64::from(header.count(section)) * T::size(context) as u64;
        let rows = self.range(section.field, header.offset(section).into(), size);
        Ok(decode_all(&rows.map_err(|error| error.at(section.offset.position()))?, context))
    }

    /// A table of `count` structs that take `row_size` bytes each.
    #[cfg(feature = "archive")]
    pub(crate) fn table<T>(&self, field: &str, start: u64, count: u32, row_size: u64) -> Result<Vec<T>>
    where
        T: for<'a> binrw::BinRead<Args<'a> = ()>,
    {
        self.range(field, start, u64::from(count) * row_size)?
            .chunks(row_size as usize)
            .map(crate::binary::parse)
            .collect()
    }

    /// The first `most` bytes of a range, all of which has to be there.
    pub(crate) fn part(&self, start: u64, size: u64, most: u64) -> Result<Vec<u8>> {
        let end = start.saturating_add(size);
        if size == 0 {
            return Ok(Vec::new());
        } else if end > self.size {
            return Err(outside_file(start, end, self.size));
        }
        let size = size.min(most);
        limits::enforce(size, isize::MAX as usize)?;
        match &self.bytes {
            Bytes::File(file, offset) => {
                // Every read seeks first, so a panic elsewhere leaves nothing half done.
                let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
                let mut bytes = vec![0; size as usize];
                file.seek(SeekFrom::Start(offset + start))?;
                file.read_exact(&mut bytes)?;
                Ok(bytes)
            }
            #[cfg(feature = "archive")]
            Bytes::Memory(bytes) => Ok(bytes[start as usize..][..size as usize].to_vec()),
        }
    }
}

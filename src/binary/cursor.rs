//! The streams that `binrw` works on. Each spans one record, and inlines to plain loads and stores.

use std::io::{self, Read, Seek, SeekFrom, Write};

use binrw::BinResult;

/// A position in the bytes of one record.
///
/// Whoever makes one has checked that the whole record is there, so no single field can fail. That
/// matters: with an error path after every field, the compiler takes arrays apart byte by byte.
pub(super) struct Cursor<B> {
    bytes: B,
    position: usize,
}

pub(super) type Source<'a> = Cursor<&'a [u8]>;
pub(super) type Sink<'a> = Cursor<&'a mut [u8]>;

impl<B> Cursor<B> {
    #[inline(always)]
    pub(super) fn new(bytes: B) -> Self {
        Self { bytes, position: 0 }
    }

    #[inline(always)]
    fn advance(&mut self, length: usize) -> std::ops::Range<usize> {
        let start = self.position;
        self.position = start.wrapping_add(length);
        start..self.position
    }
}

impl Read for Source<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.read_exact(buffer).map(|()| buffer.len())
    }

    #[inline(always)]
    fn read_exact(&mut self, buffer: &mut [u8]) -> io::Result<()> {
        let range = self.advance(buffer.len());
        buffer.copy_from_slice(&self.bytes[range]);
        Ok(())
    }
}

impl Write for Sink<'_> {
    fn write(&mut self, buffer: &[u8]) -> io::Result<usize> {
        self.write_all(buffer).map(|()| buffer.len())
    }

    #[inline(always)]
    fn write_all(&mut self, buffer: &[u8]) -> io::Result<()> {
        let range = self.advance(buffer.len());
        self.bytes[range].copy_from_slice(buffer);
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl<B: AsRef<[u8]>> Seek for Cursor<B> {
    #[inline(always)]
    fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        self.position = match target {
            SeekFrom::Start(position) => position as usize,
            SeekFrom::Current(step) => self.position.wrapping_add_signed(step as isize),
            SeekFrom::End(step) => self.bytes.as_ref().len().wrapping_add_signed(step as isize),
        };
        Ok(self.position as u64)
    }

    #[inline(always)]
    fn stream_position(&mut self) -> io::Result<u64> {
        Ok(self.position as u64)
    }
}

/// Reads or writes at `offset` in the record and comes back, for a field that is out of sequence.
#[inline(always)]
pub(crate) fn at<S: Seek, T>(stream: &mut S, offset: u64, access: impl FnOnce(&mut S) -> BinResult<T>) -> BinResult<T> {
    let here = stream.stream_position()?;
    stream.seek(SeekFrom::Start(offset))?;
    let value = access(stream)?;
    stream.seek(SeekFrom::Start(here))?;
    Ok(value)
}

/// Whether `size` more bytes are there. Asked at the start of a record, it lets the compiler drop
/// the bounds check of each field.
#[inline(always)]
pub(crate) fn has_room<S: Seek>(stream: &mut S, size: usize) -> bool {
    let Ok(here) = stream.stream_position() else { return false };
    let end = at(stream, 0, |stream| Ok(stream.seek(SeekFrom::End(0))?));
    here <= u16::MAX.into() && end.is_ok_and(|end| here + size as u64 <= end)
}

//! The stream that `binrw` reads one record from, or writes it to.
//!
//! The record's range is checked before it is opened, so unlike `io::Cursor` this has no error to
//! pass on from each field, and the compiler can turn a record into plain loads and stores.

use std::io::{Read, Result, Seek, SeekFrom, Write};
use std::ops::Range;

pub(super) struct Window<B> {
    bytes: B,
    /// Of 32 bits, so that the end of a field cannot overflow.
    position: u32,
}

impl<B> Window<B> {
    #[inline]
    pub(super) fn new(bytes: B) -> Self {
        Self { bytes, position: 0 }
    }

    #[inline]
    pub(super) fn position(&self) -> usize {
        self.position as usize
    }

    #[inline]
    fn advance(&mut self, size: usize) -> Range<usize> {
        let range = self.position()..self.position() + size;
        self.position = range.end as u32;
        range
    }
}

/// No input leads here: it takes a declaration whose size is not that of its fields, which any test of it shows.
#[cold]
fn overrun() -> ! {
    unreachable!("a record has more fields than its size has room for")
}

impl Read for Window<&[u8]> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        self.read_exact(buffer).map(|()| buffer.len())
    }

    #[inline]
    fn read_exact(&mut self, buffer: &mut [u8]) -> Result<()> {
        let range = self.advance(buffer.len());
        buffer.copy_from_slice(self.bytes.get(range).unwrap_or_else(|| overrun()));
        Ok(())
    }
}

impl Write for Window<&mut [u8]> {
    #[inline]
    fn write(&mut self, buffer: &[u8]) -> Result<usize> {
        self.write_all(buffer).map(|()| buffer.len())
    }

    #[inline]
    fn write_all(&mut self, buffer: &[u8]) -> Result<()> {
        let range = self.advance(buffer.len());
        self.bytes.get_mut(range).unwrap_or_else(|| overrun()).copy_from_slice(buffer);
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl<B: AsRef<[u8]>> Seek for Window<B> {
    #[inline]
    fn seek(&mut self, to: SeekFrom) -> Result<u64> {
        self.position = match to {
            SeekFrom::Start(offset) => offset as u32,
            SeekFrom::Current(offset) => self.position.wrapping_add_signed(offset as i32),
            SeekFrom::End(offset) => (self.bytes.as_ref().len() as u32).wrapping_add_signed(offset as i32),
        };
        Ok(self.position.into())
    }
}

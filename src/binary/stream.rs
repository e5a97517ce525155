//! A position in the bytes of one record.
//!
//! The record's range is checked before it is opened, and its size is known when it is compiled. So each field
//! becomes a plain load or store at a fixed offset.

use std::ops::Range;

pub(crate) struct Window<B> {
    bytes: B,
    pub(super) position: usize,
}

pub(crate) type Source<'a> = Window<&'a [u8]>;
pub(crate) type Sink<'a> = Window<&'a mut [u8]>;

impl<B> Window<B> {
    #[inline]
    pub(super) fn new(bytes: B) -> Self {
        Self { bytes, position: 0 }
    }

    /// Moves `size` bytes on, and returns the range that was passed.
    #[inline]
    pub(crate) fn skip(&mut self, size: usize) -> Range<usize> {
        self.position += size;
        self.position - size..self.position
    }

    /// Reads or writes at `offset` and comes back, for a field that is out of sequence.
    #[inline(always)]
    pub(crate) fn at<T>(&mut self, offset: usize, access: impl FnOnce(&mut Self) -> T) -> T {
        let here = std::mem::replace(&mut self.position, offset);
        let outcome = access(self);
        self.position = here;
        outcome
    }
}

impl<'a> Source<'a> {
    #[inline(always)]
    pub(super) fn take(&mut self, size: usize) -> &'a [u8] {
        let range = self.skip(size);
        &self.bytes[range]
    }

    /// The rest, for a last field that counts offsets from its own start.
    pub(crate) fn rest(&mut self) -> Self {
        Self::new(self.take(self.bytes.len() - self.position))
    }
}

impl Sink<'_> {
    #[inline(always)]
    pub(crate) fn put(&mut self, bytes: &[u8]) {
        let range = self.skip(bytes.len());
        self.bytes[range].copy_from_slice(bytes);
    }

    /// As [`Source::rest`].
    pub(crate) fn rest(&mut self) -> Sink<'_> {
        let range = self.skip(self.bytes.len() - self.position);
        Sink::new(&mut self.bytes[range])
    }
}

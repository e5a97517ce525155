//! The streams that records are read from and written to.
//!
//! Each spans exactly one record, whose size was checked when the stream was made. So no field can
//! run past the end, and the compiler turns each into a plain load or store at a fixed offset.

use std::io::Cursor;

pub(crate) type Source<'a> = Cursor<&'a [u8]>;
pub(crate) type Sink<'a> = Cursor<&'a mut [u8]>;

/// Moves `size` bytes on, and returns the range that was passed.
#[inline(always)]
pub(crate) fn advance<B>(stream: &mut Cursor<B>, size: usize) -> std::ops::Range<usize> {
    let start = stream.position() as usize;
    stream.set_position((start + size) as u64);
    start..start + size
}

/// The next `size` bytes.
#[inline(always)]
pub(crate) fn take<'a>(source: &mut Source<'a>, size: usize) -> &'a [u8] {
    let range = advance(source, size);
    &source.get_ref()[range]
}

/// The next `size` bytes, to be written.
#[inline(always)]
pub(crate) fn give<'a>(sink: &'a mut Sink<'_>, size: usize) -> &'a mut [u8] {
    let range = advance(sink, size);
    &mut sink.get_mut()[range]
}

/// Reads or writes at `offset` in the record and comes back, for a field that is out of sequence.
#[inline(always)]
pub(crate) fn at<B, T>(stream: &mut Cursor<B>, offset: u64, access: impl FnOnce(&mut Cursor<B>) -> T) -> T {
    let here = stream.position();
    stream.set_position(offset);
    let outcome = access(stream);
    stream.set_position(here);
    outcome
}

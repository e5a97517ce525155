//! Serialises sections one after another into one buffer, and fills in their counts.
//!
//! Offsets come last: when a file or a shared table is complete, [`arrange`] moves its sections
//! into place, as a linker would.

use super::arrange::{self, Block, Fidelity};
use super::{Section, Space, Stored, encode};
use crate::Result;

/// Where some records of one size lie in the buffer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rows {
    field: &'static str,
    start: usize,
    row_size: usize,
}

impl Rows {
    /// Visits each record with its position, and names the record in an error.
    #[inline]
    pub(crate) fn each<T>(self, records: &[T], mut visit: impl FnMut(&T, usize) -> Result<()>) -> Result<()> {
        for (index, record) in records.iter().enumerate() {
            visit(record, self.start + index * self.row_size)
                .map_err(|error| error.in_element(index).in_field(self.field))?;
        }
        Ok(())
    }
}

/// A file being written. An `owner` is the position in [`buffer`](Self::buffer) of the record
/// that points at a section.
pub(crate) struct Writer {
    pub(crate) buffer: Vec<u8>,
    /// The sections of every open space, innermost last.
    pub(super) blocks: Vec<Block>,
    pub(super) fidelity: Fidelity,
    /// Whether the current model has to be read back to be sure of it.
    pub(super) doubtful: bool,
}

impl Writer {
    #[inline]
    pub(super) fn new(size: usize, sections: usize) -> Self {
        let (buffer, blocks) = (Vec::with_capacity(size), Vec::with_capacity(sections));
        Self { buffer, blocks, fidelity: Fidelity::Exact, doubtful: false }
    }

    /// Lays out the sections that `write` adds as one file, or one table with rows of `unit` bytes.
    #[inline(always)]
    pub(crate) fn space(
        &mut self,
        notes: &Space,
        unit: usize,
        write: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let (base, first) = (self.buffer.len(), self.blocks.len());
        write(self)?;
        let blocks = &self.blocks[first..];
        self.doubtful |= arrange::arrange(&mut self.buffer, base, blocks, notes, unit, self.fidelity)?;
        self.blocks.truncate(first);
        Ok(())
    }

    /// Makes one section of whatever `write` appends, and returns its position.
    #[inline(always)]
    pub(crate) fn section(
        &mut self,
        section: Section,
        owner: usize,
        row_size: usize,
        write: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<usize> {
        let start = self.buffer.len();
        write(self)?;
        let size = self.buffer.len() - start;
        let count = section.count.set(&mut self.buffer, owner, size / row_size, "a count");
        count.map_err(|error| error.in_field(section.field))?;
        self.blocks.push(Block { section, owner, start, size });
        Ok(start)
    }

    /// Appends one record.
    #[inline(always)]
    pub(crate) fn record<T: Stored<C>, C: Copy>(&mut self, record: &T, context: C) -> Result<()> {
        encode(record, self.grow(T::size(context)), context)
    }

    /// Appends records, which belong to the model's list `field`.
    #[inline(always)]
    pub(crate) fn records<T: Stored<C>, C: Copy>(&mut self, field: &str, records: &[T], context: C) -> Result<()> {
        if records.is_empty() {
            return Ok(());
        }
        encode_all(records, self.grow(records.len() * T::size(context)), context).map_err(|error| error.in_field(field))
    }

    /// Appends zeros.
    #[inline(always)]
    pub(crate) fn grow(&mut self, size: usize) -> &mut [u8] {
        let start = self.buffer.len();
        self.buffer.resize(start + size, 0);
        &mut self.buffer[start..]
    }

    /// Writes the record at the start of the file, and returns its position.
    #[inline]
    pub(crate) fn header<T: Stored<C>, C: Copy>(&mut self, header: &T, context: C) -> Result<usize> {
        self.section(Section::HEADER, 0, 1, |writer| writer.record(header, context))
    }

    /// Writes the records that `owner` points at.
    #[inline(always)]
    pub(crate) fn list<T: Stored<C>, C: Copy>(
        &mut self,
        section: Section,
        owner: usize,
        records: &[T],
        context: C,
    ) -> Result<Rows> {
        let row_size = T::size(context);
        let start = self.section(section, owner, row_size, |writer| writer.records(section.field, records, context))?;
        Ok(Rows { field: section.field, start, row_size })
    }

    /// As [`list`](Self::list), where the count is of bytes.
    pub(crate) fn sized_list<T: Stored<C>, C: Copy>(
        &mut self,
        section: Section,
        owner: usize,
        records: &[T],
        context: C,
    ) -> Result<()> {
        self.section(section, owner, 1, |writer| writer.records(section.field, records, context)).map(drop)
    }

    /// Writes a single record that may be absent, and returns its position.
    #[inline]
    pub(crate) fn optional<T: Stored>(&mut self, section: Section, owner: usize, record: Option<&T>) -> Result<usize> {
        self.section(section, owner, 1, |writer| {
            record.map_or(Ok(()), |record| writer.record(record, ()).map_err(|error| error.in_field(section.field)))
        })
    }

    /// Writes plain bytes.
    #[inline]
    pub(crate) fn bytes(&mut self, section: Section, owner: usize, bytes: &[u8]) -> Result<usize> {
        self.section(section, owner, 1, |writer| {
            writer.buffer.extend_from_slice(bytes);
            Ok(())
        })
    }

    /// Writes a shared table from the ranges that `write` adds.
    #[inline]
    pub(crate) fn pool(
        &mut self,
        section: Section,
        owner: usize,
        row_size: usize,
        notes: &Space,
        write: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        self.section(section, owner, row_size, |writer| writer.space(notes, row_size, write)).map(drop)
    }
}

#[inline]
fn encode_all<T: Stored<C>, C: Copy>(records: &[T], bytes: &mut [u8], context: C) -> Result<()> {
    for (index, (record, row)) in records.iter().zip(bytes.chunks_exact_mut(T::size(context))).enumerate() {
        encode(record, row, context).map_err(|error| error.in_element(index))?;
    }
    Ok(())
}

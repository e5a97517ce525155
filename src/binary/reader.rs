//! Follows offsets and counts. Every range is checked here, before anything is allocated for it.

use std::cell::Cell;
use std::num::NonZeroU32;

use super::{Section, Space, Stored, decode, decode_all};
use crate::error::error;
use crate::{Error, Result, limits};

/// How many more bytes of a file may be turned into a model.
///
/// Without it, a small file in which many owners point at one range would make a huge model.
pub(crate) struct Budget(Cell<usize>);

impl Budget {
    /// Room for small files in which most things are shared.
    const SLACK: usize = 64 << 10;

    /// The budget for a file of `size` bytes.
    #[inline]
    pub(crate) fn new(size: usize) -> Result<Self> {
        Self::limited(size, limits::MAX_FILE_SIZE)
    }

    /// The same for a format whose files may be up to `limit` bytes.
    #[inline]
    pub(crate) fn limited(size: usize, limit: usize) -> Result<Self> {
        limits::enforce(size as u64, limit)?;
        Ok(Self(Cell::new(size.saturating_mul(2).saturating_add(Self::SLACK))))
    }

    #[inline]
    pub(crate) fn left(&self) -> usize {
        self.0.get()
    }

    /// Fails unless `size` could be spent.
    #[inline]
    pub(crate) fn afford(&self, size: usize) -> Result<()> {
        if size > self.left() {
            return Err(error!(LimitExceeded, "so much is shared that the content is over twice the file's size"));
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn spend(&self, size: usize) -> Result<()> {
        self.afford(size).map(|()| self.0.set(self.left() - size))
    }
}

#[cold]
pub(crate) fn outside_file(start: u64, end: u64, size: u64) -> Error {
    error!(OutOfBounds, "bytes {start}..{end} are outside the file of {size}: it is cut short or damaged")
}

/// Some bytes of the file, and where in it they start.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) at: usize,
}

impl<'a> Row<'a> {
    /// A whole file.
    #[inline]
    pub(crate) fn file(bytes: &'a [u8]) -> Self {
        Self { bytes, at: 0 }
    }

    /// What follows the first `size` bytes.
    #[inline]
    pub(crate) fn skip(self, size: usize) -> Self {
        Self { bytes: self.bytes.get(size..).unwrap_or_default(), at: self.at + size }
    }

    /// The offset that this record holds for `section`.
    #[inline]
    pub(crate) fn offset(self, section: Section) -> u32 {
        section.offset.get(self.bytes).unwrap_or(0)
    }

    /// The count that this record holds for `section`.
    #[inline]
    pub(crate) fn count(self, section: Section) -> u32 {
        section.count.get(self.bytes).unwrap_or(0)
    }

    /// Most lists are empty, and this spares them a call.
    #[inline]
    fn records<T: Stored<C>, C: Copy>(self, context: C) -> Vec<T> {
        if self.bytes.is_empty() { Vec::new() } else { decode_all(self.bytes, context) }
    }
}

/// Records that still have children to be read.
pub(crate) struct Table<'a, T> {
    pub(crate) records: Vec<T>,
    field: &'static str,
    rows: Row<'a>,
    row_size: usize,
}

impl<'a, T> Table<'a, T> {
    /// The bytes of each record.
    #[inline(always)]
    pub(crate) fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a, T> {
        let (rows, size) = (self.rows, self.row_size);
        rows.bytes.chunks_exact(size).enumerate().map(move |(index, bytes)| Row { bytes, at: rows.at + index * size })
    }

    /// Visits each record with its bytes, and names the record in an error.
    #[inline(always)]
    pub(crate) fn each(&mut self, mut visit: impl FnMut(&mut T, Row<'a>) -> Result<()>) -> Result<()> {
        for (index, (row, record)) in self.rows().zip(&mut self.records).enumerate() {
            visit(record, row).map_err(|error| error.in_element(index).in_field(self.field))?;
        }
        Ok(())
    }
}

/// Reads the sections of a file, or the ranges of a shared table, and notes where each was.
pub(crate) struct Reader<'a> {
    whole: Row<'a>,
    /// The bytes that an offset counts in: 1 for a file, a row for a table.
    unit: usize,
    notes: Space,
    pub(crate) budget: &'a Budget,
}

impl<'a> Reader<'a> {
    /// A reader of `whole`, which expects about as many `sections` as given.
    #[inline]
    pub(crate) fn new(whole: Row<'a>, unit: usize, sections: usize, budget: &'a Budget) -> Self {
        Self { whole, unit, notes: Space { spans: Vec::with_capacity(sections), ..Space::default() }, budget }
    }

    /// The size of the whole, in bytes.
    #[inline]
    pub(crate) fn size(&self) -> usize {
        self.whole.bytes.len()
    }

    /// Makes room for the notes on so many more sections.
    #[inline]
    pub(crate) fn expect(&mut self, sections: usize) {
        self.notes.spans.reserve_exact(sections);
    }

    /// Reads the record at the start of the file.
    #[inline(always)]
    pub(crate) fn header<T: Stored<C>, C: Copy>(&mut self, context: C) -> Result<T> {
        let header = self.take(Section::HEADER, self.whole, 0, T::size(context) as u64)?;
        decode(header.bytes, context)
    }

    /// Takes `size` bytes from the offset `start`, without spending the budget. `owner` is the
    /// record that points at them.
    #[inline(always)]
    pub(crate) fn borrow(&mut self, section: Section, owner: Row<'_>, start: u32, size: u64) -> Result<Row<'a>> {
        if size == 0 {
            self.notes.spans.push(section.span(start, 0));
            return Ok(Row { bytes: &[], at: self.whole.at });
        }
        let from = u64::from(start) * self.unit as u64;
        if from + size > self.whole.bytes.len() as u64 {
            let error = outside_file(from, from + size, self.size() as u64);
            return Err(error.in_field(section.field).at(owner.at + section.offset.position()));
        }
        let (from, size) = (from as usize, size as usize);
        self.notes.spans.push(section.span(start, (size / self.unit) as u32));
        Ok(Row { bytes: &self.whole.bytes[from..from + size], at: self.whole.at + from })
    }

    /// As [`borrow`](Self::borrow), for bytes that go into the model.
    #[inline(always)]
    pub(crate) fn take(&mut self, section: Section, owner: Row<'_>, start: u32, size: u64) -> Result<Row<'a>> {
        let row = self.borrow(section, owner, start, size)?;
        self.budget.spend(row.bytes.len()).map_err(|error| error.in_field(section.field).at(row.at))?;
        Ok(row)
    }

    /// Takes the rows that `owner` points at. Released mods have ranges that run past their shared
    /// table, so those are clipped; a section that runs past the file means that it is cut short.
    #[inline(always)]
    pub(crate) fn rows(&mut self, section: Section, owner: Row<'_>, row_size: usize) -> Result<Row<'a>> {
        let (start, claimed) = (owner.offset(section), owner.count(section));
        let room = if self.unit == 1 { u32::MAX } else { ((self.size() / self.unit) as u32).saturating_sub(start) };
        let rows = self.take(section, owner, start, u64::from(claimed.min(room)) * row_size as u64)?;
        if claimed > room {
            self.overstated(claimed);
        }
        Ok(rows)
    }

    /// Reads the records that `owner` points at.
    #[inline(always)]
    pub(crate) fn list<T: Stored<C>, C: Copy>(
        &mut self,
        section: Section,
        owner: Row<'_>,
        context: C,
    ) -> Result<Vec<T>> {
        Ok(self.rows(section, owner, T::size(context))?.records(context))
    }

    /// As [`list`](Self::list), where the count is of bytes.
    pub(crate) fn sized_list<T: Stored<C>, C: Copy>(
        &mut self,
        section: Section,
        owner: Row<'_>,
        context: C,
    ) -> Result<Vec<T>> {
        let (size, row_size) = (owner.count(section) as usize, T::size(context));
        if !size.is_multiple_of(row_size) {
            let error = error!(Malformed, "{size} bytes are no whole number of {row_size}-byte records");
            return Err(error.in_field(section.field).at(owner.at + section.count.position()));
        }
        Ok(self.rows(section, owner, 1)?.records(context))
    }

    /// Reads records that point at children of their own.
    #[inline(always)]
    pub(crate) fn table<T: Stored<C>, C: Copy>(
        &mut self,
        section: Section,
        owner: Row<'_>,
        context: C,
    ) -> Result<Table<'a, T>> {
        let row_size = T::size(context);
        let rows = self.rows(section, owner, row_size)?;
        Ok(Table { records: rows.records(context), field: section.field, rows, row_size })
    }

    /// Reads a single record, which is absent if its offset is 0.
    #[inline]
    pub(crate) fn optional<T: Stored>(&mut self, section: Section, owner: Row<'_>) -> Result<Option<T>> {
        let start = owner.offset(section);
        if start == 0 {
            self.vacant(section, owner);
            return Ok(None);
        }
        decode(self.take(section, owner, start, T::size(()) as u64)?.bytes, ()).map(Some)
    }

    /// Notes that a section is absent, whatever its offset and count say.
    #[inline]
    pub(crate) fn vacant(&mut self, section: Section, owner: Row<'_>) {
        self.notes.spans.push(section.span(owner.offset(section), 0));
        self.overstated(owner.count(section));
    }

    /// Notes that the last section's count was `claim`, which is more than was there.
    #[inline]
    fn overstated(&mut self, claim: u32) {
        if let (Some(claim), Some(span)) = (NonZeroU32::new(claim), self.notes.spans.last_mut()) {
            span.claim = Some(claim);
            self.notes.doubtful = true;
        }
    }

    /// Opens the table of `T` that `owner` points at, which about `sections` ranges share.
    #[inline(always)]
    pub(crate) fn pool<T: Stored>(&mut self, section: Section, owner: Row<'_>, sections: usize) -> Result<Self> {
        let size = u64::from(owner.count(section)) * T::size(()) as u64;
        let rows = self.borrow(section, owner, owner.offset(section), size)?;
        Ok(Self::new(rows, T::size(()), sections, self.budget))
    }

    /// The notes, with whatever no section covered.
    #[inline(always)]
    pub(crate) fn finish(mut self) -> Space {
        self.notes.close(self.whole.bytes, self.unit);
        self.notes
    }
}

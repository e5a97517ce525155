//! Decides where each written section goes, fills in the offsets, and moves the bytes there.

use super::{Section, Space, Span, Stray, Vacant};
use crate::Result;

/// A section that has been serialised, but not yet placed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Block {
    pub(super) section: Section,
    pub(super) owner: usize,
    pub(super) start: usize,
    pub(super) size: usize,
}

impl Block {
    #[inline(always)]
    fn point_at(&self, buffer: &mut [u8], offset: usize) -> Result<()> {
        let set = self.section.offset.set(buffer, self.owner, offset, "a position");
        set.map_err(|error| error.in_field(self.section.field))
    }

    fn bytes<'a>(&self, buffer: &'a [u8]) -> &'a [u8] {
        &buffer[self.start..self.start + self.size]
    }
}

/// How much of the notes to follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fidelity {
    /// The noted places, in each space whose sections all kept their size.
    Exact,
    /// The noted order and stray bytes.
    Order,
    /// Nothing: the order in which the sections were written.
    Plain,
}

/// Arranges the `blocks`, which fill `buffer` from `base` on. Returns whether the outcome has to
/// be read back to be sure of it.
#[inline(always)]
pub(super) fn arrange(
    buffer: &mut Vec<u8>,
    base: usize,
    blocks: &[Block],
    notes: &Space,
    unit: usize,
    fidelity: Fidelity,
) -> Result<bool> {
    if fidelity == Fidelity::Plain {
        return afresh(buffer, base, blocks, &Space::default(), unit).map(|()| false);
    }
    if fidelity == Fidelity::Exact && as_noted(buffer, base, blocks, notes, unit)? {
        return Ok(notes.doubtful);
    }
    // Stray bytes in a new place can look like part of the section before them.
    afresh(buffer, base, blocks, notes, unit).map(|()| !notes.strays.is_empty())
}

/// Puts every block where it was, if all of them still have the size that they had. Inlined, so that
/// `unit` is a constant.
#[inline(always)]
fn as_noted(buffer: &mut Vec<u8>, base: usize, blocks: &[Block], notes: &Space, unit: usize) -> Result<bool> {
    let bytes = |units: u32| (units as usize).saturating_mul(unit);
    let pairs = || blocks.iter().zip(&notes.spans);
    if blocks.len() != notes.spans.len() {
        return Ok(false);
    }
    // What lies before the first piece that has to move stays where it is.
    let (mut size, mut settled) = (0, usize::MAX);
    for (block, span) in pairs() {
        if block.section.group != span.group || block.size != bytes(span.len) {
            return Ok(false);
        } else if block.size > 0 {
            size = size.max(bytes(span.start).saturating_add(block.size));
            if bytes(span.start) != block.start - base {
                settled = settled.min(bytes(span.start)).min(block.start - base);
            }
        }
        // If a later block does not fit, all of these are set again.
        block.point_at(buffer, span.start as usize)?;
    }
    for stray in &notes.strays {
        size = size.max(bytes(stray.start).saturating_add(stray.bytes.len()));
        settled = settled.min(bytes(stray.start)).min(buffer.len() - base);
    }
    // Notes from JSON can say anything; real ones leave no holes.
    if size > buffer.len() - base + notes.stray_size() {
        return Ok(false);
    }

    for (block, span) in pairs().filter(|_| notes.doubtful) {
        if let Some(claim) = span.claim {
            block.section.count.set(buffer, block.owner, claim.get() as usize, "a count")?;
        }
    }
    if settled != usize::MAX {
        // Only doubtful notes have pieces that overlap, or holes.
        shift(buffer, base, blocks, notes, unit, if notes.doubtful { 0 } else { settled }, size);
    }
    Ok(true)
}

/// Fills a space of `size` bytes, starting at `from`, with the blocks and stray bytes that are noted there.
fn shift(buffer: &mut Vec<u8>, base: usize, blocks: &[Block], notes: &Space, unit: usize, from: usize, size: usize) {
    // `as_noted` has found every piece within `size`.
    let bytes = |units: u32| units as usize * unit;
    // What moves is first copied past the end, which is room that a small file has already.
    let (end, spare) = (buffer.len(), buffer.len().max(base + size));
    buffer.resize(spare, 0);
    buffer.extend_from_within(base + from..end);
    if notes.doubtful {
        buffer[base..spare].fill(0);
    }
    for stray in &notes.strays {
        buffer[base + bytes(stray.start)..][..stray.bytes.len()].copy_from_slice(&stray.bytes);
    }
    let pairs = blocks.iter().zip(&notes.spans);
    for (block, span) in pairs.filter(|(block, span)| block.size > 0 && bytes(span.start) >= from) {
        let copy = spare + block.start - base - from;
        buffer.copy_within(copy..copy + block.size, base + bytes(span.start));
    }
    buffer.truncate(base + size);
}

enum Piece<'a> {
    Group(&'a [Block]),
    Stray(&'a Stray),
}

/// Packs the groups of blocks, and the stray bytes, in the noted order.
fn afresh(buffer: &mut Vec<u8>, base: usize, blocks: &[Block], notes: &Space, unit: usize) -> Result<()> {
    let mut offset = 0;
    let (pieces, mut in_place) = (noted_order(blocks, notes), notes.strays.is_empty());
    for (_, piece) in &pieces {
        match *piece {
            Piece::Stray(stray) => offset += stray.bytes.len().next_multiple_of(unit),
            Piece::Group(group) => {
                let was_null = |span: &Span| span.start == 0 && span.len == 0;
                // The games mark a section that they lack with a zero, so that stays.
                let stays_null = unit == 1 && notes.group(group[0].section.group).next().is_some_and(was_null);
                for block in group {
                    match block.section.vacant {
                        Vacant::Marked(mark) if block.size == 0 => block.point_at(buffer, mark.into())?,
                        Vacant::InPlace if block.size == 0 && stays_null => block.point_at(buffer, 0)?,
                        _ => block.point_at(buffer, offset / unit)?,
                    }
                    in_place &= block.size == 0 || block.start - base == offset;
                    offset += block.size;
                }
            }
        }
    }
    if in_place {
        return Ok(());
    }
    let mut arranged = Vec::with_capacity(offset);
    for (_, piece) in pieces {
        match piece {
            Piece::Stray(stray) => arranged.extend_from_slice(&stray.bytes),
            Piece::Group(group) => group.iter().for_each(|block| arranged.extend_from_slice(block.bytes(buffer))),
        }
        arranged.resize(arranged.len().next_multiple_of(unit), 0);
    }
    replace_tail(buffer, base, arranged);
    Ok(())
}

/// Sorts by noted start, an empty group before a filled one. A group with no believable start
/// follows the one that was written before it.
fn noted_order<'a>(blocks: &'a [Block], notes: &'a Space) -> Vec<((u64, bool), Piece<'a>)> {
    let bound = notes.bound();
    let is_file = blocks.first().is_some_and(|block| block.section.group == Section::HEADER.group);
    let mut pieces: Vec<((u64, bool), Piece<'a>)> = Vec::new();
    let mut previous_end = 0;
    for group in blocks.chunk_by(|a, b| a.section.group == b.section.group) {
        let section = group[0].section;
        let noted = notes.group(section.group);
        let filled = noted.clone().filter(|span| span.len > 0);
        let believable = |start: &u64| section.vacant == Vacant::InPlace && *start <= bound && (*start > 0 || !is_file);
        let place = match filled.clone().map(|span| u64::from(span.start)).min() {
            _ if section.group == Section::HEADER.group => (0, false),
            Some(start) => (start, true),
            None => (noted.map(|span| span.start.into()).find(believable).unwrap_or(previous_end), false),
        };
        previous_end = filled.map(Span::end).max().unwrap_or(place.0);
        pieces.push((place, Piece::Group(group)));
    }
    pieces.extend(notes.strays.iter().map(|stray| ((stray.start.into(), true), Piece::Stray(stray))));
    pieces.sort_by_key(|(place, _)| *place);
    pieces
}

fn replace_tail(buffer: &mut Vec<u8>, base: usize, tail: Vec<u8>) {
    if base == 0 {
        *buffer = tail;
    } else {
        buffer.truncate(base);
        buffer.extend_from_slice(&tail);
    }
}

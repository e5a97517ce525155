//! What the reader notes about where things were, so that the writer can put them back.

use std::fmt;
use std::marker::PhantomData;
use std::num::NonZeroU32;

use super::Sectioned;

/// Where one section was, in the units of its [`Space`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub(crate) group: u8,
    pub(crate) start: u32,
    pub(crate) len: u32,
    /// The stored count, where it promises more than is there.
    pub(crate) claim: Option<NonZeroU32>,
}

impl Span {
    #[inline]
    pub(crate) fn end(&self) -> u64 {
        u64::from(self.start) + u64::from(self.len)
    }
}

/// Bytes, or rows of a shared table, that nothing points at.
#[derive(Clone, Debug)]
pub(crate) struct Stray {
    pub(crate) start: u32,
    pub(crate) bytes: Vec<u8>,
}

impl Stray {
    /// The bytes of `whole` that none of the `(start, length)` ranges covers, and whether any two
    /// ranges overlap. The ranges count in `unit`s, and lie within `whole`.
    #[inline]
    pub(crate) fn between(
        ranges: impl Iterator<Item = (u32, u32)> + Clone,
        whole: &[u8],
        unit: usize,
    ) -> (Vec<Self>, bool) {
        if ranges.clone().is_sorted() {
            return Self::between_sorted(ranges, whole, unit);
        }
        let mut sorted = Vec::with_capacity(ranges.size_hint().1.unwrap_or(0));
        sorted.extend(ranges);
        sorted.sort_unstable_by_key(|&(start, _)| start);
        Self::between_sorted(sorted.into_iter(), whole, unit)
    }

    #[inline]
    fn between_sorted(ranges: impl Iterator<Item = (u32, u32)>, whole: &[u8], unit: usize) -> (Vec<Self>, bool) {
        let (mut strays, mut overlaps, mut covered) = (Vec::new(), false, 0);
        let mut keep = |from: usize, to: usize| {
            if let Some(bytes) = whole.get(from * unit..to).filter(|bytes| !bytes.is_empty()) {
                strays.push(Self { start: from as u32, bytes: bytes.to_vec() });
            }
        };
        for (start, len) in ranges.map(|(start, len)| (start as usize, len as usize)) {
            if start != covered {
                overlaps |= start < covered;
                keep(covered, start * unit);
            }
            covered = covered.max(start + len);
        }
        keep(covered, whole.len());
        (strays, overlaps)
    }
}

/// The notes on a file, counted in bytes, or on one shared table, counted in rows.
#[derive(Clone, Debug, Default)]
pub(crate) struct Space {
    /// In the order in which the reader and the writer both visit the sections.
    pub(crate) spans: Vec<Span>,
    pub(crate) strays: Vec<Stray>,
    /// Whether following the notes could change the content: sections overlap, a count is wrong,
    /// or the notes came from JSON.
    pub(crate) doubtful: bool,
}

/// Something in a layout that the games do not write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Irregularity {
    Overlap {
        group: u8,
        other: u8,
    },
    OverstatedCount {
        group: u8,
    },
    /// An empty section that starts past the end.
    StaleOffset {
        group: u8,
        start: u32,
    },
    StrayBytes(usize),
}

impl Space {
    /// Notes what lies between the spans, once all of them are known.
    #[inline(always)]
    pub(super) fn close(&mut self, whole: &[u8], unit: usize) {
        let filled = self.spans.iter().filter(|span| span.len > 0).map(|span| (span.start, span.len));
        let (strays, overlaps) = Stray::between(filled, whole, unit);
        self.strays = strays;
        self.doubtful |= overlaps;
    }

    pub(crate) fn group(&self, group: u8) -> impl Iterator<Item = &Span> + Clone {
        self.spans.iter().filter(move |span| span.group == group)
    }

    pub(crate) fn stray_size(&self) -> usize {
        self.strays.iter().map(|stray| stray.bytes.len()).sum()
    }

    /// No section that has a place starts after this.
    pub(super) fn bound(&self) -> u64 {
        let filled = self.spans.iter().filter(|span| span.len > 0).map(Span::end);
        let strays = self.strays.iter().map(|stray| u64::from(stray.start) + stray.bytes.len() as u64);
        filled.chain(strays).max().unwrap_or(0)
    }

    pub(crate) fn irregularities(&self) -> Vec<Irregularity> {
        let mut found = Vec::new();
        let mut filled: Vec<&Span> = self.spans.iter().filter(|span| self.doubtful && span.len > 0).collect();
        filled.sort_by_key(|span| span.start);
        for pair in filled.windows(2).filter(|pair| pair[0].end() > pair[1].start.into()) {
            found.push(Irregularity::Overlap { group: pair[1].group, other: pair[0].group });
        }
        let bound = self.bound();
        for &Span { group, start, len, claim } in &self.spans {
            if claim.is_some() {
                found.push(Irregularity::OverstatedCount { group });
            } else if len == 0 && u64::from(start) > bound {
                found.push(Irregularity::StaleOffset { group, start });
            }
        }
        if !self.strays.is_empty() {
            found.push(Irregularity::StrayBytes(self.stray_size()));
        }
        found.dedup();
        found
    }
}

/// Something that is known of one record. Like a layout it is no content, so all are equal.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Noted<T>(pub(crate) T);

impl<T> PartialEq for Noted<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// Whether one record had some irregularity.
pub(crate) type Quirk = Noted<bool>;

/// The notes on a file of the format `M`: first the file, then each of its shared tables.
///
/// A layout is no part of the content, so all layouts are equal.
pub(crate) struct Layout<M> {
    pub(crate) spaces: [Space; 3],
    format: PhantomData<fn() -> M>,
}

impl<M> Layout<M> {
    #[inline]
    pub(crate) fn new(spaces: [Space; 3]) -> Self {
        Self { spaces, format: PhantomData }
    }
}

impl<M: Sectioned> Layout<M> {
    /// For what has only one space.
    pub(crate) fn single(space: Space) -> Self {
        Self::new([space, Space::default(), Space::default()])
    }

    /// The name of a group of sections, as JSON and findings spell it.
    pub(crate) fn group_name(group: u8) -> &'static str {
        M::GROUPS.get(usize::from(group)).copied().unwrap_or_default()
    }
}

impl<M> Default for Layout<M> {
    #[inline]
    fn default() -> Self {
        Self::new(Default::default())
    }
}

impl<M> Clone for Layout<M> {
    fn clone(&self) -> Self {
        Self::new(self.spaces.clone())
    }
}

impl<M> PartialEq for Layout<M> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<M> fmt::Debug for Layout<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Layout")
    }
}

//! A fixed array of resrefs with a count, as a list.

use std::fmt;
use std::ops::{Deref, DerefMut};

use crate::ResRef;
use crate::Result;
use crate::binary::{Packed, Sink, Source, Stored, encode};
use crate::error::error;
use crate::tree::{Branch, Field, Flow, Node, Style, Visit, visit_elements};

/// A list of up to ten resrefs, such as a spawn point's creatures. It dereferences to a slice.
///
/// Real files have counts above ten, and names beyond the count. Those are written back until the
/// length changes, and equality ignores them.
#[derive(Clone, Copy, Default)]
pub struct ResRefList {
    entries: [ResRef; Self::CAPACITY],
    stored_count: u16,
}

impl ResRefList {
    /// How many resrefs fit.
    pub const CAPACITY: usize = 10;

    /// Appends a resref.
    ///
    /// # Errors
    ///
    /// If the list is full.
    pub fn push(&mut self, resref: ResRef) -> Result<()> {
        *self = [&self[..], &[resref]].concat()[..].try_into()?;
        Ok(())
    }

    /// Keeps only the resrefs for which `keep` is true.
    pub fn retain(&mut self, mut keep: impl FnMut(&ResRef) -> bool) {
        let mut kept = Self::default();
        for (place, resref) in kept.entries.iter_mut().zip(self.iter().filter(|resref| keep(resref))) {
            *place = *resref;
            kept.stored_count += 1;
        }
        if kept.len() != self.len() {
            *self = kept;
        }
    }

    /// Removes and returns the resref at `index`, if there is one.
    pub fn remove(&mut self, index: usize) -> Option<ResRef> {
        let removed = self.get(index).copied();
        let mut positions = 0..;
        self.retain(|_| positions.next() != Some(index));
        removed
    }

    /// Removes all resrefs.
    pub fn clear(&mut self) {
        self.retain(|_| false);
    }

    /// The count that will be written, if it is above the capacity.
    pub(crate) fn overstated_count(&self) -> Option<u16> {
        Some(self.stored_count).filter(|&count| usize::from(count) > Self::CAPACITY)
    }
}

impl TryFrom<&[ResRef]> for ResRefList {
    type Error = crate::Error;

    fn try_from(resrefs: &[ResRef]) -> Result<Self> {
        let mut list = Self { stored_count: resrefs.len() as u16, ..Self::default() };
        let full = || error!(DoesNotFit, "there is room for only {}", Self::CAPACITY);
        list.entries.get_mut(..resrefs.len()).ok_or_else(full)?.copy_from_slice(resrefs);
        Ok(list)
    }
}

impl Deref for ResRefList {
    type Target = [ResRef];

    fn deref(&self) -> &[ResRef] {
        &self.entries[..Self::CAPACITY.min(self.stored_count.into())]
    }
}

impl DerefMut for ResRefList {
    fn deref_mut(&mut self) -> &mut [ResRef] {
        let len = self.len();
        &mut self.entries[..len]
    }
}

impl<'a> IntoIterator for &'a ResRefList {
    type Item = &'a ResRef;
    type IntoIter = std::slice::Iter<'a, ResRef>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl PartialEq for ResRefList {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for ResRefList {}

impl fmt::Debug for ResRefList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, f)
    }
}

impl Packed for ResRefList {
    #[inline(always)]
    fn read(source: &mut Source<'_>, (): ()) -> Self {
        Self { entries: Packed::read(source, ()), stored_count: Packed::read(source, ()) }
    }

    #[inline(always)]
    fn write(&self, sink: &mut Sink<'_>, (): ()) -> Result<()> {
        self.entries.write(sink, ())?;
        self.stored_count.write(sink, ())
    }
}

impl Stored for ResRefList {}

impl Branch for ResRefList {
    fn walk<'a>(&'a self, style: Style, visit: Visit<'a, '_>) -> Flow {
        visit_elements(self, style, visit)
    }

    fn is_list(&self) -> bool {
        true
    }
}

crate::tree::serialize!(impl ResRefList);

impl Field for ResRefList {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        Some(Node::Closed(self, style))
    }

    fn residue(&self) -> Option<Node<'_>> {
        let spare = self.entries[self.len()..].iter().any(|resref| resref.0.0 != [0; 8]);
        let mut bytes = [0; size_of::<Self>()];
        (spare || self.overstated_count().is_some() || self.entries.residue().is_some()).then_some(())?;
        encode(self, &mut bytes, ()).ok().map(|()| Node::hex(bytes.to_vec()))
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for ResRefList {
    fn load(&mut self, node: Node<'_>, context: &mut crate::tree::Context) -> crate::Result<()> {
        let mut resrefs: Vec<ResRef> = Vec::new();
        resrefs.load(node, context)?;
        resrefs[..].try_into().map(|list| *self = list)
    }

    fn restore(&mut self, residue: Node<'_>) -> Result<()> {
        let mut raw: Self = crate::binary::decode(&crate::tree::from_hex(residue)?, ())?;
        if raw.len() == self.len() {
            raw.iter_mut().zip(&*self).filter(|(old, new)| old.0 != new.0).for_each(|(old, new)| *old = *new);
            *self = raw;
        }
        Ok(())
    }
}

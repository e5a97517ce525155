//! From an object to the fields of a record.

use super::containers::{Elements, Start};
use super::{Context, Load};
use crate::Result;
use crate::suggest::nearest;
use crate::tree::{Node, Object};

/// The values of an object, handed out in the order in which the fields are declared. So a variant
/// comes before the values whose names depend on it, however the keys are sorted.
pub(crate) struct Given<'a> {
    keys: &'static [&'static str],
    object: Object<'a>,
    /// For each field: where the object has its value, and its residue.
    positions: Vec<[Option<u16>; 2]>,
    next: usize,
}

impl<'a> Given<'a> {
    pub(crate) fn new(keys: &'static [&'static str], node: Node<'a>) -> Result<Self> {
        let (object, mut positions, mut last) = (node.into_object()?, vec![[None; 2]; keys.len()], 0);
        for ((key, _), position) in object.iter().zip(0..=u16::MAX) {
            // A dump has its keys in order, so the search starts at the last one.
            let find = |key: &str| {
                let among = |keys: &[&str]| keys.iter().position(|name| *name == key);
                among(&keys[last..]).map(|index| last + index).or_else(|| among(keys))
            };
            let found = find(key).map(|index| (index, 0)).or_else(|| Some((find(key.strip_prefix('_')?)?, 1)));
            let (index, part) = found.ok_or_else(|| nearest("field", key, keys).in_field(key))?;
            (positions[index][part], last) = (Some(position), index);
        }
        Ok(Self { keys, object, positions, next: 0 })
    }

    pub(crate) fn lacks(&self, key: &str) -> bool {
        !self.keys.iter().zip(&self.positions).any(|(name, [value, _])| value.is_some() && *name == key)
    }

    fn entry(&mut self, part: usize) -> Option<&mut (crate::tree::Key<'a>, Node<'a>)> {
        self.object.get_mut(usize::from(self.positions[self.next][part]?))
    }

    /// Converts the value (0) or the residue (1) of the next field, and blanks its key to mark it as taken.
    fn take<T>(&mut self, part: usize, convert: impl FnOnce(Node<'a>) -> Result<T>) -> Result<Option<T>> {
        let Some((key, node)) = self.entry(part).filter(|(key, _)| !key.is_empty()).map(std::mem::take) else {
            return Ok(None);
        };
        convert(node).map(Some).map_err(|error| error.in_field(key))
    }

    pub(crate) fn respell(&mut self, spelling: impl FnOnce(Node<'a>) -> Result<Node<'a>>) -> Result<()> {
        if let Some((key, node)) = self.entry(0) {
            *node = spelling(std::mem::take(node)).map_err(|error| error.in_field(key))?;
        }
        Ok(())
    }

    pub(crate) fn elements<E: Elements>(
        &mut self,
        start: Start<'_, E::Element>,
        context: &mut Context,
    ) -> Result<Option<E>> {
        self.take(0, |node| E::load_from(start, node, context))
    }

    /// Loads what is left of the next field, and moves on.
    pub(crate) fn load(&mut self, field: &mut dyn Load, context: &mut Context) -> Result<()> {
        self.take(0, |node| field.load(node, context))?;
        self.take(1, |residue| field.restore(residue))?;
        self.next += 1;
        Ok(())
    }
}

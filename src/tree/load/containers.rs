//! From the tree to lists, arrays, boxes and options.

use super::{Context, Load};
use crate::Result;
use crate::binary::Games;
use crate::error::error;
use crate::tree::Node;

/// What a new element starts as, given those before it and the game.
pub(crate) type Start<'a, T> = &'a dyn Fn(&[T], Games) -> T;

/// A list, or an optional part.
pub(crate) trait Elements: Sized {
    type Element;

    fn load_from(start: Start<'_, Self::Element>, node: Node<'_>, context: &mut Context) -> Result<Self>;
}

fn restore_all<T: Load>(elements: &mut [T], residue: Node<'_>) -> Result<()> {
    let pairs = elements.iter_mut().zip(residue.into_list()?).enumerate();
    pairs
        .filter(|(_, (_, residue))| !residue.is_null())
        .try_for_each(|(index, (element, residue))| element.restore(residue).map_err(|error| error.in_element(index)))
}

impl<T: Load> Elements for Vec<T> {
    type Element = T;

    fn load_from(start: Start<'_, T>, node: Node<'_>, context: &mut Context) -> Result<Self> {
        let nodes = node.into_list()?;
        context.spend(nodes.len().saturating_mul(size_of::<T>()))?;
        let mut elements = Self::with_capacity(nodes.len());
        for node in nodes {
            let mut element = start(&elements, context.games);
            element.load(node, context).map_err(|error| error.in_element(elements.len()))?;
            elements.push(element);
        }
        Ok(elements)
    }
}

impl<T: Load> Elements for Option<T> {
    type Element = T;

    fn load_from(start: Start<'_, T>, node: Node<'_>, context: &mut Context) -> Result<Self> {
        if node.is_null() {
            return Ok(None);
        }
        let mut part = start(&[], context.games);
        part.load(node, context).map(|()| Some(part))
    }
}

impl<T: Load + Default> Load for Vec<T> {
    fn load(&mut self, node: Node<'_>, context: &mut Context) -> Result<()> {
        Self::load_from(&|_, _| T::default(), node, context).map(|elements| *self = elements)
    }

    fn restore(&mut self, residue: Node<'_>) -> Result<()> {
        restore_all(self, residue)
    }
}

/// A shorter array leaves the rest at their defaults.
impl<T: Load, const N: usize> Load for [T; N] {
    fn load(&mut self, node: Node<'_>, context: &mut Context) -> Result<()> {
        let mut places = self.iter_mut();
        let full = || error!(DoesNotFit, "there is room for only {N}");
        node.map_list(|node| places.next().ok_or_else(full)?.load(node, context)).map(drop)
    }

    fn restore(&mut self, residue: Node<'_>) -> Result<()> {
        restore_all(self, residue)
    }
}

impl<T: Load> Load for Box<T> {
    fn load(&mut self, node: Node<'_>, context: &mut Context) -> Result<()> {
        context.spend(size_of::<T>())?;
        T::load(self, node, context)
    }
}

impl<T: Load + Default> Load for Option<T> {
    fn load(&mut self, node: Node<'_>, context: &mut Context) -> Result<()> {
        Self::load_from(&|_, _| T::default(), node, context).map(|part| *self = part)
    }

    fn restore(&mut self, residue: Node<'_>) -> Result<()> {
        self.as_mut().map_or(Ok(()), |value| value.restore(residue))
    }
}

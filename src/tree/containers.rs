//! Lists, arrays, boxes and options in the tree.

use super::object::{Elements, Start};
use super::{Context, Field, Node};
use crate::Result;
use crate::error::error;

fn dump_all<T: Field>(elements: &[T], context: &mut Context) -> Node {
    Node::List(elements.iter().map(|element| element.dump(context)).collect())
}

fn residues<T: Field>(elements: &[T]) -> Option<Node> {
    let any = elements.iter().any(|element| element.residue().is_some());
    any.then(|| Node::List(elements.iter().map(|element| element.residue().unwrap_or_default()).collect()))
}

fn restore_all<T: Field>(elements: &mut [T], residue: Node) -> Result<()> {
    let pairs = elements.iter_mut().zip(residue.into_list()?).enumerate();
    pairs
        .filter(|(_, (_, residue))| *residue != Node::Null)
        .try_for_each(|(index, (element, residue))| element.restore(residue).map_err(|error| error.in_element(index)))
}

impl<T: Field> Elements for Vec<T> {
    type Element = T;

    fn load_from(start: Start<'_, T>, node: Node, context: &mut Context) -> Result<Self> {
        let nodes = node.into_list()?;
        let mut elements = Self::with_capacity(nodes.len());
        for node in nodes {
            let mut element = start(&elements, context.games);
            element.load(node, context).map_err(|error| error.in_element(elements.len()))?;
            elements.push(element);
        }
        Ok(elements)
    }
}

impl<T: Field> Elements for Option<T> {
    type Element = T;

    fn load_from(start: Start<'_, T>, node: Node, context: &mut Context) -> Result<Self> {
        if node == Node::Null {
            return Ok(None);
        }
        let mut part = start(&[], context.games);
        part.load(node, context).map(|()| Some(part))
    }
}

impl<T: Field + Default> Field for Vec<T> {
    fn dump(&self, context: &mut Context) -> Node {
        dump_all(self, context)
    }

    fn load(&mut self, node: Node, context: &mut Context) -> Result<()> {
        *self = Self::load_from(&|_, _| T::default(), node, context)?;
        Ok(())
    }

    fn residue(&self) -> Option<Node> {
        residues(self)
    }

    fn restore(&mut self, residue: Node) -> Result<()> {
        restore_all(self, residue)
    }
}

/// A shorter array leaves the rest at their defaults.
impl<T: Field, const N: usize> Field for [T; N] {
    fn dump(&self, context: &mut Context) -> Node {
        dump_all(self, context)
    }

    fn load(&mut self, node: Node, context: &mut Context) -> Result<()> {
        let mut places = self.iter_mut();
        let full = || error!(DoesNotFit, "there is room for only {N}");
        node.map_list(|node| places.next().ok_or_else(full)?.load(node, context)).map(drop)
    }

    fn residue(&self) -> Option<Node> {
        residues(self)
    }

    fn restore(&mut self, residue: Node) -> Result<()> {
        restore_all(self, residue)
    }
}

impl<T: Field> Field for Box<T> {
    fn dump(&self, context: &mut Context) -> Node {
        T::dump(self, context)
    }

    fn load(&mut self, node: Node, context: &mut Context) -> Result<()> {
        T::load(self, node, context)
    }
}

impl<T: Field + Default> Field for Option<T> {
    fn dump(&self, context: &mut Context) -> Node {
        self.as_ref().map_or(Node::Null, |value| value.dump(context))
    }

    fn load(&mut self, node: Node, context: &mut Context) -> Result<()> {
        *self = Self::load_from(&|_, _| T::default(), node, context)?;
        Ok(())
    }

    fn residue(&self) -> Option<Node> {
        self.as_ref()?.residue()
    }

    fn restore(&mut self, residue: Node) -> Result<()> {
        self.as_mut().map_or(Ok(()), |value| value.restore(residue))
    }
}

//! From the value of `_layout` to a layout.

use std::num::NonZeroU32;

use super::{Context, Load, from_hex};
use crate::Result;
use crate::binary::{Games, Layout, Noted, Quirk, Sectioned, Space, Span, Stray};
use crate::suggest::nearest;
use crate::tree::Node;
use crate::tree::layout::STRAY;

impl<M: Sectioned> Load for Layout<M> {
    fn load(&mut self, node: Node<'_>, context: &mut Context) -> Result<()> {
        for (name, node) in node.into_object()? {
            let index = M::SPACES.iter().position(|space| *space == name);
            let space = index.and_then(|index| self.spaces.get_mut(index));
            let space = space.ok_or_else(|| nearest("field", &name, M::SPACES).in_field(&name))?;
            *space = load_space::<M>(node, context).map_err(|error| error.in_field(&name))?;
        }
        Ok(())
    }
}

impl Load for Quirk {
    fn load(&mut self, node: Node<'_>, _: &mut Context) -> Result<()> {
        let Node::Bool(is_set) = node else { return Err(node.unexpected("true or false")) };
        self.0 = is_set;
        Ok(())
    }
}

impl Load for Noted<Games> {
    fn load(&mut self, _: Node<'_>, _: &mut Context) -> Result<()> {
        Err(nearest("field", "_title", ["game"]))
    }
}

fn load_space<M: Sectioned>(mut node: Node<'_>, context: &mut Context) -> Result<Space> {
    let strays = node.take_as(STRAY, Stray::load_all)?.unwrap_or_default();
    let mut spans = Vec::new();
    for (name, list) in node.into_object()? {
        let group = M::GROUPS.iter().position(|group| *group == name);
        let group = group.ok_or_else(|| nearest("section", &name, M::GROUPS).in_field(&name))?;
        let added = list.map_list(|span| load_span(group as u8, span, context).map(|span| spans.push(span)));
        added.map_err(|error| error.in_field(name))?;
    }
    // Sections are visited in the order in which they are declared.
    spans.sort_by_key(|span| span.group);
    Ok(Space { spans, strays, doubtful: true })
}

fn load_span(group: u8, node: Node<'_>, context: &mut Context) -> Result<Span> {
    let mut numbers = [0_u32; 3];
    if node.is_list() { numbers.load(node, context) } else { numbers[0].load(node, context) }?;
    Ok(Span { group, start: numbers[0], len: numbers[1], claim: NonZeroU32::new(numbers[2]) })
}

impl Stray {
    pub(crate) fn load_all(node: Node<'_>) -> Result<Vec<Self>> {
        node.map_list(|pair| {
            let [start, bytes] = pair.into_array()?;
            Ok(Self { start: start.try_into()?, bytes: from_hex(bytes)? })
        })
    }
}

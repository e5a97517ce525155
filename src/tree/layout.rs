//! A file's layout as the value of `_layout`.
//!
//! Each space is an object from the name of a group to its spans. A span is `start` if it is
//! empty, `[start, length]`, or `[start, length, stored count]`; `stray` holds `[start, hex]`.

use std::num::NonZeroU32;

use super::{Context, Field, Key, Node, from_hex, hex, nearest};
use crate::Result;
use crate::binary::{Games, Layout, Model, Noted, Quirk, Space, Span, Stray};

const STRAY: &str = "stray";

impl<M: Model> Field for Layout<M> {
    fn dump(&self, _: &mut Context) -> Node {
        let spaces = M::SPACES.iter().zip(&self.spaces);
        Node::Object(spaces.map(|(name, space)| (Key::from(*name), dump_space::<M>(space))).collect())
    }

    fn load(&mut self, node: Node, _: &mut Context) -> Result<()> {
        for (name, node) in node.into_object()? {
            let index = M::SPACES.iter().position(|space| *space == name);
            let space = index.and_then(|index| self.spaces.get_mut(index));
            let space = space.ok_or_else(|| nearest("field", &name, M::SPACES).in_field(&name))?;
            *space = load_space::<M>(node).map_err(|error| error.in_field(&name))?;
        }
        Ok(())
    }

    fn is_omitted(&self, context: &Context) -> bool {
        !context.layout || self.spaces[0].spans.is_empty()
    }
}

impl Field for Quirk {
    fn dump(&self, _: &mut Context) -> Node {
        Node::Bool(self.0)
    }

    fn load(&mut self, node: Node, _: &mut Context) -> Result<()> {
        let Node::Bool(is_set) = node else { return Err(node.unexpected("true or false")) };
        self.0 = is_set;
        Ok(())
    }

    fn is_omitted(&self, context: &Context) -> bool {
        !(context.layout && self.0)
    }
}

/// A file's root has this under a key of its own.
impl Field for Noted<Games> {
    fn dump(&self, _: &mut Context) -> Node {
        Node::Null
    }

    fn load(&mut self, _: Node, _: &mut Context) -> Result<()> {
        Err(nearest("field", "_title", ["game"]))
    }

    fn is_omitted(&self, _: &Context) -> bool {
        true
    }
}

fn dump_space<M: Model>(space: &Space) -> Node {
    let groups = space.spans.chunk_by(|a, b| a.group == b.group);
    let mut object: Vec<(Key, Node)> = groups
        .map(|spans| {
            (Layout::<M>::group_name(spans[0].group).into(), Node::List(spans.iter().map(dump_span).collect()))
        })
        .collect();
    if !space.strays.is_empty() {
        object.push((STRAY.into(), Stray::dump_all(&space.strays)));
    }
    Node::Object(object)
}

fn dump_span(span: &Span) -> Node {
    if span.len == 0 && span.claim.is_none() {
        return Node::int(span.start);
    }
    Node::List([span.start, span.len].into_iter().chain(span.claim.map(u32::from)).map(Node::int).collect())
}

fn load_space<M: Model>(mut node: Node) -> Result<Space> {
    let strays = node.take_as(STRAY, Stray::load_all)?.unwrap_or_default();
    let mut spans = Vec::new();
    // Sections are visited in the order in which they are declared.
    for group in 0..M::GROUPS.len() as u8 {
        let name = Layout::<M>::group_name(group);
        spans.extend(node.take_as(&name, |list| list.map_list(|span| load_span(group, span)))?.unwrap_or_default());
    }
    match node.into_object()?.first() {
        Some((name, _)) => {
            Err(nearest("section", name, M::GROUPS.iter().map(|name| name.to_lowercase())).in_field(name))
        }
        None => Ok(Space { spans, strays, doubtful: true }),
    }
}

fn load_span(group: u8, node: Node) -> Result<Span> {
    let numbers = if matches!(node, Node::List(_)) { node.map_list(u32::try_from)? } else { vec![node.try_into()?] };
    let number = |index: usize| numbers.get(index).copied().unwrap_or(0);
    Ok(Span { group, start: number(0), len: number(1), claim: NonZeroU32::new(number(2)) })
}

impl Stray {
    pub(crate) fn dump_all(strays: &[Self]) -> Node {
        Node::List(strays.iter().map(|stray| Node::List(vec![Node::int(stray.start), hex(&stray.bytes)])).collect())
    }

    pub(crate) fn load_all(node: Node) -> Result<Vec<Self>> {
        node.map_list(|pair| {
            let [start, bytes] = pair.into_array()?;
            Ok(Self { start: start.try_into()?, bytes: from_hex(bytes)? })
        })
    }
}

//! A file's layout as the value of `_layout`.
//!
//! Each space is an object from the name of a group to its spans. A span is `start` if it is
//! empty, `[start, length]`, or `[start, length, stored count]`; `stray` holds `[start, hex]`.

use super::{Branch, Field, Flow, Node, Place, Style, Visit};
use crate::binary::{Games, Layout, Noted, Quirk, Sectioned, Space, Span, Stray};

pub(super) const STRAY: &str = "stray";

impl<M: Sectioned> Field for Layout<M> {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        let [first, ..] = &self.spaces;
        (style.has_layout() && !(first.spans.is_empty() && first.strays.is_empty()))
            .then_some(Node::Closed(self, style))
    }
}

impl<M: Sectioned> Branch for Layout<M> {
    fn walk<'a>(&'a self, style: Style, visit: Visit<'a, '_>) -> Flow {
        let mut spaces = M::SPACES.iter().zip(&self.spaces);
        spaces.try_for_each(|(name, space)| visit(&Place::key(*name), &view_space::<M>(space, style)))
    }
}

fn view_space<M: Sectioned>(space: &Space, style: Style) -> Node<'_> {
    let groups = space.spans.chunk_by(|a, b| a.group == b.group).map(|spans| {
        let list = spans.iter().map(|span| match (span.len, span.claim) {
            (0, None) => Node::int(span.start),
            _ => Node::Closed(span, style),
        });
        (Layout::<M>::group_name(spans[0].group).into(), Node::List(list.collect()))
    });
    let strays = (!space.strays.is_empty()).then(|| (STRAY.into(), Node::Closed(&space.strays, style)));
    Node::Object(groups.chain(strays).collect())
}

impl Branch for Span {
    fn walk<'a>(&'a self, _: Style, visit: Visit<'a, '_>) -> Flow {
        let numbers = [self.start, self.len].into_iter().chain(self.claim.map(u32::from));
        numbers.enumerate().try_for_each(|(index, number)| visit(&Place::index(index), &Node::int(number)))
    }

    fn is_list(&self) -> bool {
        true
    }
}

impl Field for Stray {
    fn view(&self, _: Style) -> Option<Node<'_>> {
        Some(Node::List(vec![Node::int(self.start), Node::hex(&self.bytes)]))
    }
}

impl Field for Quirk {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        (style.has_layout() && self.0).then_some(Node::Bool(true))
    }
}

/// A file's root has this under a key of its own.
impl Field for Noted<Games> {
    #[inline]
    fn view(&self, _: Style) -> Option<Node<'_>> {
        None
    }
}

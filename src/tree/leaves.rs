//! The walk down to every leaf, with its path.

use std::fmt::Write;

use super::{Flow, Kinds, Node, Place, Step};

/// The way from the root to a node.
pub(crate) struct Trail<'t> {
    parent: Option<&'t Trail<'t>>,
    place: &'t Place<'t>,
}

impl Node<'_> {
    /// Visits all that is neither a list nor an object, in order.
    pub(crate) fn leaves(&self, mut visit: impl FnMut(&Trail<'_>, &Node<'_>)) {
        descend(self, None, &mut visit);
    }
}

fn descend(node: &Node<'_>, parent: Option<&Trail<'_>>, visit: &mut impl FnMut(&Trail<'_>, &Node<'_>)) {
    let _ = node.each(|place, child| {
        let trail = Trail { parent, place };
        if child.is_branch() {
            descend(child, Some(&trail), visit)
        } else {
            visit(&trail, child)
        }
        Flow::Continue(())
    });
}

impl Trail<'_> {
    fn places(&self) -> impl Iterator<Item = &Place<'_>> {
        std::iter::successors(Some(self), |trail| trail.parent).map(|trail| trail.place)
    }

    /// What the nearest declaration says that a resref here names.
    pub(crate) fn kinds(&self) -> Kinds {
        self.places().find_map(|place| place.names).unwrap_or_default()
    }

    pub(crate) fn is_used(&self) -> bool {
        self.places().all(|place| place.is_used)
    }

    pub(crate) fn path(&self) -> String {
        let mut path = self.parent.map(Trail::path).unwrap_or_default();
        match &self.place.step {
            Step::Field(name) => push_key(&mut path, name.bare()),
            Step::Key(key) => push_key(&mut path, key),
            Step::Index(index) => drop(write!(path, "[{index}]")),
        }
        path
    }
}

/// Appends a key to a path, in a form that parses back.
pub(crate) fn push_key(path: &mut String, key: &str) {
    if key.is_empty() || key.contains(['.', '[', ']', '=']) {
        path.push('[');
        crate::text::push_quoted(path, key);
        path.push(']');
    } else {
        path.extend([if path.is_empty() { "" } else { "." }, key]);
    }
}

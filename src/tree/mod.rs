//! A model as a tree of named values, which borrows from it.
//!
//! A record or a list is a [`Node::Closed`] until someone looks inside, so nothing is copied on the
//! way. JSON, field paths, `diff`, `find` and the references all stand on this one walk, and
//! `record!` gives it to every record.

#![cfg_attr(not(feature = "serde"), allow(dead_code, reason = "much of it is there for JSON"))]

mod fingerprint;
mod layout;
mod leaves;
#[cfg(feature = "serde")]
mod load;
mod node;
mod object;
mod values;

pub(crate) use fingerprint::Fingerprint;
pub(crate) use leaves::Trail;
#[cfg(feature = "serde")]
pub(crate) use load::{Context, Given, Load, encode, from_hex, load_encoding};
pub(crate) use node::{Key, Node};
pub(crate) use object::{is_shown, object, serialize, visit_field};
pub(crate) use values::visit_elements;
#[cfg(feature = "serde")]
pub(crate) use {leaves::push_key, node::Object};

use std::any::Any;
use std::borrow::Cow;
use std::ops::ControlFlow;

use encoding_rs::Encoding;

use crate::binary::Games;

/// The extensions of the files that a resref may name, the usual one first.
pub(crate) type Kinds = &'static [&'static str];

/// How much of a model the tree has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Detail {
    /// Only resrefs, as text, and string references.
    References,
    /// Only text that is not ASCII, which is all that can tell an encoding.
    ForeignText,
    /// Only text.
    Text,
    /// What equality sees.
    Content,
    /// Also layouts and leftover bytes.
    Layout,
    /// The same, to make changes in: its encoding is the one that new text needs, whatever the old text is in.
    Draft,
}

/// How a model shows in the tree.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Style {
    /// `None` leaves it to each piece of text.
    pub(crate) encoding: Option<&'static Encoding>,
    /// The games whose names are in use.
    pub(crate) games: Games,
    /// The games that have the variant of the record at hand.
    pub(crate) form: Games,
    pub(crate) detail: Detail,
}

impl Style {
    pub(crate) fn new(encoding: Option<&'static Encoding>, detail: Detail) -> Self {
        Self { encoding, games: Games::ANY, form: Games::ANY, detail }
    }

    /// A node that is neither text nor a reference, if such are wanted.
    #[inline]
    pub(crate) fn content<'a>(self, node: impl FnOnce() -> Node<'a>) -> Option<Node<'a>> {
        (self.detail >= Detail::Content).then(node)
    }

    #[inline]
    pub(crate) fn has_layout(self) -> bool {
        self.detail >= Detail::Layout
    }
}

/// Where a node is in its parent, and what the parent's declaration says of the references in it.
#[derive(Debug)]
pub(crate) struct Place<'a> {
    pub(crate) step: Step<'a>,
    /// `None` leaves it to the place of the parent.
    pub(crate) names: Option<Kinds>,
    pub(crate) is_used: bool,
}

#[derive(Debug)]
pub(crate) enum Step<'a> {
    Field(Name),
    Key(Key<'a>),
    Index(usize),
}

/// A key that the program knows, as JSON has it: in quotes, and with a colon and a space after it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Name(pub(crate) &'static str);

macro_rules! name {
    ($($part:expr),*) => { $crate::tree::Name(concat!("\"", $($part,)* "\": ")) };
}
pub(crate) use name;

impl Name {
    #[inline]
    pub(crate) fn bare(self) -> &'static str {
        &self.0[1..self.0.len() - 3]
    }
}

impl<'a> Place<'a> {
    #[inline]
    pub(crate) fn key(key: impl Into<Key<'a>>) -> Self {
        Self { step: Step::Key(key.into()), names: None, is_used: true }
    }

    #[inline]
    pub(crate) fn field(name: Name) -> Self {
        Self { step: Step::Field(name), names: None, is_used: true }
    }

    #[inline]
    pub(crate) fn as_key(&self) -> Option<&str> {
        match &self.step {
            Step::Field(name) => Some(name.bare()),
            Step::Key(key) => Some(key),
            Step::Index(_) => None,
        }
    }

    #[inline]
    pub(crate) fn index(index: usize) -> Self {
        Self { step: Step::Index(index), names: None, is_used: true }
    }
}

/// Whether a walk goes on.
pub(crate) type Flow = ControlFlow<()>;

pub(crate) type Visit<'a, 'v> = &'v mut dyn FnMut(&Place<'a>, &Node<'a>) -> Flow;

/// Hands a node to `visit`. Most nodes own nothing, and a call to drop each would be a tenth of a walk.
#[inline(always)]
pub(crate) fn show<'a>(
    visit: &mut (impl FnMut(&Place<'a>, &Node<'a>) -> Flow + ?Sized),
    place: Place<'a>,
    node: Node<'a>,
) -> Flow {
    let is_bare = matches!(
        node,
        Node::Int(_)
            | Node::StrRef(_)
            | Node::Closed(..)
            | Node::Bool(_)
            | Node::Text(Cow::Borrowed(_))
            | Node::Symbol(Cow::Borrowed(_))
    );
    let is_bare = is_bare && !matches!(place.step, Step::Key(_));
    let flow = visit(&place, &node);
    if is_bare {
        std::mem::forget((place, node));
    }
    flow
}

/// A value that can be a part of the tree.
pub(crate) trait Field {
    /// `None` leaves it out.
    fn view(&self, style: Style) -> Option<Node<'_>>;

    /// The raw bytes, if the view alone would not give them back. They go under `_field`.
    #[inline]
    fn residue(&self) -> Option<Node<'_>> {
        None
    }
}

/// A record or a list.
pub(crate) trait Branch: Any + std::fmt::Debug + Send + Sync + std::panic::RefUnwindSafe {
    fn walk<'a>(&'a self, style: Style, visit: Visit<'a, '_>) -> Flow;

    /// A record has this apart from its walk, since without a call for each field it is five times as fast.
    fn add_to(&self, print: &mut Fingerprint, style: Style) -> Flow {
        self.walk(style, &mut |place, node| print.add(place, node))
    }

    /// How many keys without a leading `_` it has at least.
    fn least_keys(&self) -> usize {
        0
    }

    fn is_list(&self) -> bool {
        false
    }
}

/// A whole file as a tree.
pub(crate) trait Document {
    /// The open root, with text in `encoding` if that loses nothing, or else in a guessed one.
    fn to_tree(&self, encoding: Option<&'static Encoding>, detail: Detail) -> Node<'_>;

    /// Whether a root object says that it is a file of this format.
    #[cfg(feature = "serde")]
    fn claims(root: &Node<'_>) -> bool
    where
        Self: Sized;

    #[cfg(feature = "serde")]
    fn from_tree(root: Node<'_>) -> crate::Result<Self>
    where
        Self: Sized;
}

//! A model as a tree of named values, on which JSON, field paths, `diff` and `find` all work.
//!
//! The macros that declare records, flags and coded values implement [`Field`], so a new format
//! gets all four without further code.

mod containers;
mod layout;
mod named;
mod node;
mod object;
mod scalars;

pub(crate) use named::{Coded, Flags, named};
pub(crate) use node::{Key, Node, Object, nearest};
pub(crate) use object::{dump_field, load_fields, object};
pub(crate) use scalars::{from_hex, hex};

use encoding_rs::Encoding;

use crate::Result;
use crate::binary::Reading;

/// What a whole dump or load shares.
#[derive(Debug)]
pub(crate) struct Context {
    pub(crate) encoding: &'static Encoding,
    pub(crate) reading: Reading,
    /// Whether to dump what equality ignores: layouts and leftover bytes.
    pub(crate) layout: bool,
    /// Set by a dump that met text which is not ASCII.
    pub(crate) beyond_ascii: bool,
    /// Set by a dump that met text which does not survive the encoding.
    pub(crate) lossy: bool,
}

impl Context {
    pub(crate) fn new(encoding: &'static Encoding, layout: bool) -> Self {
        Self { encoding, reading: Reading::Common, layout, beyond_ascii: false, lossy: false }
    }

    /// Decodes text, and notes whether it would encode back to the same bytes.
    pub(crate) fn decode(&mut self, bytes: &[u8]) -> String {
        let text = crate::text::decode(bytes, self.encoding);
        self.beyond_ascii |= !bytes.is_ascii();
        self.lossy |= !crate::text::encode(&text, self.encoding).is_ok_and(|again| again == bytes);
        text.into_owned()
    }
}

/// A value that can be a part of the tree.
pub(crate) trait Field {
    fn dump(&self, context: &mut Context) -> Node;

    /// Overwrites what `node` mentions, and leaves the rest.
    fn load(&mut self, node: Node, context: &mut Context) -> Result<()>;

    /// Whether a record leaves this field out.
    fn is_omitted(&self, _: &Context) -> bool {
        false
    }

    /// The raw bytes, if the dump alone would not give them back. They go under `_field`.
    fn residue(&self) -> Option<Node> {
        None
    }

    /// Takes back what is still valid of a [`residue`](Self::residue), after a load.
    fn restore(&mut self, _residue: Node) -> Result<()> {
        Err(crate::error::error!(NotFound, "this field has no raw form"))
    }
}

/// A whole file as a tree.
pub(crate) trait Document: Sized {
    /// The tree, with text in `encoding` if that loses nothing, or else in a guessed one.
    fn to_tree(&self, encoding: Option<&'static Encoding>, layout: bool) -> Node;

    /// Whether a root object says that it is a file of this format.
    fn claims(root: &Node) -> bool;

    fn from_tree(root: Node) -> Result<Self>;
}

/// The encoding that a JSON file names.
pub(crate) fn load_encoding(node: Node) -> Result<&'static Encoding> {
    let label = node.into_text()?;
    let known = Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible());
    known.ok_or_else(|| crate::error::error!(Malformed, "{label:?} is no encoding that the games can use"))
}

/// Implements [`Field`] for a newtype as for the value inside it.
macro_rules! transparent {
    ($name:ty) => {
        impl $crate::tree::Field for $name {
            fn dump(&self, context: &mut $crate::tree::Context) -> $crate::tree::Node {
                self.0.dump(context)
            }

            fn load(&mut self, node: $crate::tree::Node, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                self.0.load(node, context)
            }

            fn residue(&self) -> Option<$crate::tree::Node> {
                self.0.residue()
            }

            fn restore(&mut self, residue: $crate::tree::Node) -> $crate::Result<()> {
                self.0.restore(residue)
            }
        }
    };
}
pub(crate) use transparent;

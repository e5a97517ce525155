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

pub(crate) use named::named;
pub(crate) use node::{Key, Node, Object};
pub(crate) use object::{Given, dump_field, object};
pub(crate) use scalars::{from_hex, hex};

use encoding_rs::Encoding;

use crate::Result;
use crate::binary::{Games, Names};
pub(crate) use crate::suggest::nearest;

/// What to do about a name or a letter that a file's game seems not to have.
const NAME_THE_GAME: &str = "if the file is of another game, name that with --game (in JSON, `game`)";

/// Gives the value that a name once had among the names of a type, in some games.
type FormerNames = fn(&Names, Games, &str) -> Option<i64>;

/// What a whole dump or load shares.
#[derive(Debug)]
pub(crate) struct Context {
    pub(crate) encoding: &'static Encoding,
    /// The games whose names are in use.
    pub(crate) games: Games,
    /// Set for a dump that does not name its game: what a name meant when all dumps were so.
    pub(crate) former_names: Option<FormerNames>,
    /// Whether the slots of the creature at hand go by other names than its variant's.
    pub(crate) renames_slots: bool,
    /// Whether to dump what equality ignores: layouts and leftover bytes.
    pub(crate) layout: bool,
    /// Set by a dump that met text which is not ASCII.
    pub(crate) beyond_ascii: bool,
    /// Set by a dump that met text which does not survive the encoding.
    pub(crate) lossy: bool,
}

impl Context {
    pub(crate) fn new(encoding: &'static Encoding, layout: bool) -> Self {
        let (games, former_names) = (Games::ANY, None);
        Self { encoding, games, former_names, renames_slots: false, layout, beyond_ascii: false, lossy: false }
    }

    /// Decodes text, unless it would not encode back to the same bytes.
    pub(crate) fn decode(&mut self, bytes: &[u8]) -> Node {
        let text = crate::text::decode(bytes, self.encoding);
        let survives = crate::text::encode(&text, self.encoding).is_ok_and(|again| again == bytes);
        self.beyond_ascii |= !bytes.is_ascii();
        self.lossy |= !survives;
        if survives { Node::Text(text.into_owned()) } else { Node::Bytes(bytes.to_vec()) }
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

    /// The tree to make changes in: its encoding is the one that new text needs, whatever the old text is in.
    fn to_draft(&self, encoding: Option<&'static Encoding>) -> Node {
        self.to_tree(encoding, true)
    }

    /// Whether a root object says that it is a file of this format.
    fn claims(root: &Node) -> bool;

    fn from_tree(root: Node) -> Result<Self>;
}

/// Encodes text that someone has typed.
pub(crate) fn encode<'a>(text: &'a str, encoding: &'static Encoding) -> Result<std::borrow::Cow<'a, [u8]>> {
    crate::text::encode(text, encoding).map_err(|error| {
        error.advised(format_args!("name another encoding with --encoding (in JSON, `encoding`), or {NAME_THE_GAME}"))
    })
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

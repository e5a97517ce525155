//! From a tree to a model.

mod containers;
mod given;
mod layout;
mod values;

pub(crate) use given::Given;
pub(crate) use values::from_hex;

use encoding_rs::Encoding;

use super::Node;
use crate::Result;
use crate::binary::{Games, Names};
use crate::error::error;
use crate::limits::MAX_FILE_SIZE;

/// What to do about a name or a letter that a file's game seems not to have.
const NAME_THE_GAME: &str = "if the file is of another game, name that with --game (in JSON, `game`)";

/// Gives the value that a name once had among the names of a type, in some games.
type FormerNames = fn(&Names, Games, &str) -> Option<i64>;

/// What a whole load shares.
#[derive(Debug)]
pub(crate) struct Context {
    pub(crate) encoding: &'static Encoding,
    /// The games whose names are in use.
    pub(crate) games: Games,
    /// The games that have the variant of the record at hand.
    pub(crate) form: Games,
    /// Set for a dump that does not name its game: what a name meant when all dumps were so.
    pub(crate) former_names: Option<FormerNames>,
    /// How many more bytes the model may take.
    room: usize,
}

impl Context {
    pub(crate) fn new(encoding: &'static Encoding) -> Self {
        // No record takes more than twice as much in memory as in its file.
        Self { encoding, games: Games::ANY, form: Games::ANY, former_names: None, room: 2 * MAX_FILE_SIZE }
    }

    /// Two letters of JSON can be a record of a thousand bytes, so each is paid for before it is made.
    fn spend(&mut self, size: usize) -> Result<()> {
        let too_large = || error!(LimitExceeded, "the file would be over the limit of {MAX_FILE_SIZE} bytes");
        self.room = self.room.checked_sub(size).ok_or_else(too_large)?;
        Ok(())
    }
}

/// A value that can be made from a part of the tree.
pub(crate) trait Load {
    /// Overwrites what `node` mentions, and leaves the rest.
    fn load(&mut self, node: Node<'_>, context: &mut Context) -> Result<()>;

    /// Takes back what is still valid of a [`residue`](super::Field::residue), after a load.
    fn restore(&mut self, _residue: Node<'_>) -> Result<()> {
        Err(error!(NotFound, "this field has no raw form"))
    }
}

/// Encodes text that someone has typed.
pub(crate) fn encode<'a>(text: &'a str, encoding: &'static Encoding) -> Result<std::borrow::Cow<'a, [u8]>> {
    crate::text::encode(text, encoding).map_err(|error| {
        error.advised(format_args!("name another encoding with --encoding (in JSON, `encoding`), or {NAME_THE_GAME}"))
    })
}

/// The encoding that a JSON file names.
pub(crate) fn load_encoding(node: Node<'_>) -> Result<&'static Encoding> {
    let label = node.into_text()?;
    let known = Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible());
    known.ok_or_else(|| error!(Malformed, "{label:?} is no encoding that the games can use"))
}

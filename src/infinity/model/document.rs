//! The root of an Infinity file's tree: `format`, `variant`, `game` and `encoding`, then the model's fields.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::Root;
use crate::infinity::Title;
use crate::infinity::title::encoding_of;
use crate::kind::Kind;
#[cfg(feature = "serde")]
use crate::tree::{Context, Load, load_encoding};
use crate::tree::{Detail, Document, Node, Style};

const FORMAT: &str = "format";
const GAME: &str = "game";
const ENCODING: &str = "encoding";

/// The encoding in which all of the model's text survives.
fn encoding_for(model: &impl Root, known: Option<&'static Encoding>, detail: Detail) -> &'static Encoding {
    let first = known.unwrap_or(UTF_8);
    if first == WINDOWS_1252 || detail == Detail::References || (detail == Detail::Draft && known.is_some()) {
        return first;
    }
    let (mut is_lossy, mut is_ascii) = (false, true);
    Node::Closed(model, Style::new(Some(first), Detail::ForeignText)).leaves(|_, leaf| {
        (is_lossy, is_ascii) = (is_lossy || matches!(leaf, Node::Undecoded(_)), false);
    });
    // ASCII says nothing about the encoding, so name the one that new text most likely needs.
    if is_lossy || (known.is_none() && is_ascii) { WINDOWS_1252 } else { first }
}

#[cfg(not(feature = "serde"))]
trait Load {}
#[cfg(not(feature = "serde"))]
impl<M> Load for M {}

impl<M: Root + Load> Document for M {
    fn to_tree(&self, asked: Option<&'static Encoding>, detail: Detail) -> Node<'_> {
        let games = self.games();
        let encoding = encoding_for(self, asked.or(encoding_of(games)), detail);
        let mut root = Node::Closed(self, Style { games, ..Style::new(Some(encoding), detail) });
        if detail >= Detail::Content
            && let Node::Object(fields) = root.open()
        {
            let game = Title::of(games).map(|title| (GAME.into(), Node::symbol(title.word())));
            fields.splice(1..1, game.into_iter().chain([(ENCODING.into(), Node::symbol(encoding.name()))]));
            fields.insert(0, (FORMAT.into(), Node::symbol(Kind::of(&self.tag()).format())));
        }
        root
    }

    #[cfg(feature = "serde")]
    fn claims(root: &Node<'_>) -> bool {
        let own = || Kind::of(&Self::default().tag()).format();
        root.get(FORMAT).and_then(Node::as_str).is_some_and(|format| format.eq_ignore_ascii_case(&own()))
    }

    #[cfg(feature = "serde")]
    fn from_tree(mut root: Node<'_>) -> crate::Result<Self> {
        root.take(FORMAT);
        let title: Option<Title> = root.take_as(GAME, |word| word.into_text()?.parse())?;
        let encoding = root.take_as(ENCODING, load_encoding)?.or(title.map(Title::encoding));
        let mut context = Context::new(encoding.unwrap_or(WINDOWS_1252));
        let mut model = M::default();
        match title {
            Some(title) => {
                context.games = title.games();
                model.tell(context.games);
                model.choose_variant(context.games);
                context.enter_variant(model.form());
            }
            None => context.former_names = Some(super::former_names::value),
        }
        model.load(root, &mut context)?;
        model.pass_on();
        Ok(model)
    }
}

#[cfg(feature = "serde")]
impl Context {
    /// Goes on with a record whose variant the `games` have.
    pub(in crate::infinity) fn enter_variant(&mut self, games: crate::binary::Games) {
        if self.former_names.is_some() {
            self.games = games;
        }
        self.form = games;
    }
}

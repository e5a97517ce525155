//! The root of an Infinity file's tree: `format`, `variant`, `game` and `encoding`, then the model's fields.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::title::{PSTEE, Titled, encoding_of};
use super::{Title, area, creature, former_names, game, item};
use crate::Result;
use crate::binary::Games;
use crate::tree::{Context, Document, Field, Node, load_encoding};

const FORMAT: &str = "format";
const GAME: &str = "game";
const ENCODING: &str = "encoding";

macro_rules! documents {
    ($($module:ident::$model:ident = $format:literal;)*) => {$(
        impl Document for $module::$model {
            fn to_tree(&self, encoding: Option<&'static Encoding>, layout: bool) -> Node {
                dump(self, $format, encoding, layout, false)
            }

            fn to_draft(&self, encoding: Option<&'static Encoding>) -> Node {
                dump(self, $format, encoding, true, true)
            }

            fn claims(root: &Node) -> bool {
                root.get(FORMAT).and_then(Node::as_str).is_some_and(|format| format.eq_ignore_ascii_case($format))
            }

            fn from_tree(root: Node) -> Result<Self> {
                load(root, |model: &mut Self, games| model.variant = $module::Variant::of_games(games))
            }
        }
    )*};
}

documents! {
    area::Area = "ARE";
    item::Item = "ITM";
    game::Game = "GAM";
    creature::Creature = "CRE";
}

fn dump<M: Field + Titled>(
    model: &M,
    format: &'static str,
    asked: Option<&'static Encoding>,
    layout: bool,
    is_draft: bool,
) -> Node {
    let games = model.games();
    let known = asked.or(encoding_of(games));
    let dump_in = |encoding: &'static Encoding| {
        let mut context = Context { games, ..Context::new(encoding, layout) };
        (model.dump(&mut context), context)
    };
    let (mut root, mut context) = dump_in(known.unwrap_or(UTF_8));
    if context.lossy && !(is_draft && known.is_some()) {
        (root, context) = dump_in(WINDOWS_1252);
    } else if known.is_none() && !context.beyond_ascii {
        // ASCII says nothing about the encoding, so name the one that new text most likely needs.
        context.encoding = WINDOWS_1252;
    }
    if let Node::Object(fields) = &mut root {
        fields.insert(0, (FORMAT.into(), Node::symbol(format)));
        fields.insert(2, (ENCODING.into(), Node::symbol(context.encoding.name())));
        if let Some(title) = Title::of(games) {
            fields.insert(2, (GAME.into(), Node::symbol(title.word())));
        }
    }
    root
}

fn load<M: Field + Titled + Default>(mut root: Node, choose_variant: fn(&mut M, Games)) -> Result<M> {
    root.take(FORMAT);
    let title: Option<Title> = root.take_as(GAME, |word| word.into_text()?.parse())?;
    let encoding = root.take_as(ENCODING, load_encoding)?.or(title.map(Title::encoding));
    let mut context = Context::new(encoding.unwrap_or(WINDOWS_1252), true);
    let mut model = M::default();
    match title {
        Some(title) => {
            context.games = title.games();
            model.tell(context.games);
            choose_variant(&mut model, context.games);
            context.enter_variant(model.form());
        }
        None => context.former_names = Some(former_names::value),
    }
    model.load(root, &mut context)?;
    Ok(model)
}

impl Context {
    /// Goes on with a record whose variant the `games` have.
    pub(super) fn enter_variant(&mut self, games: Games) {
        if self.former_names.is_some() {
            self.games = games;
        }
        // The loose creatures of Torment's Enhanced Edition have the common form, with Torment's slots.
        self.renames_slots = self.games == PSTEE && games == creature::Variant::V1_0.games();
    }
}

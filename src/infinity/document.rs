//! The root of an Infinity file's tree: `format`, `variant` and `encoding`, then the model's fields.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::{area::Area, creature::Creature, game::Game, item::Item};
use crate::Result;
use crate::tree::{Context, Document, Field, Node, load_encoding};

const FORMAT: &str = "format";
const ENCODING: &str = "encoding";

macro_rules! documents {
    ($($model:ident = $format:literal, $is_enhanced:expr;)*) => {$(
        impl Document for $model {
            fn to_tree(&self, encoding: Option<&'static Encoding>, layout: bool) -> Node {
                dump(self, $format, $is_enhanced(self), encoding, layout)
            }

            fn claims(root: &Node) -> bool {
                root.get(FORMAT).and_then(Node::as_str).is_some_and(|format| format.eq_ignore_ascii_case($format))
            }

            fn from_tree(root: Node) -> Result<Self> {
                load(root)
            }
        }
    )*};
}

documents! {
    Area = "ARE", |_| false;
    Item = "ITM", |_| false;
    Game = "GAM", Game::is_enhanced_edition;
    Creature = "CRE", |_| false;
}

fn dump(
    model: &dyn Field,
    format: &'static str,
    is_enhanced: bool,
    asked: Option<&'static Encoding>,
    layout: bool,
) -> Node {
    let mut context = Context::new(asked.unwrap_or(UTF_8), layout);
    let mut root = model.dump(&mut context);
    if context.lossy {
        context = Context::new(WINDOWS_1252, layout);
        root = model.dump(&mut context);
    } else if asked.is_none() && !context.beyond_ascii && !is_enhanced {
        // ASCII says nothing about the encoding, so name the one that new text most likely needs.
        context.encoding = WINDOWS_1252;
    }
    if let Node::Object(fields) = &mut root {
        fields.insert(0, (FORMAT.into(), Node::symbol(format)));
        fields.insert(2, (ENCODING.into(), Node::symbol(context.encoding.name())));
    }
    root
}

fn load<M: Field + Default>(mut root: Node) -> Result<M> {
    root.take(FORMAT);
    let encoding = root.take_as(ENCODING, load_encoding)?.unwrap_or(WINDOWS_1252);
    let mut model = M::default();
    model.load(root, &mut Context::new(encoding, true))?;
    Ok(model)
}

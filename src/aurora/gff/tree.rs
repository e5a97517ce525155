//! A GFF file in the tree. With all its content it has the shape of JSON; a search sees bare values under their labels.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::{Gff, GffString, Struct, Value, named_files};
use crate::text;
use crate::tree::{Branch, Detail, Document, Field, Flow, Node, Place, Style, Visit};

impl Document for Gff {
    fn to_tree(&self, asked: Option<&'static Encoding>, detail: Detail) -> Node<'_> {
        let encoding = asked.filter(|it| it.is_ascii_compatible()).or_else(|| self.is_utf8().then_some(UTF_8));
        let style = Style::new(encoding, detail);
        #[cfg(feature = "serde")]
        if detail >= Detail::Content {
            return super::json::dump::file(self, style);
        }
        Node::Closed(&self.root, style)
    }

    #[cfg(feature = "serde")]
    fn claims(root: &Node<'_>) -> bool {
        root.get(super::json::DATA_TYPE).is_some()
    }

    #[cfg(feature = "serde")]
    fn from_tree(root: Node<'_>) -> crate::Result<Self> {
        super::json::load::file(root)
    }
}

crate::tree::serialize!(impl Struct);

impl Field for Struct {
    fn view(&self, style: Style) -> Option<Node<'_>> {
        Some(Node::Closed(self, style))
    }
}

impl Branch for Struct {
    fn walk<'a>(&'a self, style: Style, visit: Visit<'a, '_>) -> Flow {
        #[cfg(feature = "serde")]
        if style.detail >= Detail::Content {
            return super::json::dump::structure(self, style, visit);
        }
        for field in &self.fields {
            let Some(node) = bare(&field.value, style) else { continue };
            let label = field.label.decode(WINDOWS_1252);
            let names = (style.detail == Detail::References).then(|| named_files::kinds(&label)).flatten();
            // An object holds all that its blueprint did, so the game does not need that.
            let is_used = label != "TemplateResRef";
            visit(&Place { names, is_used, ..Place::key(label) }, &node)?;
        }
        Flow::Continue(())
    }
}

fn bare(value: &Value, style: Style) -> Option<Node<'_>> {
    let is_search = style.detail == Detail::Text;
    let filled = |text: &'_ GffString| !text.is_empty();
    match value {
        Value::Struct(inner) => inner.view(style),
        Value::List(elements) => elements.view(style),
        Value::ResRef(text) if filled(text) => Some(Node::Text(decoded(text, style.encoding, WINDOWS_1252))),
        Value::String(text) if is_search && filled(text) => {
            Some(Node::Text(decoded(text, style.encoding, WINDOWS_1252)))
        }
        Value::LocString(text) if is_search => {
            let texts = text.translations.iter().filter(|one| filled(&one.text));
            let texts = texts.map(|one| {
                (one.id().to_string().into(), Node::Text(decoded(&one.text, style.encoding, one.language.encoding())))
            });
            Some(Node::Object(texts.collect()))
        }
        Value::LocString(text) => Some(Node::Object(vec![("id".into(), text.strref.view(style)?)])),
        _ => None,
    }
}

/// The text in the `chosen` encoding, or else in its own `code_page`; and if it is not valid there, in Windows-1252.
pub(super) fn decoded<'a>(
    text: &'a GffString,
    chosen: Option<&'static Encoding>,
    code_page: &'static Encoding,
) -> Cow<'a, str> {
    let exact = chosen.unwrap_or(code_page).decode_without_bom_handling_and_without_replacement(text.as_bytes());
    exact.unwrap_or_else(|| text::decode(text.as_bytes(), WINDOWS_1252))
}

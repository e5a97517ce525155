//! What the tools know of the shape of a tree: GFF's fields, and the names of records.

use std::borrow::Cow;

use crate::tree::Node;

impl<'a> Node<'a> {
    /// The value inside an open GFF field, which is `{"type": …, "value": …}`; or else the node itself.
    pub(super) fn payload(&self) -> &Self {
        match (self.payload_position(), self) {
            (Some(position), Self::Object(parts)) => &parts[position].1,
            _ => self,
        }
    }

    /// The same for any node, and opened.
    pub(super) fn payload_mut(&mut self) -> &mut Self {
        match (self.open().payload_position(), self) {
            (Some(position), Self::Object(parts)) => parts[position].1.open(),
            (_, node) => node,
        }
    }

    /// Where that value is, if this is an open GFF field. No Infinity record has a field called `type`.
    pub(super) fn payload_position(&self) -> Option<usize> {
        let Self::Object(parts) = self else { return None };
        self.get("type")?.as_str()?;
        parts.iter().position(|(key, _)| key == "value" || key == "value64")
    }

    /// What people would call this record, from the best name to the worst.
    pub(super) fn names(&self) -> impl Iterator<Item = Cow<'a, str>> + use<'a> {
        let mut record = self.clone();
        let names = ["name", "Tag", "Name", "resref"].map(|key| record.take(key));
        let script_name = record.take("creature").and_then(|mut creature| creature.take("script_name"));
        let texts = names.into_iter().chain([script_name]).flatten();
        texts.filter_map(|mut node| std::mem::take(node.payload_mut()).into_text().ok()).filter(|name| !name.is_empty())
    }

    /// Opens it all the way down.
    pub(super) fn open_all(&mut self) {
        self.open().children_mut().for_each(Self::open_all);
    }

    /// A copy that borrows nothing.
    pub(super) fn into_owned(self) -> Node<'static> {
        let owned = |text: Cow<'_, str>| Cow::Owned(text.into_owned());
        match self {
            Self::Null => Node::Null,
            Self::Bool(value) => Node::Bool(value),
            Self::Int(value) => Node::Int(value),
            Self::Float(value) => Node::Float(value),
            Self::StrRef(value) => Node::StrRef(value),
            Self::Text(text) => Node::Text(owned(text)),
            Self::Undecoded(bytes) => Node::Text(owned(crate::text::decode_guessing(bytes))),
            Self::Symbol(name) => Node::Symbol(owned(name)),
            Self::Hex(bytes) => Node::symbol(hex::encode(bytes)),
            Self::List(elements) => Node::List(elements.into_iter().map(Self::into_owned).collect()),
            Self::Object(fields) => {
                Node::Object(fields.into_iter().map(|(key, it)| (owned(key), it.into_owned())).collect())
            }
            Self::Closed(..) => self.opened().into_owned(),
        }
    }
}

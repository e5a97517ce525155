//! From JSON text to a tree, and from a field's path back to its line.

use std::cell::RefCell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::error::error;
use crate::tree::{Node, Object};
use crate::{Error, Result};

pub(crate) fn parse(text: &str) -> Result<Node> {
    let path = RefCell::new(Vec::new());
    let mut json = serde_json::Deserializer::from_str(text);
    let parsed = Seed { unwound: &path, target: None, skips_value: false }.deserialize(&mut json);
    parsed.and_then(|node| json.end().map(|()| node)).map_err(|cause| {
        let message = cause.to_string();
        let message = message.rsplit_once(" at line ").map_or(&*message, |(message, _)| message);
        let error = error!(Malformed, "{message} (column {})", cause.column()).on_line(cause.line());
        path.take().into_iter().fold(error, Error::in_field)
    })
}

/// A tree from any self-describing format.
pub(crate) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Node, D::Error> {
    Seed { unwound: &RefCell::default(), target: None, skips_value: false }.deserialize(deserializer)
}

/// The line on which the field at `path` starts, or else the nearest one around it.
///
/// `serde_json` tells a position only in an error, so the text is parsed again up to that field.
pub(super) fn line_of(text: &str, mut path: &str, is_gff: bool) -> Option<usize> {
    while !path.is_empty() {
        let seed = Seed { unwound: &RefCell::default(), target: Some(path), skips_value: is_gff };
        if let Err(reached) = seed.deserialize(&mut serde_json::Deserializer::from_str(text)) {
            return Some(reached.line());
        }
        path = &path[..path.rfind(['.', '['])?];
    }
    None
}

#[derive(Clone, Copy)]
struct Seed<'a> {
    /// After an error: the steps of its path, from the inside out.
    unwound: &'a RefCell<Vec<String>>,
    /// What is left of the path at which to stop.
    target: Option<&'a str>,
    /// Paths in a GFF file leave out the `value` of each field.
    skips_value: bool,
}

impl Seed<'_> {
    fn toward_key(self, key: &str) -> Self {
        let rest = self.target.and_then(|target| target.strip_prefix('.').unwrap_or(target).strip_prefix(key));
        let rest = rest.filter(|rest| rest.is_empty() || rest.starts_with(['.', '[']));
        Self { target: rest.or(self.target.filter(|_| self.skips_value && key == "value")), ..self }
    }

    fn toward_element(self, index: usize) -> Self {
        Self { target: self.target.and_then(|target| target.strip_prefix(&format!("[{index}]"))), ..self }
    }

    fn unwind<E>(self, step: impl fmt::Display, error: E) -> E {
        self.unwound.borrow_mut().push(step.to_string());
        error
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        if self.target == Some("") {
            return deserializer.deserialize_any(Refusal);
        }
        deserializer.deserialize_any(self)
    }
}

/// Fails on the first token of any value.
struct Refusal;

impl Visitor<'_> for Refusal {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("nothing")
    }
}

impl<'de> Visitor<'de> for Seed<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(Node::Null)
    }

    fn visit_none<E>(self) -> Result<Node, E> {
        Ok(Node::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Node, E> {
        Ok(Node::Bool(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Node, E> {
        Ok(Node::int(value))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Node, E> {
        Ok(Node::int(value))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Node, E> {
        Ok(Node::Float(value))
    }

    fn visit_str<E>(self, value: &str) -> Result<Node, E> {
        Ok(Node::Text(value.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut elements = Vec::new();
        loop {
            let index = elements.len();
            match access.next_element_seed(self.toward_element(index)) {
                Ok(Some(element)) => elements.push(element),
                Ok(None) => break,
                Err(error) => return Err(self.unwind(format_args!("[{index}]"), error)),
            }
        }
        elements.shrink_to_fit();
        Ok(Node::List(elements))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut fields: Object = Vec::new();
        while let Some(key) = access.next_key::<String>()? {
            let value = access.next_value_seed(self.toward_key(&key)).map_err(|error| self.unwind(&key, error))?;
            fields.push((key.into(), value));
        }
        // Taking either of two values would silently ignore an edit.
        let mut keys: Vec<&str> = fields.iter().map(|(key, _)| &**key).collect();
        keys.sort_unstable();
        if let Some(pair) = keys.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(self.unwind(pair[0], de::Error::custom("the key occurs twice in the object that ends here")));
        }
        fields.shrink_to_fit();
        Ok(Node::Object(fields))
    }
}

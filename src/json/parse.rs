//! From JSON text to a tree, and from a field's path back to its line.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::error::error;
use crate::tree::{Node, Object};
use crate::{Error, Result};

pub(crate) fn parse(text: &str) -> Result<Node<'_>> {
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
pub(crate) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Node<'de>, D::Error> {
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
    type Value = Node<'de>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node<'de>, D::Error> {
        if self.target == Some("") {
            return deserializer.deserialize_any(Refusal);
        }
        deserializer.deserialize_any(self)
    }
}

/// Fails on the first token of any value.
struct Refusal;

impl<'de> Visitor<'de> for Refusal {
    type Value = Node<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("nothing")
    }
}

impl<'de> Visitor<'de> for Seed<'_> {
    type Value = Node<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Node<'de>, E> {
        Ok(Node::Null)
    }

    fn visit_none<E>(self) -> Result<Node<'de>, E> {
        Ok(Node::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Node<'de>, E> {
        Ok(Node::Bool(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Node<'de>, E> {
        Ok(Node::int(value))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Node<'de>, E> {
        Ok(Node::int(value))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Node<'de>, E> {
        Ok(Node::Float(value))
    }

    fn visit_str<E>(self, value: &str) -> Result<Node<'de>, E> {
        Ok(Node::Text(Cow::Owned(value.to_owned())))
    }

    fn visit_borrowed_str<E>(self, value: &'de str) -> Result<Node<'de>, E> {
        Ok(Node::Text(Cow::Borrowed(value)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Node<'de>, A::Error> {
        let mut elements = Vec::new();
        loop {
            let index = elements.len();
            match access.next_element_seed(self.toward_element(index)) {
                Ok(Some(_)) if elements.try_reserve(1).is_err() => {
                    return Err(de::Error::custom("there is not enough memory for this array"));
                }
                Ok(Some(element)) => elements.push(element),
                Ok(None) => break,
                Err(error) => return Err(self.unwind(format_args!("[{index}]"), error)),
            }
        }
        Ok(Node::List(elements))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Node<'de>, A::Error> {
        let mut fields: Object<'de> = Vec::new();
        while let Some(key) = access.next_key_seed(Seed { target: None, ..self })? {
            let key = key.into_text().map_err(de::Error::custom)?;
            let value = access.next_value_seed(self.toward_key(&key)).map_err(|error| self.unwind(&key, error))?;
            fields.push((key, value));
        }
        // Taking either of two values would silently ignore an edit.
        match repeated_key(&fields) {
            Some(key) => Err(self.unwind(key, de::Error::custom("the key occurs twice in the object that ends here"))),
            None => Ok(Node::Object(fields)),
        }
    }
}

fn repeated_key<'a>(fields: &'a Object<'_>) -> Option<&'a str> {
    /// Up to here, comparing each with each is faster than hashing.
    const FEW: usize = 8;

    let mut keys = fields.iter().map(|(key, _)| &**key).enumerate();
    if fields.len() <= FEW {
        return keys.find(|(index, key)| fields[..*index].iter().any(|(other, _)| other == key)).map(|(_, key)| key);
    }
    let mut seen = foldhash::HashSet::with_capacity_and_hasher(fields.len(), Default::default());
    keys.map(|(_, key)| key).find(|key| !seen.insert(*key))
}

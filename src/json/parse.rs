//! From JSON text to a tree that borrows from it.

use std::borrow::Cow;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::error::error;
use crate::tree::{Key, Node, Object};
use crate::{Error, Result};

pub(crate) fn parse(text: &str) -> Result<Node<'_>> {
    let (mut json, mut parser) = (serde_json::Deserializer::from_str(text), Parser::default());
    let parsed = parser.deserialize(&mut json).and_then(|()| json.end());
    parsed.map(|()| parser.values.pop().unwrap_or_default()).map_err(|cause| {
        let message = cause.to_string();
        let message = message.rsplit_once(" at line ").map_or(&*message, |(message, _)| message);
        let error = error!(Malformed, "{message} (column {})", cause.column()).on_line(cause.line());
        parser.unwound.iter().fold(error, Error::in_field)
    })
}

/// A tree from any self-describing format.
pub(crate) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Node<'de>, D::Error> {
    let mut parser = Parser::default();
    parser.deserialize(deserializer).map(|()| parser.values.pop().unwrap_or_default())
}

/// Pushes each value on a stack, from which an array or an object takes its own in one piece.
#[derive(Default)]
struct Parser<'de> {
    values: Vec<Node<'de>>,
    /// After an error: the steps of its path, from the inside out.
    unwound: Vec<String>,
    /// The keys of the objects that are open.
    keys: Vec<Key<'de>>,
}

impl<'de> Parser<'de> {
    #[inline(always)]
    fn push<E: de::Error>(&mut self, node: Node<'de>) -> Result<(), E> {
        if self.values.len() == self.values.capacity() {
            self.values.try_reserve(1).map_err(|_| E::custom("there is not enough memory for so many values"))?;
        }
        self.values.push(node);
        Ok(())
    }

    #[cold]
    fn unwind<E>(&mut self, step: String, error: E) -> E {
        self.unwound.push(step);
        error
    }
}

impl<'de> DeserializeSeed<'de> for &mut Parser<'de> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Parser<'de> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        self.push(Node::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<(), E> {
        self.push(Node::Null)
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<(), E> {
        self.push(Node::Bool(value))
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<(), E> {
        self.push(Node::int(value))
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<(), E> {
        self.push(Node::int(value))
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<(), E> {
        self.push(Node::Float(value))
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<(), E> {
        self.push(Node::Text(Cow::Owned(value.to_owned())))
    }

    fn visit_borrowed_str<E: de::Error>(self, value: &'de str) -> Result<(), E> {
        self.push(Node::Text(Cow::Borrowed(value)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let start = self.values.len();
        for index in 0.. {
            if access.next_element_seed(&mut *self).map_err(|error| self.unwind(format!("[{index}]"), error))?.is_none()
            {
                break;
            }
        }
        let elements = self.values.split_off(start);
        self.push(Node::List(elements))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let (first_key, first_value) = (self.keys.len(), self.values.len());
        while let Some(key) = access.next_key_seed(KeySeed)? {
            access.next_value_seed(&mut *self).map_err(|error| self.unwind(key.to_string(), error))?;
            self.keys.push(key);
        }
        // Taking either of two values would silently ignore an edit.
        if let Some(key) = repeated(&self.keys[first_key..]).map(str::to_owned) {
            return Err(self.unwind(key, de::Error::custom("the key occurs twice in the object that ends here")));
        }
        let fields: Object<'de> = self.keys.drain(first_key..).zip(self.values.drain(first_value..)).collect();
        self.push(Node::Object(fields))
    }
}

struct KeySeed;

impl<'de> DeserializeSeed<'de> for KeySeed {
    type Value = Key<'de>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Key<'de>, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for KeySeed {
    type Value = Key<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E>(self, key: &str) -> Result<Key<'de>, E> {
        Ok(Cow::Owned(key.to_owned()))
    }

    fn visit_borrowed_str<E>(self, key: &'de str) -> Result<Key<'de>, E> {
        Ok(Cow::Borrowed(key))
    }
}

fn repeated<'a>(keys: &'a [Key<'_>]) -> Option<&'a str> {
    /// Up to here, a bit for each kind of key spares nearly all comparisons, and needs no allocation.
    const FEW: usize = 128;

    let mut all = keys.iter().map(|key| &**key).enumerate();
    if keys.len() > FEW {
        let mut seen = std::collections::HashSet::with_capacity(keys.len());
        return all.map(|(_, key)| key).find(|key| !seen.insert(*key));
    }
    let mut seen = [0_u64; 16];
    let found = all.find(|(index, key)| {
        let (start, end) = (key.bytes().next().unwrap_or(0), key.bytes().next_back().unwrap_or(0));
        let (word, bit) = (&mut seen[(key.len() + usize::from(start)) % 16], 1 << ((end ^ start << 2) % 64));
        std::mem::replace(word, *word | bit) & bit != 0 && keys[..*index].iter().any(|other| other == key)
    });
    found.map(|(_, key)| key)
}

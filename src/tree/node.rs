//! The tree itself.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::ops::RangeInclusive;

use crate::error::error;
use crate::{Error, Result};

pub(crate) type Key = Cow<'static, str>;

/// Keys and values in order. No key occurs twice.
pub(crate) type Object = Vec<(Key, Node)>;

/// A JSON value that also knows a little of what it stands for.
#[derive(Clone, Debug, Default)]
pub(crate) enum Node {
    #[default]
    Null,
    Bool(bool),
    Int(i128),
    /// Always finite.
    Float(f64),
    /// A number that refers to the game's table of strings.
    StrRef(i32),
    /// Text from the file.
    Text(String),
    /// Text from the file that is not in the tree's encoding. Only a draft has any.
    Bytes(Vec<u8>),
    /// A string that is not text from the file: the name of a constant, or bytes in hex.
    Symbol(Key),
    List(Vec<Node>),
    Object(Object),
}

impl Node {
    pub(crate) fn symbol(name: impl Into<Key>) -> Self {
        Self::Symbol(name.into())
    }

    pub(crate) fn int(number: impl Into<i128>) -> Self {
        Self::Int(number.into())
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        let Self::Object(fields) = self else { return None };
        fields.iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    pub(crate) fn get_mut(&mut self, key: &str) -> Option<&mut Self> {
        let Self::Object(fields) = self else { return None };
        fields.iter_mut().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    /// Adds a key to an object that lacks it.
    pub(crate) fn give(&mut self, key: &'static str, value: Self) {
        if let (true, Self::Object(fields)) = (self.get(key).is_none(), self) {
            fields.push((key.into(), value));
        }
    }

    /// Removes a key from an object.
    pub(crate) fn take(&mut self, key: &str) -> Option<Self> {
        let Self::Object(fields) = self else { return None };
        let index = fields.iter().position(|(name, _)| name == key)?;
        Some(fields.remove(index).1)
    }

    /// Removes a key from an object and converts its value, naming the key in an error.
    pub(crate) fn take_as<T>(&mut self, key: &str, convert: impl FnOnce(Self) -> Result<T>) -> Result<Option<T>> {
        self.take(key).map(convert).transpose().map_err(|error| error.in_field(key))
    }

    pub(crate) fn as_str(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Symbol(name) => Some(name),
            _ => None,
        }
    }

    pub(crate) fn into_text(self) -> Result<String> {
        match self {
            Self::Text(text) => Ok(text),
            Self::Symbol(name) => Ok(name.into_owned()),
            other => Err(other.unexpected("a string")),
        }
    }

    pub(crate) fn into_list(self) -> Result<Vec<Self>> {
        match self {
            Self::List(elements) => Ok(elements),
            other => Err(other.unexpected("an array")),
        }
    }

    /// An array of exactly `N` elements.
    pub(crate) fn into_array<const N: usize>(self) -> Result<[Self; N]> {
        self.into_list()?.try_into().map_err(|_| error!(Malformed, "expected an array of {N}"))
    }

    /// The value inside a GFF field, which is `{"type": …, "value": …}`; or else the node itself.
    pub(crate) fn payload(&self) -> &Self {
        match (self.payload_position(), self) {
            (Some(position), Self::Object(parts)) => &parts[position].1,
            _ => self,
        }
    }

    pub(crate) fn payload_mut(&mut self) -> &mut Self {
        match (self.payload_position(), self) {
            (Some(position), Self::Object(parts)) => &mut parts[position].1,
            (_, node) => node,
        }
    }

    /// Where that value is, if this is a GFF field. No Infinity record has a field called `type`.
    pub(crate) fn payload_position(&self) -> Option<usize> {
        let Self::Object(parts) = self else { return None };
        self.get("type")?.as_str()?;
        parts.iter().position(|(key, _)| key == "value" || key == "value64")
    }

    /// What people would call this record, from the best name to the worst.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        let keys = ["name", "Tag", "Name", "resref"].map(|key| self.get(key));
        let script_name = self.get("creature").and_then(|creature| creature.get("script_name"));
        let texts = keys.into_iter().chain([script_name]).flatten().filter_map(|node| node.payload().as_str());
        texts.filter(|name| !name.is_empty())
    }

    /// Converts each element of an array, naming the element in an error.
    pub(crate) fn map_list<T>(self, mut convert: impl FnMut(Self) -> Result<T>) -> Result<Vec<T>> {
        let elements = self.into_list()?.into_iter().enumerate();
        elements.map(|(index, element)| convert(element).map_err(|error| error.in_element(index))).collect()
    }

    pub(crate) fn into_object(self) -> Result<Object> {
        match self {
            Self::Object(fields) => Ok(fields),
            other => Err(other.unexpected("an object")),
        }
    }

    /// A whole number within `range`.
    pub(crate) fn to_int(&self, range: RangeInclusive<i128>) -> Result<i128> {
        let (least, most) = (range.start(), range.end());
        let number = match *self {
            Self::Int(number) => number,
            Self::StrRef(number) => number.into(),
            // Some tools write every number as a float. Above 2^53 it may have been rounded.
            Self::Float(number) if number.fract() == 0.0 && number.abs() < 9e15 => number as i128,
            _ => return Err(self.unexpected(&format!("a whole number from {least} to {most}"))),
        };
        if !range.contains(&number) {
            return Err(error!(DoesNotFit, "{number} is out of range: {least} to {most}"));
        }
        Ok(number)
    }

    pub(crate) fn to_float(&self) -> Result<f64> {
        match *self {
            Self::Float(number) => Ok(number),
            Self::Int(number) => Ok(number as f64),
            _ => Err(self.unexpected("a number")),
        }
    }

    /// The error for a value of the wrong type.
    #[cold]
    pub(crate) fn unexpected(&self, expected: &str) -> Error {
        let found = match self {
            Self::Null => "null".to_owned(),
            Self::Bool(value) => value.to_string(),
            Self::Int(value) => value.to_string(),
            Self::Float(value) => format!("{value:?}"),
            Self::StrRef(value) => value.to_string(),
            Self::Text(_) | Self::Symbol(_) => format!("{:.40?}", self.as_str().unwrap_or_default()),
            Self::Bytes(_) => "text".to_owned(),
            Self::List(_) => "an array".to_owned(),
            Self::Object(_) => "an object".to_owned(),
        };
        error!(Malformed, "expected {expected}, found {found}")
    }
}

/// Floats compare by their bits, so that 0.0 and -0.0 differ.
impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Null, Self::Null) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => a.to_bits() == b.to_bits(),
            (Self::StrRef(a), Self::StrRef(b)) => a == b,
            (Self::Bytes(a), Self::Bytes(b)) => a == b,
            (Self::List(a), Self::List(b)) => a == b,
            (Self::Object(a), Self::Object(b)) => a == b,
            _ => self.as_str().is_some_and(|text| Some(text) == other.as_str()),
        }
    }
}

impl Hash for Node {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Null => state.write_u8(0),
            Self::Bool(value) => value.hash(state),
            Self::Int(value) => value.hash(state),
            Self::Float(value) => value.to_bits().hash(state),
            Self::StrRef(value) => value.hash(state),
            Self::Text(text) => text.hash(state),
            Self::Bytes(bytes) => bytes.hash(state),
            Self::Symbol(name) => name.hash(state),
            Self::List(elements) => elements.hash(state),
            Self::Object(fields) => fields.hash(state),
        }
    }
}

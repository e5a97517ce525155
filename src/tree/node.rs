//! The nodes of the tree.

use std::any::Any;
use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::{Branch, Flow, Place, Step, Style};
use crate::error::error;
use crate::{Error, Result, StrRef};

pub(crate) type Key<'a> = Cow<'a, str>;

/// Keys and values in order. No key occurs twice.
pub(crate) type Object<'a> = Vec<(Key<'a>, Node<'a>)>;

/// A JSON value that also knows a little of what it stands for.
#[derive(Clone, Debug, Default)]
pub(crate) enum Node<'a> {
    #[default]
    Null,
    Bool(bool),
    Int(i128),
    /// Always finite.
    Float(f64),
    /// A number that refers to the game's table of strings.
    StrRef(i32),
    /// Text from the file.
    Text(Cow<'a, str>),
    /// Text from the file that is not in the tree's encoding.
    Undecoded(&'a [u8]),
    /// A string that is not text from the file, such as the name of a constant.
    Symbol(Cow<'a, str>),
    /// Bytes, which JSON has in hexadecimal.
    Hex(Cow<'a, [u8]>),
    List(Vec<Self>),
    Object(Object<'a>),
    /// A list or an object that is still only a part of the model.
    Closed(&'a dyn Branch, Style),
}

impl<'a> Node<'a> {
    pub(crate) fn symbol(name: impl Into<Cow<'a, str>>) -> Self {
        Self::Symbol(name.into())
    }

    pub(crate) fn int(number: impl Into<i128>) -> Self {
        Self::Int(number.into())
    }

    pub(crate) fn hex(bytes: impl Into<Cow<'a, [u8]>>) -> Self {
        Self::Hex(bytes.into())
    }

    pub(crate) fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub(crate) fn is_branch(&self) -> bool {
        matches!(self, Self::List(_) | Self::Object(_) | Self::Closed(..))
    }

    pub(crate) fn is_list(&self) -> bool {
        match self {
            Self::Closed(branch, _) => branch.is_list(),
            other => matches!(other, Self::List(_)),
        }
    }

    /// Visits each child of a list or an object, open or closed.
    #[inline]
    pub(crate) fn each<'n>(&'n self, mut visit: impl FnMut(&Place<'n>, &Node<'n>) -> Flow) -> Flow {
        match self {
            Self::Closed(branch, style) => branch.walk(*style, &mut visit),
            Self::List(elements) => {
                elements.iter().enumerate().try_for_each(|(index, it)| visit(&Place::index(index), it))
            }
            Self::Object(fields) => fields.iter().try_for_each(|(key, value)| visit(&Place::key(&**key), value)),
            _ => Flow::Continue(()),
        }
    }

    /// Makes a closed node a list or an object, whose own children are still closed.
    pub(crate) fn open(&mut self) -> &mut Self {
        if let Self::Closed(branch, style) = *self {
            let (mut elements, mut fields) = (Vec::new(), Vec::new());
            let _ = branch.walk(style, &mut |place, child| {
                match &place.step {
                    Step::Field(name) => fields.push((Key::from(name.bare()), child.clone())),
                    Step::Key(key) => fields.push((key.clone(), child.clone())),
                    Step::Index(_) => elements.push(child.clone()),
                }
                Flow::Continue(())
            });
            *self = if branch.is_list() { Self::List(elements) } else { Self::Object(fields) };
        }
        self
    }

    pub(crate) fn opened(mut self) -> Self {
        self.open();
        self
    }

    /// The children of an open node.
    pub(crate) fn children_mut(&mut self) -> impl Iterator<Item = &mut Self> {
        let (elements, fields): (&mut [Self], &mut [(Key<'a>, Self)]) = match self {
            Self::List(elements) => (elements, &mut []),
            Self::Object(fields) => (&mut [], fields),
            _ => (&mut [], &mut []),
        };
        elements.iter_mut().chain(fields.iter_mut().map(|(_, value)| value))
    }

    /// The part of the model that a closed node is, if that is a `T`.
    pub(crate) fn untouched<T: Any>(&self) -> Option<&'a T> {
        let Self::Closed(branch, _) = *self else { return None };
        (branch as &dyn Any).downcast_ref()
    }

    /// The value of a key in an open object.
    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        let Self::Object(fields) = self else { return None };
        fields.iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    pub(crate) fn get_mut(&mut self, key: &str) -> Option<&mut Self> {
        let Self::Object(fields) = self.open() else { return None };
        fields.iter_mut().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    /// Adds a key to an object that lacks it.
    pub(crate) fn give(&mut self, key: &'static str, value: Self) {
        if let (true, Self::Object(fields)) = (self.get_mut(key).is_none(), self) {
            fields.push((key.into(), value));
        }
    }

    /// Removes a key from an object.
    pub(crate) fn take(&mut self, key: &str) -> Option<Self> {
        let Self::Object(fields) = self.open() else { return None };
        let index = fields.iter().position(|(name, _)| name == key)?;
        Some(fields.remove(index).1)
    }

    /// Removes a key from an object and converts its value, naming the key in an error.
    pub(crate) fn take_as<T>(&mut self, key: &str, convert: impl FnOnce(Self) -> Result<T>) -> Result<Option<T>> {
        self.take(key).map(convert).transpose().map_err(|error| error.in_field(key))
    }

    pub(crate) fn as_str(&self) -> Option<&str> {
        if let Self::Text(text) | Self::Symbol(text) = self { Some(text) } else { None }
    }

    /// Text from the file, in a guessed encoding if it is not in the tree's.
    pub(crate) fn as_text(&self) -> Option<Cow<'_, str>> {
        match self {
            Self::Text(text) => Some(Cow::Borrowed(text)),
            Self::Undecoded(bytes) => Some(crate::text::decode_guessing(bytes)),
            _ => None,
        }
    }

    pub(crate) fn as_strref(&self) -> Option<StrRef> {
        if let Self::StrRef(number) = self { Some(StrRef(number.cast_unsigned())) } else { None }
    }

    pub(crate) fn into_text(self) -> Result<Cow<'a, str>> {
        match self {
            Self::Text(text) | Self::Symbol(text) => Ok(text),
            other => Err(other.unexpected("a string")),
        }
    }

    pub(crate) fn into_list(self) -> Result<Vec<Self>> {
        match self.opened() {
            Self::List(elements) => Ok(elements),
            other => Err(other.unexpected("an array")),
        }
    }

    /// An array of exactly `N` elements.
    pub(crate) fn into_array<const N: usize>(self) -> Result<[Self; N]> {
        self.into_list()?.try_into().map_err(|_| error!(Malformed, "expected an array of {N}"))
    }

    /// Converts each element of an array, naming the element in an error.
    pub(crate) fn map_list<T>(self, mut convert: impl FnMut(Self) -> Result<T>) -> Result<Vec<T>> {
        let elements = self.into_list()?.into_iter().enumerate();
        elements.map(|(index, element)| convert(element).map_err(|error| error.in_element(index))).collect()
    }

    pub(crate) fn into_object(self) -> Result<Object<'a>> {
        match self.opened() {
            Self::Object(fields) => Ok(fields),
            other => Err(other.unexpected("an object")),
        }
    }

    /// A whole number within `range`.
    #[inline]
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
            Self::Undecoded(_) | Self::Hex(_) => "text".to_owned(),
            list if list.is_list() => "an array".to_owned(),
            _ => "an object".to_owned(),
        };
        error!(Malformed, "expected {expected}, found {found}")
    }
}

/// Floats compare by their bits, so that 0.0 and -0.0 differ.
impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Null, Self::Null) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => a.to_bits() == b.to_bits(),
            (Self::StrRef(a), Self::StrRef(b)) => a == b,
            (Self::Undecoded(a), Self::Undecoded(b)) => a == b,
            (Self::Hex(a), Self::Hex(b)) => a == b,
            (Self::List(a), Self::List(b)) => a == b,
            (Self::Object(a), Self::Object(b)) => a == b,
            (closed @ Self::Closed(..), other) | (other, closed @ Self::Closed(..)) => {
                closed.clone().opened() == *other
            }
            _ => self.as_str().is_some_and(|text| Some(text) == other.as_str()),
        }
    }
}

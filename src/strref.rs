//! A reference to the game's table of strings.

use std::fmt;
use std::str::FromStr;

use crate::binary::stored_as;
use crate::error::error;
use crate::tree::{Detail, Field, Node, Style};
use crate::{Error, Result};

/// The number of a string in a game's `dialog.tlk`. The default is [`NONE`](Self::NONE).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct StrRef(pub u32);

impl StrRef {
    /// No string. Tools and JSON show it as -1.
    pub const NONE: Self = Self(u32::MAX);

    /// Whether it is [`NONE`](Self::NONE).
    pub fn is_none(self) -> bool {
        self == Self::NONE
    }
}

impl Default for StrRef {
    #[inline]
    fn default() -> Self {
        Self::NONE
    }
}

/// Shows the number as modders write it: `#6646`, or `#-1` for none.
impl fmt::Display for StrRef {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0.cast_signed())
    }
}

/// Takes `6646`, `#6646`, or `-1` for none.
impl FromStr for StrRef {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let digits = text.strip_prefix('#').unwrap_or(text);
        let number = digits.parse().or_else(|_| digits.parse().map(i32::cast_unsigned));
        number.map(Self).map_err(|_| error!(Malformed, "expected the number of a string, found {text:?}"))
    }
}

impl From<u32> for StrRef {
    fn from(number: u32) -> Self {
        Self(number)
    }
}

impl From<StrRef> for u32 {
    fn from(StrRef(number): StrRef) -> Self {
        number
    }
}

crate::tree::serialize!(impl StrRef);
stored_as!(impl StrRef as u32, StrRef, |strref| strref.0);

impl Field for StrRef {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        (!matches!(style.detail, Detail::Text | Detail::ForeignText)).then_some(Node::StrRef(self.0.cast_signed()))
    }
}

#[cfg(feature = "serde")]
impl StrRef {
    /// What is said of text in the place of a string reference. `edit` knows such a field by it.
    pub(crate) const NO_TEXT: &str =
        "this field holds the number of a string; `edit --add-text` adds text to the game's table";

    /// Takes a number of either sign, also as modders write it: `#6646`.
    pub(crate) fn from_node(node: Node<'_>) -> Result<Self> {
        let node = match node.as_str().map(|text| text.strip_prefix('#').and_then(|digits| digits.parse().ok())) {
            Some(number) => Node::Int(number.ok_or_else(|| error!(Malformed, "{}", Self::NO_TEXT))?),
            None => node,
        };
        node.to_int(i32::MIN.into()..=u32::MAX.into()).map(|number| Self(number as u32))
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for StrRef {
    fn load(&mut self, node: Node<'_>, _: &mut crate::tree::Context) -> Result<()> {
        Self::from_node(node).map(|strref| *self = strref)
    }
}

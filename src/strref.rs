//! A reference to the game's table of strings.

use std::fmt;

use crate::binary::stored_as;
use crate::tree::{Detail, Field, Node, Style};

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
    pub(crate) fn from_node(node: Node<'_>) -> crate::Result<Self> {
        let node = match node.as_str().map(|text| text.strip_prefix('#').and_then(|digits| digits.parse().ok())) {
            Some(number) => Node::Int(number.ok_or_else(|| crate::error::error!(Malformed, "{}", Self::NO_TEXT))?),
            None => node,
        };
        node.to_int(i32::MIN.into()..=u32::MAX.into()).map(|number| Self(number as u32))
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for StrRef {
    fn load(&mut self, node: Node<'_>, _: &mut crate::tree::Context) -> crate::Result<()> {
        Self::from_node(node).map(|strref| *self = strref)
    }
}

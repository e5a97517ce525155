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
impl crate::tree::Load for StrRef {
    fn load(&mut self, node: Node<'_>, _: &mut crate::tree::Context) -> crate::Result<()> {
        node.to_int(i32::MIN.into()..=u32::MAX.into()).map(|number| self.0 = number as u32)
    }
}

//! Yes or no, stored in a whole number.

use crate::binary::stored_as;
use crate::tree::{Field, Node, Style};

/// A yes or no that the file stores as a number of type `N`. Any value but 0 means yes, and is kept.
///
/// ```
/// use candlekeep::infinity::area::Container;
///
/// let mut chest = Container::default();
/// chest.trap.is_set = true.into();
/// assert!(chest.trap.is_set.get());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bool<N>(pub N);

impl<N: Copy + Into<u32>> Bool<N> {
    /// Whether it means yes.
    pub fn get(self) -> bool {
        self.0.into() != 0
    }
}

impl<N: From<bool>> From<bool> for Bool<N> {
    fn from(yes: bool) -> Self {
        Self(yes.into())
    }
}

stored_as!(impl Bool<u8> as u8, Bool, |value| value.0);
stored_as!(impl Bool<u16> as u16, Bool, |value| value.0);
stored_as!(impl Bool<u32> as u32, Bool, |value| value.0);

crate::tree::serialize!([N: Copy + Into<u32>] impl Bool<N>);

impl<N: Copy + Into<u32>> Field for Bool<N> {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        style.content(|| if self.0.into() <= 1 { Node::Bool(self.get()) } else { Node::int(self.0.into()) })
    }
}

#[cfg(feature = "serde")]
impl<N: crate::tree::Load + From<bool>> crate::tree::Load for Bool<N> {
    fn load(&mut self, node: Node<'_>, context: &mut crate::tree::Context) -> crate::Result<()> {
        match node {
            Node::Bool(yes) => *self = yes.into(),
            Node::Int(_) | Node::Float(_) => self.0.load(node, context)?,
            other => return Err(other.unexpected("true or false")),
        }
        Ok(())
    }
}

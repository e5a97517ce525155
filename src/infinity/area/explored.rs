//! The parts of an area that the party has seen.

use super::Area;
use crate::tree::{Field, Node, Style};

/// One bit for each cell of the map, row after row and lowest bit first, set once the party has
/// seen the cell. It is empty in an area that was never entered.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Explored(pub Vec<u8>);

impl Explored {
    /// The side of a cell in pixels: half a tile.
    pub const CELL_SIZE: usize = 32;
}

impl Area {
    /// Whether the party has seen the cell in column `x` and row `y`, on a map `width` cells wide.
    ///
    /// An area does not know its size. Take the width in tiles from its WED file and double it;
    /// every game but the classic Baldur's Gate and Torment adds one more cell.
    pub fn is_explored(&self, x: usize, y: usize, width: usize) -> bool {
        let cell = y.checked_mul(width).and_then(|row| row.checked_add(x)).filter(|_| x < width);
        cell.is_some_and(|cell| self.explored.0.get(cell / 8).is_some_and(|byte| byte >> (cell % 8) & 1 == 1))
    }
}

crate::tree::serialize!(impl Explored);

impl Field for Explored {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        style.content(|| Node::hex(&self.0))
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for Explored {
    fn load(&mut self, node: Node<'_>, _: &mut crate::tree::Context) -> crate::Result<()> {
        crate::tree::from_hex(node).map(|bytes| self.0 = bytes)
    }
}

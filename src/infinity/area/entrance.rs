//! Places where the party arrives.

use crate::Name;
use crate::binary::{Unknown, record};
use crate::infinity::{Orientation, Point};

record! {
    /// A place where the party arrives.
    pub struct Entrance[0x68] {
        /// The name that travel regions and the world map lead to.
        pub name: Name,
        /// Where the party stands.
        pub position: Point,
        /// The way that it faces.
        pub orientation: Orientation,
        _0x26: Unknown<66>,
    }
}

impl Entrance {
    /// An entrance that faces south.
    pub fn new(name: Name, position: Point) -> Self {
        Self { name, position, ..Self::default() }
    }
}

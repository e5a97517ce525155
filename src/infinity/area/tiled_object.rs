//! Scenery with two states.

use crate::Name;
use crate::binary::{Derived, Unknown, flags, record};
use crate::infinity::{Point, ResRef};

record! {
    /// Scenery that switches between two sets of tiles, like a door that nobody can click.
    pub struct TiledObject[0x68] {
        /// The name that editors and scripts know it by.
        pub name: Name,
        /// The name of its tiles in the WED file.
        pub id: ResRef,
        /// Its state.
        pub flags: TiledObjectFlags,
        _cell_ranges: Derived<12>,
        _0x38: Unknown<48>,
        /// The cells of the search map that it blocks in its first state.
        #[stored(Apart)]
        pub open_cells: Vec<Point>,
        /// The cells of the search map that it blocks in its second state.
        #[stored(Apart)]
        pub closed_cells: Vec<Point>,
    }
}

flags! {
    /// The state of a [`TiledObject`].
    pub struct TiledObjectFlags(u32) {
        IN_SECOND_STATE = 0,
        SEE_THROUGH = 1,
    }
}

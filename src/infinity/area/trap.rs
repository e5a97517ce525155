//! The trap that a region, a container or a door can have.

use crate::binary::record;
use crate::infinity::{Bool, Point};

record! {
    /// The trap on a region, a container or a door. What it does is up to its owner's script.
    pub struct Trap {
        /// How hard it is to find, in percent. At 100 it cannot be found.
        pub detection_difficulty: u16,
        /// How hard it is to disarm, in percent.
        pub removal_difficulty: u16,
        /// Whether there is a trap.
        pub is_set: Bool<u16>,
        /// Whether the party has found it.
        pub is_detected: Bool<u16>,
        /// Where its projectile starts.
        pub launch_point: Point,
    }
}

impl Trap {
    pub(super) fn new(is_set: bool) -> Self {
        Self { is_set: is_set.into(), ..Self::default() }
    }
}

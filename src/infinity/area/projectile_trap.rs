//! Spells and snares that wait for a victim.

use crate::binary::{Derived, record};
use crate::infinity::creature::Allegiance;
use crate::infinity::kinds;
use crate::infinity::{Effect, Point, ResRef};

record! {
    /// A projectile that waits for a victim, such as a skull trap.
    pub struct ProjectileTrap[0x1c] {
        /// The projectile (PRO).
        #[names(kinds::PROJECTILE)]
        pub resref: ResRef,
        _effects_section: Derived<6>,
        /// The same projectile as a number (`MISSILE.IDS`).
        pub missile: u16,
        /// The ticks until it next looks for a victim.
        pub ticks_to_next_check: u16,
        /// How many more times it goes off.
        pub triggers_remaining: u16,
        /// Where it is.
        pub position: Point,
        /// How high above the ground it is.
        pub height: i16,
        /// The side of whoever set it, which decides whom it hits.
        pub allegiance: Allegiance,
        /// The party member who set it, counting from 0.
        pub owner: i8,
        /// What it does. They are stored in the long form.
        #[stored(Apart)]
        pub effects: Vec<Effect>,
    }
}

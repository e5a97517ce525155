//! Places where creatures appear.

use super::Leash;
use crate::Name;
use crate::binary::{Unknown, flags, record};
use crate::infinity::kinds;
use crate::infinity::{Bool, Point, ResRefList, Schedule};

record! {
    /// A place where random creatures appear.
    pub struct SpawnPoint[0xc8] {
        /// The name that editors and scripts know it by.
        pub name: Name,
        /// Where they appear.
        pub position: Point,
        /// The creatures to choose from (CRE).
        #[names(kinds::CREATURE)]
        #[used(|point| point.creatures.overstated_count().is_none())]
        pub creatures: ResRefList,
        /// Times the party's level and over a creature's power, it gives the number to spawn.
        pub difficulty: u16 = 200,
        /// The time between two spawnings. The games divide by it.
        pub frequency: u16 = 6,
        /// Whether it spawns again.
        pub method: SpawnMethod = SpawnMethod::OBEYS_PAUSE,
        /// How long the creatures stay, and how far they stray.
        pub leash: Leash = Leash { removal_timer: 1000, wander_distance: 1000, follow_distance: 1000 },
        /// The most that appear at once.
        pub max_creatures: u16 = 1,
        /// Whether it is active.
        pub is_enabled: Bool<u16> = Bool(1),
        /// When it is active.
        pub schedule: Schedule,
        /// The chance of spawning by day, in percent.
        pub day_probability: u16 = 100,
        /// The chance of spawning by night, in percent.
        pub night_probability: u16 = 100,
        /// The time between two spawnings. Only the Enhanced Editions use it.
        pub spawn_frequency: u32,
        /// The time until the next one. Only the Enhanced Editions use it.
        pub countdown: u32,
        /// How likely each of the creatures is, by its position. Only the Enhanced Editions use it.
        pub weights: [u8; 10],
        _0xa2: Unknown<38>,
    }
}

flags! {
    /// Whether a [`SpawnPoint`] spawns again.
    pub struct SpawnMethod(u16) {
        /// It does not spawn while it is paused.
        OBEYS_PAUSE = 0,
        ONCE = 1,
        /// Set by the engine after a spawning.
        PAUSED = 2,
    }
}

//! Background sounds.

use crate::Name;
use crate::binary::{Unknown, flags, record};
use crate::infinity::kinds;
use crate::infinity::{Point, ResRefList, Schedule};

record! {
    /// A background sound.
    pub struct Ambient[0xd4] {
        /// The name that editors and scripts know it by.
        pub name: Name,
        /// Where it comes from.
        pub position: Point,
        /// How far it is heard, in pixels.
        pub radius: u16 = 500,
        /// How high above the ground it is.
        pub height: i16,
        /// How much the pitch varies.
        pub pitch_variance: u32,
        /// How much the volume varies.
        pub volume_variance: u16,
        /// The volume in percent.
        pub volume: u16 = 100,
        /// The sounds to choose from (WAV).
        #[names(kinds::SOUND)]
        #[used(|ambient| ambient.sounds.overstated_count().is_none())]
        pub sounds: ResRefList,
        _0x82: Unknown<2>,
        /// The seconds between two sounds.
        pub interval: u32,
        /// How many seconds that may be off, either way.
        pub interval_deviation: u32,
        /// When it is heard.
        pub schedule: Schedule,
        /// Its properties. One with an interval does not loop.
        pub flags: AmbientFlags = AmbientFlags::ENABLED | AmbientFlags::LOOPING => |ambient| {
            AmbientFlags::ENABLED | if ambient.interval == 0 { AmbientFlags::LOOPING } else { AmbientFlags::RANDOM_ORDER }
        },
        _0x94: Unknown<64>,
    }
}

flags! {
    /// The properties of an [`Ambient`].
    pub struct AmbientFlags(u32) {
        ENABLED = 0,
        /// Also described as switching off environmental effects.
        LOOPING = 1,
        /// It is heard everywhere.
        GLOBAL = 2,
        RANDOM_ORDER = 3,
        HIGH_MEMORY = 4,
    }
}

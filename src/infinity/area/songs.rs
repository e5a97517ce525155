//! An area's music.

use crate::binary::{Unknown, record};
use crate::infinity::ResRef;

record! {
    /// The music of an area, as rows of the game's list of songs, and its main background sound.
    pub struct Songs {
        /// The song by day.
        pub day: i32,
        /// The song by night.
        pub night: i32,
        /// The song after a fight is won.
        pub victory: i32,
        /// The song during a fight.
        pub battle: i32,
        /// The song after a fight is lost.
        pub defeat: i32,
        /// Further songs that scripts can choose.
        pub alternatives: [i32; 5],
        /// The background sound by day.
        pub day_ambient: AmbientLoop,
        /// The background sound by night.
        pub night_ambient: AmbientLoop,
        /// The echo (`REVERB.IDS` or `REVERB.2DA`).
        pub reverb: u32,
        _0x54: Unknown<60>,
    }
}

record! {
    /// The main background sound of an area.
    pub struct AmbientLoop {
        /// The sound and its longer version (WAV).
        pub sounds: [ResRef; 2],
        /// The volume in percent.
        pub volume: u32,
    }
}

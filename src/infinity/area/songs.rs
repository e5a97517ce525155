//! An area's music.

use crate::binary::{Unknown, record};
use crate::infinity::ResRef;
use crate::infinity::kinds;

record! {
    /// The music of an area, as rows of the game's list of songs, and its main background sound.
    ///
    /// Song 0 is silence, -1 the master area's song, and -2 the song of the day or night.
    pub struct Songs[0x90] {
        /// The song by day.
        pub day: i32 = -1,
        /// The song by night.
        pub night: i32 = -1,
        /// The song after a fight is won.
        pub victory: i32 = -1,
        /// The song during a fight.
        pub battle: i32 = -1,
        /// The song after a fight is lost.
        pub defeat: i32 = -1,
        /// A second set of those five, which scripts can switch to.
        pub alternatives: [i32; 5] = [-1; 5],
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
        #[names(kinds::SOUND)]
        pub sounds: [ResRef; 2],
        /// The volume in percent.
        pub volume: u32 = 100,
    }
}

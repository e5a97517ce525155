//! The groups of fields and the flags in an area's header.

use crate::binary::{Unknown, flags, record};
use crate::infinity::ResRef;
use crate::infinity::kinds;
use crate::infinity::title::{IWD2, PST, PSTEE, TORMENTS};

record! {
    /// What lies beyond one edge of an area.
    pub struct Neighbor {
        /// The area (ARE).
        #[names(kinds::AREA)]
        pub area: ResRef,
        /// Who must go, and who may.
        pub flags: NeighborFlags,
    }
}

record! {
    /// The weather of an area.
    pub struct Weather {
        /// The chance of rain, in percent.
        pub rain: u16,
        /// The chance of snow, in percent.
        pub snow: u16,
        /// The chance of fog, in percent. Only the Enhanced Editions use it.
        pub fog: u16,
        /// The chance of lightning, in percent.
        pub lightning: u16,
        /// The speed of the wind. The Enhanced Editions read the low byte as the transparency of overlays.
        pub wind_speed: u16,
    }
}

record! {
    /// How Icewind Dale II chooses an area's difficulty level.
    pub struct DifficultyLevels {
        /// The average party level from which level 2 applies.
        pub level_2: u8,
        /// The average party level from which level 3 applies.
        pub level_3: u8,
        /// The party's average level when it entered.
        pub party_level: u16,
        _0x04: Unknown<12>,
    }
}

flags! {
    /// What is allowed in an [`Area`](super::Area).
    pub struct AreaFlags(u32) reads(PST: TormentAreaFlags, PSTEE: TormentEeAreaFlags, IWD2: IcewindDale2AreaFlags) {
        NO_SAVE = 0,
        TUTORIAL = 1,
        DEAD_MAGIC = 2,
        DREAM = 3,
        PROTAGONIST_MAY_DIE = 4,
        NO_REST = 5,
        NO_TRAVEL = 6,
    }

    /// [`AreaFlags`] as classic Torment reads them. Both bits on resting together mean that it takes permission.
    pub struct TormentAreaFlags(u32) {
        NO_SAVE = 0,
        CANNOT_REST = 1,
        TOO_DANGEROUS_TO_REST = 2,
    }

    /// [`AreaFlags`] as Torment's Enhanced Edition reads them.
    pub struct TormentEeAreaFlags(u32) {
        NO_SAVE = 0,
        NO_REFORM_PARTY = 1,
        DEAD_MAGIC = 2,
        DREAM = 3,
        PROTAGONIST_MAY_DIE = 4,
        NO_REST = 5,
        NO_TRAVEL = 6,
        CANNOT_REST = 7,
        TOO_DANGEROUS_TO_REST = 8,
    }

    /// [`AreaFlags`] as Icewind Dale II reads them.
    pub struct IcewindDale2AreaFlags(u32) {
        NO_SAVE = 0,
        NO_REST = 1,
        LOCK_BATTLE_MUSIC = 2,
    }

    /// What kind of place an [`Area`](super::Area) is.
    pub struct AreaType(u16) reads(TORMENTS: TormentAreaType) {
        OUTDOOR = 0,
        DAY_AND_NIGHT = 1,
        WEATHER = 2,
        CITY = 3,
        FOREST = 4,
        DUNGEON = 5,
        EXTENDED_NIGHT = 6,
        CAN_REST_INDOORS = 7,
    }

    /// [`AreaType`] as Torment and its Enhanced Edition read it.
    pub struct TormentAreaType(u16) {
        HIVE = 0,
        HIVE_NIGHT = 1,
        CLERKS_WARD = 2,
        LOWER_WARD = 3,
        RAVELS_MAZE = 4,
        BAATOR = 5,
        RUBIKON = 6,
        FORTRESS_OF_REGRETS = 7,
        CURST = 8,
        CARCERI = 9,
        OUTDOOR = 10,
    }

    /// Who travels to a [`Neighbor`].
    pub struct NeighborFlags(u32) {
        PARTY_REQUIRED = 0,
        PARTY_ENABLED = 1,
    }
}

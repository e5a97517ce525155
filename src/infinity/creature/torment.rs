//! The parts of a creature that only Torment and its Enhanced Edition have.

use super::Race;
use crate::binary::{Derived, Unknown, coded, decode, encode, flags, record};
use crate::infinity::kinds;
use crate::infinity::{ResRef, Timing};
use crate::{Error, Name, Result};

record! {
    /// The fields that only a creature of classic Torment has.
    pub struct TormentStats {
        _0x00: Unknown<36>,
        _overlays_section: Derived<8>,
        /// The experience in the second class.
        pub second_experience: u32,
        /// The experience in the third class.
        pub third_experience: u32,
        /// The values of `SetInternal`.
        pub internals: [i16; 10],
        /// Added to the variable `GOOD` when it dies.
        pub good_increment: i8,
        /// Added to the variable `LAW` when it dies.
        pub law_increment: i8,
        /// Added to the variable `LADY` when it dies.
        pub lady_increment: i8,
        /// Added to the variable `MURDER` when it dies.
        pub murder_increment: i8,
        /// Its entry in the bestiary, which also names its kill counter.
        pub character_type: Name,
        /// How close one must be to talk to it.
        pub dialog_range: u8 = 3,
        /// The size of its selection circle.
        pub circle_size: u8 = 3,
        _0x6e: Unknown<1>,
        /// How many of the [`colors`](Self::colors) are used.
        pub colors_used: u8,
        /// What its death counts towards, and more.
        pub attributes: TormentAttributes,
        /// The colours of its animation (`CLOWNCLR.IDS`).
        pub colors: [u16; 7],
        _0x82: Unknown<3>,
        /// Where in the palette each colour goes, with bit 0 for plasma and bit 1 for pulsing.
        pub color_placements: [u8; 7],
        _0x8c: Unknown<21>,
        /// The species.
        pub species: Race = Race::HUMAN,
        /// The team (`TEAM.IDS`).
        pub team: u8,
        /// The faction (`FACTION.IDS`).
        pub faction: u8,
    }
}

record! {
    /// What Torment's Enhanced Edition keeps in place of a tracking target.
    ///
    /// Its loose creatures look like those of any other game, so for them convert from and to
    /// [`Creature::tracking_target`](super::Creature::tracking_target).
    pub struct TormentEeStats[32] {
        /// The experience as a thief.
        pub thief_experience: u32,
        /// The experience as a mage.
        pub mage_experience: u32,
        /// Added to the variable `GOOD` when it dies.
        pub good_increment: i8,
        /// Added to the variable `LAW` when it dies.
        pub law_increment: i8,
        /// Added to the variable `LADY` when it dies.
        pub lady_increment: i8,
        /// The faction (`FACTION.IDS`).
        pub faction: u8,
        /// The team (`TEAM.IDS`).
        pub team: u8,
        /// The species.
        pub species: Race = Race::HUMAN,
        /// How close one must be to talk to it.
        pub dialog_range: u8 = 3,
        /// The size of its selection circle.
        pub circle_size: u8 = 3,
        /// Bit 0 for a shield spell, bit 1 for the black-barbed shield.
        pub shields: u8,
        /// Its field of vision.
        pub field_of_vision: u8 = 4,
        /// What its death counts towards, and more.
        pub attributes: TormentAttributes,
        _0x16: Unknown<10>,
    }
}

impl TryFrom<[u8; 32]> for TormentEeStats {
    type Error = Error;

    fn try_from(bytes: [u8; 32]) -> Result<Self> {
        decode(&bytes, ())
    }
}

impl TryFrom<&TormentEeStats> for [u8; 32] {
    type Error = Error;

    fn try_from(stats: &TormentEeStats) -> Result<Self> {
        let mut bytes = [0; 32];
        encode(stats, &mut bytes, ()).map(|()| bytes)
    }
}

flags! {
    /// The attributes of a creature of Torment. The `COUNTS_…` bits say what its death adds to.
    pub struct TormentAttributes(u32) {
        AUTOMATIC_MARKER = 0,
        TRANSLUCENT = 1,
        COUNTS_SCRIPT_NAME = 4,
        COUNTS_CHARACTER_TYPE = 5,
        KILL_PREFIX = 6,
        COUNTS_FACTION = 7,
        COUNTS_TEAM = 8,
        INVULNERABLE = 9,
        COUNTS_GOOD = 10,
        COUNTS_LAW = 11,
        COUNTS_LADY = 12,
        COUNTS_MURDER = 13,
        NO_TURN_IN_DIALOG = 14,
        CALLS_FOR_HELP = 15,
        DEATH_COUNTED = 30,
    }
}

record! {
    /// A visual effect on a creature of Torment.
    pub struct Overlay[40] {
        /// The animation (BAM).
        #[names(kinds::ICON)]
        pub animation: ResRef,
        _0x08: Unknown<4>,
        /// When it ends.
        pub timing: Timing,
        /// Which spell's overlay it is: the second parameter of opcode 201.
        pub kind: u16,
        /// How long it lasts.
        pub duration: u32,
        _0x14: Unknown<20>,
    }
}

coded! {
    /// [`Race`] as Torment and its Enhanced Edition read it.
    pub struct TormentRace(u8) {
        HUMAN = 1, AASIMAR = 2, ABISHAI_BLACK = 3, ABISHAI_GREEN = 4, ABISHAI_RED = 5, ANNAH = 6, BAATEZU = 7,
        CAMPATUSKANELLA = 8, CORNUGON = 9, CRANIUM_RAT = 10, DABUS = 11, DAKKON = 12, DEIONARRA = 13, DEVA = 14,
        DRONE_BOSS = 15, DRONE_HEAVY = 16, DRONE_LIGHT = 17, DRONE_MEDIUM = 18, FALL_FROM_GRACE = 19, FELL = 20,
        GEHRELETH = 21, GENASI_AIR = 22, GENASI_FIRE = 23, GENASI_STONE = 24, GENASI_WATER = 25, GHOST = 26,
        GHOUL = 27, GIANT_SKELETON = 28, GITHYANKI = 29, GITHZERAI = 30, GLABREZU = 31, GRILLIG = 32, GRONK = 33,
        HARGRIMM = 34, IGNUS = 35, IRON_GOLEM = 36, JAMES_BIRD = 37, LADY_OF_PAIN = 38, LEMURE = 39, LIM_LIM = 40,
        LOTHAR = 41, MANTUOK = 42, MANY_AS_ONE = 43, MODRON = 44, MORTE = 45, NIGHT_HAG = 46, RACELESS = 47,
        NORDOM = 48, NUPPERIBO = 49, PILLAR_OF_SKULLS = 50, RESTLESS_SPIRIT = 51, ROGUE_MODRON = 52,
        SHADOW_MARK_1 = 53, SHADOW_MARK_2 = 54, SHADOW_MARK_3 = 55, SKELETON = 56, SKELETON_GIANT = 57,
        SKELETON_PRIEST = 58, SOHMIEN = 59, STONE_GOLEM = 60, SUCCUBUS = 61, TANARRI = 62, THOKOLA = 63,
        TIEFLING = 64, TRIGIT = 65, TROCOPOTOCA = 66, VARGOUILLE = 67, VHAILOR = 68, WERERAT = 69,
        WERERAT_MANTUOK = 70, WORM = 71, ZOMBIE = 72, BARIAUR = 73,
        UNKNOWN_RACE = 254, NO_RACE = 255,
    }
}

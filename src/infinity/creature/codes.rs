//! The flags and coded values of a creature's header. The games' IDS files name many more values,
//! which differ between games and mods.

use super::TormentRace;
use crate::binary::{coded, flags};
use crate::infinity::title::{
    BG1, BG2, BG2EE, BGEE, CLASSIC_ICEWIND, ENHANCED, IWD, IWD2, IWDEE, PST, PSTEE, TORMENTS,
};

flags! {
    /// The properties of a [`Creature`](super::Creature). A `WAS_…` bit marks the first class of
    /// a dual-classed character.
    pub struct CreatureFlags(u32) reads(IWD2: IcewindDale2CreatureFlags) {
        SHOW_LONG_NAME = 0,
        NO_CORPSE = 1,
        KEEP_CORPSE = 2,
        WAS_FIGHTER = 3,
        WAS_MAGE = 4,
        WAS_CLERIC = 5,
        WAS_THIEF = 6,
        WAS_DRUID = 7,
        WAS_RANGER = 8,
        FALLEN_PALADIN = 9,
        FALLEN_RANGER = 10,
        EXPORTABLE = 11,
        HIDE_INJURY = 12,
        QUEST_CRITICAL = 13,
        MOVING_BETWEEN_AREAS = 14,
        BEEN_IN_PARTY = 15,
        RESTORE_ITEM_IN_HAND = 16,
        CLEAR_RESTORE_ITEM = 17,
        NO_EXPLODING_DEATH = 20,
        IGNORE_NIGHTMARE_MODE = 22,
        NO_TOOLTIP = 23,
        TRACK_ALLEGIANCE = 24,
        TRACK_GENERAL = 25,
        TRACK_RACE = 26,
        TRACK_CLASS = 27,
        TRACK_SPECIFIC = 28,
        TRACK_GENDER = 29,
        TRACK_ALIGNMENT = 30,
        UNINTERRUPTIBLE = 31,
        /// In Baldur's Gate II and the Enhanced Editions, where it decides the extra damage of some weapons.
        LARGE = 13 => [BG2.or(ENHANCED)],
    }

    /// [`CreatureFlags`] as Icewind Dale II reads them.
    pub struct IcewindDale2CreatureFlags(u32) {
        UNINTERRUPTIBLE = 0,
        NO_CORPSE = 1,
        KEEP_CORPSE = 2,
        FALLEN_PALADIN = 9,
        FALLEN_RANGER = 10,
        EXPORTABLE = 11,
        QUEST_CRITICAL = 13,
        ACTIVATES_TRIGGERS = 14,
        ENABLED = 15,
        SEEN_PARTY = 16,
        INVULNERABLE = 17,
        NOT_THREATENING = 18,
        NO_TALK = 19,
        IGNORE_RETURN_TO_START = 20,
        IGNORE_INHIBIT_AI = 21,
        TRACK_ALLEGIANCE = 24,
        TRACK_GENERAL = 25,
        TRACK_RACE = 26,
        TRACK_CLASS = 27,
        TRACK_SPECIFIC = 28,
        TRACK_GENDER = 29,
        TRACK_ALIGNMENT = 30,
    }

    /// The conditions that a [`Creature`](super::Creature) is in (`STATE.IDS`).
    pub struct State(u32) {
        SLEEPING = 0,
        BERSERK = 1,
        PANIC = 2,
        STUNNED = 3,
        INVISIBLE = 4,
        HELPLESS = 5,
        FROZEN_DEATH = 6,
        STONE_DEATH = 7,
        EXPLODING_DEATH = 8,
        FLAME_DEATH = 9,
        ACID_DEATH = 10,
        DEAD = 11,
        SILENCED = 12,
        CHARMED = 13,
        POISONED = 14,
        HASTED = 15,
        SLOWED = 16,
        INFRAVISION = 17,
        BLIND = 18,
        /// In Baldur's Gate II and the Enhanced Editions: deactivated.
        DISEASED = 19,
        FEEBLEMINDED = 20,
        NONDETECTION = 21,
        IMPROVED_INVISIBILITY = 22,
        BLESS = 23,
        CHANT = 24,
        DRAW_UPON_HOLY_MIGHT = 25,
        LUCK = 26,
        AID = 27,
        CHANT_BAD = 28,
        BLUR = 29,
        MIRROR_IMAGE = 30,
        CONFUSED = 31,
        /// In classic Torment.
        CURSED = 4 => [PST],
        /// In classic Torment.
        TORMENT_MIRROR_IMAGE = 8 => [PST, "MIRROR_IMAGE"],
        /// In classic Torment.
        CRITICAL_PROTECTION = 15 => [PST],
        /// In classic Torment.
        CRITICAL_ENHANCEMENT = 16 => [PST],
        /// In classic Torment.
        DUPLICATION = 22 => [PST],
        /// In classic Torment.
        DETECT_EVIL = 24 => [PST],
        /// In classic Torment.
        TORMENT_INVISIBLE = 25 => [PST, "INVISIBLE"],
        /// In classic Torment.
        ANTIMAGIC = 28 => [PST],
        /// In classic Torment.
        EMBALMED = 30 => [PST],
        /// In classic Icewind Dale I and II.
        FADE_IN = 25 => [CLASSIC_ICEWIND],
        /// In classic Icewind Dale I and II.
        FADE_OUT = 26 => [CLASSIC_ICEWIND],
        /// In Icewind Dale II.
        SUMMONED = 28 => [IWD2],
    }

    /// The orders, schools and deities of Icewind Dale II, where a character can have several.
    pub struct IcewindDale2Kits(u32) {
        PALADIN_OF_ILMATER = 0,
        PALADIN_OF_HELM = 1,
        PALADIN_OF_MYSTRA = 2,
        MONK_OF_THE_OLD_ORDER = 3,
        MONK_OF_THE_BROKEN_ONES = 4,
        MONK_OF_THE_DARK_MOON = 5,
        ABJURER = 6,
        CONJURER = 7,
        DIVINER = 8,
        ENCHANTER = 9,
        ILLUSIONIST = 10,
        EVOKER = 11,
        NECROMANCER = 12,
        TRANSMUTER = 13,
        GENERALIST = 14,
        CLERIC_OF_ILMATER = 15,
        CLERIC_OF_LATHANDER = 16,
        CLERIC_OF_SELUNE = 17,
        CLERIC_OF_HELM = 18,
        CLERIC_OF_OGHMA = 19,
        CLERIC_OF_TEMPUS = 20,
        CLERIC_OF_BANE = 21,
        CLERIC_OF_MASK = 22,
        CLERIC_OF_TALOS = 23,
    }
}

coded! {
    /// Attacks per round.
    pub struct Attacks(u8) = ONE {
        NONE = 0,
        ONE = 1,
        TWO = 2,
        THREE = 3,
        FOUR = 4,
        FIVE = 5,
        HALF = 6,
        ONE_AND_A_HALF = 7,
        TWO_AND_A_HALF = 8,
        THREE_AND_A_HALF = 9,
        FOUR_AND_A_HALF = 10,
        /// In Icewind Dale II, which has no half attacks.
        SIX = 6 => [IWD2],
        /// In Icewind Dale II, which has no half attacks.
        SEVEN = 7 => [IWD2],
        /// In Icewind Dale II, which has no half attacks.
        EIGHT = 8 => [IWD2],
        /// In Icewind Dale II, which has no half attacks.
        NINE = 9 => [IWD2],
        /// In Icewind Dale II, which has no half attacks.
        TEN = 10 => [IWD2],
    }

    /// A kit or school (`KIT.IDS`, with the two halves of the number swapped as in the file).
    pub struct Kit(u32) reads(IWD2: IcewindDale2Kits) {
        NONE = 0,
        BARBARIAN = 0x0000_4000,
        WILD_MAGE = 0x0000_8000,
        ABJURER = 0x0040_0000,
        CONJURER = 0x0080_0000,
        DIVINER = 0x0100_0000,
        ENCHANTER = 0x0200_0000,
        ILLUSIONIST = 0x0400_0000,
        INVOKER = 0x0800_0000,
        NECROMANCER = 0x1000_0000,
        TRANSMUTER = 0x2000_0000,
        TRUE_CLASS = 0x4000_0000,
        BERSERKER = 0x4001_0000,
        WIZARD_SLAYER = 0x4002_0000,
        KENSAI = 0x4003_0000,
        CAVALIER = 0x4004_0000,
        INQUISITOR = 0x4005_0000,
        UNDEAD_HUNTER = 0x4006_0000,
        ARCHER = 0x4007_0000,
        STALKER = 0x4008_0000,
        BEAST_MASTER = 0x4009_0000,
        ASSASSIN = 0x400a_0000,
        BOUNTY_HUNTER = 0x400b_0000,
        SWASHBUCKLER = 0x400c_0000,
        BLADE = 0x400d_0000,
        JESTER = 0x400e_0000,
        SKALD = 0x400f_0000,
        TOTEMIC_DRUID = 0x4010_0000,
        SHAPESHIFTER = 0x4011_0000,
        AVENGER = 0x4012_0000,
        PRIEST_OF_TALOS = 0x4013_0000,
        PRIEST_OF_HELM = 0x4014_0000,
        PRIEST_OF_LATHANDER = 0x4015_0000,
        /// In the games that have schools but no kits. Torment keeps a deity in the low half of the number.
        GENERALIST = 0x4000_0000 => [BG1.or(IWD).or(PST)],
        /// In the Enhanced Editions.
        BLACKGUARD = 0x4020_0000 => [ENHANCED],
        /// In the Enhanced Editions.
        SHADOWDANCER = 0x4021_0000 => [ENHANCED],
        /// In the Enhanced Editions.
        DWARVEN_DEFENDER = 0x4022_0000 => [ENHANCED],
        /// In the Enhanced Editions.
        DRAGON_DISCIPLE = 0x4023_0000 => [ENHANCED],
        /// In the Enhanced Editions.
        DARK_MOON_MONK = 0x4024_0000 => [ENHANCED],
        /// In the Enhanced Editions.
        SUN_SOUL_MONK = 0x4025_0000 => [ENHANCED],
        /// In the Enhanced Editions but Torment's.
        PRIEST_OF_TYR = 0x4028_0000 => [BGEE.or(BG2EE).or(IWDEE)],
        /// In Torment's Enhanced Edition.
        TORMENT_PRIEST_OF_TYR = 0x4027_0000 => [PSTEE, "PRIEST_OF_TYR"],
    }

    /// Whose side a creature is on (`EA.IDS`).
    pub struct Allegiance(u8) {
        ANYONE = 0,
        INANIMATE = 1,
        PC = 2,
        FAMILIAR = 3,
        ALLY = 4,
        CONTROLLED = 5,
        CHARMED = 6,
        GOOD_BUT_RED = 28,
        GOOD_BUT_BLUE = 29,
        GOOD_CUTOFF = 30,
        NOT_GOOD = 31,
        ANYTHING = 126,
        NEUTRAL = 128,
        NOT_NEUTRAL = 198,
        NOT_EVIL = 199,
        EVIL_CUTOFF = 200,
        EVIL_BUT_GREEN = 201,
        EVIL_BUT_BLUE = 202,
        ENEMY = 255,
        /// In Icewind Dale II.
        ENEMY_OF_EVIL = 20 => [IWD2],
        /// In Icewind Dale II.
        ARENA_PC = 253 => [IWD2],
        /// In Icewind Dale II.
        CHARMED_PC = 254 => [IWD2],
    }

    /// The broad kind of being (`GENERAL.IDS`).
    pub struct General(u8) {
        HUMANOID = 1,
        ANIMAL = 2,
        DEAD = 3,
        UNDEAD = 4,
        GIANT_HUMANOID = 5,
        FROZEN = 6,
        MONSTER = 255,
    }

    /// A race (`RACE.IDS`).
    pub struct Race(u8) reads(TORMENTS: TormentRace) {
        HUMAN = 1,
        ELF = 2,
        HALF_ELF = 3,
        DWARF = 4,
        HALFLING = 5,
        GNOME = 6,
        HALF_ORC = 7,
        NO_RACE = 255,
    }

    /// A class (`CLASS.IDS`).
    pub struct Class(u8) reads(IWD2: IcewindDale2Class) {
        MAGE = 1,
        FIGHTER = 2,
        CLERIC = 3,
        THIEF = 4,
        BARD = 5,
        PALADIN = 6,
        FIGHTER_MAGE = 7,
        FIGHTER_CLERIC = 8,
        FIGHTER_THIEF = 9,
        FIGHTER_MAGE_THIEF = 10,
        DRUID = 11,
        RANGER = 12,
        MAGE_THIEF = 13,
        CLERIC_MAGE = 14,
        CLERIC_THIEF = 15,
        FIGHTER_DRUID = 16,
        FIGHTER_MAGE_CLERIC = 17,
        CLERIC_RANGER = 18,
        SORCERER = 19,
        MONK = 20,
        SHAMAN = 21,
        NO_CLASS = 255,
    }

    /// [`Class`] as Icewind Dale II reads it.
    pub struct IcewindDale2Class(u8) {
        BARBARIAN = 1,
        BARD = 2,
        CLERIC = 3,
        DRUID = 4,
        FIGHTER = 5,
        MONK = 6,
        PALADIN = 7,
        RANGER = 8,
        ROGUE = 9,
        SORCERER = 10,
        WIZARD = 11,
        NO_CLASS = 255,
    }

    /// A sex or gender (`GENDER.IDS`).
    pub struct Gender(u8) {
        MALE = 1,
        FEMALE = 2,
        OTHER = 3,
        NEITHER = 4,
        BOTH = 5,
        SUMMONED = 6,
        ILLUSIONARY = 7,
        EXTRA = 8,
        SUMMONED_DEMON = 9,
    }

    /// An alignment (`ALIGNMEN.IDS`).
    pub struct Alignment(u8) {
        NONE = 0x0,
        LAWFUL_GOOD = 0x11,
        LAWFUL_NEUTRAL = 0x12,
        LAWFUL_EVIL = 0x13,
        NEUTRAL_GOOD = 0x21,
        NEUTRAL = 0x22,
        NEUTRAL_EVIL = 0x23,
        CHAOTIC_GOOD = 0x31,
        CHAOTIC_NEUTRAL = 0x32,
        CHAOTIC_EVIL = 0x33,
    }
}

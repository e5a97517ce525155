//! The flags and coded values of a spell's header.

use crate::binary::{coded, flags};
use crate::infinity::title::IWD2;

flags! {
    /// The properties of a [`Spell`](super::Spell).
    pub struct SpellFlags(u32) {
        BREAKS_SANCTUARY = 9,
        HOSTILE = 10,
        NO_LINE_OF_SIGHT = 11,
        ALLOW_SPOTTING = 12,
        OUTDOORS_ONLY = 13,
        /// Dead magic and wild surges do not touch it.
        NON_MAGICAL = 14,
        IGNORE_WILD_SURGE = 15,
        NON_COMBAT = 16,
        CAN_TARGET_INVISIBLE = 24,
        CASTABLE_WHEN_SILENCED = 25,
        /// In Icewind Dale II.
        SIMPLIFIED_DURATION = 14 => [IWD2],
    }

    /// Who cannot learn a [`Spell`](super::Spell): priests by alignment and class, and mages by school.
    pub struct Exclusions(u32) {
        CHAOTIC_PRIEST = 0,
        EVIL_PRIEST = 1,
        GOOD_PRIEST = 2,
        MORALLY_NEUTRAL_PRIEST = 3,
        LAWFUL_PRIEST = 4,
        ETHICALLY_NEUTRAL_PRIEST = 5,
        ABJURER = 6,
        CONJURER = 7,
        DIVINER = 8,
        ENCHANTER = 9,
        ILLUSIONIST = 10,
        INVOKER = 11,
        NECROMANCER = 12,
        TRANSMUTER = 13,
        /// Also every mage but the wild one.
        GENERALIST = 14,
        CLERIC_AND_PALADIN = 30,
        DRUID_AND_RANGER = 31,
    }
}

coded! {
    /// The kind of a [`Spell`](super::Spell).
    pub struct SpellType(u16) {
        SPECIAL = 0,
        WIZARD = 1,
        PRIEST = 2,
        PSIONIC = 3,
        INNATE = 4,
        SONG = 5,
    }

    /// The glow while a [`Spell`](super::Spell) is cast. Torment and Icewind Dale II have further ones.
    pub struct CastingAnimation(u16) {
        NONE = 0,
        NECROMANCY = 9,
        ALTERATION = 10,
        ENCHANTMENT = 11,
        ABJURATION = 12,
        ILLUSION = 13,
        CONJURATION = 14,
        INVOCATION = 15,
        DIVINATION = 16,
    }
}

//! Who cannot use an item.

use crate::Result;
use crate::binary::{Packed, Sink, Source, flags};
use crate::infinity::creature::IcewindDale2Kits;
use crate::infinity::title::{IWD2, TORMENTS};

flags! {
    /// Alignments, classes and races. A set bit means that they *cannot* use the item.
    ///
    /// "Morally neutral" is neither good nor evil; "ethically neutral" is neither lawful nor chaotic.
    pub struct Usability(u32) reads(TORMENTS: TormentUsability, IWD2: IcewindDale2Usability) {
        CHAOTIC = 0,
        EVIL = 1,
        GOOD = 2,
        MORALLY_NEUTRAL = 3,
        LAWFUL = 4,
        ETHICALLY_NEUTRAL = 5,
        BARD = 6,
        CLERIC = 7,
        CLERIC_MAGE = 8,
        CLERIC_THIEF = 9,
        CLERIC_RANGER = 10,
        FIGHTER = 11,
        FIGHTER_DRUID = 12,
        FIGHTER_MAGE = 13,
        FIGHTER_CLERIC = 14,
        FIGHTER_MAGE_CLERIC = 15,
        FIGHTER_MAGE_THIEF = 16,
        FIGHTER_THIEF = 17,
        MAGE = 18,
        MAGE_THIEF = 19,
        PALADIN = 20,
        RANGER = 21,
        THIEF = 22,
        ELF = 23,
        DWARF = 24,
        HALF_ELF = 25,
        HALFLING = 26,
        HUMAN = 27,
        GNOME = 28,
        MONK = 29,
        DRUID = 30,
        HALF_ORC = 31,
    }

    /// [`Usability`] as Torment and its Enhanced Edition read it.
    pub struct TormentUsability(u32) {
        CHAOTIC = 0,
        EVIL = 1,
        GOOD = 2,
        MORALLY_NEUTRAL = 3,
        LAWFUL = 4,
        ETHICALLY_NEUTRAL = 5,
        SENSATE = 6,
        PRIEST = 7,
        GODSMAN = 8,
        ANARCHIST = 9,
        CHAOSMAN = 10,
        FIGHTER = 11,
        NO_FACTION = 12,
        FIGHTER_MAGE = 13,
        DUSTMAN = 14,
        MERCYKILLER = 15,
        INDEP = 16,
        FIGHTER_THIEF = 17,
        MAGE = 18,
        MAGE_THIEF = 19,
        DAKKON = 20,
        FALL_FROM_GRACE = 21,
        THIEF = 22,
        VHAILOR = 23,
        IGNUS = 24,
        MORTE = 25,
        NORDOM = 26,
        HUMAN = 27,
        ANNAH = 28,
        NAMELESS_ONE = 30,
    }

    /// [`Usability`] as Icewind Dale II reads it.
    pub struct IcewindDale2Usability(u32) {
        BARBARIAN = 0,
        BARD = 1,
        CLERIC = 2,
        DRUID = 3,
        FIGHTER = 4,
        MONK = 5,
        PALADIN = 6,
        RANGER = 7,
        ROGUE = 8,
        SORCERER = 9,
        WIZARD = 10,
        CHAOTIC = 12,
        EVIL = 13,
        GOOD = 14,
        MORALLY_NEUTRAL = 15,
        LAWFUL = 16,
        ETHICALLY_NEUTRAL = 17,
        ELF = 23,
        DWARF = 24,
        HALF_ELF = 25,
        HALFLING = 26,
        HUMAN = 27,
        GNOME = 28,
        HALF_ORC = 29,
    }

    /// Kits. A set bit means that the kit *cannot* use the item. The bits are those of the
    /// `UNUSABLE` column in `KITLIST.2DA`.
    pub struct KitUsability(u32) reads(IWD2: IcewindDale2Kits) {
        BERSERKER = 0,
        WIZARD_SLAYER = 1,
        KENSAI = 2,
        CAVALIER = 3,
        INQUISITOR = 4,
        UNDEAD_HUNTER = 5,
        ABJURER = 6,
        CONJURER = 7,
        DIVINER = 8,
        ENCHANTER = 9,
        ILLUSIONIST = 10,
        INVOKER = 11,
        NECROMANCER = 12,
        TRANSMUTER = 13,
        NO_KIT = 14,
        ARCHER = 15,
        STALKER = 16,
        BEAST_MASTER = 17,
        ASSASSIN = 18,
        BOUNTY_HUNTER = 19,
        SWASHBUCKLER = 20,
        BLADE = 21,
        JESTER = 22,
        SKALD = 23,
        PRIEST_OF_TALOS = 24,
        PRIEST_OF_HELM = 25,
        PRIEST_OF_LATHANDER = 26,
        TOTEMIC_DRUID = 27,
        SHAPESHIFTER = 28,
        AVENGER = 29,
        BARBARIAN = 30,
        WILD_MAGE = 31,
    }
}

/// The four bytes of the kit mask lie between the required ability scores, the highest first.
pub(super) struct InterleavedKits;

impl InterleavedKits {
    const OFFSETS: [usize; 4] = [0x29, 0x2b, 0x2d, 0x2f];

    #[inline(always)]
    pub(super) fn read(source: &mut Source<'_>, (): ()) -> KitUsability {
        u32::from_be_bytes(Self::OFFSETS.map(|offset| source.at(offset, |source| u8::read(source, ())))).into()
    }

    #[inline(always)]
    pub(super) fn write(kits: &KitUsability, sink: &mut Sink<'_>, (): ()) -> Result<()> {
        let mut bytes = kits.bits().to_be_bytes().into_iter().zip(Self::OFFSETS);
        bytes.try_for_each(|(byte, offset)| sink.at(offset, |sink| byte.write(sink, ())))
    }
}

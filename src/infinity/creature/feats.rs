//! The feats of Icewind Dale II.

use super::{FeatRanks, Training};
use crate::binary::coded;

coded! {
    /// A feat of Icewind Dale II (`FEATS.IDS`).
    pub struct Feat(u8) {
        AEGIS_OF_RIME = 0, AMBIDEXTERITY = 1, AQUA_MORTIS = 2, ARMOR_PROFICIENCY = 3, ARMORED_ARCANA = 4,
        ARTERIAL_STRIKE = 5, BLIND_FIGHT = 6, BULLHEADED = 7, CLEAVE = 8, COMBAT_CASTING = 9,
        COURTEOUS_MAGOCRACY = 10, CRIPPLING_STRIKE = 11, DASH = 12, DEFLECT_ARROWS = 13, DIRTY_FIGHTING = 14,
        DISCIPLINE = 15, DODGE = 16, ENVENOM_WEAPON = 17, EXOTIC_BASTARD = 18, EXPERTISE = 19, EXTRA_RAGE = 20,
        EXTRA_SHAPESHIFTING = 21, EXTRA_SMITING = 22, EXTRA_TURNING = 23, FIENDSLAYER = 24, FORESTER = 25,
        GREAT_FORTITUDE = 26, HAMSTRING = 27, HERETICS_BANE = 28, HEROIC_INSPIRATION = 29, IMPROVED_CRITICAL = 30,
        IMPROVED_EVASION = 31, IMPROVED_INITIATIVE = 32, IMPROVED_TURNING = 33, IRON_WILL = 34,
        LIGHTNING_REFLEXES = 35, LINGERING_SONG = 36, LUCK_OF_HEROES = 37, MARTIAL_AXE = 38, MARTIAL_BOW = 39,
        MARTIAL_FLAIL = 40, MARTIAL_GREAT_SWORD = 41, MARTIAL_HAMMER = 42, MARTIAL_LARGE_SWORD = 43,
        MARTIAL_POLEARM = 44, MAXIMIZED_ATTACKS = 45, MERCANTILE_BACKGROUND = 46, POWER_ATTACK = 47,
        PRECISE_SHOT = 48, RAPID_SHOT = 49, RESIST_POISON = 50, SCION_OF_STORMS = 51, SHIELD_PROFICIENCY = 52,
        SIMPLE_CROSSBOW = 53, SIMPLE_MACE = 54, SIMPLE_MISSILE = 55, SIMPLE_QUARTERSTAFF = 56,
        SIMPLE_SMALL_BLADE = 57, SLIPPERY_MIND = 58, SNAKE_BLOOD = 59, SPELL_FOCUS_ENCHANTMENT = 60,
        SPELL_FOCUS_EVOCATION = 61, SPELL_FOCUS_NECROMANCY = 62, SPELL_FOCUS_TRANSMUTATION = 63,
        SPELL_PENETRATION = 64, SPIRIT_OF_FLAME = 65, STRONG_BACK = 66, STUNNING_FIST = 67, SUBVOCAL_CASTING = 68,
        TOUGHNESS = 69, TWO_WEAPON_FIGHTING = 70, WEAPON_FINESSE = 71, WILD_SHAPE_BOAR = 72,
        WILD_SHAPE_PANTHER = 73, WILD_SHAPE_SHAMBLER = 74,
    }
}

impl Feat {
    /// Which of the three numbers of [`Training::feats`] has its bit, and that bit.
    fn place(self) -> (usize, u32) {
        (usize::from(self.0 / 32), 1 << (self.0 % 32))
    }
}

impl Training {
    /// Whether it has the feat.
    pub fn has_feat(&self, feat: Feat) -> bool {
        let (index, bit) = feat.place();
        self.feats.get(index).is_some_and(|bits| bits & bit != 0)
    }

    /// Gives or takes a feat. One that has ranks gets at least the first, or loses them all.
    pub fn set_feat(&mut self, feat: Feat, has_it: bool) {
        let (index, bit) = feat.place();
        if let Some(bits) = self.feats.get_mut(index) {
            *bits = if has_it { *bits | bit } else { *bits & !bit };
        }
        if let Some(rank) = self.feat_ranks.of(feat) {
            *rank = if has_it { 1.max(*rank) } else { 0 };
        }
    }

    pub(super) fn rank(&self, feat: Feat) -> u8 {
        self.feat_ranks.clone().of(feat).map_or(0, |rank| *rank)
    }

    pub(super) fn set_rank(&mut self, feat: Feat, rank: u8) {
        self.set_feat(feat, rank > 0);
        self.feat_ranks.of(feat).into_iter().for_each(|own| *own = rank);
    }
}

impl FeatRanks {
    fn of(&mut self, feat: Feat) -> Option<&mut u8> {
        Some(match feat {
            Feat::MARTIAL_BOW => &mut self.bow,
            Feat::SIMPLE_CROSSBOW => &mut self.crossbow,
            Feat::SIMPLE_MISSILE => &mut self.missile,
            Feat::MARTIAL_AXE => &mut self.axe,
            Feat::SIMPLE_MACE => &mut self.mace,
            Feat::MARTIAL_FLAIL => &mut self.flail,
            Feat::MARTIAL_POLEARM => &mut self.polearm,
            Feat::MARTIAL_HAMMER => &mut self.hammer,
            Feat::SIMPLE_QUARTERSTAFF => &mut self.quarterstaff,
            Feat::MARTIAL_GREAT_SWORD => &mut self.great_sword,
            Feat::MARTIAL_LARGE_SWORD => &mut self.large_sword,
            Feat::SIMPLE_SMALL_BLADE => &mut self.small_blade,
            Feat::TOUGHNESS => &mut self.toughness,
            Feat::ARMORED_ARCANA => &mut self.armored_arcana,
            Feat::CLEAVE => &mut self.cleave,
            Feat::ARMOR_PROFICIENCY => &mut self.armor_proficiency,
            Feat::SPELL_FOCUS_ENCHANTMENT => &mut self.enchantment,
            Feat::SPELL_FOCUS_EVOCATION => &mut self.evocation,
            Feat::SPELL_FOCUS_NECROMANCY => &mut self.necromancy,
            Feat::SPELL_FOCUS_TRANSMUTATION => &mut self.transmutation,
            Feat::SPELL_PENETRATION => &mut self.spell_penetration,
            Feat::EXTRA_RAGE => &mut self.extra_rage,
            Feat::EXTRA_SHAPESHIFTING => &mut self.extra_wild_shape,
            Feat::EXTRA_SMITING => &mut self.extra_smiting,
            Feat::EXTRA_TURNING => &mut self.extra_turning,
            Feat::EXOTIC_BASTARD => &mut self.bastard_sword,
            _ => return None,
        })
    }
}

/// Takes the names of feats beside the three numbers, or in their place.
#[cfg(feature = "serde")]
pub(super) fn spelled<'a, R>(
    _: &R,
    node: crate::tree::Node<'a>,
    context: &crate::tree::Context,
) -> crate::Result<crate::tree::Node<'a>> {
    use crate::binary::Named;
    use crate::tree::Node;

    let (names, numbers): (Vec<Node<'a>>, Vec<Node<'a>>) =
        node.into_list()?.into_iter().partition(|it| it.as_str().is_some());
    let mut numbers: Vec<u32> = Node::List(numbers).map_list(u32::try_from)?;
    numbers.resize(numbers.len().max(3), 0);
    for name in names {
        let (index, bit) = Feat(Feat::NAMES.load(name, &(0..=0), context)? as u8).place();
        numbers[index] |= bit;
    }
    Ok(Node::List(numbers.into_iter().map(Node::int).collect()))
}

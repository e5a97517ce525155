//! The parts of a creature's header that only the Icewind Dale games have.

use super::{IcewindDale2Class, Race};
use crate::Name;
use crate::binary::{Unknown, flags, record};
use crate::infinity::kinds;
use crate::infinity::{Bool, Orientation, Point, ResRef};

record! {
    /// What the scripts of Icewind Dale I and II keep on a creature.
    pub struct IcewindScripting {
        /// Whether it starts out hidden.
        pub is_hidden: Bool<u8>,
        /// Whether its death sets the variable `<script name>_DEAD`.
        pub sets_death_variable: Bool<u8>,
        /// Whether its death adds to a `KILL_…_CNT` variable.
        pub counts_kills: Bool<u8>,
        _0x03: Unknown<1>,
        /// The values of `SetInternal`.
        pub internals: [i16; 5],
        /// A variable that is set to 1 when it dies.
        pub set_on_death: Name,
        /// A variable that grows by 1 when it dies.
        pub incremented_on_death: Name,
        /// Whether the engine has recorded where it first stood.
        pub has_saved_location: Bool<u16>,
        /// Where it returns to.
        pub saved_position: Point,
        /// The way that it faces there.
        pub saved_orientation: Orientation,
        _0x56: Unknown<15>,
    }
}

record! {
    /// The state of a creature that only Icewind Dale II stores.
    pub struct IcewindDale2State {
        /// How transparent it becomes when it fades.
        pub fade_amount: u8,
        /// How fast it fades.
        pub fade_speed: u8,
        /// Special rules that apply to it.
        pub special_flags: SpecialFlags,
        /// Whether it can be seen.
        pub visibility: u8,
        _0x04: Unknown<2>,
        /// Skill points not yet spent.
        pub skill_points: u8,
        _0x07: Unknown<124>,
    }
}

flags! {
    /// Special rules for a creature of Icewind Dale II.
    pub struct SpecialFlags(u8) {
        /// It never loses concentration or morale.
        MENTAL_FORTITUDE = 0,
        IMMUNE_TO_CRITICAL_HITS = 1,
        CANNOT_BE_PALADIN = 2,
        CANNOT_BE_MONK = 3,
    }
}

record! {
    /// The base saving throw bonuses of Icewind Dale II.
    pub struct IcewindDale2Saves {
        /// The fortitude save.
        pub fortitude: i8 = 2,
        /// The reflex save.
        pub reflex: i8,
        /// The will save.
        pub will: i8,
    }
}

record! {
    /// The levels of a creature of Icewind Dale II.
    pub struct ClassLevels {
        /// The sum of the others.
        pub total: u8 => ClassLevels::sum,
        /// Levels as a barbarian.
        pub barbarian: u8,
        /// Levels as a bard.
        pub bard: u8,
        /// Levels as a cleric.
        pub cleric: u8,
        /// Levels as a druid.
        pub druid: u8,
        /// Levels as a fighter.
        pub fighter: u8,
        /// Levels as a monk.
        pub monk: u8,
        /// Levels as a paladin.
        pub paladin: u8,
        /// Levels as a ranger.
        pub ranger: u8,
        /// Levels as a rogue.
        pub rogue: u8,
        /// Levels as a sorcerer.
        pub sorcerer: u8,
        /// Levels as a wizard.
        pub wizard: u8,
        _0x0c: Unknown<22>,
    }
}

impl ClassLevels {
    /// Each class in which there is a level, and that level.
    pub fn iter(&self) -> impl Iterator<Item = (IcewindDale2Class, u8)> + use<> {
        let levels = self.clone().each_mut().map(|level| *level);
        (1..).map(IcewindDale2Class).zip(levels).filter(|(_, level)| *level > 0)
    }

    fn each_mut(&mut self) -> [&mut u8; 11] {
        let Self { barbarian, bard, cleric, druid, fighter, monk, paladin, ranger, rogue, sorcerer, wizard, .. } = self;
        [barbarian, bard, cleric, druid, fighter, monk, paladin, ranger, rogue, sorcerer, wizard]
    }

    /// Level 1 in one class.
    pub(super) fn first_in(class: IcewindDale2Class) -> Self {
        let mut levels = Self::default();
        (1..).zip(levels.each_mut()).for_each(|(code, level)| *level = (code == class.0).into());
        levels.completed(&[])
    }

    /// What [`total`](Self::total) has to be.
    pub(crate) fn sum(&self) -> u8 {
        self.iter().fold(0, |sum, (_, level)| sum.saturating_add(level))
    }

    /// What a creature's `class_mask` has to be.
    pub(crate) fn mask(&self) -> u16 {
        self.iter().map(|(class, _)| 1 << (class.0 - 1)).sum()
    }
}

record! {
    /// The feats and skills of a creature of Icewind Dale II, and the fields stored among them.
    pub struct Training {
        /// The team script (BCS).
        #[names(kinds::SCRIPT)]
        pub team_script: ResRef,
        /// Special script 1 (BCS).
        #[names(kinds::SCRIPT)]
        pub special_script: ResRef,
        /// The enchantment of its natural attacks.
        pub enchantment: u8,
        _0x11: Unknown<3>,
        /// One bit for each feat that it has, as [`set_feat`](Self::set_feat) sets them. The default is a fighter's.
        #[spelled(super::feats::spelled)]
        pub feats: [u32; 3] = [0x8, 0x3f0_1fc0, 0],
        _0x20: Unknown<12>,
        /// How often it has taken the feats that can be taken again.
        pub feat_ranks: FeatRanks,
        _0x46: Unknown<38>,
        /// The ranks in each skill.
        pub skills: IcewindDale2Skills,
        _0x7c: Unknown<50>,
        /// The challenge rating (`MONCRATE.2DA`).
        pub challenge_rating: u8 = 1,
        /// A ranger's favoured enemies.
        pub favored_enemies: [Race; 8] = [Race::NO_RACE; 8],
        /// The subrace (`SUBRACE.IDS`).
        pub subrace: u8,
        _0xb8: Unknown<1>,
    }
}

record! {
    /// The ranks in the feats of Icewind Dale II that can be taken more than once.
    pub struct FeatRanks {
        /// Weapon proficiency: bow.
        pub bow: u8 = 1,
        /// Weapon proficiency: crossbow.
        pub crossbow: u8 = 1,
        /// Weapon proficiency: missile.
        pub missile: u8 = 1,
        /// Weapon proficiency: axe.
        pub axe: u8 = 1,
        /// Weapon proficiency: mace.
        pub mace: u8 = 1,
        /// Weapon proficiency: flail.
        pub flail: u8 = 1,
        /// Weapon proficiency: polearm.
        pub polearm: u8 = 1,
        /// Weapon proficiency: hammer.
        pub hammer: u8 = 1,
        /// Weapon proficiency: quarterstaff.
        pub quarterstaff: u8 = 1,
        /// Weapon proficiency: great sword.
        pub great_sword: u8 = 1,
        /// Weapon proficiency: large sword.
        pub large_sword: u8 = 1,
        /// Weapon proficiency: small blade.
        pub small_blade: u8 = 1,
        /// Ranks of toughness.
        pub toughness: u8,
        /// Ranks of armoured arcana.
        pub armored_arcana: u8,
        /// Ranks of cleave.
        pub cleave: u8,
        /// Ranks of armour proficiency.
        pub armor_proficiency: u8 = 3,
        /// Spell focus: enchantment.
        pub enchantment: u8,
        /// Spell focus: evocation.
        pub evocation: u8,
        /// Spell focus: necromancy.
        pub necromancy: u8,
        /// Spell focus: transmutation.
        pub transmutation: u8,
        /// Ranks of spell penetration.
        pub spell_penetration: u8,
        /// Ranks of extra rage.
        pub extra_rage: u8,
        /// Ranks of extra wild shape.
        pub extra_wild_shape: u8,
        /// Ranks of extra smiting.
        pub extra_smiting: u8,
        /// Ranks of extra turning.
        pub extra_turning: u8,
        /// Weapon proficiency: bastard sword.
        pub bastard_sword: u8,
    }
}

record! {
    /// The ranks in the skills of Icewind Dale II.
    pub struct IcewindDale2Skills {
        /// Ranks in alchemy.
        pub alchemy: u8,
        /// Ranks in animal empathy.
        pub animal_empathy: u8,
        /// Ranks in bluff.
        pub bluff: u8,
        /// Ranks in concentration.
        pub concentration: u8,
        /// Ranks in diplomacy.
        pub diplomacy: u8,
        /// Ranks in disable device.
        pub disable_device: u8,
        /// Ranks in hide.
        pub hide: u8,
        /// Ranks in intimidate.
        pub intimidate: u8,
        /// Ranks in knowledge arcana.
        pub knowledge_arcana: u8,
        /// Ranks in move silently.
        pub move_silently: u8,
        /// Ranks in open lock.
        pub open_lock: u8,
        /// Ranks in pick pocket.
        pub pick_pocket: u8,
        /// Ranks in search.
        pub search: u8,
        /// Ranks in spellcraft.
        pub spellcraft: u8,
        /// Ranks in use magic device.
        pub use_magic_device: u8,
        /// Ranks in wilderness lore.
        pub wilderness_lore: u8,
    }
}

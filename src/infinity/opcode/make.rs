//! Typed ways to make the effects that are used most.

use super::wording::{Blank, values};
use crate::binary::coded;
use crate::error::error;
use crate::infinity::{Effect, EffectTarget, ResRef, SavingThrow, Timing, Title, opcode};
use crate::{Result, StrRef};

coded! {
    /// The kind of damage that an effect deals.
    pub struct DamageKind(u16) {
        CRUSHING = 0,
        ACID = 0x1,
        COLD = 0x2,
        ELECTRICITY = 0x4,
        FIRE = 0x8,
        PIERCING = 0x10,
        POISON = 0x20,
        MAGIC = 0x40,
        MISSILE = 0x80,
        SLASHING = 0x100,
        MAGICAL_FIRE = 0x200,
        MAGICAL_COLD = 0x400,
        /// Not lethal.
        STUNNING = 0x800,
        /// Icewind Dale only.
        SOUL_EATER = 0x1000,
        /// Icewind Dale II only.
        DISEASE = 0x4000,
    }
}

/// A number of a creature that an effect can change, with the same opcode in every game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u32)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Stat {
    Strength = opcode::STRENGTH,
    Dexterity = opcode::DEXTERITY,
    Constitution = opcode::CONSTITUTION,
    Intelligence = opcode::INTELLIGENCE,
    Wisdom = opcode::WISDOM,
    Charisma = opcode::CHARISMA,
    MaxHitPoints = opcode::MAX_HIT_POINTS,
    /// The base THAC0; in Icewind Dale II, the attack bonus. Adding to it is good in both.
    ToHit = opcode::BASE_THAC0,
    /// The classic Baldur's Gate and Torment do not add to it, but set it.
    Movement = opcode::MOVEMENT,
    /// In Icewind Dale II, knowledge of the arcane.
    Lore = opcode::LORE,
    MoveSilently = opcode::MOVE_SILENTLY,
    OpenLocks = opcode::OPEN_LOCKS,
    FindTraps = opcode::FIND_TRAPS,
    PickPockets = opcode::PICK_POCKETS,
    AcidResistance = opcode::ACID_RESISTANCE,
    ColdResistance = opcode::COLD_RESISTANCE,
    ElectricityResistance = opcode::ELECTRICITY_RESISTANCE,
    FireResistance = opcode::FIRE_RESISTANCE,
    MagicResistance = opcode::MAGIC_RESISTANCE,
    MagicDamageResistance = opcode::MAGIC_DAMAGE_RESISTANCE,
    CrushingResistance = opcode::CRUSHING_RESISTANCE,
    MissileResistance = opcode::MISSILE_RESISTANCE,
    PiercingResistance = opcode::PIERCING_RESISTANCE,
    SlashingResistance = opcode::SLASHING_RESISTANCE,
}

/// How an effect changes a [`Stat`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Change {
    /// Adds a bonus, or a penalty if it is negative.
    Add(i32),
    /// Sets it.
    Set(i32),
    /// Sets it to a percentage of what it was. Most games cannot do so for magic resistance, and Icewind Dale II
    /// cannot for lore and for some resistances.
    Percent(i32),
}

/// Effects that happen once, to whom an ability is aimed at.
impl Effect {
    fn once(opcode: u32, parameter_1: i32, parameter_2: i32) -> Self {
        let mut effect = Self::new(opcode, EffectTarget::PRESET_TARGET, Timing::PERMANENT);
        (effect.parameter_1, effect.parameter_2) = (parameter_1, parameter_2);
        effect
    }

    fn rolling(mut self, dice: u16, sides: u16) -> Self {
        (self.dice_thrown, self.dice_sides) = (dice.into(), sides.into());
        self
    }

    fn naming(mut self, resource: ResRef) -> Self {
        self.resource = resource;
        self
    }

    /// Damage of so many `dice` with so many `sides`, plus a `bonus`.
    pub fn damage(kind: DamageKind, dice: u16, sides: u16, bonus: i32) -> Self {
        Self::once(opcode::DAMAGE, bonus, i32::from(kind.0) << 16).rolling(dice, sides)
    }

    /// Healing, rolled in the same way.
    pub fn healing(dice: u16, sides: u16, bonus: i32) -> Self {
        Self::once(opcode::HIT_POINTS, bonus, 0).rolling(dice, sides)
    }

    /// Casts a spell instantly, at the level of the user.
    pub fn cast_spell(spell: ResRef) -> Self {
        Self::once(opcode::CAST_SPELL, 0, 1).naming(spell)
    }

    /// Displays a string in the message window.
    pub fn display_string(string: StrRef) -> Self {
        Self::once(opcode::DISPLAY_STRING, string.0 as i32, 0)
    }

    /// Poison that deals its `damage` each second, for so many `seconds`.
    pub fn poison(damage: u16, seconds: u32) -> Self {
        Self::once(opcode::POISON, damage.into(), 2).lasting(seconds)
    }
}

/// Effects that last. Each is made for an item's `equipped_effects`; [`lasting`](Self::lasting) fits it for an ability.
impl Effect {
    fn worn(opcode: u32, parameter_1: i32, parameter_2: i32) -> Self {
        let mut effect = Self::once(opcode, parameter_1, parameter_2).on(EffectTarget::SELF);
        effect.timing = Timing::WHILE_EQUIPPED;
        effect
    }

    /// Changes an ability score, a skill or a resistance.
    pub fn stat(stat: Stat, change: Change) -> Self {
        match change {
            Change::Add(amount) => Self::worn(stat as u32, amount, 0),
            Change::Set(amount) => Self::worn(stat as u32, amount, 1),
            Change::Percent(amount) => Self::worn(stat as u32, amount, 2),
        }
    }

    /// Improves the armour class against all attacks.
    pub fn armor_class_bonus(bonus: i32) -> Self {
        Self::worn(opcode::ARMOR_CLASS, bonus, 0)
    }

    /// Gives an armour class as a suit of armour does. In Icewind Dale II, `value` is the suit's bonus.
    pub fn armor(value: i32, title: Title) -> Self {
        Self::worn(opcode::ARMOR_CLASS, value, if title == Title::IcewindDale2 { 1 } else { 16 })
    }

    /// Restores a hit point every so many `seconds`.
    pub fn regeneration(seconds: u16) -> Self {
        Self::worn(opcode::REGENERATION, seconds.into(), 3)
    }

    /// Immunity to every effect that has an opcode.
    pub fn immunity_to_effect(opcode: u32) -> Self {
        Self::worn(opcode::IMMUNITY_TO_EFFECT, 0, opcode as i32)
    }

    /// Immunity to one spell. The classic Baldur's Gate and Torment do not have it.
    pub fn immunity_to_spell(spell: ResRef) -> Self {
        Self::worn(opcode::IMMUNITY_TO_SPELL, -1, 0).naming(spell)
    }

    /// An icon on the portrait, by a name such as `hasted` or `protected from fire`.
    ///
    /// # Errors
    ///
    /// If the game has no such icon. The error lists those that it has.
    pub fn portrait_icon(name: &str, title: Title) -> Result<Self> {
        let icons = values(Blank { field: "2", meaning: "icon" }, title.games());
        let Some(&(icon, _)) = icons.iter().find(|(_, other)| other.eq_ignore_ascii_case(name)) else {
            let known: Vec<String> = icons.into_iter().map(|(_, name)| name).collect();
            return Err(error!(NotFound, "{title} has no portrait icon `{name}`; it has {}", known.join(", ")));
        };
        Ok(Self::worn(opcode::PORTRAIT_ICON, 0, icon as i32))
    }
}

/// Ways to adjust an effect.
impl Effect {
    /// Makes it last so many `seconds`, on whom the ability is aimed at. A round has six.
    #[must_use]
    pub fn lasting(mut self, seconds: u32) -> Self {
        (self.timing, self.duration) = (Timing::LIMITED, seconds);
        self.on(EffectTarget::PRESET_TARGET)
    }

    /// Makes it affect another `target`.
    #[must_use]
    pub fn on(mut self, target: EffectTarget) -> Self {
        self.target = target;
        self
    }

    /// Makes it apply in so many cases out of a hundred.
    #[must_use]
    pub fn with_chance(mut self, percent: u8) -> Self {
        // Both ends of the range count, and 100 is never rolled.
        (self.probability_min, self.probability_max) = match percent {
            0 => (100, 100),
            1..100 => (0, u16::from(percent) - 1),
            _ => (0, 100),
        };
        self
    }

    /// Lets the target avoid it with a saving throw, to which `bonus` is added. Icewind Dale II adds it to the
    /// difficulty instead. In the classic Torment a save only halves damage, unless the resource is `NEG`.
    #[must_use]
    pub fn with_save(mut self, save: impl Into<SavingThrow>, bonus: i32) -> Self {
        (self.saving_throw, self.saving_throw_bonus) = (save.into(), bonus);
        self
    }
}

//! What a new creature is in each variant.

use super::inventory::TORMENT_EE_SLOT_COUNT;
use super::{Class, ClassLevels, Creature, IcewindDale2Class, SpellKind, SpellLevel, Variant};
use crate::infinity::EffectFormat;

pub(super) const HUMAN_FIGHTER: u32 = 0x6100;

impl Creature {
    /// A human fighter of level 1 in the terms of the variant, as JSON with only a `variant` gives.
    ///
    /// `Default` has nothing that depends on the variant, not even a level.
    pub fn new(variant: Variant) -> Self {
        Self { variant, ..Self::default() }.completed(&[])
    }

    /// What a creature in an area or a save of the `games` starts as, before the rest follows.
    #[cfg(feature = "serde")]
    pub(crate) fn embedded_in(games: crate::binary::Games) -> Box<Self> {
        let own = Variant::ALL.iter().find(|variant| variant.games() == games);
        Box::new(Self { variant: own.copied().unwrap_or_default(), ..Self::default() })
    }

    /// A value for a field that Icewind Dale II does not have.
    pub(super) fn second_edition<T>(&self, value: T) -> Option<T> {
        (!self.variant.is_third_edition()).then_some(value)
    }
}

/// Torment has none of the other games' animations; these are its commonest.
pub(super) fn animation(creature: &Creature) -> u32 {
    match creature.variant {
        Variant::V1_2 => 0xe01e,
        Variant::V1_0TormentEe => 0xf006,
        _ => HUMAN_FIGHTER,
    }
}

/// Every game reads the short form, so the long one is only for effects that need it.
pub(super) fn effect_format(creature: &Creature) -> EffectFormat {
    let is_needed = creature.effects.iter().any(|effect| effect.extension.is_some());
    if is_needed || creature.variant == Variant::V1_0TormentEe { EffectFormat::LONG } else { EffectFormat::SHORT }
}

pub(super) fn proficiencies(creature: &Creature) -> Option<[u8; 15]> {
    let mut proficiencies = [0; 15];
    if creature.variant == Variant::V1_0TormentEe {
        proficiencies[14] = TORMENT_EE_SLOT_COUNT;
    }
    creature.second_edition(proficiencies)
}

pub(super) fn class_levels(creature: &Creature) -> Option<ClassLevels> {
    creature.variant.is_third_edition().then(|| ClassLevels::first_in(creature.class.into()))
}

pub(super) fn class(creature: &Creature) -> Class {
    let first = creature.class_levels.iter().flat_map(ClassLevels::iter).map(|(class, _)| class).next();
    creature.second_edition(Class::FIGHTER).unwrap_or(first.unwrap_or(IcewindDale2Class::FIGHTER).into())
}

/// The games give a spell a slot only in a level that the creature lists.
pub(super) fn spell_levels(creature: &Creature) -> Vec<SpellLevel> {
    let books = [(SpellKind::PRIEST, 7), (SpellKind::WIZARD, 9), (SpellKind::INNATE, 1)];
    let levels = books.into_iter().flat_map(|(kind, count)| (0..count).map(move |level| SpellLevel::new(kind, level)));
    creature.second_edition(levels).into_iter().flatten().collect()
}

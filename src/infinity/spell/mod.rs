//! Spells: the SPL format.

mod ability;
mod codes;

pub use ability::{Ability, SpellAbilityFlags};
pub use codes::{CastingAnimation, Exclusions, SpellFlags, SpellType};

use super::model::{model, variants};
use super::title::{IWD2, MOST_GAMES, PST};
use super::usable::usable;
use super::{Effect, ResRef, kinds};
use crate::StrRef;
use crate::binary::{Derived, Games, Layout, Noted, Unknown, record};

variants! {
    /// The version of a [`Spell`].
    pub enum Variant {
        /// Every game but Icewind Dale II.
        V1 = (b"SPL V1  ", "V1", MOST_GAMES.or(PST)),
        /// Icewind Dale II.
        V2_0 = (b"SPL V2.0", "V2.0", IWD2),
    }
}

record! {
    /// A spell, or an ability that is cast like one.
    ///
    /// ```
    /// use candlekeep::infinity::opcode::DamageKind;
    /// use candlekeep::infinity::{Effect, spell};
    /// use candlekeep::{Creature, Format, Spell};
    ///
    /// let mut ability = spell::Ability::default();
    /// ability.effects.push(Effect::damage(DamageKind::COLD, 2, 6, 0));
    /// let mut frost = Spell::default();
    /// frost.level = 2;
    /// frost.abilities.push(ability);
    /// assert_eq!(Spell::from_bytes(&frost.to_bytes()?)?, frost);
    ///
    /// let mut mage = Creature::default();
    /// mage.learn("FROST".parse()?, &frost)?;
    /// assert_eq!(mage.known_spells[0].level, 1);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct Spell: Root(variant: Variant)[if variant == Variant::V1 { 0x72 } else { 0x82 }] {
        /// The version.
        #[with(Variant, variant)]
        pub variant: Variant,
        /// The name.
        pub name: StrRef,
        /// Where an item has its identified name. The games do not use it.
        #[used(|_| false)]
        pub identified_name: StrRef,
        /// The sound when the casting is complete (WAV).
        #[names(kinds::SOUND)]
        pub completion_sound: ResRef,
        /// Its properties.
        pub flags: SpellFlags,
        /// Decides which book it goes in, and what makes it fail.
        pub spell_type: SpellType = SpellType::WIZARD,
        /// Who *cannot* learn it.
        pub excluded: Exclusions,
        /// The glow while it is cast.
        pub casting_animation: CastingAnimation,
        _0x24: Unknown<1>,
        /// The school of magic (`MSCHOOL.2DA`).
        pub school: u8,
        _0x26: Unknown<1>,
        /// The secondary type (`MSECTYPE.2DA`).
        pub secondary_type: u8,
        _0x28: Unknown<12>,
        /// The level, counting from 1.
        pub level: u32 = 1,
        /// Where an item has the size of its stack. The games do not use it.
        pub max_stack: u16 = 1,
        /// The icon in the spell book (BAM).
        #[names(kinds::ICON)]
        pub icon: ResRef,
        _0x42: Unknown<14>,
        /// The description.
        pub description: StrRef,
        /// Where an item has its identified description. The games do not use it.
        #[used(|_| false)]
        pub identified_description: StrRef,
        /// Where an item has the picture beside its description (BAM). The games do not use it.
        #[names(kinds::ICON)]
        #[used(|_| false)]
        pub description_icon: ResRef,
        _0x60: Unknown<4>,
        _sections: Derived<14>,
        /// What only Icewind Dale II stores.
        #[only(variant == Variant::V2_0)]
        pub duration: Option<SimplifiedDuration>,
        /// What it does at each level of its caster, from the lowest up. The game takes the last one that fits.
        #[stored(Apart)]
        pub abilities: Vec<Ability>,
        /// What happens as the casting starts.
        #[stored(Apart)]
        #[element(|_, _, _| Effect::new(0, super::EffectTarget::SELF, super::Timing::PERMANENT))]
        pub casting_effects: Vec<Effect>,
        #[stored(Apart)]
        _layout: Layout<Spell>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

record! {
    /// The duration of a spell's effects in Icewind Dale II, if it has [`SpellFlags::SIMPLIFIED_DURATION`].
    pub struct SimplifiedDuration {
        /// The rounds for each level of the caster.
        pub rounds_per_level: u8,
        /// The rounds that are added to those.
        pub rounds: u8,
        _0x02: Unknown<14>,
    }
}

usable!(Spell, casting_effects as CASTING_EFFECTS);

model! {
    Spell, spaces: "file", "effects";

    fn form(&self) -> Games {
        self.variant.games()
    }
}

//! A spell's abilities, also known as extended headers.

use crate::binary::{Derived, Unknown, flags, record};
use crate::infinity::item::{AbilityLocation, AbilityTarget, AttackType};
use crate::infinity::{Effect, ResRef, kinds};

record! {
    /// What a [`Spell`](super::Spell) does from one level of its caster on.
    pub struct Ability[0x28] {
        /// How it is delivered.
        pub attack_type: AttackType = AttackType::MELEE,
        /// Its properties.
        pub flags: SpellAbilityFlags,
        /// Where its button appears.
        pub location: AbilityLocation = AbilityLocation::SPELL,
        _0x03: Unknown<1>,
        /// The icon on its button (BAM).
        #[names(kinds::ICON)]
        pub icon: ResRef,
        /// What it can be aimed at.
        pub target: AbilityTarget = AbilityTarget::LIVING_ACTOR,
        /// How many targets one casting reaches.
        pub target_count: u8,
        /// The range in feet.
        pub range: u16 = 30,
        /// The least level of the caster.
        pub min_level: u16 = 1,
        /// The casting time, in tenths of a round.
        pub casting_time: u16,
        /// The uses a day. The games do not use it, nor the four fields below.
        pub times_per_day: u16,
        /// The sides of each damage die.
        pub dice_sides: u16,
        /// The number of damage dice.
        pub dice_thrown: u16,
        /// Added to the damage.
        pub damage_bonus: i16,
        /// The kind of damage.
        pub damage_type: u16 = 1,
        _effects_range: Derived<4>,
        /// The charges. The games do not use it, nor the next field.
        pub charges: u16 = 1,
        /// What happens when the charges run out.
        pub depletion: u16 = 1,
        /// The projectile (`MISSILE.IDS`); 1 is none.
        pub projectile: u16 = 1,
        /// What it does. The order matters to the game.
        #[stored(Apart)]
        pub effects: Vec<Effect>,
    }
}

flags! {
    /// The properties of a spell's [`Ability`].
    pub struct SpellAbilityFlags(u8) {
        /// Torment only.
        FRIENDLY = 2,
    }
}

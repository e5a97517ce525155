//! An item's abilities, also known as extended headers.

use crate::binary::{Derived, coded, flags, record};
use crate::infinity::kinds;
use crate::infinity::{Bool, Effect, ResRef};

record! {
    /// One way to use an [`Item`](super::Item): a swing, a shot, a charge.
    pub struct Ability[0x38] {
        /// How it is delivered.
        pub attack_type: AttackType = AttackType::MELEE,
        /// Whether the item must be identified first.
        pub identification: Identification,
        /// Where its button appears.
        pub location: AbilityLocation = AbilityLocation::WEAPON => |ability| {
            if ability.attack_type == AttackType::MAGICAL { AbilityLocation::ITEM } else { AbilityLocation::WEAPON }
        },
        /// The sides of each die of the alternative damage.
        pub alternative_dice_sides: u8,
        /// The icon on its button (BAM).
        #[names(kinds::ICON)]
        pub icon: ResRef,
        /// What it can be aimed at.
        pub target: AbilityTarget = AbilityTarget::LIVING_ACTOR,
        /// How many targets one charge reaches.
        pub target_count: u8,
        /// The range in feet.
        pub range: u16 = 1 => |ability| if ability.attack_type.shoots() { 100 } else { 1 },
        /// The launcher that ammunition needs.
        pub launcher: Launcher,
        /// The number of dice of the alternative damage.
        pub alternative_dice_thrown: u8,
        /// The speed factor: lower is faster.
        pub speed_factor: u8,
        /// Added to the alternative damage.
        pub alternative_damage_bonus: i8,
        /// Added to the attack roll. 32767 always hits.
        pub thac0_bonus: i16,
        /// The sides of each damage die.
        pub dice_sides: u8,
        /// The school of magic (`MSCHOOL.2DA`).
        pub school: u8,
        /// The number of damage dice.
        pub dice_thrown: u8,
        /// The secondary type (`MSECTYPE.2DA`).
        pub secondary_type: u8,
        /// Added to the damage.
        pub damage_bonus: i16,
        /// The kind of damage.
        pub damage_type: DamageType = DamageType::PIERCING => |ability| {
            if ability.attack_type.shoots() { DamageType::MISSILE } else { DamageType::PIERCING }
        },
        _effects_range: Derived<4>,
        /// The charges when full; 0 for no limit.
        pub max_charges: u16,
        /// What happens when the charges run out.
        pub depletion: Depletion = Depletion::VANISHES,
        /// Its properties.
        pub flags: AbilityFlags = AbilityFlags::STRENGTH_BONUS => |ability| {
            if ability.attack_type == AttackType::MELEE { AbilityFlags::STRENGTH_BONUS } else { AbilityFlags::empty() }
        },
        /// The projectile (`MISSILE.IDS`); 1 is none.
        pub projectile: u16 = 1,
        /// How often each swing is shown.
        pub melee_animation: MeleeAnimation,
        /// Whether it is shown as shooting a bow.
        pub is_arrow: Bool<u16>,
        /// Whether it is shown as shooting a crossbow.
        pub is_bolt: Bool<u16>,
        /// Whether it is shown as using a sling.
        pub is_bullet: Bool<u16>,
        /// What it does on a hit or a use. The order matters to the game.
        #[stored(Apart)]
        pub effects: Vec<Effect>,
    }
}

impl Ability {
    /// An ability with the button, range, kind of damage and flags that are usual for its attack type.
    pub fn new(attack_type: AttackType) -> Self {
        Self { attack_type, ..Self::default() }.completed(&[])
    }
}

impl AttackType {
    fn shoots(self) -> bool {
        matches!(self, Self::RANGED | Self::LAUNCHER)
    }
}

record! {
    /// The chance of each melee swing, in percent. Classic games want a total of 100, or all 0.
    pub struct MeleeAnimation {
        /// A swing from above.
        pub overhand: u16 = 34,
        /// A swing from the side.
        pub backhand: u16 = 33,
        /// A stab.
        pub thrust: u16 = 33,
    }
}

coded! {
    /// How an [`Ability`] is delivered.
    pub struct AttackType(u8) {
        /// Using such an ability crashes the game.
        NONE = 0,
        MELEE = 1,
        RANGED = 2,
        MAGICAL = 3,
        LAUNCHER = 4,
    }

    /// Where the button of an [`Ability`] appears.
    pub struct AbilityLocation(u8) {
        NONE = 0,
        WEAPON = 1,
        SPELL = 2,
        ITEM = 3,
        INNATE = 4,
    }

    /// What an [`Ability`] can be aimed at.
    pub struct AbilityTarget(u8) {
        NONE = 0,
        LIVING_ACTOR = 1,
        INVENTORY = 2,
        DEAD_ACTOR = 3,
        ANY_POINT = 4,
        CASTER = 5,
        /// The caster, at once and even while the game is paused.
        CASTER_INSTANT = 7,
    }

    /// The launcher that an [`Ability`] needs.
    pub struct Launcher(u8) {
        NONE = 0,
        BOW = 1,
        CROSSBOW = 2,
        SLING = 3,
        SPEAR = 40,
        THROWING_AXE = 100,
    }

    /// The kind of damage that an [`Ability`] deals.
    pub struct DamageType(u16) {
        NONE = 0,
        PIERCING = 1,
        CRUSHING = 2,
        SLASHING = 3,
        MISSILE = 4,
        /// Not lethal.
        FIST = 5,
        /// Whichever the target resists less.
        PIERCING_OR_CRUSHING = 6,
        /// Whichever the target resists less.
        PIERCING_OR_SLASHING = 7,
        /// Whichever the target resists more.
        CRUSHING_OR_SLASHING = 8,
        BLUNT_MISSILE = 9,
    }

    /// What happens when an [`Ability`] has no charges left.
    pub struct Depletion(u16) {
        REMAINS = 0,
        VANISHES = 1,
        /// The item becomes its replacement, or if it has none, vanishes without a sound.
        REPLACED = 2,
        RECHARGES_DAILY = 3,
    }
}

flags! {
    /// Whether an [`Ability`] depends on the item being identified.
    pub struct Identification(u8) {
        ONLY_IDENTIFIED = 0,
        ONLY_UNIDENTIFIED = 1,
        /// Torment only.
        FRIENDLY = 2,
    }

    /// The properties of an [`Ability`].
    pub struct AbilityFlags(u32) {
        STRENGTH_BONUS = 0,
        BREAKABLE = 1,
        DAMAGE_STRENGTH_BONUS = 2,
        THAC0_STRENGTH_BONUS = 3,
        BREAKS_SANCTUARY = 9,
        HOSTILE = 10,
        RECHARGES_AFTER_REST = 11,
        /// Icewind Dale II only.
        BYPASSES_ARMOR = 16,
        /// Icewind Dale II only.
        KEEN = 17,
        TOGGLES_BACKSTAB = 25,
        CANNOT_TARGET_INVISIBLE = 26,
    }
}

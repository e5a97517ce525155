//! Creatures: the CRE format, loose or embedded in an area or a save.

mod codes;
mod embedded;
mod icewind;
mod inventory;
mod read;
mod sections;
mod spells;
mod stats;
mod torment;
mod write;

use std::collections::BTreeMap;

pub use codes::{
    Alignment, Allegiance, Attacks, Class, CreatureFlags, Gender, General, IcewindDale2Class,
    IcewindDale2CreatureFlags, IcewindDale2Kits, Kit, Race, State,
};
pub use embedded::DamagedCreature;
pub use icewind::{
    ClassLevels, FeatRanks, IcewindDale2Saves, IcewindDale2Skills, IcewindDale2State, IcewindScripting, SpecialFlags,
    Training,
};
pub use inventory::Slot;
pub use spells::{
    KnownSpell, MemorizedFlags, MemorizedSpell, SpellEntry, SpellKind, SpellLevel, SpellTable, SpellTables,
};
pub use stats::{ArmorModifiers, Colors, EnhancedStats, Resistances, Saves, Scripts, Skills};
pub use torment::{Overlay, TormentAttributes, TormentEeStats, TormentStats};

pub(super) use embedded::{read_embedded, write_embedded};

use super::variant::variants;
use super::{Effect, EffectFormat, ItemStack, ResRef};
use crate::binary::{Apart, Derived, First, Layout, Unknown, impl_format, record};
use crate::{Name, StrRef};

variants! {
    /// The version and form of a [`Creature`].
    pub enum Variant {
        /// Baldur's Gate I and II, and all the Enhanced Editions.
        V1_0 = (b"CRE V1.0", "V1.0", Common),
        /// The form with 55 slots, in the saves of Torment's Enhanced Edition.
        V1_0TormentEe = (b"CRE V1.0", "V1.0 Torment EE", Common),
        /// Planescape: Torment.
        V1_2 = (b"CRE V1.2", "V1.2", Torment),
        /// Icewind Dale.
        V9_0 = (b"CRE V9.0", "V9.0", Common),
        /// Icewind Dale II.
        V2_2 = (b"CRE V2.2", "V2.2", IcewindDale2),
    }
}

impl Variant {
    /// Whether it follows the third edition of the rules, as only Icewind Dale II does.
    #[inline(always)]
    fn is_third_edition(self) -> bool {
        self == Self::V2_2
    }
}

record! {
    /// A creature: a party member, a shopkeeper, a kobold.
    ///
    /// ```
    /// use candlekeep::infinity::creature::{Slot, Variant};
    /// use candlekeep::{Creature, Format, ItemStack};
    ///
    /// let mut guard = Creature::new(Variant::V1_0);
    /// guard.strength = 18;
    /// guard.inventory.insert(Slot::Helmet, ItemStack::new("HELM01".parse()?));
    /// assert_eq!(guard.stow(ItemStack::new("POTN08".parse()?))?, Slot::Pack(1));
    ///
    /// assert_eq!(Creature::from_bytes(&guard.to_bytes()?)?, guard);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct Creature(variant: Variant) {
        /// The version and form.
        pub variant: Variant,
        /// The name in dialogs and messages.
        pub name: StrRef,
        /// The name in the tooltip.
        pub tooltip: StrRef,
        /// Its properties.
        pub flags: CreatureFlags,
        /// The experience for killing it.
        pub experience_value: u32,
        /// A party member's experience; for others, the power that spawning and summoning see.
        pub experience: u32,
        /// The gold that it carries.
        pub gold: u32,
        /// Its lasting conditions.
        pub state: State,
        /// The hit points left.
        pub hit_points: i16 = 1,
        /// The hit points when healthy, without the bonus for constitution.
        pub max_hit_points: i16 = 1,
        /// How it looks (`ANIMATE.IDS`).
        pub animation: u32 = 0x6100,
        /// The colours of the animation.
        pub colors: Colors,
        /// The form in which its [`effects`](Self::effects) are stored.
        pub effect_format: EffectFormat,
        /// The portrait in the side bar (BMP).
        pub small_portrait: ResRef,
        /// The portrait on the record screen (BMP; BAM in Torment's Enhanced Edition).
        pub large_portrait: ResRef,
        /// Its reputation, times ten in saves.
        pub reputation: u8,
        /// The base skill at hiding in shadows.
        pub hide_in_shadows: u8,
        /// The natural armour class.
        pub armor_class: i16 = 10,
        /// The armour class with modifiers. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub effective_armor_class: Option<i16>,
        /// The armour class against each kind of weapon.
        pub armor_modifiers: ArmorModifiers,
        /// The roll needed to hit armour class 0. In Icewind Dale II: the base attack bonus.
        pub thac0: i8 = 20,
        /// Attacks per round.
        pub attacks: Attacks,
        /// The saving throws. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub saves: Option<Saves>,
        /// The saving throws of Icewind Dale II.
        #[only(variant.is_third_edition())]
        pub icewind2_saves: Option<IcewindDale2Saves>,
        /// How much of each kind of damage it shrugs off.
        pub resistances: Resistances,
        /// The resistance to magic damage. Icewind Dale II only.
        #[only(variant.is_third_edition())]
        pub magic_damage_resistance: Option<i8>,
        #[only(variant.is_third_edition())]
        _0x61: Unknown<4>,
        /// Lore and the thieving skills. Icewind Dale II has its own, in [`training`](Self::training).
        #[only(!variant.is_third_edition())]
        pub skills: Option<Skills>,
        /// Fatigue, 0 to 100.
        pub fatigue: u8,
        /// Drunkenness, 0 to 100.
        pub intoxication: u8,
        /// Added to its rolls.
        pub luck: i8,
        /// Weapon proficiencies, with the active class in bits 0 to 2 and the original one in 3 to 5.
        ///
        /// - Baldur's Gate: large swords, small swords, bows, spears, blunt, spiked, axes, missiles.
        /// - Icewind Dale: large swords, small swords, bows, spears, axes, missiles, great swords,
        ///   daggers, halberds, maces, flails, hammers, clubs, quarterstaves, crossbows.
        /// - Torment: fists, edged, hammers, axes, clubs, bows. Its Enhanced Edition has the unspent
        ///   points at index 13 and the number of inventory slots at 14.
        /// - Baldur's Gate II uses effects instead, and Icewind Dale II does not have the field.
        #[only(!variant.is_third_edition())]
        pub proficiencies: Option<[u8; 15]>,
        /// What the Enhanced Editions keep in five unused proficiencies. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub enhanced: Option<EnhancedStats>,
        /// The level at which it turns undead.
        pub turn_undead_level: u8,
        /// The tracking skill. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub tracking: Option<u8>,
        /// The name of what it tracks. Not in Icewind Dale II. Torment's Enhanced Edition keeps
        /// other things in these bytes, and [`TormentEeStats`] converts from and to them.
        #[only(!variant.is_third_edition() && variant != Variant::V1_0TormentEe)]
        pub tracking_target: Option<[u8; 32]>,
        /// What only the form with 55 slots stores.
        #[only(variant == Variant::V1_0TormentEe)]
        pub torment_ee: Option<TormentEeStats>,
        #[only(variant.is_third_edition())]
        _0x69: Unknown<33>,
        /// The level in each class. Icewind Dale II only.
        #[only(variant.is_third_edition())]
        pub class_levels: Option<ClassLevels>,
        /// What it says on each occasion (`SNDSLOT.IDS`). Icewind Dale II stores the first 64.
        #[stored(First(if variant.is_third_edition() { 64 } else { 100 }))]
        pub sounds: [StrRef; 100] = [StrRef::NONE; 100],
        /// The level in each class, in the order of the class's name. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub levels: Option<[u8; 3]>,
        /// Feats and skills. Icewind Dale II only.
        #[only(variant.is_third_edition())]
        pub training: Option<Box<Training>>,
        /// The sex, which effects do not change.
        pub sex: Gender = Gender::MALE,
        /// Strength, 1 to 25.
        pub strength: u8 = 9,
        /// Exceptional strength, 0 to 100. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub strength_bonus: Option<u8>,
        /// Intelligence, 1 to 25.
        pub intelligence: u8 = 9,
        /// Wisdom, 1 to 25.
        pub wisdom: u8 = 9,
        /// Dexterity, 1 to 25.
        pub dexterity: u8 = 9,
        /// Constitution, 1 to 25.
        pub constitution: u8 = 9,
        /// Charisma, 1 to 25.
        pub charisma: u8 = 9,
        /// Morale, 0 to 20.
        pub morale: u8 = 10,
        /// The morale at which it panics.
        pub morale_break: u8,
        /// A ranger's favoured enemy. Icewind Dale II has several, in [`training`](Self::training).
        #[only(!variant.is_third_edition())]
        pub racial_enemy: Option<Race>,
        /// How slowly morale returns.
        pub morale_recovery: u16,
        /// The kit or school.
        pub kit: Kit,
        /// Its scripts.
        pub scripts: Scripts,
        /// What only Torment stores.
        #[only(variant == Variant::V1_2)]
        pub torment: Option<Box<TormentStats>>,
        /// What only Icewind Dale I and II store.
        #[only(matches!(variant, Variant::V9_0 | Variant::V2_2))]
        pub icewind: Option<Box<IcewindScripting>>,
        #[only(variant == Variant::V9_0)]
        _0x2d5: Unknown<3>,
        /// What only Icewind Dale II stores.
        #[only(variant.is_third_edition())]
        pub icewind2: Option<Box<IcewindDale2State>>,
        /// Whose side it is on.
        pub allegiance: Allegiance = Allegiance::NEUTRAL,
        /// The broad kind of being.
        pub general: General = General::HUMANOID,
        /// The race.
        pub race: Race = Race::HUMAN,
        /// The class. In Icewind Dale II: the first one taken.
        pub class: Class = Class::FIGHTER,
        /// A number that scripts can match (`SPECIFIC.IDS`).
        pub specific: u8,
        /// The gender that scripts see, which also marks summoned creatures.
        pub gender: Gender = Gender::MALE,
        /// Object identifiers (`OBJECT.IDS`).
        pub object_ids: [u8; 5],
        /// The alignment.
        pub alignment: Alignment = Alignment::NEUTRAL,
        /// The engine's number for it in the game, or -1.
        pub global_id: i16 = -1,
        /// The engine's number for it in the area, or -1.
        pub local_id: i16 = -1,
        /// The name that scripts know it by, also called its death variable.
        pub script_name: Name,
        /// The class that scripts match. Icewind Dale II only.
        #[only(variant.is_third_edition())]
        pub script_class: Option<u16>,
        /// One bit for each of its classes (`CLASSMSK.IDS`). Icewind Dale II only.
        #[only(variant.is_third_edition())]
        pub class_mask: Option<u16>,
        #[only(variant.is_third_edition())]
        _0x3b8: Unknown<2>,
        #[only(variant.is_third_edition())]
        _spell_tables_sections: Derived<0x258>,
        #[only(!variant.is_third_edition())]
        _spell_sections: Derived<24>,
        _sections: Derived<20>,
        /// Its dialog (DLG).
        pub dialog: ResRef,
        /// The spells in its book. Not in Icewind Dale II.
        #[stored(Apart)]
        pub known_spells: Vec<KnownSpell>,
        /// The slots and memorized spells of each kind and level. Not in Icewind Dale II.
        #[stored(Apart)]
        pub spell_levels: Vec<SpellLevel>,
        /// The spells of Icewind Dale II.
        #[stored(Apart)]
        #[only(variant.is_third_edition())]
        pub spell_tables: Option<Box<SpellTables>>,
        /// What it wears and carries. An item that the file has in two slots is here twice.
        #[stored(Apart)]
        pub inventory: BTreeMap<Slot, ItemStack>,
        /// Items that the file lists but puts in no slot.
        #[stored(Apart)]
        pub unslotted_items: Vec<ItemStack>,
        /// The weapon in hand: 0 for the first weapon slot, negative for a quiver, 1000 for fists.
        #[stored(Apart)]
        pub selected_weapon: i16 = 1000,
        /// Which of that weapon's abilities is in use.
        #[stored(Apart)]
        pub selected_ability: i16,
        /// The effects on it. The order matters to the game.
        #[stored(Apart)]
        pub effects: Vec<Effect>,
        /// The visual effects on it. Torment only.
        #[stored(Apart)]
        pub overlays: Vec<Overlay>,
        #[stored(Apart)]
        _layout: Layout<Creature>,
    }
}

impl_format!(Creature, spaces: "file", "memorized", "items");

impl Creature {
    /// A human fighter of level 1 in the terms of the variant. `Default` gives one of level 0 in V1.0.
    pub fn new(variant: Variant) -> Self {
        let plain = Self { variant, ..Self::default() };
        if variant.is_third_edition() {
            let mut class_levels = ClassLevels::default();
            (class_levels.total, class_levels.fighter) = (1, 1);
            let class = Class::from(IcewindDale2Class::FIGHTER);
            let (script_class, class_mask) = (Some(class.0.into()), Some(1 << (class.0 - 1)));
            let spell_tables = Some(Box::default());
            return Self {
                class,
                script_class,
                class_mask,
                class_levels: Some(class_levels),
                thac0: 1,
                spell_tables,
                ..plain
            };
        }
        let mut proficiencies = [0; 15];
        if variant == Variant::V1_0TormentEe {
            proficiencies[14] = inventory::TORMENT_EE_SLOT_COUNT;
        }
        Self {
            effective_armor_class: Some(plain.armor_class),
            saves: Some(Saves::default()),
            skills: Some(Skills::default()),
            proficiencies: Some(proficiencies),
            levels: Some([1, 0, 0]),
            strength_bonus: Some(0),
            racial_enemy: Some(Race::NO_RACE),
            ..plain
        }
    }
}

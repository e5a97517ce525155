//! Creatures: the CRE format, loose or embedded in an area or a save.

mod codes;
mod embedded;
mod feats;
mod hands;
mod icewind;
mod inventory;
mod locals;
mod new;
mod proficiencies;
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
pub use feats::Feat;
pub use icewind::{
    ClassLevels, FeatRanks, IcewindDale2Saves, IcewindDale2Skills, IcewindDale2State, IcewindScripting, SpecialFlags,
    Training,
};
pub use inventory::Slot;
pub use spells::{
    KnownSpell, MemorizedFlags, MemorizedSpell, SpellEntry, SpellKind, SpellLevel, SpellTable, SpellTables,
};
pub use stats::{ArmorModifiers, Colors, EnhancedStats, Resistances, Saves, Scripts, Skills};
pub use torment::{Overlay, TormentAttributes, TormentEeStats, TormentRace, TormentStats};

pub(super) use embedded::{read_embedded, write_embedded};
pub(crate) use hands::InHand;

use super::model::{model, variants};
use super::title::{BG1, BG2, ENHANCED, IWD, IWD2, PST, PSTEE};
use super::{Effect, EffectFormat, ItemStack, ResRef};
use crate::binary::{Derived, First, Games, Layout, Noted, Unknown, record};
use crate::infinity::kinds;
use crate::tree::{Field, Style};
use crate::{Name, StrRef};

variants! {
    /// The version and form of a [`Creature`].
    pub enum Variant {
        /// Baldur's Gate I and II, and all the Enhanced Editions.
        V1_0 = (b"CRE V1.0", "V1.0", BG1.or(BG2).or(ENHANCED)),
        /// The form with 55 slots, in the saves of Torment's Enhanced Edition.
        V1_0TormentEe = (b"CRE V1.0", "V1.0 Torment EE", PSTEE),
        /// Planescape: Torment.
        V1_2 = (b"CRE V1.2", "V1.2", PST),
        /// Icewind Dale.
        V9_0 = (b"CRE V9.0", "V9.0", IWD),
        /// Icewind Dale II.
        V2_2 = (b"CRE V2.2", "V2.2", IWD2),
    }
}

impl Variant {
    /// Whether it follows the third edition of the rules, as only Icewind Dale II does.
    #[inline]
    fn is_third_edition(self) -> bool {
        self == Self::V2_2
    }

    fn header_size(self) -> usize {
        match self {
            Self::V1_0 | Self::V1_0TormentEe => 0x2d4,
            Self::V1_2 => 0x378,
            Self::V9_0 => 0x33c,
            Self::V2_2 => 0x62e,
        }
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
    pub struct Creature: Root(variant: Variant)[variant.header_size()] {
        /// The version and form.
        #[with(Variant, variant)]
        pub variant: Variant,
        /// The name in dialogs and messages.
        pub name: StrRef,
        /// The name in the tooltip.
        pub tooltip: StrRef => |creature| creature.name,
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
        pub hit_points: i16 = 1 => |creature| creature.max_hit_points,
        /// The hit points when healthy, without the bonus for constitution.
        pub max_hit_points: i16 = 1 => |creature| creature.hit_points.max(1),
        /// How it looks (`ANIMATE.IDS`).
        pub animation: u32 = new::HUMAN_FIGHTER => new::animation,
        /// The colours of the animation.
        pub colors: Colors,
        /// The form in which its [`effects`](Self::effects) are stored.
        pub effect_format: EffectFormat => new::effect_format,
        /// The portrait in the side bar (BMP).
        #[names(kinds::PORTRAIT)]
        pub small_portrait: ResRef,
        /// The portrait on the record screen (BMP; BAM in Torment's Enhanced Edition).
        #[names(kinds::PORTRAIT)]
        pub large_portrait: ResRef,
        /// Its reputation, times ten in saves.
        pub reputation: u8,
        /// The base skill at hiding in shadows.
        pub hide_in_shadows: u8,
        /// The natural armour class.
        pub armor_class: i16 = 10,
        /// The armour class with modifiers. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub effective_armor_class: Option<i16> => |creature| creature.second_edition(creature.armor_class),
        /// The armour class against each kind of weapon.
        pub armor_modifiers: ArmorModifiers,
        /// The roll needed to hit armour class 0. In Icewind Dale II: the base attack bonus.
        pub thac0: i8 = 20 => |creature| creature.second_edition(20).unwrap_or(1),
        /// Attacks per round.
        pub attacks: Attacks,
        /// The saving throws. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub saves: Option<Saves> => |creature| creature.second_edition(Saves::default()),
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
        pub skills: Option<Skills> => |creature| creature.second_edition(Skills::default()),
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
        ///
        /// [`proficiency`](Self::proficiency) knows where each game keeps them.
        #[only(!variant.is_third_edition())]
        pub proficiencies: Option<[u8; 15]> => new::proficiencies,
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
        pub class_levels: Option<ClassLevels> => new::class_levels,
        /// What it says on each occasion (`SNDSLOT.IDS`). Icewind Dale II stores the first 64.
        #[with(First, if variant.is_third_edition() { 64 } else { 100 })]
        pub sounds: [StrRef; 100] = [StrRef::NONE; 100],
        /// The level in each class, in the order of the class's name. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub levels: Option<[u8; 3]> => |creature| creature.second_edition([1; 3]),
        /// Feats and skills. Icewind Dale II only.
        #[only(variant.is_third_edition())]
        pub training: Option<Box<Training>>,
        /// The sex, which effects do not change.
        pub sex: Gender = Gender::MALE => |creature| creature.gender,
        /// Strength, 1 to 25.
        pub strength: u8 = 9,
        /// Exceptional strength, 0 to 100. Not in Icewind Dale II.
        #[only(!variant.is_third_edition())]
        pub strength_bonus: Option<u8> => |creature| creature.second_edition(0),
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
        pub morale_break: u8 = 5,
        /// A ranger's favoured enemy. Icewind Dale II has several, in [`training`](Self::training).
        #[only(!variant.is_third_edition())]
        pub racial_enemy: Option<Race> => |creature| creature.second_edition(Race::NO_RACE),
        /// How slowly morale returns.
        pub morale_recovery: u16 = 60,
        /// The kit or school.
        pub kit: Kit,
        /// Its scripts.
        #[names(kinds::SCRIPT)]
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
        pub class: Class = Class::FIGHTER => new::class,
        /// A number that scripts can match (`SPECIFIC.IDS`).
        pub specific: u8,
        /// The gender that scripts see, which also marks summoned creatures.
        pub gender: Gender = Gender::MALE => |creature| creature.sex,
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
        pub script_class: Option<u16> => |creature| creature.class_levels.as_ref().map(|_| creature.class.0.into()),
        /// One bit for each of its classes (`CLASSMSK.IDS`). Icewind Dale II only.
        #[only(variant.is_third_edition())]
        pub class_mask: Option<u16> => |creature| creature.class_levels.as_ref().map(ClassLevels::mask),
        #[only(variant.is_third_edition())]
        _0x3b8: Unknown<2>,
        #[only(variant.is_third_edition())]
        _spell_tables_sections: Derived<0x258>,
        #[only(!variant.is_third_edition())]
        _spell_sections: Derived<24>,
        _sections: Derived<20>,
        /// Its dialog (DLG).
        #[names(kinds::DIALOG)]
        pub dialog: ResRef,
        /// The spells in its book. Not in Icewind Dale II.
        #[stored(Apart)]
        pub known_spells: Vec<KnownSpell>,
        /// The slots and memorized spells of each kind and level. Not in Icewind Dale II.
        #[stored(Apart)]
        pub spell_levels: Vec<SpellLevel> => new::spell_levels,
        /// The spells of Icewind Dale II.
        #[only(variant.is_third_edition())]
        pub spell_tables: Option<Box<SpellTables>> => |creature| creature.variant.is_third_edition().then(Box::default),
        /// What it wears and carries. An item that the file has in two slots is here twice.
        #[stored(Apart)]
        #[viewed(|creature, style| creature.inventory.view(Style { form: creature.variant.games(), ..style }))]
        pub inventory: BTreeMap<Slot, ItemStack>,
        /// Items that the file lists but puts in no slot.
        #[stored(Apart)]
        pub unslotted_items: Vec<ItemStack>,
        /// The weapon in hand: 0 for the first weapon slot, negative for a quiver, 1000 for fists.
        #[stored(Apart)]
        pub selected_weapon: i16 = hands::FISTS => Creature::first_weapon,
        /// Which of that weapon's abilities is in use.
        #[stored(Apart)]
        pub selected_ability: i16,
        /// The effects on it. The order matters to the game.
        #[stored(Apart)]
        #[element(|_, _, _| Effect::new(0, super::EffectTarget::SELF, super::Timing::PERMANENT_AFTER_DEATH))]
        pub effects: Vec<Effect>,
        /// The visual effects on it. Torment only.
        #[stored(Apart)]
        pub overlays: Vec<Overlay>,
        #[stored(Apart)]
        _layout: Layout<Creature>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

model! {
    Creature, spaces: "file", "memorized", "items";

    fn form(&self) -> Games {
        self.variant.games()
    }
}

impl Creature {
    pub(super) fn tell_all<'a>(games: Games, creatures: impl IntoIterator<Item = &'a mut Option<Box<Self>>>) {
        creatures.into_iter().flatten().for_each(|creature| creature._title.0 = games);
    }

    /// What to call a member or an actor with no table of strings: its `own` name, its script name or its resref.
    pub(crate) fn best_name(own: Name, creature: Option<&Self>, resref: ResRef) -> Name {
        let names = [Some(own), creature.map(|it| it.script_name), Name::new(resref.as_bytes()).ok()];
        names.into_iter().flatten().find(|name| !name.is_empty() && !name.eq_ignore_case("none")).unwrap_or(own)
    }

    /// The games that have a file whose own variant is of the `games`, and that embeds the `creatures`.
    pub(super) fn form_around<'a>(games: Games, creatures: impl Iterator<Item = &'a Option<Box<Self>>>) -> Games {
        let inner = creatures.flatten().map(|creature| creature.variant.games());
        [games].into_iter().chain(inner).find(|games| games.is_one()).unwrap_or(games)
    }
}

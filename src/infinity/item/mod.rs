//! Items: the ITM format.

mod ability;
mod codes;
mod usability;

pub use ability::{
    Ability, AbilityFlags, AbilityLocation, AbilityTarget, AttackType, DamageType, Depletion, Identification, Launcher,
    MeleeAnimation,
};
pub use codes::{IcewindDale2ItemFlags, ItemAnimation, ItemFlags, ItemType, Proficiency, TormentItemFlags};
pub use usability::{IcewindDale2Usability, KitUsability, TormentUsability, Usability};

use super::model::{model, variants};
use super::title::{IWD2, MOST_GAMES, PST, TORMENTS};
use super::usable::usable;
use super::{Effect, ResRef};
use crate::StrRef;
use crate::binary::{Derived, Games, Layout, Noted, Unknown, record};
use crate::infinity::kinds;
use crate::tree::Kinds;
use usability::InterleavedKits;

variants! {
    /// The version of an [`Item`].
    pub enum Variant {
        /// Baldur's Gate I and II, Icewind Dale, and all the Enhanced Editions.
        V1 = (b"ITM V1  ", "V1", MOST_GAMES),
        /// Planescape: Torment.
        V1_1 = (b"ITM V1.1", "V1.1", PST),
        /// Icewind Dale II.
        V2_0 = (b"ITM V2.0", "V2.0", IWD2),
    }
}

impl Variant {
    fn header_size(self) -> usize {
        match self {
            Self::V1 => 0x72,
            Self::V1_1 => 0x9a,
            Self::V2_0 => 0x82,
        }
    }
}

/// Both editions of Torment keep sounds in two fields, and the form of an item tells only one of them.
fn sound_in_torment(games: Games, usual: Kinds, either: Kinds) -> Kinds {
    match (games.is_within(TORMENTS), games.meets(TORMENTS)) {
        (true, _) => kinds::SOUND,
        (false, true) => either,
        (false, false) => usual,
    }
}

record! {
    /// An item: a weapon, a potion, a key.
    ///
    /// ```
    /// use candlekeep::infinity::{Effect, item::ItemType};
    /// use candlekeep::{Format, Item};
    ///
    /// let mut ring = Item::default();
    /// ring.item_type = ItemType::RING;
    /// ring.price = 1500;
    /// ring.equipped_effects.push(Effect::armor_class_bonus(1));
    ///
    /// assert_eq!(Item::from_bytes(&ring.to_bytes()?)?, ring);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct Item: Root(variant: Variant)[variant.header_size()] {
        /// The version.
        #[with(Variant, variant)]
        pub variant: Variant,
        /// The name until it is identified.
        pub unidentified_name: StrRef,
        /// The name once it is identified.
        pub identified_name: StrRef,
        /// The item that it becomes when used up. In Torment: the sound of dropping it.
        #[names_by(|_, games| sound_in_torment(games, kinds::ITEM, &["ITM", "WAV"]))]
        pub replacement: ResRef,
        /// Its properties.
        pub flags: ItemFlags = ItemFlags::DROPPABLE | ItemFlags::DISPLAYABLE,
        /// Decides where it is worn and which stores buy it.
        pub item_type: ItemType,
        /// The alignments, classes and races that *cannot* use it.
        pub unusable_by: Usability,
        /// How it looks on a character.
        pub animation: ItemAnimation,
        /// The least level to use it, averaged over the active classes.
        pub min_level: u16,
        /// The least strength to use it.
        pub min_strength: u16,
        /// The least exceptional strength to use it.
        pub min_strength_bonus: u8,
        /// The kits that *cannot* use it.
        #[with(InterleavedKits, ())]
        pub unusable_by_kits: KitUsability,
        _kits_1: Derived<1>,
        /// The least intelligence to use it.
        pub min_intelligence: u8,
        _kits_2: Derived<1>,
        /// The least dexterity to use it.
        pub min_dexterity: u8,
        _kits_3: Derived<1>,
        /// The least wisdom to use it.
        pub min_wisdom: u8,
        _kits_4: Derived<1>,
        /// The least constitution to use it.
        pub min_constitution: u8,
        /// The weapon proficiency that applies.
        pub proficiency: Proficiency,
        /// The least charisma to use it.
        pub min_charisma: u16,
        /// The base price in gold.
        pub price: u32,
        /// How many fit in one slot. An item that stacks needs an ability.
        pub max_stack: u16 = 1,
        /// The icon in the inventory (BAM).
        #[names(kinds::ICON)]
        pub inventory_icon: ResRef,
        /// The lore needed to identify it.
        pub lore: u16,
        /// The icon on the ground (BAM).
        #[names(kinds::ICON)]
        pub ground_icon: ResRef,
        /// The weight in pounds.
        pub weight: u32,
        /// The description until it is identified.
        pub unidentified_description: StrRef,
        /// The description once it is identified.
        pub identified_description: StrRef,
        /// The picture beside the description (BAM). In Torment: the sound of picking it up.
        #[names_by(|_, games| sound_in_torment(games, kinds::ICON, &["BAM", "WAV"]))]
        pub description_icon: ResRef,
        /// The enchantment that weapon immunities see.
        pub enchantment: u32,
        _sections: Derived<14>,
        /// What only Torment stores.
        #[only(variant == Variant::V1_1)]
        pub torment: Option<TormentItem>,
        #[only(variant == Variant::V2_0)]
        _0x72: Unknown<16>,
        /// What it can be used for. Only the first three have charges of their own.
        #[stored(Apart)]
        pub abilities: Vec<Ability>,
        /// What it does while equipped. The order matters to the game.
        #[stored(Apart)]
        #[element(|_, _, _| Effect::new(0, super::EffectTarget::SELF, super::Timing::WHILE_EQUIPPED))]
        pub equipped_effects: Vec<Effect>,
        #[stored(Apart)]
        _layout: Layout<Item>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

record! {
    /// The fields that only an [`Item`] of Torment has.
    pub struct TormentItem {
        /// The dialog of an item that talks (DLG).
        #[names(kinds::DIALOG)]
        pub dialog: ResRef,
        /// The label of the button that starts it.
        pub dialog_label: StrRef,
        /// The colour of the weapon on the paper doll.
        pub paperdoll_color: u16,
        _0x0e: Unknown<26>,
    }
}

usable!(Item, equipped_effects as EQUIPPED_EFFECTS);

model! {
    Item, spaces: "file", "effects";

    fn form(&self) -> Games {
        self.variant.games()
    }
}

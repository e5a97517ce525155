//! The characters of a saved game, in the party or not.

use super::Variant;
use super::buttons::first_abilities;
use crate::binary::{Derived, First, Unknown, coded, flags, record};
use crate::infinity::creature::{Creature, DamagedCreature};
use crate::infinity::kinds;
use crate::infinity::{Bool, Orientation, Point, ResRef, Ticks};
use crate::{Name, StrRef, Text};

record! {
    /// A character in the party, or one that the game keeps track of outside it.
    pub struct Member(variant: Variant)[variant.member_size()] {
        /// Whether the player has it selected.
        pub selection: Selection,
        /// The place of its portrait, counting from 0, or [`NOT_IN_PARTY`](Self::NOT_IN_PARTY).
        pub party_order: i16 = Member::NOT_IN_PARTY,
        _creature_section: Derived<8>,
        /// The CRE file. In a save it may be blank or start with `*`: see [`original_resref`](Self::original_resref).
        #[names(kinds::CREATURE)]
        #[used(|member| member.creature.is_none() && member.damaged_creature.is_none())]
        #[viewed(|member, style| member.resref.view_restored(member.statistics.first_letter, style))]
        pub resref: ResRef,
        /// The way that it faces.
        pub orientation: Orientation,
        _0x16: Unknown<2>,
        /// The area that it is in (ARE). Scripts park those who have left the party in areas that do not exist.
        #[names(kinds::AREA)]
        #[used(|member| member.party_order != Member::NOT_IN_PARTY)]
        pub area: ResRef,
        /// Where it stands.
        pub position: Point,
        /// The top left corner of its player's view.
        pub view_position: Point,
        /// What it keeps doing, such as hiding or singing (`MODAL.IDS`).
        pub modal_action: u16,
        /// How content it is with the party's reputation.
        pub happiness: i16,
        /// How often it has bantered with each other character. Torment's Enhanced Edition keeps two
        /// more quick items in the last two.
        pub interactions: [u32; 24],
        /// The inventory slot (`SLOTS.IDS`) on each weapon button. Icewind Dale II stores eight, weapons
        /// and off hands in turn; the others store four.
        #[with(First, variant.quick_weapons())]
        pub quick_weapon_slots: [QuickIndex; 8] => Member::weapon_buttons,
        /// The ability that each of those uses.
        #[with(First, variant.quick_weapons())]
        pub quick_weapon_abilities: [QuickIndex; 8] => |member| first_abilities(member.quick_weapon_slots),
        /// The spell (SPL) on each spell button. Icewind Dale II stores nine, the others three.
        #[with(First, if variant == Variant::V2_2 { 9 } else { 3 })]
        #[names(kinds::SPELL)]
        pub quick_spells: [ResRef; 9],
        /// The class that casts each of those. Icewind Dale II only.
        #[only(variant == Variant::V2_2)]
        pub quick_spell_classes: Option<[u8; 9]>,
        #[only(variant == Variant::V2_2)]
        _0xfd: Unknown<1>,
        /// The inventory slot on each item button. Classic Torment stores five, the others three.
        #[with(First, variant.quick_items())]
        pub quick_item_slots: [QuickIndex; 5] => Member::item_buttons,
        /// The ability that each of those uses.
        #[with(First, variant.quick_items())]
        pub quick_item_abilities: [QuickIndex; 5] => |member| first_abilities(member.quick_item_slots),
        /// The further buttons of Icewind Dale II.
        #[only(variant == Variant::V2_2)]
        pub buttons: Option<Box<IcewindDale2Buttons>>,
        /// The name that the player gave it. If it is empty, the creature's name is shown.
        pub name: Name,
        /// How often the party has talked to it.
        pub times_talked_to: u32,
        /// Its record of kills and habits.
        pub statistics: Statistics,
        /// The start of the names of its voice's sound files.
        pub voice_set: Text<8>,
        /// The folder of those files. Classic Icewind Dale I and II only.
        #[only(matches!(variant, Variant::V1_1IcewindDale | Variant::V2_2))]
        pub voice_folder: Option<Name>,
        /// The combat feats in use. Icewind Dale II only.
        #[only(variant == Variant::V2_2)]
        pub stances: Option<Box<IcewindDale2Stances>>,
        /// The creature itself. A new game's template has none, and loads the [`resref`](Self::resref).
        #[stored(Apart)]
        #[element(|member: &Member, _, games| member.new_creature(games))]
        pub creature: Option<Box<Creature>>,
        /// An embedded creature that could not be parsed.
        #[stored(Apart)]
        pub damaged_creature: Option<DamagedCreature>,
    }
}

impl Member {
    /// The [`party_order`](Self::party_order) of a character who is not in the party.
    pub const NOT_IN_PARTY: i16 = -1;

    /// A character who stands at `position` in `area`, with its weapons and quick items on its buttons.
    pub fn new(creature: Creature, area: ResRef, position: Point) -> Self {
        Self { creature: Some(Box::new(creature)), area, position, ..Self::default() }.completed(&[])
    }

    /// The [`resref`](Self::resref), with the first letter put back if the save has kept it.
    pub fn original_resref(&self) -> ResRef {
        self.resref.with_first_letter(self.statistics.first_letter)
    }
}

record! {
    /// What the record screen tells of a [`Member`].
    pub struct Statistics {
        /// The name of the most powerful creature that it has killed.
        pub strongest_foe: StrRef,
        /// The experience for that kill.
        pub strongest_foe_experience: u32,
        /// How long it has been in the party.
        pub time_in_party: Ticks,
        /// When it last joined.
        pub time_joined: Ticks,
        /// Whether it is in the party.
        pub is_in_party: Bool<u8>,
        _0x11: Unknown<2>,
        /// The letter that the save replaced with `*` in the member's resref.
        pub first_letter: Text<1>,
        /// The experience from kills in this chapter.
        pub chapter_kill_experience: u32,
        /// The kills in this chapter.
        pub chapter_kills: u32,
        /// The experience from kills in the whole game.
        pub total_kill_experience: u32,
        /// The kills in the whole game.
        pub total_kills: u32,
        /// The spells that it casts most (SPL).
        #[names(kinds::SPELL)]
        #[used(|_| false)]
        pub favorite_spells: [ResRef; 4],
        /// How often it has cast each.
        pub favorite_spell_uses: [u16; 4],
        /// The weapons that it uses most (ITM).
        #[names(kinds::ITEM)]
        #[used(|_| false)]
        pub favorite_weapons: [ResRef; 4],
        /// For how many ticks it has fought with each.
        pub favorite_weapon_uses: [u16; 4],
    }
}

record! {
    /// The buttons that only a [`Member`] of Icewind Dale II has.
    pub struct IcewindDale2Buttons {
        /// The special ability (SPL) on each button.
        #[names(kinds::SPELL)]
        pub quick_abilities: [ResRef; 9],
        /// The song (SPL) on each button.
        #[names(kinds::SPELL)]
        pub quick_songs: [ResRef; 9],
        /// What each place of the action bar shows.
        pub action_bar: [u32; 9] = [5, 11, 4, 93, 94, 80, 81, 82, 10],
    }
}

record! {
    /// The combat feats that a [`Member`] of Icewind Dale II has switched on.
    pub struct IcewindDale2Stances {
        _0x00: Unknown<12>,
        /// The rank of expertise in use.
        pub expertise: u32,
        /// The rank of power attack in use.
        pub power_attack: u32,
        /// Whether it uses arterial strike.
        pub arterial_strike: Bool<u32>,
        /// Whether it uses hamstring.
        pub hamstring: Bool<u32>,
        /// Whether it uses rapid shot.
        pub rapid_shot: Bool<u32>,
        _0x20: Unknown<162>,
    }
}

coded! {
    /// The slot or ability on one of a [`Member`]'s buttons.
    pub struct QuickIndex(i16) = NONE {
        NONE = -1,
    }
}

flags! {
    /// Whether a [`Member`] is selected.
    pub struct Selection(u16) {
        SELECTED = 0,
        DEAD = 15,
    }
}

//! Exported characters: the CHR format.

use super::creature::{self, DamagedCreature};
use super::game::{IcewindDale2Buttons, Member, QuickIndex};
use super::model::{model, variants};
use super::title::{BG2, ENHANCED, IWD2, MOST_GAMES, PST, Titled};
use super::{ResRef, kinds};
use crate::binary::{Derived, First, Games, Layout, Noted, Unknown, record};
use crate::error::error;
use crate::{Creature, Game, Name, Result, Text};

variants! {
    /// The version of a [`Character`].
    pub enum Variant {
        /// Baldur's Gate II and the Enhanced Editions.
        V2_0 = (b"CHR V2.0", "V2.0", BG2.or(ENHANCED)),
        /// Baldur's Gate and Icewind Dale. Their successors import it.
        V1_0 = (b"CHR V1.0", "V1.0", MOST_GAMES),
        /// As V2.0, for one who has more experience than Shadows of Amn allows.
        V2_1 = (b"CHR V2.1", "V2.1", BG2.or(ENHANCED)),
        /// Icewind Dale II.
        V2_2 = (b"CHR V2.2", "V2.2", IWD2),
    }
}

record! {
    /// A character outside any game: a creature with its name and its buttons, as a [`Member`] has them.
    ///
    /// ```
    /// use candlekeep::{Character, Format, Game};
    ///
    /// let mut game = Game::open("fixtures/save/BALDUR.GAM")?;
    /// let twin = Character::from_bytes(&game.export(0)?.to_bytes()?)?;
    /// game.import(twin)?;
    /// assert_eq!(game.party[0].name, game.party.last().unwrap().name);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct Character: Root(variant: Variant)[if variant == Variant::V2_2 { 0x224 } else { 0x64 }] {
        /// The version.
        #[with(Variant, variant)]
        pub variant: Variant,
        /// The name.
        pub name: Name,
        _creature_section: Derived<8>,
        /// The slot on each weapon button. Only Icewind Dale II has more than four.
        #[with(First, if variant == Variant::V2_2 { 8 } else { 4 })]
        pub quick_weapon_slots: [QuickIndex; 8] => |character| character.fresh_member().quick_weapon_slots,
        /// The ability on each.
        #[with(First, if variant == Variant::V2_2 { 8 } else { 4 })]
        pub quick_weapon_abilities: [QuickIndex; 8] => |character| character.fresh_member().quick_weapon_abilities,
        /// The spell on each spell button. Only Icewind Dale II has more than three.
        #[with(First, if variant == Variant::V2_2 { 9 } else { 3 })]
        #[names(kinds::SPELL)]
        pub quick_spells: [ResRef; 9],
        /// The class of each. Icewind Dale II only.
        #[only(variant == Variant::V2_2)]
        pub quick_spell_classes: Option<[u8; 9]>,
        #[only(variant == Variant::V2_2)]
        _0xa1: Unknown<1>,
        /// The slot on each of the three item buttons.
        #[with(First, 3)]
        pub quick_item_slots: [QuickIndex; 5] => |character| character.fresh_member().quick_item_slots,
        /// The ability on each.
        #[with(First, 3)]
        pub quick_item_abilities: [QuickIndex; 5] => |character| character.fresh_member().quick_item_abilities,
        /// The further buttons of Icewind Dale II.
        #[only(variant == Variant::V2_2)]
        pub buttons: Option<Box<IcewindDale2Buttons>>,
        #[only(variant == Variant::V2_2)]
        _0x162: Unknown<26>,
        /// The start of the names of its sounds. Icewind Dale II only.
        #[only(variant == Variant::V2_2)]
        pub voice_set: Option<Text<8>>,
        /// Their folder. Icewind Dale II only.
        #[only(variant == Variant::V2_2)]
        pub voice_folder: Option<Name>,
        #[only(variant == Variant::V2_2)]
        _0x1a4: Unknown<128>,
        /// The creature.
        #[stored(Apart)]
        #[element(|character: &Character, _, games: Games| Creature::embedded_in(games.narrowed(character.variant.games())))]
        pub creature: Option<Box<Creature>>,
        /// Its bytes instead, if they cannot be read.
        #[stored(Apart)]
        pub damaged_creature: Option<DamagedCreature>,
        #[stored(Apart)]
        _layout: Layout<Character>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

impl Character {
    fn fresh_member(&self) -> Member {
        let creature = self.creature.as_deref().cloned();
        creature.map(|it| Member::new(it, ResRef::default(), crate::Point::default())).unwrap_or_default()
    }
}

/// Moves the fields that a member and a character share.
macro_rules! hand_over {
    ($from:ident => $to:ident) => {
        hand_over!($from => $to: name, quick_weapon_slots, quick_weapon_abilities, quick_spells, quick_spell_classes,
            quick_item_slots, quick_item_abilities, buttons, creature, damaged_creature)
    };
    ($from:ident => $to:ident: $($field:ident),*) => {
        $($to.$field = $from.$field;)*
    };
}

impl Game {
    /// A member of the party as a character, in the version of the game.
    ///
    /// # Errors
    ///
    /// If there is no such member, or in the classic Torment, which has no such files.
    pub fn export(&self, index: usize) -> Result<Character> {
        /// Shadows of Amn takes no character with more.
        const MOST_EXPERIENCE: u32 = 2_950_000;

        let games = self.games();
        if games == PST {
            return Err(error!(DoesNotFit, "the classic Torment exports no characters"));
        }
        let member = self.party.get(index).cloned();
        let member =
            member.ok_or_else(|| error!(NotFound, "there is no such character").in_element(index).in_field("party"))?;
        let variant = match Variant::ALL.iter().copied().find(|variant| games.is_within(variant.games())) {
            Some(Variant::V2_0) if member.creature.as_ref().is_some_and(|it| it.experience > MOST_EXPERIENCE) => {
                Variant::V2_1
            }
            variant => variant.unwrap_or_default(),
        };
        let mut character = Character { variant, ..Character::default() };
        if variant == Variant::V2_2 {
            (character.voice_set, character.voice_folder) = (Some(member.voice_set), member.voice_folder);
        }
        hand_over!(member => character);
        character.tell(games);
        Ok(character)
    }

    /// Adds a character to the party, where its leader stands.
    ///
    /// # Errors
    ///
    /// If the party is full, or the character has no creature of this game.
    pub fn import(&mut self, character: Character) -> Result<&mut Member> {
        let variant: Option<creature::Variant> = character.creature.as_ref().map(|creature| creature.variant);
        if !variant.is_some_and(|variant| variant.games().meets(self.games())) {
            return Err(error!(DoesNotFit, "the character has no creature that this game can load"));
        }
        let mut member = Member::default();
        (member.voice_set, member.voice_folder) = (character.voice_set.unwrap_or_default(), character.voice_folder);
        hand_over!(character => member);
        self.expect_room()?;
        self.npcs.push(member);
        self.tell(self.told());
        self.recruit(self.npcs.len() - 1)
    }
}

model! {
    Character, spaces: "file";

    fn form(&self) -> Games {
        Creature::form_around(self.variant.games(), [&self.creature].into_iter())
    }

    fn pass_on(&mut self) {
        Creature::tell_all(self.games(), [&mut self.creature]);
    }
}

mod sections {
    use crate::binary::Number::U32;

    crate::binary::sections! {
        CREATURE = ("creature", U32(0x28), U32(0x2c)),
    }
}

mod read {
    use super::{Character, Variant, creature, sections::CREATURE};
    use crate::binary::{Budget, Layout, Reader, Row};

    pub(super) fn read(file: Row<'_>, budget: &Budget) -> crate::Result<Character> {
        let mut reader = Reader::new(file, 1, 2, budget);
        let mut character: Character = reader.header(Variant::of_tag(file.bytes)?)?;
        (character.creature, character.damaged_creature) = creature::read_embedded(&mut reader, CREATURE, file)?;
        character._layout = Layout::single(reader.finish());
        Ok(character)
    }
}

mod write {
    use super::{Character, creature::write_embedded, sections::CREATURE};

    pub(super) fn write(character: &Character, writer: &mut crate::binary::Writer) -> crate::Result<()> {
        let header = writer.header(character, character.variant)?;
        write_embedded(writer, CREATURE, header, character.creature.as_deref(), character.damaged_creature.as_ref())
    }
}

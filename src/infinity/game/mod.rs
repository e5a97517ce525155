//! Saved games: the GAM format.

mod buttons;
mod familiars;
mod header;
mod journal;
mod member;
mod party;
mod read;
mod sections;
mod torment;
mod variant;
mod write;

pub use familiars::Familiars;
pub use header::{EnhancedState, InterfaceFlags, StoredLocation, WeatherFlags};
pub use journal::{JournalEntry, JournalSections};
pub use member::{IcewindDale2Buttons, IcewindDale2Stances, Member, QuickIndex, Selection, Statistics};
pub use torment::{Bestiary, Maze, MazeExits, MazeRoom};
pub use variant::Variant;

use super::model::model;
use super::title::{BG2, BG2EE, BGEE, ENHANCED, IWDEE, PSTEE, Titled};
use super::{Bool, GameTime, ItemStack, ResRef, Variable};
use crate::binary::{Budget, Derived, Games, Layout, Noted, Row, Unknown, record};
use crate::infinity::kinds;
use crate::{Creature, Result};

record! {
    /// A saved game, or the template of a new one: the party, the global variables, the journal.
    ///
    /// The areas that the party has visited are in the SAV archive beside it.
    ///
    /// ```
    /// use candlekeep::{Format, Game};
    ///
    /// let mut game = Game::open("fixtures/save/BALDUR.GAM")?;
    /// game.gold += 1000;
    /// game.set_variable("CHAPTER", 2)?;
    /// if let Some(hero) = &mut game.party[0].creature {
    ///     hero.strength = 19;
    /// }
    ///
    /// assert_eq!(Game::from_bytes(&game.to_bytes()?)?, game);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct Game: Root(variant: Variant)[if variant == Variant::V1_1Torment { 0xb8 } else { 0xb4 }] {
        /// The version and form.
        #[with(Variant, variant)]
        pub variant: Variant,
        /// The time in the game world.
        pub time: GameTime = GameTime(7 * GameTime::UNITS_PER_HOUR),
        /// Which of the formation buttons is chosen. In Torment: the formation itself.
        pub formation: u16,
        /// The formation on each button.
        pub formation_buttons: [u16; 5] = [6, 8, 1, 9, 5],
        /// The party's gold.
        pub gold: u32,
        /// The position in [`party`](Self::party) of the member whose area is in view, or -1.
        pub viewed_member: i16 = -1,
        /// The weather.
        pub weather: WeatherFlags,
        _first_sections: Derived<0x20>,
        /// The area that marks the party's place on the world map (ARE).
        #[names(kinds::AREA)]
        #[used(|_| false)]
        pub world_area: ResRef,
        /// The link of the world map that the party is travelling, or -1.
        pub current_link: i32 = -1,
        _journal_section: Derived<8>,
        #[only(variant == Variant::V1_1Torment)]
        _maze_section: Derived<4>,
        /// The party's reputation, times ten.
        pub reputation: u32 = 100,
        /// The area in view (ARE), unless [`viewed_member`](Self::viewed_member) names a member.
        #[names(kinds::AREA)]
        pub current_area: ResRef,
        #[only(variant == Variant::V1_1Torment)]
        _torment_sections: Derived<12>,
        /// A second copy of the current area. Classic Torment only.
        #[only(variant == Variant::V1_1Torment)]
        #[names(kinds::AREA)]
        pub second_area: Option<ResRef>,
        #[only(variant == Variant::V1_1Torment)]
        _0x78: Unknown<64>,
        /// The state of the user interface. Not in classic Torment.
        #[only(variant != Variant::V1_1Torment)]
        pub interface: Option<InterfaceFlags>,
        /// How far the campaign is, which sets the experience cap: 0 for Baldur's Gate, 1 with its
        /// expansion, 2 to 5 for the stages of the second game. Icewind Dale has 3. Not in classic Torment.
        #[only(variant != Variant::V1_1Torment)]
        pub progress: Option<u32> => Game::first_progress,
        #[only(variant != Variant::V1_1Torment)]
        _familiars_section: Derived<4>,
        #[only(matches!(variant, Variant::V1_1 | Variant::V1_1IcewindDale))]
        _0x6c: Unknown<72>,
        #[only(variant.has_stored_locations())]
        _locations_section: Derived<8>,
        /// Whether Heart of Fury mode is on. Icewind Dale II only.
        #[only(variant == Variant::V2_2)]
        pub is_heart_of_fury: Option<Bool<u32>>,
        #[only(variant == Variant::V2_2)]
        _0x70: Unknown<4>,
        /// The seconds played. From V2.0 on.
        #[only(variant.is_v2())]
        pub real_time: Option<u32>,
        #[only(variant.is_v2())]
        _pocket_plane_section: Derived<8>,
        /// What the Enhanced Editions add. V2.0 and V2.1 only.
        #[only(variant.has_stored_locations())]
        pub enhanced: Option<EnhancedState>,
        #[only(variant == Variant::V2_2)]
        _0x80: Unknown<52>,
        /// The party. Much goes with being in it, so change it with [`add_member`](Self::add_member),
        /// [`remove_member`](Self::remove_member), [`recruit`](Self::recruit) and [`dismiss`](Self::dismiss).
        #[stored(Apart)]
        #[element(|game: &Game, before: &[Member], _| game.next_member(before))]
        pub party: Vec<Member>,
        /// Items of the whole party, which no game uses.
        #[stored(Apart)]
        pub party_inventory: Vec<ItemStack>,
        /// The other characters who can join, and any that scripts have made global.
        #[stored(Apart)]
        pub npcs: Vec<Member>,
        /// The Modron maze, once it is built. Classic Torment only.
        #[stored(Apart)]
        pub maze: Option<Box<Maze>>,
        /// The global variables.
        #[stored(Apart)]
        pub variables: Vec<Variable>,
        /// The counts of kills. Classic Torment only.
        #[stored(Apart)]
        pub kill_variables: Vec<Variable>,
        /// The journal.
        #[stored(Apart)]
        #[element(|game: &Game, _, _| game.next_journal_entry())]
        pub journal: Vec<JournalEntry>,
        /// The creatures that the journal shows. Classic Torment only.
        #[stored(Apart)]
        pub bestiary: Option<Box<Bestiary>> => |game| (game.variant == Variant::V1_1Torment).then(Box::default),
        /// The familiars that can be summoned. Not in classic Torment.
        #[stored(Apart)]
        #[names(kinds::CREATURE)]
        pub familiars: Option<Box<Familiars>> => |game| match game.variant {
            Variant::V2_0 | Variant::V2_1 => Some(Box::new(Familiars::usual())),
            Variant::V2_2 | Variant::V1_1IcewindDale => Some(Box::default()),
            Variant::V1_1 | Variant::V1_1Torment => None,
        },
        #[stored(Apart)]
        _familiars_end: Unknown<4>,
        /// Where each member stood at `StorePartyLocations`. V2.0 and V2.1 only.
        #[stored(Apart)]
        pub stored_locations: Vec<StoredLocation>,
        /// Where each member stood before entering the pocket plane. From V2.0 on.
        #[stored(Apart)]
        pub pocket_plane_locations: Vec<StoredLocation>,
        #[stored(Apart)]
        _layout: Layout<Game>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

model! {
    Game, spaces: "file";

    fn form(&self) -> Games {
        Creature::form_around(self.variant.games(), self.party.iter().chain(&self.npcs).map(|member| &member.creature))
    }

    fn pass_on(&mut self) {
        Creature::tell_all(self.games(), self.party.iter_mut().chain(&mut self.npcs).map(|it| &mut it.creature));
    }

    fn content(&self) -> Games {
        let state = self.enhanced.as_ref().filter(|state| **state != EnhancedState::default());
        let is_played = !self.party.is_empty();
        match (state, self.progress.unwrap_or(0)) {
            (Some(state), _) if state.campaign.eq_ignore_case("PST") => PSTEE,
            // The first game's stages came to this version only with its Enhanced Edition, whose
            // early releases leave the state empty.
            (_, 0 | 1) if is_played => BGEE,
            // The second game moves on from 3 as soon as it loads its template.
            (Some(_), 3) if is_played => IWDEE,
            (Some(_), 2 | 4 | 5) => BG2EE,
            (Some(_), _) => ENHANCED,
            (None, 4 | 5) => BG2.or(BG2EE),
            (None, _) => Games::ANY,
        }
    }
}

impl Game {
    /// A game with no party, and the sections that a new game of this variant has, as JSON with only a
    /// `variant` gives. `Default` has nothing that depends on the variant.
    pub fn new(variant: Variant) -> Self {
        Self { variant, ..Self::default() }.completed(&[])
    }

    fn first_progress(&self) -> Option<u32> {
        let is_first_game = self.variant == Variant::V1_1 || self.told() == BGEE;
        (!is_first_game && self.variant != Variant::V1_1Torment).then_some(3)
    }

    /// Reads a game whose variant the caller knows.
    ///
    /// Three games share the version V1.1, and [`from_bytes`](crate::Format::from_bytes) tells them
    /// apart by structure. That can go wrong for a file with no members.
    ///
    /// # Errors
    ///
    /// As `from_bytes`, or if the file's version is not that of `variant`.
    pub fn from_bytes_as(bytes: &[u8], variant: Variant) -> Result<Self> {
        variant.expect_tag(bytes)?;
        read::read_as(Row::file(bytes), variant, &Budget::new(bytes.len())?)
    }

    /// Whether it is known to be of an Enhanced Edition, even if its [`title`](Self::title) is not.
    /// Its text is then UTF-8.
    pub fn is_enhanced_edition(&self) -> bool {
        self.games().is_within(ENHANCED)
    }

    /// The value of a global variable, by its name in any letter case.
    pub fn variable(&self, name: &str) -> Option<i32> {
        Variable::get(&self.variables, name)
    }

    /// Sets a global variable, and adds it if it is not there.
    ///
    /// # Errors
    ///
    /// If a new name is not ASCII or is over 32 bytes long.
    pub fn set_variable(&mut self, name: &str, value: i32) -> Result<()> {
        Variable::set(&mut self.variables, name, value)
    }

    /// Whether it lacks the four bytes that Icewind Dale II needs after the familiars.
    pub(crate) fn lacks_ending(&self) -> bool {
        let was_left_out = self._layout.spaces[0].group(sections::FAMILIARS_END.group).any(|span| span.len == 0);
        let is_short = self.familiars.is_none() || (was_left_out && self._familiars_end == Unknown::default());
        self.variant == Variant::V2_2 && is_short
    }
}

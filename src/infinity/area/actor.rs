//! A creature placed in an area.

use crate::binary::{Derived, Noted, Quirk, Unknown, flags, record};
use crate::error::error;
use crate::infinity::creature::{Creature, DamagedCreature};
use crate::infinity::kinds;
use crate::infinity::{Bool, Orientation, Point, ResRef, Schedule};
use crate::{Name, Result, Text};

record! {
    /// A creature placed in an area.
    pub struct Actor[0x110] {
        /// The name in editors, which can also override the creature's script name.
        pub name: Name,
        /// Where it stands.
        pub position: Point,
        /// Where it walks to, and returns to. Move it along with the position.
        pub destination: Point => |actor| actor.position,
        /// Its properties.
        pub flags: ActorFlags,
        /// Whether a spawn point or a rest interruption made it.
        pub is_spawned: Bool<u16>,
        /// The letter that a save replaced with `*` in the [`resref`](Self::resref), if it kept it.
        pub first_letter: Text<1>,
        /// The difficulty levels at which it appears. Icewind Dale II uses it.
        pub difficulties: Difficulties,
        /// How it looks (`ANIMATE.IDS`). The creature's own animation wins.
        pub animation: u32,
        /// The way that it faces.
        pub orientation: Orientation,
        _0x36: Unknown<2>,
        /// How long it stays, and how far it strays.
        pub leash: Leash,
        /// When it is present.
        pub schedule: Schedule,
        /// How often the party has talked to it.
        pub times_talked_to: u32,
        /// A dialog that overrides the creature's (DLG).
        #[names(kinds::DIALOG)]
        pub dialog: ResRef,
        /// Scripts that override the creature's.
        #[names(kinds::SCRIPT)]
        pub scripts: ActorScripts,
        /// The CRE file. In a save it may be blank or start with `*`: see [`original_resref`](Self::original_resref).
        #[names(kinds::CREATURE)]
        #[used(Actor::embeds_nothing)]
        #[viewed(|actor, style| actor.resref.view_restored(actor.first_letter, style))]
        pub resref: ResRef,
        _creature_section: Derived<8>,
        /// A second name, which the Enhanced Editions use. In Icewind Dale II: special script 1 (BCS).
        pub second_name: Name,
        _0xb0: Unknown<96>,
        /// The creature itself, which saves embed. Without it the game loads the [`resref`](Self::resref).
        #[stored(Apart)]
        #[element(|_, _, games| Creature::embedded_in(games))]
        pub creature: Option<Box<Creature>>,
        /// An embedded creature that could not be parsed.
        #[stored(Apart)]
        pub damaged_creature: Option<DamagedCreature>,
        /// The file said that a creature is embedded, but had none.
        #[stored(Apart)]
        _creature_missing: Quirk,
    }
}

/// The bit of the flags that is set when no creature is embedded, and the offset of the flags.
const NO_CREATURE: u8 = 1;
const FLAGS_OFFSET: usize = 0x28;

impl Actor {
    /// An actor who is always there, made from the CRE file `resref`.
    pub fn new(name: Name, resref: ResRef, position: Point) -> Self {
        Self { name, resref, position, ..Self::default() }.completed(&[])
    }

    /// The [`resref`](Self::resref), with the first letter put back if a save has kept it.
    pub fn original_resref(&self) -> ResRef {
        self.resref.with_first_letter(self.first_letter)
    }

    #[inline]
    fn embeds_nothing(&self) -> bool {
        self.creature.is_none() && self.damaged_creature.is_none()
    }

    #[inline]
    pub(super) fn take_no_creature_bit(&mut self) -> bool {
        let bit = ActorFlags::from(u32::from(NO_CREATURE));
        let was_set = self.flags.contains(bit);
        self.flags.remove(bit);
        was_set
    }

    /// Remembers that the bit was clear, if there turned out to be no creature all the same.
    #[inline]
    pub(super) fn note_missing_creature(&mut self) {
        self._creature_missing = Noted(self.embeds_nothing());
    }

    /// Sets the bit in the actor's written `row`, as follows from its creature.
    #[inline]
    pub(super) fn put_no_creature_bit(&self, row: &mut [u8]) -> Result<()> {
        if row[FLAGS_OFFSET] & NO_CREATURE != 0 {
            return Err(error!(DoesNotFit, "bit 0 follows from `creature`, and cannot be set").in_field("flags"));
        }
        if self.embeds_nothing() && !self._creature_missing.0 {
            row[FLAGS_OFFSET] |= NO_CREATURE;
        }
        Ok(())
    }
}

record! {
    /// How long a placed or spawned creature stays, and how far it strays.
    pub struct Leash {
        /// The seconds until it is removed, or -1 for never.
        pub removal_timer: i32 = -1,
        /// How far it wanders; 0 for no limit.
        pub wander_distance: u16,
        /// How far it follows a target; 0 for no limit.
        pub follow_distance: u16,
    }
}

record! {
    /// The scripts (BCS) of an [`Actor`].
    pub struct ActorScripts {
        /// The override script.
        pub override_script: ResRef,
        /// The general script. In Icewind Dale II: special script 3.
        pub general: ResRef,
        /// The class script. In Icewind Dale II: special script 2.
        pub class: ResRef,
        /// The race script. In Icewind Dale II: the combat script.
        pub race: ResRef,
        /// The default script. In Icewind Dale II: the movement script.
        pub default: ResRef,
        /// The specific script. In Icewind Dale II: the team script.
        pub specific: ResRef,
    }
}

flags! {
    /// The properties of an [`Actor`]. Bit 0 is not among them: it follows from the actor's creature.
    pub struct ActorFlags(u32) {
        HAS_SEEN_PARTY = 1,
        INVULNERABLE = 2,
        /// The actor's name replaces the creature's script name. Classic Icewind Dale ignores it.
        OVERRIDES_SCRIPT_NAME = 3,
    }

    /// The difficulty levels of an area in Icewind Dale II.
    pub struct Difficulties(u8) {
        LEVEL_1 = 0,
        LEVEL_2 = 1,
        LEVEL_3 = 2,
    }
}

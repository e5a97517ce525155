//! Who disturbs the party's rest.

use super::Leash;
use crate::binary::{Unknown, record};
use crate::infinity::kinds;
use crate::infinity::{Bool, ResRefList};
use crate::{Name, StrRef};

record! {
    /// The creatures that may attack a resting party.
    pub struct RestInterruptions[0xe4] {
        /// The name in editors.
        pub name: Name,
        /// What is shown when each of the creatures appears, by its position.
        pub texts: [StrRef; 10],
        /// The creatures to choose from (CRE).
        #[names(kinds::CREATURE)]
        #[used(|rest| rest.creatures.overstated_count().is_none())]
        pub creatures: ResRefList,
        /// Creatures appear until their power reaches this times the party's level.
        pub difficulty: u16 = 1,
        /// How long the creatures stay, and how far they stray.
        pub leash: Leash,
        /// The most that appear at once.
        pub max_creatures: u16 = 10,
        /// Whether rest can be interrupted. With no creatures it never is.
        pub is_enabled: Bool<u16> = Bool(1),
        /// The chance for each hour of the day, in percent.
        pub day_probability: u16 = 10,
        /// The chance for each hour of the night, in percent.
        pub night_probability: u16 = 10,
        _0xac: Unknown<56>,
    }
}

impl RestInterruptions {
    pub(crate) fn is_on(&self) -> bool {
        self.is_enabled.get() && self.day_probability.max(self.night_probability) > 0
    }
}

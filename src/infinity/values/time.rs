//! The game's clock.

use std::fmt;

use crate::binary::{coded, stored_as};
use crate::tree::{Field, Node, Style};

const HOURS_PER_DAY: u32 = 24;
const TICKS_PER_UNIT: u32 = 15;

/// Time in the game world, 300 units to the hour.
///
/// A save's clock starts at 7 in the morning of day 0, so the time played is 7 hours less.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GameTime(pub u32);

impl GameTime {
    /// How many units make an hour.
    pub const UNITS_PER_HOUR: u32 = 300;

    pub(crate) fn to_ticks(self) -> Ticks {
        Ticks(self.0.saturating_mul(TICKS_PER_UNIT))
    }

    /// The whole days that have passed.
    pub fn days(self) -> u32 {
        self.0 / Self::UNITS_PER_HOUR / HOURS_PER_DAY
    }

    /// The whole hours beyond the [`days`](Self::days): 0 to 23.
    pub fn hours(self) -> u32 {
        self.0 / Self::UNITS_PER_HOUR % HOURS_PER_DAY
    }
}

/// Time in ticks of the engine, 15 to a unit of [`GameTime`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Ticks(pub u32);

impl Ticks {
    /// The same time, rounded down to a unit of game time.
    pub fn to_game_time(self) -> GameTime {
        GameTime(self.0 / TICKS_PER_UNIT)
    }
}

/// Shows the day and the time of day: `day 3, 14:05`.
impl fmt::Display for GameTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let minutes = self.0 % Self::UNITS_PER_HOUR * 60 / Self::UNITS_PER_HOUR;
        f.pad(&format!("day {}, {:02}:{minutes:02}", self.days(), self.hours()))
    }
}

/// Shows it as [`GameTime`].
impl fmt::Display for Ticks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_game_time().fmt(f)
    }
}

stored_as!(impl GameTime as u32, GameTime, |time| time.0);
stored_as!(impl Ticks as u32, Ticks, |ticks| ticks.0);

coded! {
    /// The hours of the day in which something is present, one bit each.
    ///
    /// Hour 0 runs from 00:30 to 01:29, and hour 23 from 23:30 to 00:29. The games ignore the
    /// eight bits above them.
    pub struct Schedule(u32) = ALWAYS {
        NEVER = 0,
        ALWAYS = 0x00ff_ffff,
        /// The same with the unused bits set, as most of the games' own records have it.
        ALL_HOURS = 0xffff_ffff,
        /// From 04:30 to 20:29.
        DAY = 0x000f_fff0,
        /// From 20:30 to 04:29.
        NIGHT = 0xfff0_000f,
    }
}

impl Schedule {
    fn bit(hour: u32) -> u32 {
        1 << (hour % HOURS_PER_DAY)
    }

    /// Whether the schedule includes `hour`, counted modulo 24.
    pub fn contains(self, hour: u32) -> bool {
        self.0 & Self::bit(hour) != 0
    }

    /// Includes or excludes `hour`, counted modulo 24.
    pub fn set(&mut self, hour: u32, present: bool) {
        self.0 = if present { self.0 | Self::bit(hour) } else { self.0 & !Self::bit(hour) };
    }
}

crate::tree::serialize!(impl GameTime);

impl Field for GameTime {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        self.0.view(style)
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for GameTime {
    fn load(&mut self, node: Node<'_>, context: &mut crate::tree::Context) -> crate::Result<()> {
        self.0.load(node, context)
    }
}

crate::tree::serialize!(impl Ticks);

impl Field for Ticks {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        self.0.view(style)
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for Ticks {
    fn load(&mut self, node: Node<'_>, context: &mut crate::tree::Context) -> crate::Result<()> {
        self.0.load(node, context)
    }
}

//! The names of a number's values or bits, which may differ between games.

use crate::Result;
use crate::error::error;

/// A set of games, one bit each. Which bit is which game is up to the engine's module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Games(pub(crate) u16);

impl Games {
    pub(crate) const ANY: Self = Self(u16::MAX);

    pub(crate) const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(crate) fn is_one(self) -> bool {
        self.0.is_power_of_two()
    }

    pub(crate) fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub(crate) const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Those that a weaker `clue` allows too. One that allows none of them is ignored.
    pub(crate) fn narrowed(self, clue: Self) -> Self {
        if self.meets(clue) { Self(self.0 & clue.0) } else { self }
    }
}

impl Default for Games {
    fn default() -> Self {
        Self::ANY
    }
}

/// The name of a value or a bit. One that only some games have takes the place of the common one there.
#[derive(Debug)]
pub(crate) struct Meaning {
    pub(crate) name: &'static str,
    /// The same, unless another game has taken the name.
    pub(crate) constant: &'static str,
    pub(crate) value: i64,
    pub(crate) only_in: Option<Games>,
}

/// All the names of one type.
#[derive(Debug)]
pub(crate) struct Names {
    pub(crate) type_name: &'static str,
    pub(crate) is_flags: bool,
    pub(crate) meanings: &'static [Meaning],
    /// The games that read the number as another type altogether.
    pub(crate) others: &'static [(Games, &'static Names)],
}

/// A number with [`Names`].
pub(crate) trait Named: Copy {
    const NAMES: &'static Names;

    fn number(self) -> i64;
}

impl Names {
    /// The names that `games` go by.
    pub(crate) fn of(&self, games: Games) -> &Self {
        self.others.iter().find(|(readers, _)| games.is_within(*readers)).map_or(self, |(_, names)| names)
    }

    /// What `games` call a value, or one bit.
    pub(crate) fn name(&self, value: i64, games: Games) -> Option<&'static str> {
        let fitting = self.of(games).meanings.iter().filter(|meaning| meaning.value == value);
        fitting.rev().find(|meaning| meaning.only_in.is_none_or(|only| games.is_within(only))).map(|found| found.name)
    }

    /// Takes a constant in any letter case, or a number; for flags, several with `|` between them.
    pub(crate) fn parse<N: TryFrom<i64>>(&self, text: &str) -> Result<N> {
        let Self { type_name, is_flags, meanings, .. } = self;
        let one = |word: &str| {
            let named = meanings.iter().find(|meaning| meaning.constant.eq_ignore_ascii_case(word));
            let number =
                || word.strip_prefix("0x").map_or_else(|| word.parse(), |hex| i64::from_str_radix(hex, 16)).ok();
            named
                .map(|meaning| meaning.value)
                .or_else(number)
                .ok_or_else(|| error!(NotFound, "{type_name} has no {word:?}"))
        };
        let mut words =
            text.split(|mark| *is_flags && mark == '|').map(str::trim).filter(|it| !(*is_flags && it.is_empty()));
        let value = words.try_fold(0, |all, word| one(word).map(|bits| all | bits))?;
        value.try_into().map_err(|_| error!(DoesNotFit, "{value} is out of range for {type_name}"))
    }

    /// Each bit that is set, from the lowest up, with its name if it has one.
    pub(crate) fn bits(&self, bits: i64, games: Games) -> impl Iterator<Item = (i64, Option<&'static str>)> {
        let rests = std::iter::successors(Some(bits), |rest| Some(rest & rest.wrapping_sub(1)));
        let set = rests.take_while(|&rest| rest != 0).map(|rest| rest & rest.wrapping_neg());
        set.map(move |bit| (bit, self.name(bit, games)))
    }

    /// The names of a value: its own, or those of its bits if `games` read it as flags.
    pub(crate) fn describe(&self, value: i64, games: Games) -> Vec<&'static str> {
        if self.of(games).is_flags {
            self.bits(value, games).filter_map(|(_, name)| name).collect()
        } else {
            self.name(value, games).into_iter().collect()
        }
    }
}

//! What each effect does: a catalogue of the opcodes of all nine games.
//!
//! The constants here are for [`Effect::new`]. They are the numbers of Baldur's Gate II and the Enhanced
//! Editions, and up to 175 those of every game that has the opcode. The three modules have the rest.
//! [`Opcode::named`] finds the number for any one game.
//!
//! Each constant shows its wording, in which `{2 change}` means that `parameter_2` tells the kind of change.
//! [`Opcode::parameters`] gives the same as data. Names stay the same in every release; wordings may change.
//!
//! ```
//! use candlekeep::infinity::opcode::{self, Change, DamageKind, Opcode, Stat};
//! use candlekeep::infinity::{Effect, SavingThrow, Title};
//!
//! let game = Title::BaldursGate2Ee;
//! let flame = Effect::damage(DamageKind::FIRE, 1, 6, 0).with_chance(10).with_save(SavingThrow::SPELLS, 0);
//! assert_eq!(flame.describe(game), "1d6 fire damage; 10% chance; save vs. spells");
//!
//! let might = Effect::stat(Stat::Strength, Change::Set(19));
//! assert_eq!(might.describe(game), "Strength set to 19 while equipped");
//! assert_eq!(might.opcode, opcode::STRENGTH);
//!
//! assert_eq!(Opcode::get(233, game).map(|it| it.name), Some("PROFICIENCY"));
//! assert_eq!(Opcode::named("cure confusion", Title::IcewindDale).map(|it| it.number), Some(267));
//! ```

pub mod icewind;
pub mod torment;
pub mod torment_ee;

mod amn;
mod make;
mod meanings;
mod sentence;
mod shared;
mod table;
mod wording;

pub use amn::*;
pub use make::{Change, DamageKind, Stat};
pub(crate) use sentence::Lookup;
pub use shared::*;
pub use wording::Parameter;

#[cfg(doc)]
use super::Effect;
use super::Title;
use crate::binary::Games;
use crate::tree::Kinds;

/// What the number in [`Effect::opcode`] means in a game.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Opcode {
    /// The number.
    pub number: u32,
    /// The name of its constant.
    pub name: &'static str,
    /// The extensions that [`Effect::resource`] may have, the usual one first. It is empty if that names no file.
    pub resource_kinds: &'static [&'static str],
    loads_resource: bool,
    lasts: bool,
    wording: &'static str,
    games: Games,
}

impl Opcode {
    /// The opcode of a number, if it is known for the game.
    pub fn get(number: u32, title: Title) -> Option<&'static Self> {
        table::find(number, title)
    }

    /// The opcode of a name, in any letter case and with spaces or hyphens for underscores.
    pub fn named(name: &str, title: Title) -> Option<&'static Self> {
        let name = name.replace([' ', '-'], "_");
        Self::all(title).find(|opcode| opcode.name.eq_ignore_ascii_case(&name))
    }

    /// Every opcode of a game, by number.
    pub fn all(title: Title) -> impl Iterator<Item = &'static Self> {
        (0..table::END).filter_map(move |number| Self::get(number, title))
    }

    /// What the numbers of an effect mean to this opcode, with the names of their values in a game.
    pub fn parameters(&self, title: Title) -> Vec<Parameter> {
        wording::parameters(self.wording, title.games())
    }

    /// Whether the game has it only with a patch of its engine.
    pub fn needs_patch(&self) -> bool {
        self.number >= icewind::IEEX_INVOKE_LUA
    }

    /// The opcode in each of the `games` that has the number, the likeliest game first.
    pub(crate) fn readings(number: u32, games: Games) -> impl Iterator<Item = (Title, &'static Self)> {
        Title::likeliest(games).filter_map(move |title| Some((title, Self::get(number, title)?)))
    }

    /// The game that is taken for the number, if the `games` do not agree on its meaning.
    pub(crate) fn assumption(number: u32, games: Games) -> Option<Title> {
        let mut readings = Self::readings(number, games);
        let (title, first) = readings.next()?;
        readings.any(|(_, other)| other.name != first.name).then_some(title)
    }
}

pub(super) fn resource_kinds(number: u32, games: Games) -> Kinds {
    Opcode::readings(number, games).next().map_or(&[], |(_, opcode)| opcode.resource_kinds)
}

/// No number has a resource that one game loads and another only compares.
pub(super) fn loads_resource(number: u32) -> bool {
    Opcode::readings(number, Games::ANY).all(|(_, opcode)| opcode.loads_resource)
}

/// Takes an opcode's name in the place of its number.
#[cfg(feature = "serde")]
pub(super) fn spelled<'a>(
    _: &super::Effect,
    node: crate::tree::Node<'a>,
    context: &crate::tree::Context,
) -> crate::Result<crate::tree::Node<'a>> {
    use crate::error::error;

    let Some(name) = node.as_str().filter(|name| name.starts_with(char::is_alphabetic)) else { return Ok(node) };
    let titles = || Title::likeliest(context.games.narrowed(context.form));
    let mut found = titles().filter_map(|title| Some((title, Opcode::named(name, title)?.number)));
    let Some((title, number)) = found.next() else {
        return Err(crate::suggest::nearest("opcode", name, titles().flat_map(Opcode::all).map(|it| it.name)));
    };
    match found.find(|(_, other)| *other != number) {
        Some((other_title, other)) => Err(error!(
            Malformed,
            "`{name}` is {number} in {title} and {other} in {other_title}; name the game with --game (in JSON, `game`)"
        )),
        None => Ok(crate::tree::Node::int(number)),
    }
}

/// Takes `#rrggbb` for a first parameter that is a colour. For another opcode it might be meant as a strref.
#[cfg(feature = "serde")]
pub(super) fn spelled_color<'a>(
    effect: &super::Effect,
    node: crate::tree::Node<'a>,
    context: &crate::tree::Context,
) -> crate::Result<crate::tree::Node<'a>> {
    let takes_color = || {
        let mut readings = Opcode::readings(effect.opcode, context.games.narrowed(context.form));
        readings.any(|(_, opcode)| opcode.wording.contains("{1 colour}"))
    };
    let Some(text) = node.as_str().filter(|_| takes_color()) else { return Ok(node) };
    let [red, green, blue] = crate::text::rgb(text)?;
    Ok(crate::tree::Node::int(i32::from_le_bytes([0, red, green, blue])))
}

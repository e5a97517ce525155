//! A file at a glance, for people. The wording is no interface, and may change in any release.
//!
//! ```
//! use candlekeep::summary::{self, Style};
//! use candlekeep::{Format, Resource};
//!
//! let summary = summary::summarize(&Resource::open("fixtures/sword.itm")?, Style::default());
//! assert!(summary.to_string().contains("1d8+1 slashing"));
//! # Ok::<(), candlekeep::Error>(())
//! ```

#[cfg(feature = "archive")]
mod archive;
mod area;
mod aurora;
mod creature;
mod effects;
mod game;
mod item;
mod places;
#[cfg(feature = "archive")]
mod tables;

#[cfg(feature = "archive")]
pub use {archive::summarize_archive, game::summarize_save, tables::summarize_table};

use std::fmt;

use encoding_rs::Encoding;

use crate::binary::{Games, Named};
use crate::infinity::opcode::Lookup;
use crate::infinity::title::Titled;
use crate::infinity::{ResRef, SaveStrings, Tlk};
use crate::text::{shortened, words};
use crate::{Resource, StrRef, printable, text};

/// The widest that a value gets, so that a row fits 100 columns with its label.
const WIDTH: usize = 80;
/// The most rows that one list gets.
const MOST_ROWS: usize = 8;

/// How to show text.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Style<'a> {
    /// The encoding of the text, in the file and in the table. If this is `None`, it is the game's, or a guess.
    pub encoding: Option<&'static Encoding>,
    /// The game's strings, with which a string reference shows as its text.
    pub tlk: Option<&'a Tlk>,
    /// The game, with which spells, items, creatures, kits and races go by the names that it has for them.
    #[cfg(feature = "archive")]
    pub install: Option<&'a crate::infinity::Install>,
    /// The save's own strings, which win over the game's.
    pub strings: Option<&'a SaveStrings>,
    games: Games,
    /// The simplified duration of the spell that is shown: rounds for each level, and fixed ones.
    rounds: Option<[u8; 2]>,
}

impl Style<'_> {
    fn text(&self, text: impl AsRef<[u8]>) -> String {
        text::decode_or_guess(text.as_ref(), self.encoding).into_owned()
    }

    /// The names of a value in the file's game, as plain words: one for each flag, or its own, or else its number.
    fn words<T: Named>(&self, value: T) -> Vec<String> {
        let names: Vec<String> = T::NAMES.describe(value.number(), self.games).into_iter().map(words).collect();
        if names.is_empty() && !T::NAMES.is_flags { vec![value.number().to_string()] } else { names }
    }

    fn word(&self, value: impl Named) -> String {
        joined(self.words(value))
    }

    /// As [`word`](Self::word), but nothing for a value with no name.
    fn name<T: Named>(&self, value: T) -> String {
        joined(T::NAMES.describe(value.number(), self.games).into_iter().map(words))
    }

    /// As [`name`](Self::name), but the game's own `list` wins, since mods add to it.
    fn name_in(&self, list: &str, value: impl Named) -> String {
        self.listed(list, value.number() as u32).unwrap_or_else(|| self.name(value))
    }

    #[cfg(not(feature = "archive"))]
    fn listed(&self, _: &str, _: u32) -> Option<String> {
        None
    }

    #[cfg(not(feature = "archive"))]
    fn listed_kit(&self, _: crate::infinity::creature::Kit) -> Option<String> {
        None
    }

    /// What players call an item or a spell if the game is at hand, and otherwise its resref.
    fn named(&self, resref: ResRef, kinds: crate::tree::Kinds) -> String {
        self.name_of(resref, kinds).unwrap_or_else(|| self.text(*resref))
    }

    /// What to call a member or an actor: its `own` name, or else the one that the game shows for its creature.
    fn called(&self, own: crate::Name, creature: Option<&crate::Creature>, resref: ResRef) -> String {
        let best = crate::Creature::best_name(own, creature, resref);
        let shown = creature.and_then(|creature| self.string(creature.name));
        shown.filter(|_| own.is_empty() || best != own).unwrap_or_else(|| self.text(best))
    }

    /// The text of a string reference, if the save or the table is at hand and has any.
    pub fn string(&self, strref: StrRef) -> Option<String> {
        if let Some(own) = self.strings.and_then(|strings| strings.get_in(strref, self.encoding)) {
            return (!own.is_empty()).then(|| own.into_owned());
        }
        let tlk = self.tlk?;
        let text = self.encoding.map_or_else(|| tlk.get(strref), |encoding| tlk.get_in(strref, encoding))?;
        (!text.is_empty()).then(|| text.into_owned())
    }

    /// Nothing for none; otherwise the start of the text, if it is known, and the number.
    fn strref(&self, strref: StrRef) -> String {
        match self.string(strref) {
            Some(text) => {
                format!("{} ({strref})", shortened(&text.split_whitespace().collect::<Vec<_>>().join(" "), WIDTH - 12))
            }
            None if strref.is_none() => String::new(),
            None => strref.to_string(),
        }
    }
}

/// A title and labelled rows, free of control characters. It shows as aligned lines.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// What the file is.
    pub title: String,
    /// Labels and values. An empty label continues the row above.
    pub rows: Vec<(String, String)>,
}

impl Summary {
    /// The characters in the longest label.
    pub fn label_width(&self) -> usize {
        self.rows.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0)
    }

    fn new(title: String) -> Self {
        Self { title: printable(&title).into_owned(), rows: Vec::new() }
    }

    /// Adds a row, unless there is nothing to say.
    fn row(&mut self, label: &str, value: impl fmt::Display) {
        self.whole_row(label, shortened(&printable(&value.to_string()), WIDTH));
    }

    fn whole_row(&mut self, label: &str, value: String) {
        if !value.is_empty() {
            self.rows.push((printable(label).into_owned(), printable(&value).into_owned()));
        }
    }

    /// Adds a row for each element.
    fn lines(&mut self, label: &str, lines: impl ExactSizeIterator<Item = String>, most: usize) {
        let left_out = lines.len().saturating_sub(most);
        lines.take(most).enumerate().for_each(|(index, line)| self.row(if index == 0 { label } else { "" }, line));
        if left_out > 0 {
            self.row("", format_args!("and {left_out} more"));
        }
    }

    /// Adds as many rows as it takes to name all of them.
    fn all(&mut self, mut label: &str, names: impl Iterator<Item = String>) {
        let mut lines = wrapped(names.filter(|name| !name.is_empty()).map(|name| name + ","), WIDTH);
        lines.last_mut().and_then(String::pop);
        lines.into_iter().for_each(|line| self.whole_row(std::mem::take(&mut label), line));
    }

    /// Adds a row with the number of elements, and as many of their names as fit.
    fn list(&mut self, label: &str, names: impl Iterator<Item = String>) {
        let mut names: Vec<String> = names.collect();
        let count = names.len();
        names.retain(|name| !name.is_empty());
        names.dedup();
        match (count, names.is_empty()) {
            (0, _) => {}
            (_, true) => self.row(label, count),
            _ => self.row(label, format_args!("{count}: {}", names.join(", "))),
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = self.label_width();
        writeln!(f, "{}", self.title)?;
        self.rows.iter().try_for_each(|(label, value)| writeln!(f, "  {label:width$}  {value}"))
    }
}

/// What matters most in a file: one screen, and a line for each effect of an item or a spell.
pub fn summarize(resource: &Resource, style: Style<'_>) -> Summary {
    let style = Style { games: resource.games(), ..style };
    match resource {
        Resource::Area(area) => area::summarize(area, style),
        Resource::Item(item) => item::summarize(item, style),
        Resource::Game(game) => game::summarize(game, style),
        Resource::Creature(creature) => creature::summarize(creature, style),
        Resource::Character(character) => creature::summarize_character(character, style),
        Resource::Store(store) => places::summarize_store(store, style),
        Resource::WorldMap(world) => places::summarize_world(world, style),
        Resource::Spell(spell) => effects::summarize_spell(spell, style),
        Resource::EffectFile(file) => effects::summarize_file(file, style),
        Resource::Gff(gff) => aurora::summarize(gff, style),
    }
}

/// Joins the parts with spaces, in lines of at most `width` characters where they allow it.
fn wrapped(parts: impl IntoIterator<Item = impl AsRef<str>>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for part in parts {
        match lines.last_mut().filter(|line| line.chars().count() + part.as_ref().chars().count() < width) {
            Some(line) => line.extend([" ", part.as_ref()]),
            None => lines.push(part.as_ref().to_owned()),
        }
    }
    lines
}

/// Joins the parts that are not empty.
fn joined(parts: impl IntoIterator<Item = String>) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}

/// `text` if `number` is not zero.
fn unless_zero(number: impl Into<i64>, text: fmt::Arguments<'_>) -> String {
    if number.into() == 0 { String::new() } else { text.to_string() }
}

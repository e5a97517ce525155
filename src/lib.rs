//! Reads, edits and writes the files of BioWare's classic games, byte for byte.
//!
//! A file becomes a plain typed model with no offsets or counts in it. Writing computes
//! them all again: an unedited model gives the very same bytes, and an edited one reads back equal.
//! A few fields choose by position, as a save's `viewed_member` and a creature's `selected_weapon` do.
//! They are data, and stay as you set them; [`check`] tells when one points at nothing.
//!
//! ```no_run
//! use candlekeep::{Area, Format, ItemStack};
//!
//! let mut area = Area::open("AR0602.ARE")?;
//! area.actors.retain(|actor| actor.name != "Goblin");
//! area.containers[0].items.push(ItemStack::new("SW1H01".parse()?));
//! area.save("AR0602.ARE")?;
//! # Ok::<(), candlekeep::Error>(())
//! ```
//!
//! # Where things are
//!
//! Every model implements [`Format`], every archive [`Archive`], and everything fails with [`Error`].
//!
//! | Module | Holds |
//! |---|---|
//! | [`infinity`] | Baldur's Gate, Icewind Dale and Torment: [`Area`], [`Item`], [`Spell`], [`Creature`], [`Store`], [`WorldMap`], [`Character`] and [`Game`]; [what effects do](infinity::opcode); SAV, BIF, TLK, 2DA and IDS; a whole install |
//! | [`aurora`] | Neverwinter Nights: the [`Gff`](aurora::Gff) tree, views of ARE, GIT and GIC, ERF and RIM archives, TLK, 2DA tables; a whole install |
//! | `save` | A save's folder as one thing |
//! | [`check`] | What would go wrong in the game |
//! | [`map`] | An area as an SVG picture, on its painting |
//! | [`summary`] | A file at a glance |
//! | `json` | Files as JSON, and back to the same bytes |
//! | `field` | Getting, changing, comparing, merging and searching by the path of a field |
//! | `pack` | An archive as a folder of JSON, and back |
//! | `walk` | Folders and archives on all cores |
//! | [`limits`] | The sizes past which input is refused |
//!
//! A [`Resource`] is any of the models, told by the file's signature. It lists [the files](Resource::resrefs) and
//! [the strings](Resource::strrefs) that it refers to. Text stays bytes, as in the
//! file: see [`Text`] and [`ResRef`]. Its encoding and the names of flags depend on the game, which is
//! a [`Title`](infinity::Title).
//!
//! # Editing as the command does
//!
//! `Setting::load` reads a file and works out its game from where it lies. A `Draft` is a changed file
//! that tells what is newly wrong with it, and refuses to replace a file of another kind.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `archive` | The other archives (`Sav`, `Bif`, `Rim`, `Install`), `AnyArchive`, `Location` for paths into them, `Setting` and `Save` |
//! | `serde` | `json`, `field`, and `Serialize` and `Deserialize` for the models |
//! | `painting` | `archive`, and maps drawn on an area's painting: `map::painted` |
//! | `cli` (default) | All of those, `Draft`, `FileMerge`, `walk`, `pack`, and the `candlekeep` command |

pub mod aurora;
pub mod check;
#[cfg(feature = "serde")]
pub mod field;
pub mod infinity;
#[cfg(feature = "serde")]
pub mod json;
pub mod limits;
pub mod map;
#[cfg(feature = "cli")]
pub mod pack;
#[cfg(feature = "archive")]
pub mod save;
pub mod summary;
#[cfg(feature = "cli")]
pub mod walk;

mod archive;
mod binary;
mod common;
mod disk;
mod error;
mod format;
mod formats;
mod hash;
mod kind;
#[cfg(feature = "archive")]
mod location;
mod references;
mod resource;
mod signature;
mod strref;
#[cfg(any(feature = "archive", feature = "serde"))]
mod suggest;
mod text;
mod tree;

pub use archive::{Archive, ArchiveMember, ArchiveMut, Extracted};
/// The encodings that text is decoded and encoded with.
pub use encoding_rs;
pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use infinity::area::Area;
pub use infinity::creature::Creature;
pub use infinity::game::Game;
pub use infinity::item::Item;
pub use infinity::{Character, EffectFile, ItemStack, Point, Rect, ResRef, Spell, Store, WorldMap};
#[cfg(feature = "archive")]
pub use location::{AnyArchive, ExtractOptions, Location, Setting};
#[cfg(all(feature = "archive", feature = "serde"))]
pub use location::{Draft, FileMerge};
pub use references::{ResRefField, StrRefField};
pub use resource::Resource;
pub use strref::StrRef;
pub use text::{Name, Text, printable};
#[cfg(feature = "archive")]
pub use {infinity::Sav, save::Save};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

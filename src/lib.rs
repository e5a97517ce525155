//! Reads, edits and writes the files of BioWare's classic games.

pub mod aurora;
pub mod check;
#[cfg(feature = "serde")]
pub mod field;
pub mod infinity;
#[cfg(feature = "serde")]
pub mod json;
pub mod limits;
pub mod map;
pub mod summary;
#[cfg(feature = "cli")]
pub mod walk;

mod archive;
mod binary;
mod disk;
mod error;
mod format;
#[cfg(feature = "archive")]
mod location;
mod resource;
mod signature;
mod strref;
mod text;
#[cfg(feature = "serde")]
mod tree;

pub use archive::{Archive, ArchiveMut, Extracted, Member};
pub use encoding_rs;
pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use infinity::area::Area;
pub use infinity::creature::Creature;
pub use infinity::game::Game;
pub use infinity::item::Item;
pub use infinity::{ItemStack, Point, Rect, ResRef};
#[cfg(feature = "archive")]
pub use location::{AnyArchive, Location};
pub use resource::Resource;
pub use strref::StrRef;
pub use text::{Name, Text, printable};

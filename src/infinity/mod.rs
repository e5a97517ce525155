//! The Infinity Engine: Baldur's Gate, Icewind Dale and Planescape: Torment.
//!
//! Each format has a module that holds its model and records. What several share is here.
//!
//! A field that only some variants store is an `Option`. Reading gives `Some` exactly where the
//! variant has the field. `None` is written as the field's default and equals it, so a record made
//! with `Default` fits every variant. Anything else that the variant cannot store is an error.

pub mod area;
pub mod character;
pub mod creature;
pub mod effect_file;
pub mod game;
pub mod item;
pub mod opcode;
pub mod spell;
pub mod store;
pub mod world_map;

pub(crate) mod ids;
mod installed;
pub(crate) mod model;
#[cfg(feature = "painting")]
pub(crate) mod pvrz;
mod records;
#[cfg(feature = "archive")]
mod sav;
mod save_strings;
#[cfg(feature = "archive")]
pub(crate) mod tis;
pub(crate) mod title;
mod usable;
mod values;
pub(crate) mod wed;

#[cfg(feature = "archive")]
pub use {
    crate::common::install::{Bif, Install},
    sav::Sav,
    tis::with_tis_header,
};

pub use crate::common::{tlk::Tlk, two_da::TwoDa};
pub use character::Character;
pub use effect_file::EffectFile;
pub use ids::Ids;
pub use records::effect::{
    Effect, EffectExtension, EffectFormat, EffectSource, EffectTarget, IcewindDale2SavingThrow, Resistance,
    SavingThrow, SourceFlags, Timing,
};
pub use records::item_stack::{ItemStack, StackFlags};
pub use records::variable::{Double, Variable, VariableKind};
pub use save_strings::SaveStrings;
pub use spell::Spell;
pub use store::Store;
pub use title::Title;
pub use values::boolean::Bool;
pub use values::geometry::{Orientation, Point, Rect};
pub use values::resref::ResRef;
pub use values::resref_list::ResRefList;
pub use values::time::{GameTime, Schedule, Ticks};
pub use wed::Wed;
pub use world_map::WorldMap;

pub(crate) use values::kinds;

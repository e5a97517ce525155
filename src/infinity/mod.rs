//! The Infinity Engine: Baldur's Gate, Icewind Dale and Planescape: Torment.
//!
//! Each format has a module that holds its model and records. What several share is here.
//!
//! A field that only some variants store is an `Option`. Reading gives `Some` exactly where the
//! variant has the field. `None` is written as the field's default and equals it, so a record made
//! with `Default` fits every variant. Anything else that the variant cannot store is an error.

pub mod area;
pub mod creature;
pub mod game;
pub mod item;

#[cfg(feature = "archive")]
mod bif;
#[cfg(feature = "archive")]
mod install;
#[cfg(feature = "archive")]
mod key;
#[cfg(feature = "archive")]
mod resource_types;
#[cfg(feature = "archive")]
mod sav;
#[cfg(feature = "archive")]
mod zlib;

mod boolean;
#[cfg(feature = "serde")]
mod document;
mod effect;
#[cfg(feature = "serde")]
mod former_names;
mod geometry;
mod item_stack;
mod resref;
mod resref_list;
mod time;
pub(crate) mod title;
mod tlk;
mod variable;
mod variant;

#[cfg(feature = "archive")]
pub use {bif::Bif, install::Install, sav::Sav};

pub use boolean::Bool;
pub use effect::{
    Effect, EffectExtension, EffectFormat, EffectSource, EffectTarget, IcewindDale2SavingThrow, Resistance,
    SavingThrow, SourceFlags, Timing,
};
pub use geometry::{Orientation, Point, Rect};
pub use item_stack::{ItemStack, StackFlags};
pub use resref::ResRef;
pub use resref_list::ResRefList;
pub use time::{GameTime, Schedule, Ticks};
pub use title::Title;
pub use tlk::Tlk;
pub use variable::{Double, Variable, VariableKind};

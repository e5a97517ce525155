//! The files that hold other files, and a whole game as one of them.

pub(super) mod bif;
pub(super) mod install;
mod key;
mod resource_types;
pub(super) mod sav;
mod zlib;

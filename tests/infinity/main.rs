//! Areas, items, spells, saved games and creatures, through the public API.

mod bad_input;
mod conversions;
mod editing;
mod effects;
mod from_nothing;
mod irregular;
#[cfg(feature = "painting")]
mod painting;
mod party;
mod random_edits;
mod real_files;
mod references;
#[path = "../support/mod.rs"]
mod support;
mod tables;
mod text;
mod unstorable;
mod values;
mod world_maps;

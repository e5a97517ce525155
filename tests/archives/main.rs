//! SAV archives, game installs, paths that lead into them, and saving to disk.

#![cfg(feature = "archive")]

mod adding_text;
mod aurora_install;
mod bif;
mod game_folder;
mod install;
mod location;
mod lookup;
mod modules;
#[cfg(feature = "cli")]
mod packing;
mod real_installs;
mod sav;
mod saves;
#[cfg(unix)]
mod saving;
#[path = "../support/mod.rs"]
mod support;
mod tlk;

use candlekeep::Archive;

fn names(archive: &impl Archive) -> Vec<String> {
    archive.members().into_iter().map(|member| member.name).collect()
}

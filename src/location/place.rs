//! What the place of a file says about its game.

use std::path::{Path, PathBuf};

use super::{AnyArchive, beside};
use crate::archive::{Archive, Storage};
use crate::binary::Games;
use crate::infinity::title::{CLASSIC, ENHANCED, Titled};
use crate::infinity::{Install, Sav};
use crate::save::Folder;
use crate::{Game, disk};

/// The folders of an install whose files are the game's own, and not those of a mod for several games.
const OWN_FOLDERS: [&str; 12] = [
    "override",
    "lang",
    "data",
    "save",
    "mpsave",
    "characters",
    "sodsave",
    "sodmpsave",
    "ovr",
    "modules",
    "hak",
    "saves",
];

/// The KEY of the install in whose own folders a file lies.
pub(crate) fn key_above(file: &Path) -> Option<PathBuf> {
    let is_own = |name: &std::ffi::OsStr| OWN_FOLDERS.iter().any(|own| name.eq_ignore_ascii_case(own));
    let folder = std::path::absolute(disk::folder_of(file)).ok()?;
    let mut own = folder.ancestors().take(3).filter(|folder| folder.file_name().is_some_and(is_own));
    own.find_map(|folder| Install::key_in(folder.parent()?))
}

pub(crate) fn installed_at(file: &Path) -> Games {
    key_above(file).and_then(|key| Install::open(key).ok()).map_or(Games::ANY, |install| install.games())
}

/// The games that the install or the save around a file allows. `path` is that of the `archive`, if it is in one.
pub(crate) fn games_at(path: &Path, archive: Option<&AnyArchive>) -> Games {
    if let Some(install) = archive.and_then(AnyArchive::as_install) {
        return install.games();
    }
    let installed = installed_at(path);
    match archive {
        _ if installed.is_one() => installed,
        Some(AnyArchive::Sav(sav)) => {
            let told = installed.narrowed(edition_of(sav));
            beside::<Game>(path, None, "gam").ok().flatten().map_or(told, |mut game| {
                game.tell(told);
                game.games()
            })
        }
        None if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gam")) => {
            let sav = beside::<Sav>(path, None, "sav").ok().flatten().or_else(|| Folder::sav_beside(path));
            installed.narrowed(sav.as_ref().map_or(Games::ANY, edition_of))
        }
        _ => installed,
    }
}

/// The Enhanced Editions keep a save's own strings in one TOH of version 2, and the world map in the archive.
pub(crate) fn edition_of(sav: &Sav) -> Games {
    let version = sav.get("DEFAULT.TOH").ok().and_then(|toh| toh.get(4).copied());
    let has_map = || sav.members().iter().any(|member| member.name.to_ascii_uppercase().ends_with(".WMP"));
    match version {
        Some(2) => ENHANCED,
        Some(_) => CLASSIC,
        None if has_map() => ENHANCED,
        None if sav.path().is_some_and(|path| disk::find(disk::folder_of(path), "WORLDMAP.WMP").is_some()) => CLASSIC,
        None => Games::ANY,
    }
}

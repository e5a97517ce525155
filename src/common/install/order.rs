//! Where a game looks for its files, best first. `docs/installs.md` has the same as a table.

use std::path::{Path, PathBuf};

use super::place::Place;
use crate::common::Engine;
use crate::error::error;
use crate::{Result, disk};

/// The KEY that makes a folder a game's.
pub(super) const MAIN_KEYS: [&str; 2] = ["chitin.key", "data/nwn_base.key"];
const DLC_KEY: &str = "mod.key";
const AURORA_KEYS: [&str; 12] = [
    "nwn_retail_loc",
    "nwn_retail",
    "nwn_base_loc",
    "nwn_base",
    "xp3patch",
    "xp3",
    "xp2patch",
    "xp2",
    "xp1patch",
    "xp1",
    "patch",
    "chitin",
];

/// What differs between the engines. In a path, `$` is the language.
struct Habits {
    english: &'static str,
    text_folder: &'static str,
    loose_folders: &'static [&'static str],
}

#[rustfmt::skip]
const INFINITY: Habits = Habits {
    english: "en_US",
    text_folder: "lang/$",
    loose_folders: &[
        "lang/$/movies", "lang/en_US/movies", "movies", "characters", "portraits", "lang/$/sounds", "lang/en_US/sounds",
        "sounds", "scripts", "lang/$/fonts", "lang/$/override", "override",
    ],
};

#[rustfmt::skip]
const AURORA: Habits = Habits {
    english: "en",
    text_folder: "lang/$/data",
    loose_folders: &[
        "development", "portraits", "override", "lang/$/data/ovr", "ovr", "ambient", "music", "movies", "data/amb",
        "data/mus", "data/mov", "data/prt", "streammusic", "streamsounds", "streamvoice", "streamwaves",
    ],
};

#[derive(Debug)]
pub(super) struct Order {
    pub(super) engine: Engine,
    pub(super) game: Place,
    /// The player's own folder, which an Enhanced Edition keeps apart from the game.
    pub(super) home: Option<Place>,
    /// The later of two wins, so it comes first here.
    dlcs: Vec<Place>,
    /// The name of a folder under `lang/`.
    pub(super) language: Option<String>,
}

impl Order {
    pub(super) fn new(engine: Engine, folder: &Path, language: Option<&str>) -> Result<Self> {
        let game = Place::on_disk(folder);
        let mut order = Self { engine, home: home_of(engine, &game), game, dlcs: Vec::new(), language: None };
        if engine == Engine::Infinity && ["lang", "engine.lua"].iter().any(|mark| !order.game.find(mark).is_empty()) {
            order.dlcs = order.find_dlcs()?;
        }
        order.language = order.choose_language(language)?;
        Ok(order)
    }

    fn habits(&self) -> &'static Habits {
        if self.engine == Engine::Aurora { &AURORA } else { &INFINITY }
    }

    fn roots(&self) -> impl Iterator<Item = &Place> {
        self.home.iter().chain(&self.dlcs).chain([&self.game])
    }

    fn under(&self, root: &Place, path: &str) -> Vec<Place> {
        match &self.language {
            None if path.starts_with("lang/") => Vec::new(),
            language => root.find(&path.replace('$', language.as_deref().unwrap_or_default())),
        }
    }

    fn find_dlcs(&self) -> Result<Vec<Place>> {
        let places = [(&self.game, "workshop", "mod"), (&self.game, "dlc", "zip"), (&self.game, "", "zip")];
        let mut dlcs = Vec::new();
        for (root, folder, extension) in places.into_iter().chain(self.home.iter().map(|home| (home, "", "zip"))) {
            let mut zips: Vec<Place> = root.find(folder).iter().flat_map(Place::children).collect();
            zips.retain(|zip| {
                zip.path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension)) && zip.is_file()
            });
            zips.sort_by_cached_key(|zip| zip.name().to_lowercase());
            for zip in zips.iter().rev() {
                match Place::in_zip(&zip.path, DLC_KEY) {
                    // People leave all sorts of downloads beside a game.
                    Err(_) if folder != "dlc" && !zip.name().to_lowercase().contains("dlc") => {}
                    dlc => dlcs.extend(dlc?),
                }
            }
        }
        Ok(dlcs)
    }

    fn choose_language(&self, asked: Option<&str>) -> Result<Option<String>> {
        let table = format!("{}/dialog.tlk", self.habits().text_folder.trim_start_matches("lang/$"));
        let folders: Vec<Place> = self.roots().flat_map(|root| root.find("lang")).collect();
        let languages = folders.iter().flat_map(Place::children).filter(|language| language.file(&table).is_some());
        let mut names: Vec<String> = languages.map(|language| language.name()).collect();
        names.sort_unstable();
        names.dedup();
        let known = |wanted: &str| names.iter().find(|name| name.eq_ignore_ascii_case(wanted)).cloned();
        if let Some(asked) = asked {
            let missing =
                || error!(NotFound, "the game has no language {asked:?}; it has {names:?}").in_file(&self.game.path);
            return known(asked).map(Some).ok_or_else(missing);
        }
        let modded = value_in(&self.game, "weidu.conf", &["lang_dir"]);
        let played = self
            .home
            .as_ref()
            .and_then(|home| value_in(home, "Baldur.lua", &["SetPrivateProfileString", "Language", "Text"]));
        let wishes = [modded.as_deref(), played.as_deref(), Some(self.habits().english)];
        Ok(wishes.into_iter().flatten().find_map(known).or_else(|| names.first().cloned()))
    }

    pub(super) fn keys(&self, main: Place) -> Vec<Place> {
        if self.engine == Engine::Infinity {
            return self.dlcs.iter().filter_map(|dlc| dlc.file(DLC_KEY)).chain([main]).collect();
        }
        let folders = ["lang/$/data", "data", ""].map(|folder| self.under(&self.game, folder)).concat();
        AURORA_KEYS
            .iter()
            .filter_map(|name| folders.iter().find_map(|folder| folder.file(&format!("{name}.key"))))
            .collect()
    }

    /// The folders whose files win over those in a BIF.
    pub(super) fn loose_folders(&self) -> Vec<Place> {
        self.roots()
            .flat_map(|root| self.habits().loose_folders.iter().flat_map(|folder| self.under(root, folder)))
            .collect()
    }

    /// Where a new file goes. The Enhanced Edition of Neverwinter Nights has no `override/` beside the game.
    pub(super) fn folder_for_new_files(&self) -> PathBuf {
        let is_enhanced_aurora = self.engine == Engine::Aurora && self.game.file(MAIN_KEYS[1]).is_some();
        let (root, name) = match &self.home {
            Some(home) if is_enhanced_aurora => (home, "override"),
            None if is_enhanced_aurora && self.game.find("override").is_empty() => (&self.game, "ovr"),
            _ => (&self.game, "override"),
        };
        disk::find(&root.path, name).unwrap_or_else(|| root.path.join(name))
    }

    /// The folder that has `dialog.tlk`, or should.
    pub(super) fn text_folder(&self) -> Place {
        let mut folders = self.roots().flat_map(|root| self.under(root, self.habits().text_folder));
        folders.find(|folder| folder.file("dialog.tlk").is_some()).unwrap_or_else(|| self.game.clone())
    }

    /// Where the path of a BIF is tried. A KEY also has a bit for each disc, but installers get those wrong.
    pub(super) fn bif_roots(&self, key: &Place) -> Vec<Place> {
        let dlc = self.dlcs.iter().find(|dlc| key.path.starts_with(&dlc.path));
        let own = dlc.cloned().unwrap_or_else(|| Place::on_disk(root_of(self.engine, &key.path)));
        let english = format!("lang/{}", self.habits().english);
        let is_disc = |folder: &Place| {
            let name = folder.name().to_ascii_lowercase();
            (name == "data" || name == "cache" || name.starts_with("cd")) && !folder.is_file()
        };
        let mut roots = Vec::new();
        for root in [&own, &self.game] {
            let mut near = [vec![root.clone()], self.under(root, "lang/$"), self.under(root, &english)];
            if self.engine == Engine::Aurora {
                near.swap(0, 1);
            }
            roots.extend(near.concat());
        }
        roots.extend(self.game.children().filter(is_disc).chain(self.aliases()));
        let mut seen = std::collections::HashSet::new();
        roots.retain(|root| seen.insert(root.path.clone()));
        roots
    }

    /// The folders that a classic game's INI names for its discs, as in `CD2:=D:\CD2\;E:\`.
    fn aliases(&self) -> Vec<Place> {
        let files = ["baldur.ini", "icewind.ini", "icewind2.ini", "torment.ini"].map(|name| text_of(&self.game, name));
        let lines = files.iter().flatten().flat_map(|text| text.lines().filter_map(|line| line.split_once(":=")));
        let paths = lines.flat_map(|(_, paths)| paths.split(';')).map(str::trim).filter(|path| !path.is_empty());
        let place = |path: &str| match Path::new(path) {
            whole if whole.is_absolute() => vec![Place::on_disk(whole)],
            _ => self.game.find(path),
        };
        paths.flat_map(place).collect()
    }
}

/// The folder that the paths in a KEY start from.
pub(super) fn root_of(engine: Engine, key: &Path) -> PathBuf {
    let folder = disk::folder_of(key);
    let whole = std::path::absolute(folder).unwrap_or_default();
    if engine == Engine::Infinity
        || !disk::name_of(&whole).eq_ignore_ascii_case("data")
        || disk::name_of(key).eq_ignore_ascii_case(MAIN_KEYS[0])
    {
        return folder.to_owned();
    }
    disk::folder_of(if folder.file_name().is_some() { folder } else { &whole }).to_owned()
}

/// A folder that only holds copies of a game's files has no programs and no `engine.lua`, and so no home.
fn home_of(engine: Engine, game: &Place) -> Option<Place> {
    let name = match engine {
        Engine::Infinity => value_in(game, "engine.lua", &["engine_name"])?,
        Engine::Aurora => {
            game.find("bin").pop().and(game.file(MAIN_KEYS[1])).map(|_| "Neverwinter Nights".to_owned())?
        }
    };
    let user = Place::on_disk(std::env::home_dir()?);
    let mut folders = ["Documents", "OneDrive/Documents", ".local/share"];
    if cfg!(target_os = "linux") {
        folders.reverse();
    }
    folders.iter().find_map(|folder| user.find(&format!("{folder}/{name}")).pop())
}

fn text_of(folder: &Place, file: &str) -> Option<String> {
    Some(crate::text::decode_any_file(&folder.file(file)?.read().ok()?).into_owned())
}

/// What follows the words of the `key` in a line such as `a = "b"` or `f('a','b')`.
fn value_in(folder: &Place, file: &str, key: &[&str]) -> Option<String> {
    text_of(folder, file)?.lines().rev().find_map(|line| {
        // The even parts are outside quotes, and an apostrophe inside double quotes is a letter.
        let parts = line.split(if line.contains('"') { '"' } else { '\'' }).enumerate();
        let words = parts.flat_map(|(nth, part)| {
            part.split(move |it: char| nth % 2 == 0 && (it.is_whitespace() || "=(,)".contains(it)))
        });
        let mut words = words.filter(|word| !word.is_empty());
        let is_it = key.iter().all(|wanted| words.next().is_some_and(|word| word.eq_ignore_ascii_case(wanted)));
        words.next().filter(|_| is_it).map(str::to_owned)
    })
}

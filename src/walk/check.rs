//! Checks the files of a walk, each in the light of the others.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::{Entry, Outcome, Walk};
use crate::aurora::tables::{self, Tables};
use crate::aurora::{Gic, Git};
use crate::check::{self, Context, Finding, GameFiles};
use crate::infinity::Install;
use crate::location::beside;
use crate::{AnyArchive, Archive, Format, Location, Resource, Result, disk};

/// How to [`check`](Walk::check).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CheckOptions {
    /// The game that the files are for: an Infinity install, or a folder with Aurora's 2DA tables.
    pub game: Option<PathBuf>,
    /// Whether to mend what has one right answer, and write those files.
    pub repair: bool,
}

/// What was found in one file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checked {
    /// What was wrong and has been mended.
    pub repaired: Vec<Finding>,
    /// What is wrong now.
    pub findings: Vec<Finding>,
}

/// The tables of each folder or archive that has any, with those of all others beneath them.
#[derive(Default)]
struct NearestTables {
    all: Tables,
    by_place: BTreeMap<PathBuf, Tables>,
}

impl NearestTables {
    fn new(mut all: Tables, listing: &[PathBuf]) -> Result<Self> {
        let mut by_place = BTreeMap::new();
        let is_table = |path: &&PathBuf| path.file_name().and_then(|name| name.to_str()).is_some_and(tables::is_table);
        for place in listing.iter().filter(is_table).map(|path| disk::folder_of(path)) {
            if !by_place.contains_key(place) {
                let tables =
                    if place.is_dir() { Tables::open(place) } else { Tables::load(&AnyArchive::open(place)?) }?;
                all.extend(tables.clone());
                by_place.insert(place.to_owned(), tables);
            }
        }
        for tables in by_place.values_mut() {
            let own = std::mem::replace(tables, all.clone());
            tables.extend(own);
        }
        Ok(Self { all, by_place })
    }

    fn of(&self, file: &Path) -> &Tables {
        self.by_place.get(disk::folder_of(file)).unwrap_or(&self.all)
    }
}

impl Walk<'_> {
    /// Checks each file. The walk's own files count as present in the game, its 2DA tables are used
    /// for its Aurora areas, and a GIC is held against the GIT beside it.
    ///
    /// Repairs leave alone what is in a BIF, and a member whose name an earlier one has.
    ///
    /// # Errors
    ///
    /// If the game cannot be opened.
    pub fn check(&self, options: &CheckOptions) -> Result<Vec<Outcome<Checked>>> {
        let (listing, mut outcomes) = (self.listing(), Vec::new());
        let (mut game, tables) = options.game.as_deref().map(open_game).transpose()?.unwrap_or_default();
        if let Some(game) = &mut game {
            listing.iter().for_each(|path| game.add(path));
            outcomes.extend(game.install().tlk().err().map(Outcome::Failed));
        }
        let tables = NearestTables::new(tables, &listing).unwrap_or_else(|error| {
            outcomes.push(Outcome::Failed(error));
            NearestTables::default()
        });

        let visited = self.each(|entry, mut resource| {
            let repaired = if options.repair && is_writable(entry) { check::repair(&mut resource) } else { Vec::new() };
            let bytes = (!repaired.is_empty()).then(|| resource.to_bytes()).transpose()?;
            // A GIT that cannot be read is reported when the walk comes to it.
            let git: Option<Git> = match &resource {
                Resource::Gff(gff) if gff.file_type == Gic::FILE_TYPE => {
                    beside(entry.path, entry.member.map(|(archive, _)| archive), "git").unwrap_or(None)
                }
                _ => None,
            };
            let file_name = entry.path.file_name().and_then(|name| name.to_str());
            let context =
                Context { file_name, git: git.as_ref(), tables: Some(tables.of(entry.path)), game: game.as_ref() };
            Ok((Checked { repaired, findings: check::check(&resource, &context) }, bytes))
        });

        // One at a time, since several may be members of one archive.
        outcomes.extend(visited.into_iter().map(|outcome| match outcome {
            Outcome::Done(path, (checked, bytes)) => {
                match bytes.map_or(Ok(()), |bytes| Location::new(&path)?.write(bytes)) {
                    Ok(()) => Outcome::Done(path, checked),
                    Err(error) => Outcome::Failed(error),
                }
            }
            Outcome::Skipped(path) => Outcome::Skipped(path),
            Outcome::Failed(error) => Outcome::Failed(error),
            Outcome::Refused(error) => Outcome::Refused(error),
        }));
        Ok(outcomes)
    }
}

fn open_game(path: &Path) -> Result<(Option<GameFiles>, Tables)> {
    let install = Install::open(path);
    if install.is_err() && path.is_dir() {
        let tables = Tables::open(path)?;
        if tables != Tables::default() {
            return Ok((None, tables));
        }
    }
    Ok((Some(GameFiles::new(install?)), Tables::default()))
}

/// Whether writing to the entry's path replaces this very file.
fn is_writable(entry: &Entry<'_>) -> bool {
    match entry.member {
        None => true,
        Some((AnyArchive::Bif(_), _)) => false,
        Some((AnyArchive::Install(install), member)) => install.is_override(member),
        Some((archive, member)) => {
            crate::archive::is_plain_name(&member.name) && archive.find(&member.name).as_ref() == Some(member)
        }
    }
}

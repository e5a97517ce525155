//! Checks the files of a walk, each in the light of the others.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::surroundings::{NearestTables, PerPlace, add_haks, open_game};
use super::{Entry, Other, Outcome, Visitor, Walk};
use crate::archive::Storage;
use crate::check::{self, Context, Finding, GameFiles, Module, Severity};
use crate::infinity::Install;
use crate::kind::Kind;
use crate::location::{Nearby, Neighbours, key_above};
use crate::{AnyArchive, Error, Format, Location, Resource, Result, disk};

/// How to [`check`](Walk::check).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CheckOptions {
    /// The game that the files are for: what [`Setting::open`](crate::Setting::open) takes, or a folder with Aurora's
    /// 2DA tables.
    pub game: Option<PathBuf>,
    /// Whether to mend what has one right answer, and write those files.
    pub repair: bool,
    /// Whether notes count too: they are then reported, and a file that has nothing worse is mended.
    pub all: bool,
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

impl Walk<'_> {
    /// Checks each file. The walk's own files count as present in the game, its 2DA tables are used
    /// for its Aurora areas, and the files of an area or a module are held against each other.
    ///
    /// Repairs leave alone what is in a BIF, a RIM or a DLC.
    ///
    /// # Errors
    ///
    /// If the game cannot be opened.
    pub fn check(&self, options: &CheckOptions) -> Result<Vec<Outcome<Checked>>> {
        let (listing, mut outcomes) = (self.listing(), Vec::new());
        let (mut opened, mut tables) =
            options.game.as_deref().map(|game| open_game(game, self.language())).transpose()?.unzip();
        if let Some(game) = opened.as_mut().and_then(|setting| setting.files.as_mut()) {
            if let Some(tables) = tables.as_mut().filter(|_| game.install().is_aurora()) {
                outcomes.extend(add_haks(game, tables, &listing));
            }
            listing.iter().for_each(|path| game.add(path));
            outcomes.extend(game.install().tlk().err().map(Outcome::Failed));
        }
        let setting = opened.as_ref().or(self.setting);
        let tables = NearestTables::new(tables.unwrap_or_default(), &listing).unwrap_or_else(|error| {
            outcomes.push(Outcome::Failed(error));
            NearestTables::default()
        });

        let game = setting.and_then(|setting| setting.files.as_ref());
        let (keys, games, modules, folders) = (PerPlace::new(), PerPlace::new(), PerPlace::new(), PerPlace::new());
        let around = |path: &Path| {
            let key = keys.of(path, || key_above(path).filter(|_| game.is_none()))?;
            games.of(&key, || Install::open_as(&key, self.language()).ok().map(GameFiles::new).map(Arc::new))
        };
        let shadowed = |path: &Path| game.or(around(path).as_deref())?.shadowed(path);
        let file = |entry: &Entry<'_>| {
            let mut resource = self.resource(entry, setting)?;
            let repair = if options.all { check::repair } else { check::repair_faults };
            let repaired = if options.repair && is_writable(entry) { repair(&mut resource) } else { Vec::new() };
            let mended = (!repaired.is_empty()).then(|| Mended::new(entry, &resource)).transpose()?;
            let archive = entry.member.map(|(archive, _)| archive);
            let module = |read: &dyn Fn() -> Option<Arc<Module>>| modules.of(entry.path, read);
            let neighbours = if let Resource::Area(area) = &resource {
                let around = around(entry.path);
                let nearby =
                    Nearby::new(entry.path, archive, game.or(around.as_deref()), |list| folders.of(entry.path, list));
                Neighbours::of_area(area, &nearby)
            } else {
                Neighbours::of(&resource, entry.path, archive, module)
            };
            let name = disk::name_of(entry.path);
            let context = Context {
                file_name: Some(&name),
                tables: Some(tables.of(entry.path)),
                game,
                archive,
                ..neighbours.context()
            };
            let mut findings = check::check(&resource, &context);
            findings.extend(entry.member.is_none().then(|| shadowed(entry.path)).flatten());
            findings.extend(neighbours.fault());
            findings.retain(|finding| options.all || finding.rule.severity > Severity::Note);
            Ok((Checked { repaired, findings }, mended))
        };
        let unless_none =
            |findings: Vec<Finding>| (!findings.is_empty()).then(|| (Checked { findings, ..Checked::default() }, None));
        let visited = self.traverse(Visitor {
            file: &file,
            other: &|&Other { path, start, .. }| {
                let findings = [check::misnamed(path, &Kind::of(start)), tables.fault(path), shadowed(path)];
                Ok(unless_none(findings.into_iter().flatten().collect()))
            },
            archive: &|archive| Ok(unless_none(check::check_archive(archive))),
        });
        outcomes.extend(write_mended(visited));
        Ok(outcomes)
    }
}

/// A repaired file that is still to be written.
struct Mended {
    /// The SAV or ERF that it is in, and its position there.
    member: Option<(PathBuf, usize)>,
    /// The loose file that a member of a game is.
    file: Option<PathBuf>,
    bytes: Vec<u8>,
}

impl Mended {
    fn new(entry: &Entry<'_>, resource: &Resource) -> Result<Self> {
        let member = entry.member.filter(|(archive, _)| archive.as_install().is_none());
        let member = member.and_then(|(archive, member)| Some((archive.path()?.to_owned(), member.position)));
        let file = entry.member.and_then(|(archive, member)| archive.as_install()?.file_of(member));
        Ok(Self { member, file, bytes: resource.to_bytes()? })
    }
}

/// Saves each archive once, with all of its mended members.
fn write_mended(visited: Vec<Outcome<(Checked, Option<Mended>)>>) -> impl Iterator<Item = Outcome<Checked>> {
    let mut by_archive: BTreeMap<&Path, Vec<(usize, &[u8])>> = BTreeMap::new();
    for outcome in &visited {
        if let Outcome::Done(_, (_, Some(Mended { member: Some((archive, position)), bytes, .. }))) = outcome {
            by_archive.entry(archive).or_default().push((*position, bytes));
        }
    }
    let save = |(path, members): (&Path, Vec<(usize, &[u8])>)| {
        let saved = AnyArchive::open(path).and_then(|mut archive| {
            archive.rewrite(None, &|all| members.iter().try_for_each(|(at, bytes)| all.replace(*at, bytes.to_vec())))
        });
        Some((path.to_owned(), saved.err()?))
    };
    let failures: BTreeMap<PathBuf, Error> = by_archive.into_iter().filter_map(save).collect();

    visited.into_iter().map(move |outcome| match outcome {
        Outcome::Done(path, (checked, mended)) => {
            let failure = mended.and_then(|Mended { member, file, bytes }| match member {
                Some((archive, _)) => failures.get(&archive).cloned(),
                None => Location::new(file.as_ref().unwrap_or(&path)).and_then(|mut file| file.write(bytes)).err(),
            });
            failure.map_or(Outcome::Done(path, checked), Outcome::Failed)
        }
        Outcome::Skipped(path) => Outcome::Skipped(path),
        Outcome::Failed(error) => Outcome::Failed(error),
        Outcome::Refused(error) => Outcome::Refused(error),
    })
}

/// Whether the entry can be written where it is.
fn is_writable(entry: &Entry<'_>) -> bool {
    match entry.member {
        Some((AnyArchive::Bif(_) | AnyArchive::Rim(_), _)) => false,
        Some((AnyArchive::Install(install), member)) => install.file_of(member).is_some(),
        _ => true,
    }
}

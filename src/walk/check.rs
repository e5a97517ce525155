//! Checks the files of a walk, each in the light of the others.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use super::{Entry, Other, Outcome, Visitor, Walk};
use crate::archive::Storage;
use crate::aurora::tables::{self, Tables};
use crate::aurora::{Gff, Gic, Git};
use crate::check::{self, Context, Finding, GameFiles, Severity};
use crate::error::member_path;
use crate::infinity::Install;
use crate::kind::Kind;
use crate::location::{beside, key_above};
use crate::{AnyArchive, Archive, Error, Format, Location, Resource, Result, Setting, disk};

/// How to [`check`](Walk::check).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CheckOptions {
    /// The game that the files are for: what [`Setting::open`] takes, or a folder with Aurora's 2DA tables.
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

    /// A finding if the file is a table that could not be read.
    fn fault(&self, file: &Path) -> Option<Finding> {
        let is_it = |error: &&Error| error.file().is_some_and(|table| table.as_os_str().eq_ignore_ascii_case(file));
        let error = self.by_place.get(disk::folder_of(file))?.errors().find(is_it)?;
        Some(Finding::on_file(check::rules::UNREADABLE_TABLE, error.message().to_owned()))
    }

    fn of(&self, file: &Path) -> &Tables {
        self.by_place.get(disk::folder_of(file)).unwrap_or(&self.all)
    }
}

impl Walk<'_> {
    /// Checks each file. The walk's own files count as present in the game, its 2DA tables are used
    /// for its Aurora areas, and a GIC is held against the GIT beside it.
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

        let around: Mutex<BTreeMap<PathBuf, Option<Arc<GameFiles>>>> = Mutex::default();
        let shadowed = |path: &Path| {
            if let Some(game) = setting.and_then(|setting| setting.files.as_ref()) {
                return game.shadowed(path);
            }
            let open = || Some(Arc::new(GameFiles::new(Install::open_as(&key_above(path)?, self.language()).ok()?)));
            let game = around.lock().ok()?.entry(disk::folder_of(path).to_owned()).or_insert_with(open).clone();
            game?.shadowed(path)
        };
        let file = |entry: &Entry<'_>| {
            let mut resource = self.resource(entry, setting)?;
            let repair = if options.all { check::repair } else { check::repair_faults };
            let repaired = if options.repair && is_writable(entry) { repair(&mut resource) } else { Vec::new() };
            let mended = (!repaired.is_empty()).then(|| Mended::new(entry, &resource)).transpose()?;
            // A GIT that cannot be read is reported when the walk comes to it.
            let git: Option<Git> = match &resource {
                Resource::Gff(gff) if gff.file_type == Gic::FILE_TYPE => {
                    beside(entry.path, entry.member.map(|(archive, _)| archive), "git").unwrap_or(None)
                }
                _ => None,
            };
            let file_name = entry.path.file_name().and_then(|name| name.to_str());
            let game = setting.and_then(|setting| setting.files.as_ref());
            let (tables, archive) = (Some(tables.of(entry.path)), entry.member.map(|(archive, _)| archive));
            let context = Context { file_name, git: git.as_ref(), tables, game, archive, string_count: None };
            let mut findings = check::check(&resource, &context);
            findings.extend(entry.member.is_none().then(|| shadowed(entry.path)).flatten());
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

fn open_game(path: &Path, language: Option<&str>) -> Result<(Setting, Tables)> {
    let with_tables = |setting: Setting| {
        let tables = setting.install().filter(|game| game.is_aurora()).map(Tables::load).transpose()?;
        Ok((setting, tables.unwrap_or_default()))
    };
    Setting::open_in(path, language).and_then(with_tables).or_else(|error| {
        let tables = Tables::open(path).ok().filter(|tables| *tables != Tables::default());
        tables.map(|tables| (Setting::default(), tables)).ok_or(error)
    })
}

/// Adds the files and tables of the hak paks that the walk's modules need, and reports those that are missing.
fn add_haks(game: &mut GameFiles, tables: &mut Tables, listing: &[PathBuf]) -> Vec<Outcome<Checked>> {
    let named = |name: String| listing.iter().filter(move |path| disk::name_of(path).eq_ignore_ascii_case(&name));
    let mut outcomes = Vec::new();
    for path in named("module.ifo".to_owned()) {
        let Ok(ifo) = Location::new(path).and_then(|file| file.load::<Gff>()) else { continue };
        let haks =
            ifo.root.list("Mod_HakList").iter().chain([&ifo.root]).filter_map(|it| it.get("Mod_Hak")?.as_string());
        // The first in the list wins.
        for name in haks.filter(|name| !name.is_empty()).rev() {
            let file = format!("{name}.hak");
            let is_walked = listing.iter().any(|it| disk::name_of(disk::folder_of(it)).eq_ignore_ascii_case(&file));
            match game.install().hak(&name.to_string()).map(AnyArchive::open) {
                _ if is_walked => {}
                Some(Ok(hak)) => {
                    hak.members().iter().for_each(|member| game.add(member_path(hak.path(), &member.name)));
                    tables.extend(Tables::load(&hak).unwrap_or_default());
                }
                missing => {
                    game.lacks_hak = true;
                    let findings = vec![Finding::on_file(check::rules::MISSING_HAK, format!("there is no {file}"))];
                    let found = Outcome::Done(path.clone(), Checked { findings, ..Checked::default() });
                    outcomes.push(missing.and_then(Result::err).map_or(found, Outcome::Failed));
                }
            }
        }
    }
    outcomes
}

/// Whether the entry can be written where it is.
fn is_writable(entry: &Entry<'_>) -> bool {
    match entry.member {
        Some((AnyArchive::Bif(_) | AnyArchive::Rim(_), _)) => false,
        Some((AnyArchive::Install(install), member)) => install.file_of(member).is_some(),
        _ => true,
    }
}

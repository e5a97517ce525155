//! Finds the files of a walk, opens its archives, and hands out the work.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};

use rayon::prelude::*;
use walkdir::WalkDir;

use super::{Entry, Outcome, Walk};
use crate::archive::Storage;
use crate::error::{error, member_path, once_each};
use crate::infinity::{Bif, Install};
use crate::limits::MAX_FILE_SIZE;
use crate::location::start_of;
use crate::{AnyArchive, Archive, ArchiveMember, Error, ErrorKind, Location, Resource, Result, disk, signature};

/// What a walk does with each thing that it comes to. `None` is nothing to report.
pub(super) struct Visitor<'a, T> {
    pub(super) file: &'a (dyn Fn(&Entry<'_>) -> Result<T> + Sync),
    pub(super) other: &'a (dyn Fn(&Other<'_>) -> Result<Option<T>> + Sync),
    pub(super) archive: &'a (dyn Fn(&AnyArchive) -> Result<Option<T>> + Sync),
}

impl<'a, T> Visitor<'a, T> {
    pub(super) fn of_files(file: &'a (dyn Fn(&Entry<'_>) -> Result<T> + Sync)) -> Self {
        Self { file, other: &|_| Ok(None), archive: &|_| Ok(None) }
    }
}

/// A file that has no model, or an archive.
pub(super) struct Other<'a> {
    pub(super) path: &'a Path,
    pub(super) start: &'a [u8],
    pub(super) read: &'a dyn Fn() -> Result<Vec<u8>>,
}

enum Task {
    Named(PathBuf),
    /// `in_game` if it lies in the folder of a KEY that the walk also finds.
    Found {
        path: PathBuf,
        in_game: bool,
    },
    Unreachable(Error),
}

struct Traversal<'a, T> {
    visitor: Visitor<'a, T>,
    language: Option<&'a str>,
    progress: &'a (dyn Fn(usize, usize) + Sync),
    done: AtomicUsize,
    known: AtomicUsize,
}

impl Walk<'_> {
    pub(super) fn traverse<T: Send>(&self, visitor: Visitor<'_, T>) -> Vec<Outcome<T>> {
        let tasks = self.tasks();
        let traversal = Traversal {
            visitor,
            language: self.language(),
            progress: self.progress,
            done: 0.into(),
            known: tasks.len().into(),
        };
        tasks.into_par_iter().flat_map_iter(|task| traversal.counted(traversal.task(task))).collect()
    }

    /// The path of every file and member, of any kind. Those in BIF files are left out.
    pub(super) fn listing(&self) -> Vec<PathBuf> {
        let list = |task: Task| {
            let (Task::Named(path) | Task::Found { path, .. }) = task else { return Vec::new() };
            match (path.is_file() && start_of(&path).is_ok_and(|start| AnyArchive::nests(&start)))
                .then(|| AnyArchive::open(&path))
            {
                Some(Ok(archive)) => {
                    archive.members().iter().map(|member| member_path(Some(&path), &member.name)).collect()
                }
                _ => vec![path],
            }
        };
        self.tasks().into_par_iter().flat_map_iter(list).collect()
    }

    pub(super) fn language(&self) -> Option<&str> {
        self.setting?.language.as_deref()
    }

    fn tasks(&self) -> Vec<Task> {
        let expand = |path: PathBuf| if path.is_dir() { files_in(&path) } else { vec![Task::Named(path)] };
        self.paths.iter().flat_map(|path| matches_of(path)).flat_map(expand).collect()
    }
}

/// What the wildcards in a path match, in any letter case; or else the path itself.
fn matches_of(path: &Path) -> Vec<PathBuf> {
    let pattern = path.to_str().filter(|pattern| pattern.contains(['*', '?']) && !path.exists());
    let options = glob::MatchOptions { case_sensitive: false, ..glob::MatchOptions::new() };
    // Windows knows no other wildcards, and the names of saves may have brackets.
    let found = pattern.and_then(|pattern| glob::glob_with(&pattern.replace('[', "[[]"), options).ok());
    let found: Vec<PathBuf> = found.into_iter().flatten().flatten().collect();
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

fn files_in(root: &Path) -> Vec<Task> {
    let (mut tasks, mut game) = (Vec::new(), None::<PathBuf>);
    for entry in WalkDir::new(root).follow_links(true).sort_by_file_name() {
        match entry {
            Ok(entry) => {
                game = game.filter(|game| entry.path().starts_with(game));
                if !entry.file_type().is_dir() {
                    tasks.push(Task::Found { path: entry.into_path(), in_game: game.is_some() });
                } else if game.is_none() && Install::key_in(entry.path()).is_some() {
                    game = Some(entry.into_path());
                }
            }
            // A link back up leads to nothing that the walk does not reach anyway.
            Err(error) if error.loop_ancestor().is_some() => {}
            Err(error) => {
                let path = error.path().unwrap_or(root).to_owned();
                tasks.extend(error.into_io_error().map(disk::failed(&path)).map(Task::Unreachable));
            }
        }
    }
    tasks
}

impl<T: Send> Traversal<'_, T> {
    fn counted<R>(&self, result: R) -> R {
        (self.progress)(self.done.fetch_add(1, Ordering::Relaxed) + 1, self.known.load(Ordering::Relaxed));
        result
    }

    fn task(&self, task: Task) -> Vec<Outcome<T>> {
        match task {
            Task::Named(path) => self.named(&path).unwrap_or_else(|error| vec![Outcome::Refused(error)]),
            Task::Found { path, in_game } => {
                self.found(&path, in_game).unwrap_or_else(|error| vec![Outcome::Failed(error)])
            }
            Task::Unreachable(error) => vec![Outcome::Failed(error)],
        }
    }

    fn named(&self, path: &Path) -> Result<Vec<Outcome<T>>> {
        let location = Location::new_in(path, self.language)?;
        if let Some(start) = location.start().filter(|start| AnyArchive::recognizes(start)) {
            return Ok(self.outermost(path, &start, true));
        } else if !path.exists() && path.to_string_lossy().contains(['*', '?']) && location.archive().is_none() {
            return Err(error!(NotFound, "no file matches the wildcards").in_file(path));
        }
        let member = location.member()?;
        let bytes = match location.read() {
            Err(error) if member.is_some() && error.kind() != ErrorKind::Io => return Ok(vec![Outcome::Failed(error)]),
            read => read?,
        };
        if Resource::recognizes(&bytes) {
            return Ok(vec![self.visit(&Entry {
                path,
                bytes: &bytes,
                member: location.archive().zip(member.as_ref()),
            })]);
        }
        match self.other(&Other { path, start: &bytes, read: &|| Ok(bytes.clone()) }) {
            Outcome::Skipped(_) => {
                let expected = format!("an {} or GFF file, or an archive", crate::kind::modelled_formats());
                Err(signature::wrong_format(&bytes, &expected).in_file(path))
            }
            outcome => Ok(vec![outcome]),
        }
    }

    fn found(&self, path: &Path, in_game: bool) -> Result<Vec<Outcome<T>>> {
        // Opening a pipe or a device could wait for ever.
        let start = if path.is_file() { start_of(path)? } else { Vec::new() };
        let read = || disk::read(path, MAX_FILE_SIZE);
        Ok(if Resource::recognizes(&start) {
            vec![self.visit(&Entry { path, bytes: &read()?, member: None })]
        } else if in_game && (Bif::recognizes(&start) || (Install::recognizes(&start) && !Install::is_main_key(path))) {
            // The walk comes to its members through the game's main KEY.
            Vec::new()
        } else if AnyArchive::recognizes(&start) {
            self.outermost(path, &start, false)
        } else {
            vec![self.other(&Other { path, start: &start, read: &read })]
        })
    }

    /// A walk through a game's folder comes to the loose files in it by itself.
    fn outermost(&self, path: &Path, start: &[u8], with_loose_files: bool) -> Vec<Outcome<T>> {
        let archive = match AnyArchive::open_in(path, self.language) {
            Ok(archive) => archive,
            Err(error) => return vec![Outcome::Failed(error)],
        };
        let mut members = archive.members();
        if let Some(game) = archive.as_install().filter(|_| !with_loose_files) {
            members.retain(|member| game.file_of(member).is_none_or(|file| !file.starts_with(game.folder())));
        }
        self.archive(&archive, &members, start, &AtomicU64::new(0))
    }

    /// `unfolded` adds up what the archives inside the outermost one hold.
    fn archive(
        &self,
        archive: &AnyArchive,
        members: &[ArchiveMember],
        start: &[u8],
        unfolded: &AtomicU64,
    ) -> Vec<Outcome<T>> {
        let path = archive.path().unwrap_or(Path::new(""));
        self.known.fetch_add(members.len(), Ordering::Relaxed);
        let visited =
            once_each(members.par_iter().map(|member| self.counted(self.member(archive, member, unfolded))).collect());
        let is_whole = visited.iter().all(Result::is_ok) && archive.damage().is_none();
        let mut outcomes: Vec<Outcome<T>> = visited
            .into_iter()
            .flat_map(|visited| visited.unwrap_or_else(|error| vec![Outcome::Failed(error)]))
            .collect();
        let own = Some(self.other(&Other { path, start, read: &|| Ok(Vec::new()) }))
            .filter(|own| !matches!(own, Outcome::Skipped(_)));
        outcomes.extend(archive.damage().map(Outcome::Failed).into_iter().chain(own));
        match (self.visitor.archive)(archive) {
            Ok(found) => outcomes.extend(found.map(|found| Outcome::Done(path.to_owned(), found))),
            Err(error) if is_whole => outcomes.push(Outcome::Failed(error.in_file(path))),
            Err(_) => {}
        }
        outcomes
    }

    fn member(&self, archive: &AnyArchive, member: &ArchiveMember, unfolded: &AtomicU64) -> Result<Vec<Outcome<T>>> {
        let path = member_path(archive.path(), &member.name);
        let start = archive.start_of(member, signature::TELLING_SIZE)?;
        // A compressed member comes whole even for a peek.
        let is_whole = start.len() as u64 != signature::TELLING_SIZE;
        Ok(if Resource::recognizes(&start) {
            let bytes = if is_whole { start } else { archive.read_bounded(member)? };
            vec![self.visit(&Entry { path: &path, bytes: &bytes, member: Some((archive, member)) })]
        } else if AnyArchive::nests(&start) {
            let inner = archive.open_member(member)?.counted_into(unfolded)?;
            self.archive(&inner, &inner.members(), &start, unfolded)
        } else {
            vec![self.other(&Other { path: &path, start: &start, read: &|| archive.read_bounded(member) })]
        })
    }

    fn other(&self, other: &Other<'_>) -> Outcome<T> {
        let is_later = signature::is_later_version(other.start);
        match if is_later { Err(signature::unknown_version(other.start)) } else { (self.visitor.other)(other) } {
            Ok(Some(found)) => Outcome::Done(other.path.to_owned(), found),
            Ok(None) => Outcome::Skipped(other.path.to_owned()),
            Err(error) => Outcome::Failed(error.in_file(other.path)),
        }
    }

    fn visit(&self, entry: &Entry<'_>) -> Outcome<T> {
        match (self.visitor.file)(entry) {
            Ok(result) => Outcome::Done(entry.path.to_owned(), result),
            Err(error) => Outcome::Failed(error.in_file(entry.path)),
        }
    }
}

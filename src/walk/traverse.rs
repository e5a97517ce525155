//! Finds the files of a walk, opens its archives, and hands out the work.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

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
    /// Gets the path and the start of a file that has no model, or of an archive.
    pub(super) other: &'a (dyn Fn(&Path, &[u8]) -> Option<T> + Sync),
    pub(super) archive: &'a (dyn Fn(&AnyArchive) -> Result<Option<T>> + Sync),
}

impl<'a, T> Visitor<'a, T> {
    pub(super) fn of_files(file: &'a (dyn Fn(&Entry<'_>) -> Result<T> + Sync)) -> Self {
        Self { file, other: &|_, _| None, archive: &|_| Ok(None) }
    }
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
    progress: &'a (dyn Fn(usize, usize) + Sync),
    done: AtomicUsize,
    known: AtomicUsize,
}

impl Walk<'_> {
    pub(super) fn traverse<T: Send>(&self, visitor: Visitor<'_, T>) -> Vec<Outcome<T>> {
        let tasks = self.tasks();
        let traversal = Traversal { visitor, progress: self.progress, done: 0.into(), known: tasks.len().into() };
        tasks.into_par_iter().flat_map_iter(|task| traversal.counted(traversal.task(task))).collect()
    }

    /// The path of every file and member, of any kind. Those in BIF files are left out.
    pub(super) fn listing(&self) -> Vec<PathBuf> {
        let list = |task: Task| {
            let (Task::Named(path) | Task::Found { path, .. }) = task else { return Vec::new() };
            let is_container = |start: Vec<u8>| {
                AnyArchive::recognizes(&start) && !Bif::recognizes(&start) && !Install::recognizes(&start)
            };
            match (path.is_file() && start_of(&path).is_ok_and(is_container)).then(|| AnyArchive::open(&path)) {
                Some(Ok(archive)) => {
                    archive.members().iter().map(|member| member_path(Some(&path), &member.name)).collect()
                }
                _ => vec![path],
            }
        };
        self.tasks().into_par_iter().flat_map_iter(list).collect()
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
        let start = if path.is_file() { start_of(path)? } else { Vec::new() };
        if AnyArchive::recognizes(&start) {
            return Ok(self.archive(path, &start, true));
        } else if !path.exists()
            && path.to_string_lossy().contains(['*', '?'])
            && Location::new(path)?.archive().is_none()
        {
            return Err(error!(NotFound, "no file matches the wildcards").in_file(path));
        }
        let location = Location::new(path)?;
        let member = location.member()?;
        let bytes = match location.read() {
            Err(error) if member.is_some() && error.kind() != ErrorKind::Io => return Ok(vec![Outcome::Failed(error)]),
            read => read?,
        };
        if !Resource::recognizes(&bytes) {
            let expected = format!("an {} or GFF file, or an archive", crate::kind::modelled_formats());
            let refusal = || signature::wrong_format(&bytes, &expected);
            return self.other(path, &bytes).map(|outcome| vec![outcome]).ok_or_else(|| refusal().in_file(path));
        }
        Ok(vec![self.visit(&Entry { path, bytes: &bytes, member: location.archive().zip(member.as_ref()) })])
    }

    fn found(&self, path: &Path, in_game: bool) -> Result<Vec<Outcome<T>>> {
        // Opening a pipe or a device could wait for ever.
        let start = if path.is_file() { start_of(path)? } else { Vec::new() };
        Ok(if Resource::recognizes(&start) {
            vec![self.visit(&Entry { path, bytes: &disk::read(path, MAX_FILE_SIZE)?, member: None })]
        } else if in_game && Bif::recognizes(&start) {
            // The walk comes to its members through the KEY.
            Vec::new()
        } else if AnyArchive::recognizes(&start) {
            self.archive(path, &start, false)
        } else {
            vec![self.other(path, &start).unwrap_or_else(|| Outcome::Skipped(path.to_owned()))]
        })
    }

    /// A walk through a game's folder comes to `override/` by itself.
    fn archive(&self, path: &Path, start: &[u8], with_overrides: bool) -> Vec<Outcome<T>> {
        let archive = match AnyArchive::open(path) {
            Ok(archive) => archive,
            Err(error) => return vec![Outcome::Failed(error)],
        };
        let mut members = archive.members();
        members.retain(|member| {
            with_overrides || !archive.as_install().is_some_and(|install| install.is_override(member))
        });
        self.known.fetch_add(members.len(), Ordering::Relaxed);
        let visited = once_each(members.par_iter().map(|member| self.counted(self.member(&archive, member))).collect());
        let is_whole = visited.iter().all(Result::is_ok) && archive.damage().is_none();
        let mut outcomes: Vec<Outcome<T>> =
            visited.into_iter().map(|visited| visited.unwrap_or_else(Outcome::Failed)).collect();
        outcomes.extend(archive.damage().map(Outcome::Failed).into_iter().chain(self.other(path, start)));
        match (self.visitor.archive)(&archive) {
            Ok(found) => outcomes.extend(found.map(|found| Outcome::Done(path.to_owned(), found))),
            Err(error) if is_whole => outcomes.push(Outcome::Failed(error.in_file(path))),
            Err(_) => {}
        }
        outcomes
    }

    fn member(&self, archive: &AnyArchive, member: &ArchiveMember) -> Result<Outcome<T>> {
        let path = member_path(archive.path(), &member.name);
        let start = archive.start_of(member, signature::TELLING_SIZE)?;
        if !Resource::recognizes(&start) {
            return Ok(self.other(&path, &start).unwrap_or(Outcome::Skipped(path)));
        }
        // A compressed member comes whole even for a peek.
        let bytes = if start.len() as u64 == signature::TELLING_SIZE { archive.read_bounded(member)? } else { start };
        Ok(self.visit(&Entry { path: &path, bytes: &bytes, member: Some((archive, member)) }))
    }

    fn other(&self, path: &Path, start: &[u8]) -> Option<Outcome<T>> {
        (self.visitor.other)(path, start).map(|found| Outcome::Done(path.to_owned(), found))
    }

    fn visit(&self, entry: &Entry<'_>) -> Outcome<T> {
        match (self.visitor.file)(entry) {
            Ok(result) => Outcome::Done(entry.path.to_owned(), result),
            Err(error) => Outcome::Failed(error.in_file(entry.path)),
        }
    }
}

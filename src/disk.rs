//! Bounded reads, atomic writes, and file names in any letter case.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::{Error, Result, limits};

/// As many links as Linux follows before it gives up.
const MAX_LINKS: usize = 40;
/// How the name of a temporary file starts.
const DRAFT: &str = ".candlekeep";

/// Names `path` in an I/O error.
pub(crate) fn failed(path: &Path) -> impl Fn(io::Error) -> Error {
    move |error| Error::from(error).in_file(path)
}

/// Adds the nearest path that exists to the error for one that does not.
#[cfg(any(feature = "archive", feature = "serde"))]
pub(crate) fn with_nearest(error: Error) -> Error {
    let step = |known: PathBuf, part: &std::ffi::OsStr| {
        let exact = known.join(part);
        if exact.exists() {
            return Some(exact);
        }
        Some(known.join(crate::suggest::closest(part.to_str()?, &names_in(folder_of(&exact)))?))
    };
    let nearest = |path: &Path| {
        // A file that is to be written has a new name, but may have a mistyped folder.
        let folder = path.parent()?.iter().try_fold(PathBuf::new(), step)?;
        let name = path.file_name()?;
        Some(step(folder.clone(), name).unwrap_or_else(|| folder.join(name))).filter(|found| found != path)
    };
    let is_missing = error.io_error().is_some_and(|cause| cause.kind() == io::ErrorKind::NotFound);
    match error.file().filter(|_| is_missing).and_then(nearest) {
        Some(path) => error.advised(format_args!("did you mean `{}`?", path.display())),
        None => error,
    }
}

/// Whether two paths lead to one file, or to one member of an archive.
pub(crate) fn is_same_file(a: &Path, b: &Path) -> bool {
    match (a.canonicalize(), b.canonicalize(), a.parent().zip(b.parent())) {
        (Ok(a), Ok(b), _) => a == b,
        (Err(_), Err(_), Some((outer_a, outer_b))) => {
            name_of(a).eq_ignore_ascii_case(&name_of(b)) && !outer_a.is_dir() && is_same_file(outer_a, outer_b)
        }
        _ => false,
    }
}

/// Reads a whole file of at most `limit` bytes.
pub(crate) fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let file = File::open(path).map_err(failed(path))?;
    let size = file.metadata().map_err(failed(path))?.len();
    read_stream(file, size, limit).map_err(|error| error.in_file(path))
}

/// Reads to the end of a stream, whose real size may exceed the `expected` one.
pub(crate) fn read_stream(stream: impl Read, expected: u64, limit: usize) -> Result<Vec<u8>> {
    limits::enforce(expected, limit)?;
    let mut bytes = Vec::with_capacity(expected as usize);
    stream.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    limits::enforce(bytes.len() as u64, limit)?;
    Ok(bytes)
}

/// Replaces a file's content, or leaves the file as it was.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    write_with(path, |file| file.write_all(bytes))
}

/// The same for content that `fill` streams.
pub(crate) fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    replace(path, fill).map_err(failed(path))
}

fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    // Renaming over a device or a pipe would destroy it.
    if fs::metadata(path).is_ok_and(|old| !old.is_file()) {
        return fill(&mut File::create(path)?);
    }
    prepare(path, fill)?.commit()
}

/// Replaces several files, all or none.
#[cfg(feature = "archive")]
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)]) -> Result<()> {
    let prepare_both = |(path, bytes): &(PathBuf, Vec<u8>)| {
        let way_back =
            link_to(path).or_else(|_| prepare(path, |file| io::copy(&mut File::open(path)?, file).map(drop)));
        way_back.and_then(|old| Ok([prepare(path, |file| file.write_all(bytes))?, old])).map_err(failed(path))
    };
    commit_all(files.iter().map(prepare_both).collect::<Result<_>>()?)
}

/// A second name for a file keeps its content without a copy, where the drive has such links.
#[cfg(feature = "archive")]
fn link_to(path: &Path) -> io::Result<Prepared> {
    let target = follow_links(path);
    let link =
        tempfile::Builder::new().prefix(DRAFT).make_in(folder_of(&target), |link| fs::hard_link(&target, link))?;
    Ok(Prepared { draft: link.into_temp_path(), target })
}

/// Takes the new and the old content of each file.
#[cfg(feature = "archive")]
fn commit_all(files: Vec<[Prepared; 2]>) -> Result<()> {
    let mut ways_back: Vec<Prepared> = Vec::new();
    for [new, old] in files {
        if let Err(error) = new.commit() {
            let stuck = ways_back.into_iter().filter_map(|old| {
                let path = old.target.clone();
                old.commit().err().map(|_| path)
            });
            let advise =
                |error: Error, path: PathBuf| error.advised(format_args!("{} is changed already", path.display()));
            return Err(stuck.fold(failed(&old.target)(error), advise));
        }
        ways_back.push(old);
    }
    Ok(())
}

/// The new content of a file, complete and beside it. Dropping it removes it.
struct Prepared {
    draft: tempfile::TempPath,
    target: PathBuf,
}

fn prepare(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<Prepared> {
    let old = match fs::metadata(path) {
        Ok(old) => Some(old),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = follow_links(path);
    let mut draft =
        tempfile::Builder::new().prefix(DRAFT).make_in(folder_of(&target), |path| File::create_new(path))?;
    if let Some(old) = old {
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            // Only a privileged user may give a file away; for others the draft is their own.
            let _ = fchown(draft.as_file(), Some(old.uid()), Some(old.gid()));
        }
        draft.as_file().set_permissions(old.permissions())?;
    }
    fill(draft.as_file_mut())?;
    draft.as_file().sync_all()?;
    Ok(Prepared { draft: draft.into_temp_path(), target })
}

impl Prepared {
    fn commit(self) -> io::Result<()> {
        let Self { mut draft, target } = self;
        match fs::rename(&draft, &target) {
            Err(error) if cfg!(windows) && error.kind() == io::ErrorKind::PermissionDenied => {
                displace(&draft, &target, error)
            }
            renamed => renamed,
        }?;
        draft.disable_cleanup(true);
        Ok(())
    }
}

/// Older Windows, Wine and some drives do not rename over a file that is open, as an archive is
/// while it is read. They do let it be moved aside and deleted.
fn displace(draft: &Path, target: &Path, refusal: io::Error) -> io::Result<()> {
    let aside = draft.with_added_extension("old");
    if fs::metadata(target).is_ok_and(|old| old.permissions().readonly()) || fs::rename(target, &aside).is_err() {
        return Err(refusal);
    }
    if let Err(error) = fs::rename(draft, target) {
        return fs::rename(&aside, target).and(Err(error));
    }
    // The new content is in place, so a leftover is no reason to fail.
    let _ = fs::remove_file(&aside);
    Ok(())
}

/// Unlike `canonicalize`, also follows a link whose target does not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path = folder_of(&path).join(target);
    }
    path
}

/// The folder that holds `path`, which is `.` for a bare name.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The file that `path` leads through as if it were a folder.
pub(crate) fn file_above(path: &Path) -> Option<&Path> {
    path.ancestors().skip(1).find(|ancestor| ancestor.exists()).filter(|ancestor| ancestor.is_file())
}

/// The last part of a path.
pub(crate) fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// The names in a folder, sorted; none if it cannot be read.
pub(crate) fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut names: Vec<String> = entries.filter_map(|entry| entry.file_name().into_string().ok()).collect();
    names.sort_unstable();
    names
}

/// Finds `name` in `folder` in any letter case, as the games' own systems would.
pub(crate) fn find(folder: &Path, name: &str) -> Option<PathBuf> {
    let exact = folder.join(name);
    if exact.exists() {
        return Some(exact);
    }
    let found = names_in(folder).into_iter().find(|other| other.eq_ignore_ascii_case(name))?;
    Some(folder.join(found))
}

#[cfg(all(test, feature = "archive"))]
mod tests {
    use super::*;

    #[test]
    fn a_second_rename_that_fails_takes_the_first_back() {
        let folder = tempfile::tempdir().unwrap();
        let files = ["a", "b"].map(|name| {
            let path = folder.path().join(name);
            fs::write(&path, "old").unwrap();
            ["new", "old"].map(|content| prepare(&path, |file| file.write_all(content.as_bytes())).unwrap())
        });
        fs::remove_file(&files[1][0].draft).unwrap();
        assert_eq!(commit_all(files.into()).unwrap_err().file(), Some(&*folder.path().join("b")));
        assert_eq!(names_in(folder.path()), ["a", "b"]);
        assert_eq!(fs::read(folder.path().join("a")).unwrap(), b"old");
    }
}

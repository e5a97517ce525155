//! The one guard against writing a file where it does harm.

use std::path::Path;

#[cfg(feature = "serde")]
use super::AnyArchive;
use super::Location;
use crate::error::error;
use crate::kind::{Class, Kind};
use crate::{Error, ResRef, Result};

impl Location {
    /// Whether a file that starts with these bytes may be written here.
    ///
    /// # Errors
    ///
    /// If it would replace an archive or a game's file with another kind of file, would have the
    /// extension of another format, or would be a member that the archive's game cannot load.
    pub fn guard(&self, start: &[u8]) -> Result<()> {
        self.admit(&Kind::of(&self.start().unwrap_or_default()), &Kind::of(start))
            .map_err(|error| refused(error, &self.path))
    }

    fn admit(&self, old: &Kind, new: &Kind) -> Result<()> {
        old.yield_to(new, &self.path)?;
        if old.is_like(new) {
            return Ok(());
        } else if new.belies(&self.path) {
            return Err(error!(DoesNotFit, "the extension is not that of {new}"));
        }
        let (Some(archive), false) = (self.archive(), matches!(new, Kind::Unknown(_))) else { return Ok(()) };
        let is_aurora = archive.is_aurora();
        if new.is_of_other_engine(is_aurora) || new.class() == Class::Foreign {
            return Err(error!(DoesNotFit, "the archive's game cannot load {new}"));
        } else if !is_aurora && !new.goes_by(&self.path) {
            return Err(error!(DoesNotFit, "the game goes by the extension, which is not that of {new}"));
        } else if !is_aurora {
            self.path.file_stem().unwrap_or_default().to_string_lossy().parse::<ResRef>()?;
        }
        Ok(())
    }

    /// Fails where writing is sure to, so that nothing else is changed first.
    #[cfg(feature = "serde")]
    pub(super) fn can_be_written(&self) -> Result<()> {
        let folder = crate::disk::folder_of(&self.path);
        match &self.member {
            Some((AnyArchive::Install(install), name)) => install.path_for(name).map(drop),
            Some(_) => Ok(()),
            None => {
                folder.metadata().map(drop).map_err(crate::disk::failed(&self.path)).map_err(crate::disk::with_nearest)
            }
        }
    }

    /// As [`guard`](Self::guard), for a copy of an archive. It also refuses to lose a member of the one that is here.
    #[cfg(feature = "serde")]
    pub(super) fn guard_copy(&self, file: &Path) -> Result<()> {
        use crate::Archive;

        self.guard(&super::start_of(file)?)?;
        let archive = AnyArchive::open(file)?;
        let members = self.path.is_file().then(|| AnyArchive::open(&self.path).ok()).flatten().map(|old| old.members());
        match members.into_iter().flatten().find(|member| !archive.contains(&member.name)) {
            Some(lost) => {
                let error = error!(DoesNotFit, "this is another archive, and its member {} would be lost", lost.name);
                Err(refused(error, &self.path))
            }
            None => Ok(()),
        }
    }
}

fn refused(error: Error, path: &Path) -> Error {
    error.advised("choose another name, or insist with --force").in_file(path)
}

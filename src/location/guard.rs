//! The one guard against writing a file where it does harm.

use std::path::Path;

use super::{Location, start_of};
use crate::Result;
use crate::archive::Storage;
use crate::error::error;
use crate::kind::{Class, Kind};
use crate::signature::TELLING_SIZE;

impl Location {
    /// Whether a file that starts with these bytes may be written here.
    ///
    /// # Errors
    ///
    /// If it would replace an archive or a game's file with another kind of file, or would have the
    /// extension of another format.
    pub fn guard(&self, start: &[u8]) -> Result<()> {
        let old = match &self.member {
            Some((archive, name)) => archive.require(name).and_then(|it| archive.start_of(&it, TELLING_SIZE)).ok(),
            // Reading from a pipe or a device could wait for ever.
            None => self.path.is_file().then(|| start_of(&self.path).ok()).flatten(),
        };
        judge(&self.path, &Kind::of(&old.unwrap_or_default()), &Kind::of(start))
    }
}

fn judge(path: &Path, old: &Kind, new: &Kind) -> Result<()> {
    let is_precious = match old.class() {
        Class::Archive => true,
        // A file under the wrong name may give way to what belongs there, and a scratch name to any game's file.
        Class::GameFile => old.goes_by(path) || (new.class() == Class::Foreign && !old.belies(path)),
        Class::Foreign => false,
    };
    let refusal = match old.is_like(new) {
        false if is_precious => error!(DoesNotFit, "this is {old}, and would be replaced by {new}"),
        false if new.belies(path) => error!(DoesNotFit, "the extension is not that of {new}"),
        _ => return Ok(()),
    };
    Err(refusal.advised("choose another name, or insist with --force").in_file(path))
}

//! The round-trip harness.

use super::{Entry, Other, Outcome, Visitor, Walk};
use crate::archive::Storage;
use crate::infinity::Tlk;
use crate::limits::MAX_FILE_SIZE;
use crate::signature::has_signature;
use crate::{AnyArchive, Format, Location, Resource, Result};

/// Whether a file writes back the bytes that it was read from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It does.
    Identical,
    /// It does not, from this offset on.
    Different(usize),
}

impl Verdict {
    fn of(read: &[u8], written: &[u8]) -> Self {
        if read == written {
            return Self::Identical;
        }
        Self::Different(read.iter().zip(written).take_while(|(a, b)| a == b).count())
    }
}

impl Walk<'_> {
    /// Reads each file, and each TLK, and writes it again in memory.
    ///
    /// A SAV or ERF within the [`limits`](crate::limits) is rewritten as a whole too, and has an
    /// outcome of its own only if that goes wrong.
    pub fn verify(&self) -> Vec<Outcome<Verdict>> {
        let file = |entry: &Entry<'_>| Ok(Verdict::of(entry.bytes, &Resource::from_bytes(entry.bytes)?.to_bytes()?));
        self.traverse(Visitor { file: &file, other: &rewrite_text, archive: &rewrite })
    }
}

fn rewrite_text(file: &Other<'_>) -> Result<Option<Verdict>> {
    let bytes = has_signature(file.start, b"TLK ").then(file.read).transpose()?;
    bytes.map(|bytes| Ok(Verdict::of(&bytes, &Tlk::from_bytes(&bytes)?.to_bytes()?))).transpose()
}

fn rewrite(archive: &AnyArchive) -> Result<Option<Verdict>> {
    let is_small = |path: &&std::path::Path| !path.metadata().is_ok_and(|file| file.len() > MAX_FILE_SIZE as u64);
    let Some(path) = archive.path().filter(is_small) else { return Ok(None) };
    let written = match archive {
        AnyArchive::Sav(sav) => sav.to_bytes()?,
        AnyArchive::Erf(erf) => erf.to_bytes()?,
        AnyArchive::Rim(_) | AnyArchive::Bif(_) | AnyArchive::Install(_) => return Ok(None),
    };
    Ok(Some(Verdict::of(&Location::new(path)?.read()?, &written)).filter(|verdict| *verdict != Verdict::Identical))
}

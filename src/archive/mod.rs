//! What all archives have in common. It knows no game.

mod extract;
mod names;
mod resource_types;
mod source;
#[cfg(feature = "archive")]
pub(crate) mod zlib;

#[cfg(feature = "archive")]
pub(crate) use extract::{extract, is_plain_name};
pub(crate) use names::NameIndex;
pub(crate) use resource_types::ResourceTypes;
pub(crate) use source::Source;

pub use extract::Extracted;

use std::path::Path;

use crate::error::error;
use crate::{Error, Format, Result};

/// A file in an [`Archive`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ArchiveMember {
    /// The name with its extension. It comes from the archive, so it need not be unique, nor safe
    /// to use as a path.
    pub name: String,
    /// The size in bytes once it is read, if the archive's index tells.
    pub size: Option<u64>,
    pub(crate) position: usize,
}

impl ArchiveMember {
    pub(crate) fn new(position: usize, name: String, size: Option<u64>) -> Self {
        Self { name, size, position }
    }
}

/// What a kind of archive has to provide.
pub(crate) trait Storage: std::fmt::Debug + Send + Sync {
    fn path(&self) -> Option<&Path>;

    /// Positions run from 0 to this. Some may have no member.
    fn count(&self) -> usize;

    fn member(&self, position: usize) -> Option<ArchiveMember>;

    /// The first `most` bytes of the member at `position`, which exists.
    fn bytes(&self, position: usize, most: u64) -> Result<Vec<u8>>;

    fn position_of(&self, name: &str) -> Option<usize> {
        self.copies_of(name).first().copied()
    }

    /// The position of every member of that name.
    fn copies_of(&self, name: &str) -> Vec<usize> {
        let is_it = |member: ArchiveMember| member.name.eq_ignore_ascii_case(name);
        (0..self.count()).filter(|&position| self.member(position).is_some_and(is_it)).collect()
    }

    /// Why members may be missing from the end.
    fn cut(&self) -> Option<&Error> {
        None
    }

    fn require(&self, name: &str) -> Result<ArchiveMember> {
        let missing = || self.cut().cloned().unwrap_or_else(|| error!(NotFound, "there is no member {name:?}"));
        self.position_of(name).and_then(|position| self.member(position)).ok_or_else(|| self.failed(missing()))
    }

    /// Names the archive in an error.
    fn failed(&self, error: Error) -> Error {
        self.path().into_iter().fold(error, Error::in_file)
    }

    fn start_of(&self, member: &ArchiveMember, most: u64) -> Result<Vec<u8>> {
        if self.member(member.position).is_none_or(|current| current.name != member.name) {
            return Err(self.failed(error!(NotFound, "the member {:?} is not from this listing", member.name)));
        }
        self.bytes(member.position, most).map_err(|error| error.in_archive(self.path(), &member.name))
    }
}

/// What a kind of archive has to provide to be changed.
pub(crate) trait StorageMut: Storage {
    /// Replaces the member at `position`, which exists.
    fn replace(&mut self, position: usize, bytes: Vec<u8>) -> Result<()>;

    fn append(&mut self, name: &str, bytes: Vec<u8>) -> Result<()>;

    fn delete(&mut self, position: usize) -> Result<()>;

    /// Gives each member of that name its own of the `copies`, or else the last; or adds the member.
    fn put(&mut self, name: &str, copies: &[Vec<u8>]) -> Result<()> {
        let (positions, last) = (self.copies_of(name), copies.last().cloned().unwrap_or_default());
        if !positions.is_empty() {
            let contents = copies.iter().cloned().chain(std::iter::repeat(last));
            return positions.into_iter().zip(contents).try_for_each(|(position, bytes)| self.replace(position, bytes));
        } else if name.contains(['/', '\\']) {
            return Err(error!(DoesNotFit, "{name:?} is no plain file name"));
        }
        crate::text::ascii(name)?;
        self.append(name, last)
    }
}

/// A collection of named files: a SAV, an ERF, a BIF, or a whole game install.
///
/// Names match in any letter case. Where two members have one name, reading it gives the first,
/// [`members`](Self::members) reaches both, and changing it changes both. A member is read only when it is asked for, so a damaged
/// one leaves the others readable.
#[allow(private_bounds, reason = "it seals the trait, and keeps the methods of `Storage` out of reach")]
pub trait Archive: Storage {
    /// All members, in the archive's own order.
    fn members(&self) -> Vec<ArchiveMember> {
        (0..self.count()).filter_map(|position| self.member(position)).collect()
    }

    /// The member of that name.
    fn find(&self, name: &str) -> Option<ArchiveMember> {
        self.member(self.position_of(name)?)
    }

    /// As [`find`](Self::find), for a name that someone has typed.
    ///
    /// # Errors
    ///
    /// If there is none. The error suggests the nearest name.
    #[cfg(feature = "archive")]
    fn look_up(&self, name: &str) -> Result<ArchiveMember> {
        self.require(name).map_err(|error| {
            let names: Vec<String> = self.members().into_iter().map(|member| member.name).collect();
            match crate::suggest::closest(name, &names) {
                Some(nearest) => error.advised(format_args!("did you mean `{nearest}`?")),
                None => error,
            }
        })
    }

    /// What is wrong with an archive that is cut short, of which only the members before the cut are at hand.
    fn damage(&self) -> Option<Error> {
        self.cut().map(|error| self.failed(error.clone()))
    }

    /// Whether there is a member of that name.
    fn contains(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    /// The bytes of a member from [`members`](Self::members) or [`find`](Self::find).
    ///
    /// # Errors
    ///
    /// If the member is damaged, or the archive has changed since. The error names the member.
    fn read(&self, member: &ArchiveMember) -> Result<Vec<u8>> {
        self.start_of(member, u64::MAX)
    }

    /// The bytes of the member of that name.
    ///
    /// # Errors
    ///
    /// If there is none, or it is damaged.
    fn get(&self, name: &str) -> Result<Vec<u8>> {
        self.read(&self.require(name)?)
    }

    /// The member of that name as a model.
    ///
    /// # Errors
    ///
    /// As [`get`](Self::get) and [`Format::from_bytes`].
    fn load<T: Format>(&self, name: &str) -> Result<T>
    where
        Self: Sized,
    {
        T::from_bytes(&self.get(name)?).map_err(|error| error.in_archive(self.path(), name))
    }

    /// Writes members into `folder`, which is made if need be, and tells what became of each.
    ///
    /// Nothing is written outside the folder, and no member overwrites another: one whose name is
    /// blank, taken, or no plain file name gets a name made from its position. An archive or a game's file
    /// that is in the folder is never overwritten by another kind of file.
    ///
    /// # Errors
    ///
    /// If the folder cannot be made. A member that fails has its error in the list; a BIF has one for all its members.
    fn extract(&self, members: &[ArchiveMember], folder: impl AsRef<Path>) -> Result<Vec<Result<Extracted>>>
    where
        Self: Sized,
    {
        extract::extract(self, members, folder.as_ref(), &|_, bytes| Ok(bytes))
    }
}

/// An [`Archive`] that can be changed and written: a SAV or an ERF. Unchanged, it writes back identical.
#[allow(private_bounds, reason = "as for `Archive`")]
pub trait ArchiveMut: Archive + Format + StorageMut {
    /// Replaces every member of that name, or adds one at the end.
    ///
    /// # Errors
    ///
    /// If the archive cannot hold the name or that many bytes.
    fn insert(&mut self, name: &str, bytes: Vec<u8>) -> Result<()> {
        self.put(name, &[bytes])
    }

    /// Removes every member of that name.
    ///
    /// # Errors
    ///
    /// If there is none.
    fn remove(&mut self, name: &str) -> Result<()> {
        self.require(name)?;
        self.copies_of(name).into_iter().rev().try_for_each(|position| self.delete(position))
    }

    /// As [`insert`](Self::insert), from a model.
    ///
    /// # Errors
    ///
    /// As `insert` and [`Format::to_bytes`].
    fn store(&mut self, name: &str, model: &impl Format) -> Result<()> {
        let bytes = model.to_bytes().map_err(|error| error.in_archive(self.path(), name))?;
        self.insert(name, bytes)
    }
}

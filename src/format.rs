//! The trait that every file format implements.

use std::path::Path;

use crate::{Error, Result, disk, limits};

/// A file that can be read, edited and written back.
///
/// Reading and then writing gives the same bytes. After any edit, what is written reads back
/// equal to the edited value.
pub trait Format: Sized {
    /// Reads a file from memory.
    ///
    /// # Errors
    ///
    /// If the bytes are another kind of file, an unknown version, damaged, or past the
    /// [`limits`].
    fn from_bytes(bytes: &[u8]) -> Result<Self>;

    /// Writes the file to memory, computing every offset and count.
    ///
    /// # Errors
    ///
    /// If the format, in the value's variant, has no room for some of the content. The error
    /// names the field.
    fn to_bytes(&self) -> Result<Vec<u8>>;

    /// Reads a file from disk. For a member of an archive, use `Location`.
    ///
    /// # Errors
    ///
    /// As [`from_bytes`](Self::from_bytes), or if the file cannot be read.
    fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let bytes = disk::read(path, limits::MAX_FILE_SIZE).map_err(with_hint)?;
        Self::from_bytes(&bytes).map_err(|error| error.in_file(path))
    }

    /// Writes the file to disk, all or nothing.
    ///
    /// The bytes go to a temporary file beside the target, which is synced and then renamed over
    /// it. Permissions are kept, and a symbolic link is followed.
    ///
    /// # Errors
    ///
    /// As [`to_bytes`](Self::to_bytes), or if the file cannot be written. The old file is then
    /// still whole.
    fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let bytes = self.to_bytes().map_err(|error| error.in_file(path))?;
        disk::write(path, &bytes).map_err(with_hint)
    }
}

/// The command line takes a path into an archive, so people try one here too.
fn with_hint(error: Error) -> Error {
    match error.file().and_then(disk::file_above).map(disk::name_of) {
        Some(outer) => error.advised(format_args!("{outer} is a file: for a member of an archive, use `Location`")),
        None => error,
    }
}

//! The crate's one error type.

use std::fmt;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The result of everything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong and, where known, in which file, field and byte.
///
/// ```text
/// AR0602.ARE: actors[3].creature: bytes 9120..10544 are outside the file of 9800: it is cut short or damaged (at 0x4d4)
/// ```
#[derive(Clone, thiserror::Error)]
#[error(transparent)]
pub struct Error(Box<Details>);

/// `unwrap` and a failing `main` print this, so it is the message. `{:#?}` gives the parts.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.alternate() { fmt::Debug::fmt(&self.0, f) } else { write!(f, "{self} ({:?})", self.kind()) }
    }
}

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system refused a read or a write.
    Io,
    /// The input is some other kind of file.
    WrongFormat,
    /// The input is the right kind of file, in a version that this crate does not know.
    UnsupportedVersion,
    /// The input is cut short, or an offset, index or count points outside it.
    OutOfBounds,
    /// The input contradicts itself or its format.
    Malformed,
    /// The input is past one of the [`limits`](crate::limits).
    LimitExceeded,
    /// A value, or a whole model, cannot be stored where it has to go.
    DoesNotFit,
    /// There is no such field, member, row or resource.
    NotFound,
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Io => "input or output failed",
            Self::WrongFormat => "wrong format",
            Self::UnsupportedVersion => "unsupported version",
            Self::OutOfBounds => "out of bounds",
            Self::Malformed => "malformed",
            Self::LimitExceeded => "limit exceeded",
            Self::DoesNotFit => "does not fit",
            Self::NotFound => "not found",
        })
    }
}

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    file: Option<PathBuf>,
    field: String,
    offset: Option<u64>,
    line: Option<usize>,
    io: Option<Arc<io::Error>>,
}

/// Builds an [`Error`] from a kind's name and a format string.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        $crate::Error::new($crate::ErrorKind::$kind, format_args!($($message)+))
    };
}
pub(crate) use error;

impl Error {
    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The file that was being read or written. An archive's member is `ARCHIVE/MEMBER`.
    pub fn file(&self) -> Option<&Path> {
        self.0.file.as_deref()
    }

    /// The path of the field at fault, such as `doors[3].open_outline`.
    pub fn field(&self) -> Option<&str> {
        Some(self.0.field.as_str()).filter(|field| !field.is_empty())
    }

    /// The position of the bytes at fault, from the start of the file.
    pub fn offset(&self) -> Option<u64> {
        self.0.offset
    }

    /// The line at fault in a text file, counting from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// The operating system's error, for [`ErrorKind::Io`].
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.io.as_deref()
    }

    /// Names the file that the error is about, unless one is named already.
    #[cold]
    #[must_use]
    pub fn in_file(mut self, path: impl AsRef<Path>) -> Self {
        self.0.file.get_or_insert_with(|| path.as_ref().to_owned());
        self
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.to_string(),
            file: None,
            field: String::new(),
            offset: None,
            line: None,
            io: None,
        }))
    }

    /// Puts the name of the enclosing field in front of the path.
    #[cold]
    pub(crate) fn in_field(mut self, name: impl fmt::Display) -> Self {
        let inner = &self.0.field;
        let dot = if inner.is_empty() || inner.starts_with('[') { "" } else { "." };
        self.0.field = format!("{name}{dot}{inner}");
        self
    }

    /// Puts a position in a list in front of the path.
    #[cold]
    pub(crate) fn in_element(self, index: usize) -> Self {
        self.in_field(format_args!("[{index}]"))
    }

    /// Puts an archive's path in front of the name of its member.
    #[cold]
    pub(crate) fn in_archive(mut self, archive: Option<&Path>, member: &str) -> Self {
        self.0.file.get_or_insert_with(|| member_path(archive, member));
        self
    }

    #[cold]
    pub(crate) fn at(mut self, offset: usize) -> Self {
        self.0.offset.get_or_insert(offset as u64);
        self
    }

    #[cold]
    pub(crate) fn on_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    /// Adds what to do next.
    #[cold]
    pub(crate) fn advised(mut self, advice: impl fmt::Display) -> Self {
        self.0.message = format!("{}; {advice}", self.0.message);
        self
    }

    /// The cause alone, without the place.
    #[cfg(feature = "serde")]
    pub(crate) fn message(&self) -> &str {
        &self.0.message
    }
}

/// `ARCHIVE/MEMBER`. It is not joined, since a member's name may look like an absolute path.
pub(crate) fn member_path(archive: Option<&Path>, member: &str) -> PathBuf {
    let mut path = archive.map_or_else(Default::default, |path| path.join("").into_os_string());
    path.push(member);
    path.into()
}

/// Drops repeats of an error. Every member of a missing BIF fails with the same one, which names the BIF.
pub(crate) fn once_each<T>(mut results: Vec<Result<T>>) -> Vec<Result<T>> {
    let mut seen = std::collections::HashSet::new();
    results.retain(|result| result.as_ref().err().is_none_or(|error| seen.insert(error.to_string())));
    results
}

impl From<io::Error> for Error {
    #[cold]
    fn from(source: io::Error) -> Self {
        let mut error = error!(Io, "{source}");
        error.0.io = Some(Arc::new(source));
        error
    }
}

// An error never changes once it is made, so the archives and tables that keep one stay safe to unwind past.
impl std::panic::UnwindSafe for Error {}
impl std::panic::RefUnwindSafe for Error {}

// The message already includes the I/O error, so it is no `source` as well.
impl std::error::Error for Details {}

impl fmt::Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = &self.file {
            write!(f, "{}: ", file.display())?;
        }
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        if !self.field.is_empty() {
            write!(f, "{}: ", self.field)?;
        }
        f.write_str(&self.message)?;
        self.offset.map_or(Ok(()), |offset| write!(f, " (at {offset:#x})"))
    }
}

//! ERF: the archives that modules, hak paks and saves are.

mod contents;
mod model;
mod read;
mod sections;
mod write;

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use contents::{Contents, Entry, Header, Key, MAX_SIZE};

use crate::archive::{Archive, ArchiveMember, ArchiveMut, NameIndex, Source, Storage, StorageMut};
use crate::binary::{Stored, read_model, write_model};
use crate::{Format, Result};

/// An Aurora archive: a module, a hak pak, an export or a save.
///
/// [`open`](Format::open) reads only the index, and each member when it is asked for. Changing or
/// writing the archive loads all of it. Names are `resref.extension`; a type with no known
/// extension shows as its number.
///
/// ```
/// use candlekeep::aurora::{AreaFiles, Erf, ErfKind, ErfVersion};
/// use candlekeep::{Archive, Format};
///
/// let mut module = Erf::new(ErfKind::Module, ErfVersion::V1_0);
/// AreaFiles::new("start", "ttr01", 2, 2)?.store(&mut module, "start")?;
///
/// let module = Erf::from_bytes(&module.to_bytes()?)?;
/// assert!(module.contains("START.GIT"));
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Erf {
    path: Option<PathBuf>,
    state: State,
    names: NameIndex,
}

#[derive(Clone, Debug)]
enum State {
    OnDisk(Arc<Source>, Vec<(Key, Entry)>),
    Loaded(Box<Contents>),
}

/// What an [`Erf`] is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErfKind {
    /// Resources exported from the toolset: `ERF `.
    Export,
    /// A module: `MOD `.
    Module,
    /// A hak pak: `HAK `.
    Hak,
    /// A saved game: `SAV `.
    Save,
}

/// The version of an [`Erf`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErfVersion {
    /// Neverwinter Nights, with names of up to 16 bytes.
    V1_0,
    /// Neverwinter Nights 2, with names of up to 32 bytes.
    V1_1,
}

impl Erf {
    /// An empty archive.
    pub fn new(kind: ErfKind, version: ErfVersion) -> Self {
        Self::with(None, State::Loaded(Box::new(Contents::new(kind, version))))
    }

    /// An empty archive with the description of `old`, and with its version unless one is `asked` for.
    #[cfg(feature = "cli")]
    pub(crate) fn in_place_of(
        old: Option<&Self>,
        kind: ErfKind,
        asked: Option<ErfVersion>,
        otherwise: ErfVersion,
    ) -> Self {
        let old = old.and_then(|old| old.contents().ok());
        let mut contents = Contents::new(kind, asked.or(old.as_ref().map(|old| old.version)).unwrap_or(otherwise));
        old.iter().for_each(|old| contents.describe_as(old));
        Self::with(None, State::Loaded(Box::new(contents)))
    }

    /// One that is a member of another archive, under the `path` that leads to it.
    #[cfg(feature = "archive")]
    pub(crate) fn nested(bytes: &[u8], path: &Path) -> Result<Self> {
        Ok(Self { path: Some(path.to_owned()), ..Self::from_bytes(bytes).map_err(|error| error.in_file(path))? })
    }

    fn with(path: Option<PathBuf>, state: State) -> Self {
        Self { path, state, names: NameIndex::default() }
    }

    /// Whether a file that starts with these bytes is an ERF. It takes 24 bytes to tell an Aurora
    /// save from an Infinity one.
    pub fn recognizes(start: &[u8]) -> bool {
        Header::version_of(start).is_ok()
    }

    fn contents(&self) -> Result<Cow<'_, Contents>> {
        match &self.state {
            State::Loaded(contents) => Ok(Cow::Borrowed(contents)),
            State::OnDisk(source, _) => {
                let loaded = source.all(MAX_SIZE).and_then(|bytes| read_model(&bytes));
                loaded.map(Cow::Owned).map_err(|error| self.failed(error))
            }
        }
    }

    fn edit<T>(&mut self, edit: impl FnOnce(&mut Contents) -> Result<T>) -> Result<T> {
        if let State::Loaded(contents) = &mut self.state {
            return edit(contents);
        }
        let mut contents = self.contents()?.into_owned();
        let outcome = edit(&mut contents)?;
        self.state = State::Loaded(Box::new(contents));
        Ok(outcome)
    }

    fn index(source: &Source) -> Result<Vec<(Key, Entry)>> {
        let version = Header::version_of(&source.start()?)?;
        let header = source.range("header", 0, Header::size(()) as u64)?;
        let keys = source.list::<Key, _>(sections::KEYS, &header, version)?;
        Ok(keys.into_iter().zip(source.list::<Entry, _>(sections::ENTRIES, &header, ())?).collect())
    }
}

impl Format for Erf {
    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Ok(Self::with(None, State::Loaded(Box::new(read_model(bytes)?))))
    }

    fn to_bytes(&self) -> Result<Vec<u8>> {
        write_model(&*self.contents()?)
    }

    fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let source = Source::open(path)?;
        let index = Self::index(&source).map_err(|error| error.in_file(path))?;
        Ok(Self::with(Some(path.to_owned()), State::OnDisk(Arc::new(source), index)))
    }
}

impl Storage for Erf {
    fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    fn count(&self) -> usize {
        match &self.state {
            State::OnDisk(_, index) => index.len(),
            State::Loaded(contents) => contents.members.len(),
        }
    }

    fn member(&self, position: usize) -> Option<ArchiveMember> {
        let (key, size) = match &self.state {
            State::OnDisk(_, index) => index.get(position).map(|(key, entry)| (key, entry.size.into()))?,
            State::Loaded(contents) => contents.members.get(position).map(|(key, bytes)| (key, bytes.len() as u64))?,
        };
        Some(ArchiveMember::new(position, key.file_name(), Some(size)))
    }

    fn copies_of(&self, name: &str) -> Vec<usize> {
        self.names.positions(self, name)
    }

    fn bytes(&self, position: usize, most: u64) -> Result<Vec<u8>> {
        match &self.state {
            State::OnDisk(source, index) => {
                let (_, entry) = &index[position];
                source.part(entry.offset.into(), entry.size.into(), most)
            }
            State::Loaded(contents) => {
                let bytes = &contents.members[position].1;
                Ok(bytes[..most.min(bytes.len() as u64) as usize].to_vec())
            }
        }
    }
}

impl Archive for Erf {}

impl StorageMut for Erf {
    fn replace(&mut self, position: usize, bytes: Vec<u8>) -> Result<()> {
        self.edit(|contents| {
            contents.members[position].1 = bytes;
            Ok(())
        })
    }

    fn append(&mut self, name: &str, bytes: Vec<u8>) -> Result<()> {
        self.edit(|contents| contents.add(name, bytes))?;
        self.names.add(self.member(self.count() - 1));
        Ok(())
    }

    fn delete(&mut self, position: usize) -> Result<()> {
        self.names = NameIndex::default();
        self.edit(|contents| {
            contents.remove(position);
            Ok(())
        })
    }
}

impl ArchiveMut for Erf {}

//! SAV: the archive of the areas and stores that a party has visited.

use std::path::{Path, PathBuf};

use crate::archive::zlib::{Deflated, deflate, split_counted};
use crate::archive::{Archive, ArchiveMember, ArchiveMut, NameIndex, Storage, StorageMut, is_plain_name};
use crate::error::error;
use crate::limits::{self, MAX_FILE_SIZE};
use crate::{Error, Format, Result, disk, signature, text};

const TAG: &[u8; 8] = b"SAV V1.0";

/// The archive beside a [`Game`](crate::Game), usually `BALDUR.SAV`.
///
/// A member is inflated only when it is asked for. One that is not replaced keeps its compressed
/// bytes, since no compressor reproduces the game's.
///
/// ```
/// use candlekeep::infinity::Sav;
/// use candlekeep::{Archive, ArchiveMut, Area, Format};
///
/// let mut sav = Sav::open("fixtures/save/BALDUR.SAV")?;
/// let mut area: Area = sav.load("ar0602.are")?;
/// area.containers[0].items.clear();
/// sav.store("ar0602.are", &area)?;
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Sav {
    path: Option<PathBuf>,
    members: Vec<Compressed>,
    cut: Option<Error>,
    names: NameIndex,
}

#[derive(Clone, Debug)]
struct Compressed {
    /// With its NUL.
    name: Vec<u8>,
    size: u32,
    stream: Vec<u8>,
}

impl Sav {
    /// Whether a file that starts with these bytes is such an archive. It takes 24 bytes to tell it
    /// from an Aurora save.
    pub fn recognizes(start: &[u8]) -> bool {
        signature::is_infinity_save(start)
    }

    /// Opens an archive even if it is cut short. It then has the members before the cut, tells of
    /// the rest in its [`damage`](Archive::damage), and cannot be written.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or is no such archive.
    pub fn salvage(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::salvage_bytes(&disk::read(path, MAX_FILE_SIZE)?, path)
    }

    pub(crate) fn salvage_bytes(bytes: &[u8], path: &Path) -> Result<Self> {
        let sav = Self::read_to_cut(bytes).map_err(|error| error.in_file(path))?;
        Ok(Self { path: Some(path.to_owned()), ..sav })
    }

    fn read_to_cut(bytes: &[u8]) -> Result<Self> {
        limits::enforce(bytes.len() as u64, MAX_FILE_SIZE)?;
        signature::expect(bytes, &[TAG])?;
        if !Self::recognizes(bytes) {
            return Err(signature::wrong_format(bytes, "an Infinity Engine save archive (SAV)"));
        }
        let (mut sav, mut rest) = (Self::default(), &bytes[TAG.len()..]);
        while !rest.is_empty() && sav.cut.is_none() {
            let at = bytes.len() - rest.len();
            match Compressed::split(&mut rest, sav.members.len()) {
                Ok(member) => sav.members.push(member),
                Err(error) => sav.cut = Some(error.at(at)),
            }
        }
        Ok(sav)
    }

    /// The members of all, which were compressed apart.
    #[cfg(feature = "cli")]
    pub(crate) fn joined(parts: Vec<Self>) -> Self {
        Self { members: parts.into_iter().flat_map(|part| part.members).collect(), ..Self::default() }
    }

    /// Adds a member whatever its name.
    pub(crate) fn append_any(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        self.members.push(Compressed::new([&*text::encode_guessing(name), &[0]].concat(), bytes)?);
        self.names.add(self.member(self.count() - 1));
        Ok(())
    }

    fn whole(self) -> Result<Self> {
        self.damage().map_or(Ok(self), Err)
    }
}

impl Compressed {
    fn new(name: Vec<u8>, bytes: &[u8]) -> Result<Self> {
        limits::enforce(bytes.len() as u64, MAX_FILE_SIZE)?;
        Ok(Self { name, size: bytes.len() as u32, stream: deflate(bytes)? })
    }

    fn split(rest: &mut &[u8], position: usize) -> Result<Self> {
        let name = split_counted(rest).map_err(|error| error.in_element(position).in_field("members"))?;
        let data =
            Deflated::split(rest).map_err(|error| error.in_field(format_args!("members[{:.64}]", shown(name))))?;
        Ok(Self { name: name.to_vec(), size: data.size, stream: data.stream.to_vec() })
    }
}

fn shown(name: &[u8]) -> String {
    text::decode_guessing(text::until_nul(name)).into_owned()
}

impl Format for Sav {
    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::read_to_cut(bytes)?.whole()
    }

    fn to_bytes(&self) -> Result<Vec<u8>> {
        if let Some(damage) = self.damage() {
            return Err(damage.advised("writing it would lose what follows, so extract the members instead"));
        }
        let size =
            TAG.len() + self.members.iter().map(|member| 12 + member.name.len() + member.stream.len()).sum::<usize>();
        limits::enforce(size as u64, MAX_FILE_SIZE)?;
        let mut bytes = Vec::with_capacity(size);
        bytes.extend(TAG);
        for Compressed { name, size, stream } in &self.members {
            let length = |part: &[u8]| (part.len() as u32).to_le_bytes();
            for part in [&length(name)[..], name, &size.to_le_bytes(), &length(stream), stream] {
                bytes.extend_from_slice(part);
            }
        }
        Ok(bytes)
    }

    fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::salvage(path)?.whole()
    }
}

impl Storage for Sav {
    fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    fn count(&self) -> usize {
        self.members.len()
    }

    fn member(&self, position: usize) -> Option<ArchiveMember> {
        self.members
            .get(position)
            .map(|member| ArchiveMember::new(position, shown(&member.name), Some(member.size.into())))
    }

    fn copies_of(&self, name: &str) -> Vec<usize> {
        self.names.positions(self, name)
    }

    fn cut(&self) -> Option<&Error> {
        self.cut.as_ref()
    }

    /// Inflates all of it even for a peek, since only the checksum at the end shows damage.
    fn bytes(&self, position: usize, _: u64) -> Result<Vec<u8>> {
        let (Compressed { size, stream, .. }, mut bytes) = (&self.members[position], Vec::new());
        Deflated { size: *size, stream }.inflate_onto(&mut bytes, MAX_FILE_SIZE).map(|()| bytes)
    }
}

impl Archive for Sav {}

impl StorageMut for Sav {
    fn replace(&mut self, position: usize, bytes: Vec<u8>) -> Result<()> {
        if !self.bytes(position, u64::MAX).is_ok_and(|old| old == bytes) {
            self.members[position] = Compressed::new(self.members[position].name.clone(), &bytes)?;
        }
        Ok(())
    }

    fn append(&mut self, name: &str, bytes: Vec<u8>) -> Result<()> {
        // The game unpacks each member into a file of that name.
        if !is_plain_name(name) {
            return Err(error!(DoesNotFit, "{name:?} is no plain file name"));
        }
        self.append_any(name, &bytes)
    }

    fn delete(&mut self, position: usize) -> Result<()> {
        self.members.remove(position);
        self.names = NameIndex::default();
        Ok(())
    }
}

impl ArchiveMut for Sav {}

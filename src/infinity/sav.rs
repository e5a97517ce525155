//! SAV: the archive of the areas and stores that a party has visited.

use std::path::{Path, PathBuf};

use super::zlib::{Deflated, deflate, split_counted};
use crate::archive::{Archive, ArchiveMember, ArchiveMut, Storage, is_plain_name};
use crate::error::error;
use crate::limits::{self, MAX_FILE_SIZE};
use crate::{Format, Result, disk, signature, text};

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
}

fn shown(name: &[u8]) -> String {
    text::decode_guessing(text::until_nul(name)).into_owned()
}

impl Format for Sav {
    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        limits::enforce(bytes.len() as u64, MAX_FILE_SIZE)?;
        signature::expect(bytes, &[TAG])?;
        if !Self::recognizes(bytes) {
            return Err(signature::wrong_format(bytes, "an Infinity Engine save archive (SAV)"));
        }
        let (mut members, mut rest) = (Vec::new(), &bytes[TAG.len()..]);
        while !rest.is_empty() {
            let at = bytes.len() - rest.len();
            let name =
                split_counted(&mut rest).map_err(|error| error.in_element(members.len()).in_field("members").at(at))?;
            let data = Deflated::split(&mut rest)
                .map_err(|error| error.in_field(format_args!("members[{:.64}]", shown(name))).at(at))?;
            members.push(Compressed { name: name.to_vec(), size: data.size, stream: data.stream.to_vec() });
        }
        Ok(Self { path: None, members })
    }

    fn to_bytes(&self) -> Result<Vec<u8>> {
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
        let path = path.as_ref();
        let sav = Self::from_bytes(&disk::read(path, MAX_FILE_SIZE)?).map_err(|error| error.in_file(path))?;
        Ok(Self { path: Some(path.to_owned()), ..sav })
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

    /// Inflates all of it even for a peek, since only the checksum at the end shows damage.
    fn bytes(&self, position: usize, _: u64) -> Result<Vec<u8>> {
        let (Compressed { size, stream, .. }, mut bytes) = (&self.members[position], Vec::new());
        Deflated { size: *size, stream }.inflate_onto(&mut bytes, MAX_FILE_SIZE).map(|()| bytes)
    }
}

impl Archive for Sav {}

impl ArchiveMut for Sav {
    fn insert(&mut self, name: &str, bytes: Vec<u8>) -> Result<()> {
        limits::enforce(bytes.len() as u64, MAX_FILE_SIZE)?;
        let size = bytes.len() as u32;
        match self.position_of(name) {
            Some(position) if self.bytes(position, u64::MAX).is_ok_and(|old| old == bytes) => {}
            Some(position) => (self.members[position].stream, self.members[position].size) = (deflate(&bytes)?, size),
            // The game unpacks each member into a file of that name.
            None if !is_plain_name(name) => return Err(error!(DoesNotFit, "{name:?} is no plain file name")),
            None => self.members.push(Compressed {
                name: [text::ascii(name)?, &[0]].concat(),
                size,
                stream: deflate(&bytes)?,
            }),
        }
        Ok(())
    }

    fn remove(&mut self, name: &str) -> Result<()> {
        self.members.remove(self.require(name)?.position);
        Ok(())
    }
}

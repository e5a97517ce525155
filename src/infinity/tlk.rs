//! TLK: the table of all the text that a game shows.

use std::borrow::Cow;
use std::path::Path;

use encoding_rs::Encoding;

use super::ResRef;
use crate::binary::{Stored, decode, decode_all, record};
use crate::error::error;
use crate::limits::{self, MAX_FILE_SIZE};
use crate::{Result, StrRef, disk, signature, text};

/// A game's `dialog.tlk`, which gives each [`StrRef`] its text.
#[derive(Clone)]
pub struct Tlk {
    /// Known for an Enhanced Edition, and otherwise guessed.
    pub(super) encoding: Option<&'static Encoding>,
    entries: Vec<Entry>,
    strings: Vec<u8>,
}

record! {
    struct Header[18] {
        tag: [u8; 8],
        language: u16,
        count: u32,
        strings: u32,
    }
}

record! {
    struct Entry[26] {
        flags: u16,
        sound: ResRef,
        volume_variance: u32,
        pitch_variance: u32,
        offset: u32,
        length: u32,
    }
}

impl Entry {
    fn bytes<'a>(&self, strings: &'a [u8]) -> Option<&'a [u8]> {
        if self.length == 0 { Some(&[]) } else { strings.get(self.offset as usize..)?.get(..self.length as usize) }
    }
}

impl Tlk {
    /// Reads a table from memory.
    ///
    /// # Errors
    ///
    /// If it is no TLK V1, or is cut short.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        limits::enforce(bytes.len() as u64, MAX_FILE_SIZE)?;
        signature::expect(bytes, &[b"TLK V1  "])?;
        let header: Header = decode(bytes, ()).map_err(|error| error.in_field("header").at(0))?;
        let cut_short = || error!(OutOfBounds, "it lies outside the file: that is cut short or damaged");
        let rows = bytes[Header::size(())..].get(..(header.count as usize).saturating_mul(Entry::size(())));
        let entries: Vec<Entry> = decode_all(rows.ok_or_else(|| cut_short().in_field("entries").at(0x0a))?, ());
        let strings = bytes.get(header.strings as usize..).unwrap_or_default();
        if let Some(index) = entries.iter().position(|entry| entry.bytes(strings).is_none()) {
            return Err(cut_short()
                .in_element(index)
                .in_field("entries")
                .at(Header::size(()) + index * Entry::size(())));
        }
        Ok(Self { encoding: None, entries, strings: strings.to_vec() })
    }

    /// Reads a table from disk.
    ///
    /// # Errors
    ///
    /// As [`from_bytes`](Self::from_bytes), or if the file cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_bytes(&disk::read(path, MAX_FILE_SIZE)?).map_err(|error| error.in_file(path))
    }

    /// The number of strings.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there are no strings.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The text of a string, unless the reference is past the end.
    ///
    /// The table of an Enhanced Edition's install is read as UTF-8. In any other, a string is read
    /// as UTF-8 if it is valid as such, and otherwise as Windows-1252.
    pub fn get(&self, strref: StrRef) -> Option<Cow<'_, str>> {
        Some(text::decode_or_guess(self.bytes(strref)?, self.encoding))
    }

    /// As [`get`](Self::get), for a classic game in another code page.
    pub fn get_in(&self, strref: StrRef, encoding: &'static Encoding) -> Option<Cow<'_, str>> {
        Some(text::decode(self.bytes(strref)?, encoding))
    }

    fn bytes(&self, strref: StrRef) -> Option<&[u8]> {
        self.entries.get(strref.0 as usize)?.bytes(&self.strings).map(text::until_nul)
    }

    /// The sound (WAV) that goes with a string, if it has one.
    pub fn sound(&self, strref: StrRef) -> Option<ResRef> {
        Some(self.entries.get(strref.0 as usize)?.sound).filter(|sound| !sound.is_empty())
    }
}

impl std::fmt::Debug for Tlk {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Tlk").field("encoding", &self.encoding).field("len", &self.len()).finish_non_exhaustive()
    }
}

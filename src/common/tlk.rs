//! TLK: the table of all the text that a game shows.

use std::borrow::Cow;
use std::path::Path;

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, WINDOWS_1250, WINDOWS_1252};

use super::Engine;
use crate::binary::{First, Narrow, Stored, decode, decode_all, encode, record};
use crate::error::error;
use crate::limits::{self, MAX_FILE_SIZE};
use crate::{Format, Result, StrRef, Text, signature, text};

const TAGS: [&[u8; 8]; 2] = [b"TLK V1  ", b"TLK V3.0"];

const HAS_TEXT: u32 = 1;
const HAS_SOUND: u32 = 2;
/// Only in the Infinity Engine, which otherwise leaves `<CHARNAME>` as it is.
const HAS_TOKENS: u32 = 4;

/// A game's `dialog.tlk`, which gives each [`StrRef`] its text: V1 of the Infinity Engine, or Aurora's V3.0.
///
/// To add text to a game, go through its `Install`, which also keeps `dialogf.tlk` in step.
///
/// ```
/// use candlekeep::infinity::Tlk;
/// use candlekeep::Format;
///
/// let mut table = Tlk::default();
/// let name = table.push("Flame Tongue")?;
/// assert_eq!(Tlk::from_bytes(&table.to_bytes()?)?.get(name).unwrap(), "Flame Tongue");
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone)]
pub struct Tlk {
    engine: Engine,
    language: u32,
    /// Known for an Enhanced Edition, and otherwise guessed.
    pub(super) encoding: Option<&'static Encoding>,
    entries: Vec<Entry>,
    /// All that follows the entries. Strings may share its bytes, and some bytes belong to none.
    pool: Vec<u8>,
    /// Where in the pool the entries' offsets count from.
    origin: i64,
}

record! {
    struct Header(engine: Engine)[if engine == Engine::Aurora { 20 } else { 18 }] {
        tag: [u8; 8],
        #[with(Narrow<u32, u16>, engine == Engine::Infinity)]
        language: u32,
        count: u32,
        strings: u32,
    }
}

record! {
    struct Entry(engine: Engine)[if engine == Engine::Aurora { 40 } else { 26 }] {
        #[with(Narrow<u32, u16>, engine == Engine::Infinity)]
        flags: u32,
        #[with(First, engine.resref_size())]
        sound: [u8; 16],
        volume_variance: u32,
        pitch_variance: u32,
        offset: u32,
        length: u32,
        #[with(First, usize::from(engine == Engine::Aurora))]
        sound_length: [u32; 1],
    }
}

/// The code page in which Neverwinter Nights stores a language.
pub(crate) fn code_page(language: u32) -> &'static Encoding {
    match language {
        5 => WINDOWS_1250,
        128 => EUC_KR,
        129 => BIG5,
        130 => GBK,
        131 => SHIFT_JIS,
        _ => WINDOWS_1252,
    }
}

impl Tlk {
    /// Reads a table from memory.
    ///
    /// # Errors
    ///
    /// If it is no TLK V1 or V3.0, or is cut short.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        limits::enforce(bytes.len() as u64, MAX_FILE_SIZE)?;
        let engine = [Engine::Infinity, Engine::Aurora][signature::expect(bytes, &TAGS)?];
        let header: Header = decode(bytes, engine).map_err(|error| error.in_field("header").at(0))?;
        let cut_short = || error!(OutOfBounds, "it lies outside the file: that is cut short or damaged");
        let (start, size) = (Header::size(engine), (header.count as usize).saturating_mul(Entry::size(engine)));
        let parts = bytes[start..].split_at_checked(size);
        let (rows, pool) = parts.ok_or_else(|| cut_short().in_field("entries").at(start - 8))?;
        let (entries, origin) = (decode_all(rows, engine), i64::from(header.strings) - (start + size) as i64);
        let tlk = Self { engine, language: header.language, encoding: None, entries, pool: pool.to_vec(), origin };
        match tlk.entries.iter().position(|entry| tlk.stored(entry).is_none()) {
            Some(index) => {
                Err(cut_short().in_element(index).in_field("entries").at(start + index * Entry::size(engine)))
            }
            None => Ok(tlk),
        }
    }

    /// Reads a table from disk.
    ///
    /// # Errors
    ///
    /// As [`from_bytes`](Self::from_bytes), or if the file cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Format::open(path)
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
    /// Unless the encoding is [set](Self::set_encoding), as it is for an Enhanced Edition's install, a string is read
    /// as UTF-8 if it is valid as such, and otherwise in the code page of the table's language or Windows-1252.
    pub fn get(&self, strref: StrRef) -> Option<Cow<'_, str>> {
        let bytes = self.bytes(strref)?;
        let guess = || if str::from_utf8(bytes).is_ok() { UTF_8 } else { self.code_page() };
        Some(text::decode(bytes, self.encoding.unwrap_or_else(guess)))
    }

    /// As [`get`](Self::get), for a classic game in another code page.
    pub fn get_in(&self, strref: StrRef, encoding: &'static Encoding) -> Option<Cow<'_, str>> {
        Some(text::decode(self.bytes(strref)?, encoding))
    }

    /// Says which encoding the text is in, for reading and for new text. No string changes.
    pub fn set_encoding(&mut self, encoding: &'static Encoding) {
        self.encoding = Some(encoding);
    }

    /// Adds a string at the end, with no sound.
    ///
    /// Unless the encoding is [set](Self::set_encoding), it is UTF-8 if the table's text shows that, and otherwise its code page.
    ///
    /// # Errors
    ///
    /// If the text has a NUL, or a letter that the encoding lacks.
    pub fn push(&mut self, text: &str) -> Result<StrRef> {
        let bytes = self.encode(text)?;
        self.push_bytes(&bytes)
    }

    /// Changes the text of a string, and keeps its sound.
    ///
    /// # Errors
    ///
    /// As [`push`](Self::push), or if the reference is past the end.
    pub fn set(&mut self, strref: StrRef, text: &str) -> Result<()> {
        let (index, count) = (strref.0 as usize, self.len());
        let old =
            self.entries.get(index).cloned().ok_or_else(|| error!(NotFound, "{strref} is past the {count} strings"))?;
        let bytes = self.encode(text)?;
        let tokens = if self.engine == Engine::Infinity && bytes.contains(&b'<') { HAS_TOKENS } else { 0 };
        self.entries[index] = self.pooled(Entry { flags: old.flags | HAS_TEXT | tokens, ..old }, &bytes)?;
        Ok(())
    }

    fn code_page(&self) -> &'static Encoding {
        if self.engine == Engine::Aurora { code_page(self.language) } else { WINDOWS_1252 }
    }

    pub(super) fn encode<'a>(&mut self, text: &'a str) -> Result<Cow<'a, [u8]>> {
        if text.contains('\0') {
            return Err(error!(DoesNotFit, "{text:?} holds a NUL, which would end it"));
        } else if self.encoding.is_none() && !text.is_ascii() {
            let texts = self.entries.iter().filter_map(|entry| self.stored(entry));
            let mut foreign = texts.filter(|bytes| !bytes.is_ascii()).peekable();
            let is_utf8 = foreign.peek().is_some() && foreign.all(|bytes| str::from_utf8(bytes).is_ok());
            self.encoding = Some(if is_utf8 { UTF_8 } else { self.code_page() });
        }
        text::encode(text, self.encoding.unwrap_or(UTF_8))
    }

    pub(super) fn push_bytes(&mut self, bytes: &[u8]) -> Result<StrRef> {
        // The Infinity games' own strings have all three, with or without a sound.
        let flags = if self.engine == Engine::Infinity { HAS_TEXT | HAS_SOUND | HAS_TOKENS } else { HAS_TEXT };
        let entry = self.pooled(Entry { flags, ..Entry::default() }, bytes)?;
        self.entries.push(entry);
        Ok(StrRef(self.len() as u32 - 1))
    }

    /// Copies the strings that `other` has beyond its own end.
    #[cfg(feature = "archive")]
    pub(super) fn catch_up_with(&mut self, other: &Self) -> Result<()> {
        for entry in other.entries.iter().skip(self.len()) {
            let entry = self.pooled(entry.clone(), other.stored(entry).unwrap_or_default())?;
            self.entries.push(entry);
        }
        Ok(())
    }

    /// The bytes of a string, if the game shows it just as it would a new one.
    #[cfg(feature = "archive")]
    pub(super) fn reusable(&self, strref: StrRef) -> Option<&[u8]> {
        let entry =
            self.entries.get(strref.0 as usize).filter(|entry| entry.flags & HAS_TEXT != 0 && entry.sound[0] == 0)?;
        let fills_tokens = self.engine == Engine::Aurora || entry.flags & HAS_TOKENS != 0;
        self.stored(entry).filter(|bytes| fills_tokens || !bytes.contains(&b'<'))
    }

    /// The entry with `bytes` for its text, which go at the end so that no other string moves.
    fn pooled(&mut self, entry: Entry, bytes: &[u8]) -> Result<Entry> {
        limits::enforce(
            (self.table_size() + Entry::size(self.engine) + self.pool.len() + bytes.len()) as u64,
            MAX_FILE_SIZE,
        )?;
        self.origin = self.origin.min(self.pool.len() as i64);
        let offset = (self.pool.len() as i64 - self.origin) as u32;
        self.pool.extend_from_slice(bytes);
        Ok(Entry { offset, length: bytes.len() as u32, ..entry })
    }

    fn table_size(&self) -> usize {
        Header::size(self.engine) + self.len() * Entry::size(self.engine)
    }

    fn stored(&self, entry: &Entry) -> Option<&[u8]> {
        if entry.length == 0 {
            return Some(&[]);
        }
        self.pool.get(usize::try_from(self.origin + i64::from(entry.offset)).ok()?..)?.get(..entry.length as usize)
    }

    fn bytes(&self, strref: StrRef) -> Option<&[u8]> {
        self.stored(self.entries.get(strref.0 as usize)?).map(text::until_nul)
    }

    /// The name of the sound that goes with a string, if it has one. Aurora's are longer than a resref of the Infinity Engine.
    pub fn sound_name(&self, strref: StrRef) -> Option<Text<16>> {
        Some(Text(self.entries.get(strref.0 as usize)?.sound)).filter(|sound| !sound.is_empty())
    }
}

/// An empty table for the Infinity Engine.
impl Default for Tlk {
    fn default() -> Self {
        Self { engine: Engine::Infinity, language: 0, encoding: None, entries: Vec::new(), pool: Vec::new(), origin: 0 }
    }
}

impl Format for Tlk {
    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_bytes(bytes)
    }

    fn to_bytes(&self) -> Result<Vec<u8>> {
        let (engine, size) = (self.engine, self.table_size());
        let (count, strings) = (self.len() as u32, (size as i64 + self.origin) as u32);
        let mut bytes = Vec::with_capacity(size + self.pool.len());
        bytes.resize(size, 0);
        encode(&Header { tag: *TAGS[engine as usize], language: self.language, count, strings }, &mut bytes, engine)?;
        for (entry, row) in self.entries.iter().zip(bytes[Header::size(engine)..].chunks_mut(Entry::size(engine))) {
            encode(entry, row, engine)?;
        }
        bytes.extend_from_slice(&self.pool);
        Ok(bytes)
    }
}

/// Tables are equal if their strings are, wherever those lie.
impl PartialEq for Tlk {
    fn eq(&self, other: &Self) -> bool {
        let is_same = |(a, b): (&Entry, &Entry)| {
            Entry { offset: b.offset, ..a.clone() } == *b && self.stored(a) == other.stored(b)
        };
        (self.engine, self.language, self.len()) == (other.engine, other.language, other.len())
            && self.entries.iter().zip(&other.entries).all(is_same)
    }
}

impl Eq for Tlk {}

impl std::fmt::Debug for Tlk {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Tlk").field("encoding", &self.encoding).field("len", &self.len()).finish_non_exhaustive()
    }
}

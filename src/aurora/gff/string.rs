//! The bytes of a string or resref field.

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use encoding_rs::Encoding;

use crate::{Error, Result, text};

/// Text of any length, as bytes in the game's encoding.
///
/// Neverwinter Nights uses the code page of its language, and its sequel UTF-8.
#[derive(Clone)]
pub struct GffString(Storage);

/// Most strings are tags and resrefs, which then need no allocation.
#[derive(Clone)]
enum Storage {
    Inline(u8, [u8; INLINE]),
    Heap(Box<[u8]>),
}

const INLINE: usize = 22;

impl GffString {
    /// Text from bytes that are already in the game's encoding.
    #[inline]
    pub fn new(bytes: &[u8]) -> Self {
        let mut inline = [0; INLINE];
        match inline.get_mut(..bytes.len()) {
            Some(start) => start.copy_from_slice(bytes),
            None => return Self(Storage::Heap(bytes.into())),
        }
        Self(Storage::Inline(bytes.len() as u8, inline))
    }

    /// Encodes text for a game that uses `encoding`.
    ///
    /// # Errors
    ///
    /// If the encoding lacks one of the characters.
    pub fn encode(text: &str, encoding: &'static Encoding) -> Result<Self> {
        Ok(Self::new(&text::encode(text, encoding)?))
    }

    /// Decodes the text. Bytes that are not valid in `encoding` become U+FFFD.
    pub fn decode(&self, encoding: &'static Encoding) -> Cow<'_, str> {
        text::decode(self.as_bytes(), encoding)
    }

    /// The bytes.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        match &self.0 {
            Storage::Inline(length, bytes) => &bytes[..usize::from(*length)],
            Storage::Heap(bytes) => bytes,
        }
    }

    /// Whether there is no text.
    pub fn is_empty(&self) -> bool {
        self.as_bytes().is_empty()
    }

    /// Compares the way that the games compare resrefs: without regard to ASCII case.
    pub fn eq_ignore_case(&self, other: impl AsRef<[u8]>) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_ref())
    }
}

impl Default for GffString {
    fn default() -> Self {
        Self::new(&[])
    }
}

/// Takes ASCII, which every game encodes alike. For other text, use [`GffString::encode`].
impl FromStr for GffString {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text::ascii(text).map(Self::new)
    }
}

impl PartialEq for GffString {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

text::impl_text_traits!([] GffString);

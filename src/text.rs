//! Text as the files hold it: bytes, with the encoding left to the caller.

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::error::error;
use crate::{Error, Result};

/// Text in a field of `N` bytes, which ends at the first NUL or fills the field.
///
/// Bytes left over after the NUL are written back until the text is replaced, and equality
/// ignores them.
///
/// ```
/// use candlekeep::{Name, encoding_rs::WINDOWS_1251};
///
/// let goblin: Name = "Goblin".parse()?;
/// assert_eq!(goblin, "Goblin");
///
/// let minsc = Name::encode("Минск", WINDOWS_1251)?;
/// assert_eq!(minsc.as_bytes().len(), 5);
/// assert_eq!(minsc.decode(WINDOWS_1251), "Минск");
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Text<const N: usize>(pub(crate) [u8; N]);

/// The 32-byte name that most records have.
pub type Name = Text<32>;

impl<const N: usize> Text<N> {
    /// Text from bytes that are already in the game's encoding.
    ///
    /// # Errors
    ///
    /// If there are more than `N` bytes, or a NUL among them.
    pub fn new(bytes: &[u8]) -> Result<Self> {
        let mut field = [0; N];
        let Some(start) = field.get_mut(..bytes.len()) else {
            let (text, length) = (decode_guessing(bytes), bytes.len());
            return Err(error!(DoesNotFit, "{text:?} is {length} bytes long; the limit is {N}"));
        };
        if bytes.contains(&0) {
            return Err(error!(DoesNotFit, "{:?} holds a NUL, which would end it", decode_guessing(bytes)));
        }
        start.copy_from_slice(bytes);
        Ok(Self(field))
    }

    /// Encodes text for a game that uses `encoding`.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new), or if the encoding lacks one of the characters.
    pub fn encode(text: &str, encoding: &'static Encoding) -> Result<Self> {
        Self::new(&encode(text, encoding)?)
    }

    /// Decodes the text. Bytes that are not valid in `encoding` become U+FFFD.
    pub fn decode(&self, encoding: &'static Encoding) -> Cow<'_, str> {
        decode(self.as_bytes(), encoding)
    }

    /// The bytes before the first NUL.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        until_nul(&self.0)
    }

    /// Whether there is no text.
    pub fn is_empty(&self) -> bool {
        self.as_bytes().is_empty()
    }

    /// Compares the way that the games' scripts do: without regard to ASCII case.
    pub fn eq_ignore_case(&self, other: impl AsRef<[u8]>) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_ref())
    }
}

impl<const N: usize> Default for Text<N> {
    #[inline]
    fn default() -> Self {
        Self([0; N])
    }
}

/// Takes ASCII, which every game encodes alike. For other text, use [`Text::encode`].
impl<const N: usize> FromStr for Text<N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::new(ascii(text)?)
    }
}

impl<const N: usize> PartialEq for Text<N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || self.as_bytes() == other.as_bytes()
    }
}

/// Implements the traits of a type of text in terms of its `as_bytes`.
macro_rules! impl_text_traits {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> AsRef<[u8]> for $type {
            fn as_ref(&self) -> &[u8] {
                self.as_bytes()
            }
        }

        impl<$($generics)*> Eq for $type {}

        impl<$($generics)*> PartialEq<str> for $type {
            fn eq(&self, other: &str) -> bool {
                self.as_bytes() == other.as_bytes()
            }
        }

        impl<$($generics)*> PartialEq<&str> for $type {
            fn eq(&self, other: &&str) -> bool {
                self == *other
            }
        }

        /// Sorts by the bytes, so capitals come first.
        impl<$($generics)*> Ord for $type {
            fn cmp(&self, other: &Self) -> std::cmp::Ordering {
                self.as_bytes().cmp(other.as_bytes())
            }
        }

        impl<$($generics)*> PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        /// Takes ASCII, as `parse` does.
        impl<$($generics)*> TryFrom<&str> for $type {
            type Error = Error;

            fn try_from(text: &str) -> Result<Self> {
                text.parse()
            }
        }

        #[cfg(feature = "serde")]
        impl<$($generics)*> serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<$($generics)*> Hash for $type {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.as_bytes().hash(state);
            }
        }

        /// Shows the text as UTF-8 if it is valid as such, and otherwise as Windows-1252.
        impl<$($generics)*> fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&$crate::text::decode_guessing(self.as_bytes()))
            }
        }

        impl<$($generics)*> fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(&$crate::text::decode_guessing(self.as_bytes()), f)
            }
        }
    };
}
pub(crate) use impl_text_traits;

impl_text_traits!([const N: usize] Text<N>);

#[inline]
pub(crate) fn until_nul(bytes: &[u8]) -> &[u8] {
    let end = bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len());
    &bytes[..end]
}

pub(crate) fn ascii(text: &str) -> Result<&[u8]> {
    if !text.is_ascii() {
        return Err(error!(DoesNotFit, "{text:?} is not ASCII, so it needs an encoding"));
    }
    Ok(text.as_bytes())
}

/// Decodes a text file as editors save it: with or without a byte-order mark, in UTF-8 or UTF-16.
/// If it is none of those, the error is the position of the first bad byte.
pub(crate) fn decode_file(bytes: &[u8]) -> Result<Cow<'_, str>, usize> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, _, ..] => (encoding_rs::UTF_16BE, 0),
        [_, 0, ..] => (encoding_rs::UTF_16LE, 0),
        _ => (UTF_8, 0),
    });
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    text.ok_or_else(|| Encoding::utf8_valid_up_to(bytes))
}

/// The same, and else in Windows-1252.
pub(crate) fn decode_any_file(bytes: &[u8]) -> Cow<'_, str> {
    decode_file(bytes).unwrap_or_else(|_| WINDOWS_1252.decode(bytes).0)
}

pub(crate) fn decode<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Cow<'a, str> {
    encoding.decode_without_bom_handling(bytes).0
}

/// Other encodings are almost never valid UTF-8 by chance, and Windows-1252 maps every byte.
pub(crate) fn decode_guessing(bytes: &[u8]) -> Cow<'_, str> {
    decode(bytes, if str::from_utf8(bytes).is_ok() { UTF_8 } else { WINDOWS_1252 })
}

/// The reverse, as far as it can be told.
pub(crate) fn encode_guessing(text: &str) -> Cow<'_, [u8]> {
    encode(text, WINDOWS_1252).unwrap_or(text.as_bytes().into())
}

/// Decodes in the caller's encoding if there is one, and otherwise guesses.
pub(crate) fn decode_or_guess<'a>(bytes: &'a [u8], encoding: Option<&'static Encoding>) -> Cow<'a, str> {
    encoding.map_or_else(|| decode_guessing(bytes), |encoding| decode(bytes, encoding))
}

pub(crate) fn encode<'a>(text: &'a str, encoding: &'static Encoding) -> Result<Cow<'a, [u8]>> {
    if text.is_ascii() && encoding.is_ascii_compatible() {
        return Ok(Cow::Borrowed(text.as_bytes()));
    }
    let (bytes, used, replaced) = encoding.encode(text);
    // `encoding_rs` writes UTF-8 when asked for UTF-16.
    if replaced || used != encoding {
        // macOS hands over an accent apart from its letter, where a code page has one byte for both.
        #[cfg(feature = "serde")]
        if !unicode_normalization::is_nfc(text) {
            return encode(&composed(text), encoding).map(|bytes| Cow::Owned(bytes.into_owned()));
        }
        return Err(error!(DoesNotFit, "{text:?} cannot be written in {}", encoding.name()));
    }
    Ok(bytes)
}

#[cfg(feature = "serde")]
pub(crate) fn composed(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

/// The red, green and blue of `#rrggbb`.
pub(crate) fn rgb(text: &str) -> Result<[u8; 3]> {
    let digits = text.strip_prefix('#').filter(|it| it.len() == 6 && it.bytes().all(|byte| byte.is_ascii_hexdigit()));
    let number = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
    let [_, parts @ ..] =
        number.ok_or_else(|| error!(Malformed, "expected a colour as #rrggbb, found {text:?}"))?.to_be_bytes();
    Ok(parts)
}

/// A constant's name as plain words.
pub(crate) fn words(name: impl std::fmt::Display) -> String {
    name.to_string().to_lowercase().replace('_', " ")
}

/// A number with its noun: "1 round", "15 rounds".
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The text in at most `width` characters, the last of them an ellipsis if it had to be cut.
pub(crate) fn shortened(text: &str, width: usize) -> String {
    if text.chars().count() <= width { text.to_owned() } else { text.chars().take(width - 1).chain(['…']).collect() }
}

/// Appends a JSON string. Unlike `serde_json`, it also escapes DEL and the C1 controls, which terminals act on.
#[inline]
pub(crate) fn push_quoted(json: &mut String, text: &str) {
    json.push('"');
    if text
        .bytes()
        .fold(true, |is_plain, byte| is_plain & matches!(byte, b' '..=b'~') & (byte != b'"') & (byte != b'\\'))
    {
        json.push_str(text);
    } else {
        text.chars().for_each(|character| push_escaped(json, character));
    }
    json.push('"');
}

fn push_escaped(json: &mut String, character: char) {
    match character {
        '"' | '\\' | '\n' | '\r' | '\t' => json.extend(character.escape_default()),
        control if control.is_control() => json.push_str(&format!("\\u{:04x}", u32::from(control))),
        plain => json.push(plain),
    }
}

/// Replaces control characters by escapes, so that text from a file cannot drive a terminal.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return Cow::Borrowed(text);
    }
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    Cow::Owned(safe)
}

//! A save's own strings: the TOH format, and the TOT that goes with its first version.

use std::borrow::Cow;

use encoding_rs::Encoding;

use crate::binary::{Budget, outside_file};
use crate::error::error;
use crate::{Result, StrRef, limits, signature, text};

const HEADER_SIZE: usize = 0x14;
const VERSION_2: &[u8; 8] = b"TLK \x02\0\0\0";
/// The games number the strings that a player writes from here.
const FIRST_OWN: u32 = 3_000_000;

/// The biographies, map notes and journal entries that a player has written. They win over the game's table.
///
/// The Enhanced Editions keep them in `DEFAULT.TOH` in the SAV. The classic games split them between that
/// and `DEFAULT.TOT`, which is read but not written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SaveStrings {
    /// In the order of the file.
    strings: Vec<(StrRef, Vec<u8>)>,
    is_classic: bool,
    unknown: u32,
}

fn number(bytes: &[u8], at: usize) -> Result<u32> {
    let own = bytes.get(at..).and_then(<[u8]>::first_chunk).map(|&four| u32::from_le_bytes(four));
    own.ok_or_else(|| outside_file(at as u64, at as u64 + 4, bytes.len() as u64).at(at))
}

impl SaveStrings {
    /// Reads a TOH. Only one of the classic games needs the `tot`; otherwise that may be empty.
    ///
    /// # Errors
    ///
    /// If it is no TOH, or either is cut short or damaged.
    pub fn from_bytes(toh: &[u8], tot: &[u8]) -> Result<Self> {
        let is_classic = !toh.starts_with(VERSION_2);
        if !toh.starts_with(b"TLK ") || toh.get(4) == Some(&b'V') {
            return Err(signature::wrong_format(toh, "a save's own strings (TOH)"));
        }
        let budget = Budget::new(toh.len() + tot.len())?;
        let (start, row_size) = if is_classic { (HEADER_SIZE, 0x1c) } else { (number(toh, 0x10)? as usize, 8) };
        let one = |row: usize| -> Result<(StrRef, Vec<u8>)> {
            let offset = number(toh, row.saturating_add(row_size - 4))? as usize;
            let text = if is_classic {
                chained(tot, offset, &budget)?
            } else {
                ended(toh, start.saturating_add(offset), &budget)?
            };
            Ok((StrRef(number(toh, row)?), text))
        };
        let strings = (0..number(toh, 0xc)? as usize).map(|index| {
            one(start.saturating_add(index * row_size)).map_err(|error| error.in_element(index).in_field("strings"))
        });
        Ok(Self { strings: strings.collect::<Result<_>>()?, is_classic, unknown: number(toh, 8)? })
    }

    /// A TOH of version 2, laid out as the games do it.
    ///
    /// # Errors
    ///
    /// If the strings are those of a classic game, or too large.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        self.expect_writable()?;
        let (mut rows, mut texts) = (VERSION_2.to_vec(), Vec::new());
        rows.extend([self.unknown, self.strings.len() as u32, HEADER_SIZE as u32].map(u32::to_le_bytes).as_flattened());
        for (strref, text) in &self.strings {
            let offset = 8 * self.strings.len() + texts.len();
            rows.extend([strref.0, offset as u32].map(u32::to_le_bytes).as_flattened());
            texts.extend(text.iter().chain(&[0]));
        }
        limits::enforce((rows.len() + texts.len()) as u64, limits::MAX_FILE_SIZE)?;
        Ok([rows, texts].concat())
    }

    fn expect_writable(&self) -> Result<()> {
        if self.is_classic {
            Err(error!(DoesNotFit, "the strings of a classic game's save cannot be written"))
        } else {
            Ok(())
        }
    }

    /// The text of a string, if the save has its own.
    pub fn get(&self, strref: StrRef) -> Option<Cow<'_, str>> {
        self.get_in(strref, None)
    }

    /// Only a classic game can have another encoding than UTF-8.
    pub(crate) fn get_in(&self, strref: StrRef, encoding: Option<&'static Encoding>) -> Option<Cow<'_, str>> {
        let (_, bytes) = self.strings.iter().find(|(own, _)| *own == strref)?;
        Some(text::decode_or_guess(bytes, encoding.filter(|_| self.is_classic)))
    }

    /// Each string with its text.
    pub fn iter(&self) -> impl Iterator<Item = (StrRef, Cow<'_, str>)> {
        self.strings.iter().map(|(strref, bytes)| (*strref, text::decode_guessing(bytes)))
    }

    /// Sets the text of a string, which may be one of the game's.
    ///
    /// # Errors
    ///
    /// If the strings are those of a classic game, or the text has a NUL.
    pub fn set(&mut self, strref: StrRef, text: &str) -> Result<()> {
        self.expect_writable()?;
        if text.contains('\0') {
            return Err(error!(DoesNotFit, "a NUL would end the text"));
        }
        match self.strings.iter_mut().find(|(own, _)| *own == strref) {
            Some((_, own)) => *own = text.into(),
            None => self.strings.push((strref, text.into())),
        }
        Ok(())
    }

    /// Adds a string under the first free number, and returns that.
    ///
    /// # Errors
    ///
    /// As [`set`](Self::set).
    pub fn add(&mut self, text: &str) -> Result<StrRef> {
        let taken: std::collections::HashSet<u32> = self.strings.iter().map(|(strref, _)| strref.0).collect();
        let free = StrRef((FIRST_OWN..).find(|number| !taken.contains(number)).unwrap_or(FIRST_OWN));
        self.set(free, text).map(|()| free)
    }

    #[cfg(feature = "archive")]
    pub(crate) fn classic() -> Self {
        Self { is_classic: true, ..Self::default() }
    }
}

fn ended(toh: &[u8], start: usize, budget: &Budget) -> Result<Vec<u8>> {
    let rest = toh.get(start..).ok_or_else(|| outside_file(start as u64, start as u64 + 1, toh.len() as u64))?;
    let text = text::until_nul(rest);
    budget.spend(text.len()).map(|()| text.to_vec())
}

/// A TOT has blocks of 512 letters, each with the offset of the next. The budget ends a chain that is a circle.
fn chained(tot: &[u8], mut block: usize, budget: &Budget) -> Result<Vec<u8>> {
    const LETTERS: usize = 512;
    let mut text = Vec::new();
    loop {
        let next = number(tot, block.saturating_add(8 + LETTERS))?;
        let part = text::until_nul(&tot[block + 8..][..LETTERS]);
        budget.spend(part.len())?;
        text.extend(part);
        if next == u32::MAX || part.len() < LETTERS {
            return Ok(text);
        }
        block = next as usize;
    }
}

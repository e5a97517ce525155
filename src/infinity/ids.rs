//! IDS: the names that a game and its mods give to numbers.

use std::path::Path;
use std::str::FromStr;

use crate::common::two_da::table_text;
use crate::error::error;
use crate::{Error, Result, disk, limits};

/// A list of numbers and their names, such as `RACE.IDS`.
///
/// As in the game, a line that does not have a number and then a name is passed over.
///
/// ```
/// use candlekeep::infinity::Ids;
///
/// let kits: Ids = "IDS V1.0\n0x4001 BERSERKER\n16386 WIZARDSLAYER".parse()?;
/// assert_eq!(kits.name(0x4002), Some("WIZARDSLAYER"));
/// assert_eq!(kits.value("berserker"), Some(0x4001));
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ids(Vec<(u32, String)>);

impl Ids {
    /// Reads a list in UTF-8, UTF-16 or Windows-1252, or scrambled with XOR.
    ///
    /// # Errors
    ///
    /// If it has lines but no entry, or an entry is set apart by an unusual space.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        limits::enforce(bytes.len() as u64, limits::MAX_FILE_SIZE)?;
        table_text(bytes).parse()
    }

    /// Reads a list from disk.
    ///
    /// # Errors
    ///
    /// As [`from_bytes`](Self::from_bytes), or if the file cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_bytes(&disk::read(path, limits::MAX_FILE_SIZE)?).map_err(|error| error.in_file(path))
    }

    /// Each number with its name, in file order. A negative number is given as a field would store it.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (u32, &str)> {
        self.0.iter().map(|(value, name)| (*value, &**name))
    }

    /// The first name of a number.
    pub fn name(&self, value: u32) -> Option<&str> {
        self.iter().find(|(own, _)| *own == value).map(|(_, name)| name)
    }

    /// The number of a name in any letter case.
    pub fn value(&self, name: &str) -> Option<u32> {
        self.iter().find(|(_, own)| own.eq_ignore_ascii_case(name)).map(|(value, _)| value)
    }
}

/// A number as the tables of the Infinity Engine have it: decimal, or hexadecimal after `0x`.
pub(crate) fn number(text: &str) -> Option<u32> {
    let hexadecimal = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"));
    let number: i64 = hexadecimal.map_or_else(|| text.parse(), |digits| i64::from_str_radix(digits, 16)).ok()?;
    (i64::from(i32::MIN)..=u32::MAX.into()).contains(&number).then_some(number as u32)
}

impl FromStr for Ids {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let is_gap = |character: char| character == ' ' || character == '\u{feff}' || character.is_ascii_control();
        let (mut entries, mut has_other_text) = (Vec::new(), false);
        for line in text.split(['\n', '\r']) {
            let line = line.split("//").next().unwrap_or_default().trim_matches(is_gap);
            let (first, rest) = line.split_once(is_gap).unwrap_or((line, ""));
            match (number(first), rest.trim_matches(is_gap)) {
                // The count that some lists start with.
                (Some(_), "") => {}
                (Some(value), name) => entries.push((value, name.to_owned())),
                _ if first.split_once(char::is_whitespace).is_some_and(|(start, _)| number(start).is_some()) => {
                    return Err(error!(Malformed, "{line:.40?} has an unusual space; use plain spaces or tabs"));
                }
                _ => has_other_text |= !first.is_empty() && !first.eq_ignore_ascii_case("IDS"),
            }
        }
        if entries.is_empty() && has_other_text {
            return Err(crate::signature::wrong_format(text.as_bytes(), "a list of numbers and names (IDS)"));
        }
        Ok(Self(entries))
    }
}

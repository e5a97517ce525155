//! 2DA V2.0: tables in text.

use std::borrow::Cow;
use std::path::Path;
use std::str::FromStr;

use crate::error::error;
use crate::{Error, Result, disk, limits, signature, text};

/// A table of the game's rules, read the way that people type it.
///
/// Rows are counted by position, as the game does, whatever numbers they start with. Blank lines
/// are skipped, a cell in quotes may hold spaces, and a cell that is `****` or missing is empty.
///
/// ```
/// use candlekeep::aurora::TwoDa;
///
/// let table: TwoDa = "2DA V2.0\n\n  Label Cost\n7 \"Long sword\" 15\n9 Club ****".parse()?;
/// assert_eq!(table.get(0, "label"), Some("Long sword"));
/// assert_eq!(table.get(1, "Cost"), None);
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TwoDa {
    columns: Vec<String>,
    /// The text of all cells, one after another.
    text: String,
    /// Where each cell ends in the text, and each row among the cells.
    cell_ends: Vec<u32>,
    row_ends: Vec<u32>,
    default: Option<String>,
}

const EMPTY: &str = "****";

impl TwoDa {
    /// Reads a table in UTF-8, UTF-16 or Windows-1252.
    ///
    /// # Errors
    ///
    /// If it is no 2DA V2.0, or its column names are missing or set apart by unusual spaces.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        limits::enforce(bytes.len() as u64, limits::MAX_FILE_SIZE)?;
        text::decode_file(bytes).unwrap_or_else(|_| encoding_rs::WINDOWS_1252.decode(bytes).0).parse()
    }

    /// Reads a table from disk.
    ///
    /// # Errors
    ///
    /// As [`from_bytes`](Self::from_bytes), or if the file cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_bytes(&disk::read(path, limits::MAX_FILE_SIZE)?).map_err(|error| error.in_file(path))
    }

    /// The names of the columns.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        self.row_ends.len()
    }

    /// Whether there are no rows.
    pub fn is_empty(&self) -> bool {
        self.row_ends.is_empty()
    }

    /// What the game uses for a row that is not there, if the table says.
    pub fn default_value(&self) -> Option<&str> {
        self.default.as_deref()
    }

    /// The cell in a row and in a column named in any letter case, unless it is empty or not there.
    pub fn get(&self, row: usize, column: &str) -> Option<&str> {
        let column = self.columns.iter().position(|name| name.eq_ignore_ascii_case(column))?;
        let cell = part(&self.row_ends, row)?.nth(column)?;
        Some(&self.text[part(&self.cell_ends, cell)?]).filter(|cell| !cell.is_empty())
    }
}

fn part(ends: &[u32], index: usize) -> Option<std::ops::Range<usize>> {
    let end = *ends.get(index)?;
    Some(index.checked_sub(1).map_or(0, |previous| ends[previous] as usize)..end as usize)
}

impl FromStr for TwoDa {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        limits::enforce(text.len() as u64, 3 * limits::MAX_FILE_SIZE)?;
        let text = text.trim_start_matches('\u{feff}');
        let mut lines = text.split(['\n', '\r']).filter(|line| cells(line).next().is_some()).peekable();
        match lines.next().map(|line| cells(line).take(2).collect::<String>().to_ascii_uppercase()).as_deref() {
            Some("2DAV2.0") => {}
            Some(other) if other.starts_with("2DA") => {
                return Err(
                    error!(UnsupportedVersion, "expected 2DA V2.0, found the version {:.8?}", &other[3..]).on_line(1)
                );
            }
            _ => return Err(signature::wrong_format(text.as_bytes(), "a table (2DA)")),
        }
        let default = lines.peek().and_then(|line| {
            let (key, value) = line.split_once(':')?;
            key.trim().eq_ignore_ascii_case("DEFAULT").then(|| cells(value).next().filter(|cell| cell != EMPTY))
        });
        let names =
            lines.nth(default.is_some().into()).ok_or_else(|| error!(Malformed, "the table has no column names"))?;

        // Text pasted from a web page has these, and the game would see a single column.
        if let Some(space) = names.chars().find(|character| character.is_whitespace() && !character.is_ascii()) {
            let code = u32::from(space);
            return Err(error!(Malformed, "the column names hold the space U+{code:04X}; use plain spaces or tabs"));
        }

        let default = default.flatten().map(Cow::into_owned);
        let mut table = Self { columns: cells(names).map(Cow::into_owned).collect(), default, ..Self::default() };
        for line in lines {
            for cell in cells(line).skip(1).take(table.columns.len()) {
                table.text.push_str(if cell == EMPTY { "" } else { &cell });
                table.cell_ends.push(table.text.len() as u32);
            }
            table.row_ends.push(table.cell_ends.len() as u32);
        }
        Ok(table)
    }
}

/// The cells of a line. Quotes may open and close anywhere in a cell, and one that is never closed
/// runs to the end of the line.
fn cells(line: &str) -> impl Iterator<Item = Cow<'_, str>> {
    // Old editors end a file with Ctrl-Z or NUL. The game splits bytes, so other spaces are text.
    let is_gap = |character: char| character == ' ' || character.is_ascii_control();
    let mut is_quoted = false;
    let ends_cell = move |character: char| {
        is_quoted ^= character == '"';
        !is_quoted && is_gap(character)
    };
    let typed = line.trim_end_matches(is_gap).split(ends_cell).filter(|cell| !cell.is_empty());
    typed.map(|cell| if cell.contains('"') { cell.replace('"', "").into() } else { cell.into() })
}

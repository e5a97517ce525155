//! 2DA: tables of rules, as text in both engines, and as bytes in Knights of the Old Republic.

use std::borrow::Cow;
use std::path::Path;
use std::str::FromStr;

use crate::error::error;
use crate::{Error, Result, disk, limits, signature, text};

/// A table of the game's rules, read the way that people type it.
///
/// Rows are counted by position, as the game does, whatever names or numbers they start with. Blank lines
/// are skipped, and a cell that is `****` is empty.
///
/// | Version | Of | A missing cell | Quotes |
/// |---|---|---|---|
/// | V1.0, also scrambled with XOR | the Infinity Engine | is the default, from the second line | are text |
/// | V2.0 | Aurora | is empty | let a cell hold spaces |
/// | V2.b, which is binary | Knights of the Old Republic | | |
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
    /// The text of all cells, one after another. Each row starts with its name.
    text: String,
    /// Where each cell ends in the text, and each row among the cells.
    cell_ends: Vec<u32>,
    row_ends: Vec<u32>,
    default: Option<String>,
    is_infinity: bool,
}

const EMPTY: &str = "****";
const BINARY: &[u8] = b"2DA V2.b";

impl TwoDa {
    /// Reads a table in UTF-8, UTF-16 or Windows-1252.
    ///
    /// # Errors
    ///
    /// If it is no 2DA, or its column names are missing or set apart by unusual spaces.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        limits::enforce(bytes.len() as u64, limits::MAX_FILE_SIZE)?;
        bytes.strip_prefix(BINARY).map_or_else(|| table_text(bytes).parse(), Self::from_binary)
    }

    /// The names of the columns and of the rows, each ended by a tab; then for each cell, where its text is.
    fn from_binary(bytes: &[u8]) -> Result<Self> {
        let cut_short = || error!(OutOfBounds, "the table is cut short or damaged");
        let names = text::until_nul(bytes);
        let columns = text::decode_guessing(names).trim_start().split_terminator('\t').map(str::to_owned).collect();
        let mut table = Self { columns, ..Self::default() };
        let (count, rest) = bytes.get(names.len() + 1..).and_then(<[u8]>::split_first_chunk).ok_or_else(cut_short)?;
        let count = u32::from_le_bytes(*count) as usize;
        let mut rows: Vec<&[u8]> = rest.splitn(count.saturating_add(1), |&byte| byte == b'\t').collect();
        let rest = rows.pop().filter(|_| rows.len() == count).ok_or_else(cut_short)?;
        let size = count.saturating_mul(table.columns.len()).saturating_add(1).saturating_mul(2);
        let (offsets, texts) = rest.split_at_checked(size).ok_or_else(cut_short)?;
        let mut offsets = offsets.as_chunks().0.iter().map(|offset| usize::from(u16::from_le_bytes(*offset)));
        for name in rows {
            table.push_cell(&text::decode_guessing(name));
            for offset in offsets.by_ref().take(table.columns.len()) {
                let cell = texts.get(offset..).filter(|text| text.contains(&0)).ok_or_else(cut_short)?;
                table.push_cell(&text::decode_guessing(text::until_nul(cell)));
                // Cells share their text, so a small file could stand for a huge table.
                limits::enforce(table.text.len() as u64, limits::MAX_FILE_SIZE)?;
            }
            table.row_ends.push(table.cell_ends.len() as u32);
        }
        Ok(table)
    }

    fn push_cell(&mut self, cell: &str) {
        self.text.push_str(if cell == EMPTY { "" } else { cell });
        self.cell_ends.push(self.text.len() as u32);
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
        self.cell(row, column + 1)
    }

    /// As [`get`](Self::get), in the first row of a name.
    pub fn get_by_name(&self, row: &str, column: &str) -> Option<&str> {
        self.get(
            (0..self.len()).find(|&index| self.row_name(index).is_some_and(|it| it.eq_ignore_ascii_case(row)))?,
            column,
        )
    }

    /// What a row starts with: its name, or in Aurora a number.
    pub fn row_name(&self, row: usize) -> Option<&str> {
        self.cell(row, 0)
    }

    pub(crate) fn cell(&self, row: usize, position: usize) -> Option<&str> {
        match part(&self.row_ends, row)?.nth(position) {
            Some(cell) => Some(&self.text[part(&self.cell_ends, cell)?]).filter(|cell| !cell.is_empty()),
            None => self.default_value().filter(|_| self.is_infinity),
        }
    }
}

/// How a table starts that the classic Infinity games have scrambled.
const SCRAMBLED: &[u8] = b"\xff\xff";

/// The text of a 2DA or an IDS, whatever its encoding, and unscrambled.
pub(crate) fn table_text(bytes: &[u8]) -> Cow<'_, str> {
    const KEY: &[u8; 64] = b"\x88\xa8\x8f\xba\x8a\xd3\xb9\xf5\xed\xb1\xcf\xea\xaa\xe4\xb5\xfb\
        \xeb\x82\xf9\x90\xca\xc9\xb5\xe7\xdc\x8e\xb7\xac\xee\xf7\xe0\xca\
        \x8e\xea\xca\x80\xce\xc5\xad\xb7\xc4\xd0\x84\x93\xd5\xf0\xeb\xc8\
        \xb4\x9d\xcc\xaf\xa5\x95\xba\x99\x87\xd2\x9d\xe3\x91\xba\x90\xca";

    match bytes.strip_prefix(SCRAMBLED) {
        Some(rest) => {
            let plain: Vec<u8> = rest.iter().zip(KEY.iter().cycle()).map(|(byte, key)| byte ^ key).collect();
            text::decode_any_file(&plain).into_owned().into()
        }
        None => text::decode_any_file(bytes),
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
        let mut lines = text.split(['\n', '\r']).filter(|line| cells(line, false).next().is_some()).peekable();
        let signature = lines.next().map(|line| cells(line, true).take(2).collect::<String>().to_ascii_uppercase());
        let is_infinity = match signature.as_deref().and_then(|signature| signature.strip_prefix("2DA")) {
            Some("V2.0") => false,
            // The Infinity games never look at the line, and their own tables have typos in it.
            Some(version) if !version.starts_with('V') || version.starts_with("V1") => true,
            Some(other) => {
                return Err(
                    error!(UnsupportedVersion, "expected 2DA V1.0 or V2.0, found the version {other:.8?}").on_line(1)
                );
            }
            // Those of creatures' sounds even have a title there.
            None if lines.peek().is_some_and(|default| {
                default.trim().parse::<i32>().is_ok() || default.trim().trim_matches('*').is_empty()
            }) =>
            {
                true
            }
            None => return Err(signature::wrong_format(text.as_bytes(), "a table (2DA)")),
        };
        let cells = |line| cells(line, !is_infinity);
        let default = lines.peek().and_then(|line| {
            let value = if is_infinity {
                let is_blank = text.lines().nth(1).is_some_and(|second| second.trim().is_empty());
                let is_names = is_blank && (line.starts_with([' ', '\t']) || cells(line).nth(1).is_some());
                (!is_names).then_some(*line)?
            } else {
                line.split_once(':').filter(|(key, _)| key.trim().eq_ignore_ascii_case("DEFAULT"))?.1
            };
            Some(cells(value).next().filter(|cell| cell != EMPTY))
        });
        let is_comment = |line: &str| is_infinity && (line.starts_with(['#', '/']));
        let mut lines = lines.skip(default.is_some().into()).filter(|line| !is_comment(line));
        let names = lines
            .next()
            .or(is_infinity.then_some(""))
            .ok_or_else(|| error!(Malformed, "the table has no column names"))?;

        // Text pasted from a web page has these, and the game would see a single column.
        if let Some(space) = names.chars().find(|character| character.is_whitespace() && !character.is_ascii()) {
            let code = u32::from(space);
            return Err(error!(Malformed, "the column names hold the space U+{code:04X}; use plain spaces or tabs"));
        }

        let default = default.flatten().map(Cow::into_owned);
        let mut table =
            Self { columns: cells(names).map(Cow::into_owned).collect(), default, is_infinity, ..Self::default() };
        for line in lines {
            cells(line).take(1 + table.columns.len()).for_each(|cell| table.push_cell(&cell));
            table.row_ends.push(table.cell_ends.len() as u32);
        }
        Ok(table)
    }
}

/// The cells of a line. Quotes may open and close anywhere in a cell, and one that is never closed
/// runs to the end of the line.
fn cells(line: &str, has_quotes: bool) -> impl Iterator<Item = Cow<'_, str>> {
    // Old editors end a file with Ctrl-Z or NUL. The game splits bytes, so other spaces are text.
    let is_gap = |character: char| character == ' ' || character.is_ascii_control();
    let mut is_quoted = false;
    let ends_cell = move |character: char| {
        is_quoted ^= has_quotes && character == '"';
        !is_quoted && is_gap(character)
    };
    let typed = line.trim_end_matches(is_gap).split(ends_cell).filter(|cell| !cell.is_empty());
    typed.map(move |cell| if has_quotes && cell.contains('"') { cell.replace('"', "").into() } else { cell.into() })
}

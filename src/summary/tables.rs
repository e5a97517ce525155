//! A game's tables: as they are, and for the names that mods add.

use super::{Style, Summary};
use crate::infinity::creature::Kit;
use crate::infinity::{Ids, Tlk, TwoDa, ids};
use crate::kind::Kind;
use crate::text::words;
use crate::{Archive, Location, Result, StrRef};

/// The whole of a 2DA or an IDS, or the start of a TLK. It is `None` for any other file.
pub fn summarize_table(file: &Location) -> Option<Result<Summary>> {
    // An IDS has no signature, and a table that is scrambled or in UTF-16 shows none.
    let format = match Kind::of(&file.start()?) {
        Kind::Unknown(_) => file.path().extension()?.to_string_lossy().to_ascii_uppercase(),
        kind => kind.format(),
    };
    let summarize: fn(&[u8]) -> Result<Summary> = match &*format {
        "2DA" => rules,
        "IDS" => names,
        "TLK" => strings,
        _ => return None,
    };
    Some(file.read().and_then(|bytes| summarize(&bytes)).map_err(|error| error.in_file(file.path())))
}

fn rules(bytes: &[u8]) -> Result<Summary> {
    /// A longer cell pushes the rest of its own row to the right, and no other.
    const WIDEST: usize = 40;

    let table = TwoDa::from_bytes(bytes)?;
    let cell = |row: usize, position: usize| table.cell(row, position).unwrap_or("****");
    let widths = table.columns().iter().zip(1..).map(|(name, position)| {
        let cells = (0..table.len()).map(|row| cell(row, position)).chain([&**name]);
        cells.map(|cell| cell.chars().count()).max().unwrap_or(0).min(WIDEST)
    });
    crate::limits::enforce(table.len() as u64 * table.columns().len() as u64 * 8, crate::limits::MAX_FILE_SIZE)?;
    let widths: Vec<usize> = widths.collect();
    let line = |cells: &mut dyn Iterator<Item = &str>| {
        cells.zip(&widths).map(|(cell, width)| format!("{cell:width$}  ")).collect::<String>().trim_end().to_owned()
    };
    let mut summary = Summary::new(format!("Table (2DA) of {} rows", table.len()));
    summary.row("Default", table.default_value().unwrap_or_default());
    summary.whole_row("", line(&mut table.columns().iter().map(String::as_str)));
    (0..table.len())
        .for_each(|row| summary.whole_row(cell(row, 0), line(&mut (1..).map(|position| cell(row, position)))));
    Ok(summary)
}

fn names(bytes: &[u8]) -> Result<Summary> {
    let list = Ids::from_bytes(bytes)?;
    let mut summary = Summary::new(format!("List (IDS) of {} names", list.iter().len()));
    list.iter().for_each(|(value, name)| summary.whole_row(&value.cast_signed().to_string(), name.to_owned()));
    Ok(summary)
}

fn strings(bytes: &[u8]) -> Result<Summary> {
    let tlk = Tlk::from_bytes(bytes)?;
    let style = Style { tlk: Some(&tlk), ..Style::default() };
    let mut summary = Summary::new(format!("Table (TLK) of {} strings", tlk.len()));
    summary.lines("Strings", (0..tlk.len() as u32).map(|number| style.strref(StrRef(number))), super::MOST_ROWS);
    Ok(summary)
}

impl Style<'_> {
    /// What the game's own IDS calls a number.
    pub(super) fn listed(&self, list: &str, value: u32) -> Option<String> {
        Ids::from_bytes(&self.install?.get(&format!("{list}.IDS")).ok()?).ok()?.name(value).map(words)
    }

    /// What the game shows for a kit.
    pub(super) fn listed_kit(&self, kit: Kit) -> Option<String> {
        /// A kit is this plus its row, where the table has no column for its number.
        const FIRST: u32 = 0x4000;

        // A creature has the two halves of the number swapped.
        let number = if self.games.is_within(crate::infinity::title::IWD2) { kit.0 } else { kit.0.rotate_left(16) };
        let from_table = || {
            let table = TwoDa::from_bytes(&self.install?.get("KITLIST.2DA").ok()?).ok()?;
            let cell = |row: usize, column: &str| table.get(row, column).and_then(ids::number);
            let row = (1..table.len())
                .find(|&row| cell(row, "KITIDS").filter(|&it| it != 0).unwrap_or(FIRST + row as u32) == number)?;
            cell(row, "MIXED")
                .and_then(|name| self.string(StrRef(name)))
                .or_else(|| table.get(row, "ROWNAME").map(words))
        };
        from_table().or_else(|| self.listed("KIT", number))
    }
}

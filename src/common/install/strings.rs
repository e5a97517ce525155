//! A game's text, in `dialog.tlk` and the `dialogf.tlk` that some languages have for a heroine.

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

use encoding_rs::Encoding;

use super::place::Place;
use crate::common::tlk::Tlk;
use crate::error::error;
use crate::hash::Folding;
use crate::{Format, Result, StrRef, disk};

#[derive(Debug)]
pub(crate) struct Strings {
    folder: Place,
    is_enhanced: bool,
    /// The main table; and once text is added, the other.
    tables: Vec<Table>,
    /// From the first addition on: the strings that can be used again, by the hash of their text in each table.
    known: Option<HashMap<u64, StrRef, Folding>>,
}

#[derive(Debug)]
struct Table {
    place: Place,
    tlk: Tlk,
    /// How many strings the file has, and how it looked when that was so.
    saved: Mutex<(usize, Stamp)>,
}

type Stamp = Option<(u64, SystemTime)>;

fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().and_then(|file| Some((file.len(), file.modified().ok()?)))
}

impl Table {
    fn open(place: Place) -> Result<Self> {
        let stamp = stamp(&place.path);
        let tlk = Tlk::from_bytes(&place.read()?).map_err(|error| error.in_file(&place.path))?;
        Ok(Self { saved: Mutex::new((tlk.len(), stamp)), place, tlk })
    }
}

impl Strings {
    pub(super) fn open(folder: Place, is_enhanced: bool) -> Result<Self> {
        let missing = || error!(NotFound, "there is no dialog.tlk").in_file(&folder.path);
        let mut main = Table::open(folder.file("dialog.tlk").ok_or_else(missing)?)?;
        main.tlk.encoding = is_enhanced.then_some(encoding_rs::UTF_8);
        Ok(Self { folder, is_enhanced, tables: vec![main], known: None })
    }

    pub(crate) fn tlk(&self) -> &Tlk {
        &self.tables[0].tlk
    }

    /// An Enhanced Edition has only the one.
    pub(crate) fn set_encoding(&mut self, encoding: &'static Encoding) {
        if !self.is_enhanced {
            self.tables[0].tlk.set_encoding(encoding);
        }
    }

    /// The string that has the one text for a hero and the other for a heroine. It is added unless it is there.
    pub(crate) fn add(&mut self, texts: [&str; 2]) -> Result<StrRef> {
        let (main, path) = (&mut self.tables[0], self.folder.path.clone());
        let encoded = texts.map(|text| {
            main.tlk.encode(text).map_err(|error| error.advised("name the game's encoding with --encoding"))
        });
        let [hero, heroine] = encoded;
        let texts = [hero?, heroine?];
        let mut known = self.known.take().map_or_else(|| self.prepare(), Ok)?;
        let wanted: Vec<&[u8]> = texts.iter().take(self.tables.len()).map(|text| &**text).collect();
        let hash = known.hasher().hash_one(&wanted);
        let found = known.get(&hash).copied().filter(|&strref| self.reusable(strref).as_ref() == Some(&wanted));
        let push =
            || self.tables.iter_mut().zip(wanted).try_fold(StrRef::NONE, |_, (table, text)| table.tlk.push_bytes(text));
        let strref = found.map_or_else(push, Ok).map_err(|error| error.in_file(path))?;
        known.insert(hash, strref);
        self.known = Some(known);
        Ok(strref)
    }

    fn reusable(&self, strref: StrRef) -> Option<Vec<&[u8]>> {
        self.tables.iter().map(|table| table.tlk.reusable(strref)).collect()
    }

    /// Brings the tables into step, in case another tool has added to only one, and finds what is in them.
    fn prepare(&mut self) -> Result<HashMap<u64, StrRef, Folding>> {
        self.tables[0].place.writable()?;
        if self.tables.len() == 1 {
            self.tables.extend(self.folder.file("dialogf.tlk").map(Table::open).transpose()?);
        }
        if let [main, other] = &mut self.tables[..] {
            main.tlk.catch_up_with(&other.tlk)?;
            other.tlk.catch_up_with(&main.tlk)?;
        }
        let hasher = Folding::default();
        let mut known = HashMap::with_capacity_and_hasher(self.tlk().len(), hasher);
        let strrefs = (0..self.tlk().len() as u32).rev().map(StrRef);
        known.extend(strrefs.filter_map(|strref| Some((hasher.hash_one(self.reusable(strref)?), strref))));
        Ok(known)
    }

    /// Writes what has been added, to both tables or to neither.
    pub(crate) fn save(&self) -> Result<()> {
        let mut due: Vec<_> = self
            .tables
            .iter()
            .map(|table| (table, table.saved.lock().unwrap_or_else(PoisonError::into_inner)))
            .collect();
        due.retain(|(table, saved)| saved.0 != table.tlk.len());
        let mut files: Vec<(PathBuf, Vec<u8>)> = Vec::new();
        for (Table { place, tlk, .. }, saved) in &due {
            if stamp(&place.path) != saved.1 {
                let message =
                    "another program has changed it since it was read, and its strings would be lost; run this again";
                return Err(error!(DoesNotFit, "{message}").in_file(&place.path));
            }
            files.push((place.path.clone(), tlk.to_bytes().map_err(|error| error.in_file(&place.path))?));
        }
        disk::write_all(&files)?;
        due.iter_mut().for_each(|(table, saved)| **saved = (table.tlk.len(), stamp(&table.place.path)));
        Ok(())
    }
}

//! The areas of a module, kept in step with its `module.ifo`.

use super::{Are, AreaFiles, Erf, Gff, GffString, Struct, Value};
use crate::error::error;
use crate::{Archive, ArchiveMut, Result, Text};

pub(crate) const IFO: &str = "module.ifo";
pub(crate) const AREA_LIST: &str = "Mod_Area_list";
pub(crate) const AREA_NAME: &str = "Area_Name";
pub(crate) const ENTRY_AREA: &str = "Mod_Entry_Area";
const AREA_ID: u32 = 6;
/// Neverwinter Nights 2 has the last two for its terrain.
const EXTENSIONS: [&str; 5] = ["are", "git", "gic", "trn", "trx"];

fn names(structure: &Struct, label: &str, resref: &str) -> bool {
    structure.get(label).and_then(Value::as_string).is_some_and(|name| name.eq_ignore_case(resref))
}

/// For a module. If one of these fails, the module is as it was.
impl Erf {
    /// The areas that `module.ifo` lists.
    ///
    /// # Errors
    ///
    /// If there is no such member, or it cannot be read.
    pub fn areas(&self) -> Result<Vec<String>> {
        let ifo: Gff = self.load(IFO)?;
        Ok(ifo
            .root
            .list(AREA_LIST)
            .iter()
            .filter_map(|area| Some(area.get(AREA_NAME)?.as_string()?.to_string()))
            .collect())
    }

    /// Stores a new area under the name `resref`, which also goes into its ARE, and lists it.
    ///
    /// # Errors
    ///
    /// As [`areas`](Self::areas), or if the name is taken or too long.
    pub fn add_area(&mut self, resref: &str, area: &AreaFiles) -> Result<()> {
        let (name, mut area) = (self.free_name(resref)?, area.clone());
        area.are.set_resref(name.clone())?;
        self.change(|module, ifo| {
            let list = ifo.list_mut(AREA_LIST)?;
            if !list.iter().any(|entry| names(entry, AREA_NAME, resref)) {
                list.push_mut(Struct::new(AREA_ID)).set(AREA_NAME, Value::ResRef(name))?;
            }
            area.store(module, resref)
        })
    }

    /// Gives an area another name: its files, its `ResRef`, its place in the list, and the entry area. Its tag stays.
    ///
    /// # Errors
    ///
    /// As [`add_area`](Self::add_area), or if there is no such area.
    pub fn rename_area(&mut self, resref: &str, new: &str) -> Result<()> {
        let (name, mut are): (GffString, Are) = (self.free_name(new)?, self.load(&format!("{resref}.are"))?);
        are.set_resref(name.clone())?;
        self.change(|module, ifo| {
            for (extension, bytes) in module.take_area(resref)? {
                module.insert(&format!("{new}.{extension}"), bytes)?;
            }
            let rename = |owner: &mut Struct, label: &str| match names(owner, label, resref) {
                true => owner.set(label, Value::ResRef(name.clone())),
                false => Ok(()),
            };
            rename(ifo, ENTRY_AREA)?;
            ifo.list_mut(AREA_LIST)?.iter_mut().try_for_each(|entry| rename(entry, AREA_NAME))?;
            module.store(&format!("{new}.are"), &are)
        })
    }

    /// Takes an area's files out, and its name off the list.
    ///
    /// # Errors
    ///
    /// As [`areas`](Self::areas), or if there is no such area, or the game starts in it.
    pub fn remove_area(&mut self, resref: &str) -> Result<()> {
        self.change(|module, ifo| {
            let listed = ifo.list_mut(AREA_LIST)?.extract_if(.., |entry| names(entry, AREA_NAME, resref)).count();
            if names(ifo, ENTRY_AREA, resref) {
                return Err(error!(DoesNotFit, "the game starts in {resref:?}; name another area first")
                    .in_field(ENTRY_AREA)
                    .in_file(IFO));
            } else if listed + module.take_area(resref)?.len() == 0 {
                return Err(error!(NotFound, "there is no area {resref:?}"));
            }
            Ok(())
        })
    }

    fn free_name(&self, resref: &str) -> Result<GffString> {
        if resref.parse::<Text<32>>()?.is_empty()
            || EXTENSIONS.iter().any(|extension| self.contains(&format!("{resref}.{extension}")))
        {
            return Err(error!(DoesNotFit, "the name {resref:?} is blank, or another area has it"));
        }
        resref.to_ascii_lowercase().parse()
    }

    fn take_area(&mut self, resref: &str) -> Result<Vec<(&'static str, Vec<u8>)>> {
        let mut files = Vec::new();
        for (extension, name) in EXTENSIONS.map(|extension| (extension, format!("{resref}.{extension}"))) {
            if self.contains(&name) {
                files.push((extension, self.get(&name)?));
                self.remove(&name)?;
            }
        }
        Ok(files)
    }

    fn change(&mut self, change: impl FnOnce(&mut Self, &mut Struct) -> Result<()>) -> Result<()> {
        let (mut ifo, mut changed): (Gff, Self) = (self.load(IFO)?, self.clone());
        change(&mut changed, &mut ifo.root)?;
        changed.store(IFO, &ifo).map(|()| *self = changed)
    }
}

//! The three files of an area, together.

use std::path::{Path, PathBuf};

use super::{Are, Comment, GffString, Gic, Git, Instance, InstanceKind, Struct};
use crate::archive::{Archive, ArchiveMut};
use crate::{Format, Result, disk};

/// An area's ARE, GIT and GIC. Adding and removing instances here keeps each comment with its object.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AreaFiles {
    /// The properties and tiles.
    pub are: Are,
    /// The objects.
    pub git: Git,
    /// The comments, which saved games and many finished modules lack. With `None`, saving leaves
    /// any GIC that is there alone.
    pub gic: Option<Gic>,
}

impl AreaFiles {
    /// An area with no objects, `width` by `height` tiles, all of them the tileset's first.
    ///
    /// # Errors
    ///
    /// If a name is not 1 to 16 bytes of ASCII, or a side is not 1 to 32 tiles.
    pub fn new(resref: &str, tileset: &str, width: u8, height: u8) -> Result<Self> {
        Ok(Self { are: Are::new(resref, tileset, width, height)?, git: Git::new()?, gic: Some(Gic::new()?) })
    }

    /// Reads the area from the path of any of its files. The others may be in any letter case.
    ///
    /// # Errors
    ///
    /// If the ARE or the GIT is missing, or one of the three cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let [are, git, gic] = paths(path.as_ref());
        Ok(Self { are: Are::open(are)?, git: Git::open(git)?, gic: gic.exists().then(|| Gic::open(gic)).transpose()? })
    }

    /// Writes the files beside each other, given the path of any of them. Nothing is written unless
    /// all can be serialised; then each is replaced atomically.
    ///
    /// # Errors
    ///
    /// As [`Format::save`].
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        paths(path.as_ref()).iter().zip(self.to_files()?).try_for_each(|(path, bytes)| disk::write(path, &bytes))
    }

    /// Reads the area called `resref` from a module.
    ///
    /// # Errors
    ///
    /// As [`open`](Self::open).
    pub fn load(archive: &impl Archive, resref: &str) -> Result<Self> {
        let [are, git, gic] = names(resref);
        let gic = archive.contains(&gic).then(|| archive.load(&gic)).transpose()?;
        Ok(Self { are: archive.load(&are)?, git: archive.load(&git)?, gic })
    }

    /// Puts the files in a module under the name `resref`. For a new area, use
    /// [`Erf::add_area`](super::Erf::add_area), which also lists it.
    ///
    /// # Errors
    ///
    /// If a file cannot be serialised, or the archive cannot hold the name.
    pub fn store(&self, archive: &mut impl ArchiveMut, resref: &str) -> Result<()> {
        names(resref).iter().zip(self.to_files()?).try_for_each(|(name, bytes)| archive.insert(name, bytes))
    }

    fn to_files(&self) -> Result<Vec<Vec<u8>>> {
        [&self.are.0, &self.git.0]
            .into_iter()
            .chain(self.gic.as_ref().map(|gic| &gic.0))
            .map(Format::to_bytes)
            .collect()
    }

    /// Appends an object with no fields, and returns it to be filled in; [`place`](Self::place) makes a whole one. The comment is dropped if
    /// there is no GIC.
    ///
    /// # Errors
    ///
    /// If the field that should be the kind's list is no list.
    pub fn add_instance(&mut self, kind: InstanceKind, comment: GffString) -> Result<Instance<&mut Struct>> {
        let instances = self.git.as_mut().list_mut(kind.list_label())?;
        let index = instances.len();
        if let Some(gic) = &mut self.gic {
            let comments = gic.as_mut().list_mut(kind.list_label())?;
            let mut blank = Comment::<()>::blank(kind.struct_id())?;
            // A GIC that had fallen behind catches up, so that the new comment lands on its object.
            comments.resize(comments.len().max(index), blank.clone());
            Comment(&mut blank).set_text(comment)?;
            comments.insert(index, blank);
        }
        instances.push(Struct::new(kind.struct_id()));
        Ok(Instance::new(kind, &mut instances[index]))
    }

    /// Removes an object and its comment, and returns the object if there was one.
    pub fn remove_instance(&mut self, kind: InstanceKind, index: usize) -> Option<Struct> {
        let remove = |root: &mut Struct| {
            let list = root.get_mut(kind.list_label())?.as_list_mut()?;
            (index < list.len()).then(|| list.remove(index))
        };
        let instance = remove(self.git.as_mut())?;
        if let Some(gic) = &mut self.gic {
            remove(gic.as_mut());
        }
        Some(instance)
    }

    /// The comment on an object.
    pub fn comment(&self, kind: InstanceKind, index: usize) -> Option<Comment<&Struct>> {
        self.gic.as_ref()?.comments(kind).nth(index)
    }
}

const EXTENSIONS: [&str; 3] = ["are", "git", "gic"];

fn names(resref: &str) -> [String; 3] {
    EXTENSIONS.map(|extension| format!("{resref}.{extension}"))
}

/// A file that exists keeps its name, and a new one follows the letter case of `any`.
fn paths(any: &Path) -> [PathBuf; 3] {
    let given = any.extension().and_then(|extension| extension.to_str()).unwrap_or_default();
    let is_upper_case = EXTENSIONS.iter().any(|extension| extension.to_ascii_uppercase() == given);
    EXTENSIONS.map(|extension| {
        let path = match extension {
            _ if given.eq_ignore_ascii_case(extension) => any.to_owned(),
            _ if is_upper_case => any.with_extension(extension.to_ascii_uppercase()),
            _ => any.with_extension(extension),
        };
        let existing = path.file_name().and_then(|name| disk::find(disk::folder_of(any), name.to_str()?));
        existing.unwrap_or(path)
    })
}

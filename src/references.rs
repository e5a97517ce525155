//! What a file refers to: other files, and strings.

use crate::tree::{Detail, Document, Node, Trail};
use crate::{Resource, StrRef};

/// A field that names another file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ResRefField {
    /// The path of the field.
    pub field: String,
    /// The name, without an extension.
    pub resref: String,
    /// The extensions that the file may have, in capitals and the usual one first. It is empty if they are not known.
    pub kinds: &'static [&'static str],
    /// Whether the game will look the file up. It will not for the creatures of a rest section that is off, say.
    pub is_used: bool,
}

/// A field that refers to a string of the game.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StrRefField {
    /// The path of the field.
    pub field: String,
    /// The string.
    pub strref: StrRef,
    /// Whether the game will look it up in its table. It will not for the info text of an exit, say.
    pub is_used: bool,
}

impl Resource {
    /// Every resref that is not blank, embedded creatures included, in the order of the fields.
    ///
    /// Where a save has replaced a first letter with `*` and kept it, it is put back.
    ///
    /// ```
    /// use candlekeep::{Format, Resource};
    ///
    /// let mut items = Resource::open("fixtures/keep.are")?.resrefs();
    /// items.retain(|found| found.kinds.contains(&"ITM"));
    /// assert_eq!((&*items[0].field, &*items[0].resref), ("containers[0].items[0].resref", "SW1H01"));
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub fn resrefs(&self) -> Vec<ResRefField> {
        let mut found = Vec::new();
        self.references(|trail, leaf| {
            found.extend(leaf.as_text().map(|resref| ResRefField {
                field: trail.path(),
                resref: resref.into_owned(),
                kinds: trail.kinds(),
                is_used: trail.is_used(),
            }));
        });
        found
    }

    /// Every string reference but [`StrRef::NONE`], in the same way.
    pub fn strrefs(&self) -> Vec<StrRefField> {
        let mut found = Vec::new();
        self.references(|trail, leaf| {
            let strref = leaf.as_strref().filter(|strref| !strref.is_none());
            found.extend(strref.map(|strref| StrRefField { field: trail.path(), strref, is_used: trail.is_used() }));
        });
        found
    }

    pub(crate) fn references(&self, visit: impl FnMut(&Trail<'_>, &Node<'_>)) {
        self.to_tree(None, Detail::References).leaves(visit);
    }
}

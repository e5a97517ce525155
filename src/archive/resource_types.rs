//! File names from the resrefs and type numbers that archives store.

use crate::Result;
use crate::error::error;

/// An engine's extension for each type number.
pub(crate) struct ResourceTypes(pub(crate) &'static [(u16, &'static str)]);

impl ResourceTypes {
    pub(crate) fn extension(&self, resource_type: u16) -> Option<&'static str> {
        self.0.iter().find(|(number, _)| *number == resource_type).map(|(_, extension)| *extension)
    }

    /// A type with no known extension gets its number for one.
    pub(crate) fn file_name(&self, resref: impl std::fmt::Display, resource_type: u16) -> String {
        match self.extension(resource_type) {
            Some(extension) => format!("{resref}.{extension}"),
            None => format!("{resref}.{resource_type}"),
        }
    }

    /// The resref and the type of a file name.
    pub(crate) fn split<'a>(&self, name: &'a str) -> Result<(&'a str, u16)> {
        let split = name.rsplit_once('.').and_then(|(resref, extension)| {
            let known = self.0.iter().find(|(_, known)| known.eq_ignore_ascii_case(extension));
            Some((resref, known.map(|(number, _)| *number).or_else(|| extension.parse().ok())?))
        });
        split.ok_or_else(|| error!(DoesNotFit, "{name:?} has no extension that the game knows"))
    }
}

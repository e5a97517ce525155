//! Which of the games that kept Aurora's formats a file is of, and what differs between them.

use super::{Gff, GffString, Struct, Value};

/// A game that has the GFF format. Only the fields that a file has can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    Neverwinter,
    Neverwinter2,
    OldRepublic,
}

/// Labels that only one game has in the root of its areas, blueprints or module.
const MARKS: [(Dialect, &[&str]); 2] = [
    (Dialect::Neverwinter2, &["HasTerrain", "EnvironmentList", "Classification", "Tintable", "Mod_OnPCLoaded"]),
    (Dialect::OldRepublic, &["CameraStyle", "Rooms", "UseTemplates", "CameraList"]),
];

impl Dialect {
    pub(crate) fn of(root: &Struct) -> Self {
        let marked = MARKS.into_iter().find(|(_, labels)| labels.iter().any(|label| root.get(label).is_some()));
        marked.map_or(Self::Neverwinter, |(dialect, _)| dialect)
    }

    pub(crate) fn longest_resref(self) -> usize {
        if self == Self::Neverwinter2 { 32 } else { 16 }
    }
}

impl Gff {
    /// Each resref of more than `most` bytes, with the path of its field.
    pub(crate) fn resrefs_over(&self, most: usize) -> Vec<(String, &GffString)> {
        resrefs_over(&self.root, most)
    }
}

fn resrefs_over(structure: &Struct, most: usize) -> Vec<(String, &GffString)> {
    let mut found = Vec::new();
    for field in &structure.fields {
        let label = field.label;
        match &field.value {
            Value::ResRef(resref) if resref.as_bytes().len() > most => found.push((label.to_string(), resref)),
            Value::Struct(inner) => {
                found.extend(resrefs_over(inner, most).into_iter().map(|(path, it)| (format!("{label}.{path}"), it)));
            }
            Value::List(elements) => {
                for (index, element) in elements.iter().enumerate() {
                    let inner = resrefs_over(element, most).into_iter();
                    found.extend(inner.map(|(path, it)| (format!("{label}[{index}].{path}"), it)));
                }
            }
            _ => {}
        }
    }
    found
}

//! Searches the text of a file.

use encoding_rs::Encoding;

use crate::Resource;
use crate::tree::{Detail, Document};

/// A field that holds the text that was looked for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match {
    /// The path of the field.
    pub field: String,
    /// All of its text.
    pub text: String,
}

/// Each name, resref and string that contains `text` in any letter case, embedded creatures included.
///
/// Where a save has replaced the first letter of a resref with `*` and kept it, it is put back.
pub fn find(resource: &Resource, text: &str, encoding: Option<&'static Encoding>) -> Vec<Match> {
    let (wanted, mut matches) = (Wanted::new(text), Vec::new());
    resource.to_tree(encoding, Detail::Text).leaves(|trail, leaf| {
        let found = leaf.as_text().filter(|text| wanted.is_in(text));
        matches.extend(found.map(|text| Match::new(trail.path(), &text)));
    });
    matches
}

#[cfg(feature = "archive")]
impl crate::Setting {
    /// As [`find`], and with an install also each string reference whose text contains `text`.
    pub fn find(&self, resource: &Resource, text: &str) -> Vec<Match> {
        let (wanted, mut matches) = (Wanted::new(text), find(resource, text, self.encoding));
        let game = self.install().filter(|game| game.is_aurora() == matches!(resource, Resource::Gff(_)));
        let Some(tlk) = game.and_then(|game| game.tlk().ok()) else { return matches };
        resource.references(|trail, leaf| {
            let shown = |strref| self.encoding.map_or_else(|| tlk.get(strref), |encoding| tlk.get_in(strref, encoding));
            let found = leaf.as_strref().filter(|_| trail.is_used()).and_then(shown).filter(|text| wanted.is_in(text));
            matches.extend(found.map(|text| Match::new(trail.path(), &text)));
        });
        matches
    }
}

impl Match {
    pub(crate) fn new(field: String, text: &str) -> Self {
        Self { field, text: text.to_owned() }
    }
}

/// What is looked for, in lower case.
pub(crate) struct Wanted(String);

impl Wanted {
    pub(crate) fn new(text: &str) -> Self {
        Self(crate::text::composed(text).to_lowercase())
    }

    pub(crate) fn is_in(&self, text: &str) -> bool {
        if text.is_ascii() && !self.0.is_empty() {
            return text.as_bytes().windows(self.0.len()).any(|part| part.eq_ignore_ascii_case(self.0.as_bytes()));
        }
        text.to_lowercase().contains(&self.0)
    }
}

//! What a walk has passed over.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use crate::text::counted;

/// How many files of each extension a walk has passed over. It shows as `3 files: 2 STO, 1 WMP`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Skipped(BTreeMap<String, usize>);

impl Skipped {
    /// Counts the file of an [`Outcome::Skipped`](super::Outcome::Skipped).
    pub fn add(&mut self, path: &Path) {
        let extension = path.extension().map(|extension| extension.to_string_lossy().to_uppercase());
        *self.0.entry(extension.unwrap_or_else(|| "with no extension".to_owned())).or_default() += 1;
    }

    /// How many there are in all.
    pub fn count(&self) -> usize {
        self.0.values().sum()
    }
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut kinds: Vec<(&String, &usize)> = self.0.iter().collect();
        kinds.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
        let kinds: Vec<String> = kinds.iter().map(|(extension, count)| format!("{count} {extension}")).collect();
        write!(f, "{}: {}", counted(self.count() as u64, "file"), kinds.join(", "))
    }
}

//! An archive at a glance.

use std::collections::BTreeMap;

use super::Summary;
use crate::{AnyArchive, Archive};

/// How many members of each kind an archive has, and their first names.
pub fn summarize_archive(archive: &AnyArchive) -> Summary {
    /// How many kinds get a row.
    const MOST_KINDS: usize = 24;

    let mut summary = Summary::new(match archive {
        AnyArchive::Sav(_) => "Save archive (SAV)".to_owned(),
        AnyArchive::Erf(_) => "Aurora archive (ERF)".to_owned(),
        AnyArchive::Rim(_) => "Aurora archive (RIM)".to_owned(),
        AnyArchive::Bif(_) => "Data archive (BIF)".to_owned(),
        AnyArchive::Install(install) => {
            install.title().map_or("Game (KEY)".to_owned(), |title| format!("{title} (KEY)"))
        }
    });
    summary.row("Language", archive.as_install().and_then(|game| game.language()).unwrap_or_default());
    let members = archive.members();
    let size: Option<u64> = members.iter().map(|member| member.size).sum();
    summary.row(
        "Members",
        format_args!("{}{}", members.len(), size.map(|size| format!(", {size} bytes")).unwrap_or_default()),
    );
    let mut kinds: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for member in members {
        let (stem, extension) = member.name.rsplit_once('.').unwrap_or((&member.name, "Other"));
        kinds.entry(extension.to_uppercase()).or_default().push(stem.to_owned());
    }
    let left_out = kinds.len().saturating_sub(MOST_KINDS);
    kinds.into_iter().take(MOST_KINDS).for_each(|(extension, names)| summary.list(&extension, names.into_iter()));
    summary.row("", super::unless_zero(left_out as i64, format_args!("and {left_out} more kinds")));
    summary
}

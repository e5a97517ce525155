//! The rules on what a file refers to in its game.

use super::report::Report;
use crate::{Name, ResRef, StrRef};

#[cfg(feature = "archive")]
impl Report<'_> {
    /// `extensions` are the kinds of file that would do. The first one is named in a finding.
    pub(super) fn resource(&mut self, field: &str, resref: ResRef, extensions: &[&str]) {
        use super::rules::{MISSING_EXTRA, MISSING_RESOURCE};

        let (Some(game), Some(usual)) = (self.context.game, extensions.first()) else { return };
        if resref.is_empty() || resref == "NONE" || resref == "NO_AREA" || resref.is_starred() {
            return;
        }
        let is_there = extensions.iter().any(|extension| game.has(resref, extension));
        let rule = if ["ARE", "WED", "CRE", "ITM"].contains(usual) { MISSING_RESOURCE } else { MISSING_EXTRA };
        self.add_if(!is_there, rule, field, format_args!("there is no {resref}.{usual}"));
    }

    pub(super) fn strref(&mut self, field: &str, strref: StrRef) {
        /// From here on, a number is negative or refers to the strings that a save keeps itself.
        const CUSTOM: u32 = 1_000_000;

        let Some(count) = self.context.game.and_then(super::GameFiles::string_count) else { return };
        let is_past = strref.0 as usize >= count && strref.0 < CUSTOM;
        self.add_if(
            is_past,
            super::rules::STRREF_PAST_END,
            field,
            format_args!("{strref} is past the game's {count} strings"),
        );
    }

    pub(super) fn entrance(&mut self, field: &str, area: ResRef, entrance: Name) {
        let is_missing = self.context.game.and_then(|game| game.has_entrance(area, entrance)) == Some(false);
        self.add_if(
            is_missing,
            super::rules::MISSING_ENTRANCE,
            field,
            format_args!("{area} has no entrance {entrance:?}"),
        );
    }
}

/// Without archives there is no game to look in.
#[cfg(not(feature = "archive"))]
impl Report<'_> {
    pub(super) fn resource(&mut self, _: &str, _: ResRef, _: &[&str]) {}

    pub(super) fn strref(&mut self, _: &str, _: StrRef) {}

    pub(super) fn entrance(&mut self, _: &str, _: ResRef, _: Name) {}
}

impl Report<'_> {
    /// Checks several fields that name the same kind of file.
    pub(super) fn resources<const N: usize>(&mut self, extensions: &[&str], fields: [(&str, ResRef); N]) {
        fields.into_iter().for_each(|(field, resref)| self.resource(field, resref, extensions));
    }

    pub(super) fn resource_list(&mut self, field: &str, resrefs: &[ResRef], extensions: &[&str]) {
        self.each(field, resrefs, |report, resref| report.resource("", *resref, extensions));
    }
}

/// The kinds of file that can stand in each kind of field.
pub(super) const SCRIPT: &[&str] = &["BCS", "BS", "BAF"];
pub(super) const DIALOG: &[&str] = &["DLG", "D"];
pub(super) const SOUND: &[&str] = &["WAV", "OGG", "ACM"];
pub(super) const ITEM: &[&str] = &["ITM"];
pub(super) const CREATURE: &[&str] = &["CRE"];
pub(super) const AREA: &[&str] = &["ARE"];
pub(super) const SPELL: &[&str] = &["SPL"];

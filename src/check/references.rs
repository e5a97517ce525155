//! The rules on what a file refers to in its game.

use super::GameFiles;
use super::report::Report;
use super::rules::{MISSING_ENTRANCE, MISSING_EXTRA, MISSING_RESOURCE, STRREF_PAST_END};
use crate::infinity::area::{Region, RegionKind};
use crate::infinity::kinds::{DIALOG, PORTRAIT, SOUND};
use crate::tree::Trail;
use crate::{Archive, Resource, StrRef};

pub(super) fn check(report: &mut Report<'_>, resource: &Resource, game: &GameFiles) {
    resource.references(|trail, leaf| match (leaf.as_text(), leaf.as_strref()) {
        (Some(resref), _) if trail.is_used() => file(report, trail, &resref, game),
        (_, Some(strref)) if !strref.is_none() && trail.is_used() => string(report, trail, strref, game),
        _ => {}
    });
    if let Resource::Area(area) = resource {
        report.each("regions", &area.regions, |report, region| entrance(report, region, game));
    }
}

fn file(report: &mut Report<'_>, trail: &Trail<'_>, resref: &str, game: &GameFiles) {
    let kinds = trail.kinds();
    let is_nothing = resref.starts_with('*') || ["NONE", "NO_AREA"].iter().any(|it| resref.eq_ignore_ascii_case(it));
    let is_beside = |kind: &str| report.context.archive.is_some_and(|it| it.contains(&format!("{resref}.{kind}")));
    if is_nothing
        || (report.is_saved_area && is_overwritten_in_saves(trail))
        || kinds.iter().any(|kind| game.has(resref, kind) || is_beside(kind))
    {
        return;
    }
    if let Some(usual) = kinds.first() {
        let rule = if ["ARE", "WED", "CRE", "ITM", "SET"].contains(usual) { MISSING_RESOURCE } else { MISSING_EXTRA };
        report.add(rule, trail.path(), format_args!("there is no {resref}.{usual}"));
    }
}

/// The games save whatever was in memory in the place of portraits, and of the fields that a region has for Torment.
fn is_overwritten_in_saves(trail: &Trail<'_>) -> bool {
    let kinds = trail.kinds();
    kinds == PORTRAIT || ([SOUND, DIALOG].contains(&kinds) && trail.path().starts_with("regions"))
}

fn string(report: &mut Report<'_>, trail: &Trail<'_>, strref: StrRef, game: &GameFiles) {
    /// From here on, a number is negative or refers to the strings that a save keeps itself.
    const CUSTOM: u32 = 1_000_000;

    if let Some(count) = report
        .context
        .string_count
        .or_else(|| game.string_count())
        .filter(|&count| strref.0 as usize >= count && strref.0 < CUSTOM)
    {
        report.add(STRREF_PAST_END, trail.path(), format_args!("{strref} is past the game's {count} strings"));
    }
}

fn entrance(report: &mut Report<'_>, region: &Region, game: &GameFiles) {
    let (area, entrance) = (region.destination_area, region.destination_entrance);
    if region.kind == RegionKind::TRAVEL && !entrance.is_empty() && game.has_entrance(area, entrance) == Some(false) {
        report.add(MISSING_ENTRANCE, "destination_entrance", format_args!("{area} has no entrance {entrance:?}"));
    }
}

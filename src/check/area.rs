//! The rules on Infinity areas.

use super::references::{AREA, CREATURE, DIALOG, ITEM, SCRIPT, SOUND};
use super::report::Report;
use super::rules::{BOUNDING_BOX, COUNT_ABOVE_CAPACITY, MISSING_SECTION, NO_DESTINATION, SHORT_OUTLINE};
use super::{creature, game, item, layout};
use crate::infinity::ResRefList;
use crate::infinity::area::{Actor, Ambient, Container, ContainerKind, Door, Region, RegionKind, SpawnPoint, Trap};
use crate::{Area, Point, Rect};

pub(super) fn check(report: &mut Report<'_>, area: &Area) {
    report.resource("wed", area.wed, &["WED"]);
    report.resource("script", area.script, SCRIPT);
    report.percentage("weather.rain", area.weather.rain);
    report.percentage("weather.snow", area.weather.snow);
    report.percentage("weather.fog", area.weather.fog);
    report.percentage("weather.lightning", area.weather.lightning);

    report.each("actors", &area.actors, actor);
    report.each("regions", &area.regions, region);
    report.each("spawn_points", &area.spawn_points, spawn_point);
    report.each("containers", &area.containers, container);
    report.each("ambients", &area.ambients, ambient);
    report.each("doors", &area.doors, door);
    game::variables(report, "variables", &area.variables);
    report.each("animations", &area.animations, |report, animation| {
        report.resource("resref", animation.resref, &["BAM", "WBM", "PVRZ"]);
    });
    report.each("map_notes", &area.map_notes, |report, marker| {
        let in_tlk = marker.note.iter().filter(|note| note.is_in_tlk.get());
        in_tlk.for_each(|note| report.strref("note.text", note.text));
    });
    report.each("projectile_traps", &area.projectile_traps, |report, trap| {
        report.each("effects", &trap.effects, item::effect)
    });

    report.add_if(area.songs.is_none(), MISSING_SECTION, "songs", format_args!("the area has no such section"));
    report.add_if(area.rest.is_none(), MISSING_SECTION, "rest", format_args!("the area has no such section"));
    if let Some(rest) = &area.rest {
        report.percentage("rest.day_probability", rest.day_probability);
        report.percentage("rest.night_probability", rest.night_probability);
        list(report, "rest.creatures", &rest.creatures, CREATURE);
    }
    layout::check(report, area, "_layout");
}

fn actor(report: &mut Report<'_>, actor: &Actor) {
    creature::embedded(report, actor.creature.as_deref(), actor.damaged_creature.as_ref());
    if actor.creature.is_none() && actor.damaged_creature.is_none() {
        report.resource("resref", actor.resref, CREATURE);
    }
    report.resource("dialog", actor.dialog, DIALOG);
    let scripts = &actor.scripts;
    report.resources(
        SCRIPT,
        [
            ("scripts.override_script", scripts.override_script),
            ("scripts.general", scripts.general),
            ("scripts.class", scripts.class),
            ("scripts.race", scripts.race),
            ("scripts.default", scripts.default),
            ("scripts.specific", scripts.specific),
        ],
    );
}

fn region(report: &mut Report<'_>, region: &Region) {
    report.known("kind", region.kind, region.kind.name());
    shape(report, "", &region.outline, region.bounding_box);
    trap(report, &region.trap);
    report.resource("key", region.key, ITEM);
    report.resource("script", region.script, SCRIPT);
    if region.kind == RegionKind::INFO_POINT {
        report.strref("info_text", region.info_text);
    }
    if region.kind == RegionKind::TRAVEL {
        let (area, entrance) = (region.destination_area, region.destination_entrance);
        report.add_if(
            area.is_empty(),
            NO_DESTINATION,
            "destination_area",
            format_args!("the travel region names no area"),
        );
        report.resource("destination_area", area, AREA);
        if !entrance.is_empty() {
            report.entrance("destination_entrance", area, entrance);
        }
    }
}

fn spawn_point(report: &mut Report<'_>, point: &SpawnPoint) {
    list(report, "creatures", &point.creatures, CREATURE);
    report.percentage("day_probability", point.day_probability);
    report.percentage("night_probability", point.night_probability);
}

fn container(report: &mut Report<'_>, container: &Container) {
    report.known("kind", container.kind, container.kind.name());
    // A pile is clicked on its items, and an invisible container is for scripts.
    if !container.outline.is_empty() || ![ContainerKind::PILE, ContainerKind::INVISIBLE].contains(&container.kind) {
        shape(report, "", &container.outline, container.bounding_box);
    }
    report.percentage("lock_difficulty", container.lock_difficulty);
    trap(report, &container.trap);
    report.resource("key", container.key, ITEM);
    report.resource("script", container.script, SCRIPT);
    report.strref("lockpick_text", container.lockpick_text);
    report.each("items", &container.items, item::stack);
}

fn ambient(report: &mut Report<'_>, ambient: &Ambient) {
    list(report, "sounds", &ambient.sounds, SOUND);
    report.percentage("volume", ambient.volume);
}

fn door(report: &mut Report<'_>, door: &Door) {
    // Scenery that scripts switch is a door with no outline, so that nobody can click it.
    for (state, outline, bounds) in [
        ("open_", &door.open_outline, door.open_bounding_box),
        ("closed_", &door.closed_outline, door.closed_bounding_box),
    ] {
        if !outline.is_empty() {
            shape(report, state, outline, bounds);
        }
    }
    report.percentage("lock_difficulty", door.lock_difficulty);
    trap(report, &door.trap);
    report.resource("key", door.key, ITEM);
    report.resource("script", door.script, SCRIPT);
    report.resources(SOUND, [("open_sound", door.open_sound), ("close_sound", door.close_sound)]);
    report.strref("lockpick_text", door.lockpick_text);
}

/// A detection difficulty above 100 is the documented way to hide a trap for good.
fn trap(report: &mut Report<'_>, trap: &Trap) {
    report.percentage("trap.removal_difficulty", trap.removal_difficulty);
}

fn shape(report: &mut Report<'_>, state: &str, outline: &[Point], bounds: Rect) {
    let corners = outline.len();
    report.add_if(corners < 3, SHORT_OUTLINE, format_args!("{state}outline"), format_args!("it has {corners} points"));
    if let Some(needed) = box_needed(outline, bounds) {
        let show = |rect: Rect| format!("({}, {}) to ({}, {})", rect.left, rect.top, rect.right, rect.bottom);
        let detail = format_args!("it spans {}, but the outline {}", show(bounds), show(needed));
        report.add(BOUNDING_BOX, format_args!("{state}bounding_box"), detail);
    }
}

/// The box that the outline needs, unless `bounds` holds it.
pub(super) fn box_needed(outline: &[Point], bounds: Rect) -> Option<Rect> {
    Rect::around(outline).filter(|_| !outline.iter().all(|&point| bounds.contains(point)))
}

fn list(report: &mut Report<'_>, field: &str, list: &ResRefList, extensions: &[&str]) {
    match list.overstated_count() {
        Some(count) => {
            report.add(COUNT_ABOVE_CAPACITY, field, format_args!("the count is {count}, but there is room for 10"))
        }
        None => report.resource_list(field, list, extensions),
    }
}

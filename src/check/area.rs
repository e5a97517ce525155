//! The rules on Infinity areas.

use super::creature::Role;
use super::references::{AREA, CREATURE, DIALOG, ITEM, SCRIPT, SOUND};
use super::report::Report;
use super::rules::{
    BOUNDING_BOX, COUNT_ABOVE_CAPACITY, LEFT_DESTINATION, MISSING_SECTION, NO_DESTINATION, NO_OUTLINE, POINT_OUTLINE,
    SHORT_OUTLINE, TIGHT_BOX, ZERO_FREQUENCY,
};
use super::{creature, game, item, layout};
use crate::infinity::ResRefList;
use crate::infinity::area::{
    Actor, Ambient, Container, ContainerKind, Door, Region, RegionFlags, RegionKind, RestInterruptions, SpawnPoint,
    Trap,
};
use crate::{Area, Point, Rect};

pub(super) fn check(report: &mut Report<'_>, area: &Area) {
    report.host = area.variant.games();
    report.required("wed", area.wed);
    report.resource("wed", area.wed, &["WED"]);
    report.is_saved_area = area.last_saved != 0;
    // The first game gives an area with no script the name of its tiles for one.
    if !report.is_saved_area || area.script != area.wed {
        report.resource("script", area.script, SCRIPT);
    }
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
    let is_on =
        |rest: &&RestInterruptions| rest.is_enabled.get() && rest.day_probability.max(rest.night_probability) > 0;
    if let Some(rest) = area.rest.as_ref().filter(is_on) {
        report.percentage("rest.day_probability", rest.day_probability);
        report.percentage("rest.night_probability", rest.night_probability);
        list(report, "rest.creatures", &rest.creatures, CREATURE);
    }
    layout::check(report, area, "_layout");
}

fn actor(report: &mut Report<'_>, actor: &Actor) {
    creature::embedded(report, actor.creature.as_deref(), Role::Other, actor.damaged_creature.as_ref());
    if actor.creature.is_none() && actor.damaged_creature.is_none() {
        report.required("resref", actor.resref);
        report.resource("resref", actor.resref, CREATURE);
    }
    // In a save, that is where it was on its way to.
    if actor.destination != actor.position && (!report.is_saved_area || actor.creature.is_none()) {
        let (Point { x, y }, at) = (actor.destination, actor.position);
        report.add(
            LEFT_DESTINATION,
            "destination",
            format_args!("it is ({x}, {y}), but the actor is at ({}, {})", at.x, at.y),
        );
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
    // The games' own areas have regions of no point or one, and the engine uses their box.
    if region.outline.len() > 1 {
        shape(report, "", &region.outline, region.bounding_box);
    }
    trap(report, &region.trap);
    report.resource("key", region.key, ITEM);
    report.resource("script", region.script, SCRIPT);
    if region.kind == RegionKind::INFO_POINT {
        report.strref("info_text", region.info_text);
    }
    if region.kind == RegionKind::TRAVEL {
        let (area, entrance) = (region.destination_area, region.destination_entrance);
        report.add_if(
            area.is_empty() && region.script.is_empty() && !region.flags.contains(RegionFlags::DEACTIVATED),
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
    let spawns = point.is_enabled.get() && !point.creatures.is_empty();
    report.add_if(spawns && point.frequency == 0, ZERO_FREQUENCY, "frequency", format_args!("it is 0"));
    report.percentage("day_probability", point.day_probability);
    report.percentage("night_probability", point.night_probability);
}

fn container(report: &mut Report<'_>, container: &Container) {
    report.known("kind", container.kind, container.kind.name());
    // A pile is clicked on its items, and an invisible container is for scripts.
    if !container.outline.is_empty() || ![ContainerKind::PILE, ContainerKind::INVISIBLE].contains(&container.kind) {
        shape(report, "", &container.outline, container.bounding_box);
    }
    report.difficulty("lock_difficulty", container.lock_difficulty);
    trap(report, &container.trap);
    report.resource("key", container.key, ITEM);
    // With no trap, classic saves hold junk there.
    if container.trap.is_set.get() {
        report.resource("script", container.script, SCRIPT);
    }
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
    report.difficulty("lock_difficulty", door.lock_difficulty);
    trap(report, &door.trap);
    report.resource("key", door.key, ITEM);
    report.resource("script", door.script, SCRIPT);
    report.resources(SOUND, [("open_sound", door.open_sound), ("close_sound", door.close_sound)]);
    report.strref("lockpick_text", door.lockpick_text);
}

/// A detection difficulty above 100 is the documented way to hide a trap for good.
fn trap(report: &mut Report<'_>, trap: &Trap) {
    report.difficulty("trap.removal_difficulty", trap.removal_difficulty);
}

fn shape(report: &mut Report<'_>, state: &str, outline: &[Point], bounds: Rect) {
    let corners = outline.len();
    if let Some(rule) = [NO_OUTLINE, POINT_OUTLINE, SHORT_OUTLINE].get(corners) {
        return report.add(rule, format_args!("{state}outline"), format_args!("it has {corners} points"));
    }
    if let Some(needed) = box_needed(outline, bounds) {
        let show = |rect: Rect| format!("({}, {}) to ({}, {})", rect.left, rect.top, rect.right, rect.bottom);
        let detail = format_args!("it spans {}, but the outline {}", show(bounds), show(needed));
        // Some of the games' own boxes are short on one side, which is nothing for a player to mend.
        let middle = Point { y: needed.top.midpoint(needed.bottom), ..needed.foot() };
        let rule = if report.is_saved_area && bounds.contains(middle) { TIGHT_BOX } else { BOUNDING_BOX };
        report.add(rule, format_args!("{state}bounding_box"), detail);
    }
}

/// The box that the outline needs, unless `bounds` holds it.
pub(super) fn box_needed(outline: &[Point], bounds: Rect) -> Option<Rect> {
    Rect::around(outline).filter(|_| outline.len() >= 3 && !outline.iter().all(|&point| bounds.contains(point)))
}

fn list(report: &mut Report<'_>, field: &str, list: &ResRefList, extensions: &[&str]) {
    match list.overstated_count() {
        Some(count) => {
            report.add(COUNT_ABOVE_CAPACITY, field, format_args!("the count is {count}, but there is room for 10"))
        }
        None => report.resource_list(field, list, extensions),
    }
}

//! The rules on Infinity areas.

use super::creature::Role;
use super::report::Report;
use super::rules::{
    BOUNDING_BOX, COUNT_ABOVE_CAPACITY, LEFT_DESTINATION, MISSING_SECTION, NO_DESTINATION, NO_OUTLINE, POINT_OUTLINE,
    SHORT_OUTLINE, TIGHT_BOX, ZERO_FREQUENCY,
};
use super::{creature, effect, game, layout, wed};
use crate::infinity::ResRefList;
use crate::infinity::area::{
    Actor, Ambient, Container, ContainerKind, Door, Region, RegionFlags, RegionKind, SpawnPoint, Trap,
};
use crate::{Area, Point, Rect};

pub(super) fn check(report: &mut Report<'_>, area: &Area) {
    report.host = area.variant.games();
    report.required("wed", area.wed);
    report.is_saved_area = area.last_saved != 0;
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
    report.each("projectile_traps", &area.projectile_traps, |report, trap| {
        report.each("effects", &trap.effects, effect::check)
    });

    report.add_if(area.songs.is_none(), MISSING_SECTION, "songs", format_args!("the area has no such section"));
    report.add_if(area.rest.is_none(), MISSING_SECTION, "rest", format_args!("the area has no such section"));
    if let Some(rest) = area.rest.as_ref().filter(|rest| rest.is_on()) {
        report.percentage("rest.day_probability", rest.day_probability);
        report.percentage("rest.night_probability", rest.night_probability);
        list(report, "rest.creatures", &rest.creatures);
    }
    if let Some(wed) = report.context.wed {
        wed::check(report, area, wed);
    }
    layout::check(report, area, "_layout");
}

fn actor(report: &mut Report<'_>, actor: &Actor) {
    creature::embedded(report, actor.creature.as_deref(), Role::Other, actor.damaged_creature.as_ref());
    if actor.creature.is_none() && actor.damaged_creature.is_none() {
        report.required("resref", actor.resref);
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
}

fn region(report: &mut Report<'_>, region: &Region) {
    report.known("kind", region.kind, region.kind.name());
    // The games' own areas have regions of no point or one, and the engine uses their box.
    if region.outline.len() > 1 {
        shape(report, "", &region.outline, region.bounding_box);
    }
    trap(report, &region.trap);
    let is_idle = region.destination_area.is_empty() && region.script.is_empty();
    let is_exit = region.kind == RegionKind::TRAVEL && !region.flags.contains(RegionFlags::DEACTIVATED);
    report.add_if(
        is_exit && is_idle,
        NO_DESTINATION,
        "destination_area",
        format_args!("the travel region names no area"),
    );
}

fn spawn_point(report: &mut Report<'_>, point: &SpawnPoint) {
    list(report, "creatures", &point.creatures);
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
}

fn ambient(report: &mut Report<'_>, ambient: &Ambient) {
    list(report, "sounds", &ambient.sounds);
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

fn list(report: &mut Report<'_>, field: &str, list: &ResRefList) {
    if let Some(count) = list.overstated_count() {
        report.add(COUNT_ABOVE_CAPACITY, field, format_args!("the count is {count}, but there is room for 10"));
    }
}

//! The rules that hold an Infinity area against its WED.

use std::collections::HashSet;

use super::report::Report;
use super::rules::{MISSING_DOOR, OUTSIDE_AREA};
use crate::infinity::Wed;
use crate::infinity::area::{AmbientFlags, Variant};
use crate::{Area, Point, Rect, ResRef};

/// How far an animation may show from where it is placed, in pixels.
const ANIMATION_REACH: u16 = 256;

pub(super) fn check(report: &mut Report<'_>, area: &Area, wed: &Wed) {
    let bounds = wed.bounds();
    let spans = |report: &mut Report<'_>, field: &str, Rect { left, top, right, bottom }: Rect, reach: u16| {
        let gap = |from: i16, to: i16| i32::from(to) - i32::from(from);
        let distance = [gap(right, 0), gap(bottom, 0), gap(bounds.right, left), gap(bounds.bottom, top)];
        let [width, height] = [wed.width(), wed.height()].map(|tiles| tiles * Wed::TILE_SIZE);
        let detail = format_args!("it is at ({left}, {top}), but the area is {width} by {height}");
        report.add_if(distance.iter().any(|&gap| gap > reach.into()), OUTSIDE_AREA, field, detail);
    };
    let near = |report: &mut Report<'_>, Point { x, y }: Point, reach: u16| {
        spans(report, "position", Rect { left: x, top: y, right: x, bottom: y }, reach);
    };

    report.each("actors", &area.actors, |report, actor| near(report, actor.position, 0));
    report.each("regions", &area.regions, |report, region| spans(report, "bounding_box", region.bounding_box, 0));
    report.each("spawn_points", &area.spawn_points, |report, point| near(report, point.position, 0));
    report.each("entrances", &area.entrances, |report, entrance| near(report, entrance.position, 0));
    report.each("containers", &area.containers, |report, container| {
        near(report, container.position, 0);
        if !container.outline.is_empty() {
            spans(report, "bounding_box", container.bounding_box, 0);
        }
    });
    report.each("ambients", &area.ambients, |report, ambient| {
        near(
            report,
            ambient.position,
            if ambient.flags.contains(AmbientFlags::GLOBAL) { u16::MAX } else { ambient.radius },
        );
    });
    let ids: HashSet<ResRef> = wed.door_ids().collect();
    report.each("doors", &area.doors, |report, door| {
        // One with no outline only swaps tiles or blocks the way, and its box is anything.
        if !door.closed_outline.is_empty() {
            spans(report, "closed_bounding_box", door.closed_bounding_box, 0);
        }
        let detail = format_args!("{}.WED has no door {:?}", area.wed, door.id);
        report.add_if(!ids.contains(&door.id), MISSING_DOOR, "id", detail);
    });
    report.each("animations", &area.animations, |report, animation| near(report, animation.position, ANIMATION_REACH));
    if area.variant != Variant::V1_0Torment {
        report.each("map_notes", &area.map_notes, |report, note| near(report, note.position, 0));
    }
}

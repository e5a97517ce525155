//! The rules that hold an area against its WED.

use candlekeep::check::Context;
use candlekeep::infinity::Wed;
use candlekeep::infinity::area::{AmbientFlags, Region, RegionKind};
use candlekeep::{Area, Rect};

use crate::case::{Case, pair};
use crate::support::scenery::keep_wed;
use crate::support::{model, text};

pub fn cases() -> Vec<Case> {
    let (keep, wed): (&Area, _) = (&model("keep.are"), Wed::from_bytes(&keep_wed()).unwrap());
    let mut context = Context::default();
    context.wed = Some(&wed);
    let outside = |field, values: [i16; 2], set: fn(&mut Area, i16)| {
        Case::new("outside-area", field, pair(keep, values, set), &context)
    };
    vec![
        outside("actors[1].position", [1600, 1599], |area, x| {
            area.actors[1].position.x = x;
            area.actors[1].destination.x = x;
        }),
        outside("entrances[0].position", [-1, 0], |area, y| area.entrances[0].position.y = y),
        outside("containers[0].position", [1216, 1215], |area, y| area.containers[0].position.y = y),
        outside("spawn_points[0].position", [i16::MIN, 0], |area, x| area.spawn_points[0].position.x = x),
        outside("map_notes[0].position", [i16::MAX, 0], |area, x| area.map_notes[0].position.x = x),
        // What reaches into the area is of use.
        outside("regions[0].bounding_box", [-1, 0], |area, right| {
            area.regions[0] = Region::new(text("Edge"), RegionKind::INFO_POINT, Rect::new(-50, 0, right, 50).outline());
        }),
        outside("doors[0].closed_bounding_box", [4, 0], |area, corners| {
            let outline = Rect::new(-9, -9, -1, -1).outline()[..corners as usize].to_vec();
            area.doors[0].closed_outline = outline;
            area.doors[0].closed_bounding_box = Rect::new(-9, -9, -1, -1);
        }),
        outside("ambients[0].position", [-161, -160], |area, x| area.ambients[0].position.x = x),
        outside("ambients[1].position", [0, 1], |area, is_global| {
            area.ambients[1].position.x = 9000;
            area.ambients[1].flags.set(AmbientFlags::GLOBAL, is_global == 1);
        }),
        Case::new(
            "missing-door",
            "doors[1].id",
            pair(keep, ["DOOR03", "Door01"], |area, id| area.doors[1].id = text(id)),
            &context,
        ),
    ]
}

//! The scene of an Infinity area.

use encoding_rs::Encoding;

use super::scene::{Layer, Marker, Object, Scene, Spot};
use super::svg;
use crate::infinity::area::{AmbientFlags, Region, RegionKind, StrRefNote, Variant};
use crate::summary::Style;
use crate::text::decode_or_guess;
use crate::{Area, Point, ResRef};

const ENTRANCE: Layer = Layer::new("Entrance", "#12a150", Marker::Triangle);
const TRAVEL: Layer = Layer::new("Travel region", "#12a150", Marker::Patch);
const INFO: Layer = Layer::new("Info point", "#2f86e0", Marker::Patch);
const TRIGGER: Layer = Layer::new("Trap or trigger", "#e5484d", Marker::Patch);
const DOOR: Layer = Layer::new("Door", "#a8713f", Marker::Patch);
const CONTAINER: Layer = Layer::new("Container", "#d99a00", Marker::Square);
const ACTOR: Layer = Layer::new("Actor", "#9a5cf0", Marker::Dot);
const SPAWN_POINT: Layer = Layer::new("Spawn point", "#f0691e", Marker::Cross);
const AMBIENT: Layer = Layer::new("Ambient", "#14a5b0", Marker::Ring);
const NOTE: Layer = Layer::new("Map note", "#e0489f", Marker::Diamond);

/// Torment places its notes on the small map, where a tile of 64 pixels has 6.
const TORMENT_NOTE_SCALE: f64 = 64.0 / 6.0;

fn spot(point: Point) -> Spot {
    [point.x.into(), point.y.into()]
}

fn spots(outline: &[Point]) -> Vec<Spot> {
    outline.iter().copied().map(spot).collect()
}

/// Draws an Infinity area. Its text is in `encoding`, or else in a guessed one.
pub fn infinity(area: &Area, encoding: Option<&'static Encoding>) -> String {
    let mut style = Style::default();
    style.encoding = encoding;
    svg::draw(scene(area, style))
}

pub(super) fn scene(area: &Area, style: Style<'_>) -> Scene {
    let text = |bytes: &[u8]| decode_or_guess(bytes, style.encoding).into_owned();
    let at = |layer: Layer, name: &[u8], point: Point, detail: String| {
        Object::at(layer, text(name), spot(point), format!("at {}, {}\n{detail}", point.x, point.y))
    };
    let names = |resrefs: &mut dyn Iterator<Item = ResRef>| {
        resrefs.map(|resref| text(resref.as_bytes())).collect::<Vec<_>>().join(", ")
    };
    let region = |region: &Region| {
        let (layer, detail) = match region.kind {
            RegionKind::TRAVEL => {
                (TRAVEL, format!("to {} {}", region.destination_area, text(region.destination_entrance.as_bytes())))
            }
            RegionKind::INFO_POINT => {
                (INFO, style.string(region.info_text).unwrap_or_else(|| format!("text {}", region.info_text)))
            }
            _ => (TRIGGER, format!("script {}", region.script)),
        };
        let corner = Point { x: region.bounding_box.left, y: region.bounding_box.top };
        let leads_on = layer == TRAVEL && !region.destination_area.is_empty();
        let suffix =
            if leads_on { format!(" → {}", text(region.destination_area.as_bytes())) } else { String::new() };
        Object { suffix, ..at(layer, region.name.as_bytes(), corner, detail) }.shaped(spots(&region.outline))
    };

    let mut objects: Vec<Object> = Vec::new();
    objects.extend(area.regions.iter().filter(|region| region.kind == RegionKind::TRAVEL).map(region));
    objects.extend(area.map_notes.iter().map(|marker| {
        let label = marker.torment.as_ref().map(|note| text(note.text.as_bytes()));
        let label = label.or_else(|| marker.note.as_ref().map(|note| note_text(note, style))).unwrap_or_default();
        let scale = if area.variant == Variant::V1_0Torment { TORMENT_NOTE_SCALE } else { 1.0 };
        Object::at(NOTE, label, spot(marker.position).map(|coordinate| coordinate * scale), String::new())
    }));
    objects.extend(area.actors.iter().map(|actor| {
        // In a save, an actor may have no name of its own, nor a resref.
        let script_name = actor.creature.as_ref().map(|creature| creature.script_name.as_bytes());
        let resref = actor.original_resref();
        let names = [Some(actor.name.as_bytes()), script_name, Some(resref.as_bytes())];
        let name = names.into_iter().flatten().find(|name| !name.is_empty() && !name.eq_ignore_ascii_case(b"none"));
        let strref = actor.creature.as_ref().map(|creature| creature.name.to_string()).unwrap_or_default();
        at(ACTOR, name.unwrap_or(strref.as_bytes()), actor.position, text(resref.as_bytes()))
    }));
    objects.extend(
        area.entrances.iter().map(|entrance| at(ENTRANCE, entrance.name.as_bytes(), entrance.position, String::new())),
    );
    objects.extend(area.containers.iter().map(|container| {
        let items = names(&mut container.items.iter().map(|item| item.resref));
        at(CONTAINER, container.name.as_bytes(), container.position, items).shaped(spots(&container.outline))
    }));
    objects.extend(area.doors.iter().map(|door| {
        let outline = if door.closed_outline.len() < 3 { &door.open_outline } else { &door.closed_outline };
        let key = if door.key.is_empty() { String::new() } else { format!("key {}", door.key) };
        at(DOOR, door.name.as_bytes(), door.use_points[0], key).shaped(spots(outline))
    }));
    objects.extend(area.regions.iter().filter(|region| region.kind != RegionKind::TRAVEL).map(region));
    objects.extend(area.spawn_points.iter().map(|point| {
        at(SPAWN_POINT, point.name.as_bytes(), point.position, names(&mut point.creatures.iter().copied()))
    }));
    objects.extend(area.ambients.iter().map(|ambient| Object {
        radius: (!ambient.flags.contains(AmbientFlags::GLOBAL)).then_some(ambient.radius.into()),
        ..at(AMBIENT, ambient.name.as_bytes(), ambient.position, names(&mut ambient.sounds.iter().copied()))
    }));

    let title = text(area.wed.as_bytes());
    Scene { title, unit: "px", least_span: 480.0, is_north_up: false, cells: Vec::new(), backdrop: None, objects }
}

fn note_text(note: &StrRefNote, mut style: Style<'_>) -> String {
    // The same number in the game's table is some other text.
    style.tlk = style.tlk.filter(|_| note.is_in_tlk.get());
    let text = style.string(note.text).map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "));
    text.unwrap_or_else(|| format!("Note {}", note.text))
}

//! The scene of an Aurora area.

use encoding_rs::Encoding;

use super::scene::{Cell, Layer, Marker, Object, Scene, Spot};
use super::svg;
use crate::aurora::{Are, GffString, Git, InstanceKind, Value};
use crate::text::decode_or_guess;

/// The side of a tile in metres.
const TILE: f64 = 10.0;

const LAYERS: [(InstanceKind, Layer); 9] = [
    (InstanceKind::Creature, Layer::new("Creature", "#9a5cf0", Marker::Dot)),
    (InstanceKind::Door, Layer::new("Door", "#a8713f", Marker::Square)),
    (InstanceKind::Store, Layer::new("Store", "#e0489f", Marker::Diamond)),
    (InstanceKind::Waypoint, Layer::new("Waypoint", "#12a150", Marker::Triangle)),
    (InstanceKind::Trigger, Layer::new("Trigger", "#2f86e0", Marker::Patch)),
    (InstanceKind::Encounter, Layer::new("Encounter", "#e5484d", Marker::Patch)),
    (InstanceKind::Item, Layer::new("Item", "#f0691e", Marker::Cross)),
    (InstanceKind::Sound, Layer::new("Sound", "#14a5b0", Marker::Ring)),
    (InstanceKind::Placeable, Layer::new("Placeable", "#d99a00", Marker::Diamond)),
];

/// North is up, and a picture's y grows downwards.
fn spot([x, y, _]: [f32; 3]) -> Spot {
    [x.into(), (-y).into()]
}

/// Draws an Aurora area, north up: the tiles of its ARE and the objects of its GIT. Its text is in
/// `encoding`, or else in a guessed one.
pub fn aurora(are: Option<&Are>, git: Option<&Git>, encoding: Option<&'static Encoding>) -> String {
    let text = |text: Option<&GffString>| decode_or_guess(text.map_or(&[], GffString::as_bytes), encoding).into_owned();
    let mut objects = Vec::new();
    for (kind, layer) in LAYERS {
        for instance in git.into_iter().flat_map(|git| git.instances(kind)) {
            let Some(position @ [x, y, z]) = instance.position() else { continue };
            let (tag, template) = (text(instance.tag()), text(instance.template()));
            let detail = format!("at {x:.1}, {y:.1}, {z:.1}\n{template}");
            let radius = match ["MaxDistance", "Positional"].map(|label| instance.as_ref().get(label)) {
                [Some(Value::Float(distance)), Some(Value::Byte(1))] => Some(f64::from(*distance)),
                _ => None,
            };
            let object = Object {
                radius,
                ..Object::at(layer, if tag.is_empty() { template } else { tag }, spot(position), detail)
            };
            objects.push(object.shaped(instance.outline().into_iter().map(spot).collect()));
        }
    }
    let title = are.map(|are| are.title(encoding)).unwrap_or_default();
    let cells = are.map(cells).unwrap_or_default();
    svg::draw(Scene { title, unit: "m", least_span: 2.0 * TILE, is_north_up: true, cells, backdrop: None, objects })
}

fn cells(are: &Are) -> Vec<Cell> {
    let width = are.width().and_then(|width| usize::try_from(width).ok()).unwrap_or(0).max(1);
    let cells = are.tiles().enumerate().map(|(index, tile)| {
        let (x, y, height) = (index % width, index / width, tile.height().unwrap_or(0));
        let (west, south) = (x as f64 * TILE, -(y as f64) * TILE);
        let tooltip = format!("Tile {x}, {y}\nnumber {}, height {height}", tile.tile_id().unwrap_or(0));
        Cell { corners: [[west, south - TILE], [west + TILE, south]], height, tooltip }
    });
    cells.collect()
}

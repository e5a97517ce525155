//! An Infinity area at a glance.

use super::{Style, Summary, joined, unless_zero};
use crate::Area;
use crate::infinity::area::RegionKind;

pub(super) fn summarize(area: &Area, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Area (ARE {})", area.variant));
    summary.row("Tiles", style.text(*area.wed));
    summary.row("Script", style.text(*area.script));
    summary.row("Type", style.word(area.area_type));
    summary.row("Flags", style.word(area.flags));
    let weather = &area.weather;
    let chances =
        [("rain", weather.rain), ("snow", weather.snow), ("fog", weather.fog), ("lightning", weather.lightning)];
    summary.row("Weather", joined(chances.map(|(name, chance)| unless_zero(chance, format_args!("{name} {chance}%")))));

    summary.list(
        "Actors",
        area.actors.iter().map(|it| style.called(it.name, it.creature.as_deref(), it.original_resref())),
    );
    summary.list("Regions", area.regions.iter().map(|region| style.text(region.name)));
    let exits = area.regions.iter().filter(|region| region.kind == RegionKind::TRAVEL);
    summary.list("Exits", exits.map(|region| style.text(*region.destination_area)));
    summary.list("Entrances", area.entrances.iter().map(|entrance| style.text(entrance.name)));
    summary.list("Containers", area.containers.iter().map(|container| style.text(container.name)));
    summary.list(
        "Items",
        area.containers
            .iter()
            .flat_map(|container| &container.items)
            .map(|item| style.named(item.resref, crate::infinity::kinds::ITEM)),
    );
    summary.list("Doors", area.doors.iter().map(|door| style.text(door.name)));
    summary.list("Spawn points", area.spawn_points.iter().map(|point| style.text(point.name)));
    summary.list("Ambients", area.ambients.iter().map(|ambient| style.text(ambient.name)));
    summary.list("Animations", area.animations.iter().map(|animation| style.text(animation.name)));
    summary.list(
        "Variables",
        area.variables.iter().map(|variable| format!("{}={}", style.text(variable.name), variable.value)),
    );
    let notes = area.map_notes.iter().map(|marker| match (&marker.torment, &marker.note) {
        (Some(note), _) => style.text(note.text),
        (_, Some(note)) if note.is_in_tlk.get() => style.strref(note.text),
        (_, Some(note)) => {
            style.strings.and_then(|own| own.get_in(note.text, style.encoding)).unwrap_or_default().into()
        }
        _ => String::new(),
    });
    summary.list("Map notes", notes);
    summary.list("Tiled objects", area.tiled_objects.iter().map(|object| style.text(object.name)));
    summary.list("Projectile traps", area.projectile_traps.iter().map(|trap| style.text(*trap.resref)));
    summary
}

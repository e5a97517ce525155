//! A store, and a world map, at a glance.

use super::{MOST_ROWS, Style, Summary, joined, words};
use crate::infinity::item::ItemType;
use crate::infinity::kinds;
use crate::infinity::world_map::MapAreaFlags;
use crate::{Store, WorldMap};

pub(super) fn summarize_store(store: &Store, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Store (STO {})", store.variant));
    summary.row("Name", style.strref(store.name));
    summary.row("Kind", words(store.kind));
    summary.row("Flags", style.word(store.flags));
    if !store.is_bag() {
        summary.row("Prices", format_args!("asks {}%, pays {}%", store.sell_markup, store.buy_markup));
    }
    let items = store.items.iter().map(|item| {
        let count = if item.is_unlimited.get() { "any number".to_owned() } else { item.stock.to_string() };
        let name = style.named(item.resref, kinds::ITEM);
        if count == "1" { name } else { format!("{name} ({count})") }
    });
    summary.all("Items", items);
    let type_name = |number: u32| u16::try_from(number).map_or(number.to_string(), |it| style.word(ItemType(it)));
    summary.list("Takes", store.buys.iter().map(|category| type_name(category.0)));
    summary.list("Drinks", store.drinks.iter().map(|drink| style.strref(drink.name)));
    summary.all("Cures", store.cures.iter().map(|cure| style.named(cure.resref, kinds::SPELL)));
    summary.row("Rooms", style.word(store.rooms));
    summary
}

pub(super) fn summarize_world(world: &WorldMap, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("World map (WMP {})", world.variant));
    for map in world.maps.iter().take(MOST_ROWS) {
        let links: usize = map.areas.iter().flat_map(|area| area.sides()).map(Vec::len).sum();
        let (size, links) = (format!("areas {}", map.areas.len()), format!("links {links}"));
        summary.row("Map", joined([style.string(map.name).unwrap_or_else(|| style.text(*map.picture)), size, links]));
        for (label, is_visible) in [("Visible", true), ("Hidden", false)] {
            let areas = map.areas.iter().filter(|area| area.flags.contains(MapAreaFlags::VISIBLE) == is_visible);
            summary
                .all(label, areas.map(|area| style.string(area.caption).unwrap_or_else(|| style.text(*area.resref))));
        }
    }
    summary
}

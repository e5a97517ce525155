//! The rules on stores and world maps.

use super::layout;
use super::report::Report;
use super::rules::{LOST_LINK, OUT_OF_STOCK, OVER_CAPACITY, UNKNOWN_TYPE};
use crate::infinity::store::{StoreKind, Variant};
use crate::{Store, WorldMap};

pub(super) fn store(report: &mut Report<'_>, store: &Store) {
    report.known("kind", store.kind, store.kind.name());
    if store.variant == Variant::V9_0 && store.is_bag() {
        let detail = format_args!("a bag of V9.0 has the kind ICEWIND_BAG and an `icewind_capacity`");
        report.add_if(store.kind == StoreKind::BAG, UNKNOWN_TYPE, "kind", detail);
        report.add_if(store.capacity > 0 && store.icewind_capacity == Some(0), UNKNOWN_TYPE, "capacity", detail);
    }
    let (capacity, count) = (store.icewind_capacity.unwrap_or(store.capacity), store.items.len());
    let is_over = capacity > 0 && count > usize::from(capacity);
    report.add_if(is_over, OVER_CAPACITY, "items", format_args!("it has {count} lines, and room for {capacity}"));
    report.each("items", &store.items, |report, item| {
        report.required("resref", item.resref);
        report.add_if(item.stock == 0 && !item.is_unlimited.get(), OUT_OF_STOCK, "stock", format_args!("it is 0"));
    });
    report.each("cures", &store.cures, |report, cure| report.required("resref", cure.resref));
    layout::check(report, store, "_layout");
}

pub(super) fn world_map(report: &mut Report<'_>, world: &WorldMap) {
    report.each("maps", &world.maps, |report, map| {
        for (area, side, index, link) in map.lost_links() {
            let field = format_args!("areas[{area}].{side}[{index}].destination");
            report.add(LOST_LINK, field, format_args!("the map has no area {:?}", link.destination));
        }
    });
    layout::check(report, world, "_layout");
}

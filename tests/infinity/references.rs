//! What a file refers to.

use candlekeep::infinity::Title;
use candlekeep::{Area, Item, Resource, StrRef};

use crate::support::{model, text};

fn named(resource: impl Into<Resource>, field: &str) -> Option<(String, &'static [&'static str], bool)> {
    let found = resource.into().resrefs().into_iter().find(|found| found.field == field)?;
    Some((found.resref, found.kinds, found.is_used))
}

#[test]
fn a_resref_has_its_path_its_kinds_and_its_use() {
    let mut area: Area = model("keep.are");
    (area.north.area, area.day_rest_movie) = (text("AR0700"), text(""));
    (area.containers[0].script, area.containers[0].trap.is_set) = (text("junk"), false.into());
    (area.actors[0].resref, area.actors[0].first_letter) = (text("*UARD"), text("G"));
    assert_eq!(named(area.clone(), "north.area"), Some(("AR0700".into(), &["ARE"][..], true)));
    assert_eq!(named(area.clone(), "day_rest_movie"), None);
    assert_eq!(named(area.clone(), "containers[0].script"), Some(("junk".into(), &["BCS", "BS", "BAF"][..], false)));
    assert_eq!(named(area, "actors[0].resref").unwrap().0, "GUARD");
}

#[test]
fn the_kinds_follow_the_game() {
    for (title, kinds) in [(Title::BaldursGate2, "ITM"), (Title::TormentEe, "WAV")] {
        let mut item = Item::default();
        item.replacement = text("X");
        item.set_title(title);
        assert_eq!(named(item, "replacement").unwrap().1[0], kinds);
    }
}

#[test]
fn every_resref_of_the_fixtures_has_a_kind_unless_it_names_no_file() {
    for name in ["area-v1.0.are", "game-v2.2.gam", "game-v2.0.gam", "creature-v1.2.cre", "item-v1.1.itm"] {
        let resrefs = model::<Resource>(name).resrefs();
        assert!(resrefs.len() > 3, "{name}");
        for found in resrefs.into_iter().filter(|found| found.kinds.is_empty()) {
            assert!(found.field.ends_with(".id") || found.field.contains(".resource"), "{name}: {found:?}");
        }
    }
}

#[test]
fn strrefs_are_listed_unless_they_are_none() {
    let mut item = Item::default();
    item.identified_name = StrRef(7);
    let strrefs = Resource::from(item).strrefs();
    assert_eq!(
        strrefs.iter().map(|found| (&*found.field, found.strref)).collect::<Vec<_>>(),
        [("identified_name", StrRef(7))]
    );
}

#[test]
fn an_aurora_blueprint_is_of_the_kind_of_its_list() {
    assert_eq!(named(model::<Resource>("aurora/keep.git"), "Door List[0].TemplateResRef").unwrap().1, ["UTD"]);
    assert_eq!(named(model::<Resource>("aurora/keep.are"), "Tileset").unwrap().1, ["SET"]);
}

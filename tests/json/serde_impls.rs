//! The models' `Serialize` and `Deserialize` have the shape of a dump.

use candlekeep::aurora::Gff;
use candlekeep::json::{self, DumpOptions};
use candlekeep::{Area, Creature, Format, Game, Item, Resource, field};
use serde_json::json;

use crate::samples::{open, value};

#[test]
fn each_model_goes_through_serde_unchanged() {
    macro_rules! assert_survives {
        ($($model:ty: $name:literal),*) => {$(
            let model: $model = open($name);
            assert!(serde_json::to_value(&model).unwrap() == value(&open($name), true), $name);
            let again: $model = serde_json::from_str(&serde_json::to_string(&model).unwrap()).unwrap();
            assert!(again.to_bytes().unwrap() == std::fs::read(concat!("fixtures/", $name)).unwrap(), $name);
        )*};
    }
    assert_survives!(Area: "area-torment.are", Item: "sword.itm", Game: "game-v2.2.gam");
    assert_survives!(Creature: "creature-v1.2.cre", Gff: "aurora/all-types.gff", Resource: "keep.are");
}

#[test]
fn models_can_be_parts_of_other_data() {
    let items: Vec<Item> = serde_json::from_str(r#"[{"format": "ITM", "price": 1}, {"format": "ITM"}]"#).unwrap();
    assert_eq!(items.iter().map(|item| item.price).collect::<Vec<_>>(), [1, 0]);
}

#[test]
fn another_format_or_a_wrong_field_is_an_error() {
    let message = |text| serde_json::from_str::<Item>(text).unwrap_err().to_string();
    assert!(message(r#"{"format": "ARE"}"#).contains("no dump of"));
    assert!(message(r#"{"format": "ITM", "prise": 1}"#).contains("did you mean `price`?"));
}

#[test]
fn a_single_record_or_value_has_the_shape_of_its_part_of_a_dump() {
    let (area, dump): (Area, _) = (open("keep.are"), value(&open("keep.are"), false));
    let door = &area.doors[1];
    assert_eq!(json!(area.containers), dump["containers"]);
    assert_eq!(json!(door), dump["doors"][1]);
    assert_eq!(
        json!((door.name, door.id, door.flags, door.lockpick_text)),
        json!(["Hall door", "DOOR02", ["LOCKED"], -1])
    );
    assert_eq!(json!(door.use_points[0]), json!({"x": 800, "y": 372}));

    let (game, dump): (Game, _) = (open("save/BALDUR.GAM"), value(&open("save/BALDUR.GAM"), false));
    assert_eq!(json!(game.party[0]), dump["party"][0]);
    let (git, dump): (Gff, _) = (open("aurora/keep.git"), value(&open("aurora/keep.git"), false));
    assert_eq!(json!(git.root.list("Creature List")), dump["Creature List"]["value"]);
}

#[test]
fn a_model_dumps_itself() {
    let area: Area = open("keep.are");
    assert_eq!(json::build(area.to_json(DumpOptions::default())).unwrap(), area.into());
}

#[test]
fn a_field_gives_its_number() {
    let get = |file: &str, path: &str| field::get(&open(file), path, None).unwrap();
    assert_eq!(get("keep.are", "actors[1].position.x").as_integer(), Some(1380));
    assert_eq!(get("keep.are", "actors[1].position.x").as_float(), Some(1380.0));
    assert_eq!(get("keep.are", "spawn_points[0].is_enabled").as_bool(), Some(true));
    assert_eq!(get("keep.are", "actors[1].name").as_integer(), None);
    assert_eq!(json!(get("keep.are", "actors[1].position")), json!({"x": 1380, "y": 1060}));
}

//! The models' `Serialize` and `Deserialize` have the shape of a dump.

use candlekeep::aurora::Gff;
use candlekeep::{Area, Creature, Format, Game, Item, Resource};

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

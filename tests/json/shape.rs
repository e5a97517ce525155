//! Names, numbers, defaults and the keys that start with an underscore.

use candlekeep::aurora::{Gff, Value as GffValue};
use candlekeep::{Area, Format, Item, Resource, StrRef};
use serde_json::json;

use crate::samples::{built, bytes_of, dump, open, value};

#[test]
fn flags_and_codes_are_names_and_take_numbers() {
    let sword: Item = open("sword.itm");
    let mut json = value(&sword.clone().into(), false);
    assert_eq!([&json["format"], &json["variant"], &json["item_type"]], ["ITM", "V1", "LARGE_SWORD"]);
    assert_eq!(json["flags"], json!(["DROPPABLE", "DISPLAYABLE", "CANNOT_SCRIBE", "MAGICAL"]));
    json["item_type"] = json!(20);
    for flags in [json!(0x6c), json!(["droppable", 0x68])] {
        json["flags"] = flags;
        assert_eq!(built::<Item>(&json), sword);
    }
}

#[test]
fn a_code_with_no_name_is_its_number() {
    let item: Resource = built(&json!({"format": "ITM", "item_type": 999}));
    assert_eq!(value(&item, false)["item_type"], 999);
}

#[test]
fn a_missing_field_takes_its_default() {
    let item: Item = built(&json!({"format": "ITM", "price": 7}));
    assert_eq!((item.price, item.identified_name, item.abilities.len()), (7, StrRef::NONE, 0));

    let area = value(&built(&json!({"format": "ARE", "actors": [{"name": "Imoen"}]})), false);
    assert_eq!(area["variant"], "V1.0");
    assert_eq!(area["actors"][0]["schedule"], "ALWAYS");
    assert_eq!(area["actors"][0]["leash"]["removal_timer"], -1);
}

#[test]
fn unknown_bytes_are_keyed_by_offset_and_left_out_when_zero() {
    let mut json = value(&open("keep.are"), true);
    assert!(json.get("_0x8e").is_none());
    json["_0x8e"] = json!("beef");
    let bytes = bytes_of(json.to_string());
    assert_eq!(bytes[0x8e..0x90], [0xbe, 0xef]);
    assert_eq!(value(&Resource::from_bytes(&bytes).unwrap(), false)["_0x8e"], "beef");
}

#[test]
fn every_key_with_an_underscore_may_be_deleted() {
    fn strip(json: &mut serde_json::Value) {
        if let Some(fields) = json.as_object_mut() {
            fields.retain(|key, _| !key.starts_with('_'));
            fields.values_mut().for_each(strip);
        }
        json.as_array_mut().into_iter().flatten().for_each(strip);
    }
    for name in ["area-v1.0.are", "game-v2.2.gam", "creature-v1.2.cre", "item-v2.0.itm"] {
        let mut json = value(&open(name), true);
        strip(&mut json);
        assert!(value(&built(&json), false) == json, "{name}");
    }
}

#[test]
fn a_variable_that_is_not_finite_carries_its_bits() {
    for bits in [0xfff8_0000_0000_1234, f64::INFINITY.to_bits()] {
        let mut area: Area = open("keep.are");
        area.variables[0].double_value.0 = f64::from_bits(bits);
        let json = value(&area.into(), false);
        assert_eq!(json["variables"][0]["double_value"], format!("{bits:#x}"));
        assert_eq!(built::<Area>(&json).variables[0].double_value.0.to_bits(), bits);
    }
}

#[test]
fn a_gff_float_keeps_its_bits_until_its_value_changes() {
    let mut json = value(&open("aurora/all-types.gff"), false);
    assert_eq!(json["NaN"], json!({"type": "float", "value": 0.0, "__bytes": "3412c0ff"}));
    assert_eq!(built::<Gff>(&json).root.get("NaN"), Some(&GffValue::Float(f32::from_bits(0xffc0_1234))));
    assert_eq!(built::<Gff>(&json).root.get("NegativeZero"), Some(&GffValue::Float(-0.0)));
    json["NaN"]["value"] = json!(2.5);
    assert_eq!(built::<Gff>(&json).root.get("NaN"), Some(&GffValue::Float(2.5)));
}

#[test]
fn older_forms_of_gff_json_build() {
    let old = json!({
        "__data_type": "UTI ",
        "__comment": "passed over",
        "Data": {"type": "void", "value": "abc"},
        "Name": {"type": "cexolocstring", "id": 12, "value": {"0": "Sword"}},
        "Scale": {"type": "float", "value": 1},
    });
    let new = json!({
        "__data_type": "UTI ",
        "Data": {"type": "void", "value64": "YWJj"},
        "Name": {"type": "cexolocstring", "value": {"0": "Sword", "id": 12}},
        "Scale": {"type": "float", "value": 1.0},
    });
    assert_eq!(value(&built(&old), false), new);
}

#[test]
fn short_values_stay_on_one_line() {
    let text = dump(&open("keep.are"), false);
    assert!(text.contains("\n      \"position\": {\"x\": 1380, \"y\": 1060},\n"));
    assert!(text.contains("\"bounding_box\": {\"left\": 740, \"top\": 590, \"right\": 860, \"bottom\": 690},\n"));
}

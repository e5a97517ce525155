//! Broken JSON gives the line and the path of the field.

use candlekeep::json;

use crate::samples::{dump, open};

/// Spoils the first `good` in a fixture's dump, and expects an error about that line.
#[track_caller]
fn assert_refused(name: &str, [good, bad]: [&str; 2], field: &str, words: &str) {
    let text = dump(&open(name), true);
    let line = 1 + text.lines().position(|line| line.contains(good)).unwrap();
    let error = json::build(text.replacen(good, bad, 1)).unwrap_err();
    assert_eq!((error.line(), error.field()), (Some(line), Some(field)), "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn a_misspelt_name_suggests_the_right_one() {
    assert_refused("sword.itm", ["dice_thrown\": 1", "dice_throw\": 1"], "abilities[0].dice_throw", "`dice_thrown`?");
    assert_refused("sword.itm", ["MAGICAL", "MAGIC"], "flags[3]", "did you mean `MAGICAL`?");
    assert_refused("aurora/all-types.gff", ["\"word\"", "\"wort\""], "Word", "did you mean `word`?");
}

#[test]
fn a_wrong_value_gives_the_limit() {
    assert_refused("keep.are", ["1380", "70000"], "actors[1].position.x", "out of range: -32768 to 32767");
    assert_refused("keep.are", ["AROW01", "NINEBYTES"], "containers[0].items[1].resref", "the limit is 8");
    assert_refused("keep.are", ["Goblin", "Гоблин"], "actors[1].name", "cannot be written in windows-1252");
    assert_refused("sword.itm", ["1500", "\"1500\""], "price", "expected a whole number from 0 to 4294967295");
    assert_refused("aurora/all-types.gff", ["\"first\"", "1"], "List[0].Tag", "expected a string");
    assert_refused("aurora/all-types.gff", ["\"Word\"", "\"SeventeenByteName\""], "SeventeenByteName", "is 16");
}

#[test]
fn bad_syntax_gives_its_place() {
    assert_refused("keep.are", ["\"Goblin\"", "Goblin"], "actors[1].name", "expected value (column 15)");
    assert_refused("keep.are", ["\"x\": 1380", "\"y\": 1380"], "actors[1].position.y", "the key occurs twice");
}

#[test]
fn what_is_no_dump_is_named() {
    let message = |bytes: &[u8]| json::build(bytes).unwrap_err().to_string();
    assert!(message(b"").contains("an empty file"));
    assert!(message(&std::fs::read("fixtures/sword.itm").unwrap()).contains("an Infinity Engine item"));
    assert!(message(b"{\"price\": 1}").contains("a \"format\" of ARE, ITM, GAM, CRE, SPL, EFF, STO, WMP or CHR"));
    assert_eq!(message(b"{\n\"a\": \"\xe9\"}"), "line 2: the text is neither UTF-8 nor UTF-16; save it as UTF-8");
}

#[test]
fn content_that_the_variant_cannot_store_is_refused() {
    let error = json::build("{\"format\": \"ARE\",\n\"spawn_points\": [{\"weights\": [0,0,0,0,0,0,0,0,0,0,0]}]}");
    assert_eq!(error.unwrap_err().to_string(), "line 2: spawn_points[0].weights[10]: there is room for only 10");
    let error = json::build("{\"format\": \"CRE\", \"variant\": \"V1.0\",\n\"overlays\": [{}]}").unwrap_err();
    assert_eq!((error.line(), error.field()), (Some(2), Some("overlays")), "{error}");
}

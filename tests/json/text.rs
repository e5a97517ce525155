//! Encodings, and the bytes left over after a name.

use candlekeep::encoding_rs::{BIG5, Encoding, WINDOWS_1251};
use candlekeep::json::{self, DumpOptions};
use candlekeep::{Area, Format, Resource};
use serde_json::{Value, json};

use crate::samples::{built, bytes_of, open, value};

/// Where the name of the first actor is in `keep.are`.
const NAME: std::ops::Range<usize> = 0x11c..0x13c;

fn keep_with_name(name: &[u8]) -> Vec<u8> {
    let mut bytes = std::fs::read("fixtures/keep.are").unwrap();
    assert!(bytes[NAME].starts_with(b"Gate guard\0"));
    bytes[NAME].fill(0);
    bytes[NAME][..name.len()].copy_from_slice(name);
    bytes
}

/// The encoding and the name in the dump of such an area, which has to build to the same bytes.
fn dumped(name: &[u8], encoding: Option<&'static Encoding>) -> [Value; 2] {
    let bytes = keep_with_name(name);
    let mut options = DumpOptions::default();
    options.encoding = encoding;
    let text = json::dump(&Resource::from_bytes(&bytes).unwrap(), options);
    assert!(bytes_of(&text) == bytes);
    let json: Value = serde_json::from_str(&text).unwrap();
    [json["encoding"].clone(), json["actors"][0]["name"].clone()]
}

#[test]
fn the_encoding_is_guessed_or_named() {
    assert_eq!(dumped(b"Ren\xe9", None), ["windows-1252", "René"]);
    assert_eq!(dumped("Имоен".as_bytes(), None), ["UTF-8", "Имоен"]);
    assert_eq!(dumped(b"\xc8\xec\xee\xe5\xed", Some(WINDOWS_1251)), ["windows-1251", "Имоен"]);
}

#[test]
fn big5_is_used_only_if_it_encodes_back() {
    // Big5 has this character twice, and encoders choose the second.
    assert_eq!(dumped(b"\xa4\x51", Some(BIG5)), ["Big5", "十"]);
    assert_eq!(dumped(b"\xa2\xcc", Some(BIG5)), ["windows-1252", "¢Ì"]);
}

#[test]
fn every_byte_survives_the_fall_back() {
    for name in (1..=255).collect::<Vec<u8>>().chunks(32) {
        let [encoding, text] = dumped(name, None);
        assert_eq!((encoding, text.as_str().unwrap().chars().count()), (json!("windows-1252"), name.len()));
    }
}

#[test]
fn leftover_bytes_count_while_the_name_is_unchanged() {
    let bytes = keep_with_name(b"Cat\0 guard");
    let area = Resource::from_bytes(&bytes).unwrap();
    assert!(value(&area, false)["actors"][0].get("_name").is_none());

    let mut json = value(&area, true);
    assert_eq!(json["actors"][0]["name"], "Cat");
    assert_eq!(json["actors"][0]["_name"], format!("{:0<64}", "43617400206775617264"));
    assert!(bytes_of(json.to_string()) == bytes);
    json["actors"][0]["name"] = json!("Dog");
    assert!(bytes_of(json.to_string()) == keep_with_name(b"Dog"));
}

#[test]
fn a_name_may_fill_its_field() {
    let name = "Thirty-two bytes and no NUL here";
    let area: Area = built(&json!({"format": "ARE", "actors": [{"name": name, "resref": "eight_ch"}]}));
    assert_eq!(area.to_bytes().unwrap()[NAME], *name.as_bytes());
    assert_eq!(area.actors[0].resref.to_string(), "eight_ch");
}

#[test]
fn each_language_has_its_own_code_page() {
    let json = value(&open("aurora/all-types.gff"), false);
    assert_eq!(json["LocString"]["value"], json!({"0": "Café £5", "10": "Łódź", "11": "Żona", "id": 1234}));
    let bytes = bytes_of(json.to_string());
    for text in [b"Caf\xe9", b"\xa3\xf3d\x9f"] {
        assert!(bytes.windows(4).any(|window| window == text));
    }
}

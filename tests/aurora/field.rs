//! GFF fields by their paths.

use candlekeep::field::{self, Edit};
use candlekeep::{ErrorKind, Format, Resource};

use crate::fixtures::{GFF_FILES, bytes, open};
use crate::support::changed_bytes;

fn get(resource: &Resource, path: &str) -> String {
    field::get(resource, path, None).unwrap().to_string()
}

fn differences(old: &Resource, new: &Resource) -> Vec<String> {
    field::diff(old, new, None).into_iter().map(|difference| difference.field).collect()
}

#[test]
fn a_path_reaches_an_element_by_position_or_tag() {
    let git = open("keep.git");
    assert_eq!(get(&git, "AreaProperties.MusicDelay"), "45000");
    assert_eq!(get(&git, "Placeable List[2].Tag"), r#""Well""#);
    assert_eq!(get(&git, "Placeable List[anvil].Bearing"), "0.5");
    assert_eq!(get(&git, "VarTable[lord].Value"), r#""Maren""#);
    let error = field::get(&git, "AreaProperties.MusicDely", None).unwrap_err();
    assert!(error.kind() == ErrorKind::NotFound && error.to_string().contains("MusicDelay"), "{error}");
}

#[test]
fn editing_a_number_changes_only_its_bytes() {
    for (name, path) in [("keep.are", "Tile_List[3].Tile_ID"), ("all-types.gff", "Byte"), ("irregular.gff", "Twice")] {
        let old = open(name);
        let new = field::edit(&old, &[Edit::set(path, "77").unwrap()], None).unwrap();
        assert_eq!(get(&new, path), "77");
        assert_eq!(changed_bytes(&bytes(name), &new.to_bytes().unwrap()).len(), 1, "{name}");
        assert_eq!(differences(&old, &new), [path]);
    }
    for name in GFF_FILES {
        assert!(field::edit(&open(name), &[], None).unwrap().to_bytes().unwrap() == bytes(name), "{name}");
    }
}

#[test]
fn a_field_keeps_its_type_unless_it_is_given_whole() {
    let are = open("keep.are");
    assert_eq!(field::edit(&are, &["SkyBox=300".parse().unwrap()], None).unwrap_err().kind(), ErrorKind::DoesNotFit);
    let edits = [r#"SkyBox={"type": "int", "value": 300}"#, "Tag=12", "Name.10=Łąka"].map(|edit| edit.parse().unwrap());
    let new = field::edit(&are, &edits, None).unwrap();
    assert_eq!(["SkyBox", "Tag", "Name.10"].map(|path| get(&new, path)), ["300", r#""12""#, r#""Łąka""#]);
}

#[test]
fn one_removed_element_is_one_difference() {
    let old = open("keep.git");
    let new = field::edit(&old, &[Edit::remove("Placeable List[1]").unwrap()], None).unwrap();
    assert_eq!(get(&new, "Placeable List[1].Tag"), r#""Well""#);
    assert_eq!(differences(&old, &new), ["Placeable List[1]"]);
}

#[test]
fn text_is_found_in_any_case_and_language() {
    let found = |name, text| -> Vec<_> {
        field::find(&open(name), text, None).into_iter().map(|found| (found.field, found.text)).collect()
    };
    assert_eq!(found("keep.git", "PLC_A"), [("Placeable List[1].TemplateResRef".into(), "plc_anvil".into())]);
    assert_eq!(found("keep.are", "WIEŻA"), [("Name.10".into(), "Zamki: Wieża".into())]);
    assert_eq!(found("keep.are", "cexostring"), []);
}

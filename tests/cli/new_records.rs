//! What a new record has where its JSON is silent.

use candlekeep::infinity::{creature, game};
use candlekeep::{Creature, Format, Game};

use crate::shell::{GAME, Shell};

const OUTLINE: &str = r#"[{"x": 10, "y": 20}, {"x": 50, "y": 20}, {"x": 30, "y": 60}]"#;
const BOX: &str = r#"{"left": 10, "top": 20, "right": 50, "bottom": 60}"#;

/// Makes the JSON the only element of a list, which must raise no finding, and holds its fields against `expected`.
#[track_caller]
fn added(file: &str, list: &str, json: &str, expected: &[(&str, &str)]) {
    let shell = Shell::new();
    assert_eq!(shell.messages(&format!("edit {file} {list}=[] '{list}[]={json}'")), "");
    expected.iter().for_each(|(field, shown)| shell.shows(file, &[(&format!("{list}[0].{field}"), shown)]));
}

#[test]
fn a_box_that_is_left_out_is_the_one_around_the_outline() {
    for list in ["containers", "regions"] {
        added("keep.are", list, &format!(r#"{{"outline": {OUTLINE}}}"#), &[("bounding_box", BOX)]);
    }
    let door = format!(r#"{{"open_outline": {OUTLINE}, "closed_outline": {OUTLINE}}}"#);
    added("keep.are", "doors", &door, &[("open_bounding_box", BOX), ("closed_bounding_box", BOX)]);
}

#[test]
fn records_start_as_those_of_real_files() {
    added(
        "keep.are",
        "actors",
        r#"{"resref": "G", "position": {"x": 7, "y": 9}}"#,
        &[("destination", r#"{"x": 7, "y": 9}"#)],
    );
    added("keep.are", "spawn_points", "{}", &[("frequency", "6")]);
    added("keep.are", "ambients", "{}", &[("radius", "500")]);
    added("keep.are", "regions", r#"{"kind": "INFO_POINT"}"#, &[("cursor", "22")]);
    added("keep.are", "regions", r#"{"kind": "TRAVEL", "destination_area": "A"}"#, &[("cursor", "42")]);
    added(GAME, "journal", r#"{"text": 5}"#, &[("sections", r#"["JOURNAL"]"#)]);
    added("sword.itm", "equipped_effects", "{}", &[("target", "SELF"), ("timing", "WHILE_EQUIPPED")]);
    added("sword.itm", "abilities[0].effects", "{}", &[("target", "PRESET_TARGET"), ("probability_max", "100")]);
}

#[test]
fn json_with_only_a_variant_is_what_new_gives() {
    let shell = Shell::new();
    let built = |format: &str, variant: String| {
        let ran = shell.feed("build - -o new", &format!(r#"{{"format": "{format}", "variant": "{variant}"}}"#));
        assert_eq!((ran.status, &*ran.stderr), (0, ""), "{variant}");
        shell.shows("new", &[("variant", &variant)]);
        shell.read("new")
    };
    for &variant in creature::Variant::ALL {
        assert!(built("CRE", variant.to_string()) == Creature::new(variant).to_bytes().unwrap(), "{variant}");
    }
    for &variant in game::Variant::ALL {
        assert!(built("GAM", variant.to_string()) == Game::new(variant).to_bytes().unwrap(), "{variant}");
    }
}

#[test]
fn an_object_in_a_git_gets_its_id_and_its_comment() {
    let shell = Shell::new();
    for folder in ["aurora", "aurora/keep.mod"] {
        let (git, gic) = (format!("{folder}/keep.git"), format!("{folder}/keep.gic"));
        let second = shell.ok(&format!("show {gic} 'Placeable List[1].Comment'"));
        let new = r#"'Placeable List[]={"Tag": {"type": "cexostring", "value": "New"}}'"#;
        assert!(shell.messages(&format!("edit {git} {new}")).contains("the comments follow their objects"));
        shell.ok(&format!("edit {git} --remove 'Placeable List[0]'"));
        shell.shows(&git, &[("Placeable List[New].__struct_id", "9")]);
        shell.shows(&gic, &[("Placeable List[0].Comment", &second)]);
        assert!(!shell.run(&format!("check {gic}")).stdout.contains("comments-out-of-step"));
    }
}

#[test]
fn a_known_spell_is_in_the_book_and_level_of_its_name() {
    let shell = Shell::new();
    shell.feed("build - -o a.cre", r#"{"format": "CRE", "known_spells": [{"resref": "spwi304"}]}"#);
    shell.shows("a.cre", &[("known_spells[0].kind", "WIZARD"), ("known_spells[0].level", "2")]);
}

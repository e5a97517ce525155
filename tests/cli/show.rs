//! `show`

use crate::shell::{GAME, SAVED_AREA, Shell};

#[test]
fn summaries() {
    let infinity = [
        "keep.are",
        "sword.itm",
        GAME,
        SAVED_AREA,
        "area-torment.are",
        "game-v2.2.gam",
        "creature-v1.0.cre",
        "frost.spl",
    ];
    let aurora = ["aurora/keep.are", "aurora/keep.mod/keep.git", "aurora/keep.gic", "aurora/all-types.gff"];
    let lines: Vec<String> = infinity.iter().chain(&aurora).map(|file| format!("show {file}")).collect();
    Shell::new().snapshot("show", &lines);
}

#[test]
fn one_field() {
    let shell = Shell::new();
    assert_eq!(shell.ok("show sword.itm price"), "1500");
    assert_eq!(shell.ok("show sword.itm item_type"), "LARGE_SWORD");
    assert_eq!(shell.ok("show keep.are actors[1].name"), "Goblin");
    assert_eq!(shell.ok("show keep.are actors[goblin].position"), r#"{"x": 1380, "y": 1060}"#);
    assert_eq!(shell.ok("show save/BALDUR.GAM variables[goblins_slain].value"), "7");
    assert_eq!(shell.ok("show aurora/keep.git 'Placeable List[1].Tag'"), "Anvil");
    assert_eq!(shell.ok("show aurora/keep.git AreaProperties.MusicDelay"), "45000");
    assert_eq!(shell.ok("show aurora/keep.are Width.type"), "int");
    assert_eq!(shell.ok("show aurora/all-types.gff LocString.10"), "Łódź");
}

#[test]
fn wrong_fields() {
    let fields =
        ["actor", "zzz", "actors[10]", "actors[Gobin]", "actors[-1]", "actors[0].creature.gold", "wed.x", "a["];
    Shell::new().snapshot("show-wrong-fields", &fields.map(|field| format!("show keep.are {field}")));
}

#[test]
fn the_signature_tells_the_format() {
    let shell = Shell::new();
    shell.copy("sword.itm", "sword.are");
    assert_eq!(shell.ok("show sword.are format"), "ITM");
}

#[test]
fn a_file_that_cannot_be_shown_is_named_for_what_it_is() {
    let shell = Shell::new();
    shell.write("empty.are", "");
    shell.write("lfs.are", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 6340\n");
    shell.write("cut.are", &shell.read("keep.are")[..500]);
    shell.fails("show empty.are", "an empty file");
    shell.fails("show lfs.are", "a git LFS pointer");
    shell.fails("show cut.are", "cut.are: actors: bytes 284..3004 are outside the file of 500: it is cut short");
    shell.fails("show absent.are", "absent.are: ");
    shell.fails("dump save/BALDUR.SAV", "name one of its members, as in save/BALDUR.SAV/NAME");
    shell.fails("show save/BALDUR.SAV/AR9999.ARE", "there is no member");
}

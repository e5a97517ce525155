//! `map`

use crate::shell::{SAVED_AREA, Shell};
use crate::support::scenery::{Picture, keep_wed, own_tile, tis};

#[test]
fn the_painting_comes_from_beside_the_area_or_else_from_the_game() {
    let shell = Shell::with_game();
    let has = |arguments: &str, color| Picture::in_svg(&shell.ok(&format!("map {arguments}"))).has(32, 16, color);
    for arguments in ["game/chitin.key/AR0602.ARE", "game/save/1/BALDUR.SAV/AR0602.ARE", "keep.are --game game"] {
        has(arguments, [255, 0, 0]);
    }
    shell.write("ar0602.Tis", own_tile([0, 0, 255]));
    has("keep.are --game game", [0, 0, 255]);
    shell.write("save/AR0602.WED", keep_wed());
    shell.write("save/AR0602.TIS", own_tile([255, 255, 0]));
    has(SAVED_AREA, [255, 255, 0]);
}

#[test]
fn a_map_with_no_painting_is_the_plain_one_and_says_why() {
    let shell = Shell::new();
    let plain = shell.run("map keep.are --plain");
    assert_eq!((&*plain.stdout, &*plain.stderr), (include_str!("../../docs/keep.svg"), ""));
    let is_plain = |why: &str| {
        let ran = shell.run("map keep.are");
        assert!(ran.status == 0 && ran.stdout == plain.stdout && ran.stderr.contains(why), "{}", ran.stderr);
    };
    is_plain("the map has no painting: AR0602.WED is not beside the area");
    shell.write("AR0602.WED", keep_wed());
    is_plain("AR0602.TIS is not beside the area");
    shell.write("AR0602.TIS", "TIS V1  ");
    is_plain("AR0602.TIS: header");
    shell.write("AR0602.TIS", own_tile([0; 3]));
    assert_eq!(shell.run("map keep.are --plain").stdout, plain.stdout);
}

#[test]
fn exits_say_where_they_lead_and_notes_show_their_text() {
    let shell = Shell::with_game();
    let svg = shell.ok("map game/chitin.key/AR0602.ARE");
    for words in [">South road → AR0602</text>", ">The great hall</text>", ">Smithy</text>", "A worn statue</title>"]
    {
        assert!(svg.contains(words), "{words}");
    }
    shell.ok("edit keep.are map_notes[1].note.is_in_tlk=false");
    assert!(shell.ok("map keep.are --game game").contains(">Note #5</text>"));
}

#[test]
fn check_and_edit_find_the_wed() {
    let shell = Shell::with_game();
    let moved = "entrances[0].position.x=1600";
    assert_eq!(shell.messages(&format!("edit keep.are {moved} doors[0].id=GATE")), "");
    let outside = "warning[outside-area]: entrances[0].position: it is at (1600, 1060), but the area is 1600 by 1216";
    assert!(shell.messages(&format!("edit game/save/1/BALDUR.SAV/AR0602.ARE {moved}")).contains(outside));
    assert!(shell.run("check game/save").stdout.contains(outside));
    assert!(shell.run("check keep.are --game game").stdout.contains(outside));
    assert!(!shell.run("check keep.are").stdout.contains(outside));
    shell.write("ar0602.wed", keep_wed());
    assert!(
        shell.ok("check keep.are").contains(r#"warning[missing-door]: doors[0].id: AR0602.WED has no door "GATE""#)
    );
    shell.write("ar0602.wed", &keep_wed()[..100]);
    assert!(shell.ok("check keep.are").contains("warning[unreadable-wed]: AR0602.WED: cells"));
}

#[test]
fn a_tileset_gets_its_header_when_asked() {
    let (shell, tile) = (Shell::with_game(), own_tile([255, 0, 0]));
    shell.ok("extract game -o out");
    assert!(shell.read("out/AR0602.TIS") == tile);
    shell.ok("extract game -o out --tis-header");
    assert!(shell.read("out/AR0602.TIS") == tis(&[tile]) && shell.read("out/AR0602.WED") == keep_wed());
}

#[test]
fn draws_an_infinity_area() {
    let shell = Shell::new();
    assert_eq!(shell.ok("map keep.are -o keep.svg"), "");
    let svg = String::from_utf8(shell.read("keep.svg")).unwrap();
    assert!(svg.contains("<svg ") && svg.trim_end().ends_with("</svg>"));
    for name in ["Gate guard", "Pit trap", "Armory chest", "Main gate", "Woods", "Fountain"] {
        assert!(svg.contains(name), "{name}");
    }
}

#[test]
fn takes_the_other_aurora_file_from_beside_it() {
    let shell = Shell::new();
    for file in ["aurora/keep.are", "aurora/keep.git", "aurora/keep.mod/keep.are"] {
        let svg = shell.ok(&format!("map {file}"));
        assert!(svg.contains("The Keep") && svg.contains("Anvil"), "{file}");
    }
}

#[test]
fn a_name_stays_text() {
    let shell = Shell::new();
    shell.ok("edit keep.are actors[0].name=<b>&\"");
    let svg = shell.ok("map keep.are");
    assert!(svg.contains("&lt;b&gt;&amp;&quot;") && !svg.contains("<b>"));
}

#[test]
fn needs_an_area() {
    let shell = Shell::new();
    shell.fails("map sword.itm -o sword.svg", "expected an area, but this is an Infinity Engine item");
    assert!(!shell.path("sword.svg").exists());
}

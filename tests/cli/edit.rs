//! `edit`

use candlekeep::{Area, Format, Game};

use crate::shell::{GAME, SAVED_AREA, Shell};

#[test]
fn one_field_changes_only_its_bytes() {
    let shell = Shell::new();
    let mut expected = shell.read(GAME);
    expected[0x18..0x1c].copy_from_slice(&5000u32.to_le_bytes());
    assert_eq!(shell.ok(&format!("edit {GAME} gold=5000")), "");
    assert!(shell.read(GAME) == expected);
}

#[test]
fn an_output_leaves_the_source_alone() {
    let shell = Shell::new();
    shell.ok(&format!("edit {GAME} gold=0x10 variables[chapter].value=3 -o new.gam"));
    let game = Game::open(shell.path("new.gam")).unwrap();
    assert_eq!((game.gold, game.variable("CHAPTER")), (16, Some(3)));
    assert_eq!(shell.ok(&format!("show {GAME} gold")), "1234");
}

#[test]
fn appends_and_removes() {
    let shell = Shell::new();
    shell.ok(r#"edit keep.are 'containers[0].items[]={"resref": "RING02"}' containers[0].items[].resref=RING03"#);
    shell.ok("edit keep.are --remove actors[0] --remove actors[2] --remove actors[cat] --remove songs");
    let area = Area::open(shell.path("keep.are")).unwrap();
    let items = |index: usize| area.containers[index].items.iter().map(|item| item.resref.to_string());
    assert_eq!(items(0).collect::<Vec<_>>(), ["SW1H01", "AROW01", "RING02", "RING03"]);
    assert_eq!(items(1).collect::<Vec<_>>(), ["MISC07", "RING01", "POTN08"]);
    let actors: Vec<String> = area.actors.iter().map(|actor| actor.name.to_string()).collect();
    assert_eq!(actors, ["Goblin", "Archer", "Steward", "Smith", "Innkeeper", "Priest", "Stable boy"]);
    assert_eq!(area.songs, None);
}

#[test]
fn values_are_json_or_bare_strings() {
    let shell = Shell::new();
    for (change, field, shown) in [
        ("actors[0].name=123", "actors[0].name", "123"),
        ("actors[0].name=0x10", "actors[0].name", "0x10"),
        ("actors[0].name=a=b", "actors[0].name", "a=b"),
        ("actors[0].name=\"quoted\"", "actors[0].name", "quoted"),
        ("regions[0].kind=travel", "regions[0].kind", "TRAVEL"),
        ("doors[0].flags[]=locked", "doors[0].flags", "[\"OPEN\", \"LOCKED\"]"),
        ("variables[0].double_value=0x7ff0000000000000", "variables[0].double_value", "0x7ff0000000000000"),
    ] {
        shell.ok(&format!("edit keep.are {change}"));
        assert_eq!(shell.ok(&format!("show keep.are {field}")), shown);
    }
}

#[test]
fn a_slot_is_filled_and_emptied() {
    let shell = Shell::new();
    let slots = "party[0].creature.inventory";
    shell.ok(&format!("edit {GAME} {slots}.pack_2.resref=RING01 --remove {slots}.armor"));
    let game = Game::open(shell.path(GAME)).unwrap();
    let inventory = &game.party[0].creature.as_ref().unwrap().inventory;
    let items: Vec<String> = inventory.values().map(|item| item.resref.to_string()).collect();
    assert_eq!(items, ["HELM01", "SW1H01", "POTN08", "RING01"]);
}

#[test]
fn gff_fields_keep_their_types() {
    Shell::new().snapshot(
        "edit-gff",
        &[
            r#"edit aurora/keep.are Width=3 Name.0=Hall Name.id=5 'New={"type": "byte", "value": 1}' --remove Tag -o a"#,
            "diff aurora/keep.are a",
            "edit a New=256",
            "edit a Widht=3",
            "edit aurora/keep.mod/keep.git 'Creature List[Guard].XPosition=1.5' --remove 'Placeable List[1]'",
            "diff aurora/keep.git aurora/keep.mod/keep.git",
        ],
    );
}

#[test]
fn one_wrong_change_stops_them_all() {
    let shell = Shell::new();
    let before = shell.read("save/BALDUR.SAV");
    let changes = [
        "actors[1].postion.x=1",
        "actors[1].position.x=99999",
        "actors[1].position.x=left",
        "actors[1].resref=NINEBYTES",
        "actors[10].name=Imoen",
        "actors[2].creature.gold=1",
        "regions[0].kind=travl",
        "regions[0].kind=xyz",
        "actors[]={name}",
        "--remove actors[Nobody]",
    ];
    shell.snapshot("edit-refused", &changes.map(|change| format!("edit {SAVED_AREA} wed=NEW {change}")));
    assert!(shell.read("save/BALDUR.SAV") == before);
}

#[test]
fn needs_a_change() {
    let shell = Shell::new();
    shell.fails("edit sword.itm", "FIELD=VALUE");
    shell.fails("edit sword.itm price", "expected FIELD=VALUE, found `price`");
}

#[test]
fn a_record_that_is_chosen_by_its_name_can_be_renamed() {
    let shell = Shell::new();
    shell.ok("edit keep.are actors[Goblin].name=Orc");
    shell.shows("keep.are", &[("actors[1].name", "Orc")]);
}

#[test]
fn a_colour_may_be_written_as_on_the_web() {
    let shell = Shell::new();
    shell.ok("edit aurora/keep.are SunFogColor=#102030");
    shell.shows("aurora/keep.are", &[("SunFogColor", &0x30_2010.to_string())]);
    shell.fails("edit aurora/keep.are SunFogColor=#1020", "expected a colour as #rrggbb");

    shell.ok(r##"edit sword.itm 'equipped_effects[]={"parameter_1": "#ff80c0", "opcode": "GLOW"}'"##);
    assert!(shell.ok("show sword.itm").contains("#ff80c0 glow"));
    // Elsewhere it could be meant as a string reference.
    shell.fails("edit aurora/keep.are Version=#102030", "expected a whole number");
    shell.fails(r##"edit sword.itm 'equipped_effects[]={"opcode": 139, "parameter_1": "#102030"}'"##, "whole number");
}

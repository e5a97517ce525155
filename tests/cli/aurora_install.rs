//! The commands against an install of Neverwinter Nights.

use crate::shell::Shell;
use crate::support::install::{aurora_key, aurora_tlk, bif};

fn with_game() -> Shell {
    let shell = Shell::new();
    let entries = [("skyboxes", 2017, b"2DA V2.0\n\n LABEL\n0 None\n1 Grass".into()), ("nw_script", 2010, Vec::new())];
    shell.write("nwn/data/nwn_base.key", aurora_key("data\\base.bif", &entries));
    shell.write("nwn/data/base.bif", bif(&entries));
    shell.write("nwn/lang/en/data/dialog.tlk", aurora_tlk(0, &[b"Bad Strref", b"Docks"]));
    shell
}

#[test]
fn an_area_goes_by_the_games_text() {
    let shell = with_game();
    shell.ok(r#"edit aurora/keep.are 'Name={"id": 1}'"#);
    assert!(shell.ok("show aurora/keep.are --game nwn").contains("Docks (#1)"));
    assert_eq!(shell.ok("find docks aurora/keep.are --game nwn"), "aurora/keep.are: Name.id: Docks");
    shell.ok("edit aurora/keep.are Name.id=Harbour --add-text --game nwn");
    assert!(shell.ok("show aurora/keep.are --game nwn").contains("Harbour (#2)"));
}

#[test]
fn check_takes_tables_and_files_from_the_game() {
    let shell = with_game();
    shell.ok("edit aurora/keep.are SkyBox=2 OnEnter=nw_script OnExit=lost Name.id=2");
    let found = shell.run("check aurora/keep.are --game nwn").stdout;
    for words in [
        "[row-past-end]: SkyBox",
        "[missing-extra]: OnExit",
        "[strref-past-end]: Name.id",
        "[missing-resource]: Tileset",
    ] {
        assert!(found.contains(words), "{words}: {found}");
    }
    assert!(!found.contains("OnEnter") && shell.ok("check sword.itm --game nwn").is_empty(), "{found}");
}

#[test]
fn a_modules_hak_paks_count() {
    let shell = with_game();
    let ifo = r#"{"__data_type": "IFO ", "Mod_OnModLoad": {"type": "resref", "value": "keep"}, "Conversation": {"type": "resref", "value": "lost"},
        "Mod_Entry_Area": {"type": "resref", "value": "keep"}, "Mod_HakList": {"type": "list", "value": [{"Mod_Hak": {"type": "cexostring", "value": "mine"}}]}}"#;
    shell.write("module.json", ifo);
    shell.ok("build module.json -o module.ifo");
    let found = || shell.run("check module.ifo --game nwn").stdout;
    assert!(found().contains("[missing-hak]: there is no mine.hak") && !found().contains("lost.DLG"), "{}", found());
    shell.copy("aurora/keep.mod", "nwn/hak/mine.hak");
    assert!(found().contains("lost.DLG") && !found().contains("keep.ARE"), "{}", found());
}

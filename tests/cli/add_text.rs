//! `edit --add-text`

use crate::install::with_game;

#[test]
fn text_is_added_only_when_asked_and_only_once() {
    let shell = with_game();
    let (table, edit) =
        (shell.read("game/dialog.tlk"), "edit game/chitin.key/SW1H01.ITM 'identified_name=Flame Tongue'");
    shell.fails(edit, "--add-text");
    assert_eq!(shell.read("game/dialog.tlk"), table);
    for _ in 0..2 {
        assert_eq!(shell.messages(&format!("{edit} identified_description=true unidentified_name=#4 --add-text")), "");
        let fields = [
            ("identified_name", "6 Flame Tongue"),
            ("identified_description", "7 true"),
            ("unidentified_name", "4 Hall"),
        ];
        shell.shows("game/override/SW1H01.ITM", &fields);
    }
    assert!(shell.ok("show game/dialog.tlk").contains("8 strings"));
}

#[test]
fn a_new_record_may_have_text_too() {
    let shell = with_game();
    shell.ok(r#"edit keep.are 'regions[]={"name": "Sign", "info_text": "Keep out"}' --add-text --game game"#);
    assert_eq!(shell.ok("show keep.are regions[Sign].info_text --game game"), "6 Keep out");
}

#[test]
fn an_edit_that_fails_adds_nothing() {
    let shell = with_game();
    let table = shell.read("game/dialog.tlk");
    shell.fails("edit sword.itm identified_name=Mine --add-text", "--game");
    for (rest, words) in [
        ("price=x", "price"),
        ("-o keep.are", "--force"),
        ("-o no/x.itm", "x.itm"),
        ("unidentified_name=Меч", "--encoding"),
    ] {
        shell.fails(&format!("edit sword.itm identified_name=Mine {rest} --add-text --game game"), words);
    }
    shell.copy("game/chitin.key", "other/chitin.key");
    shell.fails(
        "edit game/chitin.key/SW1H01.ITM identified_name=Mine --add-text -o other/chitin.key/A.ITM",
        "another game",
    );
    shell.fails("edit aurora/keep.are Name.id=Mine --add-text --game game", "other engine");
    assert_eq!(shell.read("game/dialog.tlk"), table);
}

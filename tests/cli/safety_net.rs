//! `edit` and `build` say what is newly wrong, and `--repair` mends it.

use crate::shell::{GAME, Shell};
use crate::support::irregular::with_trailing_bytes;

#[test]
fn an_edit_tells_what_it_has_put_out_of_step_once() {
    for (file, change, code) in [
        (GAME, "--remove party[0].creature.inventory.weapon_1", "selected-weapon"),
        (GAME, "party[0].creature.selected_weapon=77", "selected-weapon"),
        (GAME, "party[]={} party[]={} party[]={} party[]={}", "party-size"),
        ("keep.are", "actors[1].position.x=5", "left-destination"),
        ("keep.are", r#"regions[0].outline=[{"x":770},{"x":830}]"#, "short-outline"),
    ] {
        let shell = Shell::new();
        let told = shell.messages(&format!("edit {file} {change}"));
        assert!(told.contains(&format!("[{code}]")), "{change}: {told}");
        assert_eq!(shell.messages(&format!("edit {file} variables[0].value=9")), "");
    }
}

#[test]
fn the_view_returns_to_the_party() {
    let shell = Shell::new();
    shell.ok(&format!("edit {GAME} viewed_member=2 --remove party[2]"));
    shell.shows(GAME, &[("viewed_member", "2")]);
    shell.ok(&format!("check {GAME} --repair"));
    shell.shows(GAME, &[("viewed_member", "1")]);
}

#[test]
fn the_total_and_the_mask_follow_the_levels() {
    let shell = Shell::new();
    shell.feed("build - -o a.gam", r#"{"format": "GAM", "game": "iwd2", "party": [{"creature": {}}]}"#);
    let told = shell.messages("edit a.gam party[0].creature.class_levels.wizard=3 -o b.gam");
    assert!(told.contains("class_levels.total: it is 1") && told.contains("class_mask: it is 16"), "{told}");
    shell.ok("edit a.gam party[0].creature.class_levels.wizard=3 --repair");
    shell.shows("a.gam", &[("party[0].creature.class_levels.total", "4"), ("party[0].creature.class_mask", "1040")]);
}

#[test]
fn notes_are_shown_and_mended_only_on_request() {
    let shell = Shell::new();
    let untidy = with_trailing_bytes("sword.itm");
    shell.write("untidy.itm", &untidy);
    assert_eq!(shell.ok("check untidy.itm --repair"), "");
    assert!(shell.read("untidy.itm") == untidy);
    assert!(shell.ok("check untidy.itm --all").contains("note[stray-bytes]"));
    shell.ok("check untidy.itm --all --repair");
    assert!(shell.read("untidy.itm") == shell.read("sword.itm"));
}

#[test]
fn an_empty_table_drops_only_itself() {
    let shell = Shell::new();
    shell.write("aurora/skyboxes.2da", "");
    shell.write("aurora/ambientmusic.2da", "2DA V2.0\n\n  Description Resource\n0 **** ****\n");
    let found = shell.run("check aurora").stdout;
    assert!(found.contains("skyboxes.2da: warning[unreadable-table]"), "{found}");
    assert!(found.contains("warning[row-past-end]: AreaProperties.MusicDay"), "{found}");
}

#[test]
fn the_result_is_checked_where_it_goes() {
    let shell = Shell::new();
    assert_eq!(shell.messages("edit aurora/keep.are ResRef=tower -o tower.are"), "");
    let told = shell.feed("build - -o save/BALDUR.SAV/AR0700.ARE", r#"{"format": "ARE", "game": "iwd2", "wed": "A"}"#);
    assert!(told.stderr.contains("[wrong-game]"), "{told:?}");
}

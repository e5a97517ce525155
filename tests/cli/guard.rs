//! No command harms a file.

use candlekeep::infinity::Sav;
use candlekeep::{Archive, Area, Format};

use crate::shell::{GAME, SAV, SAVED_AREA, Shell};
use crate::support::install::sav;

#[test]
fn a_member_written_to_an_archives_name_goes_into_the_archive() {
    let shell = Shell::new();
    let module = shell.read("aurora/keep.mod");
    shell.ok(&format!("edit {SAVED_AREA} last_saved=5 -o {SAV}"));
    shell.shows(SAVED_AREA, &[("last_saved", "5")]);
    assert!(shell.ok(&format!("list {SAV}")).contains("INN.STO"));

    shell.ok("edit aurora/keep.mod/keep.are Tag=copied -o copy.mod");
    assert!(shell.read("aurora/keep.mod") == module);
    shell.ok("edit aurora/keep.mod/keep.are Tag=copied -o aurora/keep.mod");
    assert!(shell.read("aurora/keep.mod") == shell.read("copy.mod"));
    shell.shows("copy.mod/keep.are", &[("Tag", "copied")]);
    assert_eq!(shell.ok("diff copy.mod/keep.git aurora/keep.git"), "");
}

#[test]
fn no_file_is_replaced_by_another_kind() {
    let shell = Shell::new();
    shell.ok("dump sword.itm -o sword.json");
    shell.copy("keep.are", "keep.bak");
    for (line, target) in [
        ("dump keep.are", "keep.are"),
        ("dump keep.are", "keep.bak"),
        ("map keep.are", "keep.are"),
        ("dump keep.are", SAV),
        ("dump keep.are", SAVED_AREA),
        ("edit save/BALDUR.GAM gold=1", SAV),
        ("edit sword.itm price=1", GAME),
        ("build sword.json", "aurora/keep.mod"),
        ("edit aurora/keep.mod/keep.are Tag=x", "aurora/keep.mod/keep.git"),
        ("edit aurora/keep.mod/keep.are Tag=x", SAV),
    ] {
        let file = [SAV, "aurora/keep.mod"].into_iter().find(|it| target.starts_with(it)).unwrap_or(target);
        let before = shell.read(file);
        shell.fails(&format!("{line} -o {target}"), "would be replaced by");
        assert!(shell.read(file) == before, "{line} -o {target}");
    }
    shell.ok("dump sword.itm -o keep.are --force");
    assert_eq!(shell.read("keep.are"), shell.read("sword.json"));
}

#[test]
fn no_file_gets_another_formats_extension() {
    let shell = Shell::new();
    for (line, target) in [
        ("edit sword.itm", "X.ARE"),
        ("edit sword.itm", "x.json"),
        ("edit sword.itm", "save/BALDUR.SAV/X.ARE"),
        ("edit aurora/keep.are", "new.mod"),
        ("dump sword.itm", "new.itm"),
        ("map keep.are", "m.png"),
    ] {
        shell.fails(&format!("{line} -o {target}"), "the extension is not that of");
        assert!(!shell.path(target).exists());
    }
    shell.ok("edit sword.itm -o save/BALDUR.SAV/X.ARE --force");
    assert!(shell.ends(1, "check save").contains("X.ARE: error[wrong-extension]"));
}

#[test]
fn every_copy_of_a_repeated_member_changes() {
    let shell = Shell::new();
    let area = shell.read("keep.are");
    shell.write("three.sav", sav(&[("KEEP.ARE", &area), ("keep.are", &area), ("KEEP.ARE", &area)]));
    assert!(shell.ok("check three.sav").contains("warning[repeated-member]: 3 members are called KEEP.ARE"));
    shell.ok("edit three.sav/KEEP.ARE weather.rain=77");
    let saved = Sav::open(shell.path("three.sav")).unwrap();
    let rain = |member| Area::from_bytes(&saved.read(member).unwrap()).unwrap().weather.rain;
    assert_eq!(saved.members().iter().map(rain).collect::<Vec<_>>(), [77; 3]);
}

#[test]
fn a_new_resref_has_to_fit_the_game_and_an_old_one_is_kept() {
    let shell = Shell::new();
    let long = "a_very_long_script_name";
    shell.fails(&format!("edit aurora/keep.mod/keep.are OnEnter={long}"), "is 23 bytes long; the limit is 16");

    shell.ok("edit aurora/keep.are OnEnter=placeholder");
    shell.write("long.json", shell.ok("dump aurora/keep.are").replace("placeholder", long));
    assert!(shell.messages("build long.json -o keep.gff").contains("error[long-resref]"));
    shell.ok("edit keep.gff Tag=other");
    shell.shows("keep.gff", &[("OnEnter", long)]);

    shell.ok(r#"edit aurora/keep.are 'HasTerrain={"type": "byte", "value": 1}'"#);
    shell.ok(&format!("edit aurora/keep.are OnEnter={long}"));
    shell.fails(&format!("edit aurora/keep.are OnEnter={long}{long}"), "the limit is 32");
}

#[test]
fn wildcards_need_no_shell() {
    let shell = Shell::new();
    assert!(shell.ok("verify item-*.ITM s?ord.itm").ends_with("4 identical, 0 different, 0 unreadable, 0 skipped"));
    shell.fails("verify *.bam", "no file matches the wildcards");
}

#[test]
fn a_cut_save_gives_up_its_whole_members_and_is_not_rewritten() {
    let shell = Shell::new();
    let whole = shell.read(SAV);
    shell.write(SAV, &whole[..whole.len() - 5]);
    assert!(shell.ends(1, &format!("list {SAV}")).contains("AR0602.ARE"));
    shell.ends(1, &format!("extract {SAV} -o out"));
    assert_eq!(shell.ok(&format!("diff out/AR0602.ARE {SAVED_AREA}")), "");
    assert_eq!(shell.run(&format!("edit {SAVED_AREA} last_saved=5")).status, 2);
    assert_eq!(shell.read(SAV).len(), whole.len() - 5);
}

#[test]
fn a_copy_of_an_archive_replaces_no_other_archive() {
    let shell = Shell::new();
    shell.write("other.sav", sav(&[("AR0700.ARE", &shell.read("keep.are"))]));
    shell.fails(&format!("edit {SAVED_AREA} last_saved=5 -o other.sav"), "its member AR0700.ARE would be lost");
    shell.ok(&format!("edit {SAVED_AREA} last_saved=5 -o other.sav --force"));
    shell.ok(&format!("edit {SAVED_AREA} last_saved=6 -o other.sav"));
    shell.shows("other.sav/AR0602.ARE", &[("last_saved", "6")]);
}

#[test]
fn an_archive_takes_only_what_its_game_can_load() {
    let shell = Shell::new();
    for (line, words) in [
        (format!("edit aurora/keep.are -o {SAV}/NEW.ARE"), "cannot load an Aurora"),
        ("edit keep.are -o aurora/keep.mod/new.are".to_owned(), "cannot load an Infinity"),
        (format!("dump keep.are -o {SAV}/keep.json"), "cannot load JSON"),
        (format!("edit keep.are -o {SAV}/AR0700"), "goes by the extension"),
        (format!("edit keep.are -o {SAV}/NINEBYTES.ARE"), "the limit is 8"),
    ] {
        shell.fails(&line, words);
    }
}

#[test]
fn extracting_replaces_no_file_by_another_kind() {
    let shell = Shell::new();
    let before = shell.read("keep.are");
    assert!(shell.run("extract aurora/keep.mod keep.are -o .").stderr.contains("so it stays"));
    assert!(shell.read("keep.are") == before);
}

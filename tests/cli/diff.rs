//! `diff`

use candlekeep::infinity::Sav;
use candlekeep::{ArchiveMut, Area, Format};

use crate::shell::{SAV, SAVED_AREA, Shell};

/// What `diff` prints for `keep.are` and a changed copy.
fn changes(change: impl FnOnce(&mut Area)) -> Vec<String> {
    let shell = Shell::new();
    let mut area = Area::open(shell.path("keep.are")).unwrap();
    change(&mut area);
    area.save(shell.path("new.are")).unwrap();
    shell.ends(1, "diff keep.are new.are").lines().map(str::to_owned).collect()
}

#[test]
fn one_inserted_actor_is_one_change() {
    let lines = changes(|area| {
        area.actors.insert(1, Default::default());
        area.actors[1].name = "Imoen".parse().unwrap();
    });
    assert!(matches!(&lines[..], [line] if line.starts_with("+ actors[1]: {\"name\": \"Imoen\"")), "{lines:?}");
}

#[test]
fn a_moved_actor_is_one_change() {
    assert_eq!(changes(|area| area.actors.rotate_right(1)), ["> actors[0]: moved from [9] (Cat)"]);
}

#[test]
fn a_changed_actor_is_followed_past_a_removed_one() {
    let lines = changes(|area| {
        area.actors.remove(0);
        area.actors[0].position.x = 5;
    });
    assert!(lines[0].starts_with("- actors[0]: {\"name\": \"Gate guard\""), "{lines:?}");
    assert_eq!(lines[1..], ["~ actors[0].position.x: 1380 -> 5 (Goblin)"]);
}

#[test]
fn another_layout_is_no_difference() {
    let shell = Shell::new();
    shell.write("padded.itm", [shell.read("sword.itm"), b"stray".to_vec()].concat());
    assert_eq!(shell.ok("diff sword.itm padded.itm"), "");
}

#[test]
fn archives_member_by_member() {
    let shell = Shell::new();
    shell.copy(SAV, "old.sav");
    let mut sav = Sav::open(shell.path(SAV)).unwrap();
    sav.insert("INN.STO", b"STORV1.0".to_vec()).unwrap();
    sav.insert("SW1H01.ITM", shell.read("sword.itm")).unwrap();
    sav.save(shell.path(SAV)).unwrap();
    shell.snapshot(
        "diff",
        &[
            &format!("edit {SAVED_AREA} actors[Goblin].creature.hit_points=1"),
            &format!("diff old.sav {SAV}"),
            &format!("diff {SAV} old.sav"),
            "diff old.sav old.sav",
            "diff keep.are sword.itm",
            "diff keep.are old.sav",
        ],
    );
}

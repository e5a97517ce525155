//! Archives inside archives, and the versions that have no reader.

use crate::shell::Shell;
use crate::support::install::{rim, sav};

#[test]
fn an_inner_archive_is_walked_named_and_changed() {
    let shell = Shell::new();
    let capsule = rim(&[("keep", 2012, shell.read("aurora/keep.are"))]);
    shell.write(
        "outer.sav",
        sav(&[("inner.mod", &shell.read("aurora/keep.mod")), ("x.rim", &capsule), ("a.itm", &shell.read("sword.itm"))]),
    );
    assert_eq!(shell.ok("list outer.sav/inner.mod"), shell.ok("list aurora/keep.mod"));
    assert!(shell.ok("show outer.sav/inner.mod").contains("(ERF)"));
    assert!(shell.ok("verify outer.sav").starts_with("5 identical, 0 different, 0 unreadable"));

    shell.ok("edit outer.sav/inner.mod/keep.are Tag=copied -o copy.sav");
    shell.ok("edit outer.sav/INNER.MOD/keep.are Tag=changed -o outer.sav");
    shell.ok("edit sword.itm -o copy.sav/b.itm");
    assert_eq!(shell.ok("find copied outer.sav copy.sav"), "copy.sav/inner.mod/keep.are: Tag: copied");
    assert_eq!(shell.ok("find changed outer.sav/inner.mod"), "outer.sav/inner.mod/keep.are: Tag: changed");
    assert_eq!(shell.ok("list outer.sav").lines().count(), 3);
    assert!(shell.ends(1, "diff outer.sav copy.sav").contains(r#"inner.mod/keep.are: ~ Tag: "changed" -> "copied""#));
    shell.fails("edit keep.are -o outer.sav/folder/keep.are", "no plain file name");
    shell.fails("edit outer.sav/x.rim/keep.are Tag=x", "a RIM is never changed");
    shell.fails("edit sword.itm -o outer.sav/a.itm/b.itm", "expected a SAV, ERF or RIM");
}

#[test]
fn they_are_opened_four_deep() {
    let shell = Shell::new();
    let wrap = |inner: Vec<u8>| sav(&[("n.sav", &inner), ("a.itm", &shell.read("sword.itm"))]);
    shell.write("n.sav", (0..4).fold(sav(&[]), |inner, _| wrap(inner)));
    shell.ok("edit n.sav/n.sav/n.sav/n.sav/a.itm price=3");
    shell.shows("n.sav/n.sav/n.sav/n.sav/a.itm", &[("price", "3")]);
    shell.fails("list n.sav/n.sav/n.sav/n.sav/n.sav", "at most 4 deep");
    assert!(shell.ends(1, "verify n.sav").starts_with("4 identical, 0 different, 1 unreadable"));
}

#[test]
fn a_later_version_is_named_and_never_just_skipped() {
    let shell = Shell::new();
    let files = [
        ("a.mod", "MOD E1.0"),
        ("b.utc", "UTC V3.3"),
        ("c.gda", "GFF V4.0"),
        ("d.erf", "E\0R\0F\0 \0V\x002\0.\x000\0"),
        ("e.key", "KEY E1  "),
        ("f.tlk", "TLK V4.0"),
    ];
    files.iter().for_each(|(name, tag)| shell.write(format!("later/{name}"), format!("{tag:\0<200}")));
    shell.write("later/g.sav", sav(&[("h.utc", &shell.read("later/b.utc"))]));
    shell.snapshot("later_versions", &["verify later", "list later/a.mod", "show later/b.utc"]);
}

#[test]
fn a_copy_of_the_outer_archive_does_not_pass_for_the_inner() {
    let shell = Shell::new();
    shell.write("outer.sav", sav(&[("inner.sav", &shell.read(crate::shell::SAV))]));
    shell.fails("edit outer.sav/inner.sav/AR0602.ARE last_saved=1 -o inner.sav", "a copy of all of outer.sav");
}

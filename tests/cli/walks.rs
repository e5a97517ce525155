//! `verify` and `find`, over files, folders and archives.

use crate::shell::Shell;

#[test]
fn verify_counts_files_and_members() {
    Shell::new().snapshot(
        "verify",
        &["verify keep.are sword.itm", "verify save", "verify aurora/keep.mod", "verify save/BALDUR.SAV/ar0602.are"],
    );
}

#[test]
fn a_bad_file_is_reported_and_the_rest_are_done() {
    let shell = Shell::new();
    shell.copy("keep.are", "mod/a.are");
    shell.write("mod/b.are", &shell.read("keep.are")[..500]);
    shell.copy("save/BALDUR.SAV", "mod/c/d.sav");
    shell.write("mod/readme.txt", "Notes on the mod");
    shell.snapshot("bad-file", &["verify mod", "find sw1h01 mod", "check mod", "verify mod/readme.txt mod/a.are"]);
}

#[test]
fn an_empty_file_or_a_pointer_named_outright_is_an_error() {
    let shell = Shell::new();
    shell.write("empty.are", "");
    shell.write("lfs.are", "version https://git-lfs.github.com/spec/v1\n");
    for command in ["verify", "check", "find x"] {
        shell.fails(&format!("{command} empty.are"), "an empty file");
        shell.fails(&format!("{command} lfs.are"), "a git LFS pointer");
    }
}

#[test]
fn text_that_starts_like_a_signature_is_not_called_an_area() {
    let shell = Shell::new();
    shell.write("notes.txt", "AREA notes for the mod");
    let ran = shell.run("verify notes.txt");
    assert!(ran.status == 2 && !ran.stderr.contains("this is an Infinity Engine area"), "{ran:?}");
}

#[test]
fn find_goes_through_archives_and_creatures() {
    Shell::new().snapshot(
        "find",
        &["find sw1h01 save keep.are", "find GOBLIN save", "find anvil aurora/keep.mod", "find nowhere save"],
    );
}

#[test]
fn the_order_does_not_depend_on_the_threads() {
    let shell = Shell::new();
    let [one, many] =
        ["1", "8"].map(|threads| shell.command("find 01 .").env("RAYON_NUM_THREADS", threads).output().unwrap().stdout);
    assert!(one.len() > 1000 && one == many);
}

//! `list` and `extract`

use candlekeep::infinity::Sav;
use candlekeep::{Archive, Format};

use crate::shell::{SAV, Shell};

#[test]
fn members_are_listed_and_named() {
    Shell::new().snapshot(
        "archives",
        &[
            "list save/BALDUR.SAV",
            "list aurora/keep.mod",
            "list aurora/keep.erf",
            "list keep.are",
            "extract save/BALDUR.SAV -o all",
            "extract aurora/keep.mod KEEP.GIT absent.git -o some",
        ],
    );
}

#[test]
fn extract_writes_the_bytes_of_the_members_asked_for() {
    let shell = Shell::new();
    shell.ok("extract aurora/keep.mod KEEP.GIT -o out/deep");
    assert!(shell.read("out/deep/keep.git") == shell.read("aurora/keep.git"));
    assert_eq!(shell.path("out/deep").read_dir().unwrap().count(), 1);

    shell.ok(&format!("extract {SAV} -o out"));
    assert!(shell.read("out/AR0602.ARE") == Sav::open(shell.path(SAV)).unwrap().get("AR0602.ARE").unwrap());
}

#[test]
fn a_member_is_never_written_outside_the_folder() {
    let shell = Shell::new();
    for name in [b"../INNS", b"C:\\INNS"] {
        let mut bytes = shell.read(SAV);
        let at = bytes.windows(7).position(|window| window == b"INN.STO").unwrap();
        bytes[at..at + 7].copy_from_slice(name);
        shell.write("odd.sav", bytes);
        let ran = shell.run("extract odd.sav -o box/out");
        assert!(ran.status == 0 && ran.stderr.contains("could not name a file"), "{ran:?}");
        assert_eq!(shell.path("box").read_dir().unwrap().count(), 1);
        assert_eq!(shell.path("box/out").read_dir().unwrap().count(), 2);
        std::fs::remove_dir_all(shell.path("box")).unwrap();
    }
}

//! ERF archives: listing, editing and extracting.

use std::fs;

use candlekeep::aurora::{Are, Erf, ErfKind, ErfVersion};
use candlekeep::{Archive, ArchiveMut, ErrorKind, Format};

use crate::build::erf::{ARE, GFF, TXT, erf};
use crate::build::keep::NOTES;
use crate::fixtures::{bytes, open};
use crate::support::{changed_bytes, reread};

fn contents(archive: &Erf) -> Vec<(String, Vec<u8>)> {
    archive.members().iter().map(|member| (member.name.clone(), archive.read(member).unwrap())).collect()
}

fn names(archive: &Erf) -> Vec<String> {
    archive.members().into_iter().map(|member| member.name).collect()
}

#[test]
fn both_versions_are_read_and_written_identical() {
    let member = |name: &str| (name.to_owned(), if name.ends_with("txt") { NOTES.to_vec() } else { bytes(name) });
    let cases: [(&str, &[&str]); 2] = [
        ("keep.mod", &["keep.are", "keep.git", "keep.gic", "notes.txt"]),
        ("keep.erf", &["keep.are", "notes_on_the_border_keep.txt"]),
    ];
    for (name, members) in cases {
        for archive in [open::<Erf>(name), Erf::from_bytes(&bytes(name)).unwrap()] {
            assert!(contents(&archive).into_iter().eq(members.iter().copied().map(member)), "{name}");
            assert_eq!(archive.members().last().unwrap().size, Some(NOTES.len() as u64));
            assert_eq!(archive.load::<Are>("KEEP.ARE").unwrap().width(), Some(4));
            assert!(archive.to_bytes().unwrap() == bytes(name), "{name}");
        }
    }
}

#[test]
fn edits_give_the_file_that_the_toolset_would_write() {
    let mut archive: Erf = open("keep.erf");
    archive.insert("Readme.TXT", b"new".into()).unwrap();
    archive.insert("NOTES_on_the_border_keep.txt", b"shorter".into()).unwrap();
    archive.remove("keep.are").unwrap();
    let expected = erf("ERF V1.1", 0, &[("notes_on_the_border_keep", TXT, b"shorter"), ("readme", TXT, b"new")]);
    assert_eq!(archive.to_bytes().unwrap(), expected);
    assert_eq!(archive.remove("keep.are").unwrap_err().kind(), ErrorKind::NotFound);
}

#[test]
fn edits_of_a_module_with_spare_bytes_keep_the_other_members() {
    let mut module: Erf = open("keep.mod");
    module.insert("notes.txt", NOTES.to_ascii_uppercase()).unwrap();
    let changed = changed_bytes(&bytes("keep.mod"), &module.to_bytes().unwrap());
    assert_eq!(changed[0], bytes("keep.mod").len() - NOTES.len() + 1);

    let mut expected = contents(&module);
    module.remove("keep.git").unwrap();
    expected.remove(1);
    for (name, data) in [("empty.nss", &b""[..]), ("sixteen_bytes_xx.2da", b"2DA")] {
        module.insert(name, data.into()).unwrap();
        expected.push((name.to_owned(), data.into()));
    }
    assert!(contents(&reread(&module)) == expected);
}

#[test]
fn a_new_archive_has_the_tag_of_its_kind_and_the_names_of_its_version() {
    let kinds = [(ErfKind::Export, "ERF"), (ErfKind::Module, "MOD"), (ErfKind::Hak, "HAK"), (ErfKind::Save, "SAV")];
    for (kind, tag) in kinds {
        for (version, number, limit) in [(ErfVersion::V1_0, "V1.0", 16), (ErfVersion::V1_1, "V1.1", 32)] {
            let mut archive = Erf::new(kind, version);
            assert_eq!(reread(&archive).members(), []);
            let longest = format!("{}.txt", "a".repeat(limit));
            archive.insert(&longest, NOTES.into()).unwrap();
            for bad in [&format!("a{longest}"), "no_extension", "a.unheard"] {
                assert_eq!(archive.insert(bad, Vec::new()).unwrap_err().kind(), ErrorKind::DoesNotFit, "{bad}");
            }
            assert!(archive.to_bytes().unwrap().starts_with(format!("{tag} {number}").as_bytes()));
            assert_eq!(contents(&reread(&archive)), [(longest, NOTES.to_vec())]);
        }
    }
}

#[test]
fn a_type_with_no_extension_shows_as_its_number() {
    let mut archive = Erf::from_bytes(&erf("HAK V1.0", 0, &[("a", 4321, b"1"), ("b", GFF, b"2")])).unwrap();
    archive.insert("c.4321", b"3".into()).unwrap();
    assert_eq!(names(&reread(&archive)), ["a.4321", "b.gff", "c.4321"]);
}

#[test]
fn opening_reads_only_the_index() {
    let folder = tempfile::tempdir().unwrap();
    let (path, whole) = (folder.path().join("cut.mod"), bytes("keep.mod"));
    fs::write(&path, &whole[..whole.len() - 1]).unwrap();
    let module = Erf::open(&path).unwrap();
    assert_eq!(names(&module), ["keep.are", "keep.git", "keep.gic", "notes.txt"]);
    assert!(module.get("keep.git").unwrap() == bytes("keep.git"));
    let error = module.get("notes.txt").unwrap_err();
    assert_eq!((error.kind(), error.file()), (ErrorKind::OutOfBounds, Some(&*path.join("notes.txt"))));
    assert_eq!(module.to_bytes().unwrap_err().kind(), ErrorKind::OutOfBounds);
}

#[test]
fn an_open_archive_can_be_saved_over_its_own_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("keep.mod");
    fs::write(&path, bytes("keep.mod")).unwrap();
    let mut module = Erf::open(&path).unwrap();
    module.save(&path).unwrap();
    module.remove("keep.are").unwrap();
    module.save(&path).unwrap();
    assert_eq!(Erf::open(&path).unwrap().get("notes.txt").unwrap(), NOTES);
}

fn awkward() -> Vec<u8> {
    let members: [(_, _, &[u8]); 6] = [
        ("twin", TXT, b"0"),
        ("TWIN", TXT, b"1"),
        ("", TXT, b"2"),
        ("../x", TXT, b"3"),
        (r"C:\x", TXT, b"4"),
        ("twin", ARE, b"5"),
    ];
    erf("HAK V1.0", 0, &members)
}

#[test]
fn awkward_names_are_listed_and_kept() {
    let mut archive = Erf::from_bytes(&awkward()).unwrap();
    assert_eq!(names(&archive), ["twin.txt", "TWIN.txt", ".txt", "../x.txt", r"C:\x.txt", "twin.are"]);
    assert_eq!(archive.get("TWIN.txt").unwrap(), b"0");
    assert_eq!(archive.to_bytes().unwrap(), awkward());
    let before = contents(&archive);
    archive.insert("more.txt", b"6".into()).unwrap();
    assert_eq!(contents(&reread(&archive))[..6], before);
}

#[test]
fn awkward_names_are_extracted_inside_the_folder() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("out");
    let archive = Erf::from_bytes(&awkward()).unwrap();
    let extracted: Vec<_> =
        archive.extract(&archive.members(), &folder).unwrap().into_iter().map(Result::unwrap).collect();
    assert_eq!(extracted.iter().map(|one| one.is_renamed).collect::<Vec<_>>(), [false, true, true, true, true, false]);
    for (position, one) in extracted.iter().enumerate() {
        assert_eq!(one.path.parent(), Some(&*folder));
        assert_eq!(fs::read_to_string(&one.path).unwrap(), position.to_string());
    }
    assert_eq!([parent.path(), &folder].map(|path| fs::read_dir(path).unwrap().count()), [1, 6]);
}

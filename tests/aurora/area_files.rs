//! An area's three files, kept together.

use std::fs;
use std::path::Path;

use candlekeep::aurora::InstanceKind::{self, Placeable};
use candlekeep::aurora::{Are, AreaFiles, Erf, Gender, Language, Struct};
use candlekeep::{Archive, ArchiveMut, ErrorKind, Format};

use crate::fixtures::{bytes, open, path};
use crate::support::{list_mut, reread, text};

fn keep() -> AreaFiles {
    AreaFiles::open(path("keep.git")).unwrap()
}

/// Each placeable as `tag: comment`.
fn placeables(area: &AreaFiles) -> Vec<String> {
    let line = |(index, instance): (usize, candlekeep::aurora::Instance<&Struct>)| {
        let comment = area.comment(Placeable, index).unwrap();
        let [tag, comment] = [instance.tag(), comment.text()].map(|text| text.unwrap().as_bytes().escape_ascii());
        format!("{tag}: {comment}")
    };
    area.git.instances(Placeable).enumerate().map(line).collect()
}

fn names_in(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn each_comment_stays_with_its_object() {
    let mut area = keep();
    let removed = area.remove_instance(Placeable, 1).unwrap();
    assert_eq!(removed.get("Tag").unwrap().as_string(), Some(&text("Anvil")));
    assert_eq!(area.remove_instance(Placeable, 2), None);
    area.add_instance(Placeable, text("Is empty.")).unwrap().set_tag(text("Barrel")).unwrap();

    let mut module: Erf = open("keep.mod");
    area.store(&mut module, "keep").unwrap();
    let read = AreaFiles::load(&reread(&module), "KEEP").unwrap();
    assert_eq!(placeables(&read), ["Chest: Holds the pay.", "Well: Has run dry.", "Barrel: Is empty."]);
    assert_eq!(module.members().len(), 4);
}

#[test]
fn a_gic_that_has_fallen_behind_catches_up() {
    let mut area = keep();
    list_mut(area.gic.as_mut().unwrap().as_mut(), "Placeable List").truncate(1);
    area.add_instance(Placeable, text("Is empty.")).unwrap().set_tag(text("Barrel")).unwrap();
    assert_eq!(placeables(&area), ["Chest: Holds the pay.", "Anvil: ", "Well: ", "Barrel: Is empty."]);
}

#[test]
fn the_gic_may_be_missing_but_not_the_git() {
    let mut module: Erf = open("keep.mod");
    assert_eq!(AreaFiles::load(&module, "keep").unwrap(), keep());
    module.remove("keep.gic").unwrap();
    let mut area = AreaFiles::load(&module, "keep").unwrap();
    area.add_instance(Placeable, text("Dropped.")).unwrap();
    assert_eq!((area.gic.is_none(), area.git.instances(Placeable).len()), (true, 4));
    module.remove("keep.git").unwrap();
    assert_eq!(AreaFiles::load(&module, "keep").unwrap_err().kind(), ErrorKind::NotFound);
}

#[test]
fn files_are_found_and_replaced_in_any_letter_case() {
    let folder = tempfile::tempdir().unwrap();
    let names = ["Keep.ARE", "keep.GIT", "keep.gic"];
    for name in names {
        fs::write(folder.path().join(name), bytes(&name.to_lowercase())).unwrap();
    }
    let area = AreaFiles::open(folder.path().join("keep.gic")).unwrap();
    assert_eq!(area, keep());
    area.save(folder.path().join("keep.gic")).unwrap();
    assert_eq!(names_in(folder.path()), names);
    assert!(fs::read(folder.path().join("keep.GIT")).unwrap() == bytes("keep.git"));
}

#[test]
fn new_files_take_the_letter_case_of_the_path() {
    let folder = tempfile::tempdir().unwrap();
    keep().save(folder.path().join("KEEP.ARE")).unwrap();
    keep().save(folder.path().join("ruin.Git")).unwrap();
    assert_eq!(names_in(folder.path()), ["KEEP.ARE", "KEEP.GIC", "KEEP.GIT", "ruin.Git", "ruin.are", "ruin.gic"]);
}

#[test]
fn a_new_area_has_what_the_toolset_writes() {
    let folder = tempfile::tempdir().unwrap();
    AreaFiles::new("crypt", "tdc01", 5, 2).unwrap().save(folder.path().join("crypt.are")).unwrap();
    let area = AreaFiles::open(folder.path().join("crypt.are")).unwrap();
    assert_eq!((area.are.width(), area.are.height(), area.are.tiles().len()), (Some(5), Some(2), 10));
    assert_eq!((area.are.resref(), area.are.tileset()), (Some(&text("crypt")), Some(&text("tdc01"))));
    assert_eq!((area.are.id(), area.are.creator_id(), area.are.version()), (Some(-1), Some(-1), Some(1)));
    assert_eq!(area.are.shown_name(Language::ENGLISH, Gender::Masculine).unwrap(), "crypt");

    let assert_alike = |new: &Struct, model: &Struct| {
        assert_eq!(new.id, model.id);
        for field in model.fields.iter().filter(|field| field.label != "TileBrdrDisabled" && field.label != "VarTable")
        {
            let found = new.fields.iter().find(|other| other.label == field.label);
            assert_eq!(found.map(|found| found.value.type_name()), Some(field.value.type_name()), "{:?}", field.label);
        }
    };
    let model = keep();
    assert_alike(area.are.as_ref(), model.are.as_ref());
    assert_alike(area.are.tile(4, 1).unwrap().0, model.are.tile(0, 0).unwrap().0);
    assert_alike(area.git.as_ref(), model.git.as_ref());
    assert_alike(area.git.properties().unwrap().0, model.git.properties().unwrap().0);
    assert_alike(area.gic.unwrap().as_ref(), model.gic.unwrap().as_ref());
    assert_eq!(Are::open(folder.path().join("crypt.are")).unwrap().0.file_type.as_bytes(), b"ARE ");
}

#[test]
fn a_new_instance_and_its_comment_have_the_struct_id_of_their_kind() {
    let mut area = AreaFiles::new("crypt", "tdc01", 1, 1).unwrap();
    for (&kind, id) in InstanceKind::ALL.iter().zip([4, 8, 7, 0, 6, 11, 1, 5, 9]) {
        assert_eq!(area.add_instance(kind, text("New.")).unwrap().as_ref().id, id);
        assert_eq!(area.comment(kind, 0).unwrap().0.id, id);
    }
}

#[test]
fn a_new_area_must_fit_the_game() {
    let cases = [("a", "b", 0, 1), ("a", "b", 1, 33), ("seventeen_letters", "b", 1, 1), ("a", "łąka", 1, 1)];
    for (resref, tileset, width, height) in cases.into_iter().chain([("", "b", 1, 1), ("a", "", 1, 1)]) {
        assert_eq!(AreaFiles::new(resref, tileset, width, height).unwrap_err().kind(), ErrorKind::DoesNotFit);
    }
}

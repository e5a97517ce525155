//! Building an area: objects from their blueprints, and the areas of a module.

use candlekeep::aurora::{AreaFiles, Erf, Gff, InstanceKind, Struct, Value};
use candlekeep::check::{Context, Module, check};
use candlekeep::{Archive, ArchiveMut, ErrorKind, Format};

use crate::support::module::{gff, keep, resref, structure};
use crate::support::{corpus, refused, text};

fn with_blueprints() -> Erf {
    let mut module = keep();
    let holding =
        |name| Value::List(vec![structure(0, [("InventoryRes", resref(name)), ("Repos_PosX", Value::Word(3))])]);
    let chest = [
        ("TemplateResRef", resref("chest")),
        ("Appearance", Value::Dword(7)),
        ("ItemList", holding("ring")),
        ("PaletteID", Value::Byte(6)),
        ("Comment", Value::String(text("Holds a ring."))),
    ];
    module.store("chest.utp", &gff("UTP ", chest)).unwrap();
    module.store("ring.uti", &gff("UTI ", [("TemplateResRef", resref("ring")), ("Cost", Value::Dword(90))])).unwrap();
    module.store("empty.utp", &gff("UTP ", [("ItemList", holding("absent"))])).unwrap();
    module.store("bag.uti", &gff("UTI ", [("ItemList", holding("bag"))])).unwrap();
    module.store("trap.utt", &gff("UTT ", [("Type", Value::Int(2))])).unwrap();
    module
}

fn labels(structure: &Struct) -> Vec<String> {
    structure.fields.iter().map(|field| field.label.to_string()).collect()
}

#[test]
fn an_object_has_its_blueprints_fields_and_items() {
    let module = with_blueprints();
    let mut area = AreaFiles::load(&module, "keep").unwrap();
    let chest = area
        .place("CHEST.utp", [1.0, 2.0, 3.0], &[&Erf::from_bytes(&keep().to_bytes().unwrap()).unwrap(), &module])
        .unwrap();
    assert_eq!((chest.position(), chest.as_ref().id), (Some([1.0, 2.0, 3.0]), 9));
    assert_eq!(labels(chest.as_ref()), ["TemplateResRef", "Appearance", "ItemList", "X", "Y", "Z", "Bearing"]);
    let ring = &chest.as_ref().list("ItemList")[0];
    assert_eq!(
        [ring.get("Cost"), ring.get("Repos_PosX"), ring.get("InventoryRes")],
        [Some(&Value::Dword(90)), Some(&Value::Word(3)), None]
    );
    let comments = area.gic.as_ref().unwrap().0.root.list("Placeable List");
    assert_eq!(comments[3].get("Comment"), Some(&Value::String(text("Holds a ring."))));

    let mut trap = area.place("trap.utt", [10.0, 10.0, 0.0], &[&module]).unwrap();
    assert_eq!((trap.kind(), trap.outline()[0]), (InstanceKind::Trigger, [9.0, 9.0, 0.0]));
    let corners = [[8.0, 8.0, 0.0], [14.0, 8.0, 0.0], [8.0, 12.0, 1.0]];
    trap.set_outline(&corners).unwrap();
    assert_eq!(trap.outline(), corners);
}

#[test]
fn a_blueprint_that_cannot_be_placed_changes_nothing() {
    let module = with_blueprints();
    let mut area = AreaFiles::load(&module, "keep").unwrap();
    let before = area.clone();
    for (name, kind, words) in [
        ("absent.utc", ErrorKind::NotFound, "absent.utc"),
        ("empty.utp", ErrorKind::NotFound, "absent.uti"),
        ("bag.uti", ErrorKind::LimitExceeded, "deep"),
        ("keep.are", ErrorKind::WrongFormat, "no blueprint"),
    ] {
        refused(area.place(name, [0.0; 3], &[&module]), kind, words);
    }
    assert!(area == before);
}

#[test]
fn areas_come_and_go_with_the_list() {
    let mut module = keep();
    module.add_area("crypt", &AreaFiles::new("other", "tdc01", 2, 2).unwrap()).unwrap();
    module.rename_area("KEEP", "castle").unwrap();
    assert_eq!(module.areas().unwrap(), ["castle", "crypt"]);
    let ifo: Gff = module.load("module.ifo").unwrap();
    assert_eq!(ifo.root.get("Mod_Entry_Area"), Some(&resref("castle")));
    assert!(module.get("castle.git").unwrap() == keep().get("keep.git").unwrap() && !module.contains("keep.gic"));
    for name in ["castle", "crypt"] {
        assert_eq!(AreaFiles::load(&module, name).unwrap().are.0.root.get("ResRef"), Some(&resref(name)));
    }
    let (known, mut context) = (Module::in_archive(&module), Context::default());
    context.module = known.as_ref();
    assert_eq!(check(&ifo.into(), &context), []);

    let before = module.to_bytes().unwrap();
    refused(module.remove_area("castle"), ErrorKind::DoesNotFit, "starts in");
    refused(module.remove_area("keep"), ErrorKind::NotFound, "no area");
    refused(module.rename_area("crypt", "Castle"), ErrorKind::DoesNotFit, "another area");
    refused(module.rename_area("crypt", "seventeen_letters"), ErrorKind::DoesNotFit, "16");
    assert!(module.to_bytes().unwrap() == before);
    module.remove_area("Crypt").unwrap();
    assert!(module.areas().unwrap() == ["castle"] && !module.contains("crypt.are") && !module.contains("crypt.git"));
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn a_real_blueprint_gets_the_fields_that_the_toolset_gave_it() {
    let module = Erf::open(corpus::path("aurora/nwn-module-boilerplate/module.mod")).unwrap();
    let mut compared = 0;
    for name in module.areas().unwrap() {
        let real = AreaFiles::load(&module, &name).unwrap();
        for (kind, extension) in
            [(InstanceKind::Placeable, "utp"), (InstanceKind::Creature, "utc"), (InstanceKind::Waypoint, "utw")]
        {
            for theirs in real.git.instances(kind) {
                let (mut area, file) = (real.clone(), format!("{}.{extension}", theirs.template().unwrap()));
                let Ok(ours) = area.place(&file, [0.0; 3], &[&module]) else { continue };
                let mut lacking = labels(theirs.as_ref());
                lacking.retain(|label| ours.as_ref().get(label).is_none() && label != "Comment");
                assert!(lacking.is_empty(), "{name} {file}: {lacking:?}");
                compared += 1;
            }
        }
    }
    assert!(compared > 0);
}

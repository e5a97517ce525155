//! Real files, from the folder in `CANDLEKEEP_CORPUS`. Run these tests with `--ignored`.

use std::f32::consts::FRAC_PI_2;
use std::fs;
use std::path::PathBuf;

use candlekeep::aurora::tables::*;
use candlekeep::aurora::{Are, AreaFiles, AreaFlags, Erf, Gender, Gff, InstanceKind, Language, TileOrientation, Value};
use candlekeep::{Archive, ArchiveMut, Format, StrRef};

use crate::random::assert_edits_read_back;
use crate::support::{reread, rgb, text, without_layout};

fn path(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("CANDLEKEEP_CORPUS").expect("CANDLEKEEP_CORPUS is not set")).join(name)
}

fn files(is_wanted: fn(&[u8]) -> bool) -> Vec<(String, Vec<u8>)> {
    let entries = walkdir::WalkDir::new(path("aurora")).sort_by_file_name().into_iter().map(Result::unwrap);
    let files = entries.filter(|entry| entry.path().is_file());
    let files = files.map(|entry| (entry.path().display().to_string(), fs::read(entry.path()).unwrap()));
    let found: Vec<_> = files.filter(|(_, bytes)| is_wanted(bytes)).collect();
    assert!(!found.is_empty(), "the corpus has no such files");
    found
}

fn is_gff(bytes: &[u8]) -> bool {
    bytes.get(4..8) == Some(b"V3.2")
}

/// The loose GFF files, and those in archives.
fn gff_files() -> Vec<(String, Vec<u8>)> {
    let mut found = files(is_gff);
    for (name, bytes) in files(Erf::recognizes) {
        let archive = Erf::from_bytes(&bytes).unwrap();
        let members = archive.members().into_iter();
        found.extend(members.map(|member| (format!("{name}/{}", member.name), archive.read(&member).unwrap())));
    }
    found.retain(|(_, bytes)| is_gff(bytes));
    found
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn every_gff_is_identical_and_survives_edits() {
    for (name, bytes) in gff_files() {
        let gff = Gff::from_bytes(&bytes).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert!(gff.to_bytes().unwrap() == bytes, "{name}");
        assert_edits_read_back(&gff, &name, 4);
    }
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn every_erf_is_identical_and_survives_edits() {
    let contents = |archive: &Erf| -> Vec<_> {
        archive.members().iter().map(|member| (member.name.clone(), archive.read(member).unwrap())).collect()
    };
    for (name, bytes) in files(Erf::recognizes) {
        let mut archive = Erf::open(&name).unwrap();
        assert!(archive.to_bytes().unwrap() == bytes, "{name}");
        let mut expected = contents(&archive);
        archive.remove(&expected.remove(0).0).unwrap();
        archive.insert("added.txt", b"new".into()).unwrap();
        expected.push(("added.txt".into(), b"new".into()));
        assert!(contents(&reread(&archive)) == expected, "{name}");
    }
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn a_fresh_layout_is_the_toolsets_own() {
    for name in ["aurora/rollnw/test_area.are", "aurora/RDO/tobdisttemple.git", "aurora/rollnw/test_area.gic"] {
        let fresh = without_layout(&Gff::open(path(name)).unwrap());
        assert!(fresh.to_bytes().unwrap() == fs::read(path(name)).unwrap(), "{name}");
    }
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn the_views_give_real_values() {
    let are = Are::open(path("aurora/nwn.py/area001.are")).unwrap();
    assert_eq!(are.shown_name(Language::ENGLISH, Gender::Masculine).unwrap(), "Area 001");
    assert_eq!((are.tileset(), are.flags()), (Some(&text("tin01")), Some(AreaFlags::INTERIOR)));
    assert_eq!((are.moon_ambient_color(), are.moon_fog_amount()), (Some(rgb(60, 60, 60)), Some(5)));
    let tile = are.tile(1, 0).unwrap();
    assert_eq!((tile.tile_id(), tile.orientation()), (Some(107), Some(TileOrientation::THREE_QUARTER_TURN)));
    assert_eq!((tile.source_light_1(), tile.animation_loop_3()), (Some(3), Some(true)));

    let area = AreaFiles::open(path("aurora/rollnw/test_area.are")).unwrap();
    let templates = ["test_creature", "nw_door_ttr_01", "nw_curst", "nw_cloth027", "batcriesflaps"];
    let templates =
        templates.iter().chain(&["nw_storgenral002", "x0_hench_trigger", "x2_wp_behexit", "plc_arrowcorpse"]);
    for (&kind, template) in InstanceKind::ALL.iter().zip(templates) {
        let instance = area.git.instances(kind).next().unwrap();
        assert_eq!((instance.template(), instance.as_ref().id), (Some(&text(template)), kind.struct_id()));
        assert!(instance.tag().is_some() && instance.position().is_some(), "{kind:?}");
    }
    let first = |kind| area.git.instances(kind).next().unwrap();
    assert_eq!(first(InstanceKind::Door).position(), Some([83.38, 65.1, 0.0]));
    assert_eq!(
        [InstanceKind::Creature, InstanceKind::Placeable].map(|kind| first(kind).facing()),
        [Some(FRAC_PI_2); 2]
    );
    assert_eq!([InstanceKind::Trigger, InstanceKind::Encounter].map(|kind| first(kind).outline().len()), [3, 4]);
    assert_eq!(area.comment(InstanceKind::Store, 0).unwrap().text(), Some(&text("Chapter 2")));

    let sequel = AreaFiles::open(path("aurora/ALFA-017-Amn/corin's house.gic")).unwrap();
    assert_eq!((sequel.are.tag(), sequel.are.tileset()), (Some(&text("CorinsHouse")), None));
    let kotor = Gff::open(path("aurora/PyKotor/test.gff")).unwrap();
    assert_eq!(
        [kotor.root.get("int8"), kotor.root.get("int16")],
        [Some(&Value::Char(-127)), Some(&Value::Short(i16::MIN))]
    );
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn every_row_of_the_eight_tables_is_read() {
    fn all<R: Row>(tables: &Tables) -> Vec<R> {
        (0..tables.table::<R>().unwrap().len() as i32).map(|index| tables.row(index).unwrap()).collect()
    }
    let tables = Tables::open(path("aurora/eet-2da")).unwrap();
    assert_eq!(all::<Environment>(&tables)[0].sun_fog_color, Some(rgb(104, 126, 145)));
    assert_eq!(all::<Skybox>(&tables)[1].dusk.as_deref(), Some("Skyd_001"));
    assert_eq!(all::<LoadScreen>(&tables)[63].image.as_deref(), Some("LS_TTR_01"));
    assert_eq!(all::<PvpSetting>(&tables)[1].name, Some(StrRef(8018)));
    assert_eq!(all::<LightColor>(&tables)[6].color, Some([1.9, 1.9, 1.0]));
    assert_eq!(all::<AmbientSound>(&tables)[1].resource.as_deref(), Some("al_pl_whispersm"));
    assert_eq!(all::<AmbientMusic>(&tables)[34].stingers[0].as_deref(), Some("mus_sbat_rural1"));
    assert_eq!(all::<SoundEax>(&tables)[1].label.as_deref(), Some("EAX30_PRESET_PADDEDCELL"));
    assert_eq!(tables.source_light(3).unwrap().unwrap().label.as_deref(), Some("PaleYellow"));
    let rural = AreaFiles::new("farm", "ttr01", 2, 2).unwrap();
    assert_eq!(tables.load_screens(&rural.are).unwrap().len(), 13);
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn a_lighting_scheme_gives_what_the_toolset_gave() {
    let tables = Tables::open(path("aurora/eet-2da")).unwrap();
    let real = Are::open(path("aurora/nwn.py/area001.are")).unwrap();
    let mut are = real.clone();
    tables.apply_lighting_scheme(&mut are, 0).unwrap();
    assert_eq!(are.moon_diffuse_color(), Some(rgb(100, 100, 200)));
    tables.apply_lighting_scheme(&mut are, 12).unwrap();
    assert_eq!(are, real);
}

#[cfg(feature = "serde")]
mod json {
    use super::*;
    use crate::json::{build, dump, unordered, values};

    #[test]
    #[ignore = "needs CANDLEKEEP_CORPUS"]
    fn the_tools_own_json_has_the_same_values() {
        let gff = Gff::open(path("aurora/nwn.py/area001.are")).unwrap();
        let theirs = fs::read_to_string(path("aurora-json/nwn.py/area001.are.json")).unwrap();
        assert_eq!(unordered(&gff), values(&theirs));
        assert_eq!(unordered(&reread(&build(&theirs))), unordered(&gff));
    }

    #[test]
    #[ignore = "needs CANDLEKEEP_CORPUS"]
    fn every_gff_builds_identical_even_with_its_keys_sorted() {
        for (name, bytes) in gff_files() {
            let text = dump(&Gff::from_bytes(&bytes).unwrap(), true);
            assert!(build(&text).to_bytes().unwrap() == bytes, "{name}");
            assert!(build(values(&text).to_string()).to_bytes().unwrap() == bytes, "{name}, with its keys sorted");
        }
    }
}

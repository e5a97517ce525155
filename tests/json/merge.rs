//! Three-way merges: what survives, what is a conflict, and the properties of both.

use candlekeep::aurora::{Gff, Struct, Value};
use candlekeep::field::{self, Edit, MergeOptions, Merged, Side};
use candlekeep::{Area, Format, Resource};
use fastrand::Rng;

use crate::samples::{self, open};

/// `-PATH` removes.
fn edited(base: &Resource, edits: &[&str]) -> Resource {
    let edit =
        |text: &&str| text.strip_prefix('-').map_or_else(|| text.parse().unwrap(), |it| Edit::remove(it).unwrap());
    field::edit(base, &edits.iter().map(edit).collect::<Vec<_>>(), None).unwrap()
}

fn merged(base: &Resource, ours: &Resource, theirs: &Resource) -> Merged {
    field::merge(base, ours, theirs, MergeOptions::default()).unwrap()
}

const SWORD: &str = r#"containers[0].items[]={"resref": "SW1H01"}"#;
const AXE: &str = r#"containers[0].items[]={"resref": "AX1H01"}"#;

#[test]
fn both_changes_survive() {
    type Lines<'a> = &'a [&'a str];
    let cases: &[(&str, Lines, Lines, Lines)] = &[
        (
            "keep.are",
            &["actors[0].position.x=1"],
            &["actors[0].position.y=2"],
            &["actors[0].position.x=1", "actors[0].position.y=2"],
        ),
        ("keep.are", &["actors[1].name=Bob"], &["-actors[0]"], &["actors[1].name=Bob", "-actors[0]"]),
        (
            "keep.are",
            &["actors[1].name=Bob"],
            &["actors[1].position.x=4"],
            &["actors[1].name=Bob", "actors[1].position.x=4"],
        ),
        ("keep.are", &[SWORD], &[AXE], &[SWORD, AXE]),
        ("keep.are", &[SWORD, "-actors[0]"], &[SWORD, AXE, "-actors[0]"], &[SWORD, AXE, "-actors[0]"]),
        (
            "save/BALDUR.GAM",
            &["party[0].creature.strength=19"],
            &["party[0].creature.wisdom=3"],
            &["party[0].creature.strength=19", "party[0].creature.wisdom=3"],
        ),
        (
            "aurora/keep.are",
            &["Tile_List[0].Tile_ID=101"],
            &["Tile_List[1].Tile_ID=100"],
            &["Tile_List[0].Tile_ID=101", "Tile_List[1].Tile_ID=100"],
        ),
        ("aurora/keep.are", &["Name.0=Hall"], &["Name.10=Sala"], &["Name.0=Hall", "Name.10=Sala"]),
        (
            "aurora/keep.git",
            &["Placeable List[2].X=1"],
            &["-Placeable List[0]"],
            &["Placeable List[2].X=1", "-Placeable List[0]"],
        ),
    ];
    for (name, ours, theirs, both) in cases {
        let base = open(name);
        let outcome = merged(&base, &edited(&base, ours), &edited(&base, theirs));
        assert_eq!(outcome.conflicts, [], "{ours:?}");
        assert_eq!(field::diff(&outcome.resource.unwrap(), &edited(&base, both), None), [], "{ours:?}");
    }
}

#[test]
fn what_does_not_go_together_is_a_conflict() {
    let cases: &[(&str, &[&str], &[&str], &str)] = &[
        ("sword.itm", &["price=1"], &["price=2"], "price"),
        ("sword.itm", &["flags[]=CURSED"], &["flags[]=SILVER"], "flags"),
        ("keep.are", &["actors[1].position.x=4"], &["-actors[1]"], "actors[1]"),
        ("keep.are", &[SWORD], &["-containers[0]"], "containers[0]"),
        ("keep.are", &["variables[NEW].value=1"], &["variables[new].value=2"], "variables["),
        (
            "sword.itm",
            &["abilities[0].effects[0].opcode=3"],
            &["abilities[0].effects[0].parameter_1=77"],
            "abilities[0].effects[0]",
        ),
        ("keep.are", &["-regions[0].outline[0]"], &["regions[0].outline[2].x=1"], "regions[0].outline"),
        ("aurora/keep.are", &["-Tile_List[0]"], &["Tile_List[5].Tile_ID=1"], "Tile_List"),
        ("aurora/keep.are", &[r#"Width={"type": "byte", "value": 4}"#], &["Width=5"], "Width"),
    ];
    for (name, ours, theirs, path) in cases {
        let base = open(name);
        let sides = [ours, theirs].map(|edits| edited(&base, edits));
        let outcome = merged(&base, &sides[0], &sides[1]);
        let conflicts = outcome.conflicts;
        assert!(
            outcome.resource.is_none() && conflicts.len() == 1 && conflicts[0].field.starts_with(path),
            "{path}: {conflicts:?}"
        );
        for (side, winner) in [Side::Ours, Side::Theirs].into_iter().zip(&sides) {
            let mut options = MergeOptions::default();
            options.prefer = Some(side);
            let won = field::merge(&base, &sides[0], &sides[1], options).unwrap().resource.unwrap();
            assert_eq!(field::diff(&won, winner, None), [], "{path}");
        }
    }
}

#[test]
fn the_lines_of_a_dialog_are_not_merged_once_they_have_moved() {
    let dialog = |lines: &[u32]| {
        let line = |number: &u32| {
            let mut line = Struct::new(0);
            line.set("Delay", Value::Dword(*number)).map(|()| line).unwrap()
        };
        let mut gff = Gff::new("DLG ".parse().unwrap());
        gff.root.set("EntryList", Value::List(lines.iter().map(line).collect())).unwrap();
        Resource::from(gff)
    };
    let base = dialog(&[1, 2, 3]);
    assert!(merged(&base, &dialog(&[7, 2, 3]), &dialog(&[1, 2, 3, 4])).resource == Some(dialog(&[7, 2, 3, 4])));
    assert!(merged(&base, &dialog(&[2, 3]), &dialog(&[1, 2, 3, 4])).resource.is_none());
    assert!(merged(&base, &dialog(&[1, 2, 3, 5]), &dialog(&[1, 2, 3, 4])).resource.is_none());
}

#[test]
fn an_unchanged_side_gives_the_other() {
    let all: Vec<Resource> = samples::all().into_iter().map(|sample| sample.resource).collect();
    let mut pairs = 0;
    for (base, other) in all.iter().flat_map(|base| all.iter().map(move |other| (base, other))) {
        // Files of two formats are an error.
        let Ok(outcome) = field::merge(base, base, other, MergeOptions::default()) else { continue };
        for outcome in [outcome, merged(base, other, base), merged(base, other, other)] {
            assert_eq!(field::diff(&outcome.resource.unwrap(), other, None), []);
        }
        pairs += 1;
    }
    assert!(pairs > 2 * all.len());
}

/// Each record is left alone, or else changed, removed or followed by a new one, by one side.
/// Gives ours, theirs and both.
fn edit_apart<T: Clone>(records: &[T], rng: &mut Rng, change: impl Fn(&mut T, i16)) -> [Vec<T>; 3] {
    let mut lists: [Vec<T>; 3] = Default::default();
    for record in records {
        let (side, mut changed) = (rng.usize(..2), record.clone());
        change(&mut changed, rng.i16(..));
        let outcome = match rng.u8(..8) {
            0 => vec![],
            1 => vec![changed],
            2 => vec![record.clone(), changed],
            _ => vec![record.clone()],
        };
        lists[1 - side].push(record.clone());
        [side, 2].iter().for_each(|&at| lists[at].extend(outcome.clone()));
    }
    lists
}

/// How many of the merges were clean. None may be wrong.
fn merges_of_different_records(base: &Resource, rounds: u64) -> u64 {
    let is_clean = |seed: &u64| {
        let (mut rng, mut files) =
            (Rng::with_seed(seed + base.to_bytes().unwrap().len() as u64), [base.clone(), base.clone(), base.clone()]);
        match base {
            Resource::Area(area) => {
                let actors = edit_apart(&area.actors, &mut rng, |actor, x| actor.position.x = x);
                let containers = edit_apart(&area.containers, &mut rng, |it, x| it.position.y = x);
                for ((file, actors), containers) in files.iter_mut().zip(actors).zip(containers) {
                    let mut area = Area::try_from(base.clone()).unwrap();
                    (area.actors, area.containers) = (actors, containers);
                    *file = area.into();
                }
            }
            Resource::Gff(gff) => {
                let lists = edit_apart(gff.root.list("Placeable List"), &mut rng, |it, x| {
                    it.set("X", Value::Float(x.into())).unwrap()
                });
                for (file, list) in files.iter_mut().zip(lists) {
                    let mut gff = gff.clone();
                    gff.root.set("Placeable List", Value::List(list)).unwrap();
                    *file = gff.into();
                }
            }
            _ => unreachable!(),
        }
        let Some(outcome) = merged(base, &files[0], &files[1]).resource else { return false };
        let mut differences =
            field::diff(&Resource::from_bytes(&outcome.to_bytes().unwrap()).unwrap(), &files[2], None);
        differences.retain(|difference| !difference.to_string().starts_with('>'));
        assert_eq!(differences, [], "seed {seed}");
        true
    };
    (0..rounds).filter(is_clean).count() as u64
}

#[test]
fn edits_of_different_records_merge_to_both() {
    for name in ["keep.are", "aurora/keep.git"] {
        assert_eq!(merges_of_different_records(&open(name), 200), 200, "{name}");
    }
}

/// Real areas have rows of records that differ in one field, so some of these are in doubt.
#[test]
#[ignore = "needs real files in CANDLEKEEP_CORPUS"]
fn so_they_do_in_real_areas() {
    let folder = std::path::PathBuf::from(std::env::var_os("CANDLEKEEP_CORPUS").unwrap());
    let is_area = |file: &Resource| match file {
        Resource::Gff(gff) => gff.file_type == "GIT " && (1..200).contains(&gff.root.list("Placeable List").len()),
        other => matches!(other, Resource::Area(_)),
    };
    let areas: Vec<Resource> =
        samples::files_in(&folder).filter_map(|path| Resource::open(path).ok()).filter(is_area).collect();
    let clean: u64 = areas.iter().map(|area| merges_of_different_records(area, 1)).sum();
    println!("{clean} of {} are clean", areas.len());
    assert!(areas.len() >= 300 && clean as usize * 10 >= areas.len() * 9);
}

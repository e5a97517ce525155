//! The rules on Aurora areas.

use candlekeep::Format;
use candlekeep::aurora::tables::{AmbientMusic, Skybox, Tables};
use candlekeep::aurora::{AreaFiles, Gff, InstanceKind, Struct, TwoDa, Value};
use candlekeep::check::Context;

use crate::case::{Case, case, pair};
use crate::support::bytes::{put_u32, u32_at};

const MUSIC: &[u8] = b"2DA V2.0

  Description Resource      Stinger1 Stinger2 Stinger3
0 ****        ****          ****     ****     ****
1 61901       mus_ruralday1 ****     ****     ****
2 61902       mus_bat_city1 ****     ****     ****
";
const SKYBOXES: &[u8] = b"2DA V2.0\n\n  LABEL\n0 None\n1 Grass\n";

pub fn cases() -> Vec<Case> {
    let mut area = AreaFiles::new("crypt", "tdc01", 2, 2).unwrap();
    area.add_instance(InstanceKind::Placeable, "A chest.".parse().unwrap())
        .unwrap()
        .set_position([5.0, 5.0, 0.0])
        .unwrap();
    let (are, git, gic) = (&area.are, &area.git, area.gic.as_ref().unwrap());

    let mut tables = Tables::default();
    tables.insert::<AmbientMusic>(TwoDa::from_bytes(MUSIC).unwrap());
    tables.insert::<Skybox>(TwoDa::from_bytes(SKYBOXES).unwrap());
    let mut context = Context::default();
    (context.git, context.tables) = (Some(git), Some(&tables));
    let mut named = context;
    named.file_name = Some("CRYPT.ARE");

    let in_are = |code, field, values, set: fn(&mut candlekeep::aurora::Are, i32) -> candlekeep::Result<()>| {
        Case::new(code, field, pair(are, values, |are, value| set(are, value).unwrap()).map(|are| are.0), &context)
    };
    let in_git = |code, field, label, values: [i32; 2]| {
        let files =
            pair(git, values, |git, value| git.properties_mut().unwrap().0.set(label, Value::Int(value)).unwrap());
        Case::new(code, field, files.map(|git| git.0), &context)
    };
    let renamed = pair(are, ["tomb", "Crypt"], |are, name| are.set_resref(name.parse().unwrap()).unwrap());
    let comments = pair(&gic.0, [0, 1], |gic, count| placeables(gic).truncate(count));
    let mut trailing = git.to_bytes().unwrap();
    trailing.extend(b"left over");
    vec![
        in_are("out-of-range", "ChanceRain", [101, 100], |are, chance| {
            are.set_sun_fog_amount(30)?;
            are.set_rain_chance(chance)
        }),
        in_are("out-of-range", "Tile_List[3].Tile_Height", [-1, 0], |are, height| {
            are.tile_mut(1, 1).unwrap().set_height(height)
        }),
        in_git("out-of-range", "AreaProperties.AmbientSndDayVol", "AmbientSndDayVol", [128, 127]),
        case(
            "long-resref",
            "OnEnter",
            pair(are, ["seventeen_letters", "sixteen_letters_"], |are, name| {
                are.set_on_enter(name.parse().unwrap()).unwrap()
            })
            .map(|are| are.0),
        ),
        in_are("tile-count", "Tile_List", [3, 2], |are, width| are.set_width(width)),
        in_are("row-past-end", "SkyBox", [2, 1], |are, row| are.set_skybox(row)),
        in_git("row-past-end", "AreaProperties.MusicDay", "MusicDay", [3, 2]),
        in_git("battle-music", "AreaProperties.MusicBattle", "MusicBattle", [1, 2]),
        Case::new("resref-mismatch", "ResRef", renamed.map(|are| are.0), &named),
        Case::new("comments-out-of-step", "Placeable List", comments, &context),
        case("struct-id", "Placeable List[0].__struct_id", pair(&git.0, [8, 9], |git, id| placeables(git)[0].id = id)),
        case("stray-bytes", "__layout.file", [Gff::from_bytes(&trailing).unwrap(), git.0.clone()]),
        case("shared-struct", "__layout.structs", shared_struct()),
    ]
}

fn placeables(gff: &mut Gff) -> &mut Vec<Struct> {
    gff.root.get_mut("Placeable List").unwrap().as_list_mut().unwrap()
}

/// A list whose two elements are one struct in the file, and the same content in two structs.
fn shared_struct() -> [Gff; 2] {
    let mut gff = Gff::new("UTC ".parse().unwrap());
    gff.root.set("List", Value::List(vec![Struct::new(1); 2])).unwrap();
    let mut bytes = gff.to_bytes().unwrap();
    let (structs, list) = (u32_at(&bytes, 0x08), u32_at(&bytes, 0x30));
    put_u32(&mut bytes, list + 8, 1);
    // The third struct is then nobody's: cut it out, and move up the tables after it.
    bytes.drain(structs + 24..structs + 36);
    put_u32(&mut bytes, 0x0c, 2);
    for pointer in (0x10..=0x30).step_by(8) {
        let moved = u32_at(&bytes, pointer) - 12;
        put_u32(&mut bytes, pointer, moved);
    }
    [Gff::from_bytes(&bytes).unwrap(), gff]
}

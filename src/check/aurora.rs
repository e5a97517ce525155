//! The rules on Aurora files.

use std::ops::RangeInclusive;

use super::report::Report;
use super::rules::{
    BATTLE_MUSIC, COMMENTS_OUT_OF_STEP, LONG_RESREF, RESREF_MISMATCH, ROW_PAST_END, SHARED_STRUCT, STRAY_BYTES,
    STRUCT_ID, TILE_COUNT,
};
use super::{fields, layout, module};
use crate::aurora::tables::{
    AmbientMusic, AmbientSound, Environment, LightColor, LoadScreen, PvpSetting, Row, Skybox, SoundEax,
};
use crate::aurora::{
    AREA_EFFECTS, Are, Dialect, ENTRY_AREA, Gff, Gic, Git, InstanceKind, PROPERTIES, Struct, TILE_LIST, Tile,
    VARIABLES, Value,
};

type Ranges = &'static [(&'static [&'static str], RangeInclusive<i128>)];

const ARE_RANGES: Ranges = &[
    (&["ChanceLightning", "ChanceRain", "ChanceSnow", "ShadowOpacity"], 0..=100),
    (&["DayNightCycle", "IsNight", "MoonShadows", "SunShadows", "NoRest"], 0..=1),
    (&["WindPower"], 0..=2),
    (&["SkyBox"], 0..=255),
];
const TILE_RANGES: Ranges = &[
    (&["Tile_AnimLoop1", "Tile_AnimLoop2", "Tile_AnimLoop3"], 0..=1),
    (&["Tile_Orientation"], 0..=3),
    (&["Tile_SrcLight1", "Tile_SrcLight2"], 0..=15),
    (&["Tile_Height", "Tile_ID"], 0..=i32::MAX as i128),
];
const GIT_RANGES: Ranges = &[(&["CurrentWeather"], 0..=2), (&["WeatherStarted"], 0..=1)];
const PROPERTY_RANGES: Ranges = &[(&["AmbientSndDayVol", "AmbientSndNitVol"], 0..=127)];

pub(super) fn check(report: &mut Report<'_>, gff: &Gff) {
    let dialect = Dialect::of(&gff.root);
    match gff.file_type {
        // Its numbers and ids have other meanings, which nobody has written down.
        _ if dialect == Dialect::OldRepublic => {}
        file_type if file_type == Are::FILE_TYPE => are(report, &gff.root),
        file_type if file_type == Git::FILE_TYPE => git(report, &gff.root),
        file_type if file_type == Gic::FILE_TYPE => gic(report, &gff.root),
        _ => {}
    }
    match (dialect, &gff.file_type.0) {
        (Dialect::Neverwinter, b"ARE ") => fields::are(report, &gff.root),
        (Dialect::Neverwinter, b"GIT ") => fields::git(report, &gff.root),
        // The IFO of a saved party is a list of players, and no module.
        (_, b"IFO ") if gff.root.get("Mod_PlayerList").is_none() || gff.root.get(ENTRY_AREA).is_some() => {
            fields::ifo(report, &gff.root);
            module::areas(report, &gff.root);
        }
        _ => {}
    }
    let most = dialect.longest_resref();
    for (field, resref) in gff.resrefs_over(most) {
        report.add(LONG_RESREF, field, format_args!("{resref:?} is over {most} bytes long"));
    }
    report.add_if(
        gff.has_shared_structs(),
        SHARED_STRUCT,
        "__layout.structs",
        format_args!("two places point at one struct"),
    );
    for (table, size) in gff.stray_sizes() {
        report.add(STRAY_BYTES, format_args!("__layout.{table}"), format_args!("{size} bytes belong to nothing"));
    }
    layout::check(report, gff, "__layout");
}

fn are(report: &mut Report<'_>, root: &Struct) {
    let are = Are(root);
    ranges(report, root, ARE_RANGES);
    rows::<Environment>(report, root, &["LightingScheme"]);
    rows::<Skybox>(report, root, &["SkyBox"]);
    rows::<LoadScreen>(report, root, &["LoadScreenID"]);
    rows::<PvpSetting>(report, root, &["PlayerVsPlayer"]);

    let stem = report.context.file_name.map(|name| name.rsplit_once('.').map_or(name, |(stem, _)| stem));
    if let (Some(stem), Some(resref)) = (stem, are.resref()) {
        let differs = resref.to_string().to_lowercase() != stem.to_lowercase();
        report.add_if(
            differs,
            RESREF_MISMATCH,
            "ResRef",
            format_args!("it is {resref:?}, but the file is called {stem:?}"),
        );
    }
    // Later games have no such grid.
    if let (Some(width), Some(height), Some(_)) = (are.width(), are.height(), root.get(TILE_LIST)) {
        let tiles = are.tiles().len();
        let is_wrong = width < 0 || i64::from(width) * i64::from(height) != tiles as i64;
        report.add_if(is_wrong, TILE_COUNT, TILE_LIST, format_args!("there are {tiles} tiles for {width} by {height}"));
    }
    ids(report, root, TILE_LIST, Tile::STRUCT_ID);
    report.each(TILE_LIST, root.list(TILE_LIST), |report, tile| {
        ranges(report, tile, TILE_RANGES);
        rows::<LightColor>(report, tile, &["Tile_MainLight1", "Tile_MainLight2"]);
    });
}

fn git(report: &mut Report<'_>, root: &Struct) {
    ranges(report, root, GIT_RANGES);
    instance_ids(report, root);
    module::links(report, root);
    ids(report, root, AREA_EFFECTS, Git::AREA_EFFECT_ID);
    ids(report, root, VARIABLES, Git::VARIABLE_ID);
    let Some(properties) = root.get(PROPERTIES).and_then(Value::as_struct) else { return };
    report.within(PROPERTIES, |report| {
        if !is_sequel(root) {
            id(report, properties, Git::PROPERTIES_ID);
        }
        ranges(report, properties, PROPERTY_RANGES);
        rows::<AmbientSound>(report, properties, &["AmbientSndDay", "AmbientSndNight"]);
        rows::<AmbientMusic>(report, properties, &["MusicBattle", "MusicDay", "MusicNight"]);
        rows::<SoundEax>(report, properties, &["EnvAudio"]);

        let battle = report.context.tables.zip(Git(root).properties().and_then(|properties| properties.battle_music()));
        if let Some(music) = battle.and_then(|(tables, index)| tables.row::<AmbientMusic>(index).ok()?.resource) {
            let is_calm = !music.to_ascii_lowercase().starts_with("mus_bat_");
            report.add_if(is_calm, BATTLE_MUSIC, "MusicBattle", format_args!("{music:?} is no `mus_bat_` piece"));
        }
    });
}

fn gic(report: &mut Report<'_>, root: &Struct) {
    if !is_sequel(root) {
        instance_ids(report, root);
    }
    let Some(git) = report.context.git else { return };
    for &kind in InstanceKind::ALL {
        let (comments, instances) = (Gic(root).comments(kind).len(), git.instances(kind).len());
        let detail = format_args!("there are {comments} comments for the GIT's {instances} objects");
        report.add_if(comments != instances, COMMENTS_OUT_OF_STEP, kind.list_label(), detail);
    }
}

/// Whether it is from Neverwinter Nights 2, whose toolset gives comments and properties the id 0.
fn is_sequel(root: &Struct) -> bool {
    Dialect::of(root) == Dialect::Neverwinter2
}

fn instance_ids(report: &mut Report<'_>, root: &Struct) {
    InstanceKind::ALL.iter().for_each(|kind| ids(report, root, kind.list_label(), kind.struct_id()));
}

fn ids(report: &mut Report<'_>, parent: &Struct, list: &str, expected: u32) {
    report.each(list, parent.list(list), |report, element| id(report, element, expected));
}

fn id(report: &mut Report<'_>, structure: &Struct, expected: u32) {
    let detail = format_args!("it is {}, not {expected}", structure.id.cast_signed());
    report.add_if(structure.id != expected, STRUCT_ID, "__struct_id", detail);
}

fn integers<'a>(structure: &'a Struct, labels: &'a [&'a str]) -> impl Iterator<Item = (&'a str, i128)> {
    labels.iter().filter_map(|&label| Some((label, structure.get(label)?.as_integer()?)))
}

fn ranges(report: &mut Report<'_>, structure: &Struct, ranges: Ranges) {
    for (labels, range) in ranges {
        integers(structure, labels).for_each(|(label, value)| report.in_range(label, value, range));
    }
}

fn rows<R: Row>(report: &mut Report<'_>, structure: &Struct, labels: &[&str]) {
    let Some(count) = report.context.tables.and_then(|tables| tables.table::<R>()).map(|table| table.len()) else {
        return;
    };
    for (label, index) in integers(structure, labels) {
        let detail = format_args!("it is {index}, but {}.2da has {count} rows", R::TABLE);
        report.add_if(!(0..count as i128).contains(&index), ROW_PAST_END, label, detail);
    }
}

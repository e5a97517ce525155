//! The eight tables that an area's numbers point into.

use candlekeep::aurora::tables::*;
use candlekeep::aurora::{Are, Erf, Wind};
use candlekeep::{ErrorKind, Format, StrRef};

use crate::build::erf::{TWO_DA, erf};
use crate::fixtures::open;
use crate::support::{changed_fields, rgb, text};

/// The name of each table, and what follows its first two lines.
const FILES: [(&str, &str); 8] = [
    (
        "environment",
        "LABEL STRREF DAYNIGHT LIGHT_AMB_RED LIGHT_AMB_GREEN LIGHT_AMB_BLUE LIGHT_DIFF_RED LIGHT_DIFF_GREEN \
         LIGHT_DIFF_BLUE LIGHT_SHADOWS DARK_AMB_RED DARK_AMB_GREEN DARK_AMB_BLUE DARK_DIFF_RED DARK_DIFF_GREEN \
         DARK_DIFF_BLUE DARK_SHADOWS LIGHT_FOG_RED LIGHT_FOG_GREEN LIGHT_FOG_BLUE DARK_FOG_RED DARK_FOG_GREEN \
         DARK_FOG_BLUE LIGHT_FOG DARK_FOG MAIN1_COLOR1 MAIN1_COLOR2 MAIN1_COLOR3 MAIN1_COLOR4 MAIN2_COLOR1 \
         MAIN2_COLOR2 MAIN2_COLOR3 MAIN2_COLOR4 SECONDARY_COLOR1 SECONDARY_COLOR2 SECONDARY_COLOR3 SECONDARY_COLOR4 \
         WIND SNOW RAIN LIGHTNING SHADOW_ALPHA SKYBOX
         0 Dusk 900 light 101 102 103 104 105 106 0 107 108 109 110 111 112 1 113 114 115 116 117 118 14 15 \
           21 22 23 24 25 26 27 28 2 3 4 5 1 41 42 43 0.35 6
         1 Turning **** CYCLE
         2 Odd **** whenever
         3 Broken **** cycle 1 2 3 4 5 6 0 7 8 9 10 11 12 1 13 14 15 16 17 18 256
         4 Typo **** cycle 1 2 3O",
    ),
    ("skyboxes", "LABEL STRING_REF CYCLICAL DAWN DAY DUSK NIGHT\n0 None\n1 Clear 901 1 dawn day dusk night"),
    (
        "loadscreens",
        "Label ScriptingName BMPResRef TileSet StrRef\n0 Random\n1 UserDefined\n2 City1 CITY_1 ls_city1 TCN01 902
         3 Farm FARM ls_farm TTR01\n4 City2 CITY_2 ls_city2 tcn01",
    ),
    ("pvpsettings", "label value strref\n0 none 0 903\n1 party 0x11 904"),
    (
        "lightcolor",
        "RED GREEN BLUE LABEL TOOLSETRED TOOLSETBLUE TOOLSETGREEN\n0 0 0 0 Black 0 0 0
         1 0.6 1.2 2.0 Sky 0.1 0.3 0.2\n2 1.9 1.0 0.5 Flame 0.9 0.2 0.5",
    ),
    (
        "ambientsound",
        "Description Resource PresetInstance0 PresetInstance1 PresetInstance2 PresetInstance3 PresetInstance4 \
         PresetInstance5 PresetInstance6 PresetInstance7 DisplayName\n0 905 al_wind a b c d e f g h \"High wind\"",
    ),
    ("ambientmusic", "Description Resource Stinger1 Stinger2 Stinger3 DisplayName\n0 906 mus_bat_a a b c Fight"),
    ("soundeax", "Label Description\n0 Cave 907"),
];

fn tables() -> Tables {
    let files = FILES.map(|(name, body)| (name, format!("2DA V2.0\n\n{body}")));
    let members: Vec<_> = files.iter().map(|(name, file)| (*name, TWO_DA, file.as_bytes())).collect();
    Tables::load(&Erf::from_bytes(&erf("HAK V1.0", 0, &members)).unwrap()).unwrap()
}

fn some(text: &str) -> Option<String> {
    Some(text.to_owned())
}

#[test]
fn every_column_is_read() {
    let tables = tables();
    let scheme: Environment = tables.row(0).unwrap();
    assert_eq!((scheme.label, scheme.name, scheme.day_night), (some("Dusk"), Some(StrRef(900)), Some(DayNight::Day)));
    let lights = [[21, 22, 23, 24], [25, 26, 27, 28], [2, 3, 4, 5]].map(|row| row.map(Some));
    assert_eq!([scheme.main_lights_1, scheme.main_lights_2, scheme.source_lights], lights);

    let sky: Skybox = tables.row(1).unwrap();
    assert_eq!((sky.label, sky.name, sky.is_cyclical), (some("Clear"), Some(StrRef(901)), Some(true)));
    assert_eq!([sky.dawn, sky.day, sky.dusk, sky.night], ["dawn", "day", "dusk", "night"].map(some));

    let screen: LoadScreen = tables.row(2).unwrap();
    let texts = ["City1", "CITY_1", "ls_city1", "TCN01"].map(some);
    assert_eq!([screen.label, screen.scripting_name, screen.image, screen.tileset], texts);
    assert_eq!(screen.name, Some(StrRef(902)));

    let pvp: PvpSetting = tables.row(open::<Are>("keep.are").player_vs_player().unwrap()).unwrap();
    assert_eq!((pvp.label, pvp.value, pvp.name), (some("party"), Some(17), Some(StrRef(904))));

    let light: LightColor = tables.row(1).unwrap();
    assert_eq!((light.color, light.toolset_color), (Some([0.6, 1.2, 2.0]), Some([0.1, 0.2, 0.3])));

    let sound: AmbientSound = tables.row(0).unwrap();
    assert_eq!(
        (sound.name, sound.resource, sound.display_name),
        (Some(StrRef(905)), some("al_wind"), some("High wind"))
    );
    assert_eq!(sound.presets, ["a", "b", "c", "d", "e", "f", "g", "h"].map(some));

    let music: AmbientMusic = tables.row(0).unwrap();
    assert_eq!((music.name, music.resource, music.display_name), (Some(StrRef(906)), some("mus_bat_a"), some("Fight")));
    assert_eq!(music.stingers, ["a", "b", "c"].map(some));

    let echo: SoundEax = tables.row(0).unwrap();
    assert_eq!((echo.label, echo.name), (some("Cave"), Some(StrRef(907))));
}

#[test]
fn zero_means_no_light_and_no_sky() {
    let (tables, mut are) = (tables(), open::<Are>("keep.are"));
    assert_eq!((tables.main_light(0).unwrap(), tables.source_light(0).unwrap()), (None, None));
    assert_eq!(tables.main_light(1).unwrap().unwrap().label, some("Sky"));
    assert_eq!(tables.source_light(1).unwrap().unwrap().label, some("Flame"));
    assert_eq!(tables.skybox(&are).unwrap_err().kind(), ErrorKind::NotFound);
    for (row, label) in [(0, None), (1, some("Clear"))] {
        are.set_skybox(row).unwrap();
        assert_eq!(tables.skybox(&are).unwrap().and_then(|sky| sky.label), label);
    }
}

#[test]
fn load_screen_zero_means_any_of_the_tileset() {
    let cases: [(i32, &str, &[&str]); 3] =
        [(3, "tcn01", &["Farm"]), (0, "tcn01", &["City1", "City2"]), (0, "tdc01", &["City1", "Farm", "City2"])];
    let mut are: Are = open("keep.are");
    for (row, tileset, expected) in cases {
        are.set_load_screen(row).unwrap();
        are.set_tileset(text(tileset)).unwrap();
        let screens = tables().load_screens(&are).unwrap();
        assert_eq!(screens.into_iter().map(|screen| screen.label.unwrap()).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn a_lighting_scheme_sets_each_property_that_has_a_column() {
    let mut are: Are = open("keep.are");
    tables().apply_lighting_scheme(&mut are, 0).unwrap();
    let sun = [are.sun_ambient_color(), are.sun_diffuse_color(), are.sun_fog_color()];
    assert_eq!(sun, [rgb(101, 102, 103), rgb(104, 105, 106), rgb(113, 114, 115)].map(Some));
    let moon = [are.moon_ambient_color(), are.moon_diffuse_color(), are.moon_fog_color()];
    assert_eq!(moon, [rgb(107, 108, 109), rgb(110, 111, 112), rgb(116, 117, 118)].map(Some));
    assert_eq!((are.sun_shadows(), are.moon_shadows(), are.wind()), (Some(false), Some(true), Some(Wind::WEAK)));
    assert_eq!([are.sun_fog_amount(), are.moon_fog_amount(), are.shadow_opacity()], [14, 15, 35].map(Some));
    assert_eq!([are.snow_chance(), are.rain_chance(), are.lightning_chance()], [41, 42, 43].map(Some));
    assert_eq!([are.lighting_scheme(), are.skybox()], [0, 6].map(Some));
    assert_eq!([are.has_day_night_cycle(), are.is_night()], [Some(false); 2]);
}

#[test]
fn a_lighting_scheme_leaves_what_it_has_no_cell_for() {
    let original: Are = open("keep.are");
    let cases: [(i32, &[&str]); 2] = [(1, &["LightingScheme"]), (2, &["IsNight", "LightingScheme", "DayNightCycle"])];
    for (row, changed) in cases {
        let mut are = original.clone();
        tables().apply_lighting_scheme(&mut are, row).unwrap();
        assert_eq!(changed_fields(original.as_ref(), are.as_ref()), changed);
    }
}

#[test]
fn a_lighting_scheme_that_fails_changes_nothing() {
    let mut are: Are = open("keep.are");
    let kinds = [3, 4, 5, -1].map(|row| tables().apply_lighting_scheme(&mut are, row).unwrap_err().kind());
    assert_eq!(kinds, [ErrorKind::DoesNotFit, ErrorKind::Malformed, ErrorKind::NotFound, ErrorKind::NotFound]);
    assert_eq!(are, open("keep.are"));
    let message = tables().row::<Environment>(4).unwrap_err().to_string();
    assert!(["environment.2da", "[4]", "LIGHT_AMB_BLUE", "3O"].iter().all(|part| message.contains(part)), "{message}");
}

#[test]
fn a_folders_tables_win_over_those_they_extend() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("SoundEAX.2DA"), "2DA V2.0\n\nLabel\n0 Hall").unwrap();
    let found = Tables::open(folder.path()).unwrap();
    assert_eq!(found.row::<Skybox>(0).unwrap_err().kind(), ErrorKind::NotFound);
    let mut tables = tables();
    tables.extend(found);
    assert_eq!(tables.row::<SoundEax>(0).unwrap().label, some("Hall"));
    assert_eq!(tables.table::<Skybox>().unwrap().len(), 2);
    assert_eq!(Tables::open(folder.path().join("absent")).unwrap_err().kind(), ErrorKind::Io);
}

//! The view of an ARE file and its tiles.

use candlekeep::aurora::{
    Are, AreaFlags, Gender, Language, LocString, PlayerVsPlayer, Struct, Tile, TileLight, TileOrientation, Value, Wind,
};
use candlekeep::{ErrorKind, Format};

use crate::build::keep::TILE_HEIGHTS;
use crate::fixtures::{bytes, open};
use crate::support::{assert_accessors, changed_bytes, rgb, text};

#[test]
fn every_property_is_read_and_set() {
    let are: Are = open("keep.are");
    assert_accessors! {
        Are(are.as_ref());
        "ID": id == -1, set_id(4);
        "Creator_ID": creator_id == -1, set_creator_id(5);
        "Version": version == 17, set_version(18);
        "Tag": tag == text("TheKeep"), set_tag(text("Ruin"));
        "ResRef": resref == text("keep"), set_resref(text("ruin"));
        "Comments": comments == text("The first area of the module."), set_comments(text(""));
        "Flags": flags == AreaFlags::NATURAL, set_flags(AreaFlags::INTERIOR | AreaFlags::UNDERGROUND);
        "ModSpotCheck": spot_modifier == -2, set_spot_modifier(3);
        "ModListenCheck": listen_modifier == 5, set_listen_modifier(-4);
        "MoonAmbientColor": moon_ambient_color == rgb(0x10, 0x20, 0x30), set_moon_ambient_color(rgb(1, 2, 3));
        "MoonDiffuseColor": moon_diffuse_color == rgb(0x64, 0x65, 0xc8), set_moon_diffuse_color(rgb(1, 2, 3));
        "MoonFogAmount": moon_fog_amount == 9, set_moon_fog_amount(15);
        "MoonFogColor": moon_fog_color == rgb(0x32, 0x33, 0x64), set_moon_fog_color(rgb(1, 2, 3));
        "MoonShadows": moon_shadows == false, set_moon_shadows(true);
        "SunAmbientColor": sun_ambient_color == rgb(0x44, 0x55, 0x66), set_sun_ambient_color(rgb(1, 2, 3));
        "SunDiffuseColor": sun_diffuse_color == rgb(0xff, 0xee, 0xdd), set_sun_diffuse_color(rgb(1, 2, 3));
        "SunFogAmount": sun_fog_amount == 6, set_sun_fog_amount(0);
        "SunFogColor": sun_fog_color == rgb(0x68, 0x7e, 0x91), set_sun_fog_color(rgb(1, 2, 3));
        "SunShadows": sun_shadows == true, set_sun_shadows(false);
        "IsNight": is_night == false, set_is_night(true);
        "LightingScheme": lighting_scheme == 7, set_lighting_scheme(2);
        "ShadowOpacity": shadow_opacity == 60, set_shadow_opacity(100);
        "FogClipDist": fog_clip_distance == 55.5, set_fog_clip_distance(90.0);
        "SkyBox": skybox == 8, set_skybox(255);
        "DayNightCycle": has_day_night_cycle == true, set_has_day_night_cycle(false);
        "ChanceRain": rain_chance == 30, set_rain_chance(31);
        "ChanceSnow": snow_chance == 10, set_snow_chance(11);
        "ChanceLightning": lightning_chance == 20, set_lightning_chance(21);
        "WindPower": wind == Wind::STRONG, set_wind(Wind::WEAK);
        "LoadScreenID": load_screen == 11, set_load_screen(300);
        "PlayerVsPlayer": player_vs_player == PlayerVsPlayer::PARTY, set_player_vs_player(PlayerVsPlayer::FULL);
        "NoRest": no_rest == true, set_no_rest(false);
        "Width": width == 4, set_width(3);
        "Height": height == 3, set_height(4);
        "OnEnter": on_enter == text("keep_enter"), set_on_enter(text("other"));
        "OnExit": on_exit == text("keep_exit"), set_on_exit(text("other"));
        "OnHeartbeat": on_heartbeat == text("keep_beat"), set_on_heartbeat(text("other"));
        "OnUserDefined": on_user_defined == text("keep_user"), set_on_user_defined(text("other"));
        "TileBrdrDisabled": no_tile_border == false, set_no_tile_border(true);
        "Tileset": tileset == text("tcn01"), set_tileset(text("ttr01"));
    }
    assert_eq!(are.expansions(), []);
    assert_eq!([AreaFlags::INTERIOR, AreaFlags::UNDERGROUND].map(u32::from), [1, 2]);
}

#[test]
fn the_game_shows_the_name_after_its_first_colon() {
    let mut are: Are = open("keep.are");
    assert_eq!(are.name().unwrap().get(Language::ENGLISH, Gender::Masculine).unwrap(), "Castles: The Keep");
    assert_eq!(are.shown_name(Language::ENGLISH, Gender::Masculine).unwrap(), " The Keep");
    assert_eq!(are.shown_name(Language::POLISH, Gender::Masculine).unwrap(), " Wieża");
    assert_eq!(are.shown_name(Language::FRENCH, Gender::Masculine), None);
    for (whole, shown) in [("Keep", "Keep"), ("a:b:c", "b:c"), ("a:", "")] {
        let mut name = LocString::default();
        name.set(Language::ENGLISH, Gender::Masculine, whole).unwrap();
        are.set_name(name).unwrap();
        assert_eq!(are.shown_name(Language::ENGLISH, Gender::Masculine).unwrap(), shown);
    }
}

#[test]
fn a_name_with_no_feminine_form_is_shown_to_anyone() {
    let are: Are = open("keep.are");
    assert_eq!(are.shown_name(Language::POLISH, Gender::Feminine).unwrap(), " Wieża");
}

#[test]
fn every_field_of_a_tile_is_read_and_set() {
    let are: Are = open("keep.are");
    let tile = are.tile(2, 1).unwrap();
    assert_accessors! {
        Tile(tile.0);
        "Tile_ID": tile_id == 106, set_tile_id(7);
        "Tile_Orientation": orientation == TileOrientation::HALF_TURN, set_orientation(TileOrientation::QUARTER_TURN);
        "Tile_Height": height == 1, set_height(3);
        "Tile_MainLight1": main_light_1 == 22, set_main_light_1(1);
        "Tile_MainLight2": main_light_2 == 25, set_main_light_2(1);
        "Tile_SrcLight1": source_light_1 == 6, set_source_light_1(1);
        "Tile_SrcLight2": source_light_2 == 9, set_source_light_2(1);
        "Tile_AnimLoop1": animation_loop_1 == false, set_animation_loop_1(true);
        "Tile_AnimLoop2": animation_loop_2 == true, set_animation_loop_2(false);
        "Tile_AnimLoop3": animation_loop_3 == true, set_animation_loop_3(false);
    }
}

#[test]
fn tiles_run_row_after_row() {
    let mut are: Are = open("keep.are");
    assert_eq!(are.tiles().map(|tile| tile.height().unwrap()).collect::<Vec<_>>(), TILE_HEIGHTS);
    let ids = [(0, 0), (3, 0), (0, 1), (3, 2), (4, 0), (0, 3), (usize::MAX, usize::MAX)]
        .map(|(x, y)| are.tile(x, y).and_then(|tile| tile.tile_id()));
    assert_eq!(ids, [Some(100), Some(103), Some(104), Some(111), None, None, None]);

    are.tile_mut(1, 2).unwrap().set_tile_id(37).unwrap();
    assert_eq!(are.tiles().nth(9).unwrap().tile_id(), Some(37));
    assert_eq!(changed_bytes(&bytes("keep.are"), &are.to_bytes().unwrap()).len(), 1);
}

#[test]
fn a_setter_keeps_the_integer_type_that_it_finds() {
    let mut tile = Tile(Struct::new(1));
    tile.0.set("Tile_AnimLoop1", Value::Int(0)).unwrap();
    tile.set_animation_loop_1(true).unwrap();
    assert_eq!(tile.0.get("Tile_AnimLoop1"), Some(&Value::Int(1)));
}

#[test]
fn a_value_that_does_not_fit_changes_nothing() {
    let mut are: Are = open("keep.are");
    are.as_mut().set("Tag", Value::Int(1)).unwrap();
    are.as_mut().remove("SkyBox");
    let before = are.clone();
    assert_eq!(are.tag(), None);
    let errors =
        [("Tag", are.set_tag(text("a"))), ("SkyBox", are.set_skybox(256)), ("LoadScreenID", are.set_load_screen(-1))];
    for (label, outcome) in errors {
        let error = outcome.unwrap_err();
        assert_eq!((error.kind(), error.field()), (ErrorKind::DoesNotFit, Some(label)));
    }
    assert_eq!(are, before);
}

#[test]
fn light_nodes_are_named_after_the_model() {
    let lights = [TileLight::Main1, TileLight::Main2, TileLight::Source1, TileLight::Source2];
    let names = ["TTZ_A01_01ml1", "TTZ_A01_01ml2", "TTZ_A01_01sl1", "TTZ_A01_01sl2"];
    assert_eq!(lights.map(|light| light.node_name("ttz_a01_01.mdl")), names);
}

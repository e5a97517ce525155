//! The views of a GIT file, its instances, and a GIC file.

use std::f32::consts::{FRAC_PI_2, PI};

use candlekeep::ErrorKind;
use candlekeep::aurora::InstanceKind::{self, *};
use candlekeep::aurora::{AreaProperties, Comment, Gic, Git, Instance, Struct, Value, Variable, VariableKind, Weather};

use crate::fixtures::open;
use crate::support::{assert_accessors, changed_fields, reread, text};

#[test]
fn every_area_property_is_read_and_set() {
    let mut git: Git = open("keep.git");
    let properties = git.properties().unwrap();
    assert_accessors! {
        AreaProperties(properties.0);
        "AmbientSndDay": day_sound == 12, set_day_sound(2);
        "AmbientSndNight": night_sound == 13, set_night_sound(2);
        "AmbientSndDayVol": day_volume == 64, set_day_volume(2);
        "AmbientSndNitVol": night_volume == 48, set_night_volume(2);
        "EnvAudio": audio_environment == 5, set_audio_environment(2);
        "MusicBattle": battle_music == 34, set_battle_music(2);
        "MusicDay": day_music == 1, set_day_music(2);
        "MusicNight": night_music == 3, set_night_music(2);
        "MusicDelay": music_delay == 45_000, set_music_delay(2);
    }
    git.properties_mut().unwrap().set_day_music(9).unwrap();
    assert_eq!(reread(&git).properties().unwrap().day_music(), Some(9));
}

#[test]
fn every_kind_of_instance_is_read() {
    let git: Git = open("keep.git");
    let expected = [
        (Creature, 4, "Guard", "nw_guard", [12.0, 8.0, 0.25], Some(-FRAC_PI_2)),
        (Door, 8, "Gate", "nw_door_strong", [15.0, 10.0, 0.5], Some(FRAC_PI_2 - 1.0)),
        (Encounter, 7, "Rats", "keep_rats", [2.0, 21.0, 0.0], None),
        (Item, 0, "GateKey", "keep_key", [24.5, 14.5, 5.0], Some(0.0)),
        (Sound, 6, "Wind", "windgust", [33.0, 27.0, 11.5], None),
        (Store, 11, "Smithy", "keep_smithy", [26.0, 16.0, 5.0], Some(PI)),
        (Trigger, 1, "ToRoad", "newtransition", [13.0, 1.0, 0.0], Some(FRAC_PI_2)),
        (Waypoint, 5, "WP_Start", "nw_waypoint001", [15.0, 5.0, 0.0], Some(0.927_295_2)),
        (Placeable, 9, "Chest", "plc_chest1", [35.0, 25.0, 10.0], Some(FRAC_PI_2)),
    ];
    assert_eq!(expected.map(|row| row.0), InstanceKind::ALL);
    let rounded = |radians: f32| (radians * 1e4).round();
    for (kind, id, tag, template, position, facing) in expected {
        let instance = git.instances(kind).next().unwrap();
        assert_eq!((instance.kind(), kind.struct_id(), instance.as_ref().id), (kind, id, id));
        assert_eq!((instance.tag(), instance.template()), (Some(&text(tag)), Some(&text(template))));
        assert_eq!(instance.position(), Some(position));
        assert_eq!(instance.facing().map(rounded), facing.map(rounded), "{kind:?}");
    }
    assert_eq!(git.instances(Placeable).len(), 3);
}

#[test]
fn every_kind_of_instance_is_set_in_the_fields_that_it_has() {
    let original: Git = open("keep.git");
    for &kind in InstanceKind::ALL {
        let mut git = original.clone();
        let mut instance = git.instance_mut(kind, 0).unwrap();
        instance.set_tag(text("Moved")).unwrap();
        instance.set_template(text("other")).unwrap();
        instance.set_position([1.5, 2.5, 3.5]).unwrap();
        assert_eq!(instance.set_facing(2.5).is_ok(), !matches!(kind, Sound | Encounter));

        let git = reread(&git);
        let (old, new) = (original.instances(kind).next().unwrap(), git.instances(kind).next().unwrap());
        assert_eq!((new.tag(), new.template()), (Some(&text("Moved")), Some(&text("other"))));
        assert_eq!(new.position(), Some([1.5, 2.5, 3.5]));
        assert!(new.facing().is_none_or(|facing| (facing - 2.5).abs() < 1e-5));
        let count = match kind {
            Sound | Encounter => 5,
            Door | Placeable => 6,
            _ => 7,
        };
        assert_eq!(changed_fields(old.as_ref(), new.as_ref()).len(), count, "{kind:?}");
    }
}

#[test]
fn a_later_games_sound_faces_the_way_that_it_stores() {
    let mut sound = Instance::new(Sound, Struct::new(6));
    sound.as_mut().set("XOrientation", Value::Float(0.0)).unwrap();
    sound.as_mut().set("YOrientation", Value::Float(1.0)).unwrap();
    assert_eq!(sound.facing(), Some(FRAC_PI_2));
    sound.set_facing(0.0).unwrap();
    assert_eq!(sound.as_ref().get("XOrientation"), Some(&Value::Float(1.0)));
}

#[test]
fn a_position_that_cannot_be_set_is_not_set_in_part() {
    let mut git: Git = open("keep.git");
    let mut door = git.instance_mut(Door, 0).unwrap();
    door.as_mut().set("Z", Value::Int(0)).unwrap();
    let error = door.set_position([1.0, 2.0, 3.0]).unwrap_err();
    assert_eq!((error.kind(), error.field()), (ErrorKind::DoesNotFit, Some("Z")));
    assert_eq!(door.as_ref().get("X"), Some(&Value::Float(15.0)));
}

#[test]
fn outlines_are_in_the_areas_terms() {
    let git: Git = open("keep.git");
    let outline = |kind| git.instances(kind).next().unwrap().outline();
    assert_eq!(outline(Trigger), [[13.0, 1.0, 0.25], [17.0, 1.0, 0.25], [17.0, 3.0, 0.25], [13.0, 3.0, 0.25]]);
    assert_eq!(outline(Encounter), [[2.0, 21.0, 0.0], [8.0, 21.0, 0.0], [5.0, 26.0, 0.5]]);
    assert_eq!(outline(Door).len(), 0);
}

#[test]
fn variables_are_read_and_set() {
    let mut git: Git = open("keep.git");
    let found: Vec<_> = git.variables().map(|one| (one.kind().unwrap(), one.value().unwrap().clone())).collect();
    let expected = [
        (VariableKind::INT, Value::Int(3)),
        (VariableKind::FLOAT, Value::Float(2.5)),
        (VariableKind::STRING, Value::String(text("Maren"))),
    ];
    assert_eq!(found, expected);
    let first = git.variables().next().unwrap();
    assert_accessors! {
        Variable(first.0);
        "Name": name == text("Visits"), set_name(text("Raids"));
        "Type": kind == VariableKind::INT, set_kind(VariableKind::OBJECT);
    }
    git.variable_mut(2).unwrap().set_name(text("Lady")).unwrap();
    assert_eq!(reread(&git).variables().last().unwrap().name(), Some(&text("Lady")));
    assert!(git.variable_mut(3).is_none());
}

#[test]
fn a_saved_game_adds_weather_and_effects() {
    let mut git: Git = open("keep.git");
    assert_eq!((git.weather(), git.weather_started(), git.area_effects().len()), (None, None, 0));
    git.as_mut().set("CurrentWeather", Value::Byte(2)).unwrap();
    git.as_mut().set("WeatherStarted", Value::Byte(1)).unwrap();
    git.as_mut().set("AreaEffectList", Value::List(vec![Struct::new(13)])).unwrap();
    assert_eq!(git.area_effects(), [Struct::new(13)]);
    assert_accessors! {
        Git(git.as_ref());
        "CurrentWeather": weather == Weather::SNOW, set_weather(Weather::RAIN);
        "WeatherStarted": weather_started == true, set_weather_started(false);
    }
}

#[test]
fn comments_are_read_and_set() {
    let mut gic: Gic = open("keep.gic");
    let counts: Vec<_> = InstanceKind::ALL.iter().map(|&kind| gic.comments(kind).len()).collect();
    assert_eq!(counts, [1, 1, 1, 1, 1, 1, 1, 1, 3]);
    let sound = gic.comments(Sound).next().unwrap();
    assert_accessors! {
        Comment(sound.0);
        "Comment": text == text("Heard on the tower."), set_text(text("Too loud."));
        "PlayInToolset": plays_in_toolset == true, set_plays_in_toolset(false);
    }
    gic.comment_mut(Placeable, 2).unwrap().set_text(text("Full.")).unwrap();
    assert_eq!(reread(&gic).comments(Placeable).last().unwrap().text(), Some(&text("Full.")));
}

#[test]
fn a_variable_is_set_by_name_and_type() {
    let mut git = candlekeep::aurora::AreaFiles::new("crypt", "tdc01", 1, 1).unwrap().git;
    git.set_variable("Lit", Value::Int(1)).unwrap();
    git.set_variable("Lit", Value::Float(0.5)).unwrap();
    git.set_variable("Lit", Value::Int(2)).unwrap();
    assert_eq!(git.set_variable("Lit", Value::Byte(1)).unwrap_err().kind(), ErrorKind::DoesNotFit);

    let variables: Vec<_> = git.variables().map(|variable| (variable.kind(), variable.value().cloned())).collect();
    assert_eq!(
        variables,
        [(Some(VariableKind::INT), Some(Value::Int(2))), (Some(VariableKind::FLOAT), Some(Value::Float(0.5)))]
    );
}

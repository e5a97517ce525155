//! The standard traits of values, and changing whole lists.

use candlekeep::aurora::{AreaFiles, Color, Gender, InstanceKind, Language, LocString, Struct, Value};
use candlekeep::{ErrorKind, StrRef};

#[test]
fn text_and_colours_parse_and_show() {
    let name: LocString = "Café".parse().unwrap();
    assert_eq!(name.translations[0].text.as_bytes(), b"Caf\xe9");
    assert_eq!(name.get(Language::ENGLISH, Gender::Masculine).unwrap(), "Café");
    assert_eq!([name, StrRef(7).into(), LocString::default()].map(|it| it.to_string()), ["Café", "#7", ""]);
    assert_eq!("Łódź".parse::<LocString>().unwrap_err().kind(), ErrorKind::DoesNotFit);

    let color: Color = "#0A80ff".parse().unwrap();
    assert_eq!((u32::from(color), color.to_string()), (0xff_800a, "#0a80ff".to_owned()));
    assert!(["0a80ff", "#+a80ff", "#0a80f", "#0a80ff0"].iter().all(|text| text.parse::<Color>().is_err()));
}

#[test]
fn values_show_without_their_types() {
    let mut chest = Struct::new(0);
    chest.set("Tag", Value::String("chest".try_into().unwrap())).unwrap();
    chest.set("X", Value::Float(0.1)).unwrap();
    chest.set("Data", Value::Void(vec![1, 0xab])).unwrap();
    assert_eq!(Value::List(vec![chest, Struct::new(0)]).to_string(), "[{Tag: chest, X: 0.1, Data: 01ab}, {}]");
    assert_eq!(format!("{:>4}", Value::Char(-5)), "  -5");
    assert_eq!(
        [Value::Float(0.5), Value::Double(2.5), Value::Int(1)].map(|it| it.as_float()),
        [Some(0.5), Some(2.5), None]
    );
}

#[test]
fn every_tile_and_every_object_can_be_changed() {
    let mut area = AreaFiles::open("fixtures/aurora/keep.are").unwrap();
    area.are.tiles_mut().for_each(|mut tile| tile.set_height(3).unwrap());
    assert!(area.are.tiles().len() > 1 && area.are.tiles().all(|tile| tile.height() == Some(3)));
    let kind = InstanceKind::Placeable;
    area.git.instances_mut(kind).for_each(|mut it| it.set_tag("moved".parse().unwrap()).unwrap());
    assert!(area.git.instances(kind).len() > 0 && area.git.instances(kind).all(|it| it.tag().unwrap() == "moved"));
}

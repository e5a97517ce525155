//! The values in a GFF tree.

use candlekeep::aurora::{Gender, Gff, GffString, Language, LocString, Struct, Value};
use candlekeep::encoding_rs::UTF_8;
use candlekeep::{ErrorKind, Format, StrRef};

use crate::build::gff::{NONE, Node, Tables, string};
use crate::build::samples::NAN_BITS;
use crate::fixtures::open;
use crate::support::{reread, text};

#[test]
fn every_type_has_its_value() {
    let gff: Gff = open("all-types.gff");
    assert_eq!((gff.file_type.as_bytes(), gff.root.id), (&b"GFF "[..], Struct::ROOT_ID));
    let expected = [
        ("Byte", Value::Byte(201)),
        ("Char", Value::Char(-100)),
        ("Word", Value::Word(60_001)),
        ("Short", Value::Short(-30_000)),
        ("Dword", Value::Dword(4_000_000_001)),
        ("Int", Value::Int(-2_000_000_002)),
        ("Dword64", Value::Dword64(18_000_000_000_000_000_003)),
        ("Int64", Value::Int64(-9_000_000_000_000_000_004)),
        ("Float", Value::Float(1.1)),
        ("Double", Value::Double(-2.2e100)),
        ("String", Value::String(text("A string too long to be a resref"))),
        ("ResRef", Value::ResRef(text("sixteen_bytes_xx"))),
        ("Void", Value::Void(b"\x00\x01\xfe\xff!".into())),
        ("Orientation", Value::Orientation([0.1, 0.2, 0.3, 0.4])),
        ("Vector", Value::Vector([5.5, -6.5, 7.5])),
        ("NaN", Value::Float(f32::from_bits(NAN_BITS))),
        ("NegativeZero", Value::Float(-0.0)),
        ("EmptyList", Value::List(Vec::new())),
    ];
    for (label, value) in expected {
        assert_eq!(gff.root.get(label), Some(&value), "{label}");
    }
    let inner = gff.root.get("Struct").and_then(Value::as_struct).unwrap();
    assert_eq!(inner.get("SixteenByteLabel"), Some(&Value::Word(8)));
    assert_eq!(gff.root.list("List")[1].get("Int"), Some(&Value::Int(2)));
    assert_eq!(gff.root.descendants().map(|structure| structure.id).collect::<Vec<_>>(), [NONE, 20, 21, 22, 23]);
    assert_eq!(gff.root.get("byte"), None);
}

#[test]
fn floats_compare_by_their_bits() {
    assert_ne!(Value::Float(0.0), Value::Float(-0.0));
    assert_ne!(Value::Double(0.0), Value::Double(-0.0));
    assert_ne!(Value::Float(f32::NAN), Value::Float(f32::from_bits(NAN_BITS)));
    assert_eq!(Value::Double(f64::NAN), Value::Double(f64::NAN));
    assert_ne!(Value::Float(1.0), Value::Double(1.0));
}

#[test]
fn each_language_has_its_own_code_page() {
    let gff: Gff = open("all-types.gff");
    let name = gff.root.get("LocString").and_then(Value::as_loc_string).unwrap();
    assert_eq!(name.get(Language::ENGLISH, Gender::Masculine).unwrap(), "Café £5");
    assert_eq!(name.get(Language::POLISH, Gender::Masculine).unwrap(), "Łódź");
    assert_eq!(name.get(Language::POLISH, Gender::Feminine).unwrap(), "Żona");
    assert_eq!(name.get(Language::GERMAN, Gender::Masculine), None);
    assert!(!gff.is_utf8());

    let mut made = LocString::default();
    made.strref = StrRef(1234);
    made.set(Language::ENGLISH, Gender::Masculine, "Café £5").unwrap();
    made.set(Language::POLISH, Gender::Masculine, "replaced").unwrap();
    made.set(Language::POLISH, Gender::Feminine, "Żona").unwrap();
    made.set(Language::POLISH, Gender::Masculine, "Łódź").unwrap();
    assert_eq!(made.set(Language::ENGLISH, Gender::Masculine, "Łódź").unwrap_err().kind(), ErrorKind::DoesNotFit);
    assert_eq!(&made, name);

    made.set_in(Language::ENGLISH, Gender::Masculine, "Łódź", UTF_8).unwrap();
    assert_eq!(made.translations[0].text.as_bytes(), "Łódź".as_bytes());
    assert_eq!(made.get_in(Language::ENGLISH, Gender::Masculine, UTF_8).unwrap(), "Łódź");
    assert!(Gff::from_bytes(&Node::new(NONE, [("Name", string("Łódź"))]).file("GFF ")).unwrap().is_utf8());
}

#[test]
fn an_irregular_file_has_the_values_that_a_walk_finds() {
    let Gff { root, .. } = open("irregular.gff");
    let labels: Vec<_> = root.fields.iter().map(|field| str::from_utf8(field.label.as_bytes()).unwrap()).collect();
    assert_eq!(labels, ["Twice", "Twice", "Char", "Short", "", "Name", "NoTexts", "List", "Shared", "Empty"]);
    let numbers: Vec<_> = root.fields.iter().filter_map(|field| field.value.as_integer()).collect();
    assert_eq!(numbers, [1, 2, -3, -300, 9]);
    assert_eq!(root.get("Twice"), Some(&Value::Int(1)));

    let name = root.get("Name").and_then(Value::as_loc_string).unwrap();
    let texts: Vec<_> = name.translations.iter().map(|one| (one.language, one.text.clone())).collect();
    let expected =
        [(Language::GERMAN, "Burg"), (Language::ENGLISH, "Keep"), (Language::ENGLISH, "Again"), (Language::FRENCH, "")];
    assert_eq!(texts, expected.map(|(language, ascii)| (language, text(ascii))));
    assert_eq!(name.get(Language::ENGLISH, Gender::Masculine).unwrap(), "Keep");
    let no_texts = root.get("NoTexts").and_then(Value::as_loc_string).unwrap();
    assert_eq!((no_texts.strref, no_texts.translations.len()), (StrRef(77), 0));

    let [first, second] = root.list("List") else { panic!("expected two elements") };
    assert_eq!((first.id, first.get("Tag")), (2, Some(&Value::String(text("child")))));
    assert_eq!(first.get("Short"), Some(&Value::Word(5)));
    assert_eq!((second.id, second.get("Tag")), (3, Some(&Value::Int(42))));
    assert_eq!(root.get("Shared").and_then(Value::as_struct), Some(second));
    assert_eq!(root.get("Empty"), Some(&Value::Struct(Struct::new(4))));
}

#[test]
fn a_file_with_no_root_is_empty_and_can_be_filled() {
    let bytes = Tables::default().file("GFF ");
    let mut gff = Gff::from_bytes(&bytes).unwrap();
    assert_eq!((gff.root.fields.len(), gff.to_bytes().unwrap()), (0, bytes));
    gff.root.set("Tag", Value::String(text("new"))).unwrap();
    assert_eq!(gff.to_bytes().unwrap(), Node::new(NONE, [("Tag", string("new"))]).file("GFF "));
}

#[test]
fn a_label_of_17_bytes_is_an_error_that_names_it_and_the_limit() {
    let mut root = Struct::new(0);
    let error = root.set("SeventeenByteName", Value::Byte(1)).unwrap_err();
    assert_eq!((error.kind(), error.field()), (ErrorKind::DoesNotFit, Some("SeventeenByteName")));
    assert!(error.to_string().contains("16"), "{error}");
    assert_eq!(root.fields, []);
}

#[test]
fn a_resref_has_room_for_255_bytes() {
    let mut gff = Gff::default();
    gff.root.set("Script", Value::ResRef(GffString::new(&[b'a'; 255]))).unwrap();
    assert_eq!(reread(&gff), gff);
    gff.root.set("Script", Value::ResRef(GffString::new(&[b'a'; 256]))).unwrap();
    let error = gff.to_bytes().unwrap_err();
    assert_eq!((error.kind(), error.field()), (ErrorKind::DoesNotFit, Some("Script")));
}

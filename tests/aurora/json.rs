//! GFF files as the JSON of the Neverwinter tools.

use candlekeep::aurora::{Gender, Gff, Language, Value};
use candlekeep::json::{self, DumpOptions};
use candlekeep::{ErrorKind, Format, Resource, StrRef};
use serde_json::{Value as Json, json};

use crate::build::gff::{NONE, Node, int, list, loc_string};
use crate::fixtures::{GFF_FILES, bytes, open};
use crate::random;
use crate::support::{list_mut, reread, without_layout};

pub fn dump(gff: &Gff, layout: bool) -> String {
    let mut options = DumpOptions::default();
    options.layout = layout;
    json::dump(&Resource::Gff(gff.clone()), options)
}

pub fn build(text: impl AsRef<[u8]>) -> Gff {
    match json::build(text) {
        Ok(Resource::Gff(gff)) => gff,
        other => panic!("expected a GFF file: {other:?}"),
    }
}

/// The values of the text. Written out again, they have their keys sorted.
pub fn values(text: &str) -> Json {
    let mut values: Json = serde_json::from_str(text).unwrap();
    values.sort_all_objects();
    values
}

/// The content of the tree, in a form that ignores the order of fields.
pub fn unordered(gff: &Gff) -> Json {
    values(&dump(gff, false))
}

fn assert_builds_identical(bytes: &[u8], name: &str) {
    let text = dump(&Gff::from_bytes(bytes).unwrap(), true);
    assert!(build(&text).to_bytes().unwrap() == bytes, "{name}");
    assert!(build(values(&text).to_string()).to_bytes().unwrap() == bytes, "{name}, with its keys sorted");
}

#[test]
fn dump_then_build_is_identical() {
    for name in GFF_FILES {
        assert_builds_identical(&bytes(name), name);
        assert_eq!(build(dump(&open(name), false)), open(name), "{name}");
    }
}

#[test]
fn sorting_the_keys_keeps_repeated_labels_in_their_places() {
    let fields = (0..24).map(|number| (["tag", "Cost"][number % 2], int(number as i32)));
    assert_builds_identical(&Node::new(NONE, fields).file("GFF "), "repeated labels");
}

#[test]
fn sorting_the_keys_keeps_the_order_of_languages() {
    for ids in [[0, 2, 10], [4, 0, 2]] {
        let name = loc_string(5, &ids.map(|id| (id, &b"text"[..])));
        assert_builds_identical(&Node::new(NONE, [("Name", name)]).file("GFF "), "languages");
    }
}

#[test]
fn sorting_the_keys_keeps_two_orders_of_the_same_labels() {
    let orders = [["B", "A", "C"], ["C", "B", "A"], ["A", "B", "C"], ["B", "A", "C"]];
    let elements = orders.map(|labels| Node::new(0, labels.map(|label| (label, int(1)))));
    assert_builds_identical(&Node::new(NONE, [("List", list(elements))]).file("GFF "), "several orders");
}

#[test]
fn random_trees_build_identical() {
    for name in ["all-types.gff", "irregular.gff"] {
        for seed in 0..150 {
            let (mut gff, mut rng) = (open::<Gff>(name), fastrand::Rng::with_seed(seed));
            (0..6).for_each(|_| random::edit(&mut gff.root, &mut rng));
            assert_builds_identical(&gff.to_bytes().unwrap(), &format!("{name}, seed {seed}"));
            assert!(build(dump(&gff, false)) == gff, "{name}, seed {seed}");
        }
    }
}

#[test]
fn the_shape_is_that_of_the_tools() {
    let root = unordered(&open("all-types.gff"));
    let inner = json!({
        "__struct_id": 20,
        "Byte": {"type": "byte", "value": 7},
        "SixteenByteLabel": {"type": "word", "value": 8},
    });
    let texts = json!({"0": "Café £5", "10": "Łódź", "11": "Żona", "id": 1234});
    let expected = [
        ("__data_type", json!("GFF ")),
        ("Char", json!({"type": "char", "value": -100})),
        ("Dword64", json!({"type": "dword64", "value": 18_000_000_000_000_000_003_u64})),
        ("Float", json!({"type": "float", "value": 1.1})),
        ("ResRef", json!({"type": "resref", "value": "sixteen_bytes_xx"})),
        ("LocString", json!({"type": "cexolocstring", "value": texts})),
        ("Void", json!({"type": "void", "value64": "AAH+/yE="})),
        ("Struct", json!({"type": "struct", "__struct_id": 20, "value": inner})),
        ("EmptyList", json!({"type": "list", "value": []})),
    ];
    for (key, value) in expected {
        assert_eq!(root[key], value, "{key}");
    }
    assert_eq!(root["List"]["value"][2], json!({"__struct_id": 23}));
    assert_eq!((root.get("__layout"), root.get("__struct_id")), (None, None));
}

#[test]
fn the_forms_of_older_tools_build() {
    let Gff { root, .. } = build(
        r#"{"__data_type": "UTI ",
            "Data": {"type": "void", "value": "ab\u0000"},
            "Name": {"type": "cexolocstring", "id": 12, "value": {"0": "Sword"}},
            "Both": {"type": "cexolocstring", "id": 12, "value": {"id": 13}},
            "Weight": {"type": "float", "value": 1},
            "Inner": {"type": "struct", "__struct_id": 5, "value": {}}}"#,
    );
    assert_eq!(root.get("Data"), Some(&Value::Void(b"ab\0".into())));
    let [name, both] = ["Name", "Both"].map(|label| root.get(label).and_then(Value::as_loc_string).unwrap());
    assert_eq!((name.strref, both.strref), (StrRef(12), StrRef(13)));
    assert_eq!(name.get(Language::ENGLISH, Gender::Masculine).unwrap(), "Sword");
    assert_eq!(root.get("Weight"), Some(&Value::Float(1.0)));
    assert_eq!(root.get("Inner").and_then(Value::as_struct).unwrap().id, 5);
}

#[test]
fn json_as_editors_save_it_builds_identical() {
    let text = format!("\u{feff}{}", dump(&open("all-types.gff"), true).replace('\n', "\r\n"));
    for file in [text.encode_utf16().flat_map(u16::to_le_bytes).collect(), text.into_bytes()] {
        assert!(build(file).to_bytes().unwrap() == bytes("all-types.gff"));
    }
}

#[test]
fn list_elements_can_be_removed_copied_and_moved() {
    fn rearrange<T: Clone>(elements: &mut Vec<T>, how: &str) {
        match how {
            "remove" => drop(elements.remove(1)),
            "copy" => elements.insert(0, elements[1].clone()),
            _ => elements.rotate_left(1),
        }
    }
    for (name, label) in [("keep.git", "Placeable List"), ("all-types.gff", "List"), ("irregular.gff", "List")] {
        for how in ["remove", "copy", "move"] {
            let mut expected: Gff = open(name);
            let mut root = values(&dump(&expected, true));
            rearrange(list_mut(&mut expected.root, label), how);
            rearrange(root[label]["value"].as_array_mut().unwrap(), how);
            let stale = build(root.to_string());
            assert_eq!(reread(&stale), expected, "{name}: {how}");
            if name != "irregular.gff" && how != "move" {
                assert!(stale.to_bytes().unwrap() == without_layout(&expected).to_bytes().unwrap(), "{name}: {how}");
            }

            root.as_object_mut().unwrap().remove("__layout").unwrap();
            assert_eq!(unordered(&reread(&build(root.to_string()))), unordered(&expected), "{name}: {how}");
        }
    }
}

#[test]
fn an_edited_value_wins_over_its_old_bytes() {
    let mut root = values(&dump(&open("all-types.gff"), true));
    root["NaN"]["value"] = json!(2.5);
    assert_eq!(build(root.to_string()).root.get("NaN"), Some(&Value::Float(2.5)));

    let mut root = values(&dump(&open("irregular.gff"), true));
    root["Name"]["value"]["4"] = json!("Schloß");
    let gff = build(root.to_string());
    let name = gff.root.get("Name").and_then(Value::as_loc_string).unwrap();
    assert_eq!(name.get(Language::GERMAN, Gender::Masculine).unwrap(), "Schloß");
}

#[test]
fn a_mistake_names_its_field_and_line() {
    let cases = [
        ("Cost", r#"{"type": "byte", "value": 256}"#, "255"),
        ("Cost", r#"{"type": "dwrod", "value": 1}"#, "dword"),
        ("Cost", r#"{"type": "int", "vaule": 1}"#, "value"),
        ("SeventeenByteName", r#"{"type": "int", "value": 1}"#, "16"),
    ];
    for (label, field, hint) in cases {
        let error = json::build(format!("{{\"__data_type\": \"UTI \",\n\"{label}\": {field}}}")).unwrap_err();
        assert!(error.field().unwrap().starts_with(label) && error.to_string().contains(hint), "{error}");
        assert_eq!(error.line(), Some(2), "{error}");
        assert_ne!(error.kind(), ErrorKind::WrongFormat);
    }
}

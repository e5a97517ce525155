//! The bytes that a GFF tree is written as.

use candlekeep::Format;
use candlekeep::aurora::{Gff, Struct, Value};

use crate::build::gff::{NONE, Node, Raw, Tables, int, list, string};
use crate::build::{keep, samples};
use crate::fixtures::{GFF_FILES, bytes, open};
use crate::support::{changed_bytes, list_mut, reread, text, without_layout};

#[test]
fn an_unedited_file_is_identical() {
    for name in GFF_FILES {
        assert!(open::<Gff>(name).to_bytes().unwrap() == bytes(name), "{name}");
    }
}

#[test]
fn a_tree_with_no_layout_is_in_biowares_order() {
    for name in GFF_FILES.into_iter().filter(|&name| name != "irregular.gff") {
        assert!(without_layout(&open(name)).to_bytes().unwrap() == bytes(name), "{name}");
    }
}

#[test]
fn changing_a_number_changes_only_its_bytes() {
    for name in GFF_FILES {
        let (original, old) = (open::<Gff>(name), bytes(name));
        for (index, field) in original.root.fields.iter().enumerate() {
            let Some(number) = field.value.as_integer() else { continue };
            let mut gff = original.clone();
            gff.root.fields[index].value.set_integer(number ^ 1).unwrap();
            let new = gff.to_bytes().unwrap();
            let [offset] = changed_bytes(&old, &new)[..] else { panic!("{name}: {:?}", field.label) };
            assert_eq!((old[offset], new[offset]), (number as u8, number as u8 ^ 1));
            assert_eq!(reread(&gff), gff);
        }
    }
}

#[test]
fn a_structural_edit_is_written_in_biowares_order() {
    let mut gff: Gff = open("keep.git");
    list_mut(&mut gff.root, "Placeable List").remove(1);
    list_mut(&mut gff.root, "Creature List")[0].set("Deity", Value::String(text("Helm"))).unwrap();

    let mut expected = keep::git();
    for (label, value) in &mut expected.fields {
        match (*label, value) {
            ("Placeable List", Raw::List(elements)) => drop(elements.remove(1)),
            ("Creature List", Raw::List(elements)) => elements[0].fields.push(("Deity", string("Helm"))),
            _ => {}
        }
    }
    assert!(gff.to_bytes().unwrap() == expected.file("GIT "));
}

#[test]
fn a_structural_edit_drops_the_stale_rows() {
    let mut tables = samples::all_types().tables();
    tables.labels.push("Unused");
    tables.field_indices.extend([1, 2]);
    tables.list_indices.extend([1, 1]);
    let mut gff = Gff::from_bytes(&tables.file("GFF ")).unwrap();
    gff.root.set("New", Value::Int(5)).unwrap();
    assert!(gff.to_bytes().unwrap() == samples::all_types().and([("New", int(5))]).file("GFF "));
}

#[test]
fn equal_structs_in_a_list_are_written_twice() {
    let mut element = Struct::new(9);
    element.set("Cost", Value::Int(5)).unwrap();
    let mut gff = Gff::default();
    gff.root.set("List", Value::List(vec![element; 2])).unwrap();
    let expected = Tables {
        structs: vec![[NONE, 0, 1], [9, 1, 1], [9, 2, 1]],
        fields: vec![[15, 0, 0], [5, 1, 5], [5, 1, 5]],
        labels: vec!["List", "Cost"],
        list_indices: vec![2, 1, 2],
        ..Tables::default()
    };
    assert_eq!(gff.to_bytes().unwrap(), expected.file("GFF "));
}

#[test]
fn changing_a_shared_struct_leaves_its_twin() {
    let mut gff: Gff = open("irregular.gff");
    list_mut(&mut gff.root, "List")[1].set("Tag", Value::Int(43)).unwrap();
    let read = reread(&gff);
    assert_eq!(read.root.list("List")[1].get("Tag"), Some(&Value::Int(43)));
    assert_eq!(read.root.get("Shared").and_then(Value::as_struct).unwrap().get("Tag"), Some(&Value::Int(42)));
}

#[test]
fn renaming_a_field_whose_label_is_in_the_table_twice_takes_effect() {
    let mut tables = Node::new(NONE, [("List", list(vec![Node::new(1, [("Tag", int(1))]); 2]))]).tables();
    tables.labels.push("Tag");
    tables.fields[2][1] = 2;
    let mut gff = Gff::from_bytes(&tables.file("GFF ")).unwrap();
    list_mut(&mut gff.root, "List")[1].fields[0].label = "Other".parse().unwrap();
    assert_eq!(reread(&gff).root.list("List")[1].get("Other"), Some(&Value::Int(1)));
}

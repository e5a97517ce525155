//! Files that are damaged, hostile, or of another kind.

use candlekeep::aurora::{Are, Erf, Gff, Git, Struct, Value};
use candlekeep::limits::MAX_NESTING;
use candlekeep::{Area, Error, ErrorKind, Format};

use crate::build::gff::{LIST, NONE, Node, Raw, STRUCT, Tables, int, list, string};
use crate::fixtures::{GFF_FILES, bytes};

fn failure(tables: &Tables) -> Error {
    Gff::from_bytes(&tables.file("GFF ")).unwrap_err()
}

#[test]
fn a_struct_that_contains_itself_is_an_error() {
    for kind in [STRUCT, LIST] {
        let error = failure(&Tables {
            structs: vec![[NONE, 0, 1]],
            fields: vec![[kind, 0, 0]],
            labels: vec!["Loop"],
            list_indices: vec![1, 0],
            ..Tables::default()
        });
        assert_eq!(error.kind(), ErrorKind::Malformed);
        assert!(error.to_string().contains("Loop") && error.to_string().contains("contains itself"), "{error}");
    }
}

#[test]
fn nesting_stops_at_the_limit() {
    let nested = |depth| (1..depth).fold(Node::new(0, []), |inner, _| Node::new(0, [("In", Raw::Struct(inner))]));
    let mut gff = Gff::from_bytes(&nested(MAX_NESTING).file("GFF ")).unwrap();
    assert_eq!(gff.root.descendants().count(), MAX_NESTING);
    assert_eq!(gff.to_bytes().unwrap(), nested(MAX_NESTING).file("GFF "));
    assert_eq!(failure(&nested(MAX_NESTING + 1).tables()).kind(), ErrorKind::LimitExceeded);

    let inner = std::mem::replace(&mut gff.root, Struct::new(0));
    gff.root.set("In", Value::Struct(inner)).unwrap();
    assert_eq!(gff.to_bytes().unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn an_index_outside_its_table_names_the_table() {
    type Spoil = fn(&mut Tables, u32);
    let cases: [(&str, Spoil); 9] = [
        ("structs", |tables, index| tables.list_indices[1] = index),
        ("fields", |tables, index| tables.field_indices[0] = index),
        ("fields", |tables, index| tables.structs[1][1] = index),
        ("labels", |tables, index| tables.fields[0][1] = index),
        ("data", |tables, index| tables.fields[0][2] = index),
        ("field_indices", |tables, index| tables.structs[0][1] = index),
        ("field_indices", |tables, count| tables.structs[0][2] = count),
        ("list_indices", |tables, index| tables.fields[1][2] = index),
        ("list_indices", |tables, count| tables.list_indices[0] = count),
    ];
    let sound = Node::new(NONE, [("Tag", string("a")), ("List", list([Node::new(1, [("Cost", int(1))])]))]).tables();
    for (table, spoil) in cases {
        for index in [8, u32::MAX] {
            let mut tables = sound.clone();
            spoil(&mut tables, index);
            let error = failure(&tables);
            assert_eq!(error.kind(), ErrorKind::OutOfBounds, "{error}");
            assert!(error.to_string().contains(&format!(" {table}")), "{table}: {error}");
        }
    }
}

#[test]
fn an_unknown_type_names_the_field_and_its_offset() {
    let error = failure(&Node::new(NONE, [("List", list([Node::new(1, [("Odd", Raw::Inline(18, 0))])]))]).tables());
    assert_eq!((error.kind(), error.field(), error.offset()), (ErrorKind::Malformed, Some("List[0].Odd"), Some(92)));
}

#[test]
fn a_small_file_cannot_expand_without_bound() {
    // Each struct lists the next one four times: 4^24 structs in about a kilobyte.
    let mut tables = Tables { labels: vec!["List"], ..Tables::default() };
    for level in 0..24 {
        tables.structs.push([0, level, 1]);
        tables.fields.push([LIST, 0, 20 * level]);
        tables.list_indices.extend([4, level + 1, level + 1, level + 1, level + 1]);
    }
    tables.structs.push([0, NONE, 0]);
    assert_eq!(failure(&tables).kind(), ErrorKind::LimitExceeded);
}

#[test]
fn the_other_engines_area_is_named() {
    let error = Area::from_bytes(&bytes("keep.are")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WrongFormat);
    assert!(error.to_string().contains("Aurora"), "{error}");

    let infinity = Area::default().to_bytes().unwrap();
    for error in [Are::from_bytes(&infinity).unwrap_err(), Gff::from_bytes(&infinity).unwrap_err()] {
        assert_eq!(error.kind(), ErrorKind::WrongFormat);
        assert!(error.to_string().contains("Infinity"), "{error}");
    }
    let error = Git::from_bytes(&bytes("keep.gic")).unwrap_err();
    assert!(error.kind() == ErrorKind::WrongFormat && error.to_string().contains("GIC"), "{error}");
}

#[test]
fn an_empty_file_a_pointer_and_a_cut_file_name_the_cause() {
    let message = |bytes: &[u8]| Gff::from_bytes(bytes).unwrap_err().to_string();
    assert!(message(b"").contains("empty"));
    assert!(message(b"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n").contains("LFS"));
    let whole = bytes("all-types.gff");
    for length in 8..whole.len() {
        assert_eq!(Gff::from_bytes(&whole[..length]).unwrap_err().kind(), ErrorKind::OutOfBounds, "{length}");
    }
}

/// Damages the first `reach` bytes, where the offsets are, again and again.
fn survives_damage<T: Format>(name: &str, reach: usize) {
    let (original, mut accepted) = (bytes(name), 0);
    for seed in 0..600 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut damaged = original.clone();
        for _ in 0..rng.usize(1..4) {
            let offset = rng.usize(..reach.min(damaged.len()) - 4);
            match rng.u8(..4) {
                0 => damaged[offset] = rng.u8(..),
                1 => damaged[offset] ^= 1 << rng.u8(..8),
                2 => damaged[offset & !3] = rng.u8(..20),
                _ => damaged[offset & !3..][..4].fill(if rng.bool() { 0 } else { 0xff }),
            }
        }
        if let Ok(model) = T::from_bytes(&damaged) {
            accepted += 1;
            assert!(model.to_bytes().is_ok_and(|bytes| bytes == damaged), "{name}, seed {seed}");
        }
    }
    assert!((1..600).contains(&accepted), "{name}: {accepted} accepted");
}

#[test]
fn a_damaged_gff_is_an_error_or_writes_back_identical() {
    for name in GFF_FILES {
        survives_damage::<Gff>(name, 56);
        survives_damage::<Gff>(name, usize::MAX);
    }
}

#[test]
fn a_damaged_erf_is_an_error_or_writes_back_identical() {
    for name in ["keep.mod", "keep.erf"] {
        survives_damage::<Erf>(name, 44);
        survives_damage::<Erf>(name, 360);
    }
}

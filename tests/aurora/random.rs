//! Random edits of a tree read back equal.

use candlekeep::aurora::{Field, Gender, Gff, GffString, Language, LocString, Struct, Value};
use candlekeep::{Format, StrRef};
use fastrand::Rng;

use crate::fixtures::{GFF_FILES, open};

const LABELS: [&str; 8] = ["Tag", "tag", "Name", "List", "", "Twice", "__layout", "SixteenByteLabel"];

fn bytes(rng: &mut Rng) -> Vec<u8> {
    (0..rng.usize(..30)).map(|_| rng.u8(..)).collect()
}

fn float(rng: &mut Rng) -> f32 {
    f32::from_bits(rng.u32(..))
}

fn loc_string(rng: &mut Rng) -> LocString {
    let mut text = LocString::default();
    text.strref = if rng.bool() { StrRef::NONE } else { StrRef(rng.u32(..)) };
    for _ in 0..rng.usize(..4) {
        let language = rng.choice([Language::ENGLISH, Language::GERMAN, Language::POLISH, Language::JAPANESE]).unwrap();
        text.set(language, if rng.bool() { Gender::Masculine } else { Gender::Feminine }, "").unwrap();
        text.translations.last_mut().unwrap().text = GffString::new(&bytes(rng));
    }
    text
}

fn structure(rng: &mut Rng) -> Struct {
    let mut structure = Struct::new(rng.u32(..));
    structure.fields = (0..rng.usize(..4)).map(|_| field(rng)).collect();
    structure
}

fn field(rng: &mut Rng) -> Field {
    let value = match rng.u8(..18) {
        0 => Value::Byte(rng.u8(..)),
        1 => Value::Char(rng.i8(..)),
        2 => Value::Word(rng.u16(..)),
        3 => Value::Short(rng.i16(..)),
        4 => Value::Dword(rng.u32(..)),
        5 => Value::Int(rng.i32(..)),
        6 => Value::Dword64(rng.u64(..)),
        7 => Value::Int64(rng.i64(..)),
        8 => Value::Float(float(rng)),
        9 => Value::Double(f64::from_bits(rng.u64(..))),
        10 => Value::String(GffString::new(&bytes(rng))),
        11 => Value::ResRef(GffString::new(&bytes(rng))),
        12 => Value::LocString(Box::new(loc_string(rng))),
        13 => Value::Void(bytes(rng)),
        14 => Value::Struct(structure(rng)),
        15 => Value::List((0..rng.usize(..3)).map(|_| structure(rng)).collect()),
        16 => Value::Orientation(std::array::from_fn(|_| float(rng))),
        _ => Value::Vector(std::array::from_fn(|_| float(rng))),
    };
    Field { label: rng.choice(LABELS).unwrap().parse().unwrap(), value }
}

/// Adds, removes, moves or copies one of the items.
fn rearrange<T: Clone>(items: &mut Vec<T>, rng: &mut Rng, make: fn(&mut Rng) -> T) {
    let item = match rng.u8(..4) {
        choice if choice == 0 || items.is_empty() => make(rng),
        1 => return drop(items.remove(rng.usize(..items.len()))),
        2 => items.remove(rng.usize(..items.len())),
        _ => items[rng.usize(..items.len())].clone(),
    };
    items.insert(rng.usize(..=items.len()), item);
}

/// Makes one edit, in this struct or below it.
pub fn edit(node: &mut Struct, rng: &mut Rng) {
    if node.fields.is_empty() || rng.u8(..5) == 0 {
        return rearrange(&mut node.fields, rng, field);
    }
    let index = rng.usize(..node.fields.len());
    let Field { label, value } = &mut node.fields[index];
    match (value, rng.u8(..8)) {
        (value, 0) => *value = field(rng).value,
        (_, 1) => *label = field(rng).label,
        (Value::Struct(inner), _) => edit(inner, rng),
        (Value::List(elements), 2..5) if !elements.is_empty() => {
            let index = rng.usize(..elements.len());
            edit(&mut elements[index], rng);
        }
        (Value::List(elements), _) => rearrange(elements, rng, structure),
        (Value::String(text) | Value::ResRef(text), _) => *text = GffString::new(&bytes(rng)),
        (Value::LocString(text), _) => **text = loc_string(rng),
        (Value::Float(number), _) => *number = float(rng),
        (value, _) => match value.as_integer() {
            Some(number) => value.set_integer(number ^ i128::from(rng.u8(..128))).unwrap(),
            None => node.id = rng.u32(..),
        },
    }
}

pub fn assert_edits_read_back(original: &Gff, name: &str, rounds: u64) {
    for seed in 0..rounds {
        let (mut gff, mut rng) = (original.clone(), Rng::with_seed(seed));
        for _ in 0..rng.usize(1..5) {
            edit(&mut gff.root, &mut rng);
        }
        let bytes = gff.to_bytes().unwrap();
        let read = Gff::from_bytes(&bytes).unwrap_or_else(|error| panic!("{name}, seed {seed}: {error}"));
        assert!(read == gff, "{name}, seed {seed}");
        assert!(read.to_bytes().unwrap() == bytes, "{name}, seed {seed}");
    }
}

#[test]
fn edits_of_the_fixtures_read_back_equal() {
    for name in GFF_FILES {
        assert_edits_read_back(&open(name), name, 600);
    }
}

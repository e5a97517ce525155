//! Shorthands that the tests share.

use candlekeep::Format;
use candlekeep::aurora::{Color, Gff, GffString, Struct, Value};

pub fn text(ascii: &str) -> GffString {
    ascii.parse().unwrap()
}

pub fn rgb(red: u8, green: u8, blue: u8) -> Color {
    Color { red, green, blue }
}

pub fn list_mut<'a>(structure: &'a mut Struct, label: &str) -> &'a mut Vec<Struct> {
    structure.get_mut(label).and_then(Value::as_list_mut).unwrap()
}

pub fn reread<T: Format>(model: &T) -> T {
    T::from_bytes(&model.to_bytes().unwrap()).unwrap()
}

/// The same tree with no memory of a file.
pub fn without_layout(gff: &Gff) -> Gff {
    let mut fresh = Gff::new(gff.file_type);
    fresh.root = gff.root.clone();
    fresh
}

/// The offsets at which two files of one size differ.
pub fn changed_bytes(old: &[u8], new: &[u8]) -> Vec<usize> {
    assert_eq!(old.len(), new.len());
    (0..old.len()).filter(|&offset| old[offset] != new[offset]).collect()
}

/// The labels of the fields whose values differ, in two structs with the same labels.
pub fn changed_fields(old: &Struct, new: &Struct) -> Vec<String> {
    assert!(old.fields.iter().map(|field| field.label).eq(new.fields.iter().map(|field| field.label)));
    let changed = old.fields.iter().zip(&new.fields).filter(|(old, new)| old != new);
    changed.map(|(field, _)| String::from_utf8_lossy(field.label.as_bytes()).into_owned()).collect()
}

/// For each row `"Label": getter == old, setter(new)`: the getter gives `old`, and the setter
/// changes that one field, keeps its type, and makes the getter give `new`.
macro_rules! assert_accessors {
    ($view:ident($structure:expr); $($label:literal: $get:ident == $old:expr, $set:ident($new:expr);)*) => {$({
        let before: &candlekeep::aurora::Struct = $structure;
        assert_eq!($view(before).$get().map(|value| value.to_owned()), Some($old), $label);
        let mut after = $view(before.clone());
        after.$set($new).unwrap();
        assert_eq!(after.$get().map(|value| value.to_owned()), Some($new), $label);
        assert_eq!($crate::support::changed_fields(before, &after.0), [$label]);
        assert_eq!(after.0.get($label).unwrap().type_name(), before.get($label).unwrap().type_name());

        let mut empty = $view(candlekeep::aurora::Struct::new(0));
        assert_eq!(empty.$get(), None);
        empty.$set($new).unwrap();
        assert_eq!(empty.0.get($label), after.0.get($label), "{} is added with the toolset's type", $label);
    })*};
}
pub(crate) use assert_accessors;

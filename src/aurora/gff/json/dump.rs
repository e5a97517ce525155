//! From the tree of a file to JSON.

use std::collections::HashSet;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::{BYTES, DATA_TYPE, ENCODING, LABEL, LAYOUT, ORDER, SPARE_KEY, STRUCT_ID, layout, load};
use crate::aurora::gff::{Field, Gff, GffString, Label, Struct, Value};
use crate::text;
use crate::tree::{Key, Node, Object, hex};

pub(super) fn file(gff: &Gff, asked: Option<&'static Encoding>, layout: bool) -> Node {
    let encoding = asked.filter(|encoding| encoding.is_ascii_compatible()).or_else(|| gff.is_utf8().then_some(UTF_8));
    let file_type = text::decode(&gff.file_type.0, WINDOWS_1252).into_owned();
    let mut root: Object = vec![(DATA_TYPE.into(), Node::symbol(file_type))];
    root.extend(encoding.map(|encoding| (ENCODING.into(), Node::symbol(encoding.name()))));
    let orders = if layout { layout::orders(gff) } else { Vec::new() };
    let style = Style { encoding, layout, ambiguous: Some(&layout::ambiguous(&orders)) };
    style.fields(&gff.root, gff.root.id != Struct::ROOT_ID, &mut root);
    if layout {
        root.push((LAYOUT.into(), layout::dump(gff, &orders)));
    }
    Node::Object(root)
}

#[derive(Clone, Copy)]
pub(super) struct Style<'a> {
    pub(super) encoding: Option<&'static Encoding>,
    pub(super) layout: bool,
    /// The orders of labels for which a struct lists its keys.
    pub(super) ambiguous: Option<&'a HashSet<&'a [Label]>>,
}

impl Style<'_> {
    fn structure(self, structure: &Struct) -> Node {
        let mut object = Vec::with_capacity(structure.fields.len() + 1);
        self.fields(structure, true, &mut object);
        Node::Object(object)
    }

    fn fields(self, structure: &Struct, with_id: bool, object: &mut Object) {
        if with_id {
            object.push((STRUCT_ID.into(), Node::int(structure.id.cast_signed())));
        }
        let start = object.len();
        let (mut taken, mut spare_keys) = (HashSet::with_capacity(structure.fields.len()), 0);
        for Field { label, value } in &structure.fields {
            let mut field = self.field(value);
            let is_key = taken.insert(label) && !label.as_bytes().starts_with(b"__");
            let has_leftovers = crate::tree::Field::residue(label).is_some();
            if !is_key || (has_leftovers && self.layout) {
                field.push((LABEL.into(), hex(if self.layout { &label.0 } else { label.as_bytes() })));
            }
            spare_keys += usize::from(!is_key);
            let key = if is_key { label.decode(WINDOWS_1252).into_owned() } else { format!("{SPARE_KEY}{spare_keys}") };
            object.push((key.into(), Node::Object(field)));
        }
        let is_ambiguous =
            |orders: &HashSet<&[Label]>| !orders.is_empty() && orders.contains(&layout::labels(structure)[..]);
        if self.layout && (spare_keys > 0 || self.ambiguous.is_some_and(is_ambiguous)) {
            let keys = object[start..].iter().map(|(key, _)| Node::symbol(key.to_string())).collect();
            object.push((ORDER.into(), Node::List(keys)));
        }
    }

    fn field(self, value: &Value) -> Object {
        let mut field: Object = Vec::with_capacity(2);
        field.push(("type".into(), Node::symbol(value.type_name())));
        if let Value::Struct(inner) = value {
            field.push((STRUCT_ID.into(), Node::int(inner.id.cast_signed())));
        }
        let node = self.value(value);
        let is_exact = || load::value(value.kind(), node.clone(), self.encoding, 0).is_ok_and(|again| again == *value);
        let raw = raw_bytes(value).filter(|_| (self.layout && !survives_sorting(value)) || !is_exact());
        field.push((if matches!(value, Value::Void(_)) { "value64" } else { "value" }.into(), node));
        field.extend(raw.map(|raw| (BYTES.into(), raw)));
        field
    }

    pub(super) fn value(self, value: &Value) -> Node {
        match value {
            Value::Float(number) => float(*number),
            Value::Double(number) => Node::Float(if number.is_finite() { *number } else { 0.0 }),
            Value::Orientation(_) | Value::Vector(_) => Node::List(value.floats().iter().copied().map(float).collect()),
            Value::String(text) | Value::ResRef(text) => self.text(text, WINDOWS_1252),
            Value::LocString(text) => {
                let mut ids = HashSet::new();
                let first = text.translations.iter().filter(|translation| ids.insert(translation.id()));
                let texts =
                    first.map(|one| (Key::from(one.id().to_string()), self.text(&one.text, one.language.encoding())));
                let strref = (!text.strref.is_none()).then(|| ("id".into(), Node::int(text.strref.0)));
                Node::Object(texts.chain(strref).collect())
            }
            Value::Void(bytes) => Node::symbol(STANDARD.encode(bytes)),
            Value::Struct(inner) => self.structure(inner),
            Value::List(elements) => Node::List(elements.iter().map(|element| self.structure(element)).collect()),
            integer => integer.as_integer().map_or(Node::Null, Node::Int),
        }
    }

    fn text(self, text: &GffString, code_page: &'static Encoding) -> Node {
        let bytes = text.as_bytes();
        let exact = self.encoding.unwrap_or(code_page).decode_without_bom_handling_and_without_replacement(bytes);
        Node::Text(exact.unwrap_or_else(|| text::decode(bytes, WINDOWS_1252)).into_owned())
    }
}

/// Whether the languages keep their order when their keys are sorted, as text or as numbers.
fn survives_sorting(value: &Value) -> bool {
    let translations = value.as_loc_string().map_or(&[][..], |text| &text.translations);
    translations.is_sorted_by(|a, b| a.id() < b.id() && a.id().to_string() < b.id().to_string())
}

/// The shortest decimal that gives the same float, rather than the digits of its widened double.
fn float(number: f32) -> Node {
    let short = number.to_string().parse::<f64>().ok().filter(|&short| (short as f32).to_bits() == number.to_bits());
    Node::Float(if number.is_finite() { short.unwrap_or(number.into()) } else { 0.0 })
}

/// The exact form of a value whose JSON might not give it back.
fn raw_bytes(value: &Value) -> Option<Node> {
    match value {
        Value::Double(number) if !number.is_finite() => Some(hex(&number.to_le_bytes())),
        Value::String(text) | Value::ResRef(text) if !text.as_bytes().is_ascii() => Some(hex(text.as_bytes())),
        Value::LocString(text) if !text.translations.is_empty() => {
            let pairs =
                text.translations.iter().map(|one| Node::List(vec![Node::int(one.id()), hex(one.text.as_bytes())]));
            Some(Node::List(pairs.collect()))
        }
        _ if value.floats().iter().any(|number| !number.is_finite()) => {
            Some(hex(&value.floats().iter().flat_map(|number| number.to_le_bytes()).collect::<Vec<u8>>()))
        }
        _ => None,
    }
}

//! From JSON to the tree of a file.

use std::collections::HashMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use encoding_rs::{Encoding, WINDOWS_1252};

use super::dump::Style;
use super::{BYTES, DATA_TYPE, ENCODING, LABEL, LAYOUT, ORDER, SPARE_KEY, STRUCT_ID, layout};
use crate::aurora::gff::read::too_deep;
use crate::aurora::gff::value::kind;
use crate::aurora::gff::{Field, Gff, GffString, Label, LocString, Struct, Translation, Value};
use crate::binary::decode;
use crate::error::error;
use crate::limits::MAX_NESTING;
use crate::tree::{Node, from_hex, load_encoding, nearest};
use crate::{Result, StrRef, Text, text};

type Chosen = Option<&'static Encoding>;

pub(super) fn file(mut root: Node) -> Result<Gff> {
    let mut gff = Gff::new(root.take_as(DATA_TYPE, file_type)?.unwrap_or_default());
    let encoding = root.take_as(ENCODING, load_encoding)?;
    let notes = root.take(LAYOUT);
    gff.root = structure(root, Struct::ROOT_ID, encoding, 1)?;
    if let Some(notes) = notes {
        layout::load(&mut gff, notes).map_err(|error| error.in_field(LAYOUT))?;
    }
    Ok(gff)
}

fn file_type(node: Node) -> Result<Text<4>> {
    let padded = format!("{:4}", node.into_text()?);
    let bytes = text::encode(&padded, WINDOWS_1252)?;
    bytes[..].try_into().map(Text).map_err(|_| error!(DoesNotFit, "{padded:?} is too long; the limit is 4"))
}

/// Tools differ on whether such a number is signed.
fn either_sign(node: Node) -> Result<u32> {
    Ok(node.to_int(i32::MIN.into()..=u32::MAX.into())? as u32)
}

/// The tools leave out an id of -1, so that is the default.
fn structure(mut node: Node, default_id: u32, encoding: Chosen, depth: usize) -> Result<Struct> {
    if depth > MAX_NESTING {
        return Err(too_deep());
    }
    let mut structure = Struct::new(node.take_as(STRUCT_ID, either_sign)?.unwrap_or(default_id));
    let order = node.take_as(ORDER, |keys| keys.map_list(Node::into_text))?;
    let mut object = node.into_object()?;
    if let Some(order) = order {
        let places: HashMap<&str, usize> = order.iter().map(|key| &**key).zip(0..).collect();
        object.sort_by_cached_key(|(key, _)| places.get(&**key).copied().unwrap_or(usize::MAX));
    }
    structure.fields.reserve_exact(object.len());
    for (key, node) in object.into_iter().filter(|(key, _)| !key.starts_with("__") || key.starts_with(SPARE_KEY)) {
        structure.fields.push(field(&key, node, encoding, depth).map_err(|error| error.in_field(&key))?);
    }
    Ok(structure)
}

fn field(key: &str, mut node: Node, encoding: Chosen, depth: usize) -> Result<Field> {
    let label = label(key, node.take_as(LABEL, from_hex)?)?;
    let Some(name) = node.take_as("type", Node::into_text)? else {
        return Err(node.unexpected(r#"a field such as {"type": "int", "value": 1}"#));
    };
    let kind = kind::NAMES.iter().position(|known| known.eq_ignore_ascii_case(&name));
    let kind = kind.ok_or_else(|| nearest("type", &name, kind::NAMES))? as u32;

    // Older files keep a struct's id and a strref beside the value.
    let (outer_id, outer_strref) = (node.take_as(STRUCT_ID, either_sign)?, node.take_as("id", either_sign)?);
    let (raw, encoded, given) = (node.take(BYTES), node.take("value64"), node.take("value"));
    if let Some((unknown, _)) = node.into_object()?.iter().find(|(key, _)| !key.starts_with("__")) {
        return Err(nearest("key", unknown, ["type", "value", "value64"]).in_field(unknown));
    }
    let mut value = match (encoded, given) {
        (Some(encoded), _) if kind == kind::VOID => {
            let bytes = STANDARD.decode(encoded.into_text()?.trim());
            Value::Void(bytes.map_err(|cause| error!(Malformed, "expected base64: {cause}"))?)
        }
        (_, Some(given)) if kind == kind::STRUCT => {
            Value::Struct(structure(given, outer_id.unwrap_or(Struct::ROOT_ID), encoding, depth + 1)?)
        }
        (_, Some(given)) => match raw {
            Some(raw) => restored(kind, raw, given, encoding, depth)?,
            None => value(kind, given, encoding, depth)?,
        },
        _ => return Err(error!(Malformed, "the field has no `value`")),
    };
    if let (Value::LocString(text), Some(strref)) = (&mut value, outer_strref)
        && text.strref.is_none()
    {
        text.strref = StrRef(strref);
    }
    Ok(Field { label, value })
}

/// The raw label counts under a spare key, or while its text is the key.
fn label(key: &str, raw: Option<Vec<u8>>) -> Result<Label> {
    if let Some(mut raw) = raw.filter(|raw| raw.len() <= size_of::<Label>()) {
        raw.resize(size_of::<Label>(), 0);
        let label: Label = decode(&raw, ())?;
        if key.starts_with(SPARE_KEY) || label.decode(WINDOWS_1252) == key {
            return Ok(label);
        }
    }
    Label::encode(key, WINDOWS_1252)
}

pub(super) fn value(kind: u32, node: Node, encoding: Chosen, depth: usize) -> Result<Value> {
    Ok(match kind {
        kind::BYTE => Value::Byte(node.try_into()?),
        kind::CHAR => Value::Char(node.try_into()?),
        kind::WORD => Value::Word(node.try_into()?),
        kind::SHORT => Value::Short(node.try_into()?),
        kind::DWORD => Value::Dword(node.try_into()?),
        kind::INT => Value::Int(node.try_into()?),
        // `nwn_gff` writes a large one as negative.
        kind::DWORD64 => Value::Dword64(node.to_int(i64::MIN.into()..=u64::MAX.into())? as u64),
        kind::INT64 => Value::Int64(node.try_into()?),
        kind::FLOAT => Value::Float(float(node)?),
        kind::DOUBLE => Value::Double(node.to_float()?),
        kind::STRING => Value::String(string(node, encoding, WINDOWS_1252)?),
        kind::RESREF => Value::ResRef(string(node, encoding, WINDOWS_1252)?),
        kind::LOC_STRING => Value::LocString(Box::new(loc_string(node, encoding)?)),
        kind::VOID => {
            let text = node.into_text()?;
            Value::Void(text::encode(&text, WINDOWS_1252).map_or_else(|_| text.as_bytes().to_vec(), Into::into))
        }
        kind::ORIENTATION => Value::Orientation(floats(node)?),
        kind::VECTOR => Value::Vector(floats(node)?),
        kind::STRUCT => Value::Struct(structure(node, Struct::ROOT_ID, encoding, depth + 1)?),
        _ => Value::List(node.map_list(|element| structure(element, Struct::ROOT_ID, encoding, depth + 1))?),
    })
}

fn float(node: Node) -> Result<f32> {
    let number = node.to_float()?;
    let narrow = Some(number as f32).filter(|narrow| narrow.is_finite());
    narrow.ok_or_else(|| error!(DoesNotFit, "{number:e} is out of range: {:e} to {:e}", f32::MIN, f32::MAX))
}

fn floats<const N: usize>(node: Node) -> Result<[f32; N]> {
    node.map_list(float)?.try_into().map_err(|_| error!(Malformed, "expected {N} numbers"))
}

fn string(node: Node, encoding: Chosen, code_page: &'static Encoding) -> Result<GffString> {
    let text = node.into_text()?;
    let encode = |encoding: &'static Encoding| crate::tree::encode(&text, encoding).map(|bytes| GffString::new(&bytes));
    match encoding {
        Some(encoding) => encode(encoding),
        // The tools decode every language as Windows-1252 unless they are told otherwise.
        None => encode(code_page).or_else(|error| encode(WINDOWS_1252).or(Err(error))),
    }
}

fn loc_string(mut node: Node, encoding: Chosen) -> Result<LocString> {
    if node.as_str().is_some() {
        return Err(node.unexpected("texts by language").advised("English is `0`, as in `Name.0`"));
    }
    let strref = node.take_as("id", either_sign)?.map_or(StrRef::NONE, StrRef);
    let translations = node.into_object()?.into_iter().map(|(key, node)| {
        let id =
            key.parse().map_err(|_| error!(Malformed, "expected `id`, or the number of a language").in_field(&key))?;
        let mut translation = Translation::from_id(id, GffString::default());
        translation.text =
            string(node, encoding, translation.language.encoding()).map_err(|error| error.in_field(&key))?;
        Ok(translation)
    });
    Ok(LocString { strref, translations: translations.collect::<Result<_>>()? })
}

/// The value in the `raw` bytes if it still shows as the `given` one, and otherwise the given one.
fn restored(kind: u32, raw: Node, given: Node, encoding: Chosen, depth: usize) -> Result<Value> {
    let style = Style { encoding, layout: false, ambiguous: None };
    let Some(mut old) = raw_value(kind, raw).map_err(|error| error.in_field(BYTES))? else {
        return value(kind, given, encoding, depth);
    };
    if let (Value::LocString(old), Some(strref)) = (&mut old, given.get("id")) {
        old.strref = StrRef(either_sign(strref.clone()).map_err(|error| error.in_field("id"))?);
    }
    let is_unchanged = match (style.value(&old), &given) {
        (Node::Object(shown), Node::Object(keys)) => {
            shown.len() == keys.len() && shown.iter().all(|(key, node)| key == "id" || given.get(key) == Some(node))
        }
        (Node::Float(shown), given) => given.to_float().is_ok_and(|number| number == shown),
        (shown, given) => shown == *given,
    };
    if is_unchanged { Ok(old) } else { value(kind, given, encoding, depth) }
}

fn raw_value(kind: u32, raw: Node) -> Result<Option<Value>> {
    Ok(Some(match kind {
        kind::FLOAT => Value::Float(decode(&from_hex(raw)?, ())?),
        kind::DOUBLE => Value::Double(decode(&from_hex(raw)?, ())?),
        kind::ORIENTATION => Value::Orientation(decode(&from_hex(raw)?, ())?),
        kind::VECTOR => Value::Vector(decode(&from_hex(raw)?, ())?),
        kind::STRING => Value::String(GffString::new(&from_hex(raw)?)),
        kind::RESREF => Value::ResRef(GffString::new(&from_hex(raw)?)),
        kind::LOC_STRING => {
            let translations = raw.map_list(|pair| {
                let [id, text] = pair.into_array()?;
                Ok(Translation::from_id(id.try_into()?, GffString::new(&from_hex(text)?)))
            })?;
            Value::LocString(Box::new(LocString { strref: StrRef::NONE, translations }))
        }
        _ => return Ok(None),
    }))
}

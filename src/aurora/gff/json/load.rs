//! From JSON to the tree of a file.

use std::collections::HashMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use encoding_rs::WINDOWS_1252;

use super::scalar::{self, Chosen, either_sign};
use super::{BYTES, DATA_TYPE, ENCODING, LABEL, LAYOUT, ORDER, SPARE_KEY, STRUCT_ID, layout};
use crate::aurora::Color;
use crate::aurora::gff::read::too_deep;
use crate::aurora::gff::value::kind;
use crate::aurora::gff::{Field, Gff, Label, Struct, Value};
use crate::binary::decode;
use crate::error::error;
use crate::limits::MAX_NESTING;
use crate::suggest::nearest;
use crate::tree::{Node, from_hex, load_encoding};
use crate::{Result, StrRef, Text, text};

pub(crate) fn file(mut root: Node<'_>) -> Result<Gff> {
    let mut gff = Gff::new(root.take_as(DATA_TYPE, file_type)?.unwrap_or_default());
    let encoding = root.take_as(ENCODING, load_encoding)?;
    let notes = root.take(LAYOUT);
    gff.root = structure(root, Struct::ROOT_ID, encoding, 1)?;
    if let Some(notes) = notes {
        layout::load(&mut gff, notes).map_err(|error| error.in_field(LAYOUT))?;
    }
    Ok(gff)
}

fn file_type(node: Node<'_>) -> Result<Text<4>> {
    let padded = format!("{:4}", node.into_text()?);
    let bytes = text::encode(&padded, WINDOWS_1252)?;
    bytes[..].try_into().map(Text).map_err(|_| error!(DoesNotFit, "{padded:?} is too long; the limit is 4"))
}

/// The tools leave out an id of -1, so that is the default.
fn structure(mut node: Node<'_>, default_id: u32, encoding: Chosen, depth: usize) -> Result<Struct> {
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

fn field(key: &str, mut node: Node<'_>, encoding: Chosen, depth: usize) -> Result<Field> {
    if let Some(untouched) = node.untouched::<Field>() {
        return Ok(untouched.clone());
    }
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
        (_, Some(given)) if kind == kind::LIST => {
            Value::List(given.map_list(|element| structure(element, Struct::ROOT_ID, encoding, depth + 1))?)
        }
        (_, Some(Node::Text(color))) if kind == kind::DWORD && key.contains("Color") => {
            Value::Dword(color.parse::<Color>()?.into())
        }
        (_, Some(given)) => match raw {
            Some(raw) => scalar::restored(kind, raw, given, encoding)?,
            None => scalar::value(kind, given, encoding)?,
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

//! The values that hold no struct, to JSON and back.

use std::collections::HashSet;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use encoding_rs::{Encoding, WINDOWS_1252};

use super::BYTES;
use crate::aurora::gff::tree::decoded;
use crate::aurora::gff::value::kind;
use crate::aurora::gff::{GffString, LocString, Translation, Value};
use crate::binary::decode;
use crate::error::error;
use crate::tree::{Node, Style, from_hex};
use crate::{Result, StrRef, text};

/// The encoding of all text, if there is one.
pub(super) type Chosen = Option<&'static Encoding>;

pub(super) fn shown(value: &Value, encoding: Chosen) -> Node<'_> {
    match value {
        Value::Float(number) => shortest(*number),
        Value::Double(number) => Node::Float(if number.is_finite() { *number } else { 0.0 }),
        Value::Orientation(_) | Value::Vector(_) => Node::List(value.floats().iter().copied().map(shortest).collect()),
        Value::String(text) | Value::ResRef(text) => Node::Text(decoded(text, encoding, WINDOWS_1252)),
        Value::LocString(text) => {
            let mut ids = HashSet::new();
            let first = text.translations.iter().filter(|one| text.translations.len() == 1 || ids.insert(one.id()));
            let texts = first.map(|one| {
                (one.id().to_string().into(), Node::Text(decoded(&one.text, encoding, one.language.encoding())))
            });
            let strref = (!text.strref.is_none()).then(|| ("id".into(), Node::int(text.strref.0)));
            Node::Object(texts.chain(strref).collect())
        }
        Value::Void(bytes) => Node::symbol(STANDARD.encode(bytes)),
        integer => integer.as_integer().map_or(Node::Null, Node::Int),
    }
}

/// The exact form of a value that its JSON would not give back.
pub(super) fn raw(original: &Value, style: Style) -> Option<Node<'_>> {
    let is_exact = || {
        value(original.kind(), shown(original, style.encoding), style.encoding).is_ok_and(|again| again == *original)
    };
    raw_bytes(original).filter(|_| (style.has_layout() && !survives_sorting(original)) || !is_exact())
}

/// Whether the languages keep their order when their keys are sorted, as text or as numbers.
fn survives_sorting(value: &Value) -> bool {
    let translations = value.as_loc_string().map_or(&[][..], |text| &text.translations);
    translations.is_sorted_by(|a, b| a.id() < b.id() && a.id().to_string() < b.id().to_string())
}

/// The shortest decimal that gives the same float, rather than the digits of its widened double.
fn shortest(number: f32) -> Node<'static> {
    let short = number.to_string().parse::<f64>().ok().filter(|&short| (short as f32).to_bits() == number.to_bits());
    Node::Float(if number.is_finite() { short.unwrap_or(number.into()) } else { 0.0 })
}

fn raw_bytes(value: &Value) -> Option<Node<'_>> {
    match value {
        Value::Double(number) if !number.is_finite() => Some(Node::hex(number.to_le_bytes().to_vec())),
        Value::String(text) | Value::ResRef(text) if !text.as_bytes().is_ascii() => Some(Node::hex(text.as_bytes())),
        Value::LocString(text) if !text.translations.is_empty() => {
            let pairs = text
                .translations
                .iter()
                .map(|one| Node::List(vec![Node::int(one.id()), Node::hex(one.text.as_bytes())]));
            Some(Node::List(pairs.collect()))
        }
        _ if value.floats().iter().any(|number| !number.is_finite()) => {
            Some(Node::hex(value.floats().iter().flat_map(|number| number.to_le_bytes()).collect::<Vec<u8>>()))
        }
        _ => None,
    }
}

/// Tools differ on whether such a number is signed.
pub(super) fn either_sign(node: Node<'_>) -> Result<u32> {
    Ok(node.to_int(i32::MIN.into()..=u32::MAX.into())? as u32)
}

pub(super) fn value(kind: u32, node: Node<'_>, encoding: Chosen) -> Result<Value> {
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
        kind::DOUBLE => Value::Double(not_finite(&node).map_or_else(|| node.to_float(), Ok)?),
        kind::STRING => Value::String(string(node, encoding, WINDOWS_1252)?),
        kind::RESREF => Value::ResRef(string(node, encoding, WINDOWS_1252)?),
        kind::LOC_STRING => Value::LocString(Box::new(loc_string(node, encoding)?)),
        kind::VOID => {
            let text = node.into_text()?;
            Value::Void(text::encode(&text, WINDOWS_1252).map_or_else(|_| text.as_bytes().to_vec(), Into::into))
        }
        kind::ORIENTATION => Value::Orientation(floats(node)?),
        _ => Value::Vector(floats(node)?),
    })
}

/// As `nwn_gff` writes them.
fn not_finite(node: &Node<'_>) -> Option<f64> {
    node.as_str().filter(|text| ["nan", "inf", "-inf"].contains(text))?.parse().ok()
}

fn float(node: Node<'_>) -> Result<f32> {
    if let Some(number) = not_finite(&node) {
        return Ok(number as f32);
    }
    let number = node.to_float()?;
    let narrow = Some(number as f32).filter(|narrow| narrow.is_finite());
    narrow.ok_or_else(|| error!(DoesNotFit, "{number:e} is out of range: {:e} to {:e}", f32::MIN, f32::MAX))
}

fn floats<const N: usize>(node: Node<'_>) -> Result<[f32; N]> {
    node.map_list(float)?.try_into().map_err(|_| error!(Malformed, "expected {N} numbers"))
}

fn string(node: Node<'_>, encoding: Chosen, code_page: &'static Encoding) -> Result<GffString> {
    let text = node.into_text()?;
    let encode = |encoding: &'static Encoding| crate::tree::encode(&text, encoding).map(|bytes| GffString::new(&bytes));
    match encoding {
        Some(encoding) => encode(encoding),
        // The tools decode every language as Windows-1252 unless they are told otherwise.
        None => encode(code_page).or_else(|error| encode(WINDOWS_1252).or(Err(error))),
    }
}

fn loc_string(mut node: Node<'_>, encoding: Chosen) -> Result<LocString> {
    if node.as_str().is_some() {
        return Err(node.unexpected("texts by language").advised("English is `0`, as in `Name.0`"));
    }
    let strref = node.take_as("id", StrRef::from_node)?.unwrap_or_default();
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
pub(super) fn restored(kind: u32, raw: Node<'_>, given: Node<'_>, encoding: Chosen) -> Result<Value> {
    let Some(mut old) = raw_value(kind, raw).map_err(|error| error.in_field(BYTES))? else {
        return value(kind, given, encoding);
    };
    if let (Value::LocString(old), Some(strref)) = (&mut old, given.get("id")) {
        old.strref = StrRef::from_node(strref.clone()).map_err(|error| error.in_field("id"))?;
    }
    let is_unchanged = match (shown(&old, encoding), &given) {
        (Node::Object(shown), Node::Object(keys)) => {
            shown.len() == keys.len() && shown.iter().all(|(key, node)| key == "id" || given.get(key) == Some(node))
        }
        (Node::Float(shown), given) => given.to_float().is_ok_and(|number| number == shown),
        (shown, given) => shown == *given,
    };
    if is_unchanged { Ok(old) } else { value(kind, given, encoding) }
}

fn raw_value(kind: u32, raw: Node<'_>) -> Result<Option<Value>> {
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

//! From a tree to JSON text.
//!
//! Line breaks depend on the shape of a value and never on its length, so changing one field
//! changes one line.

use std::fmt::Write;

use crate::tree::Node;

/// An object with no more plain fields than this stays on one line.
const SHORT_OBJECT: usize = 4;

/// The value on one line.
pub(crate) fn inline(node: &Node) -> String {
    let mut text = String::new();
    write(&mut text, node, 0, Breaks::Never);
    text
}

/// The value on as many lines as suits it.
pub(crate) fn pretty(node: &Node) -> String {
    let mut text = String::new();
    write(&mut text, node, 0, Breaks::AsNeeded);
    text
}

#[derive(Clone, Copy, PartialEq)]
enum Breaks {
    AsNeeded,
    /// One line for each entry, whatever is in it.
    Once,
    Never,
}

fn is_scalar(node: &Node) -> bool {
    !matches!(node, Node::List(_) | Node::Object(_))
}

fn is_plain(node: &Node) -> bool {
    if let Node::List(elements) = node { elements.iter().all(is_scalar) } else { is_scalar(node) }
}

fn is_short(node: &Node) -> bool {
    let Node::Object(fields) = node else { return is_plain(node) };
    fields.iter().all(|(_, value)| is_plain(value))
        && fields.iter().filter(|(key, _)| !key.starts_with('_')).count() <= SHORT_OBJECT
}

fn write(text: &mut String, node: &Node, depth: usize, breaks: Breaks) {
    // Writing to a `String` cannot fail.
    let _ = match node {
        Node::Null => write!(text, "null"),
        Node::Bool(value) => write!(text, "{value}"),
        Node::Int(value) => write!(text, "{value}"),
        Node::Float(value) => write!(text, "{value:?}"),
        Node::StrRef(value) => write!(text, "{value}"),
        Node::Text(value) => string(text, value),
        Node::Bytes(value) => string(text, &crate::text::decode_guessing(value)),
        Node::Symbol(value) => string(text, value),
        Node::List(elements) => {
            entries(text, node, ['[', ']'], elements.iter().map(|value| (None, value)), depth, breaks)
        }
        Node::Object(fields) => {
            entries(text, node, ['{', '}'], fields.iter().map(|(key, value)| (Some(&**key), value)), depth, breaks)
        }
    };
}

fn entries<'a>(
    text: &mut String,
    node: &Node,
    [open, close]: [char; 2],
    entries: impl Iterator<Item = (Option<&'a str>, &'a Node)>,
    depth: usize,
    breaks: Breaks,
) -> std::fmt::Result {
    let one_line = breaks == Breaks::Never || is_short(node);
    let new_line = |text: &mut String, depth: usize| {
        text.push('\n');
        text.extend(std::iter::repeat_n("  ", depth));
    };
    text.push(open);
    for (index, (key, value)) in entries.enumerate() {
        if index > 0 {
            text.push_str(if one_line { ", " } else { "," });
        }
        if !one_line {
            new_line(text, depth + 1);
        }
        if let Some(key) = key {
            string(text, key)?;
            text.push_str(": ");
        }
        let inner = match key {
            _ if one_line || breaks == Breaks::Once => Breaks::Never,
            Some("_layout" | "__layout") => Breaks::Once,
            _ => Breaks::AsNeeded,
        };
        write(text, value, depth + 1, inner);
    }
    if !one_line {
        new_line(text, depth);
    }
    text.write_char(close)
}

/// Unlike `serde_json`, also escapes DEL and the C1 controls, which terminals act on.
fn string(text: &mut String, value: &str) -> std::fmt::Result {
    text.push('"');
    for character in value.chars() {
        match character {
            '"' | '\\' => text.extend(['\\', character]),
            '\n' => text.push_str("\\n"),
            '\r' => text.push_str("\\r"),
            '\t' => text.push_str("\\t"),
            control if control.is_control() => write!(text, "\\u{:04x}", u32::from(control))?,
            plain => text.push(plain),
        }
    }
    text.write_char('"')
}

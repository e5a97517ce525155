//! From a tree to JSON text.
//!
//! Line breaks depend on the shape of a value and never on its length, so changing one field
//! changes one line.

use std::fmt::Write as _;
use std::io;

use crate::text::{decode_guessing, push_quoted};
use crate::tree::{Flow, Node, Place, Step};

/// An object with no more plain fields than this stays on one line.
const SHORT_OBJECT: usize = 4;

/// How much text is gathered before it is handed on.
const CHUNK: usize = 64 << 10;

/// The value on one line.
pub(crate) fn inline(node: &Node<'_>) -> String {
    let mut text = String::new();
    push_inline(&mut text, node);
    text
}

/// The value on as many lines as suits it.
pub(crate) fn pretty(node: &Node<'_>) -> String {
    let mut printer = Printer { text: String::new(), indent: ",\n".to_owned(), output: None, outcome: Ok(()) };
    printer.value(node, false);
    printer.text
}

/// The same as a stream.
pub(super) fn write(node: &Node<'_>, output: &mut dyn io::Write) -> io::Result<()> {
    let mut printer = Printer { text: String::new(), indent: ",\n".to_owned(), output: Some(output), outcome: Ok(()) };
    printer.value(node, false);
    printer.text.push('\n');
    printer.hand_on();
    printer.outcome
}

struct Printer<'a> {
    text: String,
    /// A comma, a line break, and the spaces that start a line.
    indent: String,
    output: Option<&'a mut dyn io::Write>,
    outcome: io::Result<()>,
}

impl Printer<'_> {
    /// In a layout, each entry gets one line whatever is in it.
    fn value(&mut self, node: &Node<'_>, is_layout: bool) {
        let start = self.text.len();
        let is_long = matches!(node, Node::Closed(branch, _) if branch.least_keys() > SHORT_OBJECT);
        if !is_long && push_short(&mut self.text, node).is_continue() {
            return;
        }
        self.text.truncate(start);
        let ([open, close], mut is_first) = (brackets(node), true);
        self.text.push(open);
        self.indent.push_str("  ");
        let _ = node.each(|place, child| {
            self.text.push_str(&self.indent[usize::from(std::mem::take(&mut is_first))..]);
            push_key(&mut self.text, place);
            if is_layout || !child.is_branch() {
                push_inline(&mut self.text, child);
                return Flow::Continue(());
            }
            self.value(child, matches!(place.as_key(), Some("_layout" | "__layout")));
            if self.text.len() >= CHUNK {
                self.hand_on();
            }
            if self.outcome.is_ok() { Flow::Continue(()) } else { Flow::Break(()) }
        });
        self.indent.truncate(self.indent.len() - 2);
        self.text.push_str(&self.indent[1..]);
        self.text.push(close);
    }

    fn hand_on(&mut self) {
        if let (Some(output), Ok(())) = (&mut self.output, &self.outcome) {
            self.outcome = output.write_all(self.text.as_bytes());
            self.text.clear();
        }
    }
}

fn brackets(node: &Node<'_>) -> [char; 2] {
    if node.is_list() { ['[', ']'] } else { ['{', '}'] }
}

#[inline(always)]
fn push_key(text: &mut String, place: &Place<'_>) {
    match &place.step {
        Step::Field(name) => text.push_str(name.0),
        Step::Key(key) => {
            push_quoted(text, key);
            text.push_str(": ");
        }
        Step::Index(_) => {}
    }
}

/// Puts the children of a branch on one line, until `push` breaks off.
#[inline]
fn push_line(
    text: &mut String,
    node: &Node<'_>,
    mut push: impl FnMut(&mut String, &Place<'_>, &Node<'_>) -> Flow,
) -> Flow {
    let ([open, close], mut is_first) = (brackets(node), true);
    text.push(open);
    node.each(|place, child| {
        if !std::mem::take(&mut is_first) {
            text.push_str(", ");
        }
        push_key(text, place);
        push(text, place, child)
    })?;
    text.push(close);
    Flow::Continue(())
}

/// Breaks off unless the value is a scalar, a list of scalars, or a short object of those two.
fn push_short(text: &mut String, node: &Node<'_>) -> Flow {
    if !node.is_branch() {
        push_inline(text, node);
        return Flow::Continue(());
    }
    let (is_object, mut count) = (!node.is_list(), 0);
    push_line(text, node, |text, place, child| {
        count += usize::from(place.as_key().is_some_and(|key| !key.starts_with('_')));
        match child.is_branch() {
            _ if count > SHORT_OBJECT => return Flow::Break(()),
            true if is_object && child.is_list() => push_short(text, child)?,
            true => return Flow::Break(()),
            false => push_inline(text, child),
        }
        Flow::Continue(())
    })
}

#[inline(always)]
fn push_inline(text: &mut String, node: &Node<'_>) {
    match node {
        Node::Int(digit @ 0..=9) => text.push(char::from(b'0' + *digit as u8)),
        Node::StrRef(-1) => text.push_str("-1"),
        other => push_other(text, other),
    }
}

/// What is not as common as a digit.
fn push_other(text: &mut String, node: &Node<'_>) {
    match node {
        Node::Null => text.push_str("null"),
        Node::Bool(value) => text.push_str(if *value { "true" } else { "false" }),
        Node::Int(value) => match i64::try_from(*value) {
            Ok(small) => text.push_str(itoa::Buffer::new().format(small)),
            Err(_) => text.push_str(&value.to_string()),
        },
        Node::StrRef(value) => text.push_str(itoa::Buffer::new().format(*value)),
        Node::Float(value) => drop(write!(text, "{value:?}")),
        Node::Text(value) | Node::Symbol(value) => push_quoted(text, value),
        Node::Undecoded(bytes) => push_quoted(text, &decode_guessing(bytes)),
        Node::Hex(bytes) => {
            let mut digits = vec![0; 2 * bytes.len()];
            let _ = hex::encode_to_slice(bytes, &mut digits);
            text.extend(["\"", str::from_utf8(&digits).unwrap_or_default(), "\""]);
        }
        Node::List(_) | Node::Object(_) | Node::Closed(..) => drop(push_line(text, node, |text, _, child| {
            push_inline(text, child);
            Flow::Continue(())
        })),
    }
}

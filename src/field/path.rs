//! The syntax of a path, and how it leads through a tree.

use std::collections::HashSet;
use std::fmt;

use crate::error::error;
use crate::suggest::nearest;
use crate::tree::Node;
use crate::{Error, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Key(String),
    /// What is between brackets: a position or a name in a list, or a key of an object.
    Select(String),
    Append,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Path(pub(super) Vec<Step>);

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Key(key) => f.write_str(key),
            Self::Select(selector) => write!(f, "[{selector}]"),
            Self::Append => f.write_str("[]"),
        }
    }
}

impl Path {
    pub(super) fn parse(text: &str) -> Result<Self> {
        match Self::parse_start(text)? {
            (path, "") => Ok(path),
            _ => Err(malformed(text)),
        }
    }

    /// Parses up to the end or an `=`, and returns the rest.
    pub(super) fn parse_start(text: &str) -> Result<(Self, &str)> {
        let (mut steps, mut rest) = (Vec::new(), text);
        while steps.is_empty() || !(rest.is_empty() || rest.starts_with('=')) {
            let step;
            (step, rest) = next_step(rest, steps.is_empty()).ok_or_else(|| malformed(text))?;
            steps.push(step);
        }
        Ok((Self(steps), rest))
    }

    /// The node that the path leads to. With `create`, a missing key or a new element is made on
    /// the way; loading the tree will refuse a field that the model does not have.
    ///
    /// A part that is `null` is never made in passing: setting one field of an actor's absent
    /// creature would put a blank creature in the place of the one that the game loads.
    pub(super) fn follow<'n, 'a>(&self, mut node: &'n mut Node<'a>, create: bool) -> Result<&'n mut Node<'a>> {
        for (depth, step) in self.0.iter().enumerate() {
            // A list has to exist before one of its elements can be chosen.
            let create = create && !matches!(self.0.get(depth + 1), Some(Step::Select(_) | Step::Append));
            let fresh = if depth + 1 < self.0.len() { Node::Object(Vec::new()) } else { Node::Null };
            let list = depth.checked_sub(1).map(|before| self.0[before].to_string()).unwrap_or_default();
            let own = create.then(|| step.in_list(&list.to_ascii_lowercase(), node)).flatten();
            node = own
                .as_ref()
                .unwrap_or(step)
                .take(node, create.then_some(fresh))
                .map_err(|error| self.0[..=depth].iter().rev().fold(error, Error::in_field))?;
        }
        Ok(node)
    }
}

fn malformed(text: &str) -> Error {
    error!(Malformed, "`{text}` is no path; one looks like `actors[3].position.x`")
}

fn next_step(text: &str, is_first: bool) -> Option<(Step, &str)> {
    if let Some(quoted) = text.strip_prefix('[').filter(|inner| inner.starts_with('"')) {
        let mut strings = serde_json::Deserializer::from_str(quoted).into_iter::<String>();
        let name = strings.next()?.ok()?;
        return Some((Step::Key(name), quoted[strings.byte_offset()..].strip_prefix(']')?));
    }
    if let Some(inner) = text.strip_prefix('[') {
        let (selector, rest) = inner.split_once(']')?;
        return Some((if selector.is_empty() { Step::Append } else { Step::Select(selector.to_owned()) }, rest));
    }
    let text = if is_first { text } else { text.strip_prefix('.')? };
    let (key, rest) = text.split_at(text.find(['.', '[', ']', '=']).unwrap_or(text.len()));
    (!key.is_empty()).then(|| (Step::Key(key.to_owned()), rest))
}

impl Step {
    /// What a step that sets something means in two kinds of list: the first free slot of an inventory, and a new
    /// variable where there is none of the name.
    fn in_list(&self, list: &str, node: &mut Node<'_>) -> Option<Self> {
        match (self, list, node.open()) {
            (Self::Append, "inventory", Node::Object(slots)) => {
                let is_free = |slot: &String| slots.iter().all(|(taken, item)| taken != slot || item.is_null());
                (1..=slots.len() + 1).map(|number| format!("pack_{number}")).find(is_free).map(Self::Key)
            }
            (Self::Select(name), "variables" | "kill_variables", Node::List(variables)) => {
                let is_known = |variable: &Node<'_>| variable.names().any(|own| own.eq_ignore_ascii_case(name));
                if name.is_ascii() && name.parse::<i64>().is_err() && !variables.iter().any(is_known) {
                    variables.push(Node::Object(vec![("name".into(), Node::Text(name.to_ascii_uppercase().into()))]));
                }
                None
            }
            _ => None,
        }
    }

    /// What is missing becomes `fresh`, if that is given.
    fn take<'n, 'a>(&self, node: &'n mut Node<'a>, fresh: Option<Node<'a>>) -> Result<&'n mut Node<'a>> {
        node.open();
        // `type` and `value` reach into a GFF field; any other step goes through it.
        let is_part = matches!(self, Self::Key(key) if node.payload_position().is_some() && node.get(key).is_some());
        let node = if is_part { node } else { node.payload_mut() };
        match (self, node) {
            (Self::Key(key) | Self::Select(key), Node::Object(fields)) => {
                let exact = fields.iter().position(|(name, _)| name == key);
                let found = exact.or_else(|| fields.iter().position(|(name, _)| name.eq_ignore_ascii_case(key)));
                let index = found.unwrap_or(fields.len());
                if found.is_none() {
                    let fresh = fresh.ok_or_else(|| nearest("field", key, fields.iter().map(|(name, _)| name)))?;
                    fields.push((key.clone().into(), fresh));
                }
                Ok(&mut fields[index].1)
            }
            (step, Node::List(elements)) => {
                let index = step.position_in(elements, fresh)?;
                Ok(&mut elements[index])
            }
            (Self::Append, Node::Object(_)) => Err(error!(Malformed, "this is no list, so name the part to set")),
            (_, Node::Null) => Err(error!(
                NotFound,
                "what would hold this field is absent; it can be set as a whole, to a JSON object"
            )),
            (_, other) => Err(other.unexpected("a record or a list")),
        }
    }

    fn position_in<'a>(&self, elements: &mut Vec<Node<'a>>, fresh: Option<Node<'a>>) -> Result<usize> {
        let count = elements.len();
        match self {
            Self::Append => {
                elements.push(fresh.ok_or_else(|| error!(NotFound, "`[]` only appends a value to a list"))?);
                Ok(count)
            }
            Self::Select(selector) if selector.bytes().all(|byte| byte.is_ascii_digit()) => {
                let index = selector.parse().ok().filter(|&index| index < count);
                index.ok_or_else(|| error!(NotFound, "the list has {count} elements, counted from 0"))
            }
            Self::Key(name) | Self::Select(name) => position_by_name(elements, name),
        }
    }
}

fn position_by_name(elements: &[Node<'_>], name: &str) -> Result<usize> {
    let folded = crate::text::composed(name).to_lowercase();
    let is_it = |element: &Node<'_>| {
        let is_it = |other: &str| other.to_lowercase() == folded;
        element.names().any(|other| is_it(&other)) || element.as_str().is_some_and(is_it)
    };
    let found: Vec<usize> = (0..elements.len()).filter(|&index| is_it(&elements[index])).collect();
    match found[..] {
        [index] => Ok(index),
        [] => {
            let mut seen = HashSet::new();
            let names = elements.iter().flat_map(Node::names).filter(|other| seen.insert(other.to_lowercase()));
            Err(nearest("element named", name, names))
        }
        _ => Err(error!(NotFound, "several elements have that name; choose one of the positions {found:?}")),
    }
}

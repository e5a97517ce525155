//! Compares two files field by field.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fmt::{self, Write};

use encoding_rs::Encoding;

use super::Value;
use super::pairing::Pairing;
use crate::binary::Games;
use crate::infinity::Effect;
use crate::infinity::title::Titled;
use crate::tree::{Detail, Document, Node, Object, push_key};
use crate::{Resource, printable};

/// One way in which two files differ. It shows as one line.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Difference {
    /// The path of the field in the second file; in the first, if it was removed.
    pub field: String,
    /// What happened to it.
    pub change: Change,
    /// The name of the nearest element around the field that has one, unless the field is that name.
    /// For an effect, it says what that does.
    pub record: Option<String>,
}

/// What happened to a field.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Change {
    /// Only the second file has it.
    Added(Value),
    /// Only the first file has it.
    Removed(Value),
    /// It has another value: the old one, then the new one.
    Changed(Value, Value),
    /// It is an element that had this position in its list.
    MovedFrom(usize),
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let field = printable(&self.field);
        match &self.change {
            Change::Added(value) => write!(f, "+ {field}: {}", brief(value)),
            Change::Removed(value) => write!(f, "- {field}: {}", brief(value)),
            Change::Changed(old, new) => write!(f, "~ {field}: {} -> {}", brief(old), brief(new)),
            Change::MovedFrom(index) => write!(f, "> {field}: moved from [{index}]"),
        }?;
        self.record.as_ref().map_or(Ok(()), |name| write!(f, " ({})", printable(name)))
    }
}

/// A long record or list by its start, with its name if the start does not show it.
pub(super) fn brief(value: &Value) -> String {
    const WIDTH: usize = 100;
    let text = value.to_string();
    let Some((end, _)) = text.char_indices().nth(WIDTH).filter(|_| !matches!(value.0, Node::Text(_))) else {
        return text;
    };
    match value.0.names().next().filter(|name| !text[..end].contains(&**name)) {
        Some(name) => format!("{name:?} {} …", &text[..end]),
        None => format!("{} …", &text[..end]),
    }
}

/// How the content of two files differs. Layouts do not count.
///
/// The elements of a list are matched by content, then by name, then by position, so that one
/// inserted record is one difference.
pub fn diff(old: &Resource, new: &Resource, encoding: Option<&'static Encoding>) -> Vec<Difference> {
    // What is known of one file's game holds for the other, or equal values would have different names.
    let games = if new.games().is_one() && !old.games().is_one() { new.games() } else { old.games() };
    let told = [old, new].map(|resource| {
        let mut resource = Cow::Borrowed(resource);
        if resource.games() != games {
            resource.to_mut().tell(games);
        }
        resource
    });
    let [mut old, mut new] = told.each_ref().map(|resource| {
        let mut root = resource.to_tree(encoding, Detail::Content);
        // The guess follows from the text, whose changes are reported themselves.
        let keys: &[&str] =
            if matches!(**resource, Resource::Gff(_)) { &["__encoding"] } else { &["encoding", "game"] };
        keys.iter().for_each(|key| drop(root.take(key)));
        root
    });
    let mut comparison = Comparison { games, ..Comparison::default() };
    let [old_kind, new_kind] =
        [&mut old, &mut new].map(|root| root.get("format").cloned().unwrap_or(Node::symbol("GFF")));
    if old_kind == new_kind {
        comparison.nodes(old, new);
    } else {
        comparison.under_key("format", |comparison| comparison.nodes(old_kind, new_kind));
    }
    comparison.differences
}

fn value(node: Node<'_>) -> Value {
    Value(node.into_owned())
}

#[derive(Default)]
struct Comparison {
    path: String,
    games: Games,
    record: Option<String>,
    differences: Vec<Difference>,
}

impl Comparison {
    fn report(&mut self, change: Change) {
        let is_new_name = |name: &String| matches!(&change, Change::Changed(_, new) if new.0.as_str() == Some(name));
        let record = self.record.clone().filter(|name| !is_new_name(name));
        self.differences.push(Difference { field: self.path.clone(), change, record });
    }

    fn whole(&mut self, element: &Node<'_>, change: fn(Value) -> Change) {
        self.under_effect(element, |this| this.report(change(value(element.clone()))));
    }

    fn under_key(&mut self, key: &str, compare: impl FnOnce(&mut Self)) {
        let parent = self.path.len();
        push_key(&mut self.path, key);
        compare(self);
        self.path.truncate(parent);
    }

    fn under_index(&mut self, index: usize, compare: impl FnOnce(&mut Self)) {
        let parent = self.path.len();
        let _ = write!(self.path, "[{index}]");
        compare(self);
        self.path.truncate(parent);
    }

    /// An effect has no name, so it goes by what it does.
    fn under_effect(&mut self, record: &Node<'_>, compare: impl FnOnce(&mut Self)) {
        let outer = self.record.clone();
        if let Some(effect) = record.untouched::<Effect>() {
            let owner = outer.as_ref().map(|name| format!("{name}: ")).unwrap_or_default();
            self.record = Some(owner + &effect.sentence(self.games, &()));
        }
        compare(self);
        self.record = outer;
    }

    fn nodes<'a>(&mut self, old: Node<'a>, new: Node<'a>) {
        let (mut old, mut new) = (old.opened(), new.opened());
        let is_field = old.payload_position().is_some();
        if is_field && old.get("type") == new.get("type") && old.payload().fingerprint() != new.payload().fingerprint()
        {
            return self.nodes(std::mem::take(old.payload_mut()), std::mem::take(new.payload_mut()));
        }
        let is_records = |elements: &[Node<'_>]| elements.iter().any(Node::is_branch);
        let is_flags = |elements: &[Node<'_>]| elements.iter().any(|element| matches!(element, Node::Symbol(_)));
        match (old, new) {
            (Node::Object(a), Node::Object(b)) if !is_field => self.objects(a, b),
            (Node::List(a), Node::List(b)) if is_records(&a) || is_records(&b) => self.lists(&a, &b),
            (Node::List(a), Node::List(b)) if a.len() == b.len() && !is_flags(&a) && !is_flags(&b) => {
                let changed = a.into_iter().zip(b).enumerate().filter(|(_, (a, b))| a != b);
                changed.for_each(|(index, (a, b))| self.under_index(index, |this| this.nodes(a, b)));
            }
            (old, new) if old.fingerprint() == new.fingerprint() && (old.is_branch() || old == new) => {}
            (old, new) => self.report(Change::Changed(value(old), value(new))),
        }
    }

    fn objects<'a>(&mut self, old: Object<'a>, new: Object<'a>) {
        let mut added: HashMap<&str, &Node<'a>> = new.iter().map(|(key, value)| (&**key, value)).collect();
        for (key, node) in old {
            self.under_key(&key, |this| match added.remove(&*key) {
                Some(other) => this.under_effect(other, |this| this.nodes(node, other.clone())),
                None => this.report(Change::Removed(value(node))),
            });
        }
        for (key, node) in new.iter().filter(|(key, _)| added.contains_key(&**key)) {
            self.under_key(key, |this| this.report(Change::Added(value(node.clone()))));
        }
    }

    fn lists<'a>(&mut self, old: &[Node<'a>], new: &[Node<'a>]) {
        let Pairing { sources, is_taken, prints, .. } = Pairing::new(old, new);
        for index in (0..old.len()).filter(|&index| !is_taken[index]) {
            self.under_index(index, |this| this.whole(&old[index], Change::Removed));
        }
        for (index, (element, source)) in new.iter().zip(sources).enumerate() {
            let Some((source, is_moved)) = source else {
                self.under_index(index, |this| this.whole(element, Change::Added));
                continue;
            };
            let is_moved = is_moved && source != index;
            if !is_moved && prints[0][source] == prints[1][index] {
                continue;
            }
            let name = element.names().find(|name| !name.eq_ignore_ascii_case("none")).map(Cow::into_owned);
            let outer = self.record.clone();
            self.record = name.or_else(|| outer.clone());
            self.under_index(index, |this| {
                this.under_effect(element, |this| {
                    if is_moved {
                        this.report(Change::MovedFrom(source));
                    }
                    this.nodes(old[source].clone(), element.clone());
                })
            });
            self.record = outer;
        }
    }
}

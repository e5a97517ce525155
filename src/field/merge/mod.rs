//! Merges two changed versions of a file, given the one that both came from.

mod likeness;
mod lists;
mod policy;

use std::borrow::Cow;
use std::fmt::{self, Write};

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::Value;
use super::diff::brief;
use crate::error::error;
use crate::infinity::title::Titled;
use crate::tree::{Detail, Document, Node, Object, push_key};
use crate::{Format, Resource, Result, printable};

/// One of the two changed versions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The first.
    Ours,
    /// The second.
    Theirs,
}

/// How to [`merge`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct MergeOptions {
    /// The side that wins each conflict.
    pub prefer: Option<Side>,
    /// The encoding of the text. If this is `None`, it is the game's or a guess.
    pub encoding: Option<&'static Encoding>,
}

/// What a [`merge`] gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Merged {
    /// The file with the changes of both sides. It is `None` if there is a conflict and no side is preferred.
    pub resource: Option<Resource>,
    /// The conflicts, also those that the preferred side has won.
    pub conflicts: Vec<Conflict>,
}

/// A field or record that the two sides have changed in different ways. It shows as four lines.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Conflict {
    /// The path of the field in the base.
    pub field: String,
    /// The name of the nearest element around it that has one.
    pub record: Option<String>,
    /// Why the changes do not go together.
    pub reason: String,
    /// Its value in the base, if it is there.
    pub base: Option<Value>,
    /// The same in ours.
    pub ours: Option<Value>,
    /// The same in theirs.
    pub theirs: Option<Value>,
}

impl fmt::Display for Conflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let record = self.record.as_ref().map(|name| format!(" ({name})")).unwrap_or_default();
        write!(f, "! {}", printable(&format!("{}{record}: {}", self.field, self.reason)))?;
        for (side, value) in [("base", &self.base), ("ours", &self.ours), ("theirs", &self.theirs)] {
            write!(f, "\n    {:7} {}", format!("{side}:"), value.as_ref().map_or("(none)".to_owned(), brief))?;
        }
        Ok(())
    }
}

/// Merges field by field and record by record. Records are matched as [`diff`](super::diff()) does.
///
/// Changes to different fields or records both survive, and the same change twice counts once. The new records of
/// both sides are kept, ours first. Whatever is in doubt is a conflict: `docs/teams.md` lists the cases.
///
/// ```
/// use candlekeep::field::{self, MergeOptions};
/// use candlekeep::{Format, Resource};
///
/// let base = Resource::open("fixtures/sword.itm")?;
/// let ours = field::edit(&base, &["price=1".parse()?], None)?;
/// let theirs = field::edit(&base, &["weight=9".parse()?], None)?;
/// let merged = field::merge(&base, &ours, &theirs, MergeOptions::default())?;
/// assert_eq!(field::diff(&base, &merged.resource.unwrap(), None).len(), 2);
/// # Ok::<(), candlekeep::Error>(())
/// ```
///
/// # Errors
///
/// If the three are not of one format, or a side is preferred and the outcome still cannot be written.
pub fn merge(base: &Resource, ours: &Resource, theirs: &Resource, options: MergeOptions) -> Result<Merged> {
    if let Some(other) = [base, theirs].into_iter().find(|other| other.kind().format() != ours.kind().format()) {
        return Err(error!(WrongFormat, "{} cannot be merged with {}", ours.kind(), other.kind()));
    }
    let files = comparable([base, ours, theirs]);
    if let Some(changed) = [(2, ours), (1, theirs)].into_iter().find(|(other, _)| files[0] == files[*other]) {
        return Ok(Merged { resource: Some(changed.1.clone()), conflicts: Vec::new() });
    }
    let encoding = common_encoding(&files, options.encoding);
    let roots = files.each_ref().map(|file| file.to_tree(encoding, Detail::Content).opened());
    let prefer = if options.prefer == Some(Side::Theirs) { 2 } else { 1 };
    let mut merger =
        Merger { file: ours.kind().format(), prefer, path: String::new(), record: None, conflicts: Vec::new() };
    let mut root = merger.file(roots);
    let mut own = files[1].to_tree(encoding, Detail::Layout);
    ["_layout", "__layout"]
        .into_iter()
        .for_each(|key| own.take(key).into_iter().for_each(|layout| root.give(key, layout)));

    let mut conflicts = merger.conflicts;
    let is_wanted = options.prefer.is_some() || conflicts.is_empty();
    let resource =
        match is_wanted.then(|| Resource::from_tree(root).and_then(|it| it.to_bytes().map(|_| it))).transpose() {
            Err(error) if options.prefer.is_none() => {
                let field = error.field().unwrap_or_default().to_owned();
                let [base, ours, theirs] = files.each_ref().map(|file| super::get(file, &field, encoding).ok());
                let reason = format!("the changes cannot both be stored: {}", error.message());
                conflicts.push(Conflict { field, record: None, reason, base, ours, theirs });
                None
            }
            built => built?,
        };
    let told = |mut resource: Resource| {
        resource.tell(files[1].told());
        resource
    };
    Ok(Merged { resource: resource.map(told), conflicts })
}

/// The three in one game's terms; or for GFF, where tools differ on it, with ours' order of fields.
fn comparable(files: [&Resource; 3]) -> [Cow<'_, Resource>; 3] {
    let games =
        [1, 2, 0].map(|side| files[side].games()).into_iter().find(|games| games.is_one()).unwrap_or(files[1].games());
    files.map(|file| {
        let mut alike = Cow::Borrowed(file);
        match files[1] {
            Resource::Gff(ours) if !std::ptr::eq(file, files[1]) => {
                if let Resource::Gff(gff) = alike.to_mut() {
                    gff.order_like(ours);
                }
            }
            _ if file.games() != games => alike.to_mut().tell(games),
            _ => {}
        }
        alike
    })
}

/// Equal text has to be equal bytes, so all three need one encoding that loses nothing.
fn common_encoding(files: &[Cow<'_, Resource>; 3], asked: Option<&'static Encoding>) -> Option<&'static Encoding> {
    let used = |file: &Resource, encoding: Option<&'static Encoding>| {
        let root = file.to_tree(encoding, Detail::Content);
        ["encoding", "__encoding"].iter().find_map(|key| root.get(key)?.as_str().map(str::to_owned))
    };
    let agree = |encoding: &Option<&'static Encoding>| {
        let [base, ours, theirs] = files.each_ref().map(|file| used(file, *encoding));
        base == ours && ours == theirs
    };
    [asked, Some(UTF_8)].into_iter().find(agree).unwrap_or(Some(WINDOWS_1252))
}

/// Something of the base, of ours and of theirs.
type Three<T> = [T; 3];

const TWO_VALUES: &str = "both sides changed it";
const REMOVED: &str = "one side removed it, and the other changed it";

struct Merger {
    /// The format, as its extension in capitals.
    file: String,
    /// The position of the side that wins a conflict.
    prefer: usize,
    path: String,
    record: Option<String>,
    conflicts: Vec<Conflict>,
}

impl Merger {
    /// Notes a conflict, and gives the preferred side's version.
    fn conflict<'a>(&mut self, reason: &str, mut nodes: Three<Option<Node<'a>>>) -> Option<Node<'a>> {
        let opened = nodes.clone().map(|node| node.map(Node::opened));
        let mut types = opened.iter().flatten().map(|node| node.get("type"));
        let has_one_type = types.next().is_none_or(|first| types.all(|other| other == first));
        let [base, ours, theirs] =
            opened.map(|node| node.map(|it| Value(if has_one_type { it.payload().clone() } else { it }.into_owned())));
        let (field, record) = (self.path.clone(), self.record.clone());
        self.conflicts.push(Conflict { field, record, reason: reason.to_owned(), base, ours, theirs });
        nodes[self.prefer].take()
    }

    fn under_key<T>(&mut self, key: &str, merge: impl FnOnce(&mut Self) -> T) -> T {
        let parent = self.path.len();
        push_key(&mut self.path, key);
        let merged = merge(self);
        self.path.truncate(parent);
        merged
    }

    fn under_element<T>(&mut self, index: usize, element: &Node<'_>, merge: impl FnOnce(&mut Self) -> T) -> T {
        let (parent, outer) = (self.path.len(), self.record.clone());
        let _ = write!(self.path, "[{index}]");
        self.record = element.names().next().map(Cow::into_owned).or_else(|| outer.clone());
        let merged = merge(self);
        self.path.truncate(parent);
        self.record = outer;
        merged
    }

    /// Lists that point into each other by position stand or fall together.
    fn file<'a>(&mut self, mut roots: Three<Node<'a>>) -> Node<'a> {
        let linked = policy::linked_lists(&self.file);
        let lists = |key: &str| {
            roots
                .each_ref()
                .map(|root| root.get(key).cloned().map(|mut it| std::mem::take(it.payload_mut())).unwrap_or_default())
        };
        let is_touched = |side: usize| linked.iter().map(|key| lists(key)).any(|list| list[0] != list[side]);
        let is_shifted = |key: &&&str| {
            let [base, ours, theirs] = lists(key).map(|list| list.into_list().unwrap_or_default());
            !likeness::keeps_positions(&base, &ours) || !likeness::keeps_positions(&base, &theirs)
        };
        let differ = linked.iter().map(|key| lists(key)).any(|list| list[1] != list[2]);
        if let Some(key) = linked.iter().find(is_shifted).filter(|_| differ && is_touched(1) && is_touched(2)) {
            let nodes = lists(key).map(Some);
            self.under_key(key, |this| {
                this.conflict("its elements have moved, and others point at them by position", nodes)
            });
            for key in linked {
                let winner = roots[self.prefer].get(key).cloned();
                roots
                    .iter_mut()
                    .filter_map(|root| root.get_mut(key))
                    .for_each(|list| *list = winner.clone().unwrap_or_default());
            }
        }
        self.objects(roots.map(|root| root.into_object().unwrap_or_default()))
    }

    /// `None` is a field or an element that is not there.
    fn nodes<'a>(&mut self, key: &str, nodes: Three<Option<Node<'a>>>) -> Option<Node<'a>> {
        let [base, ours, theirs] = nodes.each_ref().map(|node| node.as_ref().map(Node::fingerprint));
        // Two objects that are added to an area have the same blank comment.
        let is_one_change = ours == theirs && !policy::counts_twice(&self.file, key);
        match nodes {
            [_, ours, _] if base == theirs || is_one_change => ours,
            [_, _, theirs] if base == ours => theirs,
            [Some(base), Some(ours), Some(theirs)] => self.changed_twice(key, [base, ours, theirs]),
            // Each side has brought in the same list of records, as for the first variable of an object.
            [None, Some(ours), Some(theirs)]
                if [&ours, &theirs]
                    .iter()
                    .all(|it| (*it).clone().opened().get("type").and_then(Node::as_str) == Some("list")) =>
            {
                let mut base = ours.clone();
                *base.payload_mut() = Node::List(Vec::new());
                self.changed_twice(key, [base, ours, theirs])
            }
            [None, ..] => self.conflict("both sides added it", nodes),
            _ => self.conflict(REMOVED, nodes),
        }
    }

    fn changed_twice<'a>(&mut self, key: &str, whole: Three<Node<'a>>) -> Option<Node<'a>> {
        let mut nodes = whole.clone().map(Node::opened);
        if nodes.iter().any(|node| node.payload_position().is_some()) {
            // The raw bytes of a GFF field belong to its whole value.
            let is_plain = |node: &Node<'_>| node.get("type") == nodes[0].get("type") && node.get("__bytes").is_none();
            if !nodes.iter().all(is_plain) {
                return self.conflict(TWO_VALUES, whole.map(Some));
            }
            let payloads = nodes.each_mut().map(|node| std::mem::take(node.payload_mut()));
            let [_, mut field, _] = nodes;
            *field.payload_mut() = self.changed_twice(key, payloads)?;
            return Some(field);
        }
        match nodes {
            _ if policy::is_another_thing(&nodes) => {
                self.conflict("one side replaced it, and the other changed it", whole.map(Some))
            }
            [Node::Object(base), Node::Object(ours), Node::Object(theirs)] => Some(self.objects([base, ours, theirs])),
            [Node::List(base), Node::List(ours), Node::List(theirs)] => self.lists(key, [base, ours, theirs]),
            [_, Node::Null, _] | [_, _, Node::Null] => self.conflict(REMOVED, whole.map(Some)),
            _ => self.conflict(TWO_VALUES, whole.map(Some)),
        }
    }

    fn objects<'a>(&mut self, objects: Three<Object<'a>>) -> Node<'a> {
        let keys: Vec<Cow<'a, str>> =
            [1, 2].into_iter().flat_map(|side| &objects[side]).map(|(key, _)| key.clone()).collect();
        let mut fields = objects.map(|object| object.into_iter().collect::<std::collections::HashMap<_, _>>());
        let merged = keys.into_iter().filter_map(|key| {
            let nodes = fields.each_mut().map(|fields| fields.remove(&key));
            Some((key.clone(), self.under_key(&key, |this| this.nodes(&key, nodes))?))
        });
        Node::Object(merged.collect())
    }
}

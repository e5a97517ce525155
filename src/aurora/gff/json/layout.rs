//! The value of `__layout`: the places of the six tables, the notes on each, and the order of
//! fields, which sorting the keys would otherwise lose.

use std::collections::{HashMap, HashSet};

use encoding_rs::WINDOWS_1252;

use crate::Result;
use crate::aurora::gff::notes::{Notes, TableNotes};
use crate::aurora::gff::sections::TABLES;
use crate::aurora::gff::{Gff, Label, Struct, Value};
use crate::binary::Stray;
use crate::tree::{Context, Load, Node, Object, Style};

const ORDERS: &str = "field_orders";
const QUIRKS: [&str; 3] = ["padding", "aliases", "empty_structs"];

/// The orders of labels that the structs have, each once.
pub(super) fn orders(gff: &Gff) -> Vec<Vec<Label>> {
    let mut seen = HashSet::new();
    let orders = gff.root.descendants().filter(|structure| structure.fields.len() > 1).map(labels);
    orders.filter(|order| seen.insert(order.clone())).collect()
}

/// The orders that have the same labels as another, so that a struct has to say which it has.
pub(super) fn ambiguous(orders: &[Vec<Label>]) -> HashSet<&[Label]> {
    let mut by_set: HashMap<_, Vec<&[Label]>> = HashMap::new();
    orders.iter().for_each(|order| by_set.entry(sorted(order)).or_default().push(order));
    by_set.into_values().filter(|alike| alike.len() > 1).flatten().collect()
}

pub(super) fn dump<'a>(gff: &'a Gff, orders: &[Vec<Label>], style: Style) -> Node<'a> {
    let mut object: Object<'a> = Node::Closed(&gff._layout, style).into_object().unwrap_or_default();
    if let Some(notes) = &gff.notes {
        for ((section, _), table) in TABLES.iter().zip(&notes.tables) {
            let mut parts: Object<'a> = vec![("runs".into(), dump_pairs(&table.runs))];
            if !table.strays.is_empty() {
                parts.push(("stray".into(), Node::Closed(&table.strays, style)));
            }
            object.push((section.field.into(), Node::Object(parts)));
        }
        let quirks = QUIRKS.into_iter().zip([&notes.padding, &notes.aliases, &notes.empty_structs]);
        object.extend(
            quirks.filter(|(_, pairs)| !pairs.is_empty()).map(|(name, pairs)| (name.into(), dump_pairs(pairs))),
        );
    }
    let name = |label: &Label| Node::symbol(label.decode(WINDOWS_1252).into_owned());
    let distinct = orders.iter().map(|order| Node::List(order.iter().map(name).collect()));
    object.push((ORDERS.into(), Node::List(distinct.collect())));
    Node::Object(object)
}

fn dump_pairs(pairs: &[(u32, u32)]) -> Node<'static> {
    Node::List(pairs.iter().map(|&(a, b)| Node::List(vec![Node::int(a), Node::int(b)])).collect())
}

fn load_pairs(node: Node<'_>) -> Result<Vec<(u32, u32)>> {
    node.map_list(|pair| {
        let [a, b] = pair.into_array()?;
        Ok((a.try_into()?, b.try_into()?))
    })
}

pub(super) fn load(gff: &mut Gff, mut node: Node<'_>) -> Result<()> {
    let label = |node: Node<'_>| Label::encode(&node.into_text()?, WINDOWS_1252);
    let orders = node.take_as(ORDERS, |orders| orders.map_list(|order| order.map_list(label)))?.unwrap_or_default();
    Orders::new(&orders).restore(&mut gff.root);

    let mut notes = Notes { doubtful: true, ..Notes::default() };
    for ((section, _), table) in TABLES.iter().zip(&mut notes.tables) {
        let parts = node.take_as(section.field, |mut parts| {
            let runs = parts.take_as("runs", load_pairs)?.unwrap_or_default();
            Ok(TableNotes { runs, strays: parts.take_as("stray", Stray::load_all)?.unwrap_or_default() })
        })?;
        *table = parts.unwrap_or_default();
    }
    for (name, pairs) in QUIRKS.into_iter().zip([&mut notes.padding, &mut notes.aliases, &mut notes.empty_structs]) {
        *pairs = node.take_as(name, load_pairs)?.unwrap_or_default();
    }
    gff._layout.load(node, &mut Context::new(WINDOWS_1252))?;
    // A tree that was never a file has only the order of its fields.
    gff.notes = (!gff._layout.spaces[0].spans.is_empty()).then(|| Box::new(notes));
    Ok(())
}

pub(super) fn labels(structure: &Struct) -> Vec<Label> {
    structure.fields.iter().map(|field| field.label).collect()
}

fn sorted(labels: &[Label]) -> Vec<Label> {
    let mut sorted = labels.to_vec();
    sorted.sort_by(|a, b| a.as_bytes().cmp(b.as_bytes()));
    sorted
}

struct Orders<'a> {
    known: HashSet<&'a [Label]>,
    by_set: HashMap<Vec<Label>, &'a [Label]>,
}

impl Gff {
    /// Gives each struct the order of fields that `other` has for the same labels.
    pub(crate) fn order_like(&mut self, other: &Self) {
        Orders::new(&orders(other)).restore(&mut self.root);
    }
}

impl<'a> Orders<'a> {
    fn new(orders: &'a [Vec<Label>]) -> Self {
        let by_set = orders.iter().rev().map(|order| (sorted(order), &order[..])).collect();
        Self { known: orders.iter().map(|order| &order[..]).collect(), by_set }
    }

    /// Puts each struct whose labels are those of a noted order, shuffled, back in that order.
    fn restore(&self, structure: &mut Struct) {
        let labels = labels(structure);
        if !self.known.contains(&labels[..])
            && let Some(order) = self.by_set.get(&sorted(&labels))
        {
            let places: HashMap<&Label, usize> =
                order.iter().enumerate().map(|(place, label)| (label, place)).collect();
            structure.fields.sort_by_cached_key(|field| places.get(&field.label).copied());
        }
        for field in &mut structure.fields {
            match &mut field.value {
                Value::Struct(inner) => self.restore(inner),
                Value::List(elements) => elements.iter_mut().for_each(|element| self.restore(element)),
                _ => {}
            }
        }
    }
}

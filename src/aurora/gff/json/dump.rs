//! From the structs of a file to the shape of JSON.

use std::collections::HashSet;

use encoding_rs::WINDOWS_1252;

use super::{BYTES, DATA_TYPE, ENCODING, LABEL, LAYOUT, ORDER, SPARE_KEY, STRUCT_ID, layout, scalar};
use crate::aurora::gff::{Field, Gff, Label, Struct, Value};
use crate::hash::Folding;
use crate::text;
use crate::tree::{Branch, Field as _, Flow, Key, Node, Place, Style, Visit, name};

pub(crate) fn file(gff: &Gff, style: Style) -> Node<'_> {
    let mut root = Node::Closed(&gff.root, style).opened();
    if gff.root.id == Struct::ROOT_ID {
        root.take(STRUCT_ID);
    }
    let orders = if style.has_layout() { layout::orders(gff) } else { Vec::new() };
    let ambiguous = layout::ambiguous(&orders);
    if !ambiguous.is_empty() {
        list_orders(&gff.root, &mut root, &ambiguous);
    }
    if let Node::Object(fields) = &mut root {
        let file_type = (DATA_TYPE.into(), Node::symbol(text::decode(&gff.file_type.0, WINDOWS_1252)));
        let encoding = style.encoding.map(|encoding| (ENCODING.into(), Node::symbol(encoding.name())));
        fields.splice(..0, [file_type].into_iter().chain(encoding));
        fields.extend(style.has_layout().then(|| (LAYOUT.into(), layout::dump(gff, &orders, style))));
    }
    root
}

/// Has each struct whose order of labels is `ambiguous` list its keys. Only the way to those is opened.
fn list_orders<'a>(structure: &'a Struct, node: &mut Node<'a>, ambiguous: &HashSet<&[Label]>) {
    let is_ambiguous = |structure: &Struct| ambiguous.contains(&layout::labels(structure)[..]);
    if !structure.descendants().any(is_ambiguous) {
        return;
    }
    let keys = keys(structure);
    for (field, key) in structure.fields.iter().zip(&keys) {
        match (&field.value, node.get_mut(key)) {
            (Value::Struct(inner), Some(node)) => {
                node.get_mut("value").into_iter().for_each(|it| list_orders(inner, it, ambiguous))
            }
            (Value::List(elements), Some(node)) => {
                let nodes = node.get_mut("value").into_iter().flat_map(|list| list.open().children_mut());
                elements.iter().zip(nodes).for_each(|(element, node)| list_orders(element, node, ambiguous));
            }
            _ => {}
        }
    }
    if is_ambiguous(structure) {
        node.give(ORDER, Node::List(keys.into_iter().map(Node::Symbol).collect()));
    }
}

/// The key of each field: its label, unless that is taken or starts with `__`.
fn keys(structure: &Struct) -> Vec<Key<'_>> {
    let (mut taken, mut spare_keys) =
        (HashSet::with_capacity_and_hasher(structure.fields.len(), Folding::default()), 0);
    let keys = structure.fields.iter().map(|Field { label, .. }| {
        if taken.insert(label.as_bytes()) && !label.as_bytes().starts_with(b"__") {
            return label.decode(WINDOWS_1252);
        }
        spare_keys += 1;
        format!("{SPARE_KEY}{spare_keys}").into()
    });
    keys.collect()
}

pub(crate) fn structure<'a>(structure: &'a Struct, style: Style, visit: Visit<'a, '_>) -> Flow {
    visit(&Place::key(STRUCT_ID), &Node::int(structure.id.cast_signed()))?;
    let keys = keys(structure);
    let has_spare_keys = style.has_layout() && keys.iter().any(|key| key.starts_with(SPARE_KEY));
    let order = has_spare_keys.then(|| Node::List(keys.iter().cloned().map(Node::Symbol).collect()));
    for (field, key) in structure.fields.iter().zip(keys) {
        let (mut node, label) = (Node::Closed(field, style), &field.label);
        if key.starts_with(SPARE_KEY) || (style.has_layout() && label.residue().is_some()) {
            node.give(LABEL, Node::hex(if style.has_layout() { &label.0 } else { label.as_bytes() }));
        }
        visit(&Place::key(key), &node)?;
    }
    order.map_or(Flow::Continue(()), |order| visit(&Place::key(ORDER), &order))
}

impl Branch for Field {
    fn walk<'a>(&'a self, style: Style, visit: Visit<'a, '_>) -> Flow {
        visit(&Place::field(name!("type")), &Node::symbol(self.value.type_name()))?;
        match &self.value {
            Value::Struct(inner) => {
                visit(&Place::key(STRUCT_ID), &Node::int(inner.id.cast_signed()))?;
                visit(&Place::field(name!("value")), &Node::Closed(inner, style))
            }
            Value::List(elements) => visit(&Place::field(name!("value")), &Node::Closed(elements, style)),
            value => {
                let key = if matches!(value, Value::Void(_)) { name!("value64") } else { name!("value") };
                visit(&Place::field(key), &scalar::shown(value, style.encoding))?;
                scalar::raw(value, style).map_or(Flow::Continue(()), |raw| visit(&Place::key(BYTES), &raw))
            }
        }
    }
}

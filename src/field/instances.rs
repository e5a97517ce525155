//! What goes with an element of a GFF list: its struct id, and for an object in an area, its comment.

use crate::aurora::{AREA_EFFECTS, Git, InstanceKind, PROPERTIES, TILE_LIST, Tile, VARIABLES};
use crate::tree::Node;

const STRUCT_ID: &str = "__struct_id";
/// In an element: the position that it had. Loading passes over such keys.
pub(super) const ORIGIN: &str = "__origin";

/// For each kind of object whose list has changed: the former position of each that is there now.
pub(crate) type Origins = Vec<(InstanceKind, Vec<Option<usize>>)>;

fn elements_mut<'n, 'a>(root: &'n mut Node<'a>, label: &str) -> &'n mut [Node<'a>] {
    match root.get_mut(label).map(Node::payload_mut) {
        Some(Node::List(elements)) => elements,
        _ => &mut [],
    }
}

/// Marks each object with its position, and returns how many there are of each kind.
pub(super) fn mark(root: &mut Node<'_>) -> Vec<usize> {
    let mark_kind = |kind: &InstanceKind| {
        let elements = elements_mut(root, kind.list_label());
        elements.iter_mut().zip(0_u32..).for_each(|(element, index)| element.give(ORIGIN, Node::int(index)));
        elements.len()
    };
    InstanceKind::ALL.iter().map(mark_kind).collect()
}

pub(super) fn origins(root: &mut Node<'_>, counts: Vec<usize>) -> Origins {
    let origin = |element: &Node<'_>| u32::try_from(element.get(ORIGIN)?.clone()).ok().map(|index| index as usize);
    let changed = InstanceKind::ALL.iter().zip(counts).filter_map(|(&kind, count)| {
        let origins: Vec<Option<usize>> = elements_mut(root, kind.list_label()).iter().map(origin).collect();
        (!origins.iter().copied().eq((0..count).map(Some))).then_some((kind, origins))
    });
    changed.collect()
}

/// Gives the id that the game wants to each struct of an area that has none.
pub(crate) fn give_area_ids(root: &mut Node<'_>) {
    let lists: Vec<(&str, u32)> = match root.get("__data_type").and_then(Node::as_str).map(str::trim_end) {
        Some("ARE") => vec![(TILE_LIST, Tile::STRUCT_ID)],
        Some("GIT" | "GIC") => {
            let instances = InstanceKind::ALL.iter().map(|kind| (kind.list_label(), kind.struct_id()));
            instances.chain([(AREA_EFFECTS, Git::AREA_EFFECT_ID), (VARIABLES, Git::VARIABLE_ID)]).collect()
        }
        _ => return,
    };
    for (label, id) in lists {
        elements_mut(root, label).iter_mut().for_each(|element| element.give(STRUCT_ID, Node::int(id)));
    }
    if let Some(properties) = root.get_mut(PROPERTIES).map(Node::open).filter(|field| field.get(STRUCT_ID).is_none()) {
        properties.payload_mut().give(STRUCT_ID, Node::int(Git::PROPERTIES_ID));
    }
}

/// Gives each element that has no id that of the one before it, or its position in a list that counts so.
pub(super) fn give_ids_by_example(node: &mut Node<'_>) {
    match node {
        Node::List(elements) => {
            elements.iter_mut().for_each(|element| _ = element.open());
            let id = |index: usize| elements.get(index).and_then(|element| element.get(STRUCT_ID));
            let counts = id(0) == Some(&Node::Int(0)) && id(1) == Some(&Node::Int(1));
            let mut previous = Node::Int(0);
            for (element, index) in elements.iter_mut().zip(0_u32..) {
                element.give(STRUCT_ID, if counts { Node::int(index) } else { previous });
                previous = element.get(STRUCT_ID).cloned().unwrap_or_default();
                give_ids_by_example(element);
            }
        }
        Node::Object(fields) => fields.iter_mut().for_each(|(_, value)| give_ids_by_example(value)),
        _ => {}
    }
}

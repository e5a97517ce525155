//! What a merge has to know of the formats: where position matters, and what has to be unique.

use super::Three;
use crate::aurora::{InstanceKind, TILE_LIST};
use crate::tree::Node;

pub(super) const STRUCT_ID: &str = "__struct_id";

/// How the elements of a list are told apart.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ListKind {
    /// By their content and names.
    Records,
    /// By position, which also says where each is.
    Grid,
    /// By position, as long as none has moved. So many sides may add to the end.
    Positional { may_grow: usize },
    /// Not at all: the list is one value.
    Whole,
}

pub(super) fn kind_of(file: &str, key: &str, lists: &Three<Vec<Node<'_>>>) -> ListKind {
    let mut elements = lists.iter().flatten();
    let is_point = |element: &Node<'_>| matches!(&element.clone().opened(), Node::Object(fields) if fields.iter().map(|(key, _)| key).eq(["x", "y"]));
    match elements.clone().next() {
        _ if counts_twice(file, key) => ListKind::Positional { may_grow: 2 },
        _ if linked_lists(file)[..linked_lists(file).len().saturating_sub(1)].contains(&key) => {
            ListKind::Positional { may_grow: 1 }
        }
        _ if key == TILE_LIST || key == "SkillList" => ListKind::Grid,
        Some(first) if key == "Geometry" || is_point(first) => ListKind::Positional { may_grow: 0 },
        _ if elements.clone().any(Node::is_branch) => ListKind::Records,
        _ if elements.any(|element| !matches!(element, Node::Int(_) | Node::StrRef(_))) => ListKind::Whole,
        _ => ListKind::Grid,
    }
}

/// The lists at the top of a file whose elements point at each other by position. Nothing points into the last.
pub(super) fn linked_lists(file: &str) -> &'static [&'static str] {
    match file {
        "DLG" => &["EntryList", "ReplyList", "StartingList"],
        "FAC" => &["FactionList", "RepList"],
        _ => &[],
    }
}

/// Whether equal additions to a list are two additions.
pub(super) fn counts_twice(file: &str, key: &str) -> bool {
    file == "GIC" && InstanceKind::ALL.iter().any(|kind| kind.list_label() == key)
}

/// What no other element of the list may have too.
pub(super) fn unique_name(key: &str, element: &Node<'_>) -> Option<String> {
    let of = |keys: &[&str]| {
        let mut element = element.clone();
        keys.iter()
            .map(|key| element.get_mut(key).map(|it| crate::json::inline(it.payload_mut())))
            .collect::<Option<Vec<_>>>()
    };
    let parts = match key {
        "variables" | "kill_variables" | "entrances" => of(&["name"]),
        "areas" => of(&["resref"]),
        "VarTable" => of(&["Name", "Type"]),
        "Equip_ItemList" => of(&[STRUCT_ID]),
        "RepList" => of(&["FactionID1", "FactionID2"]),
        "Categories" => of(&["Tag"]),
        "ClassList" => of(&["Class"]),
        _ => None,
    };
    Some(parts?.join(" ").to_lowercase())
}

/// Whether the sides differ in the field that gives a record's other fields their meaning.
pub(super) fn is_another_thing([_, ours, theirs]: &Three<Node<'_>>) -> bool {
    let keys: &[&str] = if ours.get("name").is_some() {
        &[]
    } else {
        &["opcode", "resref", "TemplateResRef", "InventoryRes", "EquippedRes", "PropertyName"]
    };
    keys.iter().any(|key| ours.get(key) != theirs.get(key))
}

/// Whether the id of each GFF struct is its position, so that it says nothing about the struct.
pub(super) fn counts_positions(lists: &Three<Vec<Node<'_>>>) -> bool {
    let counts =
        |(element, index): (&Node<'_>, u32)| element.clone().opened().get(STRUCT_ID) == Some(&Node::int(index));
    lists.iter().any(|list| list.len() > 1) && lists.iter().all(|list| list.iter().zip(0..).all(counts))
}

//! The areas of a world map, and the links between them.

use crate::binary::{Derived, Unknown, flags, record};
use crate::infinity::{ResRef, kinds};
use crate::tree::{Field, Node, Style};
use crate::{Name, StrRef};

record! {
    /// An area on a [`Map`](super::Map).
    pub struct MapArea[0xf0] {
        /// The ARE file.
        #[names(kinds::AREA)]
        #[used(|area| area.flags.contains(MapAreaFlags::VISIBLE | MapAreaFlags::REACHABLE))]
        pub resref: ResRef,
        /// The name that scripts know it by, which is nearly always the same.
        #[used(|_| false)]
        pub short_name: ResRef => |area| area.resref,
        /// A longer name, for tools.
        pub long_name: Name,
        /// What the party knows of it.
        pub flags: MapAreaFlags,
        /// Its sequence in the map's icons.
        pub icon: i32,
        /// Where it is on the picture: x and y.
        pub position: [i32; 2],
        /// The text under its icon.
        pub caption: StrRef,
        /// The text of its tooltip.
        pub tooltip: StrRef,
        /// The picture while it loads (MOS).
        #[names(kinds::MOSAIC)]
        pub loading_screen: ResRef,
        _link_ranges: Derived<32>,
        _0x70: Unknown<128>,
        /// Which one it is, if the map has its resref more than once.
        #[stored(Apart)]
        pub twin: Twin,
        /// The ways on from its northern edge.
        #[stored(Apart)]
        pub north: Vec<Link>,
        /// Those from its eastern edge.
        #[stored(Apart)]
        pub east: Vec<Link>,
        /// Those from its southern edge.
        #[stored(Apart)]
        pub south: Vec<Link>,
        /// Those from its western edge.
        #[stored(Apart)]
        pub west: Vec<Link>,
    }
}

impl MapArea {
    /// An area that the party does not know yet, with no links.
    pub fn new(resref: ResRef, position: [i32; 2]) -> Self {
        Self { resref, position, ..Self::default() }.completed(&[])
    }

    pub(crate) fn sides(&self) -> [&Vec<Link>; 4] {
        [&self.north, &self.east, &self.south, &self.west]
    }

    pub(super) fn sides_mut(&mut self) -> [&mut Vec<Link>; 4] {
        [&mut self.north, &mut self.east, &mut self.south, &mut self.west]
    }
}

record! {
    /// A way from one [`MapArea`] to another of the same map.
    pub struct Link[0xd8] {
        /// The resref of the area that it leads to.
        #[stored(Apart)]
        #[names(kinds::AREA)]
        #[used(|_| false)]
        pub destination: ResRef,
        /// Which one that is, if the map has the resref more than once. Where a file's link leads past the
        /// last area, the destination is blank and this is the position that the file had.
        #[stored(Apart)]
        pub twin: Twin,
        _destination_index: Derived<4>,
        /// The entrance at which the party arrives.
        pub entrance: Name,
        /// The time that it takes, in fours of hours.
        pub travel_time: u32,
        /// The edge at which the party arrives if there is no such entrance.
        pub edge: Edges = Edges::NORTH,
        /// The areas in which the party may be waylaid (ARE).
        #[names(kinds::AREA)]
        #[used(|link| link.encounter_chance > 0)]
        pub encounters: [ResRef; 5],
        /// The chance of that, in percent.
        pub encounter_chance: u32,
        _0x58: Unknown<128>,
    }
}

impl Link {
    /// A way to an area that takes so many fours of hours.
    pub fn to(area: &MapArea, travel_time: u32) -> Self {
        Self { destination: area.resref, twin: area.twin, travel_time, ..Self::default() }
    }
}

/// Tells apart the areas of one map that have the same resref.
///
/// Reading numbers them from 0, in their order. A file does not store that, so all twins are equal.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct Twin(pub u32);

impl PartialEq for Twin {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Field for Twin {
    fn view(&self, style: Style) -> Option<Node<'_>> {
        style.content(|| Node::int(self.0))
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for Twin {
    fn load(&mut self, node: Node<'_>, context: &mut crate::tree::Context) -> crate::Result<()> {
        self.0.load(node, context)
    }
}

flags! {
    /// What the party knows of a [`MapArea`].
    pub struct MapAreaFlags(u32) {
        VISIBLE = 0,
        VISIBLE_FROM_NEIGHBOR = 1,
        REACHABLE = 2,
        VISITED = 3,
    }

    /// The edges of an area.
    pub struct Edges(u32) {
        NORTH = 0,
        EAST = 1,
        SOUTH = 2,
        WEST = 3,
    }
}

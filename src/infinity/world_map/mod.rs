//! World maps: the WMP format.

mod area;
mod read;
mod write;

pub use area::{Edges, Link, MapArea, MapAreaFlags, Twin};

use super::model::{model, variants};
use super::{ResRef, kinds};
use crate::binary::{Derived, Games, Layout, Noted, Sectioned, Unknown, flags, record};
use crate::error::error;
use crate::{Result, StrRef};

variants! {
    /// The version of a [`WorldMap`].
    pub enum Variant {
        /// Every game.
        V1_0 = (b"WMAPV1.0", "V1.0", Games::ANY),
    }
}

record! {
    /// The maps on which a party travels.
    ///
    /// A [`Link`] names its destination, so areas can be added, moved and removed like the elements of any list.
    ///
    /// ```
    /// use candlekeep::{Format, WorldMap};
    ///
    /// let mut world = WorldMap::open("fixtures/coast.wmp")?;
    /// world.maps[0].areas.retain(|area| area.resref != "AR0700");
    /// assert!(world.to_bytes().is_err());
    /// assert_eq!(world.drop_lost_links(), 1);
    /// assert_eq!(WorldMap::from_bytes(&world.to_bytes()?)?, world);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct WorldMap: Root(variant: Variant)[0x10] {
        /// The version.
        #[with(Variant, variant)]
        pub variant: Variant,
        _maps_section: Derived<8>,
        /// The maps. Most games have one.
        #[stored(Apart)]
        pub maps: Vec<Map>,
        #[stored(Apart)]
        _layout: Layout<WorldMap>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

record! {
    /// One picture with its areas.
    pub struct Map[0xb8] {
        /// The picture (MOS).
        #[names(kinds::MOSAIC)]
        pub picture: ResRef,
        /// Its width.
        pub width: u32,
        /// Its height.
        pub height: u32,
        /// The map's number.
        pub number: u32,
        /// The name.
        pub name: StrRef,
        /// Where the view starts: x and y.
        pub center: [i32; 2],
        _sections: Derived<16>,
        /// The icons of the areas (BAM).
        #[names(kinds::ICON)]
        pub icons: ResRef,
        /// How the Enhanced Editions draw those.
        pub flags: MapFlags,
        _0x3c: Unknown<124>,
        /// The areas.
        #[stored(Apart)]
        pub areas: Vec<MapArea>,
        #[stored(Apart)]
        _layout: Layout<Map>,
    }
}

flags! {
    /// How the icons of a [`Map`] are drawn.
    pub struct MapFlags(u32) {
        COLORED_ICONS = 0,
        IGNORE_PALETTE = 1,
    }
}

impl WorldMap {
    /// Drops each link whose destination is not on its map, and returns how many those were.
    pub fn drop_lost_links(&mut self) -> usize {
        let mut dropped = 0;
        for map in &mut self.maps {
            let index = write::Index::new(&map.areas);
            for links in map.areas.iter_mut().flat_map(MapArea::sides_mut) {
                dropped += links.extract_if(.., |link| !index.has(link)).count();
            }
        }
        dropped
    }
}

impl Map {
    /// Gives an area another resref, and takes the links to it along, and its short name if that is the same.
    ///
    /// # Errors
    ///
    /// If the map lacks the `old` one, or has the `new` one already.
    pub fn rename_area(&mut self, old: ResRef, new: ResRef) -> Result<()> {
        let has = |resref: ResRef| self.areas.iter().any(|area| area.resref.folded() == resref.folded());
        if !has(old) {
            return Err(error!(NotFound, "the map has no area {old}"));
        } else if has(new) {
            return Err(error!(DoesNotFit, "the map has an area {new} already"));
        }
        let before = self.clone();
        let names = self.areas.iter_mut().flat_map(|area| [&mut area.resref, &mut area.short_name]);
        names.filter(|name| name.folded() == old.folded()).for_each(|name| *name = new);
        self.redirect_from(&before);
        Ok(())
    }

    /// Leads each link to the area that is now where its destination was `before`.
    pub(crate) fn redirect_from(&mut self, before: &Self) {
        let (index, names) =
            (write::Index::new(&before.areas), self.areas.iter().map(|it| it.resref).collect::<Vec<_>>());
        for link in self.areas.iter_mut().flat_map(MapArea::sides_mut).flatten() {
            link.destination =
                index.position(link).ok().and_then(|at| names.get(at)).copied().unwrap_or(link.destination);
        }
    }

    /// The area, side and position of each link whose destination is not on the map.
    pub(crate) fn lost_links(&self) -> Vec<(usize, &'static str, usize, &Link)> {
        let index = write::Index::new(&self.areas);
        let sides = self.areas.iter().enumerate().flat_map(|(area, it)| {
            sections::SIDES.into_iter().zip(it.sides()).map(move |(side, links)| (area, side.field, links))
        });
        let links = sides.flat_map(|(area, side, links)| (0..).zip(links).map(move |(at, it)| (area, side, at, it)));
        links.filter(|(.., link)| !index.has(link)).collect()
    }
}

/// Each map has a table of links of its own.
impl Sectioned for Map {
    const GROUPS: &[&str] = sections::GROUPS;
    const SPACES: &[&str] = &["links"];
}

model! {
    WorldMap, spaces: "file";

    fn form(&self) -> Games {
        self.variant.games()
    }
}

mod sections {
    use crate::binary::Number::{self, U32};
    use crate::binary::Section;

    crate::binary::sections! {
        MAPS = ("maps", U32(0xc), U32(0x8)),
        AREAS = ("areas", U32(0x24), U32(0x20)),
        LINKS = ("links", U32(0x28), U32(0x2c)),
        AREA_LINKS = ("north", U32(0x50), U32(0x54)),
    }

    /// An area's ranges of the table of links, in the order that the games write.
    pub(super) const SIDES: [Section; 4] = [
        AREA_LINKS,
        AREA_LINKS.sibling("east", U32(0x68), U32(0x6c)),
        AREA_LINKS.sibling("south", U32(0x60), U32(0x64)),
        AREA_LINKS.sibling("west", U32(0x58), U32(0x5c)),
    ];

    /// Where a link has the position of its destination.
    pub(super) const DESTINATION: Number = U32(0);
}

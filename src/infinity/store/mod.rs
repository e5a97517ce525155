//! Stores: the STO format. Shops, taverns, inns and temples are stores, and so are bags.

mod wares;

pub use wares::{Category, Cure, Drink, StoreItem};

use super::model::{model, variants};
use super::title::{BG1, BG2, CLASSIC_ICEWIND, ENHANCED, PST};
use super::{ItemStack, ResRef, kinds};
use crate::StrRef;
use crate::binary::{Derived, Games, Layout, Noted, Unknown, coded, flags, record};

variants! {
    /// The version of a [`Store`].
    pub enum Variant {
        /// Baldur's Gate I and II, the Enhanced Editions, and Icewind Dale without its expansion.
        V1_0 = (b"STORV1.0", "V1.0", BG1.or(BG2).or(ENHANCED).or(super::title::IWD)),
        /// Planescape: Torment. The Enhanced Editions read it too.
        V1_1 = (b"STORV1.1", "V1.1", PST.or(ENHANCED)),
        /// Icewind Dale I and II.
        V9_0 = (b"STORV9.0", "V9.0", CLASSIC_ICEWIND),
    }
}

record! {
    /// A shop, a tavern, an inn, a temple or a bag. A bag is the store that has the name of its item.
    ///
    /// ```
    /// use candlekeep::{Format, ItemStack, Store};
    ///
    /// let mut shop = Store::default();
    /// shop.stock(ItemStack::new("SW1H01".parse()?), 2);
    /// assert_eq!(Store::from_bytes(&shop.to_bytes()?)?.items[0].stock, 2);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct Store: Root(variant: Variant)[if variant == Variant::V9_0 { 0xf0 } else { 0x9c }] {
        /// The version.
        #[with(Variant, variant)]
        pub variant: Variant,
        /// What it is.
        pub kind: StoreKind,
        /// The name.
        pub name: StrRef,
        /// What the party can do there.
        pub flags: StoreFlags = StoreFlags::SELLS | StoreFlags::BUYS,
        /// What it asks, in percent of an item's price.
        pub sell_markup: u32 = 150 => |store| if store.is_bag() { 0 } else { 150 },
        /// What it pays, in percent of an item's price.
        pub buy_markup: u32 = 50 => |store| if store.is_bag() { 0 } else { 50 },
        /// How many percent less it pays for each further one of an item.
        pub depreciation: u32 = 5,
        /// The difficulty of stealing.
        pub steal_difficulty: u16 = 100,
        /// How many items it holds; 0 for no limit. V9.0 has [`icewind_capacity`](Self::icewind_capacity) instead.
        pub capacity: u16,
        _0x24: Unknown<8>,
        _first_sections: Derived<16>,
        /// The lore with which it identifies items.
        pub lore: u32,
        /// The price of that.
        pub identify_price: u32,
        /// The rumours that come with drinks (DLG).
        #[names(kinds::DIALOG)]
        #[used(|store| store.flags.contains(StoreFlags::DRINKS))]
        pub tavern_rumors: ResRef,
        _drinks_section: Derived<8>,
        /// The rumours that come with donations (DLG).
        #[names(kinds::DIALOG)]
        #[used(|store| store.flags.contains(StoreFlags::DONATIONS))]
        pub temple_rumors: ResRef,
        /// The rooms that it lets.
        pub rooms: Rooms,
        /// The price of each of the four.
        pub room_prices: [u32; 4],
        _cures_section: Derived<8>,
        _0x78: Unknown<36>,
        /// How many items it holds in V9.0.
        #[only(variant == Variant::V9_0)]
        pub icewind_capacity: Option<u16>,
        #[only(variant == Variant::V9_0)]
        _0x9e: Unknown<82>,
        /// What it sells, or what is in the bag.
        #[stored(Apart)]
        pub items: Vec<StoreItem>,
        /// The types of item that it buys, or that fit in the bag.
        #[stored(Apart)]
        pub buys: Vec<Category>,
        /// Its drinks.
        #[stored(Apart)]
        pub drinks: Vec<Drink>,
        /// The spells that it casts for gold.
        #[stored(Apart)]
        pub cures: Vec<Cure>,
        #[stored(Apart)]
        _layout: Layout<Store>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

impl Store {
    /// An empty store with the prices that are usual for its kind.
    pub fn new(kind: StoreKind) -> Self {
        Self { kind, ..Self::default() }.completed(&[])
    }

    /// Whether it is a bag, a quiver or the like.
    pub fn is_bag(&self) -> bool {
        matches!(self.kind, StoreKind::BAG | StoreKind::ICEWIND_BAG)
    }

    /// Adds so many of an item, to its line if the very same is in stock.
    pub fn stock(&mut self, item: ItemStack, count: u32) {
        match self.items.iter_mut().find(|own| own.stack() == item) {
            Some(own) => own.stock = own.stock.saturating_add(count),
            None => self.items.push(StoreItem::new(item, count)),
        }
    }
}

coded! {
    /// What a [`Store`] is.
    pub struct StoreKind(u32) {
        SHOP = 0,
        TAVERN = 1,
        INN = 2,
        TEMPLE = 3,
        /// A bag in the classic Icewind Dales.
        ICEWIND_BAG = 4,
        BAG = 5,
    }
}

flags! {
    /// What the party can do in a [`Store`].
    pub struct StoreFlags(u32) {
        /// The party can buy, or take out of the bag.
        SELLS = 0,
        /// The party can sell, or put into the bag.
        BUYS = 1,
        IDENTIFIES = 2,
        CAN_BE_ROBBED = 3,
        DONATIONS = 4,
        CURES = 5,
        DRINKS = 6,
        QUALITY_1 = 9,
        QUALITY_2 = 10,
        BUYS_STOLEN = 12,
        IGNORES_REPUTATION = 13,
        TOGGLES_RECHARGE = 14,
        BUYS_CRITICAL = 15,
    }

    /// The rooms of an inn.
    pub struct Rooms(u32) {
        PEASANT = 0,
        MERCHANT = 1,
        NOBLE = 2,
        ROYAL = 3,
    }
}

model! {
    Store, spaces: "file";

    fn form(&self) -> Games {
        self.variant.games()
    }
}

mod sections {
    use crate::binary::Number::U32;

    crate::binary::sections! {
        ITEMS = ("items", U32(0x34), U32(0x38)),
        BUYS = ("buys", U32(0x2c), U32(0x30)),
        DRINKS = ("drinks", U32(0x4c), U32(0x50)),
        CURES = ("cures", U32(0x70), U32(0x74)),
    }
}

mod read {
    use super::sections::{BUYS, CURES, DRINKS, GROUPS, ITEMS};
    use super::{Store, Variant};
    use crate::binary::{Budget, Layout, Reader, Row};

    pub(super) fn read(file: Row<'_>, budget: &Budget) -> crate::Result<Store> {
        let mut reader = Reader::new(file, 1, GROUPS.len(), budget);
        let mut store: Store = reader.header(Variant::of_tag(file.bytes)?)?;
        store.items = reader.list(ITEMS, file, store.variant)?;
        store.buys = reader.list(BUYS, file, ())?;
        store.drinks = reader.list(DRINKS, file, ())?;
        store.cures = reader.list(CURES, file, ())?;
        store._layout = Layout::single(reader.finish());
        Ok(store)
    }
}

mod write {
    use super::sections::{BUYS, CURES, DRINKS, ITEMS};

    pub(super) fn write(store: &super::Store, writer: &mut crate::binary::Writer) -> crate::Result<()> {
        let header = writer.header(store, store.variant)?;
        writer.list(ITEMS, header, &store.items, store.variant)?;
        writer.list(BUYS, header, &store.buys, ())?;
        writer.list(DRINKS, header, &store.drinks, ())?;
        writer.list(CURES, header, &store.cures, ()).map(drop)
    }
}

//! Every item in a save, with where it lies.

use std::borrow::Cow;
use std::fmt;

use super::{Save, file_name};
use crate::infinity::area::ContainerKind;
use crate::infinity::game::Member;
use crate::{Area, Creature, ItemStack, Resource, Result, Store, printable};

/// An item somewhere in a [`Save`]. It shows as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FoundItem {
    /// The item.
    pub stack: ItemStack,
    /// How many such stacks there are, which is more than one only in a shop or a bag.
    pub count: u32,
    /// What has it.
    pub holder: Holder,
    /// The name of that creature or container, or the resref of that store.
    pub holder_name: String,
    /// The name of the file that it is in, such as `AR0602.ARE`.
    pub file: String,
    /// The path of its field there.
    pub field: String,
}

/// What can have an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Holder {
    /// A member of the party, or the party as a whole.
    Party,
    /// Any other creature.
    Creature,
    /// A bag, which is an item of the same resref and lies somewhere itself.
    Bag,
    /// A chest, or any other container of an area.
    Chest,
    /// A shop.
    Shop,
    /// A pile on the ground.
    Ground,
}

impl fmt::Display for FoundItem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { stack, holder_name: name, file, field, .. } = self;
        let place = match self.holder {
            Holder::Party | Holder::Creature => format!("with {name}"),
            Holder::Bag => format!("in the bag {name}"),
            Holder::Chest => format!("in the container {name}"),
            Holder::Shop => format!("in the shop {name}"),
            Holder::Ground => "on the ground".to_owned(),
        };
        f.write_str(&printable(&format!("{} {place} ({file}: {field})", stack.resref)))
    }
}

/// Gathers the items of one file after another.
#[derive(Default)]
struct Search {
    file: String,
    found: Vec<FoundItem>,
}

impl Search {
    fn add(&mut self, holder: Holder, name: &str, field: String, stack: &ItemStack, count: u32) {
        if !stack.resref.is_empty() {
            let (stack, holder_name, file) = (stack.clone(), name.to_owned(), self.file.clone());
            self.found.push(FoundItem { stack, count, holder, holder_name, file, field });
        }
    }

    fn list(&mut self, holder: Holder, name: &str, field: &str, items: &[ItemStack]) {
        items.iter().enumerate().for_each(|(index, item)| self.add(holder, name, format!("{field}[{index}]"), item, 1));
    }

    fn creature(&mut self, holder: Holder, name: &str, owner: &str, creature: Option<&Creature>) {
        let Some(creature) = creature else { return };
        for (slot, item) in &creature.inventory {
            self.add(holder, name, format!("{owner}.creature.inventory.{slot}"), item, 1);
        }
        self.list(holder, name, &format!("{owner}.creature.unslotted_items"), &creature.unslotted_items);
    }

    fn members(&mut self, holder: Holder, field: &str, members: &[Member]) {
        for (index, member) in members.iter().enumerate() {
            let creature = member.creature.as_deref();
            let name = Creature::best_name(member.name, creature, member.original_resref()).to_string();
            self.creature(holder, &name, &format!("{field}[{index}]"), creature);
        }
    }

    fn area(&mut self, area: &Area) {
        for (index, actor) in area.actors.iter().enumerate() {
            let creature = actor.creature.as_deref();
            let name = Creature::best_name(actor.name, creature, actor.original_resref()).to_string();
            self.creature(Holder::Creature, &name, &format!("actors[{index}]"), creature);
        }
        for (index, container) in area.containers.iter().enumerate() {
            let holder = if container.kind == ContainerKind::PILE { Holder::Ground } else { Holder::Chest };
            self.list(holder, &container.name.to_string(), &format!("containers[{index}].items"), &container.items);
        }
    }

    fn store(&mut self, name: &str, store: &Store) {
        let holder = if store.is_bag() { Holder::Bag } else { Holder::Shop };
        for (index, item) in store.items.iter().enumerate() {
            self.add(holder, name, format!("items[{index}]"), &item.stack(), item.stock);
        }
    }
}

impl Save {
    /// Every item, with the changes that are not saved yet: the party's first, then those in areas and stores.
    ///
    /// # Errors
    ///
    /// If an area or a store cannot be read.
    pub fn items(&self) -> Result<Vec<FoundItem>> {
        let file = self.folder.gam.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let mut search = Search { file, ..Search::default() };
        search.members(Holder::Party, "party", &self.game.party);
        search.list(Holder::Party, "the party", "party_inventory", &self.game.party_inventory);
        search.members(Holder::Creature, "npcs", &self.game.npcs);
        for extension in ["ARE", "STO"] {
            for name in self.folder.names_of(extension) {
                search.file = file_name(&name, extension);
                let opened = self.opened.get(&search.file).map(|file| Ok(Cow::Borrowed(file)));
                match &*opened.unwrap_or_else(|| self.load(&search.file).map(Cow::Owned))? {
                    Resource::Area(area) => search.area(area),
                    Resource::Store(store) => search.store(&name, store),
                    _ => {}
                }
            }
        }
        Ok(search.found)
    }
}

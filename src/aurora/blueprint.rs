//! Makes an object in an area from its blueprint, as the toolset does.

use super::{AreaFiles, Gff, Instance, InstanceKind, Struct, Value};
use crate::error::error;
use crate::{Archive, Format, Result};

/// What only the toolset's palette needs. A store has its place in it as `ID`.
const OF_THE_PALETTE: [&str; 3] = ["Comment", "PaletteID", "ID"];
/// The game does not put bags in bags, so this only stops blueprints that hold each other.
const DEEPEST: usize = 4;

impl AreaFiles {
    /// Adds an object with every field of its blueprint (a UTC, UTD, UTE, UTI, UTM, UTP, UTS, UTT or UTW), facing north.
    ///
    /// The blueprint and those of the items that it holds come from the first of the `sources` that has them: the
    /// module, its hak paks, the game. Its comment goes into the GIC. A trigger or an encounter is a square of two metres.
    ///
    /// ```no_run
    /// use candlekeep::aurora::{AreaFiles, Erf};
    /// use candlekeep::Format;
    ///
    /// let mut module = Erf::open("keep.mod")?;
    /// let mut area = AreaFiles::load(&module, "hall")?;
    /// area.place("chest.utp", [15.0, 25.0, 0.0], &[&module])?.set_tag("LOOT".parse()?)?;
    /// area.store(&mut module, "hall")?;
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If one of the blueprints is missing or cannot be read. The area is then as it was.
    pub fn place(
        &mut self,
        blueprint: &str,
        position: [f32; 3],
        sources: &[&dyn Archive],
    ) -> Result<Instance<&mut Struct>> {
        self.place_blueprint(&load(blueprint, sources)?, position, sources).map_err(|error| error.in_file(blueprint))
    }

    /// As [`place`](Self::place), for a blueprint that is at hand.
    ///
    /// # Errors
    ///
    /// As that, or if the file is no blueprint.
    pub fn place_blueprint(
        &mut self,
        blueprint: &Gff,
        position: [f32; 3],
        sources: &[&dyn Archive],
    ) -> Result<Instance<&mut Struct>> {
        let kind = InstanceKind::ALL.iter().copied().find(|kind| blueprint.file_type == kind.blueprint_type());
        let kind =
            kind.ok_or_else(|| error!(WrongFormat, "a file of the type {:?} is no blueprint", blueprint.file_type))?;
        let object = instance(kind, &blueprint.root, position, sources, 0)?;
        let comment = blueprint.root.get("Comment").and_then(Value::as_string).cloned().unwrap_or_default();
        let index = self.git.instances(kind).len();
        self.add_instance(kind, comment)?.as_mut().fields = object.fields;
        if let Some(mut comment) =
            self.gic.as_mut().and_then(|gic| gic.comment_mut(kind, index)).filter(|_| kind == InstanceKind::Sound)
        {
            comment.set_plays_in_toolset(true)?;
        }
        self.git.instance_mut(kind, index).ok_or_else(|| error!(NotFound, "the object was not added"))
    }
}

fn load(name: &str, sources: &[&dyn Archive]) -> Result<Gff> {
    let source = sources.iter().find(|source| source.contains(name));
    let source = source.ok_or_else(|| error!(NotFound, "none of the sources has the blueprint {name}"))?;
    Gff::from_bytes(&source.get(name)?).map_err(|error| error.in_archive(source.path(), name))
}

fn instance(
    kind: InstanceKind,
    blueprint: &Struct,
    position: [f32; 3],
    sources: &[&dyn Archive],
    depth: usize,
) -> Result<Struct> {
    let mut object = blueprint.clone();
    object.fields.retain(|field| !OF_THE_PALETTE.iter().any(|label| field.label == *label));
    fill(&mut object, sources, depth)?;
    for page in object.get_mut("StoreList").and_then(Value::as_list_mut).into_iter().flatten() {
        fill(page, sources, depth)?;
    }
    if kind == InstanceKind::Sound {
        object.set("GeneratedType", Value::Dword(0))?;
    }
    let mut placed = Instance::new(kind, object);
    placed.set_position(position)?;
    placed.finish_placing()?;
    Ok(placed.as_ref().clone())
}

/// Puts each item itself in the place of its name.
fn fill(owner: &mut Struct, sources: &[&dyn Archive], depth: usize) -> Result<()> {
    for (list, label) in [("ItemList", "InventoryRes"), ("Equip_ItemList", "EquippedRes")] {
        for entry in owner.get_mut(list).and_then(Value::as_list_mut).into_iter().flatten() {
            let Some(Value::ResRef(name)) = entry.remove(label) else { continue };
            if depth == DEEPEST {
                return Err(error!(LimitExceeded, "items lie more than {DEEPEST} deep in each other, at {name:?}"));
            }
            let blueprint = load(&format!("{name}.uti"), sources)?;
            let mut item = instance(InstanceKind::Item, &blueprint.root, [-1.0; 3], sources, depth + 1)?;
            // What the list says of it, such as its place in the bag, wins.
            item.fields.retain(|own| entry.fields.iter().all(|field| field.label != own.label));
            entry.fields.splice(..0, item.fields);
        }
    }
    Ok(())
}

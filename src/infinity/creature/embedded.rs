//! Creatures inside an area or a save.

use super::Creature;
use crate::binary::{Budget, Model, Reader, Row, Section, Writer};
use crate::error::error;
use crate::tree::{Field, Node, Style};
use crate::{Error, ErrorKind, Result};

/// An embedded creature that could not be parsed. Its bytes are written back as they are.
#[derive(Clone, Debug)]
pub struct DamagedCreature(Box<(Vec<u8>, Error)>);

impl DamagedCreature {
    /// The bytes that should have been a creature.
    pub fn bytes(&self) -> &[u8] {
        &self.0.0
    }

    /// Why they are not one.
    pub fn error(&self) -> &Error {
        &self.0.1
    }
}

impl PartialEq for DamagedCreature {
    fn eq(&self, other: &Self) -> bool {
        self.bytes() == other.bytes()
    }
}

impl Eq for DamagedCreature {}

/// The two fields of a record that can embed a creature. At most one is `Some`.
type Embedded = (Option<Box<Creature>>, Option<DamagedCreature>);

/// Reads the creature that `owner` points at, unless it has no offset or no size.
pub(crate) fn read_embedded(reader: &mut Reader<'_>, section: Section, owner: Row<'_>) -> Result<Embedded> {
    let (start, size) = (owner.offset(section), owner.count(section));
    if start == 0 || size == 0 {
        reader.vacant(section, owner);
        return Ok((None, None));
    }
    let file = reader.borrow(section, owner, start, size.into())?;
    parse(file, reader.budget).map_err(|error| error.in_field(section.field))
}

fn parse(file: Row<'_>, budget: &Budget) -> Result<Embedded> {
    let before = budget.left();
    let embedded = match Creature::read(file, budget) {
        Ok(creature) => (Some(Box::new(creature)), None),
        Err(error) if error.kind() == ErrorKind::LimitExceeded => return Err(error),
        Err(error) => (None, Some(DamagedCreature(Box::new((file.bytes.to_vec(), error))))),
    };
    // Damaged and stray bytes are kept too, so many owners of them must pay for them.
    budget.spend(file.bytes.len().saturating_sub(before - budget.left()))?;
    Ok(embedded)
}

pub(crate) fn write_embedded(
    writer: &mut Writer,
    section: Section,
    owner: usize,
    creature: Option<&Creature>,
    damaged: Option<&DamagedCreature>,
) -> Result<()> {
    match (creature, damaged) {
        (None, damaged) => writer.bytes(section, owner, damaged.map_or(&[], DamagedCreature::bytes)),
        (Some(creature), None) => writer
            .section(section, owner, 1, |writer| writer.model(creature).map_err(|error| error.in_field(section.field))),
        (Some(_), Some(_)) => {
            Err(error!(DoesNotFit, "there is room for one creature: set this to none").in_field("damaged_creature"))
        }
    }
    .map(drop)
}

impl Field for Option<DamagedCreature> {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        style
            .content(|| self.as_ref().map_or(Node::Null, |damaged| Node::hex(damaged.bytes())))
            .filter(|node| !node.is_null())
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for Option<DamagedCreature> {
    fn load(&mut self, node: Node<'_>, _: &mut crate::tree::Context) -> crate::Result<()> {
        let bytes = if node.is_null() { Vec::new() } else { crate::tree::from_hex(node)? };
        let (whole, damaged) = parse(Row::file(&bytes), &Budget::new(bytes.len())?)?;
        if whole.is_some() {
            return Err(error!(Malformed, "these bytes are a sound creature; dump them and use `creature`"));
        }
        *self = damaged.filter(|_| !bytes.is_empty());
        Ok(())
    }
}

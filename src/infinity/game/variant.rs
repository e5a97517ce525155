//! The versions of a saved game, and how to tell apart the three games that share V1.1.

use super::sections::{FAMILIARS, JOURNAL, NPCS, PARTY, PARTY_CREATURES, PARTY_INVENTORY, VARIABLES};
use super::{Game, Member};
use crate::Result;
use crate::binary::{Row, Stored};
use crate::error::error;
use crate::infinity::model::variants;
use crate::infinity::title::{BG1, BG2, ENHANCED, IWD, IWD2, PST};

variants! {
    /// The version and form of a [`Game`].
    pub enum Variant {
        /// Baldur's Gate II and all the Enhanced Editions.
        V2_0 = (b"GAMEV2.0", "V2.0", BG2.or(ENHANCED)),
        /// Throne of Bhaal, and some saves of the Enhanced Editions.
        V2_1 = (b"GAMEV2.1", "V2.1", BG2.or(ENHANCED)),
        /// Icewind Dale II.
        V2_2 = (b"GAMEV2.2", "V2.2", IWD2),
        /// Classic Baldur's Gate.
        V1_1 = (b"GAMEV1.1", "V1.1", BG1),
        /// Classic Planescape: Torment.
        V1_1Torment = (b"GAMEV1.1", "V1.1 Torment", PST),
        /// Classic Icewind Dale.
        V1_1IcewindDale = (b"GAMEV1.1", "V1.1 Icewind Dale", IWD),
    }
}

impl Variant {
    #[inline]
    pub(super) fn is_v2(self) -> bool {
        matches!(self, Self::V2_0 | Self::V2_1 | Self::V2_2)
    }

    #[inline]
    pub(super) fn has_stored_locations(self) -> bool {
        matches!(self, Self::V2_0 | Self::V2_1)
    }

    #[inline]
    pub(super) fn quick_weapons(self) -> usize {
        if self == Self::V2_2 { 8 } else { 4 }
    }

    #[inline]
    pub(super) fn quick_items(self) -> usize {
        if self == Self::V1_1Torment { 5 } else { 3 }
    }

    pub(super) fn member_size(self) -> usize {
        match self {
            Self::V1_1 | Self::V2_0 | Self::V2_1 => 0x160,
            Self::V1_1Torment => 0x168,
            Self::V1_1IcewindDale => 0x180,
            Self::V2_2 => 0x340,
        }
    }

    pub(super) fn expect_tag(self, bytes: &[u8]) -> Result<()> {
        let found = Self::of_tag(bytes)?;
        if Self::TAGS[found as usize] != Self::TAGS[self as usize] {
            return Err(error!(UnsupportedVersion, "expected {self}, but this is {found}").in_field("version").at(4));
        }
        Ok(())
    }

    pub(super) fn of(file: Row<'_>) -> Result<Self> {
        let tagged = Self::of_tag(file.bytes)?;
        if tagged != Self::V1_1 {
            return Ok(tagged);
        }
        let sections = [PARTY, PARTY_INVENTORY, NPCS, VARIABLES, JOURNAL];
        let starts = sections.map(|section| file.offset(section) as usize);
        let first = starts.into_iter().filter(|&start| start > 0).fold(file.bytes.len(), usize::min);
        if first == Game::size(Self::V1_1Torment) {
            return Ok(Self::V1_1Torment);
        }
        let Some(table) = [PARTY, NPCS].into_iter().find(|&table| file.count(table) > 0) else {
            return Ok(if file.offset(FAMILIARS) == 0 { Self::V1_1 } else { Self::V1_1IcewindDale });
        };

        // The members differ in size, and something starts right where their table ends.
        let (start, count) = (file.offset(table) as usize, file.count(table) as usize);
        let creature = |member: usize| file.skip(member).offset(PARTY_CREATURES) as usize;
        let ends_on_boundary = |variant: &Self| {
            let size = Member::size(*variant);
            let end = count.saturating_mul(size).saturating_add(start);
            let creatures = (start..end.min(file.bytes.len())).step_by(size).map(creature);
            starts
                .into_iter()
                .chain([file.offset(FAMILIARS) as usize, file.bytes.len()])
                .chain(creatures)
                .any(|at| at == end)
        };
        let by_size = [Self::V1_1, Self::V1_1Torment, Self::V1_1IcewindDale].into_iter().find(ends_on_boundary);
        Ok(by_size.unwrap_or(match file.skip(creature(start)).bytes.get(..8) {
            Some(b"CRE V1.2") => Self::V1_1Torment,
            Some(b"CRE V9.0") => Self::V1_1IcewindDale,
            _ => Self::V1_1,
        }))
    }
}

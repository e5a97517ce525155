//! The layout that items and spells share: a header, abilities, and one table of effects that they all index into.

pub(super) mod read;
pub(super) mod write;

use super::Effect;
use crate::Result;
use crate::binary::{Model, Section, Stored};

/// An item or a spell.
pub(super) trait Usable: Model + Stored<Self::Variant> {
    type Variant: Copy;
    type Ability: Stored;

    /// The abilities, the table of effects, the header's range of that, and an ability's.
    const SECTIONS: [Section; 4];

    fn variant_of(file: &[u8]) -> Result<Self::Variant>;

    /// Its variant, its abilities and the effects that the header owns.
    fn parts(&self) -> (Self::Variant, &[Self::Ability], &[Effect]);

    fn effects_of(ability: &Self::Ability) -> &[Effect];

    fn lists_mut(&mut self) -> (&mut Vec<Self::Ability>, &mut Vec<Effect>);

    fn effects_mut(ability: &mut Self::Ability) -> &mut Vec<Effect>;
}

/// Declares the sections of a model that has `abilities`, and its own effects in the given field.
macro_rules! usable {
    ($model:ident, $own:ident as $section:ident) => {
        use $crate::infinity::usable::{read, write};

        mod sections {
            use $crate::binary::Number::{Implied, U16, U32};

            $crate::binary::sections! {
                ABILITIES = ("abilities", U32(0x64), U16(0x68)),
                EFFECTS = ("effects", U32(0x6a), Implied),
                $section = (stringify!($own), U16(0x6e), U16(0x70)),
                ABILITY_EFFECTS = ("effects", U16(0x20), U16(0x1e)),
            }
        }

        impl $crate::infinity::usable::Usable for $model {
            type Variant = Variant;
            type Ability = Ability;

            const SECTIONS: [$crate::binary::Section; 4] =
                [sections::ABILITIES, sections::EFFECTS, sections::$section, sections::ABILITY_EFFECTS];

            fn variant_of(file: &[u8]) -> $crate::Result<Variant> {
                Variant::of_tag(file)
            }

            fn parts(&self) -> (Variant, &[Ability], &[Effect]) {
                (self.variant, &self.abilities, &self.$own)
            }

            fn effects_of(ability: &Ability) -> &[Effect] {
                &ability.effects
            }

            fn lists_mut(&mut self) -> (&mut Vec<Ability>, &mut Vec<Effect>) {
                (&mut self.abilities, &mut self.$own)
            }

            fn effects_mut(ability: &mut Ability) -> &mut Vec<Effect> {
                &mut ability.effects
            }
        }
    };
}
pub(super) use usable;

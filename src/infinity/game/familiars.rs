//! The familiars that can be summoned.

use crate::binary::{Derived, record};
use crate::infinity::ResRef;

record! {
    /// The creature (CRE) that Find Familiar summons for each alignment.
    pub struct Familiars[400] {
        /// For a lawful good caster.
        pub lawful_good: ResRef,
        /// For a lawful neutral caster.
        pub lawful_neutral: ResRef,
        /// For a lawful evil caster.
        pub lawful_evil: ResRef,
        /// For a neutral good caster.
        pub neutral_good: ResRef,
        /// For a neutral caster.
        pub neutral: ResRef,
        /// For a neutral evil caster.
        pub neutral_evil: ResRef,
        /// For a chaotic good caster.
        pub chaotic_good: ResRef,
        /// For a chaotic neutral caster.
        pub chaotic_neutral: ResRef,
        /// For a chaotic evil caster.
        pub chaotic_evil: ResRef,
        _table_section: Derived<4>,
        _counts: Derived<324>,
        /// Further creatures, for each of nine alignments and nine levels. No known save has any. The
        /// references give the order LG, LN, CG, NG, N, NE, LE, CN, CE.
        #[stored(Apart)]
        pub by_level: [[Vec<ResRef>; 9]; 9],
    }
}

impl Familiars {
    /// Those of Baldur's Gate II, which all games of its version but Torment have too.
    pub(super) fn usual() -> Self {
        let named = |name: &str| name.parse().unwrap_or_default();
        Self {
            lawful_good: named("FAMPSD"),
            lawful_neutral: named("FAMFER"),
            lawful_evil: named("FAMIMP"),
            neutral_good: named("FAMPSD"),
            neutral: named("FAMRAB"),
            neutral_evil: named("FAMDUST"),
            chaotic_good: named("FAMFAIR"),
            chaotic_neutral: named("FAMCAT"),
            chaotic_evil: named("FAMQUAS"),
            ..Self::default()
        }
    }
}

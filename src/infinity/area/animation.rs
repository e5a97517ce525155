//! Moving scenery.

use crate::Name;
use crate::binary::{flags, record};
use crate::infinity::kinds;
use crate::infinity::title::{PST, PSTEE};
use crate::infinity::{Point, ResRef, Schedule};

record! {
    /// A piece of moving scenery.
    pub struct Animation[0x4c] {
        /// The name that editors and scripts know it by.
        pub name: Name,
        /// Where it is drawn.
        pub position: Point,
        /// When it is shown.
        pub schedule: Schedule,
        /// The BAM file; in the Enhanced Editions also WBM or PVRZ.
        #[names(kinds::ANIMATION)]
        pub resref: ResRef,
        /// The cycle of the BAM.
        pub sequence: u16,
        /// The frame of that cycle.
        pub frame: u16,
        /// Its properties.
        pub flags: AnimationFlags = AnimationFlags::ENABLED,
        /// How high it is, which decides the walls that cover it.
        pub elevation: i16,
        /// From 0, solid, to 255.
        pub transparency: u16,
        /// The frame that it starts on; 0 for a random one.
        pub start_frame: u16,
        /// The chance of playing again, in percent; 0 means 100.
        pub loop_chance: u8,
        /// The cycles to wait between two plays.
        pub skip_cycles: u8,
        /// A palette to draw it with (BMP).
        #[names(kinds::BITMAP)]
        #[used(|animation| animation.flags.contains(AnimationFlags::USES_PALETTE))]
        pub palette: ResRef,
        /// The width of a WBM or PVRZ. Only the Enhanced Editions use it.
        pub width: u16,
        /// The height of a WBM or PVRZ. Only the Enhanced Editions use it.
        pub height: u16,
    }
}

flags! {
    /// The properties of an [`Animation`].
    pub struct AnimationFlags(u32) reads(PST: TormentAnimationFlags, PSTEE: TormentEeAnimationFlags) {
        ENABLED = 0,
        BLACK_IS_TRANSPARENT = 1,
        NOT_LIGHT_SOURCE = 2,
        PARTIAL = 3,
        SYNCHRONIZED = 4,
        RANDOM_START_FRAME = 5,
        IGNORES_WALLS = 6,
        OFF_ON_SLOW_MACHINES = 7,
        BACKGROUND = 8,
        ALL_FRAMES = 9,
        USES_PALETTE = 10,
        MIRRORED = 11,
        SHOWN_IN_COMBAT = 12,
        IS_WBM = 13,
        STENCILED = 14,
        IS_PVRZ = 15,
    }

    /// [`AnimationFlags`] as classic Torment reads them, as far as that is known.
    pub struct TormentAnimationFlags(u32) {
        ENABLED = 0,
        IGNORES_WALLS = 3,
        BLENDED = 8,
    }

    /// [`AnimationFlags`] as Torment's Enhanced Edition reads them.
    pub struct TormentEeAnimationFlags(u32) {
        ENABLED = 0,
        BLENDED = 1,
        NOT_LIGHT_SOURCE = 2,
        PARTIAL = 3,
        SYNCHRONIZED = 4,
        RANDOM_START_FRAME = 5,
        IGNORES_WALLS = 6,
        OFF_ON_SLOW_MACHINES = 7,
        ALTERNATIVE_BLENDING = 8,
        ALL_FRAMES = 9,
        USES_PALETTE = 10,
        MIRRORED = 11,
        SHOWN_IN_COMBAT = 12,
        IS_PVRZ = 15,
        COVERS_ANIMATIONS = 16,
    }
}

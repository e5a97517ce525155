//! The small records and the flags of a saved game.

use crate::Text;
use crate::binary::{flags, record};
use crate::infinity::kinds;
use crate::infinity::{Point, ResRef};

record! {
    /// The part of a [`Game`](super::Game)'s header that only the Enhanced Editions fill.
    pub struct EnhancedState {
        /// The zoom in percent; 0 means 100.
        pub zoom: u32,
        /// The area of a random encounter that a script has forced (ARE).
        #[names(kinds::AREA)]
        pub random_encounter_area: ResRef,
        /// The world map in use (WMP).
        #[names(kinds::WORLD_MAP)]
        pub world_map: ResRef,
        /// The campaign, such as `SOD`.
        pub campaign: Text<8>,
        /// The position in the party of the familiar's master.
        pub familiar_owner: i32,
        /// The entrance for that encounter.
        pub random_encounter_entrance: Text<20>,
    }
}

record! {
    /// A place in the game world.
    pub struct StoredLocation[12] {
        /// The area (ARE).
        #[names(kinds::AREA)]
        #[used(|_| false)]
        pub area: ResRef,
        /// The place in it.
        pub position: Point,
    }
}

flags! {
    /// The weather in a [`Game`](super::Game).
    pub struct WeatherFlags(u16) {
        RAIN = 0,
        SNOW = 1,
        LIGHT = 2,
        MEDIUM = 3,
        LIGHT_WIND = 4,
        MEDIUM_WIND = 5,
        RARE_LIGHTNING = 6,
        REGULAR_LIGHTNING = 7,
        STORM_INCREASING = 8,
    }

    /// The state of the user interface in a [`Game`](super::Game).
    pub struct InterfaceFlags(u32) {
        /// The switch of the party's AI. The references differ on which way is on.
        PARTY_AI = 0,
        LARGER_TEXT_WINDOW = 1,
        LARGEST_TEXT_WINDOW = 2,
        IN_DIALOG = 3,
        HIDE_INTERFACE = 4,
        HIDE_OPTIONS = 5,
        HIDE_PORTRAITS = 6,
        /// The switch of the notes on the map. The references differ on this one too.
        MAP_NOTES = 7,
    }
}

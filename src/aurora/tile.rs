//! One square of an area's grid.

use super::view::{integers, view};
use crate::binary::coded;

view! {
    /// One square of an area, 10 metres on a side.
    pub struct Tile<S> {
        /// Which of the tileset's tiles it is.
        "Tile_ID" Int = 0 => tile_id, set_tile_id: (i32),
        /// How the tile is turned.
        "Tile_Orientation" Int = 0 => orientation, set_orientation: (TileOrientation),
        /// How many steps of height it is raised. Never negative.
        "Tile_Height" Int = 0 => height, set_height: (i32),
        /// The first main light: a row of `lightcolor.2da`, or 0 for off.
        "Tile_MainLight1" Byte = 0 => main_light_1, set_main_light_1: (i32),
        /// The second main light.
        "Tile_MainLight2" Byte = 0 => main_light_2, set_main_light_2: (i32),
        /// The first flame: 1 to 15 for its colour, or 0 for off.
        "Tile_SrcLight1" Byte = 0 => source_light_1, set_source_light_1: (i32),
        /// The second flame.
        "Tile_SrcLight2" Byte = 0 => source_light_2, set_source_light_2: (i32),
        /// Whether the model's animation `AnimLoop01` plays.
        "Tile_AnimLoop1" Byte = 0 => animation_loop_1, set_animation_loop_1: (bool),
        /// Whether `AnimLoop02` plays.
        "Tile_AnimLoop2" Byte = 0 => animation_loop_2, set_animation_loop_2: (bool),
        /// Whether `AnimLoop03` plays.
        "Tile_AnimLoop3" Byte = 0 => animation_loop_3, set_animation_loop_3: (bool),
    }
}

impl Tile<()> {
    pub(crate) const STRUCT_ID: u32 = 1;
}

coded! {
    /// How a [`Tile`] is turned, counter-clockwise.
    pub struct TileOrientation(i32) {
        NORMAL = 0,
        QUARTER_TURN = 1,
        HALF_TURN = 2,
        THREE_QUARTER_TURN = 3,
    }
}

integers!(TileOrientation as i32);

/// One of the four lights that a tile's model may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TileLight {
    /// The first light on the whole tile.
    Main1,
    /// The second light on the whole tile.
    Main2,
    /// The first flame.
    Source1,
    /// The second flame.
    Source2,
}

impl TileLight {
    /// The name of the node that a tile's model has if it has this light.
    ///
    /// ```
    /// use candlekeep::aurora::TileLight;
    ///
    /// assert_eq!(TileLight::Source2.node_name("ttz_a01_01"), "TTZ_A01_01sl2");
    /// ```
    pub fn node_name(self, model: &str) -> String {
        let model = model.to_ascii_uppercase();
        let suffix = match self {
            Self::Main1 => "ml1",
            Self::Main2 => "ml2",
            Self::Source1 => "sl1",
            Self::Source2 => "sl2",
        };
        format!("{}{suffix}", model.strip_suffix(".MDL").unwrap_or(&model))
    }
}

//! The columns of each table.

use super::cell::{Cells, Sealed};
use super::{Row, in_table};
use crate::aurora::{Color, TwoDa};
use crate::error::error;
use crate::{Result, StrRef};

macro_rules! rows {
    ($(
        $(#[doc = $doc:literal])*
        $name:ident in $table:literal { $($(#[doc = $field_doc:literal])* $field:ident: $type:ty = $columns:expr,)* }
    )*) => {
        pub(super) const TABLES: &[&str] = &[$($table),*];

        $(
            $(#[doc = $doc])*
            #[doc = concat!("A row of `", $table, ".2da`.")]
            #[derive(Clone, Debug, Default, PartialEq)]
            #[non_exhaustive]
            pub struct $name {
                $($(#[doc = $field_doc])* pub $field: $type,)*
            }

            impl Sealed for $name {}

            impl Row for $name {
                const TABLE: &'static str = $table;

                fn read(table: &TwoDa, index: usize) -> Result<Self> {
                    if index >= table.len() {
                        return Err(error!(NotFound, "{}.2da has no row {index}; it has {}", $table, table.len()));
                    }
                    let failed = |error| in_table::<Self>(error, index);
                    Ok(Self { $($field: Cells::read(table, index, $columns).map_err(failed)?,)* })
                }
            }
        )*
    };
}

rows! {
    /// A lighting scheme.
    Environment in "environment" {
        /// The name for designers.
        label: Option<String> = ["Label"],
        /// The name in the toolset.
        name: Option<StrRef> = ["STRREF"],
        /// The time of day. None means night.
        day_night: Option<DayNight> = ["DAYNIGHT"],
        /// The light in shadows by day.
        sun_ambient_color: Option<Color> = ["LIGHT_AMB_RED", "LIGHT_AMB_GREEN", "LIGHT_AMB_BLUE"],
        /// The direct light by day.
        sun_diffuse_color: Option<Color> = ["LIGHT_DIFF_RED", "LIGHT_DIFF_GREEN", "LIGHT_DIFF_BLUE"],
        /// Whether there are shadows by day.
        sun_shadows: Option<bool> = ["LIGHT_SHADOWS"],
        /// The colour of the fog by day.
        sun_fog_color: Option<Color> = ["LIGHT_FOG_RED", "LIGHT_FOG_GREEN", "LIGHT_FOG_BLUE"],
        /// The fog by day.
        sun_fog_amount: Option<i32> = ["LIGHT_FOG"],
        /// The light in shadows at night.
        moon_ambient_color: Option<Color> = ["DARK_AMB_RED", "DARK_AMB_GREEN", "DARK_AMB_BLUE"],
        /// The direct light at night.
        moon_diffuse_color: Option<Color> = ["DARK_DIFF_RED", "DARK_DIFF_GREEN", "DARK_DIFF_BLUE"],
        /// Whether there are shadows at night.
        moon_shadows: Option<bool> = ["DARK_SHADOWS"],
        /// The colour of the fog at night.
        moon_fog_color: Option<Color> = ["DARK_FOG_RED", "DARK_FOG_GREEN", "DARK_FOG_BLUE"],
        /// The fog at night.
        moon_fog_amount: Option<i32> = ["DARK_FOG"],
        /// The rows of `lightcolor.2da` from which a new tile's first main light is drawn.
        main_lights_1: [Option<i32>; 4] = ["MAIN1_COLOR1", "MAIN1_COLOR2", "MAIN1_COLOR3", "MAIN1_COLOR4"],
        /// The same for the second main light.
        main_lights_2: [Option<i32>; 4] = ["MAIN2_COLOR1", "MAIN2_COLOR2", "MAIN2_COLOR3", "MAIN2_COLOR4"],
        /// The same for the flames.
        source_lights: [Option<i32>; 4] = ["SECONDARY_COLOR1", "SECONDARY_COLOR2", "SECONDARY_COLOR3", "SECONDARY_COLOR4"],
        /// The strength of the wind, 0 to 2.
        wind: Option<i32> = ["WIND"],
        /// The chance of snow, in percent.
        snow_chance: Option<i32> = ["SNOW"],
        /// The chance of rain, in percent.
        rain_chance: Option<i32> = ["RAIN"],
        /// The chance of lightning, in percent.
        lightning_chance: Option<i32> = ["LIGHTNING"],
        /// How dark shadows are, 0 to 1.
        shadow_alpha: Option<f32> = ["SHADOW_ALPHA"],
        /// The row of `skyboxes.2da`. The game's own table lacks the column.
        skybox: Option<i32> = ["SKYBOX"],
    }

    /// A sky.
    Skybox in "skyboxes" {
        /// The name for designers.
        label: Option<String> = ["Label"],
        /// The name in the toolset.
        name: Option<StrRef> = ["STRING_REF"],
        /// Whether it changes with the time of day.
        is_cyclical: Option<bool> = ["CYCLICAL"],
        /// The texture at dawn.
        dawn: Option<String> = ["DAWN"],
        /// The texture by day.
        day: Option<String> = ["DAY"],
        /// The texture at dusk.
        dusk: Option<String> = ["DUSK"],
        /// The texture at night.
        night: Option<String> = ["NIGHT"],
    }

    /// A loading screen.
    LoadScreen in "loadscreens" {
        /// The name for designers.
        label: Option<String> = ["Label"],
        /// The constant that scripts know it by.
        scripting_name: Option<String> = ["ScriptingName"],
        /// The picture (TGA).
        image: Option<String> = ["BMPResRef"],
        /// The tileset that it shows.
        tileset: Option<String> = ["TileSet"],
        /// The name in the toolset.
        name: Option<StrRef> = ["StrRef"],
    }

    /// A rule on whom players may attack.
    PvpSetting in "pvpsettings" {
        /// The name for designers.
        label: Option<String> = ["Label"],
        /// The game's own number for it.
        value: Option<i32> = ["value"],
        /// The name that players see.
        name: Option<StrRef> = ["strref"],
    }

    /// The colour of a tile's light.
    LightColor in "lightcolor" {
        /// The name for designers.
        label: Option<String> = ["Label"],
        /// Red, green and blue in the game, 0 to 2.
        color: Option<[f32; 3]> = ["RED", "GREEN", "BLUE"],
        /// Red, green and blue in the toolset's palette, 0 to 1.
        toolset_color: Option<[f32; 3]> = ["TOOLSETRED", "TOOLSETGREEN", "TOOLSETBLUE"],
    }

    /// A background sound.
    AmbientSound in "ambientsound" {
        /// The name in the toolset.
        name: Option<StrRef> = ["Description"],
        /// The sound that loops (WAV).
        resource: Option<String> = ["Resource"],
        /// Sounds (UTS) that the toolset places along with it.
        presets: [Option<String>; 8] = ["PresetInstance0", "PresetInstance1", "PresetInstance2", "PresetInstance3", "PresetInstance4", "PresetInstance5", "PresetInstance6", "PresetInstance7"],
        /// The name where there is no string reference.
        display_name: Option<String> = ["DisplayName"],
    }

    /// A piece of music.
    AmbientMusic in "ambientmusic" {
        /// The name in the toolset.
        name: Option<StrRef> = ["Description"],
        /// The music (BMU).
        resource: Option<String> = ["Resource"],
        /// Endings, one of which plays after a fight.
        stingers: [Option<String>; 3] = ["Stinger1", "Stinger2", "Stinger3"],
        /// The name where there is no string reference.
        display_name: Option<String> = ["DisplayName"],
    }

    /// An echo.
    SoundEax in "soundeax" {
        /// The name for designers.
        label: Option<String> = ["Label"],
        /// The name in the toolset.
        name: Option<StrRef> = ["Description"],
    }
}

/// The time of day in an [`Environment`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DayNight {
    /// Day and night alternate.
    Cycle,
    /// It is always day.
    Day,
    /// It is always night.
    Night,
}

//! ARE: the properties and tiles of an area.

use super::view::{elements_mut, file_view, integers, view};
use super::{Color, Gender, Gff, GffString, Language, LocString, Struct, Tile};
use crate::Result;
use crate::binary::{coded, flags};
use crate::error::error;

pub(crate) const TILE_LIST: &str = "Tile_List";

view! {
    /// An Aurora area's ARE file: what scripts cannot change. For the Infinity Engine's format of
    /// the same name, see [`Area`](crate::Area).
    pub struct Are<S = Gff> {
        /// Unused; always -1.
        "ID" Int = -1 => id, set_id: (i32),
        /// Unused; always -1.
        "Creator_ID" Int = -1 => creator_id, set_creator_id: (i32),
        /// How often the toolset has saved it.
        "Version" Dword = 1 => version, set_version: (u32),
        /// The name that scripts know it by.
        "Tag" String = GffString::default() => tag, set_tag: ref GffString,
        /// The name. For what the game shows of it, see [`shown_name`](Self::shown_name).
        "Name" LocString = Box::default() => name, set_name: ref LocString,
        /// The file's own name.
        "ResRef" ResRef = GffString::default() => resref, set_resref: ref GffString,
        /// The designer's notes.
        "Comments" String = GffString::default() => comments, set_comments: ref GffString,
        /// What kind of place it is.
        "Flags" Dword = 0 => flags, set_flags: (AreaFlags),
        /// Added to Spot checks.
        "ModSpotCheck" Int = 0 => spot_modifier, set_spot_modifier: (i32),
        /// Added to Listen checks.
        "ModListenCheck" Int = 0 => listen_modifier, set_listen_modifier: (i32),
        /// The light in shadows at night.
        "MoonAmbientColor" Dword = 0 => moon_ambient_color, set_moon_ambient_color: (Color),
        /// The direct light at night.
        "MoonDiffuseColor" Dword = 0xc8_6464 => moon_diffuse_color, set_moon_diffuse_color: (Color),
        /// The fog at night, 0 to 15.
        "MoonFogAmount" Byte = 0 => moon_fog_amount, set_moon_fog_amount: (i32),
        /// The colour of that fog.
        "MoonFogColor" Dword = 0x64_3232 => moon_fog_color, set_moon_fog_color: (Color),
        /// Whether there are shadows at night.
        "MoonShadows" Byte = 1 => moon_shadows, set_moon_shadows: (bool),
        /// The light in shadows by day.
        "SunAmbientColor" Dword = 0x64_3232 => sun_ambient_color, set_sun_ambient_color: (Color),
        /// The direct light by day.
        "SunDiffuseColor" Dword = 0xff_ffff => sun_diffuse_color, set_sun_diffuse_color: (Color),
        /// The fog by day, 0 to 15.
        "SunFogAmount" Byte = 0 => sun_fog_amount, set_sun_fog_amount: (i32),
        /// The colour of that fog.
        "SunFogColor" Dword = 0x91_7e68 => sun_fog_color, set_sun_fog_color: (Color),
        /// Whether there are shadows by day.
        "SunShadows" Byte = 1 => sun_shadows, set_sun_shadows: (bool),
        /// Without a cycle: whether it is always night, rather than always day.
        "IsNight" Byte = 0 => is_night, set_is_night: (bool),
        /// The row of `environment.2da` that the lighting started from.
        "LightingScheme" Byte = 0 => lighting_scheme, set_lighting_scheme: (i32),
        /// How dark shadows are, 0 to 100.
        "ShadowOpacity" Byte = 50 => shadow_opacity, set_shadow_opacity: (i32),
        /// How far one sees, in metres.
        "FogClipDist" Float = 45.0 => fog_clip_distance, set_fog_clip_distance: (f32),
        /// The row of `skyboxes.2da`; 0 for none.
        "SkyBox" Byte = 0 => skybox, set_skybox: (i32),
        /// Whether day and night alternate.
        "DayNightCycle" Byte = 1 => has_day_night_cycle, set_has_day_night_cycle: (bool),
        /// The chance of rain, in percent.
        "ChanceRain" Int = 0 => rain_chance, set_rain_chance: (i32),
        /// The chance of snow, in percent.
        "ChanceSnow" Int = 0 => snow_chance, set_snow_chance: (i32),
        /// The chance of lightning, in percent.
        "ChanceLightning" Int = 0 => lightning_chance, set_lightning_chance: (i32),
        /// The strength of the wind.
        "WindPower" Int = 0 => wind, set_wind: (Wind),
        /// The row of `loadscreens.2da`; 0 for any of the tileset's.
        "LoadScreenID" Word = 0 => load_screen, set_load_screen: (i32),
        /// Whom players may attack.
        "PlayerVsPlayer" Byte = 3 => player_vs_player, set_player_vs_player: (PlayerVsPlayer),
        /// Whether resting is forbidden.
        "NoRest" Byte = 0 => no_rest, set_no_rest: (bool),
        /// The tiles from west to east. Setting it leaves the list of tiles as it is.
        "Width" Int = 0 => width, set_width: (i32),
        /// The tiles from south to north. Setting it leaves the list of tiles as it is.
        "Height" Int = 0 => height, set_height: (i32),
        /// The script for a creature that enters.
        "OnEnter" ResRef = GffString::default() => on_enter, set_on_enter: ref GffString,
        /// The script for a creature that leaves.
        "OnExit" ResRef = GffString::default() => on_exit, set_on_exit: ref GffString,
        /// The script that runs every round.
        "OnHeartbeat" ResRef = GffString::default() => on_heartbeat, set_on_heartbeat: ref GffString,
        /// The script for user-defined events.
        "OnUserDefined" ResRef = GffString::default() => on_user_defined, set_on_user_defined: ref GffString,
        /// Whether the tiles drawn beyond the edge are switched off. Enhanced Edition only.
        "TileBrdrDisabled" Byte => no_tile_border, set_no_tile_border: (bool),
        /// The tileset (SET).
        "Tileset" ResRef = GffString::default() => tileset, set_tileset: ref GffString,
    }
}

file_view!(Are, b"ARE ");

const EXPANSION_LIST: &str = "Expansion_List";

impl Are {
    /// The most tiles that the toolset allows on a side.
    const MAX_SIDE: u8 = 32;

    pub(super) fn new(resref: &str, tileset: &str, width: u8, height: u8) -> Result<Self> {
        let mut are = Self::with_root(Self::blank(Struct::ROOT_ID)?);
        if [width, height].iter().any(|side| !(1..=Self::MAX_SIDE).contains(side)) {
            return Err(error!(
                DoesNotFit,
                "{width} by {height} tiles is out of range: 1 to {} a side",
                Self::MAX_SIDE
            ));
        }
        let short = |name: &str| match name {
            "" => Err(error!(DoesNotFit, "the name is empty")),
            _ => name.parse::<crate::Text<16>>().map(|name| GffString::new(name.as_bytes())),
        };
        are.set_resref(short(resref).map_err(|error| error.in_field("ResRef"))?)?;
        are.set_tileset(short(tileset).map_err(|error| error.in_field("Tileset"))?)?;
        are.set_tag(resref.parse()?)?;
        let mut name = LocString::default();
        name.set(Language::ENGLISH, Gender::Masculine, resref)?;
        are.set_name(name)?;
        are.set_width(width.into())?;
        are.set_height(height.into())?;
        are.as_mut().list_mut(EXPANSION_LIST)?;
        let tile = Tile::<()>::blank(Tile::STRUCT_ID)?;
        are.as_mut().list_mut(TILE_LIST)?.resize(usize::from(width) * usize::from(height), tile);
        Ok(are)
    }
}

impl<S: AsRef<Struct>> Are<S> {
    /// The name as the game shows it: what follows the first colon, if there is one. The masculine
    /// text stands in for a feminine one that is absent.
    pub fn shown_name(&self, language: Language, gender: Gender) -> Option<String> {
        let name = self.name()?;
        let name = name.get(language, gender).or_else(|| name.get(language, Gender::Masculine))?;
        Some(name.split_once(':').map_or(&*name, |(_, shown)| shown).to_owned())
    }

    /// The whole name in whatever language it has, or else the resref.
    pub(crate) fn title(&self, encoding: Option<&'static encoding_rs::Encoding>) -> String {
        self.name()
            .and_then(|name| name.first(encoding))
            .or_else(|| self.resref().map(ToString::to_string))
            .unwrap_or_default()
    }

    /// The unused list `Expansion_List`.
    pub fn expansions(&self) -> &[Struct] {
        self.as_ref().list(EXPANSION_LIST)
    }

    /// All tiles, row after row from the south-west corner.
    pub fn tiles(&self) -> impl ExactSizeIterator<Item = Tile<&Struct>> {
        self.as_ref().list(TILE_LIST).iter().map(Tile)
    }

    /// As [`tiles`](Self::tiles), to be changed.
    pub fn tiles_mut(&mut self) -> impl ExactSizeIterator<Item = Tile<&mut Struct>>
    where
        S: AsMut<Struct>,
    {
        elements_mut(self.as_mut(), TILE_LIST).map(Tile)
    }

    /// The tile in column `x` from the west and row `y` from the south.
    pub fn tile(&self, x: usize, y: usize) -> Option<Tile<&Struct>> {
        self.as_ref().list(TILE_LIST).get(self.tile_index(x, y)?).map(Tile)
    }

    /// As [`tile`](Self::tile), to be changed.
    pub fn tile_mut(&mut self, x: usize, y: usize) -> Option<Tile<&mut Struct>>
    where
        S: AsMut<Struct>,
    {
        let index = self.tile_index(x, y)?;
        elements_mut(self.as_mut(), TILE_LIST).nth(index).map(Tile)
    }

    fn tile_index(&self, x: usize, y: usize) -> Option<usize> {
        let (width, height) = (usize::try_from(self.width()?).ok()?, usize::try_from(self.height()?).ok()?);
        y.checked_mul(width)?.checked_add(x).filter(|_| x < width && y < height)
    }
}

flags! {
    /// What kind of place an area is. With no bit set, it is an outdoor town.
    pub struct AreaFlags(u32) {
        INTERIOR = 0,
        UNDERGROUND = 1,
        NATURAL = 2,
    }
}

coded! {
    /// The strength of an area's wind.
    pub struct Wind(i32) {
        NONE = 0,
        WEAK = 1,
        STRONG = 2,
    }

    /// Whom players may attack in an area: a row of `pvpsettings.2da`.
    pub struct PlayerVsPlayer(i32) {
        NONE = 0,
        /// Anyone outside their party.
        PARTY = 1,
        FULL = 2,
        SERVER_DEFAULT = 3,
    }
}

integers!(Color as u32, AreaFlags as u32, Wind as i32, PlayerVsPlayer as i32);

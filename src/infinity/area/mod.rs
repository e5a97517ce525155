//! Areas: the Infinity Engine's ARE format. For Neverwinter Nights, see [`aurora`](crate::aurora).

mod actor;
mod ambient;
mod animation;
mod container;
mod door;
mod entrance;
mod explored;
mod header;
mod map_note;
mod projectile_trap;
mod read;
mod region;
mod rest;
mod sections;
mod songs;
mod spawn_point;
mod tiled_object;
mod trap;
mod write;

pub use actor::{Actor, ActorFlags, ActorScripts, Difficulties, Leash};
pub use ambient::{Ambient, AmbientFlags};
pub use animation::{Animation, AnimationFlags, TormentAnimationFlags, TormentEeAnimationFlags};
pub use container::{Container, ContainerFlags, ContainerKind};
pub use door::{Door, DoorFlags, IcewindDale2DoorFlags};
pub use entrance::Entrance;
pub use explored::Explored;
pub use header::{
    AreaFlags, AreaType, DifficultyLevels, IcewindDale2AreaFlags, Neighbor, NeighborFlags, TormentAreaFlags,
    TormentAreaType, TormentEeAreaFlags, Weather,
};
pub use map_note::{MapNote, MarkerColor, StrRefNote, TormentNote};
pub use projectile_trap::ProjectileTrap;
pub use region::{Region, RegionFlags, RegionKind};
pub use rest::RestInterruptions;
pub use songs::{AmbientLoop, Songs};
pub use spawn_point::{SpawnMethod, SpawnPoint};
pub use tiled_object::{TiledObject, TiledObjectFlags};
pub use trap::Trap;

use super::model::{model, variants};
use super::title::{IWD2, MOST_GAMES, PST};
use super::{ResRef, Variable};
use crate::binary::{Derived, Games, Layout, Noted, Unknown, record};
use crate::infinity::kinds;
use crate::{Creature, Result};

variants! {
    /// The version and form of an [`Area`].
    pub enum Variant {
        /// Baldur's Gate I and II, Icewind Dale, and all the Enhanced Editions.
        V1_0 = (b"AREAV1.0", "V1.0", MOST_GAMES),
        /// Classic Planescape: Torment, which has its own map notes and no projectile traps.
        V1_0Torment = (b"AREAV1.0", "V1.0 Torment", PST),
        /// Icewind Dale II.
        V9_1 = (b"AREAV9.1", "V9.1", IWD2),
    }
}

record! {
    /// An area: who and what is in it. Its graphics and walls are other files.
    ///
    /// ```
    /// use candlekeep::infinity::area::{Actor, Container};
    /// use candlekeep::{Area, Format, ItemStack, Point};
    ///
    /// let mut area = Area::new("AR0602".parse()?);
    /// area.actors.push(Actor::new("Goblin".parse()?, "GOBLIN".parse()?, Point { x: 320, y: 240 }));
    /// area.containers.push(Container::default());
    /// area.containers[0].items.push(ItemStack::new("SW1H01".parse()?));
    /// area.set_variable("VISITED", 1)?;
    ///
    /// assert_eq!(Area::from_bytes(&area.to_bytes()?)?, area);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct Area: Root(variant: Variant)[0x11c + sections::shift(variant)] {
        /// The version and form.
        #[with(Variant, variant)]
        pub variant: Variant,
        /// The file with its tiles and walls (WED).
        #[names(kinds::TILES)]
        pub wed: ResRef,
        /// When it was last saved, in seconds.
        pub last_saved: u32,
        /// What is allowed here.
        pub flags: AreaFlags,
        /// The area beyond the northern edge.
        pub north: Neighbor,
        /// The area beyond the eastern edge.
        pub east: Neighbor,
        /// The area beyond the southern edge.
        pub south: Neighbor,
        /// The area beyond the western edge.
        pub west: Neighbor,
        /// What kind of place it is.
        pub area_type: AreaType,
        /// The chance of each kind of weather.
        pub weather: Weather,
        /// Which party levels meet which actors. Icewind Dale II only.
        #[only(variant == Variant::V9_1)]
        pub difficulty: Option<DifficultyLevels>,
        _first_sections: Derived<0x3a>,
        _0x8e: Unknown<2>,
        _0x90: Unknown<4>,
        /// The area's script (BCS). The first game saves an area that has none with the name of its tiles here.
        #[names(kinds::SCRIPT)]
        #[used(|area| area.last_saved == 0 || area.script != area.wed)]
        pub script: ResRef,
        _last_sections: Derived<0x34>,
        #[only(variant != Variant::V1_0Torment)]
        _trap_count: Derived<4>,
        #[only(variant == Variant::V1_0Torment)]
        _0xd0: Unknown<4>,
        /// The movie for resting by day. Throne of Bhaal and the Enhanced Editions use it.
        #[names(kinds::MOVIE)]
        pub day_rest_movie: ResRef,
        /// The movie for resting by night.
        #[names(kinds::MOVIE)]
        pub night_rest_movie: ResRef,
        _0xe4: Unknown<56>,
        /// The creatures that are placed here.
        #[stored(Apart)]
        pub actors: Vec<Actor>,
        /// Traps, points of interest and exits.
        #[stored(Apart)]
        pub regions: Vec<Region>,
        /// Places where creatures appear.
        #[stored(Apart)]
        pub spawn_points: Vec<SpawnPoint>,
        /// Places where the party arrives.
        #[stored(Apart)]
        pub entrances: Vec<Entrance>,
        /// Chests, shelves and piles on the ground.
        #[stored(Apart)]
        pub containers: Vec<Container>,
        /// Background sounds.
        #[stored(Apart)]
        pub ambients: Vec<Ambient>,
        /// The variables in this area's scope.
        #[stored(Apart)]
        pub variables: Vec<Variable>,
        /// The doors.
        #[stored(Apart)]
        pub doors: Vec<Door>,
        /// Scenery with two states, which no game is known to use.
        #[stored(Apart)]
        pub tiled_objects: Vec<TiledObject>,
        /// The parts of the map that the party has seen.
        #[stored(Apart)]
        pub explored: Explored,
        /// Flames, waterfalls and other moving scenery.
        #[stored(Apart)]
        pub animations: Vec<Animation>,
        /// The music and the main background sound.
        #[stored(Apart)]
        pub songs: Option<Songs> = Some(Songs::default()),
        /// Who disturbs the party's rest.
        #[stored(Apart)]
        #[used(|area| area.rest.as_ref().is_some_and(RestInterruptions::is_on))]
        pub rest: Option<RestInterruptions> = Some(RestInterruptions::default()),
        /// The markers on the map.
        #[stored(Apart)]
        pub map_notes: Vec<MapNote>,
        /// Spells and snares that wait for a victim. Not in classic Torment.
        #[stored(Apart)]
        pub projectile_traps: Vec<ProjectileTrap>,
        #[stored(Apart)]
        _layout: Layout<Area>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

model! {
    Area, spaces: "file", "items", "vertices";

    fn form(&self) -> Games {
        Creature::form_around(self.variant.games(), self.actors.iter().map(|actor| &actor.creature))
    }

    fn pass_on(&mut self) {
        Creature::tell_all(self.games(), self.actors.iter_mut().map(|actor| &mut actor.creature));
    }
}

impl Area {
    /// An empty area that is drawn from the WED file `wed`.
    pub fn new(wed: ResRef) -> Self {
        Self { wed, ..Self::default() }
    }

    /// The value of one of the area's variables, by its name in any letter case.
    pub fn variable(&self, name: &str) -> Option<i32> {
        Variable::get(&self.variables, name)
    }

    /// Sets one of the area's variables, and adds it if it is not there.
    ///
    /// # Errors
    ///
    /// If a new name is not ASCII or is over 32 bytes long.
    pub fn set_variable(&mut self, name: &str, value: i32) -> Result<()> {
        Variable::set(&mut self.variables, name, value)
    }
}

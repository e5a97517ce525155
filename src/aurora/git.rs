//! GIT: the objects in an area, and the properties that scripts can change.

use super::view::{elements_mut, file_view, integers, view};
use super::{Gff, GffString, Instance, InstanceKind, Struct, Value};
use crate::Result;
use crate::binary::coded;

pub(crate) const PROPERTIES: &str = "AreaProperties";
pub(crate) const AREA_EFFECTS: &str = "AreaEffectList";
pub(crate) const VARIABLES: &str = "VarTable";
const VALUE: &str = "Value";

view! {
    /// An area's GIT file. To add or remove instances, use [`AreaFiles`](super::AreaFiles), which
    /// keeps their comments in step.
    pub struct Git<S = Gff> {
        /// The weather now. Saved games only.
        "CurrentWeather" Byte => weather, set_weather: (Weather),
        /// Whether that weather is starting. Saved games only.
        "WeatherStarted" Byte => weather_started, set_weather_started: (bool),
    }
}

file_view!(Git, b"GIT ");

impl Git {
    pub(crate) const PROPERTIES_ID: u32 = 100;
    pub(crate) const AREA_EFFECT_ID: u32 = 13;
    pub(crate) const VARIABLE_ID: u32 = 0;

    pub(super) fn new() -> Result<Self> {
        let mut git = Self::with_root(Struct::new(Struct::ROOT_ID));
        git.properties_mut()?;
        InstanceKind::ALL.iter().try_for_each(|kind| git.as_mut().list_mut(kind.list_label()).map(drop))?;
        Ok(git)
    }
}

impl<S: AsRef<Struct>> Git<S> {
    /// The area's sound and music.
    pub fn properties(&self) -> Option<AreaProperties<&Struct>> {
        self.as_ref().get(PROPERTIES)?.as_struct().map(AreaProperties)
    }

    /// The objects of one kind.
    pub fn instances(&self, kind: InstanceKind) -> impl ExactSizeIterator<Item = Instance<&Struct>> {
        self.as_ref().list(kind.list_label()).iter().map(move |structure| Instance::new(kind, structure))
    }

    /// The spells that linger in the area. Saved games only.
    pub fn area_effects(&self) -> &[Struct] {
        self.as_ref().list(AREA_EFFECTS)
    }

    /// The area's local variables.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = Variable<&Struct>> {
        self.as_ref().list(VARIABLES).iter().map(Variable)
    }
}

impl<S: AsMut<Struct>> Git<S> {
    /// The area's sound and music, which are added if they are absent.
    ///
    /// # Errors
    ///
    /// If the field is there, but is no struct.
    pub fn properties_mut(&mut self) -> Result<AreaProperties<&mut Struct>> {
        let blank = AreaProperties::<()>::blank(Git::PROPERTIES_ID)?;
        match self.as_mut().get_or_insert(PROPERTIES, Value::Struct(blank))? {
            Value::Struct(properties) => Ok(AreaProperties(properties)),
            other => Err(other.not_a("struct").in_field(PROPERTIES)),
        }
    }

    /// The objects of one kind, to be changed.
    pub fn instances_mut(&mut self, kind: InstanceKind) -> impl ExactSizeIterator<Item = Instance<&mut Struct>> {
        elements_mut(self.as_mut(), kind.list_label()).map(move |structure| Instance::new(kind, structure))
    }

    /// One object, to be changed.
    pub fn instance_mut(&mut self, kind: InstanceKind, index: usize) -> Option<Instance<&mut Struct>> {
        elements_mut(self.as_mut(), kind.list_label()).nth(index).map(|structure| Instance::new(kind, structure))
    }

    /// Sets a local variable to an int, a float or a string, and adds it if it is not there. As in
    /// scripts, variables of different types may share a name.
    ///
    /// # Errors
    ///
    /// If the value has another type, or the name is not ASCII.
    pub fn set_variable(&mut self, name: &str, value: Value) -> Result<()> {
        let kind = match value {
            Value::Int(_) => VariableKind::INT,
            Value::Float(_) => VariableKind::FLOAT,
            Value::String(_) => VariableKind::STRING,
            other => return Err(other.not_a("int, float or string").in_field(VALUE)),
        };
        let mut new = Variable(Struct::new(Git::VARIABLE_ID));
        new.set_name(name.parse()?)?;
        new.set_kind(kind)?;
        let variables = self.as_mut().list_mut(VARIABLES)?;
        let is_it = |old: &&mut Struct| (Variable(&**old).name(), Variable(&**old).kind()) == (new.name(), new.kind());
        match variables.iter_mut().find(is_it) {
            Some(old) => old.set(VALUE, value),
            None => variables.push_mut(new.0).set(VALUE, value),
        }
    }

    /// The area's local variables, to be changed.
    pub fn variables_mut(&mut self) -> impl ExactSizeIterator<Item = Variable<&mut Struct>> {
        elements_mut(self.as_mut(), VARIABLES).map(Variable)
    }

    /// One local variable, to be changed.
    pub fn variable_mut(&mut self, index: usize) -> Option<Variable<&mut Struct>> {
        elements_mut(self.as_mut(), VARIABLES).nth(index).map(Variable)
    }
}

view! {
    /// The sound and music of an area.
    pub struct AreaProperties<S> {
        /// The background sound by day: a row of `ambientsound.2da`.
        "AmbientSndDay" Int = 0 => day_sound, set_day_sound: (i32),
        /// The background sound by night.
        "AmbientSndNight" Int = 0 => night_sound, set_night_sound: (i32),
        /// The volume by day, 0 to 127.
        "AmbientSndDayVol" Int = 32 => day_volume, set_day_volume: (i32),
        /// The volume by night, 0 to 127.
        "AmbientSndNitVol" Int = 32 => night_volume, set_night_volume: (i32),
        /// The echo: a row of `soundeax.2da`.
        "EnvAudio" Int = 0 => audio_environment, set_audio_environment: (i32),
        /// The music in a fight: a row of `ambientmusic.2da` whose resource starts with `mus_bat_`.
        "MusicBattle" Int = 0 => battle_music, set_battle_music: (i32),
        /// The music by day: a row of `ambientmusic.2da`.
        "MusicDay" Int = 0 => day_music, set_day_music: (i32),
        /// The music by night.
        "MusicNight" Int = 0 => night_music, set_night_music: (i32),
        /// The silence between two plays, in milliseconds.
        "MusicDelay" Int = 90_000 => music_delay, set_music_delay: (i32),
    }
}

view! {
    /// A local variable.
    pub struct Variable<S> {
        /// The name.
        "Name" String => name, set_name: ref GffString,
        /// The type of the value.
        "Type" Dword => kind, set_kind: (VariableKind),
    }
}

impl<S: AsRef<Struct>> Variable<S> {
    /// The value, whose type goes with the [`kind`](Self::kind).
    pub fn value(&self) -> Option<&Value> {
        self.as_ref().get(VALUE)
    }
}

coded! {
    /// The weather in an area of a saved game.
    pub struct Weather(i32) {
        CLEAR = 0,
        RAIN = 1,
        SNOW = 2,
    }

    /// The type of a [`Variable`].
    pub struct VariableKind(u32) {
        INT = 1,
        FLOAT = 2,
        STRING = 3,
        OBJECT = 4,
        LOCATION = 5,
    }
}

integers!(Weather as i32, VariableKind as u32);

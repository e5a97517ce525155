//! The objects that are placed in an area.

use std::f32::consts::FRAC_PI_2;

use super::view::{get, set};
use super::{GffString, Struct, Value};
use crate::Result;
use crate::error::error;

/// The labels of one kind of instance.
struct Labels {
    list: &'static str,
    struct_id: u32,
    template: &'static str,
    position: [&'static str; 3],
    facing: Facing,
    blueprint: &'static str,
}

#[derive(Clone, Copy, PartialEq)]
enum Facing {
    None,
    /// A unit vector, in [`VECTOR`].
    Vector,
    /// An angle from north, in [`BEARING`].
    Bearing,
}

const TAG: &str = "Tag";
const TEMPLATE: &str = "TemplateResRef";
const LONG: [&str; 3] = ["XPosition", "YPosition", "ZPosition"];
const SHORT: [&str; 3] = ["X", "Y", "Z"];
const VECTOR: [&str; 2] = ["XOrientation", "YOrientation"];
const BEARING: &str = "Bearing";

macro_rules! kinds {
    ($($(#[doc = $doc:literal])* $kind:ident = ($list:literal, $id:literal, $template:expr, $position:expr, $facing:ident, $blueprint:literal),)*) => {
        /// Which of an area's lists an [`Instance`] is in.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum InstanceKind {
            $($(#[doc = $doc])* $kind,)*
        }

        impl InstanceKind {
            /// Every kind, in the order in which the toolset writes their lists.
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            fn labels(self) -> Labels {
                match self {$(
                    Self::$kind => {
                        Labels { list: $list, struct_id: $id, template: $template, position: $position, facing: Facing::$facing, blueprint: $blueprint }
                    }
                )*}
            }
        }
    };
}

kinds! {
    /// A creature.
    Creature = ("Creature List", 4, TEMPLATE, LONG, Vector, "UTC "),
    /// A door.
    Door = ("Door List", 8, TEMPLATE, SHORT, Bearing, "UTD "),
    /// A place that spawns creatures.
    Encounter = ("Encounter List", 7, TEMPLATE, LONG, None, "UTE "),
    /// An item on the ground.
    Item = ("List", 0, TEMPLATE, LONG, Vector, "UTI "),
    /// A sound.
    Sound = ("SoundList", 6, TEMPLATE, LONG, None, "UTS "),
    /// A merchant's store.
    Store = ("StoreList", 11, "ResRef", LONG, Vector, "UTM "),
    /// A trigger, trap or area transition.
    Trigger = ("TriggerList", 1, TEMPLATE, LONG, Vector, "UTT "),
    /// A waypoint.
    Waypoint = ("WaypointList", 5, TEMPLATE, LONG, Vector, "UTW "),
    /// Furniture and other scenery.
    Placeable = ("Placeable List", 9, TEMPLATE, SHORT, Bearing, "UTP "),
}

impl InstanceKind {
    /// The label of its list, in the GIT and the GIC alike.
    pub fn list_label(self) -> &'static str {
        self.labels().list
    }

    /// The id of the structs in that list.
    pub fn struct_id(self) -> u32 {
        self.labels().struct_id
    }

    pub(super) fn blueprint_type(self) -> &'static str {
        self.labels().blueprint
    }

    /// The labels of its position.
    pub(crate) fn position_labels(self) -> [&'static str; 3] {
        self.labels().position
    }

    fn corner_labels(self) -> [&'static str; 3] {
        if self == Self::Trigger { ["PointX", "PointY", "PointZ"] } else { SHORT }
    }
}

/// An object in an area, with the fields that all kinds have under one name.
///
/// `S` is its struct, or a reference to it. The other fields are within reach through `as_ref`
/// and `as_mut`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instance<S> {
    kind: InstanceKind,
    structure: S,
}

impl<S> Instance<S> {
    /// Sees a struct as an instance of a kind.
    pub fn new(kind: InstanceKind, structure: S) -> Self {
        Self { kind, structure }
    }

    /// Which list it belongs in.
    pub fn kind(&self) -> InstanceKind {
        self.kind
    }
}

impl<S: AsRef<Struct>> Instance<S> {
    /// The name that scripts know it by.
    pub fn tag(&self) -> Option<&GffString> {
        get(self.as_ref(), TAG)
    }

    /// The blueprint that it was made from.
    pub fn template(&self) -> Option<&GffString> {
        get(self.as_ref(), self.kind.labels().template)
    }

    /// Where it is, in metres east, north and up from the area's south-west corner.
    pub fn position(&self) -> Option<[f32; 3]> {
        let [x, y, z] = self.kind.labels().position.map(|label| get(self.as_ref(), label));
        Some([x?, y?, z?])
    }

    /// The way that it faces, in radians counter-clockwise from east. In Neverwinter Nights, sounds
    /// and encounters face no way.
    pub fn facing(&self) -> Option<f32> {
        let number = |label: &str| get::<f32>(self.as_ref(), label);
        match self.stored_facing() {
            Facing::None => None,
            Facing::Vector => Some(number(VECTOR[1])?.atan2(number(VECTOR[0])?)),
            Facing::Bearing => Some(number(BEARING)? + FRAC_PI_2),
        }
    }

    /// The corners of a trigger or an encounter, in the same terms as the [`position`](Self::position).
    pub fn outline(&self) -> Vec<[f32; 3]> {
        let origin = self.position().unwrap_or_default();
        let labels = self.kind.corner_labels();
        let corner =
            |point: &Struct| std::array::from_fn(|axis| origin[axis] + get(point, labels[axis]).unwrap_or(0.0));
        self.as_ref().list("Geometry").iter().map(corner).collect()
    }

    /// Later games differ on which kinds have a bearing or a vector, so the fields that are there decide.
    fn stored_facing(&self) -> Facing {
        let has = |label: &str| self.as_ref().get(label).is_some();
        match (has(BEARING), has(VECTOR[0])) {
            (true, false) => Facing::Bearing,
            (false, true) => Facing::Vector,
            _ => self.kind.labels().facing,
        }
    }
}

/// Each setter fails if the field is there with a type that cannot hold the value, and then changes nothing.
impl<S: AsRef<Struct> + AsMut<Struct>> Instance<S> {
    /// Sets the [`tag`](Self::tag).
    pub fn set_tag(&mut self, tag: GffString) -> Result<()> {
        set(self.as_mut(), TAG, Value::String(GffString::default()), tag)
    }

    /// Sets the [`template`](Self::template). The other fields stay as they are.
    pub fn set_template(&mut self, template: GffString) -> Result<()> {
        let label = self.kind.labels().template;
        set(self.as_mut(), label, Value::ResRef(GffString::default()), template)
    }

    /// Sets the [`position`](Self::position).
    pub fn set_position(&mut self, position: [f32; 3]) -> Result<()> {
        self.set_floats(self.kind.labels().position, position)
    }

    /// Sets the [`facing`](Self::facing). It also fails for a kind that faces no way.
    pub fn set_facing(&mut self, radians: f32) -> Result<()> {
        match self.stored_facing() {
            Facing::None => Err(error!(DoesNotFit, "an instance of the kind {:?} faces no way", self.kind)),
            Facing::Vector => self.set_floats(VECTOR, [radians.cos(), radians.sin()]),
            Facing::Bearing => self.set_floats([BEARING], [radians - FRAC_PI_2]),
        }
    }

    /// Sets the [`outline`](Self::outline). It also fails for a kind that has none.
    pub fn set_outline(&mut self, corners: &[[f32; 3]]) -> Result<()> {
        let id = match self.kind {
            InstanceKind::Trigger => 3,
            InstanceKind::Encounter => 1,
            other => return Err(error!(DoesNotFit, "an instance of the kind {other:?} has no outline")),
        };
        let (origin, labels) = (self.position().unwrap_or_default(), self.kind.corner_labels());
        let point = |corner: &[f32; 3]| {
            let mut point = Struct::new(id);
            (0..3)
                .try_for_each(|axis| point.set(labels[axis], Value::Float(corner[axis] - origin[axis])))
                .map(|()| point)
        };
        *self.as_mut().list_mut("Geometry")? = corners.iter().map(point).collect::<Result<_>>()?;
        Ok(())
    }

    /// Gives it the fields that follow the position in an object of its kind.
    pub(super) fn finish_placing(&mut self) -> Result<()> {
        let [x, y, z] = self.position().unwrap_or_default();
        let square = [[x - 1.0, y - 1.0, z], [x + 1.0, y - 1.0, z], [x + 1.0, y + 1.0, z], [x - 1.0, y + 1.0, z]];
        match (self.kind, self.kind.labels().facing) {
            (InstanceKind::Trigger, _) => self
                .set_floats([VECTOR[0], VECTOR[1], "ZOrientation"], [0.0; 3])
                .and_then(|()| self.set_outline(&square)),
            (InstanceKind::Encounter, _) => {
                self.set_outline(&square).and_then(|()| self.as_mut().list_mut("SpawnPointList").map(drop))
            }
            (_, Facing::Vector) => self.set_floats(VECTOR, [0.0, 1.0]),
            (_, Facing::Bearing) => self.set_floats([BEARING], [0.0]),
            (_, Facing::None) => Ok(()),
        }
    }

    fn set_floats<const N: usize>(&mut self, labels: [&str; N], numbers: [f32; N]) -> Result<()> {
        for label in labels {
            if let Some(other) = self.as_ref().get(label).filter(|value| !matches!(value, Value::Float(_))) {
                return Err(other.not_a("float").in_field(label));
            }
        }
        labels
            .into_iter()
            .zip(numbers)
            .try_for_each(|(label, number)| set(self.as_mut(), label, Value::Float(0.0), number))
    }
}

impl<S: AsRef<Struct>> AsRef<Struct> for Instance<S> {
    fn as_ref(&self) -> &Struct {
        self.structure.as_ref()
    }
}

impl<S: AsMut<Struct>> AsMut<Struct> for Instance<S> {
    fn as_mut(&mut self) -> &mut Struct {
        self.structure.as_mut()
    }
}

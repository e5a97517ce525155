//! Records as objects.

use super::{Context, Field, Node, Object, nearest};
use crate::Result;
use crate::binary::Games;

/// Implements [`Field`] for a struct from the names of its fields. A field with `[…]` after it is
/// left out when it is `None`; for the rest, see `record!`.
macro_rules! object {
    ($name:ident $(, $follow:ident)? {
        $($field:ident $([$optional:expr])? $(element($element:expr))? $(spelled($spelling:expr))?),*
    }) => {
        impl $crate::tree::Field for $name {
            fn dump(&self, context: &mut $crate::tree::Context) -> $crate::tree::Node {
                let fields: &[(&'static str, &dyn $crate::tree::Field, bool)] =
                    &[$((stringify!($field), &self.$field, !stringify!($($optional)?).is_empty())),*];
                let mut object = Vec::with_capacity(fields.len());
                for &(key, value, optional) in fields {
                    $crate::tree::dump_field(&mut object, key, value, optional, context);
                }
                $crate::tree::Node::Object(object)
            }

            fn load(&mut self, node: $crate::tree::Node, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                let outer = (context.games, context.renames_slots);
                let mut given = $crate::tree::Given::new(&[$(stringify!($field)),*], node)?;
                $(
                    $(given.respell($spelling, context)?;)?
                    $(if let Some(all) = given.elements(&|before, games| $element(&*self, before, games), context)? {
                        self.$field = all;
                    })?
                    given.load(&mut self.$field, context)?;
                )*
                $(self.$follow(|key| given.lacks(key));)?
                (context.games, context.renames_slots) = outer;
                Ok(())
            }
        }
    };
}
pub(crate) use object;

pub(crate) fn dump_field(
    object: &mut Object,
    key: &'static str,
    value: &dyn Field,
    optional: bool,
    context: &mut Context,
) {
    if value.is_omitted(context) {
        return;
    }
    let node = value.dump(context);
    if optional && node == Node::Null {
        return;
    }
    object.push((key.into(), node));
    if let Some(residue) = value.residue().filter(|_| context.layout) {
        object.push((format!("_{key}").into(), residue));
    }
}

/// What a new element starts as, given those before it and the game.
pub(crate) type Start<'a, T> = &'a dyn Fn(&[T], Games) -> T;

/// A list, or an optional part.
pub(crate) trait Elements: Sized {
    type Element;

    fn load_from(start: Start<'_, Self::Element>, node: Node, context: &mut Context) -> Result<Self>;
}

#[derive(Default)]
struct Place {
    is_given: bool,
    value: Option<Node>,
    residue: Option<Node>,
}

/// The values of an object, handed out in the order in which the fields are declared. So a variant
/// comes before the values whose names depend on it, however the keys are sorted.
pub(crate) struct Given {
    keys: &'static [&'static str],
    places: Vec<Place>,
    next: usize,
}

impl Given {
    pub(crate) fn new(keys: &'static [&'static str], node: Node) -> Result<Self> {
        let mut places: Vec<Place> = keys.iter().map(|_| Place::default()).collect();
        for (key, value) in node.into_object()? {
            let position = |key: &str| keys.iter().position(|name| *name == key);
            match (position(&key), key.strip_prefix('_').and_then(position)) {
                (Some(index), _) => (places[index].is_given, places[index].value) = (true, Some(value)),
                (None, Some(index)) => places[index].residue = Some(value),
                (None, None) => return Err(nearest("field", &key, keys).in_field(key)),
            }
        }
        Ok(Self { keys, places, next: 0 })
    }

    pub(crate) fn lacks(&self, key: &str) -> bool {
        !self.keys.iter().zip(&self.places).any(|(name, place)| place.is_given && *name == key)
    }

    fn take<T>(&mut self, convert: impl FnOnce(Node) -> Result<T>) -> Result<Option<T>> {
        let value = self.places[self.next].value.take();
        value.map(convert).transpose().map_err(|error| error.in_field(self.keys[self.next]))
    }

    pub(crate) fn respell(&mut self, spelling: fn(Node, &Context) -> Result<Node>, context: &Context) -> Result<()> {
        self.places[self.next].value = self.take(|node| spelling(node, context))?;
        Ok(())
    }

    pub(crate) fn elements<E: Elements>(
        &mut self,
        start: Start<'_, E::Element>,
        context: &mut Context,
    ) -> Result<Option<E>> {
        self.take(|node| E::load_from(start, node, context))
    }

    /// Loads what is left of the next field, and moves on.
    pub(crate) fn load(&mut self, field: &mut dyn Field, context: &mut Context) -> Result<()> {
        self.take(|node| field.load(node, context))?;
        if let Some(residue) = self.places[self.next].residue.take() {
            field.restore(residue).map_err(|error| error.in_field(format_args!("_{}", self.keys[self.next])))?;
        }
        self.next += 1;
        Ok(())
    }
}

//! Records as objects.

use super::{Context, Field, Node, Object, nearest};
use crate::Result;

/// Implements [`Field`] for a struct from the names of its fields. A field with `[…]` after it is
/// left out when it is `None`.
macro_rules! object {
    ($name:ident { $($field:ident $([$optional:expr])?),* }) => {
        impl $crate::tree::Field for $name {
            fn dump(&self, context: &mut $crate::tree::Context) -> $crate::tree::Node {
                let reading = context.reading;
                let fields: &[(&'static str, &dyn $crate::tree::Field, bool)] =
                    &[$((stringify!($field), &self.$field, !stringify!($($optional)?).is_empty())),*];
                let mut object = Vec::with_capacity(fields.len());
                for &(key, value, optional) in fields {
                    $crate::tree::dump_field(&mut object, key, value, optional, context);
                }
                context.reading = reading;
                $crate::tree::Node::Object(object)
            }

            fn load(&mut self, node: $crate::tree::Node, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                $crate::tree::load_fields(&mut [$((stringify!($field), &mut self.$field)),*], node, context)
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

/// Loads fields in the order of their declaration, so that a variant comes before the values whose
/// names depend on it, however the keys are sorted.
pub(crate) fn load_fields(
    fields: &mut [(&'static str, &mut dyn Field)],
    node: Node,
    context: &mut Context,
) -> Result<()> {
    let mut given: Vec<(Option<Node>, Option<Node>)> = Vec::new();
    given.resize_with(fields.len(), Default::default);
    for (key, value) in node.into_object()? {
        let position = |key: &str| fields.iter().position(|(name, _)| *name == key);
        match (position(&key), key.strip_prefix('_').and_then(position)) {
            (Some(index), _) => given[index].0 = Some(value),
            (None, Some(index)) => given[index].1 = Some(value),
            (None, None) => return Err(nearest("field", &key, fields.iter().map(|(name, _)| name)).in_field(key)),
        }
    }
    let reading = context.reading;
    for ((name, field), (value, residue)) in fields.iter_mut().zip(given) {
        if let Some(value) = value {
            field.load(value, context).map_err(|error| error.in_field(&name))?;
        }
        if let Some(residue) = residue {
            field.restore(residue).map_err(|error| error.in_field(format_args!("_{name}")))?;
        }
    }
    context.reading = reading;
    Ok(())
}

//! Coded values as names, and flags as arrays of names. Numbers are accepted for both.

use std::ops::RangeInclusive;

use super::{Node, nearest};
use crate::Result;

type Names = &'static [(&'static str, i64)];

/// Implements [`Field`](super::Field) for a type that has `NAMES`, in the style [`Coded`] or [`Flags`].
macro_rules! named {
    ($style:ident $name:ident($number:ty) $(, $reading:ident: $other:ident)*) => {
        impl $name {
            fn names(reading: $crate::binary::Reading) -> &'static [(&'static str, i64)] {
                let others: &[($crate::binary::Reading, &[(&str, i64)])] =
                    &[$(($crate::binary::Reading::$reading, $other::NAMES)),*];
                others.iter().find(|(other, _)| *other == reading).map_or(Self::NAMES, |(_, names)| names)
            }
        }

        impl $crate::tree::Field for $name {
            fn dump(&self, context: &mut $crate::tree::Context) -> $crate::tree::Node {
                $crate::tree::$style::dump(<$number>::from(*self).into(), Self::names(context.reading))
            }

            fn load(&mut self, node: $crate::tree::Node, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                let range = <$number>::MIN.into()..=<$number>::MAX.into();
                *self = Self::from($crate::tree::$style::load(node, Self::names(context.reading), range)? as $number);
                Ok(())
            }
        }
    };
}
pub(crate) use named;

pub(crate) struct Coded;

impl Coded {
    pub(crate) fn dump(number: i64, names: Names) -> Node {
        names.iter().find(|(_, value)| *value == number).map_or(Node::int(number), |(name, _)| Node::symbol(*name))
    }

    pub(crate) fn load(node: Node, names: Names, range: RangeInclusive<i128>) -> Result<i128> {
        let Some(given) = node.as_str() else { return node.to_int(range) };
        let found = names.iter().find(|(name, _)| name.eq_ignore_ascii_case(given));
        found.map(|&(_, value)| value.into()).ok_or_else(|| nearest("value", given, names.iter().map(|(name, _)| name)))
    }
}

pub(crate) struct Flags;

impl Flags {
    /// The bits that have no name come last, as one number.
    pub(crate) fn dump(bits: i64, names: Names) -> Node {
        let set = names.iter().filter(|(_, bit)| bits & bit != 0);
        let unnamed = set.clone().fold(bits, |rest, (_, bit)| rest & !bit);
        Node::List(set.map(|(name, _)| Node::symbol(*name)).chain((unnamed != 0).then(|| Node::int(unnamed))).collect())
    }

    pub(crate) fn load(node: Node, names: Names, range: RangeInclusive<i128>) -> Result<i128> {
        if !matches!(node, Node::List(_)) {
            return Coded::load(node, names, range);
        }
        let bits = node.map_list(|flag| Coded::load(flag, names, range.clone()))?;
        Ok(bits.into_iter().fold(0, |all, bit| all | bit))
    }
}

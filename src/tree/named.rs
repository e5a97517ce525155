//! Coded values as names, and flags as arrays of names. Numbers are accepted for both.

use std::ops::RangeInclusive;

use super::{Context, Node, nearest};
use crate::Result;
use crate::binary::{Games, Meaning, Names};
use crate::error::error;

/// Implements [`Field`](super::Field) for a [`Named`](crate::binary::Named) type.
macro_rules! named {
    ($name:ident($number:ty)) => {
        impl $crate::tree::Field for $name {
            fn dump(&self, context: &mut $crate::tree::Context) -> $crate::tree::Node {
                <Self as $crate::binary::Named>::NAMES.dump(<$number>::from(*self).into(), context.games)
            }

            fn load(&mut self, node: $crate::tree::Node, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                let range = <$number>::MIN.into()..=<$number>::MAX.into();
                *self = Self::from(<Self as $crate::binary::Named>::NAMES.load(node, &range, context)? as $number);
                Ok(())
            }
        }
    };
}
pub(crate) use named;

/// Joins the bits of a coded value that some game reads as flags, so that it stays one string.
const OR: &str = "|";

impl Names {
    /// The bits that have no name come last, as one number.
    pub(crate) fn dump(&self, number: i64, games: Games) -> Node {
        let unnamed = || self.bits(number, games).filter(|(_, name)| name.is_none()).map(|(bit, _)| bit).sum::<i64>();
        let names = self.describe(number, games);
        if self.is_flags {
            let rest = Some(unnamed()).filter(|&bits| bits != 0).map(Node::int);
            Node::List(names.into_iter().map(Node::symbol).chain(rest).collect())
        } else if names.is_empty() || (self.of(games).is_flags && unnamed() != 0) {
            Node::int(number)
        } else {
            Node::symbol(names.join(OR))
        }
    }

    pub(crate) fn load(&self, node: Node, range: &RangeInclusive<i128>, context: &Context) -> Result<i128> {
        let is_flags = self.of(context.games).is_flags;
        let one = |node: Node| match node.as_str() {
            Some(names) if is_flags => names.split(OR).try_fold(0, |all, name| Ok(all | self.value(name, context)?)),
            Some(name) => self.value(name, context),
            None => node.to_int(range.clone()),
        };
        match node {
            Node::List(_) if is_flags => Ok(node.map_list(one)?.into_iter().fold(0, |all, bits| all | bits)),
            _ => one(node),
        }
    }

    fn value(&self, name: &str, context: &Context) -> Result<i128> {
        let (games, is_it) = (context.games, |meaning: &&Meaning| meaning.name.eq_ignore_ascii_case(name.trim()));
        let all = self.of(games).meanings;
        let in_use = || all.iter().filter(|meaning| self.name(meaning.value, games) == Some(meaning.name));
        // While the game is open, a name that only some games have can mean nothing else.
        let current = || in_use().find(is_it).or_else(|| all.iter().find(is_it).filter(|_| !games.is_one()));
        let former = context.former_names.and_then(|former| former(self, games, name));
        former.or_else(|| current().map(|meaning| meaning.value)).map(i128::from).ok_or_else(|| {
            let mut tables = self.others.iter().map(|(_, names)| *names).chain([self]);
            if tables.any(|names| names.meanings.iter().any(|meaning| is_it(&meaning))) {
                return error!(NotFound, "`{name}` is another game's name; {}", super::NAME_THE_GAME);
            }
            nearest("value", name, in_use().map(|meaning| meaning.name))
        })
    }
}

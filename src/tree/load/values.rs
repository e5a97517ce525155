//! From the tree to names, text and raw bytes.

use std::ops::RangeInclusive;

use super::{Context, Load, NAME_THE_GAME, encode};
use crate::binary::{Derived, Meaning, Names, Unknown};
use crate::error::error;
use crate::suggest::nearest;
use crate::tree::Node;
use crate::tree::values::OR;
use crate::{Result, Text};

impl Names {
    /// Numbers are accepted beside names.
    pub(crate) fn load(&self, node: Node<'_>, range: &RangeInclusive<i128>, context: &Context) -> Result<i128> {
        let is_flags = self.of(context.games).is_flags;
        let one = |node: Node<'_>| match node.as_str() {
            Some(names) if is_flags => names.split(OR).try_fold(0, |all, name| Ok(all | self.value(name, context)?)),
            Some(name) => self.value(name, context),
            None => node.to_int(range.clone()),
        };
        if !(is_flags && node.is_list()) {
            return one(node);
        }
        let mut all = 0;
        node.map_list(|node| one(node).map(|bits| all |= bits)).map(|_| all)
    }

    fn value(&self, name: &str, context: &Context) -> Result<i128> {
        let (games, trimmed) = (context.games, name.trim());
        let (all, is_it) = (self.of(games).meanings, |meaning: &&Meaning| meaning.name.eq_ignore_ascii_case(trimmed));
        let is_in_use = |meaning: &&Meaning| self.name(meaning.value, games) == Some(meaning.name);
        // While the game is open, a name that only some games have can mean nothing else.
        let current =
            || all.iter().filter(is_it).find(is_in_use).or_else(|| all.iter().find(is_it).filter(|_| !games.is_one()));
        let former = context.former_names.and_then(|former| former(self, games, name));
        former.or_else(|| current().map(|meaning| meaning.value)).map(i128::from).ok_or_else(|| {
            let mut tables = self.others.iter().map(|(_, names)| *names).chain([self]);
            if tables.any(|names| names.meanings.iter().any(|meaning| is_it(&meaning))) {
                return error!(NotFound, "`{name}` is another game's name; {NAME_THE_GAME}");
            }
            nearest("value", name, all.iter().filter(is_in_use).map(|meaning| meaning.name))
        })
    }
}

pub(crate) fn from_hex(node: Node<'_>) -> Result<Vec<u8>> {
    match node {
        Node::Hex(bytes) => Ok(bytes.into_owned()),
        text => hex::decode(&*text.into_text()?)
            .map_err(|cause| error!(Malformed, "expected bytes in hexadecimal: {cause}")),
    }
}

fn exact_hex<const N: usize>(node: Node<'_>) -> Result<[u8; N]> {
    let bytes = from_hex(node)?;
    bytes.try_into().map_err(|bytes: Vec<u8>| error!(Malformed, "expected {N} bytes, found {}", bytes.len()))
}

impl<const N: usize> Load for Text<N> {
    fn load(&mut self, node: Node<'_>, context: &mut Context) -> Result<()> {
        *self = match node {
            Node::Undecoded(bytes) => Self::new(bytes),
            node => Self::new(&encode(&node.into_text()?, context.encoding)?),
        }?;
        Ok(())
    }

    fn restore(&mut self, residue: Node<'_>) -> Result<()> {
        let raw = Self(exact_hex(residue)?);
        if raw == *self {
            *self = raw;
        }
        Ok(())
    }
}

impl<const N: usize> Load for Unknown<N> {
    fn load(&mut self, node: Node<'_>, _: &mut Context) -> Result<()> {
        exact_hex(node).map(|bytes| self.0 = bytes)
    }
}

impl<const N: usize> Load for Derived<N> {
    fn load(&mut self, _: Node<'_>, _: &mut Context) -> Result<()> {
        Err(error!(Malformed, "offsets and counts are computed, and cannot be set"))
    }
}

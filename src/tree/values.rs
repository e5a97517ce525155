//! Numbers, names, text, raw bytes and containers in the tree.

use std::any::Any;
use std::fmt::Debug;
use std::panic::RefUnwindSafe;

use encoding_rs::WINDOWS_1252;

use super::{Branch, Detail, Field, Fingerprint, Flow, Node, Place, Style, Visit, show};
use crate::binary::{Derived, Games, Names, Unknown};
use crate::{Text, text};

/// Joins the bits of a coded value that some game reads as flags, so that it stays one string.
pub(super) const OR: &str = "|";

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Field for $type {
            #[inline]
            fn view(&self, style: Style) -> Option<Node<'_>> {
                style.content(|| Node::int(*self))
            }
        }

        #[cfg(feature = "serde")]
        impl super::Load for $type {
            fn load(&mut self, node: Node<'_>, _: &mut super::Context) -> crate::Result<()> {
                node.try_into().map(|number| *self = number)
            }
        }

        impl TryFrom<Node<'_>> for $type {
            type Error = crate::Error;

            fn try_from(node: Node<'_>) -> crate::Result<Self> {
                Ok(node.to_int(Self::MIN.into()..=Self::MAX.into())? as Self)
            }
        }
    )*};
}
integers!(u8, i8, u16, i16, u32, i32, u64, i64);

impl Names {
    /// A coded value is its name, and flags are an array of names. The bits that have none come last, as one number.
    pub(crate) fn view(&self, number: i64, games: Games) -> Node<'static> {
        if !self.of(games).is_flags {
            return self.name(number, games).map_or(Node::int(number), Node::symbol);
        }
        let mut unnamed = 0;
        let names = self.bits(number, games).filter_map(|(bit, name)| {
            unnamed |= if name.is_none() { bit } else { 0 };
            name
        });
        if self.is_flags {
            let mut names: Vec<Node<'static>> = names.map(Node::symbol).collect();
            names.extend((unnamed != 0).then(|| Node::int(unnamed)));
            return Node::List(names);
        }
        let names = names.collect::<Vec<&str>>().join(OR);
        if names.is_empty() || unnamed != 0 { Node::int(number) } else { Node::symbol(names) }
    }
}

impl Style {
    /// Decodes text, unless it would not encode back to the same bytes. A search has no use for an empty one.
    #[inline]
    pub(crate) fn text(self, field: &[u8]) -> Option<Node<'_>> {
        match field {
            [] | [0, ..] => self.content(|| Node::Text("".into())),
            _ if self.detail == Detail::ForeignText && (field.is_ascii() || text::until_nul(field).is_ascii()) => None,
            _ => Some(self.decode(text::until_nul(field))),
        }
    }

    fn decode(self, bytes: &[u8]) -> Node<'_> {
        if let (true, Ok(ascii)) = (bytes.is_ascii(), str::from_utf8(bytes)) {
            return Node::Text(ascii.into());
        }
        let encoding = self.encoding.unwrap_or(WINDOWS_1252);
        let text = text::decode(bytes, encoding);
        let survives = text::encode(&text, encoding).is_ok_and(|again| again == bytes);
        if survives { Node::Text(text) } else { Node::Undecoded(bytes) }
    }
}

impl<const N: usize> Field for Text<N> {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        (style.detail != Detail::References).then(|| style.text(&self.0))?
    }

    fn residue(&self) -> Option<Node<'_>> {
        let leftovers = self.0[self.as_bytes().len()..].iter().fold(0, |bits, byte| bits | byte);
        (leftovers != 0).then(|| Node::hex(&self.0[..]))
    }
}

impl<const N: usize> Field for Unknown<N> {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        (style.detail >= Detail::Content && *self != Self::default()).then(|| Node::hex(&self.0[..]))
    }
}

impl<const N: usize> Field for Derived<N> {
    #[inline]
    fn view(&self, _: Style) -> Option<Node<'_>> {
        None
    }
}

#[inline]
pub(crate) fn visit_elements<'a, T: Field>(
    elements: &'a [T],
    style: Style,
    visit: &mut (impl FnMut(&Place<'a>, &Node<'a>) -> Flow + ?Sized),
) -> Flow {
    for (index, element) in elements.iter().enumerate() {
        if let Some(node) = element.view(style) {
            show(visit, Place::index(index), node)?;
        }
    }
    Flow::Continue(())
}

fn residues<T: Field>(elements: &[T]) -> Option<Node<'_>> {
    let any = elements.iter().any(|element| element.residue().is_some());
    any.then(|| Node::List(elements.iter().map(|element| element.residue().unwrap_or_default()).collect()))
}

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty),*) => {$(
        impl<T: Field + Any + Debug + Send + Sync + RefUnwindSafe, $($generics)*> Field for $list {
            #[inline]
            fn view(&self, style: Style) -> Option<Node<'_>> {
                (style.detail >= Detail::Content || !self.is_empty()).then_some(Node::Closed(self, style))
            }

            #[inline]
            fn residue(&self) -> Option<Node<'_>> {
                residues(self)
            }
        }

        impl<T: Field + Any + Debug + Send + Sync + RefUnwindSafe, $($generics)*> Branch for $list {
            fn walk<'a>(&'a self, style: Style, visit: Visit<'a, '_>) -> Flow {
                visit_elements(self, style, visit)
            }

            fn add_to(&self, print: &mut Fingerprint, style: Style) -> Flow {
                visit_elements(self, style, &mut |place, node| print.add(place, node))
            }

            fn is_list(&self) -> bool {
                true
            }
        }
    )*};
}
lists!([] Vec<T>, [const N: usize] [T; N]);

impl<T: Field> Field for Box<T> {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        T::view(self, style)
    }
}

impl<T: Field> Field for Option<T> {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        self.as_ref().map_or_else(|| style.content(|| Node::Null), |value| value.view(style))
    }

    #[inline]
    fn residue(&self) -> Option<Node<'_>> {
        self.as_ref()?.residue()
    }
}

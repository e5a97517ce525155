//! Numbers, text and raw bytes as leaves of the tree.

use super::{Context, Field, Node};
use crate::binary::{Derived, Unknown};
use crate::error::error;
use crate::{Result, Text};

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Field for $type {
            fn dump(&self, _: &mut Context) -> Node {
                Node::int(*self)
            }

            fn load(&mut self, node: Node, _: &mut Context) -> Result<()> {
                *self = node.try_into()?;
                Ok(())
            }
        }

        impl TryFrom<Node> for $type {
            type Error = crate::Error;

            fn try_from(node: Node) -> Result<Self> {
                Ok(node.to_int(Self::MIN.into()..=Self::MAX.into())? as Self)
            }
        }
    )*};
}
integers!(u8, i8, u16, i16, u32, i32, u64, i64);

pub(crate) fn hex(bytes: &[u8]) -> Node {
    Node::symbol(hex::encode(bytes))
}

pub(crate) fn from_hex(node: Node) -> Result<Vec<u8>> {
    hex::decode(node.into_text()?).map_err(|cause| error!(Malformed, "expected bytes in hexadecimal: {cause}"))
}

fn exact_hex<const N: usize>(node: Node) -> Result<[u8; N]> {
    let bytes = from_hex(node)?;
    bytes.try_into().map_err(|bytes: Vec<u8>| error!(Malformed, "expected {N} bytes, found {}", bytes.len()))
}

impl<const N: usize> Field for Text<N> {
    fn dump(&self, context: &mut Context) -> Node {
        context.decode(self.as_bytes())
    }

    fn load(&mut self, node: Node, context: &mut Context) -> Result<()> {
        *self = match node {
            Node::Bytes(bytes) => Self::new(&bytes),
            node => Self::new(&super::encode(&node.into_text()?, context.encoding)?),
        }?;
        Ok(())
    }

    fn residue(&self) -> Option<Node> {
        self.0[self.as_bytes().len()..].iter().any(|&byte| byte != 0).then(|| hex(&self.0))
    }

    fn restore(&mut self, residue: Node) -> Result<()> {
        let raw = Self(exact_hex(residue)?);
        if raw == *self {
            *self = raw;
        }
        Ok(())
    }
}

impl<const N: usize> Field for Unknown<N> {
    fn dump(&self, _: &mut Context) -> Node {
        hex(&self.0)
    }

    fn load(&mut self, node: Node, _: &mut Context) -> Result<()> {
        self.0 = exact_hex(node)?;
        Ok(())
    }

    fn is_omitted(&self, _: &Context) -> bool {
        *self == Self::default()
    }
}

impl<const N: usize> Field for Derived<N> {
    fn dump(&self, _: &mut Context) -> Node {
        Node::Null
    }

    fn load(&mut self, _: Node, _: &mut Context) -> Result<()> {
        Err(error!(Malformed, "offsets and counts are computed, and cannot be set"))
    }

    fn is_omitted(&self, _: &Context) -> bool {
        true
    }
}

//! A number that stands for a whole branch, so that `diff` opens only what differs.

use std::hash::Hasher;
use std::sync::LazyLock;

use super::{Flow, Node, Place, Step};
use crate::hash::Folding;

pub(crate) struct Fingerprint(Folding);

impl Node<'_> {
    /// Equal nodes that are opened equally far share it.
    pub(crate) fn fingerprint(&self) -> u64 {
        static START: LazyLock<Folding> = LazyLock::new(Folding::default);

        let mut print = Fingerprint(*START);
        let _ = print.add(&Place::index(0), self);
        print.0.finish()
    }
}

impl Fingerprint {
    #[inline(always)]
    pub(crate) fn add(&mut self, place: &Place<'_>, node: &Node<'_>) -> Flow {
        let step = match &place.step {
            // Each field's name has an address of its own.
            Step::Field(name) => name.0.as_ptr().addr(),
            Step::Key(key) => self.bytes(key.as_bytes()),
            Step::Index(index) => *index,
        };
        let (kind, number): (u8, u64) = match node {
            Node::Int(value) => (u8::from(*value < 0), *value as u64),
            Node::StrRef(value) => (2, *value as u64),
            Node::Closed(branch, style) => (3, branch.add_to(self, *style).is_continue().into()),
            other => self.other(other),
        };
        self.0.write_u128(u128::from(step as u64 ^ u64::from(kind) << 56) << 64 | u128::from(number));
        Flow::Continue(())
    }

    fn other(&mut self, node: &Node<'_>) -> (u8, u64) {
        match node {
            Node::Bool(value) => (4, (*value).into()),
            Node::Float(value) => (5, value.to_bits()),
            Node::Text(text) | Node::Symbol(text) => (6, self.bytes(text.as_bytes()) as u64),
            Node::Undecoded(bytes) => (7, self.bytes(bytes) as u64),
            Node::Hex(bytes) => (8, self.bytes(bytes) as u64),
            Node::Null => (9, 0),
            branch => (
                10 + u8::from(branch.is_list()),
                branch.each(|place, child| self.add(place, child)).is_continue().into(),
            ),
        }
    }

    /// Adds the bytes, and returns how many they are.
    fn bytes(&mut self, bytes: &[u8]) -> usize {
        self.0.write(bytes);
        bytes.len()
    }
}

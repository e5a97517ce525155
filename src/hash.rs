//! A hasher for the few places where the standard one takes longer than all the other work.

use std::hash::{BuildHasher, Hasher, RandomState};

/// One multiplication for every 16 bytes. Copies of one give the same hashes.
#[derive(Clone, Copy)]
pub(crate) struct Folding {
    seed: u64,
    state: u64,
}

impl Default for Folding {
    /// The random seed keeps a crafted file from making all its keys collide.
    fn default() -> Self {
        let seed = RandomState::new().hash_one(0_u8);
        Self { seed, state: seed.rotate_left(23) }
    }
}

impl BuildHasher for Folding {
    type Hasher = Self;

    #[inline]
    fn build_hasher(&self) -> Self {
        *self
    }
}

impl Hasher for Folding {
    #[inline]
    fn write_u128(&mut self, key: u128) {
        let product = u128::from(key as u64 ^ self.state) * u128::from((key >> 64) as u64 ^ self.seed);
        self.state = product as u64 ^ (product >> 64) as u64;
    }

    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        let (whole, rest) = bytes.as_chunks();
        whole.iter().for_each(|chunk| self.write_u128(u128::from_le_bytes(*chunk)));
        self.write_u128(rest.iter().fold(1, |last, &byte| last << 8 | u128::from(byte)));
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.state
    }
}

//! A map from labels to their rows.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hasher, RandomState};

/// The key is all 16 bytes of a label.
pub(super) type LabelRows = HashMap<u128, u32, Folding>;

/// One multiplication for a label. The writer looks up every field's, and with the standard hasher
/// that takes longer than all its other work.
#[derive(Clone, Copy)]
pub(super) struct Folding(u64);

impl Default for Folding {
    /// The random seed keeps a crafted file from making all its labels collide.
    fn default() -> Self {
        Self(RandomState::new().hash_one(0_u8))
    }
}

impl BuildHasher for Folding {
    type Hasher = Self;

    #[inline(always)]
    fn build_hasher(&self) -> Self {
        *self
    }
}

impl Hasher for Folding {
    #[inline(always)]
    fn write_u128(&mut self, key: u128) {
        let product = u128::from(key as u64 ^ self.0) * u128::from((key >> 64) as u64 ^ self.0.rotate_left(23));
        self.0 = product as u64 ^ (product >> 64) as u64;
    }

    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u128(byte.into()));
    }

    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0
    }
}

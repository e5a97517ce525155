//! Reads and patches the numbers in a file's bytes.

pub fn u16_at(bytes: &[u8], at: usize) -> usize {
    u16::from_le_bytes(*bytes[at..].first_chunk().unwrap()).into()
}

pub fn u32_at(bytes: &[u8], at: usize) -> usize {
    u32::from_le_bytes(*bytes[at..].first_chunk().unwrap()) as usize
}

pub fn put(bytes: &mut [u8], at: usize, new: &[u8]) {
    bytes[at..][..new.len()].copy_from_slice(new);
}

pub fn put_u16(bytes: &mut [u8], at: usize, value: usize) {
    put(bytes, at, &word(value));
}

pub fn put_u32(bytes: &mut [u8], at: usize, value: usize) {
    put(bytes, at, &dword(value));
}

pub fn word(value: usize) -> [u8; 2] {
    u16::try_from(value).unwrap().to_le_bytes()
}

pub fn dword(value: usize) -> [u8; 4] {
    u32::try_from(value).unwrap().to_le_bytes()
}

/// Where record `index` starts, in the table whose offset is at `pointer`.
pub fn row(bytes: &[u8], pointer: usize, size: usize, index: usize) -> usize {
    u32_at(bytes, pointer) + size * index
}

/// The positions at which two files of one size differ.
#[track_caller]
pub fn differences(old: &[u8], new: &[u8]) -> Vec<usize> {
    assert_eq!(old.len(), new.len());
    (0..old.len()).filter(|&at| old[at] != new[at]).collect()
}

//! Makes files byte by byte at the documented offsets, without the crate's help.

pub mod erf;
pub mod gff;
pub mod keep;
pub mod samples;

/// The numbers as little-endian bytes.
pub fn words(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

/// The bytes, filled up with NUL.
pub fn padded(bytes: &[u8], size: usize) -> Vec<u8> {
    assert!(bytes.len() <= size);
    let mut padded = bytes.to_vec();
    padded.resize(size, 0);
    padded
}

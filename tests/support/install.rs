//! Assembles a game's KEY, BIF and TLK files from their documented offsets.

use std::io::Write;
use std::path::Path;

use flate2::{Compression, write::ZlibEncoder};

use super::bytes::{dword, word};

pub const WED: usize = 0x3e9;
pub const TIS: usize = 0x3eb;
pub const ITM: usize = 0x3ed;
pub const CRE: usize = 0x3f1;
pub const ARE: usize = 0x3f2;

pub const TILE_SIZE: usize = 5120;

/// A resref, a type, and the bytes.
pub type Entry = (&'static str, usize, Vec<u8>);

/// Writes a file, and the folders above it.
pub fn write(folder: &Path, name: &str, bytes: &[u8]) {
    let path = folder.join(name);
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, bytes).unwrap();
}

pub fn zlib(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// A name, a declared size and a stream: a member of a SAV, and the body of a `.cbf`.
pub fn compressed_file(name: &str, size: usize, stream: &[u8]) -> Vec<u8> {
    [&dword(name.len() + 1), name.as_bytes(), &[0], &dword(size), &dword(stream.len()), stream].concat()
}

/// Each entry with its number in the BIF. Files count from 0, and tilesets from 1 in bits of their own.
fn numbered(entries: &[Entry]) -> impl Iterator<Item = (usize, &Entry)> {
    let files = entries.iter().filter(|entry| entry.1 != TIS).enumerate();
    files.chain((1..).map(|number| number << 14).zip(entries.iter().filter(|entry| entry.1 == TIS)))
}

pub fn key(bifs: &[(&str, &[Entry])]) -> Vec<u8> {
    let (mut table, mut names, mut resources) = (Vec::new(), Vec::new(), Vec::new());
    let names_start = 24 + 12 * bifs.len();
    for (index, (path, entries)) in bifs.iter().enumerate() {
        table.extend([&dword(0)[..], &dword(names_start + names.len()), &word(path.len() + 1), &word(1)].concat());
        names.extend(path.bytes().chain([0]));
        for (number, (resref, kind, _)) in numbered(entries) {
            resources
                .extend([format!("{resref:\0<8}").as_bytes(), &word(*kind), &dword(index << 20 | number)].concat());
        }
    }
    let header = [bifs.len(), resources.len() / 14, 24, names_start + names.len()].map(dword);
    [b"KEY V1  ", header.as_flattened(), &table, &names, &resources].concat()
}

/// A plain `BIFF`.
pub fn bif(entries: &[Entry]) -> Vec<u8> {
    let tilesets = entries.iter().filter(|entry| entry.1 == TIS).count();
    let start = 20 + 16 * entries.len() + 4 * tilesets;
    let (mut table, mut data) = (Vec::new(), Vec::new());
    for (number, (_, kind, bytes)) in numbered(entries) {
        let sizes = if *kind == TIS { vec![bytes.len() / TILE_SIZE, TILE_SIZE] } else { vec![bytes.len()] };
        table.extend([number, start + data.len()].into_iter().chain(sizes).chain([*kind]).flat_map(dword));
        data.extend_from_slice(bytes);
    }
    [b"BIFFV1  ", [entries.len() - tilesets, tilesets, 20].map(dword).as_flattened(), &table, &data].concat()
}

/// A `BIF V1.0`: one stream.
pub fn cbf(entries: &[Entry]) -> Vec<u8> {
    let plain = bif(entries);
    [b"BIF V1.0".to_vec(), compressed_file("whole.bif", plain.len(), &zlib(&plain))].concat()
}

/// A `BIFC`: a stream for each block.
pub fn bifc(entries: &[Entry]) -> Vec<u8> {
    let plain = bif(entries);
    let mut bytes = [&b"BIFCV1.0"[..], &dword(plain.len())].concat();
    for block in plain.chunks(1000) {
        let stream = zlib(block);
        bytes.extend([&dword(block.len())[..], &dword(stream.len()), &stream].concat());
    }
    bytes
}

/// A table in which string 1 has the sound `HELLO`.
pub fn tlk(strings: &[&[u8]]) -> Vec<u8> {
    let mut bytes = [&b"TLK V1  "[..], &word(0), &dword(strings.len()), &dword(18 + 26 * strings.len())].concat();
    let mut offset = 0;
    for (index, string) in strings.iter().enumerate() {
        let sound = if index == 1 { b"HELLO\0\0\0" } else { &[0; 8] };
        bytes.extend([&word(3)[..], sound, &[0; 8], &dword(offset), &dword(string.len())].concat());
        offset += string.len();
    }
    [bytes, strings.concat()].concat()
}

pub fn sav(members: &[(&str, &[u8])]) -> Vec<u8> {
    let members = members.iter().flat_map(|(name, bytes)| compressed_file(name, bytes.len(), &zlib(bytes)));
    b"SAV V1.0".iter().copied().chain(members).collect()
}

/// A zip whose files are stored as they are, unless `method` says that they are compressed. The games check no sums.
pub fn zip(method: usize, files: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let (mut bytes, mut directory) = (Vec::new(), Vec::new());
    for (name, content) in files {
        let sizes = [0, 0x21 << 16, 0, content.len(), content.len()].map(dword);
        let shared =
            [&word(10)[..], &word(0), &word(method), &sizes.as_flattened()[4..], &word(name.len()), &word(0)].concat();
        directory
            .extend([b"PK\x01\x02", &word(10)[..], &shared, &[0; 10], &dword(bytes.len()), name.as_bytes()].concat());
        bytes.extend([b"PK\x03\x04", &shared[..], name.as_bytes(), content].concat());
    }
    let counts = [0, 0, files.len(), files.len()].map(word);
    let end = [b"PK\x05\x06", counts.as_flattened(), &dword(directory.len()), &dword(bytes.len()), &word(0)].concat();
    [bytes, directory, end].concat()
}

/// The KEY of an Aurora game, with one BIF.
pub fn aurora_key(path: &str, entries: &[Entry]) -> Vec<u8> {
    let header = [1, entries.len(), 64, 76 + path.len(), 103, 45].map(dword);
    let rows = entries.iter().enumerate().flat_map(|(number, (resref, kind, _))| {
        [format!("{resref:\0<16}").as_bytes(), &word(*kind), &dword(number)].concat()
    });
    let bif = [&dword(0)[..], &dword(76), &word(path.len()), &word(1)].concat();
    [b"KEY V1  ", header.as_flattened(), &[0; 32], &bif, path.as_bytes(), &rows.collect::<Vec<_>>()].concat()
}

/// A TLK V3.0.
pub fn aurora_tlk(language: usize, strings: &[&[u8]]) -> Vec<u8> {
    let mut bytes =
        [b"TLK V3.0", [language, strings.len(), 20 + 40 * strings.len()].map(dword).as_flattened()].concat();
    let mut offset = 0;
    for string in strings {
        bytes.extend([&dword(1)[..], &[0; 24], &dword(offset), &dword(string.len()), &dword(0)].concat());
        offset += string.len();
    }
    [bytes, strings.concat()].concat()
}

pub fn rim(entries: &[Entry]) -> Vec<u8> {
    let mut bytes = [b"RIM V1.0", [0, entries.len(), 120].map(dword).as_flattened(), &[0; 100]].concat();
    let mut offset = 120 + 32 * entries.len();
    for (number, (resref, kind, content)) in entries.iter().enumerate() {
        bytes.extend(
            [format!("{resref:\0<16}").as_bytes(), [*kind, number, offset, content.len()].map(dword).as_flattened()]
                .concat(),
        );
        offset += content.len();
    }
    bytes.into_iter().chain(entries.iter().flat_map(|entry| entry.2.clone())).collect()
}

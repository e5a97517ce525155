//! A small game in a temporary folder, made of the fixtures.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::support::fixture;
use crate::support::install::{ARE, CRE, Entry, ITM, TILE_SIZE, TIS, bif, bifc, cbf, key, tlk, write};

pub fn items() -> Vec<Entry> {
    vec![("SW1H01", ITM, fixture("sword.itm")), ("RING01", ITM, fixture("item-v1.itm"))]
}

pub fn areas() -> Vec<Entry> {
    vec![
        ("AR0602", ARE, fixture("keep.are")),
        ("AR0602", TIS, vec![7; 2 * TILE_SIZE]),
        ("AR0602N", TIS, vec![9; TILE_SIZE]),
    ]
}

pub fn creatures() -> Vec<Entry> {
    vec![("GUARD", CRE, fixture("creature-v1.0.cre"))]
}

/// One BIF of each form, none of them quite where the KEY says.
pub fn game() -> TempDir {
    let folder = TempDir::new().unwrap();
    let index =
        key(&[(r"data\Items.bif", &items()), (r"data\AREA060C.bif", &areas()), (r"\CREATURE.bif", &creatures())]);
    write(folder.path(), "CHITIN.KEY", &index);
    write(folder.path(), "DATA/items.BIF", &bif(&items()));
    write(folder.path(), "CD2/Data/area060c.CBF", &cbf(&areas()));
    write(folder.path(), "DATA/creature.bif", &bifc(&creatures()));
    write(folder.path(), "Dialog.tlk", &tlk(&[b"", b"Long Sword", b"\xc9p\xe9e +1"]));
    folder
}

/// Every file under a folder, with its bytes.
pub fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = walkdir::WalkDir::new(folder).into_iter().map(|entry| entry.unwrap().into_path());
    paths.filter(|path| path.is_file()).map(|path| (path.clone(), std::fs::read(path).unwrap())).collect()
}

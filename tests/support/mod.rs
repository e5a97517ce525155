//! What the tests of Infinity files, of archives and of `check` have in common.

#![allow(dead_code, reason = "each target uses its own part")]

pub mod bytes;
pub mod corpus;
pub mod install;
pub mod irregular;
pub mod module;
pub mod scenery;

use std::fmt::Debug;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use candlekeep::{Error, ErrorKind, Format, ItemStack, Result};

/// Every fixture that has a model.
pub const FIXTURES: [&str; 32] = [
    "area-v1.0.are",
    "area-torment.are",
    "area-v9.1.are",
    "keep.are",
    "item-v1.itm",
    "item-v1.1.itm",
    "item-v2.0.itm",
    "sword.itm",
    "spell-v1.spl",
    "spell-v2.0.spl",
    "frost.spl",
    "store-v1.0.sto",
    "store-v1.1.sto",
    "store-v9.0.sto",
    "world-map.wmp",
    "coast.wmp",
    "character-v1.0.chr",
    "character-v2.0.chr",
    "character-v2.2.chr",
    "effect-v2.0.eff",
    "creature-v1.0.cre",
    "creature-v1.0-torment-ee.cre",
    "creature-v1.2.cre",
    "creature-v9.0.cre",
    "creature-v2.2.cre",
    "game-v1.1.gam",
    "game-v1.1-torment.gam",
    "game-v1.1-icewind-dale.gam",
    "game-v2.0.gam",
    "game-v2.1.gam",
    "game-v2.2.gam",
    "save/BALDUR.GAM",
];

pub fn fixture_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(name)
}

pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(fixture_path(name)).unwrap()
}

/// A fixture as a model.
pub fn model<T: Format>(name: &str) -> T {
    T::open(fixture_path(name)).unwrap()
}

/// A name or a resref.
pub fn text<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

pub fn stack(resref: &str) -> ItemStack {
    ItemStack::new(text(resref))
}

/// Reads bytes that must write back identical.
#[track_caller]
pub fn read_exactly<T: Format>(bytes: &[u8]) -> T {
    let model = T::from_bytes(bytes).unwrap();
    assert!(model.to_bytes().unwrap() == bytes, "it does not write back identical");
    model
}

/// Writes a model that must read back equal.
#[track_caller]
pub fn write_faithfully<T: Format + PartialEq>(model: &T) -> Vec<u8> {
    let bytes = model.to_bytes().unwrap();
    assert!(read_exactly::<T>(&bytes) == *model, "it does not read back equal");
    bytes
}

/// The model after a trip through its file.
#[track_caller]
pub fn reread<T: Format + PartialEq>(model: &T) -> T {
    T::from_bytes(&write_faithfully(model)).unwrap()
}

/// The error, which must be of this kind and contain these words.
#[track_caller]
pub fn refused<T>(result: Result<T>, kind: ErrorKind, words: &str) -> Error {
    let Err(error) = result else { panic!("expected {kind:?} with {words:?}, but it succeeded") };
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(words), "no {words:?} in: {error}");
    error
}

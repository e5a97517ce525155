//! The rules on how an Infinity file is laid out.

use candlekeep::{Format, Resource};

use crate::case::{Case, case};
use crate::support::bytes::put_u32;
use crate::support::irregular::{
    effects_past_the_end, familiar_pointer, patched, shared_items, stale_offset, with_trailing_bytes,
};
use crate::support::model;

pub fn cases() -> Vec<Case> {
    let (keep, sword, save) = ("keep.are", "sword.itm", "save/BALDUR.GAM");
    let stale_familiars = patched(save, |bytes| {
        let pointer = familiar_pointer(bytes);
        put_u32(bytes, pointer, 0x9_0000);
    });
    let cases = [
        ("overlap", "_layout.items", shared_items(), keep),
        ("overstated-count", "_layout.effects", effects_past_the_end(), sword),
        ("stale-offset", "_layout.file", stale_offset(), keep),
        ("stale-offset", "_layout.file", stale_familiars, save),
        ("stray-bytes", "_layout.file", with_trailing_bytes(keep), keep),
        ("stray-bytes", "_layout.file", with_trailing_bytes(sword), sword),
    ];
    cases.map(|(code, field, bad, good)| case(code, field, [Resource::from_bytes(&bad).unwrap(), model(good)])).into()
}

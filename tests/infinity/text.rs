//! Names and resrefs.

use std::collections::HashSet;

use candlekeep::encoding_rs::{UTF_8, WINDOWS_1251, WINDOWS_1252};
use candlekeep::{Area, ErrorKind, Game, Name, ResRef, printable};

use crate::support::bytes::{put, u32_at};
use crate::support::irregular::{actor_row, patched};
use crate::support::{fixture, model, read_exactly, refused, reread, text, write_faithfully};

#[test]
fn leftovers_after_the_nul_stay_until_the_name_is_set() {
    let at = actor_row(&fixture("keep.are"), 1);
    let mut area: Area = read_exactly(&patched("keep.are", |bytes| put(bytes, at, b"Goblin\0 chieftain")));
    assert_eq!(area.actors[1].name.to_string(), "Goblin");
    assert_eq!(area, model("keep.are"));

    area.actors.remove(0);
    assert_eq!(&write_faithfully(&area)[at - 0x110..][..17], b"Goblin\0 chieftain");
    area.actors[0].name = text("Goblin");
    assert_eq!(write_faithfully(&area)[at - 0x110 + 6..][..26], [0; 26]);
}

#[test]
fn text_that_fills_its_field_is_read_whole() {
    let (at, name) = (actor_row(&fixture("keep.are"), 0), "A name of exactly thirty-2 bytes");
    let area: Area = read_exactly(&patched("keep.are", |bytes| {
        put(bytes, at, name.as_bytes());
        put(bytes, at + 0x80, b"EIGHTBYT");
    }));
    assert_eq!((name.len(), area.actors[0].name), (32, text(name)));
    assert_eq!(area.actors[0].resref.as_bytes(), b"EIGHTBYT");
}

#[test]
fn text_is_never_cut_or_replaced() {
    refused("NINEBYTES".parse::<ResRef>(), ErrorKind::DoesNotFit, "the limit is 8");
    refused("x".repeat(33).parse::<Name>(), ErrorKind::DoesNotFit, "the limit is 32");
    refused("a\0b".parse::<Name>(), ErrorKind::DoesNotFit, "NUL");
    refused("Минск".parse::<Name>(), ErrorKind::DoesNotFit, "encoding");
    refused(Name::encode("Минск", WINDOWS_1252), ErrorKind::DoesNotFit, "windows-1252");
    refused(Name::encode(&"я".repeat(17), UTF_8), ErrorKind::DoesNotFit, "34 bytes");
}

#[test]
fn resrefs_ignore_case_and_keep_their_spelling() {
    let [lower, upper, later] = ["sw1h01", "SW1H01", "SW1H02"].map(text::<ResRef>);
    assert_eq!(lower, upper);
    assert!(lower < later);
    assert_eq!(HashSet::from([lower, upper, later]).len(), 2);

    let mut area: Area = model("keep.are");
    area.containers[0].items[1].resref = lower;
    let items = &reread(&area).containers[0].items;
    assert_eq!([0, 1].map(|index| items[index].resref.to_string()), ["SW1H01", "sw1h01"]);
}

#[test]
fn a_members_name_keeps_its_bytes_in_any_encoding() {
    for (encoding, raw) in [(WINDOWS_1251, &b"\xcc\xe8\xed\xf1\xea"[..]), (UTF_8, "Минск".as_bytes())] {
        let game: Game = read_exactly(&patched("save/BALDUR.GAM", |bytes| {
            let name = u32_at(bytes, 0x20) + 0xc0;
            put(bytes, name, &[raw, &[0]].concat());
        }));
        assert_eq!(game.party[0].name.as_bytes(), raw);
        assert_eq!(game.party[0].name.decode(encoding), "Минск");
        assert_eq!(game.party[0].name, Name::encode("Минск", encoding).unwrap());
    }
}

#[test]
fn control_characters_are_escaped_for_a_terminal() {
    assert_eq!(printable("<b>&\"\x1b[2J\n"), "<b>&\"\\u{1b}[2J\\n");
}

#[test]
fn a_starred_resref_gets_its_letter_back() {
    let at = actor_row(&fixture("keep.are"), 1);
    let area: Area = read_exactly(&patched("keep.are", |bytes| (bytes[at + 0x80], bytes[at + 0x2e]) = (b'*', b'G')));
    assert_eq!(area.actors[1].resref, "*OBLIN");
    assert_eq!(area.actors[1].original_resref(), "GOBLIN");
}

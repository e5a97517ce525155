//! JSON that would be a huge model is refused before it is one, and a large file is served in little memory.

use candlekeep::json::{self, DumpOptions};
use candlekeep::{ErrorKind, Format, Game, Resource, field};

use crate::samples::open;

#[test]
fn tiny_records_cannot_grow_into_a_huge_model() {
    for (start, record, count) in [
        (r#"{"format": "ARE", "actors": ["#, "{}", 3_000_000),
        (r#"{"format": "GAM", "npcs": ["#, r#"{"creature":{}}"#, 400_000),
    ] {
        let text = format!("{start}{}]}}", vec![record; count].join(","));
        let used = allocation_counter::measure(|| {
            assert_eq!(json::build(&text).unwrap_err().kind(), ErrorKind::LimitExceeded);
        });
        assert!(used.bytes_max < 400 << 20, "{start}: {}", used.bytes_max);
    }
}

#[test]
fn the_tools_do_not_copy_the_model() {
    let mut game: Game = open("save/BALDUR.GAM");
    game.npcs = vec![game.party[0].clone(); 500];
    let (size, save) = (game.to_bytes().unwrap().len() as u64, Resource::from(game));
    let peak = |tool: &dyn Fn()| allocation_counter::measure(tool).bytes_max;
    assert!(peak(&|| json::dump_to(&save, DumpOptions::default(), std::io::sink()).unwrap()) < size / 2);
    assert!(peak(&|| assert_eq!(field::find(&save, "nowhere", None), [])) < size / 2);
    assert!(peak(&|| drop(field::get(&save, "npcs[499].creature.strength", None).unwrap())) < size / 2);
    assert!(peak(&|| drop(field::edit(&save, &["gold=1".parse().unwrap()], None).unwrap())) < 6 * size);
}

#[test]
fn a_stream_has_the_same_text() {
    let (area, mut streamed): (Resource, _) = (open("keep.are"), Vec::new());
    json::dump_to(&area, DumpOptions::default(), &mut streamed).unwrap();
    assert_eq!(String::from_utf8(streamed).unwrap(), json::dump(&area, DumpOptions::default()));
}

//! A save's folder as one thing.

use std::fs;

use candlekeep::infinity::world_map::MapAreaFlags;
use candlekeep::infinity::{SaveStrings, Title, item::Proficiency, store::StoreKind};
use candlekeep::save::Holder;
use candlekeep::{Archive, Character, ErrorKind, Format, Game, Save, Store, StrRef};
use tempfile::TempDir;

use crate::support::install::{sav, write};
use crate::support::{corpus, fixture, model, refused, stack};

/// A classic save has its world map beside the archive.
fn folder(is_classic: bool) -> TempDir {
    let (folder, mut bag) = (tempfile::tempdir().unwrap(), Store::default());
    bag.kind = StoreKind::BAG;
    bag.stock(stack("STAF16"), 2);
    let (area, bag, map) = (fixture("keep.are"), bag.to_bytes().unwrap(), fixture("coast.wmp"));
    let members = [("ar0602.are", &area[..]), ("BAG04.STO", &bag), ("WORLDMAP.wmp", &map)];
    write(folder.path(), "Baldur.sav", &sav(&members[..if is_classic { 2 } else { 3 }]));
    write(folder.path(), "baldur.GAM", &fixture("save/BALDUR.GAM"));
    if is_classic {
        write(folder.path(), "WorldMap.wmp", &map);
    }
    folder
}

fn written(save: &mut Save) -> Vec<String> {
    save.save().unwrap().iter().map(|path| path.file_name().unwrap().to_string_lossy().into_owned()).collect()
}

#[test]
fn only_what_changed_is_written() {
    for (is_classic, home_of_map) in [(true, "WorldMap.wmp"), (false, "Baldur.sav")] {
        let folder = folder(is_classic);
        let mut save = Save::open(&folder).unwrap();
        assert_eq!((save.area_names(), save.store_names()), (vec!["AR0602".into()], vec!["BAG04".into()]));
        save.area("Ar0602").unwrap();
        save.strings().unwrap();
        assert_eq!(written(&mut save), [""; 0]);
        save.reveal_area("ar0700").unwrap();
        assert_eq!(written(&mut save), [home_of_map]);
        save.game.gold = 7;
        save.store("bag04").unwrap().items.clear();
        assert_eq!(written(&mut save), ["baldur.GAM", "Baldur.sav"]);
        assert_eq!(written(&mut save), [""; 0]);

        let mut save = Save::open(&folder).unwrap();
        assert_eq!(save.world_map().unwrap().maps[0].areas[1].flags, MapAreaFlags::VISIBLE | MapAreaFlags::REACHABLE);
        assert_eq!((save.game.gold, save.store("BAG04.STO").unwrap().items.len()), (7, 0));
        refused(save.reveal_area("AR9999"), ErrorKind::NotFound, "AR9999");
    }
}

#[test]
fn a_second_write_that_fails_leaves_the_save_as_it_was() {
    let folder = folder(false);
    let (gam, sav, aside) = ["baldur.GAM", "Baldur.sav", "aside"].map(|name| folder.path().join(name)).into();
    let mut save = Save::open(&folder).unwrap();
    save.game.gold = 7;
    save.reset_area("AR0602").unwrap();

    fs::rename(&sav, &aside).unwrap();
    fs::create_dir(&sav).unwrap();
    assert_eq!(save.save().unwrap_err().file(), Some(&*sav));
    assert!(fs::read(&gam).unwrap() == fixture("save/BALDUR.GAM"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);

    fs::remove_dir(&sav).unwrap();
    fs::rename(&aside, &sav).unwrap();
    assert_eq!(Save::open(&folder).unwrap().area_names(), ["AR0602"]);
    assert_eq!(written(&mut save).len(), 2);
    assert!(Save::open(&folder).unwrap().area_names().is_empty());
}

#[test]
fn items_with_where_they_lie() {
    let folder = folder(false);
    let mut save = Save::open(&folder).unwrap();
    save.area("AR0602").unwrap().containers[0].items.push(stack("STAF16"));
    save.hero().unwrap().stow(stack("STAF16")).unwrap();
    let mut staves = save.items().unwrap();
    staves.retain(|found| found.stack.resref == "STAF16");
    let holders: Vec<_> = staves.iter().map(|found| (found.holder, found.count)).collect();
    assert_eq!(holders, [(Holder::Party, 1), (Holder::Chest, 1), (Holder::Bag, 2)]);
    assert_eq!(staves[2].to_string(), "STAF16 in the bag BAG04 (BAG04.STO: items[0])");
}

#[test]
fn own_strings_are_saved_and_classic_ones_read() {
    let folder = folder(false);
    let mut save = Save::open(&folder).unwrap();
    let note = save.strings().unwrap().add("Faerûn").unwrap();
    assert_eq!(written(&mut save), ["Baldur.sav"]);
    assert_eq!(
        (note, Save::open(&folder).unwrap().strings().unwrap().get(note).unwrap().into_owned()),
        (StrRef(3_000_000), "Faerûn".into())
    );

    let toh = [&b"TLK \0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\x07\0\0\0"[..], &[0; 24]].concat();
    let block = |text: &[u8], next: u32| [&[0; 8], text, &vec![0; 512 - text.len()], &next.to_le_bytes()].concat();
    let mut classic =
        SaveStrings::from_bytes(&toh, &[block(&[b'a'; 512], 0x20c), block(b"end", u32::MAX)].concat()).unwrap();
    assert_eq!(classic.get(StrRef(7)).unwrap(), "a".repeat(512) + "end");
    refused(classic.add("x"), ErrorKind::DoesNotFit, "classic");
    refused(SaveStrings::from_bytes(&toh, &block(&[b'a'; 512], 0)), ErrorKind::LimitExceeded, "");
    refused(SaveStrings::from_bytes(&toh, &[]), ErrorKind::OutOfBounds, "cut short");
}

#[test]
fn a_member_leaves_as_a_character_and_comes_back() {
    let mut game: Game = model("save/BALDUR.GAM");
    let character = Character::from_bytes(&game.export(0).unwrap().to_bytes().unwrap()).unwrap();
    let first = game.party[0].clone();
    let twin = game.import(character).unwrap();
    assert!(
        (twin.area, twin.quick_weapon_slots, &twin.creature) == (first.area, first.quick_weapon_slots, &first.creature)
    );
    refused(game.import(model("character-v2.2.chr")), ErrorKind::DoesNotFit, "this game");
}

#[test]
fn a_member_knows_the_game_of_its_save() {
    let mut game: Game = model("game-v1.1.gam");
    let hero = game.party[0].creature.as_mut().unwrap();
    hero.set_proficiency(Proficiency::AXE, 3).unwrap();
    assert_eq!((hero.title(), hero.proficiencies.unwrap()[6] & 7), (Some(Title::BaldursGate), 3));
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn real_saves() {
    let archives: Vec<_> =
        corpus::paths("sav").into_iter().filter(|path| Save::is_at(path.parent().unwrap())).collect();
    assert!(archives.len() >= 17);
    for path in archives {
        let mut save = Save::open(path.parent().unwrap()).unwrap();
        assert!(!save.items().unwrap().is_empty(), "{path:?}");
        let member = save.game.export(0).unwrap();
        assert!(Character::from_bytes(&member.to_bytes().unwrap()).unwrap() == member, "{path:?}");
        let toh = candlekeep::infinity::Sav::open(&path).unwrap().get("DEFAULT.TOH").unwrap_or_default();
        if let (Ok(bytes), Some(2)) = (save.strings().unwrap().to_bytes(), toh.get(4)) {
            assert!(bytes == toh, "{path:?}");
        }
    }
    let save = Save::open(corpus::path("infinity/post_infinity")).unwrap();
    assert!(save.items().unwrap().iter().any(|found| found.stack.resref == "STAF16" && found.holder == Holder::Bag));
}

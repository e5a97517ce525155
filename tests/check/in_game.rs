//! The rules on what a file refers to in its game.

use candlekeep::check::{Context, GameFiles};
use candlekeep::infinity::Install;
use candlekeep::infinity::area::{Actor, Region};
use candlekeep::{Area, Item, Point, StrRef};

use crate::case::{Case, pair};
use crate::support::install::{ARE, ITM, WED, bif, key, tlk, write};
use crate::support::{fixture, fixture_path, model, stack, text};

pub fn cases() -> Vec<Case> {
    let folder = tempfile::tempdir().unwrap();
    let entries =
        [("AR0602", ARE, fixture("keep.are")), ("AR0602", WED, vec![0]), ("SW1H01", ITM, fixture("sword.itm"))];
    write(folder.path(), "chitin.key", &key(&[("all.bif", &entries)]));
    write(folder.path(), "all.bif", &bif(&entries));
    write(folder.path(), "dialog.tlk", &tlk(&[b"", b"Sword"]));
    write(folder.path(), "override/gate.bcs", b"SC");
    write(folder.path(), "Movies/restinn.wbm", b"");
    write(folder.path(), "override/rndtres.2da", b"2DA V1.0\n*\n 1\nRNDTRE01 SW1H01\n");
    let mut files = GameFiles::new(Install::open(&folder).unwrap());
    files.add(fixture_path("keep.are"));
    let mut context = Context::default();
    context.game = Some(&files);

    let exit: Region = model::<Area>("keep.are").regions.remove(2);
    let mut area = Area::new(text("AR0602"));
    area.regions.push(exit);
    area.containers.push(Default::default());
    let in_area = |code, field, values, set: fn(&mut Area, &'static str)| {
        Case::new(code, field, pair(&area, values, set), &context)
    };
    let put_item = |area: &mut Area, resref| area.containers[0].items.push(stack(resref));
    let named = pair(&Item::default(), [2, 1], |item, number| item.identified_name = StrRef(number));
    vec![
        in_area("missing-resource", "containers[0].items[0].resref", ["SW1H02", "sw1h01"], put_item),
        in_area("missing-resource", "containers[0].items[0].resref", ["RNDTRE02", "RNDTRE01"], put_item),
        in_area("missing-resource", "actors[0].resref", ["GOBLIN", "*OBLIN"], |area, resref| {
            area.actors.push(Actor::new(text("Goblin"), text(resref), Point::default()));
        }),
        in_area("missing-resource", "regions[0].destination_area", ["CRYPT", "KEEP"], |area, resref| {
            area.regions[0].destination_area = text(resref)
        }),
        in_area("missing-extra", "script", ["MOAT", "GATE"], |area, resref| area.script = text(resref)),
        in_area("missing-entrance", "regions[0].destination_entrance", ["Cellar", "HALL"], |area, name| {
            area.regions[0].destination_entrance = text(name)
        }),
        in_area("missing-entrance", "regions[0].destination_entrance", ["Cellar", "Hall"], |area, name| {
            (area.regions[0].destination_area, area.regions[0].destination_entrance) = (text("KEEP"), text(name));
        }),
        in_area("missing-resource", "west.area", ["CRYPT", "KEEP"], |area, resref| area.west.area = text(resref)),
        in_area("missing-extra", "regions[0].dialog", ["TALK", ""], |area, resref| {
            area.regions[0].dialog = text(resref)
        }),
        in_area("missing-extra", "doors[0].dialog", ["TALK", ""], |area, resref| {
            area.doors.push_mut(Default::default()).dialog = text(resref);
        }),
        in_area("missing-extra", "songs.day_ambient.sounds[0]", ["WIND", ""], |area, resref| {
            area.songs.as_mut().unwrap().day_ambient.sounds[0] = text(resref);
        }),
        in_area("missing-extra", "night_rest_movie", ["DREAM", "RESTINN"], |area, resref| {
            area.night_rest_movie = text(resref)
        }),
        in_area("missing-extra", "projectile_traps[0].resref", ["SKULL", ""], |area, resref| {
            area.projectile_traps.push_mut(Default::default()).resref = text(resref);
        }),
        Case::new("strref-past-end", "identified_name", named, &context),
    ]
}

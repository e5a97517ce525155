//! What must hold for any input, for each parser. The fuzzer in `.ci/fuzz` runs these.

use candlekeep::aurora::{Erf, Gff, TwoDa};
use candlekeep::infinity::{Bif, Install, Sav, Tlk};
use candlekeep::json::{self, DumpOptions};
use candlekeep::{Archive, Area, Creature, Format, Game, Item, Resource, StrRef, check, field, map, summary};

pub type Target = fn(&[u8]);

pub const TARGETS: [(&str, Target); 21] = [
    ("are", model::<Area>),
    ("itm", model::<Item>),
    ("gam", model::<Game>),
    ("cre", model::<Creature>),
    ("spl", model::<candlekeep::Spell>),
    ("eff", model::<candlekeep::EffectFile>),
    ("sto", model::<candlekeep::Store>),
    ("wmp", model::<candlekeep::WorldMap>),
    ("chr", model::<candlekeep::Character>),
    ("toh", toh),
    ("gff", model::<Gff>),
    ("sav", archive::<Sav>),
    ("erf", archive::<Erf>),
    ("bif", bif),
    ("rim", |bytes| candlekeep::aurora::Rim::from_bytes(bytes).iter().for_each(read_all)),
    ("ids", |bytes| drop(candlekeep::infinity::Ids::from_bytes(bytes))),
    ("key", key),
    ("tlk", tlk),
    ("2da", two_da),
    ("json", json),
    ("painting", painting),
];

/// Two sizes, a WED, a TIS, and the texture of every page.
fn painting(bytes: &[u8]) {
    let Some((&[wed_size, tis_size], rest)) = bytes.split_first_chunk() else { return };
    let Some((wed, rest)) = rest.split_at_checked(wed_size.into()) else { return };
    let Some((tis, texture)) = rest.split_at_checked(tis_size.into()) else { return };
    let page = flate2::read::ZlibEncoder::new(texture, flate2::Compression::none());
    let mut pvrz = (texture.len() as u32).to_le_bytes().to_vec();
    std::io::copy(&mut { page }, &mut pvrz).unwrap();
    let read = |name: &str| {
        Ok(if name.ends_with("WED") {
            wed
        } else if name.ends_with("TIS") {
            tis
        } else {
            &pvrz
        }
        .to_vec())
    };
    let svg = map::painted(&Area::new("A".parse().unwrap()), summary::Style::default(), read);
    assert!(svg.is_err() || svg.is_ok_and(|drawn| drawn.svg.contains("data:image")));
}

/// The bytes serve as the TOT too.
fn toh(bytes: &[u8]) {
    use candlekeep::infinity::SaveStrings;

    let Ok(strings) = SaveStrings::from_bytes(bytes, bytes) else { return };
    assert!(strings.to_bytes().map_or(true, |written| SaveStrings::from_bytes(&written, &[]).unwrap() == strings));
}

/// Whatever reads writes back identical, also by way of JSON, and keeps its content without its layout.
fn model<T: Format + Into<Resource>>(bytes: &[u8]) {
    let Ok(model) = T::from_bytes(bytes) else { return };
    let mut resource: Resource = model.into();
    assert!(resource.to_bytes().unwrap() == bytes, "the round trip differs");
    // The tools take a hundred times as long, so they get a share of the inputs.
    if bytes.iter().fold(0, |sum, byte| sum ^ byte) % 4 != 0 {
        return;
    }
    assert!(rebuilt(&resource, true).to_bytes().unwrap() == bytes, "the round trip through JSON differs");
    let plain = rebuilt(&resource, false);
    assert!(plain == resource && field::diff(&plain, &resource, None).is_empty(), "the layout held content");

    // Only its members tell which game wrote a V1.1 save.
    if !matches!(&plain, Resource::Game(game) if game.party.is_empty() && game.npcs.is_empty()) {
        assert!(
            Resource::from_bytes(&plain.to_bytes().unwrap()).unwrap() == resource,
            "a fresh layout changed the content"
        );
    }

    summary::summarize(&resource, summary::Style::default());
    match &resource {
        Resource::Area(area) => drop(map::infinity(area, None)),
        Resource::Gff(gff) => {
            let (are, git) = (candlekeep::aurora::Are(gff.clone()), candlekeep::aurora::Git(gff.clone()));
            map::aurora(Some(&are), Some(&git), None);
        }
        _ => {}
    }
    check::repair(&mut resource);
    resource.to_bytes().unwrap();
}

fn rebuilt(resource: &Resource, layout: bool) -> Resource {
    let mut options = DumpOptions::default();
    options.layout = layout;
    json::build(json::dump(resource, options)).unwrap()
}

fn read_all(archive: &impl Archive) {
    archive.members().iter().take(16).for_each(|member| drop(archive.read(member)));
}

fn archive<T: Format + Archive>(bytes: &[u8]) {
    let Ok(archive) = T::from_bytes(bytes) else { return };
    assert!(archive.to_bytes().unwrap() == bytes, "the round trip differs");
    read_all(&archive);
}

fn bif(bytes: &[u8]) {
    Bif::from_bytes(bytes).iter().for_each(read_all);
}

fn key(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("chitin.key"), bytes).unwrap();
    Install::open(folder.path()).iter().for_each(read_all);
}

fn tlk(bytes: &[u8]) {
    let Ok(mut tlk) = Tlk::from_bytes(bytes) else { return };
    assert!(tlk.to_bytes().unwrap() == bytes, "the round trip differs");
    tlk.push("Épée").map(drop).or_else(|_| tlk.push("Sword").map(drop)).unwrap();
    assert!(Tlk::from_bytes(&tlk.to_bytes().unwrap()).unwrap() == tlk, "a new string changed another");
    assert!((0..tlk.len() as u32).all(|number| tlk.get(StrRef(number)).is_some()));
}

fn two_da(bytes: &[u8]) {
    let Ok(table) = TwoDa::from_bytes(bytes) else { return };
    for column in table.columns().iter().take(8) {
        assert!(
            (0..=table.len())
                .all(|row| table.get(row, column).is_none_or(|cell| row < table.len() && !cell.is_empty()))
        );
    }
}

/// Whatever builds also dumps and builds again to the same bytes.
fn json(text: &[u8]) {
    let Ok(built) = json::build(text) else { return };
    let bytes = built.to_bytes().unwrap();
    assert!(
        rebuilt(&Resource::from_bytes(&bytes).unwrap(), true).to_bytes().unwrap() == bytes,
        "the second build differs"
    );
}

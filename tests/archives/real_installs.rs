//! The keys and archives of real games. The counts and sizes were read from the raw bytes.

use candlekeep::infinity::{Install, Sav, Title};
use candlekeep::{Archive, ErrorKind, Item};

use crate::support::{corpus, read_exactly};

fn open(name: &str) -> Install {
    Install::open(corpus::path("installs").join(name)).unwrap()
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn each_key_tells_its_game_and_gives_all_of_the_bif_that_is_there() {
    for (name, title, count, size) in [
        ("bg", Title::BaldursGate, 6, 419_668),
        ("bg2", Title::BaldursGate2, 6, 1_776_104),
        ("bg2_ee", Title::BaldursGate2Ee, 6, 491_978),
        ("iwd", Title::IcewindDale, 6, 1_579_360),
        ("pst", Title::Torment, 4, 17_423),
    ] {
        let install = open(name);
        assert_eq!(install.title(), Some(title));
        let mut sizes = Vec::new();
        for member in install.members() {
            match install.read(&member) {
                Ok(bytes) => sizes.push(bytes.len()),
                Err(error) => assert_eq!(error.kind(), ErrorKind::NotFound, "{error}"),
            }
        }
        assert_eq!((sizes.len(), sizes.iter().sum()), (count, size), "{name}");
    }
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn the_ruby_of_the_demo_is_called_ruby() {
    let install = open("gemrb-demo");
    let ruby: Item = install.load("RUBY.ITM").unwrap();
    assert_eq!(install.text(ruby.unidentified_name).unwrap().unwrap(), "Ruby");
    assert_eq!((install.members().len(), install.missing_bifs().len()), (8, 0));
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn every_sav_writes_back_identical_and_inflates() {
    let files = corpus::files("sav");
    assert!(files.len() >= 16);
    for (_, bytes) in files {
        let sav: Sav = read_exactly(&bytes);
        sav.members().iter().for_each(|member| assert_eq!(Some(sav.read(member).unwrap().len() as u64), member.size));
    }
}

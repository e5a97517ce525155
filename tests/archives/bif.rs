//! A BIF on its own, in each of its three forms.

use candlekeep::infinity::Bif;
use candlekeep::{Archive, ErrorKind};

use crate::game_folder::{areas, creatures};
use crate::names;
use crate::support::bytes::put_u32;
use crate::support::install::{bif, bifc, cbf};
use crate::support::{fixture, refused};

#[test]
fn every_form_gives_the_same_members() {
    for form in [bif, cbf, bifc] {
        let archive = Bif::from_bytes(&form(&areas())).unwrap();
        assert_eq!(names(&archive), ["0.ARE", "16384.TIS", "32768.TIS"]);
        assert!(
            archive.members().iter().zip(areas()).all(|(member, (.., bytes))| archive.read(member).unwrap() == bytes)
        );
    }
}

#[test]
fn no_form_gives_a_member_that_is_cut_short() {
    for form in [bif, cbf, bifc] {
        let bytes = form(&creatures());
        for length in 1..bytes.len() {
            refused(
                Bif::from_bytes(&bytes[..length]).and_then(|archive| archive.get("0.CRE")),
                ErrorKind::OutOfBounds,
                "",
            );
        }
    }
}

#[test]
fn huge_counts_and_sizes_are_refused() {
    for (mut bytes, at, kind) in [
        (bif(&areas()), 8, ErrorKind::OutOfBounds),
        (bif(&areas()), 12, ErrorKind::OutOfBounds),
        (cbf(&areas()), 22, ErrorKind::LimitExceeded),
        (bifc(&areas()), 8, ErrorKind::LimitExceeded),
    ] {
        put_u32(&mut bytes, at, 0xffff_ffff);
        refused(Bif::from_bytes(&bytes), kind, "");
    }
    refused(Bif::from_bytes(&fixture("keep.are")), ErrorKind::WrongFormat, "area");
}

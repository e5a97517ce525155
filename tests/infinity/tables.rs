//! The 2DA and IDS files of the Infinity Engine.

use candlekeep::ErrorKind;
use candlekeep::infinity::{Ids, TwoDa};

use crate::support::refused;

#[test]
fn rows_have_names_and_a_missing_cell_is_the_default() {
    for start in ["2DA V1.0\r\n-1\r\n", "2da\tv1.0 \n\n-1\n\n", "  2DA\n-1 junk\n// why\n", "MBAS/BASILISK\n-1\n#why\n"]
    {
        let table: TwoDa = format!("{start}  LOW HIGH\nMAGE 1 4\n\nA7#BARD 6\"\nMAGE 9 9\n").parse().unwrap();
        assert_eq!(
            (table.columns(), table.len(), table.row_name(1)),
            (&["LOW", "HIGH"].map(String::from)[..], 3, Some("A7#BARD"))
        );
        let cells = [("mage", "high"), ("A7#BARD", "LOW"), ("A7#BARD", "HIGH"), ("MONK", "LOW")];
        assert_eq!(
            cells.map(|(row, column)| table.get_by_name(row, column)),
            [Some("4"), Some("6\""), Some("-1"), None]
        );
    }
}

#[test]
fn the_line_of_the_default_may_be_blank() {
    let table: TwoDa = "2DA V1.0\n\n  VALUE\nA 1\nB".parse().unwrap();
    assert_eq!((table.default_value(), table.get(0, "VALUE"), table.get(1, "VALUE")), (None, Some("1"), None));
}

#[test]
fn a_list_is_read_as_people_type_it() {
    for start in ["", "IDS V1.0\r\n", "IDS\n4\n", "\u{feff}4\n\n"] {
        let typed = "1 HUMAN\r\n 0x0A\tHALF ORC // mine\nby a mod\n-1 ANY\n1 MAN\n\x1a";
        let list: Ids = format!("{start}{typed}").parse().unwrap();
        assert_eq!(list.iter().collect::<Vec<_>>(), [(1, "HUMAN"), (10, "HALF ORC"), (u32::MAX, "ANY"), (1, "MAN")]);
        assert_eq!((list.name(1), list.value("man"), list.name(2)), (Some("HUMAN"), Some(1), None));
    }
    refused("Label,Cost".parse::<Ids>(), ErrorKind::WrongFormat, "IDS");
    refused("1 A\n2\u{a0}B".parse::<Ids>(), ErrorKind::Malformed, "unusual space");
}

/// The bytes were scrambled outside the crate, with the key that GemRB has.
#[test]
fn both_may_be_scrambled() {
    let table = TwoDa::from_bytes(
        b"\xff\xff\xba\xec\xce\x9a\xdc\xe2\x97\xc5\xe0\xbb\xff\xe7\xa0\xc4\xf4\xf6\xe1\xd0\xb6\xc7\x95\x9e\
    \xfc\xb3\x94\xd1\xf6\xf3\xa0\xb6\xad\x8f\xd1\xbe\x82\xc1\x9a\x9a\xff\xe2\x8a\x83\xdb\xc3\x94\xa3\
    \xbf\x97\xe0\xd5\x89\xf0\xe0\xdb\xfe\xc6\xc8\x94\xc2\xb7\xd9\xff\xcf\x81\xcd\xf1\xaf\x8d",
    )
    .unwrap();
    assert_eq!(table.get_by_name("ROW_WITH_A_NAME_THAT_RUNS_PAST_THE_END_OF_THE_KEY", "A"), Some("7"));
    assert_eq!(Ids::from_bytes(b"\xff\xff\xb9\xa5\x85\x88\xaa\x96\xf5\xb3\xe0\xbb").unwrap().name(2), Some("ELF"));
}

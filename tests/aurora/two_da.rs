//! 2DA tables as people type them.

use candlekeep::ErrorKind;
use candlekeep::aurora::TwoDa;

/// Each row with `|` between its cells, and `-` for an empty one.
fn rows(table: &TwoDa) -> Vec<String> {
    let cells = |row| table.columns().iter().map(|column| table.get(row, column).unwrap_or("-")).collect::<Vec<_>>();
    (0..table.len()).map(|row| cells(row).join("|")).collect()
}

fn table(body: &str) -> TwoDa {
    format!("2DA V2.0\n\n Label Cost\n{body}").parse().unwrap()
}

#[test]
fn rows_are_counted_by_position() {
    let typed = "2DA\tV2.0 \r\n\r\n\tLabel\tCost  Icon\r\n\r\n0\t\"Long sword\"\t15 isw\r\n \t\r\n\
                 7 Club **** icl extra\r\n7 Sling\r\nx\r\n2 \"\" 3 \"not closed \r\n\x1a";
    let table: TwoDa = typed.parse().unwrap();
    assert_eq!(table.columns(), ["Label", "Cost", "Icon"]);
    assert_eq!(rows(&table), ["Long sword|15|isw", "Club|-|icl", "Sling|-|-", "-|-|-", "-|3|not closed"]);
    assert_eq!((table.get(0, "COST"), table.get(0, "Weight"), table.get(5, "Label")), (Some("15"), None, None));
}

#[test]
fn every_common_encoding_gives_the_same_table() {
    let text = "2DA V2.0\n\n Label Cost\n0 Épée 15\n";
    let marked = format!("\u{feff}{text}");
    let files = [
        text.as_bytes().to_vec(),
        marked.as_bytes().to_vec(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().map(|character| character as u8).collect(),
        text.replace('\n', "\r").into_bytes(),
    ];
    for file in files {
        assert_eq!(rows(&TwoDa::from_bytes(&file).unwrap()), ["Épée|15"]);
    }
}

#[test]
fn only_ascii_separates_cells() {
    assert_eq!(rows(&table("0 Long\u{a0}sword 15\n1 a\u{3000}b 2")), ["Long\u{a0}sword|15", "a\u{3000}b|2"]);
}

#[test]
fn quotes_within_a_cell_do_not_shift_the_columns() {
    let typed = "0 \"Long sword\"+1 15\n1 Sword\" of fire\" 2\n2 \"The \"\"Edge\"\"\" 3";
    assert_eq!(rows(&table(typed)), ["Long sword+1|15", "Sword of fire|2", "The Edge|3"]);
}

#[test]
fn the_default_is_no_line_of_names() {
    for (line, default) in [("DEFAULT: \"no one\"", Some("no one")), ("default:0", Some("0")), ("DEFAULT: ****", None)]
    {
        let table: TwoDa = format!("2DA V2.0\n{line}\n Label\n0 Club").parse().unwrap();
        assert_eq!((table.default_value(), rows(&table)), (default, vec!["Club".to_owned()]));
    }
}

#[test]
fn other_text_is_refused() {
    let cases = [
        ("", ErrorKind::WrongFormat),
        ("Label,Cost\nClub,1", ErrorKind::WrongFormat),
        ("2DA V3.0\n0\n Label", ErrorKind::UnsupportedVersion),
        ("2DA V2.b\nLabel\t", ErrorKind::UnsupportedVersion),
        ("2DA V2.0\n\n", ErrorKind::Malformed),
        ("2DA V2.0\n\nLabel\u{a0}Cost\n0\u{a0}Club\u{a0}1", ErrorKind::Malformed),
    ];
    for (text, kind) in cases {
        assert_eq!(text.parse::<TwoDa>().unwrap_err().kind(), kind, "{text:?}");
    }
}

#[test]
fn a_binary_table_shares_the_text_of_its_cells() {
    let offsets: Vec<u8> = [0_u16, 5, 8, 5, 9].into_iter().flat_map(u16::to_le_bytes).collect();
    let bytes = [&b"2DA V2.b\nlabel\tcost\t\0\x02\0\0\x000\t1\t"[..], &offsets, b"Club\x0015\0\0"].concat();
    assert_eq!(rows(&TwoDa::from_bytes(&bytes).unwrap()), ["Club|15", "-|15"]);
    for length in 8..bytes.len() {
        assert_eq!(TwoDa::from_bytes(&bytes[..length]).unwrap_err().kind(), ErrorKind::OutOfBounds, "{length}");
    }
}

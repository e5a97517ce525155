//! JSON as editors and other tools save it.

use candlekeep::Resource;

use crate::samples::{self, Sample, built, bytes_of, dump, is_same_content, open, value};

#[test]
fn marks_line_ends_and_utf_16_change_nothing() {
    for name in ["sword.itm", "aurora/all-types.gff"] {
        let text = dump(&open(name), true);
        let marked = format!("\u{feff}{text}");
        let forms = [
            ("byte-order mark", marked.clone().into_bytes()),
            ("CRLF", text.replace('\n', "\r\n").into_bytes()),
            ("UTF-16LE", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            ("UTF-16BE", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
            ("UTF-16LE with no mark", text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ];
        for (form, json) in forms {
            assert!(bytes_of(json) == std::fs::read(format!("fixtures/{name}")).unwrap(), "{name}: {form}");
        }
    }
}

#[test]
fn sorted_keys_build_the_same_bytes() {
    for Sample { name, bytes, resource } in samples::all() {
        let sorted = value(&resource, true).to_string();
        assert!(sorted.starts_with("{\"") && !sorted.starts_with("{\"format"), "{name} is not sorted");
        assert!(bytes_of(sorted) == bytes, "{name}");
    }
}

#[test]
fn sorted_keys_with_no_layout_build_the_same_content() {
    for Sample { name, resource, .. } in samples::all() {
        assert!(is_same_content(&built::<Resource>(&value(&resource, false)), &resource), "{name}");
    }
}

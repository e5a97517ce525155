//! The two GFF files that try the format itself.

use super::gff::*;
use super::words;

/// A NaN with a payload, which arithmetic would not keep.
pub const NAN_BITS: u32 = 0xffc0_1234;

fn floats(numbers: &[f32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

pub fn all_types() -> Node {
    let name = loc_string(1234, &[(0, b"Caf\xe9 \xa35"), (10, b"\xa3\xf3d\x9f"), (11, b"\xafona")]);
    let elements = [
        Node::new(21, [("Int", int(1)), ("Tag", string("first"))]),
        Node::new(22, [("Int", int(2))]),
        Node::new(23, []),
    ];
    Node::new(
        NONE,
        [
            ("Byte", byte(201)),
            ("Char", Raw::Inline(1, 0x9c)),
            ("Word", word(60_001)),
            ("Short", Raw::Inline(3, 0x8ad0)),
            ("Dword", dword(4_000_000_001)),
            ("Int", int(-2_000_000_002)),
            ("Dword64", Raw::Data(6, 18_000_000_000_000_000_003_u64.to_le_bytes().into())),
            ("Int64", Raw::Data(7, (-9_000_000_000_000_000_004_i64).to_le_bytes().into())),
            ("Float", float(1.1)),
            ("Double", Raw::Data(9, (-2.2e100_f64).to_le_bytes().into())),
            ("String", string("A string too long to be a resref")),
            ("ResRef", resref("sixteen_bytes_xx")),
            ("LocString", name),
            ("Void", Raw::Data(13, counted(b"\x00\x01\xfe\xff!"))),
            ("Struct", Raw::Struct(Node::new(20, [("Byte", byte(7)), ("SixteenByteLabel", word(8))]))),
            ("List", list(elements)),
            ("Orientation", Raw::Data(16, floats(&[0.1, 0.2, 0.3, 0.4]))),
            ("Vector", Raw::Data(17, floats(&[5.5, -6.5, 7.5]))),
            ("NaN", Raw::Inline(8, NAN_BITS)),
            ("NegativeZero", float(-0.0)),
            ("EmptyList", list([])),
        ],
    )
}

/// Everything that a careless writer can do and a game still reads.
pub fn irregular() -> Vec<u8> {
    let mut tables = Tables::default();
    let no_texts = tables.add_data(&loc_string_bytes(77, &[]));
    tables.add_data(b"stale");
    let mut misstated = loc_string_bytes(NONE, &[(4, b"Burg"), (0, b"Keep"), (0, b"Again"), (2, b"")]);
    misstated[0] += 4;
    let name = tables.add_data(&misstated);
    let tag = tables.add_data(&counted(b"child"));

    tables.labels =
        vec!["Unused", "Tag", "Twice", "Short", "Char", "", "Name\0junk", "Tag", "List", "Shared", "NoTexts", "Empty"];
    tables.fields = vec![
        [10, 1, tag],
        [5, 7, 42],
        [STRUCT, 11, 4],
        [LIST, 8, 12],
        [5, 2, 2],
        [5, 0, 999], // In no struct.
        [3, 3, (-300_i32).cast_unsigned()],
        [1, 4, (-3_i32).cast_unsigned()],
        [5, 2, 1],
        [0, 5, 9],
        [12, 6, name],
        [12, 10, no_texts],
        [STRUCT, 9, 1],
        [2, 3, 0xabcd_0005],
    ];
    // The root must be the first struct, so only its fields and indices can follow its children's.
    tables.structs = vec![[NONE, 20, 10], [3, 1, 1], [2, 0, 2], [99, 5, 1], [4, 0, 0]];
    tables.field_indices = vec![0, 13, /* stale: */ 8, 4, 7, /* root: */ 8, 4, 7, 6, 9, 10, 11, 3, 12, 2];
    tables.list_indices = vec![/* stale: */ 1, 2, 0, /* List: */ 2, 2, 1];
    [tables.file_in_order("GFF ", [2, 0, 1, 5, 4, 3]), b"trailing".to_vec(), words(&[0])].concat()
}

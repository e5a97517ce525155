//! GFF files, from raw tables or from a tree in BioWare's order.

use super::{padded, words};

pub const NONE: u32 = u32::MAX;
pub const STRUCT: u32 = 14;
pub const LIST: u32 = 15;

/// The six tables. A struct is `[id, data, field count]`, and a field `[type, label, data]`.
#[derive(Clone, Default)]
pub struct Tables {
    pub structs: Vec<[u32; 3]>,
    pub fields: Vec<[u32; 3]>,
    pub labels: Vec<&'static str>,
    pub data: Vec<u8>,
    pub field_indices: Vec<u32>,
    pub list_indices: Vec<u32>,
}

impl Tables {
    pub fn file(&self, file_type: &str) -> Vec<u8> {
        self.file_in_order(file_type, [0, 1, 2, 3, 4, 5])
    }

    /// `order` lists the tables by their places in the header.
    pub fn file_in_order(&self, file_type: &str, order: [usize; 6]) -> Vec<u8> {
        let tables = [
            (words(self.structs.as_flattened()), 12),
            (words(self.fields.as_flattened()), 12),
            (self.labels.iter().flat_map(|label| padded(label.as_bytes(), 16)).collect(), 16),
            (self.data.clone(), 1),
            (words(&self.field_indices), 1),
            (words(&self.list_indices), 1),
        ];
        let mut file = padded(format!("{file_type}V3.2").as_bytes(), 56);
        for place in order {
            let (bytes, unit) = &tables[place];
            let entry = words(&[file.len() as u32, (bytes.len() / unit) as u32]);
            file[8 + 8 * place..][..8].copy_from_slice(&entry);
            file.extend(bytes);
        }
        file
    }

    /// Appends to the data, and returns the offset.
    pub fn add_data(&mut self, bytes: &[u8]) -> u32 {
        self.data.extend(bytes);
        (self.data.len() - bytes.len()) as u32
    }

    fn add_struct(&mut self, node: &Node) -> u32 {
        let (index, count, block) = (self.structs.len(), node.fields.len(), self.field_indices.len());
        let data = match count {
            0 => NONE,
            1 => self.fields.len() as u32,
            _ => 4 * block as u32,
        };
        self.structs.push([node.id, data, count as u32]);
        if count > 1 {
            self.field_indices.resize(block + count, 0);
        }
        for (nth, (label, value)) in node.fields.iter().enumerate() {
            if count > 1 {
                self.field_indices[block + nth] = self.fields.len() as u32;
            }
            self.add_field(label, value);
        }
        index as u32
    }

    fn add_field(&mut self, label: &'static str, value: &Raw) {
        if !self.labels.contains(&label) {
            self.labels.push(label);
        }
        let label = self.labels.iter().position(|known| *known == label).unwrap() as u32;
        let index = self.fields.len();
        self.fields.push([0; 3]);
        self.fields[index] = match value {
            Raw::Inline(kind, data) => [*kind, label, *data],
            Raw::Data(kind, bytes) => [*kind, label, self.add_data(bytes)],
            Raw::Struct(inner) => [STRUCT, label, self.add_struct(inner)],
            Raw::List(elements) => {
                let block = self.list_indices.len();
                self.list_indices.resize(block + 1 + elements.len(), elements.len() as u32);
                for (nth, element) in elements.iter().enumerate() {
                    self.list_indices[block + 1 + nth] = self.add_struct(element);
                }
                [LIST, label, 4 * block as u32]
            }
        };
    }
}

/// A struct that is yet to be put into tables.
#[derive(Clone)]
pub struct Node {
    pub id: u32,
    pub fields: Vec<(&'static str, Raw)>,
}

impl Node {
    pub fn new(id: u32, fields: impl IntoIterator<Item = (&'static str, Raw)>) -> Self {
        Self { id, fields: fields.into_iter().collect() }
    }

    /// The same with more fields at the end.
    pub fn and(mut self, fields: impl IntoIterator<Item = (&'static str, Raw)>) -> Self {
        self.fields.extend(fields);
        self
    }

    /// Depth first, each parent before its children.
    pub fn tables(&self) -> Tables {
        let mut tables = Tables::default();
        tables.add_struct(self);
        tables
    }

    pub fn file(&self, file_type: &str) -> Vec<u8> {
        self.tables().file(file_type)
    }
}

/// A value as the file has it, with the code of its type.
#[derive(Clone)]
pub enum Raw {
    Inline(u32, u32),
    Data(u32, Vec<u8>),
    Struct(Node),
    List(Vec<Node>),
}

pub fn byte(number: u8) -> Raw {
    Raw::Inline(0, number.into())
}

pub fn word(number: u16) -> Raw {
    Raw::Inline(2, number.into())
}

pub fn dword(number: u32) -> Raw {
    Raw::Inline(4, number)
}

pub fn int(number: i32) -> Raw {
    Raw::Inline(5, number.cast_unsigned())
}

pub fn float(number: f32) -> Raw {
    Raw::Inline(8, number.to_bits())
}

pub fn string(text: &str) -> Raw {
    Raw::Data(10, counted(text.as_bytes()))
}

pub fn resref(text: &str) -> Raw {
    Raw::Data(11, [&[text.len() as u8], text.as_bytes()].concat())
}

pub fn loc_string(strref: u32, texts: &[(u32, &[u8])]) -> Raw {
    Raw::Data(12, loc_string_bytes(strref, texts))
}

pub fn english(text: &str) -> Raw {
    loc_string(NONE, &[(0, text.as_bytes())])
}

pub fn list(elements: impl IntoIterator<Item = Node>) -> Raw {
    Raw::List(elements.into_iter().collect())
}

/// The bytes after their length.
pub fn counted(bytes: &[u8]) -> Vec<u8> {
    [&words(&[bytes.len() as u32]), bytes].concat()
}

pub fn loc_string_bytes(strref: u32, texts: &[(u32, &[u8])]) -> Vec<u8> {
    let mut body = words(&[strref, texts.len() as u32]);
    for (id, text) in texts {
        body.extend([words(&[*id]), counted(text)].concat());
    }
    counted(&body)
}

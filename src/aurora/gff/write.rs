//! Fills the six tables from the tree: depth first, a parent before its children.

use super::notes::{EXTENDS_SIGN, Notes, TableNotes};
use super::read::too_deep;
use super::sections::*;
use super::{Field, Gff, Label, LocString, Struct, Value};
use crate::Result;
use crate::binary::{Section, Stored, Writer, encode};
use crate::error::error;
use crate::limits::{self, MAX_FILE_SIZE, MAX_NESTING};

pub(super) fn write(gff: &Gff, writer: &mut Writer) -> Result<()> {
    let mut header = Header::default();
    header.file_type = gff.file_type;
    let header = writer.header(&header, ())?;

    let noted = gff.notes.as_deref().filter(|_| writer.is_exact());
    let tables = match noted.and_then(|notes| fill_as_noted(&gff.root, notes)) {
        Some(tables) => {
            if noted.is_some_and(|notes| notes.doubtful) {
                writer.doubt();
            }
            tables
        }
        None => {
            let mut walk = Walk::default();
            walk.structure(&gff.root, 1)?;
            walk.tables.map(|table| table.bytes)
        }
    };
    for (bytes, (section, unit)) in tables.iter().zip(TABLES) {
        writer.section(section, header, unit, |writer| {
            writer.buffer.extend_from_slice(bytes);
            Ok(())
        })?;
    }
    Ok(())
}

/// The tables, if the tree uses up exactly the noted runs.
fn fill_as_noted(root: &Struct, notes: &Notes) -> Option<[Vec<u8>; 6]> {
    let mut walk = Walk {
        padding: &notes.padding,
        aliases: &notes.aliases,
        empty_structs: &notes.empty_structs,
        is_noted: true,
        ..Walk::default()
    };
    for ((table, notes), (_, unit)) in walk.tables.iter_mut().zip(&notes.tables).zip(TABLES) {
        *table = Table::noted(notes, unit)?;
    }
    walk.label_rows.reserve((walk.tables[position(LABELS)].bytes.len() / size_of::<Label>()).min(1024));
    let is_rootless = walk.tables[position(STRUCTS)].bytes.is_empty() && *root == Struct::new(Struct::ROOT_ID);
    if !is_rootless {
        walk.structure(root, 1).ok()?;
    }
    let is_used_up = walk.tables.iter().all(|table| table.left == 0 && table.runs.is_empty());
    is_used_up.then(|| walk.tables.map(|table| table.bytes))
}

/// A table being filled, and what is left of the run that the walk is in.
#[derive(Default)]
struct Table<'a> {
    bytes: Vec<u8>,
    runs: &'a [(u32, u32)],
    next: usize,
    left: usize,
}

impl<'a> Table<'a> {
    fn noted(notes: &'a TableNotes, unit: usize) -> Option<Self> {
        let bytes = |units: u32| u64::from(units) * unit as u64;
        let runs = notes.runs.iter().map(|&(start, len)| (bytes(start), bytes(len)));
        let ranges = runs.chain(notes.strays.iter().map(|stray| (bytes(stray.start), stray.bytes.len() as u64)));
        let (size, total) =
            ranges.fold((0, 0), |(size, total), (start, len)| (u64::max(size, start + len), total + len));
        // Notes from JSON can say anything; real ones leave no holes.
        if size > total.min(MAX_FILE_SIZE as u64) {
            return None;
        }
        let mut table = Self { bytes: vec![0; size as usize], runs: &notes.runs, next: 0, left: 0 };
        for stray in &notes.strays {
            table.bytes[stray.start as usize * unit..][..stray.bytes.len()].copy_from_slice(&stray.bytes);
        }
        Some(table)
    }
}

#[derive(Default)]
struct Walk<'a> {
    tables: [Table<'a>; 6],
    is_noted: bool,
    padding: &'a [(u32, u32)],
    aliases: &'a [(u32, u32)],
    empty_structs: &'a [(u32, u32)],
    label_rows: LabelRows,
    structs_seen: u32,
    fields_seen: u32,
}

/// The noted number for the `nth` field or struct of the walk, if there is one.
#[inline(always)]
fn quirk(quirks: &mut &[(u32, u32)], nth: u32) -> Option<u32> {
    let (&(at, number), rest) = quirks.split_first()?;
    (at == nth).then(|| {
        *quirks = rest;
        number
    })
}

impl Walk<'_> {
    /// Sets aside `count` units of a table, and returns their index.
    #[inline(always)]
    fn reserve(&mut self, table: Section, count: usize) -> Result<usize> {
        if self.tables[position(table)].left < count {
            self.extend(position(table), count)?;
        }
        let table = &mut self.tables[position(table)];
        table.left -= count;
        table.next += count;
        Ok(table.next - count)
    }

    /// Moves on to the next noted run, or makes the table longer.
    fn extend(&mut self, position: usize, count: usize) -> Result<()> {
        let (table, unit) = (&mut self.tables[position], TABLES[position].1);
        if !self.is_noted {
            limits::enforce((table.next + count) as u64 * unit as u64, MAX_FILE_SIZE)?;
            table.bytes.resize((table.next + count) * unit, 0);
            table.left = count;
            return Ok(());
        }
        match table.runs.split_first() {
            Some((&(start, len), rest)) if table.left == 0 && len as usize >= count => {
                (table.next, table.left, table.runs) = (start as usize, len as usize, rest);
                Ok(())
            }
            _ => Err(error!(DoesNotFit, "the tree no longer fits its layout")),
        }
    }

    #[inline(always)]
    fn put<T: Stored>(&mut self, table: Section, index: usize, value: &T) -> Result<()> {
        let start = index * TABLES[position(table)].1;
        encode(value, &mut self.tables[position(table)].bytes[start..start + T::size(())], ())
    }

    /// Adds `head` and then `tail` to the data, and returns their offset.
    #[inline(always)]
    fn data<T: Stored>(&mut self, head: &T, tail: &[u8]) -> Result<u32> {
        let start = self.reserve(DATA, T::size(()) + tail.len())?;
        self.put(DATA, start, head)?;
        if !tail.is_empty() {
            self.tables[position(DATA)].bytes[start + T::size(())..][..tail.len()].copy_from_slice(tail);
        }
        Ok(start as u32)
    }

    fn structure(&mut self, structure: &Struct, depth: usize) -> Result<u32> {
        if depth > MAX_NESTING {
            return Err(too_deep());
        }
        let index = self.reserve(STRUCTS, 1)?;
        let noted = quirk(&mut self.empty_structs, self.structs_seen);
        self.structs_seen += 1;
        let count = structure.fields.len();
        let mut data =
            if count > 1 { self.reserve(FIELD_INDICES, 4 * count)? as u32 } else { noted.unwrap_or(NO_FIELDS) };
        for (nth, field) in structure.fields.iter().enumerate() {
            let field = self.field(field, depth).map_err(|error| error.in_field(field.label))?;
            if count > 1 {
                self.put(FIELD_INDICES, data as usize + 4 * nth, &field)?;
            } else {
                data = field;
            }
        }
        self.put(STRUCTS, index, &StructRow { id: structure.id, data, field_count: count as u32 })?;
        Ok(index as u32)
    }

    #[inline(always)]
    fn field(&mut self, field: &Field, depth: usize) -> Result<u32> {
        let index = self.reserve(FIELDS, 1)?;
        let key = u128::from_le_bytes(field.label.0);
        let label = match quirk(&mut self.aliases, self.fields_seen).or_else(|| self.label_rows.get(&key).copied()) {
            Some(row) => row,
            None => self.new_label(field)?,
        };
        let padding = quirk(&mut self.padding, self.fields_seen).unwrap_or(0);
        self.fields_seen += 1;
        let data = self.value(&field.value, padding, depth)?;
        self.put(FIELDS, index, &FieldRow { kind: field.value.kind(), label, data })?;
        Ok(index as u32)
    }

    fn new_label(&mut self, field: &Field) -> Result<u32> {
        let row = self.reserve(LABELS, 1)?;
        self.put(LABELS, row, &field.label)?;
        self.label_rows.insert(u128::from_le_bytes(field.label.0), row as u32);
        Ok(row as u32)
    }

    /// Writes what does not fit in the field's row, and returns the row's `data`.
    #[inline(always)]
    fn value(&mut self, value: &Value, padding: u32, depth: usize) -> Result<u32> {
        let small = |number: i32, bits: u32| {
            let high = u32::MAX << bits;
            if padding == EXTENDS_SIGN {
                number.cast_unsigned()
            } else {
                number.cast_unsigned() & !high | padding & high
            }
        };
        match value {
            Value::Byte(number) => Ok(small((*number).into(), 8)),
            Value::Char(number) => Ok(small((*number).into(), 8)),
            Value::Word(number) => Ok(small((*number).into(), 16)),
            Value::Short(number) => Ok(small((*number).into(), 16)),
            Value::Dword(number) => Ok(*number),
            Value::Int(number) => Ok(number.cast_unsigned()),
            Value::Dword64(number) => self.data(number, &[]),
            Value::Int64(number) => self.data(number, &[]),
            Value::Float(number) => Ok(number.to_bits()),
            Value::Double(number) => self.data(number, &[]),
            Value::String(text) => self.data(&(text.as_bytes().len() as u32), text.as_bytes()),
            Value::ResRef(text) => match u8::try_from(text.as_bytes().len()) {
                Ok(length) => self.data(&length, text.as_bytes()),
                Err(_) => {
                    Err(error!(DoesNotFit, "the resref is {} bytes long; the limit is 255", text.as_bytes().len()))
                }
            },
            Value::LocString(text) => self.loc_string(text, padding),
            Value::Void(bytes) => self.data(&(bytes.len() as u32), bytes),
            Value::Struct(inner) => self.structure(inner, depth + 1),
            Value::List(elements) => self.list(elements, depth + 1),
            Value::Orientation(floats) => self.data(floats, &[]),
            Value::Vector(floats) => self.data(floats, &[]),
        }
    }

    fn loc_string(&mut self, text: &LocString, size_error: u32) -> Result<u32> {
        let size = 8 + text.translations.iter().map(|translation| 8 + translation.text.as_bytes().len()).sum::<usize>();
        // All in one piece first, so that no part of it lands in another run.
        if self.tables[position(DATA)].left < 4 + size {
            self.extend(position(DATA), 4 + size)?;
        }
        let head = [(size as u32).wrapping_add(size_error), text.strref.0, text.translations.len() as u32];
        let start = self.data(&head, &[])?;
        for translation in &text.translations {
            let id = u32::try_from(translation.id());
            let id = id.map_err(|_| error!(DoesNotFit, "language {} is out of range", translation.language))?;
            self.data(&[id, translation.text.as_bytes().len() as u32], translation.text.as_bytes())?;
        }
        Ok(start)
    }

    fn list(&mut self, elements: &[Struct], depth: usize) -> Result<u32> {
        let start = self.reserve(LIST_INDICES, 4 + 4 * elements.len())?;
        self.put(LIST_INDICES, start, &(elements.len() as u32))?;
        for (nth, element) in elements.iter().enumerate() {
            let index = self.structure(element, depth).map_err(|error| error.in_element(nth))?;
            self.put(LIST_INDICES, start + 4 + 4 * nth, &index)?;
        }
        Ok(start as u32)
    }
}

//! Builds the tree from the six tables.

use super::notes::{EXTENDS_SIGN, Notes, TableNotes};
use super::sections::*;
use super::value::kind;
use super::{Field, Gff, GffString, Label, LocString, Struct, Translation, Value};
use crate::binary::{Budget, Layout, Reader, Row, Section, Space, Stored, Stray, decode};
use crate::error::error;
use crate::limits::MAX_NESTING;
use crate::{Error, Result, StrRef, signature};

pub(super) fn read(file: Row<'_>, budget: &Budget) -> Result<Gff> {
    signature::expect_gff(file.bytes)?;
    let mut reader = Reader::new(file, 1, 1 + TABLES.len(), budget);
    let header: Header = reader.header(())?;
    let mut tables = [Table { rows: file, start: 0, next: 0 }; 6];
    for (table, (section, unit)) in tables.iter_mut().zip(TABLES) {
        table.rows =
            reader.borrow(section, file, file.offset(section), u64::from(file.count(section)) * unit as u64)?;
    }
    let mut walk = Walk {
        tables,
        notes: Box::default(),
        budget,
        ancestors: Vec::new(),
        labels: vec![false; file.count(LABELS) as usize],
        label_rows: LabelRows::with_capacity_and_hasher(file.count(LABELS).min(1024) as usize, Default::default()),
        structs_seen: 0,
        fields_seen: 0,
    };
    let root = if file.count(STRUCTS) == 0 { Struct::new(Struct::ROOT_ID) } else { walk.structure(0)? };
    let _layout = Layout::new([reader.finish(), Space::default(), Space::default()]);
    Ok(Gff { file_type: header.file_type, root, notes: Some(walk.finish()), _layout })
}

/// A table, and the run of it that the walk is in.
#[derive(Clone, Copy)]
struct Table<'a> {
    rows: Row<'a>,
    start: u32,
    next: u32,
}

struct Walk<'a> {
    tables: [Table<'a>; 6],
    notes: Box<Notes>,
    budget: &'a Budget,
    ancestors: Vec<u32>,
    /// For each row of the labels: whether the walk has taken it. A row that repeats another never is.
    labels: Vec<bool>,
    label_rows: LabelRows,
    structs_seen: u32,
    fields_seen: u32,
}

impl<'a> Walk<'a> {
    /// Looks at `count` units of a table.
    #[inline(always)]
    fn peek(&self, table: Section, start: u64, count: u64) -> Result<&'a [u8]> {
        let (rows, unit) = (self.tables[position(table)].rows, TABLES[position(table)].1 as u64);
        if (start + count) * unit > rows.bytes.len() as u64 {
            return Err(outside(table.field, rows.bytes.len() / unit as usize, start, count));
        }
        Ok(&rows.bytes[(start * unit) as usize..((start + count) * unit) as usize])
    }

    /// Takes `count` units of a table into the tree.
    #[inline(always)]
    fn take(&mut self, table: Section, start: u32, count: u64) -> Result<&'a [u8]> {
        let bytes = self.take_paid(table, start, count)?;
        self.budget.spend(bytes.len()).map(|()| bytes)
    }

    /// The same for rows that the budget has already been spent on.
    #[inline(always)]
    fn take_paid(&mut self, table: Section, start: u32, count: u64) -> Result<&'a [u8]> {
        let bytes = self.peek(table, start.into(), count)?;
        if self.tables[position(table)].next != start {
            self.end_run(position(table));
            self.tables[position(table)].start = start;
        }
        self.tables[position(table)].next = start + count as u32;
        Ok(bytes)
    }

    fn end_run(&mut self, position: usize) {
        let Table { start, next, .. } = self.tables[position];
        if next > start {
            self.notes.tables[position].runs.push((start, next - start));
        }
    }

    #[inline(always)]
    fn peek_number(&self, table: Section, start: u64) -> Result<u32> {
        decode(self.peek(table, start, 4)?, ())
    }

    #[inline(always)]
    fn data<T: Stored>(&mut self, start: u32) -> Result<T> {
        decode(self.take(DATA, start, T::size(()) as u64)?, ())
    }

    /// Takes bytes of data that follow their length.
    #[inline(always)]
    fn counted_data(&mut self, start: u32) -> Result<&'a [u8]> {
        let length = self.peek_number(DATA, start.into())?;
        Ok(&self.take(DATA, start, 4 + u64::from(length))?[4..])
    }

    fn structure(&mut self, index: u32) -> Result<Struct> {
        if self.ancestors.contains(&index) {
            return Err(error!(Malformed, "struct {index} contains itself"));
        }
        if self.ancestors.len() == MAX_NESTING {
            return Err(too_deep());
        }
        let row: StructRow = decode(self.take(STRUCTS, index, 1)?, ())?;
        self.structs_seen += 1;
        let only = [row.data.to_le_bytes()];
        let indices: &[[u8; 4]] = match row.field_count {
            0 if row.data == NO_FIELDS => &[],
            0 => {
                self.notes.empty_structs.push((self.structs_seen - 1, row.data));
                &[]
            }
            1 => &only,
            count => self.take(FIELD_INDICES, row.data, 4 * u64::from(count))?.as_chunks().0,
        };
        self.ancestors.push(index);
        self.budget.spend(indices.len() * FieldRow::size(()))?;
        let blank = |_| const { Field { label: crate::Text([0; 16]), value: Value::Byte(0) } };
        let mut fields: Vec<Field> = indices.iter().map(blank).collect();
        for (index, field) in indices.iter().zip(&mut fields) {
            self.field(u32::from_le_bytes(*index), field)?;
        }
        self.ancestors.pop();
        Ok(Struct { id: row.id, fields })
    }

    #[inline(always)]
    fn field(&mut self, index: u32, field: &mut Field) -> Result<()> {
        let row: FieldRow = decode(self.take_paid(FIELDS, index, 1)?, ())?;
        field.label.0.copy_from_slice(self.peek(LABELS, row.label.into(), 1)?);
        if !self.labels[row.label as usize] {
            self.note_label(row.label, &field.label)?;
        }
        self.fields_seen += 1;
        self.value(&row, &mut field.value).map_err(|error| self.in_row(error, &field.label, index))
    }

    #[cold]
    fn in_row(&self, error: Error, label: &Label, index: u32) -> Error {
        error.in_field(label).at(self.tables[position(FIELDS)].rows.at + index as usize * FieldRow::size(()))
    }

    #[inline(never)]
    fn note_label(&mut self, row: u32, label: &Label) -> Result<()> {
        if *self.label_rows.entry(u128::from_le_bytes(label.0)).or_insert(row) == row {
            self.labels[row as usize] = true;
            self.take(LABELS, row, 1)?;
        } else {
            self.notes.aliases.push((self.fields_seen, row));
        }
        Ok(())
    }

    #[inline(always)]
    fn note_padding(&mut self, padding: u32) {
        if padding != 0 {
            self.notes.padding.push((self.fields_seen - 1, padding));
        }
    }

    /// Notes the bits above the lowest `bits`, and passes the number on.
    #[inline(always)]
    fn small(&mut self, data: u32, bits: u32) -> u32 {
        self.note_padding(data >> bits << bits);
        data
    }

    /// As [`small`](Self::small), where those bits may extend the sign.
    #[inline(always)]
    fn signed(&mut self, data: u32, bits: u32) -> u32 {
        let is_extended = data >> (bits - 1) == u32::MAX >> (bits - 1);
        self.note_padding(if is_extended { EXTENDS_SIGN } else { data >> bits << bits });
        data
    }

    /// Each arm stores its own value: building it first and then moving it is several times slower.
    #[inline(always)]
    fn value(&mut self, &FieldRow { kind, data, .. }: &FieldRow, place: &mut Value) -> Result<()> {
        match kind {
            kind::BYTE => fill(place, Value::Byte(self.small(data, 8) as u8)),
            kind::CHAR => fill(place, Value::Char(self.signed(data, 8) as i8)),
            kind::WORD => fill(place, Value::Word(self.small(data, 16) as u16)),
            kind::SHORT => fill(place, Value::Short(self.signed(data, 16) as i16)),
            kind::DWORD => fill(place, Value::Dword(data)),
            kind::INT => fill(place, Value::Int(data.cast_signed())),
            kind::DWORD64 => fill(place, Value::Dword64(self.data(data)?)),
            kind::INT64 => fill(place, Value::Int64(self.data(data)?)),
            kind::FLOAT => fill(place, Value::Float(f32::from_bits(data))),
            kind::DOUBLE => fill(place, Value::Double(self.data(data)?)),
            kind::STRING => fill(place, Value::String(GffString::new(self.counted_data(data)?))),
            kind::RESREF => {
                let length = self.peek(DATA, data.into(), 1)?[0];
                fill(place, Value::ResRef(GffString::new(&self.take(DATA, data, 1 + u64::from(length))?[1..])));
            }
            kind::LOC_STRING => fill(place, Value::LocString(self.loc_string(data)?)),
            kind::VOID => fill(place, Value::Void(self.counted_data(data)?.to_vec())),
            kind::STRUCT => fill(place, Value::Struct(self.structure(data)?)),
            kind::LIST => fill(place, Value::List(self.list(data)?)),
            kind::ORIENTATION => fill(place, Value::Orientation(self.data(data)?)),
            kind::VECTOR => fill(place, Value::Vector(self.data(data)?)),
            other => return Err(error!(Malformed, "unknown field type {other}")),
        }
        Ok(())
    }

    fn loc_string(&mut self, start: u32) -> Result<Box<LocString>> {
        let [stated_size, strref, count]: [u32; 3] = self.data(start)?;
        let mut next = start + 12;
        self.peek(DATA, next.into(), 8 * u64::from(count))?;
        let mut translations = Vec::with_capacity(count as usize);
        for _ in 0..count {
            let id = self.data(next)?;
            let text = self.counted_data(next + 4)?;
            translations.push(Translation::from_id(id, GffString::new(text)));
            next += 8 + text.len() as u32;
        }
        self.note_padding(stated_size.wrapping_sub(next - start - 4));
        Ok(Box::new(LocString { strref: StrRef(strref), translations }))
    }

    fn list(&mut self, start: u32) -> Result<Vec<Struct>> {
        let count = self.peek_number(LIST_INDICES, start.into())?;
        let indices: &[[u8; 4]] = self.take(LIST_INDICES, start, 4 + 4 * u64::from(count))?[4..].as_chunks().0;
        self.budget.afford(indices.len() * StructRow::size(()))?;
        let mut elements = Vec::with_capacity(indices.len());
        for (nth, index) in indices.iter().enumerate() {
            elements.push(self.structure(u32::from_le_bytes(*index)).map_err(|error| error.in_element(nth))?);
        }
        Ok(elements)
    }

    fn finish(mut self) -> Box<Notes> {
        for (position, (_, unit)) in TABLES.into_iter().enumerate() {
            self.end_run(position);
            let TableNotes { runs, strays } = &mut self.notes.tables[position];
            let overlaps;
            (*strays, overlaps) = Stray::between(runs.iter().copied(), self.tables[position].rows.bytes, unit);
            self.notes.doubtful |= overlaps;
        }
        self.notes.doubtful |= !self.notes.aliases.is_empty();
        self.notes
    }
}

/// Replaces the placeholder in a new field. It owns nothing, so there is no need to drop it.
#[inline(always)]
fn fill(place: &mut Value, value: Value) {
    std::mem::forget(std::mem::replace(place, value));
}

#[cold]
pub(super) fn too_deep() -> Error {
    error!(LimitExceeded, "structs are nested deeper than the limit of {MAX_NESTING}")
}

#[cold]
fn outside(table: &str, total: usize, start: u64, count: u64) -> Error {
    error!(OutOfBounds, "entries {start}..{} are outside the table of {total} {table}", start + count)
}

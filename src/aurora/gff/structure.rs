//! A struct and its fields.

use std::fmt;

use super::Value;
use crate::{Result, Text};

/// The name of a field. Letter case counts.
pub type Label = Text<16>;

/// A node of the tree.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Struct {
    /// A number that tells the game what kind of struct it is.
    pub id: u32,
    /// The fields, in file order. Where a label occurs twice, the methods here use the first.
    pub fields: Vec<Field>,
}

/// A labelled value in a [`Struct`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// The name.
    pub label: Label,
    /// The type and the value.
    pub value: Value,
}

impl Struct {
    /// The id of a file's root.
    pub const ROOT_ID: u32 = u32::MAX;

    /// A struct with no fields.
    pub fn new(id: u32) -> Self {
        Self { id, fields: Vec::new() }
    }

    /// The value of a field.
    pub fn get(&self, label: &str) -> Option<&Value> {
        self.fields.iter().find(|field| field.label == label).map(|field| &field.value)
    }

    /// The value of a field, to be changed.
    pub fn get_mut(&mut self, label: &str) -> Option<&mut Value> {
        self.fields.iter_mut().find(|field| field.label == label).map(|field| &mut field.value)
    }

    /// Replaces the type and the value of a field, or appends the field.
    ///
    /// # Errors
    ///
    /// If the label is not ASCII or is over 16 bytes long.
    pub fn set(&mut self, label: &str, value: Value) -> Result<()> {
        *self.get_or_insert(label, Value::Byte(0))? = value;
        Ok(())
    }

    /// Removes a field, and returns its value.
    pub fn remove(&mut self, label: &str) -> Option<Value> {
        let index = self.fields.iter().position(|field| field.label == label)?;
        Some(self.fields.remove(index).value)
    }

    /// The elements of a list field; none if there is no such list.
    pub fn list(&self, label: &str) -> &[Self] {
        self.get(label).and_then(Value::as_list).unwrap_or_default()
    }

    /// The elements of a list field, to be changed. The list is added if it is absent.
    ///
    /// # Errors
    ///
    /// If the field is there but is no list, or as [`set`](Self::set).
    pub fn list_mut(&mut self, label: &str) -> Result<&mut Vec<Self>> {
        match self.get_or_insert(label, Value::List(Vec::new()))? {
            Value::List(elements) => Ok(elements),
            other => Err(other.not_a("list").in_field(label)),
        }
    }

    /// This struct and all below it, each before its children.
    pub fn descendants(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            for field in next.fields.iter().rev() {
                pending.extend(field.value.as_struct());
                pending.extend(field.value.as_list().unwrap_or_default().iter().rev());
            }
            Some(next)
        })
    }

    pub(crate) fn get_or_insert(&mut self, label: &str, initial: Value) -> Result<&mut Value> {
        let index = self.fields.iter().position(|field| field.label == label).unwrap_or(self.fields.len());
        if index == self.fields.len() {
            let label = label.parse().map_err(|error: crate::Error| error.in_field(label))?;
            self.fields.push(Field { label, value: initial });
        }
        Ok(&mut self.fields[index].value)
    }
}

/// Shows the fields for people: `{Tag: chest, Locked: 1}`.
impl fmt::Display for Struct {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields: Vec<String> =
            self.fields.iter().map(|Field { label, value }| format!("{label}: {value}")).collect();
        write!(f, "{{{}}}", fields.join(", "))
    }
}

impl AsRef<Self> for Struct {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl AsMut<Self> for Struct {
    fn as_mut(&mut self) -> &mut Self {
        self
    }
}

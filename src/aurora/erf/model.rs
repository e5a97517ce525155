//! Ties the reader and the writer to the contents.

use super::contents::{Contents, MAX_SIZE};
use super::{read, sections, write};
use crate::Result;
use crate::binary::{Budget, Layout, Model, Row, Writer};

impl crate::binary::Sectioned for Contents {
    const GROUPS: &[&str] = sections::GROUPS;
    const SPACES: &[&str] = &["file"];
}

impl Model for Contents {
    const MAX_SIZE: usize = MAX_SIZE;

    fn layout(&self) -> &Layout<Self> {
        &self.layout
    }

    fn layout_mut(&mut self) -> &mut Layout<Self> {
        &mut self.layout
    }

    fn read(file: Row<'_>, budget: &Budget) -> Result<Self> {
        read::read(file, budget)
    }

    fn write(&self, writer: &mut Writer) -> Result<()> {
        write::write(self, writer)
    }
}

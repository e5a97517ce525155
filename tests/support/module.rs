//! The keep of the fixtures as a whole Neverwinter module.

use candlekeep::ArchiveMut;
use candlekeep::aurora::{Erf, Gff, Struct, Value};

use super::{model, text};

pub fn structure(id: u32, fields: impl IntoIterator<Item = (&'static str, Value)>) -> Struct {
    let mut structure = Struct::new(id);
    fields.into_iter().for_each(|(label, value)| structure.set(label, value).unwrap());
    structure
}

pub fn gff(file_type: &str, fields: impl IntoIterator<Item = (&'static str, Value)>) -> Gff {
    let mut gff = Gff::new(text(file_type));
    gff.root.fields = structure(0, fields).fields;
    gff
}

pub fn resref(name: &str) -> Value {
    Value::ResRef(text(name))
}

pub fn keep() -> Erf {
    let mut module: Erf = model("aurora/keep.mod");
    let areas = Value::List(vec![structure(6, [("Area_Name", resref("keep"))])]);
    module.store("module.ifo", &gff("IFO ", [("Mod_Entry_Area", resref("keep")), ("Mod_Area_list", areas)])).unwrap();
    module
}

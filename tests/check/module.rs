//! The rules on the fields of a Neverwinter area, and on a module as a whole.

use candlekeep::aurora::{AreaFiles, Erf, Gff, InstanceKind, Struct, Value};
use candlekeep::check::{Context, Module};
use candlekeep::{Archive, ArchiveMut};

use crate::case::{Case, case, pair};
use crate::support::module::keep;
use crate::support::text;

fn first<'a>(gff: &'a mut Gff, list: &str) -> &'a mut Struct {
    &mut gff.root.get_mut(list).unwrap().as_list_mut().unwrap()[0]
}

fn without(gff: &Gff, remove: impl Fn(&mut Gff) -> Option<Value>) -> [Gff; 2] {
    pair(gff, [true, false], |gff, is_bad| assert!(!is_bad || remove(gff).is_some()))
}

pub fn cases() -> Vec<Case> {
    let mut module: Erf = keep();
    let mut road = AreaFiles::new("road", "ttr01", 2, 2).unwrap();
    road.add_instance(InstanceKind::Waypoint, text("")).unwrap().set_tag(text("WP_Road")).unwrap();
    module.add_area("road", &road).unwrap();
    module.insert("half.git", module.get("road.git").unwrap()).unwrap();
    let (area, ifo): (_, Gff) = (AreaFiles::load(&module, "keep").unwrap(), module.load("module.ifo").unwrap());
    let (are, git, known) = (&area.are.0, &area.git.0, Module::in_archive(&module).unwrap());
    let mut context = Context::default();
    (context.are, context.module) = (Some(&area.are), Some(&known));

    let set =
        |gff: &Gff, label: &str, values: [Value; 2]| pair(gff, values, |gff, it| gff.root.set(label, it).unwrap());
    let in_first = |list: &str, label: &str, values: [Value; 2]| {
        pair(git, values, |git, value| first(git, list).set(label, value).unwrap())
    };
    let listing = |names: [&[&str]; 2]| {
        let entry = |name: &&str| {
            let mut entry = Struct::new(6);
            entry.set("Area_Name", Value::ResRef(text(name))).map(|()| entry).unwrap()
        };
        set(&ifo, "Mod_Area_list", names.map(|names| Value::List(names.iter().map(entry).collect())))
    };
    let links = |list, good| in_first(list, "LinkedTo", ["Nowhere", good].map(|tag| Value::String(text(tag))));
    let in_module = |code, field, files: [Gff; 2]| Case::new(code, field, files, &context);
    vec![
        case("missing-field", "Tileset", without(are, |are| are.root.remove("Tileset"))),
        case("missing-field", "Tile_List", without(are, |are| are.root.remove("Tile_List"))),
        case("missing-field", "Tile_List[0].Tile_ID", without(are, |are| first(are, "Tile_List").remove("Tile_ID"))),
        case("missing-field", "Mod_Entry_Area", without(&ifo, |ifo| ifo.root.remove("Mod_Entry_Area"))),
        case("wrong-type", "Width", set(are, "Width", [Value::String(text("4")), Value::Byte(4)])),
        case("wrong-type", "Door List[0].X", in_first("Door List", "X", [Value::Int(5), Value::Float(5.0)])),
        case("no-position", "Door List[0].Y", without(git, |git| first(git, "Door List").remove("Y"))),
        in_module("outside-area", "Door List[0].Y", in_first("Door List", "Y", [31.0, 30.0].map(Value::Float))),
        in_module("outside-area", "List[0].XPosition", in_first("List", "XPosition", [-3.0, 0.0].map(Value::Float))),
        case(
            "missing-area",
            "Mod_Entry_Area",
            set(&ifo, "Mod_Entry_Area", ["gone", "ROAD"].map(|it| Value::ResRef(text(it)))),
        ),
        in_module(
            "missing-area",
            "Mod_Area_list[2].Area_Name",
            listing([&["keep", "road", "half"], &["keep", "road"]]),
        ),
        in_module("unlisted-area", "Mod_Area_list", listing([&["keep"], &["Road", "keep"]])),
        in_module("broken-link", "Door List[0].LinkedTo", links("Door List", "wp_road")),
        in_module("broken-link", "TriggerList[0].LinkedTo", links("TriggerList", "Gate")),
    ]
}

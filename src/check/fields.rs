//! The rules on which fields the files of a Neverwinter area and module have, and of which types.

use std::sync::LazyLock;

use super::report::Report;
use super::rules::{MISSING_FIELD, NO_POSITION, OUTSIDE_AREA, WRONG_TYPE};
use crate::aurora::{
    AREA_LIST, AREA_NAME, Are, AreaProperties, ENTRY_AREA, Instance, InstanceKind, PROPERTIES, Struct, TILE_LIST, Tile,
    Value,
};

type Types = Vec<(&'static str, Value)>;

const LIST: Value = Value::List(Vec::new());
/// The side of a tile in metres.
const TILE: f32 = 10.0;

fn resref() -> Value {
    Value::ResRef(Default::default())
}

/// Real files differ in the width of their integers, so one does for another.
fn types(report: &mut Report<'_>, structure: &Struct, usual: &[(&str, Value)]) {
    for (label, usual) in usual {
        let is_wrong = |found: &&Value| {
            found.type_name() != usual.type_name() && found.as_integer().and(usual.as_integer()).is_none()
        };
        if let Some(found) = structure.get(label).filter(is_wrong) {
            report.add(
                WRONG_TYPE,
                label,
                format_args!("it is of the type {}, not {}", found.type_name(), usual.type_name()),
            );
        }
    }
}

fn required(report: &mut Report<'_>, structure: &Struct, labels: &[&str]) {
    labels.iter().for_each(|label| {
        report.add_if(structure.get(label).is_none(), MISSING_FIELD, label, format_args!("it is absent"))
    });
}

pub(super) fn are(report: &mut Report<'_>, root: &Struct) {
    static OF_A_TILE: LazyLock<Types> = LazyLock::new(Tile::<()>::usual_types);
    static OF_AN_AREA: LazyLock<Types> = LazyLock::new(|| [Are::<()>::usual_types(), vec![(TILE_LIST, LIST)]].concat());

    required(report, root, &["Width", "Height", "Tileset", TILE_LIST]);
    types(report, root, &OF_AN_AREA);
    report.each(TILE_LIST, root.list(TILE_LIST), |report, tile| {
        required(report, tile, &["Tile_ID"]);
        types(report, tile, &OF_A_TILE);
    });
}

pub(super) fn git(report: &mut Report<'_>, root: &Struct) {
    let lists = InstanceKind::ALL.iter().map(|kind| (kind.list_label(), LIST));
    types(report, root, &lists.chain([(PROPERTIES, Value::Struct(Struct::default()))]).collect::<Types>());
    if let Some(properties) = root.get(PROPERTIES).and_then(Value::as_struct) {
        report.within(PROPERTIES, |report| types(report, properties, &AreaProperties::<()>::usual_types()));
    }
    for &kind in InstanceKind::ALL {
        let floats = kind.position_labels().into_iter().chain(["Bearing", "XOrientation", "YOrientation"]);
        let others = [("Tag", Value::String(Default::default())), ("TemplateResRef", resref())];
        let usual: Types = floats.map(|label| (label, Value::Float(0.0))).chain(others).collect();
        report.each(kind.list_label(), root.list(kind.list_label()), |report, object| {
            types(report, object, &usual);
            place(report, Instance::new(kind, object));
        });
    }
}

fn place(report: &mut Report<'_>, object: Instance<&Struct>) {
    let labels = object.kind().position_labels();
    if let Some(label) = labels[..2].iter().find(|label| object.as_ref().get(label).is_none()) {
        return report.add(NO_POSITION, label, format_args!("it is absent"));
    }
    let size = report.context.are.and_then(|are| Some([are.width()?, are.height()?].map(|tiles| tiles as f32 * TILE)));
    let (Some([x, y, _]), Some([width, height])) = (object.position(), size) else { return };
    let is_inside = |[x, y, _]: [f32; 3]| (0.0..=width).contains(&x) && (0.0..=height).contains(&y);
    if !is_inside([x, y, 0.0]) && !object.outline().into_iter().any(is_inside) {
        let label = labels[usize::from((0.0..=width).contains(&x))];
        report.add(OUTSIDE_AREA, label, format_args!("({x}, {y}) is outside the area of {width} by {height} metres"));
    }
}

pub(super) fn ifo(report: &mut Report<'_>, root: &Struct) {
    required(report, root, &[ENTRY_AREA, AREA_LIST]);
    let floats = ["Mod_Entry_X", "Mod_Entry_Y", "Mod_Entry_Z"].map(|label| (label, Value::Float(0.0)));
    types(report, root, &[&floats[..], &[(ENTRY_AREA, resref()), (AREA_LIST, LIST), ("Mod_HakList", LIST)]].concat());
    report.each(AREA_LIST, root.list(AREA_LIST), |report, entry| {
        required(report, entry, &[AREA_NAME]);
        types(report, entry, &[(AREA_NAME, resref())]);
    });
}

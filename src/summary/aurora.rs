//! An Aurora file at a glance.

use super::{Style, Summary, joined, unless_zero};
use crate::aurora::{Are, Gff, GffString, Gic, Git, InstanceKind, Value};

/// How many fields of a file with no view are shown.
const MOST_FIELDS: usize = 20;

pub(super) fn summarize(gff: &Gff, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Aurora {} (GFF V3.2)", gff.file_type.to_string().trim_end()));
    let text = |text: Option<&GffString>| text.map(|text| style.text(text)).unwrap_or_default();
    if gff.file_type == Are::FILE_TYPE {
        let are = Are(gff);
        summary.row("Name", gff.root.get("Name").map(|name| brief(name, style)).unwrap_or_default());
        summary.row("Tag", text(are.tag()));
        summary.row("ResRef", text(are.resref()));
        summary.row("Tileset", text(are.tileset()));
        if let (Some(width), Some(height)) = (are.width(), are.height()) {
            summary.row("Size", format_args!("{width} by {height} tiles"));
        }
        summary.row("Flags", style.word(are.flags().unwrap_or_default()));
        let chances = [("rain", are.rain_chance()), ("snow", are.snow_chance()), ("lightning", are.lightning_chance())];
        let chances = chances.map(|(name, chance)| (name, chance.unwrap_or(0)));
        summary.row(
            "Weather",
            joined(chances.map(|(name, chance)| unless_zero(chance, format_args!("{name} {chance}%")))),
        );
        summary.row(
            "Scripts",
            joined([are.on_enter(), are.on_exit(), are.on_heartbeat(), are.on_user_defined()].map(text)),
        );
    } else if gff.file_type == Git::FILE_TYPE {
        let git = Git(gff);
        for &kind in InstanceKind::ALL {
            summary.list(&format!("{kind:?}s"), git.instances(kind).map(|instance| text(instance.tag())));
        }
        summary.list("Variables", git.variables().map(|variable| text(variable.name())));
    } else if gff.file_type == Gic::FILE_TYPE {
        for &kind in InstanceKind::ALL {
            summary.list(&format!("{kind:?}s"), Gic(gff).comments(kind).map(|comment| text(comment.text())));
        }
    } else {
        for field in gff.root.fields.iter().take(MOST_FIELDS) {
            summary.row(&field.label.to_string(), brief(&field.value, style));
        }
        let left_out = gff.root.fields.len().saturating_sub(MOST_FIELDS);
        summary.row("", unless_zero(left_out as i64, format_args!("and {left_out} more fields")));
    }
    summary
}

fn brief(value: &Value, style: Style<'_>) -> String {
    match value {
        Value::String(text) | Value::ResRef(text) => style.text(text),
        Value::LocString(text) => text.first(style.encoding).unwrap_or_else(|| style.strref(text.strref)),
        Value::Float(number) => number.to_string(),
        Value::Double(number) => number.to_string(),
        Value::Void(bytes) => format!("{} bytes", bytes.len()),
        Value::Struct(inner) => format!("struct of {}", inner.fields.len()),
        Value::List(elements) => format!("list of {}", elements.len()),
        other => other.as_integer().map_or_else(|| other.type_name().to_owned(), |number| number.to_string()),
    }
}

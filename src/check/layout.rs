//! The rules on how a file is laid out.

use super::report::Report;
use super::rules::{OVERLAP, OVERSTATED_COUNT, STALE_OFFSET, STRAY_BYTES};
use crate::binary::{Irregularity, Layout, Model, Space};

/// An empty range of a shared table may start anywhere: the games themselves leave those stale.
pub(super) fn irregularities<M: Model>(model: &M) -> impl Iterator<Item = (&'static str, Irregularity)> {
    let spaces = M::SPACES.iter().zip(&model.layout().spaces).enumerate();
    spaces.flat_map(|(index, (name, space)): (usize, (&&'static str, &Space))| {
        let counts = move |found: &Irregularity| index == 0 || !matches!(found, Irregularity::StaleOffset { .. });
        space.irregularities().into_iter().filter(counts).map(move |found| (*name, found))
    })
}

/// `key` is what JSON calls the layout.
pub(super) fn check<M: Model>(report: &mut Report<'_>, model: &M, key: &str) {
    let name = |group: u8| Layout::<M>::group_name(group);
    for (space, found) in irregularities(model) {
        let field = format_args!("{key}.{space}");
        match found {
            Irregularity::Overlap { group, other } if group == other => {
                report.add(OVERLAP, field, format_args!("two ranges of `{}` share their place", name(group)));
            }
            Irregularity::Overlap { group, other } => {
                report.add(OVERLAP, field, format_args!("`{}` and `{}` share their place", name(other), name(group)));
            }
            Irregularity::OverstatedCount { group } => {
                report.add(
                    OVERSTATED_COUNT,
                    field,
                    format_args!("a count of `{}` promises more than there is", name(group)),
                );
            }
            Irregularity::StaleOffset { group, start } => {
                report.add(
                    STALE_OFFSET,
                    field,
                    format_args!("the empty section `{}` starts at {start}, past the end", name(group)),
                );
            }
            Irregularity::StrayBytes(size) => {
                report.add(STRAY_BYTES, field, format_args!("{size} bytes belong to nothing"))
            }
        }
    }
}

//! Keeps the links of a world map with their areas through an edit.

use super::Edit;
use crate::WorldMap;

/// An area that is given another resref keeps the links that lead to it, and one that is removed takes them along.
pub(super) fn follow_areas(before: &WorldMap, after: &mut WorldMap, edits: &[Edit]) {
    let is_at = |edit: &Edit, back: usize, key: &str| {
        edit.path.0.iter().nth_back(back).is_some_and(|step| step.to_string().eq_ignore_ascii_case(key))
    };
    if edits.iter().any(|edit| edit.value.is_none() && is_at(edit, 1, "areas")) {
        after.drop_lost_links();
    } else if edits.iter().any(|edit| is_at(edit, 0, "resref") && is_at(edit, 2, "areas")) {
        before.maps.iter().zip(&mut after.maps).for_each(|(old, new)| new.redirect_from(old));
    }
}

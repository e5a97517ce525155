//! Finds room for labels, so that none covers another label or a marker.

use super::scene::Spot;

pub(super) const FONT_SIZE: f64 = 11.0;

/// The side of a square of the grid in which room is tracked, in pixels.
const GRAIN: f64 = 2.0;

/// Which parts of the picture are taken.
pub(super) struct Room {
    columns: usize,
    rows: usize,
    taken: Vec<bool>,
}

/// A generous guess, since the viewer chooses the font.
pub(super) fn text_width(text: &str) -> f64 {
    let width = |character: char| match character {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | '\'' | ' ' => 0.34,
        'm' | 'w' | 'M' | 'W' | '\u{2000}'.. => 1.0,
        capital if capital.is_uppercase() => 0.74,
        _ => 0.62,
    };
    text.chars().map(width).sum::<f64>() * FONT_SIZE
}

impl Room {
    pub(super) fn new([width, height]: Spot) -> Self {
        let (columns, rows) = ((width / GRAIN) as usize, (height / GRAIN) as usize);
        Self { columns, rows, taken: vec![false; columns * rows] }
    }

    /// The squares that a box touches, unless it leaves the picture.
    fn squares(&self, [left, top]: Spot, [width, height]: Spot) -> Option<impl Iterator<Item = usize> + use<>> {
        let (right, bottom) = (((left + width) / GRAIN).ceil() as usize, ((top + height) / GRAIN).ceil() as usize);
        let (columns, across) = (self.columns, (left / GRAIN) as usize..right);
        let is_inside = left >= 0.0 && top >= 0.0 && right <= self.columns && bottom <= self.rows;
        is_inside.then(|| {
            ((top / GRAIN) as usize..bottom)
                .flat_map(move |row| across.clone().map(move |column| row * columns + column))
        })
    }

    pub(super) fn take(&mut self, corner: Spot, size: Spot) {
        self.squares(corner, size).into_iter().flatten().for_each(|square| self.taken[square] = true);
    }

    /// The start of the baseline for `text` next to `anchor`, if there is room on any side.
    pub(super) fn place(&mut self, [x, y]: Spot, text: &str) -> Option<Spot> {
        const GAP: f64 = 8.0;
        let size @ [width, height] = [text_width(text), FONT_SIZE + 1.0];
        let (right, left, centre) = (x + GAP, x - GAP - width, x - width / 2.0);
        let (level, above, below) = (y - height / 2.0, y - GAP - height, y + GAP);
        let corners = [
            [right, level],
            [left, level],
            [centre, above],
            [centre, below],
            [x, above],
            [x, below],
            [x - width, above],
            [x - width, below],
        ];
        let is_free = |corner: &Spot| {
            self.squares(*corner, size).is_some_and(|mut squares| !squares.any(|square| self.taken[square]))
        };
        let corner = corners.into_iter().find(is_free)?;
        self.take(corner, size);
        Some([corner[0], corner[1] + FONT_SIZE - 1.5])
    }
}

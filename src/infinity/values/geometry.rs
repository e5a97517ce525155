//! Places and directions in an area.

use crate::binary::{coded, stored_as};

/// A place in an area, in pixels from its top left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Point {
    /// Grows to the right.
    pub x: i16,
    /// Grows downwards.
    pub y: i16,
}

/// A box in an area, in pixels. All four edges are inside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The least x.
    pub left: i16,
    /// The least y.
    pub top: i16,
    /// The greatest x.
    pub right: i16,
    /// The greatest y.
    pub bottom: i16,
}

impl Point {
    /// The place `x` pixels to the right of the corner, and `y` below it.
    pub const fn new(x: i16, y: i16) -> Self {
        Self { x, y }
    }
}

impl From<(i16, i16)> for Point {
    fn from((x, y): (i16, i16)) -> Self {
        Self { x, y }
    }
}

impl Rect {
    /// The box with those edges.
    pub const fn new(left: i16, top: i16, right: i16, bottom: i16) -> Self {
        Self { left, top, right, bottom }
    }

    /// Its corners, clockwise from the top left: the outline of a plain region, door or container.
    pub fn outline(&self) -> Vec<Point> {
        let &Self { left, top, right, bottom } = self;
        [(left, top), (right, top), (right, bottom), (left, bottom)].map(Point::from).into()
    }

    /// The smallest box that holds all the points, or `None` if there are none.
    pub fn around(points: &[Point]) -> Option<Self> {
        let boxes = points.iter().map(|&Point { x, y }| Self { left: x, top: y, right: x, bottom: y });
        boxes.reduce(|a, b| Self {
            left: a.left.min(b.left),
            top: a.top.min(b.top),
            right: a.right.max(b.right),
            bottom: a.bottom.max(b.bottom),
        })
    }

    /// The middle of the lower edge, where one stands before a thing.
    pub(crate) fn foot(&self) -> Point {
        Point { x: self.left.midpoint(self.right), y: self.bottom }
    }

    /// Whether the point is inside the box or on its edge.
    pub fn contains(&self, point: Point) -> bool {
        (self.left..=self.right).contains(&point.x) && (self.top..=self.bottom).contains(&point.y)
    }
}

stored_as!(impl Point as [i16; 2], |[x, y]| Point { x, y }, |point| [point.x, point.y]);
stored_as!(
    impl Rect as [i16; 4],
    |[left, top, right, bottom]| Rect { left, top, right, bottom },
    |rect| [rect.left, rect.top, rect.right, rect.bottom]
);

crate::tree::object!(Point { x, y });
crate::tree::object!(Rect { left, top, right, bottom });
crate::tree::serialize!(impl Point);
crate::tree::serialize!(impl Rect);

coded! {
    /// The way that a creature faces, in sixteenths of a turn clockwise from south.
    pub struct Orientation(u16) {
        SOUTH = 0,
        SOUTH_SOUTH_WEST = 1,
        SOUTH_WEST = 2,
        WEST_SOUTH_WEST = 3,
        WEST = 4,
        WEST_NORTH_WEST = 5,
        NORTH_WEST = 6,
        NORTH_NORTH_WEST = 7,
        NORTH = 8,
        NORTH_NORTH_EAST = 9,
        NORTH_EAST = 10,
        EAST_NORTH_EAST = 11,
        EAST = 12,
        EAST_SOUTH_EAST = 13,
        SOUTH_EAST = 14,
        SOUTH_SOUTH_EAST = 15,
    }
}

//! What is to be drawn, in the area's own units, with y growing downwards.

pub(super) type Spot = [f64; 2];

/// One kind of object: an entry of the legend.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Layer {
    pub(super) name: &'static str,
    /// Of middling lightness, so that it shows on both backgrounds.
    pub(super) color: &'static str,
    /// Kinds also differ in shape, for those who cannot tell the colours apart.
    pub(super) marker: Marker,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Marker {
    Dot,
    Square,
    Diamond,
    Triangle,
    Cross,
    Ring,
    /// The kind is drawn by its outline.
    Patch,
}

impl Layer {
    pub(super) const fn new(name: &'static str, color: &'static str, marker: Marker) -> Self {
        Self { name, color, marker }
    }
}

pub(super) struct Object {
    pub(super) layer: Layer,
    pub(super) label: String,
    /// What follows the label, however short that gets.
    pub(super) suffix: String,
    /// What the tooltip adds to the kind and the label.
    pub(super) detail: String,
    pub(super) position: Spot,
    /// With three points or more, it is drawn in place of the marker.
    pub(super) outline: Vec<Spot>,
    /// How far it is heard.
    pub(super) radius: Option<f64>,
}

impl Object {
    pub(super) fn at(layer: Layer, label: String, position: Spot, detail: String) -> Self {
        Self { layer, label, suffix: String::new(), detail, position, outline: Vec::new(), radius: None }
    }

    /// Gives it a shape, whose middle is then where its label points.
    pub(super) fn shaped(mut self, outline: Vec<Spot>) -> Self {
        if let Some([least, most]) = extent(outline.iter().copied()) {
            self.position = [0, 1].map(|axis| least[axis].midpoint(most[axis]));
        }
        Self { outline, ..self }
    }

    pub(super) fn spots(&self) -> impl Iterator<Item = Spot> {
        self.outline.iter().copied().chain([self.position])
    }
}

pub(super) struct Cell {
    pub(super) corners: [Spot; 2],
    pub(super) height: i32,
    pub(super) tooltip: String,
}

/// A picture of the whole area, from its origin on.
pub(super) struct Backdrop {
    pub(super) size: Spot,
    /// As a `data:` URL.
    pub(super) image: String,
    /// Boxes over what is not explored.
    pub(super) unseen: Vec<[Spot; 2]>,
}

pub(super) struct Scene {
    pub(super) title: String,
    pub(super) unit: &'static str,
    /// The least that the picture spans, so that a few objects are not blown up.
    pub(super) least_span: f64,
    pub(super) is_north_up: bool,
    pub(super) cells: Vec<Cell>,
    pub(super) backdrop: Option<Backdrop>,
    /// From the first to be labelled to the last.
    pub(super) objects: Vec<Object>,
}

/// The least and the greatest corner of the box around some spots.
pub(super) fn extent(spots: impl Iterator<Item = Spot>) -> Option<[Spot; 2]> {
    spots.map(|spot| [spot, spot]).reduce(|[least, most], [spot, _]| {
        [[least[0].min(spot[0]), least[1].min(spot[1])], [most[0].max(spot[0]), most[1].max(spot[1])]]
    })
}

//! Writes a scene as SVG.

use std::collections::HashMap;
use std::fmt::{self, Write};

use super::labels::{Room, text_width};
use super::scene::{Backdrop, Layer, Marker, Object, Scene, Spot, extent};
use crate::text::{printable, shortened};

/// The width of the picture, and the most that the area takes of its height, in pixels.
const SIDE: f64 = 1000.0;
const MARGIN: f64 = 44.0;
const HEADING: f64 = 40.0;
const LEGEND_LINE: f64 = 22.0;
const MARKER_RADIUS: f64 = 4.5;
/// An outline whose box covers fewer pixels than this would hardly show, so it gets a marker.
const SMALLEST_SHAPE: f64 = 25.0;
const LONGEST_LABEL: usize = 24;
/// Past this many objects of one name, the rest keep only their tooltips.
const MOST_REPEATS: usize = 3;

/// The attributes give the light theme, so that a viewer without style sheets draws it too.
const DARK_THEME: &str = "@media (prefers-color-scheme:dark){\
    .paper{fill:#161b22}.ink{fill:#e6edf3}.halo{stroke:#161b22}.rule{stroke:#8b949e}}";
const PAPER: &str = r##"class="paper" fill="#fbfaf7""##;
const HALO: &str = r##"class="halo" stroke="#fbfaf7""##;
const INK: &str = r##"class="ink" fill="#1f2328""##;
const RULE: &str = r##"class="rule" stroke="#6e7781" fill="none""##;

/// Text from a file, as XML text.
struct Escaped<'a>(&'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        printable(self.0).chars().try_for_each(|character| match character {
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '&' => f.write_str("&amp;"),
            '"' => f.write_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => f.write_char(char::REPLACEMENT_CHARACTER),
            plain => f.write_char(plain),
        })
    }
}

struct Canvas {
    svg: String,
    /// Where the area's origin lands, and the pixels to one of its units.
    origin: Spot,
    scale: f64,
    /// The size of the part that holds the area.
    size: Spot,
}

pub(super) fn draw(mut scene: Scene) -> String {
    // Real files hold NaN, and objects that were thrown far out of their area.
    scene.objects.retain(|object| object.spots().flatten().all(|coordinate| coordinate.abs() < 1e6));
    let painted = scene.backdrop.as_ref().map(|backdrop| [[0.0; 2], backdrop.size]);
    let grid = painted.or_else(|| extent(scene.cells.iter().flat_map(|cell| cell.corners)));
    let [least, most] = grid.or_else(|| extent(scene.objects.iter().flat_map(Object::spots))).unwrap_or_default();
    let span = [0, 1].map(|axis| (most[axis] - least[axis]).max(scene.least_span));
    let scale = (SIDE - 2.0 * MARGIN) / span[0].max(span[1]);
    let size = [SIDE, (span[1] * scale + 2.0 * MARGIN).round()];
    let origin = [0, 1].map(|axis| size[axis] / 2.0 - least[axis].midpoint(most[axis]) * scale);

    let mut canvas = Canvas { svg: String::new(), origin, scale, size };
    // Writing to a `String` cannot fail.
    let _ = canvas.picture(&scene);
    canvas.svg
}

impl Canvas {
    fn project(&self, spot: Spot) -> Spot {
        [0, 1].map(|axis| self.origin[axis] + spot[axis] * self.scale)
    }

    fn picture(&mut self, scene: &Scene) -> fmt::Result {
        let legend = legend(scene);
        let [width, map_height] = self.size;
        let height = HEADING + map_height + legend.last().map_or(0.0, |(_, _, [_, y])| *y) + LEGEND_LINE;
        let title = Escaped(if scene.title.is_empty() { "Area" } else { &scene.title });
        writeln!(
            self.svg,
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}" font-family="system-ui,sans-serif" font-size="11" role="img" aria-label="Map of {title}">
<style>{DARK_THEME}</style>
<rect {PAPER} width="{width}" height="{height}" rx="6"/>
<text {INK} x="16" y="26" font-size="16" font-weight="600">{title}</text>"#
        )?;
        self.scale_bar(scene)?;

        // A nested picture clips what reaches beyond it, such as the radius of a sound.
        writeln!(self.svg, r#"<svg y="{HEADING}" width="{width}" height="{map_height}">"#)?;
        scene.backdrop.iter().try_for_each(|backdrop| self.backdrop(backdrop))?;
        self.cells(scene)?;
        self.objects(scene)?;
        self.labels(scene)?;
        writeln!(self.svg, "</svg>")?;
        writeln!(
            self.svg,
            r#"<path {RULE} stroke-opacity=".4" d="M0 {HEADING}h{width}M0 {}h{width}"/>"#,
            HEADING + map_height
        )?;

        for (layer, text, [x, y]) in legend {
            let y = HEADING + map_height + y;
            if let Some(layer) = layer {
                self.marker(layer, [x + 6.0, y], "")?;
            }
            writeln!(self.svg, r#"<text {INK} x="{:.0}" y="{:.0}">{text}</text>"#, x + 17.0, y + 4.0)?;
        }
        writeln!(self.svg, "</svg>")
    }

    fn scale_bar(&mut self, scene: &Scene) -> fmt::Result {
        let most = 150.0 / self.scale;
        let power = 10_f64.powf(most.log10().floor());
        let units = [5.0, 2.0].into_iter().map(|step| step * power).find(|&units| units <= most).unwrap_or(power);
        let (length, right) = (units * self.scale, SIDE - if scene.is_north_up { 56.0 } else { 16.0 });
        writeln!(self.svg, r#"<path {RULE} stroke-width="1.5" d="M{right} 17v7h-{length:.1}v-7"/>"#)?;
        writeln!(
            self.svg,
            r#"<text {INK} x="{:.1}" y="25" text-anchor="end">{units} {}</text>"#,
            right - length - 8.0,
            scene.unit
        )?;
        if scene.is_north_up {
            writeln!(
                self.svg,
                r#"<text {INK} x="{}" y="25" text-anchor="end" font-size="13">N ↑</text>"#,
                SIDE - 16.0
            )?;
        }
        Ok(())
    }

    fn backdrop(&mut self, Backdrop { size: [width, height], image, unseen }: &Backdrop) -> fmt::Result {
        let ([x, y], scale) = (self.origin, self.scale);
        writeln!(
            self.svg,
            r#"<svg x="{x:.2}" y="{y:.2}" width="{:.2}" height="{:.2}" viewBox="0 0 {width} {height}">
<image width="{width}" height="{height}" href="{image}"/>"#,
            width * scale,
            height * scale
        )?;
        if !unseen.is_empty() {
            write!(self.svg, r#"<path fill-opacity=".62" d=""#)?;
            for [[left, top], [right, bottom]] in unseen {
                write!(self.svg, "M{left} {top}H{right}V{bottom}H{left}z")?;
            }
            writeln!(self.svg, r#""><title>Not explored</title></path>"#)?;
        }
        writeln!(self.svg, "</svg>")
    }

    fn cells(&mut self, scene: &Scene) -> fmt::Result {
        let highest = scene.cells.iter().map(|cell| cell.height).max().unwrap_or(0).max(2);
        for cell in &scene.cells {
            let [[x, y], [right, _]] = cell.corners.map(|corner| self.project(corner));
            let (side, shade) = (right - x, 0.04 + 0.36 * f64::from(cell.height.max(0)) / f64::from(highest));
            writeln!(
                self.svg,
                r##"<rect x="{x:.1}" y="{y:.1}" width="{side:.1}" height="{side:.1}" fill="#7d8a70" fill-opacity="{shade:.2}" stroke="#8b949e" stroke-opacity=".35"><title>{}</title></rect>"##,
                cell.tooltip
            )?;
            if cell.height != 0 {
                let (x, y) = (x + 3.0, y + 11.0);
                writeln!(
                    self.svg,
                    r#"<text {INK} x="{x:.1}" y="{y:.1}" font-size="9" opacity=".55">{:+}</text>"#,
                    cell.height
                )?;
            }
        }
        Ok(())
    }

    /// Radii first, then outlines from the largest down, then markers: each stays within the mouse's reach.
    fn objects(&mut self, scene: &Scene) -> fmt::Result {
        for object in &scene.objects {
            if let Some(radius) = object.radius.filter(|radius| (0.0..1e6).contains(radius)) {
                let ([x, y], color, radius) = (self.project(object.position), object.layer.color, radius * self.scale);
                writeln!(
                    self.svg,
                    r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="none" stroke="{color}" stroke-opacity=".45" stroke-dasharray="3 4"/>"#
                )?;
            }
        }
        let size = |object: &Object| {
            extent(object.spots()).map_or(0.0, |[least, most]| (most[0] - least[0]) * (most[1] - least[1]))
        };
        let (mut shaped, marked): (Vec<&Object>, Vec<&Object>) = scene
            .objects
            .iter()
            .partition(|object| object.outline.len() >= 3 && size(object) * self.scale * self.scale >= SMALLEST_SHAPE);
        shaped.sort_by_cached_key(|object| std::cmp::Reverse(size(object) as u64));
        for object in shaped {
            let corners: Vec<String> =
                object.outline.iter().map(|&spot| self.project(spot)).map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
            let (corners, color, tooltip) = (corners.join(" "), object.layer.color, tooltip(object));
            writeln!(
                self.svg,
                r#"<polygon points="{corners}" fill="{color}" fill-opacity=".25" stroke="{color}" stroke-width="1.3" stroke-linejoin="round">{tooltip}</polygon>"#
            )?;
        }
        marked
            .into_iter()
            .rev()
            .try_for_each(|object| self.marker(object.layer, self.project(object.position), &tooltip(object)))
    }

    fn marker(&mut self, layer: Layer, [x, y]: Spot, tooltip: &str) -> fmt::Result {
        let path = match layer.marker {
            Marker::Dot | Marker::Ring => "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
            Marker::Square => "m-3.5-3.5h7v7h-7z",
            Marker::Patch => "m-5-4h10v8h-10z",
            Marker::Diamond => "m0-5l5 5-5 5-5-5z",
            Marker::Triangle => "m0-5.5l5.5 9.5h-11z",
            Marker::Cross => "m-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z",
        };
        let color = layer.color;
        write!(self.svg, r#"<path d="M{x:.1} {y:.1}{path}" fill="{color}" "#)?;
        if matches!(layer.marker, Marker::Ring | Marker::Patch) {
            writeln!(self.svg, r#"fill-opacity=".25" stroke="{color}" stroke-width="1.3">{tooltip}</path>"#)
        } else {
            writeln!(self.svg, r#"{HALO} stroke-width=".8">{tooltip}</path>"#)
        }
    }

    fn labels(&mut self, scene: &Scene) -> fmt::Result {
        let mut room = Room::new(self.size);
        for object in &scene.objects {
            room.take(
                self.project(object.position).map(|coordinate| coordinate - MARKER_RADIUS),
                [2.0 * MARKER_RADIUS; 2],
            );
        }
        let mut repeats: HashMap<(&str, &str), usize> = HashMap::new();
        // A painting is the same in both themes.
        let [halo, ink] = if scene.backdrop.is_some() { [r#"stroke="black""#, r#"fill="white""#] } else { [HALO, INK] };
        writeln!(
            self.svg,
            r#"<g {halo} stroke-width="3" stroke-linejoin="round" paint-order="stroke" pointer-events="none">"#
        )?;
        for object in scene.objects.iter().filter(|object| !object.label.trim().is_empty() || !object.suffix.is_empty())
        {
            let text = shortened(&printable(&object.label), LONGEST_LABEL) + &object.suffix;
            let shown = repeats.entry((&object.label, &object.suffix)).or_default();
            if let Some([x, y]) =
                (*shown < MOST_REPEATS).then(|| room.place(self.project(object.position), &text)).flatten()
            {
                *shown += 1;
                writeln!(self.svg, r#"<text {ink} x="{x:.1}" y="{y:.1}">{}</text>"#, Escaped(&text))?;
            }
        }
        writeln!(self.svg, "</g>")
    }
}

fn tooltip(object: &Object) -> String {
    let lines = object.detail.lines().filter(|line| !line.is_empty()).map(|line| format!("\n{}", Escaped(line)));
    format!("<title>{}: {}{}</title>", object.layer.name, Escaped(&object.label), lines.collect::<String>())
}

/// Each kind that is there with its count, and where it goes below the area.
fn legend(scene: &Scene) -> Vec<(Option<Layer>, String, Spot)> {
    let mut counts: Vec<(Layer, usize)> = Vec::new();
    for object in &scene.objects {
        match counts.iter_mut().find(|(layer, _)| *layer == object.layer) {
            Some((_, count)) => *count += 1,
            None => counts.push((object.layer, 1)),
        }
    }
    let heights = scene.cells.iter().any(|cell| cell.height != 0).then(|| (None, "+1: a raised tile".to_owned()));
    let shade =
        scene.backdrop.iter().filter(|it| !it.unseen.is_empty()).map(|_| (None, "In shade: not explored".to_owned()));
    let entries = counts.into_iter().map(|(layer, count)| (Some(layer), format!("{} ({count})", layer.name)));
    let mut next = [16.0, LEGEND_LINE];
    let place = |(layer, text): (Option<Layer>, String)| {
        let width = text_width(&text) + 34.0;
        let spot = if next[0] + width > SIDE { [16.0, next[1] + LEGEND_LINE] } else { next };
        next = [spot[0] + width, spot[1]];
        (layer, text, spot)
    };
    entries.chain(heights).chain(shade).map(place).collect()
}

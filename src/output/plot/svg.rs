//! Figures as SVG. It has no ids and no style sheet, so that many can stand in one page.

use polysol_core::plane::Place;

use super::{Figure, Ink, Layer, Marker, Shape, stairs};
use crate::language::text::joined;

/// The most pixels of the drawing.
const WIDTH: f64 = 600.0;
const HEIGHT: f64 = 400.0;

/// The most pixels between the points of a lattice.
const LATTICE_STEP: f64 = 44.0;

const TOP: f64 = 32.0;
const LINE: f64 = 21.0;

/// A generous width for one character.
const CHARACTER: f64 = 8.0;

/// Okabe and Ito's colours, which the colour-blind can tell apart.
const COLOURS: [&str; 6] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9",
];

/// With more marks than this in a layer, they are small and go without their notes.
const CROWD: usize = 60;

fn colour(ink: Ink) -> &'static str {
    match ink {
        Ink::Plain => "#1a1a1a",
        Ink::Faint => "#8c8c8c",
        Ink::Colour(index) => COLOURS[index % COLOURS.len()],
    }
}

fn escaped(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// A label with raised exponents, true minus signs, and no `*`.
fn typeset(label: &str) -> String {
    let (mut text, mut is_raised) = (String::new(), false);
    for c in label.chars() {
        is_raised = c == '^' || (is_raised && c.is_ascii_digit());
        match c {
            '^' => {}
            '*' => text.push('\u{2009}'),
            '-' => text.push('−'),
            _ if is_raised => text.extend("⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(c as usize - '0' as usize)),
            _ => text.push(c),
        }
    }
    escaped(&text)
}

fn text([x, y]: [f64; 2], anchor: &str, label: &str) -> String {
    format!(
        r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{}</text>"#,
        typeset(label)
    )
}

fn points(pixels: impl IntoIterator<Item = [f64; 2]>) -> String {
    joined(
        pixels.into_iter().map(|[x, y]| format!("{x:.2},{y:.2}")),
        " ",
    )
}

fn line(pixels: impl IntoIterator<Item = [f64; 2]>, colour: &str, width: f64) -> String {
    format!(
        r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="{width}"/>"#,
        points(pixels)
    )
}

fn shade(pixels: impl IntoIterator<Item = [f64; 2]>, colour: &str) -> String {
    format!(
        r#"<polygon points="{}" fill="{colour}" fill-opacity="0.18"/>"#,
        points(pixels)
    )
}

fn marker(kind: Marker, [x, y]: [f64; 2], radius: f64, colour: &str) -> String {
    let style = format!(
        r#"fill="{colour}" stroke="white" stroke-width="{:.1}""#,
        radius / 5.0
    );
    let corners: &[[f64; 2]] = match kind {
        Marker::Disc => {
            return format!(r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius}" {style}/>"#);
        }
        Marker::Square => &[[-0.7, -0.7], [0.7, -0.7], [0.7, 0.7], [-0.7, 0.7]],
        Marker::Diamond => &[[0.0, -1.3], [1.3, 0.0], [0.0, 1.3], [-1.3, 0.0]],
        Marker::Triangle => &[[0.0, -1.3], [1.2, 0.8], [-1.2, 0.8]],
    };
    let corners = corners
        .iter()
        .map(|[i, j]| [x + i * radius, y + j * radius]);
    format!(r#"<polygon points="{}" {style}/>"#, points(corners))
}

/// The rectangle of the drawing.
struct Frame {
    left: f64,
    width: f64,
    height: f64,
}

impl Frame {
    fn pixel(&self, [x, y]: Place) -> [f64; 2] {
        [
            self.left + x.clamp(0.0, 1.0) * self.width,
            TOP + (1.0 - y.clamp(0.0, 1.0)) * self.height,
        ]
    }

    fn beside(&self, place: Place, [right, down]: [f64; 2]) -> [f64; 2] {
        let [x, y] = self.pixel(place);
        [x + right, y + down]
    }

    fn line(&self, places: &[Place], colour: &str, width: f64) -> String {
        line(places.iter().map(|&place| self.pixel(place)), colour, width)
    }

    /// The line across the drawing on which the coordinate along `axis` is `at`.
    fn rule(&self, axis: usize, at: f64, colour: &str) -> String {
        let ends = [0.0, 1.0].map(|end| if axis == 0 { [at, end] } else { [end, at] });
        self.line(&ends, colour, 1.0)
    }

    fn layer(&self, layer: &Layer, parts: &mut Vec<String>) {
        let colour = colour(layer.ink);
        match &layer.shape {
            Shape::Curve { paths, dots } => {
                parts.extend(paths.iter().map(|path| self.line(path, colour, 2.0)));
                parts.extend(
                    dots.iter()
                        .map(|&dot| marker(Marker::Disc, self.pixel(dot), 3.5, colour)),
                );
            }
            Shape::Quadrants(corners) => {
                let border = stairs(corners);
                parts.push(shade(
                    border
                        .iter()
                        .chain([&[1.0, 1.0]])
                        .map(|&place| self.pixel(place)),
                    colour,
                ));
                parts.push(self.line(&border, colour, 2.0));
            }
            Shape::Marks(kind, marks) => {
                let is_crowded = marks.len() > CROWD;
                for mark in marks {
                    parts.push(marker(
                        *kind,
                        self.pixel(mark.place),
                        if is_crowded { 3.0 } else { 5.0 },
                        colour,
                    ));
                    if !mark.note.is_empty() && !is_crowded {
                        parts.push(text(
                            self.beside(mark.place, [8.0, -8.0]),
                            "start",
                            &mark.note,
                        ));
                    }
                }
            }
        }
    }
}

/// The sample of a layer in the legend.
fn key(layer: &Layer, [x, y]: [f64; 2]) -> String {
    let colour = colour(layer.ink);
    match layer.shape {
        Shape::Curve { .. } => line([[x - 10.0, y], [x + 10.0, y]], colour, 2.0),
        Shape::Quadrants(_) => shade(
            [[-10.0, -6.0], [10.0, -6.0], [10.0, 6.0], [-10.0, 6.0]].map(|[i, j]| [x + i, y + j]),
            colour,
        ),
        Shape::Marks(kind, _) => marker(kind, [x, y], 5.0, colour),
    }
}

fn room_for<'a>(labels: impl IntoIterator<Item = &'a String>) -> f64 {
    let lengths = labels.into_iter().map(|label| label.chars().count());
    lengths.max().unwrap_or(0) as f64 * CHARACTER
}

impl Figure {
    pub fn svg(&self) -> String {
        let mut height = HEIGHT.min(WIDTH / self.aspect());
        if self.is_lattice {
            let rows = num_traits::ToPrimitive::to_f64(&self.window.length(1));
            height = height.min(LATTICE_STEP * rows.unwrap_or(HEIGHT));
        }
        let heights = self.ticks(
            1,
            (height / if self.is_lattice { 20.0 } else { 45.0 }) as usize,
        );
        let left = 20.0 + room_for(heights.iter().map(|tick| &tick.label));
        let frame = Frame {
            left,
            width: height * self.aspect(),
            height,
        };

        let mut parts = Vec::new();
        for tick in self.spaced_ticks((frame.width / CHARACTER) as usize) {
            parts.push(frame.rule(0, tick.at, "#e8e8e8"));
            parts.push(text(
                frame.beside([tick.at, 0.0], [0.0, 18.0]),
                "middle",
                &tick.label,
            ));
        }
        for tick in heights {
            parts.push(frame.rule(1, tick.at, "#e8e8e8"));
            parts.push(text(
                frame.beside([0.0, tick.at], [-7.0, 4.5]),
                "end",
                &tick.label,
            ));
        }
        for axis in 0..2 {
            let rules = [0.0, 1.0].into_iter().chain(self.origin(axis));
            parts.extend(rules.map(|at| frame.rule(axis, at, colour(Ink::Faint))));
        }
        parts.push(text(
            frame.beside([1.0, 0.0], [10.0, 4.5]),
            "start",
            &self.axes[0],
        ));
        parts.push(text(
            frame.beside([0.0, 1.0], [0.0, -11.0]),
            "start",
            &self.axes[1],
        ));
        self.layers
            .iter()
            .for_each(|layer| frame.layer(layer, &mut parts));

        let labels = self
            .layers
            .iter()
            .map(|layer| &layer.label)
            .chain(&self.notes);
        let baseline = |row: usize| TOP + height + 46.0 + LINE * row as f64;
        for (row, label) in labels.clone().enumerate() {
            parts.extend(
                self.layers
                    .get(row)
                    .map(|layer| key(layer, [left + 10.0, baseline(row) - 4.5])),
            );
            parts.push(text([left + 28.0, baseline(row)], "start", label));
        }
        let right =
            (frame.width + 24.0 + room_for(&self.axes[..1])).max(36.0 + room_for(labels.clone()));
        let (width, height) = (
            (left + right).ceil(),
            (baseline(labels.clone().count()) - 6.0).ceil(),
        );
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             role=\"img\" font-family=\"sans-serif\" font-size=\"13\" fill=\"{}\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
             <title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"white\"/>\n{}\n</svg>\n",
            colour(Ink::Plain),
            escaped(&joined(labels, "; ")),
            parts.join("\n")
        )
    }
}

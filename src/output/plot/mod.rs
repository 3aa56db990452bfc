//! Pictures. `zeros` and `staircase` compose a [`Figure`], and `terminal` and `svg` draw it.

mod scale;
pub(crate) mod staircase;
mod svg;
mod terminal;
pub(crate) mod zeros;

use num_traits::ToPrimitive;
use polysol_core::plane::{Place, Window};

use crate::language::text;
use crate::language::value::{Poly, PolyRing};

/// A longer polynomial is cut short in a legend.
const LONGEST_LABEL: usize = 56;

pub(crate) struct Figure {
    window: Window,
    /// The names of the horizontal and the vertical axis.
    axes: [String; 2],
    /// Whether only whole numbers have a meaning.
    is_lattice: bool,
    /// The later ones are drawn over the earlier.
    layers: Vec<Layer>,
    /// Lines to follow the legend.
    notes: Vec<String>,
}

struct Layer {
    /// Its line in the legend.
    label: String,
    ink: Ink,
    shape: Shape,
}

enum Shape {
    Curve {
        paths: Vec<Vec<Place>>,
        dots: Vec<Place>,
    },
    /// What lies above and to the right of any of these corners, which go from left to right.
    Quadrants(Vec<Place>),
    Marks(Marker, Vec<Mark>),
}

#[derive(Clone, Copy, PartialEq)]
enum Ink {
    /// The colour of text.
    Plain,
    Faint,
    /// One of a few colours, which come round again.
    Colour(usize),
}

#[derive(Clone, Copy)]
enum Marker {
    Disc,
    Square,
    Diamond,
    Triangle,
}

struct Mark {
    place: Place,
    /// Written beside it where there is room.
    note: String,
}

impl Figure {
    /// The width over the height: that of the window, so that a circle is round, unless it is extreme.
    fn aspect(&self) -> f64 {
        let natural = (self.window.length(0) / self.window.length(1)).to_f64();
        natural
            .filter(|ratio| (0.4..=3.5).contains(ratio))
            .unwrap_or(1.5)
    }

    /// Where the coordinate along this axis is 0, if that is in the picture.
    fn origin(&self, axis: usize) -> Option<f64> {
        let part = (-&self.window.range(axis)[0] / self.window.length(axis)).to_f64();
        part.filter(|part| (0.001..0.999).contains(part) && !self.is_lattice)
    }
}

/// The border of [`Shape::Quadrants`], from the top of the picture to its right side.
fn stairs(corners: &[Place]) -> Vec<Place> {
    let (mut path, mut height) = (Vec::new(), 1.0);
    for &[x, y] in corners {
        path.extend([[x, height], [x, y]]);
        height = y;
    }
    path.push([1.0, height]);
    path
}

fn label(ring: &PolyRing, f: &Poly) -> String {
    let mut text = String::new();
    text::write_poly(&mut text, ring, f, false);
    match text.char_indices().nth(LONGEST_LABEL) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text,
    }
}

/// Such as "no roots", "1 root" or "2 roots".
fn counted(count: impl ToString, noun: &str) -> String {
    match count.to_string().as_str() {
        "0" => format!("no {noun}s"),
        "1" => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    }
}

/// The variables that occur in the polynomials.
fn occurring(ring: &PolyRing, polys: &[Poly]) -> Vec<usize> {
    let occurs = |&variable: &usize| polys.iter().any(|f| f.degree_in(variable) > 0);
    (0..ring.variable_count()).filter(occurs).collect()
}

/// The two variables of a picture of these polynomials: those that occur, and else the first.
fn plane_of(ring: &PolyRing, polys: &[Poly]) -> Option<[usize; 2]> {
    let mut variables = occurring(ring, polys);
    let others = (0..ring.variable_count()).filter(|other| !variables.contains(other));
    let others: Vec<_> = others
        .take(2usize.saturating_sub(variables.len()))
        .collect();
    variables.extend(others);
    variables.sort_unstable();
    variables.try_into().ok()
}

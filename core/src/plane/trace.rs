//! A curve as polygons: its crossings with a grid, joined within each cell.

use std::collections::{BTreeMap, BTreeSet};

use super::curve::Component;
use super::grid::Pencil;
use super::{Curve, Place, Window};
use crate::arith::big::Rational;
use crate::runtime::parallel;
use crate::{Context, Result};

/// The cells along each side of the window.
pub(super) const CELLS: i64 = 600;

/// The grid starts these parts of a cell before the window, so that its lines miss the round
/// numbers at which curves have their special points.
const OFFSETS: [(i64, i64); 2] = [(37, 97), (59, 101)];

/// A part of the curve that stays within this many cells of a point is that point.
const SPECK: i64 = 2;

/// A corner is dropped if that moves the polygon by less than this part of a cell.
const STRAIGHTNESS: f64 = 0.05;

type Cell = [i64; 2];

/// What is seen of a curve in a window. Each real point there lies within about 1/200 of the
/// window of a path or a dot.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Trace {
    /// Polygons with their corners on the curve. They may reach a little beyond the window.
    pub paths: Vec<Vec<Place>>,
    /// Isolated points, and ovals too small to be told from one.
    pub dots: Vec<Place>,
}

impl Curve {
    /// The real points in a window.
    pub fn trace(&self, window: &Window, context: &Context) -> Result<Trace> {
        let mut trace = Trace::default();
        for component in &self.components {
            let mesh = Mesh::of(component, window, context)?;
            trace
                .paths
                .extend(mesh.paths().iter().map(|path| straightened(path)));
            for place in component
                .extremes
                .iter()
                .filter_map(|point| window.place(point))
            {
                let is_new = trace
                    .dots
                    .iter()
                    .all(|dot| distance(*dot, place) * CELLS as f64 > SPECK as f64);
                if is_new && mesh.is_speck([0, 1].map(|axis| cell_of(place[axis], axis))) {
                    trace.dots.push(place);
                }
            }
        }
        Ok(trace)
    }
}

fn cell_of(coordinate: f64, axis: usize) -> i64 {
    let (top, bottom) = OFFSETS[axis];
    (coordinate * CELLS as f64 + top as f64 / bottom as f64).floor() as i64
}

fn distance(a: Place, b: Place) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

#[derive(Default)]
struct Mesh {
    crossings: Vec<Place>,
    /// The crossings on the border of each cell.
    cells: BTreeMap<Cell, Vec<usize>>,
}

impl Mesh {
    fn of(component: &Component, window: &Window, context: &Context) -> Result<Self> {
        let mut mesh = Self::default();
        for (axis, (top, bottom)) in OFFSETS.into_iter().enumerate() {
            let pencil = Pencil::new(&component.equation, axis, window);
            let level = |line: i64| [line * bottom - top, CELLS * bottom];
            let crossings = |line| {
                let [top, bottom] = level(line);
                pencil.crossings(&Rational::from_signeds(top, bottom), context)
            };
            let lines = parallel::try_map(0..CELLS + 2, 1, crossings)?;
            for (line, roots) in (0..).zip(lines) {
                let [top, bottom] = level(line);
                for root in roots {
                    mesh.add(axis, line, [top as f64 / bottom as f64, root]);
                }
            }
        }
        Ok(mesh)
    }

    /// Adds a crossing, whose coordinate along `axis` comes first, to the cells on both sides.
    fn add(&mut self, axis: usize, line: i64, place: Place) {
        let row = cell_of(place[1], 1 - axis);
        if !(0..=CELLS).contains(&row) {
            return;
        }
        for cell in [[line - 1, row], [line, row]] {
            let members = self.cells.entry([cell[axis], cell[1 - axis]]).or_default();
            members.push(self.crossings.len());
        }
        self.crossings.push([place[axis], place[1 - axis]]);
    }

    /// For each crossing, the one or two that it is joined to. Any pairing within a cell is right
    /// to the accuracy of the cell. Joining the farthest first lets branches run straight through.
    fn links(&self) -> Vec<Vec<usize>> {
        let mut links = vec![Vec::new(); self.crossings.len()];
        let is_inside = |cell: &Cell| cell.iter().all(|k| (0..=CELLS).contains(k));
        for (_, members) in self.cells.iter().filter(|(cell, _)| is_inside(cell)) {
            let pairs = members
                .iter()
                .flat_map(|&a| members.iter().map(move |&b| [a, b]));
            let mut pairs: Vec<_> = pairs.filter(|[a, b]| a < b).collect();
            let length = |&[a, b]: &[usize; 2]| distance(self.crossings[a], self.crossings[b]);
            pairs.sort_by(|p, q| length(q).total_cmp(&length(p)));
            let mut joined = BTreeSet::new();
            for [a, b] in pairs {
                if !joined.contains(&a) && !joined.contains(&b) {
                    joined.extend([a, b]);
                    links[a].push(b);
                    links[b].push(a);
                }
            }
        }
        links
    }

    /// The open paths from their ends, and then the closed ones.
    fn paths(&self) -> Vec<Vec<Place>> {
        let mut links = self.links();
        let ends: Vec<_> = (0..links.len()).filter(|&k| links[k].len() == 1).collect();
        let mut paths = Vec::new();
        for mut here in ends.into_iter().chain(0..links.len()) {
            let mut path = vec![self.crossings[here]];
            while let Some(next) = links[here].pop() {
                if let Some(back) = links[next].iter().position(|&other| other == here) {
                    links[next].swap_remove(back);
                }
                path.push(self.crossings[next]);
                here = next;
            }
            paths.extend((path.len() > 1).then_some(path));
        }
        paths
    }

    /// Whether the curve fails to lead away from this cell.
    fn is_speck(&self, start: Cell) -> bool {
        let (mut seen, mut pending) = (BTreeSet::from([start]), vec![start]);
        while let Some(cell @ [i, j]) = pending.pop() {
            if (0..2).any(|axis| (cell[axis] - start[axis]).abs() > SPECK) {
                return false;
            }
            let neighbours = [[i - 1, j], [i + 1, j], [i, j - 1], [i, j + 1]].into_iter();
            pending.extend(
                neighbours.filter(|next| self.cells.contains_key(next) && seen.insert(*next)),
            );
        }
        true
    }
}

/// The distance of a point from the segment between two others.
pub(super) fn deviation(point: Place, [a, b]: [Place; 2]) -> f64 {
    let product = |p: Place| (p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1]);
    let along = (product(point) / product(b).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    distance(
        point,
        [0, 1].map(|axis| a[axis] + along * (b[axis] - a[axis])),
    )
}

/// The path without its needless corners, by Douglas and Peucker's method.
fn straightened(path: &[Place]) -> Vec<Place> {
    let (mut kept, mut pending) = (vec![path[0]], vec![path]);
    while let Some(piece) = pending.pop() {
        let ends = [piece[0], piece[piece.len() - 1]];
        let deviations = piece
            .iter()
            .map(|&point| deviation(point, ends))
            .enumerate();
        match deviations.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((at, most)) if most * CELLS as f64 > STRAIGHTNESS => {
                pending.extend([&piece[at..], &piece[..=at]])
            }
            _ => kept.push(ends[1]),
        }
    }
    kept
}

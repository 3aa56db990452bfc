//! Figures in characters. A Braille pattern has 2 by 4 dots, which are about as wide as high.

use colored::{Color, Colorize};
use num_traits::ToPrimitive;
use polysol_core::plane::Place;

use super::staircase::MOST_MARKED;
use super::{Figure, Ink, Marker, Shape, stairs};
use crate::language::text::joined;

/// The most characters of the drawing, which leave room for the labels on a screen of 80 by 30.
const COLUMNS: usize = 66;
const ROWS: usize = 21;

const COLOURS: [Color; 6] = [
    Color::BrightBlue,
    Color::Red,
    Color::Green,
    Color::Magenta,
    Color::Yellow,
    Color::Cyan,
];

const BRAILLE: u32 = 0x2800;
const DOTS: [[u32; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];

const SHADE: char = '░';

struct Canvas {
    /// From the top.
    rows: Vec<Vec<(char, Ink)>>,
    columns: usize,
    /// Whether each point of a lattice has a character of its own.
    is_grid: bool,
}

/// Which of `count` equal parts holds a coordinate.
fn part(coordinate: f64, count: usize) -> usize {
    ((coordinate * count as f64) as usize).min(count - 1)
}

impl Canvas {
    fn new(figure: &Figure) -> Canvas {
        let sides = [0, 1].map(|axis| figure.window.length(axis).to_usize().unwrap_or(usize::MAX));
        let is_grid = figure.is_lattice && sides.iter().all(|&side| side <= MOST_MARKED as usize);
        let (columns, rows) = if is_grid {
            (
                sides[0] * if sides[0] * 3 <= COLUMNS { 3 } else { 2 },
                sides[1],
            )
        } else {
            // Odd numbers give the middle of the window a character.
            let rows = ((COLUMNS as f64 / 2.0 / figure.aspect()) as usize).min(ROWS) | 1;
            ((rows as f64 * 2.0 * figure.aspect()) as usize | 1, rows)
        };
        Canvas {
            rows: vec![vec![(' ', Ink::Plain); columns]; rows],
            columns,
            is_grid,
        }
    }

    fn row(&self, y: f64) -> usize {
        part(1.0 - y, self.rows.len())
    }

    fn column(&self, x: f64) -> usize {
        // With two characters to a step, a lattice point lies on their border.
        part(x - 1e-9, self.columns)
    }

    fn at(&mut self, [x, y]: Place) -> &mut (char, Ink) {
        let (row, column) = (self.row(y), self.column(x));
        &mut self.rows[row][column]
    }

    fn dot(&mut self, [x, y]: Place, ink: Ink) {
        if !(0.0..=1.0).contains(&x) || !(0.0..=1.0).contains(&y) {
            return;
        }
        let (i, j) = (
            part(x, 2 * self.columns),
            part(1.0 - y, 4 * self.rows.len()),
        );
        let cell = &mut self.rows[j / 4][i / 2];
        let pattern = Some(u32::from(cell.0)).filter(|code| code & !0xFF == BRAILLE);
        let pattern = pattern.unwrap_or(BRAILLE) | DOTS[i % 2][j % 4];
        *cell = (char::from_u32(pattern).unwrap_or(cell.0), ink);
    }

    fn path(&mut self, path: &[Place], ink: Ink) {
        let size = [2 * self.columns, 4 * self.rows.len()].map(|dots| dots as f64);
        let mut last_axis = None;
        for pair in path.windows(2) {
            let (a, b) = (
                pair[0].map(|c| c.clamp(0.0, 1.0)),
                pair[1].map(|c| c.clamp(0.0, 1.0)),
            );
            // One dot in each column of a flat line, and in each row of a steep one, keeps it thin.
            let extent = |axis: usize| (b[axis] - a[axis]).abs() * size[axis];
            let axis = usize::from(extent(1) > extent(0));
            if last_axis.replace(axis) != Some(axis) {
                self.dot(a, ink);
            }
            let [from, to] = [a[axis].min(b[axis]), a[axis].max(b[axis])]
                .map(|c| (c * size[axis]).round() as usize);
            for step in from..to {
                let along = ((step as f64 + 0.5) / size[axis] - a[axis]) / (b[axis] - a[axis]);
                self.dot([0, 1].map(|k| a[k] + along * (b[k] - a[k])), ink);
            }
        }
    }

    fn axes(&mut self, figure: &Figure) {
        let column = figure.origin(0).map(|x| self.column(x));
        let row = figure.origin(1).map(|y| self.row(y));
        for (j, cells) in self.rows.iter_mut().enumerate() {
            for (i, cell) in cells.iter_mut().enumerate() {
                match (Some(i) == column, Some(j) == row) {
                    (true, true) => *cell = ('┼', Ink::Faint),
                    (true, false) => *cell = ('│', Ink::Faint),
                    (false, true) => *cell = ('─', Ink::Faint),
                    (false, false) => {}
                }
            }
        }
    }

    fn draw(&mut self, shape: &Shape, ink: Ink) {
        match shape {
            Shape::Curve { paths, .. } => paths.iter().for_each(|path| self.path(path, ink)),
            Shape::Quadrants(corners) => {
                for &[x, y] in corners {
                    let (row, column) = (self.row(y), self.column(x));
                    self.rows[..=row]
                        .iter_mut()
                        .for_each(|cells| cells[column..].fill((SHADE, ink)));
                }
                if !self.is_grid {
                    self.path(&stairs(corners), ink);
                }
            }
            Shape::Marks(marker, marks) => marks
                .iter()
                .for_each(|mark| *self.at(mark.place) = (symbol(*marker), ink)),
        }
    }
}

fn symbol(marker: Marker) -> char {
    match marker {
        Marker::Disc => '●',
        Marker::Square => '■',
        Marker::Diamond => '◆',
        Marker::Triangle => '▲',
    }
}

fn painted(text: String, ink: Ink, colour: bool) -> String {
    match ink {
        Ink::Faint if colour => text.dimmed().to_string(),
        Ink::Colour(index) if colour => text.color(COLOURS[index % COLOURS.len()]).to_string(),
        _ => text,
    }
}

impl Figure {
    fn canvas(&self) -> Canvas {
        let mut canvas = Canvas::new(self);
        canvas.axes(self);
        let is_marks = |layer: &&super::Layer| matches!(layer.shape, Shape::Marks(..));
        let (marks, others): (Vec<_>, Vec<_>) = self.layers.iter().partition(is_marks);
        others
            .iter()
            .for_each(|layer| canvas.draw(&layer.shape, layer.ink));
        // No later curve may hide an isolated point.
        for layer in others {
            if let Shape::Curve { dots, .. } = &layer.shape {
                dots.iter()
                    .for_each(|&dot| *canvas.at(dot) = ('•', layer.ink));
            }
        }
        marks
            .iter()
            .for_each(|layer| canvas.draw(&layer.shape, layer.ink));
        canvas
    }

    /// The drawing in its frame, and the legend.
    pub fn text(&self, colour: bool) -> String {
        let canvas = self.canvas();
        let height = canvas.rows.len();
        let heights = self.ticks(1, if canvas.is_grid { height } else { height / 3 });
        let margin = heights
            .iter()
            .map(|tick| tick.label.len())
            .max()
            .unwrap_or(0)
            + 1;
        let mut lines = vec![format!("{:margin$} {}", "", self.axes[1])];
        for (row, cells) in canvas.rows.iter().enumerate() {
            let tick = heights.iter().find(|tick| canvas.row(tick.at) == row);
            let (label, rule) = tick.map_or(("", '│'), |tick| (&tick.label, '┤'));
            let runs = cells.chunk_by(|a, b| a.1 == b.1);
            let runs =
                runs.map(|run| painted(run.iter().map(|cell| cell.0).collect(), run[0].1, colour));
            lines.push(format!("{label:>margin$} {rule}{}", joined(runs, "")));
        }
        let (mut rule, mut labels) = (vec!['─'; canvas.columns], String::new());
        for tick in self.spaced_ticks(canvas.columns) {
            let column = canvas.column(tick.at);
            rule[column] = '┬';
            let start = (margin + 2 + column).saturating_sub(tick.label.len() / 2);
            labels = format!("{labels:start$}{} ", tick.label);
        }
        lines.extend([
            format!(
                "{:margin$} └{} {}",
                "",
                String::from_iter(rule),
                self.axes[0]
            ),
            labels,
        ]);
        for layer in &self.layers {
            let key = match layer.shape {
                Shape::Curve { .. } => "⠒⠒".to_string(),
                Shape::Quadrants(_) => format!("{SHADE}{SHADE}"),
                Shape::Marks(marker, _) => format!(" {}", symbol(marker)),
            };
            lines.push(format!(
                "  {} {}",
                painted(key, layer.ink, colour),
                layer.label
            ));
        }
        lines.extend(self.notes.iter().map(|note| format!("     {note}")));
        joined(lines.iter().map(|line| line.trim_end()), "\n")
    }
}

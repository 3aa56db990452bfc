//! Figures of zeros: curves and real points in the real plane, or roots in the complex plane.

use std::collections::HashSet;

use num_rational::BigRational;
use num_traits::{Signed, Zero};
use polysol_core::Context;
use polysol_core::ideal::Ideal;
use polysol_core::plane::{Curve, DIGITS, Position, Window};
use polysol_core::solve::{Options, Point, Selection, solve};

use super::scale::decimal;
use super::{Figure, Ink, Layer, Mark, Marker, Shape, counted, label, occurring, plane_of};
use crate::base::error::{Error, Result, bail};
use crate::language::text::joined;
use crate::language::value::{Poly, PolyRing, Solutions};

/// Up to this many points are listed under the legend, to this many digits.
const LISTED: usize = 8;
const LISTED_DIGITS: usize = 5;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Plane {
    Real,
    Complex,
}

/// What is to be drawn.
pub(crate) struct Subject<'a> {
    pub ring: &'a PolyRing,
    pub equations: Vec<Poly>,
    /// The points to mark, if not those of the equations.
    pub solutions: Option<&'a Solutions>,
    pub plane: Option<Plane>,
    pub window: Option<Window>,
}

impl Subject<'_> {
    pub fn figure(mut self, context: &Context) -> Result<Figure> {
        let field = self.ring.field();
        if field.has_parameters() || field.order().is_some() {
            return Err(Error::new("`plot` needs rational or real coefficients")
                .note("declare a ring such as `ring s = 0,(x,y),dp;`, and give any parameters their values"));
        }
        let mut seen = HashSet::new();
        self.equations
            .retain(|f| !f.is_zero() && seen.insert(f.clone()));
        if self.equations.is_empty() && self.solutions.is_none() {
            bail!("every point is a zero of 0: there is nothing to draw");
        }
        let mut variables = occurring(self.ring, &self.equations);
        if variables.is_empty() || self.solutions.is_some() {
            variables = (0..self.ring.variable_count()).collect();
        }
        let is_complex = variables.len() == 1 || (variables.len() > 2 && self.equations.is_empty());
        match self.plane {
            Some(Plane::Complex) => self.roots(&variables, context),
            None if is_complex => self.roots(&variables, context),
            _ => self.curves(context),
        }
    }

    /// The solutions of the equations, with the other variables left out as 0.
    fn solve(
        &self,
        variables: &[usize],
        selection: Selection,
        context: &Context,
    ) -> Result<Solutions> {
        let others = (0..self.ring.variable_count()).filter(|other| !variables.contains(other));
        let equations = self
            .equations
            .iter()
            .cloned()
            .chain(others.map(|other| self.ring.variable(other)));
        let mut options = Options::default();
        (options.digits, options.selection, options.components) =
            (DIGITS, selection, selection == Selection::Real);
        Ok(solve(
            &Ideal::new(self.ring.clone(), equations.collect()),
            &options,
            context,
        )?)
    }

    fn window(&self, curves: &[Curve], points: &[Position], context: &Context) -> Result<Window> {
        match &self.window {
            Some(window) => Ok(window.clone()),
            None => Ok(Window::around(curves, points, context)?),
        }
    }

    fn curves(mut self, context: &Context) -> Result<Figure> {
        let ring = self.ring;
        let is_plane = |_: &_| self.solutions.is_none() || ring.variable_count() == 2;
        let Some(variables) = plane_of(ring, &self.equations).filter(is_plane) else {
            return Err(Error::new("the real plane needs exactly two variables").note(
                "`eliminate` projects onto two, and `plot(I, \"complex\")` shows each coordinate of finitely many solutions",
            ));
        };
        let own = (self.solutions.is_none() && self.equations.len() > 1)
            .then(|| self.solve(&variables, Selection::Real, context))
            .transpose()?;
        let solutions = self.solutions.or(own.as_ref());
        let shared = solutions.iter().flat_map(|found| &found.components);
        let shared: Vec<_> = shared.flat_map(|family| family.equations.clone()).collect();
        if solutions.is_some_and(|found| found.count.is_none()) && shared.is_empty() {
            return Err(Error::new("these solutions hold no equations of curves")
                .note("plot the ideal instead"));
        }
        self.equations.retain(|f| !shared.contains(f));
        let equations = [&self.equations[..], &shared].concat();
        let curves = equations
            .iter()
            .map(|f| Curve::new(ring, f, variables, context));
        let curves = curves.collect::<polysol_core::Result<Vec<_>>>()?;
        let real = solutions
            .iter()
            .flat_map(|found| &found.points)
            .filter(|point| point.is_real);
        let position = |point: &Point| variables.map(|v| point.coordinates[v].parts()[0].clone());
        let (positions, multiplicities): (Vec<_>, Vec<_>) = real
            .map(|point| (position(point), point.multiplicity))
            .unzip();
        let window = self.window(&curves, &positions, context)?;

        let mut layers = Vec::new();
        for (index, (f, curve)) in equations.iter().zip(&curves).enumerate() {
            let (trace, is_shared) = (
                curve.trace(&window, context)?,
                index >= self.equations.len(),
            );
            let remark = match (
                trace.paths.is_empty() && trace.dots.is_empty(),
                &self.window,
            ) {
                (true, None) => ": no real points",
                (true, Some(_)) => ": no real points in this window",
                _ if is_shared => ": all its points are solutions",
                _ => "",
            };
            layers.push(Layer {
                label: format!("{} = 0{remark}", label(ring, f)),
                ink: if is_shared {
                    Ink::Plain
                } else {
                    Ink::Colour(index)
                },
                shape: Shape::Curve {
                    paths: trace.paths,
                    dots: trace.dots,
                },
            });
        }
        let mut notes = Vec::new();
        if let Some(found) = solutions.filter(|_| shared.is_empty() || !positions.is_empty()) {
            let title = real_title(found, positions.len());
            layers.push(marks(
                title,
                (Ink::Plain, Marker::Disc),
                &positions,
                &multiplicities,
                &window,
            ));
            let pair = |at: &Position| {
                format!(
                    "({})",
                    joined(at.iter().map(|c| decimal(c, LISTED_DIGITS)), ", ")
                )
            };
            notes = listing(&positions, &multiplicities, pair);
        }
        let axes = variables.map(|variable| ring.names()[variable].clone());
        Ok(Figure {
            window,
            axes,
            is_lattice: false,
            layers,
            notes,
        })
    }

    fn roots(self, variables: &[usize], context: &Context) -> Result<Figure> {
        let own = self
            .solutions
            .is_none()
            .then(|| self.solve(variables, Selection::All, context))
            .transpose()?;
        let Some(found) = self
            .solutions
            .or(own.as_ref())
            .filter(|found| found.count.is_some())
        else {
            bail!("infinitely many solutions cannot be drawn in the complex plane");
        };
        let values = |&variable: &usize| -> Vec<_> {
            found
                .points
                .iter()
                .map(|point| point.coordinates[variable].parts())
                .collect()
        };
        let values: Vec<_> = variables.iter().map(values).collect();
        let multiplicities: Vec<_> = found
            .points
            .iter()
            .map(|point| point.multiplicity)
            .collect();
        let window = self.window(&[], &values.concat(), context)?;
        let markers = [
            Marker::Disc,
            Marker::Square,
            Marker::Diamond,
            Marker::Triangle,
        ]
        .into_iter()
        .cycle();
        let mut layers = Vec::new();
        for (index, ((&variable, values), marker)) in
            variables.iter().zip(&values).zip(markers).enumerate()
        {
            let title = match (variables.len(), &self.equations[..]) {
                (1, [f]) => format!(
                    "{} of {}",
                    counted(values.len(), "root"),
                    label(self.ring, f)
                ),
                _ => format!(
                    "{} in {}",
                    self.ring.names()[variable],
                    counted(values.len(), "solution")
                ),
            };
            layers.push(marks(
                title,
                (Ink::Colour(index), marker),
                values,
                &multiplicities,
                &window,
            ));
        }
        let notes = match &values[..] {
            [only] => listing(only, &multiplicities, complex),
            _ => Vec::new(),
        };
        Ok(Figure {
            window,
            axes: ["Re", "Im"].map(String::from),
            is_lattice: false,
            layers,
            notes,
        })
    }
}

fn real_title(found: &Solutions, listed: usize) -> String {
    match (&found.count, found.real_count) {
        (None, _) => counted(listed, "isolated real solution"),
        (_, Some(real)) if real > listed => {
            format!("{listed} of {}", counted(real, "real solution"))
        }
        (Some(count), _) if *count > listed.into() => {
            format!(
                "{}, and {} not real",
                counted(listed, "real solution"),
                count - listed
            )
        }
        _ if listed == 0 => counted(0, "solution"),
        _ => counted(listed, "real solution"),
    }
}

fn marks(
    mut label: String,
    (ink, marker): (Ink, Marker),
    positions: &[Position],
    multiplicities: &[u64],
    window: &Window,
) -> Layer {
    let mark = |(position, &multiplicity): (&Position, &u64)| {
        let note = if multiplicity > 1 {
            format!("×{multiplicity}")
        } else {
            String::new()
        };
        Some(Mark {
            place: window.place(position)?,
            note,
        })
    };
    let marks: Vec<_> = positions
        .iter()
        .zip(multiplicities)
        .filter_map(mark)
        .collect();
    if marks.len() < positions.len() {
        label += &format!(" ({} outside the window)", positions.len() - marks.len());
    }
    Layer {
        label,
        ink,
        shape: Shape::Marks(marker, marks),
    }
}

fn listing(
    positions: &[Position],
    multiplicities: &[u64],
    write: impl Fn(&Position) -> String,
) -> Vec<String> {
    let entry = |(position, &multiplicity): (&Position, &u64)| match multiplicity {
        1 => write(position),
        _ => format!("{} ×{multiplicity}", write(position)),
    };
    let few = positions
        .iter()
        .zip(multiplicities)
        .filter(|_| positions.len() <= LISTED);
    let entries: Vec<_> = few.map(entry).collect();
    let rows = entries.chunks(if entries.len() == 4 { 2 } else { 3 });
    rows.map(|row| row.join(",  ")).collect()
}

fn complex([re, im]: &Position) -> String {
    let short = |part: &BigRational| decimal(part, LISTED_DIGITS);
    let size = Some(short(&im.abs()))
        .filter(|size| size != "1")
        .unwrap_or_default();
    match (re.is_zero(), im.is_negative()) {
        _ if im.is_zero() => short(re),
        (true, true) => format!("-{size}i"),
        (true, false) => format!("{size}i"),
        (false, true) => format!("{}-{size}i", short(re)),
        (false, false) => format!("{}+{size}i", short(re)),
    }
}

//! The figure of an ideal's leading monomials, each at its two exponents.

use num_bigint::BigInt;
use num_rational::BigRational;
use polysol_core::Context;
use polysol_core::field::Field;
use polysol_core::plane::Window;
use polysol_core::poly::Monomial;

use super::{Figure, Ink, Layer, Mark, Marker, Shape, counted, label, plane_of};
use crate::base::error::{Error, Result};
use crate::language::text::joined;
use crate::language::value::Ideal;

/// Up to this many exponents along each axis, every standard monomial gets a mark.
pub(super) const MOST_MARKED: u32 = 32;

/// The leading monomials that the legend names.
const NAMED: usize = 6;

pub(crate) fn figure(ideal: &Ideal, context: &Context) -> Result<Figure> {
    let ring = &ideal.ring.algebra;
    let variables = plane_of(ring, ideal.generators()).ok_or_else(|| {
        Error::new("a staircase needs exactly two variables")
            .note("in any number of them, `lead(std(I))` lists its corners and `kbase(I)` what lies under it")
    })?;
    let basis = ideal.basis(context)?;
    let exponents = |monomial: &Monomial| variables.map(|variable| monomial.exponents()[variable]);
    let mut leads: Vec<_> = basis
        .polys()
        .iter()
        .filter_map(|f| f.leading_monomial())
        .collect();
    leads.sort_by_key(|lead| exponents(lead));
    let corners: Vec<_> = leads.iter().map(|lead| exponents(lead)).collect();

    // Two rows beyond the last corner show how the picture goes on.
    let sides = [0, 1].map(|axis| {
        let last = corners.iter().map(|corner| corner[axis]).max().unwrap_or(0);
        (last + (last / 10).max(2) + 1).max(5)
    });
    let range =
        |side: u32| [-1, 2 * i64::from(side) - 1].map(|n| BigRational::new(n.into(), 2.into()));
    let window = Window::new(range(sides[0]), range(sides[1]))?;
    let place = |point: [u32; 2]| {
        [0, 1].map(|axis| (f64::from(point[axis]) + 0.5) / f64::from(sides[axis]))
    };
    let name = |lead: &&Monomial| label(ring, &ring.term((*lead).clone(), ring.field().one()));
    let names: Vec<_> = leads.iter().map(name).collect();

    let is_small = sides.iter().all(|&side| side <= MOST_MARKED);
    let points = (0..sides[0])
        .take_while(|_| is_small)
        .flat_map(|i| (0..sides[1]).map(move |j| [i, j]));
    let standard =
        points.filter(|point| !corners.iter().any(|c| c[0] <= point[0] && c[1] <= point[1]));
    let standard = standard.map(|point| Mark {
        place: place(point),
        note: String::new(),
    });
    let leading = corners.iter().zip(&names).map(|(&corner, name)| Mark {
        place: place(corner),
        note: name.clone(),
    });
    let listed = names
        .iter()
        .take(NAMED)
        .map(String::as_str)
        .chain((names.len() > NAMED).then_some("…"));
    let mut layers = Vec::new();
    if !corners.is_empty() {
        layers.push(Layer {
            label: "the leading ideal".to_string(),
            ink: Ink::Colour(0),
            shape: Shape::Quadrants(corners.iter().copied().map(place).collect()),
        });
        layers.push(Layer {
            label: format!(
                "{}: {}",
                counted(names.len(), "leading monomial"),
                joined(listed, ", ")
            ),
            ink: Ink::Colour(0),
            shape: Shape::Marks(Marker::Square, leading.collect()),
        });
    }
    let count = area(&corners).map_or("infinitely many".to_string(), |count| count.to_string());
    layers.push(Layer {
        label: counted(count, "standard monomial"),
        ink: Ink::Colour(1),
        shape: Shape::Marks(Marker::Disc, standard.collect()),
    });
    let axes = variables.map(|variable| ring.names()[variable].clone());
    Ok(Figure {
        window,
        axes,
        is_lattice: true,
        layers,
        notes: Vec::new(),
    })
}

/// The points under stairs that reach both axes.
fn area(corners: &[[u32; 2]]) -> Option<BigInt> {
    let steps = corners
        .windows(2)
        .map(|pair| BigInt::from(pair[1][0] - pair[0][0]) * pair[0][1]);
    (corners.first()?[0] == 0 && corners.last()?[1] == 0).then(|| steps.sum())
}

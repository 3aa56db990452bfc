//! Back-substitution through the lexicographic basis: Trinks's algorithm, and the shortcut of
//! Gianni and Kalkbrener. All arithmetic is exact, so a coefficient is zero or it is not.

use super::board::Board;
use super::tower::{self, Tower, TowerPoint};
use super::{Options, Solutions};
use crate::algebra::factor::univariate;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::ideal::Ideal;
use crate::triangular::{leading_coefficient, main_variable};
use crate::{Context, Result};

/// The zeros of a zero-dimensional ideal by Trinks's algorithm: each partial solution extends by
/// the roots of the gcd of the basis elements, specialised there.
pub fn trinks<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    substitute_back(ideal, Algorithm::Trinks, options, context, |stage| {
        let mut gcd = UniPoly::zero();
        for element in stage.elements {
            let image = stage.specialized(element)?;
            gcd = univariate::gcd(&stage.point.tower.field, &gcd, &image, stage.context)?;
        }
        Ok(gcd)
    })
}

/// As [`trinks`], without gcds: the least element whose leading coefficient does not vanish at
/// the partial solution specialises to the gcd.
pub fn kalkbrener<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    substitute_back(ideal, Algorithm::Kalkbrener, options, context, |stage| {
        for element in stage.elements {
            if !stage.loses_its_lead(element)? {
                return stage.specialized(element);
            }
        }
        unreachable!("a zero-dimensional basis has a monic element in each variable")
    })
}

/// A partial solution that is about to get its next coordinate.
struct Stage<'a, F: Field> {
    ring: &'a Ring<F>,
    point: &'a TowerPoint,
    variable: usize,
    /// The basis elements whose largest variable that is, in increasing order, with their places.
    elements: &'a [(usize, &'a Poly<F>)],
    board: Option<&'a Board<'a>>,
    context: &'a Context,
}

impl<F: Field> Stage<'_, F> {
    fn specialized(&self, &(element, f): &(usize, &Poly<F>)) -> Result<UniPoly<AnyField>> {
        let image = specialize(self.ring.field(), f, self.point, self.context)?;
        if let Some(board) = self.board {
            let value = board.univariate(&self.point.tower, &image, self.variable);
            board.tell(Event::Specialized { element, value });
        }
        Ok(image)
    }

    fn loses_its_lead(&self, &(element, f): &(usize, &Poly<F>)) -> Result<bool> {
        let coefficient = leading_coefficient(f, self.variable);
        let value = specialize(self.ring.field(), &coefficient, self.point, self.context)?;
        if let Some(board) = self.board {
            board.tell(Event::Leading {
                element,
                coefficient: board.poly(self.ring, &coefficient),
                value: board.univariate(&self.point.tower, &value, self.variable),
            });
        }
        Ok(value.is_zero())
    }
}

/// `equation` gives the polynomial of the next coordinate.
fn substitute_back<F: Field>(
    ideal: &Ideal<F>,
    algorithm: Algorithm,
    options: &Options,
    context: &Context,
    equation: impl Fn(&Stage<F>) -> Result<UniPoly<AnyField>>,
) -> Result<Solutions<F>> {
    super::answer_with(options, context, |context| {
        let (ring, basis) = (ideal.ring(), ideal.finite_lex_basis(context)?);
        context.tell_basis(algorithm, &basis);
        let board = Board::new(ring, algorithm, context)?;
        let start = TowerPoint {
            tower: Tower::new(ring.field()),
            coordinates: Vec::new(),
        };
        let mut points = Vec::from_iter((!basis.staircase().is_unit()).then_some(start));
        for variable in (0..ring.variable_count()).rev() {
            let elements = basis.polys().iter().enumerate();
            let elements: Vec<_> = elements
                .filter(|(_, f)| main_variable(f) == Some(variable))
                .collect();
            for point in std::mem::take(&mut points) {
                if let Some(board) = &board {
                    board.point(&point);
                }
                let polynomial = equation(&Stage {
                    ring,
                    point: &point,
                    variable,
                    elements: &elements,
                    board: board.as_ref(),
                    context,
                })?;
                if let Some(board) = &board {
                    board.roots(&point.tower, &polynomial, variable)?;
                }
                for (tower, root) in point.tower.roots(&polynomial, context)? {
                    let mut coordinates = tower.include_all(&point.tower.field, &point.coordinates);
                    coordinates.insert(0, root);
                    points.push(TowerPoint { tower, coordinates });
                }
            }
        }
        tower::solutions(
            ring,
            &ideal.finite_basis(context)?,
            &points,
            options,
            context,
        )
    })
}

/// `f` at values for the last variables, as a polynomial in the one before them.
fn specialize<F: Field>(
    field: &F,
    f: &Poly<F>,
    point: &TowerPoint,
    context: &Context,
) -> Result<UniPoly<AnyField>> {
    let (tower, base) = (&point.tower, field.to_any());
    let line = Ring::anonymous(tower.field.clone(), MonomialOrder::lex(1));
    let count = f.leading_monomial().map_or(0, |m| m.exponents().len());
    let mut images = vec![line.variable(0); count.saturating_sub(point.coordinates.len())];
    images.extend(point.coordinates.iter().map(|a| line.constant(a.clone())));
    let terms = f.terms().iter();
    let terms = terms.map(|(m, c)| (m.clone(), tower.include(&base, &field.number(c.clone()))));
    let image = line.map(&Poly::from_sorted(terms.collect()), &images, context)?;
    UniRing(&tower.field).densify(&image, 0)
}

//! Back-substitution through the lexicographic basis: Trinks's algorithm, and the shortcut of
//! Gianni and Kalkbrener. All arithmetic is exact, so a coefficient is zero or it is not.

use super::tower::{self, Tower, TowerPoint};
use super::{Options, Solutions};
use crate::factor::univariate;
use crate::field::{AnyField, Field};
use crate::ideal::Ideal;
use crate::poly::{MonomialOrder, Poly, Ring};
use crate::triangular::{leading_coefficient, main_variable};
use crate::univariate::{UniPoly, UniRing};
use crate::{Context, Result};

/// The zeros of a zero-dimensional ideal by Trinks's algorithm: each partial solution extends by
/// the roots of the gcd of the basis elements, specialised there.
pub fn trinks<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    substitute_back(ideal, options, context, |point, elements, _, context| {
        let mut gcd = UniPoly::zero();
        for f in elements {
            let image = specialize(ideal.ring().field(), f, point, context)?;
            gcd = univariate::gcd(&point.tower.field, &gcd, &image, context)?;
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
    let field = ideal.ring().field();
    substitute_back(
        ideal,
        options,
        context,
        |point, elements, variable, context| {
            for f in elements {
                if !specialize(field, &leading_coefficient(f, variable), point, context)?.is_zero()
                {
                    return specialize(field, f, point, context);
                }
            }
            unreachable!("a zero-dimensional basis has a monic element in each variable")
        },
    )
}

/// `equation` receives a partial solution, the basis elements whose largest variable is the next
/// one in increasing order, and that variable. It gives the polynomial of the next coordinate.
fn substitute_back<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
    equation: impl Fn(&TowerPoint, &[&Poly<F>], usize, &Context) -> Result<UniPoly<AnyField>>,
) -> Result<Solutions<F>> {
    super::answer_with(options, context, |context| {
        let (ring, basis) = (ideal.ring(), ideal.finite_lex_basis(context)?);
        let start = TowerPoint {
            tower: Tower::new(ring.field()),
            coordinates: Vec::new(),
        };
        let mut points = Vec::from_iter((!basis.staircase().is_unit()).then_some(start));
        for variable in (0..ring.variable_count()).rev() {
            let elements = basis.polys().iter();
            let elements: Vec<_> = elements
                .filter(|f| main_variable(f) == Some(variable))
                .collect();
            for point in std::mem::take(&mut points) {
                let polynomial = equation(&point, &elements, variable, context)?;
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

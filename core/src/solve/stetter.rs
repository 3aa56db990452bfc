//! Solving by eigenvectors, after Auzinger and Stetter.
//!
//! The values of the standard monomials at a point are an eigenvector of every multiplication
//! matrix, and only such vectors are eigenvectors of all. So an eigenspace of dimension 1 shows a
//! point, and a larger one is narrowed by the matrices of the variables.

use super::board::Board;
use super::tower::{self, Tower, TowerPoint};
use super::{Options, Solutions};
use crate::algebra::field::{AnyField, Field, Number};
use crate::algebra::linalg::{Span, left_kernel};
use crate::algebra::poly::Poly;
use crate::algebra::steps::{Algorithm, Event};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::groebner::Basis;
use crate::ideal::Ideal;
use crate::zerodim::Algebra;
use crate::zerodim::radical::{minimal_polynomial, proper_radical};
use crate::zerodim::separation::separating_form;
use crate::{Context, Error, Result};

type Rows = Vec<Vec<Number>>;

/// The zeros of a zero-dimensional ideal, from the eigenvectors of multiplication by `f`, or by a
/// separating form if none is given. Any `f` will do, and the points may be multiple.
pub fn stetter<F: Field>(
    ideal: &Ideal<F>,
    f: Option<&Poly<F>>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let f = f.map(|f| ideal.ring().accept(f)).transpose()?;
    let f = f.as_ref();
    super::answer_with(options, context, |context| {
        let basis = ideal.finite_basis(context)?;
        context.tell_basis(Algorithm::Stetter, &basis);
        let mut points = Vec::new();
        if !basis.staircase().is_unit() {
            let f = match f {
                Some(f) => basis.ring().adopt(f),
                None => default_form(&basis, context)?,
            };
            points = Eigenproblem::new(&basis, context)?.points(&f)?;
        }
        tower::solutions(ideal.ring(), &basis, &points, options, context)
    })
}

fn default_form<F: Field>(basis: &Basis<F>, context: &Context) -> Result<Poly<F>> {
    let radical = proper_radical(basis, basis.ring().order(), context)?;
    match separating_form(radical.as_ref().unwrap_or(basis), context) {
        // The field is too small to have one.
        Err(Error::Invalid(_)) => Ok(basis.ring().variable(0)),
        form => form,
    }
}

struct Eigenproblem<'a, F: Field> {
    basis: &'a Basis<F>,
    algebra: Algebra<'a, F>,
    base: Tower,
    board: Option<Board<'a>>,
    context: &'a Context,
}

impl<'a, F: Field> Eigenproblem<'a, F> {
    fn new(basis: &'a Basis<F>, context: &'a Context) -> Result<Self> {
        Ok(Self {
            basis,
            algebra: Algebra::new(basis, context)?,
            base: Tower::new(basis.ring().field()),
            board: Board::new(basis.ring(), Algorithm::Stetter, context)?,
            context,
        })
    }

    fn over(&self, tower: &Tower, vector: &[F::Elem]) -> Vec<Number> {
        let number = |c: &F::Elem| self.algebra.field().number(c.clone());
        let entries = vector
            .iter()
            .map(|c| tower.include(&self.base.field, &number(c)));
        entries.collect()
    }

    /// Row `i` is `f` times standard monomial `i`.
    fn matrix(&mut self, f: &Poly<F>, tower: &Tower) -> Result<Rows> {
        let element = self.algebra.vector(f)?;
        let rows = self.algebra.multiples(element)?;
        let ring = self.algebra.ring;
        self.context.tell(Algorithm::Stetter, ring, || {
            let entry = |c: &F::Elem| ring.shown(&ring.constant(c.clone()));
            let rows = rows.iter().map(|row| row.iter().map(entry).collect());
            Event::Matrix {
                of: ring.shown(f),
                rows: rows.collect(),
            }
        });
        Ok(rows.iter().map(|row| self.over(tower, row)).collect())
    }

    fn eigenvalues(&self, tower: &Tower, f: &UniPoly<AnyField>) -> Result<Vec<(Tower, Number)>> {
        if let Some(board) = &self.board {
            board.roots(tower, f, board.eigenvalue())?;
        }
        tower.roots(f, self.context)
    }

    /// Tells an eigenspace with each vector scaled to start with 1, and the point that a line shows.
    fn tell_space(&mut self, tower: &Tower, value: &Number, space: &Rows) -> Result<()> {
        let Some(board) = self.board.clone() else {
            return Ok(());
        };
        let (field, mut vectors) = (&tower.field, Vec::new());
        for vector in space {
            let first = vector.iter().find(|c| !field.is_zero(c));
            let scale = field.inverse(first.unwrap_or(&vector[0]))?;
            let scaled: Vec<_> = vector.iter().map(|c| field.mul(c, &scale)).collect();
            vectors.push(board.numbers(tower, &scaled));
        }
        let value = board.number(tower, value);
        board.tell(Event::Eigenspace { value, vectors });
        if let [line] = &space[..] {
            board.point(&self.read_point(tower.clone(), line)?);
        }
        Ok(())
    }

    /// The eigenvalues are the roots of the minimal polynomial.
    fn minimal_polynomial(&self, f: &Poly<F>, tower: &Tower) -> Result<UniPoly<AnyField>> {
        let polynomial = minimal_polynomial(self.basis, f, self.context)?;
        Ok(UniRing(&tower.field).poly(self.over(tower, polynomial.coefficients())))
    }

    fn points(&mut self, f: &Poly<F>) -> Result<Vec<TowerPoint>> {
        let (base, context) = (self.base.clone(), self.context);
        context.tell(Algorithm::Stetter, self.algebra.ring, || {
            Event::Standard(self.algebra.monomials().to_vec())
        });
        let (matrix, minimal) = (self.matrix(f, &base)?, self.minimal_polynomial(f, &base)?);
        let mut spaces = Vec::new();
        for (tower, value) in self.eigenvalues(&base, &minimal)? {
            let space = match minimal.degree() == matrix.len() {
                true => vec![self.eigenvector(&matrix, &minimal, &tower, &value)?],
                false => self.eigenspace(&matrix, &tower, &value)?,
            };
            self.tell_space(&tower, &value, &space)?;
            spaces.push((tower, space));
        }
        // The derogatory case.
        let ring = self.algebra.ring;
        for variable in (0..ring.variable_count())
            .rev()
            .filter(|&v| *f != ring.variable(v))
        {
            for (tower, space) in std::mem::take(&mut spaces) {
                match space.len() {
                    1 => spaces.push((tower, space)),
                    _ => spaces.extend(self.narrow(&tower, &space, variable)?),
                }
            }
        }
        let point = |(tower, space): (Tower, Rows)| self.read_point(tower, &space[0]);
        spaces.into_iter().map(point).collect()
    }

    /// For a matrix `M` that is not derogatory, with minimal polynomial `(T - value)·q`: every
    /// column of `q(M)` is an eigenvector or zero. The powers of `M` stay in the ring's field.
    fn eigenvector(
        &self,
        matrix: &Rows,
        minimal: &UniPoly<AnyField>,
        tower: &Tower,
        value: &Number,
    ) -> Result<Vec<Number>> {
        let (base, top, line) = (&self.base.field, &tower.field, UniRing(&tower.field));
        let minimal = line.poly(tower.include_all(base, minimal.coefficients()));
        let cofactor = line.quotient(&minimal, &line.poly([top.neg(value), top.one()]))?;
        for column in (0..matrix.len()).rev() {
            let mut power = unit_vector(base, matrix.len(), column);
            let mut sum = vec![top.zero(); matrix.len()];
            for coefficient in cofactor.coefficients() {
                self.context.check()?;
                let term = tower.include_all(base, &power);
                top.add_combination(&mut sum, std::slice::from_ref(coefficient), &[&term]);
                power = apply(base, matrix, &power);
            }
            if !top.is_zero(&sum[0]) {
                return Ok(sum);
            }
        }
        unreachable!("a proper divisor of the minimal polynomial does not kill the matrix")
    }

    fn eigenspace(&self, matrix: &Rows, tower: &Tower, value: &Number) -> Result<Rows> {
        let column = |j: usize| {
            let entries = matrix
                .iter()
                .map(|row| tower.include(&self.base.field, &row[j]));
            let mut column: Vec<_> = entries.collect();
            column[j] = tower.field.sub(&column[j], value);
            column
        };
        left_kernel(
            &tower.field,
            (0..matrix.len()).map(column).collect(),
            self.context,
        )
    }

    /// The eigenspaces of a variable's matrix within a space that it maps into itself.
    fn narrow(
        &mut self,
        tower: &Tower,
        space: &Rows,
        variable: usize,
    ) -> Result<Vec<(Tower, Rows)>> {
        let (lower, context) = (&tower.field, self.context);
        let matrix = self.matrix(&self.algebra.ring.variable(variable), tower)?;
        let images: Rows = space.iter().map(|v| apply(lower, &matrix, v)).collect();
        let mut spaces = Vec::new();
        let characteristic = restricted_eigenvalues(lower, &matrix, space, context)?;
        for (upper, value) in self.eigenvalues(tower, &characteristic)? {
            let (top, factor) = (&upper.field, [upper.field.neg(&value)]);
            let space: Rows = space.iter().map(|v| upper.include_all(lower, v)).collect();
            let defect = |(image, v): (&Vec<Number>, &Vec<Number>)| {
                let mut defect = upper.include_all(lower, image);
                top.add_combination(&mut defect, &factor, &[v]);
                defect
            };
            let kernel = left_kernel(
                top,
                images.iter().zip(&space).map(defect).collect(),
                context,
            )?;
            let vectors: Vec<_> = space.iter().map(Vec::as_slice).collect();
            let combine = |factors: &Vec<Number>| {
                let mut sum = vec![top.zero(); matrix.len()];
                top.add_combination(&mut sum, factors, &vectors);
                sum
            };
            let narrowed = kernel.iter().map(combine).collect();
            self.tell_space(&upper, &value, &narrowed)?;
            spaces.push((upper, narrowed));
        }
        Ok(spaces)
    }

    /// Scaled to start with 1, the eigenvector gives the value of every normal form.
    fn read_point(&mut self, tower: Tower, eigenvector: &[Number]) -> Result<TowerPoint> {
        let (ring, top) = (self.algebra.ring, &tower.field);
        let (scale, mut coordinates) = (top.inverse(&eigenvector[0])?, Vec::new());
        for variable in 0..ring.variable_count() {
            let form = self.algebra.vector(&ring.variable(variable))?;
            coordinates.push(top.mul(&top.dot(&self.over(&tower, &form), eigenvector), &scale));
        }
        Ok(TowerPoint { tower, coordinates })
    }
}

fn apply(field: &AnyField, matrix: &Rows, vector: &[Number]) -> Vec<Number> {
    matrix.iter().map(|row| field.dot(row, vector)).collect()
}

fn unit_vector(field: &AnyField, length: usize, place: usize) -> Vec<Number> {
    (0..length)
        .map(|at| field.integer((at == place).into()))
        .collect()
}

/// The characteristic polynomial of a matrix on a space that it maps into itself, as a product
/// over chains `v, M·v, M²·v, …`, each taken modulo the earlier ones.
fn restricted_eigenvalues(
    field: &AnyField,
    matrix: &Rows,
    space: &Rows,
    context: &Context,
) -> Result<UniPoly<AnyField>> {
    let (line, mut span) = (UniRing(field), Span::new(field));
    let mut product = line.one();
    for start in space {
        let (earlier, mut power) = (span.rank(), start.clone());
        let tail = loop {
            match span.insert(power.clone(), context)? {
                Some(tail) => break tail,
                None => power = apply(field, matrix, &power),
            }
        };
        let chain = line.poly(tail.into_iter().skip(earlier).chain([field.one()]));
        product = line.mul(&product, &chain);
    }
    Ok(product)
}

//! Runs an algorithm on a zero-dimensional basis in the arithmetic that suits its field: machine
//! residues over Z/p, and over Q exactly if that is quick, else modulo primes.

use std::hash::{Hash, Hasher};

use crate::algebra::field::{Field, FieldKind, PrimeField};
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::algebra::steps::Algorithm;
use crate::arith::Modulus;
use crate::arith::big::Rational;
use crate::groebner::{Basis, EXACT_WORK};
use crate::ideal::Ideal;
use crate::modular;
use crate::modular::{Image, ModularProblem, Primes, unless_unlucky};
use crate::{Context, Error, Result};

/// What a job returns.
pub(crate) type Lists<F> = Vec<Vec<Poly<F>>>;

/// An algorithm whose result over Q reduces to its result modulo almost every prime, once each
/// polynomial is made monic. So it does not factorise, and makes no random choice that shows.
pub(crate) trait Job: Sync {
    /// The algorithm whose steps it tells.
    const TELLS: Option<Algorithm> = None;

    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>>;

    /// Whether the scale of the results matters. Otherwise they come as [`Ring::normalize`] has it.
    fn keeps_scale(&self) -> bool {
        false
    }

    /// The result of [`Self::run`], by the fastest route.
    fn perform<F: Field>(
        &self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>>
    where
        Self: Sized,
    {
        let (ring, field) = (basis.ring(), basis.ring().field());
        let exactly = |context: &Context| self.run(basis, inputs, context);
        let mut lists = match field.kind() {
            _ if Self::TELLS.is_some_and(|own| context.wants_textbook(own)) => exactly(context)?,
            FieldKind::SmallPrime(modulus) => {
                let lists = Modular::new(self, basis, inputs).run(modulus, context)?;
                let recast = |f| convert(f, |&c: &u32| field.integer(c.into()));
                let lists = lists.iter().map(|list| list.iter().map(recast).collect());
                lists.collect()
            }
            FieldKind::Rationals if !context.certify() => {
                match context.attempt(EXACT_WORK, exactly)? {
                    Some(lists) => lists,
                    None => Modular::new(self, basis, inputs).lift(field, context)?,
                }
            }
            _ => exactly(context)?,
        };
        for f in lists.iter_mut().flatten().filter(|_| !self.keeps_scale()) {
            *f = ring.normalize(f);
        }
        Ok(lists)
    }

    /// For a job that returns reduced bases under `order`.
    fn bases<F: Field>(
        &self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        order: &MonomialOrder,
        context: &Context,
    ) -> Result<Vec<Basis<F>>>
    where
        Self: Sized,
    {
        let ring = basis.ring().reordered(order.clone());
        let lists = self.perform(basis, inputs, context)?.into_iter();
        Ok(lists.map(|list| Basis::from_reduced(&ring, list)).collect())
    }
}

fn convert<F: Field, G: Field>(f: &Poly<F>, map: impl Fn(&F::Elem) -> G::Elem) -> Poly<G> {
    Poly::from_sorted(f.terms().iter().map(|(m, c)| (m.clone(), map(c))).collect())
}

/// The job's result modulo one prime that divides no coefficient, for a basis over Q.
pub(crate) fn probe<F: Field>(
    job: &impl Job,
    basis: &Basis<F>,
    context: &Context,
) -> Result<Lists<PrimeField>> {
    let problem = Modular::new(job, basis, &[]);
    let mut primes = Primes::new(context.random(&problem));
    loop {
        if let Some(lists) = unless_unlucky(problem.run(primes.draw(), context))? {
            return Ok(lists);
        }
    }
}

type Fractions = Vec<(Monomial, Rational)>;

struct Modular<'a, J> {
    job: &'a J,
    order: &'a MonomialOrder,
    basis: Vec<Fractions>,
    inputs: Vec<Fractions>,
}

impl<J> Hash for Modular<'_, J> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.order, &self.basis, &self.inputs).hash(state);
    }
}

impl<'a, J: Job> Modular<'a, J> {
    fn new<F: Field>(job: &'a J, basis: &'a Basis<F>, inputs: &[Poly<F>]) -> Self {
        let field = basis.ring().field();
        let fractions = |f: &Poly<F>| {
            let terms = f.terms().iter();
            (terms.filter_map(|(m, c)| Some((m.clone(), field.lift(c)?)))).collect()
        };
        Self {
            job,
            order: basis.ring().order(),
            basis: basis.iter().map(|f| fractions(&f)).collect(),
            inputs: inputs.iter().map(fractions).collect(),
        }
    }

    fn run(&self, modulus: Modulus, context: &Context) -> Result<Lists<PrimeField>> {
        let ring = Ring::anonymous(PrimeField::new(modulus), self.order.clone());
        let image = |f: &Fractions| {
            let residue = |c| modulus.of_rational(c).filter(|&c| c != 0);
            let terms = f.iter().map(|(m, c)| Some((m.clone(), residue(c)?)));
            let terms = terms.collect::<Option<_>>();
            terms.map(Poly::from_sorted).ok_or(Error::UnluckyPrime)
        };
        let basis = self.basis.iter().map(|f| Ok(ring.monic(&image(f)?)));
        let basis = Basis::from_reduced(&ring, basis.collect::<Result<_>>()?);
        let inputs: Vec<_> = self.inputs.iter().map(image).collect::<Result<_>>()?;
        self.job.run(&basis, &inputs, context)
    }

    fn lift<F: Field>(&self, field: &F, context: &Context) -> Result<Lists<F>> {
        let (supports, rows) = modular::lift(self, context)?;
        let mut rows = rows.into_iter();
        let mut fill = |supports: Vec<Vec<Monomial>>| {
            let polys = supports.into_iter().zip(rows.by_ref());
            let polys = polys.map(|(support, row)| {
                let mut values: Vec<_> = (row.numerators.into_iter().rev())
                    .map(|n| field.embed_integer(n))
                    .collect();
                if self.job.keeps_scale() {
                    let scale = field.inverse(&field.embed_integer(row.denominator.into()))?;
                    values.iter_mut().for_each(|c| *c = field.mul(c, &scale));
                }
                Ok(Poly::from_sorted(support.into_iter().zip(values).collect()))
            });
            polys.collect()
        };
        supports.into_iter().map(&mut fill).collect()
    }
}

impl<J: Job> ModularProblem for Modular<'_, J> {
    type Shape = Vec<Vec<Vec<Monomial>>>;
    type Plan = ();

    fn compute(&self, modulus: Modulus, context: &Context) -> Result<(Self::Shape, Image)> {
        let lists = self.run(modulus, context)?;
        let support = |f: &Poly<PrimeField>| f.monomials().cloned().collect();
        let row = |f: &Poly<PrimeField>| {
            let leading = f.leading_coefficient().filter(|_| !self.job.keeps_scale());
            let scale = leading.map_or(1, |&c| modulus.inverse(c));
            let terms = f.terms().iter().rev();
            terms.map(|term| modulus.mul(term.1, scale)).collect()
        };
        let shape = lists.iter().map(|list| list.iter().map(support).collect());
        Ok((shape.collect(), lists.iter().flatten().map(row).collect()))
    }

    fn learn(&self, modulus: Modulus, context: &Context) -> Result<(Self::Shape, (), Image)> {
        let (shape, image) = self.compute(modulus, context)?;
        Ok((shape, (), image))
    }

    fn repeat(
        &self,
        shape: &Self::Shape,
        _: &(),
        modulus: Modulus,
        context: &Context,
    ) -> Result<Image> {
        let (found, image) = self.compute(modulus, context)?;
        (found == *shape)
            .then_some(image)
            .ok_or(Error::UnluckyPrime)
    }
}

impl<F: Field> Basis<F> {
    /// The number of standard monomials, or the largest `usize` if there are more.
    pub(crate) fn degree(&self, context: &Context) -> Result<usize> {
        let count = self.staircase().count(context)?;
        Ok(count.and_then(|n| n.try_into().ok()).unwrap_or(usize::MAX))
    }
}

impl<F: Field> Ideal<F> {
    /// A basis under whichever order is cheapest; an error if the zeros are infinitely many.
    pub(crate) fn finite_basis(&self, context: &Context) -> Result<Basis<F>> {
        let basis = match self.known_basis(MonomialOrder::is_graded, context) {
            Some(basis) => basis,
            None => self.any_basis(context)?,
        };
        basis.staircase().require_finite(context)?;
        Ok(basis)
    }
}

//! The quotient by a zero-dimensional ideal, as a vector space on the standard monomials with a
//! matrix for multiplication by each variable.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Basis, FormMatrix, Staircase};
use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, MonomialOrder};
use crate::runtime::supervision::filled;
use crate::{Context, Error, Result};

/// Dense linear algebra on more standard monomials would take tens of gigabytes.
pub(crate) const MOST_DIMENSIONS: usize = 50_000;

/// The standard monomials, in increasing order. The first is 1, unless there are none.
#[derive(Debug)]
pub(crate) struct StandardMonomials {
    pub list: Vec<Monomial>,
    places: FxHashMap<Monomial, usize>,
    pub variable_count: usize,
}

impl StandardMonomials {
    pub(crate) fn new(
        staircase: &Staircase,
        order: &MonomialOrder,
        context: &Context,
    ) -> Result<Self> {
        if let Some(count) = staircase
            .count(context)?
            .filter(|count| *count > MOST_DIMENSIONS.into())
        {
            return Err(Error::Limit(format!(
                "the ideal has degree {count}, and this algorithm is limited to {MOST_DIMENSIONS}"
            )));
        }
        let list = staircase.standard_monomials(None, order, context)?;
        let places = list.iter().cloned().zip(0..).collect();
        Ok(Self {
            list,
            places,
            variable_count: order.variable_count(),
        })
    }

    pub(crate) fn place(&self, monomial: &Monomial) -> Option<usize> {
        self.places.get(monomial).copied()
    }
}

/// A way to get the coordinates of monomials that are not standard.
pub(crate) trait NormalForms<F: Field> {
    fn coordinates(
        &mut self,
        monomials: &[Monomial],
        standard: &StandardMonomials,
        context: &Context,
    ) -> Result<Vec<Vec<F::Elem>>>;
}

/// The algebra `K[x]/I`. Matrices are computed when they are first needed.
pub(crate) struct Quotient<'a, F: Field> {
    field: F,
    standard: Arc<StandardMonomials>,
    forms: Box<dyn NormalForms<F> + 'a>,
    matrices: Vec<Option<Arc<FormMatrix<F>>>>,
}

impl<'a, F: Field> Quotient<'a, F> {
    pub(crate) fn new(
        field: F,
        standard: Arc<StandardMonomials>,
        forms: impl NormalForms<F> + 'a,
    ) -> Self {
        let matrices = vec![None; standard.variable_count];
        Self {
            field,
            standard,
            forms: Box::new(forms),
            matrices,
        }
    }

    /// The quotient by the ideal of a basis, computed in its own field.
    pub(crate) fn of(basis: &Basis<F>, context: &Context) -> Result<Self> {
        let (ring, field) = (basis.ring(), basis.ring().field());
        let standard = StandardMonomials::new(basis.staircase(), ring.order(), context)?;
        let mut known = FxHashMap::default();
        for element in basis.iter() {
            let mut terms = ring.monic(&element).into_terms().into_iter();
            let (lead, mut form) = (terms.next(), filled(field.zero(), standard.list.len()));
            for (place, coefficient) in terms.filter_map(|(m, c)| Some((standard.place(&m)?, c))) {
                form[place] = field.neg(&coefficient);
            }
            known.extend(lead.map(|lead| (lead.0, form)));
        }
        Ok(Self::new(
            field.clone(),
            Arc::new(standard),
            Border {
                field: field.clone(),
                known,
            },
        ))
    }

    pub(crate) fn field(&self) -> &F {
        &self.field
    }

    pub(crate) fn standard(&self) -> &Arc<StandardMonomials> {
        &self.standard
    }

    pub(crate) fn dimension(&self) -> usize {
        self.standard.list.len()
    }

    /// The coordinates of the standard monomial with this index.
    pub(crate) fn unit_vector(&self, place: usize) -> Vec<F::Elem> {
        (0..self.dimension())
            .map(|at| self.field.integer((at == place).into()))
            .collect()
    }

    /// The matrix whose rows are the normal forms of distinct monomials.
    pub(crate) fn forms_of(
        &mut self,
        monomials: impl IntoIterator<Item = Monomial>,
        context: &Context,
    ) -> Result<FormMatrix<F>> {
        let (mut units, mut indices, mut reducible) = (Vec::new(), Vec::new(), Vec::new());
        for (index, monomial) in monomials.into_iter().enumerate() {
            match self.standard.place(&monomial) {
                Some(place) => units.push((index, place)),
                None => {
                    indices.push(index);
                    reducible.push(monomial);
                }
            }
        }
        let rows = self
            .forms
            .coordinates(&reducible, &self.standard, context)?;
        Ok(FormMatrix::new(
            self.dimension(),
            units,
            indices.into_iter().zip(rows).collect(),
        ))
    }

    /// The matrix whose rows are the normal forms of the variables.
    pub(crate) fn variables(&mut self, context: &Context) -> Result<FormMatrix<F>> {
        let count = self.standard.variable_count;
        self.forms_of(
            (0..count).map(|variable| Monomial::one(count).times_variable(variable)),
            context,
        )
    }

    /// The matrix of multiplication by a variable.
    pub(crate) fn matrix(
        &mut self,
        variable: usize,
        context: &Context,
    ) -> Result<Arc<FormMatrix<F>>> {
        if let Some(matrix) = &self.matrices[variable] {
            return Ok(matrix.clone());
        }
        let standard = self.standard.clone();
        let matrix = self.forms_of(
            standard.list.iter().map(|m| m.times_variable(variable)),
            context,
        )?;
        Ok(self.matrices[variable].insert(Arc::new(matrix)).clone())
    }
}

/// Normal forms by the recurrence of FGLM: that of `x·m` combines those of `x` times the
/// standard monomials in the normal form of `m`.
struct Border<F: Field> {
    field: F,
    /// It starts with the leading monomials of the basis.
    known: FxHashMap<Monomial, Vec<F::Elem>>,
}

impl<F: Field> Border<F> {
    /// Computes one normal form, or lists the smaller monomials that it waits for.
    fn step(
        &mut self,
        monomial: &Monomial,
        standard: &StandardMonomials,
        context: &Context,
    ) -> Result<Vec<Monomial>> {
        let field = &self.field;
        let divisors = monomial
            .support()
            .rev()
            .map(|v| (v, monomial.with_exponent(v, monomial.exponents()[v] - 1)));
        let mut divisors = divisors.filter(|(_, divisor)| standard.place(divisor).is_none());
        let (variable, divisor) = divisors
            .next()
            .expect("only corners lack a reducible divisor, and they are known");
        let Some(divisor_form) = self.known.get(&divisor) else {
            return Ok(vec![divisor]);
        };
        let mut form = filled(field.zero(), standard.list.len());
        let (mut factors, mut rows, mut missing) = (Vec::new(), Vec::new(), Vec::new());
        for (factor, base) in divisor_form
            .iter()
            .zip(&standard.list)
            .filter(|(c, _)| !field.is_zero(c))
        {
            let product = base.times_variable(variable);
            match (standard.place(&product), self.known.get(&product)) {
                (Some(place), _) => form[place] = factor.clone(),
                (None, Some(row)) => {
                    factors.push(factor.clone());
                    rows.push(&row[..]);
                }
                (None, None) => missing.push(product),
            }
        }
        if missing.is_empty() {
            context.charge(
                4 * form.len() as u64 * factors.iter().map(|f| field.size(f)).sum::<u64>(),
            )?;
            field.add_combination(&mut form, &factors, &rows);
            self.known.insert(monomial.clone(), form);
        }
        Ok(missing)
    }
}

impl<F: Field> NormalForms<F> for Border<F> {
    fn coordinates(
        &mut self,
        monomials: &[Monomial],
        standard: &StandardMonomials,
        context: &Context,
    ) -> Result<Vec<Vec<F::Elem>>> {
        let mut pending: Vec<_> = monomials.iter().rev().cloned().collect();
        while let Some(monomial) = pending.last() {
            if self.known.contains_key(monomial) {
                pending.pop();
            } else {
                context.check()?;
                let missing = self.step(monomial, standard, context)?;
                pending.extend(missing.into_iter().rev());
            }
        }
        Ok(monomials
            .iter()
            .map(|monomial| self.known[monomial].clone())
            .collect())
    }
}

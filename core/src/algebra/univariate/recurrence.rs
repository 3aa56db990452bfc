//! Linearly recurrent sequences: the algorithm of Berlekamp and Massey.

use super::{UniPoly, UniRing};
use crate::algebra::field::Field;
use crate::{Context, Result};

impl<F: Field> UniRing<'_, F> {
    /// The monic polynomial of the shortest recurrence that the terms satisfy. It is that of the
    /// whole sequence if twice its degree terms are given.
    pub(crate) fn shortest_recurrence(
        self,
        terms: &[F::Elem],
        context: &Context,
    ) -> Result<UniPoly<F>> {
        let field = self.0;
        let backwards: Vec<_> = terms.iter().rev().cloned().collect();
        // Both connection polynomials have one coefficient more than their recurrence's length.
        let (mut current, mut previous) = (vec![field.one()], vec![field.one()]);
        let (mut previous_inverse, mut gap) = (field.one(), 1);
        for n in 0..terms.len() {
            let discrepancy = field.dot(&backwards[terms.len() - 1 - n..], &current);
            context.charge(current.len() as u64 * field.size(&discrepancy))?;
            if !field.is_zero(&discrepancy) {
                let factor = field.neg(&field.mul(&discrepancy, &previous_inverse));
                let outgrown = (gap + previous.len() > current.len()).then(|| current.clone());
                current.resize(current.len().max(gap + previous.len()), field.zero());
                field.add_combination(
                    &mut current[gap..gap + previous.len()],
                    &[factor],
                    &[&previous],
                );
                if let Some(outgrown) = outgrown {
                    (previous, previous_inverse, gap) = (outgrown, field.inverse(&discrepancy)?, 0);
                }
            }
            gap += 1;
        }
        Ok(self.poly(current.into_iter().rev()))
    }

    /// The numerator `g` of `Σ terms[k] / T^(k+1) = g / f`, for a sequence with recurrence `f`.
    /// It takes as many terms as the degree of `f`.
    pub(crate) fn series_numerator(self, terms: &[F::Elem], f: &UniPoly<F>) -> UniPoly<F> {
        let degree = f.degree();
        let backwards: Vec<_> = terms[..degree].iter().rev().cloned().collect();
        self.poly(self.product_range(f.coefficients(), &backwards, degree..2 * degree))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::field::Rationals;

    #[test]
    fn sequences_give_their_generating_functions() {
        let ring = UniRing(&Rationals);
        let numbers = |values: &[i64]| values.iter().map(|&n| n.into()).collect::<Vec<_>>();
        let cases: [[&[i64]; 3]; 4] = [
            [&[0, 1, 1, 2, 3, 5], &[-1, -1, 1], &[1]],
            [&[2, 5, 13, 35], &[6, -5, 1], &[-5, 2]],
            [&[0, 0, 7, 0, 0, 0], &[0, 0, 0, 1], &[7]],
            [&[0, 0], &[1], &[]],
        ];
        for [terms, recurrence, numerator] in cases {
            let f = ring
                .shortest_recurrence(&numbers(terms), &Context::new())
                .unwrap();
            assert_eq!(f, ring.poly(numbers(recurrence)));
            assert_eq!(
                ring.series_numerator(&numbers(terms), &f),
                ring.poly(numbers(numerator))
            );
        }
    }
}

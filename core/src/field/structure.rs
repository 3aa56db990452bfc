//! What algorithms ask about a field beyond its arithmetic.

use rand::Rng;

use super::Field;
use crate::arith::big::Natural;
use crate::context::Random;

/// The number of elements, if it is finite.
pub(crate) fn order<F: Field>(field: &F) -> Option<Natural> {
    (field.characteristic() > 0).then(|| field.characteristic().into())
}

/// A random element: any of a finite field, and otherwise one of about `2^bits` small ones.
pub(crate) fn sample<F: Field>(field: &F, bits: u32, random: &mut Random) -> F::Elem {
    let bound = 1i64 << bits.min(62);
    field.integer(match field.characteristic() {
        0 => random.random_range(-bound..=bound),
        p => random.random_range(0..p) as i64,
    })
}

/// The element whose power to the characteristic is `a`, if there is one.
pub(crate) fn pth_root<F: Field>(_field: &F, a: &F::Elem) -> Option<F::Elem> {
    Some(a.clone())
}

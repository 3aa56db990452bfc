//! Systems that differ only in their coefficients, such as one model on many sets of data. The
//! separating form and the trace of F4 that one of them teaches serve the others.
//!
//! Another system is to a trace what another prime is: it may be unlucky. The witness, which is
//! worked without the trace, exposes that, and the system is then solved as if it were alone.

use std::sync::{Arc, PoisonError, RwLock};

use super::parametrization::{Parametrization, Sizes, with_form_last};
use crate::algebra::field::Rationals;
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::groebner::traced::{self, Plan};
use crate::modular::unless_unlucky;
use crate::{Context, Result};

/// With fewer bits in all of its polynomial, a representation costs little more to prove, to
/// factorise and to describe than to lift.
const SHORT_BITS: u64 = 1_000;

/// What the solver has learned from some systems, to be faster on others of the same form.
///
/// Within a series, systems with long coefficients get their points and digits only: no classes of
/// conjugates or minimal polynomials, and no proof unless the context certifies.
///
/// ```
/// use polysol_core::solve::{Options, Series, solve};
/// use polysol_core::{Context, field::AnyField, ideal::Ideal, poly::Ring};
///
/// let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
/// let series = Series::default();
/// for (row, radius) in ["2.5", "1.5", "0.5"].into_iter().enumerate() {
///     let context = match row {
///         0 => series.leading(&Context::new()),
///         _ => series.following(&Context::new()),
///     };
///     let ideal = Ideal::parse(&ring, &format!("x^2 + y^2 - {radius}^2, x*y - 1"))?;
///     let real = solve(&ideal, &Options::default(), &context)?.real_count;
///     assert_eq!(real, Some(if row < 2 { 4 } else { 0 }));
/// }
/// # Ok::<(), polysol_core::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Series(Arc<RwLock<Vec<Arc<Lesson>>>>);

/// The place of a context's system in a series.
struct Member {
    series: Series,
    leads: bool,
}

struct Lesson {
    /// The monomials of each generator, which a system must share to follow it.
    supports: Vec<Vec<Monomial>>,
    form: Vec<i64>,
    sizes: Sizes,
    plan: Plan,
    /// The bits of a coefficient of its polynomial.
    height: u64,
}

impl Lesson {
    fn fits(&self, generators: &[Poly<Rationals>]) -> bool {
        let mut pairs = self.supports.iter().zip(generators);
        self.supports.len() == generators.len() && pairs.all(|(own, f)| f.monomials().eq(own))
    }
}

impl Series {
    /// A context for a system that later ones learn from. For results that do not depend on
    /// timing, no other system of the series runs beside it.
    pub fn leading(&self, context: &Context) -> Context {
        self.joined_by(context, true)
    }

    /// A context for a system that only uses what has been learned. Any number may run at once.
    pub fn following(&self, context: &Context) -> Context {
        self.joined_by(context, false)
    }

    fn joined_by(&self, context: &Context, leads: bool) -> Context {
        let series = self.clone();
        context.clone().with_attachment(Member { series, leads })
    }
}

impl Parametrization {
    /// Whether it belongs to a series, and is too long to be worth more than its digits.
    pub(crate) fn is_wanted_briefly(&self, context: &Context) -> bool {
        let bits = self.polynomial.degree() as u64 * self.polynomial.norm_bits();
        bits > SHORT_BITS && context.attachment::<Member>().is_some()
    }
}

/// The points, if an earlier system of the series has shown the way to them.
pub(super) fn follow(
    ring: &Ring<Rationals>,
    generators: &[Poly<Rationals>],
    context: &Context,
) -> Result<Option<Parametrization>> {
    let member = context
        .attachment::<Member>()
        .filter(|_| !context.certify());
    let lesson = member.and_then(|member| {
        let lessons = (member.series.0.read()).unwrap_or_else(PoisonError::into_inner);
        let mut lessons = lessons.iter();
        lessons.find(|lesson| lesson.fits(generators)).cloned()
    });
    let Some(Lesson {
        form,
        sizes,
        plan,
        height,
        ..
    }) = lesson.as_deref()
    else {
        return Ok(None);
    };
    let system = with_form_last(ring, generators, form)?;
    // A fraction takes twice the height. On small systems a failed reconstruction costs as much as
    // several primes, so none is tried much earlier than the leader would have needed.
    let least_bits = 2 * height;
    let rows = unless_unlucky(traced::lift_by_plan(
        &system, *sizes, plan, least_bits, context,
    ))?;
    Ok(rows.map(|rows| Parametrization::from_rows(form.clone(), *sizes, rows)))
}

/// Keeps the way to points that were found alone, if their system leads a series.
pub(super) fn lead(
    found: &Parametrization,
    ring: &Ring<Rationals>,
    generators: &[Poly<Rationals>],
    context: &Context,
) -> Result<()> {
    let member = context.attachment::<Member>().filter(|member| member.leads);
    // Multiple points are an accident of the data, which the next system will not share.
    let are_simple = found.degree == found.polynomial.degree();
    let Some(member) =
        member.filter(|_| are_simple && found.is_wanted_briefly(context) && !context.certify())
    else {
        return Ok(());
    };
    let sizes = Sizes {
        degree: found.degree,
        count: found.degree,
    };
    let system = with_form_last(ring, generators, &found.form)?;
    if let Some(plan) = unless_unlucky(traced::plan(&system, sizes, context))? {
        let supports = generators.iter().map(|f| f.monomials().cloned().collect());
        let lesson = Lesson {
            supports: supports.collect(),
            form: found.form.clone(),
            sizes,
            plan,
            height: found.polynomial.norm_bits(),
        };
        let mut lessons = (member.series.0.write()).unwrap_or_else(PoisonError::into_inner);
        lessons.retain(|earlier| !earlier.fits(generators));
        lessons.push(Arc::new(lesson));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use crate::algebra::field::AnyField;
    use crate::ideal::Ideal;
    use crate::solve::{Options, Solutions, solve};
    use crate::testing::random;
    use crate::{Certainty, Context};

    use super::*;

    /// Three quadrics through (1, 2, 3), and a fourth that is `miss` there. For -1 the fourth
    /// follows from the others instead.
    fn system(seed: u64, miss: i64) -> Ideal<AnyField> {
        let ring = Ring::with_variables(AnyField::rationals(), &["x", "y", "z"]).unwrap();
        let random = &mut random(seed);
        let mut quadric = || {
            let terms = ["x^2-1", "x*y-2", "y^2-4", "y*z-6", "z^2-9", "x-1", "z-3"];
            let terms =
                terms.map(|term| format!("{}*({term})", random.random_range(1..1i64 << 40)));
            terms.join("+")
        };
        let mut quadrics = vec![quadric(), quadric(), quadric()];
        quadrics.push(match miss {
            -1 => format!("{}+2*({})", quadrics[0], quadrics[1]),
            _ => format!("{}+{miss}", quadric()),
        });
        Ideal::parse(&ring, &quadrics.join(",")).unwrap()
    }

    fn digits(found: &Solutions<AnyField>) -> Vec<[String; 2]> {
        let coordinates = found.points.iter().flat_map(|point| &point.coordinates);
        coordinates.map(|c| [c.re.clone(), c.im.clone()]).collect()
    }

    /// The leader's fourth equation follows from the others, so its trace never looks at one.
    #[test]
    fn followers_get_the_points_that_they_would_get_alone() {
        let (series, alone) = (Series::default(), Context::new());
        let solved =
            |ideal, context: &Context| solve(&ideal, &Options::default(), context).unwrap();
        solved(system(0, -1), &series.leading(&alone));
        assert_eq!(series.0.read().unwrap().len(), 1);
        for (seed, miss, count) in [(1, -1, 8), (2, 0, 1), (3, 1, 0), (4, -1, 8)] {
            let found = solved(system(seed, miss), &series.following(&alone));
            assert_eq!(found.points.len(), count);
            assert_eq!(digits(&found), digits(&solved(system(seed, miss), &alone)));
            if count == 8 {
                assert_eq!(found.certainty, Certainty::Probable);
            }
        }
        let certified = series.following(&alone.with_certify(true));
        assert_eq!(
            solved(system(1, -1), &certified).certainty,
            Certainty::Proved
        );
    }
}

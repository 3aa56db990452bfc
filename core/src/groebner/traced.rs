//! Multi-modular computations that start from a Gröbner basis: F4 is traced modulo one prime,
//! together with the normal forms that the computation asks of it.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

#[cfg(feature = "workers")]
use super::assignment::{Assignment, Goal};
use super::f4::{Engine, FormShapes, Rows, System, Trace};
use super::quotient::{NormalForms, StandardMonomials};
use super::{Quotient, Staircase};
use crate::algebra::field::PrimeField;
use crate::algebra::poly::{Monomial, MonomialOrder};
use crate::arith::Modulus;
use crate::modular;
use crate::modular::{Image, LiftedRow, ModularProblem, Primes, unless_unlucky};
use crate::{Context, Error, Result};

/// What to compute from the basis modulo each prime.
pub(crate) trait Task: Sync {
    type Shape: PartialEq + Send + Sync;

    /// Its name in an assignment, if other processes can do it.
    #[cfg(feature = "workers")]
    fn goal(&self) -> Option<Goal> {
        None
    }

    fn run(&self, basis: &mut ModularBasis, context: &Context) -> Result<(Self::Shape, Image)>;
}

/// What a task has learned of a basis, but for its coefficients.
struct Structure {
    order: MonomialOrder,
    staircase: Staircase,
    standard: OnceLock<Arc<StandardMonomials>>,
}

type Request = (Vec<Monomial>, Arc<FormShapes>);

enum Source<'a> {
    Engine(Box<Engine>, Vec<Request>),
    Replay(std::iter::Zip<std::slice::Iter<'a, Request>, std::vec::IntoIter<Rows>>),
}

/// A Gröbner basis modulo a prime.
pub(crate) struct ModularBasis<'a> {
    field: PrimeField,
    structure: Arc<Structure>,
    source: Source<'a>,
}

impl ModularBasis<'_> {
    pub(crate) fn new(system: &System, modulus: Modulus, context: &Context) -> Result<Self> {
        Self::with_trace(system, modulus, None, context)
    }

    /// The basis modulo the next prime that divides no leading coefficient. It is a hint, and the
    /// caller records the doubt of whatever it builds on that.
    pub(crate) fn probe(system: &System, primes: &mut Primes, context: &Context) -> Result<Self> {
        loop {
            let outcome = context.weigh(|context| Self::new(system, primes.draw(), context));
            if let Some((basis, _)) = unless_unlucky(outcome)? {
                return Ok(basis);
            }
        }
    }

    fn with_trace(
        system: &System,
        modulus: Modulus,
        trace: Option<Trace>,
        context: &Context,
    ) -> Result<Self> {
        let field = PrimeField::new(modulus);
        let engine = Engine::run(
            system,
            system.tails(modulus)?,
            *field.kernels(),
            trace,
            context,
        )?;
        let structure = Structure {
            order: system.order().clone(),
            staircase: engine.staircase(),
            standard: OnceLock::new(),
        };
        Ok(Self {
            field,
            structure: Arc::new(structure),
            source: Source::Engine(Box::new(engine), Vec::new()),
        })
    }

    pub(crate) fn staircase(&self) -> &Staircase {
        &self.structure.staircase
    }

    pub(super) fn normal_forms(
        &mut self,
        monomials: &[Monomial],
        context: &Context,
    ) -> Result<(Arc<FormShapes>, Rows)> {
        match &mut self.source {
            Source::Engine(engine, requests) => {
                let (shapes, rows) = engine.normal_forms(monomials, context)?;
                let shapes = Arc::new(shapes);
                requests.push((monomials.to_vec(), shapes.clone()));
                Ok((shapes, rows))
            }
            Source::Replay(answers) => match answers.next() {
                Some(((request, shapes), rows)) if request == monomials => {
                    Ok((shapes.clone(), rows))
                }
                _ => Err(Error::UnluckyPrime),
            },
        }
    }

    /// The quotient algebra, for an ideal that is known to be zero-dimensional over Q.
    pub(crate) fn quotient(&mut self, context: &Context) -> Result<Quotient<'_, PrimeField>> {
        let Structure {
            order,
            staircase,
            standard,
        } = &*self.structure;
        if !staircase.is_finite() {
            return Err(Error::UnluckyPrime);
        }
        let standard = match standard.get() {
            Some(known) => known.clone(),
            None => {
                let listed = Arc::new(StandardMonomials::new(staircase, order, context)?);
                standard.get_or_init(|| listed).clone()
            }
        };
        Ok(Quotient::new(self.field, standard, self))
    }
}

impl NormalForms<PrimeField> for &mut ModularBasis<'_> {
    fn coordinates(
        &mut self,
        monomials: &[Monomial],
        standard: &StandardMonomials,
        context: &Context,
    ) -> Result<Rows> {
        let (shapes, rows) = self.normal_forms(monomials, context)?;
        let places: Option<Vec<_>> = shapes
            .monomials
            .iter()
            .map(|monomial| standard.place(monomial))
            .collect();
        let places = places.ok_or(Error::UnluckyPrime)?;
        let entries = rows.len().saturating_mul(standard.list.len());
        context.reserve(entries.saturating_mul(size_of::<u32>()))?;
        let spread = |(index, row): (usize, Vec<u32>)| {
            let mut coordinates = vec![0; standard.list.len()];
            for (&position, value) in shapes.layout.positions(index).iter().zip(row) {
                coordinates[places[position as usize]] = value;
            }
            coordinates
        };
        Ok(rows.into_iter().enumerate().map(spread).collect())
    }
}

pub(super) struct Traced<'a, T> {
    pub system: &'a System,
    pub task: T,
}

impl<T> Hash for Traced<'_, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.system, "traced").hash(state);
    }
}

pub(crate) struct Plan {
    trace: Trace,
    structure: Arc<Structure>,
    requests: Vec<Request>,
}

impl<T: Task> ModularProblem for Traced<'_, T> {
    type Shape = T::Shape;
    type Plan = Plan;

    #[cfg(feature = "workers")]
    fn assignment(&self, teacher: Modulus) -> Option<Vec<u8>> {
        let (system, goal) = (std::borrow::Cow::Borrowed(self.system), self.task.goal()?);
        Assignment {
            system,
            goal,
            teacher: teacher.prime(),
        }
        .encode()
    }

    fn compute(&self, modulus: Modulus, context: &Context) -> Result<(T::Shape, Image)> {
        self.task.run(
            &mut ModularBasis::new(self.system, modulus, context)?,
            context,
        )
    }

    fn learn(&self, modulus: Modulus, context: &Context) -> Result<(T::Shape, Plan, Image)> {
        let mut basis =
            ModularBasis::with_trace(self.system, modulus, Some(Trace::default()), context)?;
        let (shape, image) = self.task.run(&mut basis, context)?;
        let Source::Engine(engine, requests) = basis.source else {
            unreachable!("a basis keeps its source")
        };
        Ok((
            shape,
            Plan {
                trace: engine.into_trace(),
                structure: basis.structure,
                requests,
            },
            image,
        ))
    }

    fn repeat(
        &self,
        shape: &T::Shape,
        plan: &Plan,
        modulus: Modulus,
        context: &Context,
    ) -> Result<Image> {
        let field = PrimeField::new(modulus);
        let answers = plan
            .trace
            .replay(self.system.tails(modulus)?, field.kernels(), context)?;
        let source = Source::Replay(plan.requests.iter().zip(answers));
        let mut basis = ModularBasis {
            field,
            structure: plan.structure.clone(),
            source,
        };
        let (found, image) = self.task.run(&mut basis, context)?;
        if found == *shape {
            Ok(image)
        } else {
            Err(Error::UnluckyPrime)
        }
    }
}

/// The task's answer for the system over Q, which is probable.
pub(crate) fn lift<T: Task>(
    system: &System,
    task: T,
    context: &Context,
) -> Result<(T::Shape, Vec<LiftedRow>)> {
    modular::lift(&Traced { system, task }, context)
}

/// The plan that one prime teaches, for systems with the same monomials.
pub(crate) fn plan(
    system: &System,
    task: impl Task<Shape = ()>,
    context: &Context,
) -> Result<Plan> {
    let problem = Traced { system, task };
    let teacher = Primes::new(context.random(&problem)).draw();
    // Whoever follows the plan checks it, so it leaves no doubt here.
    let (((), plan, _), _) = context.weigh(|context| problem.learn(teacher, context))?;
    Ok(plan)
}

/// [`lift`] by the plan of another system. It fails as unlucky if that plan does not hold here.
pub(crate) fn lift_by_plan(
    system: &System,
    task: impl Task<Shape = ()>,
    plan: &Plan,
    least_bits: u64,
    context: &Context,
) -> Result<Vec<LiftedRow>> {
    let problem = Taught {
        problem: Traced { system, task },
        plan,
        least_bits,
    };
    Ok(modular::lift(&problem, context)?.1)
}

/// A problem that has its plan already.
struct Taught<'a, T> {
    problem: Traced<'a, T>,
    plan: &'a Plan,
    least_bits: u64,
}

impl<T> Hash for Taught<'_, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.problem.hash(state);
    }
}

impl<T: Task<Shape = ()>> ModularProblem for Taught<'_, T> {
    type Shape = ();
    type Plan = ();

    /// It is the plan that would be at fault, and other primes do not change it.
    const ATTEMPTS: usize = 1;

    fn least_bits(&self) -> u64 {
        self.least_bits
    }

    fn compute(&self, modulus: Modulus, context: &Context) -> Result<((), Image)> {
        self.problem.compute(modulus, context)
    }

    fn learn(&self, modulus: Modulus, context: &Context) -> Result<((), (), Image)> {
        Ok(((), (), self.repeat(&(), &(), modulus, context)?))
    }

    fn repeat(&self, (): &(), (): &(), modulus: Modulus, context: &Context) -> Result<Image> {
        self.problem.repeat(&(), self.plan, modulus, context)
    }
}

//! Vectors and modules, and the forms that built-ins on ideals take for them.

use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::builtins::singular::methods::{self, ENGINES};
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::{Ideal, Module, Poly, Value, Vector, check_length};

pub(crate) const TOPIC: Topic = Topic {
    title: "Modules",
    builtins: &[
        Builtin {
            names: &["vector"],
            summary: "A polynomial as a vector. `[f, g]` is the vector `f*gen(1) + g*gen(2)`.",
            example: "ring r = 0,(x,y),dp;\nvector(x) + [1, y];",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, v: Vector| -> Vector { Value::Vector(v.clone()) })]),
        },
        Builtin {
            names: &["module"],
            summary: "The module that these vectors and the columns of these matrices generate.",
            example: "ring r = 0,(x,y),dp;\nprint(module([x, y], [0, 1]));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, values: Rest| -> Module {
                Module::assemble(values.to_vec(), &call.ring()?)?
            })]),
        },
        Builtin {
            names: &["gen"],
            summary: "The unit vector with this number, or one for each of several numbers.",
            example: "ring r = 0,(x,y),dp;\nprint(x*gen(3));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, numbers: IntVec| -> Vector {
                let ring = call.ring()?;
                let unit = |&n| Ok(ring.vector(Vector::single(position(n)?, ring.algebra.one())));
                Value::sequence(numbers.iter().map(unit).collect::<Result<_>>()?)
            })]),
        },
        Builtin {
            names: &["freemodule"],
            summary: "The module of all vectors of this length.",
            example: "ring r = 0,(x,y),dp;\nprint(freemodule(2));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, n: Int| -> Module {
                let (ring, rank) = (call.ring()?, crate::language::value::extent(*n)?);
                check_length(rank.saturating_mul(rank))?;
                let units = (0..rank).map(|at| Vector::single(at, ring.algebra.one()));
                Module::new(&ring, rank, units.collect())
            })]),
        },
        Builtin {
            names: &["syz"],
            summary: "Generators of the relations among the generators, and under `option(returnSB)` their reduced basis. \
                      Singular's name of a method is accepted and changes nothing.",
            example: "ring r = 0,(x,y,z),dp;\nprint(syz(ideal(x, y, z)));",
            in_quotient: InQuotient::Itself("it works modulo the relations"),
            definition: Function(&[
                form!(|call, m: Module| -> Module { modulo(call, m, &[])? }),
                form!(|call, m: Module, engine: String| -> Module {
                    methods::expect_method(engine, ENGINES)?;
                    modulo(call, m, &[])?
                }),
            ]),
        },
        Builtin {
            names: &["modulo"],
            summary: "The coefficients that combine the generators of the first module into the second. They \
                      present the sum of both modulo the second. A matrix that is named third receives \
                      the coefficients of the second module. Singular's name of a method is accepted there, and changes nothing.",
            example: "ring r = 0,(x,y),dp;\nprint(modulo(ideal(x, y), ideal(x2)));",
            in_quotient: InQuotient::Itself("it works modulo the relations"),
            definition: Function(&[
                form!(|call, m: Module, n: Module| -> Module { modulo(call, m, n.generators())? }),
                form!(|call, m: Module, n: Module, engine: String| -> Module {
                    methods::expect_method(engine, ENGINES)?;
                    modulo(call, m, n.generators())?
                }),
                form!(|call, m: Module, n: Module, _receiver: Matrix| -> Module {
                    let relations = modulo(call, m, n.generators())?;
                    let images = m.to_matrix()?.mul(
                        &relations.to_matrix()?,
                        &m.ring.algebra,
                        call.context(),
                    )?;
                    call.hand_back(super::module_operations::lift(
                        call,
                        n,
                        &Module::of_columns(&m.ring, &images),
                    )?)?;
                    relations
                }),
            ]),
        },
        Builtin {
            names: &["prune"],
            summary: "A presentation of the same quotient module, without the generators that a relation with a \
                      constant entry makes redundant.",
            example: "ring r = 0,(x,y),dp;\nprint(prune(module([1, x], [y, 0])));",
            in_quotient: InQuotient::Itself("it works modulo the relations"),
            definition: Function(&[form!(|call, m: Module| -> Module {
                let (relations, rank) = m.ambient().prune(m.generators(), call.context())?;
                Module::new(&m.ring, rank, relations)
            })]),
        },
    ],
};

/// The index of the position with this number, counted from 1.
pub(crate) fn position(number: i64) -> Result<usize> {
    let Ok(number @ 1..) = usize::try_from(number) else {
        bail!("there is no unit vector number {number}: they count from 1");
    };
    check_length(number)?;
    Ok(number - 1)
}

pub(crate) fn modulo(call: &Call, module: &Module, submodule: &[Vector]) -> Result<Module> {
    let generators = module.generators();
    let relations = match call.interpreter.options.is_set("returnSB") {
        true => module
            .ambient()
            .modulo(generators, submodule, call.context())?,
        false => module
            .ambient()
            .modulo_generators(generators, submodule, call.context())?,
    };
    Ok(Module::new(&module.ring, generators.len(), relations))
}

pub(crate) fn standard_basis(call: &Call, module: &Module) -> Result<Module> {
    let basis = module
        .ambient()
        .basis(module.generators(), call.context())?;
    Ok(module.with(basis).standard())
}

/// The generators of `ideal` in every position of a vector of this length.
pub(crate) fn in_each_position(ideal: &Ideal, rank: usize) -> Module {
    let copies = |f: &Poly| Vec::from_iter((0..rank).map(|at| Vector::single(at, f.clone())));
    let mut module = Module::new(
        &ideal.ring,
        rank,
        ideal.nonzero().flat_map(copies).collect(),
    );
    module.is_standard = ideal.is_standard;
    module
}

/// The remainders of the generators. A `mode` of 1 leaves the tails alone.
pub(crate) fn reduce(
    call: &mut Call,
    module: &Module,
    divisors: &Module,
    mode: i64,
) -> Result<Module> {
    let least = usize::from(module.ring.quotient.is_none());
    super::bases::expect_basis(
        call,
        divisors.is_standard || divisors.nonzero().nth(least).is_none(),
    );
    methods::expect_choice(mode, 7)?;
    let (free, vectors) = (module.ambient(), module.generators());
    Ok(module.with(match mode & 1 {
        0 => free.reduce(vectors, divisors.generators(), call.context())?,
        _ => free.reduce_leading(vectors, divisors.generators(), call.context())?,
    }))
}

/// `reduce` for a vector or a module, by an ideal or a module.
pub(crate) fn reduce_value(
    call: &mut Call,
    value: &Value,
    divisors: &Value,
    mode: i64,
) -> Result<Value> {
    let ring = call.ring()?;
    let module = Module::assemble(vec![value.clone()], &ring)?;
    let divisors = match divisors {
        Value::Module(divisors) => Module::clone(divisors),
        Value::Ideal(ideal) => in_each_position(ideal, module.rank()),
        Value::Poly(f) => in_each_position(&ring.ideal([f.inner.clone()]), module.rank()),
        other => Module::assemble(vec![other.clone()], &ring)?,
    };
    let remainders = reduce(call, &module, &divisors, mode)?;
    Ok(match value {
        Value::Vector(_) => ring.vector(remainders.generators()[0].clone()),
        _ => remainders.into(),
    })
}

/// The leading term of a vector, in its position.
pub(crate) fn lead(ring: &crate::language::value::Ring, vector: &Vector) -> Vector {
    let term = ring.leading_term(vector);
    term.map_or_else(Vector::default, |(at, term)| Vector::single(at, term))
}

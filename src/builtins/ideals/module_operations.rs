//! The forms that the operations on ideals take for modules, and in quotient rings.

use polysol_core::module::{FreeModule, ModuleOrder};
use polysol_core::poly::{Block, MonomialOrder};

use super::modules::{in_each_position, standard_basis};
use crate::base::error::{Result, bail};
use crate::language::interp::dispatch::Call;
use crate::language::value::{Ideal, List, Module, PolyRing, Value, Vector};

/// Singular takes the name of a method after the modules.
pub(crate) fn intersect(call: &Call, first: &Module, more: &[Value]) -> Result<Module> {
    let mut common = standard_basis(call, first, &[])?;
    for other in more
        .iter()
        .filter(|value| !matches!(value, Value::String(_)))
    {
        let other = Module::assemble(vec![other.clone()], &first.ring)?;
        let basis =
            common
                .ambient()
                .intersect(common.generators(), other.generators(), call.context())?;
        common = Module::new(&first.ring, common.rank().max(other.rank()), basis).standard();
    }
    Ok(common)
}

pub(crate) fn quotient(call: &Call, module: &Module, divisor: &Module) -> Result<Ideal> {
    let mut ideal = module.ring.ideal(module.ambient().quotient(
        module.generators(),
        divisor.generators(),
        call.context(),
    )?);
    ideal.is_standard = true;
    Ok(ideal)
}

pub(crate) fn quotient_by_ideal(call: &Call, module: &Module, ideal: &Ideal) -> Result<Module> {
    let basis = module.ambient().quotient_by_ideal(
        module.generators(),
        ideal.generators(),
        call.context(),
    )?;
    Ok(module.with(basis).standard())
}

/// The saturation, and the number of quotients that it takes.
pub(crate) fn saturate(call: &Call, module: &Module, ideal: &Ideal) -> Result<List> {
    let (mut current, mut steps) = (standard_basis(call, module, &[])?, 0);
    loop {
        let next = quotient_by_ideal(call, &current, ideal)?;
        if next.generators() == current.generators() {
            return List::new(vec![current.into(), Value::Int(steps)]);
        }
        (current, steps) = (next, steps + 1);
    }
}

/// The matrix whose columns combine the generators into each target.
pub(crate) fn lift(call: &Call, module: &Module, targets: &Module) -> Result<Value> {
    let lifts = module
        .ambient()
        .lift(module.generators(), targets.generators(), call.context())?;
    let mut columns = Vec::new();
    for (column, number) in lifts.into_iter().zip(1..) {
        match column {
            Some(column) => columns.push(column),
            None => bail!("generator {number} of the second argument does not lie in the first"),
        }
    }
    Ok(module
        .ring
        .matrix(Module::new(&module.ring, module.generators().len(), columns).to_matrix()?))
}

pub(crate) fn interreduce(call: &Call, module: &Module) -> Result<Module> {
    Ok(module.with(
        module
            .ambient()
            .interreduce(module.generators(), call.context())?,
    ))
}

/// The reduced basis of the vectors that are free of these variables.
pub(crate) fn eliminate(call: &Call, module: &Module, variables: &[usize]) -> Result<Module> {
    let (own, count) = (&module.ring.algebra, module.ring.names().len());
    let weights = (0..count)
        .map(|v| i32::from(variables.contains(&v)))
        .collect();
    let order = MonomialOrder::new(vec![Block::ExtraWeights(weights), Block::DegRevLex(count)])?;
    let eliminating = PolyRing::new(own.field().clone(), own.names().to_vec(), order)?;
    let carry = |vector: &Vector, ring: &PolyRing| {
        Vector::new(
            vector
                .entries()
                .iter()
                .map(|f| ring.sum_of_terms(f.terms().iter().cloned()))
                .collect(),
        )
    };
    let zeros = in_each_position(
        &module.ring.ideal(module.ring.relations().to_vec()),
        module.rank(),
    );
    let generators: Vec<_> = module
        .nonzero()
        .chain(zeros.nonzero())
        .map(|v| carry(v, &eliminating))
        .collect();
    let basis = FreeModule::new(eliminating, module.rank(), ModuleOrder::default())
        .basis(&generators, call.context())?;
    let is_free = |vector: &&Vector| {
        vector
            .entries()
            .iter()
            .all(|f| variables.iter().all(|&v| f.degree_in(v) == 0))
    };
    standard_basis(
        call,
        &module.with(
            basis
                .iter()
                .filter(is_free)
                .map(|v| carry(v, own))
                .collect(),
        ),
        &[],
    )
}

/// Whether the positions can be given degrees under which every generator is homogeneous.
pub(crate) fn is_homogeneous(module: &Module) -> bool {
    let weights = module.ring.algebra.order().weights();
    let degrees = |vector: &Vector| {
        let entries = vector.entries().iter().enumerate();
        let terms = entries.flat_map(|(at, f)| f.terms().iter().map(move |term| (at, &term.0)));
        Vec::from_iter(
            terms.map(|(at, monomial)| (at, i128::from(monomial.weighted_degree(weights)))),
        )
    };
    let mut pending: Vec<_> = module.nonzero().map(degrees).collect();
    let mut shifts = vec![None; module.rank()];
    while !pending.is_empty() {
        // A generator that meets a position of known degree settles its others.
        let next = pending
            .iter()
            .position(|terms| terms.iter().any(|term| shifts[term.0].is_some()));
        let terms = pending.swap_remove(next.unwrap_or(0));
        let total = terms
            .iter()
            .find_map(|&(at, degree)| Some(shifts[at]? + degree))
            .unwrap_or(0i128);
        if terms
            .iter()
            .any(|&(at, degree)| *shifts[at].get_or_insert(total - degree) != total - degree)
        {
            return false;
        }
    }
    true
}

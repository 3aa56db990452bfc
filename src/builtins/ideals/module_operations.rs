//! The forms that the operations on ideals take for modules.

use polysol_core::module::Submodule;

use super::modules::standard_basis;
use crate::base::error::{Result, bail};
use crate::language::interp::dispatch::Call;
use crate::language::value::{Ideal, List, Module, PolyMatrix, Value};

pub(crate) fn intersect(call: &Call, first: &Module, more: &[Value]) -> Result<Module> {
    let mut common = standard_basis(call, first)?;
    for other in more {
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
    let submodule = Submodule::new(module.ambient(), module.generators().to_vec())?;
    let (saturation, exponent) = submodule.saturate(ideal, call.context())?;
    let basis = module.with(saturation.generators().to_vec()).standard();
    List::new(vec![basis.into(), Value::integer(exponent.into())])
}

/// The matrix whose columns combine the generators into each target.
pub(crate) fn lift(call: &Call, module: &Module, targets: &Module) -> Result<Value> {
    Ok(module.ring.matrix(cofactors(call, module, targets)?))
}

pub(crate) fn cofactors(call: &Call, module: &Module, targets: &Module) -> Result<PolyMatrix> {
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
    Module::new(&module.ring, module.generators().len(), columns).to_matrix()
}

pub(crate) fn interreduce(call: &Call, module: &Module) -> Result<Module> {
    Ok(module.with(
        module
            .ambient()
            .interreduce(module.generators(), call.context())?,
    ))
}
